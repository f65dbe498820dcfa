//! Characters, the members of `String`, cultures and composite formatting.

mod character;

pub use character::Char;
