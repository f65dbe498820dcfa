//! Custom numeric formats, such as `#,##0.00;(#,##0.00);nil`.
//!
//! A section is read twice: once to measure its placeholders, and once to fill them.

use super::standard::Exponent;
use crate::numbers::Digits;
use crate::text::{NumberFormat, TextBuffer};

pub(super) fn write(
    out: &mut TextBuffer,
    mut number: Digits,
    format: &str,
    symbols: &NumberFormat,
) {
    let wanted = if number.is_zero() { ZERO } else { usize::from(number.negative) };
    let (mut index, mut section) = find_section(format, wanted);
    let mut shape = Shape::measure(section);
    if !number.is_zero() {
        number.point += shape.scaling;
        let kept = if shape.scientific { shape.whole } else { number.point };
        number.round(kept + shape.fraction);
    }
    if number.is_zero() {
        number.point = 0;
        (index, section) = find_section(format, ZERO);
        shape = Shape::measure(section);
    }
    let start = out.len();
    Filler::new(&number, &shape, symbols).fill(out, section);
    if number.negative && index == 0 && out.len() > start {
        out.insert_str(start, symbols.negative_sign);
    }
}

/// The index of the section for zero; 0 is for positive numbers and 1 for negative ones.
const ZERO: usize = 2;

/// The section with that index and the index; the first section stands in for a missing one.
fn find_section(format: &str, index: usize) -> (usize, &str) {
    let mut tokens = Tokens(format);
    let is_present = |tokens: &Tokens| !tokens.0.is_empty() && !tokens.0.starts_with(';');
    for _ in 0..index {
        tokens.by_ref().for_each(drop);
    }
    if is_present(&tokens) { (index, tokens.0) } else { (0, format) }
}

#[derive(Clone, Copy)]
enum Token<'a> {
    /// `0` if it is required, else `#`.
    Digit {
        required: bool,
    },
    Point,
    Comma,
    Percent,
    PerMille,
    /// With its spelling, since only the first exponent of a section is one.
    Exponent(Exponent, &'a str),
    Literal(&'a str),
}

/// The tokens of one section. After the last, it stands at the start of the next section.
struct Tokens<'a>(&'a str);

impl<'a> Iterator for Tokens<'a> {
    type Item = Token<'a>;

    fn next(&mut self) -> Option<Token<'a>> {
        let text = self.0;
        let first = text.chars().next()?;
        let spelling = self.take(first.len_utf8());
        Some(match first {
            ';' => return None,
            '0' | '#' => Token::Digit { required: first == '0' },
            '.' => Token::Point,
            ',' => Token::Comma,
            '%' => Token::Percent,
            '‰' => Token::PerMille,
            '\\' => Token::Literal(self.take(self.0.chars().next().map_or(0, char::len_utf8))),
            '\'' | '"' => {
                let (quoted, rest) = self.0.split_once(first).unwrap_or((self.0, ""));
                self.0 = rest;
                Token::Literal(quoted)
            }
            'E' | 'e' => match self.exponent(first) {
                Some(exponent) => Token::Exponent(exponent, &text[..text.len() - self.0.len()]),
                None => Token::Literal(spelling),
            },
            _ => Token::Literal(spelling),
        })
    }
}

impl<'a> Tokens<'a> {
    fn take(&mut self, length: usize) -> &'a str {
        let (taken, rest) = self.0.split_at(length);
        self.0 = rest;
        taken
    }

    fn exponent(&mut self, marker: char) -> Option<Exponent> {
        let zeros = self.0.strip_prefix(['+', '-']).unwrap_or(self.0);
        let rest = zeros.strip_prefix('0')?.trim_start_matches('0');
        let shows_plus = self.0.starts_with('+');
        self.0 = rest;
        Some(Exponent { marker, shows_plus, width: (zeros.len() - rest.len()).min(10) })
    }
}

