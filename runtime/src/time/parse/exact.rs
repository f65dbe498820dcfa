//! Reads a date in a given format.

use super::scanner::Form;
use super::{DateTimeStyles, Failure, Fields, Parsed, Scanner};
use crate::ops::fault;
use crate::prelude::*;
use crate::text::{DateSymbols, Units};
use crate::time::calendar::four_digit_year;
use crate::time::pattern::{Token, Tokens, expand};

pub(super) fn parse_any(
    text: &Str,
    formats: &Array<Str>,
    symbols: &'static DateSymbols,
    styles: DateTimeStyles,
) -> Result<Parsed, Failure> {
    let formats = fault::required_elements(formats, "formats");
    formats
        .iter()
        .find_map(|format| parse_exact(text, format, symbols, styles).ok())
        .ok_or(Failure::Malformed)
}

pub(super) fn parse_exact(
    text: &Str,
    format: &Str,
    symbols: &'static DateSymbols,
    styles: DateTimeStyles,
) -> Result<Parsed, Failure> {
    let mut rest = text.units();
    if styles.has(DateTimeStyles::ALLOW_LEADING_WHITE) {
        rest = rest.trimmed_start();
    }
    if styles.has(DateTimeStyles::ALLOW_TRAILING_WHITE) {
        rest = rest.trimmed_end();
    }
    let format = format.to_string();
    let (pattern, symbols) = expand(&format, symbols);
    let skips_spaces = styles.has(DateTimeStyles::ALLOW_INNER_WHITE);
    let mut reader =
        Reader { scanner: Scanner { rest }, symbols, fields: Fields::default(), skips_spaces };
    let mut tokens = Tokens::of(&pattern).peekable();
    while let Some(token) = tokens.next() {
        // A fraction that may be absent takes its point with it.
        let is_optional =
            matches!((token, tokens.peek()), (Token::Run('.', 1), Some(Token::Run('F', _))));
        if reader.token(token).is_none() && !is_optional {
            return Err(Failure::Malformed);
        }
    }
    if format.is_empty() || !reader.scanner.rest.is_empty() {
        return Err(Failure::Malformed);
    }
    reader.fields.complete(styles)
}

struct Reader<'a> {
    scanner: Scanner<'a>,
    symbols: &'static DateSymbols,
    fields: Fields,
    skips_spaces: bool,
}

impl Reader<'_> {
    fn token(&mut self, token: Token) -> Option<()> {
        if self.skips_spaces {
            self.scanner.skip_spaces();
        }
        match token {
            Token::Literal(text) => self.literal(text, 1),
            Token::Run(letter, count) => self.run(letter, count),
        }
    }

    fn run(&mut self, letter: char, count: usize) -> Option<()> {
        let (fields, scanner, symbols) = (&mut self.fields, &mut self.scanner, self.symbols);
        let least = count.min(2);
        let form = if count == 3 { Form::Abbreviated } else { Form::Full };
        fields.has_time |= matches!(letter, 'h' | 'H' | 'm' | 's');
        match (letter, count) {
            ('d', 1 | 2) => fields.day = Some(scanner.number(least, 2)?),
            ('d', _) => fields.weekday = Some(scanner.weekday(symbols, &[form])?),
            ('M', 1 | 2) => fields.month = Some(scanner.number(least, 2)?),
            ('M', _) => fields.month = Some(scanner.month(symbols, &[form])?),
            ('y', 1 | 2) => fields.year = Some(four_digit_year(scanner.number(least, 2)?)),
            ('y', _) => fields.year = Some(scanner.number(count, count.max(4))?),
            ('h', _) => {
                fields.hour = scanner.number(least, 2).filter(|&hour| hour <= 12)?;
                fields.is_afternoon.get_or_insert(false);
            }
            ('H', _) => fields.hour = scanner.number(least, 2)?,
            ('m', _) => fields.minute = scanner.number(least, 2)?,
            ('s', _) => fields.second = scanner.number(least, 2)?,
            ('f', _) => fields.fraction = scanner.fraction(count, count)?,
            ('F', _) => fields.fraction = scanner.fraction(0, count)?,
            ('t', 1) => fields.is_afternoon = Some(initial_of_designator(scanner, symbols)?),
            ('t', _) => fields.is_afternoon = Some(scanner.designator(symbols)?),
            ('z', 3..) if !has_minutes(scanner.rest) => return None,
            ('z' | 'Z', _) => fields.zone = Some(scanner.zone()?),
            ('K', _) => fields.zone = scanner.zone(),
            (' ', _) => self.spaces(count)?,
            ('g', _) => self.literal(symbols.era, 1)?,
            (':', _) => self.literal(symbols.time_separator, count)?,
            ('/', _) => self.literal(symbols.date_separator, count)?,
            _ => self.literal(letter.encode_utf8(&mut [0; 4]), count)?,
        }
        Some(())
    }

    /// A narrow space in the text does for a plain one in the format.
    fn spaces(&mut self, count: usize) -> Option<()> {
        let take = |_| self.scanner.take(" ") || self.scanner.take("\u{202F}");
        (self.skips_spaces || (0..count).all(take)).then_some(())
    }

    fn literal(&mut self, text: &str, count: usize) -> Option<()> {
        let is_skipped = text.is_empty() || self.skips_spaces && text == " ";
        (is_skipped || (0..count).all(|_| self.scanner.take(text))).then_some(())
    }
}

/// Whether the offset that is next is more than a sign and the hours.
fn has_minutes(text: &[u16]) -> bool {
    let (digits, rest) = text.get(1..).unwrap_or_default().split_digits();
    digits.len() > 2 || rest.after(":").is_some()
}

fn initial_of_designator(scanner: &mut Scanner, symbols: &DateSymbols) -> Option<bool> {
    let mut takes =
        |designator: &str| scanner.take(&designator[..designator.ceil_char_boundary(1)]);
    if takes(symbols.pm) { Some(true) } else { takes(symbols.am).then_some(false) }
}
