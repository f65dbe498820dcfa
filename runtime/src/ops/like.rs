//! The `Like` operator.
//!
//! Every part of a pattern but `*` stands for one character, so matching needs to remember only
//! the last `*`. A faulty part throws when matching reaches it, not before.

use super::{Compare, fault};
use crate::prelude::*;

impl Str {
    pub fn like(&self, pattern: &Str, compare: Compare) -> bool {
        let (mut text, mut pattern) = (self.units(), pattern.units());
        let mut retry = None;
        loop {
            match (pattern.first().map(|&unit| Char(unit).ascii()), text.split_first()) {
                (None, None) => return true,
                (Some(Some(b'*')), _) => {
                    pattern = &pattern[1..];
                    retry = Some((text, pattern));
                    continue;
                }
                (Some(Some(b'[')), _) if pattern.get(1) == Some(&CLOSE) => {
                    pattern = &pattern[2..];
                    continue;
                }
                (Some(_), Some((&unit, rest))) => {
                    if let Some(after) = match_one(pattern, unit, compare) {
                        (text, pattern) = (rest, after);
                        continue;
                    }
                }
                (None, Some(_)) | (Some(_), None) => {}
            }
            let Some(([_, later @ ..], after_star)) = retry else { return false };
            (text, pattern) = (later, after_star);
            retry = Some((text, pattern));
        }
    }
}

const CLOSE: u16 = b']' as u16;
const DASH: u16 = b'-' as u16;
const NEGATION: u16 = b'!' as u16;

/// The rest of the pattern, if its first part stands for `unit`.
fn match_one(pattern: &[u16], unit: u16, compare: Compare) -> Option<&[u16]> {
    let (&first, rest) = pattern.split_first()?;
    match Char(first).ascii() {
        Some(b'?') => Some(rest),
        Some(b'#') => Char::is_digit(Char(unit)).then_some(rest),
        Some(b'[') => {
            let end = rest.iter().position(|&unit| unit == CLOSE).unwrap_or_else(|| invalid());
            let matches = match &rest[..end] {
                [NEGATION, list @ ..] if !list.is_empty() => !is_listed(list, unit, compare),
                list => is_listed(list, unit, compare),
            };
            matches.then_some(&rest[end + 1..])
        }
        _ => compare.matching().order(&[first], &[unit]).is_eq().then_some(rest),
    }
}

fn is_listed(mut list: &[u16], unit: u16, compare: Compare) -> bool {
    let in_order = |first: u16, second: u16| compare.matching().order(&[first], &[second]).is_le();
    let mut found = false;
    loop {
        let (low, high, rest) = match *list {
            [low, DASH, high, ref rest @ ..] => (low, high, rest),
            [only, ref rest @ ..] => (only, only, rest),
            [] => return found,
        };
        if !in_order(low, high) {
            invalid();
        }
        found |= in_order(low, unit) && in_order(unit, high);
        list = rest;
    }
}

fn invalid() -> ! {
    fault::argument("Argument 'Pattern' is not a valid value.")
}
