//! `Dictionary(Of TKey, TValue)`, and the read-only wrapper of any dictionary.

use super::maps::{dictionary, duplicate, require_key};
use super::table::Table;
use super::tracked::{Tracked, walk};
use super::{IDictionary, IReadOnlyDictionary, KeyCollection, ValueCollection, deliver};
use crate::prelude::*;

#[repr(C)]
#[derive(Clone, Default)]
pub struct Dictionary<K: Value, V: Value> {
    base: Header,
    table: Tracked<Table<K, V>>,
}

dictionary!(Dictionary, "System.Collections.Generic.Dictionary`2", read_only false,
    new Dictionary::<K, V>::new);

impl<K: Value, V: Value> Dictionary<K, V> {
    constructors! {
        new => init();
        new_with_capacity => init_with_capacity(capacity: i32);
        new_with_comparer => init_with_comparer(comparer: &Ref<dyn IEqualityComparer<K>>);
        new_with_capacity_comparer => init_with_capacity_comparer(capacity: i32, comparer: &Ref<dyn IEqualityComparer<K>>);
        new_copy => init_copy(dictionary: &Ref<dyn IDictionary<K, V>>);
        new_copy_with => init_copy_with(dictionary: &Ref<dyn IDictionary<K, V>>, comparer: &Ref<dyn IEqualityComparer<K>>);
        new_from => init_from(collection: &Ref<dyn IEnumerable<KeyValuePair<K, V>>>);
        new_from_with => init_from_with(collection: &Ref<dyn IEnumerable<KeyValuePair<K, V>>>, comparer: &Ref<dyn IEqualityComparer<K>>);
    }

    pub fn init(&self) {}

    pub fn init_with_capacity(&self, capacity: i32) {
        self.ensure_capacity(capacity);
    }

    pub fn init_with_comparer(&self, comparer: &Ref<dyn IEqualityComparer<K>>) {
        self.table.with(|table| table.comparer = comparer.clone());
    }

    pub fn init_with_capacity_comparer(
        &self,
        capacity: i32,
        comparer: &Ref<dyn IEqualityComparer<K>>,
    ) {
        self.init_with_capacity(capacity);
        self.init_with_comparer(comparer);
    }

    pub fn init_copy(&self, dictionary: &Ref<dyn IDictionary<K, V>>) {
        self.init_copy_with(dictionary, &Ref::NOTHING);
    }

    pub fn init_copy_with(
        &self,
        dictionary: &Ref<dyn IDictionary<K, V>>,
        comparer: &Ref<dyn IEqualityComparer<K>>,
    ) {
        fail::required(dictionary, "dictionary");
        self.init_from_with(&dictionary.cast(), comparer);
    }

    pub fn init_from(&self, collection: &Ref<dyn IEnumerable<KeyValuePair<K, V>>>) {
        self.init_from_with(collection, &Ref::NOTHING);
    }

    pub fn init_from_with(
        &self,
        collection: &Ref<dyn IEnumerable<KeyValuePair<K, V>>>,
        comparer: &Ref<dyn IEqualityComparer<K>>,
    ) {
        self.init_with_comparer(comparer);
        fail::required(collection, "collection")
            .iterate()
            .for_each(|pair| self.add(pair.key, pair.value));
    }

    #[inline]
    pub fn count(&self) -> i32 {
        self.table.with(|table| table.len() as i32)
    }

    pub fn comparer(&self) -> Ref<dyn IEqualityComparer<K>> {
        self.table.with(|table| table.comparer.clone()).or_default()
    }

    pub fn keys(&self) -> Ref<KeyCollection<K, V>> {
        KeyCollection::of(self)
    }

    pub fn values(&self) -> Ref<ValueCollection<K, V>> {
        ValueCollection::of(self)
    }

    #[inline]
    pub fn iter(&self) -> impl Iterator<Item = KeyValuePair<K, V>> + use<K, V> {
        walk(
            self.me::<Self>(),
            |this| &this.table,
            |table, position| {
                table
                    .step(position)
                    .map(|(key, value)| KeyValuePair::new(key.clone(), value.clone()))
            },
        )
    }

