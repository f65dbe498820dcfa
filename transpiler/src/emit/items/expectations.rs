//! The classes to test for before an indirect call. The program is whole, so they are all known.

use proc_macro2::TokenStream;
use quote::quote;

use super::implementations::{listed_interfaces, members_of};
use super::virtuals::overridden_classes;
use crate::emit::context::Context;
use crate::semantics::symbols::{TypeId, TypeKind};
use crate::semantics::types::Type;

/// Beyond so many classes, the tests cost more than they save.
const MOST_FOR_CLASS: usize = 8;
/// Fewer, since a reference to an interface brings its vtable along.
const MOST_FOR_INTERFACE: usize = 3;
/// Each member takes a forwarding function, and it is small interfaces that inner loops call.
const MOST_MEMBERS: usize = 3;

/// The `expects` clause of `virtuals!`.
pub(super) fn of_class(cx: Context, id: TypeId) -> Option<TokenStream> {
    let own = cx.symbols.self_type(id);
    let overrides = |class: TypeId| overridden_classes(cx, class).contains(&own);
    clause(cx, id, &[id], MOST_FOR_CLASS, overrides)
}

/// The `expects` clause of `interface!`.
pub(super) fn of_interface(cx: Context, id: TypeId) -> Option<TokenStream> {
    let (symbols, own) = (cx.symbols, cx.symbols.self_type(id));
    let members = members_of(cx, &own);
    let first = members.first().filter(|_| members.len() <= MOST_MEMBERS)?;
    let methods = cx.facts.overriding.implementations(first.id).iter();
    let roots: Vec<_> = methods.map(|&method| symbols[method].info.owner).collect();
    let lists = |class| listed_interfaces(symbols, &symbols.self_type(class)).contains(&own);
    clause(cx, id, &roots, MOST_FOR_INTERFACE, lists)
}

/// Names `roots` and their heirs, each with the nearest class that `has_code` for the trait of `id`.
fn clause(
    cx: Context,
    id: TypeId,
    roots: &[TypeId],
    most: usize,
    has_code: impl Fn(TypeId) -> bool,
) -> Option<TokenStream> {
    let symbols = cx.symbols;
    let heirs = roots.iter().flat_map(|&root| cx.facts.overriding.descendants(root));
    let mut classes: Vec<_> = roots.iter().chain(heirs).copied().collect();
    classes.retain(|&class| !symbols[class].is_must_inherit);
    classes.sort();
    classes.dedup();
    let is_generic = |id: TypeId| !symbols.all_type_params(id).is_empty();
    let is_plain = |&class: &TypeId| symbols[class].kind == TypeKind::Class && !is_generic(class);
    if !(1..=most).contains(&classes.len()) || is_generic(id) || !classes.iter().all(is_plain) {
        return None;
    }
    let expected = classes.into_iter().map(|class| {
        let class = symbols.self_type(class);
        let implements = |base: &Type| symbols.definition(base).is_some_and(&has_code);
        let implementer = symbols.ancestry(&class).find(implements).filter(|base| *base != class);
        let implementer = implementer.map(|base| cx.referent(&base)).into_iter();
        let class = cx.referent(&class);
        quote!(#class #(as #implementer)*)
    });
    Some(quote!(expects [#(#expected),*]))
}
