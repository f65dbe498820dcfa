//! The collections of strings that programs older than generics use.

use super::{ArrayList, enumerate, object_collection};
use crate::prelude::*;
use crate::text::StringComparer;

#[repr(C)]
pub struct StringCollection {
    base: Header,
    items: Ref<ArrayList>,
}

class!(StringCollection: Header, "System.Collections.Specialized.StringCollection",
    implements [dyn IObjectEnumerable, dyn IObjectCollection]);
object_collection!(StringCollection);

impl StringCollection {
    pub fn new() -> Ref<Self> {
        Ref::new(Self { base: Header::default(), items: ArrayList::new() })
    }

    pub fn copy_to_strings(&self, array: &Array<Str>, index: i32) {
        self.copy_to(array.object(), index);
    }

    pub fn count(&self) -> i32 {
        self.items.count()
    }

    pub fn item(&self, index: i32) -> Str {
        self.items.item(index).convert()
    }

    pub fn set_item(&self, index: i32, value: &Str) {
        self.items.set_item(index, &value.to_object());
    }

    pub fn add(&self, value: &Str) -> i32 {
        self.items.add(&value.to_object())
    }

    pub fn add_range(&self, value: &Array<Str>) {
        self.items.add_range(&value.convert());
    }

    pub fn clear(&self) {
        self.items.clear();
    }

    pub fn contains(&self, value: &Str) -> bool {
        self.index_of(value) >= 0
    }

    pub fn index_of(&self, value: &Str) -> i32 {
        self.items.index_of(&value.to_object())
    }

    pub fn insert(&self, index: i32, value: &Str) {
        self.items.insert(index, &value.to_object());
    }

    pub fn remove(&self, value: &Str) {
        self.items.remove(&value.to_object());
    }

    pub fn remove_at(&self, index: i32) {
        self.items.remove_at(index);
    }

    pub fn iter(&self) -> impl Iterator<Item = Object> + use<> {
        self.items.iter()
    }

    pub fn get_enumerator(&self) -> Ref<dyn IObjectEnumerator> {
        enumerate(self)
    }
}

/// Its names ignore case and keep their order, and each may have several values.
#[repr(C)]
#[derive(Default)]
pub struct NameValueCollection {
    base: Header,
    entries: Guarded<Vec<(Str, Vec<Str>)>>,
}

class!(NameValueCollection: Header, "System.Collections.Specialized.NameValueCollection",
    implements [dyn IObjectEnumerable, dyn IObjectCollection]);
object_collection!(NameValueCollection);

impl NameValueCollection {
    pub fn new() -> Ref<Self> {
        Ref::new(Self::default())
    }

    fn position(&self, name: &Str) -> Option<usize> {
        let comparer = StringComparer::invariant_culture_ignore_case();
        self.entries.lock().iter().position(|(own, _)| comparer.are_equal(own, name))
    }

    fn entry(&self, index: i32) -> (Str, Vec<Str>) {
        let entry = self.entries.lock().get(index as usize).cloned();
        entry.unwrap_or_else(|| fail::beyond_list("index"))
    }

    /// Changes the values of a name, which is added if it is new.
    fn change(&self, name: &Str, change: impl FnOnce(&mut Vec<Str>)) {
        let (position, mut entries) = (self.position(name), self.entries.lock());
        let index = position.unwrap_or(entries.len());
        entries.extend(position.is_none().then(|| (name.clone(), Vec::new())));
        change(&mut entries[index].1);
    }

    pub fn count(&self) -> i32 {
        self.entries.lock().len() as i32
    }

    pub fn all_keys(&self) -> Array<Str> {
        self.entries.lock().iter().map(|(name, _)| name.clone()).collect()
    }

    pub fn get_key(&self, index: i32) -> Str {
        self.entry(index).0
    }

    pub fn get_values(&self, name: &Str) -> Array<Str> {
        self.position(name).map(|index| self.get_values_i32(index as i32)).unwrap_or_default()
    }

    pub fn get_values_i32(&self, index: i32) -> Array<Str> {
        let values = self.entry(index).1;
        if values.is_empty() { Array::NOTHING } else { values.into() }
    }

    pub fn item(&self, name: &Str) -> Str {
        self.position(name).map(|index| self.item_i32(index as i32)).unwrap_or_default()
    }

    pub fn item_i32(&self, index: i32) -> Str {
        let values = self.entry(index).1.into_iter();
        values.reduce(|all, value| Str::concat(&[&all, s!(","), &value])).unwrap_or_default()
    }

    pub fn set_item(&self, name: &Str, value: &Str) {
        self.change(name, |values| *values = vec![value.clone()]);
    }

    pub fn add(&self, name: &Str, value: &Str) {
        self.change(name, |values| values.extend((!value.is_nothing()).then(|| value.clone())));
    }

    pub fn remove(&self, name: &Str) {
        if let Some(index) = self.position(name) {
            self.entries.lock().remove(index);
        }
    }

    pub fn clear(&self) {
        self.entries.lock().clear();
    }

    pub fn iter(&self) -> impl Iterator<Item = Object> + use<> {
        self.all_keys().iter().map(|name| name.to_object())
    }

    pub fn get_enumerator(&self) -> Ref<dyn IObjectEnumerator> {
        enumerate(self)
    }
}