    #[inline]
    fn find(&self, key: &K) -> Option<V> {
        require_key(key);
        self.table.with(|table| table.get(key).map(|(_, value)| value.clone()))
    }

    #[inline]
    pub fn set_item(&self, key: K, value: V) {
        require_key(&key);
        let _replaced = self.table.try_change(|table| {
            table.try_insert(key, value).map_err(|(_, value, old)| std::mem::replace(old, value))
        });
    }

    /// Gives the key back if it has an entry already.
    fn insert(&self, key: K, value: V) -> Result<(), K> {
        require_key(&key);
        self.table.try_change(|table| table.try_insert(key, value).map_err(|(key, ..)| key))
    }

    pub fn add(&self, key: K, value: V) {
        if let Err(key) = self.insert(key, value) {
            duplicate(&key.to_object(), "");
        }
    }

    pub fn try_add(&self, key: K, value: V) -> bool {
        self.insert(key, value).is_ok()
    }

    fn take(&self, key: &K) -> Option<V> {
        require_key(key);
        self.table.with(|table| table.remove(key))
    }

    pub fn remove(&self, key: K) -> bool {
        self.take(&key).is_some()
    }

    pub fn remove_with_value(&self, key: K, value: &Var<V>) -> bool {
        deliver(self.take(&key), value)
    }

    pub fn clear(&self) {
        self.table.with(Table::clear);
    }

    pub fn ensure_capacity(&self, capacity: i32) -> i32 {
        let Ok(capacity) = usize::try_from(capacity) else {
            fail::argument_out_of_range("", "capacity")
        };
        self.table.with(|table| table.reserve(capacity) as i32)
    }

    pub fn trim_excess(&self) {
        self.table.change(Table::compact);
    }
}

impl<K: Value, V: Value> FromIterator<(K, V)> for Ref<Dictionary<K, V>> {
    fn from_iter<I: IntoIterator<Item = (K, V)>>(pairs: I) -> Self {
        let dictionary = Dictionary::new();
        pairs.into_iter().for_each(|(key, value)| dictionary.set_item(key, value));
        dictionary
    }
}

#[repr(C)]
#[derive(Clone, Default)]
pub struct ReadOnlyDictionary<K: Value, V: Value> {
    base: Header,
    wrapped: Var<Ref<dyn IDictionary<K, V>>>,
}

dictionary!(ReadOnlyDictionary, "System.Collections.ObjectModel.ReadOnlyDictionary`2", read_only true);

impl<K: Value, V: Value> ReadOnlyDictionary<K, V> {
    constructors! {
        new => init(dictionary: &Ref<dyn IDictionary<K, V>>);
    }

    pub fn init(&self, dictionary: &Ref<dyn IDictionary<K, V>>) {
        fail::required(dictionary, "dictionary");
        self.wrapped.set(dictionary.clone());
    }

    pub fn count(&self) -> i32 {
        self.wrapped.get().view::<dyn ICollection<KeyValuePair<K, V>>>().count()
    }

    pub fn keys(&self) -> Ref<KeyCollection<K, V>> {
        KeyCollection::of(self)
    }

    pub fn values(&self) -> Ref<ValueCollection<K, V>> {
        ValueCollection::of(self)
    }

    pub fn iter(&self) -> Iter<KeyValuePair<K, V>> {
        self.wrapped.get().iter()
    }

    fn find(&self, key: &K) -> Option<V> {
        let value = Var::default();
        self.wrapped.get().try_get_value(key.clone(), &value).then(|| value.get())
    }

    fn set_item(&self, _: K, _: V) {
        fail::read_only()
    }

    fn add(&self, _: K, _: V) {
        fail::read_only()
    }

    fn remove(&self, _: K) -> bool {
        fail::read_only()
    }

    fn clear(&self) {
        fail::read_only()
    }
}
