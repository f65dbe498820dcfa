//! The hash table behind `Dictionary` and `HashSet`.
//!
//! Entries lie in the order of their addition, and a new one takes the place that was freed last.
//! That alone decides .NET's order of enumeration, so the buckets are free to differ from its.

use std::mem;

use crate::prelude::*;

const END: u32 = u32::MAX;
/// The link of an entry that has been removed.
const FREE: u32 = u32::MAX - 1;

#[derive(Clone, Default)]
pub(crate) struct Table<K: Value, V> {
    /// The first entry of each chain. Their number is zero or a power of two, and at least twice
    /// that of the entries: a search that walks a chain costs a mispredicted branch.
    buckets: Vec<u32>,
    entries: Vec<Entry<K, V>>,
    freed: Vec<u32>,
    pub(super) comparer: Ref<dyn IEqualityComparer<K>>,
}

#[derive(Clone, Default)]
struct Entry<K, V> {
    hash: u32,
    next: u32,
    key: K,
    value: V,
}

impl<K: Value, V: Default> Table<K, V> {
    pub(crate) fn new(comparer: &Ref<dyn IEqualityComparer<K>>) -> Self {
        Table { comparer: comparer.clone(), ..Table::default() }
    }

    #[inline]
    pub(crate) fn len(&self) -> usize {
        self.entries.len() - self.freed.len()
    }

    /// Fibonacci hashing, which spreads consecutive numbers almost without collisions.
    #[inline(always)]
    fn bucket(&self, hash: u32) -> usize {
        ((u64::from(hash.wrapping_mul(0x9E37_79B9)) * self.buckets.len() as u64) >> 32) as usize
    }

    #[inline(always)]
    fn find(&self, key: &K, hash: u32) -> Option<usize> {
        let mut index = *self.buckets.get(self.bucket(hash))? as usize;
        loop {
            let entry = self.entries.get(index)?;
            if entry.hash == hash && self.comparer.matches(&entry.key, key) {
                return Some(index);
            }
            index = entry.next as usize;
        }
    }

    #[inline]
    pub(crate) fn get(&self, key: &K) -> Option<(&K, &V)> {
        let entry = &self.entries[self.find(key, self.comparer.hash_key(key))?];
        Some((&entry.key, &entry.value))
    }

    /// Adds an entry, unless the key has one: then the arguments come back, with its value.
    #[inline]
    pub(crate) fn try_insert(&mut self, key: K, value: V) -> Result<(), (K, V, &mut V)> {
        let hash = self.comparer.hash_key(&key);
        match self.find(&key, hash) {
            Some(index) => Err((key, value, &mut self.entries[index].value)),
            None => {
                self.link(hash, key, value);
                Ok(())
            }
        }
    }

    fn link(&mut self, hash: u32, key: K, value: V) {
        if 2 * self.len() >= self.buckets.len() {
            self.reserve(2 * self.len());
        }
        let index = self.freed.pop().unwrap_or(self.entries.len() as u32);
        let bucket = self.bucket(hash);
        let entry =
            Entry { hash, next: mem::replace(&mut self.buckets[bucket], index), key, value };
        match self.entries.get_mut(index as usize) {
            Some(freed) => *freed = entry,
            None => self.entries.push(entry),
        }
    }

    /// Makes room for `capacity` entries, and says how many there is room for.
    pub(super) fn reserve(&mut self, capacity: usize) -> usize {
        let size = 2 * capacity.max(4).next_power_of_two();
        if size > self.buckets.len() {
            self.buckets = vec![END; size];
            for index in 0..self.entries.len() {
                let bucket = self.bucket(self.entries[index].hash);
                let next = &mut self.entries[index].next;
                if *next != FREE {
                    *next = mem::replace(&mut self.buckets[bucket], index as u32);
                }
            }
        }
        self.buckets.len() / 2
    }

    pub(crate) fn remove(&mut self, key: &K) -> Option<V> {
        let hash = self.comparer.hash_key(key);
        let (index, bucket) = (self.find(key, hash)?, self.bucket(hash));
        let removed =
            mem::replace(&mut self.entries[index], Entry { next: FREE, ..Entry::default() });
        let mut link = &mut self.buckets[bucket];
        while *link as usize != index {
            let before = *link as usize;
            link = &mut self.entries[before].next;
        }
        *link = removed.next;
        self.freed.push(index as u32);
        Some(removed.value)
    }

    pub(super) fn clear(&mut self) {
        self.buckets.fill(END);
        self.entries.clear();
        self.freed.clear();
    }

    /// Closes the gaps that removals left.
    pub(super) fn compact(&mut self) {
        self.entries.retain(|entry| entry.next != FREE);
        self.entries.shrink_to_fit();
        (self.buckets, self.freed) = Default::default();
        self.reserve(self.entries.len());
    }

    /// The first entry at or after `position`, which it moves past that.
    #[inline]
    pub(super) fn step(&self, position: &mut usize) -> Option<(&K, &V)> {
        loop {
            let entry = self.entries.get(*position)?;
            *position += 1;
            if entry.next != FREE {
                return Some((&entry.key, &entry.value));
            }
        }
    }
}
