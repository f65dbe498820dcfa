//! Cuts text into tokens, on demand: only the parser knows where XML starts.
//!
//! A run of line breaks, blank lines and comment lines is one `Newline`. Comments and blank
//! lines are set aside with their offsets, for the parser to attach.

mod characters;
mod dates;
mod lines;
mod numbers;
mod strings;
mod words;
mod xml;

use std::collections::VecDeque;

use super::ast::Literal;
use super::mistakes;
use super::token::{Token, TokenKind as T};
use crate::source::{TriviaLine, is_line_break};
use characters::{END, is_identifier_start, is_space, plain};
use strings::Interpolation;
use words::Words;

pub struct Lexer<'a> {
    text: &'a str,
    offset: usize,
    /// Reading a directive or a setting, which ends with its line.
    is_single_line: bool,
    is_at_line_start: bool,
    /// The interpolated strings that are open, innermost last.
    interpolations: Vec<Interpolation>,
    literals: Vec<Literal>,
    pub words: Words<'a>,
    pub trivia: VecDeque<(u32, TriviaLine)>,
}

impl<'a> Lexer<'a> {
    pub fn new(text: &'a str) -> Lexer<'a> {
        let mut lexer = Lexer { is_single_line: false, ..Lexer::for_line(text, 0) };
        lexer.skip_empty_lines();
        lexer
    }

    /// Reads from `offset` to the end of that line's code.
    pub fn for_line(text: &'a str, offset: u32) -> Lexer<'a> {
        Lexer {
            text,
            offset: offset as usize,
            is_single_line: true,
            is_at_line_start: false,
            interpolations: Vec::new(),
            literals: Vec::new(),
            words: Words::default(),
            trivia: VecDeque::new(),
        }
    }

    pub fn text(&self) -> &'a str {
        self.text
    }

    pub fn literal(&self, token: Token) -> &Literal {
        &self.literals[token.index as usize]
    }

    pub fn next_token(&mut self) -> Token {
        let is_in_text = self.is_in_interpolated_text();
        if !is_in_text {
            self.skip_spaces_and_comment();
        }
        let start = self.offset as u32;
        let token = if is_in_text { self.interpolated_text() } else { self.code_token() };
        let end = if token.kind == T::Newline { start } else { self.offset as u32 };
        Token { start, end, ..token }
    }

    fn code_token(&mut self) -> Token {
        let is_at_line_start = std::mem::take(&mut self.is_at_line_start);
        match self.peek() {
            _ if self.offset == self.text.len() => Token::new(T::EndOfFile),
            first if is_identifier_start(first) && !self.is_at_comment() => self.word(),
            first if is_line_break(first) || self.is_at_comment() => self.newline(),
            '0'..='9' => self.number(),
            '.' if self.peek_second().is_ascii_digit() => self.number(),
            '&' if self.is_at_radix_prefix() => self.number_with_radix(),
            '"' => self.string(),
            '$' if self.peek_second() == '"' => self.start_interpolation(),
            ':' if self.is_at_format() => self.interpolation_format(),
            '[' => self.escaped_word(),
            '#' => self.date().unwrap_or_else(|| self.hash(is_at_line_start)),
            _ => self.punctuation(),
        }
    }

    fn hash(&mut self, is_at_line_start: bool) -> Token {
        self.advance();
        Token::new(if is_at_line_start { T::Directive } else { T::Hash })
    }

    fn punctuation(&mut self) -> Token {
        let kind = match self.advance() {
            '(' => T::OpenParen,
            ')' => T::CloseParen,
            '{' => T::OpenBrace,
            '}' => T::CloseBrace,
            ',' => T::Comma,
            '.' => T::Dot,
            '!' => T::Bang,
            '?' => T::Question,
            '@' => T::At,
            '=' => T::Equal,
            ':' => self.with_equal(T::Colon, T::ColonEqual),
            '+' => self.with_equal(T::Plus, T::PlusEqual),
            '-' => self.with_equal(T::Minus, T::MinusEqual),
            '*' => self.with_equal(T::Star, T::StarEqual),
            '/' => self.with_equal(T::Slash, T::SlashEqual),
            '\\' => self.with_equal(T::Backslash, T::BackslashEqual),
            '^' => self.with_equal(T::Caret, T::CaretEqual),
            '&' => self.with_equal(T::Ampersand, T::AmpersandEqual),
            '<' if self.eat_after_spaces('>') => T::NotEqual,
            '<' if self.eat_after_spaces('<') => self.with_equal(T::ShiftLeft, T::ShiftLeftEqual),
            '<' => self.with_equal(T::Less, T::LessEqual),
            '>' if self.eat_after_spaces('>') => self.with_equal(T::ShiftRight, T::ShiftRightEqual),
            '>' => self.with_equal(T::Greater, T::GreaterEqual),
            ';' => return Token::bad(&mistakes::SEMICOLON),
            _ => return Token::bad(&mistakes::INVALID_CHARACTER),
        };
        self.track_brackets(kind);
        Token::new(kind)
    }

    fn with_equal(&mut self, alone: T, combined: T) -> T {
        if self.eat_after_spaces('=') { combined } else { alone }
    }

    fn literal_token(&mut self, kind: T, literal: Literal) -> Token {
        self.literals.push(literal);
        Token { index: self.literals.len() as u32 - 1, ..Token::new(kind) }
    }

    fn rest(&self) -> &'a str {
        &self.text[self.offset..]
    }

    /// The next character in its plain form, or `END`.
    #[inline]
    fn peek(&self) -> char {
        match self.text.as_bytes().get(self.offset) {
            Some(byte) if byte.is_ascii() => char::from(*byte),
            _ => self.rest().chars().next().map_or(END, plain),
        }
    }

    fn peek_second(&self) -> char {
        self.rest().chars().nth(1).map_or(END, plain)
    }

    #[inline]
    fn advance(&mut self) -> char {
        let Some(character) = self.rest().chars().next() else { return END };
        self.offset += character.len_utf8();
        plain(character)
    }

    /// Letters match in either case.
    fn eat(&mut self, wanted: char) -> bool {
        let is_there = self.peek().eq_ignore_ascii_case(&wanted);
        if is_there {
            self.advance();
        }
        is_there
    }

    fn eat_while(&mut self, is_wanted: impl Fn(char) -> bool) -> &'a str {
        let rest = self.rest();
        let length = rest.find(|character| !is_wanted(plain(character))).unwrap_or(rest.len());
        self.offset += length;
        &rest[..length]
    }

    /// VB allows spaces inside operators such as `< =`.
    fn eat_after_spaces(&mut self, wanted: char) -> bool {
        let found = self.attempt(|lexer| {
            lexer.eat_while(is_space);
            lexer.eat(wanted).then_some(())
        });
        found.is_some()
    }

    /// Runs `scan`, and goes back if it finds nothing.
    fn attempt<R>(&mut self, scan: impl FnOnce(&mut Self) -> Option<R>) -> Option<R> {
        let start = self.offset;
        let found = scan(self);
        if found.is_none() {
            self.offset = start;
        }
        found
    }
}
