//! A VB module is a Rust module of functions and statics.

use syn::{ImplItemFn, Item, parse_quote};

use super::functions::inherent_functions;
use super::members::{comments_of_omitted, constant, functions_of, in_rust_order};
use super::shared;
use crate::emit::context::Context;
use crate::emit::hierarchy::full_name;
use crate::emit::imports::{glob_import, surely_uses_prelude};
use crate::emit::names::Companion;
use crate::semantics::symbols::{Member, TypeId};

pub(super) fn module(cx: Context, id: TypeId) -> Vec<Item> {
    let (attrs, name) = (cx.heading(&cx.symbols[id].trivia), cx.names.of_type(id));
    let mut module: syn::ItemMod = parse_quote!(#(#attrs)* pub mod #name {});
    let contents = module_contents(cx, id);
    let import = glob_import(parse_quote!(super), surely_uses_prelude(&contents));
    module.content = Some((Default::default(), std::iter::once(import).chain(contents).collect()));
    vec![Item::Mod(module)]
}

pub(in crate::emit) fn module_contents(cx: Context, id: TypeId) -> Vec<Item> {
    let (cx, def) = (cx.beside(id), &cx.symbols[id]);
    let mut items: Vec<Item> = cx.blank_item().into_iter().collect();
    items.extend(shared::guarded_struct(cx, id));
    items.extend(shared::accessor(cx, id).map(|function| free_function(cx, function)));
    let mut follows_block = !items.is_empty();
    for member in in_rust_order(cx, id) {
        let is_field = matches!(member, Member::Field(_));
        items.extend(cx.blank_item().filter(|_| is_field && follows_block));
        items.extend(comments_of_omitted(cx, member));
        items.extend(member_items(cx, member));
        follows_block = !is_field;
    }
    items.extend(cx.lone_comments(&def.closing_trivia));
    if cx.facts.uses.is_named_as_type(id) {
        items.extend(stand_in_class(cx, id));
    }
    items
}

fn member_items(cx: Context, member: Member) -> Vec<Item> {
    match member {
        Member::Type(nested) => super::of_type(cx, nested),
        Member::Field(field) => {
            let constant = constant(cx, field).map(|constant| parse_quote!(#constant));
            constant.or_else(|| shared::plain_static(cx, field)).into_iter().collect()
        }
        Member::Method(_) | Member::Property(_) | Member::Event(_) => {
            let functions = functions_of(cx, member, |method| inherent_functions(cx, method));
            functions.into_iter().map(|function| free_function(cx, function)).collect()
        }
    }
}

fn free_function(cx: Context, function: ImplItemFn) -> Item {
    let ImplItemFn { attrs, vis, sig, block, .. } = function;
    let mut free: syn::ItemFn = parse_quote!(#vis fn unnamed() {});
    free.attrs = cx.blank_line().into_iter().chain(attrs).collect();
    free.sig = sig;
    *free.block = block;
    Item::Fn(free)
}

/// What `GetType` of the module describes.
fn stand_in_class(cx: Context, id: TypeId) -> [Item; 2] {
    let (name, full_name) =
        (cx.names.of_companion(id, Companion::Class), full_name(cx.symbols, id));
    let blank = cx.blank_line();
    [
        parse_quote!(#blank #[repr(C)] pub struct #name { base: Header }),
        cx.declaration(parse_quote!(class!(#name: Header, #full_name);)),
    ]
}
