//! The parts of a declaration's first line.

use super::Printer;
use super::names::{after_dot, escape};
use crate::semantics::constant::Constant;
use crate::semantics::symbols::{
    Access, MemberInfo, Method, Param, TypeKind, TypeParamId, Variance, Virtuality,
};
use crate::semantics::types::Type;

pub fn access(access: Access) -> &'static str {
    match access {
        Access::Private => "Private ",
        Access::PrivateProtected => "Private Protected ",
        Access::Protected => "Protected ",
        Access::Friend => "Friend ",
        Access::ProtectedFriend => "Protected Friend ",
        Access::Public => "Public ",
    }
}

/// `word` and a space, or nothing.
pub fn word_if(is_wanted: bool, word: &str) -> String {
    if is_wanted { format!("{word} ") } else { String::new() }
}

impl Printer<'_> {
    pub(super) fn is_in(&self, kind: TypeKind) -> bool {
        self.owner.is_some_and(|owner| self.symbols[owner].kind == kind)
    }

    /// Access and `Shadows`. A member of an interface has no access of its own.
    pub(super) fn visibility(&self, level: Access, shadows: bool) -> String {
        let level = if self.is_in(TypeKind::Interface) { "" } else { access(level) };
        level.to_owned() + &word_if(shadows, "Shadows")
    }

    pub(super) fn modifiers(&self, info: &MemberInfo) -> String {
        let is_shared = info.is_shared && !self.is_in(TypeKind::Module);
        self.visibility(info.access, info.shadows) + &word_if(is_shared, "Shared")
    }

    /// Of a method, or of a property by one of its accessors.
    pub(super) fn overriding(&self, info: &MemberInfo, method: &Method) -> String {
        let overrides = method.overrides.is_some();
        let is_open = self.is_in(TypeKind::Class) && !self.symbols[info.owner].is_not_inheritable;
        let virtuality = match method.virtuality {
            Virtuality::MustOverride if is_open => "MustOverride ",
            Virtuality::Overridable if is_open && !overrides => "Overridable ",
            Virtuality::Final if is_open && overrides => "NotOverridable ",
            _ => "",
        };
        let hiding = if overrides { "Overrides" } else { "Overloads" };
        virtuality.to_owned() + &word_if(overrides || info.overloads, hiding)
    }

    pub(super) fn type_parameters(&self, params: &[TypeParamId]) -> String {
        let params: Vec<String> = params.iter().map(|&id| self.type_parameter(id)).collect();
        if params.is_empty() { String::new() } else { format!("(Of {})", params.join(", ")) }
    }

    fn type_parameter(&self, id: TypeParamId) -> String {
        let param = &self.symbols[id];
        let variance = match param.variance {
            Variance::Invariant => "",
            Variance::In => "In ",
            Variance::Out => "Out ",
        };
        let mut constraints: Vec<String> = param.constraints.iter().map(|ty| self.ty(ty)).collect();
        constraints.extend(param.must_be_class.then(|| "Class".to_owned()));
        constraints.extend(param.must_be_structure.then(|| "Structure".to_owned()));
        constraints.extend(param.must_have_constructor.then(|| "New".to_owned()));
        let name = format!("{variance}{}", escape(&param.name));
        match &constraints[..] {
            [] => name,
            [only] => format!("{name} As {only}"),
            several => format!("{name} As {{{}}}", several.join(", ")),
        }
    }

    /// Type parameters, parameters and result.
    pub(super) fn signature(&self, method: &Method) -> String {
        let (generic, params) =
            (self.type_parameters(&method.type_params), self.parameters(&method.params));
        format!("{generic}({params}){}", self.as_clause(&method.return_type))
    }

    pub(super) fn parameters(&self, params: &[Param]) -> String {
        params.iter().map(|param| self.parameter(param)).collect::<Vec<_>>().join(", ")
    }

    fn parameter(&self, param: &Param) -> String {
        let modifiers = word_if(param.is_optional, "Optional")
            + &word_if(param.is_by_ref, "ByRef")
            + &word_if(param.is_param_array, "ParamArray");
        let default = match &param.default {
            Some(default) if default.value != Constant::Nothing => {
                format!(" = {}", self.literal(&default.value, &default.ty).text)
            }
            _ if param.is_optional => " = Nothing".to_owned(),
            _ => String::new(),
        };
        format!("{modifiers}{} As {}{default}", escape(&param.name), self.ty(&param.ty))
    }

    pub(super) fn as_clause(&self, ty: &Type) -> String {
        if *ty == Type::Void { String::new() } else { format!(" As {}", self.ty(ty)) }
    }

    pub(super) fn implements<'m>(
        &self,
        members: impl Iterator<Item = (&'m Type, &'m MemberInfo)>,
    ) -> String {
        let spell = |(owner, info): (&Type, &MemberInfo)| {
            format!("{}.{}", self.ty(owner), after_dot(&info.name))
        };
        let members: Vec<String> = members.map(spell).collect();
        if members.is_empty() {
            String::new()
        } else {
            format!(" Implements {}", members.join(", "))
        }
    }
}
