//! Implements the collection interfaces by forwarding to a class's own members of the same names.

use super::ranges;
use crate::prelude::*;

/// The enumerables, `IReadOnlyCollection` and `ICollection`, from `iter` and `count`. Adds `copy_to`.
macro_rules! countable {
    ($class:ident<$($param:ident),+>, $item:ty) => {
        $crate::collections::forwarding::countable!(@interfaces $class<$($param),+>, $item);

        impl<$($param: Value),+> $class<$($param),+> {
            pub fn copy_to(&self, array: &Array<$item>, index: i32) {
                let indices =
                    $crate::collections::ranges::destination(array.object(), index, self.count());
                indices.zip(self.iter()).for_each(|(index, item)| array.set(index, item));
            }
        }
    };
    (@interfaces $class:ident<$($param:ident),+>, $item:ty) => {
        enumerable!($class<$($param),+>, $item);

        impl<$($param: Value),+> IReadOnlyCollection<$item> for $class<$($param),+> {
            fn count(&self) -> i32 {
                Self::count(self)
            }
        }

        impl<$($param: Value),+> IObjectCollection for $class<$($param),+> {
            fn count(&self) -> i32 {
                Self::count(self)
            }

            fn copy_to(&self, array: &Ref<AnyArray>, index: i32) {
                $crate::collections::forwarding::copy_objects(self, array, index);
            }

            $crate::collections::forwarding::unsynchronized!();
        }
    };
}

macro_rules! unsynchronized {
    () => {
        fn is_synchronized(&self) -> bool {
            false
        }

        fn sync_root(&self) -> Object {
            self.to_object()
        }
    };
}

/// `ICollection(Of T)` for a [`countable!`] class, from `clear`, `contains`, `remove` and the adder.
macro_rules! collection {
    ($class:ident<$($param:ident),+>, $item:ty, read_only $is_read_only:literal, $add:ident) => {
        impl<$($param: Value),+> ICollection<$item> for $class<$($param),+> {
            fn count(&self) -> i32 {
                Self::count(self)
            }

            fn is_read_only(&self) -> bool {
                $is_read_only
            }

            fn add(&self, item: $item) {
                Self::$add(self, item);
            }

            fn clear(&self) {
                Self::clear(self);
            }

            fn contains(&self, item: $item) -> bool {
                Self::contains(self, item)
            }

            fn copy_to(&self, array: &Array<$item>, array_index: i32) {
                Self::copy_to(self, array, array_index);
            }

            fn remove(&self, item: $item) -> bool {
                Self::remove(self, item)
            }
        }
    };
}

/// All the interfaces of `List(Of T)`.
macro_rules! list {
    ($class:ident, read_only $is_read_only:literal) => {
        $crate::collections::forwarding::countable!(@interfaces $class<T>, T);
        $crate::collections::forwarding::collection!($class<T>, T, read_only $is_read_only, add);

        impl<T: Value> $class<T> {
            pub fn copy_to(&self, array: &Array<T>, index: i32) {
                Array::from_iter(self.iter()).copy_to(array.object(), index);
            }
        }

        impl<T: Value> IReadOnlyList<T> for $class<T> {
            fn item(&self, index: i32) -> T {
                Self::item(self, index)
            }
        }

        impl<T: Value> IList<T> for $class<T> {
            fn item(&self, index: i32) -> T {
                Self::item(self, index)
            }

            fn set_item(&self, index: i32, value: T) {
                Self::set_item(self, index, value);
            }

            fn index_of(&self, item: T) -> i32 {
                Self::index_of(self, item)
            }

            fn insert(&self, index: i32, item: T) {
                Self::insert(self, index, item);
            }

            fn remove_at(&self, index: i32) {
                Self::remove_at(self, index);
            }
        }

        impl<T: Value> IObjectList for $class<T> {
            fn item(&self, index: i32) -> Object {
                Self::item(self, index).to_object()
            }

            fn set_item(&self, index: i32, value: &Object) {
                Self::set_item(self, index, $crate::collections::forwarding::element(value, "value"));
            }

            fn is_fixed_size(&self) -> bool {
                $is_read_only
            }

            fn is_read_only(&self) -> bool {
                $is_read_only
            }

            fn add(&self, value: &Object) -> i32 {
                let index = Self::count(self);
                IObjectList::insert(self, index, value);
                index
            }

            fn clear(&self) {
                Self::clear(self);
            }

            fn contains(&self, value: &Object) -> bool {
                IObjectList::index_of(self, value) >= 0
            }

            fn index_of(&self, value: &Object) -> i32 {
                let item = $crate::collections::forwarding::compatible(value);
                item.map_or(-1, |item| Self::index_of(self, item))
            }

            fn insert(&self, index: i32, value: &Object) {
                Self::insert(self, index, $crate::collections::forwarding::element(value, "value"));
            }

            fn remove(&self, value: &Object) {
                if let Some(item) = $crate::collections::forwarding::compatible(value) {
                    Self::remove(self, item);
                }
            }

            fn remove_at(&self, index: i32) {
                Self::remove_at(self, index);
            }
        }
    };
}

/// The members that [`list!`] needs of a list that cannot be changed.
macro_rules! refusing_changes {
    () => {
        fn add(&self, _: T) {
            fail::read_only()
        }

        fn set_item(&self, _: i32, _: T) {
            fail::read_only()
        }

        fn insert(&self, _: i32, _: T) {
            fail::read_only()
        }

        fn remove(&self, _: T) -> bool {
            fail::read_only()
        }

        fn remove_at(&self, _: i32) {
            fail::read_only()
        }

        fn clear(&self) {
            fail::read_only()
        }
    };
}

pub(crate) use unsynchronized;
pub(super) use {collection, countable, list, refusing_changes};

/// The object as a `T`, if a collection of those could hold it.
pub(super) fn compatible<T: Value>(value: &Object) -> Option<T> {
    if value.is_nothing() {
        Some(T::default()).filter(T::is_nothing)
    } else {
        T::try_from_object(value)
    }
}

/// The argument `name` as something to store.
pub(super) fn element<T: Value>(value: &Object, name: &str) -> T {
    compatible(value).unwrap_or_else(|| wrong_type(value, T::TYPE, name))
}

#[cold]
fn wrong_type(value: &Object, wanted: &TypeInfo, name: &str) -> ! {
    if value.is_nothing() {
        fail::argument_null(name);
    }
    let message = format!(
        "The value \"{value}\" is not of type \"{wanted}\" and cannot be used in this generic collection."
    );
    fail::argument(&message, name)
}

/// `ICollection.CopyTo`.
pub(crate) fn copy_objects(collection: &Header, array: &Ref<AnyArray>, index: i32) {
    let count = collection.view::<dyn IObjectCollection>().count();
    let items = collection.view::<dyn IObjectEnumerable>().iterate_objects();
    for (index, item) in ranges::destination(array, index, count).zip(items) {
        array.set_value(&item, index);
    }
}
