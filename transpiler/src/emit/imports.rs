//! Paths to the runtime, and the `use` items that they need: only what is used is imported.

use std::collections::{BTreeMap, BTreeSet};

use proc_macro2::Ident;
use quote::quote;
use syn::parse_quote;
use syn::visit::Visit;

use super::context::Context;
use super::hierarchy::enclosing_module;
use super::names::{Companion, ident};
use crate::semantics::symbols::TypeId;

/// The area whose items are at the top of the runtime, and in its prelude.
pub const CORE: &str = "core";

#[derive(Debug, Default)]
pub struct Imports {
    /// The area that each name is imported from.
    names: BTreeMap<String, &'static str>,
    /// Needed only for their methods.
    traits: BTreeSet<(&'static str, String)>,
    /// The program's own traits that are within a module, each after that module.
    own_traits: BTreeSet<(Ident, Ident)>,
}

impl Imports {
    pub fn items(&self) -> Vec<syn::Item> {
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

fn use_item(area: &str, list: &[proc_macro2::TokenStream]) -> syn::Item {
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

    /// Brings into scope the trait of the Overridables of one of the program's classes.
    pub(super) fn import_virtuals(&self, class: TypeId) {
        let module = enclosing_module(self.symbols, class);
        if let Some(module) = module.filter(|&module| Some(module) != self.module()) {
            let path =
                (self.names.of_type(module), self.names.of_companion(class, Companion::Virtuals));
            self.gathered.borrow_mut().imports.own_traits.insert(path);
        }
    }

    /// `use path::*`, for `code`. Only rustc knows whether it supplies a trait that a method call
    /// needs, so it stays even where no name shows its use.
    pub(super) fn glob_import(&self, path: syn::Path, code: &[syn::Item]) -> syn::Item {
        let mut search = PreludeSearch { is_found: false };
        code.iter().for_each(|item| search.visit_item(item));
        let allow = (!search.is_found).then(|| quote!(#[allow(unused_imports)]));
        parse_quote!(#allow use #path::*;)
    }
}

/// Looks for the commonest of the prelude's names.
struct PreludeSearch {
    is_found: bool,
}

impl Visit<'_> for PreludeSearch {
    fn visit_item(&mut self, item: &syn::Item) {
        if !self.is_found {
            syn::visit::visit_item(self, item);
        }
    }

    fn visit_ident(&mut self, name: &Ident) {
        const NAMES: [&str; 8] =
            ["Array", "Header", "Object", "Ref", "Str", "Structure", "Var", "plus"];
        self.is_found |= NAMES.iter().any(|wanted| name == wanted);
    }

    fn visit_macro(&mut self, invocation: &syn::Macro) {
        self.is_found |= invocation.path.is_ident("s")
            || matches!(invocation.delimiter, syn::MacroDelimiter::Bracket(_));
    }
}

/// The primitives that other areas declare.
fn is_prelude_type(name: &str) -> bool {
    matches!(name, "Str" | "Char" | "Decimal" | "Date")
}
