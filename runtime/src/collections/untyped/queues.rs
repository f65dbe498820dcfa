//! The `Queue` and `Stack` that are not generic.

use super::{elements, enumerate, object_collection};
use crate::collections::{Queue, Stack};
use crate::prelude::*;

macro_rules! object_pipeline {
    ($class:ident, $name:literal, $twin:ident, $add:ident, $take:ident) => {
        #[repr(C)]
        pub struct $class {
            base: Header,
            items: Ref<$twin<Object>>,
        }

        class!($class: Header, $name,
            implements [dyn IObjectEnumerable, dyn IObjectCollection, dyn ICloneable], new $class::new);
        object_collection!($class, cloneable);

        impl Default for $class {
            fn default() -> Self {
                $class { base: Header::default(), items: $twin::new() }
            }
        }

        impl $class {
            constructors! {
                new => init();
                new_i32 => init_i32(capacity: i32);
                new_from => init_from(col: &Ref<dyn IObjectCollection>);
            }

            pub fn init(&self) {}

            pub fn init_i32(&self, capacity: i32) {
                self.items.init_i32(capacity);
            }

            pub fn init_from(&self, col: &Ref<dyn IObjectCollection>) {
                self.items.init_from(&elements(col, "col"));
            }

            pub fn count(&self) -> i32 {
                self.items.count()
            }

            pub fn iter(&self) -> impl Iterator<Item = Object> + use<> {
                self.items.iter()
            }

            pub fn get_enumerator(&self) -> Ref<dyn IObjectEnumerator> {
                enumerate(self)
            }

            pub fn clone_object(&self) -> Object {
                let items = Ref::new($twin::clone(&self.items));
                Ref::new($class { base: Header::default(), items }).to_object()
            }

            pub fn $add(&self, obj: &Object) {
                self.items.$add(obj.clone());
            }

            pub fn $take(&self) -> Object {
                self.items.$take()
            }

            pub fn peek(&self) -> Object {
                self.items.peek()
            }

            pub fn contains(&self, obj: &Object) -> bool {
                self.items.contains(obj.clone())
            }

            pub fn to_array(&self) -> Array<Object> {
                self.items.to_array()
            }

            pub fn clear(&self) {
                self.items.clear();
            }
        }
    };
}

object_pipeline!(ObjectQueue, "System.Collections.Queue", Queue, enqueue, dequeue);
object_pipeline!(ObjectStack, "System.Collections.Stack", Stack, push, pop);
