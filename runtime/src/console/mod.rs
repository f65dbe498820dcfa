//! `System.Console`.

mod application;
mod diagnostics;
mod environment;
mod folders;
mod input;
mod keys;
mod output;
mod streams;
mod terminal;

use std::io::{self, IsTerminal};

pub use application::{AppContext, AppDomain};
pub use diagnostics::{Debugger, Diagnostics, TraceLevel};
pub use environment::Environment;
pub use folders::SpecialFolder;
pub(crate) use input::{read_line, read_unit};
pub use keys::{ConsoleKey, ConsoleKeyInfo, ConsoleModifiers};
pub(crate) use output::{flush, take_over, write_error, write_units};
pub use terminal::ConsoleColor;

use crate::prelude::*;
use crate::text::{NEW_LINE, Printable, Provider, TextBuffer, write_composite};

pub struct Console;

impl Console {
    /// Every overload of `Write` and `WriteLine` ends here.
    fn emit(write: &dyn Fn(&mut TextBuffer), ending: &str) {
        match streams::OWN_OUT.get() {
            writer if writer.is_nothing() => TextBuffer::with_scratch(|out| {
                write(out);
                out.push_str(ending);
                write_units(&out.units);
            }),
            writer if ending.is_empty() => writer.write(&TextBuffer::build(write)),
            writer => writer.write_line(&TextBuffer::build(write)),
        }
    }

    pub fn write(value: impl Printable) {
        Console::emit(&|out| value.print(out), "");
    }

    pub fn write_line(value: impl Printable) {
        Console::emit(&|out| value.print(out), NEW_LINE);
    }

    pub fn write_blank_line() {
        match streams::OWN_OUT.get() {
            writer if writer.is_nothing() => Console::emit(&|_| {}, NEW_LINE),
            writer => writer.write_line_0(),
        }
    }

    pub fn write_format(format: &Str, arg: &Array<Object>) {
        Console::emit(&|out| write_composite(out, &Provider::NOTHING, format, arg), "");
    }

    pub fn write_line_format(format: &Str, arg: &Array<Object>) {
        Console::emit(&|out| write_composite(out, &Provider::NOTHING, format, arg), NEW_LINE);
    }

    pub fn write_range(buffer: &Array<Char>, index: i32, count: i32) {
        Console::write(&Str::from_char_range(buffer, index, count));
    }

    pub fn write_line_range(buffer: &Array<Char>, index: i32, count: i32) {
        Console::write_line(&Str::from_char_range(buffer, index, count));
    }

    pub fn read() -> i32 {
        let reader = streams::OWN_IN.get();
        if reader.is_nothing() { read_unit().map_or(-1, i32::from) } else { reader.read() }
    }

    pub fn read_line() -> Str {
        let reader = streams::OWN_IN.get();
        if reader.is_nothing() { read_line() } else { reader.read_line() }
    }

    pub fn is_input_redirected() -> bool {
        !io::stdin().is_terminal()
    }

    pub fn is_output_redirected() -> bool {
        !io::stdout().is_terminal()
    }

    pub fn is_error_redirected() -> bool {
        !io::stderr().is_terminal()
    }
}
