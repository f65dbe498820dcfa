//! `System.Collections.Concurrent`. Each collection is one lock, and enumerates a snapshot.

use std::collections::VecDeque;

use super::forwarding::countable;
use super::maps::{dictionary, require_key};
use super::{IDictionary, IReadOnlyDictionary, Table, deliver, gather};
use crate::prelude::*;
use crate::threading::{CancellationToken, Gate, Patience};
use crate::time::TimeSpan;

#[repr(C)]
#[derive(Default)]
pub struct ConcurrentDictionary<K: Value, V: Value> {
    base: Header,
    table: Guarded<Table<K, V>>,
}

dictionary!(ConcurrentDictionary, "System.Collections.Concurrent.ConcurrentDictionary`2",
    read_only false, new ConcurrentDictionary::<K, V>::new);

impl<K: Value, V: Value> ConcurrentDictionary<K, V> {
    constructors! {
        new => init();
        new_with_comparer => init_with_comparer(comparer: &Ref<dyn IEqualityComparer<K>>);
        new_sized => init_sized(level: i32, capacity: i32, comparer: &Ref<dyn IEqualityComparer<K>>);
        new_from => init_from(collection: &Ref<dyn IEnumerable<KeyValuePair<K, V>>>);
    }

    pub fn init(&self) {}

    pub fn init_with_comparer(&self, comparer: &Ref<dyn IEqualityComparer<K>>) {
        self.table.lock().comparer = comparer.clone();
    }

    pub fn init_sized(
        &self,
        _level: i32,
        _capacity: i32,
        comparer: &Ref<dyn IEqualityComparer<K>>,
    ) {
        self.init_with_comparer(comparer);
    }

    pub fn init_from(&self, collection: &Ref<dyn IEnumerable<KeyValuePair<K, V>>>) {
        fail::required(collection, "collection")
            .iterate()
            .for_each(|pair| self.add(pair.key, pair.value));
    }

    pub fn count(&self) -> i32 {
        self.table.lock().len() as i32
    }

    pub fn is_empty(&self) -> bool {
        self.count() == 0
    }

    pub fn to_array(&self) -> Array<KeyValuePair<K, V>> {
        let (table, mut position) = (self.table.lock(), 0);
        let entries = std::iter::from_fn(|| table.step(&mut position));
        entries.map(|(key, value)| KeyValuePair::new(key.clone(), value.clone())).collect()
    }

    pub fn iter(&self) -> ArrayIter<KeyValuePair<K, V>> {
        self.to_array().iter()
    }

    pub fn keys(&self) -> Ref<dyn ICollection<K>> {
        Array::from_iter(self.iter().map(|pair| pair.key)).convert()
    }

    pub fn values(&self) -> Ref<dyn ICollection<V>> {
        Array::from_iter(self.iter().map(|pair| pair.value)).convert()
    }

    fn find(&self, key: &K) -> Option<V> {
        require_key(key);
        self.table.lock().get(key).map(|(_, value)| value.clone())
    }

    /// Adds the entry, or else lets `update` have the new value and the one that is there.
    fn insert<R>(&self, key: K, value: V, update: impl FnOnce(V, &mut V) -> R) -> Option<R> {
        require_key(&key);
        self.table.lock().try_insert(key, value).err().map(|(_, value, old)| update(value, old))
    }

    pub fn set_item(&self, key: K, value: V) {
        self.insert(key, value, |value, old| *old = value);
    }

    pub fn try_add(&self, key: K, value: V) -> bool {
        self.insert(key, value, |_, _| ()).is_none()
    }

    fn add(&self, key: K, value: V) {
        if !self.try_add(key, value) {
            fail::argument("The key already existed in the dictionary.", "");
        }
    }

    pub fn get_or_add(&self, key: K, value: V) -> V {
        self.insert(key, value.clone(), |_, old| old.clone()).unwrap_or(value)
    }

    pub fn get_or_add_with(&self, key: K, value_factory: &Ref<Func1<K, V>>) -> V {
        let create = fail::required(value_factory, "valueFactory");
        self.find(&key).unwrap_or_else(|| self.get_or_add(key.clone(), create.invoke(key)))
    }

