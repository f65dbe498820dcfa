//! Structures: a plain value, a twin made of variables, and a box.

use std::marker::PhantomData;

use super::types::Kind;
use crate::Storage;
use crate::internal::Override;
use crate::prelude::*;

/// `System.ValueType`, the base class of every box.
#[repr(C)]
#[derive(Clone, Default)]
pub struct ValueType {
    base: Header,
}

class!(ValueType: Header, "System.ValueType");

/// What [`structure!`](crate::structure) says of a type.
#[doc(hidden)]
pub trait Fields: Clone + Default + Send + Sync + 'static {
    type Twin: Storage<Self>;
    type Boxed: Class;

    fn into_box(this: Self) -> Self::Boxed;
    fn from_box(boxed: &Self::Boxed) -> Self;
    fn fields_equal(this: &Self, other: &Self) -> bool;
    fn hash_fields(this: &Self) -> i32;
}

/// The variables of a Structure's fields, which can also be read and assigned as a whole.
pub trait Twin: Storage<Self::Plain> {
    type Plain;

    #[inline]
    fn get(&self) -> Self::Plain {
        self.load()
    }

    #[inline]
    fn set(&self, value: Self::Plain) {
        self.store(value);
    }
}

/// The members that a Structure may override.
pub trait Structure: Fields {
    fn to_str_impl(&self) -> Str {
        Self::Boxed::INFO.full_name().into()
    }

    fn equals_impl(&self, obj: &Object) -> bool {
        Self::try_from_object(obj).is_some_and(|other| Self::fields_equal(self, &other))
    }

    fn get_hash_code_impl(&self) -> i32 {
        Self::hash_fields(self)
    }

    /// What the default comparer does. Overriding it saves a box.
    fn equals_default(&self, other: &Self) -> bool {
        if Self::Boxed::INFO.has_variant(Ref::<dyn IEquatable<Self>>::TYPE) {
            return boxed(self).view::<dyn IEquatable<Self>>().equals_typed(other.clone());
        }
        Structure::equals_impl(self, &other.to_object())
    }

    /// What the default comparer does. Overriding it saves a box.
    fn compare_default(&self, other: &Self) -> i32 {
        match boxed(self).try_view::<dyn IComparable<Self>>() {
            Some(comparable) => comparable.compare_to(other.clone()),
            None => Object::default_compare(&self.to_object(), &other.to_object()),
        }
    }
}

fn boxed<S: Fields>(value: &S) -> Handle {
    Ref::into_handle(Ref::new(S::into_box(value.clone())))
}

impl<S: Structure> Value for S {
    type Cell = S::Twin;
    const TYPE: &'static TypeInfo = S::Boxed::INFO;
    const IS_REFERENCE: bool = false;

    fn to_object(&self) -> Object {
        Object::Reference(boxed(self))
    }

    fn try_from_object(object: &Object) -> Option<S> {
        object.try_view().map(S::from_box)
    }

    #[inline]
    fn to_str(&self) -> Str {
        Structure::to_str_impl(self)
    }

    #[inline]
    fn equals(&self, obj: &Object) -> bool {
        Structure::equals_impl(self, obj)
    }

    #[inline]
    fn get_hash_code(&self) -> i32 {
        Structure::get_hash_code_impl(self)
    }

    #[inline]
    fn default_equals(a: &S, b: &S) -> bool {
        a.equals_default(b)
    }

    #[inline]
    fn default_compare(a: &S, b: &S) -> i32 {
        a.compare_default(b)
    }

    #[inline]
    fn create() -> S {
        S::default()
    }
}

/// The box of an `S`, as the implementer of Object's members.
#[repr(transparent)]
struct BoxOf<S: Fields>(S::Boxed, PhantomData<S>);

impl<S: Structure> ObjectVirtuals for BoxOf<S> {
    fn to_str_impl(&self) -> Str {
        S::from_box(&self.0).to_str()
    }

    fn equals_impl(&self, obj: &Object) -> bool {
        S::from_box(&self.0).equals(obj)
    }

    fn get_hash_code_impl(&self) -> i32 {
        S::from_box(&self.0).get_hash_code()
    }
}

impl TypeInfo {
    #[doc(hidden)]
    pub const fn structure<S: Structure>(name: &'static str) -> TypeInfo {
        let mut info = TypeInfo::class::<S::Boxed>(name, 0)
            .overriding(
                const { &[Override::of::<dyn ObjectVirtuals>(std::ptr::null::<BoxOf<S>>())] },
            )
            .created_by(|| S::default().to_object())
            .copied_by(|object| S::from_box(object.view()).to_object());
        info.kind = Kind::Structure;
        info
    }
}

/// Mixes one more hash code into a combined one.
#[inline]
pub fn combine_hashes(hash: i32, next: i32) -> i32 {
    (hash.rotate_left(5) ^ next).wrapping_mul(0x9E37_79B1_u32 as i32)
}

