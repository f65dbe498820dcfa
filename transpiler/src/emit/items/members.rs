//! What classes, structures and modules have in common: fields, constants and `impl` blocks.

use proc_macro2::TokenStream;
use quote::quote;
use syn::parse::Parse;
use syn::{Attribute, ImplItem, ImplItemFn, Item, parse_quote};

use super::functions::inherent_functions;
use super::signatures::{generics_of, visibility};
use super::{foreign, shared};
use crate::emit::body;
use crate::emit::context::Context;
use crate::emit::hierarchy::{fields_of, methods_in};
use crate::semantics::symbols::{Access, FieldId, FieldKind, Member, MethodId, MethodKind, TypeId};
use crate::semantics::types::Type;

pub(super) fn instance_fields(cx: Context, owner: TypeId) -> Vec<FieldId> {
    fields_of(cx.symbols, owner).filter(|&id| !cx.symbols[id].info.is_shared).collect()
}

/// A field of a struct, with its comments.
pub(super) fn struct_field(cx: Context, id: FieldId, ty: &syn::Type) -> TokenStream {
    let (attrs, name) = (field_attributes(cx, id), cx.names.of_field(id));
    let visibility = visibility(cx.symbols[id].info.access);
    quote!(#(#attrs)* #visibility #name: #ty)
}

pub(super) fn field_attributes(cx: Context, id: FieldId) -> Vec<Attribute> {
    let field = &cx.symbols[id];
    let mut attrs = cx.annotations(&field.info.trivia);
    if let FieldKind::StaticLocal { method, name, .. } = &field.kind {
        let origin = format!(" `Static {name}` in `{}`.", cx.symbols[*method].info.name);
        attrs.push(parse_quote!(#[doc = #origin]));
    }
    if field.info.access == Access::Private && !cx.facts.uses.is_mentioned(id) {
        attrs.push(parse_quote!(#[allow(dead_code)]));
    }
    attrs
}

/// The kind of cell that holds a field of a class, or a Shared one.
pub(super) fn cell_name(cx: Context, id: FieldId) -> TokenStream {
    match cx.symbols[id].kind {
        FieldKind::StaticLocal { has_initializer: true, .. } => quote!(StaticLocal),
        _ if cx.symbols[id].is_thread_static && cx.symbols[id].info.is_shared => {
            quote!(ThreadStatic)
        }
        _ if cx.is_fixed(id) => quote!(Fixed),
        _ => quote!(Var),
    }
}

pub(super) fn cell_type(cx: Context, id: FieldId) -> syn::Type {
    let (cell, ty) = (cell_name(cx, id), cx.ty(&cx.symbols[id].ty));
    parse_quote!(#cell<#ty>)
}

/// The field that Rust asks for when a struct holding `stored` leaves a type parameter unused.
pub(super) fn marker_field(cx: Context, owner: TypeId, stored: &[&Type]) -> Option<TokenStream> {
    let mut unused = cx.symbols.all_type_params(owner);
    unused.retain(|&param| !stored.iter().any(|ty| cx.rust_type_mentions(ty, param)));
    let names: Vec<_> = unused.into_iter().map(|param| cx.names.of_type_param(param)).collect();
    match names.as_slice() {
        [] => None,
        [only] => Some(quote!(marker: std::marker::PhantomData<#only>)),
        _ => Some(quote!(marker: std::marker::PhantomData<(#(#names),*)>)),
    }
}

pub(super) fn constant(cx: Context, id: FieldId) -> Option<TokenStream> {
    let field = &cx.symbols[id];
    let FieldKind::Constant(Some(value)) = &field.kind else { return None };
    let (attrs, name) = (cx.annotations(&field.info.trivia), cx.names.of_field(id));
    let (ty, value) = body::typed_constant(cx, value, &field.ty);
    Some(quote!(#(#attrs)* pub const #name: #ty = #value;))
}

/// The functions that `translate` makes of a member, the first with the member's comments.
pub(super) fn functions_of(
    cx: Context,
    member: Member,
    translate: impl Fn(MethodId) -> Vec<ImplItemFn>,
) -> Vec<ImplItemFn> {
    let mut all = Vec::new();
    for id in methods_in(cx.symbols, member) {
        let mut functions = translate(id);
        if let Some(first) = functions.first_mut() {
            first.attrs.splice(0..0, cx.method_annotations(member, id));
        }
        all.extend(functions);
    }
    all
}

/// The `impl` with a type's constants, and with those of its methods that `belongs` accepts.
pub(super) fn inherent_impl(
    cx: Context,
    id: TypeId,
    belongs: impl Fn(MethodId) -> bool,
) -> Vec<Item> {
    let (inside, def) = (cx.inside(), &cx.symbols[id]);
    let translate =
        |method| if belongs(method) { inherent_functions(inside, method) } else { Vec::new() };
    let mut items: Vec<ImplItem> = Vec::new();
    for member in in_rust_order(cx, id) {
        items.extend(comments_of_omitted(cx, member));
        if let Member::Field(field) = member {
            items.extend(constant(inside, field).map(|constant| parse_quote!(#constant)));
        }
        items.extend(functions_of(inside, member, translate).into_iter().map(|f| spaced(cx, f)));
    }
    items.extend(shared::accessor(inside, id).map(|function| spaced(cx, function)));
    items.extend(cx.lone_comments(&def.closing_trivia));
    if items.is_empty() {
        return Vec::new();
    }
    let (generics, ty) = (generics_of(cx, id), cx.referent(&cx.symbols.self_type(id)));
    vec![filled(cx, parse_quote!(impl #generics #ty {}), items)]
}

/// Those of a method that has no Rust.
pub(super) fn comments_of_omitted<T: Parse>(cx: Context, member: Member) -> Vec<T> {
    let Member::Method(id) = member else { return Vec::new() };
    let is_omitted = match &cx.symbols[id].kind {
        MethodKind::Declare { library, .. } => !foreign::is_rust(library),
        kind => *kind == MethodKind::UnimplementedPartial,
    };
    if is_omitted { cx.lone_comments(&cx.symbols[id].info.trivia) } else { Vec::new() }
}

/// The constructors that desugaring added come before the other methods. The rest keep their order.
pub(super) fn in_rust_order(cx: Context, id: TypeId) -> Vec<Member> {
    let mut members = cx.symbols[id].members.clone();
    let is_added = |member: &mut Member| {
        matches!(*member, Member::Method(id)
            if cx.symbols[id].kind == MethodKind::Constructor && cx.symbols[id].info.is_implicit)
    };
    let added: Vec<_> = members.extract_if(.., is_added).collect();
    let first_method = members.iter().position(|member| !matches!(member, Member::Field(_)));
    let at = first_method.unwrap_or(members.len());
    members.splice(at..at, added);
    members
}

/// A function after a blank line.
pub(super) fn spaced(cx: Context, mut function: ImplItemFn) -> ImplItem {
    function.attrs.splice(0..0, cx.blank_line());
    ImplItem::Fn(function)
}

/// An `impl` with these items, after a blank line.
pub(super) fn filled(cx: Context, mut block: syn::ItemImpl, items: Vec<ImplItem>) -> Item {
    block.attrs.extend(cx.blank_line());
    block.items = items;
    Item::Impl(block)
}
