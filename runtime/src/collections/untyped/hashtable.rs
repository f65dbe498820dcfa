//! `Hashtable`.
//!
//! .NET enumerates it by bucket. The hash codes of strings and objects differ from run to run
//! there, so only the order of numeric keys can be relied on, and only that is reproduced.

use super::maps::{Half, boxed_entry, duplicate, enumerate_entries, object_dictionary};
use super::{IDictionaryEnumerator, IObjectDictionary, object_collection};
use crate::collections::Dictionary;
use crate::prelude::*;

/// The sizes that a table passes through as it grows, up to where its order stops being of interest.
const SIZES: [usize; 12] = [3, 7, 17, 37, 89, 197, 431, 919, 1931, 4049, 8419, 17519];
const LOAD_FACTOR: f32 = 0.72;
const HASH_PRIME: u32 = 101;

#[repr(C)]
pub struct Hashtable {
    base: Header,
    entries: Ref<Dictionary<Object, Object>>,
}

object_dictionary!(Hashtable, "System.Collections.Hashtable");

impl Default for Hashtable {
    fn default() -> Self {
        Hashtable { base: Header::default(), entries: Dictionary::new() }
    }
}

impl Hashtable {
    constructors! {
        new => init();
        new_i32 => init_i32(capacity: i32);
        new_with_comparer => init_with_comparer(equality_comparer: &Ref<dyn IObjectEqualityComparer>);
        new_copy => init_copy(d: &Ref<dyn IObjectDictionary>);
    }

    pub fn init(&self) {}

    pub fn init_i32(&self, capacity: i32) {
        self.entries.init_with_capacity(capacity);
    }

    pub fn init_with_comparer(&self, equality_comparer: &Ref<dyn IObjectEqualityComparer>) {
        if !equality_comparer.is_nothing() {
            let typed =
                TypedEquality { base: Header::default(), untyped: equality_comparer.clone() };
            self.entries.init_with_comparer(&Ref::new(typed).cast());
        }
    }

    /// Walking the dictionary alongside notices an addition to it.
    pub fn iter(&self) -> impl Iterator<Item = Object> + use<> {
        let pairs: Vec<_> = self.entries.iter().collect();
        let order = bucket_order(&pairs).unwrap_or_else(|| (0..pairs.len()).collect());
        self.entries.iter().zip(order).map(move |(_, index)| boxed_entry(pairs[index].clone()))
    }
}

/// Replays the additions on .NET's table, and gives the indices from its last bucket to its first.
fn bucket_order(pairs: &[KeyValuePair<Object, Object>]) -> Option<Vec<usize>> {
    let hash = |pair: &KeyValuePair<Object, Object>| {
        pair.key.header().is_none().then(|| (pair.key.get_hash_code() & i32::MAX) as u32)
    };
    let hashes: Vec<u32> = pairs.iter().map(hash).collect::<Option<_>>()?;
    let (mut sizes, mut buckets) = (SIZES.into_iter(), Vec::new());
    for index in 0..hashes.len() {
        if index >= (buckets.len() as f32 * LOAD_FACTOR) as usize {
            let old = std::mem::replace(&mut buckets, vec![None; sizes.next()?]);
            old.into_iter()
                .flatten()
                .for_each(|moved: usize| place(&mut buckets, hashes[moved], moved));
        }
        place(&mut buckets, hashes[index], index);
    }
    Some(buckets.into_iter().rev().flatten().collect())
}

/// Double hashing.
fn place(buckets: &mut [Option<usize>], hash: u32, index: usize) {
    let stride = 1 + hash.wrapping_mul(HASH_PRIME) as usize % (buckets.len() - 1);
    let mut bucket = hash as usize % buckets.len();
    while buckets[bucket].is_some() {
        bucket = (bucket + stride) % buckets.len();
    }
    buckets[bucket] = Some(index);
}

#[repr(C)]
struct TypedEquality {
    base: Header,
    untyped: Ref<dyn IObjectEqualityComparer>,
}

class!(TypedEquality: Header, "System.Collections.Hashtable+Comparer",
    implements [dyn IEqualityComparer<Object>]);

impl IEqualityComparer<Object> for TypedEquality {
    fn are_equal(&self, x: Object, y: Object) -> bool {
        self.untyped.are_equal(&x, &y)
    }

    fn hash_of(&self, obj: Object) -> i32 {
        self.untyped.hash_of(&obj)
    }
}
