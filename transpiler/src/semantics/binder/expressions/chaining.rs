//! The call of another constructor that a constructor starts with.

use super::Arg;
use crate::semantics::binder::Binder;
use crate::semantics::binder::overloads::{Failure, Overload, Request, Resolution};
use crate::semantics::bound::{Call, CallStyle, Expr, ExprKind, MeKind};
use crate::semantics::symbols::{MethodId, MethodRef};
use crate::semantics::types::Type;
use crate::source::{Diagnostic, Span};
use crate::syntax::ast;

/// `MyBase.New(...)`, `Me.New(...)` or `MyClass.New(...)`.
pub struct ChainedCall<'s> {
    keyword: &'s ast::Expr,
    arguments: &'s [ast::Argument],
    pub span: Span,
}

impl<'s> ChainedCall<'s> {
    pub fn of(call: &'s ast::Expr) -> Option<ChainedCall<'s>> {
        let (target, arguments) = match &call.kind {
            ast::ExprKind::Invocation { target, arguments } => (&**target, &arguments[..]),
            _ => (call, &[][..]),
        };
        let ast::ExprKind::Member { receiver, name } = &target.kind else { return None };
        let is_keyword = matches!(
            receiver.kind,
            ast::ExprKind::Me | ast::ExprKind::MyBase | ast::ExprKind::MyClass
        );
        let is_new = name.identifier.name.is("New") && !name.identifier.is_escaped;
        (is_keyword && is_new).then_some(ChainedCall {
            keyword: receiver,
            arguments,
            span: call.span,
        })
    }
}

impl Binder<'_> {
    /// `None` for the constructor of Object, or a structure's implicit one, which do nothing.
    pub(super) fn chained_call(&mut self, call: &ChainedCall) -> Option<Expr> {
        let receiver = self.unnamed(call.keyword);
        let args =
            self.in_context(|it| it.precedes_construction = true, |this| this.args(call.arguments));
        let does_nothing = receiver.ty == Type::Object || self.symbols.is_value_type(&receiver.ty);
        if receiver.is_error() || (args.is_empty() && does_nothing) {
            return None;
        }
        let constructors = self.lookup().base_constructors(self.frame.scope, &receiver.ty);
        let constructors = constructors.unwrap_or_default();
        if constructors.is_empty() {
            let title = format!(
                "no constructor of `{}` can be used here",
                self.symbols.display(&receiver.ty)
            );
            return Some(self.fail(Diagnostic::vb(30517, call.span, title)));
        }
        let bind = |this: &mut Self| this.construct_on(receiver, constructors, args, call.span);
        Some(self.in_context(|it| it.precedes_construction = true, bind))
    }

    /// The `MyBase.New()` of a constructor that calls none.
    pub fn implied_base_call(&mut self, constructor: MethodId) -> Option<Expr> {
        let info = &self.symbols[constructor].info;
        let (span, is_implicit, class) =
            (info.span, info.is_implicit, self.symbols.self_type(info.owner));
        let base = self.symbols.base_type(&class)?;
        if base == Type::Object || base.is_error() || self.symbols.is_value_type(&class) {
            return None;
        }
        let constructors =
            self.lookup().base_constructors(self.frame.scope, &base).unwrap_or_default();
        let overloads: Vec<Overload> = constructors.iter().cloned().map(Overload::method).collect();
        let code = match self.resolve(&overloads, Request::early(&[])) {
            Resolution::Chosen(_) => {
                let receiver = Expr::new(ExprKind::Me(MeKind::MyBase), base, span);
                return Some(self.construct_on(receiver, constructors, Vec::new(), span));
            }
            Resolution::Failed(Failure::Ambiguous(_)) if is_implicit => 32036,
            Resolution::Failed(Failure::Ambiguous(_)) => 32038,
            _ if self.is_library_without_constructors(&base) => {
                let what = format!("inheriting from `{}`", self.symbols.display(&base));
                return Some(self.fail(Diagnostic::unsupported(span, &what)));
            }
            _ if is_implicit => 30387,
            _ => 30148,
        };
        let title = format!(
            "`{}` has no single constructor that needs no arguments",
            self.symbols.display(&base)
        );
        Some(self.fail(
            Diagnostic::vb(code, span, title).hint("start a `Sub New` with `MyBase.New(...)`"),
        ))
    }

    fn is_library_without_constructors(&self, ty: &Type) -> bool {
        let is_library =
            self.symbols.definition(ty).is_some_and(|def| self.symbols[def].is_library());
        is_library && self.symbols.methods_named(ty, "New").is_empty()
    }

    fn construct_on(
        &mut self,
        receiver: Expr,
        constructors: Vec<MethodRef>,
        args: Vec<Arg>,
        span: Span,
    ) -> Expr {
        let Some((method, args)) = self.constructor_call(constructors, args, span) else {
            return Expr::error(span);
        };
        let call = Call { receiver: Some(receiver), method, args, style: CallStyle::Plain };
        Expr::new(ExprKind::Call(Box::new(call)), Type::Void, span)
    }
}
