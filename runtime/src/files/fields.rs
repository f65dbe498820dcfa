//! `TextFieldParser`: delimited and fixed-width records.

use std::collections::VecDeque;

use super::{Stream, StreamReader};
use crate::io::{Encoding, TextReader};
use crate::prelude::*;
use crate::text::NEW_LINE;

enumeration! {
    pub struct FieldType(i32): "Microsoft.VisualBasic.FileIO.FieldType" {
        DELIMITED = 0 => "Delimited",
        FIXED_WIDTH = 1 => "FixedWidth",
    }
}

exception_class!(pub MalformedLineException: Exception,
    "Microsoft.VisualBasic.FileIO.MalformedLineException",
    "Exception of type 'Microsoft.VisualBasic.FileIO.MalformedLineException' was thrown.",
    0x8013_1500, { line_number: i64 });

impl MalformedLineException {
    pub fn line_number(&self) -> i64 {
        self.line_number.get()
    }
}

#[repr(C)]
#[derive(Default)]
pub struct TextFieldParser {
    base: Header,
    reader: Ref<TextReader>,
    /// Lines that were looked at, but not yet consumed.
    ahead: Guarded<VecDeque<String>>,
    consumed: Var<i64>,
    text_field_type: Var<FieldType>,
    delimiters: Var<Array<Str>>,
    field_widths: Var<Array<i32>>,
    comment_tokens: Var<Array<Str>>,
    has_fields_enclosed_in_quotes: Var<bool>,
    trim_white_space: Var<bool>,
    error_line: Var<Str>,
    error_line_number: Var<i64>,
}

class!(TextFieldParser: Header, "Microsoft.VisualBasic.FileIO.TextFieldParser",
    implements [dyn IDisposable]);

impl IDisposable for TextFieldParser {
    fn dispose(&self) {
        self.close();
    }
}

macro_rules! properties {
    ($($name:ident $(, $setter:ident)?: $type:ty $(= $parameter:ty)?;)*) => {$(
        pub fn $name(&self) -> $type {
            self.$name.get()
        }

        $(pub fn $setter(&self, value: $parameter) {
            self.$name.set(value.to_owned());
        })?
    )*};
}

impl TextFieldParser {
    pub fn new(path: &Str) -> Ref<Self> {
        Self::new_encoded(path, &Ref::NOTHING)
    }

    pub fn new_encoded(path: &Str, encoding: &Ref<Encoding>) -> Ref<Self> {
        Self::over_reader(&StreamReader::new_encoded(path, encoding).upcast())
    }

    pub fn over(stream: &Ref<Stream>) -> Ref<Self> {
        Self::over_encoded(stream, &Ref::NOTHING)
    }

    pub fn over_encoded(stream: &Ref<Stream>, encoding: &Ref<Encoding>) -> Ref<Self> {
        Self::over_reader(&StreamReader::over_encoded(stream, encoding).upcast())
    }

    pub fn over_reader(reader: &Ref<TextReader>) -> Ref<Self> {
        fail::required(reader, "reader");
        Ref::new(Self {
            reader: reader.clone(),
            comment_tokens: Var::new(Array::new(0)),
            has_fields_enclosed_in_quotes: Var::new(true),
            trim_white_space: Var::new(true),
            error_line: Var::new(Str::empty()),
            error_line_number: Var::new(-1),
            ..Self::default()
        })
    }

    properties! {
        text_field_type, set_text_field_type: FieldType = FieldType;
        delimiters, set_delimiters: Array<Str> = &Array<Str>;
        field_widths, set_field_widths: Array<i32> = &Array<i32>;
        comment_tokens, set_comment_tokens: Array<Str> = &Array<Str>;
        has_fields_enclosed_in_quotes, set_has_fields_enclosed_in_quotes: bool = bool;
        trim_white_space, set_trim_white_space: bool = bool;
        error_line: Str;
        error_line_number: i64;
    }

    pub fn end_of_data(&self) -> bool {
        self.next_record().is_none()
    }

    /// That of the next line, or -1 at the end.
    pub fn line_number(&self) -> i64 {
        if self.line_ahead(0).is_some() { self.consumed.get() + 1 } else { -1 }
    }

    pub fn read_line(&self) -> Str {
        self.line_ahead(0)
            .and_then(|_| self.consume(0))
            .map_or(Str::NOTHING, |it| it.as_str().into())
    }

    pub fn read_to_end(&self) -> Str {
        let ahead: String = self.ahead.lock().drain(..).map(|line| line + NEW_LINE).collect();
        Str::concat(&[&ahead.as_str().into(), &self.reader.read_to_end()])
    }

    pub fn peek_chars(&self, count: i32) -> Str {
        let line = self.next_record().and_then(|distance| self.line_ahead(distance));
        line.map_or(Str::NOTHING, |line| {
            String::from_iter(line.chars().take(count as usize)).as_str().into()
        })
    }

    pub fn read_fields(&self) -> Array<Str> {
        let Some(line) = self.take_record() else { return Array::NOTHING };
        let fields = match self.text_field_type() {
            FieldType::FIXED_WIDTH => self.fixed_fields(&line),
            _ => self.delimited_fields(line),
        };
        let trimmed =
            |field: String| if self.trim_white_space() { field.trim() } else { &field }.into();
        fields.into_iter().map(trimmed).collect()
    }

