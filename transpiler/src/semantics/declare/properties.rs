//! Declares properties and `WithEvents` variables, with their accessors and backing fields.

use super::fields::{as_new_type, implicit_accessor};
use super::members::{Site, written_access};
use super::methods::flavor;
use super::{Declarer, Target};
use crate::semantics::symbols::{
    Member, MemberInfo, Method, MethodId, MethodKind, Param, Property, PropertyId, PropertyKind,
    Virtuality,
};
use crate::semantics::types::Type;
use crate::syntax::ast::{self, AccessorKind, ModifierKind};

impl<'a> Declarer<'a, '_> {
    pub(super) fn property(&mut self, site: Site<'a>, syntax: &'a ast::Property) {
        let (scope, ast::Identifier { name, span, .. }) = (site.scope, &syntax.name);
        let attributes = self.attributes(scope, &site.syntax.attributes, Target::Property, *span);
        let mut info = self.member_info(site, name.clone(), *span, &attributes);
        let mut params = self.parameters(scope, &syntax.signature.parameters);
        let mut ty = match as_new_type(syntax.initializer.as_ref()) {
            Some(created) => self.resolve(scope, created),
            None => self.result(scope, &syntax.name, &syntax.signature),
        };
        info.is_unsupported |= self.lacks_types(&mut params, &mut ty);
        let is_abstract = self.is_library || self.virtuality(site) == Virtuality::MustOverride;
        let kind = match syntax.accessors {
            None if !is_abstract => {
                PropertyKind::Auto(self.backing_field(&info, &format!("_{name}"), ty.clone()))
            }
            _ => PropertyKind::Explicit,
        };
        let id = self.add_property(info, kind, params, ty);
        self.note_member(Member::Property(id), site);
        self.note_defaults(Member::Property(id), scope, &syntax.signature.parameters);
        if matches!(kind, PropertyKind::Auto(_)) {
            self.note_initializer(scope, Member::Property(id), syntax.initializer.as_ref(), &[]);
        }
        if site.has(ModifierKind::Default) {
            self.symbols[site.owner].default_property.get_or_insert_with(|| name.clone());
        }
        self.property_accessors(site, id, syntax);
    }

    pub(super) fn with_events(&mut self, info: MemberInfo, ty: Type) -> PropertyId {
        let field = self.backing_field(&info, &format!("_{}", info.name), ty.clone());
        let id = self.add_property(info, PropertyKind::WithEvents(field), Vec::new(), ty);
        self.add_getter(id);
        self.add_setter(id);
        id
    }

    fn add_property(
        &mut self,
        info: MemberInfo,
        kind: PropertyKind,
        params: Vec<Param>,
        ty: Type,
    ) -> PropertyId {
        let (getter, setter, overrides, implements) = Default::default();
        let property = Property { info, kind, ty, params, getter, setter, overrides, implements };
        self.symbols.add_property(property)
    }

    fn property_accessors(&mut self, site: Site<'a>, id: PropertyId, syntax: &'a ast::Property) {
        match &syntax.accessors {
            Some(written) => written.iter().for_each(|each| self.written_accessor(site, id, each)),
            None => {
                if !site.has(ModifierKind::WriteOnly) {
                    self.add_getter(id);
                }
                if !site.has(ModifierKind::ReadOnly) {
                    self.add_setter(id);
                }
            }
        }
        let (getter, setter) = (self.symbols[id].getter, self.symbols[id].setter);
        for accessor in getter.into_iter().chain(setter) {
            self.symbols[accessor].virtuality = self.virtuality(site);
            self.note_defaults(Member::Method(accessor), site.scope, &syntax.signature.parameters);
        }
        if let Some(getter) = getter {
            self.symbols[getter].flavor = flavor(&site.syntax.modifiers);
        }
    }

    fn written_accessor(&mut self, site: Site<'a>, id: PropertyId, syntax: &'a ast::Accessor) {
        let method = match syntax.kind {
            AccessorKind::Get if self.symbols[id].getter.is_none() => self.add_getter(id),
            AccessorKind::Set if self.symbols[id].setter.is_none() => self.add_setter(id),
            _ => return,
        };
        let written = self.parameters(site.scope, &syntax.parameters).into_iter().next();
        if let (AccessorKind::Set, Some(written)) = (syntax.kind, written)
            && let Some(value) = self.symbols[method].params.last_mut()
        {
            *value = Param::new(written.name, written.span, written.ty);
        }
        self.note_accessor(site, method, syntax);
    }

    /// Gives an accessor what the user wrote for it, apart from parameters.
    pub(super) fn note_accessor(
        &mut self,
        site: Site<'a>,
        method: MethodId,
        syntax: &'a ast::Accessor,
    ) {
        self.attributes(site.scope, &syntax.attributes, Target::Method, syntax.span);
        let info = &mut self.symbols[method].info;
        info.access = written_access(&syntax.modifiers).unwrap_or(info.access);
        (info.span, info.trivia, info.is_implicit) = (syntax.span, syntax.trivia.clone(), false);
        self.note_body(site.scope, method, Some(&syntax.body));
    }

    fn add_getter(&mut self, id: PropertyId) -> MethodId {
        let Property { info, params, ty, .. } = &self.symbols[id];
        let (info, kind) = (implicit_accessor(info), MethodKind::Getter(id));
        let getter = self.symbols.add_method(Method::new(info, kind, params.clone(), ty.clone()));
        *self.symbols[id].getter.insert(getter)
    }

    fn add_setter(&mut self, id: PropertyId) -> MethodId {
        let Property { info, params, ty, .. } = &self.symbols[id];
        let mut params = params.clone();
        params.push(Param::new("Value".into(), info.span, ty.clone()));
        let (info, kind) = (implicit_accessor(info), MethodKind::Setter(id));
        let setter = self.symbols.add_method(Method::new(info, kind, params, Type::Void));
        *self.symbols[id].setter.insert(setter)
    }
}
