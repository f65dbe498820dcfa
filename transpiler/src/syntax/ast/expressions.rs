//! Expressions as written.

use std::rc::Rc;

use rust_decimal::Decimal;

use super::{
    ArrayBound, Block, Identifier, Modifiers, PredefinedType, Query, Signature, SimpleName, Type,
};
use crate::source::Span;

#[derive(Clone, Debug)]
pub struct Expr {
    pub kind: ExprKind,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub enum ExprKind {
    Literal(Literal),
    InterpolatedString(Vec<InterpolatedPart>),
    Name(SimpleName),
    /// The `Integer` of `Integer.MaxValue`.
    PredefinedType(PredefinedType),
    Me,
    MyBase,
    MyClass,
    /// The `Global` of `Global.System`.
    Global,
    Parenthesized(Box<Expr>),
    Tuple(Vec<TupleElement>),
    /// `receiver.name`. In `MyBase.New` the name is `New`, not escaped.
    Member {
        receiver: Box<Expr>,
        name: SimpleName,
    },
    /// `receiver!key`.
    DictionaryAccess {
        receiver: Box<Expr>,
        key: Identifier,
    },
    /// `target(arguments)`: a call or an index.
    Invocation {
        target: Box<Expr>,
        arguments: Vec<Argument>,
    },
    /// The receiver left out of `.name` or `!key`, in a `With` block or an initializer.
    WithReceiver,
    /// `a?.b.c(d)` has the receiver `a` and the access `ConditionalReceiver.b.c(d)`.
    /// In `a?.b?.c` the access is itself the conditional access `ConditionalReceiver.b?.c`.
    ConditionalAccess {
        receiver: Box<Expr>,
        access: Box<Expr>,
    },
    ConditionalReceiver,
    Unary {
        op: UnaryOp,
        operand: Box<Expr>,
    },
    /// Operators associate to the left, so `left` can be thousands of nodes deep.
    Binary {
        op: BinaryOp,
        left: Box<Expr>,
        right: Box<Expr>,
    },
    AddressOf(Box<Expr>),
    Await(Box<Expr>),
    /// `TypeOf operand Is ty`, or `IsNot`.
    TypeOf {
        operand: Box<Expr>,
        ty: Box<Type>,
        is_negated: bool,
    },
    GetType(Box<Type>),
    NameOf(Box<Expr>),
    Cast {
        kind: CastKind,
        operand: Box<Expr>,
        ty: Box<Type>,
    },
    /// `CInt(operand)` and its like.
    PredefinedCast {
        ty: PredefinedType,
        operand: Box<Expr>,
    },
    /// `If(condition, when_true, when_false)`.
    Conditional {
        condition: Box<Expr>,
        when_true: Box<Expr>,
        when_false: Box<Expr>,
    },
    /// `If(value, fallback)`.
    Coalesce {
        value: Box<Expr>,
        fallback: Box<Expr>,
    },
    NewObject(Box<NewObject>),
    /// `New With {...}`.
    NewAnonymous(Vec<FieldInitializer>),
    NewArray(Box<NewArray>),
    /// `{a, b}`.
    ArrayLiteral(Vec<Expr>),
    Lambda(Box<Lambda>),
    Query(Box<Query>),
    /// A literal, an axis such as `a.<b>`, or `GetXmlNamespace`: parsed only to find its end.
    Xml,
    Error,
}

/// A literal's value, in the type that its form and size give it.
#[derive(Clone, Debug, PartialEq)]
pub enum Literal {
    Nothing,
    Boolean(bool),
    Short(i16),
    UShort(u16),
    Integer(i32),
    UInteger(u32),
    Long(i64),
    ULong(u64),
    Single(f32),
    Double(f64),
    Decimal(Decimal),
    /// Ticks of 100 ns since the start of the year 1.
    Date(i64),
    Char(u16),
    String(Rc<str>),
}

#[derive(Clone, Debug)]
pub enum InterpolatedPart {
    /// With `""`, `{{` and `}}` already made single.
    Text(Rc<str>),
    /// `{value,alignment:format}`.
    Hole { value: Expr, alignment: Option<i32>, format: Option<Rc<str>> },
}

#[derive(Clone, Debug)]
pub struct TupleElement {
    pub name: Option<Identifier>,
    pub value: Expr,
}

#[derive(Clone, Debug)]
pub struct Argument {
    /// The `name` of `name:=value`.
    pub name: Option<Identifier>,
    /// `None` for an argument left out, as in `F(1, , 3)`.
    pub value: Option<Expr>,
    pub span: Span,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum UnaryOp {
    Plus,
    Negate,
    Not,
}

impl UnaryOp {
    pub fn spelling(self) -> &'static str {
        match self {
            UnaryOp::Plus => "+",
            UnaryOp::Negate => "-",
            UnaryOp::Not => "Not",
        }
    }

