//! The console as readers and writers, which a program may replace with its own.

use std::sync::LazyLock;

use super::{Console, input, output};
use crate::io::reader::Source;
use crate::io::writer::Sink;
use crate::io::{Encoding, TextReader, TextWriter};
use crate::prelude::*;

/// Each is Nothing until it is replaced.
pub(super) static OWN_OUT: Var<Ref<TextWriter>> = Var::constant(Ref::NOTHING);
static OWN_ERROR: Var<Ref<TextWriter>> = Var::constant(Ref::NOTHING);
pub(super) static OWN_IN: Var<Ref<TextReader>> = Var::constant(Ref::NOTHING);

/// Only remembered: the console always speaks UTF-8.
static OUTPUT_ENCODING: Var<Ref<Encoding>> = Var::constant(Ref::NOTHING);
static INPUT_ENCODING: Var<Ref<Encoding>> = Var::constant(Ref::NOTHING);

struct StandardWriter(fn(&[u16]));

impl Sink for StandardWriter {
    fn write(&self, units: &[u16]) {
        self.0(units);
    }

    fn encoding(&self) -> Ref<Encoding> {
        Console::output_encoding()
    }

    fn flush(&self) {
        output::flush();
    }

    fn close(&self) -> bool {
        false
    }
}

struct StandardReader;

/// A unit at a time, so that `Console.Read` and `Console.In` can take turns.
impl Source for StandardReader {
    fn next_piece(&mut self) -> Vec<u16> {
        Vec::from_iter(input::read_unit())
    }
}

static OUT: LazyLock<Ref<TextWriter>> =
    LazyLock::new(|| Ref::new(TextWriter::over(StandardWriter(output::write_units))));
static ERROR: LazyLock<Ref<TextWriter>> =
    LazyLock::new(|| Ref::new(TextWriter::over(StandardWriter(output::write_error))));

fn chosen_or<T: Class>(chosen: &Var<Ref<T>>, usual: impl FnOnce() -> Ref<T>) -> Ref<T> {
    Some(chosen.get()).filter(|chosen| !chosen.is_nothing()).unwrap_or_else(usual)
}

impl Console {
    pub fn out() -> Ref<TextWriter> {
        chosen_or(&OWN_OUT, || OUT.clone())
    }

    pub fn error() -> Ref<TextWriter> {
        chosen_or(&OWN_ERROR, || ERROR.clone())
    }

    /// From now on the console reads through it, since it may have looked ahead.
    pub fn input() -> Ref<TextReader> {
        let reader = chosen_or(&OWN_IN, || Ref::new(TextReader::over(StandardReader)));
        OWN_IN.set(reader.clone());
        reader
    }

    pub fn set_out(writer: &Ref<TextWriter>) {
        OWN_OUT.set(fail::required(writer, "newOut").me());
    }

    pub fn set_error(writer: &Ref<TextWriter>) {
        OWN_ERROR.set(fail::required(writer, "newError").me());
    }

    pub fn set_in(reader: &Ref<TextReader>) {
        OWN_IN.set(fail::required(reader, "newIn").me());
    }

    pub fn output_encoding() -> Ref<Encoding> {
        chosen_or(&OUTPUT_ENCODING, Encoding::unmarked_utf8)
    }

    pub fn set_output_encoding(value: &Ref<Encoding>) {
        OUTPUT_ENCODING.set(fail::required(value, "value").me());
    }

    pub fn input_encoding() -> Ref<Encoding> {
        chosen_or(&INPUT_ENCODING, Encoding::unmarked_utf8)
    }

    pub fn set_input_encoding(value: &Ref<Encoding>) {
        INPUT_ENCODING.set(fail::required(value, "value").me());
    }
}
