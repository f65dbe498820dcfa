//! Late binding: the calls, and the tables of members that they search.

use syn::{Expr, parse_quote};

use super::context::Context;
use crate::semantics::bound::Late;
use crate::source::{Diagnostic, Span};

pub enum LateUse {
    Get,
    /// As a statement.
    Call,
    /// With the owned Object to store.
    Set(Expr),
}

pub enum LateOperand {
    Omitted,
    /// A borrowed Object.
    Value(Expr),
    /// A borrowed `late::Variable`, which a ByRef parameter stores into.
    Variable(Expr),
}

#[derive(Debug, Default)]
pub struct LateTables {}

impl Context<'_> {
    pub fn late(
        &self,
        _usage: LateUse,
        _late: &Late,
        _receiver: Option<Expr>,
        _args: Vec<LateOperand>,
        span: Span,
    ) -> Expr {
        self.report(Diagnostic::unsupported(span, "late binding"));
        parse_quote!(Object::Nothing)
    }

    /// The function that makes a `late::Variable` from an Object.
    pub fn late_variable(&self) -> Expr {
        let variable = self.import("late", "Variable");
        parse_quote!(#variable::new)
    }
}
