//! `BinaryReader` and `BinaryWriter`: little-endian numbers, and strings after their length.

use super::stream::{SeekOrigin, Stream, ended_early};
use super::stream_text::{require_readable, require_writable};
use crate::io::Encoding;
use crate::io::codec::Codec;
use crate::prelude::*;

/// Declares what the two classes have in common.
macro_rules! over_a_stream {
    ($class:ident, $name:literal, $require:ident($parameter:literal)) => {
        #[repr(C)]
        pub struct $class {
            base: Header,
            stream: Ref<Stream>,
            codec: Codec,
            leaves_open: bool,
        }

        class!($class: Header, $name, implements [dyn IDisposable]);

        impl IDisposable for $class {
            fn dispose(&self) {
                self.close();
            }
        }

        impl $class {
            pub fn new(stream: &Ref<Stream>) -> Ref<Self> {
                Self::new_encoded(stream, &Encoding::utf8(), false)
            }

            pub fn new_encoded(stream: &Ref<Stream>, encoding: &Ref<Encoding>, leaves_open: bool) -> Ref<Self> {
                $require(stream, $parameter);
                let codec = fail::required(encoding, "encoding").codec;
                Ref::new(Self { base: Header::default(), stream: stream.clone(), codec, leaves_open })
            }

            pub fn base_stream(&self) -> Ref<Stream> {
                self.stream.clone()
            }

            pub fn close(&self) {
                if self.leaves_open { self.stream.flush() } else { self.stream.close() }
            }

            pub fn dispose(&self) {
                self.close();
            }
        }
    };
}

over_a_stream!(BinaryReader, "System.IO.BinaryReader", require_readable("input"));
over_a_stream!(BinaryWriter, "System.IO.BinaryWriter", require_writable("output"));

macro_rules! numbers {
    ($($type:ty: $read:ident, $write:ident;)*) => {
        impl BinaryReader {$(
            pub fn $read(&self) -> $type {
                <$type>::from_le_bytes(self.exactly(size_of::<$type>()).try_into().unwrap_or_default())
            }
        )*}

        impl BinaryWriter {$(
            pub fn $write(&self, value: $type) {
                self.stream.write_bytes(&value.to_le_bytes());
            }
        )*}
    };
}

numbers! {
    u8: read_u8, write_u8;
    i8: read_i8, write_i8;
    i16: read_i16, write_i16;
    u16: read_u16, write_u16;
    i32: read_i32, write_i32;
    u32: read_u32, write_u32;
    i64: read_i64, write_i64;
    u64: read_u64, write_u64;
    f32: read_f32, write_f32;
    f64: read_f64, write_f64;
}

impl BinaryReader {
    pub fn read_boolean(&self) -> bool {
        self.read_u8() != 0
    }

    pub fn read_decimal(&self) -> Decimal {
        Decimal::from_bits(&(0..4).map(|_| self.read_i32()).collect())
    }

    /// The next character, or -1 at the end.
    pub fn read(&self) -> i32 {
        let mut bytes = Vec::new();
        while self.codec.complete_length(&bytes) == 0 {
            let Ok(byte) = u8::try_from(self.stream.read_byte()) else { return -1 };
            bytes.push(byte);
        }
        self.codec.decode(&bytes)[0].into()
    }

    pub fn read_block(&self, buffer: &Array<u8>, index: i32, count: i32) -> i32 {
        self.stream.read(buffer, index, count)
    }

    pub fn peek_char(&self) -> i32 {
        if !self.stream.can_seek() {
            return -1;
        }
        let (position, next) = (self.stream.position(), self.read());
        self.stream.set_position(position);
        next
    }

    pub fn read_char(&self) -> Char {
        Char(self.read().try_into().unwrap_or_else(|_| ended_early()))
    }

    pub fn read_chars(&self, count: i32) -> Array<Char> {
        let chars = std::iter::from_fn(|| self.read().try_into().ok().map(Char));
        chars.take(fail::non_negative(count, "count")).collect()
    }

    pub fn read_bytes(&self, count: i32) -> Array<u8> {
        self.stream.read_up_to(fail::non_negative(count, "count")).into()
    }

    pub fn read_string(&self) -> Str {
        let length = self.read_variable_i32();
        let length = usize::try_from(length).unwrap_or_else(|_| {
            crate::io::io_failure(&format!(
                "BinaryReader encountered an invalid string length of {length} characters."
            ))
        });
        Str::from_utf16(&self.codec.decode(&self.exactly(length)))
    }

    pub fn read_variable_i32(&self) -> i32 {
        let mut value = 0;
        for shift in (0..32).step_by(7) {
            let byte = self.read_u8();
            value |= i32::from(byte & 0x7F) << shift;
            if byte < 0x80 {
                return value;
            }
        }
        fail::format("Too many bytes in what should have been a 7-bit encoded integer.")
    }

    fn exactly(&self, count: usize) -> Vec<u8> {
        Some(self.stream.read_up_to(count))
            .filter(|it| it.len() == count)
            .unwrap_or_else(|| ended_early())
    }
}

impl BinaryWriter {
    pub fn write(&self, text: &Str) {
        if text.is_nothing() {
            fail::argument_null("value");
        }
        let bytes = self.codec.encode(text.units());
        self.write_variable_i32(bytes.len() as i32);
        self.stream.write_bytes(&bytes);
    }

    pub fn write_bool(&self, value: bool) {
        self.write_u8(value.into());
    }

    pub fn write_decimal(&self, value: Decimal) {
        Decimal::get_bits(value).iter().for_each(|part| self.write_i32(part));
    }

    pub fn write_char(&self, value: Char) {
        self.stream.write_bytes(&self.codec.encode(&[value.0]));
    }

    pub fn write_char_array(&self, chars: &Array<Char>) {
        self.stream.write_bytes(&self.codec.encode(Str::from_chars(chars).units()));
    }

    pub fn write_u8_array(&self, buffer: &Array<u8>) {
        self.stream.write_all(buffer);
    }

    pub fn write_range(&self, buffer: &Array<u8>, index: i32, count: i32) {
        self.stream.write(buffer, index, count);
    }

    /// Seven bits a byte, low ones first; the top bit says that more follow.
    pub fn write_variable_i32(&self, value: i32) {
        let mut rest = value.cast_unsigned();
        while rest >= 0x80 {
            self.write_u8(rest as u8 | 0x80);
            rest >>= 7;
        }
        self.write_u8(rest as u8);
    }

    pub fn seek(&self, offset: i32, origin: SeekOrigin) -> i64 {
        self.stream.seek(offset.into(), origin)
    }

    pub fn flush(&self) {
        self.stream.flush();
    }
}
