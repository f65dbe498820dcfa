//! `List(Of T)`: storage and editing. Its searches are in `searching`.

use std::ops::Range;

use super::forwarding::list;
use super::tracked::{Tracked, walk_by_index};
use super::{ReadOnlyCollection, ranges, sorting};
use crate::prelude::*;

#[repr(C)]
#[derive(Clone, Default)]
pub struct List<T: Value> {
    base: Header,
    items: Tracked<Vec<T>>,
}

class!(List<T>: Header, "System.Collections.Generic.List`1",
    implements [dyn IEnumerable<T>, dyn ICollection<T>, dyn IList<T>, dyn IReadOnlyCollection<T>,
        dyn IReadOnlyList<T>, dyn IObjectEnumerable, dyn IObjectCollection, dyn IObjectList],
    new List::<T>::new);

list!(List, read_only false);

impl<T: Value> List<T> {
    constructors! {
        new => init();
        new_i32 => init_i32(capacity: i32);
        new_from => init_from(collection: &Ref<dyn IEnumerable<T>>);
    }

    pub fn init(&self) {}

    pub fn init_i32(&self, capacity: i32) {
        self.ensure_exactly(checked_capacity(capacity));
    }

    pub fn init_from(&self, collection: &Ref<dyn IEnumerable<T>>) {
        let items = gather(collection, "collection");
        self.items.with(|own| *own = items);
    }

    #[inline]
    pub fn count(&self) -> i32 {
        self.items.with(|items| items.len() as i32)
    }

    pub fn capacity(&self) -> i32 {
        self.items.with(|items| items.capacity().min(i32::MAX as usize) as i32)
    }

    pub fn set_capacity(&self, value: i32) {
        if value < self.count() {
            fail::argument_out_of_range("capacity was less than the current size.", "value");
        }
        self.items.with(|items| items.shrink_to(value as usize));
        self.ensure_exactly(value as usize);
    }

    fn ensure_exactly(&self, capacity: usize) {
        self.items.with(|items| items.reserve_exact(capacity.saturating_sub(items.len())));
    }

    pub fn ensure_capacity(&self, capacity: i32) -> i32 {
        let capacity = checked_capacity(capacity);
        self.items.with(|items| items.reserve(capacity.saturating_sub(items.len())));
        self.capacity()
    }

    pub fn trim_excess(&self) {
        if f64::from(self.count()) < (f64::from(self.capacity()) * 0.9).trunc() {
            self.set_capacity(self.count());
        }
    }

    #[inline]
    pub fn item(&self, index: i32) -> T {
        match self.items.with(|items| items.get(index as u32 as usize).cloned()) {
            Some(item) => item,
            None => fail::beyond_list("index"),
        }
    }

    #[inline]
    pub fn set_item(&self, index: i32, value: T) {
        let replace = |item: &mut T| std::mem::replace(item, value);
        let old = self.items.change(|items| items.get_mut(index as u32 as usize).map(replace));
        if old.is_none() {
            fail::beyond_list("index");
        }
    }

    #[inline]
    pub fn iter(&self) -> impl Iterator<Item = T> + use<T> {
        walk_by_index(
            self.me::<Self>(),
            |list| &list.items,
            |items, index| items.get(index).cloned(),
        )
    }

    #[inline]
    pub fn add(&self, item: T) {
        self.items.change(|items| items.push(item));
    }

    pub fn add_range(&self, collection: &Ref<dyn IEnumerable<T>>) {
        let mut added = gather(collection, "collection");
        if !added.is_empty() {
            self.items.change(|items| items.append(&mut added));
        }
    }

    pub fn insert(&self, index: i32, item: T) {
        if !(0..=self.count()).contains(&index) {
            fail::argument_out_of_range("Index must be within the bounds of the List.", "index");
        }
        self.items.change(|items| items.insert(items.len().min(index as usize), item));
    }

    pub fn insert_range(&self, index: i32, collection: &Ref<dyn IEnumerable<T>>) {
        let added = gather(collection, "collection");
        let index = ranges::forward(index, "index", None, self.count()).start as usize;
        self.items.change(|items| drop(items.splice(index..index, added)));
    }

    pub fn clear(&self) {
        self.items.change(Vec::clear);
    }

    pub fn remove(&self, item: T) -> bool {
        let index = self.index_of(item);
        if index >= 0 {
            self.remove_at(index);
        }
        index >= 0
    }

    pub fn remove_at(&self, index: i32) {
        let index = index as u32 as usize;
        if self.items.change(|items| (index < items.len()).then(|| items.remove(index))).is_none() {
            fail::beyond_list("index");
        }
    }

    pub fn remove_range(&self, index: i32, count: i32) {
        let range = self.part(index, count);
        self.items.change(|items| drop(items.drain(range)));
    }

