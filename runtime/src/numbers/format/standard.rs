//! The standard numeric formats: a letter and perhaps a precision, such as `N2`.

use crate::fail;
use crate::numbers::Digits;
use crate::text::{NumberFormat, Punctuation, TextBuffer};

// The layouts that a culture picks by number: `#` is the number, `$` the symbol and `-` the sign.
const NUMBER_NEGATIVE: [&str; 5] = ["(#)", "-#", "- #", "#-", "# -"];
const CURRENCY_POSITIVE: [&str; 4] = ["$#", "#$", "$ #", "# $"];
const CURRENCY_NEGATIVE: [&str; 17] = [
    "($#)", "-$#", "$-#", "$#-", "(#$)", "-#$", "#-$", "#$-", "-# $", "-$ #", "# $-", "$ #-",
    "$ -#", "#- $", "($ #)", "(# $)", "$- #",
];
const PERCENT_POSITIVE: [&str; 4] = ["# $", "#$", "$#", "$ #"];
const PERCENT_NEGATIVE: [&str; 12] =
    ["-# $", "-#$", "-$#", "$-#", "$#-", "#-$", "#$-", "-$ #", "# $-", "$ #-", "$ -#", "#- $"];

#[derive(Clone, Copy)]
pub(crate) struct Specifier {
    pub letter: u8,
    pub precision: Option<usize>,
}

impl Specifier {
    /// `None` for a custom format. No format at all means `G`.
    pub fn parse(format: &str) -> Option<Specifier> {
        match *format.as_bytes() {
            [] => Some(Specifier { letter: b'G', precision: None }),
            [letter] if letter.is_ascii_alphabetic() => Some(Specifier { letter, precision: None }),
            [letter, ref digits @ ..]
                if letter.is_ascii_alphabetic() && digits.iter().all(u8::is_ascii_digit) =>
            {
                let precision = format[1..].parse().ok().filter(|&count| count < 1_000_000_000);
                Some(Specifier { letter, precision: precision.or_else(|| invalid()) })
            }
            _ => None,
        }
    }

    /// The precision, or the default for the letter; 0 where the default is every digit.
    pub fn precision_in(self, symbols: &NumberFormat) -> usize {
        self.precision.unwrap_or(match self.letter.to_ascii_uppercase() {
            b'C' => symbols.currency.decimal_digits,
            b'P' => symbols.percent.decimal_digits,
            b'F' | b'N' => symbols.number.decimal_digits,
            b'E' => 6,
            _ => 0,
        })
    }
}

fn invalid() -> ! {
    fail::format("Format specifier was invalid.")
}

pub(super) fn write(
    out: &mut TextBuffer,
    number: Digits,
    specifier: Specifier,
    symbols: &NumberFormat,
) {
    let precision = specifier.precision_in(symbols) as i32;
    let marker = if specifier.letter.is_ascii_uppercase() { 'E' } else { 'e' };
    match specifier.letter.to_ascii_uppercase() {
        b'C' => write_currency(out, rounded(number, precision), precision, symbols),
        b'E' => write_scientific(out, number, precision, marker, symbols),
        b'F' => write_plain(out, &rounded(number, precision), precision, symbols),
        b'G' | b'R' => write_general(out, number, precision, marker, symbols),
        b'N' => write_grouped(out, rounded(number, precision), precision, symbols),
        b'P' => {
            let percentage = Digits { point: number.point + 2, ..number };
            write_percent(out, rounded(percentage, precision), precision, symbols);
        }
        _ => invalid(),
    }
}

fn rounded(mut number: Digits, decimals: i32) -> Digits {
    number.round(number.point + decimals);
    number
}

pub(super) fn write_plain(
    out: &mut TextBuffer,
    number: &Digits,
    decimals: i32,
    symbols: &NumberFormat,
) {
    if number.negative {
        out.push_str(symbols.negative_sign);
    }
    let ungrouped = Punctuation { group_sizes: &[], ..symbols.number };
    write_digits(out, number, decimals, &ungrouped);
}

