//! Paths to the runtime, and the `use` items that they need: only what is used is imported.

use std::collections::{BTreeMap, BTreeSet};

use quote::quote;
use syn::parse_quote;

use super::context::Context;
use super::names::ident;

/// The area whose items are at the top of the runtime, and in its prelude.
pub const CORE: &str = "core";

#[derive(Debug, Default)]
pub struct Imports {
    /// The area that each name is imported from.
    names: BTreeMap<String, &'static str>,
    /// Needed only for their methods.
    traits: BTreeSet<(&'static str, String)>,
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
        lists.insert("prelude", vec![quote!(*)]);
        lists.into_iter().map(|(area, list)| use_item(area, &list)).collect()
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
}

/// The primitives that other areas declare.
fn is_prelude_type(name: &str) -> bool {
    matches!(name, "Str" | "Char" | "Decimal" | "Date")
}
