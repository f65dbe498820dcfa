//! The types that `GetEnumerator` gives, such as `List(Of T).Enumerator`.

use std::marker::PhantomData;

use super::{
    Dictionary, HashSet, KeyCollection, LinkedList, List, Queue, SortedDictionary, SortedSet,
    Stack, ValueCollection,
};
use crate::prelude::*;

/// Declares one over an `IEnumerator`, which its copies share.
macro_rules! enumerator {
    ($name:ident<$($param:ident),+>, $boxed:ident, $item:ty, $full_name:literal) => {
        #[derive(Clone, Default)]
        pub struct $name<$($param: Value),+> {
            walk: Ref<dyn IEnumerator<$item>>,
            arguments: PhantomData<($($param,)+)>,
        }

        opaque_structure!($name<$($param),+>, $full_name, $boxed,
            implements [dyn IEnumerator<$item>, dyn IObjectEnumerator, dyn IDisposable]);

        impl<$($param: Value),+> Structure for $name<$($param),+> {}

        impl<$($param: Value),+> $name<$($param),+> {
            fn over(walk: Ref<dyn IEnumerator<$item>>) -> Self {
                Self { walk, arguments: PhantomData }
            }

            pub fn current(&self) -> $item {
                Ref::target(&self.walk).map(IEnumerator::current).unwrap_or_default()
            }

            pub fn move_next(&self) -> bool {
                self.walk.view::<dyn IObjectEnumerator>().move_next()
            }

            /// A collection has nothing to release.
            pub fn dispose(&self) {}
        }

        impl<$($param: Value),+> IEnumerator<$item> for $boxed<$($param),+> {
            fn current(&self) -> $item {
                self.value.get().current()
            }
        }

        impl<$($param: Value),+> IObjectEnumerator for $boxed<$($param),+> {
            fn current(&self) -> Object {
                self.value.get().walk.view::<dyn IObjectEnumerator>().current()
            }

            fn move_next(&self) -> bool {
                self.value.get().move_next()
            }

            fn reset(&self) {
                self.value.get().walk.view::<dyn IObjectEnumerator>().reset();
            }
        }

        impl<$($param: Value),+> IDisposable for $boxed<$($param),+> {
            fn dispose(&self) {}
        }
    };
}

enumerator!(
    ItemEnumerator<T>,
    ItemEnumeratorBox,
    T,
    "System.Collections.Generic.List`1+Enumerator"
);
enumerator!(PairEnumerator<K, V>, PairEnumeratorBox, KeyValuePair<K, V>, "System.Collections.Generic.Dictionary`2+Enumerator");
enumerator!(KeyEnumerator<K, V>, KeyEnumeratorBox, K, "System.Collections.Generic.Dictionary`2+KeyCollection+Enumerator");
enumerator!(ValueEnumerator<K, V>, ValueEnumeratorBox, V, "System.Collections.Generic.Dictionary`2+ValueCollection+Enumerator");

macro_rules! enumerated {
    ($($class:ident<$($param:ident),+> => $enumerator:ident;)*) => {$(
        impl<$($param: Value),+> $class<$($param),+> {
            pub fn enumerator(&self) -> $enumerator<$($param),+> {
                $enumerator::over(self.get_enumerator())
            }
        }
    )*};
}

enumerated! {
    HashSet<T> => ItemEnumerator;
    LinkedList<T> => ItemEnumerator;
    List<T> => ItemEnumerator;
    Queue<T> => ItemEnumerator;
    SortedSet<T> => ItemEnumerator;
    Stack<T> => ItemEnumerator;
    Dictionary<K, V> => PairEnumerator;
    SortedDictionary<K, V> => PairEnumerator;
    KeyCollection<K, V> => KeyEnumerator;
    ValueCollection<K, V> => ValueEnumerator;
}

/// That of a String.
#[repr(C)]
pub struct CharEnumerator {
    base: Header,
    text: Str,
    index: Var<i32>,
}

class!(CharEnumerator: Header, "System.CharEnumerator", implements [dyn IEnumerator<Char>, dyn IObjectEnumerator, dyn IDisposable]);
crate::threading::nothing_to_dispose!(CharEnumerator);

impl Str {
    pub fn enumerator(&self) -> Ref<CharEnumerator> {
        self.checked_units();
        Ref::new(CharEnumerator {
            base: Header::default(),
            text: self.clone(),
            index: Var::new(-1),
        })
    }
}

impl CharEnumerator {
    pub fn current(&self) -> Char {
        let unit = self.text.units().get(self.index.get() as usize);
        Char(*unit.unwrap_or_else(|| fail::not_enumerating(self.index.get() >= 0)))
    }

    pub fn move_next(&self) -> bool {
        self.index.set(self.text.length().min(self.index.get() + 1));
        self.index.get() < self.text.length()
    }

    pub fn reset(&self) {
        self.index.set(-1);
    }
}

impl IEnumerator<Char> for CharEnumerator {
    fn current(&self) -> Char {
        Self::current(self)
    }
}

impl IObjectEnumerator for CharEnumerator {
    fn current(&self) -> Object {
        Self::current(self).to_object()
    }

    fn move_next(&self) -> bool {
        Self::move_next(self)
    }

    fn reset(&self) {
        Self::reset(self);
    }
}
