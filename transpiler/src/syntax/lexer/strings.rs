//! String, character and interpolated string literals.
//!
//! `$"a{b:c}"` is `InterpolationStart`, `InterpolationText`, `{`, `b`, `InterpolationFormat`,
//! `}` and `InterpolationEnd`.

use super::Lexer;
use super::characters::plain;
use crate::source::is_line_break;
use crate::syntax::ast::Literal;
use crate::syntax::mistakes;
use crate::syntax::token::{Token, TokenKind as T};

/// Where the lexer is in an interpolated string.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Interpolation {
    Text,
    Hole { open_brackets: u32 },
}

impl Lexer<'_> {
    pub(super) fn string(&mut self) -> Token {
        self.advance();
        let text = self.text_until(&['"']);
        if !self.eat('"') {
            return Token::bad(&mistakes::UNCLOSED_STRING);
        }
        if !self.eat('c') {
            return self.literal_token(T::Literal, Literal::String(text.into()));
        }
        match text.encode_utf16().collect::<Vec<_>>()[..] {
            [unit] => self.literal_token(T::Literal, Literal::Char(unit)),
            _ => Token::bad(&mistakes::BAD_CHAR_LITERAL),
        }
    }

    /// Reads up to one of `delimiters`; one that is doubled stands for itself.
    fn text_until(&mut self, delimiters: &[char]) -> String {
        let is_single_line = self.is_single_line;
        let mut text = String::new();
        loop {
            text += self.eat_while(|next| {
                !(delimiters.contains(&next) || (is_single_line && is_line_break(next)))
            });
            if !delimiters.contains(&self.peek()) || self.peek_second() != self.peek() {
                return text;
            }
            self.advance();
            text.push(plain(self.advance()));
        }
    }

    pub(super) fn start_interpolation(&mut self) -> Token {
        self.advance();
        self.advance();
        self.interpolations.push(Interpolation::Text);
        Token::new(T::InterpolationStart)
    }

    pub(super) fn is_in_interpolated_text(&self) -> bool {
        self.interpolations.last() == Some(&Interpolation::Text)
    }

    pub(super) fn interpolated_text(&mut self) -> Token {
        let text = self.text_until(&['"', '{', '}']);
        if !text.is_empty() {
            return self.literal_token(T::InterpolationText, Literal::String(text.into()));
        }
        if self.eat('}') {
            return Token::bad(&mistakes::LONE_BRACE);
        }
        self.interpolations.pop();
        if self.eat('{') {
            self.interpolations.push(Interpolation::Hole { open_brackets: 0 });
            Token::new(T::OpenBrace)
        } else if self.eat('"') {
            Token::new(T::InterpolationEnd)
        } else {
            Token::bad(&mistakes::UNCLOSED_STRING)
        }
    }

    pub(super) fn is_at_format(&self) -> bool {
        self.interpolations.last() == Some(&Interpolation::Hole { open_brackets: 0 })
    }

    pub(super) fn interpolation_format(&mut self) -> Token {
        self.advance();
        let format = self.eat_while(|next| !matches!(next, '}' | '"') && !is_line_break(next));
        let mistake = format.ends_with(' ').then_some(&mistakes::FORMAT_ENDS_IN_SPACE);
        let token = self.literal_token(T::InterpolationFormat, Literal::String(format.into()));
        Token { mistake, ..token }
    }

    /// Finds the `}` that closes a hole.
    pub(super) fn track_brackets(&mut self, kind: T) {
        let Some(state) = self.interpolations.last_mut() else { return };
        let Interpolation::Hole { open_brackets } = state else { return };
        match kind {
            T::OpenParen | T::OpenBrace => *open_brackets += 1,
            T::CloseBrace if *open_brackets == 0 => *state = Interpolation::Text,
            T::CloseParen | T::CloseBrace => *open_brackets = open_brackets.saturating_sub(1),
            _ => {}
        }
    }

    /// After an error, forgets the strings that the broken statement left open.
    pub fn leave_interpolations(&mut self) {
        self.interpolations.clear();
    }
}
