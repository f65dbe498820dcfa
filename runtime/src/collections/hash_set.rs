//! `HashSet(Of T)`.

use super::sets::{Algebra, set};
use super::table::Table;
use super::tracked::{Tracked, walk};
use super::{IReadOnlySet, ISet, deliver};
use crate::prelude::*;

#[repr(C)]
#[derive(Clone, Default)]
pub struct HashSet<T: Value> {
    base: Header,
    table: Tracked<Table<T, ()>>,
}

set!(HashSet, "System.Collections.Generic.HashSet`1");

impl<T: Value> HashSet<T> {
    constructors! {
        new => init();
        new_with_capacity => init_with_capacity(capacity: i32);
        new_with_comparer => init_with_comparer(comparer: &Ref<dyn IEqualityComparer<T>>);
        new_with_capacity_comparer => init_with_capacity_comparer(capacity: i32, comparer: &Ref<dyn IEqualityComparer<T>>);
        new_from => init_from(collection: &Ref<dyn IEnumerable<T>>);
        new_from_with => init_from_with(collection: &Ref<dyn IEnumerable<T>>, comparer: &Ref<dyn IEqualityComparer<T>>);
    }

    pub fn init(&self) {}

    pub fn init_with_capacity(&self, capacity: i32) {
        self.ensure_capacity(capacity);
    }

    pub fn init_with_comparer(&self, comparer: &Ref<dyn IEqualityComparer<T>>) {
        self.table.with(|table| table.comparer = comparer.clone());
    }

    pub fn init_with_capacity_comparer(
        &self,
        capacity: i32,
        comparer: &Ref<dyn IEqualityComparer<T>>,
    ) {
        self.init_with_capacity(capacity);
        self.init_with_comparer(comparer);
    }

    pub fn init_from(&self, collection: &Ref<dyn IEnumerable<T>>) {
        self.init_from_with(collection, &Ref::NOTHING);
    }

    pub fn init_from_with(
        &self,
        collection: &Ref<dyn IEnumerable<T>>,
        comparer: &Ref<dyn IEqualityComparer<T>>,
    ) {
        fail::required(collection, "collection");
        self.init_with_comparer(comparer);
        self.add_all(collection);
    }

    #[inline]
    pub fn count(&self) -> i32 {
        self.table.with(|table| table.len() as i32)
    }

    pub fn comparer(&self) -> Ref<dyn IEqualityComparer<T>> {
        self.table.with(|table| table.comparer.clone()).or_default()
    }

    #[inline]
    pub fn iter(&self) -> impl Iterator<Item = T> + use<T> {
        walk(
            self.me::<Self>(),
            |this| &this.table,
            |table, position| table.step(position).map(|(item, ())| item.clone()),
        )
    }

    #[inline]
    pub fn add(&self, item: T) -> bool {
        self.table.try_change(|table| table.try_insert(item, ()).map_err(drop)).is_ok()
    }

    #[inline]
    pub fn contains(&self, item: T) -> bool {
        self.table.with(|table| table.get(&item).is_some())
    }

    pub fn try_get_value(&self, equal_value: T, actual_value: &Var<T>) -> bool {
        let found = self.table.with(|table| table.get(&equal_value).map(|(item, ())| item.clone()));
        deliver(found, actual_value)
    }

    pub fn remove(&self, item: T) -> bool {
        self.table.with(|table| table.remove(&item).is_some())
    }

    pub fn clear(&self) {
        self.table.with(Table::clear);
    }

    pub fn ensure_capacity(&self, capacity: i32) -> i32 {
        let Ok(capacity) = usize::try_from(capacity) else {
            fail::argument_out_of_range("", "capacity")
        };
        self.table.with(|table| table.reserve(capacity) as i32)
    }

    pub fn trim_excess(&self) {
        self.table.change(Table::compact);
    }
}

impl<T: Value> Algebra<T> for HashSet<T> {
    fn alike(&self) -> Ref<Self> {
        Self::new_with_comparer(&self.table.with(|table| table.comparer.clone()))
    }
}
