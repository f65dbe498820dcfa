//! Files, types and members as written.

use std::rc::Rc;

use super::{
    Attribute, BinaryOp, Block, Declarator, Expr, Identifier, Initializer, Modifiers,
    QualifiedName, Type, TypeParameter, UnaryOp, VariableName,
};
use crate::project::{CompareMode, LanguageOptions};
use crate::source::{FileId, Name, Span, Trivia, TriviaLine};

#[derive(Clone, Debug)]
pub struct File {
    pub id: FileId,
    /// The comments above and among the options, imports and attributes.
    pub header: Vec<TriviaLine>,
    pub options: Vec<OptionStatement>,
    pub imports: Vec<Import>,
    /// Those for the assembly or module.
    pub attributes: Vec<Attribute>,
    pub members: Vec<Member>,
    pub closing: Vec<TriviaLine>,
    /// Every identifier in it, each spelling once.
    pub identifiers: Vec<Name>,
    pub conditions: Conditions,
}

impl File {
    /// The project's options as this file's `Option` statements change them.
    pub fn language_options(&self, mut options: LanguageOptions) -> LanguageOptions {
        for statement in &self.options {
            match statement.kind {
                OptionKind::Explicit(is_on) => options.explicit = is_on,
                OptionKind::Strict(is_on) => options.strict = is_on,
                OptionKind::Infer(is_on) => options.infer = is_on,
                OptionKind::Compare(mode) => options.compare = mode,
            }
        }
        options
    }
}

/// Where in a file each conditional-compilation constant is set, for `<Conditional>` methods.
#[derive(Clone, Debug, Default)]
pub struct Conditions(Vec<(Name, u32, bool)>);

impl Conditions {
    /// Calls must come in the order of their offsets.
    pub fn set(&mut self, name: Name, offset: u32, is_defined: bool) {
        self.0.push((name, offset, is_defined));
    }

    pub fn is_defined(&self, name: &Name, offset: u32) -> bool {
        let latest = self.0.iter().rfind(|(set, from, _)| set == name && *from <= offset);
        latest.is_some_and(|&(_, _, is_defined)| is_defined)
    }
}

