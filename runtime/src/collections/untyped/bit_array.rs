//! `BitArray`.

use super::enumerate;
use crate::collections::forwarding::{copy_objects, unsynchronized};
use crate::collections::tracked::{Tracked, walk_by_index};
use crate::prelude::*;

#[repr(C)]
#[derive(Clone)]
pub struct BitArray {
    base: Header,
    bits: Tracked<Bits>,
}

class!(BitArray: Header, "System.Collections.BitArray",
    implements [dyn IObjectEnumerable, dyn IObjectCollection, dyn ICloneable]);

/// The lowest bit of the first byte is the first. Bits past the length mean nothing.
#[derive(Clone)]
struct Bits {
    bytes: Vec<u8>,
    length: usize,
}

impl Bits {
    #[inline]
    fn get(&self, index: usize) -> Option<bool> {
        (index < self.length).then(|| self.bytes[index / 8] >> (index % 8) & 1 == 1)
    }

    #[inline]
    fn set(&mut self, index: usize, value: bool) -> Option<()> {
        let byte = self.bytes.get_mut(index / 8).filter(|_| index < self.length)?;
        *byte = *byte & !(1 << (index % 8)) | u8::from(value) << (index % 8);
        Some(())
    }

    fn generate(length: usize, bit: impl Fn(usize) -> Option<bool>) -> Bits {
        let mut bits = Bits { bytes: vec![0; length.div_ceil(8)], length };
        for index in 0..length {
            bits.set(index, bit(index).unwrap_or(false));
        }
        bits
    }
}

#[cold]
fn beyond(index: i32) -> ! {
    fail::value_out_of_range(fail::LESS_THAN_SIZE, "index", &index.to_object())
}

impl BitArray {
    fn create(bits: Bits) -> Ref<Self> {
        Ref::new(BitArray { base: Header::default(), bits: Tracked::new(bits) })
    }

    pub fn new(length: i32) -> Ref<Self> {
        Self::new_with_default_value(length, false)
    }

    pub fn new_with_default_value(length: i32, default_value: bool) -> Ref<Self> {
        let length = fail::non_negative(length, "length");
        Self::create(Bits {
            bytes: vec![u8::MAX * u8::from(default_value); length.div_ceil(8)],
            length,
        })
    }

    pub fn new_from_bytes(bytes: &Array<u8>) -> Ref<Self> {
        let length = 8 * fail::required(bytes.object(), "bytes").element_count();
        Self::create(Bits { bytes: bytes.to_vec(), length })
    }

    pub fn new_from_integers(values: &Array<i32>) -> Ref<Self> {
        fail::required(values.object(), "values");
        Self::new_from_bytes(&values.iter().flat_map(i32::to_le_bytes).collect())
    }

    pub fn new_from_booleans(values: &Array<bool>) -> Ref<Self> {
        let length = fail::required(values.object(), "values").element_count();
        Self::create(Bits::generate(length, |index| Some(values.get(index as i32))))
    }

    pub fn new_copy(bits: &Ref<BitArray>) -> Ref<Self> {
        Ref::new(fail::required(bits, "bits").clone())
    }

    pub fn clone_object(&self) -> Object {
        Ref::new(self.clone()).to_object()
    }

    #[inline]
    pub fn count(&self) -> i32 {
        self.bits.with(|bits| bits.length as i32)
    }

    #[inline]
    pub fn length(&self) -> i32 {
        self.count()
    }

    pub fn set_length(&self, value: i32) {
        let length = fail::non_negative(value, "value");
        self.bits.change(|bits| *bits = Bits::generate(length, |index| bits.get(index)));
    }

    #[inline]
    pub fn get(&self, index: i32) -> bool {
        self.bits.with(|bits| bits.get(index as u32 as usize)).unwrap_or_else(|| beyond(index))
    }

    #[inline]
    pub fn set(&self, index: i32, value: bool) {
        self.bits
            .change(|bits| bits.set(index as u32 as usize, value))
            .unwrap_or_else(|| beyond(index));
    }

