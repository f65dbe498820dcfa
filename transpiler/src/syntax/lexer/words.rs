//! Identifiers and keywords. Each spelling is looked up once, and shares one `Name`.

use rustc_hash::FxHashMap;

use super::Lexer;
use super::characters::{is_identifier_part, is_identifier_start, is_space, plain};
use crate::source::{Name, is_line_break};
use crate::syntax::ast::TypeCharacter;
use crate::syntax::mistakes;
use crate::syntax::token::{Token, TokenKind as T};

#[derive(Default)]
pub struct Words<'a> {
    indices: FxHashMap<&'a str, u32>,
    words: Vec<Word>,
}

struct Word {
    name: Name,
    kind: T,
    is_used_as_name: bool,
}

impl<'a> Words<'a> {
    fn token(&mut self, spelling: &'a str) -> Token {
        let index = *self.indices.entry(spelling).or_insert_with(|| {
            let kind = T::of_word(&spelling.chars().map(plain).collect::<String>());
            self.words.push(Word { name: Name::new(spelling), kind, is_used_as_name: false });
            self.words.len() as u32 - 1
        });
        Token { index, ..Token::new(self.words[index as usize].kind) }
    }

    pub fn use_as_name(&mut self, token: Token) -> Name {
        let word = &mut self.words[token.index as usize];
        word.is_used_as_name = true;
        word.name.clone()
    }

    pub fn used_names(self) -> Vec<Name> {
        self.words.into_iter().filter(|word| word.is_used_as_name).map(|word| word.name).collect()
    }
}

impl Lexer<'_> {
    pub(super) fn word(&mut self) -> Token {
        let spelling = self.eat_while(is_identifier_part);
        if spelling == "_" {
            return self.lone_underscore();
        }
        let token = self.words.token(spelling);
        match self.type_character() {
            None => token,
            // `Mid$` is still the statement.
            type_character if token.kind == T::Mid => Token { type_character, ..token },
            type_character => Token { kind: T::Identifier, type_character, ..token },
        }
    }

    fn lone_underscore(&mut self) -> Token {
        let ends_line = self.rest().trim_start_matches(is_space).starts_with(is_line_break);
        Token::bad(if ends_line { &mistakes::BAD_CONTINUATION } else { &mistakes::LONE_UNDERSCORE })
    }

    pub(super) fn escaped_word(&mut self) -> Token {
        self.advance();
        let starts_well = is_identifier_start(self.peek());
        let spelling = self.eat_while(is_identifier_part);
        if !starts_well || spelling == "_" {
            return Token::bad(&mistakes::EXPECTED_IDENTIFIER);
        }
        if !self.eat(']') {
            return Token::bad(&mistakes::UNCLOSED_BRACKET);
        }
        Token { kind: T::Identifier, is_escaped: true, ..self.words.token(spelling) }
    }

    pub(super) fn type_character(&mut self) -> Option<TypeCharacter> {
        let type_character = match self.peek() {
            '%' => TypeCharacter::Integer,
            '&' => TypeCharacter::Long,
            '@' => TypeCharacter::Decimal,
            '#' => TypeCharacter::Double,
            '$' => TypeCharacter::String,
            '!' if !self.is_at_dictionary_access() => TypeCharacter::Single,
            _ => return None,
        };
        self.advance();
        Some(type_character)
    }

    fn is_at_dictionary_access(&self) -> bool {
        is_identifier_start(self.peek_second()) || self.peek_second() == '['
    }
}
