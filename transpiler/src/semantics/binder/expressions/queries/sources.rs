//! `x In source`.

use super::{Element, Stream};
use crate::semantics::binder::Binder;
use crate::semantics::binder::expressions::members::identifier;
use crate::semantics::binder::expressions::{Operand, Term};
use crate::semantics::binder::overloads::{Callee, Overload};
use crate::semantics::bound::Expr;
use crate::semantics::types::Type;
use crate::source::Diagnostic;
use crate::syntax::ast;

impl Binder<'_> {
    pub(super) fn collection(&mut self, variable: &ast::CollectionVariable) -> Stream {
        let value = self.typed_value(&variable.source);
        let (span, name) = (value.span, self.symbols.display(&value.ty));
        let (range_variable, value) =
            self.named_variable(&variable.name.identifier, value, &Vec::new());
        if value.is_error() {
            return Stream::error(span);
        }
        let source = self.queryable(value);
        let Some((ty, source)) = source.and_then(|it| Some((self.selected_element(&it)?, it)))
        else {
            self.report(Diagnostic::vb(36593, span, format!("`{name}` cannot be queried")));
            return Stream::error(span);
        };
        let stream = Stream { source, element: Element { ty, variables: vec![range_variable] } };
        match self.declared_type(&variable.name, variable.ty.as_ref()) {
            Some(declared) if declared != stream.element.ty => {
                self.select_variables(stream, span, |this, found| {
                    found
                        .into_iter()
                        .map(|(name, value)| (name, this.convert(value, &declared)))
                        .collect()
                })
            }
            _ => stream,
        }
    }

    pub(super) fn declared_type(
        &mut self,
        name: &ast::VariableName,
        ty: Option<&ast::Type>,
    ) -> Option<Type> {
        let declared = self.resolve_type(ty?);
        let lookup = self.declarations.lookup(self.symbols);
        Some(lookup.variable_type(self.frame.scope, name, Some(declared), &mut self.diagnostics))
    }

    /// The value, or what it offers in its place, if that has a `Select`.
    pub fn queryable(&mut self, value: Expr) -> Option<Expr> {
        let span = value.span;
        if self.selected_element(&value).is_some() {
            return Some(value);
        }
        if let Some(sequence) = self.call_pattern(value.clone(), "AsEnumerable", span) {
            return Some(sequence);
        }
        match self.find_on_value(value, &identifier("Cast", span), vec![Type::Object], span) {
            Ok(Term::Group(cast)) => Some(self.call_group(cast, Vec::new(), span)),
            _ => None,
        }
    }

    /// What the function that `source.Select` takes is given.
    fn selected_element(&mut self, source: &Expr) -> Option<Type> {
        let select = identifier("Select", source.span);
        let Ok(Term::Group(group)) =
            self.find_on_value(source.clone(), &select, Vec::new(), source.span)
        else {
            return None;
        };
        group.overloads.iter().find_map(|overload| self.selector_input(overload))
    }

    fn selector_input(&self, select: &Overload) -> Option<Type> {
        let (Callee::Method(method), [selector]) =
            (&select.callee, select.written_params(self.symbols))
        else {
            return None;
        };
        let mut known = self.symbols.substitution(&method.owner);
        let decided = select.extension.iter().flat_map(|extension| &extension.decided);
        for (param, arg) in self.symbols[method.id].type_params.iter().zip(decided) {
            known = known.with(&[*param], arg.as_slice());
        }
        let mut inputs =
            self.symbols.param_types(&self.symbols.invoke_method(&known.apply(&selector.ty))?);
        inputs.pop().filter(|_| inputs.is_empty())
    }

    /// A further `From` variable, whose source may use the earlier ones.
    pub(super) fn cross(&mut self, stream: Stream, variable: &ast::CollectionVariable) -> Stream {
        let span = variable.source.span;
        if stream.source.is_error() {
            return stream;
        }
        let (params, inner) =
            self.in_clause([&stream.element], span, |this, _, _| this.collection(variable));
        if self.is_redeclared(&stream.element, &variable.name.identifier) {
            return Stream::error(span);
        }
        let collections = super::Clause { params, body: inner.source };
        let (pairs, element) =
            self.selector([&stream.element, &inner.element], span, |this, all| {
                this.record(all, span)
            });
        let operands = vec![Operand::Clause(collections), Operand::Clause(pairs)];
        Stream { element, ..self.apply(stream, "SelectMany", operands, span) }
    }

    pub(super) fn is_redeclared(
        &mut self,
        element: &Element,
        identifier: &ast::Identifier,
    ) -> bool {
        let is_taken = element.variables.contains(&identifier.name);
        if is_taken {
            let title = format!("`{}` is already a range variable", identifier.name);
            self.report(Diagnostic::vb(36600, identifier.span, title));
        }
        is_taken
    }
}
