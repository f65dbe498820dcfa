//! Typed expressions. Operands are evaluated in the order of their fields, and already have the
//! types that their node needs.

use std::rc::Rc;

use super::{Body, Stmt};
use crate::project::CompareMode;
use crate::semantics::constant::Constant;
use crate::semantics::symbols::{FieldRef, LocalId, MethodRef, PropertyRef, TypeId};
use crate::semantics::types::Type;
use crate::source::{Name, Span};
pub use crate::syntax::ast::{BinaryOp, UnaryOp};

#[derive(Clone, Debug)]
pub struct Expr {
    pub kind: ExprKind,
    pub ty: Type,
    pub span: Span,
    /// The value of a constant expression. `kind` still says how it was written.
    pub constant: Option<Constant>,
}

/// A receiver keeps its own type, which may derive from the member's owner, and is `None` for a
/// Shared member. A receiver of value type is used in place if it is a variable, else as a copy.
#[derive(Clone, Debug)]
pub enum ExprKind {
    /// Its value is `constant`.
    Literal,
    /// The keyword, before it is converted to anything. Its type is Object.
    Nothing,
    /// The default value of the type: a converted `Nothing`, or `New S` of a structure.
    Default,
    Local(LocalId),
    Me(MeKind),
    Field {
        receiver: Option<Box<Expr>>,
        field: FieldRef,
    },
    Element {
        array: Box<Expr>,
        indices: Vec<Expr>,
    },
    /// Read, or written when it is the target of an assignment.
    Property {
        receiver: Option<Box<Expr>>,
        property: PropertyRef,
        args: Vec<Argument>,
    },
    /// Also user-defined operators and conversions, and a delegate's `Invoke`.
    Call(Box<Call>),
    New {
        constructor: MethodRef,
        args: Vec<Argument>,
    },
    /// `New T` of a type parameter.
    NewOfTypeParam,
    /// `New ... With {...}` or `From {...}`: assignments or `Add` calls on `object`, the result.
    Initialized {
        value: Box<Expr>,
        object: LocalId,
        steps: Vec<Stmt>,
    },
    NewArray {
        upper_bounds: Vec<Expr>,
    },
    /// The last index varies fastest.
    ArrayLiteral {
        lengths: Vec<usize>,
        elements: Vec<Expr>,
    },
    /// The same value, but no longer a variable: `(x)`, or a ReadOnly structure about to be called.
    Copy(Box<Expr>),
    Convert {
        operand: Box<Expr>,
        conversion: Conversion,
    },
    /// The operand has the result's type, which may be nullable or Object.
    Unary {
        op: UnaryOp,
        operand: Box<Expr>,
    },
    Binary(Box<Binary>),
    /// A user-defined `AndAlso` or `OrElse`.
    ShortCircuit(Box<ShortCircuit>),
    TypeOf {
        operand: Box<Expr>,
        tested: Type,
    },
    GetType(Type),
    /// `GetType(List(Of ))`.
    GetTypeDefinition(TypeId),
    /// `If(condition, a, b)`.
    Conditional {
        condition: Box<Expr>,
        when_true: Box<Expr>,
        when_false: Box<Expr>,
    },
    /// `If(a, b)`. `present` names `a` when it is not Nothing, and `converted` is the result then.
    Coalesce {
        value: Box<Expr>,
        present: LocalId,
        converted: Box<Expr>,
        fallback: Box<Expr>,
    },
    /// `a?.b`. `present` names `a` when it is not Nothing, without its `?` if it is nullable.
    /// The result is the type of `access`, made nullable if that is a value type.
    ConditionalAccess {
        receiver: Box<Expr>,
        present: LocalId,
        access: Box<Expr>,
    },
    Interpolated(Vec<InterpolatedPart>),
    /// Its signature is exactly that of the delegate type.
    Lambda(Box<Body>),
    AddressOf(Box<AddressOf>),
    /// Read, written or called, by what its receiver turns out to be.
    Late(Box<Late>),
    /// Of a task, or another of the library's awaitables.
    Await(Box<Expr>),
    /// Stands where a mistake was reported.
    Error,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum MeKind {
    Me,
    /// Has the base type. Calls through it, as through `MyClass`, are not virtual.
    MyBase,
    MyClass,
}

#[derive(Clone, Debug)]
pub struct Call {
    pub receiver: Option<Expr>,
    pub method: MethodRef,
    /// One for each parameter: defaults are filled in and a ParamArray is packed.
    pub args: Vec<Argument>,
    pub style: CallStyle,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum CallStyle {
    Plain,
    /// Written as a call on its first argument.
    Extension,
    /// An operator over nullables: each argument is its parameter's type made nullable, and the
    /// result is Nothing if any of them is.
    Lifted,
}

#[derive(Clone, Debug)]
pub enum Argument {
    ByVal(Expr),
    /// A variable of the parameter's very type.
    ByRef(Expr),
    /// A value given to a ByRef parameter: what is stored in it is lost.
    Temporary(Expr),
    CopyBack(Box<CopyBack>),
}

/// A property, or a variable of another type, given to a ByRef parameter.
#[derive(Clone, Debug)]
pub struct CopyBack {
    /// Its receiver and indices are evaluated once.
    pub place: Expr,
    /// Names the value read from `place`, within `initial`.
    pub read: LocalId,
    pub initial: Expr,
    /// The variable that is passed. It starts as `initial`.
    pub temporary: LocalId,
    /// `temporary`, converted: stored in `place` if the call returns.
    pub write_back: Expr,
}

/// A conversion that needs no user-defined operator. Its target is the type of the node.
#[derive(Clone, Debug, PartialEq)]
pub enum Conversion {
    /// Between primitive and enum types, String among them, by VB's rules.
    Primitive,
    CharArrayToString,
    StringToCharArray,
    /// To a reference type that the operand is known to have, by variance too.
    Upcast,
    /// To a reference type, with a test that throws.
    Downcast,
    /// To a reference type, with a test that gives Nothing.
    TryCast,
    /// From a value type or type parameter to a reference type or type parameter that it has.
    Box,
    /// To a value type or type parameter that the object must have exactly, as `DirectCast` does.
    Unbox,
    /// From Object, ValueType, Enum or an interface by VB's rules, applied to what the value turns
    /// out to be: to a primitive, enum, `Char()`, structure or type parameter.
    FromObject,
    /// `T` to `T?`.
    Wrap,
    /// `T?` to `T`, which throws for Nothing.
    Unwrap,
    /// `S?` to `T?`, where `S` to `T` is `Primitive`.
    Lifted,
}

/// A built-in operator. Both operands have one type, which picks the operation: a primitive or an
/// enum; Object for late binding; a nullable for the lifted form, whose result is nullable too.
/// But a shift count is Integer, and `Is` takes any two references, or one operand and `Nothing`.
#[derive(Clone, Debug)]
pub struct Binary {
    pub op: BinaryOp,
    pub left: Expr,
    pub right: Expr,
    /// How strings compare.
    pub compare: CompareMode,
}

/// `If(decides, left, combined)`, with `value` evaluated once and named by `left`.
#[derive(Clone, Debug)]
pub struct ShortCircuit {
    pub op: BinaryOp,
    pub value: Expr,
    pub left: LocalId,
    /// `IsFalse(left)` or `IsTrue(left)`.
    pub decides: Expr,
    /// The call of `And` or `Or` on `left` and the right operand.
    pub combined: Expr,
}

#[derive(Clone, Debug)]
pub enum InterpolatedPart {
    Text(Rc<str>),
    /// The value keeps its own type.
    Hole {
        value: Expr,
        alignment: Option<i32>,
        format: Option<Rc<str>>,
    },
}

/// A delegate to a method. Two are equal if their receivers and methods are.
#[derive(Clone, Debug)]
pub struct AddressOf {
    /// Evaluated now and, if a value type, copied; with the placeholder that names it in `call`.
    /// `None` for a Shared method. For `Me`, `MyBase` and `MyClass`, `call` has the keyword itself.
    pub receiver: Option<(Expr, LocalId)>,
    pub method: MethodRef,
    /// Has the delegate's signature and calls the method, converting where the two differ.
    pub call: Body,
}

#[derive(Clone, Debug)]
pub struct Late {
    pub receiver: LateReceiver,
    /// `None` for the default member, an array element or a delegate call.
    pub name: Option<Name>,
    pub type_args: Vec<Type>,
    pub args: Vec<LateArgument>,
}

#[derive(Clone, Debug)]
pub enum LateReceiver {
    /// Converted to Object.
    Value(Expr),
    /// For Shared overloads that only the arguments' run-time types can choose between.
    Type(Type),
}

#[derive(Clone, Debug)]
pub struct LateArgument {
    pub name: Option<Name>,
    /// Of type Object; `None` if omitted. A `CopyBack` is stored only if the parameter is ByRef.
    pub value: Option<Argument>,
}

impl Expr {
    pub fn new(kind: ExprKind, ty: Type, span: Span) -> Expr {
        Expr { kind, ty, span, constant: None }
    }

