//! Simple names: range variables, locals, and then whatever the scope declares.

use super::{Group, Qualifier, Term, Usage};
use crate::semantics::binder::Binder;
use crate::semantics::binder::overloads::Overload;
use crate::semantics::bound::{Expr, ExprKind};
use crate::semantics::lookup::{Failure, Found, Sought, predefined};
use crate::semantics::symbols::{FieldKind, FieldRef, Member};
use crate::semantics::types::Type;
use crate::source::{Diagnostic, Name, Span};
use crate::syntax::ast;

impl Binder<'_> {
    pub(super) fn simple_name(&mut self, name: &ast::SimpleName, usage: Usage) -> Term {
        let identifier = &name.identifier;
        let calls_itself = usage == Usage::Invoked && self.is_result_name(&identifier.name);
        if name.type_arguments.is_empty() && !calls_itself {
            let range_variable = self.range_variable(&identifier.name, name.span);
            if let Some(variable) = range_variable.or_else(|| self.local_named(identifier)) {
                return Term::Value(variable);
            }
        }
        let type_args = self.resolve_types(&name.type_arguments);
        match self.lookup().name(self.frame.scope, &identifier.name, &type_args) {
            Ok(found) => self.found_term(found, Qualifier::None, identifier, type_args, name.span),
            Err(Failure::NotFound) if usage == Usage::Alone && type_args.is_empty() => {
                let implicit = self.declare_implicit(identifier);
                Term::Value(implicit.unwrap_or_else(|| self.undeclared(Failure::NotFound, name)))
            }
            Err(failure) => Term::Value(self.undeclared(failure, name)),
        }
    }

    fn undeclared(&mut self, failure: Failure, name: &ast::SimpleName) -> Expr {
        let locals = self.local_names();
        self.failed_lookup(failure, Sought::Name(&locals), &name.identifier)
    }

    /// Whether a `For` would use something that the name already means.
    pub fn name_exists(&self, identifier: &ast::Identifier) -> bool {
        let found = self.lookup().name(self.frame.scope, &identifier.name, &[]);
        self.has_local(&identifier.name) || found.is_ok_and(|it| !matches!(it, Found::Type(_)))
    }

    pub(super) fn range_variable(&self, name: &Name, span: Span) -> Option<Expr> {
        let variables = &self.frame.expressions.range_variables;
        let (_, value) = variables.iter().rfind(|(declared, _)| declared == name)?;
        Some(Expr { span, ..value.clone() })
    }

    pub(super) fn failed_lookup(
        &mut self,
        failure: Failure,
        sought: Sought,
        identifier: &ast::Identifier,
    ) -> Expr {
        let explanation = self.lookup().explain(self.frame.scope, failure, sought, identifier);
        self.diagnostics.extend(explanation);
        Expr::error(identifier.span)
    }

    pub(super) fn found_term(
        &mut self,
        found: Found,
        qualifier: Qualifier,
        name: &ast::Identifier,
        type_args: Vec<Type>,
        span: Span,
    ) -> Term {
        let overloads = match found {
            Found::Methods(methods) => methods.into_iter().map(Overload::method).collect(),
            Found::Properties(group) => group.into_iter().map(Overload::property).collect(),
            Found::Namespaces(namespaces) => return Term::Namespaces(namespaces),
            Found::Type(ty) => {
                let lookup = self.declarations.lookup(self.symbols);
                lookup.check_constraints(&ty, span, &mut self.diagnostics);
                self.note_written_type(&ty, span);
                return Term::Type(ty);
            }
            Found::Field(field) => {
                let value = self.field_access(qualifier, field, span);
                return Term::Value(self.check_type_character(name, value));
            }
            Found::Event(event) => {
                return match self.receiver(qualifier, Member::Event(event.id), span) {
                    Some(error) if error.is_error() => Term::Value(error),
                    receiver => Term::Event { receiver, event },
                };
            }
        };
        Term::Group(Group { qualifier, name: name.clone(), type_args, overloads })
    }

    pub(super) fn field_access(
        &mut self,
        qualifier: Qualifier,
        field: FieldRef,
        span: Span,
    ) -> Expr {
        let receiver = match self.receiver(qualifier, Member::Field(field.id), span) {
            Some(error) if error.is_error() => return error,
            receiver => receiver.map(Box::new),
        };
        let mut constant = None;
        if matches!(self.symbols[field.id].kind, FieldKind::Constant(_)) {
            constant = self.field_constant(field.id);
            if constant.is_none() {
                return Expr::error(span);
            }
        }
        let ty = self.symbols.field_type(&field);
        Expr { kind: ExprKind::Field { receiver, field }, ty, span, constant }
    }

    pub(super) fn check_type_character(&mut self, name: &ast::Identifier, value: Expr) -> Expr {
        let Some(character) = name.type_character else { return value };
        let mut declared = &value.ty;
        while let Type::Array(array) = declared {
            declared = &array.element;
        }
        let declared = declared.without_nullable();
        if declared.is_error() || *declared == predefined(character.predefined_type()) {
            return value;
        }
        let title = format!(
            "the type character of `{}` does not match its type, `{}`",
            name.name,
            self.symbols.display(&value.ty)
        );
        self.fail(Diagnostic::vb(30277, name.span, title))
    }
}
