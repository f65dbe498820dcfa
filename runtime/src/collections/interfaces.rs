//! The interfaces of dictionaries and sets.

use super::{ReadOnlyCollection, ReadOnlyDictionary};
use crate::prelude::*;

pub trait IDictionary<K: Value, V: Value> {
    fn item(&self, key: K) -> V;
    fn set_item(&self, key: K, value: V);
    fn keys(&self) -> Ref<dyn ICollection<K>>;
    fn values(&self) -> Ref<dyn ICollection<V>>;
    fn add(&self, key: K, value: V);
    fn contains_key(&self, key: K) -> bool;
    fn remove(&self, key: K) -> bool;
    fn try_get_value(&self, key: K, value: &Var<V>) -> bool;
}

interface!(IDictionary<K, V>, "System.Collections.Generic.IDictionary`2",
    inherits [dyn ICollection<KeyValuePair<K, V>>, dyn IEnumerable<KeyValuePair<K, V>>,
        dyn IObjectEnumerable]);

pub trait IReadOnlyDictionary<K: Value, V: Value> {
    fn item(&self, key: K) -> V;
    fn keys(&self) -> Ref<dyn IEnumerable<K>>;
    fn values(&self) -> Ref<dyn IEnumerable<V>>;
    fn contains_key(&self, key: K) -> bool;
    fn try_get_value(&self, key: K, value: &Var<V>) -> bool;
}

interface!(IReadOnlyDictionary<K, V>, "System.Collections.Generic.IReadOnlyDictionary`2",
    inherits [dyn IReadOnlyCollection<KeyValuePair<K, V>>, dyn IEnumerable<KeyValuePair<K, V>>,
        dyn IObjectEnumerable]);

pub trait ISet<T: Value> {
    fn add(&self, item: T) -> bool;
    fn except_with(&self, other: &Ref<dyn IEnumerable<T>>);
    fn intersect_with(&self, other: &Ref<dyn IEnumerable<T>>);
    fn symmetric_except_with(&self, other: &Ref<dyn IEnumerable<T>>);
    fn union_with(&self, other: &Ref<dyn IEnumerable<T>>);
    fn is_proper_subset_of(&self, other: &Ref<dyn IEnumerable<T>>) -> bool;
    fn is_proper_superset_of(&self, other: &Ref<dyn IEnumerable<T>>) -> bool;
    fn is_subset_of(&self, other: &Ref<dyn IEnumerable<T>>) -> bool;
    fn is_superset_of(&self, other: &Ref<dyn IEnumerable<T>>) -> bool;
    fn overlaps(&self, other: &Ref<dyn IEnumerable<T>>) -> bool;
    fn set_equals(&self, other: &Ref<dyn IEnumerable<T>>) -> bool;
}

interface!(ISet<T>, "System.Collections.Generic.ISet`1",
    inherits [dyn ICollection<T>, dyn IEnumerable<T>, dyn IObjectEnumerable]);

pub trait IReadOnlySet<T: Value> {
    fn contains(&self, item: T) -> bool;
    fn is_proper_subset_of(&self, other: &Ref<dyn IEnumerable<T>>) -> bool;
    fn is_proper_superset_of(&self, other: &Ref<dyn IEnumerable<T>>) -> bool;
    fn is_subset_of(&self, other: &Ref<dyn IEnumerable<T>>) -> bool;
    fn is_superset_of(&self, other: &Ref<dyn IEnumerable<T>>) -> bool;
    fn overlaps(&self, other: &Ref<dyn IEnumerable<T>>) -> bool;
    fn set_equals(&self, other: &Ref<dyn IEnumerable<T>>) -> bool;
}

interface!(IReadOnlySet<T>, "System.Collections.Generic.IReadOnlySet`1",
    inherits [dyn IReadOnlyCollection<T>, dyn IEnumerable<T>, dyn IObjectEnumerable]);

iterable_interfaces! {
    IDictionary<K, V> => KeyValuePair<K, V>,
    IReadOnlyDictionary<K, V> => KeyValuePair<K, V>,
    ISet<T> => T,
    IReadOnlySet<T> => T,
}

// The extension methods of `CollectionExtensions`.

impl<K: Value, V: Value> Ref<dyn IReadOnlyDictionary<K, V>> {
    pub fn get_value_or_default(&self, key: K) -> V {
        self.get_value_or(key, V::default())
    }

    pub fn get_value_or(&self, key: K, default_value: V) -> V {
        let value = Var::default();
        let is_present = fail::required(self, "dictionary").try_get_value(key, &value);
        if is_present { value.get() } else { default_value }
    }
}

impl<K: Value, V: Value> Ref<dyn IDictionary<K, V>> {
    pub fn try_add(&self, key: K, value: V) -> bool {
        let is_new = !fail::required(self, "dictionary").contains_key(key.clone());
        if is_new {
            self.add(key, value);
        }
        is_new
    }

    pub fn remove_with_value(&self, key: K, value: &Var<V>) -> bool {
        fail::required(self, "dictionary").try_get_value(key.clone(), value) && self.remove(key)
    }

    pub fn as_read_only(&self) -> Ref<ReadOnlyDictionary<K, V>> {
        ReadOnlyDictionary::new(self)
    }
}

impl<T: Value> Ref<dyn IList<T>> {
    pub fn as_read_only(&self) -> Ref<ReadOnlyCollection<T>> {
        ReadOnlyCollection::new(self)
    }
}
