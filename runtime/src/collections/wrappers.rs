//! `ReadOnlyCollection(Of T)` and `Collection(Of T)`, which wrap another list.

use super::forwarding::list;
use super::{List, ranges};
use crate::prelude::*;

/// Declares the members that only read the wrapped list.
macro_rules! wrapper {
    ($class:ident, $name:literal $(, $virtuals:ty)?) => {
        #[repr(C)]
        #[derive(Clone, Default)]
        pub struct $class<T: Value> {
            base: Header,
            list: Var<Ref<dyn IList<T>>>,
        }

        class!($class<T>: Header, $name, overrides [$($virtuals)?],
            implements [dyn IEnumerable<T>, dyn ICollection<T>, dyn IList<T>,
                dyn IReadOnlyCollection<T>, dyn IReadOnlyList<T>, dyn IObjectEnumerable,
                dyn IObjectCollection, dyn IObjectList]);

        impl<T: Value> $class<T> {
            fn wrap(&self, list: &Ref<dyn IList<T>>) {
                fail::required(list, "list");
                self.list.set(list.clone());
            }

            pub fn items(&self) -> Ref<dyn IList<T>> {
                self.list.get()
            }

            pub fn count(&self) -> i32 {
                self.items().view::<dyn ICollection<T>>().count()
            }

            pub fn item(&self, index: i32) -> T {
                self.items().item(index)
            }

            pub fn contains(&self, value: T) -> bool {
                self.index_of(value) >= 0
            }

            pub fn index_of(&self, value: T) -> i32 {
                self.items().index_of(value)
            }

            pub fn iter(&self) -> Iter<T> {
                self.items().iter()
            }
        }
    };
}

wrapper!(ReadOnlyCollection, "System.Collections.ObjectModel.ReadOnlyCollection`1");
list!(ReadOnlyCollection, read_only true);

impl<T: Value> ReadOnlyCollection<T> {
    constructors! {
        new => init(list: &Ref<dyn IList<T>>);
    }

    pub fn init(&self, list: &Ref<dyn IList<T>>) {
        self.wrap(list);
    }

    pub fn empty() -> Ref<Self> {
        AnyArray::as_read_only(&AnyArray::empty())
    }

    super::forwarding::refusing_changes!();
}

wrapper!(CollectionOf, "System.Collections.ObjectModel.Collection`1", dyn CollectionOfVirtuals<T>);
list!(CollectionOf, read_only false);

pub trait CollectionOfVirtuals<T: Value> {
    fn clear_items_impl(&self);
    fn insert_item_impl(&self, index: i32, item: T);
    fn remove_item_impl(&self, index: i32);
    fn replace_item_impl(&self, index: i32, item: T);
}

virtuals!(CollectionOfVirtuals<T>: CollectionOf<T>);

impl<T: Value> CollectionOf<T> {
    constructors! {
        new => init();
        new_with_list => init_with_list(list: &Ref<dyn IList<T>>);
    }

    pub fn init(&self) {
        self.wrap(&List::<T>::new().cast());
    }

    pub fn init_with_list(&self, list: &Ref<dyn IList<T>>) {
        self.wrap(list);
    }

    pub fn add(&self, item: T) {
        self.insert_item(self.count(), item);
    }

    pub fn set_item(&self, index: i32, value: T) {
        fail::list_index(index, self.count() as usize);
        self.replace_item(index, value);
    }

    pub fn insert(&self, index: i32, item: T) {
        ranges::forward(index, "index", None, self.count());
        self.insert_item(index, item);
    }

    pub fn remove(&self, item: T) -> bool {
        let index = self.index_of(item);
        if index >= 0 {
            self.remove_item(index);
        }
        index >= 0
    }

    pub fn remove_at(&self, index: i32) {
        fail::list_index(index, self.count() as usize);
        self.remove_item(index);
    }

    pub fn clear(&self) {
        self.clear_items();
    }

    pub fn clear_items(&self) {
        self.dispatch::<dyn CollectionOfVirtuals<T>>().clear_items_impl();
    }

    pub fn insert_item(&self, index: i32, item: T) {
        self.dispatch::<dyn CollectionOfVirtuals<T>>().insert_item_impl(index, item);
    }

    pub fn remove_item(&self, index: i32) {
        self.dispatch::<dyn CollectionOfVirtuals<T>>().remove_item_impl(index);
    }

    /// `SetItem`.
    pub fn replace_item(&self, index: i32, item: T) {
        self.dispatch::<dyn CollectionOfVirtuals<T>>().replace_item_impl(index, item);
    }
}

impl<T: Value> CollectionOfVirtuals<T> for CollectionOf<T> {
    fn clear_items_impl(&self) {
        self.items().view::<dyn ICollection<T>>().clear();
    }

    fn insert_item_impl(&self, index: i32, item: T) {
        self.items().insert(index, item);
    }

    fn remove_item_impl(&self, index: i32) {
        self.items().remove_at(index);
    }

    fn replace_item_impl(&self, index: i32, item: T) {
        self.items().set_item(index, item);
    }
}
