//! `KeyedCollection(Of TKey, TItem)`.

use super::maps::{duplicate, missing, require_key};
use super::{CollectionOf, CollectionOfVirtuals, Dictionary, deliver};
use crate::prelude::*;

#[repr(C)]
pub struct KeyedCollection<K: Value, T: Value> {
    base: CollectionOf<T>,
    by_key: Ref<Dictionary<K, T>>,
}

class!(KeyedCollection<K, T>: CollectionOf<T>, "System.Collections.ObjectModel.KeyedCollection`2",
    overrides [dyn CollectionOfVirtuals<T>]);

pub trait KeyedCollectionVirtuals<K: Value, T: Value> {
    fn get_key_for_item_impl(&self, item: T) -> K;
}

virtuals!(KeyedCollectionVirtuals<K, T>: KeyedCollection<K, T>);

impl<K: Value, T: Value> Default for KeyedCollection<K, T> {
    fn default() -> Self {
        KeyedCollection { base: CollectionOf::default(), by_key: Dictionary::new() }
    }
}

impl<K: Value, T: Value> KeyedCollection<K, T> {
    pub fn init(&self) {
        self.base.init();
    }

    pub fn init_with_comparer(&self, comparer: &Ref<dyn IEqualityComparer<K>>) {
        self.init();
        self.by_key.init_with_comparer(comparer);
    }

    pub fn get_key_for_item(&self, item: T) -> K {
        self.dispatch::<dyn KeyedCollectionVirtuals<K, T>>().get_key_for_item_impl(item)
    }

    pub fn item_by_key(&self, key: K) -> T {
        self.find(&key).unwrap_or_else(|| missing(&key.to_object()))
    }

    fn find(&self, key: &K) -> Option<T> {
        require_key(key);
        self.by_key.contains_key(key.clone()).then(|| self.by_key.item(key.clone()))
    }

    pub fn contains_key(&self, key: K) -> bool {
        self.find(&key).is_some()
    }

    pub fn try_get_value(&self, key: K, item: &Var<T>) -> bool {
        deliver(self.find(&key), item)
    }

    pub fn remove_by_key(&self, key: K) -> bool {
        self.find(&key).is_some_and(|item| self.base.remove(item))
    }

    /// An item whose key is Nothing is in the list only.
    fn file(&self, item: T) {
        let key = self.get_key_for_item(item.clone());
        if !key.is_nothing() && !self.by_key.try_add(key.clone(), item) {
            duplicate(&key.to_object(), "");
        }
    }

    fn unfile(&self, index: i32) {
        let key = self.get_key_for_item(self.base.item(index));
        if !key.is_nothing() {
            self.by_key.remove(key);
        }
    }
}

impl<K: Value, T: Value> CollectionOfVirtuals<T> for KeyedCollection<K, T> {
    fn clear_items_impl(&self) {
        self.by_key.clear();
        self.base.clear_items_impl();
    }

    fn insert_item_impl(&self, index: i32, item: T) {
        self.file(item.clone());
        self.base.insert_item_impl(index, item);
    }

    fn remove_item_impl(&self, index: i32) {
        self.unfile(index);
        self.base.remove_item_impl(index);
    }

    fn replace_item_impl(&self, index: i32, item: T) {
        self.unfile(index);
        self.file(item.clone());
        self.base.replace_item_impl(index, item);
    }
}
