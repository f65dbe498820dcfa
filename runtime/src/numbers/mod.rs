//! The numeric types, their text forms, and mathematics.

mod buffer;
mod bytes;
mod complex;
mod convert;
mod decimal;
mod digits;
pub(crate) mod format;
mod guid;
mod math;
pub(crate) mod parse;
mod point;
mod primitives;
mod random;
mod statics;

pub use buffer::Buffer;
pub use bytes::{BitConverter, Bytes};
pub use complex::Complex;
pub use convert::{Convert, Convertible};
pub use decimal::Decimal;
pub(crate) use decimal::Rounding;
pub(crate) use digits::Digits;
pub use guid::Guid;
pub use math::{Fractional, Math, MathF, MidpointRounding, Number};
pub use parse::NumberStyles;
pub use point::Point;
pub use primitives::{BooleanMembers, FloatMembers, Parse, PrimitiveMembers};
pub use random::Random;
pub use statics::{BitOperations, FractionalMembers, IntegerMembers, NumberMembers};
