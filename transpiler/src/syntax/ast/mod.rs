//! The syntax tree of VB 16: what was written, with spans and comments, and no meaning yet.
//!
//! Conditional compilation is already resolved. Where the parser reported an error, the tree has
//! an `Error` node or lacks the broken part.

mod dates;
mod declarations;
mod expressions;
mod queries;
mod statements;
mod types;

pub use dates::DateParts;
pub use declarations::*;
pub use expressions::*;
pub use queries::*;
pub use statements::*;
pub use types::*;

use crate::source::{Name, Span};

#[derive(Clone, Debug)]
pub struct Identifier {
    /// Empty where the parser reported that an identifier is missing.
    pub name: Name,
    pub type_character: Option<TypeCharacter>,
    /// Written in brackets, as in `[Class]`.
    pub is_escaped: bool,
    pub span: Span,
}

/// The suffix in `count%`, `total&`, `price@`, `ratio!`, `area#` or `name$`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TypeCharacter {
    Integer,
    Long,
    Decimal,
    Single,
    Double,
    String,
}

impl TypeCharacter {
    pub fn predefined_type(self) -> PredefinedType {
        match self {
            TypeCharacter::Integer => PredefinedType::Integer,
            TypeCharacter::Long => PredefinedType::Long,
            TypeCharacter::Decimal => PredefinedType::Decimal,
            TypeCharacter::Single => PredefinedType::Single,
            TypeCharacter::Double => PredefinedType::Double,
            TypeCharacter::String => PredefinedType::String,
        }
    }
}

/// The modifiers of a declaration, as written. The parser does not check that they fit it.
#[derive(Clone, Debug, Default)]
pub struct Modifiers(pub Vec<Modifier>);

impl Modifiers {
    pub fn has(&self, kind: ModifierKind) -> bool {
        self.find(kind).is_some()
    }

    pub fn find(&self, kind: ModifierKind) -> Option<Span> {
        self.iter().find(|modifier| modifier.kind == kind).map(|modifier| modifier.span)
    }

    pub fn iter(&self) -> impl Iterator<Item = &Modifier> {
        self.0.iter()
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Modifier {
    pub kind: ModifierKind,
    pub span: Span,
}

/// Each is named as its keyword is spelled, so `Debug` prints the keyword.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum ModifierKind {
    Public,
    Private,
    Protected,
    Friend,
    Shared,
    Shadows,
    Overloads,
    Overrides,
    Overridable,
    NotOverridable,
    MustOverride,
    MustInherit,
    NotInheritable,
    Partial,
    ReadOnly,
    WriteOnly,
    Default,
    WithEvents,
    Widening,
    Narrowing,
    Async,
    Iterator,
    Dim,
    Const,
    Static,
    ByVal,
    ByRef,
    Optional,
    ParamArray,
}

#[derive(Clone, Debug)]
pub struct Attribute {
    pub target: Option<AttributeTarget>,
    pub name: QualifiedName,
    /// `Name:=value` sets a field or property.
    pub arguments: Vec<Argument>,
    pub span: Span,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum AttributeTarget {
    Assembly,
    Module,
}
