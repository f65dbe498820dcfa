//! VB's `Collection`: a list that counts from 1, whose items may have keys that ignore case.

use std::collections::HashMap;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::sync::{Arc, Weak};

use super::invalid;
use crate::collections::forwarding::{copy_objects, unsynchronized};
use crate::ops::fault;
use crate::prelude::*;
use crate::text::Casing;

#[derive(Default)]
struct Contents {
    /// Each value, with its key in capitals.
    items: Vec<(Object, Option<Str>)>,
    keyed: HashMap<Str, Object>,
    /// The next index of each `For Each` under way, which must survive changes.
    cursors: Vec<Weak<AtomicUsize>>,
}

impl Contents {
    fn move_cursors(&mut self, changed: usize, moved: fn(usize) -> usize) {
        self.cursors.retain(|cursor| cursor.strong_count() > 0);
        let behind = self
            .cursors
            .iter()
            .filter_map(Weak::upgrade)
            .filter(|cursor| cursor.load(Relaxed) > changed);
        behind.for_each(|cursor| cursor.store(moved(cursor.load(Relaxed)), Relaxed));
    }
}

#[repr(C)]
#[derive(Default)]
pub struct Collection {
    base: Header,
    contents: Guarded<Contents>,
}

class!(Collection: Header, "Microsoft.VisualBasic.Collection", implements [dyn IObjectEnumerable, dyn IObjectCollection, dyn IObjectList], new Collection::new);

fn folded(key: &Str) -> Str {
    if key.is_nothing() { invalid::value("Key") } else { Casing::Invariant.to_upper(key) }
}

/// An argument that is a key rather than a position.
fn as_key(argument: &Object) -> Option<Str> {
    matches!(argument, Object::String(_) | Object::Char(_)).then(|| argument.to_text())
}

#[cold]
fn no_such_position() -> ! {
    let message = s!("Collection index must be in the range 1 to the size of the collection.");
    throw(IndexOutOfRangeException::new_with_message(message))
}

impl Collection {
    pub fn new() -> Ref<Collection> {
        Ref::new(Collection::default())
    }

    pub fn count(&self) -> i32 {
        self.contents.lock().items.len() as i32
    }

    pub fn contains(&self, key: &Str) -> bool {
        let key = folded(key);
        self.contents.lock().keyed.contains_key(&key)
    }

    pub fn item(&self, index: i32) -> Object {
        let index = self.index_at(index).unwrap_or_else(|| no_such_position());
        self.contents.lock().items[index].0.clone()
    }

    pub fn item_str(&self, key: &Str) -> Object {
        let key = if key.is_nothing() { no_such_position() } else { folded(key) };
        let found = self.contents.lock().keyed.get(&key).cloned();
        found.unwrap_or_else(|| fail::argument("Argument 'Index' is not a valid value.", "Key"))
    }

    pub fn item_object(&self, index: &Object) -> Object {
        as_key(index).map_or_else(|| self.item(index.to_i32()), |key| self.item_str(&key))
    }

    pub fn add(&self, item: &Object, key: &Str, before: &Object, after: &Object) {
        let index = match (before.is_nothing(), after.is_nothing()) {
            (true, true) => self.count() as usize,
            (false, true) if as_key(before).is_none() && before.to_i32() == self.count() + 1 => {
                self.count() as usize
            }
            (false, true) => self.index_of(before, "Before"),
            (true, false) if as_key(after).is_none() && after.to_i32() == 0 => 0,
            (true, false) => self.index_of(after, "After") + 1,
            (false, false) => fault::argument("'Before' and 'After' arguments cannot be combined."),
        };
        if !key.is_nothing() && self.contains(key) {
            let exception = ArgumentException::new_with_message(s!(
                "Add failed. Duplicate key value supplied."
            ));
            throw(super::err::numbered(exception, 457));
        }
        let key = (!key.is_nothing()).then(|| folded(key));
        let mut contents = self.contents.lock();
        contents.keyed.extend(key.clone().map(|key| (key, item.clone())));
        contents.items.insert(index, (item.clone(), key));
        contents.move_cursors(index, |cursor| cursor + 1);
    }

