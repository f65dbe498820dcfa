//! Turns Rust tokens back into the VB that was written, and finds the token at a place in it.

use proc_macro2::{Delimiter, Group, Spacing, Span, TokenStream, TokenTree};
use syn::{Expr, Lit, Meta};
use vb2rs::Position;

use crate::layout::{Gap, Invocation};

pub(crate) struct Source {
    pub text: String,
    /// Where each token starts in `text`, in order.
    tokens: Vec<(Position, Span)>,
}

impl Source {
    pub fn of(tokens: TokenStream) -> Source {
        let mut writer = Writer {
            invocation: Invocation::current(),
            source: Source { text: String::new(), tokens: Vec::new() },
            position: Position { line: 1, column: 1 },
            previous: None,
        };
        writer.stream(tokens);
        writer.source
    }

    /// The token that covers this place, or else the last before it.
    pub fn span_at(&self, position: Position) -> Span {
        self.last_of(self.tokens.partition_point(|(start, _)| *start <= position))
    }

    /// The last token that starts before this place.
    pub fn span_before(&self, position: Position) -> Span {
        self.last_of(self.tokens.partition_point(|(start, _)| *start < position))
    }

    fn last_of(&self, count: usize) -> Span {
        self.tokens.get(count.saturating_sub(1)).map_or_else(Span::call_site, |&(_, span)| span)
    }
}

struct Writer {
    invocation: Invocation,
    source: Source,
    position: Position,
    /// The last token on this line, and whether it holds on to the next one.
    previous: Option<(Span, Spacing)>,
}

impl Writer {
    fn stream(&mut self, tokens: TokenStream) {
        let tokens: Vec<TokenTree> = tokens.into_iter().collect();
        let mut rest = &tokens[..];
        while let [token, following @ ..] = rest {
            rest = following;
            if let Some(comment) = following.first().and_then(|next| doc_comment(token, next)) {
                self.comment(&comment);
                rest = &following[1..];
            } else {
                self.tree(token);
            }
        }
    }

    fn tree(&mut self, token: &TokenTree) {
        match token {
            TokenTree::Group(group) => self.group(group),
            TokenTree::Punct(punct) => {
                let is_tight = matches!(punct.as_char(), '.' | '$' | '#');
                let spacing = if is_tight { Spacing::Joint } else { punct.spacing() };
                self.token(&punct.to_string(), punct.span(), spacing);
            }
            // A literal prints as it was written, so Rust's escapes stay text.
            TokenTree::Ident(_) | TokenTree::Literal(_) => {
                self.token(&token.to_string(), token.span(), Spacing::Alone);
            }
        }
    }

    fn group(&mut self, group: &Group) {
        let (open, close) = match group.delimiter() {
            Delimiter::Parenthesis => ("(", ")"),
            Delimiter::Brace => ("{", "}"),
            Delimiter::Bracket => ("[", "]"),
            Delimiter::None => return self.substitution(group),
        };
        self.token(open, group.span_open(), Spacing::Joint);
        self.stream(group.stream());
        self.token(close, group.span_close(), Spacing::Alone);
    }

    /// A `$value:expr` or its like, whose own span is where the other macro put it.
    fn substitution(&mut self, group: &Group) {
        self.token("", group.span(), Spacing::Joint);
        self.previous = None;
        self.stream(group.stream());
        self.previous = Some((group.span(), Spacing::Alone));
    }

    fn token(&mut self, text: &str, span: Span, spacing: Spacing) {
        if let Some((previous, hold)) = self.previous.replace((span, spacing)) {
            let is_tight = hold == Spacing::Joint || matches!(text, "." | "(" | ")" | "]");
            let usual = if is_tight { Gap::None } else { Gap::Space };
            match self.invocation.gap(previous.unwrap(), span.unwrap()).unwrap_or(usual) {
                Gap::None => {}
                Gap::Space => self.write(" "),
                Gap::LineBreak => self.write("\n"),
            }
        }
        self.source.tokens.push((self.position, span));
        self.write(text);
    }

    fn comment(&mut self, comment: &str) {
        if self.previous.take().is_some() {
            self.write("\n");
        }
        for line in comment.split('\n') {
            self.write(&format!("'''{line}\n"));
        }
    }

    fn write(&mut self, text: &str) {
        self.source.text += text;
        for character in text.chars() {
            let Position { line, column } = self.position;
            self.position = match character {
                '\n' => Position { line: line + 1, column: 1 },
                _ => Position { line, column: column + 1 },
            };
        }
    }
}

/// The text of a `///` comment, which arrives as `#[doc = "..."]`.
fn doc_comment(first: &TokenTree, second: &TokenTree) -> Option<String> {
    let (TokenTree::Punct(pound), TokenTree::Group(attribute)) = (first, second) else {
        return None;
    };
    if pound.as_char() != '#' || attribute.delimiter() != Delimiter::Bracket {
        return None;
    }
    let Meta::NameValue(pair) = syn::parse2(attribute.stream()).ok()? else { return None };
    match pair.value {
        Expr::Lit(syn::ExprLit { lit: Lit::Str(text), .. }) if pair.path.is_ident("doc") => {
            Some(text.value())
        }
        _ => None,
    }
}
