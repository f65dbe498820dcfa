//! Writes and reads durations.

use super::TimeSpan;
use super::calendar::*;
use super::format::{write_fraction, write_trimmed_fraction};
use super::parse::Scanner;
use super::pattern::{Token, Tokens};
use crate::numbers::parse::Failure;
use crate::ops::fault;
use crate::prelude::*;
use crate::text::{Formattable, NumberFormat, Provider, TextBuffer, Units};

/// The letter of each whole unit, its ticks, and how many of it make the next larger one.
const UNITS: [(char, i64, i32); 4] = [
    ('d', TICKS_PER_DAY, i32::MAX),
    ('h', TICKS_PER_HOUR, 24),
    ('m', TICKS_PER_MINUTE, 60),
    ('s', TICKS_PER_SECOND, 60),
];

fn unit_index(letter: char) -> usize {
    UNITS.iter().position(|unit| unit.0 == letter).unwrap_or_else(|| fault::bad_format())
}

impl Formattable for TimeSpan {
    fn write(&self, out: &mut TextBuffer, format: &str, provider: &Provider) {
        let has_days = self.days() != 0;
        let (whole, fraction) = match format {
            "" | "c" | "t" | "T" => {
                (if has_days { r"d\.hh\:mm\:ss" } else { r"hh\:mm\:ss" }, "fffffff")
            }
            "g" => (if has_days { r"d\:h\:mm\:ss" } else { r"h\:mm\:ss" }, "FFFFFFF"),
            "G" => (r"d\:hh\:mm\:ss", "fffffff"),
            _ if format.len() == 1 => fault::bad_format(),
            _ => return self.write_custom(out, format),
        };
        if self.ticks() < 0 {
            out.push_char('-');
        }
        self.write_custom(out, whole);
        if format == "G" || self.ticks() % TICKS_PER_SECOND != 0 {
            let is_local = format.eq_ignore_ascii_case("g");
            out.push_str(if is_local {
                NumberFormat::of(provider).number.decimal_separator
            } else {
                "."
            });
            self.write_custom(out, fraction);
        }
    }
}

impl TimeSpan {
    /// A custom format never shows the sign.
    fn write_custom(self, out: &mut TextBuffer, format: &str) {
        let ticks = self.ticks().unsigned_abs();
        for token in Tokens::of(format) {
            match token {
                Token::Literal(text) => out.push_str(text),
                Token::Run('f', count) => write_fraction(out, ticks, count),
                Token::Run('F', count) => write_trimmed_fraction(out, ticks, count),
                Token::Run(letter @ 'd', count @ ..=8) | Token::Run(letter, count @ ..=2) => {
                    let (_, unit, limit) = UNITS[unit_index(letter)];
                    out.push_number(ticks / unit as u64 % limit as u64, count);
                }
                Token::Run(..) => fault::bad_format(),
            }
        }
    }

    pub fn parse(s: &Str) -> TimeSpan {
        TimeSpan::parse_with_provider(s, &Provider::NOTHING)
    }

    pub fn parse_with_provider(input: &Str, provider: &Provider) -> TimeSpan {
        or_throw(read_any(fault::required(input, "input"), provider), input)
    }

    pub fn try_parse(s: &Str, result: &Var<TimeSpan>) -> bool {
        TimeSpan::try_parse_with_provider(s, &Provider::NOTHING, result)
    }

    pub fn try_parse_with_provider(
        input: &Str,
        provider: &Provider,
        result: &Var<TimeSpan>,
    ) -> bool {
        deliver(read_any(input.units(), provider).ok(), result)
    }

    pub fn parse_exact(input: &Str, format: &Str, provider: &Provider) -> TimeSpan {
        or_throw(read_exact(fault::required(input, "input"), &format.to_string(), provider), input)
    }

    pub fn try_parse_exact(
        input: &Str,
        format: &Str,
        provider: &Provider,
        result: &Var<TimeSpan>,
    ) -> bool {
        deliver(read_exact(input.units(), &format.to_string(), provider).ok(), result)
    }
}

fn or_throw(outcome: Result<TimeSpan, Failure>, text: &Str) -> TimeSpan {
    outcome.unwrap_or_else(|failure| match failure {
        Failure::Format => {
            fail::format(&format!("String '{text}' was not recognized as a valid TimeSpan."))
        }
        Failure::Overflow => fail::overflow_with(&format!(
            "The TimeSpan string '{text}' could not be parsed because at least one of the \
             numeric components is out of range or contains too many digits."
        )),
    })
}

