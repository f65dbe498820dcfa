//! The interfaces of arrays.
//!
//! The generic ones are not listed by the array's type. They are found when a conversion asks for
//! them, so that a program pays only for those it uses, and covariance comes for free.

use std::marker::PhantomData;

use crate::core::Enumerator;
use crate::internal::field_equals;
use crate::prelude::*;
use crate::{Iter, RankException};

fn fixed_size() -> ! {
    fail::not_supported("Collection was of a fixed size.")
}

impl AnyArray {
    pub fn get_enumerator(&self) -> Ref<dyn IObjectEnumerator> {
        let array = self.me::<AnyArray>();
        Enumerator::over(crate::core::deferred(move || array.iterate_objects())).cast()
    }

    pub fn iter(&self) -> Iter<Object> {
        self.iterate_objects()
    }

    pub fn is_fixed_size(&self) -> bool {
        true
    }

    pub fn is_read_only(&self) -> bool {
        false
    }

    pub fn is_synchronized(&self) -> bool {
        false
    }

    pub fn sync_root(&self) -> Object {
        self.to_object()
    }

    /// An array of rank 1, as one of Objects.
    pub(crate) fn as_objects(&self) -> Array<Object> {
        if self.rank() != 1 {
            throw(RankException::new_with_message(s!(
                "Only single dimension arrays are supported here."
            )));
        }
        Array::over(self.me())
    }
}

impl IObjectEnumerable for AnyArray {
    fn get_enumerator(&self) -> Ref<dyn IObjectEnumerator> {
        AnyArray::get_enumerator(self)
    }

    fn iterate_objects(&self) -> Iter<Object> {
        Box::new(Array::<Object>::over(self.me()).iter())
    }
}

impl ICloneable for AnyArray {
    fn clone_object(&self) -> Object {
        AnyArray::clone_object(self)
    }
}

impl IObjectCollection for AnyArray {
    fn count(&self) -> i32 {
        self.length()
    }

    fn is_synchronized(&self) -> bool {
        false
    }

    fn sync_root(&self) -> Object {
        self.to_object()
    }

    fn copy_to(&self, array: &Ref<AnyArray>, index: i32) {
        AnyArray::copy_to(self, array, index);
    }
}

impl IObjectList for AnyArray {
    fn item(&self, index: i32) -> Object {
        self.get_value(index)
    }

    fn set_item(&self, index: i32, value: &Object) {
        self.set_value(value, index);
    }

    fn is_fixed_size(&self) -> bool {
        true
    }

    fn is_read_only(&self) -> bool {
        false
    }

    fn add(&self, _: &Object) -> i32 {
        fixed_size()
    }

    fn clear(&self) {
        AnyArray::clear_all(&self.me());
    }

    fn contains(&self, value: &Object) -> bool {
        IObjectList::index_of(self, value) >= 0
    }

    fn index_of(&self, value: &Object) -> i32 {
        position(&self.as_objects(), value)
    }

    fn insert(&self, _: i32, _: &Object) {
        fixed_size()
    }

    fn remove(&self, _: &Object) {
        fixed_size()
    }

    fn remove_at(&self, _: i32) {
        fixed_size()
    }
}

/// On .NET all arrays of references share the search of `Object()`, which knows no `IEquatable`.
fn position<T: Value>(array: &Array<T>, wanted: &T) -> i32 {
    let equals = if T::IS_REFERENCE { field_equals } else { T::default_equals };
    array.iter().position(|item| equals(&item, wanted)).map_or(-1, |index| index as i32)
}

/// An array of rank 1 whose elements can be seen as `T`.
#[repr(transparent)]
pub struct ArrayView<T>(AnyArray, PhantomData<T>);

impl<T: Value> ArrayView<T> {
    fn array(&self) -> Array<T> {
        Array::over(self.0.me())
    }

    fn checked(&self, index: i32) -> i32 {
        fail::list_index(index, self.0.element_count()) as i32
    }
}

impl<T: Value> IEnumerable<T> for ArrayView<T> {
    fn get_enumerator(&self) -> Ref<dyn IEnumerator<T>> {
        Enumerator::over(self.0.me())
    }

    fn iterate(&self) -> Iter<T> {
        Box::new(self.array().iter())
    }
}

impl<T: Value> ICollection<T> for ArrayView<T> {
    fn count(&self) -> i32 {
        self.0.length()
    }

    fn is_read_only(&self) -> bool {
        true
    }

    fn add(&self, _: T) {
        fixed_size()
    }

    fn clear(&self) {
        fail::read_only()
    }

    fn contains(&self, item: T) -> bool {
        position(&self.array(), &item) >= 0
    }

    fn copy_to(&self, array: &Array<T>, array_index: i32) {
        self.0.copy_to(array.object(), array_index);
    }

    fn remove(&self, _: T) -> bool {
        fixed_size()
    }
}

impl<T: Value> IList<T> for ArrayView<T> {
    fn item(&self, index: i32) -> T {
        self.array().get(self.checked(index))
    }

    fn set_item(&self, index: i32, value: T) {
        self.array().set(self.checked(index), value);
    }

    fn index_of(&self, item: T) -> i32 {
        position(&self.array(), &item)
    }

    fn insert(&self, _: i32, _: T) {
        fixed_size()
    }

    fn remove_at(&self, _: i32) {
        fixed_size()
    }
}

impl<T: Value> IReadOnlyCollection<T> for ArrayView<T> {
    fn count(&self) -> i32 {
        self.0.length()
    }
}

impl<T: Value> IReadOnlyList<T> for ArrayView<T> {
    fn item(&self, index: i32) -> T {
        IList::item(self, index)
    }
}
