//! Custom date and time formats as tokens, which formatting and exact parsing share.

use std::borrow::Cow;
use std::str::Chars;

use crate::ops::fault;
use crate::text::DateSymbols;

#[derive(Clone, Copy)]
pub(super) enum Token<'a> {
    /// A character as many times as it is repeated: a field, a separator, or itself.
    Run(char, usize),
    /// Quoted or escaped text.
    Literal(&'a str),
}

/// Splits a format. Throws FormatException if it is malformed.
pub(super) struct Tokens<'a> {
    rest: Chars<'a>,
    /// The quotation mark that is open.
    quote: Option<char>,
}

impl<'a> Tokens<'a> {
    pub fn of(format: &'a str) -> Tokens<'a> {
        Tokens { rest: format.chars(), quote: None }
    }

    fn literal_character(&mut self) -> Token<'a> {
        let text = self.rest.as_str();
        let character = self.rest.next().unwrap_or_else(|| fault::bad_format());
        Token::Literal(&text[..character.len_utf8()])
    }
}

impl<'a> Iterator for Tokens<'a> {
    type Item = Token<'a>;

    fn next(&mut self) -> Option<Token<'a>> {
        let text = self.rest.as_str();
        let Some(first) = self.rest.next() else {
            let quote = self.quote?;
            crate::fail::format(&format!(
                "Cannot find a matching quote character for the character '{quote}'."
            ))
        };
        Some(match first {
            '\\' => self.literal_character(),
            '\'' | '"' if self.quote.is_none_or(|quote| quote == first) => {
                self.quote = self.quote.xor(Some(first));
                Token::Literal("")
            }
            _ if self.quote.is_some() => Token::Literal(&text[..first.len_utf8()]),
            '%' => Token::Run(
                self.rest.next().filter(|&next| next != '%').unwrap_or_else(|| fault::bad_format()),
                1,
            ),
            _ => {
                let rest = text.trim_start_matches(first);
                self.rest = rest.chars();
                Token::Run(first, (text.len() - rest.len()) / first.len_utf8())
            }
        })
    }
}

/// The custom format that a format stands for, with the symbols to use. A standard one is a letter.
pub(super) fn expand<'a>(
    format: &'a str,
    symbols: &'static DateSymbols,
) -> (Cow<'a, str>, &'static DateSymbols) {
    let joined = |date, time| (format!("{date} {time}").into(), symbols);
    let fixed =
        |pattern: &'static str| (pattern.into(), &crate::text::CultureData::invariant().dates);
    let pattern = match format {
        "d" => symbols.short_date,
        "D" => symbols.long_date,
        "t" => symbols.short_time,
        "T" => symbols.long_time,
        "m" | "M" => symbols.month_day,
        "y" | "Y" => symbols.year_month,
        "f" => return joined(symbols.long_date, symbols.short_time),
        "F" | "U" => return joined(symbols.long_date, symbols.long_time),
        "g" => return joined(symbols.short_date, symbols.short_time),
        "G" | "" => return joined(symbols.short_date, symbols.long_time),
        "o" | "O" => return fixed("yyyy-MM-ddTHH:mm:ss.fffffffK"),
        "r" | "R" => return fixed("ddd, dd MMM yyyy HH:mm:ss 'GMT'"),
        "s" => return fixed("yyyy-MM-ddTHH:mm:ss"),
        "u" => return fixed("yyyy-MM-dd HH:mm:ss'Z'"),
        _ if format.chars().count() == 1 => fault::bad_format(),
        _ => format,
    };
    (pattern.into(), symbols)
}
