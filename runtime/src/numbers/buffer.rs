//! `System.Buffer`, which sees an array of primitives as its bytes.

use crate::ops::fault;
use crate::prelude::*;

pub struct Buffer;

/// The bits of an element, and how many bytes they take.
fn bits_of(element: &Object) -> Option<(u64, usize)> {
    Some(match *element {
        Object::Boolean(value) => (value.into(), 1),
        Object::SByte(_) | Object::Byte(_) => (element.to_i64() as u64, 1),
        Object::Char(value) => (value.0.into(), 2),
        Object::Short(_) | Object::UShort(_) => (element.to_i64() as u64, 2),
        Object::Integer(_) | Object::UInteger(_) => (element.to_i64() as u64, 4),
        Object::Single(value) => (value.to_bits().into(), 4),
        Object::Long(value) => (value as u64, 8),
        Object::ULong(value) => (value, 8),
        Object::Double(value) => (value.to_bits(), 8),
        _ => return None,
    })
}

/// The value of the same type as `example` that has these bits.
fn with_bits(example: &Object, bits: u64) -> Object {
    match example {
        Object::Boolean(_) => Object::Boolean(bits as u8 != 0),
        Object::SByte(_) => Object::SByte(bits as i8),
        Object::Byte(_) => Object::Byte(bits as u8),
        Object::Char(_) => Object::Char(Char(bits as u16)),
        Object::Short(_) => Object::Short(bits as i16),
        Object::UShort(_) => Object::UShort(bits as u16),
        Object::Integer(_) => Object::Integer(bits as i32),
        Object::UInteger(_) => Object::UInteger(bits as u32),
        Object::Single(_) => Object::Single(f32::from_bits(bits as u32)),
        Object::Long(_) => Object::Long(bits as i64),
        Object::Double(_) => Object::Double(f64::from_bits(bits)),
        _ => Object::ULong(bits),
    }
}

struct ByteView<'a> {
    array: &'a AnyArray,
    element_size: usize,
}

impl<'a> ByteView<'a> {
    fn of(array: &'a Ref<AnyArray>, name: &str) -> ByteView<'a> {
        let array = fail::required(array, name);
        let example = if array.length() == 0 { Object::Byte(0) } else { array.load(0) };
        match bits_of(&example).filter(|_| !array.element_type().is_reference()) {
            Some((_, element_size)) => ByteView { array, element_size },
            None => fail::argument("Object must be an array of primitives.", name),
        }
    }

    fn len(&self) -> usize {
        self.array.length() as usize * self.element_size
    }

    fn index(&self, index: i32) -> usize {
        let index = usize::try_from(index).ok().filter(|&index| index < self.len());
        index.unwrap_or_else(|| fail::argument_out_of_range("", "index"))
    }

    fn get(&self, index: usize) -> u8 {
        let (bits, _) = bits_of(&self.array.load(index / self.element_size)).unwrap_or_default();
        bits.to_le_bytes()[index % self.element_size]
    }

    fn set(&self, index: usize, value: u8) {
        let element = self.array.load(index / self.element_size);
        let mut bytes = bits_of(&element).unwrap_or_default().0.to_le_bytes();
        bytes[index % self.element_size] = value;
        self.array
            .store(index / self.element_size, &with_bits(&element, u64::from_le_bytes(bytes)));
    }
}

impl Buffer {
    pub fn block_copy(
        src: &Ref<AnyArray>,
        src_offset: i32,
        dst: &Ref<AnyArray>,
        dst_offset: i32,
        count: i32,
    ) {
        let (source, target) = (ByteView::of(src, "src"), ByteView::of(dst, "dst"));
        let (from, to) = (
            fail::non_negative(src_offset, "srcOffset"),
            fail::non_negative(dst_offset, "dstOffset"),
        );
        let count = fail::non_negative(count, "count");
        if from + count > source.len() || to + count > target.len() {
            fault::argument(
                "Offset and length were out of bounds for the array or count is greater than \
                 the number of elements from index to the end of the source collection.",
            );
        }
        if source.element_size == 1 && src.element_type() == dst.element_type() {
            return src.copy_elements(from, dst, to, count);
        }
        let bytes: Vec<u8> = (from..from + count).map(|index| source.get(index)).collect();
        bytes.into_iter().zip(to..).for_each(|(byte, index)| target.set(index, byte));
    }

    pub fn byte_length(array: &Ref<AnyArray>) -> i32 {
        ByteView::of(array, "array").len().try_into().unwrap_or_else(|_| fail::overflow())
    }

    pub fn get_byte(array: &Ref<AnyArray>, index: i32) -> u8 {
        let view = ByteView::of(array, "array");
        view.get(view.index(index))
    }

    pub fn set_byte(array: &Ref<AnyArray>, index: i32, value: u8) {
        let view = ByteView::of(array, "array");
        view.set(view.index(index), value);
    }
}
