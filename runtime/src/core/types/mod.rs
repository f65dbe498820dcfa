//! What is known of each type at run time: its name, its bases and its vtables.

mod assignable;
mod building;
mod names;
mod system_type;

use std::any::TypeId;

pub use building::{Implementation, Override};
pub use system_type::{Type, TypeCode};

use super::arrays::ArrayInfo;
use super::enums::EnumInfo;
use super::raw::{Destructor, Vtable};
use crate::{Header, Object, Value};

/// Classes this near to Object find their Overridables in a fixed slot; deeper ones search.
const VIRTUAL_SLOTS: usize = 8;

/// A type argument. It is a function so that a class may be an argument of its own interfaces.
pub type Argument = fn() -> &'static TypeInfo;

/// The description of a type, built at compile time. There may be several copies, which are `==`.
pub struct TypeInfo {
    pub(super) id: TypeId,
    /// The full .NET name, without type arguments.
    pub(super) name: &'static str,
    pub(super) kind: Kind,
    /// How many base classes the type has.
    pub(super) depth: usize,
    pub(super) base: Option<&'static TypeInfo>,
    arguments: &'static [Argument],
    variance: &'static [Variance],
    /// Those that the type itself lists.
    interfaces: &'static [Implementation],
    overrides: &'static [Override],
    /// The vtables of Overridables, inherited ones too, by the depth of the declaring class.
    virtuals: [Option<Vtable>; VIRTUAL_SLOTS],
    pub(super) destructor: Destructor,
    pub(super) constructor: Option<fn() -> Object>,
    pub(super) copier: Option<fn(&Header) -> Object>,
}

#[derive(Clone, Copy)]
pub(super) enum Kind {
    Class,
    Interface {
        /// For a variant interface, a vtable of its instantiation over Object that calls this one.
        erased: Option<Vtable>,
        /// Whether arrays of its argument implement it.
        of_arrays: bool,
    },
    Structure,
    Nullable,
    Primitive(TypeCode),
    String,
    Enum(&'static EnumInfo),
    Array(ArrayInfo),
}

/// How a type parameter of an interface or delegate may differ in a conversion.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Variance {
    Invariant,
    In,
    Out,
}

impl TypeInfo {
    /// The type of `T`, as an [`Argument`].
    pub fn of<T: Value>() -> &'static TypeInfo {
        T::TYPE
    }

    /// What tells the type from all others.
    #[inline]
    pub fn id(&self) -> TypeId {
        self.id
    }

    /// The base class, as .NET reports it.
    pub fn base(&self) -> Option<&'static TypeInfo> {
        let base = self.base?;
        if base == <super::scalars::Scalar as crate::Class>::INFO { base.base } else { Some(base) }
    }

    /// The type arguments, or the element type of an array.
    pub fn arguments(&self) -> impl ExactSizeIterator<Item = &'static TypeInfo> + use<> {
        self.arguments.iter().map(|argument| argument())
    }

    pub fn is_reference(&self) -> bool {
        matches!(self.kind, Kind::Class | Kind::Interface { .. } | Kind::String | Kind::Array(_))
    }

    pub fn is_interface(&self) -> bool {
        matches!(self.kind, Kind::Interface { .. })
    }

    /// The number of dimensions, if this is an array type.
    pub fn rank(&self) -> Option<usize> {
        self.array().map(|array| array.rank)
    }

    /// The type of the elements, if this is an array type.
    pub fn element(&self) -> Option<&'static TypeInfo> {
        self.array().and_then(|_| self.arguments().next())
    }

    /// The integer type of an enum.
    pub fn underlying(&self) -> Option<&'static TypeInfo> {
        self.enumeration().map(|enumeration| enumeration.underlying)
    }

    /// An enum has the code of its integer type.
    pub fn type_code(&self) -> TypeCode {
        match self.kind {
            Kind::Primitive(code) => code,
            Kind::String => TypeCode::STRING,
            Kind::Enum(enumeration) => enumeration.underlying.type_code(),
            _ if self.name == "System.DBNull" => TypeCode::DB_NULL,
            _ => TypeCode::OBJECT,
        }
    }

    #[inline]
    pub(super) fn array(&self) -> Option<&ArrayInfo> {
        if let Kind::Array(array) = &self.kind { Some(array) } else { None }
    }

    pub(super) fn enumeration(&self) -> Option<&'static EnumInfo> {
        if let Kind::Enum(enumeration) = self.kind { Some(enumeration) } else { None }
    }

    /// Whether `Object` holds values of this type without a box.
    #[inline]
    pub(crate) fn is_scalar(&self) -> bool {
        matches!(self.kind, Kind::Primitive(_) | Kind::Enum(_))
    }

    #[inline]
    pub(super) fn has_elements<T: 'static>(&self) -> bool {
        self.array().is_some_and(|array| array.element == TypeId::of::<T>())
    }

    /// The type, then its base classes.
    fn lineage(&self) -> impl Iterator<Item = &TypeInfo> {
        std::iter::successors(Some(self), |info| info.base)
    }

    /// The base class at that depth, or the type itself if it is no deeper.
    #[inline]
    pub(super) const fn ancestor(&self, depth: usize) -> &TypeInfo {
        let mut info = self;
        while info.depth > depth {
            let Some(base) = info.base else { break };
            info = base;
        }
        info
    }

    /// Whether the type is `class` or derives from it.
    #[inline]
    pub fn inherits(&self, class: &TypeInfo) -> bool {
        self.ancestor(class.depth) == class
    }

    #[inline(always)]
    pub(super) fn find_virtuals(&self, depth: usize) -> Option<Vtable> {
        if depth < VIRTUAL_SLOTS { self.virtuals[depth] } else { self.search_virtuals(depth) }
    }

    fn search_virtuals(&self, depth: usize) -> Option<Vtable> {
        let mut overrides = self.lineage().flat_map(|info| info.overrides);
        overrides.find(|entry| entry.depth == depth).map(|entry| entry.vtable)
    }

    /// The vtable of exactly that interface.
    pub(super) fn find_interface(&self, interface: &TypeInfo) -> Option<Vtable> {
        let mut info = self;
        loop {
            if let Some(entry) = info.interfaces.iter().find(|entry| entry.interface == interface) {
                return entry.vtable;
            }
            info = info.base?;
        }
    }
}

impl PartialEq for TypeInfo {
    #[inline(always)]
    fn eq(&self, other: &TypeInfo) -> bool {
        self.id == other.id
    }
}

impl Eq for TypeInfo {}
