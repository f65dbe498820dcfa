//! The numeric types, their text forms, and mathematics.

mod decimal;

pub use decimal::Decimal;
