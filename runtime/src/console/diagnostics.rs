//! `Debug`, `Trace` and `Debugger`. As on .NET without a debugger, what is written goes nowhere.

use super::write_error;
use crate::prelude::*;

/// What a shell reports for a process that aborted.
const ABORTED: i32 = 134;

/// Ends the process without running any Finally block.
pub(super) fn terminate(reason: &Str) -> ! {
    write_error(text!["Process terminated.\n", reason, "\n"].units());
    crate::control::exit(ABORTED)
}

/// `Debug` and `Trace`, which differ only in the constant that keeps their calls.
pub struct Diagnostics;

impl Diagnostics {
    pub fn assert(condition: bool, message: &Str, detail_message: &Str) {
        if !condition {
            Diagnostics::fail(message, detail_message);
        }
    }

    pub fn fail(message: &Str, detail_message: &Str) {
        terminate(&text!["Assertion failed.\n", message, "\n", detail_message])
    }

    pub fn write(_value: &Object, _category: &Str) {}

    pub fn write_if(_condition: bool, _value: &Object, _category: &Str) {}

    /// A bad format throws, though nobody reads the result.
    pub fn write_format(format: &Str, args: &Array<Object>) {
        if !args.is_nothing() && args.length() > 0 {
            Str::format(format, args);
        }
    }

    /// `Indent`, `Unindent` and `Flush`.
    pub fn arrange() {}
}

pub struct Debugger;

impl Debugger {
    pub fn is_attached() -> bool {
        false
    }

    pub fn r#break() {}
}

enumeration! {
    pub struct TraceLevel(i32): "System.Diagnostics.TraceLevel" {
        OFF = 0 => "Off",
        ERROR = 1 => "Error",
        WARNING = 2 => "Warning",
        INFO = 3 => "Info",
        VERBOSE = 4 => "Verbose",
    }
}
