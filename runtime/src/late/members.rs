//! The tables that the transpiler writes.

use super::{Call, Catalog};
use crate::prelude::*;

/// The public members of one name, in all types that an Object may have.
pub struct Members {
    pub(super) name: &'static str,
    pub(super) list: &'static [Member],
    pub(super) catalog: &'static Catalog,
    /// The type whose Shared members these are, if the call names a type rather than an object.
    pub(super) named_type: Option<&'static str>,
    /// Whether the call gives type arguments, which the members have been instantiated with.
    pub(super) has_type_arguments: bool,
}

/// A method, an accessor, or the reading or writing of a field.
pub struct Member {
    pub(super) owner: &'static TypeInfo,
    pub(super) kind: Kind,
    /// As error messages show it.
    pub(super) declaration: &'static str,
    /// A setter's last is the value.
    pub(super) params: &'static [Param],
    pub(super) shadows: bool,
    pub(super) is_generic: bool,
    pub(super) invoke: Invoke,
}

type Invoke = fn(&Call) -> Object;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Kind {
    Method,
    Getter,
    Setter,
    Field,
    FieldSetter,
    Constant,
    /// A conversion operator, with its result.
    Widening(&'static TypeInfo),
    Narrowing(&'static TypeInfo),
}

/// A parameter of a [`Member`].
pub struct Param {
    pub(super) name: &'static str,
    pub(super) ty: &'static TypeInfo,
    pub(super) is_by_ref: bool,
    pub(super) default: Option<fn() -> Object>,
    /// Makes a ParamArray's array.
    pub(super) pack: Option<fn(&[Object]) -> Object>,
}

impl Members {
    /// The members called `name`.
    pub const fn new(
        name: &'static str,
        catalog: &'static Catalog,
        list: &'static [Member],
    ) -> Members {
        Members { name, list, catalog, named_type: None, has_type_arguments: false }
    }

    /// For a call on a type, which has Nothing for its receiver.
    pub const fn of_type(self, name: &'static str) -> Members {
        Members { named_type: Some(name), ..self }
    }

    /// For a call with `(Of ..)`.
    pub const fn with_type_arguments(self) -> Members {
        Members { has_type_arguments: true, ..self }
    }
}

impl Member {
    const fn new<Owner: Value>(
        kind: Kind,
        declaration: &'static str,
        params: &'static [Param],
        invoke: Invoke,
    ) -> Member {
        Member {
            owner: Owner::TYPE,
            kind,
            declaration,
            params,
            shadows: false,
            is_generic: false,
            invoke,
        }
    }

    /// A Sub, Function or operator.
    pub const fn method<Owner: Value>(
        declaration: &'static str,
        params: &'static [Param],
        invoke: Invoke,
    ) -> Member {
        Member::new::<Owner>(Kind::Method, declaration, params, invoke)
    }

    /// The `Get` of a property.
    pub const fn getter<Owner: Value>(
        declaration: &'static str,
        params: &'static [Param],
        invoke: Invoke,
    ) -> Member {
        Member::new::<Owner>(Kind::Getter, declaration, params, invoke)
    }

    /// The `Set` of a property.
    pub const fn setter<Owner: Value>(
        declaration: &'static str,
        params: &'static [Param],
        invoke: Invoke,
    ) -> Member {
        Member::new::<Owner>(Kind::Setter, declaration, params, invoke)
    }

    /// Reads a field.
    pub const fn field<Owner: Value>(invoke: Invoke) -> Member {
        Member::new::<Owner>(Kind::Field, "", &[], invoke)
    }

    /// Writes a field of type `T`.
    pub const fn field_setter<Owner: Value, T: Value>(invoke: Invoke) -> Member {
        Member::new::<Owner>(Kind::FieldSetter, "", const { &[Param::new::<T>("Value")] }, invoke)
    }

    /// Reads a `Const`.
    pub const fn constant<Owner: Value>(invoke: Invoke) -> Member {
        Member::new::<Owner>(Kind::Constant, "", &[], invoke)
    }

    /// A `Widening Operator CType`.
    pub const fn widening<From: Value, To: Value>(invoke: Invoke) -> Member {
        Member::new::<From>(Kind::Widening(To::TYPE), "", &[], invoke)
    }

    /// A `Narrowing Operator CType`.
    pub const fn narrowing<From: Value, To: Value>(invoke: Invoke) -> Member {
        Member::new::<From>(Kind::Narrowing(To::TYPE), "", &[], invoke)
    }

    /// Hides every inherited member of its name.
    pub const fn shadows(self) -> Member {
        Member { shadows: true, ..self }
    }

    /// One instantiation of a generic method.
    pub const fn generic(self) -> Member {
        Member { is_generic: true, ..self }
    }

    pub(super) fn is_field(&self) -> bool {
        matches!(self.kind, Kind::Field | Kind::FieldSetter | Kind::Constant)
    }

    /// The parameters that stand in parentheses.
    pub(super) fn listed_params(&self) -> &'static [Param] {
        &self.params[..self.params.len() - usize::from(self.kind == Kind::Setter)]
    }

    /// Whether this member keeps a call from reaching `inherited`.
    pub(super) fn hides(&self, inherited: &Member) -> bool {
        let is_derived = self.owner != inherited.owner
            && (self.owner.inherits(inherited.owner) || inherited.owner.is_interface());
        is_derived
            && (self.shadows
                || self.is_field()
                || inherited.is_field()
                || self.has_params_of(inherited))
    }

    fn has_params_of(&self, other: &Member) -> bool {
        let types = |member: &Member| member.listed_params().iter().map(|param| param.ty);
        types(self).eq(types(other))
    }
}

impl Param {
    /// A required, ByVal parameter.
    pub const fn new<T: Value>(name: &'static str) -> Param {
        Param { name, ty: T::TYPE, is_by_ref: false, default: None, pack: None }
    }

    /// A ParamArray of `T`.
    pub const fn array<T: Value>(name: &'static str) -> Param {
        Param { pack: Some(pack::<T>), ..Param::new::<Array<T>>(name) }
    }

    /// Makes it ByRef.
    pub const fn by_ref(self) -> Param {
        Param { is_by_ref: true, ..self }
    }

    /// Makes it Optional.
    pub const fn optional(self, default: fn() -> Object) -> Param {
        Param { default: Some(default), ..self }
    }
}

fn pack<T: Value>(elements: &[Object]) -> Object {
    elements.iter().map(super::arguments::unbox::<T>).collect::<Array<T>>().to_object()
}