/// What the placeholders of a section ask for.
#[derive(Default)]
struct Shape {
    /// Placeholders before the point, and how many digits must be shown there.
    whole: i32,
    least_whole: i32,
    /// The same after the point.
    fraction: i32,
    least_fraction: i32,
    /// The power of ten by which `%`, `‰` and trailing commas multiply the number.
    scaling: i32,
    grouped: bool,
    scientific: bool,
}

impl Shape {
    fn measure(section: &str) -> Shape {
        let mut shape = Shape::default();
        let mut in_fraction = false;
        let mut trailing_commas = 0;
        for token in Tokens(section) {
            match token {
                Token::Digit { required } if in_fraction => {
                    shape.fraction += 1;
                    shape.least_fraction =
                        if required { shape.fraction } else { shape.least_fraction };
                }
                Token::Digit { required } => {
                    shape.whole += 1;
                    shape.least_whole += i32::from(required || shape.least_whole > 0);
                    shape.grouped |= std::mem::take(&mut trailing_commas) > 0;
                }
                Token::Point => in_fraction = true,
                Token::Comma if shape.whole > 0 && !in_fraction => trailing_commas += 1,
                Token::Percent => shape.scaling += 2,
                Token::PerMille => shape.scaling += 3,
                Token::Exponent(..) => shape.scientific = true,
                Token::Comma | Token::Literal(_) => {}
            }
        }
        shape.scaling -= 3 * trailing_commas;
        shape
    }
}

/// Writes digits into the placeholders, from the most significant on.
struct Filler<'a> {
    number: &'a Digits,
    shape: &'a Shape,
    symbols: &'a NumberFormat,
    /// How many of the number's digits are shown before the point.
    point: i32,
    /// The place to fill next: 1 is the units, and 0 the first decimal.
    place: i32,
}

impl<'a> Filler<'a> {
    fn new(number: &'a Digits, shape: &'a Shape, symbols: &'a NumberFormat) -> Filler<'a> {
        let point = if shape.scientific { shape.whole } else { number.point };
        Filler { number, shape, symbols, point, place: point.max(shape.whole) }
    }

    fn fill(mut self, out: &mut TextBuffer, section: &str) {
        let (mut point_written, mut exponent_written) = (false, false);
        for token in Tokens(section) {
            if matches!(token, Token::Digit { .. } | Token::Point) {
                // Digits for which there is no placeholder go before the first one.
                while self.place > self.shape.whole {
                    self.write_digit(out);
                }
            }
            match token {
                Token::Digit { .. } => self.write_digit(out),
                Token::Point if !point_written && self.place == 0 && self.shows_fraction() => {
                    out.push_str(self.symbols.number.decimal_separator);
                    point_written = true;
                }
                Token::Point | Token::Comma => {}
                Token::Percent => out.push_str(self.symbols.percent_symbol),
                Token::PerMille => out.push_char('‰'),
                Token::Exponent(exponent, _) if !exponent_written => {
                    let value =
                        if self.number.is_zero() { 0 } else { self.number.point - self.point };
                    exponent.write(out, value, self.symbols);
                    exponent_written = true;
                }
                Token::Exponent(_, text) | Token::Literal(text) => out.push_str(text),
            }
        }
    }

    fn has_digit_from(&self, index: i32) -> bool {
        !self.number.is_zero() && index < self.number.digits.len() as i32
    }

    fn shows_fraction(&self) -> bool {
        self.shape.least_fraction > 0
            || (self.shape.fraction > 0 && self.has_digit_from(self.point))
    }

    fn write_digit(&mut self, out: &mut TextBuffer) {
        let index = self.point - self.place;
        let shown = match self.place {
            1.. => index >= 0 || self.place <= self.shape.least_whole,
            _ => self.has_digit_from(index) || -self.place < self.shape.least_fraction,
        };
        self.place -= 1;
        if shown {
            out.push(self.number.digit(index).into());
            if self.shape.grouped && self.symbols.number.separates_before(self.place) {
                out.push_str(self.symbols.number.group_separator);
            }
        }
    }
}
