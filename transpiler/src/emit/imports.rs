//! Paths to the runtime, and the `use` items that they need: only what is used is imported.

use std::collections::{BTreeMap, BTreeSet};

use proc_macro2::{Ident, TokenStream, TokenTree};
use quote::quote;
use rustc_hash::FxHashSet;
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
    kept: Mentions,
}

impl Imports {
    /// Notes the names in code that leaves the tree before `items` sees it.
    pub fn keep(&mut self, invocation: &syn::Macro) {
        self.kept.visit_macro(invocation);
    }

    /// Code may ask for a path and then do without it, so only the names within `code` count.
    pub fn items(mut self, code: &[syn::Item]) -> Vec<syn::Item> {
        code.iter().for_each(|item| self.kept.visit_item(item));
        self.names.retain(|name, _| self.kept.0.contains(&ident(name)));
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
            _ if !is_hidden && *imports.names.entry(name.to_owned()).or_insert(area) == area => {
                name_alone.into()
            }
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

    /// `use path::*`, for `code`. Only rustc knows whether it supplies a trait that a method call
    /// needs, so it stays even where no name shows its use.
    pub(super) fn glob_import(&self, path: syn::Path, code: &[syn::Item]) -> syn::Item {
        let mut mentions = Mentions::default();
        let is_used = code.iter().any(|item| {
            mentions.visit_item(item);
            COMMONEST_NAMES.iter().any(|name| mentions.0.contains(&ident(name)))
        });
        let allow = (!is_used).then(|| quote!(#[allow(unused_imports)]));
        parse_quote!(#allow use #path::*;)
    }
}

/// The identifiers in some code.
#[derive(Debug, Default)]
struct Mentions(FxHashSet<Ident>);

impl Mentions {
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

impl Visit<'_> for Mentions {
    fn visit_ident(&mut self, name: &Ident) {
        if !self.0.contains(name) {
            self.0.insert(name.clone());
        }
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
