//! Keeps names apart within one Rust namespace.

use proc_macro2::Ident;
use rustc_hash::{FxHashMap, FxHashSet};
use syn::ext::IdentExt;

use super::spelling::{ident, is_keyword, shouting, snake};

/// The names that are in use in one namespace.
#[derive(Clone, Debug, Default)]
pub struct Taken {
    names: FxHashSet<String>,
    /// The number that each name got last, so that many clashes do not cost their square.
    numbers: FxHashMap<String, usize>,
}

impl Taken {
    pub fn contains(&self, name: &str) -> bool {
        self.names.contains(name)
    }

    pub fn extend<S: Into<String>>(&mut self, names: impl IntoIterator<Item = S>) {
        self.names.extend(names.into_iter().map(Into::into));
    }

    /// The first free candidate, or else the first with a number.
    pub fn claim(&mut self, candidates: &[String]) -> String {
        self.claim_avoiding(candidates, |_| false)
    }

    pub fn claim_avoiding(
        &mut self,
        candidates: &[String],
        avoid: impl Fn(&str) -> bool,
    ) -> String {
        let is_free = |name: &String| !self.names.contains(name) && !avoid(name);
        let mut name =
            candidates.iter().find(|name| is_free(name)).unwrap_or(&candidates[0]).clone();
        while !is_free(&name) {
            let number = self.numbers.entry(candidates[0].clone()).or_insert(1);
            *number += 1;
            name = numbered(&candidates[0], *number);
        }
        self.names.insert(name.clone());
        name
    }
}

fn numbered(name: &str, number: usize) -> String {
    let is_camel = name.starts_with(char::is_uppercase) && name.contains(char::is_lowercase);
    match is_camel || name.len() == 1 || name.ends_with('_') {
        true => format!("{name}{number}"),
        false => format!("{name}_{number}"),
    }
}

/// The locals, or the labels, of one function.
#[derive(Clone, Debug)]
pub struct Scope<'a> {
    /// The items in scope, which a local would hide.
    items: [&'a Taken; 2],
    locals: Taken,
}

impl<'a> Scope<'a> {
    pub(super) fn new(items: [&'a Taken; 2]) -> Scope<'a> {
        Scope { items, locals: Taken::default() }
    }

    pub fn claim(&mut self, vb_name: &str) -> Ident {
        let mut name = snake(vb_name);
        // Labels have no raw form worth reading.
        if is_keyword(&name) {
            name.push('_');
        }
        self.claim_exactly(name)
    }

    pub fn claim_constant(&mut self, vb_name: &str) -> Ident {
        self.claim_exactly(shouting(vb_name))
    }

    fn claim_exactly(&mut self, name: String) -> Ident {
        let items = self.items;
        let is_item = |name: &str| items.iter().any(|items| items.contains(name));
        ident(&self.locals.claim_avoiding(&[name], is_item))
    }

    /// Lets a later sibling block use the name again.
    pub fn release(&mut self, name: &Ident) {
        self.locals.names.remove(&name.unraw().to_string());
        self.locals.numbers.clear();
    }
}
