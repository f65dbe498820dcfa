//! Classes: how one is declared, and the members that all have from Object.

use crate::core::raw::Vtable;
use crate::core::scalars::Scalar;
use crate::core::{raw::Text, types::Kind};
use crate::prelude::*;

/// A class or an interface: what a [`Ref`] can point to.
pub trait Referent: 'static {
    const TYPE: &'static TypeInfo;

    /// A vtable for objects that have this interface without listing it.
    #[doc(hidden)]
    #[inline(always)]
    fn adapter(_object: &TypeInfo) -> Option<Vtable> {
        None
    }

    /// A new object that stands for one of another type, or Nothing.
    #[doc(hidden)]
    #[inline(always)]
    fn wrap(_object: &Header) -> Ref<Self> {
        Ref::NOTHING
    }
}

/// A `#[repr(C)]` struct that starts with its base class. Only [`class!`](crate::class) implements it.
pub trait Class: Sized + Send + Sync + 'static {
    #[doc(hidden)]
    type Base: Class;
    #[doc(hidden)]
    const DEPTH: usize = Self::Base::DEPTH + 1;
    const INFO: &'static TypeInfo;

    /// `Me`, as a reference to this class, a base class or an interface.
    #[inline]
    fn me<T: Referent + ?Sized>(&self) -> Ref<T> {
        Header::share_from(self)
    }

    /// The object's version of the Overridable members that this class declares.
    #[inline(always)]
    fn dispatch<V: Virtuals<Owner = Self> + ?Sized>(&self) -> &V {
        Header::virtuals(self)
    }

    /// Runs `call` on what [`dispatch`](Class::dispatch) gives. For each class that `virtuals!`
    /// expects, the compiler sees which code that is, and can inline it.
    #[inline(always)]
    fn dispatch_to<V: Virtuals<Owner = Self> + ?Sized, R>(&self, call: impl FnOnce(&V) -> R) -> R {
        V::call(self, call)
    }

    #[doc(hidden)]
    #[inline(always)]
    fn wrap_object(_object: &Header) -> Ref<Self> {
        Ref::NOTHING
    }
}

impl<C: Class> Referent for C {
    const TYPE: &'static TypeInfo = C::INFO;

    #[inline(always)]
    fn wrap(object: &Header) -> Ref<C> {
        C::wrap_object(object)
    }
}

/// The trait of the Overridable members that `Owner` declares.
#[doc(hidden)]
pub trait Virtuals: 'static {
    type Owner: Class + Overridable<Virtuals = Self>;

    fn call<R>(object: &Self::Owner, call: impl FnOnce(&Self) -> R) -> R;
}

/// Keeps a class from having two traits of [`Virtuals`], which would share a slot.
#[doc(hidden)]
pub trait Overridable {
    type Virtuals: ?Sized;
}

/// Makes a struct a class: `class!(Circle: Shape, "Shapes.Circle", overrides [..], implements [..])`.
#[macro_export]
macro_rules! class {
    (
        $name:ident $(<$($param:ident),+>)? : $base:ty, $full_name:expr
        $(, overrides [$($virtuals:ty),* $(,)?])?
        $(, implements [$($interface:ty),* $(,)?])?
        $(, new $constructor:expr)?
        $(, cloneable $(@$cloneable:tt)?)?
        $(,)?
    ) => {
        $crate::class!(@declare [$($($param)+)?] $name $(<$($param),+>)?, $base, $full_name,
            [$($($virtuals),*)?], [$($($interface),*)?], [$($constructor)?],
            [$($crate::internal::copy_object $($cloneable)?)?]);
    };
    (
        @declare [$($param:ident)*] $class:ty, $base:ty, $full_name:expr,
        [$($virtuals:ty),*], [$($interface:ty),*], [$($constructor:expr)?], [$($($copier:tt)+)?]
    ) => {
        impl<$($param: $crate::Value),*> $crate::Class for $class {
            type Base = $base;
            const INFO: &'static $crate::TypeInfo = $crate::type_info!([$($param)*]
                $crate::TypeInfo::class::<$class>($full_name, ::std::mem::offset_of!($class, base))
                    .overriding(const { &[$($crate::internal::Override::of::<$virtuals>(
                        ::std::ptr::null::<$class>()
                    )),*] })
                    .implementing($crate::implementations!($class: $($interface),*))
                    $(.created_by(|| $crate::Value::to_object(&$constructor())))?
                    $(.copied_by($($copier)+::<$class>))?
            );
        }

        $crate::deref_to_base!([$($param)*] $class, $base);
    };
}

/// Gives the trait of a class's Overridable members its slot: `virtuals!(ShapeVirtuals: Shape)`.
///
/// `expects [Circle, Square as Rectangle]` lists classes to test for before the slot is read.
/// `as` names the base whose implementation a class inherits.
#[macro_export]
macro_rules! virtuals {
    ($name:ident $(<$($param:ident),+>)? : $owner:ty
        $(, expects [$($class:ty $(as $implementer:ty)?),+])?) => {
        impl $(<$($param: $crate::Value),+>)? $crate::internal::Virtuals
            for dyn $name $(<$($param),+>)?
        {
            type Owner = $owner;

            #[inline(always)]
            fn call<Returned>(object: &$owner, call: impl FnOnce(&Self) -> Returned) -> Returned {
                $($(if let Some(this) = $crate::Header::exactly::<$class>(object) {
                    $(let this: &$implementer = this;)?
                    return call(this);
                })+)?
                call($crate::Class::dispatch::<Self>(object))
            }
        }

        impl $(<$($param: $crate::Value),+>)? $crate::internal::Overridable for $owner {
            type Virtuals = dyn $name $(<$($param),+>)?;
        }
    };
}

