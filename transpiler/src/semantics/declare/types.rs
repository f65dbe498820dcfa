//! Declares namespaces and the names of types, and merges the parts of partial types.

use super::members::written_access;
use super::{Declarer, MemberSyntax};
use crate::semantics::library::Mentions;
use crate::semantics::lookup::Scope;
use crate::semantics::symbols::{
    Access, Member, Origin, Symbols, TypeDef, TypeId, TypeKind, TypeParam,
};
use crate::semantics::types::{Primitive, Type};
use crate::source::{Span, TriviaLine};
use crate::syntax::ast::{self, ModifierKind};

/// What the three kinds of type declaration have in common.
pub(super) struct Heading<'a> {
    name: &'a ast::Identifier,
    kind: TypeKind,
    pub type_parameters: &'a [ast::TypeParameter],
    pub members: &'a [ast::Member],
    closing: &'a [TriviaLine],
}

impl<'a> Heading<'a> {
    pub fn of(syntax: &'a ast::Member) -> Option<Heading<'a>> {
        let bare =
            |name, kind| Heading { name, kind, type_parameters: &[], members: &[], closing: &[] };
        match &syntax.kind {
            ast::MemberKind::Type(ty) => Some(Heading {
                name: &ty.name,
                kind: match ty.keyword {
                    ast::TypeKeyword::Class => TypeKind::Class,
                    ast::TypeKeyword::Structure => TypeKind::Structure,
                    ast::TypeKeyword::Interface => TypeKind::Interface,
                    ast::TypeKeyword::Module => TypeKind::Module,
                },
                type_parameters: &ty.type_parameters,
                members: &ty.members,
                closing: &ty.closing,
            }),
            ast::MemberKind::Enum(ty) => Some(Heading {
                closing: &ty.closing,
                ..bare(&ty.name, TypeKind::Enum(Primitive::Integer))
            }),
            ast::MemberKind::Delegate(ty) => Some(Heading {
                type_parameters: &ty.signature.type_parameters,
                ..bare(&ty.name, TypeKind::Delegate)
            }),
            _ => None,
        }
    }
}

impl<'a> Declarer<'a, '_> {
    pub(super) fn collect_types(
        &mut self,
        scope: Scope,
        members: &'a [ast::Member],
        origin: &Origin,
    ) {
        for syntax in members {
            if let ast::MemberKind::Namespace(block) = &syntax.kind {
                let outer = if block.name.is_global { Symbols::GLOBAL } else { scope.namespace };
                let names = block.name.segments.iter().map(|segment| &segment.identifier.name);
                let namespace =
                    names.fold(outer, |outer, name| self.symbols.namespace(outer, name));
                self.collect_types(Scope { namespace, ..scope }, &block.members, origin);
            } else if let Some(heading) = Heading::of(syntax) {
                let earlier = self.earlier_part(scope, syntax, &heading);
                let id = earlier.unwrap_or_else(|| self.add_type(scope, &heading, origin));
                let scope = Scope { ty: Some(id), ..scope };
                self.add_part(id, MemberSyntax { syntax, scope }, &heading);
                self.collect_types(scope, heading.members, origin);
            }
        }
    }

    /// The type that this declaration continues. Either it or an earlier part says `Partial`.
    fn earlier_part(
        &self,
        scope: Scope,
        syntax: &ast::Member,
        heading: &Heading,
    ) -> Option<TypeId> {
        let name = &heading.name.name;
        let namesakes: Vec<TypeId> = match scope.ty {
            Some(container) => {
                let members = self.symbols.members_named(container, name).iter();
                members
                    .filter_map(|each| if let Member::Type(id) = each { Some(*id) } else { None })
                    .collect()
            }
            None => self.symbols[scope.namespace].types.get(name)?.clone(),
        };
        let is_partial = |part: &ast::Member| {
            matches!(part.kind, ast::MemberKind::Type(_))
                && part.modifiers.has(ModifierKind::Partial)
        };
        namesakes.into_iter().find(|&id| {
            let def = &self.symbols[id];
            def.kind == heading.kind
                && def.type_params.len() == heading.type_parameters.len()
                && self.types.get(&id).is_some_and(|parts| {
                    is_partial(syntax) || parts.iter().any(|part| is_partial(part.syntax))
                })
        })
    }

    fn add_type(&mut self, scope: Scope, heading: &Heading, origin: &Origin) -> TypeId {
        let ast::Identifier { name, span, .. } = heading.name;
        let def = TypeDef {
            access: if scope.ty.is_some() { Access::Public } else { Access::Friend },
            container: scope.ty,
            type_params: self.add_type_params(heading.type_parameters),
            ..TypeDef::new(name.clone(), *span, heading.kind, origin.clone(), scope.namespace)
        };
        self.symbols.add_type(def)
    }

    fn add_part(&mut self, id: TypeId, part: MemberSyntax<'a>, heading: &Heading) {
        let (def, modifiers) = (&mut self.symbols[id], &part.syntax.modifiers);
        def.access = written_access(modifiers).unwrap_or(def.access);
        def.is_must_inherit |= modifiers.has(ModifierKind::MustInherit);
        def.is_not_inheritable |= modifiers.has(ModifierKind::NotInheritable);
        def.shadows |= modifiers.has(ModifierKind::Shadows);
        def.trivia.leading.extend_from_slice(&part.syntax.trivia.leading);
        def.trivia.trailing.extend_from_slice(&part.syntax.trivia.trailing);
        def.closing_trivia.leading.extend_from_slice(heading.closing);
        self.types.entry(id).or_default().push(part);
    }

    /// Declares, without members, the types of .NET that are mentioned and that the library lacks.
    pub(super) fn add_unsupported_types(&mut self, mentions: &Mentions) {
        for ty in mentions.dotnet_types() {
            let full_name = format!("{}.{}", ty.namespace, ty.name);
            if self.symbols.library_def(&full_name, ty.arity).is_some() {
                continue;
            }
            let param = TypeParam::unconstrained("T".into(), Span::default());
            let params = std::iter::repeat_n(param, ty.arity);
            let type_params = params.map(|param| self.symbols.add_type_param(param)).collect();
            let origin = Origin::library("");
            let namespace = self.dotted_namespace(ty.namespace);
            self.symbols.add_type(TypeDef {
                type_params,
                base: (full_name != "System.Object").then_some(Type::Object),
                is_not_inheritable: true,
                is_unsupported: true,
                ..TypeDef::new(ty.name.into(), Span::default(), TypeKind::Class, origin, namespace)
            });
        }
    }
}
