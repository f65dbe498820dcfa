//! `ArrayList`.

use super::{elements, enumerate, object_collection};
use crate::collections::{List, ranges};
use crate::prelude::*;

#[repr(C)]
pub struct ArrayList {
    base: Header,
    items: Ref<List<Object>>,
}

class!(ArrayList: Header, "System.Collections.ArrayList",
    implements [dyn IObjectEnumerable, dyn IObjectCollection, dyn IObjectList, dyn ICloneable],
    new ArrayList::new);
object_collection!(ArrayList, cloneable);

impl Default for ArrayList {
    fn default() -> Self {
        ArrayList { base: Header::default(), items: List::new() }
    }
}

/// The members that are also those of `IList`.
macro_rules! list_members {
    ($($public:tt)?) => {
        $($public)? fn item(&self, index: i32) -> Object {
            self.items.item(index)
        }

        $($public)? fn set_item(&self, index: i32, value: &Object) {
            self.items.set_item(index, value.clone());
        }

        $($public)? fn is_fixed_size(&self) -> bool {
            false
        }

        $($public)? fn is_read_only(&self) -> bool {
            false
        }

        $($public)? fn add(&self, value: &Object) -> i32 {
            self.items.add(value.clone());
            self.items.count() - 1
        }

        $($public)? fn clear(&self) {
            self.items.clear();
        }

        $($public)? fn contains(&self, value: &Object) -> bool {
            self.items.contains(value.clone())
        }

        $($public)? fn index_of(&self, value: &Object) -> i32 {
            self.items.index_of(value.clone())
        }

        $($public)? fn insert(&self, index: i32, value: &Object) {
            ranges::forward(index, "index", None, self.items.count());
            self.items.insert(index, value.clone());
        }

        $($public)? fn remove(&self, value: &Object) {
            self.items.remove(value.clone());
        }

        $($public)? fn remove_at(&self, index: i32) {
            self.items.remove_at(index);
        }
    };
}

impl IObjectList for ArrayList {
    list_members!();
}

impl ArrayList {
    constructors! {
        new => init();
        new_i32 => init_i32(capacity: i32);
        new_from => init_from(c: &Ref<dyn IObjectCollection>);
    }

    list_members!(pub);

    pub fn init(&self) {}

    pub fn init_i32(&self, capacity: i32) {
        self.items.init_i32(capacity);
    }

    pub fn init_from(&self, c: &Ref<dyn IObjectCollection>) {
        self.items.init_from(&elements(c, "c"));
    }

    pub fn repeat(value: &Object, count: i32) -> Ref<ArrayList> {
        ArrayList::over(vec![value.clone(); fail::non_negative(count, "count")].into())
    }

    fn over(items: Ref<List<Object>>) -> Ref<ArrayList> {
        Ref::new(ArrayList { base: Header::default(), items })
    }

    pub fn count(&self) -> i32 {
        self.items.count()
    }

    pub fn capacity(&self) -> i32 {
        self.items.capacity()
    }

    pub fn set_capacity(&self, value: i32) {
        self.items.set_capacity(if value == 0 && self.count() == 0 { 4 } else { value });
    }

    pub fn trim_to_size(&self) {
        self.set_capacity(self.count());
    }

    pub fn iter(&self) -> impl Iterator<Item = Object> + use<> {
        self.items.iter()
    }

    pub fn get_enumerator(&self) -> Ref<dyn IObjectEnumerator> {
        enumerate(self)
    }

    pub fn clone_object(&self) -> Object {
        ArrayList::over(self.items.to_vec().into()).to_object()
    }

    /// A copy of that part, which later changes do not reach.
    pub fn get_range(&self, index: i32, count: i32) -> Ref<ArrayList> {
        ArrayList::over(self.items.get_range(index, count))
    }

    pub fn add_range(&self, c: &Ref<dyn IObjectCollection>) {
        self.items.add_range(&elements(c, "c"));
    }

    pub fn insert_range(&self, index: i32, c: &Ref<dyn IObjectCollection>) {
        self.items.insert_range(index, &elements(c, "c"));
    }

    pub fn set_range(&self, index: i32, c: &Ref<dyn IObjectCollection>) {
        let items = elements(c, "c");
        let indices = ranges::forward(index, "index", Some(c.count()), self.count());
        indices.zip(items).for_each(|(index, item)| self.items.set_item(index, item));
    }

    pub fn remove_range(&self, index: i32, count: i32) {
        self.items.remove_range(index, count);
    }

    pub fn index_of_from(&self, value: &Object, start_index: i32) -> i32 {
        self.items.index_of_from(value.clone(), start_index)
    }

    pub fn index_of_within(&self, value: &Object, start_index: i32, count: i32) -> i32 {
        self.items.index_of_within(value.clone(), start_index, count)
    }

    pub fn last_index_of(&self, value: &Object) -> i32 {
        self.items.last_index_of(value.clone())
    }

    pub fn last_index_of_from(&self, value: &Object, start_index: i32) -> i32 {
        self.items.last_index_of_from(value.clone(), start_index)
    }

    pub fn last_index_of_within(&self, value: &Object, start_index: i32, count: i32) -> i32 {
        self.items.last_index_of_within(value.clone(), start_index, count)
    }

    pub fn binary_search_within(
        &self,
        index: i32,
        count: i32,
        value: &Object,
        comparer: &Ref<dyn IObjectComparer>,
    ) -> i32 {
        self.items.binary_search_within(index, count, value.clone(), &comparer.typed())
    }

    pub fn binary_search(&self, value: &Object) -> i32 {
        self.items.binary_search(value.clone())
    }

    pub fn binary_search_with(&self, value: &Object, comparer: &Ref<dyn IObjectComparer>) -> i32 {
        self.items.binary_search_with(value.clone(), &comparer.typed())
    }

    pub fn reverse(&self) {
        self.items.reverse();
    }

    pub fn reverse_range(&self, index: i32, count: i32) {
        self.items.reverse_range(index, count);
    }

    pub fn sort(&self) {
        self.items.sort();
    }

    pub fn sort_with(&self, comparer: &Ref<dyn IObjectComparer>) {
        self.items.sort_with(&comparer.typed());
    }

    pub fn sort_range(&self, index: i32, count: i32, comparer: &Ref<dyn IObjectComparer>) {
        self.items.sort_range(index, count, &comparer.typed());
    }

    pub fn copy_to_start(&self, array: &Ref<AnyArray>) {
        self.copy_to(array, 0);
    }

    pub fn copy_part_to(&self, index: i32, array: &Ref<AnyArray>, array_index: i32, count: i32) {
        self.get_range(index, count).copy_to(array, array_index);
    }

    pub fn to_array(&self) -> Array<Object> {
        self.items.to_array()
    }

    pub fn to_array_of(&self, r#type: &Ref<Type>) -> Ref<AnyArray> {
        let array = AnyArray::create_instance(r#type, self.count());
        AnyArray::copy(self.to_array().object(), &array, self.count());
        array
    }
}
