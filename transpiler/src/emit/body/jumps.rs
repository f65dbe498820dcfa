//! Exit, Continue, GoTo and Return, as `break`, `continue` and `return`.
//!
//! Each Rust construct that a jump can land on, or must leave by returning, is a frame while its
//! body is written. A frame gets a label only when a jump needs one.

use proc_macro2::{Ident, Span};
use rustc_hash::FxHashMap;
use syn::{Expr, Lifetime, Stmt, parse_quote};

use super::value::Value;
use super::{Emitter, effects, rust};
use crate::semantics::bound::{self, StmtKind};
use crate::semantics::symbols::{LabelId, LocalId, LocalKind};

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Jump {
    Exit(LabelId),
    Continue(LabelId),
    GoTo(LabelId),
    Return,
}

impl Jump {
    pub fn of(stmt: &bound::Stmt) -> Option<Jump> {
        match stmt.kind {
            StmtKind::Exit(label) => Some(Jump::Exit(label)),
            StmtKind::Continue(label) => Some(Jump::Continue(label)),
            StmtKind::GoTo(label) => Some(Jump::GoTo(label)),
            StmtKind::Return(_) => Some(Jump::Return),
            _ => None,
        }
    }
}

pub struct Frame {
    target: Target,
    suggestion: String,
    label: Option<Lifetime>,
}

pub enum Target {
    Loop {
        on_break: Option<Jump>,
        on_continue: Jump,
    },
    Block(Jump),
    /// A loop around a `match` on `state`, which says where to go on.
    Dispatch {
        state: Ident,
        states: FxHashMap<LabelId, Expr>,
    },
    /// The body of a Try.
    Closure(Exits),
}

/// The jumps that leave a closure, each as a variant of the runtime's `Jump` or `Flow`.
pub struct Exits {
    /// `Flow` can carry the value of a Return.
    pub carries_value: bool,
    pub jumps: Vec<Jump>,
}

impl Exits {
    pub fn variant(&self, name: &str) -> Expr {
        rust::named(&format!("{}::{name}", if self.carries_value { "Flow" } else { "Jump" }))
    }

    /// Serves as a pattern too. The first Exit and the first Continue go by name.
    pub fn encode(&self, jump: Jump, value: Option<Expr>) -> Expr {
        let kind = std::mem::discriminant(&jump);
        let is_first =
            self.jumps.iter().find(|other| std::mem::discriminant(*other) == kind) == Some(&jump);
        match (jump, value) {
            (Jump::Return, Some(value)) => rust::call(self.variant("Return"), [value]),
            (Jump::Return, None) => self.variant("Return"),
            (Jump::Exit(_), _) if is_first => self.variant("Exit"),
            (Jump::Continue(_), _) if is_first => self.variant("Continue"),
            _ => {
                let number = self.jumps.iter().take_while(|other| **other != jump).count() + 1;
                rust::call(self.variant("To"), [rust::number(number as i128)])
            }
        }
    }

    fn leave(&mut self, jump: Jump, value: Option<Expr>) -> Stmt {
        if !self.jumps.contains(&jump) {
            self.jumps.push(jump);
        }
        rust::return_with(Some(self.encode(jump, value)))
    }
}