fn write_digits(out: &mut TextBuffer, number: &Digits, decimals: i32, punctuation: &Punctuation) {
    for index in (number.point - 1).min(0)..number.point {
        out.push(number.digit(index).into());
        if punctuation.separates_before(number.point - 1 - index) {
            out.push_str(punctuation.group_separator);
        }
    }
    if decimals > 0 {
        out.push_str(punctuation.decimal_separator);
        (0..decimals).for_each(|index| out.push(number.digit(number.point + index).into()));
    }
}

/// Where the sign and a symbol stand around a number.
struct Layout<'a> {
    pattern: &'static str,
    symbol: &'static str,
    punctuation: &'a Punctuation,
}

impl Layout<'_> {
    fn write(&self, out: &mut TextBuffer, number: &Digits, decimals: i32, symbols: &NumberFormat) {
        for part in self.pattern.bytes() {
            match part {
                b'#' => write_digits(out, number, decimals, self.punctuation),
                b'-' => out.push_str(symbols.negative_sign),
                b'$' => out.push_str(self.symbol),
                _ => out.push(part.into()),
            }
        }
    }
}

fn write_grouped(out: &mut TextBuffer, number: Digits, decimals: i32, symbols: &NumberFormat) {
    let punctuation = &symbols.number;
    let pattern = if number.negative { NUMBER_NEGATIVE[punctuation.negative_pattern] } else { "#" };
    Layout { pattern, symbol: "", punctuation }.write(out, &number, decimals, symbols);
}

fn write_currency(out: &mut TextBuffer, number: Digits, decimals: i32, symbols: &NumberFormat) {
    let punctuation = &symbols.currency;
    let pattern = match number.negative {
        true => CURRENCY_NEGATIVE[punctuation.negative_pattern],
        false => CURRENCY_POSITIVE[punctuation.positive_pattern],
    };
    let layout = Layout { pattern, symbol: symbols.currency_symbol, punctuation };
    layout.write(out, &number, decimals, symbols);
}

fn write_percent(out: &mut TextBuffer, number: Digits, decimals: i32, symbols: &NumberFormat) {
    let punctuation = &symbols.percent;
    let pattern = match number.negative {
        true => PERCENT_NEGATIVE[punctuation.negative_pattern],
        false => PERCENT_POSITIVE[punctuation.positive_pattern],
    };
    let layout = Layout { pattern, symbol: symbols.percent_symbol, punctuation };
    layout.write(out, &number, decimals, symbols);
}

fn write_scientific(
    out: &mut TextBuffer,
    mut number: Digits,
    decimals: i32,
    marker: char,
    symbols: &NumberFormat,
) {
    number.round(decimals + 1);
    let exponent = if number.is_zero() { 0 } else { number.point - 1 };
    write_plain(out, &Digits { point: 1, ..number }, decimals, symbols);
    Exponent { marker, shows_plus: true, width: 3 }.write(out, exponent, symbols);
}

/// The shorter of plain and scientific notation; `precision` 0 keeps every digit.
fn write_general(
    out: &mut TextBuffer,
    mut number: Digits,
    precision: i32,
    marker: char,
    symbols: &NumberFormat,
) {
    let precision = if precision == 0 { number.digits.len() as i32 } else { precision };
    number.round(precision);
    let (count, point) = (number.digits.len() as i32, number.point);
    if (-3..=precision).contains(&point) {
        return write_plain(out, &number, count - point, symbols);
    }
    write_plain(out, &Digits { point: 1, ..number }, count - 1, symbols);
    Exponent { marker, shows_plus: true, width: 2 }.write(out, point - 1, symbols);
}

/// How an exponent is written.
#[derive(Clone, Copy)]
pub(super) struct Exponent {
    pub marker: char,
    pub shows_plus: bool,
    pub width: usize,
}

impl Exponent {
    pub fn write(self, out: &mut TextBuffer, exponent: i32, symbols: &NumberFormat) {
        out.push_char(self.marker);
        if exponent < 0 {
            out.push_str(symbols.negative_sign);
        } else if self.shows_plus {
            out.push_str(symbols.positive_sign);
        }
        out.push_number(exponent.unsigned_abs().into(), self.width);
    }
}
