//! Gives syntax its meaning: symbols, types and the typed tree. Knows no Rust.

pub mod bound;
mod checks;
pub mod constant;
pub mod conversions;
pub mod fold;
pub mod symbols;
pub mod types;
pub mod walk;
pub mod declare;
mod library;
pub mod lookup;
