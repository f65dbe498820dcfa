//! The lambdas that a query makes of its expressions, and the elements that they take and give.

use super::{Element, Variables};
use crate::semantics::binder::Binder;
use crate::semantics::binder::expressions::delegates::Signature;
use crate::semantics::binder::expressions::members::identifier;
use crate::semantics::binder::expressions::synthesized::{AnonymousMember, function};
use crate::semantics::binder::overloads::{Fit, Relaxation};
use crate::semantics::bound::{Block, Expr};
use crate::semantics::symbols::{Flavor, LocalId, Param, Symbols};
use crate::semantics::types::Type;
use crate::source::{Diagnostic, Name, Span};

/// A lambda whose parameter types are known, so that it is bound once.
pub struct Clause {
    pub(super) params: Vec<LocalId>,
    pub body: Expr,
}

impl Clause {
    pub fn param_types(&self, symbols: &Symbols) -> Vec<Type> {
        self.params.iter().map(|&param| symbols[param].ty.clone()).collect()
    }
}

impl Binder<'_> {
    /// A lambda with a parameter for each element. `bind` has their range variables in scope.
    pub(super) fn clause_over<const N: usize>(
        &mut self,
        elements: [&Element; N],
        span: Span,
        bind: impl FnOnce(&mut Self, Variables) -> Expr,
    ) -> Clause {
        let (params, body) =
            self.in_clause(elements, span, |this, _, variables| bind(this, variables));
        Clause { params, body }
    }

    /// A clause that makes a new element: `bind` gives it, and the names of the variables in it.
    pub(super) fn selector<const N: usize>(
        &mut self,
        elements: [&Element; N],
        span: Span,
        bind: impl FnOnce(&mut Self, Variables) -> (Expr, Vec<Name>),
    ) -> (Clause, Element) {
        let (params, (body, variables)) =
            self.in_clause(elements, span, |this, _, it| bind(this, it));
        let element = Element { ty: body.ty.clone(), variables };
        (Clause { params, body }, element)
    }

    /// `bind` is given the parameters, and the range variables that are read from them.
    pub(super) fn in_clause<const N: usize, T>(
        &mut self,
        elements: [&Element; N],
        span: Span,
        bind: impl FnOnce(&mut Self, &[LocalId], Variables) -> T,
    ) -> (Vec<LocalId>, T) {
        let mut result = None;
        let body = self.in_lambda(
            &elements.map(Element::param),
            Type::Error,
            Flavor::Plain,
            |this, params| {
                let mut variables = Vec::new();
                for (element, &param) in elements.iter().zip(params) {
                    this.symbols[param].is_read_only = true;
                    variables.extend(this.variables_of(element, param, span));
                }
                let in_scope = variables.clone();
                let enter =
                    |context: &mut super::super::Context| context.range_variables.extend(in_scope);
                result = Some(this.in_context(enter, |this| bind(this, params, variables)));
                Block::default()
            },
        );
        (body.params, result.expect("`in_lambda` runs its closure"))
    }

    fn variables_of(&mut self, element: &Element, param: LocalId, span: Span) -> Variables {
        let whole = self.read_local(param, span);
        if let [only] = &element.variables[..] {
            return vec![(only.clone(), whole)];
        }
        let read = |name: &Name| {
            let property = self.member_of_value(
                whole.clone(),
                &identifier(name.as_str(), span),
                Vec::new(),
                span,
            );
            (name.clone(), self.settle(property, span))
        };
        element.variables.iter().map(read).collect()
    }

    /// The element that holds these variables, with their names.
    pub(super) fn record(&mut self, variables: Variables, span: Span) -> (Expr, Vec<Name>) {
        let (names, mut values): (Vec<Name>, Vec<Expr>) = variables.into_iter().unzip();
        if values.len() == 1 {
            return (values.remove(0), names);
        }
        let key = |name: &Name| AnonymousMember { name: name.clone(), is_key: true };
        (self.anonymous_object(names.iter().map(key).collect(), values, span), names)
    }

    pub fn clause_fit(&self, clause: &Clause, to: &Type) -> Option<Fit> {
        let wanted = Signature::of_delegate(self.symbols, to)?;
        if wanted.param_types() != clause.param_types(self.symbols) {
            return None;
        }
        let relaxation = Relaxation::of_class(self.classify_value(&clause.body, &wanted.result)?);
        Some(Fit { relaxation, ..self.value_fit(&clause.body, &wanted.result)? })
    }

    pub fn convert_clause(&mut self, clause: Clause, to: &Type) -> Expr {
        match Signature::of_delegate(self.symbols, to) {
            Some(wanted) if wanted.param_types() == clause.param_types(self.symbols) => {
                function(clause.params, self.convert(clause.body, &wanted.result), to.clone())
            }
            _ => {
                let title = format!("this clause does not fit `{}`", self.symbols.display(to));
                self.fail(Diagnostic::vb(36594, clause.body.span, title))
            }
        }
    }
}

impl Element {
    /// Without a span, no name reaches it but through its range variables.
    fn param(&self) -> Param {
        let name = if let [only] = &self.variables[..] { only.clone() } else { "item".into() };
        Param::new(name, Span::default(), self.ty.clone())
    }
}
