//! The read-only collections of matches, groups and captures.

use super::{Capture, Group, Match};
use crate::collections::forwarding::{copy_objects, unsynchronized};
use crate::core::enumerable;
use crate::prelude::*;

/// Makes a class a read-only list, from its `count` and its `nth`.
macro_rules! read_only_list {
    ($class:ident, $item:ty, $name:literal) => {
        class!($class: Header, $name, implements [dyn IEnumerable<$item>, dyn IObjectEnumerable,
            dyn IObjectCollection, dyn IReadOnlyCollection<$item>, dyn IReadOnlyList<$item>]);

        enumerable!($class, $item);

        impl $class {
            pub fn iter(&self) -> impl Iterator<Item = $item> + Send + use<> {
                let this = self.me::<Self>();
                (0..self.count() as usize).map(move |position| this.nth(position))
            }

            pub fn copy_to(&self, array: &Array<$item>, array_index: i32) {
                (array_index..).zip(self.iter()).for_each(|(index, item)| array.set(index, item));
            }
        }

        impl IReadOnlyCollection<$item> for $class {
            fn count(&self) -> i32 {
                Self::count(self)
            }
        }

        impl IObjectCollection for $class {
            fn count(&self) -> i32 {
                Self::count(self)
            }

            fn copy_to(&self, array: &Ref<AnyArray>, index: i32) {
                copy_objects(self, array, index);
            }

            unsynchronized!();
        }

        impl IReadOnlyList<$item> for $class {
            fn item(&self, index: i32) -> $item {
                Self::item(self, index)
            }
        }
    };
}

/// Declares such a list over a `Vec`.
macro_rules! stored_list {
    ($class:ident, $item:ty, $name:literal) => {
        #[repr(C)]
        pub struct $class {
            base: Header,
            items: Vec<$item>,
        }

        read_only_list!($class, $item, $name);

        impl $class {
            pub(super) fn of(items: Vec<$item>) -> Ref<Self> {
                Ref::new(Self { base: Header::default(), items })
            }

            pub fn count(&self) -> i32 {
                self.items.len() as i32
            }

            pub fn item(&self, index: i32) -> $item {
                self.nth(usize::try_from(index).unwrap_or(usize::MAX))
            }

            fn nth(&self, position: usize) -> $item {
                let message = "Specified argument was out of the range of valid values.";
                self.items
                    .get(position)
                    .unwrap_or_else(|| fail::argument_out_of_range(message, "i"))
                    .clone()
            }
        }
    };
}

stored_list!(MatchCollection, Ref<Match>, "System.Text.RegularExpressions.MatchCollection");
stored_list!(CaptureCollection, Ref<Capture>, "System.Text.RegularExpressions.CaptureCollection");

/// A view of a match, which makes each group when it is asked for.
#[repr(C)]
pub struct GroupCollection {
    base: Header,
    owner: Ref<Match>,
}

read_only_list!(GroupCollection, Ref<Group>, "System.Text.RegularExpressions.GroupCollection");

impl GroupCollection {
    pub(super) fn of(owner: Ref<Match>) -> Ref<GroupCollection> {
        Ref::new(GroupCollection { base: Header::default(), owner })
    }

    pub fn count(&self) -> i32 {
        self.owner.group_count() as i32
    }

    pub fn item(&self, number: i32) -> Ref<Group> {
        self.owner.slot_of_number(number).map_or_else(Group::missing, |slot| self.nth(slot))
    }

    pub fn named(&self, name: &Str) -> Ref<Group> {
        self.owner.slot_of_name(name).map_or_else(Group::missing, |slot| self.nth(slot))
    }

    pub fn contains_key(&self, name: &Str) -> bool {
        self.owner.slot_of_name(name).is_some()
    }

    pub fn try_get_value(&self, name: &Str, value: &Var<Ref<Group>>) -> bool {
        let slot = self.owner.slot_of_name(name);
        value.set(slot.map(|slot| self.nth(slot)).unwrap_or_default());
        slot.is_some()
    }

    pub fn keys(&self) -> Ref<dyn IEnumerable<Str>> {
        self.iter().map(|group| group.name()).collect()
    }

    pub fn values(&self) -> Ref<dyn IEnumerable<Ref<Group>>> {
        self.iter().collect()
    }

    fn nth(&self, slot: usize) -> Ref<Group> {
        self.owner.group(slot)
    }
}
