//! The `IDictionary` that is not generic, and what its implementations share.

use crate::prelude::*;

pub trait IObjectDictionary {
    fn item(&self, key: &Object) -> Object;
    fn set_item(&self, key: &Object, value: &Object);
    fn keys(&self) -> Ref<dyn IObjectCollection>;
    fn values(&self) -> Ref<dyn IObjectCollection>;
    fn is_fixed_size(&self) -> bool;
    fn is_read_only(&self) -> bool;
    fn add(&self, key: &Object, value: &Object);
    fn clear(&self);
    fn contains(&self, key: &Object) -> bool;
    fn get_enumerator(&self) -> Ref<dyn IDictionaryEnumerator>;
    fn remove(&self, key: &Object);
}

interface!(IObjectDictionary, "System.Collections.IDictionary",
    inherits [dyn IObjectCollection, dyn IObjectEnumerable]);

impl Ref<dyn IObjectDictionary> {
    pub fn iter(&self) -> Iter<Object> {
        let entries = self.get_enumerator().cast::<dyn IObjectEnumerator>();
        Box::new(std::iter::from_fn(move || entries.move_next().then(|| entries.current())))
    }
}

pub trait IDictionaryEnumerator {
    fn entry(&self) -> DictionaryEntry;
    fn key(&self) -> Object;
    fn value(&self) -> Object;
}

interface!(IDictionaryEnumerator, "System.Collections.IDictionaryEnumerator",
    inherits [dyn IObjectEnumerator]);

#[repr(C)]
struct EntryEnumerator {
    base: Header,
    entries: Ref<dyn IObjectEnumerator>,
}

class!(EntryEnumerator: Header, "System.Collections.Hashtable+HashtableEnumerator",
    implements [dyn IObjectEnumerator, dyn IDictionaryEnumerator]);

pub(super) fn enumerate_entries(dictionary: &Header) -> Ref<dyn IDictionaryEnumerator> {
    entry_enumerator(super::enumerate(dictionary))
}

/// `entries` gives boxed `DictionaryEntry`s.
pub(in crate::collections) fn entry_enumerator(
    entries: Ref<dyn IObjectEnumerator>,
) -> Ref<dyn IDictionaryEnumerator> {
    Ref::new(EntryEnumerator { base: Header::default(), entries }).cast()
}

impl IObjectEnumerator for EntryEnumerator {
    fn current(&self) -> Object {
        self.entries.current()
    }

    fn move_next(&self) -> bool {
        self.entries.move_next()
    }

    fn reset(&self) {
        self.entries.reset();
    }
}

impl IDictionaryEnumerator for EntryEnumerator {
    fn entry(&self) -> DictionaryEntry {
        DictionaryEntry::from_object(&self.current())
    }

    fn key(&self) -> Object {
        self.entry().key
    }

    fn value(&self) -> Object {
        self.entry().value
    }
}

/// The keys or the values of a dictionary.
#[repr(C)]
pub(super) struct Half {
    base: Header,
    dictionary: Ref<dyn IObjectCollection>,
    pick: fn(DictionaryEntry) -> Object,
}

class!(Half: Header, "System.Collections.Hashtable+KeyCollection",
    implements [dyn IObjectEnumerable, dyn IObjectCollection]);
super::object_collection!(Half);

impl Half {
    pub(super) fn of(
        dictionary: &Header,
        pick: fn(DictionaryEntry) -> Object,
    ) -> Ref<dyn IObjectCollection> {
        Ref::new(Half { base: Header::default(), dictionary: dictionary.me(), pick }).cast()
    }

    fn count(&self) -> i32 {
        self.dictionary.count()
    }

    fn iter(&self) -> impl Iterator<Item = Object> + use<> {
        self.dictionary.iter().map(|entry| DictionaryEntry::from_object(&entry)).map(self.pick)
    }

    fn get_enumerator(&self) -> Ref<dyn IObjectEnumerator> {
        super::enumerate(self)
    }
}

pub(super) fn duplicate(key: &Object) -> ! {
    let message = format!(
        "Item has already been added. Key in dictionary: '{key}'  Key being added: '{key}'"
    );
    fail::argument(&message, "")
}

/// Makes a class a dictionary, from its generic twin in the field `entries`, and from `iter`.
macro_rules! object_dictionary {
    ($class:ident, $name:literal) => {
        class!($class: Header, $name,
            implements [dyn IObjectEnumerable, dyn IObjectCollection, dyn IObjectDictionary,
                dyn ICloneable],
            new $class::new);
        object_collection!($class, cloneable);

        impl IObjectDictionary for $class {
            $crate::collections::untyped::maps::dictionary_members!();
        }

        impl $class {
            $crate::collections::untyped::maps::dictionary_members!(pub);

            pub fn count(&self) -> i32 {
                self.entries.count()
            }

            pub fn contains_key(&self, key: &Object) -> bool {
                self.contains(key)
            }

            pub fn contains_value(&self, value: &Object) -> bool {
                self.entries.contains_value(value.clone())
            }

            pub fn init_copy(&self, d: &Ref<dyn IObjectDictionary>) {
                fail::required(d, "d");
                for entry in d.iter().map(|entry| DictionaryEntry::from_object(&entry)) {
                    self.add(&entry.key, &entry.value);
                }
            }

            pub fn clone_object(&self) -> Object {
                let entries = Ref::new(Clone::clone(&*self.entries));
                Ref::new($class { base: Header::default(), entries }).to_object()
            }
        }
    };
}

macro_rules! dictionary_members {
    ($($public:tt)?) => {
        $($public)? fn item(&self, key: &Object) -> Object {
            let value = Var::default();
            self.entries.try_get_value(key.clone(), &value);
            value.get()
        }

        $($public)? fn set_item(&self, key: &Object, value: &Object) {
            self.entries.set_item(key.clone(), value.clone());
        }

        $($public)? fn keys(&self) -> Ref<dyn IObjectCollection> {
            Half::of(self, |entry| entry.key)
        }

        $($public)? fn values(&self) -> Ref<dyn IObjectCollection> {
            Half::of(self, |entry| entry.value)
        }

        $($public)? fn is_fixed_size(&self) -> bool {
            false
        }

        $($public)? fn is_read_only(&self) -> bool {
            false
        }

        $($public)? fn add(&self, key: &Object, value: &Object) {
            if self.entries.contains_key(key.clone()) {
                duplicate(key);
            }
            self.entries.add(key.clone(), value.clone());
        }

        $($public)? fn clear(&self) {
            self.entries.clear();
        }

        $($public)? fn contains(&self, key: &Object) -> bool {
            self.entries.contains_key(key.clone())
        }

        $($public)? fn get_enumerator(&self) -> Ref<dyn IDictionaryEnumerator> {
            enumerate_entries(self)
        }

        $($public)? fn remove(&self, key: &Object) {
            self.entries.remove(key.clone());
        }
    };
}

pub(super) use {dictionary_members, object_dictionary};

pub(super) fn boxed_entry(pair: KeyValuePair<Object, Object>) -> Object {
    DictionaryEntry { key: pair.key, value: pair.value }.to_object()
}
