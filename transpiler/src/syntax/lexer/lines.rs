//! What lies between tokens: spaces, comments, line breaks and lines that `#If` leaves out.

use super::Lexer;
use super::characters::{is_identifier_part, is_space, plain};
use crate::source::{Comment, TriviaLine, is_line_break};
use crate::syntax::token::{Token, TokenKind as T};

impl Lexer<'_> {
    pub(super) fn skip_spaces_and_comment(&mut self) {
        loop {
            let is_spaced = !self.eat_while(is_space).is_empty();
            if self.peek() != '_' || !(is_spaced || self.follows_space()) || !self.continuation() {
                break;
            }
        }
        if !self.is_single_line {
            self.comment();
        }
    }

    fn follows_space(&self) -> bool {
        let previous = self.text[..self.offset].chars().next_back();
        previous.is_none_or(|previous| is_space(previous) || is_line_break(previous))
    }

    /// Skips a `_` that ends its line.
    fn continuation(&mut self) -> bool {
        let skipped = self.attempt(|lexer| {
            lexer.advance();
            lexer.eat_while(is_space);
            if lexer.peek() == '\'' {
                lexer.comment();
            }
            (lexer.line_break() || lexer.rest().is_empty()).then_some(())
        });
        skipped.is_some()
    }

    #[inline]
    pub(super) fn is_at_comment(&self) -> bool {
        match self.peek() {
            '\'' => true,
            'R' | 'r' => self.is_at_rem(),
            _ => false,
        }
    }

    fn is_at_rem(&self) -> bool {
        let mut letters = self.rest().chars().map(|letter| plain(letter).to_ascii_lowercase());
        letters.by_ref().take(3).eq("rem".chars())
            && !letters.next().is_some_and(is_identifier_part)
    }

    fn comment(&mut self) -> bool {
        if !self.is_at_comment() {
            return false;
        }
        let start = self.offset as u32;
        let is_doc = self.rest().starts_with("'''") && !self.rest().starts_with("''''");
        let marker_length = if is_doc || self.peek() != '\'' { 3 } else { 1 };
        for _ in 0..marker_length {
            self.advance();
        }
        let text = self.rest_of_line().trim_end().into();
        self.trivia.push_back((start, TriviaLine::Comment(Comment { text, is_doc })));
        true
    }

    fn rest_of_line(&mut self) -> &str {
        self.eat_while(|character| !is_line_break(character))
    }

    fn line_break(&mut self) -> bool {
        let is_there = is_line_break(self.peek());
        if is_there && self.advance() == '\r' {
            self.eat('\n');
        }
        is_there
    }

    pub(super) fn newline(&mut self) -> Token {
        if self.is_single_line {
            return Token::new(T::EndOfFile);
        }
        self.line_break();
        self.skip_empty_lines();
        Token::new(T::Newline)
    }

    /// From the start of a line, goes to the first that has code.
    pub(super) fn skip_empty_lines(&mut self) {
        self.is_at_line_start = true;
        let mut follows_blank = false;
        loop {
            self.eat_while(is_space);
            let start = self.offset as u32;
            let is_blank = !self.comment();
            if !self.line_break() {
                return;
            }
            if is_blank && !follows_blank {
                self.trivia.push_back((start, TriviaLine::Blank));
            }
            follows_blank = is_blank;
        }
    }

    /// Goes on after a directive whose code ends at `end`.
    pub fn resume_after_directive(&mut self, end: u32) {
        self.offset = end as usize;
        self.comment();
        self.line_break();
        self.skip_empty_lines();
    }

    /// Skips the lines after a directive that ends at `end`, up to the next directive.
    pub fn skip_inactive_lines(&mut self, end: u32) {
        self.offset = end as usize;
        self.is_at_line_start = true;
        loop {
            self.rest_of_line();
            self.line_break();
            self.eat_while(is_space);
            let after_hash = self.rest().chars().skip(1).find(|&next| !is_space(next));
            let is_directive = self.peek() == '#' && after_hash.is_some_and(char::is_alphabetic);
            if is_directive || self.rest().is_empty() {
                return;
            }
        }
    }
}