    pub fn remove_all(&self, is_unwanted: impl Fn(T) -> bool) -> i32 {
        let mut kept = self.to_vec();
        kept.retain(|item| !is_unwanted(item.clone()));
        let removed = self.count() - kept.len() as i32;
        if removed > 0 {
            self.items.change(|items| drop(items.splice(.., kept)));
        }
        removed
    }

    fn part(&self, index: i32, count: i32) -> Range<usize> {
        ranges::part(index, count, "count", self.count())
    }

    fn copy_of(&self, range: Range<usize>) -> Vec<T> {
        self.items.with(|items| items.get(range).unwrap_or_default().to_vec())
    }

    /// `action` must run no VB code.
    pub(super) fn with_items<R>(&self, action: impl FnOnce(&[T]) -> R) -> R {
        self.items.with(|items| action(items))
    }

    pub fn to_vec(&self) -> Vec<T> {
        self.items.with(|items| items.clone())
    }

    pub fn to_array(&self) -> Array<T> {
        self.items.with(|items| Array::from(items.as_slice()))
    }

    pub fn get_range(&self, index: i32, count: i32) -> Ref<List<T>> {
        self.copy_of(self.part(index, count)).into()
    }

    pub fn slice(&self, start: i32, length: i32) -> Ref<List<T>> {
        self.get_range(start, length)
    }

    pub fn copy_to_start(&self, array: &Array<T>) {
        self.copy_to(array, 0);
    }

    pub fn copy_to_from(&self, index: i32, array: &Array<T>, array_index: i32, count: i32) {
        let items = Array::from(self.copy_of(self.part(index, count)));
        AnyArray::copy_range(items.object(), 0, array.object(), array_index, count);
    }

    pub fn as_read_only(&self) -> Ref<ReadOnlyCollection<T>> {
        ReadOnlyCollection::new(&self.me())
    }

    pub fn convert_all<U: Value>(&self, converter: impl Fn(T) -> U) -> Ref<List<U>> {
        self.iter().map(converter).collect()
    }

    pub fn for_each(&self, action: impl Fn(T)) {
        self.iter().for_each(action);
    }

    pub fn reverse(&self) {
        self.items.change(|items| items.reverse());
    }

    pub fn reverse_range(&self, index: i32, count: i32) {
        let range = self.part(index, count);
        self.items.change(|items| items.get_mut(range).unwrap_or_default().reverse());
    }

    pub fn sort(&self) {
        self.sort_part(self.part(0, self.count()), T::default_compare);
    }

    pub fn sort_with(&self, comparer: &Ref<dyn IComparer<T>>) {
        self.sort_range(0, self.count(), comparer);
    }

    pub fn sort_by(&self, comparison: impl Fn(T, T) -> i32) {
        self.sort_part(self.part(0, self.count()), |a, b| comparison(a.clone(), b.clone()));
    }

    pub fn sort_range(&self, index: i32, count: i32, comparer: &Ref<dyn IComparer<T>>) {
        self.sort_part(self.part(index, count), |a, b| comparer.order(a, b));
    }

    /// Sorts a copy, since the comparer may read the list.
    fn sort_part(&self, range: Range<usize>, compare: impl Fn(&T, &T) -> i32) {
        let mut sorted = self.copy_of(range.clone());
        sorting::sort(&mut sorted, compare);
        self.items.change(|items| {
            items.iter_mut().skip(range.start).zip(sorted).for_each(|(item, new)| *item = new);
        });
    }
}

pub(super) fn checked_capacity(capacity: i32) -> usize {
    usize::try_from(capacity).unwrap_or_else(|_| fail::negative("capacity"))
}

/// The elements of the argument `name`.
pub(crate) fn gather<T: Value>(source: &Ref<dyn IEnumerable<T>>, name: &str) -> Vec<T> {
    let items = fail::required(source, name).iterate();
    let known = source.try_view::<dyn IObjectCollection>().map_or(0, IObjectCollection::count);
    let mut gathered = Vec::with_capacity(known.max(0) as usize);
    items.for_each(|item| gathered.push(item));
    gathered
}

impl<T: Value> From<Vec<T>> for Ref<List<T>> {
    fn from(items: Vec<T>) -> Self {
        Ref::new(List { base: Header::default(), items: Tracked::new(items) })
    }
}

impl<T: Value, const N: usize> From<[T; N]> for Ref<List<T>> {
    fn from(items: [T; N]) -> Self {
        Vec::from(items).into()
    }
}

impl<T: Value> From<Ref<List<T>>> for Vec<T> {
    fn from(list: Ref<List<T>>) -> Self {
        list.to_vec()
    }
}

impl<T: Value> FromIterator<T> for Ref<List<T>> {
    fn from_iter<I: IntoIterator<Item = T>>(items: I) -> Self {
        let mut gathered = Vec::new();
        items.into_iter().for_each(|item| gathered.push(item));
        gathered.into()
    }
}

impl<T: Value> IntoIterator for &Ref<List<T>> {
    type Item = T;
    type IntoIter = Iter<T>;

    fn into_iter(self) -> Iter<T> {
        self.iterate()
    }
}
