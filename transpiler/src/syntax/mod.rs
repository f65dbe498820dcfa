//! Turns source text into a syntax tree. Knows no types.
//!
//! Reports what Roslyn's parser reports, and at most one error for a statement.

pub mod ast;
mod conditional;
mod habits;
mod lexer;
mod mistakes;
mod parser;
#[cfg(test)]
mod tests;
mod token;

pub use conditional::Defines;
pub use parser::{FRAGMENT_METHOD, FRAGMENT_MODULE};
pub use token::is_reserved_word;

use crate::project::FragmentForm;
use crate::source::{Diagnostics, FileId, Sources};
use conditional::Preprocessor;
use lexer::Lexer;
use parser::Parser;

pub fn parse(
    sources: &Sources,
    file: FileId,
    defines: &Defines,
    diagnostics: &mut Diagnostics,
) -> ast::File {
    let lexer = Lexer::new(&sources[file].text);
    Parser::new(file, lexer, Preprocessor::new(defines), diagnostics).file()
}

/// Parses VB that is written inside Rust.
pub fn parse_fragment(
    sources: &Sources,
    file: FileId,
    form: FragmentForm,
    defines: &Defines,
    diagnostics: &mut Diagnostics,
) -> ast::File {
    let lexer = Lexer::new(&sources[file].text);
    Parser::new(file, lexer, Preprocessor::new(defines), diagnostics).fragment(form)
}

/// Whether a fragment is declarations rather than code to run.
pub fn is_declarations(sources: &Sources, file: FileId) -> bool {
    let (lexer, unreported) = (Lexer::new(&sources[file].text), &mut Diagnostics::default());
    Parser::new(file, lexer, Preprocessor::default(), unreported).holds_declarations()
}

/// Where each token of `text` starts and ends.
#[cfg(fuzzing)]
pub fn token_ranges(text: &str) -> impl Iterator<Item = std::ops::Range<usize>> {
    let mut lexer = Lexer::new(text);
    let tokens = std::iter::repeat_with(move || lexer.next_token());
    let tokens = tokens.take_while(|token| token.kind != token::TokenKind::EndOfFile);
    tokens.map(|token| token.start as usize..token.end as usize)
}

/// Parses declarations of the library, whose members have no bodies.
pub fn parse_library(sources: &Sources, file: FileId, diagnostics: &mut Diagnostics) -> ast::File {
    let lexer = Lexer::new(&sources[file].text);
    Parser::new(file, lexer, Preprocessor::default(), diagnostics).library_file()
}

/// Parses a file that holds one project-wide import, as it would follow `Imports`.
pub fn parse_import(
    sources: &Sources,
    file: FileId,
    diagnostics: &mut Diagnostics,
) -> Option<ast::Import> {
    let lexer = Lexer::for_line(&sources[file].text, 0);
    Parser::new(file, lexer, Preprocessor::default(), diagnostics).whole(Parser::import)
}