    pub fn try_update(&self, key: K, new_value: V, comparison_value: V) -> bool {
        require_key(&key);
        let mut table = self.table.lock();
        let is_expected =
            table.get(&key).is_some_and(|(_, old)| V::default_equals(old, &comparison_value));
        is_expected
            && table.try_insert(key, new_value).map_err(|(_, value, old)| *old = value).is_err()
    }

    pub fn add_or_update(
        &self,
        key: K,
        add_value: V,
        update_value_factory: &Ref<Func2<K, V, V>>,
    ) -> V {
        self.add_or_update_with(key, &Func1::new(move |_| add_value.clone()), update_value_factory)
    }

    /// The factories run outside the lock, and again if another thread got in between.
    pub fn add_or_update_with(
        &self,
        key: K,
        add_value_factory: &Ref<Func1<K, V>>,
        update_value_factory: &Ref<Func2<K, V, V>>,
    ) -> V {
        let create = fail::required(add_value_factory, "addValueFactory");
        let update = fail::required(update_value_factory, "updateValueFactory");
        loop {
            let old = self.find(&key);
            let new = old
                .clone()
                .map_or_else(|| create.invoke(key.clone()), |old| update.invoke(key.clone(), old));
            let is_stored = match old {
                Some(old) => self.try_update(key.clone(), new.clone(), old),
                None => self.try_add(key.clone(), new.clone()),
            };
            if is_stored {
                return new;
            }
        }
    }

    pub fn try_remove(&self, key: K, value: &Var<V>) -> bool {
        require_key(&key);
        deliver(self.table.with(|table| table.remove(&key)), value)
    }

    fn remove(&self, key: K) -> bool {
        self.try_remove(key, &Var::default())
    }

    pub fn clear(&self) {
        self.table.lock().clear();
    }
}

/// Declares a collection that is taken from at the front, and that `$push` adds to.
macro_rules! concurrent_pipeline {
    ($class:ident, $name:literal, $add:ident => $push:ident, $try_take:ident) => {
        #[repr(C)]
        #[derive(Default)]
        pub struct $class<T: Value> {
            base: Header,
            items: Guarded<VecDeque<T>>,
        }

        class!($class<T>: Header, $name,
            implements [dyn IEnumerable<T>, dyn IReadOnlyCollection<T>, dyn IObjectEnumerable,
                dyn IObjectCollection],
            new $class::<T>::new);
        countable!($class<T>, T);

        impl<T: Value> $class<T> {
            constructors! {
                new => init();
                new_from => init_from(collection: &Ref<dyn IEnumerable<T>>);
            }

            pub fn init(&self) {}

            pub fn init_from(&self, collection: &Ref<dyn IEnumerable<T>>) {
                gather(collection, "collection").into_iter().for_each(|item| self.$add(item));
            }

            pub fn count(&self) -> i32 {
                self.items.lock().len() as i32
            }

            pub fn is_empty(&self) -> bool {
                self.count() == 0
            }

            pub fn to_array(&self) -> Array<T> {
                self.items.lock().iter().cloned().collect()
            }

            pub fn iter(&self) -> ArrayIter<T> {
                self.to_array().iter()
            }

            pub fn $add(&self, item: T) {
                self.items.lock().$push(item);
            }

            pub fn $try_take(&self, result: &Var<T>) -> bool {
                deliver(self.items.with(VecDeque::pop_front), result)
            }

            pub fn try_peek(&self, result: &Var<T>) -> bool {
                deliver(self.items.with(|items| items.front().cloned()), result)
            }

            pub fn clear(&self) {
                self.items.lock().clear();
            }
        }
    };
}

concurrent_pipeline!(ConcurrentQueue, "System.Collections.Concurrent.ConcurrentQueue`1", enqueue => push_back, try_dequeue);
concurrent_pipeline!(ConcurrentStack, "System.Collections.Concurrent.ConcurrentStack`1", push => push_front, try_pop);
concurrent_pipeline!(ConcurrentBag, "System.Collections.Concurrent.ConcurrentBag`1", add => push_front, try_take);

#[repr(C)]
pub struct BlockingCollection<T: Value> {
    base: Header,
    channel: Gate<Channel<T>>,
    bound: i32,
}

#[derive(Default)]
struct Channel<T> {
    items: VecDeque<T>,
    is_closed: bool,
}

