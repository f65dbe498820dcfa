//! `SortedSet(Of T)`.

use super::sets::{Algebra, set};
use super::sorted_table::SortedTable;
use super::tracked::{Tracked, walk};
use super::{IReadOnlySet, ISet, deliver};
use crate::prelude::*;

#[repr(C)]
#[derive(Clone, Default)]
pub struct SortedSet<T: Value> {
    base: Header,
    table: Tracked<SortedTable<T, ()>>,
}

set!(SortedSet, "System.Collections.Generic.SortedSet`1", dyn IObjectCollection);

impl<T: Value> SortedSet<T> {
    constructors! {
        new => init();
        new_with_comparer => init_with_comparer(comparer: &Ref<dyn IComparer<T>>);
        new_from => init_from(collection: &Ref<dyn IEnumerable<T>>);
        new_from_with => init_from_with(collection: &Ref<dyn IEnumerable<T>>, comparer: &Ref<dyn IComparer<T>>);
    }

    pub fn init(&self) {}

    pub fn init_with_comparer(&self, comparer: &Ref<dyn IComparer<T>>) {
        self.table.with(|table| table.comparer = comparer.clone());
    }

    pub fn init_from(&self, collection: &Ref<dyn IEnumerable<T>>) {
        self.init_from_with(collection, &Ref::NOTHING);
    }

    pub fn init_from_with(
        &self,
        collection: &Ref<dyn IEnumerable<T>>,
        comparer: &Ref<dyn IComparer<T>>,
    ) {
        fail::required(collection, "collection");
        self.init_with_comparer(comparer);
        self.add_all(collection);
    }

    pub fn count(&self) -> i32 {
        self.table.with(|table| table.len() as i32)
    }

    pub fn comparer(&self) -> Ref<dyn IComparer<T>> {
        self.table.with(|table| table.comparer.clone()).or_default()
    }

    pub fn iter(&self) -> impl Iterator<Item = T> + use<T> {
        walk(
            self.me::<Self>(),
            |this| &this.table,
            |table, position| table.step(position).map(element),
        )
    }

    pub fn reverse(&self) -> Ref<dyn IEnumerable<T>> {
        self.me::<dyn IEnumerable<T>>().reverse()
    }

    pub fn min(&self) -> T {
        self.table.with(|table| table.entries().next().map(element)).unwrap_or_default()
    }

    pub fn max(&self) -> T {
        self.table.with(|table| table.entries().next_back().map(element)).unwrap_or_default()
    }

    /// A copy of the elements in that range, which later changes do not reach.
    pub fn get_view_between(&self, lower_value: T, upper_value: T) -> Ref<SortedSet<T>> {
        let (comparer, view) = (self.comparer(), self.alike());
        if comparer.order(&lower_value, &upper_value) > 0 {
            fail::argument("Must be less than or equal to upperValue.", "lowerValue");
        }
        let items = self.iter().skip_while(|item| comparer.order(item, &lower_value) < 0);
        for item in items.take_while(|item| comparer.order(item, &upper_value) <= 0) {
            view.add(item);
        }
        view
    }

    pub fn add(&self, item: T) -> bool {
        self.table.change(|table| table.try_insert(item, ()).is_ok())
    }

    pub fn contains(&self, item: T) -> bool {
        self.table.with(|table| table.get(&item).is_some())
    }

    pub fn try_get_value(&self, equal_value: T, actual_value: &Var<T>) -> bool {
        deliver(self.table.with(|table| table.get(&equal_value).map(element)), actual_value)
    }

    pub fn remove(&self, item: T) -> bool {
        self.table.change(|table| table.remove(&item)).is_some()
    }

    pub fn clear(&self) {
        self.table.change(SortedTable::clear);
    }
}

fn element<T: Clone>((item, ()): &(T, ())) -> T {
    item.clone()
}

impl<T: Value> Algebra<T> for SortedSet<T> {
    fn alike(&self) -> Ref<Self> {
        Self::new_with_comparer(&self.table.with(|table| table.comparer.clone()))
    }
}
