//! Declares variables, constants and the members of enums.

use super::members::{Site, written_access};
use super::{ConstantSyntax, ConstantValue, Declarer, InitializerSyntax, Target};
use crate::semantics::lookup::Scope;
use crate::semantics::symbols::{Access, Field, FieldId, FieldKind, Member, MemberInfo, TypeKind};
use crate::semantics::types::Type;
use crate::source::{Name, Trivia};
use crate::syntax::ast::{self, ModifierKind};

impl<'a> Declarer<'a, '_> {
    pub(super) fn fields(&mut self, site: Site<'a>, declarators: &'a [ast::Declarator]) {
        let (scope, syntax) = (site.scope, site.syntax);
        let attributes = self.attributes(scope, &syntax.attributes, Target::Field, syntax.span);
        let in_structure = self.symbols[site.owner].kind == TypeKind::Structure;
        let default_access = if in_structure { Access::Public } else { Access::Private };
        let access = written_access(&syntax.modifiers).unwrap_or(default_access);
        let mut trivia = syntax.trivia.clone();
        for declarator in declarators {
            let written = declarator.ty.as_ref().or(as_new_type(declarator.initializer.as_ref()));
            let declared = written.map(|ty| self.resolve(scope, ty));
            for variable in &declarator.names {
                let ast::Identifier { name, span, .. } = &variable.identifier;
                let plain = self.member_info(site, name.clone(), *span, &attributes);
                let mut info = MemberInfo { access, trivia: std::mem::take(&mut trivia), ..plain };
                let mut ty = self.variable_type(variable, declared.clone());
                info.is_unsupported |= self.lacks_types(&mut [], &mut ty);
                let is_thread_static = attributes.has("ThreadStatic") && info.is_shared;
                let field = Field { info, kind: FieldKind::Variable, ty, is_thread_static };
                self.variable(site, field, variable, declarator.initializer.as_ref());
            }
        }
    }

    fn variable(
        &mut self,
        site: Site<'a>,
        field: Field,
        variable: &'a ast::VariableName,
        initializer: Option<&'a ast::Initializer>,
    ) {
        if site.has(ModifierKind::Const) {
            let value = match initializer {
                Some(ast::Initializer::Value(value)) => ConstantValue::Written(value),
                Some(ast::Initializer::AsNew(_)) | None => ConstantValue::Missing,
            };
            let id = self.add_constant(site.scope, field.info, field.ty, value);
            return self.note_member(Member::Field(id), site);
        }
        let target = if site.has(ModifierKind::WithEvents) {
            Member::Property(self.with_events(field.info, field.ty))
        } else if site.has(ModifierKind::ReadOnly) {
            Member::Field(self.symbols.add_field(Field { kind: FieldKind::ReadOnly, ..field }))
        } else {
            Member::Field(self.symbols.add_field(field))
        };
        self.note_member(target, site);
        self.note_initializer(site.scope, target, initializer, &variable.bounds);
    }

    pub(super) fn note_initializer(
        &mut self,
        scope: Scope,
        target: Member,
        initializer: Option<&'a ast::Initializer>,
        bounds: &'a [ast::ArrayBound],
    ) {
        if !self.is_library && (initializer.is_some() || !bounds.is_empty()) {
            let span = self.symbols.span(target);
            let syntax = InitializerSyntax { target, scope, initializer, bounds, span };
            self.declarations.initializers.push(syntax);
        }
    }

    pub(super) fn enum_members(&mut self, site: Site<'a>, syntax: &'a ast::Enum) {
        let mut implied = ConstantValue::Zero;
        for member in &syntax.members {
            let ast::Identifier { name, span, .. } = &member.name;
            let attributes = self.attributes(site.scope, &member.attributes, Target::Field, *span);
            let info = MemberInfo {
                trivia: member.trivia.clone(),
                is_shared: true,
                is_unsupported: attributes.has("Unsupported"),
                ..MemberInfo::new(name.clone(), *span, site.owner)
            };
            let value = member.value.as_ref().map_or(implied, ConstantValue::Written);
            let ty = self.symbols.self_type(site.owner);
            implied = ConstantValue::After(self.add_constant(site.scope, info, ty, value));
        }
    }

    fn add_constant(
        &mut self,
        scope: Scope,
        info: MemberInfo,
        ty: Type,
        value: ConstantValue<'a>,
    ) -> FieldId {
        let kind = FieldKind::Constant(None);
        let id = self.symbols.add_field(Field { info, kind, ty, is_thread_static: false });
        self.declarations.constants.insert(id, ConstantSyntax { scope, value });
        id
    }

    /// The private variable behind an auto property or an event.
    pub(super) fn backing_field(&mut self, member: &MemberInfo, name: &str, ty: Type) -> FieldId {
        let info = MemberInfo {
            access: Access::Private,
            is_shared: member.is_shared,
            shadows: member.shadows,
            is_implicit: true,
            ..MemberInfo::new(Name::new(name), member.span, member.owner)
        };
        let kind = FieldKind::Variable;
        self.symbols.add_field(Field { info, kind, ty, is_thread_static: false })
    }
}

/// The information of an accessor that the user did not write.
pub(super) fn implicit_accessor(member: &MemberInfo) -> MemberInfo {
    MemberInfo { trivia: Trivia::default(), is_implicit: true, ..member.clone() }
}

/// The `T` of `As New T`.
pub(super) fn as_new_type(initializer: Option<&ast::Initializer>) -> Option<&ast::Type> {
    match initializer? {
        ast::Initializer::AsNew(ast::Expr { kind: ast::ExprKind::NewObject(new), .. }) => {
            Some(&new.ty)
        }
        _ => None,
    }
}
