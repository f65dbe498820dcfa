//! Declarations, reads and writes of locals.

use super::Flow;
use super::findings::{Finding, Read};
use super::layout::Place;
use crate::semantics::bound::{Block, Expr, ExprKind, StmtKind};
use crate::semantics::symbols::{LocalId, LocalKind, TypeKind};
use crate::semantics::walk::Visitor;

impl Flow<'_> {
    /// A `GoTo` can pass over a declaration, so a local is unassigned from the top of its block.
    pub(super) fn enter_scope(&mut self, block: &Block) {
        for statement in &block.statements {
            if let StmtKind::Declare { local, .. } = statement.kind
                && self.symbols[local].kind == LocalKind::Dim
            {
                let place = self.layout.track(local);
                self.walk.state.declare(&place.slots);
            }
        }
    }

    pub(super) fn declare(&mut self, local: LocalId, initializer: Option<&Expr>) {
        let symbol = &self.symbols[local];
        if let Some(place) = self.layout.whole(local) {
            self.walk.state.declare(&place.slots);
        }
        if initializer.is_none() || matches!(symbol.kind, LocalKind::Const(_)) {
            self.walk.unused.insert(local);
        }
        match initializer {
            Some(value) => {
                self.visit_expr(value);
                self.assign_whole(local);
            }
            None if symbol.is_read_only => _ = self.walk.own_read_only.insert(local),
            None => {}
        }
    }

    pub(super) fn mention(&mut self, local: LocalId) {
        self.walk.unused.remove(&local);
    }

    pub(super) fn read(&mut self, place: &Place, expr: &Expr) {
        let read = self.unassigned_read(place, expr);
        self.walk.findings.extend(read.map(Finding::Unassigned));
    }

    /// `ReDim Preserve` reads its array, but is content with Nothing.
    pub(super) fn preserve(&mut self, target: &Expr, array: &Expr) {
        let Some(place) = self.layout.place(target) else { return self.assignment(target, array) };
        let read = self.unassigned_read(&place, target);
        self.walk
            .findings
            .extend(read.map(|read| Finding::Unassigned(Read { lacks_reference: false, ..read })));
        self.assignment(target, array);
    }

    pub(super) fn pass_by_reference(&mut self, argument: &Expr) {
        let Some(place) = self.layout.place(argument) else { return self.visit_expr(argument) };
        let read = self.unassigned_read(&place, argument);
        self.walk
            .findings
            .extend(read.map(|read| Finding::Unassigned(Read { is_by_ref: true, ..read })));
        self.assign(Some(place));
    }

    fn unassigned_read(&mut self, place: &Place, expr: &Expr) -> Option<Read> {
        self.mention(place.local);
        let state = &self.walk.state;
        state.unassigned(&place.slots).next()?;
        Some(Read {
            local: place.local,
            span: expr.span,
            is_by_ref: false,
            is_structure: !self.symbols.is_reference_type(&expr.ty),
            lacks_reference: state
                .unassigned(&place.slots)
                .any(|slot| self.layout.holds_reference(slot)),
            is_carried: state.may_be_carried(&place.slots),
        })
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
            && self.walk.state.is_reachable()
        {
            let is_first = self.walk.own_read_only.contains(&local)
                && place
                    .as_ref()
                    .is_some_and(|place| !self.walk.state.may_be_assigned(&place.slots));
            if !is_first {
                self.walk.findings.push(Finding::Reassigned(local, target.span));
            }
        }
        self.assign(place);
    }

    pub(super) fn assign_whole(&mut self, local: LocalId) {
        self.assign(self.layout.whole(local));
    }

    fn assign(&mut self, tracked: Option<Place>) {
        let Some(place) = tracked else { return };
        self.mention(place.local);
        self.walk.state.assign(&place.slots);
        self.walk.written.insert(&place.slots);
    }
}
