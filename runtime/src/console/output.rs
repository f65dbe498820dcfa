//! Standard output.
//!
//! A translated program buffers it unless it is a terminal, and flushes before it reads, reports
//! an error or ends. Code that Rust calls writes as `print!` does, so that the two keep their order.

use std::io::{self, IsTerminal, Write};

use crate::prelude::*;
use crate::text::units::decoded;

const CAPACITY: usize = 1 << 14;

static OUTPUT: Guarded<Output> =
    Guarded::new(Output { pending: Vec::new(), high_surrogate: None, mode: Mode::Embedded });

#[derive(Clone, Copy, PartialEq)]
enum Mode {
    Embedded,
    Interactive,
    Buffered,
}

struct Output {
    pending: Vec<u8>,
    /// The first half of a character whose second is still to be written.
    high_surrogate: Option<u16>,
    mode: Mode,
}

/// Takes standard output over, for a process that will call [`flush`] before it ends.
pub(crate) fn take_over() {
    OUTPUT.lock().mode =
        if io::stdout().is_terminal() { Mode::Interactive } else { Mode::Buffered };
}

pub(crate) fn flush() {
    OUTPUT.lock().flush();
}

pub(crate) fn write_units(units: &[u16]) {
    let mut output = OUTPUT.lock();
    output.encode(units);
    if output.mode != Mode::Buffered || output.pending.len() >= CAPACITY {
        output.flush();
    }
}

/// Writes to standard error, after all that has been written to standard output.
pub(crate) fn write_error(units: &[u16]) {
    flush();
    _ = io::stderr().write_all(String::from_utf16_lossy(units).as_bytes());
}

impl Output {
    fn encode(&mut self, units: &[u16]) {
        if self.high_surrogate.is_none() && units.iter().fold(0, |all, unit| all | unit) < 0x80 {
            return self.pending.extend(units.iter().map(|&unit| unit as u8));
        }
        let mut whole: Vec<u16> = self.high_surrogate.iter().chain(units).copied().collect();
        self.high_surrogate = whole.pop_if(|unit| Char::is_high_surrogate(Char(*unit)));
        self.pending.extend(decoded(&whole).collect::<String>().bytes());
    }

    /// As on .NET, a closed pipe is no error.
    fn flush(&mut self) {
        if self.pending.is_empty() {
            return;
        }
        if self.mode == Mode::Embedded {
            print!("{}", String::from_utf8_lossy(&self.pending));
        } else {
            _ = io::stdout().write_all(&self.pending);
        }
        _ = io::stdout().flush();
        self.pending.clear();
    }
}