/// Makes a struct a Structure, and declares its twin and its box:
/// `structure!(Point, "Point", PointVar { x: i32, y: i32 }, PointBox, implements [..])`.
#[macro_export]
macro_rules! structure {
    (
        $name:ident $(<$($param:ident),+>)?, $full_name:expr,
        $twin:ident { $($field:ident: $field_type:ty),* $(,)? }, $boxed:ident
        $(, implements [$($interface:ty),* $(,)?])? $(,)?
    ) => {
        #[doc = concat!("A variable of type [`", stringify!($name), "`].")]
        pub struct $twin $(<$($param: $crate::Value),+>)? {
            $(pub $field: $crate::Var<$field_type>,)*
            _arguments: ::std::marker::PhantomData<fn($($($param),+)?)>,
        }

        impl $(<$($param: $crate::Value),+>)? $crate::Storage<$name $(<$($param),+>)?>
            for $twin $(<$($param),+>)?
        {
            #[inline]
            fn hold(_value: $name $(<$($param),+>)?) -> Self {
                Self {
                    $($field: $crate::Var::new(_value.$field),)*
                    _arguments: ::std::marker::PhantomData,
                }
            }

            // The rest is the marker of a Structure that does not use a type parameter.
            #[allow(clippy::needless_update)]
            #[inline]
            fn load(&self) -> $name $(<$($param),+>)? {
                $name { $($field: self.$field.get(),)* ..::std::default::Default::default() }
            }

            #[inline]
            fn store(&self, _value: $name $(<$($param),+>)?) {
                $(self.$field.set(_value.$field);)*
            }
        }

        impl $(<$($param: $crate::Value),+>)? $crate::Twin for $twin $(<$($param),+>)? {
            type Plain = $name $(<$($param),+>)?;
        }

        $crate::boxed_structure!([$($($param)+)?] $name $(<$($param),+>)?, $full_name,
            $twin $(<$($param),+>)?, $boxed, [$($field)*], [$($($interface),*)?]);
    };
}

/// [`structure!`] for an immutable type, whose variables are single cells.
#[macro_export]
macro_rules! opaque_structure {
    (
        $name:ident $(<$($param:ident),+>)?, $full_name:expr, $boxed:ident
        $(, implements [$($interface:ty),* $(,)?])? $(,)?
    ) => {
        $crate::boxed_structure!([$($($param)+)?] $name $(<$($param),+>)?, $full_name,
            $crate::Slot<Self>, $boxed, [], [$($($interface),*)?]);
    };
}

#[doc(hidden)]
#[macro_export]
macro_rules! boxed_structure {
    (
        [$($param:ident)*] $plain:ty, $full_name:expr, $twin:ty, $boxed:ident,
        [$($field:ident)*], [$($interface:ty),*]
    ) => {
        /// The box of a Structure, which implements its interfaces.
        #[repr(C)]
        pub struct $boxed<$($param: $crate::Value),*> {
            base: $crate::ValueType,
            pub value: $crate::Var<$plain>,
        }

        impl<$($param: $crate::Value),*> $crate::Class for $boxed<$($param),*> {
            type Base = $crate::ValueType;
            const INFO: &'static $crate::TypeInfo = $crate::type_info!([$($param)*]
                $crate::TypeInfo::structure::<$plain>($full_name)
                    .implementing($crate::implementations!($boxed<$($param),*>: $($interface),*)));
        }

        $crate::deref_to_base!([$($param)*] $boxed<$($param),*>, $crate::ValueType);

        impl<$($param: $crate::Value),*> $crate::internal::Fields for $plain {
            type Twin = $twin;
            type Boxed = $boxed<$($param),*>;

            #[inline]
            fn into_box(this: Self) -> Self::Boxed {
                $boxed { base: ::std::default::Default::default(), value: $crate::Var::new(this) }
            }

            #[inline]
            fn from_box(boxed: &Self::Boxed) -> Self {
                boxed.value.get()
            }

            #[inline]
            fn fields_equal(_this: &Self, _other: &Self) -> bool {
                true $(&& $crate::internal::field_equals(&_this.$field, &_other.$field))*
            }

            #[inline]
            fn hash_fields(_this: &Self) -> i32 {
                let hash = 0;
                $(let hash = $crate::combine_hashes(hash, $crate::Value::default_hash(&_this.$field));)*
                hash
            }
        }
    };
}

/// `ValueType.Equals` asks each field's `Equals(Object)`, never its `IEquatable`.
#[doc(hidden)]
#[inline]
pub fn field_equals<T: Value>(a: &T, b: &T) -> bool {
    if a.is_nothing() { b.is_nothing() } else { a.equals(&b.to_object()) }
}
