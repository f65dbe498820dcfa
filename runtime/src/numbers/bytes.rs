//! Values as bytes and bytes as text: `BitConverter`, and `Convert`'s Base64 and hexadecimal.

use super::Convert;
use crate::ops::fault;
use crate::prelude::*;

const BASE64: &[u8; 64] = b"ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";

fn part(array: &Array<u8>, offset: i32, length: i32, name: &str) -> Vec<u8> {
    let bytes = fault::required_elements(array, name);
    let (count, start) =
        (fail::non_negative(length, "length"), fail::non_negative(offset, "offset"));
    fault::at_most(offset, array.length() - length, "offset");
    bytes[start..start + count].to_vec()
}

fn hexadecimal(bytes: &[u8], separator: &str) -> Str {
    bytes.iter().map(|byte| format!("{byte:02X}")).collect::<Vec<_>>().join(separator).into()
}

fn base64(bytes: &[u8]) -> Str {
    let encode = |group: &[u8]| {
        let bits =
            (0..3).fold(0, |bits, index| bits << 8 | usize::from(*group.get(index).unwrap_or(&0)));
        let digit = |index: usize| {
            if index <= group.len() { BASE64[bits >> (18 - 6 * index) & 63] } else { b'=' }
        };
        [0, 1, 2, 3].map(digit).map(u16::from)
    };
    bytes.chunks(3).flat_map(encode).collect()
}

fn decode_base64(text: &str) -> Option<Vec<u8>> {
    let padded = text.replace([' ', '\t', '\r', '\n'], "");
    let digits = padded.trim_end_matches('=');
    if !padded.len().is_multiple_of(4) || padded.len() - digits.len() > 2 {
        return None;
    }
    let mut bytes = Vec::new();
    for group in digits.as_bytes().chunks(4) {
        let shift_in = |bits: u32, digit: &u8| {
            Some(bits << 6 | BASE64.iter().position(|it| it == digit)? as u32)
        };
        let bits = group.iter().try_fold(0, shift_in)? << (6 * (4 - group.len()));
        bytes.extend(&bits.to_be_bytes()[1..group.len()]);
    }
    Some(bytes)
}

impl Convert {
    pub fn to_base64_string(in_array: &Array<u8>) -> Str {
        base64(&fault::required_elements(in_array, "inArray"))
    }

    pub fn to_base64_string_with_offset_length(
        in_array: &Array<u8>,
        offset: i32,
        length: i32,
    ) -> Str {
        base64(&part(in_array, offset, length, "inArray"))
    }

    pub fn from_base64_string(s: &Str) -> Array<u8> {
        let message = "The input is not a valid Base-64 string as it contains a non-base 64 character, \
            more than two padding characters, or an illegal character among the padding characters.";
        fault::required(s, "s");
        decode_base64(&s.to_string()).unwrap_or_else(|| fail::format(message)).into()
    }

    pub fn to_hex_string(in_array: &Array<u8>) -> Str {
        hexadecimal(&fault::required_elements(in_array, "inArray"), "")
    }

    pub fn to_hex_string_with_offset_length(in_array: &Array<u8>, offset: i32, length: i32) -> Str {
        hexadecimal(&part(in_array, offset, length, "inArray"), "")
    }

    pub fn to_hex_string_lower(in_array: &Array<u8>) -> Str {
        Convert::to_hex_string(in_array).to_lower_invariant()
    }

    pub fn from_hex_string(s: &Str) -> Array<u8> {
        let (pairs, []) = fault::required(s, "s").as_chunks::<2>() else {
            fail::format(
                "The input is not a valid hex string as its length is not a multiple of 2.",
            )
        };
        let not_hex = |_| {
            fail::format("The input is not a valid hex string as it contains a non-hex character.")
        };
        pairs
            .iter()
            .map(|pair| super::parse::in_radix(pair, 16).unwrap_or_else(not_hex) as u8)
            .collect()
    }
}

/// A primitive as it lies in memory.
pub trait Bytes {
    fn bytes(self) -> Array<u8>;
}

impl Bytes for bool {
    fn bytes(self) -> Array<u8> {
        Array::from([self.into()])
    }
}

impl Bytes for Char {
    fn bytes(self) -> Array<u8> {
        self.0.bytes()
    }
}

pub struct BitConverter;

fn bytes_at<const COUNT: usize>(value: &Array<u8>, start_index: i32) -> [u8; COUNT] {
    if value.is_nothing() {
        fail::argument_null("value");
    }
    if !(0..value.length()).contains(&start_index) {
        fail::beyond_list("startIndex");
    }
    if ((value.length() - start_index) as usize) < COUNT {
        let message = "The array starting from the specified index is not long enough \
            to read a value of the specified type.";
        fail::argument(message, "value");
    }
    std::array::from_fn(|offset| value.get(start_index + offset as i32))
}

macro_rules! numbers {
    ($($type:ty: $read:ident),*) => {$(
        impl Bytes for $type {
            fn bytes(self) -> Array<u8> {
                self.to_ne_bytes().into()
            }
        }

        impl BitConverter {
            pub fn $read(value: &Array<u8>, start_index: i32) -> $type {
                <$type>::from_ne_bytes(bytes_at(value, start_index))
            }
        }
    )*};
}

numbers! {
    i16: to_int16, u16: to_u_int16, i32: to_int32, u32: to_u_int32,
    i64: to_int64, u64: to_u_int64, f32: to_single, f64: to_double
}

impl BitConverter {
    pub fn is_little_endian() -> bool {
        cfg!(target_endian = "little")
    }

    pub fn get_bytes(value: impl Bytes) -> Array<u8> {
        value.bytes()
    }

    pub fn to_boolean(value: &Array<u8>, start_index: i32) -> bool {
        bytes_at(value, start_index) != [0]
    }

    pub fn to_char(value: &Array<u8>, start_index: i32) -> Char {
        Char(BitConverter::to_u_int16(value, start_index))
    }

    pub fn to_hex(value: &Array<u8>) -> Str {
        hexadecimal(&fault::required_elements(value, "value"), "-")
    }

    pub fn to_hex_from(value: &Array<u8>, start_index: i32) -> Str {
        BitConverter::to_hex_range(value, start_index, value.length().saturating_sub(start_index))
    }

    pub fn to_hex_range(value: &Array<u8>, start_index: i32, length: i32) -> Str {
        hexadecimal(&part(value, start_index, length, "value"), "-")
    }

    pub fn double_to_int64_bits(value: f64) -> i64 {
        value.to_bits() as i64
    }

    pub fn int64_bits_to_double(value: i64) -> f64 {
        f64::from_bits(value as u64)
    }

    pub fn single_to_int32_bits(value: f32) -> i32 {
        value.to_bits() as i32
    }

    pub fn int32_bits_to_single(value: i32) -> f32 {
        f32::from_bits(value as u32)
    }
}