    #[inline]
    pub fn item(&self, index: i32) -> bool {
        self.get(index)
    }

    #[inline]
    pub fn set_item(&self, index: i32, value: bool) {
        self.set(index, value);
    }

    pub fn set_all(&self, value: bool) {
        self.bits.change(|bits| bits.bytes.fill(u8::MAX * u8::from(value)));
    }

    pub fn has_all_set(&self) -> bool {
        (0..self.count()).all(|index| self.get(index))
    }

    pub fn has_any_set(&self) -> bool {
        (0..self.count()).any(|index| self.get(index))
    }

    fn combine(&self, other: &Ref<BitArray>, operation: fn(u8, u8) -> u8) -> Ref<Self> {
        let other = fail::required(other, "value").bits.with(|bits| bits.clone());
        if other.length != self.count() as usize {
            fail::argument("Array lengths must be the same.", "");
        }
        self.bits.change(|bits| {
            bits.bytes
                .iter_mut()
                .zip(other.bytes)
                .for_each(|(own, other)| *own = operation(*own, other));
        });
        self.me()
    }

    pub fn and(&self, value: &Ref<BitArray>) -> Ref<Self> {
        self.combine(value, |a, b| a & b)
    }

    pub fn or(&self, value: &Ref<BitArray>) -> Ref<Self> {
        self.combine(value, |a, b| a | b)
    }

    pub fn xor(&self, value: &Ref<BitArray>) -> Ref<Self> {
        self.combine(value, |a, b| a ^ b)
    }

    pub fn not(&self) -> Ref<Self> {
        self.combine(&self.me(), |a, _| !a)
    }

    pub fn left_shift(&self, count: i32) -> Ref<Self> {
        self.shift(-(fail::non_negative(count, "count") as isize))
    }

    pub fn right_shift(&self, count: i32) -> Ref<Self> {
        self.shift(fail::non_negative(count, "count") as isize)
    }

    fn shift(&self, offset: isize) -> Ref<Self> {
        self.bits.change(|bits| {
            *bits =
                Bits::generate(bits.length, |index| bits.get(index.checked_add_signed(offset)?));
        });
        self.me()
    }

    pub fn iter(&self) -> impl Iterator<Item = Object> + use<> {
        walk_by_index(self.me::<Self>(), |this| &this.bits, Bits::get).map(Object::Boolean)
    }

    pub fn get_enumerator(&self) -> Ref<dyn IObjectEnumerator> {
        enumerate(self)
    }

    /// An array of Bytes or Integers takes the bits packed.
    pub fn copy_to(&self, array: &Ref<AnyArray>, index: i32) {
        let bytes =
            self.bits.with(|bits| Bits::generate(bits.length, |index| bits.get(index)).bytes);
        let word = |bytes: &[u8]| bytes.iter().rfold(0, |word, &byte| word << 8 | i32::from(byte));
        match fail::required(array, "array").element_type().type_code() {
            TypeCode::BYTE => Array::from(bytes).copy_to(array, index),
            TypeCode::INT32 => Array::from_iter(bytes.chunks(4).map(word)).copy_to(array, index),
            _ => copy_objects(self, array, index),
        }
    }
}

impl IObjectEnumerable for BitArray {
    fn get_enumerator(&self) -> Ref<dyn IObjectEnumerator> {
        enumerate(self)
    }

    fn iterate_objects(&self) -> Iter<Object> {
        Box::new(self.iter())
    }
}

impl IObjectCollection for BitArray {
    fn count(&self) -> i32 {
        self.length()
    }

    fn copy_to(&self, array: &Ref<AnyArray>, index: i32) {
        BitArray::copy_to(self, array, index);
    }

    unsynchronized!();
}

impl ICloneable for BitArray {
    fn clone_object(&self) -> Object {
        BitArray::clone_object(self)
    }
}
