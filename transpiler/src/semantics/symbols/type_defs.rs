//! Namespaces, declared types and their type parameters.

use rustc_hash::FxHashMap;

use super::{Access, Member, NamespaceId, TypeId, TypeParamId};
use crate::semantics::types::{Primitive, Type};
use crate::source::{Name, Span, Trivia};

#[derive(Clone, Debug)]
pub struct Namespace {
    pub name: Name,
    pub parent: Option<NamespaceId>,
    pub namespaces: FxHashMap<Name, NamespaceId>,
    /// Types of one name differ in their number of type parameters.
    pub types: FxHashMap<Name, Vec<TypeId>>,
    pub modules: Vec<TypeId>,
}

impl Namespace {
    pub(super) fn new(name: Name, parent: Option<NamespaceId>) -> Namespace {
        let (namespaces, types) = Default::default();
        Namespace { name, parent, namespaces, types, modules: Vec::new() }
    }
}

#[derive(Clone, Debug)]
pub struct TypeDef {
    pub name: Name,
    /// Of the name, in the first part of a partial type.
    pub span: Span,
    pub trivia: Trivia,
    /// What stands before its `End` line.
    pub closing_trivia: Trivia,
    pub kind: TypeKind,
    pub origin: Origin,
    pub access: Access,
    pub namespace: NamespaceId,
    pub container: Option<TypeId>,
    /// Its own; `Symbols::all_type_params` adds those of the types around it.
    pub type_params: Vec<TypeParamId>,
    /// `None` for Object, interfaces and modules.
    pub base: Option<Type>,
    /// Those that it names itself, after `Implements` or an interface's `Inherits`.
    pub interfaces: Vec<Type>,
    /// In source order. Accessors are reached through their property or event.
    pub members: Vec<Member>,
    pub is_must_inherit: bool,
    pub is_not_inheritable: bool,
    /// Declared `Shadows`, as a nested type may be.
    pub shadows: bool,
    /// An enum marked `<Flags>`.
    pub is_flags: bool,
    /// A type of .NET that the runtime lacks. Only unsupported library members mention it.
    pub is_unsupported: bool,
    /// One of the interfaces that it names is in error, and so is not among `interfaces`.
    pub has_unknown_interface: bool,
    pub default_property: Option<Name>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TypeKind {
    Class,
    Module,
    Structure,
    Interface,
    /// With its underlying type. Its members are constant fields.
    Enum(Primitive),
    /// Its signature is that of its `Invoke` method.
    Delegate,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Origin {
    /// Written in the project of that index.
    Source { project: usize },
    /// Made for `New With {...}` or a query; generic in the type of each property.
    Anonymous { keys: Vec<bool> },
    Library {
        /// The folder of its declaration, which is also the runtime's module.
        area: &'static str,
        /// From `<Rust("...")>`.
        rust_name: Option<String>,
        /// Members that .NET has and the runtime does not.
        lacks: Vec<Name>,
        /// From `<Closures>`: its members take Rust closures in place of delegates.
        takes_closures: bool,
    },
}

impl Origin {
    /// Of a library type whose attributes have yet to be read.
    pub fn library(area: &'static str) -> Origin {
        Origin::Library { area, rust_name: None, lacks: Vec::new(), takes_closures: false }
    }
}

impl TypeDef {
    /// A public, top-level type with nothing in it yet.
    pub fn new(
        name: Name,
        span: Span,
        kind: TypeKind,
        origin: Origin,
        namespace: NamespaceId,
    ) -> TypeDef {
        TypeDef {
            name,
            span,
            trivia: Trivia::default(),
            closing_trivia: Trivia::default(),
            kind,
            origin,
            access: Access::Public,
            namespace,
            container: None,
            type_params: Vec::new(),
            base: None,
            interfaces: Vec::new(),
            members: Vec::new(),
            is_must_inherit: false,
            is_not_inheritable: false,
            shadows: false,
            is_flags: false,
            is_unsupported: false,
            has_unknown_interface: false,
            default_property: None,
        }
    }

    pub fn is_library(&self) -> bool {
        matches!(self.origin, Origin::Library { .. })
    }

    pub fn is_anonymous(&self) -> bool {
        matches!(self.origin, Origin::Anonymous { .. })
    }
}

#[derive(Clone, Debug)]
pub struct TypeParam {
    pub name: Name,
    pub span: Span,
    pub variance: Variance,
    pub constraints: Vec<Type>,
    pub must_be_class: bool,
    pub must_be_structure: bool,
    pub must_have_constructor: bool,
}

impl TypeParam {
    pub fn unconstrained(name: Name, span: Span) -> TypeParam {
        TypeParam {
            name,
            span,
            variance: Variance::Invariant,
            constraints: Vec::new(),
            must_be_class: false,
            must_be_structure: false,
            must_have_constructor: false,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Variance {
    Invariant,
    In,
    Out,
}
