//! A backtracking matcher for .NET's dialect, over UTF-16 code units.
//!
//! Rust's engines read UTF-8 and keep one capture a group. Programs observe more than that: every
//! capture of a repeated group, balancing groups, matching from right to left, half a surrogate
//! pair. So a pattern is parsed to a tree, the tree is flattened to instructions, and a small
//! machine runs those with its choices on the heap, where no input can overflow the stack.

mod escapes;
mod groups;
mod machine;
mod parser;
mod program;
mod sets;
mod tree;

pub(super) use escapes::unescape;
pub(super) use groups::Groups;
pub(super) use machine::{Found, Search, TimedOut};
pub(super) use parser::SyntaxError;
pub(super) use program::Program;
pub(super) use sets::is_word;
