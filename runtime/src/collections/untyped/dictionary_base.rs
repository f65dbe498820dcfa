//! `DictionaryBase`, from which programs older than generics derive their typed tables.

use super::collection_base::{confirm, hooks};
use super::{Hashtable, IDictionaryEnumerator, IObjectDictionary, object_collection};
use crate::prelude::*;

#[repr(C)]
pub struct DictionaryBase {
    base: Header,
    table: Ref<Hashtable>,
}

class!(DictionaryBase: Header, "System.Collections.DictionaryBase",
    overrides [dyn DictionaryBaseVirtuals],
    implements [dyn IObjectEnumerable, dyn IObjectCollection, dyn IObjectDictionary]);
object_collection!(DictionaryBase);

impl Default for DictionaryBase {
    fn default() -> Self {
        Self { base: Header::default(), table: Hashtable::new() }
    }
}

hooks! { DictionaryBase, DictionaryBaseVirtuals;
    on_clear => on_clear_impl();
    on_clear_complete => on_clear_complete_impl();
    on_insert => on_insert_impl(key: &Object, value: &Object);
    on_insert_complete => on_insert_complete_impl(key: &Object, value: &Object);
    on_remove => on_remove_impl(key: &Object, value: &Object);
    on_remove_complete => on_remove_complete_impl(key: &Object, value: &Object);
    on_set => on_set_impl(key: &Object, old_value: &Object, new_value: &Object);
    on_set_complete => on_set_complete_impl(key: &Object, old_value: &Object, new_value: &Object);
    on_validate => on_validate_impl(key: &Object, value: &Object);
}

impl DictionaryBase {
    pub fn init(&self) {}

    pub fn inner_hashtable(&self) -> Ref<Hashtable> {
        self.table.clone()
    }

    pub fn dictionary(&self) -> Ref<dyn IObjectDictionary> {
        self.me()
    }

    pub fn count(&self) -> i32 {
        self.table.count()
    }

    pub fn iter(&self) -> impl Iterator<Item = Object> + use<> {
        self.table.iter()
    }

    pub fn get_enumerator(&self) -> Ref<dyn IDictionaryEnumerator> {
        self.table.get_enumerator()
    }

    pub fn clear(&self) {
        self.on_clear();
        self.table.clear();
        self.on_clear_complete();
    }
}

impl IObjectDictionary for DictionaryBase {
    fn item(&self, key: &Object) -> Object {
        self.table.item(key)
    }

    fn set_item(&self, key: &Object, value: &Object) {
        self.on_validate(key, value);
        let (existed, old) = (self.contains(key), self.item(key));
        self.on_set(key, &old, value);
        self.table.set_item(key, value);
        let undo = || if existed { self.table.set_item(key, &old) } else { self.table.remove(key) };
        confirm(|| self.on_set_complete(key, &old, value), undo);
    }

    fn keys(&self) -> Ref<dyn IObjectCollection> {
        self.table.keys()
    }

    fn values(&self) -> Ref<dyn IObjectCollection> {
        self.table.values()
    }

    fn is_fixed_size(&self) -> bool {
        false
    }

    fn is_read_only(&self) -> bool {
        false
    }

    fn add(&self, key: &Object, value: &Object) {
        self.on_validate(key, value);
        self.on_insert(key, value);
        self.table.add(key, value);
        confirm(|| self.on_insert_complete(key, value), || self.table.remove(key));
    }

    fn clear(&self) {
        DictionaryBase::clear(self);
    }

    fn contains(&self, key: &Object) -> bool {
        self.table.contains(key)
    }

    fn get_enumerator(&self) -> Ref<dyn IDictionaryEnumerator> {
        self.table.get_enumerator()
    }

    fn remove(&self, key: &Object) {
        if self.contains(key) {
            let value = self.item(key);
            self.on_validate(key, &value);
            self.on_remove(key, &value);
            self.table.remove(key);
            confirm(|| self.on_remove_complete(key, &value), || self.table.add(key, &value));
        }
    }
}
