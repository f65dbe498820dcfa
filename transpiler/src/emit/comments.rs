//! Carries comments and blank lines through `syn`, which has no place for them.
//!
//! Each stands in the tree as a numbered marker, a macro call or an attribute, that prints on a
//! line of its own. `Comments::restore` then swaps those lines for the text.

use proc_macro2::Literal;
use quote::{ToTokens, quote};
use syn::parse_quote;

use super::Destination;
use super::context::Context;
use super::names::ident;
use super::reflow::reflow;
use crate::source::{Comment, Trivia, TriviaLine};

/// Follows the name of a macro that passes for another. No printed literal has a combining accent:
/// there it would be escaped.
const DISGUISE: char = '\u{301}';

#[derive(Debug, Default)]
pub struct Comments(Vec<Note>);

#[derive(Debug)]
pub(super) enum Note {
    Blank,
    /// Whole lines, which take the marker's indentation.
    Lines(String),
    /// Goes at the end of the next line of code.
    Trailing(String),
    /// Lines that were laid out apart, and may hold markers themselves.
    Code(Vec<String>),
}

impl Context<'_> {
    /// Statements to put before the one that has this trivia.
    pub fn comments_before(&self, trivia: &Trivia) -> Vec<syn::Stmt> {
        let numbers = notes(trivia).filter_map(|note| self.marker(note));
        numbers.map(marker_statement).collect()
    }

    /// `name![elements]`.
    pub fn list_macro(
        &self,
        name: &str,
        elements: impl IntoIterator<Item = syn::Expr>,
    ) -> syn::Expr {
        let path = self.disguised(name, "vec");
        let elements = elements.into_iter();
        let mac = syn::Macro { tokens: quote!(#(#elements),*), ..parse_quote!(#path![]) };
        syn::Expr::Macro(syn::ExprMacro { attrs: Vec::new(), mac })
    }

    /// `name!(argument)`.
    pub fn call_macro(&self, name: &str, argument: syn::Expr) -> syn::Expr {
        let path = self.disguised(name, "dbg");
        parse_quote!(#path!(#argument))
    }

    /// prettyplease lays out only the macros that it knows, so in a file ours pass for those.
    fn disguised(&self, name: &str, known: &str) -> syn::Path {
        if self.destination == Destination::Macro {
            return ident(name).into();
        }
        let (name, known) = (ident(&format!("{name}{DISGUISE}")), ident(known));
        parse_quote!(#name::#known)
    }

    /// The number of a new marker, unless the items will never be printed.
    pub(super) fn marker(&self, note: Note) -> Option<Literal> {
        if self.destination == Destination::Macro {
            return None;
        }
        let notes = &mut self.gathered.borrow_mut().comments.0;
        notes.push(note);
        Some(Literal::usize_unsuffixed(notes.len() - 1))
    }

    pub(super) fn note_attribute(&self, note: Note) -> Option<syn::Attribute> {
        self.marker(note).map(marker_attribute)
    }
}

/// `__note!(number);`. Markers are many, so they are built rather than parsed.
fn marker_statement(number: Literal) -> syn::Stmt {
    let syn::MetaList { path, delimiter, tokens } = marker_parts(number);
    let mac = syn::Macro { path, bang_token: Default::default(), delimiter, tokens };
    syn::Stmt::Macro(syn::StmtMacro {
        attrs: Vec::new(),
        mac,
        semi_token: Some(Default::default()),
    })
}

/// `#[__note(number)]`.
fn marker_attribute(number: Literal) -> syn::Attribute {
    let (pound_token, bracket_token) = Default::default();
    let meta = syn::Meta::List(marker_parts(number));
    syn::Attribute { pound_token, style: syn::AttrStyle::Outer, bracket_token, meta }
}

fn marker_parts(number: Literal) -> syn::MetaList {
    let delimiter = syn::MacroDelimiter::Paren(Default::default());
    syn::MetaList { path: ident("__note").into(), delimiter, tokens: number.into_token_stream() }
}

pub(super) fn notes(trivia: &Trivia) -> impl Iterator<Item = Note> {
    let leading = trivia.leading.iter().map(|line| match line {
        TriviaLine::Blank => Note::Blank,
        TriviaLine::Comment(comment) => Note::Lines(comment_text(comment)),
    });
    leading.chain(trivia.trailing.iter().map(|comment| Note::Trailing(comment_text(comment))))
}

pub(super) fn comment_text(comment: &Comment) -> String {
    let text: String = comment.text.trim_end().chars().filter(|&c| is_printable(c)).collect();
    // `///` and `//!` would be documentation.
    let gap = if text.is_empty() || text.starts_with(' ') { "" } else { " " };
    format!("//{gap}{text}")
}

/// rustc refuses the characters that turn the direction of text, even in comments.
pub(super) fn is_printable(letter: char) -> bool {
    !matches!(letter, '\r' | '\n' | '\u{202A}'..='\u{202E}' | '\u{2066}'..='\u{2069}')
}

impl Comments {
    pub fn restore(&self, printed: &str) -> String {
        let mut page = Page::default();
        let unmasked = |text: &str, known| text.replace(&format!("{DISGUISE}::{known}!"), "!");
        let printed = reflow(&unmasked(&unmasked(printed, "vec"), "dbg"));
        printed.lines().for_each(|line| self.restore_line(line, &mut page));
        page.text
    }

    fn restore_line(&self, line: &str, page: &mut Page) {
        let code = line.trim_start();
        let indent = &line[..line.len() - code.len()];
        let Some((note, rest)) = self.split_marker(code) else { return page.code(line) };
        match note {
            Note::Blank => page.wants_blank = true,
            Note::Lines(text) => {
                text.lines().for_each(|text| page.line(&format!("{indent}{text}")))
            }
            Note::Code(lines) => {
                lines.iter().for_each(|line| self.restore_line(&format!("{indent}{line}"), page));
            }
            Note::Trailing(text) => page.trailing += &format!(" {text}"),
        }
        if !rest.is_empty() {
            self.restore_line(&format!("{indent}{rest}"), page);
        }
    }

    fn split_marker<'a>(&self, code: &'a str) -> Option<(&Note, &'a str)> {
        let tail = code.strip_prefix("__note!(").or_else(|| code.strip_prefix("#[__note("))?;
        let (number, rest) = tail.split_once(')')?;
        let note = self.0.get(number.parse::<usize>().ok()?)?;
        Some((note, rest.trim_start_matches([';', ']', ' '])))
    }
}

/// Keeps blank lines single, and away from braces.
#[derive(Default)]
struct Page {
    text: String,
    trailing: String,
    wants_blank: bool,
    opens_block: bool,
}

impl Page {
    fn code(&mut self, line: &str) {
        let code = line.trim_start();
        if code.starts_with("#[") || code.starts_with("///") {
            return self.line(line);
        }
        self.line(line);
        self.text.insert_str(self.text.len() - 1, &std::mem::take(&mut self.trailing));
        self.opens_block = line.ends_with('{');
    }

    fn line(&mut self, line: &str) {
        let is_at_edge =
            self.text.is_empty() || self.opens_block || line.trim_start().starts_with('}');
        if std::mem::take(&mut self.wants_blank) && !is_at_edge {
            self.text.push('\n');
        }
        self.text += line;
        self.text.push('\n');
        self.opens_block = false;
    }
}
