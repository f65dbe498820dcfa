//! Bounds the depth of the tree, so that no later phase can run out of stack.

use super::Parser;
use crate::syntax::mistakes;
use crate::syntax::token::TokenKind as T;

/// Blocks, brackets, types and lambdas inside one another.
const MAX_NESTING: u32 = 500;
/// Binary operators in a row, which later phases walk in a loop.
const MAX_OPERATORS: u32 = 100_000;
/// Member accesses, calls and query clauses in a row.
const MAX_LINKS: u32 = 2_000;
const LINK_WEIGHT: u32 = MAX_OPERATORS / MAX_LINKS;

const STACK_RED_ZONE: usize = 128 * 1024;
const STACK_SEGMENT: usize = 4 * 1024 * 1024;

#[derive(Default)]
pub struct Depth {
    nesting: u32,
    /// The weight of the heaviest path in what has been parsed at this level of nesting.
    height: u32,
}

impl Parser<'_> {
    /// Every cycle in the grammar passes through here.
    pub(super) fn nested<R>(&mut self, rule: impl FnOnce(&mut Self) -> R) -> R {
        self.depth.nesting += 1;
        if self.depth.nesting > MAX_NESTING {
            self.abandon(&format!("{MAX_NESTING} levels"));
        }
        let siblings = std::mem::take(&mut self.depth.height);
        let parsed = stacker::maybe_grow(STACK_RED_ZONE, STACK_SEGMENT, || rule(self));
        self.depth.height = self.depth.height.max(siblings);
        self.depth.nesting -= 1;
        parsed
    }

    /// Counts a binary operator put on top of what has been parsed.
    pub(super) fn count_operator(&mut self) {
        self.grow(1);
    }

    /// Counts a member access, call or the like put on top of what has been parsed.
    pub(super) fn count_link(&mut self) {
        self.grow(LINK_WEIGHT);
    }

    fn grow(&mut self, weight: u32) {
        self.depth.height += weight;
        if self.depth.height > MAX_OPERATORS {
            self.abandon(&format!(
                "{MAX_OPERATORS} operators, or {MAX_LINKS} calls and dots, in a row"
            ));
        }
    }

    /// Reports a limit, and makes every rule see the end of the file.
    fn abandon(&mut self, limit: &str) {
        self.report(mistakes::too_deep(self.span(), limit));
        self.is_abandoned = true;
        while !self.at(T::EndOfFile) {
            self.bump();
        }
    }
}
