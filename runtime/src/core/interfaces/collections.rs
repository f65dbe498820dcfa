//! The interfaces of collections and lists, which arrays implement too.

use crate::core::arrays::ArrayView;
use crate::prelude::*;

pub trait IObjectCollection {
    fn count(&self) -> i32;
    fn is_synchronized(&self) -> bool;
    fn sync_root(&self) -> Object;
    fn copy_to(&self, array: &Ref<AnyArray>, index: i32);
}

interface!(IObjectCollection, "System.Collections.ICollection", inherits [dyn IObjectEnumerable]);

pub trait IObjectList {
    fn item(&self, index: i32) -> Object;
    fn set_item(&self, index: i32, value: &Object);
    fn is_fixed_size(&self) -> bool;
    fn is_read_only(&self) -> bool;
    fn add(&self, value: &Object) -> i32;
    fn clear(&self);
    fn contains(&self, value: &Object) -> bool;
    fn index_of(&self, value: &Object) -> i32;
    fn insert(&self, index: i32, value: &Object);
    fn remove(&self, value: &Object);
    fn remove_at(&self, index: i32);
}

interface!(IObjectList, "System.Collections.IList",
    inherits [dyn IObjectCollection, dyn IObjectEnumerable]);

pub trait ICollection<T: Value> {
    fn count(&self) -> i32;
    fn is_read_only(&self) -> bool;
    fn add(&self, item: T);
    fn clear(&self);
    fn contains(&self, item: T) -> bool;
    fn copy_to(&self, array: &Array<T>, array_index: i32);
    fn remove(&self, item: T) -> bool;
}

interface!(ICollection<T>, "System.Collections.Generic.ICollection`1",
    inherits [dyn IEnumerable<T>, dyn IObjectEnumerable], arrays ArrayView<T>);

pub trait IList<T: Value> {
    fn item(&self, index: i32) -> T;
    fn set_item(&self, index: i32, value: T);
    fn index_of(&self, item: T) -> i32;
    fn insert(&self, index: i32, item: T);
    fn remove_at(&self, index: i32);
}

interface!(IList<T>, "System.Collections.Generic.IList`1",
    inherits [dyn ICollection<T>, dyn IEnumerable<T>, dyn IObjectEnumerable], arrays ArrayView<T>);

pub trait IReadOnlyCollection<T: Value> {
    fn count(&self) -> i32;
}

interface!(IReadOnlyCollection<T>, "System.Collections.Generic.IReadOnlyCollection`1",
    inherits [dyn IEnumerable<T>, dyn IObjectEnumerable],
    variance [Out] erased dyn IReadOnlyCollection<Object>, arrays ArrayView<T>);

impl<T: Value, U: Value> IReadOnlyCollection<T> for Variant<dyn IReadOnlyCollection<U>> {
    fn count(&self) -> i32 {
        self.target::<dyn IReadOnlyCollection<T>>().count()
    }
}

pub trait IReadOnlyList<T: Value> {
    fn item(&self, index: i32) -> T;
}

interface!(IReadOnlyList<T>, "System.Collections.Generic.IReadOnlyList`1",
    inherits [dyn IReadOnlyCollection<T>, dyn IEnumerable<T>, dyn IObjectEnumerable],
    variance [Out] erased dyn IReadOnlyList<Object>, arrays ArrayView<T>);

impl<T: Value, U: Value> IReadOnlyList<T> for Variant<dyn IReadOnlyList<U>> {
    fn item(&self, index: i32) -> T {
        self.target::<dyn IReadOnlyList<T>>().item(index).convert()
    }
}
