//! Puts a failed lookup into words.

use super::members::lacks;
use super::{Ambiguity, Failure, Lookup, Scope};
use crate::semantics::symbols::{Member, MemberInfo, NamespaceId, TypeId};
use crate::semantics::types::Type;
use crate::source::{Code, Diagnostic, Name, OwnCode, Span};
use crate::syntax::ast;

/// What was being looked for.
#[derive(Clone, Copy)]
pub enum Sought<'a> {
    /// A simple name in an expression; with the locals in scope, to suggest.
    Name(&'a [Name]),
    InNamespace(NamespaceId),
    Member(&'a Type),
    Type,
}

impl Lookup<'_> {
    /// `None` if the mistake has been reported already.
    pub fn explain(
        self,
        scope: Scope,
        failure: Failure,
        sought: Sought,
        identifier: &ast::Identifier,
    ) -> Option<Diagnostic> {
        let (name, span) = (&identifier.name, identifier.span);
        Some(match failure {
            _ if name.as_str().is_empty() => return None,
            Failure::Reported => return None,
            Failure::NotFound => self.not_found(scope, sought, name, span),
            Failure::WrongArity { expected, written } => wrong_arity(name, expected, written, span),
            Failure::Inaccessible(member) => self.inaccessible(member, span),
            Failure::Ambiguous(ambiguity, places) => ambiguous(name, ambiguity, &places, span),
            Failure::UnsupportedType(def) => self.unsupported_type(def, span),
            Failure::UnsupportedMember(def) => self.lacking_member(def, name, span),
        })
    }

    /// For the use of a member that the library declares but does not implement.
    pub fn unsupported_member(self, member: Member, span: Span) -> Diagnostic {
        let symbols = self.symbols;
        let (Some(owner), name) = (symbols.owner(member), symbols.name(member)) else {
            return Diagnostic::unsupported(span, &format!("`{}`", symbols.name(member)));
        };
        let mut diagnostic = self.lacking_member(owner, name, span);
        let params = symbols.params(member);
        if !params.is_empty() && symbols.members_named(owner, name).len() > 1 {
            let types: Vec<Type> = params.iter().map(|param| param.ty.clone()).collect();
            let (owner, types) = (&symbols[owner].name, symbols.display_list(&types));
            diagnostic.title = format!("the overload `{owner}.{name}({types})` is not supported");
        }
        diagnostic
    }

    pub fn unsupported_type(self, def: TypeId, span: Span) -> Diagnostic {
        let def = &self.symbols[def];
        let namespace = self.symbols.namespace_name(def.namespace);
        let title = format!("the type `{namespace}.{}` is not supported", def.name);
        Diagnostic::error(Code::Own(OwnCode::UnsupportedType), span, title)
    }

    pub fn lacking_member(self, owner: TypeId, name: &Name, span: Span) -> Diagnostic {
        let title = format!("`{}.{name}` is not supported", self.symbols[owner].name);
        Diagnostic::error(Code::Own(OwnCode::UnsupportedMember), span, title)
    }

    pub fn no_setter(self, property: &MemberInfo, span: Span) -> Diagnostic {
        let (owner, name) = (property.owner, &property.name);
        if lacks(self.symbols, owner, &Name::from(format!("set_{name}").as_str())) {
            let what = format!("assigning to `{}.{name}`", self.symbols[owner].name);
            return Diagnostic::unsupported(span, &what);
        }
        Diagnostic::vb(30526, span, format!("`{name}` is `ReadOnly`"))
    }

    fn not_found(self, scope: Scope, sought: Sought, name: &Name, span: Span) -> Diagnostic {
        let symbols = self.symbols;
        let (code, title) = match sought {
            Sought::Name(_) | Sought::Type if name.is("My") => {
                return Diagnostic::unsupported(span, "the `My` namespace");
            }
            Sought::Name(_) => (30451, format!("`{name}` is not declared")),
            Sought::Type => (30002, format!("the type `{name}` is not defined")),
            Sought::InNamespace(id) => {
                let namespace = symbols.namespace_name(id);
                let namespace = if namespace.is_empty() { "Global" } else { &namespace };
                (30456, format!("`{name}` is not a member of `{namespace}`"))
            }
            Sought::Member(ty) => {
                let is_async_call = name.is("BeginInvoke") || name.is("EndInvoke");
                let delegate = symbols.definition(ty).filter(|_| symbols.is_delegate(ty));
                let lacking = delegate.filter(|_| is_async_call);
                if let Some(owner) = lacking.or_else(|| self.lacking_extension(scope, name)) {
                    return self.lacking_member(owner, name, span);
                }
                if let Some(def) = symbols.definition(ty).filter(|&id| symbols[id].is_unsupported) {
                    return self.unsupported_type(def, span);
                }
                (30456, format!("`{name}` is not a member of `{}`", symbols.display(ty)))
            }
        };
        Diagnostic {
            hint: self.suggestion(scope, sought, name),
            ..Diagnostic::vb(code, span, title)
        }
    }

    fn inaccessible(self, member: Member, span: Span) -> Diagnostic {
        let symbols = self.symbols;
        let code = if matches!(member, Member::Method(_)) { 30390 } else { 30389 };
        let (name, access) = (symbols.name(member), symbols.access(member).keywords());
        let title = format!("`{name}` is `{access}`, and cannot be used here");
        let (diagnostic, declared) = (Diagnostic::vb(code, span, title), symbols.span(member));
        match self.files.scopes.get(&declared.file) {
            Some(file) if !file.is_library => diagnostic.label(declared, "declared here"),
            _ => diagnostic,
        }
    }
}

fn wrong_arity(name: &Name, expected: usize, written: usize, span: Span) -> Diagnostic {
    let plural = if expected == 1 { "" } else { "s" };
    let title = format!("`{name}` takes {expected} type argument{plural}, not {written}");
    match expected {
        0 => Diagnostic::vb(32045, span, format!("`{name}` takes no type arguments")),
        _ if written < expected => Diagnostic::vb(32042, span, title),
        _ => Diagnostic::vb(32043, span, title),
    }
}

fn ambiguous(name: &Name, ambiguity: Ambiguity, places: &[String], span: Span) -> Diagnostic {
    let (code, reason) = match ambiguity {
        Ambiguity::Imports => (30561, "it is imported from"),
        Ambiguity::Modules => (30562, "it is declared in the modules"),
        Ambiguity::Namespaces => (37229, "it is declared in the namespaces"),
        Ambiguity::Interfaces => (30685, "it is inherited from"),
        Ambiguity::Members => (31429, "several kinds of member have that name in"),
    };
    let title = format!("`{name}` is ambiguous: {reason} `{}`", places.join("` and `"));
    Diagnostic::vb(code, span, title)
}
