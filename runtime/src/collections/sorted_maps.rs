//! `SortedDictionary` and `SortedList`, which differ only in that the list can be indexed.

use super::forwarding::list;
use super::maps::{dictionary, duplicate, require_key};
use super::sorted_table::SortedTable;
use super::tracked::{Tracked, walk};
use super::{IDictionary, IReadOnlyDictionary, KeyCollection, ValueCollection};
use crate::prelude::*;

macro_rules! sorted_map {
    ($class:ident, $name:literal) => {
        #[repr(C)]
        #[derive(Clone, Default)]
        pub struct $class<K: Value, V: Value> {
            base: Header,
            table: Tracked<SortedTable<K, V>>,
        }

        dictionary!($class, $name, read_only false, new $class::<K, V>::new);

        impl<K: Value, V: Value> $class<K, V> {
            constructors! {
                new => init();
                new_with_comparer => init_with_comparer(comparer: &Ref<dyn IComparer<K>>);
                new_copy => init_copy(dictionary: &Ref<dyn IDictionary<K, V>>);
                new_copy_with => init_copy_with(dictionary: &Ref<dyn IDictionary<K, V>>,
                    comparer: &Ref<dyn IComparer<K>>);
            }

            pub fn init(&self) {}

            pub fn init_with_comparer(&self, comparer: &Ref<dyn IComparer<K>>) {
                self.table.with(|table| table.comparer = comparer.clone());
            }

            pub fn init_copy(&self, dictionary: &Ref<dyn IDictionary<K, V>>) {
                self.init_copy_with(dictionary, &Ref::NOTHING);
            }

            pub fn init_copy_with(
                &self,
                dictionary: &Ref<dyn IDictionary<K, V>>,
                comparer: &Ref<dyn IComparer<K>>,
            ) {
                fail::required(dictionary, "dictionary");
                self.init_with_comparer(comparer);
                dictionary.iter().for_each(|pair| self.add(pair.key, pair.value));
            }

            pub fn count(&self) -> i32 {
                self.table.with(|table| table.len() as i32)
            }

            pub fn comparer(&self) -> Ref<dyn IComparer<K>> {
                self.table.with(|table| table.comparer.clone()).or_default()
            }

            pub fn iter(&self) -> impl Iterator<Item = KeyValuePair<K, V>> + use<K, V> {
                walk(self.me::<Self>(), |this| &this.table, |table, at| table.step(at).map(pair))
            }

            fn find(&self, key: &K) -> Option<V> {
                require_key(key);
                self.table.with(|table| table.get(key).map(|(_, value)| value.clone()))
            }

            pub fn set_item(&self, key: K, value: V) {
                require_key(&key);
                self.table.change(|table| {
                    if let Err((_, value, old)) = table.try_insert(key, value) {
                        *old = value;
                    }
                });
            }

            pub fn add(&self, key: K, value: V) {
                require_key(&key);
                let outcome = self.table.change(|table| {
                    table.try_insert(key, value).map_err(|(key, value, _)| (key, value))
                });
                outcome.unwrap_or_else(|(key, value)| Self::refuse(key, value));
            }

            pub fn remove(&self, key: K) -> bool {
                require_key(&key);
                self.table.change(|table| table.remove(&key)).is_some()
            }

            pub fn clear(&self) {
                self.table.change(SortedTable::clear);
            }
        }
    };
}

fn pair<K: Value, V: Value>((key, value): &(K, V)) -> KeyValuePair<K, V> {
    KeyValuePair::new(key.clone(), value.clone())
}

sorted_map!(SortedDictionary, "System.Collections.Generic.SortedDictionary`2");

impl<K: Value, V: Value> SortedDictionary<K, V> {
    pub fn keys(&self) -> Ref<KeyCollection<K, V>> {
        KeyCollection::of(self)
    }

    pub fn values(&self) -> Ref<ValueCollection<K, V>> {
        ValueCollection::of(self)
    }

    fn refuse(key: K, value: V) -> ! {
        duplicate(&KeyValuePair::new(key, value).to_object(), "")
    }
}

sorted_map!(SortedList, "System.Collections.Generic.SortedList`2");

impl<K: Value, V: Value> SortedList<K, V> {
    constructors! {
        new_with_capacity => init_with_capacity(capacity: i32);
    }

    pub fn init_with_capacity(&self, capacity: i32) {
        fail::non_negative(capacity, "capacity");
    }

    pub fn keys(&self) -> Ref<dyn IList<K>> {
        self.column(|pair| pair.key)
    }

    pub fn values(&self) -> Ref<dyn IList<V>> {
        self.column(|pair| pair.value)
    }

    fn column<T: Value>(&self, half: fn(KeyValuePair<K, V>) -> T) -> Ref<dyn IList<T>> {
        let this = self.me::<Self>();
        let at = Box::new(move |index| half(this.entry(index)));
        Ref::new(Column { base: Header::default(), source: self.me(), at }).cast()
    }

    fn refuse(key: K, _: V) -> ! {
        duplicate(&key.to_object(), "key")
    }

    fn entry(&self, index: i32) -> KeyValuePair<K, V> {
        let entry = self.table.with(|table| table.entries().nth(index as u32 as usize).map(pair));
        entry.unwrap_or_else(|| {
            fail::value_out_of_range(fail::LESS_THAN_SIZE, "index", &index.to_object())
        })
    }

    pub fn get_key_at_index(&self, index: i32) -> K {
        self.entry(index).key
    }

    pub fn get_value_at_index(&self, index: i32) -> V {
        self.entry(index).value
    }

    pub fn set_value_at_index(&self, index: i32, value: V) {
        self.set_item(self.entry(index).key, value);
    }

    pub fn remove_at(&self, index: i32) {
        self.remove(self.entry(index).key);
    }

    pub fn index_of_key(&self, key: K) -> i32 {
        require_key(&key);
        self.table.with(|table| table.index_of(&key)).map_or(-1, |index| index as i32)
    }

    pub fn index_of_value(&self, value: V) -> i32 {
        self.iter()
            .position(|pair| V::default_equals(&pair.value, &value))
            .map_or(-1, |index| index as i32)
    }
}

/// The keys or the values of a `SortedList`.
#[repr(C)]
struct Column<T: Value> {
    base: Header,
    source: Ref<dyn IObjectCollection>,
    at: Box<dyn Fn(i32) -> T + Send + Sync>,
}

class!(Column<T>: Header, "System.Collections.Generic.SortedList`2+List",
    implements [dyn IEnumerable<T>, dyn ICollection<T>, dyn IList<T>, dyn IReadOnlyCollection<T>,
        dyn IReadOnlyList<T>, dyn IObjectEnumerable, dyn IObjectCollection, dyn IObjectList]);
list!(Column, read_only true);

impl<T: Value> Column<T> {
    super::forwarding::refusing_changes!();

    fn count(&self) -> i32 {
        self.source.count()
    }

    fn item(&self, index: i32) -> T {
        (self.at)(index)
    }

    /// Walking the source alongside notices a change to it.
    fn iter(&self) -> impl Iterator<Item = T> + use<T> {
        let this = self.me::<Self>();
        self.source.iter().zip(0..).map(move |(_, index)| this.item(index))
    }

    fn index_of(&self, item: T) -> i32 {
        (0..self.count()).find(|&index| T::default_equals(&self.item(index), &item)).unwrap_or(-1)
    }

    fn contains(&self, item: T) -> bool {
        self.index_of(item) >= 0
    }
}
