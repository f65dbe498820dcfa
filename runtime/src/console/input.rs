//! Standard input, decoded from UTF-8 a line at a time.

use std::collections::VecDeque;
use std::io::{self, BufRead};
use std::sync::{Mutex, PoisonError};

use crate::prelude::*;

const CARRIAGE_RETURN: u16 = b'\r' as u16;
const LINE_FEED: u16 = b'\n' as u16;

/// What is left of the last line that was read.
static UNREAD: Mutex<VecDeque<u16>> = Mutex::new(VecDeque::new());

/// Lends the unread units, of which there are none only at the end of the input.
fn with_unread<R>(action: impl FnOnce(&mut VecDeque<u16>) -> R) -> R {
    let mut unread = UNREAD.lock().unwrap_or_else(PoisonError::into_inner);
    if unread.is_empty() {
        super::flush();
        let mut line = Vec::new();
        // Input that cannot be read has ended.
        _ = io::stdin().lock().read_until(b'\n', &mut line);
        unread.extend(String::from_utf8_lossy(&line).encode_utf16());
    }
    action(&mut unread)
}

pub(crate) fn read_unit() -> Option<u16> {
    with_unread(VecDeque::pop_front)
}

/// Nothing at the end of the input.
pub(crate) fn read_line() -> Str {
    with_unread(|unread| {
        if unread.is_empty() {
            return Str::NOTHING;
        }
        let length =
            unread.iter().take_while(|&&unit| unit != CARRIAGE_RETURN && unit != LINE_FEED).count();
        let line = unread.drain(..length).collect();
        if unread.pop_front() == Some(CARRIAGE_RETURN) {
            unread.pop_front_if(|unit| *unit == LINE_FEED);
        }
        line
    })
}
