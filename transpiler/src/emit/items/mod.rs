//! The Rust items of each VB type.

mod anonymous;
mod classes;
mod delegates;
mod entry;
mod enums;
mod expectations;
mod facades;
mod foreign;
mod functions;
mod generic_dispatch;
mod implementations;
mod interfaces;
mod members;
mod modules;
mod shared;
mod signatures;
mod structures;
mod virtuals;

use syn::Item;

pub(super) use entry::main_function;
pub(super) use facades::needs_facade;
pub(super) use modules::module_contents;

use super::context::Context;
use super::hierarchy::nested_types;
use crate::failure;
use crate::semantics::symbols::{TypeId, TypeKind};

/// Rust has no nested types, so those follow the type that holds them.
pub(super) fn of_type(cx: Context, id: TypeId) -> Vec<Item> {
    let (cx, def) = (cx.beside(id), &cx.symbols[id]);
    failure::working_on(def.span);
    let mut items = match def.kind {
        TypeKind::Module => return modules::module(cx, id),
        TypeKind::Class if def.is_anonymous() => {
            vec![anonymous::anonymous_type(cx, id)]
        }
        TypeKind::Class => classes::class(cx, id),
        TypeKind::Structure => structures::structure(cx, id),
        TypeKind::Interface => interfaces::interface(cx, id),
        TypeKind::Enum(underlying) => vec![enums::enumeration(cx, id, underlying)],
        TypeKind::Delegate => Vec::from_iter(delegates::delegate(cx, id)),
    };
    items.extend(nested_types(cx.symbols, id).flat_map(|nested| of_type(cx, nested)));
    items
}
