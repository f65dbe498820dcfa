//! `TextWriter`, which does all the formatting for its derived classes, and `StringWriter`.

use std::sync::atomic::{AtomicBool, Ordering};

use super::{Encoding, disposed, elements};
use crate::core::inherit_identity;
use crate::prelude::*;
use crate::text::{CultureInfo, NEW_LINE, StringBuilder};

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
    /// `None` in the program's own writers, which override some of the `Write`s instead.
    sink: Option<Box<dyn Sink>>,
    new_line: Var<Str>,
    provider: Var<Ref<dyn IFormatProvider>>,
    is_closed: AtomicBool,
}

class!(TextWriter: Header, "System.IO.TextWriter", overrides [dyn TextWriterVirtuals],
    implements [dyn IDisposable]);

impl Default for TextWriter {
    fn default() -> Self {
        TextWriter {
            base: Header::default(),
            sink: None,
            new_line: Var::new(NEW_LINE.into()),
            provider: Var::default(),
            is_closed: AtomicBool::new(false),
        }
    }
}

pub trait TextWriterVirtuals {
    fn encoding_impl(&self) -> Ref<Encoding>;
    fn write_impl(&self, value: &Str);
    fn write_char_impl(&self, value: Char);
    fn write_range_impl(&self, buffer: &Array<Char>, index: i32, count: i32);
    fn write_line_impl(&self, value: &Str);
    fn write_line_0_impl(&self);
    fn flush_impl(&self);
    fn close_impl(&self);
    fn release_impl(&self, disposing: bool);
}

virtuals!(TextWriterVirtuals: TextWriter);

/// Without a sink each member calls a simpler one, down to the `Write` of a Char, as on .NET.
impl TextWriterVirtuals for TextWriter {
    fn encoding_impl(&self) -> Ref<Encoding> {
        self.sink.as_ref().map(|sink| sink.encoding()).unwrap_or_default()
    }

    fn write_impl(&self, value: &Str) {
        match self.open_sink() {
            Some(sink) => sink.write(value.units()),
            None if value.is_nothing() => {}
            None => self.write_char_array(&value.to_chars()),
        }
    }

    fn write_char_impl(&self, value: Char) {
        if let Some(sink) = self.open_sink() {
            sink.write(&[value.0]);
        }
    }

    fn write_range_impl(&self, buffer: &Array<Char>, index: i32, count: i32) {
        let characters = elements(buffer, index, count);
        match self.open_sink() {
            Some(sink) => sink.write(Str::from_chars(&characters.into()).units()),
            None => characters.into_iter().for_each(|character| self.write_char(character)),
        }
    }

    fn write_line_impl(&self, value: &Str) {
        // One write, so that lines from several threads stay whole.
        if let Some(sink) = self.open_sink() {
            return sink.write(&[value.units(), self.new_line.get().units()].concat());
        }
        if !value.is_nothing() {
            self.write(value);
        }
        self.write(&self.new_line.get());
    }

    fn write_line_0_impl(&self) {
        self.write_char_array(&self.new_line.get().to_chars());
    }

    fn flush_impl(&self) {
        if let Some(sink) = self.open_sink() {
            sink.flush();
        }
    }

    fn close_impl(&self) {
        self.release(true);
    }

    fn release_impl(&self, _disposing: bool) {
        if let Some(sink) = self.sink.as_ref().filter(|_| !self.is_closed.load(Ordering::Relaxed)) {
            self.is_closed.store(sink.close(), Ordering::Relaxed);
        }
    }
}

impl IDisposable for TextWriter {
    fn dispose(&self) {
        self.release(true);
    }
}

/// Declares `Write` and `WriteLine` for each type of value.
macro_rules! writes {
    ($($write:ident, $write_line:ident: $type:ty;)*) => {$(
        pub fn $write(&self, value: $type) {
            self.write(&self.text_of(value));
        }

        pub fn $write_line(&self, value: $type) {
            self.write_then_end_line(&self.text_of(value));
        }
    )*};
}

impl TextWriter {
    pub(crate) fn over(sink: impl Sink + 'static) -> TextWriter {
        TextWriter { sink: Some(Box::new(sink)), ..TextWriter::default() }
    }

    pub fn init(&self) {}

    pub fn init_with_format_provider(&self, provider: &Ref<dyn IFormatProvider>) {
        self.provider.set(provider.clone());
    }

    pub fn null() -> Ref<TextWriter> {
        Ref::new(TextWriter::over(Discard))
    }

