//! Composite formats, such as `"{0,8:N2} {{braces}}"`.

use super::formattable::format_argument;
use super::units::{value_of_digits, with_utf8};
use super::{Provider, TextBuffer, Units, write_object};
use crate::ops::fault;
use crate::prelude::*;

const OPEN: u16 = b'{' as u16;
const CLOSE: u16 = b'}' as u16;

/// .NET stops reading an index or a width at this many digits.
const MOST_DIGITS: usize = 7;

pub trait ICustomFormatter {
    fn format(&self, format: &Str, arg: &Object, format_provider: &Provider) -> Str;
}

interface!(ICustomFormatter, "System.ICustomFormatter");

/// Writes `format` with its holes filled from `args`.
pub(crate) fn write_composite(
    out: &mut TextBuffer,
    provider: &Provider,
    format: &Str,
    args: &Array<Object>,
) {
    let units = fault::required(format, "format");
    let custom = custom_formatter(provider);
    let mut reader = Reader { length: units.len(), rest: units };
    while let Some(hole) = reader.copy_until_hole(out) {
        // A lone Nothing is passed as the array, but is meant as its one element.
        let argument = match args.is_nothing() {
            true => (hole.index == 0).then_some(Object::Nothing),
            false => (hole.index < args.length()).then(|| args.get(hole.index)),
        };
        let argument = argument.unwrap_or_else(|| no_such_argument());
        let start = out.len();
        with_utf8(hole.format, |format| {
            let text = Ref::target(&custom)
                .map(|custom| custom.format(&format_argument(format), &argument, provider));
            match text.filter(|text| !text.is_nothing()) {
                Some(text) => out.push_units(text.units()),
                None => write_object(out, &argument, format, provider),
            }
        });
        out.align(start, hole.width);
    }
}

fn custom_formatter(provider: &Provider) -> Ref<dyn ICustomFormatter> {
    if provider.is_nothing() {
        return Ref::NOTHING;
    }
    Ref::from_object(&provider.get_format(&Type::of::<Ref<dyn ICustomFormatter>>()))
}

#[cold]
fn no_such_argument() -> ! {
    fail::format(
        "Index (zero based) must be greater than or equal to zero \
         and less than the size of the argument list.",
    )
}

struct Placeholder<'a> {
    index: i32,
    width: i32,
    format: &'a [u16],
}

struct Reader<'a> {
    length: usize,
    rest: &'a [u16],
}

impl<'a> Reader<'a> {
    fn copy_until_hole(&mut self, out: &mut TextBuffer) -> Option<Placeholder<'a>> {
        loop {
            out.push_units(self.take_until_brace());
            let (&brace, rest) = self.rest.split_first()?;
            self.rest = rest;
            if self.peek() != brace {
                if brace == CLOSE {
                    self.fail("Unexpected closing brace without a corresponding opening brace.");
                }
                return Some(self.hole());
            }
            out.push(brace);
            self.rest = &self.rest[1..];
        }
    }

    fn hole(&mut self) -> Placeholder<'a> {
        let mut hole = Placeholder { index: self.number(), width: 0, format: &[] };
        if self.take(b',') {
            while self.take(b' ') {}
            hole.width = if self.take(b'-') { -self.number() } else { self.number() };
        }
        if self.take(b':') {
            hole.format = self.take_until_brace();
        }
        if !self.take(b'}') {
            self.ends_early();
        }
        hole
    }

    /// Reads a number and the spaces after it.
    fn number(&mut self) -> i32 {
        self.peek();
        let digits = self.rest.split_digits().0;
        if digits.is_empty() {
            self.fail("Expected an ASCII digit.");
        }
        let (digits, rest) = self.rest.split_at(digits.len().min(MOST_DIGITS));
        self.rest = rest;
        while self.take(b' ') {}
        value_of_digits(digits).unwrap_or_default() as i32
    }

    fn take_until_brace(&mut self) -> &'a [u16] {
        let count = self.rest.iter().take_while(|&&unit| unit != OPEN && unit != CLOSE).count();
        let (taken, rest) = self.rest.split_at(count);
        self.rest = rest;
        taken
    }

    fn take(&mut self, wanted: u8) -> bool {
        let found = self.peek() == wanted.into();
        self.rest = &self.rest[usize::from(found)..];
        found
    }

    fn peek(&self) -> u16 {
        self.rest.first().copied().unwrap_or_else(|| self.ends_early())
    }

    fn ends_early(&self) -> ! {
        self.fail("Format item ends prematurely.")
    }

    #[cold]
    fn fail(&self, reason: &str) -> ! {
        let offset = self.length - self.rest.len();
        fail::format(&format!(
            "Input string was not in a correct format. Failure to parse near offset {offset}. {reason}"
        ))
    }
}
