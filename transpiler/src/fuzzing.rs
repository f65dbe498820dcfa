//! The first phases by themselves, for the targets under `fuzz/`.

use crate::source::{Diagnostics, Sources, Style, render};
use crate::syntax::{self, Defines};
pub use crate::syntax::{is_reserved_word, token_ranges};

/// Checks that the tokens follow one another, each on whole characters.
pub fn lex(text: &str) {
    let mut end_of_last = 0;
    for token in token_ranges(text) {
        assert!(token.start >= end_of_last && text.get(token.clone()).is_some(), "{token:?}");
        end_of_last = token.end;
    }
}

/// Checks that each error can be shown at its place.
pub fn parse(text: &str) {
    let (mut sources, mut diagnostics) = (Sources::default(), Diagnostics::default());
    let file = sources.add("fuzzed.vb".into(), text.to_owned());
    stacker::grow(64 << 20, || {
        syntax::parse(&sources, file, &Defines::default(), &mut diagnostics)
    });
    for diagnostic in diagnostics.iter().take(3) {
        render(diagnostic, &sources, Style::Plain);
    }
}
