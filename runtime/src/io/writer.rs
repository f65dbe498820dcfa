//! `TextWriter`, which does all the formatting for its derived classes, and `StringWriter`.

use std::sync::atomic::{AtomicBool, Ordering};

use super::{Encoding, disposed, elements};
use crate::core::inherit_identity;
use crate::prelude::*;
use crate::text::{NEW_LINE, StringBuilder};

/// Where a writer's text goes. It keeps its own state sound under threads.
pub(crate) trait Sink: Send + Sync {
    fn write(&self, units: &[u16]);
    fn encoding(&self) -> Ref<Encoding>;

    fn flush(&self) {}

    /// Whether writing is now an error; the console's writers stay open.
    fn close(&self) -> bool {
        true
    }
}

#[repr(C)]
pub struct TextWriter {
    base: Header,
    sink: Box<dyn Sink>,
    new_line: Var<Str>,
    provider: Ref<dyn IFormatProvider>,
    is_closed: AtomicBool,
}

class!(TextWriter: Header, "System.IO.TextWriter", implements [dyn IDisposable]);

impl IDisposable for TextWriter {
    fn dispose(&self) {
        self.close();
    }
}

/// Declares `Write` and `WriteLine` for each list of parameters, from the text that it gives.
macro_rules! writes {
    ($this:ident; $($write:ident, $write_line:ident($($name:ident: $type:ty),*) => $text:expr;)*) => {$(
        pub fn $write(&$this, $($name: $type),*) {
            $this.write(&$text);
        }

        pub fn $write_line(&$this, $($name: $type),*) {
            $this.write_line(&$text);
        }
    )*};
}

impl TextWriter {
    pub(crate) fn over(sink: impl Sink + 'static) -> TextWriter {
        TextWriter {
            base: Header::default(),
            sink: Box::new(sink),
            new_line: Var::new(NEW_LINE.into()),
            provider: Ref::NOTHING,
            is_closed: AtomicBool::new(false),
        }
    }

    pub fn null() -> Ref<TextWriter> {
        Ref::new(TextWriter::over(Discard))
    }

    pub fn write(&self, text: &Str) {
        self.write_units(text.units());
    }

    /// One write, so that lines from several threads stay whole.
    pub fn write_line(&self, text: &Str) {
        self.write_units(&[text.units(), self.new_line.get().units()].concat());
    }

    pub fn write_line_0(&self) {
        self.write(&self.new_line.get());
    }

    writes! { self;
        write_bool, write_line_bool(value: bool) => value.to_str();
        write_char, write_line_char(value: Char) => value.to_str();
        write_i32, write_line_i32(value: i32) => self.text_of(value);
        write_u32, write_line_u32(value: u32) => self.text_of(value);
        write_i64, write_line_i64(value: i64) => self.text_of(value);
        write_u64, write_line_u64(value: u64) => self.text_of(value);
        write_f32, write_line_f32(value: f32) => self.text_of(value);
        write_f64, write_line_f64(value: f64) => self.text_of(value);
        write_decimal, write_line_decimal(value: Decimal) => self.text_of(value);
        write_object, write_line_object(value: &Object) => self.text_of(value.clone());
        write_char_array, write_line_char_array(buffer: &Array<Char>) => Str::from_chars(buffer);
        write_range, write_line_range(buffer: &Array<Char>, index: i32, count: i32) =>
            Str::from_chars(&elements(buffer, index, count).into());
        write_format, write_line_format(format: &Str, arguments: &Array<Object>) =>
            self.format(format, arguments);
        write_format_1, write_line_format_1(format: &Str, argument: &Object) =>
            self.format(format, &[argument.clone()].into());
    }

    pub fn new_line(&self) -> Str {
        self.new_line.get()
    }

    pub fn set_new_line(&self, value: &Str) {
        self.new_line.set(if value.is_nothing() { NEW_LINE.into() } else { value.clone() });
    }

    pub fn encoding(&self) -> Ref<Encoding> {
        self.sink.encoding()
    }

    pub fn flush(&self) {
        self.open_sink().flush();
    }

    pub fn close(&self) {
        if !self.is_closed.load(Ordering::Relaxed) {
            self.is_closed.store(self.sink.close(), Ordering::Relaxed);
        }
    }

    pub fn dispose(&self) {
        self.close();
    }

    pub(crate) fn write_units(&self, units: &[u16]) {
        self.open_sink().write(units);
    }

    fn open_sink(&self) -> &dyn Sink {
        if self.is_closed.load(Ordering::Relaxed) {
            disposed(self, "Cannot write to a closed TextWriter.");
        }
        &*self.sink
    }

    fn text_of(&self, value: impl Value) -> Str {
        self.format(s!("{0}"), &[value.to_object()].into())
    }

    fn format(&self, format: &Str, arguments: &Array<Object>) -> Str {
        Str::format_with_provider(&self.provider, format, arguments)
    }
}

struct Discard;

impl Sink for Discard {
    fn write(&self, _: &[u16]) {}

    fn encoding(&self) -> Ref<Encoding> {
        Encoding::unicode()
    }

    fn close(&self) -> bool {
        false
    }
}

impl Sink for Ref<StringBuilder> {
    fn write(&self, units: &[u16]) {
        self.append(&Str::from_utf16(units));
    }

    fn encoding(&self) -> Ref<Encoding> {
        super::UnicodeEncoding::new_ordered(false, false).upcast()
    }
}

#[repr(C)]
pub struct StringWriter {
    base: TextWriter,
    builder: Ref<StringBuilder>,
}

class!(StringWriter: TextWriter, "System.IO.StringWriter", overrides [dyn ObjectVirtuals],
    new StringWriter::new);

impl ObjectVirtuals for StringWriter {
    fn to_str_impl(&self) -> Str {
        self.builder.to_str()
    }

    inherit_identity!();
}

impl StringWriter {
    pub fn new() -> Ref<Self> {
        Self::new_in_culture(&Ref::NOTHING)
    }

    pub fn new_in_culture(provider: &Ref<dyn IFormatProvider>) -> Ref<Self> {
        Self::new_onto_in_culture(&StringBuilder::new(), provider)
    }

    pub fn new_onto(builder: &Ref<StringBuilder>) -> Ref<Self> {
        Self::new_onto_in_culture(builder, &Ref::NOTHING)
    }

    pub fn new_onto_in_culture(
        builder: &Ref<StringBuilder>,
        provider: &Ref<dyn IFormatProvider>,
    ) -> Ref<Self> {
        fail::required(builder, "sb");
        let base = TextWriter { provider: provider.clone(), ..TextWriter::over(builder.clone()) };
        Ref::new(StringWriter { base, builder: builder.clone() })
    }

    pub fn get_string_builder(&self) -> Ref<StringBuilder> {
        self.builder.clone()
    }
}
