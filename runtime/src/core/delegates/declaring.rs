//! The declaration of a delegate type, and the boxing of its parameters.

use crate::prelude::*;

/// Declares a delegate type: `delegate!(pub Comparison<T>(x: T, y: T) -> i32, "System.Comparison`1")`.
#[macro_export]
macro_rules! delegate {
    (
        $(#[$meta:meta])* $vis:vis $name:ident $(<$($param:ident),+>)?
        ($($argument:ident: $argument_type:ty),* $(,)?) $(-> $result:ty)?, $full_name:expr
        $(, variance [$($variance:ident),+])? $(,)?
    ) => {
        $(#[$meta])*
        #[repr(C)]
        $vis struct $name $(<$($param: $crate::Value),+>)? {
            base: $crate::MulticastDelegate,
            // A combination has none.
            #[allow(clippy::type_complexity)]
            closure: ::std::option::Option<
                ::std::boxed::Box<dyn Fn($($argument_type),*) $(-> $result)? + Send + Sync>,
            >,
            _arguments: ::std::marker::PhantomData<fn($($($param),+)?)>,
        }

        $crate::delegate!(@members [$($($param)+)?] $name $(<$($param),+>)?,
            ($($argument: $argument_type),*) $(-> $result)?);
        $crate::delegate!(@class [$($($param)+)?] $name $(<$($param),+>)?, $full_name,
            ($($argument: $argument_type),*), [$($($variance)+)?]);
    };
    (@members [$($param:ident)*] $class:ty, ($($argument:ident: $type:ty),*) $(-> $result:ty)?) => {
        // The parameters are the VB's own, however many.
        #[allow(clippy::too_many_arguments, clippy::type_complexity)]
        impl<$($param: $crate::Value),*> $class {
            /// A delegate for a lambda.
            #[inline]
            pub fn new(
                closure: impl Fn($($type),*) $(-> $result)? + Send + Sync + 'static,
            ) -> $crate::Ref<Self> {
                Self::create(::std::default::Default::default(), Some(::std::boxed::Box::new(closure)))
            }

            /// A delegate for `AddressOf`. Those with the same target and method are equal.
            #[inline]
            pub fn of_method(
                target: $crate::Object,
                method: &'static str,
                closure: impl Fn($($type),*) $(-> $result)? + Send + Sync + 'static,
            ) -> $crate::Ref<Self> {
                let base = $crate::MulticastDelegate::of_method(target, method);
                Self::create(base, Some(::std::boxed::Box::new(closure)))
            }

            fn create(
                base: $crate::MulticastDelegate,
                closure: ::std::option::Option<
                    ::std::boxed::Box<dyn Fn($($type),*) $(-> $result)? + Send + Sync>,
                >,
            ) -> $crate::Ref<Self> {
                $crate::Ref::new(Self { base, closure, _arguments: ::std::marker::PhantomData })
            }

            #[inline]
            pub fn invoke(&self, $($argument: $type),*) $(-> $result)? {
                match &self.closure {
                    Some(closure) => closure($($argument),*),
                    None => self.invoke_parts($($argument),*),
                }
            }

            #[cold]
            fn invoke_parts(&self, $($argument: $type),*) $(-> $result)? {
                let (last, others) = self.split_parts();
                for part in others {
                    part.view::<Self>().invoke($(::std::clone::Clone::clone(&$argument)),*);
                }
                last.view::<Self>().invoke($($argument),*)
            }
        }

        impl<$($param: $crate::Value),*> $crate::internal::DelegateVirtuals for $class {
            fn invoke_boxed_impl(&self, arguments: &[$crate::Var<$crate::Object>]) -> $crate::Object {
                let [$($argument),*] = arguments else { $crate::fail::parameter_count() };
                $(let $argument = ($argument, <$type as $crate::internal::Parameter<_>>::unbox($argument));)*
                let result = $crate::internal::Outcome::boxed(
                    self.invoke($(<$type as $crate::internal::Parameter<_>>::lend(&$argument.1)),*),
                );
                $(<$type as $crate::internal::Parameter<_>>::copy_back(&$argument.1, $argument.0);)*
                result
            }

            fn combination_impl(&self, base: $crate::MulticastDelegate) -> $crate::Handle {
                Self::create(base, None).upcast()
            }
        }

        $crate::deref_to_base!([$($param)*] $class, $crate::MulticastDelegate);
    };
    (
        @class [$($param:ident)*] $class:ty, $full_name:expr,
        ($($argument:ident: $type:ty),*), [$($variance:ident)*]
    ) => {
        impl<$($param: $crate::Value),*> $crate::Class for $class {
            type Base = $crate::MulticastDelegate;
            const INFO: &'static $crate::TypeInfo = $crate::type_info!([$($param)*]
                $crate::TypeInfo::class::<$class>($full_name, 0)
                    .with_variance(&[$($crate::Variance::$variance),*])
                    .overriding(const {
                        &[$crate::internal::Override::of::<dyn $crate::internal::DelegateVirtuals>(
                            ::std::ptr::null::<$class>(),
                        )]
                    }));

            $crate::delegate!(@wrap ($($argument: $type),*) $($variance)*);
        }
    };
    (@wrap $arguments:tt) => {};
    (@wrap ($($argument:ident: $type:ty),*) $($variance:ident)+) => {
        fn wrap_object(object: &$crate::Header) -> $crate::Ref<Self> {
            let wrapping = $crate::MulticastDelegate::wrapping(object, <Self as $crate::Class>::INFO);
            let Some((inner, base)) = wrapping else { return $crate::Ref::NOTHING };
            let closure = move |$($argument: $type),*| {
                let arguments = [$(<$type as $crate::internal::Parameter<_>>::boxed(&$argument)),*];
                let result = inner.invoke_boxed(&arguments);
                let mut _boxed = arguments.iter();
                $(if let Some(boxed) = _boxed.next() {
                    <$type as $crate::internal::Parameter<_>>::restore(&$argument, boxed);
                })*
                $crate::internal::Outcome::unboxed(&result)
            };
            Self::create(base, Some(::std::boxed::Box::new(closure)))
        }
    };
}

/// A parameter in one of its three forms, which `Form` tells apart.
#[doc(hidden)]
pub trait Parameter<'a, Form> {
    type Held;

    fn unbox(argument: &Var<Object>) -> Self::Held;
    fn lend(held: &'a Self::Held) -> Self;
    fn boxed(this: &Self) -> Var<Object>;

    fn copy_back(_held: &Self::Held, _argument: &Var<Object>) {}
    fn restore(_this: &Self, _argument: &Var<Object>) {}
}

pub struct Owned;
pub struct Borrowed;
pub struct ByRef;

/// Nothing stands for the default of any type.
fn unbox<T: Value>(argument: &Var<Object>) -> T {
    match argument.get() {
        Object::Nothing => T::default(),
        value => T::from_object(&value),
    }
}

impl<T: Value> Parameter<'_, Owned> for T {
    type Held = T;

    fn unbox(argument: &Var<Object>) -> T {
        unbox(argument)
    }

    fn lend(held: &T) -> T {
        held.clone()
    }

    fn boxed(this: &T) -> Var<Object> {
        Var::new(this.to_object())
    }
}