/// A `&'static TypeInfo`. Without type parameters it is a `static`, and so is compiled only once.
#[doc(hidden)]
#[macro_export]
macro_rules! type_info {
    ([] $info:expr) => {{
        static INFO: $crate::TypeInfo = $info;
        &INFO
    }};
    ([$($param:ident)+] $info:expr) => {
        &$info.with_arguments(&[$($crate::TypeInfo::of::<$param>),+])
    };
}

#[doc(hidden)]
#[macro_export]
macro_rules! implementations {
    ($class:ty: $($interface:ty),*) => {
        const {
            &[$($crate::internal::Implementation::of::<$interface>(::std::ptr::null::<$class>())),*]
        }
    };
}

#[doc(hidden)]
#[macro_export]
macro_rules! deref_to_base {
    ([$($param:ident)*] $class:ty, $base:ty) => {
        impl<$($param: $crate::Value),*> ::std::ops::Deref for $class {
            type Target = $base;

            #[inline(always)]
            fn deref(&self) -> &$base {
                &self.base
            }
        }
    };
}

/// The members of [`ObjectVirtuals`] for a library class that overrides only `ToString`.
macro_rules! inherit_identity {
    () => {
        fn equals_impl(&self, obj: &Object) -> bool {
            self.base.equals_impl(obj)
        }

        fn get_hash_code_impl(&self) -> i32 {
            self.base.get_hash_code_impl()
        }
    };
}
pub(crate) use inherit_identity;

#[doc(hidden)]
pub fn copy_object<C: Class + Clone>(object: &Header) -> Object {
    Object::Reference(Ref::into_handle(Ref::new(object.view::<C>().clone())))
}

/// The Overridable members of Object.
pub trait ObjectVirtuals {
    fn to_str_impl(&self) -> Str;
    fn equals_impl(&self, obj: &Object) -> bool;
    fn get_hash_code_impl(&self) -> i32;

    /// Only the program itself calls it: there is no collector to do so.
    fn finalize_impl(&self) {}
}

virtuals!(ObjectVirtuals: Header);

impl Class for Header {
    type Base = Header;
    const DEPTH: usize = 0;
    const INFO: &'static TypeInfo = crate::type_info!([] TypeInfo::root()
        .overriding(&[crate::internal::Override::of::<dyn ObjectVirtuals>(std::ptr::null::<Header>())])
        .created_by(Object::new)
        .copied_by(copy_object::<Header>));
}

impl ObjectVirtuals for Header {
    fn to_str_impl(&self) -> Str {
        self.type_info().full_name().into()
    }

    fn equals_impl(&self, obj: &Object) -> bool {
        obj.header().is_some_and(|other| std::ptr::eq(self, other))
    }

    fn get_hash_code_impl(&self) -> i32 {
        let address = std::ptr::from_ref(self).addr() as u64;
        (address.wrapping_mul(0x9E37_79B9_7F4A_7C15) >> 38) as i32
    }
}

impl Header {
    /// Object's constructor.
    #[inline(always)]
    pub fn init(&self) {}

    #[inline]
    pub fn to_str(&self) -> Str {
        self.dispatch::<dyn ObjectVirtuals>().to_str_impl()
    }

    #[inline]
    pub fn equals(&self, obj: &Object) -> bool {
        self.dispatch::<dyn ObjectVirtuals>().equals_impl(obj)
    }

    #[inline]
    pub fn get_hash_code(&self) -> i32 {
        self.dispatch::<dyn ObjectVirtuals>().get_hash_code_impl()
    }

    pub fn finalize(&self) {
        self.dispatch::<dyn ObjectVirtuals>().finalize_impl();
    }

    pub fn get_type(&self) -> Ref<Type> {
        Type::from_info(self.type_info())
    }

    /// `Me` as an Object. Strings, numbers and enums take their own forms there.
    pub fn to_object(&self) -> Object {
        match self.type_info().kind {
            Kind::String => Object::String(Str::from_text(self.view::<Text>())),
            Kind::Primitive(_) | Kind::Enum(_) => self.view::<Scalar>().value().clone(),
            _ => Object::Reference(self.me()),
        }
    }

    /// A shallow copy of an object whose class is `cloneable`.
    pub fn memberwise_clone(&self) -> Object {
        let info = self.type_info();
        match info.copier {
            Some(copy) => copy(self),
            None => fail::not_supported(&format!("An object of type '{info}' cannot be copied.")),
        }
    }

    /// A counted reference to the object. Throws InvalidCastException if it is not a `T`.
    pub(crate) fn share_as<T: Referent + ?Sized>(&self) -> Ref<T> {
        let shared = self.try_share::<T>();
        if shared.is_nothing() {
            fail::cast(self.type_info(), T::TYPE);
        }
        shared
    }
}
