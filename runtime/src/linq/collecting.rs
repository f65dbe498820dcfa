//! The operators that copy a sequence into a collection.

use std::convert::identity;

use super::{Equality, Selector, Sequence, items, keep};
use crate::collections::{Dictionary, HashSet, List, gather};
use crate::prelude::*;

impl<T: Value> Sequence<T> {
    pub fn to_array(&self) -> Array<T> {
        gather(self, "source").into()
    }

    pub fn to_list(&self) -> Ref<List<T>> {
        gather(self, "source").into()
    }

    pub fn to_hash_set(&self) -> Ref<HashSet<T>> {
        self.to_hash_set_with(&Ref::NOTHING)
    }

    pub fn to_hash_set_with(&self, comparer: &Equality<T>) -> Ref<HashSet<T>> {
        HashSet::new_from_with(&keep(self, "source"), comparer)
    }

    pub fn to_dictionary_by<K: Value>(&self, key: impl Selector<T, K>) -> Ref<Dictionary<K, T>> {
        self.to_dictionary_by_with(key, &Ref::NOTHING)
    }

    pub fn to_dictionary_by_with<K: Value>(
        &self,
        key: impl Selector<T, K>,
        comparer: &Equality<K>,
    ) -> Ref<Dictionary<K, T>> {
        self.to_dictionary_of_with(key, identity, comparer)
    }

    pub fn to_dictionary_of<K: Value, V: Value>(
        &self,
        key: impl Selector<T, K>,
        element: impl Selector<T, V>,
    ) -> Ref<Dictionary<K, V>> {
        self.to_dictionary_of_with(key, element, &Ref::NOTHING)
    }

    pub fn to_dictionary_of_with<K: Value, V: Value>(
        &self,
        key: impl Selector<T, K>,
        element: impl Selector<T, V>,
        comparer: &Equality<K>,
    ) -> Ref<Dictionary<K, V>> {
        let dictionary = Dictionary::new_with_comparer(comparer);
        items(self).for_each(|item| dictionary.add(key(item.clone()), element(item)));
        dictionary
    }
}

impl<K: Value, V: Value> Sequence<KeyValuePair<K, V>> {
    pub fn to_dictionary(&self) -> Ref<Dictionary<K, V>> {
        self.to_dictionary_with(&Ref::NOTHING)
    }

    pub fn to_dictionary_with(&self, comparer: &Equality<K>) -> Ref<Dictionary<K, V>> {
        Dictionary::new_from_with(&keep(self, "source"), comparer)
    }
}

impl<K: Value, V: Value> Sequence<ValueTuple2<K, V>> {
    pub fn to_dictionary(&self) -> Ref<Dictionary<K, V>> {
        self.to_dictionary_with(&Ref::NOTHING)
    }

    pub fn to_dictionary_with(&self, comparer: &Equality<K>) -> Ref<Dictionary<K, V>> {
        let dictionary = Dictionary::new_with_comparer(comparer);
        items(self).for_each(|pair| dictionary.add(pair.item1, pair.item2));
        dictionary
    }
}
