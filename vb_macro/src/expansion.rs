//! Reads what a macro was given, translates it, and wraps the result or the errors.
//!
//! The items always go in a module of their own, so that their imports meet neither the user's
//! names nor those of another expansion.

use std::hash::{DefaultHasher, Hash, Hasher};
use std::path::{self, Path, PathBuf};

use proc_macro2::{Ident, Span, TokenStream};
use quote::{format_ident, quote, quote_spanned};
use syn::parse::{ParseStream, Parser};
use syn::{LitStr, Token};
use vb2rs::{Compilation, Error, Fragment, Message, Settings, Style, Variable};

use crate::options;
use crate::source::Source;

/// Where the VB came from, which decides where its errors point.
enum Origin {
    Tokens(Source),
    /// A string or a path. The message then has to show the VB line itself.
    Literal(Span),
}

pub(crate) fn in_place(input: TokenStream) -> syn::Result<TokenStream> {
    let (fragment, origin, settings) = read_fragment.parse2(input)?;
    let translated = fragment.translate(&settings).map(|(items, _warnings)| items.tokens);
    Ok(match (translated, fragment.is_code()) {
        (Ok(items), false) => exported(&items),
        (Ok(items), true) => {
            let arguments = fragment.variables().iter().map(|variable| argument(variable, &origin));
            let arguments = arguments.collect::<syn::Result<Vec<_>>>()?;
            quote!({ mod __vb { #items } __vb::enter(#(#arguments),*) })
        }
        (Err(error), false) => origin.errors(&error),
        (Err(error), true) => {
            let errors = origin.errors(&error);
            quote!({ #errors })
        }
    })
}

fn read_fragment(input: ParseStream) -> syn::Result<(Fragment, Origin, Settings)> {
    let ahead = input.fork();
    if ahead.parse::<LitStr>().is_ok() && (ahead.is_empty() || ahead.peek(Token![,])) {
        let literal: LitStr = input.parse()?;
        input.parse::<Option<Token![,]>>()?;
        let span = literal.span();
        // With the lines above it as blanks, messages count lines as the Rust file does.
        let text = "\n".repeat(span.unwrap().line().saturating_sub(1)) + &literal.value();
        let fragment = Fragment::new(span.unwrap().file(), text);
        return Ok((fragment, Origin::Literal(span), options::parse(input)?));
    }
    let settings = leading_options(input)?;
    let source = Source::of(input.parse()?);
    let fragment = Fragment::new(proc_macro::Span::call_site().file(), &source.text);
    Ok((fragment, Origin::Tokens(source), settings))
}

/// `#![name = value, ...]`.
fn leading_options(input: ParseStream) -> syn::Result<Settings> {
    if !(input.peek(Token![#]) && input.peek2(Token![!])) {
        return options::parse.parse2(TokenStream::new());
    }
    let list;
    input.parse::<Token![#]>()?;
    input.parse::<Token![!]>()?;
    syn::bracketed!(list in input);
    options::parse(&list)
}

fn argument(variable: &Variable, origin: &Origin) -> syn::Result<TokenStream> {
    let span = match origin {
        Origin::Tokens(source) => source.span_at(variable.position),
        Origin::Literal(span) => *span,
    };
    let parsed = syn::parse_str::<Ident>(&format!("r#{}", variable.name));
    let mut name =
        parsed.map_err(|_| syn::Error::new(span, "no Rust variable can have this name"))?;
    name.set_span(span);
    Ok(match variable.is_by_ref {
        true => quote_spanned!(span=> &mut #name),
        false => quote_spanned!(span=> ::core::clone::Clone::clone(&#name)),
    })
}

pub(crate) fn included(input: TokenStream) -> syn::Result<TokenStream> {
    let (literals, settings) = read_paths.parse2(input)?;
    let (folder, span) = (calling_folder(), literals[0].span());
    let paths: Vec<PathBuf> = literals.iter().map(|literal| folder.join(literal.value())).collect();
    let compilation =
        Compilation::load(&paths, &settings).map_err(|failure| syn::Error::new(span, failure))?;

    // Cargo rebuilds the crate when a file that it includes has changed.
    let read = compilation.paths().into_iter().filter(|path| path.is_file());
    let read = read.filter_map(|path| path::absolute(path).ok());
    let watched: Vec<String> = read.map(|path| path.to_string_lossy().into_owned()).collect();
    let items = match compilation.translate_to_items() {
        Ok((items, _warnings)) => exported(&items.tokens),
        Err(error) => Origin::Literal(span).errors(&error),
    };
    Ok(quote!(#(const _: &[u8] = ::core::include_bytes!(#watched);)* #items))
}

fn read_paths(input: ParseStream) -> syn::Result<(Vec<LitStr>, Settings)> {
    let mut paths = Vec::new();
    while paths.is_empty() || input.peek(LitStr) {
        paths.push(input.parse()?);
        if !input.is_empty() {
            input.parse::<Token![,]>()?;
        }
    }
    Ok((paths, options::parse(input)?))
}

/// An editor may not say which file it is expanding; the crate's `src` is then the best guess.
fn calling_folder() -> PathBuf {
    match proc_macro::Span::call_site().local_file() {
        Some(file) => file.parent().map(Path::to_owned).unwrap_or_default(),
        None => Path::new(&std::env::var_os("CARGO_MANIFEST_DIR").unwrap_or_default()).join("src"),
    }
}

fn exported(items: &TokenStream) -> TokenStream {
    let mut hasher = DefaultHasher::new();
    items.to_string().hash(&mut hasher);
    let module = format_ident!("__vb_{:x}", hasher.finish());
    quote! {
        mod #module { #items }
        pub use #module::*;
    }
}

impl Origin {
    fn errors(&self, error: &Error) -> TokenStream {
        let Error::Rejected(report) = error else {
            return syn::Error::new(Span::call_site(), error).into_compile_error();
        };
        let errors = report.messages().filter(Message::is_error);
        errors.map(|message| self.error(&message).into_compile_error()).collect()
    }

    fn error(&self, message: &Message) -> syn::Error {
        let heading = format!("{}: {}", message.code(), message.title());
        match self {
            Origin::Tokens(source) => {
                let notes = message.notes().iter().map(|note| format!("\nnote: {note}"));
                let hint = message.hint().map(|hint| format!("\nhelp: {hint}"));
                let first = source.span_at(message.start());
                let is_empty = message.end() <= message.start();
                let last = if is_empty { first } else { source.span_before(message.end()) };
                let ends: TokenStream =
                    [first, last].map(|span| quote_spanned!(span=> _)).into_iter().collect();
                syn::Error::new_spanned(ends, heading + &notes.chain(hint).collect::<String>())
            }
            Origin::Literal(span) => {
                let rendered = message.render(Style::Plain);
                let excerpt = rendered.split_once('\n').map_or("", |(_, excerpt)| excerpt);
                syn::Error::new(*span, format!("{heading}\n{excerpt}"))
            }
        }
    }
}
