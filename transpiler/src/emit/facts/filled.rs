//! Finds the fields that hold an object for good: a constructor gives them a new one, and nothing
//! stores anything but a new one in them.

use rustc_hash::FxHashSet;

use crate::semantics::bound::{Argument, Expr, ExprKind, Program, Stmt, StmtKind};
use crate::semantics::symbols::{FieldId, MethodKind};
use crate::semantics::walk::Visitor;

pub fn filled_fields(program: &Program) -> FxHashSet<FieldId> {
    let mut stores = Stores::default();
    for (&id, body) in &program.bodies {
        if program.symbols[id].kind == MethodKind::Constructor {
            stores.filled.extend(body.block.statements.iter().filter_map(filled_by));
        }
        stores.visit_body(body);
    }
    &stores.filled - &stores.emptied
}

pub fn is_new(value: &Expr) -> bool {
    match &value.kind {
        ExprKind::New { .. } | ExprKind::Initialized { .. } | ExprKind::Lambda(_) => true,
        ExprKind::Convert { operand, .. } => is_new(operand),
        _ => false,
    }
}

fn filled_by(stmt: &Stmt) -> Option<FieldId> {
    match &stmt.kind {
        StmtKind::Assign { target, value } | StmtKind::InitializeOnce { field: target, value } => {
            field_of(target).filter(|_| is_new(value))
        }
        _ => None,
    }
}

fn field_of(place: &Expr) -> Option<FieldId> {
    if let ExprKind::Field { field, .. } = &place.kind { Some(field.id) } else { None }
}

#[derive(Default)]
struct Stores {
    filled: FxHashSet<FieldId>,
    emptied: FxHashSet<FieldId>,
}

impl Visitor<'_> for Stores {
    fn visit_stmt(&mut self, stmt: &Stmt) {
        match (&stmt.kind, filled_by(stmt)) {
            (StmtKind::Assign { target, value }, Some(_)) => self.walk_exprs([target, value]),
            (StmtKind::InitializeOnce { value, .. }, Some(field)) => {
                self.filled.insert(field);
                self.visit_expr(value);
            }
            _ => self.walk_stmt(stmt),
        }
    }

    fn visit_target(&mut self, target: &Expr) {
        self.emptied.extend(field_of(target));
        self.visit_expr(target);
    }

    fn visit_argument(&mut self, argument: &Argument) {
        if let Argument::ByRef(_) | Argument::CopyBack(_) = argument {
            self.emptied.extend(field_of(argument.written()));
        }
        self.walk_argument(argument);
    }
}
