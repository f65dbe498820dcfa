//! Builds a [`TypeInfo`] at compile time.
//!
//! These functions are for the declaring macros alone, which pair each vtable with the class that it
//! was taken from. The unsafe core relies on that.

use std::any::TypeId;

use super::{Argument, Kind, TypeInfo, VIRTUAL_SLOTS, Variance};
use crate::core::class::{Class, Referent, Virtuals};
use crate::core::raw::{Destructor, Vtable};
use crate::{Header, Object};

/// An interface of a type.
#[doc(hidden)]
pub struct Implementation {
    pub(super) interface: &'static TypeInfo,
    /// An interface that only inherits it has none.
    pub(super) vtable: Option<Vtable>,
}

impl Implementation {
    pub const fn of<I: Referent + ?Sized>(object: *const I) -> Implementation {
        Implementation { interface: I::TYPE, vtable: Some(Vtable::of(object)) }
    }

    pub const fn inherited<I: Referent + ?Sized>() -> Implementation {
        Implementation { interface: I::TYPE, vtable: None }
    }
}

/// A class's version of the Overridable members that it or one of its bases declares.
#[doc(hidden)]
pub struct Override {
    pub(super) depth: usize,
    pub(super) vtable: Vtable,
}

impl Override {
    pub const fn of<V: Virtuals + ?Sized>(object: *const V) -> Override {
        Override { depth: V::Owner::DEPTH, vtable: Vtable::of(object) }
    }
}

#[doc(hidden)]
impl TypeInfo {
    pub(in crate::core) const fn root() -> TypeInfo {
        TypeInfo {
            id: TypeId::of::<Header>(),
            name: "System.Object",
            kind: Kind::Class,
            depth: 0,
            base: None,
            arguments: &[],
            variance: &[],
            interfaces: &[],
            overrides: &[],
            virtuals: [None; VIRTUAL_SLOTS],
            destructor: Destructor::of::<Header>(),
            constructor: None,
            copier: None,
        }
    }

    /// A type without members of its own, whose objects are those of `base`.
    pub(in crate::core) const fn derived<T: ?Sized + 'static>(
        base: &'static TypeInfo,
        name: &'static str,
        kind: Kind,
    ) -> TypeInfo {
        TypeInfo {
            id: TypeId::of::<T>(),
            name,
            kind,
            depth: base.depth + 1,
            base: Some(base),
            virtuals: base.virtuals,
            destructor: base.destructor,
            ..TypeInfo::root()
        }
    }

    pub const fn class<C: Class>(name: &'static str, offset_of_base: usize) -> TypeInfo {
        assert!(offset_of_base == 0, "a class is `#[repr(C)]` and starts with `base`");
        TypeInfo::derived::<C>(C::Base::INFO, name, Kind::Class).destroyed_by(Destructor::of::<C>())
    }

    pub const fn interface<I: ?Sized + 'static>(name: &'static str) -> TypeInfo {
        let kind = Kind::Interface { erased: None, of_arrays: false };
        TypeInfo { id: TypeId::of::<I>(), name, kind, ..TypeInfo::root() }
    }

    pub(in crate::core) const fn destroyed_by(self, destructor: Destructor) -> TypeInfo {
        TypeInfo { destructor, ..self }
    }

    pub const fn with_arguments(self, arguments: &'static [Argument]) -> TypeInfo {
        TypeInfo { arguments, ..self }
    }

    pub const fn with_variance(self, variance: &'static [Variance]) -> TypeInfo {
        TypeInfo { variance, ..self }
    }

    pub const fn erased_by(mut self, vtable: Option<Vtable>) -> TypeInfo {
        if let Kind::Interface { erased, .. } = &mut self.kind {
            *erased = vtable;
        }
        self
    }

    pub const fn implemented_by_arrays<View>(mut self) -> TypeInfo {
        if let Kind::Interface { of_arrays, .. } = &mut self.kind {
            *of_arrays = true;
        }
        self
    }

    pub const fn implementing(self, interfaces: &'static [Implementation]) -> TypeInfo {
        TypeInfo { interfaces, ..self }
    }

    pub const fn overriding(mut self, overrides: &'static [Override]) -> TypeInfo {
        let mut rest = overrides;
        while let [entry, others @ ..] = rest {
            if entry.depth < VIRTUAL_SLOTS {
                self.virtuals[entry.depth] = Some(entry.vtable);
            }
            rest = others;
        }
        TypeInfo { overrides, ..self }
    }

    pub const fn created_by(self, constructor: fn() -> Object) -> TypeInfo {
        TypeInfo { constructor: Some(constructor), ..self }
    }

    pub const fn copied_by(self, copier: fn(&Header) -> Object) -> TypeInfo {
        TypeInfo { copier: Some(copier), ..self }
    }
}
