//! Turns the syntax of bodies, initializers and constants into the typed tree.
//!
//! The binder decides everything once. A node whose mistake was reported has `Type::Error`, and
//! whatever meets that type stays silent.

mod conversions;
mod expressions;
mod operators;
mod overloads;
mod program;
mod statements;

pub use program::bind_program;

use super::bound::Expr;
use super::declare::{Declarations, WrittenType};
use super::lookup::{Lookup, Scope};
use super::symbols::{Member, Symbols};
use crate::project::{LanguageOptions, LocalsProfile, Project};
use crate::source::{Diagnostic, Diagnostics, Sources};

struct Binder<'a> {
    symbols: &'a mut Symbols,
    declarations: &'a Declarations<'a>,
    projects: &'a [Project],
    sources: &'a Sources,
    diagnostics: Diagnostics,
    frame: Frame,
    /// What is made or evaluated on first use, for the whole program.
    on_demand: expressions::OnDemand,
    /// Those in the code bound so far.
    written_types: Vec<WrittenType>,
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

impl Frame {
    fn new(
        declarations: &Declarations,
        projects: &[Project],
        scope: Scope,
        member: Option<Member>,
    ) -> Frame {
        let file = &declarations.files[scope.file];
        let project = &projects[file.project].options;
        Frame {
            scope,
            options: file.options,
            profile: project.locals,
            integer_checks: project.integer_checks,
            member,
            statements: statements::Context::default(),
            expressions: expressions::Context::default(),
        }
    }
}

impl Binder<'_> {
    fn in_frame<T>(
        &mut self,
        scope: Scope,
        member: Option<Member>,
        bind: impl FnOnce(&mut Self) -> T,
    ) -> T {
        let inner = Frame::new(self.declarations, self.projects, scope, member);
        let outer = std::mem::replace(&mut self.frame, inner);
        let result = bind(self);
        self.frame = outer;
        result
    }

    fn lookup(&self) -> Lookup<'_> {
        self.declarations.lookup(self.symbols)
    }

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
