//! Binds a query as the chain of calls that it stands for.
//!
//! ```text
//! From x In xs Let y = F(x)     xs.Select(Function(x) New With {Key x, Key .y = F(x)})
//! Where y > 0 Select x      =>    .Where(Function(item) item.y > 0)
//!                                 .Select(Function(item) item.x)
//! ```
//!
//! With one range variable in scope, the sequence's element is that variable. With more, it is an
//! anonymous object that has a key property for each.

mod clauses;
mod groups;
mod joins;
mod sources;

pub use clauses::Clause;

use super::anonymous::inferred_name;
use super::{Arg, Operand, Qualifier};
use crate::semantics::binder::Binder;
use crate::semantics::binder::overloads::Overload;
use crate::semantics::bound::Expr;
use crate::semantics::lookup::Found;
use crate::semantics::types::Type;
use crate::source::{Diagnostic, Name, Span};
use crate::syntax::ast::{self, QueryClauseKind};

/// The query so far.
struct Stream {
    source: Expr,
    element: Element,
}

#[derive(Clone)]
struct Element {
    ty: Type,
    variables: Vec<Name>,
}

/// Range variables with their values.
type Variables = Vec<(Name, Expr)>;

impl Binder<'_> {
    pub(super) fn query(&mut self, query: &ast::Query, span: Span) -> Expr {
        let result = match &query.clauses[..] {
            [ast::QueryClause { kind: QueryClauseKind::From(variables), .. }, rest @ ..] => {
                let is_bare = variables.len() == 1 && rest.is_empty();
                let stream = self.stream(variables, rest);
                // A query never gives its source itself.
                if is_bare {
                    self.select_variables(stream, span, |_, same| same).source
                } else {
                    stream.source
                }
            }
            [
                ast::QueryClause {
                    kind: QueryClauseKind::Aggregate { variables, clauses, into },
                    ..
                },
            ] => {
                let stream = self.stream(variables, clauses);
                self.aggregate(stream, Vec::new(), into, span).0
            }
            _ => {
                self.fail(Diagnostic::vb(30205, span, "no clause can follow a query's own `Into`"))
            }
        };
        Expr { span, ..result }
    }

    fn stream(
        &mut self,
        variables: &[ast::CollectionVariable],
        clauses: &[ast::QueryClause],
    ) -> Stream {
        let Some((first, others)) = variables.split_first() else {
            return Stream::error(Span::default());
        };
        let stream = self.collection(first);
        let stream = others.iter().fold(stream, |stream, variable| self.cross(stream, variable));
        clauses.iter().fold(stream, |stream, clause| self.clause(stream, clause))
    }

    fn clause(&mut self, stream: Stream, clause: &ast::QueryClause) -> Stream {
        let span = clause.span;
        match &clause.kind {
            _ if stream.source.is_error() => stream,
            QueryClauseKind::From(variables) => {
                variables.iter().fold(stream, |it, next| self.cross(it, next))
            }
            QueryClauseKind::Let(variables) => {
                variables.iter().fold(stream, |it, next| self.let_variable(it, next))
            }
            QueryClauseKind::Select(items) => self.projection(stream, items, span),
            QueryClauseKind::Where(condition) => self.filter(stream, "Where", condition, span),
            QueryClauseKind::SkipWhile(condition) => {
                self.filter(stream, "SkipWhile", condition, span)
            }
            QueryClauseKind::TakeWhile(condition) => {
                self.filter(stream, "TakeWhile", condition, span)
            }
            QueryClauseKind::Skip(count) => self.partition(stream, "Skip", count, span),
            QueryClauseKind::Take(count) => self.partition(stream, "Take", count, span),
            QueryClauseKind::Distinct => self.apply(stream, "Distinct", Vec::new(), span),
            QueryClauseKind::OrderBy(orderings) => self.order_by(stream, orderings, span),
            QueryClauseKind::GroupBy { items, keys, into } => {
                self.group_by(stream, items, keys, into, span)
            }
            QueryClauseKind::Join(join) => self.join(stream, join),
            QueryClauseKind::Aggregate { variables, clauses, into } => {
                self.reshape(stream, span, |this, outer| {
                    let inner = this.stream(variables, clauses);
                    this.aggregate(inner, outer, into, span)
                })
            }
        }
    }

    /// Calls the operator `name`, which keeps the elements as they are.
    fn apply(&mut self, stream: Stream, name: &str, operands: Vec<Operand>, span: Span) -> Stream {
        let args = operands.into_iter().map(Arg::positional).collect();
        Stream { source: self.call_query_method(stream.source, name, args, span), ..stream }
    }

    /// A property of the same name, such as a list's `Count`, does not hide the method.
    fn call_query_method(&mut self, source: Expr, name: &str, args: Vec<Arg>, span: Span) -> Expr {
        let mut overloads =
            match self.lookup().member(self.frame.scope, &source.ty, &name.into(), &[]) {
                Ok(Found::Methods(methods)) => methods.into_iter().map(Overload::method).collect(),
                _ => Vec::new(),
            };
        overloads.extend(self.extensions_of(&source, &name.into()));
        match overloads.is_empty() {
            true if source.is_error() => source,
            true => self.fail(Diagnostic::vb(
                36594,
                span,
                format!("this sequence has no method `{name}`"),
            )),
            false => self.call_one_of(overloads, Qualifier::Value(source), args, span),
        }
    }

    fn filter(&mut self, stream: Stream, name: &str, condition: &ast::Expr, span: Span) -> Stream {
        let predicate =
            self.clause_over([&stream.element], span, |this, _| this.condition(condition));
        self.apply(stream, name, vec![Operand::Clause(predicate)], span)
    }

    fn partition(&mut self, stream: Stream, name: &str, count: &ast::Expr, span: Span) -> Stream {
        let count = self.operand(count);
        self.apply(stream, name, vec![count], span)
    }

    fn order_by(&mut self, mut stream: Stream, orderings: &[ast::Ordering], span: Span) -> Stream {
        for (position, ordering) in orderings.iter().enumerate() {
            let name = match (position, ordering.is_descending) {
                (0, false) => "OrderBy",
                (0, true) => "OrderByDescending",
                (_, false) => "ThenBy",
                (_, true) => "ThenByDescending",
            };
            let key = self
                .clause_over([&stream.element], span, |this, _| this.typed_value(&ordering.key));
            stream = self.apply(stream, name, vec![Operand::Clause(key)], span);
        }
        stream
    }

    fn let_variable(&mut self, stream: Stream, variable: &ast::ExpressionVariable) -> Stream {
        self.select_variables(stream, variable.value.span, |this, mut variables| {
            let added = this.expression_variable(variable, &variables);
            variables.push(added);
            variables
        })
    }

    fn projection(
        &mut self,
        stream: Stream,
        items: &[ast::ExpressionVariable],
        span: Span,
    ) -> Stream {
        self.reshape(stream, span, |this, _| this.projected(items, span))
    }

    /// A lone value needs no name.
    fn projected(&mut self, items: &[ast::ExpressionVariable], span: Span) -> (Expr, Vec<Name>) {
        if let [ast::ExpressionVariable { name: None, value, .. }] = items {
            let name = inferred_name(value).map(|identifier| identifier.name.clone());
            return (self.typed_value(value), Vec::from_iter(name));
        }
        let mut variables = Vec::new();
        for item in items {
            variables.push(self.expression_variable(item, &variables));
        }
        self.record(variables, span)
    }

    fn expression_variable(
        &mut self,
        variable: &ast::ExpressionVariable,
        beside: &Variables,
    ) -> (Name, Expr) {
        let declared =
            variable.name.as_ref().and_then(|name| self.declared_type(name, variable.ty.as_ref()));
        let value = match declared {
            Some(ty) => self.value_as(&variable.value, &ty),
            None => self.typed_value(&variable.value),
        };
        let written = variable.name.as_ref().map(|name| &name.identifier);
        let Some(identifier) = written.or_else(|| inferred_name(&variable.value)) else {
            let title = "no name can be inferred for this range variable";
            return ("".into(), self.fail(Diagnostic::vb(36599, variable.value.span, title)));
        };
        self.named_variable(identifier, value, beside)
    }

    /// A new range variable may not have the name of a local, or of one `beside` it.
    fn named_variable(
        &mut self,
        identifier: &ast::Identifier,
        value: Expr,
        beside: &Variables,
    ) -> (Name, Expr) {
        let name = identifier.name.clone();
        let (code, what) = match beside.iter().any(|(other, _)| *other == name) {
            true => (36600, "a range variable"),
            false if self.has_local(&name) && !self.is_result_name(&name) => {
                (36633, "a local or parameter")
            }
            false => return (name, value),
        };
        let mistake = Diagnostic::vb(code, identifier.span, format!("`{name}` is already {what}"));
        (name, self.fail(mistake))
    }

    pub(super) fn check_hides_no_range_variable(&mut self, name: &Name, span: Span) {
        if span != Span::default() && self.range_variable(name, span).is_some() {
            self.report(Diagnostic::vb(36641, span, format!("`{name}` hides a range variable")));
        }
    }

    /// Replaces the range variables with those that `choose` gives.
    fn select_variables(
        &mut self,
        stream: Stream,
        span: Span,
        choose: impl FnOnce(&mut Self, Variables) -> Variables,
    ) -> Stream {
        self.reshape(stream, span, |this, variables| {
            let chosen = choose(this, variables);
            this.record(chosen, span)
        })
    }

    /// `Select`, with the element that `bind` gives and the names of the variables in it.
    fn reshape(
        &mut self,
        stream: Stream,
        span: Span,
        bind: impl FnOnce(&mut Self, Variables) -> (Expr, Vec<Name>),
    ) -> Stream {
        let (selector, element) = self.selector([&stream.element], span, bind);
        Stream { element, ..self.apply(stream, "Select", vec![Operand::Clause(selector)], span) }
    }
}

impl Stream {
    fn error(span: Span) -> Stream {
        Stream {
            source: Expr::error(span),
            element: Element { ty: Type::Error, variables: Vec::new() },
        }
    }
}
