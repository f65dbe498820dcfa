//! `CollectionBase` and its read-only twin, from which programs older than generics derive their typed lists.

use super::{ArrayList, enumerate, object_collection};
use crate::collections::ranges;
use crate::control::catch;
use crate::prelude::*;

#[repr(C)]
pub struct CollectionBase {
    base: Header,
    items: Ref<ArrayList>,
}

class!(CollectionBase: Header, "System.Collections.CollectionBase",
    overrides [dyn CollectionBaseVirtuals],
    implements [dyn IObjectEnumerable, dyn IObjectCollection, dyn IObjectList]);
object_collection!(CollectionBase);

impl Default for CollectionBase {
    fn default() -> Self {
        CollectionBase { base: Header::default(), items: ArrayList::new() }
    }
}

/// Declares the Overridables that tell of a change. They do nothing, unless they are given a body.
macro_rules! hooks {
    ($class:ident, $virtuals:ident; $($hook:ident => $own:ident($($parameter:ident: $type:ty),*) $($body:block)?;)*) => {
        pub trait $virtuals {
            $(fn $own(&self, $($parameter: $type),*);)*
        }

        virtuals!($virtuals: $class);

        #[allow(unused_variables)]
        impl $virtuals for $class {
            $(fn $own(&self, $($parameter: $type),*) { $($body;)? })*
        }

        impl $class {
            $(pub fn $hook(&self, $($parameter: $type),*) {
                self.dispatch::<dyn $virtuals>().$own($($parameter),*);
            })*
        }
    };
}
pub(super) use hooks;

hooks! { CollectionBase, CollectionBaseVirtuals;
    on_validate => on_validate_impl(value: &Object) {
        ArgumentNullException::throw_if_null(value, s!("value"))
    };
    on_clear => on_clear_impl();
    on_clear_complete => on_clear_complete_impl();
    on_insert => on_insert_impl(index: i32, value: &Object);
    on_insert_complete => on_insert_complete_impl(index: i32, value: &Object);
    on_remove => on_remove_impl(index: i32, value: &Object);
    on_remove_complete => on_remove_complete_impl(index: i32, value: &Object);
    on_set => on_set_impl(index: i32, old_value: &Object, new_value: &Object);
    on_set_complete => on_set_complete_impl(index: i32, old_value: &Object, new_value: &Object);
}

/// A change is taken back if the hook that follows it throws.
pub(super) fn confirm(hook: impl FnOnce(), undo: impl FnOnce()) {
    if let Err(thrown) = catch(hook) {
        undo();
        throw(Ref::<Exception>::from(thrown));
    }
}

impl CollectionBase {
    pub fn init(&self) {}

    pub fn inner_list(&self) -> Ref<ArrayList> {
        self.items.clone()
    }

    pub fn list(&self) -> Ref<dyn IObjectList> {
        self.me()
    }

    pub fn count(&self) -> i32 {
        self.items.count()
    }

    pub fn iter(&self) -> impl Iterator<Item = Object> + use<> {
        self.items.iter()
    }

    pub fn get_enumerator(&self) -> Ref<dyn IObjectEnumerator> {
        enumerate(&self.items)
    }

    pub fn clear(&self) {
        self.on_clear();
        self.items.clear();
        self.on_clear_complete();
    }

    pub fn remove_at(&self, index: i32) {
        let value = self.items.item(index);
        self.on_validate(&value);
        self.take_out(index, &value);
    }

    fn take_out(&self, index: i32, value: &Object) {
        self.on_remove(index, value);
        self.items.remove_at(index);
        confirm(|| self.on_remove_complete(index, value), || self.items.insert(index, value));
    }
}

impl IObjectList for CollectionBase {
    fn item(&self, index: i32) -> Object {
        self.items.item(index)
    }

    fn set_item(&self, index: i32, value: &Object) {
        let old = self.items.item(index);
        self.on_validate(value);
        self.on_set(index, &old, value);
        self.items.set_item(index, value);
        confirm(|| self.on_set_complete(index, &old, value), || self.items.set_item(index, &old));
    }

    fn is_fixed_size(&self) -> bool {
        false
    }

    fn is_read_only(&self) -> bool {
        false
    }

    fn add(&self, value: &Object) -> i32 {
        let index = self.items.count();
        self.insert(index, value);
        index
    }

    fn clear(&self) {
        CollectionBase::clear(self);
    }

    fn contains(&self, value: &Object) -> bool {
        self.items.contains(value)
    }

    fn index_of(&self, value: &Object) -> i32 {
        self.items.index_of(value)
    }

    fn insert(&self, index: i32, value: &Object) {
        ranges::forward(index, "index", None, self.items.count());
        self.on_validate(value);
        self.on_insert(index, value);
        self.items.insert(index, value);
        confirm(|| self.on_insert_complete(index, value), || self.items.remove_at(index));
    }

    fn remove(&self, value: &Object) {
        self.on_validate(value);
        match self.items.index_of(value) {
            -1 => fail::argument(
                "Cannot remove the specified item because it was not found in the specified Collection.",
                "",
            ),
            index => self.take_out(index, value),
        }
    }

    fn remove_at(&self, index: i32) {
        CollectionBase::remove_at(self, index);
    }
}

#[repr(C)]
pub struct ReadOnlyCollectionBase {
    base: Header,
    items: Ref<ArrayList>,
}

class!(ReadOnlyCollectionBase: Header, "System.Collections.ReadOnlyCollectionBase",
    implements [dyn IObjectEnumerable, dyn IObjectCollection]);
object_collection!(ReadOnlyCollectionBase);

impl Default for ReadOnlyCollectionBase {
    fn default() -> Self {
        Self { base: Header::default(), items: ArrayList::new() }
    }
}

impl ReadOnlyCollectionBase {
    pub fn init(&self) {}

    pub fn inner_list(&self) -> Ref<ArrayList> {
        self.items.clone()
    }

    pub fn count(&self) -> i32 {
        self.items.count()
    }

    pub fn iter(&self) -> impl Iterator<Item = Object> + use<> {
        self.items.iter()
    }

    pub fn get_enumerator(&self) -> Ref<dyn IObjectEnumerator> {
        enumerate(&self.items)
    }
}
