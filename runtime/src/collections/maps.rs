//! What all dictionaries share: their interfaces, and the views of their keys and values.

use super::forwarding::{collection, countable};
use crate::prelude::*;

/// A dictionary, as its views see it.
pub(super) trait Map<K: Value, V: Value> {
    fn size(&self) -> i32;
    fn pairs(&self) -> Iter<KeyValuePair<K, V>>;
    fn has_key(&self, key: K) -> bool;
}

/// Makes a class a dictionary, from `count`, `iter`, `find`, `set_item`, `add`, `remove`, `clear`,
/// `keys` and `values`.
macro_rules! dictionary {
    ($class:ident, $name:literal, read_only $is_read_only:literal $(, new $new:expr)?) => {
        class!($class<K, V>: Header, $name,
            implements [dyn IEnumerable<KeyValuePair<K, V>>, dyn IDictionary<K, V>,
                dyn IReadOnlyDictionary<K, V>, dyn ICollection<KeyValuePair<K, V>>,
                dyn IReadOnlyCollection<KeyValuePair<K, V>>, dyn IObjectEnumerable,
                dyn IObjectCollection, dyn $crate::collections::IObjectDictionary]
            $(, new $new)?);

        $crate::collections::forwarding::countable!($class<K, V>, KeyValuePair<K, V>);
        $crate::collections::maps::lookups!($class);
        $crate::collections::maps::dictionary_interfaces!($class);
        $crate::collections::maps::pair_collection!($class, $is_read_only);
        $crate::collections::maps::untyped_interface!($class, $is_read_only);
    };
}

macro_rules! lookups {
    ($class:ident) => {
        impl<K: Value, V: Value> $class<K, V> {
            #[inline]
            pub fn item(&self, key: K) -> V {
                self.find(&key)
                    .unwrap_or_else(|| $crate::collections::maps::missing(&key.to_object()))
            }

            #[inline]
            pub fn contains_key(&self, key: K) -> bool {
                self.find(&key).is_some()
            }

            pub fn contains_value(&self, value: V) -> bool {
                self.iter().any(|pair| V::default_equals(&pair.value, &value))
            }

            #[inline]
            pub fn try_get_value(&self, key: K, value: &Var<V>) -> bool {
                $crate::collections::deliver(self.find(&key), value)
            }
        }

        impl<K: Value, V: Value> $crate::collections::maps::Map<K, V> for $class<K, V> {
            fn size(&self) -> i32 {
                self.count()
            }

            fn pairs(&self) -> Iter<KeyValuePair<K, V>> {
                self.iterate()
            }

            fn has_key(&self, key: K) -> bool {
                self.contains_key(key)
            }
        }
    };
}

macro_rules! dictionary_interfaces {
    ($class:ident) => {
        impl<K: Value, V: Value> IDictionary<K, V> for $class<K, V> {
            $crate::collections::maps::reading_members!(ICollection);

            fn set_item(&self, key: K, value: V) {
                Self::set_item(self, key, value);
            }

            fn add(&self, key: K, value: V) {
                Self::add(self, key, value);
            }

            fn remove(&self, key: K) -> bool {
                Self::remove(self, key)
            }
        }

        impl<K: Value, V: Value> IReadOnlyDictionary<K, V> for $class<K, V> {
            $crate::collections::maps::reading_members!(IEnumerable);
        }
    };
}

macro_rules! reading_members {
    ($view:ident) => {
        fn item(&self, key: K) -> V {
            Self::item(self, key)
        }

        fn keys(&self) -> Ref<dyn $view<K>> {
            Self::keys(self).cast()
        }

        fn values(&self) -> Ref<dyn $view<V>> {
            Self::values(self).cast()
        }

        fn contains_key(&self, key: K) -> bool {
            Self::contains_key(self, key)
        }

        fn try_get_value(&self, key: K, value: &Var<V>) -> bool {
            Self::try_get_value(self, key, value)
        }
    };
}

macro_rules! pair_collection {
    ($class:ident, $is_read_only:literal) => {
        impl<K: Value, V: Value> ICollection<KeyValuePair<K, V>> for $class<K, V> {
            fn count(&self) -> i32 {
                Self::count(self)
            }

            fn is_read_only(&self) -> bool {
                $is_read_only
            }

            fn add(&self, item: KeyValuePair<K, V>) {
                Self::add(self, item.key, item.value);
            }

            fn clear(&self) {
                Self::clear(self);
            }

            fn contains(&self, item: KeyValuePair<K, V>) -> bool {
                self.find(&item.key).is_some_and(|value| V::default_equals(&value, &item.value))
            }

            fn copy_to(&self, array: &Array<KeyValuePair<K, V>>, array_index: i32) {
                Self::copy_to(self, array, array_index);
            }

            fn remove(&self, item: KeyValuePair<K, V>) -> bool {
                ICollection::contains(self, item.clone()) && Self::remove(self, item.key)
            }
        }
    };
}

