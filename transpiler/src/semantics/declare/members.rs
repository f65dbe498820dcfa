//! Walks the members of each type, and reads what all kinds of member have in common.

use super::attributes::Attributes;
use super::{BodySyntax, Declarer, DefaultSyntax, MemberSyntax, Target};
use crate::semantics::lookup::Scope;
use crate::semantics::symbols::{
    Access, Member, MemberInfo, Method, MethodKind, Param, TypeId, TypeKind, Virtuality,
};
use crate::semantics::types::Type;
use crate::source::{Name, Span};
use crate::syntax::ast::{self, ModifierKind};

/// A member's declaration and where it stands.
#[derive(Clone, Copy)]
pub(super) struct Site<'a> {
    pub owner: TypeId,
    pub scope: Scope,
    pub syntax: &'a ast::Member,
}

impl Site<'_> {
    pub fn has(self, modifier: ModifierKind) -> bool {
        self.syntax.modifiers.has(modifier)
    }
}

impl<'a> Declarer<'a, '_> {
    pub(super) fn declare_members(&mut self) {
        let mut types = self.parts();
        // An event may take its delegate type from the interface event that it implements.
        types.sort_by_key(|(id, _)| self.symbols[*id].kind != TypeKind::Interface);
        for (owner, parts) in types {
            let mut partial_methods = Vec::new();
            for MemberSyntax { syntax, scope } in parts {
                self.declare_part(Site { owner, scope, syntax }, &mut partial_methods);
            }
            for (site, method) in partial_methods {
                self.partial_method(site, method);
            }
            self.add_default_constructor(owner);
        }
    }

    fn declare_part(
        &mut self,
        part: Site<'a>,
        partial_methods: &mut Vec<(Site<'a>, &'a ast::Method)>,
    ) {
        let members = match &part.syntax.kind {
            ast::MemberKind::Type(ty) => &ty.members,
            ast::MemberKind::Enum(ty) => return self.enum_members(part, ty),
            ast::MemberKind::Delegate(ty) => return self.delegate_invoke(part, ty),
            _ => return,
        };
        for syntax in members {
            let site = Site { syntax, ..part };
            match &syntax.kind {
                ast::MemberKind::Method(method) if site.has(ModifierKind::Partial) => {
                    partial_methods.push((site, method));
                }
                ast::MemberKind::Method(method) => self.method(site, method, MethodKind::Ordinary),
                ast::MemberKind::Constructor(constructor) => self.constructor(site, constructor),
                ast::MemberKind::Operator(operator) => self.operator(site, operator),
                ast::MemberKind::Declare(declare) => self.external_method(site, declare),
                ast::MemberKind::Fields(declarators) => self.fields(site, declarators),
                ast::MemberKind::Property(property) => self.property(site, property),
                ast::MemberKind::Event(event) => self.event(site, event),
                ast::MemberKind::Namespace(_)
                | ast::MemberKind::Type(_)
                | ast::MemberKind::Enum(_)
                | ast::MemberKind::Delegate(_) => {}
            }
        }
    }

    fn add_default_constructor(&mut self, owner: TypeId) {
        let def = &self.symbols[owner];
        let constructors = self.symbols.methods_named(&self.symbols.self_type(owner), "New");
        let has_one = constructors.iter().any(|each| self.symbols.is_instance_constructor(each.id));
        if self.is_library || def.kind != TypeKind::Class || has_one {
            return;
        }
        let info = MemberInfo {
            access: if def.is_must_inherit { Access::Protected } else { Access::Public },
            is_implicit: true,
            ..MemberInfo::new("New".into(), def.span, owner)
        };
        let constructor = Method::new(info, MethodKind::Constructor, Vec::new(), Type::Void);
        let method = self.symbols.add_method(constructor);
        let scope = self.types[&owner][0].scope.in_method(method);
        self.declarations.bodies.push(BodySyntax { method, scope, block: None });
    }

    pub(super) fn member_info(
        &self,
        site: Site,
        name: Name,
        span: Span,
        attributes: &Attributes,
    ) -> MemberInfo {
        let in_module = self.symbols[site.owner].kind == TypeKind::Module;
        let overloads = site.has(ModifierKind::Overloads) || site.has(ModifierKind::Overrides);
        MemberInfo {
            trivia: site.syntax.trivia.clone(),
            access: written_access(&site.syntax.modifiers).unwrap_or(Access::Public),
            is_shared: in_module || site.has(ModifierKind::Shared) || site.has(ModifierKind::Const),
            // .NET's own members all hide by signature.
            overloads: overloads || (self.is_library && !site.has(ModifierKind::Shadows)),
            shadows: site.has(ModifierKind::Shadows),
            rust_name: attributes.text("Rust").map(str::to_owned),
            is_unsupported: attributes.has("Unsupported"),
            ..MemberInfo::new(name, span, site.owner)
        }
    }

    pub(super) fn virtuality(&self, site: Site) -> Virtuality {
        let in_interface = self.symbols[site.owner].kind == TypeKind::Interface;
        let stays_open =
            site.has(ModifierKind::Overrides) && !site.has(ModifierKind::NotOverridable);
        if in_interface || site.has(ModifierKind::MustOverride) {
            Virtuality::MustOverride
        } else if stays_open || site.has(ModifierKind::Overridable) {
            Virtuality::Overridable
        } else {
            Virtuality::Final
        }
    }

    pub(super) fn parameters(&mut self, scope: Scope, written: &'a [ast::Parameter]) -> Vec<Param> {
        let declare = |syntax: &'a ast::Parameter| {
            let declared = syntax.ty.as_ref().map(|ty| self.resolve(scope, ty));
            let ty = self.variable_type(&syntax.name, declared);
            let ast::Identifier { name, span, .. } = &syntax.name.identifier;
            let attributes = self.attributes(scope, &syntax.attributes, Target::Parameter, *span);
            Param {
                is_by_ref: syntax.modifiers.has(ModifierKind::ByRef),
                is_param_array: syntax.modifiers.has(ModifierKind::ParamArray),
                is_optional: syntax.modifiers.has(ModifierKind::Optional),
                caller_info: attributes.caller_info(written),
                ..Param::new(name.clone(), *span, ty)
            }
        };
        written.iter().map(declare).collect()
    }

    pub(super) fn note_defaults(
        &mut self,
        member: Member,
        scope: Scope,
        written: &'a [ast::Parameter],
    ) {
        for (position, parameter) in written.iter().enumerate() {
            if let Some(value) = &parameter.default {
                self.declarations
                    .defaults
                    .insert((member, position), DefaultSyntax { scope, value });
            }
        }
    }

    pub(super) fn note_member(&mut self, member: Member, site: Site<'a>) {
        self.members.insert(member, MemberSyntax { syntax: site.syntax, scope: site.scope });
    }

    /// Whether a library member's signature has a type that the runtime lacks, which makes the
    /// member unsupported. A type that cannot even be named becomes one of those.
    pub(super) fn lacks_types(&self, params: &mut [Param], result: &mut Type) -> bool {
        if !self.is_library {
            return false;
        }
        let symbols = &*self.symbols;
        let is_lacking = |ty: &Type| ty.as_named().is_some_and(|it| symbols[it.def].is_unsupported);
        let mut lacks_any = false;
        for ty in params.iter_mut().map(|param| &mut param.ty).chain([result]) {
            if ty.is_error() {
                *ty = symbols.library_type("System.TypedReference", Vec::new());
            }
            lacks_any |= ty.mentions(&is_lacking);
        }
        lacks_any
    }
}

pub fn written_access(modifiers: &ast::Modifiers) -> Option<Access> {
    use ModifierKind::{Friend, Private, Protected, Public};
    Some(match [Public, Private, Protected, Friend].map(|kind| modifiers.has(kind)) {
        [true, ..] => Access::Public,
        [_, true, true, _] => Access::PrivateProtected,
        [_, true, ..] => Access::Private,
        [.., true, true] => Access::ProtectedFriend,
        [.., true, _] => Access::Protected,
        [.., true] => Access::Friend,
        _ => return None,
    })
}
