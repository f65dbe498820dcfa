//! The collections of `System.Collections`, which hold Objects. Most wrap their generic twin.

mod array_list;
mod bit_array;
mod collection_base;
mod dictionary_base;
mod hashtable;
mod maps;
mod queues;
mod sorted_list;
mod specialized;

pub use array_list::ArrayList;
pub use bit_array::BitArray;
pub use collection_base::{CollectionBase, CollectionBaseVirtuals, ReadOnlyCollectionBase};
pub use dictionary_base::{DictionaryBase, DictionaryBaseVirtuals};
pub use hashtable::Hashtable;
pub(super) use maps::entry_enumerator;
pub use maps::{IDictionaryEnumerator, IObjectDictionary};
pub use queues::{ObjectQueue, ObjectStack};
pub use sorted_list::ObjectSortedList;
pub use specialized::{NameValueCollection, StringCollection};

use crate::prelude::*;

/// `ICollection` and `ICloneable`, from `count`, `iter`, `get_enumerator` and `clone_object`.
macro_rules! object_collection {
    ($class:ident) => {
        impl $class {
            pub fn copy_to(&self, array: &Ref<AnyArray>, index: i32) {
                $crate::collections::forwarding::copy_objects(self, array, index);
            }
        }

        impl IObjectEnumerable for $class {
            fn get_enumerator(&self) -> Ref<dyn IObjectEnumerator> {
                Self::get_enumerator(self).cast()
            }

            fn iterate_objects(&self) -> Iter<Object> {
                Box::new(self.iter())
            }
        }

        impl IObjectCollection for $class {
            fn count(&self) -> i32 {
                Self::count(self)
            }

            fn copy_to(&self, array: &Ref<AnyArray>, index: i32) {
                Self::copy_to(self, array, index);
            }

            $crate::collections::forwarding::unsynchronized!();
        }
    };
    ($class:ident, cloneable) => {
        object_collection!($class);

        impl $class {
            pub fn is_synchronized(&self) -> bool {
                false
            }

            pub fn sync_root(&self) -> Object {
                self.to_object()
            }
        }

        impl ICloneable for $class {
            fn clone_object(&self) -> Object {
                Self::clone_object(self)
            }
        }
    };
}
use object_collection;

/// An enumerator over what `iter` gives, which `Reset` asks for again.
fn enumerate(collection: &Header) -> Ref<dyn IObjectEnumerator> {
    let collection = collection.me::<dyn IObjectEnumerable>();
    Enumerator::over(deferred(move || collection.iter())).cast()
}

/// The elements of the argument `name`.
fn elements(collection: &Ref<dyn IObjectCollection>, name: &str) -> Ref<dyn IEnumerable<Object>> {
    fail::required(collection, name);
    collection.iter().collect()
}
