//! `qualifier.name`.

use super::late::LateMember;
use super::{Group, Qualifier, Term, Usage};
use crate::semantics::binder::Binder;
use crate::semantics::binder::overloads::Overload;
use crate::semantics::bound::{Expr, ExprKind, MeKind};
use crate::semantics::lookup::{Failure, Found, Sought};
use crate::semantics::symbols::{EventRef, Member};
use crate::semantics::types::Type;
use crate::source::{Diagnostic, Name, Span};
use crate::syntax::ast;

impl Binder<'_> {
    pub(super) fn member_access(
        &mut self,
        receiver: &ast::Expr,
        name: &ast::SimpleName,
        span: Span,
    ) -> Term {
        let identifier = &name.identifier;
        if let Some(member) = self.anonymous_member(receiver, identifier) {
            return Term::Value(member);
        }
        let qualifier = match self.type_named_like_value(receiver, &identifier.name) {
            Some(ty) => Term::Type(ty),
            None => self.term(receiver, Usage::Qualifying),
        };
        let type_args = self.resolve_types(&name.type_arguments);
        match qualifier {
            _ if self.names_constructor(&qualifier, identifier) => {
                let title = "only the first statement of a constructor can call a constructor";
                Term::Value(self.fail(Diagnostic::vb(30282, span, title)))
            }
            Term::Namespaces(namespaces) => {
                let scope = self.frame.scope;
                match self.lookup().in_namespaces(scope, &namespaces, &identifier.name, &type_args)
                {
                    Ok(found) => {
                        self.found_term(found, Qualifier::None, identifier, type_args, span)
                    }
                    Err(failure) => {
                        let sought = Sought::InNamespace(namespaces[0]);
                        Term::Value(self.failed_lookup(failure, sought, identifier))
                    }
                }
            }
            Term::Type(ty) => self.member_of_type(ty, identifier, type_args, span),
            other => {
                let value = self.term_value(other, receiver.span);
                self.member_of_value(value, identifier, type_args, span)
            }
        }
    }

    /// Only an enum's member can be named `New` without brackets.
    fn names_constructor(&self, qualifier: &Term, name: &ast::Identifier) -> bool {
        let has_constructors =
            |ty: &Type| !ty.is_error() && self.symbols.enum_underlying(ty).is_none();
        let is_new = name.name.is("New") && !name.is_escaped;
        match qualifier {
            Term::Type(ty) | Term::Value(Expr { ty, .. }) => is_new && has_constructors(ty),
            _ => false,
        }
    }

    /// In `Color.Red`, where a member `Color` has the type `Color`, the name may mean the type.
    fn type_named_like_value(&self, receiver: &ast::Expr, member: &Name) -> Option<Type> {
        let ast::ExprKind::Name(ast::SimpleName { identifier, .. }) = &receiver.kind else {
            return None;
        };
        let (scope, name) = (self.frame.scope, &identifier.name);
        if self.has_instance()
            || self.has_local(name)
            || self.range_variable(name, receiver.span).is_some()
        {
            return None;
        }
        let ty = match self.lookup().name(scope, name, &[]).ok()? {
            Found::Field(field) => self.symbols.field_type(&field),
            Found::Properties(group) => self.symbols.property_type(group.first()?),
            _ => return None,
        };
        if self.symbols[self.symbols.definition(&ty)?].name != *name {
            return None;
        }
        let is_shared = |member| self.symbols.info(member).is_some_and(|info| info.is_shared);
        let needs_no_object = match self.lookup().member(scope, &ty, member, &[]).ok()? {
            Found::Methods(group) => group.iter().all(|each| is_shared(Member::Method(each.id))),
            Found::Properties(group) => group.iter().all(|it| is_shared(Member::Property(it.id))),
            Found::Field(field) => is_shared(Member::Field(field.id)),
            Found::Event(event) => is_shared(Member::Event(event.id)),
            Found::Type(_) | Found::Namespaces(_) => true,
        };
        needs_no_object.then_some(ty)
    }

    fn member_of_type(
        &mut self,
        ty: Type,
        name: &ast::Identifier,
        type_args: Vec<Type>,
        span: Span,
    ) -> Term {
        if matches!(ty, Type::Param(_)) {
            let title = "a type parameter cannot qualify a name";
            return Term::Value(self.fail(Diagnostic::vb(32098, span, title)));
        }
        match self.lookup().member(self.frame.scope, &ty, &name.name, &type_args) {
            Ok(found) => self.found_term(found, Qualifier::Type(ty), name, type_args, span),
            Err(failure) => Term::Value(self.failed_lookup(failure, Sought::Member(&ty), name)),
        }
    }

    pub(super) fn member_of_value(
        &mut self,
        value: Expr,
        name: &ast::Identifier,
        type_args: Vec<Type>,
        span: Span,
    ) -> Term {
        let value = self.never_untyped(value);
        match self.find_on_value(value.clone(), name, type_args.clone(), span) {
            Ok(term) => term,
            Err(Failure::NotFound) if value.ty == Type::Object && !is_my_base(&value) => {
                Term::Late(LateMember::of_value(value, name.name.clone(), type_args))
            }
            Err(failure) => {
                Term::Value(self.failed_lookup(failure, Sought::Member(&value.ty), name))
            }
        }
    }

    /// A member or extension method of the value's type. Reports nothing if there is none.
    pub(super) fn find_on_value(
        &mut self,
        value: Expr,
        name: &ast::Identifier,
        type_args: Vec<Type>,
        span: Span,
    ) -> Result<Term, Failure> {
        if let Some(position) = self.tuple_position(&value.ty, &name.name) {
            return Ok(Term::Value(self.tuple_element(value, position, span)));
        }
        let (lookup, scope) = (self.lookup(), self.frame.scope);
        let found = match is_my_base(&value) {
            true => lookup.base_member(scope, &value.ty, &name.name, &type_args),
            false => lookup.member(scope, &value.ty, &name.name, &type_args),
        };
        let mut overloads: Vec<Overload> = match &found {
            Ok(Found::Methods(methods)) => methods.iter().cloned().map(Overload::method).collect(),
            Ok(_) => {
                return Ok(self.found_term(found?, Qualifier::Value(value), name, type_args, span));
            }
            Err(_) => Vec::new(),
        };
        overloads.extend(self.extensions_of(&value, &name.name));
        if overloads.is_empty() {
            found?;
        }
        let qualifier = Qualifier::Value(value);
        Ok(Term::Group(Group { qualifier, name: name.clone(), type_args, overloads }))
    }

    /// An Object is bound late instead.
    pub(super) fn extensions_of(&self, receiver: &Expr, name: &Name) -> Vec<Overload> {
        if receiver.is_error() || receiver.ty == Type::Object || is_my_base(receiver) {
            return Vec::new();
        }
        let in_scope = self.lookup().extensions(self.frame.scope, name).into_iter();
        in_scope.filter_map(|extension| self.extend(extension, &receiver.ty)).collect()
    }

    /// The event that `AddHandler` or `RemoveHandler` names, with its receiver.
    pub fn event_access(&mut self, syntax: &ast::Expr) -> Option<(Option<Expr>, EventRef)> {
        let name = match &syntax.kind {
            ast::ExprKind::Parenthesized(inner) => return self.event_access(inner),
            ast::ExprKind::Name(name) | ast::ExprKind::Member { name, .. } => &name.identifier.name,
            _ => {
                self.report(Diagnostic::vb(30677, syntax.span, "this must name an event"));
                return None;
            }
        };
        match self.term(syntax, Usage::Qualifying) {
            Term::Event { receiver, event } => return Some((receiver, event)),
            Term::Value(value) if value.is_error() => {}
            _ => {
                self.report(Diagnostic::vb(30676, syntax.span, format!("`{name}` is not an event")))
            }
        }
        None
    }
}

fn is_my_base(value: &Expr) -> bool {
    matches!(value.kind, ExprKind::Me(MeKind::MyBase))
}

/// A name that the compiler supplies.
pub(super) fn identifier(name: &str, span: Span) -> ast::Identifier {
    ast::Identifier { name: name.into(), type_character: None, is_escaped: true, span }
}
