//! `AddHandler`, `RemoveHandler` and `RaiseEvent`.

use super::Binder;
use crate::semantics::bound::{Expr, ExprKind, StmtKind, Subscription};
use crate::semantics::lookup::Found;
use crate::semantics::symbols::{EventRef, FieldRef, MethodRef};
use crate::semantics::types::Type;
use crate::source::{Diagnostic, Span};
use crate::syntax::ast;

impl Binder<'_> {
    pub(super) fn subscription(
        &mut self,
        event: &ast::Expr,
        handler: &ast::Expr,
    ) -> Option<Box<Subscription>> {
        let access = self.event_access(event);
        let ty = access.as_ref().map_or(Type::Error, |(_, event)| self.symbols.event_type(event));
        let handler = self.value_as(handler, &ty);
        access.map(|(receiver, event)| Box::new(Subscription { receiver, event, handler }))
    }

    pub(super) fn raise_event(
        &mut self,
        name: &ast::Identifier,
        arguments: &[ast::Argument],
        span: Span,
    ) -> StmtKind {
        let EventRef { id, owner } = match self.own_event(name) {
            Ok(event) => event,
            Err(mistake) => return self.refuse(mistake),
        };
        let receiver = (!self.symbols[id].info.is_shared).then(|| self.me(name.span));
        match (self.symbols[id].field, self.symbols[id].raise) {
            (Some(id), _) => {
                let field = FieldRef { id, owner };
                let ty = self.symbols.field_type(&field);
                let field = Expr::new(
                    ExprKind::Field { receiver: receiver.map(Box::new), field },
                    ty,
                    name.span,
                );
                let (handlers, callee) = self.name_value("handlers", &field);
                StmtKind::RaiseEvent { field, handlers, call: self.invoke(callee, arguments, span) }
            }
            (None, Some(raise)) => StmtKind::Evaluate(self.call_method(
                receiver,
                MethodRef::new(raise, owner),
                arguments,
                span,
            )),
            // The lack of the accessor has been reported.
            (None, None) => StmtKind::Evaluate(Expr::error(span)),
        }
    }

    /// Only the type that declares an event raises it.
    fn own_event(&self, identifier: &ast::Identifier) -> Result<EventRef, Diagnostic> {
        let (scope, name) = (self.frame.scope, &identifier.name);
        let owner = scope.ty.map_or(Type::Error, |def| self.symbols.self_type(def));
        let (number, title) = match self.lookup().member(scope, &owner, name, &[]) {
            Ok(Found::Event(event)) if event.owner == owner => return Ok(event),
            Ok(Found::Event(_)) => {
                (30029, format!("only the class that declares `{name}` can raise it"))
            }
            Ok(_) => {
                (30676, format!("`{name}` is not an event of `{}`", self.symbols.display(&owner)))
            }
            Err(_) => (30451, format!("`{name}` is not declared")),
        };
        Err(Diagnostic::vb(number, identifier.span, title))
    }
}
