//! Operators and conversions on Object, which go by what each operand turns out to be.

mod arithmetic;
mod bitwise;
mod compare;
mod convert;
mod counting;
mod operands;

pub use compare::Relation;
pub(crate) use convert::change_type;
pub use convert::{to_generic, to_structure};
pub use counting::ObjectLoop;
