//! Finds the fields of reference type that are assigned at most once in an object's life.
//! Their methods can borrow the object that such a field refers to, without counting it.

use rustc_hash::FxHashSet;

use super::LateUses;
use crate::emit::hierarchy::{fields_of, is_instance_constructor};
use crate::semantics::bound::{Body, Expr, ExprKind, Program, Stmt, StmtKind};
use crate::semantics::symbols::{Access, FieldId, FieldKind, Symbols, TypeId, TypeKind};
use crate::semantics::types::Type;
use crate::semantics::walk::Visitor;

pub fn fixed_fields(program: &Program, late: &LateUses) -> FxHashSet<FieldId> {
    let symbols = &program.symbols;
    let classes = symbols.program_types().filter(|&id| symbols[id].kind == TypeKind::Class);
    let fields = classes.flat_map(|id| fields_of(symbols, id));
    let mut writes =
        Writes { fixed: fields.filter(|&id| is_candidate(symbols, late, id)).collect() };
    for (&id, body) in &program.bodies {
        let owner = symbols[id].info.owner;
        if is_instance_constructor(symbols, id) && runs_once(symbols, owner, body) {
            writes.visit_constructor(symbols, owner, body);
        } else {
            writes.visit_body(body);
        }
    }
    writes.fixed
}

/// Rust code and late binding may assign a public variable unseen.
fn is_candidate(symbols: &Symbols, late: &LateUses, id: FieldId) -> bool {
    let field = &symbols[id];
    let is_closed = match field.kind {
        FieldKind::ReadOnly => true,
        FieldKind::Variable => {
            field.info.access < Access::Friend && !late.is_bound_late(&field.info.name)
        }
        FieldKind::Constant(_) | FieldKind::StaticLocal { .. } => false,
    };
    let is_pointer =
        symbols.is_reference_type(&field.ty) && !matches!(field.ty, Type::Object | Type::Param(_));
    is_closed && is_pointer && !field.info.is_shared
}

/// Whether each outermost statement runs at most once, and after no other constructor of `owner`.
fn runs_once(symbols: &Symbols, owner: TypeId, constructor: &Body) -> bool {
    constructor.block.statements.iter().all(|stmt| match &stmt.kind {
        StmtKind::Label(_) => false,
        StmtKind::Evaluate(Expr { kind: ExprKind::Call(call), .. }) => {
            !is_instance_constructor(symbols, call.method.id)
                || symbols[call.method.id].info.owner != owner
        }
        _ => true,
    })
}

/// Strikes out each field that it sees written.
struct Writes {
    fixed: FxHashSet<FieldId>,
}

impl Writes {
    fn visit_constructor(&mut self, symbols: &Symbols, owner: TypeId, body: &Body) {
        let mut assigned = FxHashSet::default();
        for stmt in &body.block.statements {
            match own_assignment(stmt) {
                Some((field, value))
                    if symbols[field].info.owner == owner && assigned.insert(field) =>
                {
                    self.visit_expr(value)
                }
                _ => self.visit_stmt(stmt),
            }
        }
    }
}

fn own_assignment(stmt: &Stmt) -> Option<(FieldId, &Expr)> {
    let StmtKind::Assign { target, value } = &stmt.kind else { return None };
    let ExprKind::Field { receiver: Some(receiver), field } = &target.kind else { return None };
    matches!(receiver.kind, ExprKind::Me(_)).then_some((field.id, value))
}

impl Visitor<'_> for Writes {
    fn visit_target(&mut self, target: &Expr) {
        if let ExprKind::Field { field, .. } = &target.kind {
            self.fixed.remove(&field.id);
        }
        self.visit_expr(target);
    }
}
