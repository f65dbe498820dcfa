//! `Queue(Of T)` and `Stack(Of T)`.

use std::collections::VecDeque;

use super::forwarding::countable;
use super::list::checked_capacity;
use super::tracked::{Tracked, walk_by_index};
use super::{deliver, gather};
use crate::prelude::*;

/// Declares a collection that gives its elements up from one end, given its `take` and `nth`.
macro_rules! pipeline {
    ($class:ident, $name:literal, $store:ident, $empty:literal, $take:ident $try_take:ident) => {
        #[repr(C)]
        #[derive(Clone, Default)]
        pub struct $class<T: Value> {
            base: Header,
            items: Tracked<$store<T>>,
        }

        class!($class<T>: Header, $name,
            implements [dyn IEnumerable<T>, dyn IReadOnlyCollection<T>, dyn IObjectEnumerable,
                dyn IObjectCollection],
            new $class::<T>::new);
        countable!($class<T>, T);

        impl<T: Value> $class<T> {
            constructors! {
                new => init();
                new_i32 => init_i32(capacity: i32);
                new_from => init_from(collection: &Ref<dyn IEnumerable<T>>);
            }

            pub fn init(&self) {}

            pub fn init_i32(&self, capacity: i32) {
                self.ensure_capacity(capacity);
            }

            pub fn init_from(&self, collection: &Ref<dyn IEnumerable<T>>) {
                let items = gather(collection, "collection");
                self.items.with(|own| own.extend(items));
            }

            #[inline]
            pub fn count(&self) -> i32 {
                self.items.with(|items| items.len() as i32)
            }

            /// The elements in the order in which they would be taken.
            pub fn iter(&self) -> impl Iterator<Item = T> + use<T> {
                walk_by_index(self.me::<Self>(), |this| &this.items, |items, index| Self::nth(items, index))
            }

            #[inline]
            pub fn $take(&self) -> T {
                self.take().unwrap_or_else(|| fail::invalid_operation($empty))
            }

            #[inline]
            pub fn $try_take(&self, result: &Var<T>) -> bool {
                deliver(self.take(), result)
            }

            #[inline]
            pub fn peek(&self) -> T {
                let next = self.items.with(|items| Self::nth(items, 0));
                next.unwrap_or_else(|| fail::invalid_operation($empty))
            }

            pub fn try_peek(&self, result: &Var<T>) -> bool {
                deliver(self.items.with(|items| Self::nth(items, 0)), result)
            }

            pub fn contains(&self, item: T) -> bool {
                self.iter().any(|each| T::default_equals(&each, &item))
            }

            pub fn to_array(&self) -> Array<T> {
                self.iter().collect()
            }

            pub fn clear(&self) {
                self.items.change($store::clear);
            }

            pub fn ensure_capacity(&self, capacity: i32) -> i32 {
                let capacity = checked_capacity(capacity);
                self.items.with(|items| {
                    items.reserve(capacity.saturating_sub(items.len()));
                    items.capacity().min(i32::MAX as usize) as i32
                })
            }

            pub fn trim_excess(&self) {
                self.items.change($store::shrink_to_fit);
            }
        }
    };
}

pipeline!(Queue, "System.Collections.Generic.Queue`1", VecDeque, "Queue empty.", dequeue try_dequeue);

impl<T: Value> Queue<T> {
    #[inline]
    pub fn enqueue(&self, item: T) {
        self.items.change(|items| items.push_back(item));
    }

    #[inline]
    fn take(&self) -> Option<T> {
        self.items.change(VecDeque::pop_front)
    }

    #[inline]
    fn nth(items: &VecDeque<T>, index: usize) -> Option<T> {
        items.get(index).cloned()
    }
}

pipeline!(Stack, "System.Collections.Generic.Stack`1", Vec, "Stack empty.", pop try_pop);

impl<T: Value> Stack<T> {
    #[inline]
    pub fn push(&self, item: T) {
        self.items.change(|items| items.push(item));
    }

    #[inline]
    fn take(&self) -> Option<T> {
        self.items.change(Vec::pop)
    }

    #[inline]
    fn nth(items: &[T], index: usize) -> Option<T> {
        items.iter().nth_back(index).cloned()
    }
}