    pub fn literal(value: Constant, ty: Type, span: Span) -> Expr {
        Expr { kind: ExprKind::Literal, ty, span, constant: Some(value) }
    }

    pub fn integer(value: i32, span: Span) -> Expr {
        Expr::literal(Constant::Integer(value.into()), Type::INTEGER, span)
    }

    pub fn string(value: &str, span: Span) -> Expr {
        Expr::literal(Constant::String(value.into()), Type::STRING, span)
    }

    pub fn nothing(span: Span) -> Expr {
        Expr { kind: ExprKind::Nothing, ty: Type::Object, span, constant: Some(Constant::Nothing) }
    }

    pub fn error(span: Span) -> Expr {
        Expr::new(ExprKind::Error, Type::Error, span)
    }

    pub fn is_error(&self) -> bool {
        self.ty.is_error()
    }

    /// Whether this is the keyword `Nothing`, which converts to every type.
    pub fn is_nothing(&self) -> bool {
        matches!(self.kind, ExprKind::Nothing)
    }
}

impl Argument {
    /// What was written at the call.
    pub fn written(&self) -> &Expr {
        match self {
            Argument::ByVal(expr) | Argument::ByRef(expr) | Argument::Temporary(expr) => expr,
            Argument::CopyBack(copy_back) => &copy_back.place,
        }
    }
}
