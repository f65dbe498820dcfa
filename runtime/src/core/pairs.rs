//! A key with its value, as the dictionaries enumerate them.

use crate::prelude::*;

#[derive(Clone, Copy, Debug, Default)]
pub struct KeyValuePair<K, V> {
    pub(crate) key: K,
    pub(crate) value: V,
}

structure!(KeyValuePair<K, V>, "System.Collections.Generic.KeyValuePair`2",
    KeyValuePairVar { key: K, value: V }, KeyValuePairBox);

impl<K: Value, V: Value> KeyValuePair<K, V> {
    #[inline]
    pub fn new(key: K, value: V) -> Self {
        KeyValuePair { key, value }
    }

    #[inline]
    pub fn key(&self) -> K {
        self.key.clone()
    }

    #[inline]
    pub fn value(&self) -> V {
        self.value.clone()
    }

    pub fn deconstruct(&self, key: &Var<K>, value: &Var<V>) {
        key.set(self.key());
        value.set(self.value());
    }
}

impl<K: Value, V: Value> Structure for KeyValuePair<K, V> {
    fn to_str_impl(&self) -> Str {
        describe(&self.key.to_object(), &self.value.to_object())
    }
}

impl<K, V> From<KeyValuePair<K, V>> for (K, V) {
    fn from(pair: KeyValuePair<K, V>) -> (K, V) {
        (pair.key, pair.value)
    }
}

/// The Shared members of the class `KeyValuePair`.
pub struct KeyValuePairs;

impl KeyValuePairs {
    pub fn create<K: Value, V: Value>(key: K, value: V) -> KeyValuePair<K, V> {
        KeyValuePair { key, value }
    }
}

#[derive(Clone, Debug, Default)]
pub struct DictionaryEntry {
    pub key: Object,
    pub value: Object,
}

structure!(
    DictionaryEntry,
    "System.Collections.DictionaryEntry",
    DictionaryEntryVar { key: Object, value: Object },
    DictionaryEntryBox
);

impl DictionaryEntry {
    pub fn new(key: &Object, value: &Object) -> Self {
        DictionaryEntry { key: key.clone(), value: value.clone() }
    }

    pub fn deconstruct(&self, key: &Var<Object>, value: &Var<Object>) {
        key.set(self.key.clone());
        value.set(self.value.clone());
    }
}

impl Structure for DictionaryEntry {
    fn to_str_impl(&self) -> Str {
        describe(&self.key, &self.value)
    }
}

fn describe(key: &Object, value: &Object) -> Str {
    format!("[{key}, {value}]").into()
}
