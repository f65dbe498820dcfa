//! Date literals: `#12/31/1999 11:59 PM#`, `#1999-12-31#`, `#23:59:59#`.

use super::Lexer;
use super::characters::{is_space, plain};
use crate::syntax::ast::{DateParts, Literal};
use crate::syntax::mistakes;
use crate::syntax::token::{Token, TokenKind as T};

/// A number as written; the length tells a year from a month.
#[derive(Clone, Copy)]
struct Field {
    value: u32,
    length: usize,
}

impl Lexer<'_> {
    /// `None` if what follows the `#` does not have the shape of a date.
    pub(super) fn date(&mut self) -> Option<Token> {
        let ticks = self.attempt(Lexer::date_parts)?.ticks();
        Some(match ticks {
            Some(ticks) => self.literal_token(T::Literal, Literal::Date(ticks)),
            None => Token::bad(&mistakes::BAD_DATE),
        })
    }

    fn date_parts(&mut self) -> Option<DateParts> {
        self.advance();
        self.eat_while(is_space);
        let day = self.attempt(Lexer::calendar_day);
        self.eat_while(is_space);
        let time = self.attempt(Lexer::time_of_day);
        if !self.eat_after_spaces('#') || (day.is_none() && time.is_none()) {
            return None;
        }
        let [year, month, day] = day.unwrap_or([1, 1, 1]);
        let [hour, minute, second] = time.unwrap_or_default();
        Some(DateParts { year, month, day, hour, minute, second })
    }

    fn calendar_day(&mut self) -> Option<[u32; 3]> {
        let first = self.field()?;
        let separator = Some(self.advance()).filter(|separator| matches!(separator, '/' | '-'))?;
        let second = self.field()?;
        self.eat(separator).then_some(())?;
        let third = self.field()?;
        Some(match (first.length, third.length) {
            (4, _) => [first.value, second.value, third.value],
            // A year of two digits is ambiguous; the year 0 makes the date invalid.
            (_, 2) => [0, first.value, second.value],
            _ => [third.value, first.value, second.value],
        })
    }

    fn time_of_day(&mut self) -> Option<[u32; 3]> {
        let hour = self.field()?.value;
        let minute = if self.eat(':') { Some(self.field()?.value) } else { None };
        let second = if self.eat(':') { self.field()?.value } else { 0 };
        self.eat_while(is_space);
        let half_of_day = if self.eat('A') { Some(0) } else { self.eat('P').then_some(12) };
        let Some(half_of_day) = half_of_day else { return Some([hour, minute?, second]) };
        self.eat('M').then_some(())?;
        let hour = if (1..=12).contains(&hour) { hour % 12 + half_of_day } else { u32::MAX };
        Some([hour, minute.unwrap_or(0), second])
    }

    fn field(&mut self) -> Option<Field> {
        let digits: String = self.eat_while(|c| c.is_ascii_digit()).chars().map(plain).collect();
        let value = digits.parse().unwrap_or(u32::MAX);
        (!digits.is_empty()).then_some(Field { value, length: digits.len() })
    }
}