class!(BlockingCollection<T>: Header, "System.Collections.Concurrent.BlockingCollection`1",
    implements [dyn IEnumerable<T>, dyn IReadOnlyCollection<T>, dyn IObjectEnumerable,
        dyn IObjectCollection, dyn IDisposable]);
countable!(BlockingCollection<T>, T);

impl<T: Value> BlockingCollection<T> {
    pub fn new() -> Ref<Self> {
        Self::new_with_bounded_capacity(i32::MAX)
    }

    pub fn new_with_bounded_capacity(bounded_capacity: i32) -> Ref<Self> {
        ArgumentOutOfRangeException::throw_if_negative_or_zero(
            bounded_capacity,
            s!("boundedCapacity"),
        );
        Ref::new(Self {
            base: Header::default(),
            channel: Gate::default(),
            bound: bounded_capacity,
        })
    }

    pub fn count(&self) -> i32 {
        self.channel.peek(|channel| channel.items.len() as i32)
    }

    pub fn iter(&self) -> ArrayIter<T> {
        self.channel.peek(|channel| Array::from_iter(channel.items.iter().cloned())).iter()
    }

    pub fn complete_adding(&self) {
        self.channel.update(|channel| channel.is_closed = true);
    }

    pub fn is_adding_completed(&self) -> bool {
        self.channel.peek(|channel| channel.is_closed)
    }

    pub fn is_completed(&self) -> bool {
        self.channel.peek(|channel| channel.is_closed && channel.items.is_empty())
    }

    /// [`Gate::wait`] that throws if the token is canceled first.
    fn wait(
        &self,
        patience: Patience,
        token: &CancellationToken,
        mut pass: impl FnMut(&mut Channel<T>) -> bool,
    ) -> bool {
        let this = self.me::<Self>();
        let registration = token.on_cancel(Box::new(move || this.channel.update(|_| ())));
        let mut has_passed = false;
        self.channel.wait(patience, |channel| {
            token.is_cancellation_requested() || {
                has_passed = pass(channel);
                has_passed
            }
        });
        registration.dispose();
        if !has_passed {
            token.throw_if_cancellation_requested();
        }
        has_passed
    }

    fn offer(&self, item: T, patience: Patience, token: &CancellationToken) -> bool {
        let mut item = Some(item);
        let is_settled = self.wait(patience, token, |channel| {
            if !channel.is_closed && channel.items.len() < self.bound as usize {
                channel.items.extend(item.take());
            }
            channel.is_closed || item.is_none()
        });
        if is_settled && item.is_some() {
            fail::invalid_operation(
                "The collection has been marked as complete with regards to additions.",
            );
        }
        self.channel.update(|_| is_settled)
    }

    fn receive(&self, patience: Patience, token: &CancellationToken) -> Option<T> {
        let mut item = None;
        self.wait(patience, token, |channel| {
            item = channel.items.pop_front();
            channel.is_closed || item.is_some()
        });
        self.channel.update(|_| item)
    }

    pub fn add(&self, item: T, token: CancellationToken) {
        self.offer(item, Patience::ENDLESS, &token);
    }

    pub fn try_add(&self, item: T, milliseconds_timeout: i32, token: CancellationToken) -> bool {
        self.offer(item, milliseconds_timeout.into(), &token)
    }

    pub fn take(&self, token: CancellationToken) -> T {
        let message = "The collection argument is empty and has been marked as complete with regards to additions.";
        self.receive(Patience::ENDLESS, &token).unwrap_or_else(|| fail::invalid_operation(message))
    }

    pub fn try_take_time_span(&self, item: &Var<T>, timeout: TimeSpan) -> bool {
        deliver(self.receive(timeout.into(), &CancellationToken::none()), item)
    }

    pub fn try_take(
        &self,
        item: &Var<T>,
        milliseconds_timeout: i32,
        token: CancellationToken,
    ) -> bool {
        deliver(self.receive(milliseconds_timeout.into(), &token), item)
    }

    pub fn get_consuming_enumerable(&self, token: CancellationToken) -> Ref<dyn IEnumerable<T>> {
        let this = self.me::<Self>();
        deferred(move || {
            let (this, token) = (this.clone(), token.clone());
            Box::new(std::iter::from_fn(move || this.receive(Patience::ENDLESS, &token)))
        })
    }

    pub fn dispose(&self) {}
}

impl<T: Value> IDisposable for BlockingCollection<T> {
    fn dispose(&self) {}
}
