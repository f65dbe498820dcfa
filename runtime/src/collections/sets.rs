//! The algebra that `HashSet` and `SortedSet` share, and their interfaces.

use super::gather;
use crate::prelude::*;

type Sequence<T> = Ref<dyn IEnumerable<T>>;

/// How many elements two sets have in common, and how many only one of them has.
pub(super) struct Overlap {
    pub(super) common: usize,
    pub(super) only_own: usize,
    pub(super) only_other: usize,
}

pub(super) trait Algebra<T: Value>: ICollection<T> + IEnumerable<T> + Class {
    /// An empty set with the same comparer.
    fn alike(&self) -> Ref<Self>;

    fn set_of(&self, other: &Sequence<T>) -> Ref<Self> {
        let set = self.alike();
        set.add_all(other);
        set
    }

    fn add_all(&self, other: &Sequence<T>) {
        fail::required(other, "other").iterate().for_each(|item| self.add(item));
    }

    fn remove_all(&self, other: &Sequence<T>) {
        for item in gather(other, "other") {
            self.remove(item);
        }
    }

    fn remove_if(&self, is_unwanted: &dyn Fn(T) -> bool) -> i32 {
        let items: Vec<T> = self.iterate().collect();
        let removed =
            items.into_iter().filter(|item| is_unwanted(item.clone()) && self.remove(item.clone()));
        removed.count() as i32
    }

    /// A freed slot is the next to be filled, so the order of the steps shows in that of the set.
    fn toggle_all(&self, other: &Sequence<T>) {
        if other.is_instance::<Self>() {
            return self
                .set_of(other)
                .iterate()
                .filter(|item| !self.remove(item.clone()))
                .for_each(|item| self.add(item));
        }
        let (shared, new): (Vec<T>, _) =
            self.set_of(other).iterate().partition(|item| self.contains(item.clone()));
        new.into_iter().for_each(|item| self.add(item));
        for item in shared {
            self.remove(item);
        }
    }

    fn overlap(&self, other: &Sequence<T>) -> Overlap {
        let other = self.set_of(other);
        let common = other.iterate().filter(|item| self.contains(item.clone())).count();
        Overlap {
            common,
            only_own: (self.count() as usize).saturating_sub(common),
            only_other: other.count() as usize - common,
        }
    }
}

/// Makes a class a set, from [`Algebra`], `count`, `iter`, `add`, `contains`, `remove` and `clear`.
macro_rules! set {
    ($class:ident, $name:literal $(, $also:ty)?) => {
        class!($class<T>: Header, $name,
            implements [dyn IEnumerable<T>, dyn ICollection<T>, dyn IReadOnlyCollection<T>,
                dyn ISet<T>, dyn IReadOnlySet<T>, dyn IObjectEnumerable $(, $also)?],
            new $class::<T>::new);
        $crate::collections::forwarding::countable!($class<T>, T);
        $crate::collections::forwarding::collection!($class<T>, T, read_only false, add);

        impl<T: Value> $class<T> {
            $crate::collections::sets::set_operations!(pub);
            $crate::collections::sets::set_relations!(pub);

            pub fn remove_where(&self, test: impl Fn(T) -> bool) -> i32 {
                self.remove_if(&test)
            }

            pub fn copy_to_start(&self, array: &Array<T>) {
                self.copy_to(array, 0);
            }
        }

        impl<T: Value> ISet<T> for $class<T> {
            fn add(&self, item: T) -> bool {
                Self::add(self, item)
            }

            $crate::collections::sets::set_operations!();
            $crate::collections::sets::set_relations!();
        }

        impl<T: Value> IReadOnlySet<T> for $class<T> {
            fn contains(&self, item: T) -> bool {
                Self::contains(self, item)
            }

            $crate::collections::sets::set_relations!();
        }
    };
}

macro_rules! set_operations {
    ($($public:tt)?) => {
        $($public)? fn union_with(&self, other: &Ref<dyn IEnumerable<T>>) {
            self.add_all(other);
        }

        $($public)? fn except_with(&self, other: &Ref<dyn IEnumerable<T>>) {
            self.remove_all(other);
        }

        $($public)? fn intersect_with(&self, other: &Ref<dyn IEnumerable<T>>) {
            let other = self.set_of(other);
            self.remove_if(&|item| !other.contains(item));
        }

        $($public)? fn symmetric_except_with(&self, other: &Ref<dyn IEnumerable<T>>) {
            self.toggle_all(other);
        }
    };
}

macro_rules! set_relations {
    ($($public:tt)?) => {
        $crate::collections::sets::set_relations! {
            [$($public)?] is_subset_of { only_own: 0, .. }
            [$($public)?] is_proper_subset_of { only_own: 0, only_other: 1.., .. }
            [$($public)?] is_superset_of { only_other: 0, .. }
            [$($public)?] is_proper_superset_of { only_own: 1.., only_other: 0, .. }
            [$($public)?] set_equals { only_own: 0, only_other: 0, .. }
            [$($public)?] overlaps { common: 1.., .. }
        }
    };
    ($([$($public:tt)?] $name:ident $pattern:tt)+) => {$(
        $($public)? fn $name(&self, other: &Ref<dyn IEnumerable<T>>) -> bool {
            matches!(self.overlap(other), $crate::collections::sets::Overlap $pattern)
        }
    )+};
}

pub(super) use {set, set_operations, set_relations};
