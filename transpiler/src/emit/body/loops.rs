//! While, Do and For Each.

use syn::{Lifetime, Pat, Stmt};

use super::jumps::{Jump, Target};
use super::locals::Placement;
use super::places::Operands;
use super::value::Value;
use super::{Emitter, effects, endings, rust};
use crate::semantics::bound::{self, Block, Enumerator, ExprKind, ForEach, Loop, LoopTest};
use crate::semantics::constant::Constant;
use crate::semantics::symbols::{LabelId, LocalId};

impl Emitter<'_> {
    pub(super) fn do_loop(&mut self, repeat: &Loop) -> Stmt {
        let always = |condition: &bound::Expr| condition.constant == Some(Constant::Boolean(true));
        rust::statement(match &repeat.test {
            LoopTest::Before(condition) if !always(condition) => {
                let condition = self.condition(condition);
                let (label, body) = self.loop_body(repeat.exit, &repeat.body);
                rust::while_loop(label, condition, body)
            }
            LoopTest::After(condition) if !always(condition) => {
                let (label, mut body) = self.loop_body_with_sequel(repeat.exit, &repeat.body);
                let is_done = self.negation(condition);
                body.push(rust::statement(rust::if_else(
                    is_done,
                    vec![rust::break_to(None)],
                    Vec::new(),
                )));
                rust::forever(label, body)
            }
            _ => {
                let (label, body) = self.loop_body(repeat.exit, &repeat.body);
                rust::forever(label, body)
            }
        })
    }

    pub(super) fn loop_body(
        &mut self,
        exit: LabelId,
        body: &Block,
    ) -> (Option<Lifetime>, Vec<Stmt>) {
        let (label, mut body) = self.in_frame(loop_target(exit), "outer", |this| this.block(body));
        endings::end_pass(&mut body);
        (label, body)
    }

    /// For a loop that does more after its body, which a Continue must not skip.
    pub(super) fn loop_body_with_sequel(
        &mut self,
        exit: LabelId,
        body: &Block,
    ) -> (Option<Lifetime>, Vec<Stmt>) {
        self.in_frame(loop_target(exit), "outer", |this| {
            this.ending_at(Jump::Continue(exit), "pass", |this| this.block(body))
        })
    }

    /// The loop's variable, if this loop is to declare it.
    pub(super) fn own_variable(&self, variable: &bound::Expr, declares: bool) -> Option<LocalId> {
        let ExprKind::Local(local) = variable.kind else { return None };
        let is_own = declares || self.plan.placement(local) == Some(Placement::InItsLoops);
        is_own.then_some(local)
    }

    pub(super) fn for_each(&mut self, repeat: &ForEach, out: &mut Vec<Stmt>) {
        self.default_before_loop(&repeat.variable, repeat.declares);
        let collection = self.value(&repeat.collection);
        let elements = match &repeat.enumerator {
            None => collection,
            Some(enumerator) => {
                self.name_for(enumerator.collection, collection, out);
                match self.library_sequence(enumerator) {
                    Some(sequence) => sequence,
                    None => return self.enumerate(repeat, enumerator, out),
                }
            }
        };
        let mut stmts = Vec::new();
        let pattern = self.receive_element(repeat, &mut stmts);
        let (label, body) = self.loop_body(repeat.exit, &repeat.body);
        stmts.extend(body);
        out.push(rust::statement(rust::for_loop(
            label,
            pattern,
            elements.method("iter", []).owned(),
            stmts,
        )));
    }

    /// What has the runtime's `iter`, which does all that the enumerator would.
    fn library_sequence(&mut self, enumerator: &Enumerator) -> Option<Value> {
        let ExprKind::Call(create) = &enumerator.create.kind else { return None };
        let receiver = create.receiver.as_ref().filter(|_| self.is_library(&create.method))?;
        let (symbols, owner) = (self.cx.symbols, &create.method.owner);
        let is_from_library =
            symbols.definition(&receiver.ty).is_some_and(|id| symbols[id].is_library());
        let is_inherited = self.cx.is_ref(&receiver.ty) && !symbols.is_interface(owner);
        let sequence = self.value(receiver);
        Some(if is_from_library || is_inherited {
            sequence
        } else {
            self.cast(sequence, &receiver.ty, owner)
        })
    }

    fn receive_element(&mut self, repeat: &ForEach, out: &mut Vec<Stmt>) -> Pat {
        if let Some(local) = self.own_variable(&repeat.variable, repeat.declares)
            && effects::is_local(&repeat.converted, repeat.element)
        {
            return self.receive_in_loop(local, &repeat.body, out);
        }
        let name = self.locals.temporary("element");
        self.store_element(repeat, Value::new(rust::variable(&name)), out);
        rust::binding(&name, false)
    }

    fn store_element(&mut self, repeat: &ForEach, element: Value, out: &mut Vec<Stmt>) {
        self.name_for(repeat.element, element, out);
        match self.own_variable(&repeat.variable, repeat.declares) {
            Some(local) => self.define_from(local, &repeat.converted, out),
            None => {
                let value = self.value(&repeat.converted);
                out.push(self.store(&repeat.variable, value));
            }
        }
    }

    pub(super) fn store(&mut self, variable: &bound::Expr, value: Value) -> Stmt {
        let place = self.place(variable, &mut Operands::InPlace);
        self.write(place, value, variable.span)
    }

    /// By the enumerator's own `MoveNext` and `Current`.
    fn enumerate(&mut self, repeat: &ForEach, enumerator: &Enumerator, out: &mut Vec<Stmt>) {
        self.define_from(enumerator.local, &enumerator.create, out);
        let walk = |this: &mut Self| {
            let (has_next, mut stmts) = (this.condition(&enumerator.move_next), Vec::new());
            let current = this.value(&enumerator.current);
            this.store_element(repeat, current, &mut stmts);
            let (label, body) = this.loop_body(repeat.exit, &repeat.body);
            stmts.extend(body);
            vec![rust::statement(rust::while_loop(label, has_next, stmts))]
        };
        let Some(dispose) = &enumerator.dispose else { return out.extend(walk(self)) };
        out.extend(self.with_finally(&[&repeat.body], walk, |this| {
            let mut stmts = Vec::new();
            this.statement(dispose, &mut stmts);
            stmts
        }));
    }
}

fn loop_target(exit: LabelId) -> Target {
    Target::Loop { on_break: Some(Jump::Exit(exit)), on_continue: Jump::Continue(exit) }
}
