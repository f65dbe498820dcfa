//! `Await`, whose type is found through `GetAwaiter` and `GetResult`.

use crate::semantics::binder::Binder;
use crate::semantics::bound::{Expr, ExprKind};
use crate::semantics::symbols::{Flavor, Member};
use crate::semantics::types::Type;
use crate::source::{Diagnostic, Span};
use crate::syntax::ast;

impl Binder<'_> {
    pub(super) fn awaited(&mut self, operand: &ast::Expr, span: Span) -> Expr {
        let operand = self.value(operand);
        if let Some(mistake) = self.await_mistake(&operand, span) {
            return self.fail(mistake);
        }
        if operand.is_error() {
            return operand;
        }
        let name = self.symbols.display(&operand.ty);
        self.await_by_pattern(operand, span).unwrap_or_else(|| {
            self.fail(Diagnostic::vb(36930, span, format!("`{name}` has no suitable `GetAwaiter`")))
        })
    }

    fn await_mistake(&self, operand: &Expr, span: Span) -> Option<Diagnostic> {
        let (code, title) = match self.flavor() {
            _ if !self.frame.expressions.range_variables.is_empty()
                && self.flavor() != Flavor::Async =>
            {
                (36929, "`Await` cannot stand in this part of a query")
            }
            Flavor::Plain | Flavor::Iterator if self.in_lambda_now() => {
                (37059, "`Await` needs this lambda to be `Async`")
            }
            Flavor::Plain | Flavor::Iterator => match self.frame.member {
                Some(Member::Method(id)) => {
                    let is_sub = self.symbols[id].return_type == Type::Void;
                    (if is_sub { 37058 } else { 37057 }, "`Await` needs this method to be `Async`")
                }
                _ => (36937, "`Await` needs an `Async` method or lambda"),
            },
            _ if self.forbids_await() => {
                (36943, "`Await` cannot stand within `Catch`, `Finally` or `SyncLock`")
            }
            _ if operand.is_nothing() => (36933, "`Nothing` cannot be awaited"),
            _ if operand.ty == Type::Object => {
                return Some(Diagnostic::unsupported(span, "awaiting an Object"));
            }
            Flavor::Async => return None,
        };
        Some(Diagnostic::vb(code, span, title))
    }

    fn await_by_pattern(&mut self, operand: Expr, span: Span) -> Option<Expr> {
        let awaiter = self.call_pattern(operand.clone(), "GetAwaiter", span)?;
        let ExprKind::Call(call) = &awaiter.kind else { return None };
        if !self.symbols[self.symbols[call.method.id].info.owner].is_library() {
            return Some(self.fail(Diagnostic::unsupported(span, "awaiting anything but a task")));
        }
        let result = self.call_pattern(awaiter, "GetResult", span)?;
        Some(Expr::new(ExprKind::Await(Box::new(operand)), result.ty, span))
    }
}
