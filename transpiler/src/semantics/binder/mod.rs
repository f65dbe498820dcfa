//! Turns the syntax of bodies, initializers and constants into the typed tree.
//!
//! The binder decides everything once. A node whose mistake was reported has `Type::Error`, and
//! whatever meets that type stays silent.

mod conversions;
mod expressions;
mod operators;
mod program;
mod statements;

pub use program::bind_program;

use super::bound::Expr;
use super::declare::Declarations;
use super::lookup::Scope;
use super::symbols::{Member, Symbols};
use crate::project::{LanguageOptions, LocalsProfile};
use crate::source::{Code, Diagnostic, Diagnostics, Sources, Span};

struct Binder<'a> {
    symbols: &'a mut Symbols,
    declarations: &'a Declarations,
    sources: &'a Sources,
    diagnostics: Diagnostics,
    frame: Frame,
    /// What is made or evaluated on first use, for the whole program.
    on_demand: expressions::OnDemand,
}

/// Where the code being bound stands. A lambda is tried on a copy, which is then thrown away.
#[derive(Clone)]
struct Frame {
    scope: Scope,
    options: LanguageOptions,
    profile: LocalsProfile,
    integer_checks: bool,
    /// Whose body or initializer this is.
    member: Option<Member>,
    /// The locals, labels and enclosing statements in scope.
    statements: statements::Context,
    expressions: expressions::Context,
}

impl Binder<'_> {
    fn report(&mut self, diagnostic: Diagnostic) {
        self.diagnostics.push(diagnostic);
    }

    /// Reports a mistake and gives the node that stands for it.
    fn fail(&mut self, diagnostic: Diagnostic) -> Expr {
        let span = diagnostic.span;
        self.report(diagnostic);
        Expr::error(span)
    }
}

/// An error under Roslyn's number.
fn vb_error(number: u32, span: Span, title: impl Into<String>) -> Diagnostic {
    Diagnostic::error(Code::Vb(number), span, title)
}
