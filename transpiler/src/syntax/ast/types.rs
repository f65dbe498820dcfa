//! Types and dotted names as written.

use super::{Expr, Identifier};
use crate::source::Span;

#[derive(Clone, Debug)]
pub struct Type {
    pub kind: TypeKind,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub enum TypeKind {
    Predefined(PredefinedType),
    Named(QualifiedName),
    /// `T()(,)` is an array of rank 1 whose element is `T(,)`.
    Array {
        element: Box<Type>,
        rank: u32,
    },
    Nullable(Box<Type>),
    Tuple(Vec<TupleTypeElement>),
    /// A type argument left out, as in `GetType(List(Of ))`.
    Omitted,
    Error,
}

/// Each is named as its keyword is spelled, so `Debug` prints the keyword.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum PredefinedType {
    Boolean,
    SByte,
    Byte,
    Short,
    UShort,
    Integer,
    UInteger,
    Long,
    ULong,
    Decimal,
    Single,
    Double,
    Date,
    Char,
    String,
    Object,
}

/// `A.B(Of T).C`.
#[derive(Clone, Debug)]
pub struct QualifiedName {
    /// Starts with `Global`, which is not one of the segments.
    pub is_global: bool,
    /// Empty only for `Global` alone.
    pub segments: Vec<SimpleName>,
    pub span: Span,
}

/// `A` or `A(Of T, U)`.
#[derive(Clone, Debug)]
pub struct SimpleName {
    pub identifier: Identifier,
    pub type_arguments: Vec<Type>,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub struct TupleTypeElement {
    pub name: Option<Identifier>,
    /// For `(count%, name$)`, the type that the type character stands for.
    pub ty: Type,
}

/// The name that a variable or parameter declares, with the parts of its type that may be
/// written there: `a`, `a?`, `a()`, `a(5, 0 To 3)()`.
#[derive(Clone, Debug)]
pub struct VariableName {
    pub identifier: Identifier,
    pub is_nullable: bool,
    /// The rank of each pair of parentheses, outermost array first, with or without bounds.
    pub ranks: Vec<u32>,
    /// The bounds in the first pair of parentheses; empty if it has none.
    pub bounds: Vec<ArrayBound>,
    pub span: Span,
}

/// `upper` or `lower To upper`.
#[derive(Clone, Debug)]
pub struct ArrayBound {
    pub lower: Option<Expr>,
    pub upper: Expr,
}

#[derive(Clone, Debug)]
pub struct TypeParameter {
    pub variance: Option<Variance>,
    pub name: Identifier,
    pub constraints: Vec<Constraint>,
    pub span: Span,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Variance {
    In,
    Out,
}

#[derive(Clone, Debug)]
pub enum Constraint {
    New(Span),
    Class(Span),
    Structure(Span),
    Type(Type),
}

impl Type {
    /// Whether this is like `List(Of )`.
    pub fn omits_arguments(&self) -> bool {
        let TypeKind::Named(name) = &self.kind else { return false };
        let mut arguments = name.segments.iter().flat_map(|segment| &segment.type_arguments);
        arguments.any(|argument| matches!(argument.kind, TypeKind::Omitted))
    }
}
