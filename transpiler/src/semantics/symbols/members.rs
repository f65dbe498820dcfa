//! Methods, fields, properties and events. Their types speak of their owner's type parameters.

use super::{EventId, EventRef, FieldId, MethodId, MethodRef, PropertyId, PropertyRef};
use super::{TypeId, TypeParamId};
use crate::semantics::constant::Constant;
use crate::semantics::types::Type;
use crate::source::{Name, Span, Trivia};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Member {
    Method(MethodId),
    Field(FieldId),
    Property(PropertyId),
    Event(EventId),
    Type(TypeId),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Access {
    Private,
    PrivateProtected,
    Protected,
    Friend,
    ProtectedFriend,
    Public,
}

#[derive(Clone, Debug)]
pub struct MemberInfo {
    /// `New` for a constructor, .NET's `op_` name for an operator, the property's for an accessor.
    pub name: Name,
    /// Of the name.
    pub span: Span,
    pub trivia: Trivia,
    pub owner: TypeId,
    pub access: Access,
    /// True of constants and of every member of a module.
    pub is_shared: bool,
    /// Declared `Overloads` or `Overrides`: hides by signature where others hide by name.
    pub overloads: bool,
    /// Declared `Shadows`.
    pub shadows: bool,
    /// Not written by the user: a default constructor, a backing field.
    pub is_implicit: bool,
    /// From the library's `<Rust("...")>`.
    pub rust_name: Option<String>,
    /// Marked `<Unsupported>` in the library.
    pub is_unsupported: bool,
}

impl MemberInfo {
    /// Of a public instance member.
    pub fn new(name: Name, span: Span, owner: TypeId) -> MemberInfo {
        MemberInfo {
            name,
            span,
            trivia: Trivia::default(),
            owner,
            access: Access::Public,
            is_shared: false,
            overloads: false,
            shadows: false,
            is_implicit: false,
            rust_name: None,
            is_unsupported: false,
        }
    }
}

#[derive(Clone, Debug)]
pub struct Method {
    pub info: MemberInfo,
    pub kind: MethodKind,
    pub type_params: Vec<TypeParamId>,
    /// A setter's last parameter is the value.
    pub params: Vec<Param>,
    pub return_type: Type,
    pub flavor: Flavor,
    pub virtuality: Virtuality,
    /// The nearest method that it overrides. Set for accessors too, as is `implements`.
    pub overrides: Option<MethodRef>,
    pub implements: Vec<MethodRef>,
    pub is_extension: bool,
    /// Calls are dropped unless one of these `<Conditional>` constants is defined.
    pub conditions: Vec<Name>,
}

impl Method {
    pub fn new(
        info: MemberInfo,
        kind: MethodKind,
        params: Vec<Param>,
        return_type: Type,
    ) -> Method {
        Method {
            info,
            kind,
            type_params: Vec::new(),
            params,
            return_type,
            flavor: Flavor::Plain,
            virtuality: Virtuality::Final,
            overrides: None,
            implements: Vec::new(),
            is_extension: false,
            conditions: Vec::new(),
        }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub enum MethodKind {
    Ordinary,
    /// Instance or Shared.
    Constructor,
    /// Conversions too: `op_Implicit` widens and `op_Explicit` narrows.
    Operator,
    Getter(PropertyId),
    Setter(PropertyId),
    AddHandler(EventId),
    RemoveHandler(EventId),
    RaiseEvent(EventId),
    /// Declared `Partial` and never given a body: calls to it are dropped.
    UnimplementedPartial,
    Declare {
        library: String,
        alias: Option<String>,
    },
}

impl MethodKind {
    pub fn is_accessor(&self) -> bool {
        use MethodKind::{AddHandler, Getter, RaiseEvent, RemoveHandler, Setter};
        matches!(self, Getter(_) | Setter(_) | AddHandler(_) | RemoveHandler(_) | RaiseEvent(_))
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Flavor {
    Plain,
    Iterator,
    Async,
}

/// Whether a derived class may override it. Whether it overrides is `Method::overrides`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Virtuality {
    Final,
    Overridable,
    /// Also every member of an interface.
    MustOverride,
}

#[derive(Clone, Debug)]
pub struct Param {
    pub name: Name,
    pub span: Span,
    pub ty: Type,
    pub is_by_ref: bool,
    pub is_param_array: bool,
    pub is_optional: bool,
    /// Filled in by the binder: for all of the program's parameters, and the library's as needed.
    pub default: Option<DefaultValue>,
    pub caller_info: Option<CallerInfo>,
}

impl Param {
    /// A required, ByVal parameter.
    pub fn new(name: Name, span: Span, ty: Type) -> Param {
        Param {
            name,
            span,
            ty,
            is_by_ref: false,
            is_param_array: false,
            is_optional: false,
            default: None,
            caller_info: None,
        }
    }
}

/// A constant with its own type, which for an Object or nullable parameter is not the parameter's.
/// `Nothing` stands for the default of any type.
#[derive(Clone, Debug, PartialEq)]
pub struct DefaultValue {
    pub value: Constant,
    pub ty: Type,
}

/// What the compiler passes for an omitted argument in place of its default.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum CallerInfo {
    MemberName,
    LineNumber,
    FilePath,
    /// The text of the argument for the parameter at that position.
    ArgumentExpression(usize),
    OptionCompare,
}

#[derive(Clone, Debug)]
pub struct Field {
    pub info: MemberInfo,
    pub kind: FieldKind,
    /// For a constant without `As`, or `As Object`, the binder puts the value's type here.
    pub ty: Type,
    pub is_thread_static: bool,
}

#[derive(Clone, Debug, PartialEq)]
pub enum FieldKind {
    Variable,
    ReadOnly,
    /// A `Const` or enum member. The binder fills in the value, for the library as needed.
    Constant(Option<Constant>),
    /// What desugaring made of `Static name` in `method`.
    StaticLocal {
        method: MethodId,
        name: Name,
        has_initializer: bool,
    },
}

#[derive(Clone, Debug)]
pub struct Property {
    pub info: MemberInfo,
    pub kind: PropertyKind,
    pub ty: Type,
    pub params: Vec<Param>,
    pub getter: Option<MethodId>,
    pub setter: Option<MethodId>,
    pub overrides: Option<PropertyRef>,
    pub implements: Vec<PropertyRef>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum PropertyKind {
    /// Its accessors are written out, or abstract.
    Explicit,
    /// Desugaring gives the accessors their bodies, over the field `_Name`.
    Auto(FieldId),
    /// A `WithEvents` variable: an auto property whose setter also moves the handlers.
    WithEvents(FieldId),
}

#[derive(Clone, Debug)]
pub struct Event {
    pub info: MemberInfo,
    /// A delegate type; for `Event E(...)`, the implicit nested `EEventHandler`.
    pub ty: Type,
    pub add: MethodId,
    pub remove: MethodId,
    /// Of a custom event.
    pub raise: Option<MethodId>,
    /// The implicit `EEvent`, of an event that is neither custom nor in an interface.
    pub field: Option<FieldId>,
    pub implements: Vec<EventRef>,
}