    pub fn precedence(self) -> Precedence {
        match self {
            UnaryOp::Plus | UnaryOp::Negate => Precedence::Sign,
            UnaryOp::Not => Precedence::Not,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum BinaryOp {
    Add,
    Subtract,
    Multiply,
    Divide,
    IntegerDivide,
    Modulo,
    Power,
    Concatenate,
    ShiftLeft,
    ShiftRight,
    Equal,
    NotEqual,
    Less,
    LessOrEqual,
    Greater,
    GreaterOrEqual,
    Is,
    IsNot,
    Like,
    And,
    Or,
    Xor,
    AndAlso,
    OrElse,
}

impl BinaryOp {
    pub fn spelling(self) -> &'static str {
        match self {
            BinaryOp::Add => "+",
            BinaryOp::Subtract => "-",
            BinaryOp::Multiply => "*",
            BinaryOp::Divide => "/",
            BinaryOp::IntegerDivide => "\\",
            BinaryOp::Modulo => "Mod",
            BinaryOp::Power => "^",
            BinaryOp::Concatenate => "&",
            BinaryOp::ShiftLeft => "<<",
            BinaryOp::ShiftRight => ">>",
            BinaryOp::Equal => "=",
            BinaryOp::NotEqual => "<>",
            BinaryOp::Less => "<",
            BinaryOp::LessOrEqual => "<=",
            BinaryOp::Greater => ">",
            BinaryOp::GreaterOrEqual => ">=",
            BinaryOp::Is => "Is",
            BinaryOp::IsNot => "IsNot",
            BinaryOp::Like => "Like",
            BinaryOp::And => "And",
            BinaryOp::Or => "Or",
            BinaryOp::Xor => "Xor",
            BinaryOp::AndAlso => "AndAlso",
            BinaryOp::OrElse => "OrElse",
        }
    }

    pub fn precedence(self) -> Precedence {
        match self {
            BinaryOp::Xor => Precedence::Xor,
            BinaryOp::Or | BinaryOp::OrElse => Precedence::Or,
            BinaryOp::And | BinaryOp::AndAlso => Precedence::And,
            BinaryOp::Equal
            | BinaryOp::NotEqual
            | BinaryOp::Less
            | BinaryOp::LessOrEqual
            | BinaryOp::Greater
            | BinaryOp::GreaterOrEqual
            | BinaryOp::Is
            | BinaryOp::IsNot
            | BinaryOp::Like => Precedence::Comparison,
            BinaryOp::ShiftLeft | BinaryOp::ShiftRight => Precedence::Shift,
            BinaryOp::Concatenate => Precedence::Concatenate,
            BinaryOp::Add | BinaryOp::Subtract => Precedence::Add,
            BinaryOp::Modulo => Precedence::Modulo,
            BinaryOp::IntegerDivide => Precedence::IntegerDivide,
            BinaryOp::Multiply | BinaryOp::Divide => Precedence::Multiply,
            BinaryOp::Power => Precedence::Power,
        }
    }
}

/// How tightly an operator binds, loosest first. Every binary operator associates to the left.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Precedence {
    Lowest,
    Xor,
    Or,
    And,
    Not,
    Comparison,
    Shift,
    Concatenate,
    Add,
    Modulo,
    IntegerDivide,
    Multiply,
    Sign,
    Power,
    Await,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum CastKind {
    CType,
    DirectCast,
    TryCast,
}

/// `New T(arguments) With {...}`.
#[derive(Clone, Debug)]
pub struct NewObject {
    pub ty: Type,
    pub arguments: Vec<Argument>,
    pub initializer: Option<ObjectInitializer>,
}

#[derive(Clone, Debug)]
pub enum ObjectInitializer {
    /// `With {.A = 1}`.
    Members(Vec<FieldInitializer>),
    /// `From {a, {b, c}}`; an `ArrayLiteral` element lists the arguments of one `Add`.
    Collection(Vec<Expr>),
}

/// `Key .name = value`. Only an anonymous type may use `Key` or leave the name to be inferred.
#[derive(Clone, Debug)]
pub struct FieldInitializer {
    pub is_key: bool,
    pub name: Option<Identifier>,
    pub value: Expr,
    pub span: Span,
}

/// `New T(bounds)() {elements}`.
#[derive(Clone, Debug)]
pub struct NewArray {
    /// The whole array type, `T()()` above.
    pub ty: Type,
    /// Empty if the elements give the size.
    pub bounds: Vec<ArrayBound>,
    pub elements: Vec<Expr>,
    /// The braces and what is between them.
    pub elements_span: Span,
}

#[derive(Clone, Debug)]
pub struct Lambda {
    /// `Async` and `Iterator`.
    pub modifiers: Modifiers,
    pub is_function: bool,
    pub signature: Signature,
    pub body: LambdaBody,
    /// From the first modifier to the end of the signature.
    pub header: Span,
}

#[derive(Clone, Debug)]
pub enum LambdaBody {
    /// Of a single-line `Function`.
    Expression(Expr),
    /// Of a single-line `Sub`: one statement.
    Statement(Block),
    Block(Block),
}
