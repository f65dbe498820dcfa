//! `SortedSet(Of T)`.

use std::ops::Range;

use super::sets::{Algebra, set};
use super::sorted_table::{Position, SortedTable};
use super::tracked::{Tracked, walk};
use super::{IReadOnlySet, ISet, deliver};
use crate::prelude::*;

#[repr(C)]
#[derive(Clone, Default)]
pub struct SortedSet<T: Value> {
    base: Header,
    table: Tracked<SortedTable<T, ()>>,
    /// A view has no elements in its own table.
    view: Option<View<T>>,
}

/// The part of another set between two bounds, which belong to it.
#[derive(Clone)]
struct View<T: Value> {
    whole: Ref<SortedSet<T>>,
    lower: T,
    upper: T,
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

    /// The set that holds the elements.
    fn whole(&self) -> &Self {
        self.view.as_ref().map_or(self, |view| &view.whole)
    }

    fn admits(&self, item: &T) -> bool {
        self.view.as_ref().is_none_or(|view| {
            let comparer = self.comparer();
            comparer.order(&view.lower, item) <= 0 && comparer.order(item, &view.upper) <= 0
        })
    }

    /// Where the elements begin and end in the table of the whole set.
    fn extent(&self, table: &SortedTable<T, ()>) -> Range<Position> {
        match &self.view {
            Some(view) => table.start_of(&view.lower)..table.end_of(&view.upper),
            None => Position::default()..table.end(),
        }
    }

    pub fn count(&self) -> i32 {
        if self.view.is_some() {
            self.iter().count() as i32
        } else {
            self.table.with(|table| table.len() as i32)
        }
    }

    pub fn comparer(&self) -> Ref<dyn IComparer<T>> {
        self.whole().table.with(|table| table.comparer.clone()).or_default()
    }

    pub fn iter(&self) -> impl Iterator<Item = T> + use<T> {
        let Range { start, end } = self.whole().table.with(|table| self.extent(table));
        walk(
            self.whole().me::<Self>(),
            |this| &this.table,
            move |table, position: &mut Position| {
                *position = start.max(*position);
                (*position < end).then(|| table.step(position))?.map(element)
            },
        )
    }

    pub fn reverse(&self) -> Ref<dyn IEnumerable<T>> {
        self.me::<dyn IEnumerable<T>>().reverse()
    }

    pub fn min(&self) -> T {
        self.iter().next().unwrap_or_default()
    }

    pub fn max(&self) -> T {
        self.whole().table.with(|table| {
            let extent = self.extent(table);
            if extent.is_empty() { T::default() } else { element(table.before(extent.end)) }
        })
    }

    pub fn get_view_between(&self, lower: T, upper: T) -> Ref<SortedSet<T>> {
        if self.comparer().order(&lower, &upper) > 0 {
            fail::argument("Must be less than or equal to upperValue.", "lowerValue");
        }
        self.require_admitted(&lower, "lowerValue");
        self.require_admitted(&upper, "upperValue");
        let view = Some(View { whole: self.whole().me(), lower, upper });
        Ref::new(Self { view, ..Self::default() })
    }

    fn require_admitted(&self, item: &T, name: &str) {
        if !self.admits(item) {
            fail::argument_out_of_range("", name);
        }
    }

    pub fn add(&self, item: T) -> bool {
        self.require_admitted(&item, "item");
        self.whole().table.change(|table| table.try_insert(item, ()).is_ok())
    }

    pub fn contains(&self, item: T) -> bool {
        self.admits(&item) && self.whole().table.with(|table| table.get(&item).is_some())
    }

    pub fn try_get_value(&self, equal_value: T, actual_value: &Var<T>) -> bool {
        let found = self.whole().table.with(|table| table.get(&equal_value).map(element));
        deliver(found.filter(|item| self.admits(item)), actual_value)
    }

    pub fn remove(&self, item: T) -> bool {
        self.admits(&item) && self.whole().table.change(|table| table.remove(&item)).is_some()
    }

    pub fn clear(&self) {
        if self.view.is_some() {
            self.remove_if(&|_| true);
        }
        self.table.change(SortedTable::clear);
    }
}

fn element<T: Clone>((item, ()): &(T, ())) -> T {
    item.clone()
}

impl<T: Value> Algebra<T> for SortedSet<T> {
    fn alike(&self) -> Ref<Self> {
        Self::new_with_comparer(&self.whole().table.with(|table| table.comparer.clone()))
    }
}
