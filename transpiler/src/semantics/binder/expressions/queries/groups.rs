//! `Group By`, `Aggregate`, and what follows `Into`.

use super::{Clause, Element, Stream, Variables};
use crate::semantics::binder::Binder;
use crate::semantics::binder::expressions::members::identifier;
use crate::semantics::binder::expressions::{Arg, Operand};
use crate::semantics::bound::Expr;
use crate::source::{Name, Span};
use crate::syntax::ast;

impl Binder<'_> {
    pub(super) fn group_by(
        &mut self,
        stream: Stream,
        items: &[ast::ExpressionVariable],
        keys: &[ast::ExpressionVariable],
        into: &[ast::Aggregation],
        span: Span,
    ) -> Stream {
        let (key_selector, key) = self.selector([&stream.element], span, |this, _| {
            let mut variables = Vec::new();
            for key in keys {
                variables.push(this.expression_variable(key, &variables));
            }
            this.record(variables, span)
        });
        let mut operands = vec![Operand::Clause(key_selector)];
        let mut member = stream.element.clone();
        if !items.is_empty() {
            let (item_selector, item) =
                self.selector([&member], span, |this, _| this.projected(items, span));
            operands.push(Operand::Clause(item_selector));
            member = item;
        }
        let (result_selector, element) = self.group_selector(&key, &member, into, span);
        operands.push(Operand::Clause(result_selector));
        Stream { element, ..self.apply(stream, "GroupBy", operands, span) }
    }

    /// From an `outer` element and its group of `member`s, the outer variables and those of `into`.
    pub(super) fn group_selector(
        &mut self,
        outer: &Element,
        member: &Element,
        into: &[ast::Aggregation],
        span: Span,
    ) -> (Clause, Element) {
        let ty = self
            .symbols
            .library_type("System.Collections.Generic.IEnumerable", vec![member.ty.clone()]);
        let group = Element { ty, variables: Vec::new() };
        let (params, (body, variables)) =
            self.in_clause([outer, &group], span, |this, params, variables| {
                this.symbols[params[1]].name = "group".into();
                let group = this.read_local(params[1], span);
                this.aggregations(variables, &group, member, into, span)
            });
        let element = Element { ty: body.ty.clone(), variables };
        (Clause { params, body }, element)
    }

    /// The element that holds the `outer` variables and those that `into` makes of the stream.
    pub(super) fn aggregate(
        &mut self,
        stream: Stream,
        outer: Variables,
        into: &[ast::Aggregation],
        span: Span,
    ) -> (Expr, Vec<Name>) {
        if into.len() == 1 {
            return self.aggregations(outer, &stream.source, &stream.element, into, span);
        }
        let mut names = Vec::new();
        let value = self.with_value("group", stream.source, |this, group| {
            let (value, variables) = this.aggregations(outer, &group, &stream.element, into, span);
            names = variables;
            value
        });
        (value, names)
    }

    fn aggregations(
        &mut self,
        mut variables: Variables,
        group: &Expr,
        member: &Element,
        into: &[ast::Aggregation],
        span: Span,
    ) -> (Expr, Vec<Name>) {
        let needs_names = variables.len() + into.len() > 1;
        for aggregation in into {
            let (implied, value) = match &aggregation.kind {
                ast::AggregationKind::Group => {
                    (identifier("Group", aggregation.span), group.clone())
                }
                ast::AggregationKind::Function { name, argument } => {
                    (name.clone(), self.aggregate_function(group, member, name, argument.as_ref()))
                }
            };
            let name = aggregation.name.as_ref().unwrap_or(&implied);
            variables.push(match needs_names {
                true => self.named_variable(name, value, &variables),
                false => (name.name.clone(), value),
            });
        }
        self.record(variables, span)
    }

    fn aggregate_function(
        &mut self,
        group: &Expr,
        member: &Element,
        name: &ast::Identifier,
        argument: Option<&ast::Expr>,
    ) -> Expr {
        if group.is_error() {
            return group.clone();
        }
        let selector =
            argument.map(|it| self.clause_over([member], it.span, |this, _| this.typed_value(it)));
        let args = Vec::from_iter(selector.map(Operand::Clause).map(Arg::positional));
        let result = self.call_query_method(group.clone(), name.name.as_str(), args, name.span);
        self.read(result)
    }
}
