//! Turns source text into a syntax tree. Knows no types.

pub mod ast;
