//! The `SortedList` that is not generic.

use super::maps::{Half, boxed_entry, duplicate, enumerate_entries, object_dictionary};
use super::{IDictionaryEnumerator, IObjectDictionary, object_collection};
use crate::collections::SortedList;
use crate::prelude::*;

#[repr(C)]
pub struct ObjectSortedList {
    base: Header,
    entries: Ref<SortedList<Object, Object>>,
}

object_dictionary!(ObjectSortedList, "System.Collections.SortedList");

impl Default for ObjectSortedList {
    fn default() -> Self {
        ObjectSortedList { base: Header::default(), entries: SortedList::new() }
    }
}

impl ObjectSortedList {
    constructors! {
        new => init();
        new_i32 => init_i32(initial_capacity: i32);
        new_with_comparer => init_with_comparer(comparer: &Ref<dyn IObjectComparer>);
        new_copy => init_copy(d: &Ref<dyn IObjectDictionary>);
    }

    pub fn init(&self) {}

    pub fn init_i32(&self, initial_capacity: i32) {
        self.entries.init_with_capacity(initial_capacity);
    }

    pub fn init_with_comparer(&self, comparer: &Ref<dyn IObjectComparer>) {
        self.entries.init_with_comparer(&comparer.typed());
    }

    pub fn iter(&self) -> impl Iterator<Item = Object> + use<> {
        self.entries.iter().map(boxed_entry)
    }

    pub fn get_key(&self, index: i32) -> Object {
        self.entries.get_key_at_index(index)
    }

    pub fn get_by_index(&self, index: i32) -> Object {
        self.entries.get_value_at_index(index)
    }

    pub fn set_by_index(&self, index: i32, value: &Object) {
        self.entries.set_value_at_index(index, value.clone());
    }

    pub fn get_key_list(&self) -> Ref<dyn IObjectList> {
        self.entries.keys().cast()
    }

    pub fn get_value_list(&self) -> Ref<dyn IObjectList> {
        self.entries.values().cast()
    }

    pub fn index_of_key(&self, key: &Object) -> i32 {
        self.entries.index_of_key(key.clone())
    }

    pub fn index_of_value(&self, value: &Object) -> i32 {
        self.entries.index_of_value(value.clone())
    }

    pub fn remove_at(&self, index: i32) {
        self.entries.remove_at(index);
    }
}