impl Emitter<'_> {
    /// Writes the body of a construct, and gives the label that it turned out to need.
    pub(super) fn in_frame(
        &mut self,
        target: Target,
        suggestion: &str,
        write: impl FnOnce(&mut Self) -> Vec<Stmt>,
    ) -> (Option<Lifetime>, Vec<Stmt>) {
        self.activation.frames.push(Frame {
            target,
            suggestion: suggestion.to_owned(),
            label: None,
        });
        let body = write(self);
        (self.activation.frames.pop().and_then(|frame| frame.label), body)
    }

    pub(super) fn in_closure(
        &mut self,
        carries_value: bool,
        write: impl FnOnce(&mut Self) -> Vec<Stmt>,
    ) -> (Exits, Vec<Stmt>) {
        let target = Target::Closure(Exits { carries_value, jumps: Vec::new() });
        self.activation.frames.push(Frame { target, suggestion: String::new(), label: None });
        let body = write(self);
        let Some(Frame { target: Target::Closure(exits), .. }) = self.activation.frames.pop()
        else {
            unreachable!("frames are pushed and popped in pairs")
        };
        (exits, body)
    }

    /// Puts a labelled block around what `write` gives, if anything takes the jump to its end.
    pub(super) fn ending_at(
        &mut self,
        jump: Jump,
        suggestion: &str,
        write: impl FnOnce(&mut Self) -> Vec<Stmt>,
    ) -> Vec<Stmt> {
        if !self.plan.is_taken(jump) {
            return write(self);
        }
        let (label, body) = self.in_frame(Target::Block(jump), suggestion, write);
        vec![rust::statement(rust::labelled_block(label, body))]
    }

    pub(super) fn jump(&mut self, jump: Jump, span: crate::source::Span, out: &mut Vec<Stmt>) {
        let frames = &mut self.activation.frames;
        let Some(index) = frames.iter().rposition(|frame| frame.target.takes(jump)) else {
            self.unsupported(span, "this jump");
            return;
        };
        let is_innermost = index + 1 == frames.len();
        let Frame { target, suggestion, label } = &mut frames[index];
        if let Target::Closure(exits) = target {
            return out.push(exits.leave(jump, None));
        }
        let needs_label = !is_innermost || matches!(target, Target::Block(_));
        let new_label =
            || Lifetime::new(&format!("'{}", self.labels.claim(suggestion)), Span::call_site());
        let label = needs_label.then(|| label.get_or_insert_with(new_label).clone());
        match (target, jump) {
            (Target::Dispatch { state, states }, Jump::GoTo(destination)) => {
                let destination = &states[&destination];
                out.extend([parse_quote!(#state = #destination;), rust::continue_to(label)]);
            }
            (Target::Loop { on_continue, .. }, _) if *on_continue == jump => {
                out.push(rust::continue_to(label))
            }
            _ => out.push(rust::break_to(label)),
        }
    }

    pub(super) fn return_statement(&mut self, value: Option<&bound::Expr>, out: &mut Vec<Stmt>) {
        let value = value.map(|value| self.returned_value(value));
        let value = value.map(|value| self.activation.as_result(value));
        let value = value.map(|value| rust::unpack(value, out)).or_else(|| self.default_result());
        out.push(self.leave_with(value));
    }

    /// A function's own variables are not needed after it returns, unless a Finally follows.
    fn returned_value(&mut self, value: &bound::Expr) -> Value {
        let is_guarded = |frame: &Frame| matches!(frame.target, Target::Closure(_));
        if self.activation.frames.iter().any(is_guarded) {
            return self.value(value);
        }
        let mut spent = effects::locals_read_once(value);
        let is_written = |local: &LocalId| self.cx.symbols[*local].kind != LocalKind::Placeholder;
        spent.retain(|local| is_written(local) && !self.activation.captured.contains(local));
        let outer = std::mem::replace(&mut self.locals.spent, spent);
        let value = self.value(value);
        self.locals.spent = outer;
        value
    }

    pub(super) fn leave_with(&mut self, value: Option<Expr>) -> Stmt {
        let closure =
            self.activation.frames.iter_mut().rev().find_map(|frame| match &mut frame.target {
                Target::Closure(exits) => Some(exits),
                _ => None,
            });
        match closure {
            Some(exits) => exits.leave(Jump::Return, value),
            None => rust::return_with(value),
        }
    }
}

impl Target {
    fn takes(&self, jump: Jump) -> bool {
        match self {
            Target::Loop { on_break, on_continue } => {
                *on_break == Some(jump) || *on_continue == jump
            }
            Target::Block(end) => *end == jump,
            Target::Dispatch { states, .. } => {
                matches!(jump, Jump::GoTo(label) if states.contains_key(&label))
            }
            Target::Closure(_) => true,
        }
    }
}