#[derive(Clone, Copy, Debug)]
pub struct OptionStatement {
    pub kind: OptionKind,
    pub span: Span,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum OptionKind {
    Explicit(bool),
    Strict(bool),
    Infer(bool),
    Compare(CompareMode),
}

/// One clause of an `Imports` statement.
#[derive(Clone, Debug)]
pub struct Import {
    pub kind: ImportKind,
}

#[derive(Clone, Debug)]
pub enum ImportKind {
    Members(QualifiedName),
    Alias {
        alias: Identifier,
        target: QualifiedName,
    },
    /// `<xmlns:prefix="...">`.
    XmlNamespace,
}

/// Anything declared in a file, a namespace or a type.
#[derive(Clone, Debug)]
pub struct Member {
    pub attributes: Vec<Attribute>,
    pub modifiers: Modifiers,
    pub kind: MemberKind,
    /// Its opening line, from the first modifier on.
    pub span: Span,
    pub trivia: Trivia,
}

/// The parser lets only namespaces, types, enums and delegates stand outside a type, and no
/// namespace inside one.
#[derive(Clone, Debug)]
pub enum MemberKind {
    Namespace(Namespace),
    Type(TypeDeclaration),
    Enum(Enum),
    Delegate(Delegate),
    /// Variables, or constants if `Const` is among the modifiers.
    Fields(Vec<Declarator>),
    Method(Method),
    Constructor(Constructor),
    Operator(Operator),
    Declare(Declare),
    Property(Property),
    Event(Event),
}

#[derive(Clone, Debug)]
pub struct Namespace {
    pub name: QualifiedName,
    pub members: Vec<Member>,
    pub closing: Vec<TriviaLine>,
}

#[derive(Clone, Debug)]
pub struct TypeDeclaration {
    pub keyword: TypeKeyword,
    pub name: Identifier,
    pub type_parameters: Vec<TypeParameter>,
    pub inherits: Vec<Type>,
    pub implements: Vec<Type>,
    pub members: Vec<Member>,
    pub closing: Vec<TriviaLine>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TypeKeyword {
    Class,
    Structure,
    Interface,
    Module,
}

#[derive(Clone, Debug)]
pub struct Enum {
    pub name: Identifier,
    pub underlying: Option<Type>,
    pub members: Vec<EnumMember>,
    pub closing: Vec<TriviaLine>,
}

#[derive(Clone, Debug)]
pub struct EnumMember {
    pub attributes: Vec<Attribute>,
    pub name: Identifier,
    pub value: Option<Expr>,
    pub trivia: Trivia,
}

#[derive(Clone, Debug)]
pub struct Delegate {
    pub is_function: bool,
    pub name: Identifier,
    pub signature: Signature,
}

/// `(Of T)(parameters) As <attributes> ReturnType`. Any part may be absent.
#[derive(Clone, Debug, Default)]
pub struct Signature {
    pub type_parameters: Vec<TypeParameter>,
    pub parameters: Vec<Parameter>,
    pub return_attributes: Vec<Attribute>,
    pub return_type: Option<Type>,
}

#[derive(Clone, Debug)]
pub struct Parameter {
    pub attributes: Vec<Attribute>,
    pub modifiers: Modifiers,
    pub name: VariableName,
    pub ty: Option<Type>,
    pub default: Option<Expr>,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub struct Method {
    pub is_function: bool,
    pub name: Identifier,
    pub signature: Signature,
    pub handles: Vec<HandlesItem>,
    pub implements: Vec<ImplementsItem>,
    /// Absent in an interface, with `MustOverride`, and in the library.
    pub body: Option<Block>,
}

/// `Handles container.property.event`.
#[derive(Clone, Debug)]
pub struct HandlesItem {
    pub container: EventContainer,
    pub property: Option<Identifier>,
    pub event: Identifier,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub enum EventContainer {
    Me,
    MyBase,
    MyClass,
    /// A `WithEvents` variable.
    Variable(Identifier),
}

/// `Implements interface.member`.
#[derive(Clone, Debug)]
pub struct ImplementsItem {
    pub interface: Type,
    pub member: Identifier,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub struct Constructor {
    /// The `New`.
    pub keyword: Span,
    pub signature: Signature,
    pub body: Option<Block>,
}

#[derive(Clone, Debug)]
pub struct Operator {
    pub kind: OperatorKind,
    /// The operator's symbol or word.
    pub token: Span,
    pub signature: Signature,
    pub body: Option<Block>,
}

/// `+` and `-` are unary if they have exactly one parameter.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum OperatorKind {
    Unary(UnaryOp),
    Binary(BinaryOp),
    IsTrue,
    IsFalse,
    /// `CType`; `Widening` or `Narrowing` is among the modifiers.
    Conversion,
}

/// `Declare Function name Lib "library" Alias "alias" (...)`.
#[derive(Clone, Debug)]
pub struct Declare {
    pub is_function: bool,
    pub name: Identifier,
    pub library: Rc<str>,
    pub alias: Option<Rc<str>>,
    pub signature: Signature,
}

#[derive(Clone, Debug)]
pub struct Property {
    pub name: Identifier,
    /// With `As New` there is no return type, and the initializer has it.
    pub signature: Signature,
    pub initializer: Option<Initializer>,
    pub implements: Vec<ImplementsItem>,
    /// Absent if the property is one line, with no `End Property`.
    pub accessors: Option<Vec<Accessor>>,
}

#[derive(Clone, Debug)]
pub struct Event {
    pub name: Identifier,
    /// The parameters, or in `return_type` the delegate type after `As`.
    pub signature: Signature,
    pub implements: Vec<ImplementsItem>,
    /// Present for a `Custom Event`.
    pub accessors: Option<Vec<Accessor>>,
}

#[derive(Clone, Debug)]
pub struct Accessor {
    pub attributes: Vec<Attribute>,
    pub modifiers: Modifiers,
    pub kind: AccessorKind,
    pub parameters: Vec<Parameter>,
    pub body: Block,
    /// Its opening line.
    pub span: Span,
    pub trivia: Trivia,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum AccessorKind {
    Get,
    Set,
    AddHandler,
    RemoveHandler,
    RaiseEvent,
}
