//! Query expressions. A line may break before and after each of their keywords.

use super::Parser;
use crate::syntax::ast::{
    Aggregation, AggregationKind, CollectionVariable, ExprKind, ExpressionVariable, Join,
    JoinCondition, Ordering, Precedence, Query, QueryClause, QueryClauseKind as Clause,
    VariableName,
};
use crate::syntax::token::TokenKind as T;

impl Parser<'_> {
    /// `From` and `Aggregate` are names, unless a range variable follows.
    pub(super) fn is_at_query(&mut self) -> bool {
        let is_on_next_line = self.nth(1) == T::Newline;
        let variable = if is_on_next_line { 2 } else { 1 };
        match self.nth(variable) {
            T::Identifier if !is_on_next_line => true,
            kind if kind.is_word() => {
                matches!(self.nth_continued(variable + 1), T::In | T::As | T::Question)
                    && (kind.is_identifier() || !is_on_next_line)
            }
            _ => false,
        }
    }

    pub(super) fn query(&mut self) -> ExprKind {
        let is_aggregate = self.at(T::Aggregate);
        let mut clauses = Vec::from_iter(self.query_clause());
        if !is_aggregate {
            clauses.extend(self.query_clauses());
        }
        ExprKind::Query(Box::new(Query { clauses }))
    }

    fn query_clauses(&mut self) -> Vec<QueryClause> {
        std::iter::from_fn(|| self.query_clause()).collect()
    }

    fn query_clause(&mut self) -> Option<QueryClause> {
        if !self.reach_query_clause() {
            return None;
        }
        let start = self.span();
        let kind = self.nested(Parser::query_clause_kind);
        self.count_link();
        Some(QueryClause { kind, span: self.since(start) })
    }

    /// A blank line ends a query.
    fn reach_query_clause(&mut self) -> bool {
        let distance = usize::from(self.at(T::Newline));
        let is_clause = match self.nth(distance) {
            T::Select => self.nth(distance + 1) != T::Case,
            T::From | T::Aggregate | T::Let | T::Where | T::Order | T::Distinct => true,
            T::Skip | T::Take | T::Group | T::Join => true,
            _ => false,
        };
        if !is_clause || (self.at(T::Newline) && self.is_before_line_without_code()) {
            return false;
        }
        self.eat(T::Newline);
        true
    }

    fn query_clause_kind(&mut self) -> Clause {
        let keyword = self.kind();
        if self.is_at_join() {
            return Clause::Join(Box::new(self.join()));
        }
        if self.eat(T::Distinct) {
            return Clause::Distinct;
        }
        self.bump_continued();
        match keyword {
            T::From => Clause::From(self.comma_separated(Parser::collection_variable)),
            T::Aggregate => self.aggregate(),
            T::Let => Clause::Let(self.comma_separated(Parser::let_variable)),
            T::Select => Clause::Select(self.comma_separated(Parser::expression_variable)),
            T::Order => self.order_by(),
            T::Group => self.group_by(),
            T::Skip if self.eat_continued(T::While) => Clause::SkipWhile(self.expression()),
            T::Skip => Clause::Skip(self.expression()),
            T::Take if self.eat_continued(T::While) => Clause::TakeWhile(self.expression()),
            T::Take => Clause::Take(self.expression()),
            _ => Clause::Where(self.expression()),
        }
    }

    fn query_keyword(&mut self, keyword: T) {
        self.reach(keyword);
        self.expect_continued(keyword);
    }

    fn range_variable(&mut self) -> VariableName {
        let identifier = self.identifier();
        let is_nullable = self.eat(T::Question);
        let span = self.since(identifier.span);
        VariableName { identifier, is_nullable, ranks: Vec::new(), bounds: Vec::new(), span }
    }

    fn collection_variable(&mut self) -> CollectionVariable {
        let (name, ty) = (self.range_variable(), self.as_clause());
        self.query_keyword(T::In);
        CollectionVariable { name, ty, source: self.expression() }
    }

    fn let_variable(&mut self) -> ExpressionVariable {
        let (name, ty) = (self.range_variable(), self.as_clause());
        self.expect_continued(T::Equal);
        ExpressionVariable { name: Some(name), ty, value: self.expression() }
    }

    fn expression_variable(&mut self) -> ExpressionVariable {
        if self.kind().is_identifier() && matches!(self.nth(1), T::Equal | T::As) {
            return self.let_variable();
        }
        ExpressionVariable { name: None, ty: None, value: self.expression() }
    }

    fn aggregate(&mut self) -> Clause {
        let variables = self.comma_separated(Parser::collection_variable);
        let clauses = self.query_clauses();
        Clause::Aggregate { variables, clauses, into: self.aggregations() }
    }

    fn order_by(&mut self) -> Clause {
        self.query_keyword(T::By);
        Clause::OrderBy(self.comma_separated(|parser| {
            let key = parser.expression();
            let is_descending = parser.reach(T::Descending);
            if is_descending || parser.reach(T::Ascending) {
                parser.bump();
            }
            Ordering { key, is_descending }
        }))
    }

    fn group_by(&mut self) -> Clause {
        let items = if self.at(T::By) {
            Vec::new()
        } else {
            self.comma_separated(Parser::expression_variable)
        };
        self.query_keyword(T::By);
        let keys = self.comma_separated(Parser::expression_variable);
        Clause::GroupBy { items, keys, into: self.aggregations() }
    }

    fn is_at_join(&mut self) -> bool {
        self.at(T::Join) || (self.at(T::Group) && self.nth(1) == T::Join)
    }

    fn join(&mut self) -> Join {
        let start = self.span();
        let is_group = self.eat(T::Group);
        self.bump_continued();
        let variable = self.collection_variable();
        let mut nested = Vec::new();
        while (self.reach(T::Join) || self.reach(T::Group)) && self.is_at_join() {
            nested.push(self.nested(Parser::join));
        }
        self.query_keyword(T::On);
        let mut conditions = vec![self.join_condition()];
        while self.eat_continued(T::And) {
            conditions.push(self.join_condition());
        }
        let into = is_group.then(|| self.aggregations());
        Join { variable, nested, conditions, into, span: self.since(start) }
    }

    fn join_condition(&mut self) -> JoinCondition {
        let left = self.tighter_than(Precedence::Comparison);
        self.query_keyword(T::Equals);
        JoinCondition { left, right: self.tighter_than(Precedence::Comparison) }
    }

    fn aggregations(&mut self) -> Vec<Aggregation> {
        self.query_keyword(T::Into);
        self.comma_separated(Parser::aggregation)
    }

    fn aggregation(&mut self) -> Aggregation {
        let start = self.span();
        let name = (self.nth(1) == T::Equal).then(|| self.identifier());
        self.eat_continued(T::Equal);
        let kind =
            if self.eat(T::Group) { AggregationKind::Group } else { self.aggregate_function() };
        Aggregation { name, kind, span: self.since(start) }
    }

    fn aggregate_function(&mut self) -> AggregationKind {
        let name = self.identifier();
        let mut argument = None;
        if self.at(T::OpenParen) {
            argument = self.parenthesized(|p| (!p.at(T::CloseParen)).then(|| p.expression()));
        }
        AggregationKind::Function { name, argument }
    }
}