    fn virtuals(&self) -> &dyn TextWriterVirtuals {
        self.dispatch::<dyn TextWriterVirtuals>()
    }

    pub fn write(&self, value: &Str) {
        self.virtuals().write_impl(value);
    }

    pub fn write_char(&self, value: Char) {
        self.virtuals().write_char_impl(value);
    }

    pub fn write_range(&self, buffer: &Array<Char>, index: i32, count: i32) {
        self.virtuals().write_range_impl(buffer, index, count);
    }

    pub fn write_char_array(&self, buffer: &Array<Char>) {
        if !buffer.is_nothing() {
            self.write_range(buffer, 0, buffer.length());
        }
    }

    pub fn write_object(&self, value: &Object) {
        if !value.is_nothing() {
            self.write(&self.text_of(value.clone()));
        }
    }

    pub fn write_format(&self, format: &Str, arguments: &Array<Object>) {
        self.write(&self.format(format, arguments));
    }

    pub fn write_format_1(&self, format: &Str, argument: &Object) {
        self.write_format(format, &[argument.clone()].into());
    }

    pub fn write_line(&self, value: &Str) {
        self.virtuals().write_line_impl(value);
    }

    pub fn write_line_0(&self) {
        self.virtuals().write_line_0_impl();
    }

    pub fn write_line_char(&self, value: Char) {
        self.write_char(value);
        self.write_line_0();
    }

    pub fn write_line_range(&self, buffer: &Array<Char>, index: i32, count: i32) {
        self.write_range(buffer, index, count);
        self.write_line_0();
    }

    pub fn write_line_char_array(&self, buffer: &Array<Char>) {
        self.write_char_array(buffer);
        self.write_line_0();
    }

    pub fn write_line_object(&self, value: &Object) {
        if value.is_nothing() {
            self.write_line_0()
        } else {
            self.write_line(&self.text_of(value.clone()))
        }
    }

    pub fn write_line_format(&self, format: &Str, arguments: &Array<Object>) {
        self.write_line(&self.format(format, arguments));
    }

    pub fn write_line_format_1(&self, format: &Str, argument: &Object) {
        self.write_line_format(format, &[argument.clone()].into());
    }

    writes! {
        write_bool, write_line_bool: bool;
        write_i32, write_line_i32: i32;
        write_u32, write_line_u32: u32;
        write_i64, write_line_i64: i64;
        write_u64, write_line_u64: u64;
        write_f32, write_line_f32: f32;
        write_f64, write_line_f64: f64;
        write_decimal, write_line_decimal: Decimal;
    }

    /// The program's own `WriteLine` of a String does not see other values.
    fn write_then_end_line(&self, text: &Str) {
        if self.sink.is_some() {
            return self.write_line(text);
        }
        self.write(text);
        self.write_line_0();
    }

    pub fn format_provider(&self) -> Ref<dyn IFormatProvider> {
        let provider = self.provider.get();
        if provider.is_nothing() { CultureInfo::current_culture().cast() } else { provider }
    }

    pub fn new_line(&self) -> Str {
        self.new_line.get()
    }

    pub fn set_new_line(&self, value: &Str) {
        self.new_line.set(if value.is_nothing() { NEW_LINE.into() } else { value.clone() });
    }

    pub fn encoding(&self) -> Ref<Encoding> {
        self.virtuals().encoding_impl()
    }

    pub fn flush(&self) {
        self.virtuals().flush_impl();
    }

    pub fn close(&self) {
        self.virtuals().close_impl();
    }

    pub fn dispose(&self) {
        self.release(true);
    }

    /// `Dispose(Boolean)`.
    pub fn release(&self, disposing: bool) {
        self.virtuals().release_impl(disposing);
    }

    fn open_sink(&self) -> Option<&dyn Sink> {
        if self.is_closed.load(Ordering::Relaxed) {
            disposed(self, "Cannot write to a closed TextWriter.");
        }
        self.sink.as_deref()
    }

    fn text_of(&self, value: impl Value) -> Str {
        self.format(s!("{0}"), &[value.to_object()].into())
    }

    fn format(&self, format: &Str, arguments: &Array<Object>) -> Str {
        Str::format_with_provider(&self.provider.get(), format, arguments)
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
        let base = TextWriter {
            provider: Var::new(provider.clone()),
            ..TextWriter::over(builder.clone())
        };
        Ref::new(StringWriter { base, builder: builder.clone() })
    }

    pub fn get_string_builder(&self) -> Ref<StringBuilder> {
        self.builder.clone()
    }
}
