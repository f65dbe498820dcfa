//! Declarations, reads and writes of locals.

use super::Flow;
use super::findings::{Read, ReadKind, Routine, Suspect};
use super::graph::Step;
use super::layout::Place;
use crate::semantics::bound::{Block, Body, Expr, ExprKind, StmtKind};
use crate::semantics::symbols::{Flavor, LocalId, LocalKind, TypeKind};
use crate::semantics::walk::Visitor;
use crate::source::Span;

impl Flow<'_> {
    /// A `GoTo` can pass over a declaration, so a local is unassigned from the top of its block.
    pub(super) fn enter_scope(&mut self, block: &Block) {
        for statement in &block.statements {
            if let StmtKind::Declare { local, .. } = statement.kind
                && self.symbols[local].kind == LocalKind::Dim
            {
                let place = self.layout.track(local);
                self.step(Step::Declare(place.slots));
            }
        }
    }

    pub(super) fn declare(&mut self, local: LocalId, initializer: Option<&Expr>) {
        let symbol = &self.symbols[local];
        if let Some(place) = self.layout.whole(local) {
            self.step(Step::Declare(place.slots));
        }
        let has_effect = initializer.is_some() && !matches!(symbol.kind, LocalKind::Const(_));
        if !has_effect && !symbol.is_mentioned {
            self.suspect(Suspect::Unused(local), 0..0);
        }
        match initializer {
            Some(value) => {
                self.visit_expr(value);
                self.assign_whole(local);
            }
            None if symbol.is_read_only => _ = self.own_read_only.insert(local),
            None => {}
        }
    }

    pub(super) fn read(&mut self, place: &Place, expr: &Expr, kind: ReadKind) {
        let is_structure = !self.symbols.is_reference_type(&expr.ty);
        let read = Read { local: place.local, span: expr.span, kind, is_structure };
        self.suspect(Suspect::Read(read), place.slots.clone());
    }

    pub(super) fn preserve(&mut self, target: &Expr, array: &Expr) {
        if let Some(place) = self.layout.place(target) {
            self.read(&place, target, ReadKind::Preserved);
        }
        self.assignment(target, array);
    }

    pub(super) fn pass_by_reference(&mut self, argument: &Expr) {
        let Some(place) = self.layout.place(argument) else { return self.visit_expr(argument) };
        self.read(&place, argument, ReadKind::ByRef);
        self.assign(Some(place));
    }

    /// At the end of a body, which reads its result.
    pub(super) fn check_result(&mut self, body: &Body, routine: Routine, span: Span) {
        let ty = match (body.flavor, body.return_type.parts()) {
            (Flavor::Plain, _) => &body.return_type,
            (Flavor::Async, [result, ..]) => result,
            (Flavor::Async | Flavor::Iterator, _) => return,
        };
        let named = body.result.and_then(|local| self.layout.whole(local));
        let slots = named.map(|place| place.slots).unwrap_or_else(|| {
            let slots = self.layout.allot(ty);
            self.step(Step::Declare(slots.clone()));
            slots
        });
        self.suspect(Suspect::End(routine, ty.clone(), body.block.end.unwrap_or(span)), slots);
    }

    pub(super) fn assignment(&mut self, target: &Expr, value: &Expr) {
        self.locate(target);
        self.visit_expr(value);
        self.write(target);
    }

    /// Reads what it takes to find `target`: its receiver and indices.
    pub(super) fn locate(&mut self, target: &Expr) {
        match &target.kind {
            _ if self.layout.place(target).is_some() => {}
            ExprKind::Field { receiver: Some(receiver), .. }
                if self.symbols.is_value_type(&receiver.ty) =>
            {
                self.fill_in(receiver)
            }
            _ => self.visit_expr(target),
        }
    }

    /// A structure that is written through something whose fields cannot be followed counts as assigned.
    fn fill_in(&mut self, structure: &Expr) {
        self.locate(structure);
        self.assign(self.layout.place(structure));
    }

    pub(super) fn with_block(&mut self, value: &Expr, body: &Block) {
        if self.symbols.kind(&value.ty) == Some(TypeKind::Structure) {
            self.fill_in(value);
        } else {
            self.visit_expr(value);
        }
        self.visit_block(body);
    }

    pub(super) fn write(&mut self, target: &Expr) {
        let place = self.layout.place(target);
        if let ExprKind::Local(local) = target.kind
            && self.symbols[local].is_read_only
        {
            let is_own = self.own_read_only.contains(&local);
            let slots = place.as_ref().map_or(0..0, |place| place.slots.clone());
            self.suspect(Suspect::ReadOnlyWrite { local, span: target.span, is_own }, slots);
        }
        self.assign(place);
    }

    pub(super) fn assign_whole(&mut self, local: LocalId) {
        self.assign(self.layout.whole(local));
    }

    fn assign(&mut self, tracked: Option<Place>) {
        let Some(place) = tracked else { return };
        self.step(Step::Assign(place.slots));
        self.graph.connect(self.here, self.thrown);
    }
}