    pub fn close(&self) {
        self.reader.close();
    }

    pub fn dispose(&self) {
        self.close();
    }

    fn line_ahead(&self, distance: usize) -> Option<String> {
        let mut ahead = self.ahead.lock();
        while ahead.len() <= distance {
            ahead.push_back(
                Some(self.reader.read_line()).filter(|it| !it.is_nothing())?.to_string(),
            );
        }
        ahead.get(distance).cloned()
    }

    /// Consumes the lines up to that one, and gives it.
    fn consume(&self, distance: usize) -> Option<String> {
        self.consumed.set(self.consumed.get() + distance as i64 + 1);
        self.ahead.lock().drain(..=distance).next_back()
    }

    /// How far ahead the next line is that is neither blank nor a comment.
    fn next_record(&self) -> Option<usize> {
        let tokens = texts_of(&self.comment_tokens());
        let is_record =
            |line: &str| !line.is_empty() && !tokens.iter().any(|it| line.starts_with(it));
        (0..)
            .map_while(|distance| self.line_ahead(distance))
            .position(|line| is_record(line.trim()))
    }

    fn take_record(&self) -> Option<String> {
        self.consume(self.next_record()?)
    }

    /// A last width that is not positive takes the rest of the line.
    fn fixed_fields(&self, line: &str) -> Vec<String> {
        if self.field_widths().is_nothing() {
            fail::invalid_operation(
                "Unable to read fixed width fields because FieldWidths is Nothing or empty.",
            );
        }
        let mut characters = line.chars();
        let field = |width: i32| {
            let field = Vec::from_iter(characters.by_ref().take(if width > 0 {
                width as usize
            } else {
                usize::MAX
            }));
            if (field.len() as i32) < width {
                self.malformed(line, self.consumed.get(), "FieldWidths");
            }
            String::from_iter(field)
        };
        self.field_widths().iter().map(field).collect()
    }

    /// A quoted field may go on over further lines.
    fn delimited_fields(&self, mut record: String) -> Vec<String> {
        let (delimiters, number) = (texts_of(&self.delimiters()), self.consumed.get());
        if delimiters.is_empty() {
            throw(ArgumentException::new_with_message(s!(
                "Unable to read delimited fields because Delimiters is Nothing or empty."
            )));
        }
        let splitter = Splitter { delimiters, has_quotes: self.has_fields_enclosed_in_quotes() };
        loop {
            match splitter.split(&record) {
                Ok(fields) => return fields,
                Err(Fault::Unclosed) if let Some(line) = self.take_record() => {
                    record.extend([NEW_LINE, &line])
                }
                Err(_) => self.malformed(&record, number, "Delimiters"),
            }
        }
    }

    fn malformed(&self, line: &str, number: i64, setting: &str) -> ! {
        self.error_line.set(line.into());
        self.error_line_number.set(number);
        let message = format!("Line {number} cannot be parsed using the current {setting}.");
        let exception = MalformedLineException::new_with_message(&message.as_str().into());
        exception.line_number.set(number);
        throw(exception)
    }
}

fn texts_of(array: &Array<Str>) -> Vec<String> {
    let texts = if array.is_nothing() { Vec::new() } else { array.to_vec() };
    texts.iter().map(Str::to_string).filter(|text| !text.is_empty()).collect()
}

struct Splitter {
    delimiters: Vec<String>,
    has_quotes: bool,
}

enum Fault {
    Unclosed,
    TextAfterQuote,
}

impl Splitter {
    fn split(&self, record: &str) -> Result<Vec<String>, Fault> {
        let (mut fields, mut rest) = (Vec::new(), Some(record));
        while let Some(text) = rest {
            let (plain, after) = self.cut(text);
            let is_quoted = self.has_quotes && plain.trim_start().starts_with('"');
            if !is_quoted {
                fields.push(plain.to_owned());
                rest = after;
                continue;
            }
            let (field, after_quote) = unquote(&text.trim_start()[1..])?;
            let (padding, after) = self.cut(after_quote);
            if !padding.trim().is_empty() {
                return Err(Fault::TextAfterQuote);
            }
            fields.push(field);
            rest = after;
        }
        Ok(fields)
    }

    /// What comes before the first delimiter, and after it if there is one.
    fn cut<'a>(&self, text: &'a str) -> (&'a str, Option<&'a str>) {
        let cuts = self.delimiters.iter().filter_map(|delimiter| text.split_once(delimiter));
        cuts.min_by_key(|(before, _)| before.len())
            .map_or((text, None), |(before, after)| (before, Some(after)))
    }
}

/// From after the opening quote: the field, and what follows the closing one.
fn unquote(mut text: &str) -> Result<(String, &str), Fault> {
    let mut field = String::new();
    loop {
        let (piece, after) = text.split_once('"').ok_or(Fault::Unclosed)?;
        field += piece;
        let Some(rest) = after.strip_prefix('"') else { return Ok((field, after)) };
        field.push('"');
        text = rest;
    }
}
