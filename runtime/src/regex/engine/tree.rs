//! A parsed pattern. Options have been applied, and groups are known by their slots.

use super::sets::CharSet;

pub const UNBOUNDED: usize = usize::MAX;

pub enum Node {
    Set(CharSet),
    Anchor(Anchor),
    Sequence(Vec<Node>),
    Alternatives(Vec<Node>),
    Repeat(Box<Node>, Quantifier),
    Capture(Box<Node>, Capturing),
    Look { body: Box<Node>, is_behind: bool, is_negated: bool },
    Atomic(Box<Node>),
    Backreference { group: usize, ignores_case: bool },
    Conditional { test: Test, yes: Box<Node>, no: Box<Node> },
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Anchor {
    TextStart,
    TextEnd,
    /// `\Z`: the end, or just before a final line feed.
    LastLineEnd,
    LineStart,
    LineEnd,
    /// `\G`
    SearchStart,
    WordBoundary {
        is_negated: bool,
        is_ascii: bool,
    },
}

#[derive(Clone, Copy)]
pub struct Quantifier {
    pub min: usize,
    pub max: usize,
    pub is_lazy: bool,
}

/// `(?<into-balanced>...)`. A balancing group takes back the last capture of another.
#[derive(Clone, Copy)]
pub struct Capturing {
    pub into: Option<usize>,
    pub balanced: Option<usize>,
}

pub enum Test {
    HasCaptured(usize),
    Matches(Box<Node>),
}
