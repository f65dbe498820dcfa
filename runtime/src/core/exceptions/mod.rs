//! `System.Exception`, and how a class derived from it is declared and thrown.

mod detailed;
mod plain;

pub use detailed::*;
pub use plain::*;

use crate::collections::{Hashtable, IObjectDictionary};
use crate::prelude::*;

/// Throws an object of any exception class. Throwing Nothing throws NullReferenceException.
#[cold]
pub fn throw<E: Class>(exception: Ref<E>) -> ! {
    throw_object(Ref::into_handle(exception))
}

fn throw_object(exception: Handle) -> ! {
    exception.view::<Exception>().was_thrown.set(true);
    crate::control::raise(exception.cast())
}

#[repr(C)]
#[derive(Clone, Default)]
pub struct Exception {
    base: Header,
    message: Var<Str>,
    /// What a library class adds to the message, such as the name of a parameter.
    detail: Var<Str>,
    inner: Var<Ref<Exception>>,
    h_result: Var<i32>,
    source: Var<Str>,
    help_link: Var<Str>,
    data: Var<Ref<Hashtable>>,
    was_thrown: Var<bool>,
}

class!(Exception: Header, "System.Exception",
    overrides [dyn ObjectVirtuals, dyn ExceptionVirtuals], new Exception::new, cloneable);

pub trait ExceptionVirtuals {
    fn message_impl(&self) -> Str;
    fn stack_trace_impl(&self) -> Str;
    fn source_impl(&self) -> Str;
    fn set_source_impl(&self, value: &Str);
    fn help_link_impl(&self) -> Str;
    fn set_help_link_impl(&self, value: &Str);
    fn get_base_exception_impl(&self) -> Ref<Exception>;
}

virtuals!(ExceptionVirtuals: Exception);

/// Gives a class the constructors `new`, `new_with_message` and `new_with_inner`, from their twins.
#[doc(hidden)]
#[macro_export]
macro_rules! exception_constructors {
    () => {
        pub fn new() -> $crate::Ref<Self> {
            Self::new_with_message(&$crate::Str::NOTHING)
        }

        pub fn new_with_message(message: &$crate::Str) -> $crate::Ref<Self> {
            Self::new_with_inner(message, &$crate::Ref::NOTHING)
        }

        pub fn new_with_inner(
            message: &$crate::Str,
            inner_exception: &$crate::Ref<$crate::Exception>,
        ) -> $crate::Ref<Self> {
            let this = $crate::Ref::new(Self::default());
            this.init_with_inner(message, inner_exception);
            this
        }

        pub fn init(&self) {
            self.init_with_message(&$crate::Str::NOTHING);
        }

        pub fn init_with_message(&self, message: &$crate::Str) {
            self.init_with_inner(message, &$crate::Ref::NOTHING);
        }
    };
}