macro_rules! untyped_interface {
    ($class:ident, $is_read_only:literal) => {
        impl<K: Value, V: Value> $crate::collections::IObjectDictionary for $class<K, V> {
            fn item(&self, key: &Object) -> Object {
                let value = K::try_from_object(key).and_then(|key| self.find(&key));
                value.as_ref().map_or(Object::Nothing, V::to_object)
            }

            fn set_item(&self, key: &Object, value: &Object) {
                use $crate::collections::forwarding::element;
                Self::set_item(self, element(key, "key"), element(value, "value"));
            }

            fn keys(&self) -> Ref<dyn IObjectCollection> {
                Self::keys(self).cast()
            }

            fn values(&self) -> Ref<dyn IObjectCollection> {
                Self::values(self).cast()
            }

            fn is_fixed_size(&self) -> bool {
                $is_read_only
            }

            fn is_read_only(&self) -> bool {
                $is_read_only
            }

            fn add(&self, key: &Object, value: &Object) {
                use $crate::collections::forwarding::element;
                Self::add(self, element(key, "key"), element(value, "value"));
            }

            fn clear(&self) {
                Self::clear(self);
            }

            fn contains(&self, key: &Object) -> bool {
                K::try_from_object(key).is_some_and(|key| self.contains_key(key))
            }

            fn get_enumerator(&self) -> Ref<dyn $crate::collections::IDictionaryEnumerator> {
                $crate::collections::maps::zip_entries(
                    Self::keys(self).cast(),
                    Self::values(self).cast(),
                )
            }

            fn remove(&self, key: &Object) {
                if let Some(key) = K::try_from_object(key) {
                    Self::remove(self, key);
                }
            }
        }
    };
}

pub(super) use {
    dictionary, dictionary_interfaces, lookups, pair_collection, reading_members, untyped_interface,
};

pub(super) fn zip_entries(
    keys: Ref<dyn IObjectEnumerable>,
    values: Ref<dyn IObjectEnumerable>,
) -> Ref<dyn super::IDictionaryEnumerator> {
    let entry = |(key, value)| DictionaryEntry { key, value }.to_object();
    let entries = deferred(move || Box::new(keys.iter().zip(values.iter()).map(entry)));
    super::entry_enumerator(entries.get_enumerator().cast())
}

#[inline(always)]
pub(super) fn require_key<K: Value>(key: &K) {
    if key.is_nothing() {
        fail::argument_null("key");
    }
}

#[cold]
pub(super) fn missing(key: &Object) -> ! {
    let message = format!("The given key '{key}' was not present in the dictionary.");
    throw(KeyNotFoundException::new_with_message(&message.into()))
}

#[cold]
pub(super) fn duplicate(key: &Object, name: &str) -> ! {
    fail::argument(&format!("An item with the same key has already been added. Key: {key}"), name)
}

/// Declares the view of one half of each pair.
macro_rules! view {
    ($class:ident, $name:literal, $item:ident, $half:ident) => {
        #[repr(C)]
        pub struct $class<K: Value, V: Value> {
            base: Header,
            map: Ref<dyn Map<K, V>>,
        }

        class!($class<K, V>: Header, $name,
            implements [dyn IEnumerable<$item>, dyn ICollection<$item>,
                dyn IReadOnlyCollection<$item>, dyn IObjectEnumerable, dyn IObjectCollection]);
        countable!($class<K, V>, $item);
        collection!($class<K, V>, $item, read_only true, remove);

        impl<K: Value, V: Value> $class<K, V> {
            pub(super) fn of<C: Class + Map<K, V>>(map: &C) -> Ref<Self> {
                let map = Ref::coerce(map.me::<C>(), |map| map as &dyn Map<K, V>);
                Ref::new($class { base: Header::default(), map })
            }

            pub fn count(&self) -> i32 {
                self.map.size()
            }

            pub fn iter(&self) -> impl Iterator<Item = $item> + use<K, V> {
                self.map.pairs().map(|pair| pair.$half)
            }

            fn clear(&self) {
                refuse_change(stringify!($half))
            }

            fn remove(&self, _: $item) -> bool {
                refuse_change(stringify!($half))
            }
        }
    };
}

view!(KeyCollection, "System.Collections.Generic.Dictionary`2+KeyCollection", K, key);
view!(ValueCollection, "System.Collections.Generic.Dictionary`2+ValueCollection", V, value);

impl<K: Value, V: Value> KeyCollection<K, V> {
    pub fn contains(&self, item: K) -> bool {
        self.map.has_key(item)
    }
}

impl<K: Value, V: Value> ValueCollection<K, V> {
    fn contains(&self, item: V) -> bool {
        self.iter().any(|value| V::default_equals(&value, &item))
    }
}

fn refuse_change(half: &str) -> ! {
    fail::not_supported(&format!(
        "Mutating a {half} collection derived from a dictionary is not allowed."
    ))
}