/// `counts` are of the [`UNITS`].
fn assemble(counts: [i32; 4], fraction: i64, sign: i128) -> Result<TimeSpan, Failure> {
    let mut ticks = i128::from(fraction);
    for (count, (_, unit, limit)) in counts.into_iter().zip(UNITS) {
        if count >= limit {
            return Err(Failure::Overflow);
        }
        ticks += i128::from(count) * i128::from(unit);
    }
    (ticks * sign).try_into().map(TimeSpan::from_ticks).map_err(|_| Failure::Overflow)
}

/// In the culture's form, or else in the invariant one, where no colon follows the days.
fn read_any(text: &[u16], provider: &Provider) -> Result<TimeSpan, Failure> {
    let point = NumberFormat::of(provider).number.decimal_separator;
    read_standard(text, point)
        .or_else(|failure| read_exact(text, "c", provider).map_err(|_| failure))
}

/// `[-]d` or `[-][d.]h:m[:s[.f]]`, where a colon may also follow the days.
fn read_standard(text: &[u16], point: &str) -> Result<TimeSpan, Failure> {
    let mut scanner = Scanner { rest: text.trimmed() };
    let sign = if scanner.take("-") { -1 } else { 1 };
    let mut numbers = vec![scanner.number(1, 9).ok_or(Failure::Format)?];
    let has_days = scanner.take(".");
    while has_days && numbers.len() == 1 || scanner.take(":") {
        numbers.push(scanner.number(1, 9).ok_or(Failure::Format)?);
    }
    let has_fraction = numbers.len() > 2 && scanner.take(point);
    let fraction = if has_fraction { scanner.fraction(1, 7).ok_or(Failure::Format)? } else { 0 };
    let counts = match (has_days, &numbers[..]) {
        _ if !scanner.rest.split_digits().0.is_empty() => return Err(Failure::Overflow),
        _ if !scanner.rest.is_empty() => return Err(Failure::Format),
        (false, &[days]) => [days, 0, 0, 0],
        (false, &[hours, minutes]) => [0, hours, minutes, 0],
        (false, &[hours, minutes, seconds]) if hours < 24 || has_fraction => {
            [0, hours, minutes, seconds]
        }
        (_, &[days, hours, minutes]) if !has_fraction => [days, hours, minutes, 0],
        (_, &[days, hours, minutes, seconds]) => [days, hours, minutes, seconds],
        _ => return Err(Failure::Format),
    };
    assemble(counts, fraction, sign)
}

fn read_exact(text: &[u16], format: &str, provider: &Provider) -> Result<TimeSpan, Failure> {
    let point = NumberFormat::of(provider).number.decimal_separator;
    let count = |separator: u8| text.iter().filter(|&&unit| unit == separator.into()).count();
    match format {
        "c" | "t" | "T" if count(b':') == 3 => return Err(Failure::Format),
        "G" if count(b':') != 3 || point.bytes().map(count).sum::<usize>() != 1 => {
            return Err(Failure::Format);
        }
        "c" | "t" | "T" => return read_standard(text, "."),
        "g" | "G" => return read_standard(text, point),
        _ => {}
    }
    let mut scanner = Scanner { rest: text };
    let (mut counts, mut fraction) = ([0; 4], 0);
    for token in Tokens::of(format) {
        let read = match token {
            Token::Literal(text) => (text.is_empty() || scanner.take(text)).then_some(()),
            Token::Run('f', count) => scanner.fraction(count, count).map(|ticks| fraction = ticks),
            Token::Run('F', count) => scanner.fraction(0, count).map(|ticks| fraction = ticks),
            Token::Run('d', count) => scanner.number(count, 8).map(|days| counts[0] = days),
            Token::Run(letter @ ('h' | 'm' | 's'), count) => {
                scanner.number(count, 2).map(|number| counts[unit_index(letter)] = number)
            }
            Token::Run(..) => None,
        };
        read.ok_or(Failure::Format)?;
    }
    if scanner.rest.is_empty() { assemble(counts, fraction, 1) } else { Err(Failure::Format) }
}