/// Declares an exception class, with its base, full name, default message and HResult.
/// Fields may follow in braces.
#[macro_export]
macro_rules! exception_class {
    (
        $(#[$meta:meta])* $vis:vis $name:ident: $base:ty, $full_name:expr, $message:expr, $h_result:expr
        $(, { $($field:ident: $field_type:ty),* $(,)? })? $(,)?
    ) => {
        $(#[$meta])*
        #[repr(C)]
        #[derive(Clone, Default)]
        $vis struct $name {
            base: $base,
            $($($field: $crate::Var<$field_type>,)*)?
        }

        $crate::class!($name: $base, $full_name, new $name::new, cloneable);

        impl $name {
            $crate::exception_constructors!();

            pub fn init_with_inner(
                &self,
                message: &$crate::Str,
                inner_exception: &$crate::Ref<$crate::Exception>,
            ) {
                self.init_derived(message, $message, inner_exception, $h_result);
            }
        }
    };
}

impl Exception {
    crate::exception_constructors!();

    pub fn init_with_inner(&self, message: &Str, inner_exception: &Ref<Exception>) {
        self.message.set(message.clone());
        self.inner.set(inner_exception.clone());
        self.h_result.set(0x8013_1500_u32.cast_signed());
    }

    #[doc(hidden)]
    pub fn init_derived(
        &self,
        message: &Str,
        default: &str,
        inner: &Ref<Exception>,
        h_result: u32,
    ) {
        let message = if message.is_nothing() { default.into() } else { message.clone() };
        self.init_with_inner(&message, inner);
        self.h_result.set(h_result.cast_signed());
    }

    /// Adds to what `Message` gives.
    pub(crate) fn add_detail(&self, detail: &str) {
        self.detail.append(&detail.into());
    }

    pub fn inner_exception(&self) -> Ref<Exception> {
        self.inner.get()
    }

    pub fn data(&self) -> Ref<dyn IObjectDictionary> {
        if self.data.get().is_nothing() {
            self.data.set(Hashtable::new());
        }
        self.data.get().cast()
    }

    pub fn h_result(&self) -> i32 {
        self.h_result.get()
    }

    pub fn set_h_result(&self, value: i32) {
        self.h_result.set(value);
    }

    pub fn message(&self) -> Str {
        self.dispatch::<dyn ExceptionVirtuals>().message_impl()
    }

    pub fn stack_trace(&self) -> Str {
        self.dispatch::<dyn ExceptionVirtuals>().stack_trace_impl()
    }

    pub fn source(&self) -> Str {
        self.dispatch::<dyn ExceptionVirtuals>().source_impl()
    }

    pub fn set_source(&self, value: &Str) {
        self.dispatch::<dyn ExceptionVirtuals>().set_source_impl(value);
    }

    pub fn help_link(&self) -> Str {
        self.dispatch::<dyn ExceptionVirtuals>().help_link_impl()
    }

    pub fn set_help_link(&self, value: &Str) {
        self.dispatch::<dyn ExceptionVirtuals>().set_help_link_impl(value);
    }

    pub fn get_base_exception(&self) -> Ref<Exception> {
        self.dispatch::<dyn ExceptionVirtuals>().get_base_exception_impl()
    }
}

impl ExceptionVirtuals for Exception {
    fn message_impl(&self) -> Str {
        let (message, detail) = (self.message.get(), self.detail.get());
        if message.is_nothing() {
            return format!("Exception of type '{}' was thrown.", self.type_info()).into();
        }
        if detail.is_nothing() { message } else { Str::concat(&[&message, &detail]) }
    }

    /// Frames are not recorded, so the trace of a thrown exception is empty.
    fn stack_trace_impl(&self) -> Str {
        if self.was_thrown.get() { Str::empty() } else { Str::NOTHING }
    }

    fn source_impl(&self) -> Str {
        self.source.get()
    }

    fn set_source_impl(&self, value: &Str) {
        self.source.set(value.clone());
    }

    fn help_link_impl(&self) -> Str {
        self.help_link.get()
    }

    fn set_help_link_impl(&self, value: &Str) {
        self.help_link.set(value.clone());
    }

    /// An AggregateException with several causes is itself the root.
    fn get_base_exception_impl(&self) -> Ref<Exception> {
        let inner = self.inner.get();
        let aggregate = self.try_view::<AggregateException>();
        if inner.is_nothing() || aggregate.is_some_and(|aggregate| aggregate.causes().len() > 1) {
            return self.me();
        }
        if aggregate.is_some() && !inner.is_instance::<AggregateException>() {
            return inner;
        }
        inner.get_base_exception_impl()
    }
}

impl ObjectVirtuals for Exception {
    fn to_str_impl(&self) -> Str {
        let (message, inner) = (self.message(), self.inner.get());
        let mut text = self.type_info().full_name();
        if !message.units().is_empty() {
            text += &format!(": {message}");
        }
        if !inner.is_nothing() {
            text += &format!("\n ---> {inner}\n   --- End of inner exception stack trace ---");
        }
        let causes = self.try_view().map(AggregateException::causes).unwrap_or_default();
        for (number, cause) in causes.iter().enumerate().skip(1) {
            text += &format!("\n ---> (Inner Exception #{number}) {cause}<---\n");
        }
        text.into()
    }

    inherit_identity!();
}
