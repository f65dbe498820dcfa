//! Recursive descent, one function for each rule of the grammar.
//!
//! A rule always gives a tree. After an error the rest of the statement is skipped in silence,
//! and a line that closes an outer block also closes those left open inside it.

mod attributes;
mod blocks;
mod branches;
mod creation;
mod cursor;
mod directives;
mod expressions;
mod file;
mod fragments;
mod lambdas;
mod limits;
mod loops;
mod members;
mod methods;
mod postfix;
mod primary;
mod properties;
mod queries;
mod signatures;
mod statements;
mod type_declarations;
mod types;
mod variables;

use std::collections::VecDeque;

use super::conditional::Preprocessor;
use super::lexer::Lexer;
use super::token::{Token, TokenKind as T};
use crate::source::{Diagnostics, FileId};
use blocks::BlockKind;
use limits::Depth;

pub use fragments::{FRAGMENT_METHOD, FRAGMENT_MODULE};

pub struct Parser<'a> {
    file: FileId,
    lexer: Lexer<'a>,
    preprocessor: Preprocessor,
    diagnostics: &'a mut Diagnostics,
    token: Token,
    /// The last token taken, other than a line break.
    previous: Token,
    ahead: VecDeque<Token>,
    is_at_line_start: bool,
    /// The current statement has an error already.
    is_recovering: bool,
    /// The statement had to go on after the current line break, but another starts there.
    wanted_next_line: bool,
    /// The rest of the file is given up, and nothing more is reported.
    is_abandoned: bool,
    is_library: bool,
    /// Members may stand outside any block, as in a fragment.
    allows_bare_members: bool,
    open_blocks: Vec<BlockKind>,
    /// The parser is at the comma of `Next j, i`, which closes one more loop.
    is_in_next_list: bool,
    context: Context,
    depth: Depth,
}

/// What the enclosing method, lambda or statement changes in the grammar.
#[derive(Clone, Copy, Default)]
struct Context {
    is_async: bool,
    is_iterator: bool,
    /// In a single-line `If` or `Sub`, which no block can outlast.
    is_single_line: bool,
    /// In `GetType`, where type arguments may be left out.
    allows_open_types: bool,
}

impl<'a> Parser<'a> {
    pub fn new(
        file: FileId,
        lexer: Lexer<'a>,
        preprocessor: Preprocessor,
        diagnostics: &'a mut Diagnostics,
    ) -> Parser<'a> {
        let mut parser = Parser {
            file,
            lexer,
            preprocessor,
            diagnostics,
            token: Token::new(T::Newline),
            previous: Token::new(T::Newline),
            ahead: VecDeque::new(),
            is_at_line_start: true,
            is_recovering: false,
            wanted_next_line: false,
            is_abandoned: false,
            is_library: false,
            allows_bare_members: false,
            open_blocks: Vec::new(),
            is_in_next_list: false,
            context: Context::default(),
            depth: Depth::default(),
        };
        parser.bump();
        parser
    }

    /// Parses all of a one-line text by `rule`; `None` after an error.
    pub fn whole<R>(mut self, rule: impl FnOnce(&mut Self) -> R) -> Option<R> {
        let parsed = rule(&mut self);
        self.end_statement();
        (!self.is_recovering).then_some(parsed)
    }

    fn in_context<R>(&mut self, context: Context, rule: impl FnOnce(&mut Self) -> R) -> R {
        let outer = std::mem::replace(&mut self.context, context);
        let parsed = rule(self);
        self.context = outer;
        parsed
    }
}
