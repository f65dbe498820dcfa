//! Query expressions as written.

use super::{Expr, Identifier, Type, VariableName};
use crate::source::Span;

/// The first clause is `From` or `Aggregate`.
#[derive(Clone, Debug)]
pub struct Query {
    pub clauses: Vec<QueryClause>,
}

#[derive(Clone, Debug)]
pub struct QueryClause {
    pub kind: QueryClauseKind,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub enum QueryClauseKind {
    From(Vec<CollectionVariable>),
    /// `Aggregate variables clauses Into into`.
    Aggregate {
        variables: Vec<CollectionVariable>,
        clauses: Vec<QueryClause>,
        into: Vec<Aggregation>,
    },
    Let(Vec<ExpressionVariable>),
    Select(Vec<ExpressionVariable>),
    Where(Expr),
    OrderBy(Vec<Ordering>),
    Distinct,
    Skip(Expr),
    SkipWhile(Expr),
    Take(Expr),
    TakeWhile(Expr),
    /// `Group items By keys Into into`.
    GroupBy {
        items: Vec<ExpressionVariable>,
        keys: Vec<ExpressionVariable>,
        into: Vec<Aggregation>,
    },
    Join(Box<Join>),
}

/// `name As ty In source`.
#[derive(Clone, Debug)]
pub struct CollectionVariable {
    pub name: VariableName,
    pub ty: Option<Type>,
    pub source: Expr,
}

/// `name As ty = value`, or a value alone whose name is to be inferred.
#[derive(Clone, Debug)]
pub struct ExpressionVariable {
    pub name: Option<VariableName>,
    pub ty: Option<Type>,
    pub value: Expr,
}

#[derive(Clone, Debug)]
pub struct Ordering {
    pub key: Expr,
    pub is_descending: bool,
}

/// `Join variable nested On conditions`, or `Group Join` with its `Into`.
#[derive(Clone, Debug)]
pub struct Join {
    pub variable: CollectionVariable,
    /// The joins written before this one's `On`.
    pub nested: Vec<Join>,
    pub conditions: Vec<JoinCondition>,
    /// Present for `Group Join`.
    pub into: Option<Vec<Aggregation>>,
    pub span: Span,
}

/// `left Equals right`.
#[derive(Clone, Debug)]
pub struct JoinCondition {
    pub left: Expr,
    pub right: Expr,
}

/// One item after `Into`, such as `total = Sum(price)`.
#[derive(Clone, Debug)]
pub struct Aggregation {
    pub name: Option<Identifier>,
    pub kind: AggregationKind,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub enum AggregationKind {
    Group,
    Function { name: Identifier, argument: Option<Expr> },
}
