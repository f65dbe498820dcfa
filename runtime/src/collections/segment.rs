//! `ArraySegment(Of T)`: a part of an array.

use super::ranges;
use crate::prelude::*;

#[derive(Clone, Default)]
pub struct ArraySegment<T: Value> {
    array: Array<T>,
    offset: i32,
    count: i32,
}

structure!(ArraySegment<T>, "System.ArraySegment`1", ArraySegmentVar { array: Array<T>, offset: i32, count: i32 }, ArraySegmentBox,
    implements [dyn IEnumerable<T>, dyn IObjectEnumerable, dyn IReadOnlyCollection<T>, dyn IReadOnlyList<T>,
        dyn ICollection<T>, dyn IList<T>]);

impl<T: Value> Structure for ArraySegment<T> {}

impl<T: Value> ArraySegment<T> {
    pub fn new(array: &Array<T>) -> Self {
        Self::new_with_offset_count(array, 0, fail::required(array.object(), "array").length())
    }

    pub fn new_with_offset_count(array: &Array<T>, offset: i32, count: i32) -> Self {
        ranges::part(offset, count, "count", fail::required(array.object(), "array").length());
        Self { array: array.clone(), offset, count }
    }

    pub fn array(&self) -> Array<T> {
        self.array.clone()
    }

    pub fn offset(&self) -> i32 {
        self.offset
    }

    pub fn count(&self) -> i32 {
        self.count
    }

    fn index_in_array(&self, index: i32) -> i32 {
        self.offset + fail::list_index(index, self.count as usize) as i32
    }

    pub fn item(&self, index: i32) -> T {
        self.array.get(self.index_in_array(index))
    }

    pub fn set_item(&self, index: i32, value: T) {
        self.array.set(self.index_in_array(index), value);
    }

    pub fn slice(&self, index: i32) -> Self {
        self.slice_with_count(index, self.count.wrapping_sub(index))
    }

    pub fn slice_with_count(&self, index: i32, count: i32) -> Self {
        ranges::forward(index, "index", Some(count), self.count);
        Self { array: self.array(), offset: self.offset + index, count }
    }

    pub fn get_enumerator(&self) -> Ref<dyn IEnumerator<T>> {
        self.convert::<Ref<dyn IEnumerable<T>>>().get_enumerator()
    }

    pub fn to_array(&self) -> Array<T> {
        self.iter().collect()
    }

    pub fn iter(&self) -> impl Iterator<Item = T> + use<T> {
        let this = self.clone();
        (0..self.count).map(move |index| this.item(index))
    }
}

enumerable!(ArraySegmentBox<T>, T, |this| Box::new(this.value.get().iter()));

impl<T: Value> IReadOnlyCollection<T> for ArraySegmentBox<T> {
    fn count(&self) -> i32 {
        self.value.get().count
    }
}

impl<T: Value> IReadOnlyList<T> for ArraySegmentBox<T> {
    fn item(&self, index: i32) -> T {
        self.value.get().item(index)
    }
}

impl<T: Value> ICollection<T> for ArraySegmentBox<T> {
    fn count(&self) -> i32 {
        self.value.get().count
    }

    fn is_read_only(&self) -> bool {
        true
    }

    fn add(&self, _: T) {
        fixed_size()
    }

    fn clear(&self) {
        fixed_size()
    }

    fn contains(&self, item: T) -> bool {
        self.index_of(item) >= 0
    }

    fn copy_to(&self, array: &Array<T>, array_index: i32) {
        self.value.get().to_array().copy_to(array.object(), array_index);
    }

    fn remove(&self, _: T) -> bool {
        fixed_size()
    }
}

impl<T: Value> IList<T> for ArraySegmentBox<T> {
    fn item(&self, index: i32) -> T {
        self.value.get().item(index)
    }

    fn set_item(&self, index: i32, value: T) {
        self.value.get().set_item(index, value);
    }

    fn index_of(&self, item: T) -> i32 {
        AnyArray::index_of(&self.value.get().to_array(), item)
    }

    fn insert(&self, _: i32, _: T) {
        fixed_size()
    }

    fn remove_at(&self, _: i32) {
        fixed_size()
    }
}

fn fixed_size() -> ! {
    throw(NotSupportedException::new())
}
