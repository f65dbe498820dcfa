//! How strings compare under each `Option Compare`. Nothing counts as the empty string.

use std::cmp::Ordering;

use crate::prelude::*;
use crate::text::Matching;

/// The `Option Compare` of the file in which an operator stands.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Compare {
    Binary,
    Text,
}

impl Compare {
    pub(crate) fn matching(self) -> Matching {
        match self {
            Compare::Binary => Matching::Ordinal,
            Compare::Text => Matching::culture(true),
        }
    }

    pub(crate) fn order(self, left: &Str, right: &Str) -> Ordering {
        self.matching().order(left.units(), right.units())
    }
}

impl Str {
    #[inline]
    pub fn compare_binary(&self, other: &Str) -> Ordering {
        self.units().cmp(other.units())
    }

    pub fn compare_text(&self, other: &Str) -> Ordering {
        Compare::Text.order(self, other)
    }
}
