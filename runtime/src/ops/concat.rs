//! `CStr`, the `&` operator and interpolated strings, all written into one buffer.

use crate::prelude::*;
use crate::text::{Formattable, Provider, TextBuffer, write_object};

/// Joins pieces into a `Str`: `text!["Total: ", count]`.
#[macro_export]
macro_rules! text {
    ($($piece:expr),* $(,)?) => {
        $crate::ops::concat(&[$(&$piece),*])
    };
}

/// What [`text!`] does.
pub fn concat(pieces: &[&dyn Piece]) -> Str {
    TextBuffer::build(|out| pieces.iter().for_each(|piece| piece.write_to(out)))
}

/// An operand of `&`, which is written as `CStr` would convert it.
pub trait Piece: Sync {
    fn write_to(&self, out: &mut TextBuffer);
}

/// `CStr`, which differs from `ToString` for dates, enums and Nothing.
pub trait ToText {
    fn to_text(&self) -> Str;
}

impl<T: Piece + ?Sized> Piece for &T {
    #[inline]
    fn write_to(&self, out: &mut TextBuffer) {
        (**self).write_to(out);
    }
}

impl Piece for str {
    fn write_to(&self, out: &mut TextBuffer) {
        out.push_str(self);
    }
}

impl Piece for Str {
    fn write_to(&self, out: &mut TextBuffer) {
        out.push_units(self.units());
    }
}

impl ToText for Str {
    #[inline]
    fn to_text(&self) -> Str {
        self.clone()
    }
}

/// A date at midnight is written without its time, and a time on the first day without its date.
impl Piece for Date {
    fn write_to(&self, out: &mut TextBuffer) {
        let format = match (self.date().ticks(), self.time_of_day().ticks()) {
            (0, _) => "T",
            (_, 0) => "d",
            _ => "G",
        };
        self.write(out, format, &Provider::NOTHING);
    }
}

impl ToText for Date {
    fn to_text(&self) -> Str {
        concat(&[self])
    }
}

macro_rules! written_as_by_to_string {
    ($($type:ty),*) => {$(
        impl Piece for $type {
            fn write_to(&self, out: &mut TextBuffer) {
                self.write(out, "", &Provider::NOTHING);
            }
        }

        impl ToText for $type {
            fn to_text(&self) -> Str {
                self.to_str()
            }
        }
    )*};
}

written_as_by_to_string!(bool, Char, i8, u8, i16, u16, i32, u32, i64, u64, f32, f64, Decimal);

/// `{value,width:format}` in an interpolated string.
pub struct Hole {
    value: Object,
    format: &'static str,
    width: i32,
}

impl Hole {
    #[inline]
    pub fn of<T: Value>(value: &T) -> Hole {
        Hole { value: value.to_object(), format: "", width: 0 }
    }

    #[inline]
    pub fn format(self, format: &'static str) -> Hole {
        Hole { format, ..self }
    }

    /// Pads on the left, or on the right if `width` is negative.
    #[inline]
    pub fn width(self, width: i32) -> Hole {
        Hole { width, ..self }
    }
}

impl Piece for Hole {
    fn write_to(&self, out: &mut TextBuffer) {
        let start = out.len();
        write_object(out, &self.value, self.format, &Provider::NOTHING);
        out.align(start, self.width);
    }
}
