//! Finds the methods of structures that change `Me`. They work on a variable; the rest, on a value.

use rustc_hash::FxHashSet;

use crate::emit::hierarchy::root_of;
use crate::semantics::bound::{Body, Expr, ExprKind, Program, Stmt, StmtKind};
use crate::semantics::symbols::{MethodId, Symbols, TypeKind};
use crate::semantics::types::Type;
use crate::semantics::walk::Visitor;

/// Also holds each member of an interface, or of Object, that such a method stands for.
#[derive(Debug, Default)]
pub struct Mutators(FxHashSet<MethodId>);

impl Mutators {
    pub fn new(program: &Program) -> Mutators {
        let symbols = &program.symbols;
        let is_candidate = |id: MethodId| {
            let info = &symbols[id].info;
            !info.is_shared && symbols[info.owner].kind == TypeKind::Structure
        };
        let candidates = program.bodies.iter().filter(|(id, _)| is_candidate(**id));
        let mut pending: Vec<_> =
            candidates.map(|(&id, body)| Effects::of(symbols, id, body)).collect();
        let mut found = Mutators::default();
        while let Some(index) = pending.iter().position(|effects| effects.changes_me(&found)) {
            let id = pending.swap_remove(index).method;
            found.0.extend([id, root_of(symbols, id)]);
            found.0.extend(symbols[id].implements.iter().map(|member| member.id));
        }
        found
    }

    pub fn contains(&self, id: MethodId) -> bool {
        self.0.contains(&id)
    }
}

/// What one method does to `Me` and to the values that are stored within it.
struct Effects<'a> {
    symbols: &'a Symbols,
    method: MethodId,
    writes: bool,
    calls: Vec<MethodId>,
}

impl<'a> Effects<'a> {
    fn of(symbols: &'a Symbols, method: MethodId, body: &Body) -> Effects<'a> {
        let mut effects = Effects { symbols, method, writes: false, calls: Vec::new() };
        effects.visit_body(body);
        effects
    }

    fn changes_me(&self, known: &Mutators) -> bool {
        self.writes || self.calls.iter().any(|&called| known.contains(called))
    }

    /// Whether `value` may be a structure that is `Me` or is stored within it.
    fn is_within_me(&self, value: &Expr) -> bool {
        let may_be_structure = match &value.ty {
            Type::Param(_) => !self.symbols.is_reference_type(&value.ty),
            ty => self.symbols.kind(ty) == Some(TypeKind::Structure),
        };
        may_be_structure
            && match &value.kind {
                ExprKind::Me(_) => true,
                ExprKind::Field { receiver: Some(receiver), .. } => self.is_within_me(receiver),
                _ => false,
            }
    }

    fn note_call(&mut self, receiver: Option<&Expr>, method: Option<MethodId>) {
        if receiver.is_some_and(|receiver| self.is_within_me(receiver)) {
            self.calls.extend(method);
        }
    }
}

impl Visitor<'_> for Effects<'_> {
    fn visit_target(&mut self, target: &Expr) {
        match &target.kind {
            ExprKind::Field { receiver: Some(receiver), .. } => {
                self.writes |= self.is_within_me(receiver);
            }
            ExprKind::Property { receiver, property, .. } => {
                self.note_call(receiver.as_deref(), self.symbols[property.id].setter);
            }
            _ => {}
        }
        self.visit_expr(target);
    }

    fn visit_expr(&mut self, expr: &Expr) {
        match &expr.kind {
            ExprKind::Call(call) => self.note_call(call.receiver.as_ref(), Some(call.method.id)),
            ExprKind::Property { receiver, property, .. } => {
                self.note_call(receiver.as_deref(), self.symbols[property.id].getter);
            }
            _ => {}
        }
        self.walk_expr(expr);
    }

    fn visit_stmt(&mut self, stmt: &Stmt) {
        if let StmtKind::AddHandler(change) | StmtKind::RemoveHandler(change) = &stmt.kind {
            let event = &self.symbols[change.event.id];
            self.note_call(change.receiver.as_ref(), Some(event.add));
            self.note_call(change.receiver.as_ref(), Some(event.remove));
        }
        self.walk_stmt(stmt);
    }
}
