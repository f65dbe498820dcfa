//! Works out operators and conversions on constants, with the results that they have at run time.
//!
//! Operands already have the type of the operation, which for an enum is its underlying type.

mod conversions;
mod operators;

pub use conversions::{convert, default_value, wrap};
pub use operators::{binary, unary};

use super::constant::Constant;

/// `Ok(None)` if the operation is left to run time.
pub type Folded = Result<Option<Constant>, FoldError>;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FoldError {
    Overflow,
    DivisionByZero,
}
