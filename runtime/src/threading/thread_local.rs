//! `ThreadLocal(Of T)`. The value of a thread that has ended stays until the object is disposed.

use std::collections::BTreeMap;

use crate::prelude::*;

#[repr(C)]
pub struct ThreadLocal<T: Value> {
    base: Header,
    factory: Ref<Func0<T>>,
    /// By the thread's number.
    values: Guarded<BTreeMap<u32, T>>,
}

class!(ThreadLocal<T>: Header, "System.Threading.ThreadLocal`1", implements [dyn IDisposable]);

impl<T: Value> ThreadLocal<T> {
    pub fn new() -> Ref<Self> {
        Self::new_with_value_factory(&Func0::new(T::default))
    }

    pub fn new_with_value_factory(value_factory: &Ref<Func0<T>>) -> Ref<Self> {
        let factory = fail::required(value_factory, "valueFactory").me();
        Ref::new(ThreadLocal { base: Header::default(), factory, values: Guarded::default() })
    }

    pub fn is_value_created(&self) -> bool {
        self.values.lock().contains_key(&thread_id())
    }

    pub fn value(&self) -> T {
        self.values.with(|values| values.get(&thread_id()).cloned()).unwrap_or_else(|| {
            let value = self.factory.invoke();
            self.set_value(value.clone());
            value
        })
    }

    pub fn set_value(&self, value: T) {
        self.values.lock().insert(thread_id(), value);
    }

    pub fn dispose(&self) {
        self.values.lock().clear();
    }
}

impl<T: Value> IDisposable for ThreadLocal<T> {
    fn dispose(&self) {
        ThreadLocal::dispose(self);
    }
}
