//! Declares events, with the accessors, field and delegate type that they imply.

use super::fields::implicit_accessor;
use super::members::Site;
use super::{Declarer, Target};
use crate::semantics::lookup::{Found, Scope};
use crate::semantics::symbols::{
    Access, Event, EventId, Member, MemberInfo, Method, MethodId, MethodKind, Param, TypeDef,
    TypeKind,
};
use crate::semantics::types::Type;
use crate::syntax::ast::{self, AccessorKind};

impl<'a> Declarer<'a, '_> {
    pub(super) fn event(&mut self, site: Site<'a>, syntax: &'a ast::Event) {
        let (scope, ast::Identifier { name, span, .. }) = (site.scope, &syntax.name);
        let attributes = self.attributes(scope, &site.syntax.attributes, Target::Event, *span);
        let mut info = self.member_info(site, name.clone(), *span, &attributes);
        let mut ty = match (&syntax.signature.return_type, syntax.implements.first()) {
            (Some(written), _) => self.resolve(scope, written),
            (None, Some(item)) => self.implemented_delegate(scope, item),
            (None, None) => self.add_handler_type(scope, &info, &syntax.signature),
        };
        info.is_unsupported |= self.lacks_types(&mut [], &mut ty);

        let id = self.symbols.next_event_id();
        let add = self.handler_accessor(site, &info, MethodKind::AddHandler(id), &ty);
        let remove = self.handler_accessor(site, &info, MethodKind::RemoveHandler(id), &ty);
        let is_abstract = self.is_library || self.symbols[site.owner].kind == TypeKind::Interface;
        let field = (syntax.accessors.is_none() && !is_abstract)
            .then(|| self.backing_field(&info, &format!("{name}Event"), ty.clone()));
        let (raise, implements) = Default::default();
        self.symbols.add_event(Event { info, ty, add, remove, raise, field, implements });
        self.note_member(Member::Event(id), site);
        for accessor in syntax.accessors.iter().flatten() {
            self.custom_accessor(site, id, accessor);
        }
    }

    /// What is wrong with the clause is reported when it is linked.
    fn implemented_delegate(&self, scope: Scope, item: &ast::ImplementsItem) -> Type {
        let interface = self.resolve_quietly(scope, &item.interface);
        match self.lookup().member(scope, &interface, &item.member.name, &[]) {
            Ok(Found::Event(event)) => self.symbols.event_type(&event),
            _ => Type::Error,
        }
    }

    /// The nested `EEventHandler` of `Event E(...)`.
    fn add_handler_type(
        &mut self,
        scope: Scope,
        event: &MemberInfo,
        signature: &'a ast::Signature,
    ) -> Type {
        let name = format!("{}EventHandler", event.name).as_str().into();
        let origin = self.symbols[event.owner].origin.clone();
        let def = self.symbols.add_type(TypeDef {
            access: event.access,
            container: Some(event.owner),
            base: Some(self.symbols.library_type("System.MulticastDelegate", Vec::new())),
            shadows: event.shadows,
            ..TypeDef::new(name, event.span, TypeKind::Delegate, origin, scope.namespace)
        });
        self.add_invoke(Scope { ty: Some(def), ..scope }, signature, None);
        self.symbols.self_type(def)
    }

    fn handler_accessor(
        &mut self,
        site: Site,
        event: &MemberInfo,
        kind: MethodKind,
        ty: &Type,
    ) -> MethodId {
        let params = vec![Param::new("value".into(), event.span, ty.clone())];
        let accessor = Method::new(implicit_accessor(event), kind, params, Type::Void);
        self.symbols.add_method(Method { virtuality: self.virtuality(site), ..accessor })
    }

    fn custom_accessor(&mut self, site: Site<'a>, id: EventId, syntax: &'a ast::Accessor) {
        let event = &self.symbols[id];
        let method = match syntax.kind {
            AccessorKind::AddHandler => event.add,
            AccessorKind::RemoveHandler => event.remove,
            AccessorKind::RaiseEvent => self.raiser(id),
            AccessorKind::Get | AccessorKind::Set => return,
        };
        if self.symbols[method].info.is_implicit {
            self.symbols[method].params = self.parameters(site.scope, &syntax.parameters);
            self.note_accessor(site, method, syntax);
        }
    }

    /// The event's `RaiseEvent` accessor, added now if it has none.
    fn raiser(&mut self, id: EventId) -> MethodId {
        if let Some(existing) = self.symbols[id].raise {
            return existing;
        }
        let plain = implicit_accessor(&self.symbols[id].info);
        let info = MemberInfo { access: Access::Private, ..plain };
        let raiser = Method::new(info, MethodKind::RaiseEvent(id), Vec::new(), Type::Void);
        let raiser = self.symbols.add_method(raiser);
        *self.symbols[id].raise.insert(raiser)
    }
}
