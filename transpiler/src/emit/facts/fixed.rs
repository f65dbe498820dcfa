//! Finds the fields of reference type that are assigned at most once, by a constructor.
//! Code can borrow the object that such a field refers to, without counting it.

use rustc_hash::FxHashSet;

use super::{LateUses, SharedFields};
use crate::emit::hierarchy::{fields_of, is_instance_constructor};
use crate::semantics::bound::{Body, Expr, ExprKind, Program, Stmt, StmtKind};
use crate::semantics::symbols::{
    Access, FieldId, FieldKind, MemberInfo, MethodKind, Symbols, TypeId, TypeKind,
};
use crate::semantics::types::Type;
use crate::semantics::walk::Visitor;

pub fn fixed_fields(
    program: &Program,
    late: &LateUses,
    shared: &SharedFields,
) -> FxHashSet<FieldId> {
    let symbols = &program.symbols;
    let has_cell = |&id: &FieldId| match symbols[id].info.is_shared {
        true => shared.is_guarded(id) && !symbols[id].is_thread_static,
        false => symbols[symbols[id].info.owner].kind == TypeKind::Class,
    };
    let fields = symbols.program_types().flat_map(|id| fields_of(symbols, id)).filter(has_cell);
    let mut writes =
        Writes { fixed: fields.filter(|&id| is_candidate(symbols, late, id)).collect() };
    for (&id, body) in &program.bodies {
        let owner = symbols[id].info.owner;
        if symbols[id].kind == MethodKind::Constructor && runs_once(symbols, owner, body) {
            writes.visit_constructor(symbols, &symbols[id].info, body);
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
    is_closed && is_pointer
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
    fn visit_constructor(&mut self, symbols: &Symbols, constructor: &MemberInfo, body: &Body) {
        let is_its_own = |field: &MemberInfo| {
            field.owner == constructor.owner && field.is_shared == constructor.is_shared
        };
        let mut assigned = FxHashSet::default();
        for stmt in &body.block.statements {
            match own_assignment(symbols, stmt) {
                Some((field, value))
                    if is_its_own(&symbols[field].info) && assigned.insert(field) =>
                {
                    self.visit_expr(value)
                }
                _ => self.visit_stmt(stmt),
            }
        }
    }
}

fn own_assignment<'t>(symbols: &Symbols, stmt: &'t Stmt) -> Option<(FieldId, &'t Expr)> {
    let StmtKind::Assign { target, value } = &stmt.kind else { return None };
    let ExprKind::Field { receiver, field } = &target.kind else { return None };
    let is_own = match receiver {
        Some(receiver) => matches!(receiver.kind, ExprKind::Me(_)),
        // Another instantiation has a constructor of its own.
        None => field.owner == symbols.self_type(symbols[field.id].info.owner),
    };
    is_own.then_some((field.id, value))
}

impl Visitor<'_> for Writes {
    fn visit_target(&mut self, target: &Expr) {
        if let ExprKind::Field { field, .. } = &target.kind {
            self.fixed.remove(&field.id);
        }
        self.visit_expr(target);
    }
}
