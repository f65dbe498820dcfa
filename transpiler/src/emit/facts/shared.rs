//! Decides where each Shared field lives.
//!
//! .NET runs a type's initializers when one of its Shared fields is first used, and a written
//! `Shared Sub New` when any Shared member or constructor is. So fields sit behind a guard that
//! runs them. Where nobody can tell the difference, a field is a plain `static` instead.

use rustc_hash::{FxHashMap, FxHashSet};

use crate::emit::hierarchy::{fields_of, methods_of};
use crate::semantics::bound::{Body, Expr, ExprKind, Program, Stmt, StmtKind};
use crate::semantics::symbols::{
    FieldId, FieldKind, MethodId, MethodKind, Origin, Symbols, TypeId, TypeKind,
};
use crate::semantics::types::Type;
use crate::semantics::walk::Visitor;

#[derive(Debug, Default)]
pub struct SharedFields<'a> {
    guarded: FxHashSet<FieldId>,
    /// The constant initializers of plain statics.
    initial_values: FxHashMap<FieldId, &'a Expr>,
    /// The types that have a guard, with the constructor that it runs.
    guards: FxHashMap<TypeId, Option<MethodId>>,
}

impl<'a> SharedFields<'a> {
    pub fn new(program: &'a Program) -> SharedFields<'a> {
        let mut placed = SharedFields::default();
        program.symbols.program_types().for_each(|owner| placed.place_fields(program, owner));
        placed
    }

    fn place_fields(&mut self, program: &'a Program, owner: TypeId) {
        let symbols = &program.symbols;
        let constructor = shared_constructor(program, owner);
        let statements = constructor.map_or(&[][..], |(_, body)| &body.block.statements);
        let mut uses = Uses { symbols, owner, fields: FxHashSet::default(), is_noticeable: false };
        let (constants, rest): (Vec<&Stmt>, Vec<&Stmt>) =
            statements.iter().partition(|stmt| constant_assignment(symbols, stmt).is_some());
        uses.walk_stmts(rest.iter().copied());

        let is_written = constructor.is_some_and(|(id, _)| !symbols[id].info.is_implicit);
        let guards_all =
            is_written || uses.is_noticeable || !symbols.all_type_params(owner).is_empty();
        let mut has_guard = false;
        for field in fields_of(symbols, owner).filter(|&field| is_shared_variable(symbols, field)) {
            if guards_all || uses.fields.contains(&field) || !has_constant_default(symbols, field) {
                self.guarded.insert(field);
                has_guard = true;
            }
        }
        let constants = constants.into_iter().filter_map(|stmt| constant_assignment(symbols, stmt));
        let plain = constants.filter(|(field, _)| !guards_all && !self.guarded.contains(field));
        self.initial_values.extend(plain);
        if has_guard || is_written || !rest.is_empty() {
            self.guards.insert(owner, constructor.map(|(id, _)| id));
        }
    }

    pub fn is_guarded(&self, field: FieldId) -> bool {
        self.guarded.contains(&field)
    }

    pub fn has_guard(&self, owner: TypeId) -> bool {
        self.guards.contains_key(&owner)
    }

    /// What the guard of `owner` runs.
    pub fn constructor(&self, owner: TypeId) -> Option<MethodId> {
        *self.guards.get(&owner)?
    }

    pub fn initial_value(&self, field: FieldId) -> Option<&'a Expr> {
        self.initial_values.get(&field).copied()
    }

    /// Whether this statement of a Shared constructor became the initial value of a `static`.
    pub fn is_folded(&self, symbols: &Symbols, stmt: &Stmt) -> bool {
        let assigned = constant_assignment(symbols, stmt);
        assigned.is_some_and(|(field, value)| {
            self.initial_value(field).is_some_and(|initial| std::ptr::eq(initial, value))
        })
    }
}

fn shared_constructor(program: &Program, owner: TypeId) -> Option<(MethodId, &Body)> {
    let symbols = &program.symbols;
    let is_it =
        |&id: &MethodId| symbols[id].kind == MethodKind::Constructor && symbols[id].info.is_shared;
    let id = methods_of(symbols, owner).into_iter().find(is_it)?;
    Some((id, program.bodies.get(&id)?))
}

fn is_shared_variable(symbols: &Symbols, field: FieldId) -> bool {
    symbols[field].info.is_shared && !matches!(symbols[field].kind, FieldKind::Constant(_))
}

fn has_constant_default(symbols: &Symbols, field: FieldId) -> bool {
    symbols.kind(symbols[field].ty.without_nullable()) != Some(TypeKind::Structure)
}

fn constant_assignment<'a>(symbols: &Symbols, stmt: &'a Stmt) -> Option<(FieldId, &'a Expr)> {
    let StmtKind::Assign { target, value } = &stmt.kind else { return None };
    let ExprKind::Field { receiver: None, field } = &target.kind else { return None };
    let is_scalar = value.ty != Type::STRING && symbols.underlying_primitive(&value.ty).is_some();
    let is_constant = is_scalar && value.constant.is_some();
    (is_constant && !symbols[field.id].is_thread_static).then_some((field.id, value))
}

/// What the initializers that are not constant touch.
struct Uses<'a> {
    symbols: &'a Symbols,
    owner: TypeId,
    fields: FxHashSet<FieldId>,
    /// They run code that could show when they ran.
    is_noticeable: bool,
}

impl Uses<'_> {
    fn note_member_of(&mut self, owner: &Type) {
        let origin = self.symbols.definition(owner).map(|id| &self.symbols[id].origin);
        self.is_noticeable |= !matches!(
            origin,
            Some(Origin::Library { area: "core" | "collections" | "numbers" | "text", .. })
        );
    }
}

impl Visitor<'_> for Uses<'_> {
    fn visit_expr(&mut self, expr: &Expr) {
        match &expr.kind {
            _ if expr.constant.is_some() => return,
            ExprKind::Field { field, .. } if self.symbols[field.id].info.owner == self.owner => {
                self.fields.insert(field.id);
            }
            ExprKind::Field { field, .. } => self.note_member_of(&field.owner),
            ExprKind::Property { property, .. } => self.note_member_of(&property.owner),
            ExprKind::Call(call) => self.note_member_of(&call.method.owner),
            ExprKind::New { constructor, .. } => self.note_member_of(&constructor.owner),
            ExprKind::Late(_) => self.is_noticeable = true,
            _ => {}
        }
        self.walk_expr(expr);
    }
}
