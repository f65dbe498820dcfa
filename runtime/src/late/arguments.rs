//! The arguments of a late-bound call, as the caller gives them and as the member gets them.

use std::cell::Cell;
use std::ops::Deref;

use crate::prelude::*;

/// One argument, as written.
#[derive(Clone, Copy)]
pub struct Argument<'a> {
    pub(super) name: Option<&'static str>,
    /// `None` if omitted.
    pub(super) value: Option<&'a Object>,
    pub(super) variable: Option<&'a Variable>,
}

/// An argument that the caller can assign, should the parameter turn out to be ByRef.
pub struct Variable {
    initial: Object,
    stored: Cell<Option<Object>>,
}

impl<'a> Argument<'a> {
    /// An empty place between commas.
    pub const OMITTED: Self = Argument { name: None, value: None, variable: None };

    /// An argument that cannot be assigned.
    pub fn value(value: &'a Object) -> Self {
        Argument { value: Some(value), ..Argument::OMITTED }
    }

    /// An argument that can.
    pub fn variable(variable: &'a Variable) -> Self {
        Argument { variable: Some(variable), ..Argument::value(&variable.initial) }
    }

    /// `name:=argument`.
    pub fn named(self, name: &'static str) -> Self {
        Argument { name: Some(name), ..self }
    }

    /// `None` for Nothing, which fits every parameter.
    pub(super) fn type_info(&self) -> Option<&'static TypeInfo> {
        self.value.filter(|value| !value.is_nothing()).map(Object::type_info)
    }
}

impl Variable {
    /// With the value that it has before the call.
    pub fn new(initial: Object) -> Variable {
        Variable { initial, stored: Cell::new(None) }
    }

    /// What a ByRef parameter held when the call returned.
    pub fn stored(&self) -> Option<Object> {
        self.stored.take()
    }

    pub(super) fn store(&self, value: Object) {
        self.stored.set(Some(value));
    }
}

/// What a table's function gets: the receiver, and a value of the right type for each parameter.
pub struct Call<'a> {
    pub(super) receiver: &'a Object,
    pub(super) values: &'a [Var<Object>],
}

impl Call<'_> {
    /// The receiver.
    pub fn this<T: Value>(&self) -> T {
        T::from_object(self.receiver)
    }

    /// The receiver as the box of a Structure, for a member that changes it.
    pub fn boxed<B: Class>(&self) -> &B {
        let boxed = self.receiver.try_view();
        boxed.unwrap_or_else(|| fail::cast(self.receiver.type_info(), B::INFO))
    }

    /// The argument of a ByVal parameter.
    pub fn arg<T: Value>(&self, position: usize) -> T {
        unbox(&self.values[position].get())
    }

    /// The argument of a ByRef parameter.
    pub fn by_ref<T: Value>(&self, position: usize) -> ByRef<'_, T> {
        ByRef { variable: Var::new(self.arg(position)), boxed: &self.values[position] }
    }
}

/// Nothing stands for the default of any type.
pub(super) fn unbox<T: Value>(value: &Object) -> T {
    if value.is_nothing() { T::default() } else { T::from_object(value) }
}

/// A typed variable, whose last value goes back into the call's arguments.
pub struct ByRef<'a, T: Value> {
    variable: Var<T>,
    boxed: &'a Var<Object>,
}

impl<T: Value> Deref for ByRef<'_, T> {
    type Target = Var<T>;

    fn deref(&self) -> &Var<T> {
        &self.variable
    }
}

impl<T: Value> Drop for ByRef<'_, T> {
    fn drop(&mut self) {
        self.boxed.set(self.variable.get().to_object());
    }
}