impl<'a, T: Value> Parameter<'a, Borrowed> for &'a T {
    type Held = T;

    fn unbox(argument: &Var<Object>) -> T {
        unbox(argument)
    }

    fn lend(held: &'a T) -> &'a T {
        held
    }

    fn boxed(this: &&T) -> Var<Object> {
        Var::new(T::to_object(this))
    }
}

impl<'a, T: Value> Parameter<'a, ByRef> for &'a Var<T> {
    type Held = Var<T>;

    fn unbox(argument: &Var<Object>) -> Var<T> {
        Var::new(unbox(argument))
    }

    fn lend(held: &'a Var<T>) -> &'a Var<T> {
        held
    }

    fn boxed(this: &&Var<T>) -> Var<Object> {
        Var::new(this.get().to_object())
    }

    fn copy_back(held: &Var<T>, argument: &Var<Object>) {
        argument.set(held.get().to_object());
    }

    fn restore(this: &&Var<T>, argument: &Var<Object>) {
        this.set(unbox(argument));
    }
}

/// What a delegate returns: a value, or for a Sub nothing.
#[doc(hidden)]
pub trait Outcome {
    fn boxed(this: Self) -> Object;
    fn unboxed(result: &Object) -> Self;
}

impl Outcome for () {
    fn boxed((): ()) -> Object {
        Object::Nothing
    }

    fn unboxed(_: &Object) {}
}

impl<T: Value> Outcome for T {
    fn boxed(this: T) -> Object {
        this.to_object()
    }

    fn unboxed(result: &Object) -> T {
        T::from_object(result)
    }
}
