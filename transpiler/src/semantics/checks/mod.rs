//! Finds what VB forbids in declarations. Binding does not depend on anything here.
//!
//! Each declaration goes through the checks in order and stops at its first fault, so a check may
//! assume that those before it have passed, and one mistake gives one message.

mod accessibility;
mod attributes;
mod constraints;
mod duplicates;
mod events;
mod fields;
mod implementing;
mod methods;
mod modifiers;
mod operators;
mod options;
mod overriding;
mod parameters;
mod partial;
mod placement;
mod properties;
mod subject;
mod types;
mod variance;

use super::declare::Declarations;
use super::symbols::{Member, Symbols};
use crate::source::{Diagnostic, Diagnostics, Span};
use subject::Subject;

type Check = Result<(), Diagnostic>;

const CHECKS: [fn(Subject) -> Check; 17] = [
    modifiers::check,
    placement::check,
    constraints::check,
    parameters::check,
    types::check,
    fields::check,
    methods::check,
    properties::check,
    events::check,
    operators::check,
    partial::check,
    options::check_types_are_written,
    duplicates::check,
    overriding::check,
    implementing::check,
    accessibility::check,
    variance::check,
];

pub fn run(symbols: &Symbols, declarations: &Declarations, diagnostics: &mut Diagnostics) {
    let parts = declarations.types.iter();
    let types = parts.flat_map(|(&id, parts)| parts.iter().map(move |&it| (Member::Type(id), it)));
    let members = declarations.members.iter().map(|(&member, &written)| (member, written));
    let partial_methods = declarations.partial_methods.iter();
    let partial_methods = partial_methods.map(|&(id, written)| (Member::Method(id), written));
    for (member, written) in types.chain(members).chain(partial_methods) {
        let subject = Subject::new(symbols, declarations, member, written);
        diagnostics.extend(CHECKS.iter().try_for_each(|check| check(subject)).err());
    }
    diagnostics
        .extend(declarations.trees.iter().filter_map(|file| options::check_file(file).err()));
    attributes::check_all(symbols, declarations, diagnostics);
}

fn fault(code: u32, span: Span, title: impl Into<String>) -> Check {
    Err(Diagnostic::vb(code, span, title))
}

fn forbid(is_faulty: bool, code: u32, span: Span, title: &str) -> Check {
    if is_faulty { fault(code, span, title) } else { Ok(()) }
}

/// The first item whose key an earlier one has, after that earlier one.
fn first_repeat<T: Copy, Key: Eq + std::hash::Hash>(
    items: impl IntoIterator<Item = T>,
    key: impl Fn(T) -> Key,
) -> Option<(T, T)> {
    let mut seen = rustc_hash::FxHashMap::default();
    items.into_iter().find_map(|item| Some((seen.insert(key(item), item)?, item)))
}
