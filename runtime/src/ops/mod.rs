//! VB's built-in operators and conversions, wherever Rust's own would behave differently.
//!
//! | VB | Rust |
//! |---|---|
//! | `a + b`, `a \ b`, `a Mod b`, `a << n` on integers | `a.plus(b)`, `a.quotient(b)`, `a.modulo(b)`, `a.shift_left(n)` |
//! | `a ^ b` | `a.power(b)` |
//! | `CInt(x)`, `CDbl(x)`, `CStr(x)` | `x.to_i32()`, `x.to_f64()`, `x.to_text()` |
//! | `"n = " & n`, `$"{x,8:N2}"` | `text!["n = ", n]`, `text![Hole::of(&x).format("N2").width(8)]` |
//! | `a < b`, `a Like b` on strings | `a.compare_binary(&b).is_lt()`, `a.like(&b, Compare::Binary)` |
//! | `a + b`, `a < b` on Object | `a.plus(&b)`, `a.is_related(Relation::Less, &b, Compare::Binary)` |
//!
//! Overflow is checked here rather than by rustc, so it is the same under every Cargo profile.

mod arithmetic;
mod concat;
mod convert;
pub(crate) mod fault;
pub(crate) mod from_text;
mod keyword;
mod like;
mod object;
mod strings;

pub use arithmetic::{Integer, Power};
pub use concat::{Hole, Piece, ToText, concat};
pub(crate) use convert::round_to_even;
pub use convert::{ToNumber, unchecked};
pub use keyword::Keyword;
pub(crate) use object::change_type;
pub use object::{ObjectLoop, Relation, to_generic, to_structure};
pub use strings::Compare;

/// What generated code needs in scope to use operators, conversions and the members of numbers.
pub mod prelude {
    pub use super::{Compare, Hole, Integer as _, Power as _, Relation};
    pub use super::{ToNumber as _, ToText as _};
    pub use crate::numbers::{
        BooleanMembers as _, FloatMembers as _, Parse as _, PrimitiveMembers as _,
    };
    pub use crate::numbers::{FractionalMembers as _, IntegerMembers as _, NumberMembers as _};
    pub use crate::text::FormattableMembers as _;
    pub use crate::time::ParseDate as _;
    pub use crate::{ops, text};
}
