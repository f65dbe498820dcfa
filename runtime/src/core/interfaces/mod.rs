//! Interfaces: how one is declared, and those that the language and the core types use.

mod collections;
mod comparing;
mod convertible;
mod sequences;

pub use collections::*;
pub use comparing::*;
pub use convertible::IConvertible;
pub use sequences::*;

use crate::prelude::*;

/// Makes a trait an interface: `interface!(IShape, "Shapes.IShape", inherits [..])`.
///
/// A variant one adds `variance [Out] erased dyn IShape<Object>`, and implements the trait for
/// [`Variant`](crate::Variant). One with few classes adds `expects [Circle, Square as Rectangle]`,
/// as [`virtuals!`](crate::virtuals) does, for [`Ref::dispatch_expecting`].
#[macro_export]
macro_rules! interface {
    (
        $name:ident $(<$($param:ident),+>)?, $full_name:expr
        $(, inherits [$($inherited:ty),* $(,)?])?
        $(, variance [$($variance:ident),+] erased $erased:ty)?
        $(, arrays $view:ty)?
        $(, expects [$($class:ty $(as $implementer:ty)?),+])?
        $(,)?
    ) => {
        $crate::interface!(@declare [$($($param)+)?] dyn $name $(<$($param),+>)?, $full_name,
            [$($($inherited),*)?], [$($erased, $($variance)+)?], [$($view)?]);

        $(impl $crate::internal::Expecting for dyn $name {
            #[inline(always)]
            fn call<R>(&self, object: &$crate::Header, call: impl FnOnce(&Self) -> R) -> R {
                $(if let Some(this) = $crate::Header::exactly::<$class>(object) {
                    $(let this: &$implementer = this;)?
                    return call(this);
                })+
                call(self)
            }
        })?
    };
    (
        @declare [$($param:ident)*] $interface:ty, $full_name:expr,
        [$($inherited:ty),*], [$($erased:ty, $($variance:ident)+)?], [$($view:ty)?]
    ) => {
        impl<$($param: $crate::Value),*> $crate::Referent for $interface {
            const TYPE: &'static $crate::TypeInfo = $crate::type_info!([$($param)*]
                $crate::TypeInfo::interface::<$interface>($full_name)
                    .implementing(const {
                        &[$($crate::internal::Implementation::inherited::<$inherited>()),*]
                    })
                    $(.with_variance(&[$($crate::Variance::$variance),+])
                        .erased_by(<Self as $crate::internal::Varying>::TO_OWN))?
                    $(.implemented_by_arrays::<$view>())?
            );

            #[inline]
            fn adapter(_object: &$crate::TypeInfo) -> ::std::option::Option<$crate::internal::Vtable> {
                $(if _object.is_array_for(<Self as $crate::Referent>::TYPE) {
                    return ::std::option::Option::Some(const {
                        $crate::internal::Vtable::of::<Self>(::std::ptr::null::<$view>())
                    });
                })?
                ::std::option::Option::None
                    $(.or($crate::internal::variant_adapter::<Self, $erased>(_object)))?
            }
        }

        $crate::varying!([$($param)*] $interface $(, $erased)?);
    };
}

#[doc(hidden)]
#[macro_export]
macro_rules! varying {
    ([$($param:ident)*] $interface:ty) => {};
    ([$($param:ident)*] $interface:ty, $erased:ty) => {
        impl<$($param: $crate::Value),*> $crate::internal::Varying for $interface {
            type Erased = $erased;
            const TO_OWN: ::std::option::Option<$crate::internal::Vtable> =
                if $(<$param as $crate::Value>::IS_REFERENCE)||* {
                    let object = ::std::ptr::null::<$crate::Variant<Self>>();
                    ::std::option::Option::Some($crate::internal::Vtable::of::<$erased>(object))
                } else {
                    ::std::option::Option::None
                };
            const TO_ERASED: ::std::option::Option<$crate::internal::Vtable> =
                if $(<$param as $crate::Value>::IS_REFERENCE)||* {
                    let object = ::std::ptr::null::<$crate::Variant<$erased>>();
                    ::std::option::Option::Some($crate::internal::Vtable::of::<Self>(object))
                } else {
                    ::std::option::Option::None
                };
        }
    };
}

/// An interface whose few classes are worth testing for, since each can then be called directly.
#[doc(hidden)]
pub trait Expecting {
    fn call<R>(&self, object: &Header, call: impl FnOnce(&Self) -> R) -> R;
}

impl<I: Expecting + ?Sized> Ref<I> {
    /// Runs `call` on the object. For each class that `interface!` expects, the compiler sees which
    /// code that is, and can inline it.
    #[inline(always)]
    pub fn dispatch_expecting<R>(this: &Self, call: impl FnOnce(&I) -> R) -> R {
        let Some(object) = Ref::header(this) else { fail::null_reference() };
        I::call(this, object, call)
    }
}

/// The two steps of a call through a variant interface. Value types do not vary, so need neither.
#[doc(hidden)]
pub trait Varying {
    type Erased: ?Sized;
    const TO_ERASED: Option<crate::internal::Vtable>;
    const TO_OWN: Option<crate::internal::Vtable>;
}

#[doc(hidden)]
#[inline]
pub fn variant_adapter<I, Erased: ?Sized>(object: &TypeInfo) -> Option<crate::internal::Vtable>
where
    I: crate::Referent + Varying<Erased = Erased> + ?Sized,
{
    if object.has_variant(I::TYPE) { I::TO_ERASED } else { None }
}

pub trait IDisposable {
    fn dispose(&self);
}

interface!(IDisposable, "System.IDisposable");

pub trait ICloneable {
    fn clone_object(&self) -> Object;
}

interface!(ICloneable, "System.ICloneable");

pub trait IFormattable {
    fn to_str_with_format_provider(&self, format: &Str, provider: &Ref<dyn IFormatProvider>)
    -> Str;
}

interface!(IFormattable, "System.IFormattable");

pub trait IFormatProvider {
    fn get_format(&self, format_type: &Ref<Type>) -> Object;
}

interface!(IFormatProvider, "System.IFormatProvider");
