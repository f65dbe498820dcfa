//! Paths to the runtime, and the `use` items that they need: only what is used is imported.

use std::collections::{BTreeMap, BTreeSet};

use proc_macro2::{Ident, TokenStream, TokenTree};
use quote::quote;
use syn::visit::Visit;
use syn::{MacroDelimiter, parse_quote};

use super::context::Context;
use super::hierarchy::enclosing_module;
use super::names::{Companion, ident};
use crate::semantics::symbols::{Origin, TypeId};

/// The area whose items are at the top of the runtime, and in its prelude.
pub const CORE: &str = "core";

/// Of the prelude. Code that has one of them surely uses it.
const COMMONEST_NAMES: [&str; 9] =
    ["Array", "Header", "Object", "Ref", "Str", "Structure", "Value", "Var", "plus"];

#[derive(Debug, Default)]
pub struct Imports {
    /// The area that each name is imported from.
    names: BTreeMap<String, &'static str>,
    /// Needed only for their methods.
    traits: BTreeSet<(&'static str, String)>,
    /// The program's own traits that are within a module, each after that module.
    own_traits: BTreeSet<(Ident, Ident)>,
    /// Code may ask for a path and then do without it, so a name counts only once it is seen.
    unseen: Search,
}

impl Imports {
    pub fn note_uses(&mut self, code: &[syn::Item]) {
        code.iter().for_each(|item| self.unseen.visit_item(item));
    }

    /// For a macro that is laid out before `note_uses` could see it.
    pub fn note_macro(&mut self, invocation: &syn::Macro) {
        self.unseen.visit_macro(invocation);
    }

    /// Whether `name` can be imported from `area`, which it then is.
    fn claim(&mut self, area: &'static str, name: &str) -> bool {
        let imported_from = self.names.entry(name.to_owned()).or_insert_with(|| {
            self.unseen.0.push(name.to_owned());
            area
        });
        *imported_from == area
    }

    pub fn items(mut self) -> Vec<syn::Item> {
        self.names.retain(|name, _| !self.unseen.0.contains(name));
        let mut lists: BTreeMap<&str, Vec<_>> = BTreeMap::new();
        for (name, area) in &self.names {
            let name = ident(name);
            lists.entry(area).or_default().push(quote!(#name));
        }
        for (area, name) in &self.traits {
            if self.names.get(name) != Some(area) {
                let name = ident(name);
                lists.entry(area).or_default().push(quote!(#name as _));
            }
        }
        let own =
            self.own_traits.iter().map(|(module, name)| parse_quote!(use #module::#name as _;));
        lists.into_iter().map(|(area, list)| use_item(area, &list)).chain(own).collect()
    }
}

fn use_item(area: &str, list: &[TokenStream]) -> syn::Item {
    let module = (area != CORE).then(|| ident(area)).into_iter();
    match list {
        [only] => parse_quote!(use vb_runtime:: #(#module::)* #only;),
        _ => parse_quote!(use vb_runtime:: #(#module::)* {#(#list),*};),
    }
}

impl Context<'_> {
    /// An item of the runtime: by its name alone, unless something else has that name.
    pub fn import(&self, area: &'static str, name: &str) -> syn::Path {
        let gathered = &mut *self.gathered.borrow_mut();
        gathered.used.insert((area, name.to_owned()));
        let imports = &mut gathered.imports;
        let is_hidden = self.names.is_declared(name);
        let (module, name_alone) = (ident(area), ident(name));
        match area {
            CORE if is_hidden => parse_quote!(vb_runtime::#name_alone),
            CORE => name_alone.into(),
            _ if is_prelude_type(name) => name_alone.into(),
            _ if !is_hidden && imports.claim(area, name) => name_alone.into(),
            _ => parse_quote!(vb_runtime::#module::#name_alone),
        }
    }

    /// Brings a trait's methods into scope.
    pub fn import_trait(&self, area: &'static str, name: &str) {
        if area != CORE || self.names.is_declared(name) {
            self.gathered.borrow_mut().imports.traits.insert((area, name.to_owned()));
        }
    }

    /// Brings into scope the trait of the Overridables of a class.
    pub(super) fn import_virtuals(&self, class: TypeId) {
        let name = self.names.of_companion(class, Companion::Virtuals);
        if let Origin::Library { area, .. } = self.symbols[class].origin {
            return self.import_trait(area, &name.to_string());
        }
        let module = enclosing_module(self.symbols, class);
        if let Some(module) = module.filter(|&module| Some(module) != self.module()) {
            let path = (self.names.of_type(module), name);
            self.gathered.borrow_mut().imports.own_traits.insert(path);
        }
    }
}

/// Only rustc knows whether the prelude supplies a trait that a method call needs, so the import
/// stays even where no name shows its use.
pub(super) fn glob_import(path: syn::Path, is_surely_used: bool) -> syn::Item {
    let allow = (!is_surely_used).then(|| quote!(#[allow(unused_imports)]));
    parse_quote!(#allow use #path::*;)
}

pub(super) fn surely_uses_prelude(code: &[syn::Item]) -> bool {
    let mut search = Search(COMMONEST_NAMES.map(str::to_owned).to_vec());
    code.iter().any(|item| {
        search.visit_item(item);
        search.0.len() < COMMONEST_NAMES.len()
    })
}

/// Strikes out each of these names as it meets it.
#[derive(Debug, Default)]
struct Search(Vec<String>);

impl Search {
    fn add_tokens(&mut self, tokens: TokenStream) {
        for token in tokens {
            match token {
                TokenTree::Ident(name) => self.visit_ident(&name),
                TokenTree::Group(group) => self.add_tokens(group.stream()),
                TokenTree::Punct(_) | TokenTree::Literal(_) => {}
            }
        }
    }
}

impl Visit<'_> for Search {
    fn visit_item(&mut self, item: &syn::Item) {
        if !self.0.is_empty() {
            syn::visit::visit_item(self, item);
        }
    }

    fn visit_ident(&mut self, name: &Ident) {
        self.0.retain(|sought| name != sought);
    }

    fn visit_macro(&mut self, invocation: &syn::Macro) {
        // `s!` and `text![]` come from the prelude, as their type does.
        if invocation.path.is_ident("s")
            || matches!(invocation.delimiter, MacroDelimiter::Bracket(_))
        {
            self.visit_ident(&ident("Str"));
        }
        self.add_tokens(invocation.tokens.clone());
    }
}

/// The primitives that other areas declare.
fn is_prelude_type(name: &str) -> bool {
    matches!(name, "Str" | "Char" | "Decimal" | "Date")
}
