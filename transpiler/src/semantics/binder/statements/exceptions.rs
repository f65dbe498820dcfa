//! `Try` and `Throw`, and their unstructured forerunners `On Error`, `Resume` and `Error`.

use std::rc::Rc;

use super::scopes::{RegionKind, State};
use super::{Binder, PROJECT_DATA};
use crate::semantics::bound::{Catch, ExprKind, OnError, Resume, StmtKind, Try};
use crate::semantics::conversions;
use crate::semantics::lookup::identifier_type;
use crate::semantics::symbols::{Flavor, Local, LocalId, LocalKind};
use crate::semantics::types::Type;
use crate::source::{Code, Diagnostic, Span, Trivia};
use crate::syntax::ast::{self, Identifier};

impl Binder<'_> {
    pub(super) fn try_statement(&mut self, syntax: &ast::Try, span: Span) -> StmtKind {
        if syntax.catches.is_empty() && syntax.finally.is_none() {
            self.report(Diagnostic::vb(30030, span, "`Try` needs a `Catch` or a `Finally`"));
        }
        Rc::make_mut(&mut self.frame.statements.routine.jumps.tries).push(span);
        let exit = self.exit_label("try");
        self.within(RegionKind::Try(exit), |binder| {
            let body = binder.block(&syntax.body);
            let catches: Vec<_> = syntax
                .catches
                .iter()
                .map(|catch| binder.within(RegionKind::Catch, |binder| binder.catch(catch)))
                .collect();
            binder.check_catch_order(&syntax.catches, &catches);
            let finally = syntax
                .finally
                .as_ref()
                .map(|block| binder.within(RegionKind::Finally, |binder| binder.block(block)));
            StmtKind::Try(Box::new(Try { body, catches, finally, exit }))
        })
    }

    fn catch(&mut self, syntax: &ast::Catch) -> Catch {
        let variable = match (&syntax.name, &syntax.ty) {
            (Some(name), Some(ty)) => Some(self.declared_catch_variable(name, ty)),
            (Some(name), None) => self.existing_catch_variable(name),
            (None, _) => None,
        };
        let caught =
            variable.map_or_else(|| self.exception(), |local| self.symbols[local].ty.clone());
        if !self.is_exception(&caught) {
            let title = format!(
                "`Catch` needs an `Exception`, which `{}` is not",
                self.symbols.display(&caught)
            );
            self.report(Diagnostic::vb(30392, syntax.span, title));
        }
        let filter = syntax.filter.as_ref().map(|filter| self.condition(filter));
        let (declares, body) = (syntax.ty.is_some(), self.block(&syntax.body));
        Catch { trivia: Trivia::default(), caught, variable, declares, filter, body }
    }

    fn check_catch_order(&mut self, syntax: &[ast::Catch], catches: &[Catch]) {
        let mut unfiltered: Vec<(&Type, Span)> = Vec::new();
        for (written, Catch { caught, filter, .. }) in syntax.iter().zip(catches) {
            let takes_it = |(earlier, _): &&(&Type, Span)| {
                conversions::is_widening_reference(self.symbols, caught, earlier)
            };
            if let Some(&(earlier, at)) = unfiltered.iter().find(takes_it) {
                let code = Code::Vb(if earlier == caught { 42031 } else { 42029 });
                let warning =
                    Diagnostic::warning(code, written.span, "this `Catch` is never reached");
                self.report(warning.label(at, "this one takes its exceptions"));
            } else if filter.is_none() && !caught.is_error() {
                unfiltered.push((caught, written.span));
            }
        }
    }

    fn declared_catch_variable(&mut self, name: &Identifier, ty: &ast::Type) -> LocalId {
        self.claim(name, State::Reserved);
        let ty = identifier_type(name, Some(self.resolve_type(ty)), &mut self.diagnostics);
        self.define(Local::new(name.name.clone(), LocalKind::Catch, ty, name.span))
    }

    fn existing_catch_variable(&mut self, identifier: &Identifier) -> Option<LocalId> {
        let span = identifier.span;
        let name =
            ast::SimpleName { identifier: identifier.clone(), type_arguments: Vec::new(), span };
        let variable = self.value(&ast::Expr { kind: ast::ExprKind::Name(name), span });
        match variable.kind {
            ExprKind::Local(local) if self.symbols[local].kind != LocalKind::Static => {
                return Some(local);
            }
            _ if variable.is_error() => {}
            _ => {
                let title = format!(
                    "`Catch` needs a local or parameter, which `{}` is not",
                    identifier.name
                );
                self.report(
                    Diagnostic::vb(31082, span, title).hint("add `As Exception` to declare one"),
                );
            }
        }
        None
    }

    fn exception(&self) -> Type {
        self.symbols.library_type("System.Exception", Vec::new())
    }

    fn is_exception(&self, ty: &Type) -> bool {
        ty.is_error() || conversions::is_widening_reference(self.symbols, ty, &self.exception())
    }

    pub(super) fn throw(&mut self, syntax: &ast::Expr) -> StmtKind {
        let value = self.value(syntax);
        if !self.is_exception(&value.ty) {
            let title = format!(
                "`Throw` needs an `Exception`, which `{}` is not",
                self.symbols.display(&value.ty)
            );
            return self.refuse(Diagnostic::vb(30665, value.span, title));
        }
        StmtKind::Throw(Some(self.convert(value, &self.exception())))
    }

    pub(super) fn rethrow(&mut self, span: Span) -> StmtKind {
        let is_handler =
            |kind: &RegionKind| matches!(kind, RegionKind::Catch | RegionKind::Finally);
        let handler = self.frame.statements.enclosing().map(|region| region.kind).find(is_handler);
        if handler != Some(RegionKind::Catch) {
            return self.refuse(Diagnostic::vb(
                30666,
                span,
                "outside a `Catch`, `Throw` needs an exception",
            ));
        }
        StmtKind::Throw(None)
    }

    pub(super) fn raise_error(&mut self, number: &ast::Expr, span: Span) -> StmtKind {
        let number = self.value_as(number, &Type::INTEGER);
        StmtKind::Throw(Some(self.call_library(
            PROJECT_DATA,
            "CreateProjectError",
            vec![number],
            span,
        )))
    }

    pub(super) fn on_error(&mut self, syntax: &ast::OnError, span: Span) -> StmtKind {
        for (kind, number, keyword) in
            [(RegionKind::SyncLock, 30752, "SyncLock"), (RegionKind::Using, 36013, "Using")]
        {
            if self.frame.statements.is_within(kind) {
                self.report(Diagnostic::vb(
                    number,
                    span,
                    format!("`On Error` cannot stand within `{keyword}`"),
                ));
            }
        }
        self.note_unstructured_handling(span);
        StmtKind::OnError(match syntax {
            ast::OnError::ResumeNext => {
                self.note_resumption(span);
                OnError::ResumeNext
            }
            ast::OnError::GoTo(label) => OnError::GoTo(self.jump_to(label)),
            ast::OnError::GoToZero => OnError::Disable,
            ast::OnError::GoToMinusOne => OnError::Reset,
        })
    }

    pub(super) fn resume(&mut self, syntax: &ast::Resume, span: Span) -> StmtKind {
        self.note_unstructured_handling(span);
        if !matches!(syntax, ast::Resume::Label(_)) {
            self.note_resumption(span);
        }
        StmtKind::Resume(match syntax {
            ast::Resume::Retry => Resume::Retry,
            ast::Resume::Next => Resume::Next,
            ast::Resume::Label(label) => Resume::At(self.jump_to(label)),
        })
    }

    fn note_resumption(&mut self, span: Span) {
        self.frame.statements.routine.jumps.resumption.get_or_insert(span);
    }

    fn note_unstructured_handling(&mut self, span: Span) {
        let (number, place) = match self.flavor() {
            _ if self.in_lambda_now() => (36668, "a lambda"),
            Flavor::Iterator | Flavor::Async => (36956, "an `Iterator` or `Async` method"),
            Flavor::Plain => {
                return Rc::make_mut(&mut self.frame.statements.routine.jumps.on_errors).push(span);
            }
        };
        self.report(
            Diagnostic::vb(number, span, format!("{place} cannot have `On Error` or `Resume`"))
                .hint("use `Try`"),
        );
    }
}