    pub fn remove(&self, index: i32) {
        self.remove_at(self.index_at(index).unwrap_or_else(|| no_such_position()));
    }

    pub fn remove_str(&self, key: &Str) {
        self.remove_at(self.index_of(&folded(key).to_object(), "Key"));
    }

    fn remove_at(&self, index: usize) {
        let mut contents = self.contents.lock();
        if let (_, Some(key)) = contents.items.remove(index) {
            contents.keyed.remove(&key);
        }
        contents.move_cursors(index, |cursor| cursor - 1);
    }

    pub fn clear(&self) {
        let mut contents = self.contents.lock();
        contents.items.clear();
        contents.keyed.clear();
        contents.move_cursors(0, |_| 0);
    }

    fn index_at(&self, position: i32) -> Option<usize> {
        (1..=self.count()).contains(&position).then(|| position as usize - 1)
    }

    /// The index that a key or a position stands for. `name` is blamed if there is none.
    fn index_of(&self, argument: &Object, name: &str) -> usize {
        let Some(key) = as_key(argument).map(|key| folded(&key)) else {
            return self
                .index_at(argument.to_i32())
                .unwrap_or_else(|| fail::argument_out_of_range("", "Index"));
        };
        let index =
            self.contents.lock().items.iter().position(|item| item.1.as_ref() == Some(&key));
        index.unwrap_or_else(|| invalid::named_argument(name, invalid::NOT_VALID))
    }

    pub fn iter(&self) -> impl Iterator<Item = Object> + use<> {
        let (collection, cursor) = (self.me::<Collection>(), Arc::new(AtomicUsize::new(0)));
        self.contents.with(|contents| {
            contents.cursors.retain(|cursor| cursor.strong_count() > 0);
            contents.cursors.push(Arc::downgrade(&cursor));
        });
        std::iter::from_fn(move || {
            let value = collection.contents.lock().items.get(cursor.load(Relaxed))?.0.clone();
            cursor.fetch_add(1, Relaxed);
            Some(value)
        })
    }

    pub fn get_enumerator(&self) -> Ref<dyn IObjectEnumerator> {
        let mut items = self.iter();
        enumerator(move || items.next()).cast()
    }
}

impl IObjectEnumerable for Collection {
    fn get_enumerator(&self) -> Ref<dyn IObjectEnumerator> {
        Collection::get_enumerator(self)
    }
}

impl IObjectCollection for Collection {
    fn count(&self) -> i32 {
        Collection::count(self)
    }

    fn copy_to(&self, array: &Ref<AnyArray>, index: i32) {
        copy_objects(self, array, index);
    }

    unsynchronized!();
}

/// Seen this way, it counts from 0.
impl IObjectList for Collection {
    fn item(&self, index: i32) -> Object {
        Collection::item(self, index.plus(1))
    }

    fn set_item(&self, index: i32, value: &Object) {
        let index = self.index_at(index.plus(1)).unwrap_or_else(|| no_such_position());
        let contents = &mut *self.contents.lock();
        let (item, key) = &mut contents.items[index];
        *item = value.clone();
        contents.keyed.extend(key.clone().map(|key| (key, value.clone())));
    }

    fn is_fixed_size(&self) -> bool {
        false
    }

    fn is_read_only(&self) -> bool {
        false
    }

    fn add(&self, value: &Object) -> i32 {
        let index = Collection::count(self);
        self.insert(index, value);
        index
    }

    fn clear(&self) {
        Collection::clear(self);
    }

    fn contains(&self, value: &Object) -> bool {
        IObjectList::index_of(self, value) >= 0
    }

    fn index_of(&self, value: &Object) -> i32 {
        self.iter()
            .position(|item| Object::default_equals(&item, value))
            .map_or(-1, |index| index as i32)
    }

    fn insert(&self, index: i32, value: &Object) {
        Collection::add(self, value, &Str::NOTHING, &Object::Nothing, &index.to_object());
    }

    fn remove(&self, value: &Object) {
        if let Ok(index) = usize::try_from(IObjectList::index_of(self, value)) {
            Collection::remove_at(self, index);
        }
    }

    fn remove_at(&self, index: i32) {
        Collection::remove(self, index.plus(1));
    }
}
