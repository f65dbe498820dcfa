//! `Handles` clauses.

use crate::semantics::binder::Binder;
use crate::semantics::binder::overloads::Overload;
use crate::semantics::bound::Handler;
use crate::semantics::declare::HandlesSyntax;
use crate::semantics::lookup::{Failure, Found, Sought};
use crate::semantics::symbols::{EventRef, Member, MethodRef, PropertyKind, PropertyRef, TypeKind};
use crate::semantics::types::Type;
use crate::source::Diagnostic;
use crate::syntax::ast::{self, EventContainer};

impl Binder<'_> {
    pub(super) fn handler(&mut self, syntax: &HandlesSyntax) -> Option<Handler> {
        let (method, item) = (syntax.method, syntax.item);
        self.in_frame(syntax.scope, Some(Member::Method(method)), |this| {
            let class = this.symbols.self_type(this.symbols[method].info.owner);
            let (variable, source) = this.event_source(item, &class)?;
            let event = this.handled_event(item, &source)?;
            let is_shared = |member| this.symbols.info(member).is_some_and(|info| info.is_shared);
            if variable.as_ref().is_some_and(|it| is_shared(Member::Property(it.id)))
                && !is_shared(Member::Method(method))
            {
                let title = "only a Shared method can handle the events of a Shared variable";
                this.report(Diagnostic::vb(30594, item.span, title));
            }
            let handling = Overload::method(MethodRef::new(method, class));
            let delegate =
                this.handler_delegate(handling, &this.symbols.event_type(&event), item.span);
            Some(Handler { method, span: item.span, variable, event, delegate })
        })
    }

    /// The `WithEvents` variable, if there is one, and the type that has the event.
    fn event_source(
        &mut self,
        item: &ast::HandlesItem,
        class: &Type,
    ) -> Option<(Option<PropertyRef>, Type)> {
        let mistake = match &item.container {
            _ if item.property.is_some() => {
                Diagnostic::unsupported(item.span, "handling the event of a property")
            }
            EventContainer::Variable(name) => match self.with_events_variable(name, class) {
                Some(variable) => {
                    return Some((Some(variable.clone()), self.symbols.property_type(&variable)));
                }
                None => Diagnostic::vb(
                    30506,
                    name.span,
                    format!("`{}` is not a `WithEvents` variable", name.name),
                ),
            },
            _ if self.symbols.kind(class) == Some(TypeKind::Module) => Diagnostic::vb(
                31418,
                item.span,
                "`Handles` in a module needs a `WithEvents` variable",
            ),
            EventContainer::MyBase => return Some((None, self.symbols.base_type(class)?)),
            EventContainer::Me | EventContainer::MyClass => return Some((None, class.clone())),
        };
        self.report(mistake);
        None
    }

    fn with_events_variable(&self, name: &ast::Identifier, class: &Type) -> Option<PropertyRef> {
        let Ok(Found::Properties(found)) =
            self.lookup().member(self.frame.scope, class, &name.name, &[])
        else {
            return None;
        };
        found.into_iter().find(|it| matches!(self.symbols[it.id].kind, PropertyKind::WithEvents(_)))
    }

    fn handled_event(&mut self, item: &ast::HandlesItem, source: &Type) -> Option<EventRef> {
        let (scope, name) = (self.frame.scope, &item.event);
        let mistake = match self.lookup().base_member(scope, source, &name.name, &[]) {
            Ok(Found::Event(event)) => return Some(event),
            Err(failure @ (Failure::Reported | Failure::UnsupportedMember(_))) => {
                self.lookup().explain(scope, failure, Sought::Member(source), name)?
            }
            _ => Diagnostic::vb(
                30590,
                name.span,
                format!("`{}` has no event `{}`", self.symbols.display(source), name.name),
            ),
        };
        self.report(mistake);
        None
    }
}
