//! The variables and jump targets of method bodies.

use crate::semantics::constant::Constant;
use crate::semantics::types::Type;
use crate::source::{Name, Span};

#[derive(Clone, Debug)]
pub struct Local {
    /// For a temporary or placeholder, a suggestion: printers keep names apart.
    pub name: Name,
    pub span: Span,
    pub kind: LocalKind,
    pub ty: Type,
    pub type_rule: TypeRule,
    /// Cannot be assigned, and is passed ByRef as a copy.
    pub is_read_only: bool,
    /// Named after its declaration, if only where nothing is evaluated, as in `NameOf`.
    pub is_mentioned: bool,
    /// A lambda or query within its scope names it.
    pub is_captured: bool,
}

impl Local {
    pub fn new(name: Name, kind: LocalKind, ty: Type, span: Span) -> Local {
        let type_rule = TypeRule::Declared;
        Local {
            name,
            span,
            kind,
            ty,
            type_rule,
            is_read_only: false,
            is_mentioned: false,
            is_captured: false,
        }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub enum LocalKind {
    Dim,
    Static,
    Const(Constant),
    /// Declared by its first use, under `Option Explicit Off`.
    Implicit,
    /// The local named after its function.
    Result,
    Parameter,
    ByRefParameter,
    /// Declared by its `For` or `For Each`.
    Loop,
    Catch,
    Using,
    /// Added by the compiler and declared by a statement, like a `Dim`.
    Temporary,
    /// Names a value within the node that introduces it. No statement declares it.
    Placeholder,
}

/// The rule that gave a local its type.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TypeRule {
    Declared,
    TypeCharacter,
    Inferred,
    DefaultObject,
}

#[derive(Clone, Debug)]
pub struct Label {
    /// For the target of `Exit` or `Continue`, a suggestion.
    pub name: Name,
}
