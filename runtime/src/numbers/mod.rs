//! The numeric types, their text forms, and mathematics.

mod decimal;
mod digits;
pub(crate) mod format;
mod math;
pub(crate) mod parse;
mod primitives;

pub use decimal::Decimal;
pub(crate) use decimal::Rounding;
pub(crate) use digits::Digits;
pub use math::{Fractional, Math, MathF, MidpointRounding, Number};
pub use parse::NumberStyles;
pub(crate) use primitives::report;
pub use primitives::{BooleanMembers, FloatMembers, Parse, PrimitiveMembers};
