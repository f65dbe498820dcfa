//! `Lazy(Of T)`. Its factory runs once, and an exception from it is thrown again on every read.

use super::raw::{Entry, RunOnce};
use crate::control::catch;
use crate::prelude::*;

enumeration! {
    pub struct LazyThreadSafetyMode(i32): "System.Threading.LazyThreadSafetyMode" {
        NONE = 0 => "None",
        PUBLICATION_ONLY = 1 => "PublicationOnly",
        EXECUTION_AND_PUBLICATION = 2 => "ExecutionAndPublication",
    }
}

#[repr(C)]
pub struct Lazy<T: Value> {
    base: Header,
    /// Nothing stands for `New T()`.
    factory: Var<Ref<Func0<T>>>,
    once: RunOnce,
    value: Var<Option<T>>,
    failure: Var<Ref<Exception>>,
}

class!(Lazy<T>: Header, "System.Lazy`1", overrides [dyn ObjectVirtuals]);

impl<T: Value> Lazy<T> {
    fn create(factory: Ref<Func0<T>>, value: Option<T>) -> Ref<Self> {
        let (factory, value) = (Var::new(factory), Var::new(value));
        Ref::new(Lazy {
            base: Header::default(),
            factory,
            once: RunOnce::new(),
            value,
            failure: Var::default(),
        })
    }

    pub fn new(value_factory: &Ref<Func0<T>>) -> Ref<Self> {
        Self::create(fail::required(value_factory, "valueFactory").me(), None)
    }

    pub fn new_with_is_thread_safe(
        value_factory: &Ref<Func0<T>>,
        _is_thread_safe: bool,
    ) -> Ref<Self> {
        Self::new(value_factory)
    }

    /// Every mode behaves as the safest.
    pub fn new_with_mode(value_factory: &Ref<Func0<T>>, _mode: LazyThreadSafetyMode) -> Ref<Self> {
        Self::new(value_factory)
    }

    pub fn new_0() -> Ref<Self> {
        Self::create(Ref::NOTHING, None)
    }

    pub fn new_bool(_is_thread_safe: bool) -> Ref<Self> {
        Self::new_0()
    }

    pub fn new_created(value: T) -> Ref<Self> {
        Self::create(Ref::NOTHING, Some(value))
    }

    pub fn is_value_created(&self) -> bool {
        self.value.get().is_some()
    }

    pub fn value(&self) -> T {
        self.value.get().unwrap_or_else(|| self.compute())
    }

    fn compute(&self) -> T {
        let entry = self.once.run(&mut || {
            let factory = self.factory.exchange(|_| Ref::NOTHING);
            match catch(|| Ref::target(&factory).map_or_else(T::create, Func0::invoke)) {
                Ok(value) => self.value.set(Some(value)),
                Err(thrown) => self.failure.set(thrown.into()),
            }
        });
        if entry != Entry::Finished {
            fail::invalid_operation(
                "ValueFactory attempted to access the Value property of this instance.",
            );
        }
        self.value.get().unwrap_or_else(|| throw(self.failure.get()))
    }
}

impl<T: Value> ObjectVirtuals for Lazy<T> {
    fn to_str_impl(&self) -> Str {
        self.value.get().map_or_else(|| "Value is not created.".into(), |value| value.to_str())
    }

    inherit_identity!();
}
