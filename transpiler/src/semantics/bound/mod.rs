//! The typed tree. Each conversion, overload, default member and copy-back is a node, so later
//! phases never resolve a name or guess a type.

mod expressions;
mod statements;

use std::collections::BTreeMap;

pub use expressions::*;
pub use statements::*;

use super::symbols::{EventRef, FieldId, Flavor, LocalId, MethodId, PropertyId, Symbols};
use super::types::Type;
use crate::source::{FileId, Span, Trivia};

#[derive(Clone, Debug)]
pub struct Program {
    pub symbols: Symbols,
    /// Of each method and accessor that has statements, default constructors too.
    pub bodies: BTreeMap<MethodId, Body>,
    /// In source order. Desugaring moves them into the constructors.
    pub initializers: Vec<Initializer>,
    /// Desugaring turns them into `AddHandler` statements.
    pub handlers: Vec<Handler>,
    pub entry_point: Option<MethodId>,
    pub file_trivia: Vec<FileTrivia>,
    /// For each project, whether integer overflow throws.
    pub integer_checks: Vec<bool>,
}

/// The comments of a file that belong to no type.
#[derive(Clone, Debug)]
pub struct FileTrivia {
    pub file: FileId,
    /// Above and among its `Option` and `Imports` lines.
    pub heading: Trivia,
    /// After its last type.
    pub closing: Trivia,
}

/// The code of a method or lambda.
///
/// An instance constructor's first statement calls `MyBase.New` or `Me.New`, unless that would
/// be Object's or a structure's implicit one.
#[derive(Clone, Debug)]
pub struct Body {
    pub params: Vec<LocalId>,
    pub return_type: Type,
    /// The local named after the function, if any statement names it. Falling off the end, or a
    /// `Return` without a value, gives this local or else the default of the type.
    pub result: Option<LocalId>,
    /// Declared by use, under `Option Explicit Off`.
    pub implicit_locals: Vec<LocalId>,
    pub flavor: Flavor,
    pub block: Block,
}

impl Body {
    pub fn new(params: Vec<LocalId>, return_type: Type, block: Block) -> Body {
        let (result, implicit_locals, flavor) = (None, Vec::new(), Flavor::Plain);
        Body { params, return_type, result, implicit_locals, flavor, block }
    }
}

/// The `=`, `As New` or bounds of a field, auto property or `WithEvents` variable.
#[derive(Clone, Debug)]
pub struct Initializer {
    pub target: Initialized,
    pub value: Expr,
}

#[derive(Clone, Copy, Debug)]
pub enum Initialized {
    Field(FieldId),
    Property(PropertyId),
}

/// One event of a `Handles` clause.
#[derive(Clone, Debug)]
pub struct Handler {
    pub method: MethodId,
    pub span: Span,
    /// The `WithEvents` variable, perhaps a base class's; `None` for `Me`, `MyBase` and `MyClass`.
    pub variable: Option<super::symbols::PropertyRef>,
    pub event: EventRef,
    /// `AddressOf method`, of the event's type.
    pub delegate: Expr,
}
