//! What every VB type can do, and so what a type parameter can.

use crate::prelude::*;

/// A VB type. Cloning is assignment, and the default is Nothing.
pub trait Value: Clone + Default + Send + Sync + 'static {
    /// What a [`Var`] of this type is made of.
    type Cell: Storage<Self>;
    const TYPE: &'static TypeInfo;
    const IS_REFERENCE: bool;

    /// Boxes the value.
    fn to_object(&self) -> Object;

    /// The value, if `TypeOf object Is Self`.
    fn try_from_object(object: &Object) -> Option<Self>;

    /// DirectCast from Object.
    #[inline]
    fn from_object(object: &Object) -> Self {
        match Self::try_from_object(object) {
            Some(value) => value,
            None if Self::IS_REFERENCE && object.is_nothing() => Self::default(),
            None => fail::cast(object.type_info(), Self::TYPE),
        }
    }

    /// DirectCast to any type, by way of Object.
    #[inline]
    fn convert<U: Value>(&self) -> U {
        match (self as &dyn std::any::Any).downcast_ref::<U>() {
            Some(same) => same.clone(),
            None => U::from_object(&self.to_object()),
        }
    }

    #[inline]
    fn is_nothing(&self) -> bool {
        false
    }

    fn to_str(&self) -> Str {
        self.to_object().to_str()
    }

    fn equals(&self, obj: &Object) -> bool {
        self.to_object().equals(obj)
    }

    fn get_hash_code(&self) -> i32 {
        self.to_object().get_hash_code()
    }

    fn get_type(&self) -> Ref<Type> {
        Type::from_info(self.to_object().type_info())
    }

    /// `EqualityComparer(Of T).Default.Equals`.
    fn default_equals(a: &Self, b: &Self) -> bool {
        Object::default_equals(&a.to_object(), &b.to_object())
    }

    /// `EqualityComparer(Of T).Default.GetHashCode`.
    #[inline]
    fn default_hash(value: &Self) -> i32 {
        if value.is_nothing() { 0 } else { value.get_hash_code() }
    }

    /// `Comparer(Of T).Default.Compare`.
    fn default_compare(a: &Self, b: &Self) -> i32 {
        Object::default_compare(&a.to_object(), &b.to_object())
    }

    /// `New T()`.
    fn create() -> Self {
        match Self::TYPE.constructor {
            None if !Self::IS_REFERENCE => Self::default(),
            _ => Self::from_object(&Self::TYPE.create()),
        }
    }
}

/// The inside of a [`Var`]: one slot, or for a Structure a `Var` for each field.
pub trait Storage<T>: Send + Sync {
    fn hold(value: T) -> Self;
    fn load(&self) -> T;
    fn store(&self, value: T);

    /// Replaces the value and returns the old one. It is atomic for all but Structures.
    fn exchange(&self, change: impl Fn(&T) -> T) -> T {
        let old = self.load();
        self.store(change(&old));
        old
    }
}

impl TypeInfo {
    /// Runs the constructor without parameters.
    pub(crate) fn create(&self) -> Object {
        let Some(constructor) = self.constructor else {
            let message = format!("No parameterless constructor defined for type '{self}'.");
            throw(crate::MissingMethodException::new_with_message(&message.into()))
        };
        constructor()
    }
}
