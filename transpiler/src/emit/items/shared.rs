//! Shared fields: `static`s, or a struct behind the guard that runs their initializers.

use quote::quote;
use syn::{Expr, ImplItemFn, Item, parse_quote};

use super::members::{cell_name, cell_type, field_attributes, marker_field, struct_field};
use super::signatures::{generics_of, visibility};
use crate::emit::body;
use crate::emit::context::Context;
use crate::emit::hierarchy::{fields_of, full_name, own_reference};
use crate::emit::names::Companion;
use crate::semantics::symbols::{FieldId, FieldKind, TypeId};

/// What holds all the Shared variables of a class or structure.
pub(super) fn storage(cx: Context, id: TypeId) -> Vec<Item> {
    let mut items: Vec<Item> =
        fields_of(cx.symbols, id).filter_map(|field| plain_static(cx, field)).collect();
    if let Some(Item::Static(first)) = items.first_mut() {
        first.attrs.splice(0..0, cx.blank_line());
    }
    items.extend(guarded_struct(cx, id));
    items
}

pub(super) fn plain_static(cx: Context, id: FieldId) -> Option<Item> {
    let field = &cx.symbols[id];
    let is_variable = field.info.is_shared && !matches!(field.kind, FieldKind::Constant(_));
    if !is_variable || cx.facts.shared.is_guarded(id) {
        return None;
    }
    let value = match cx.facts.shared.initial_value(id).and_then(|value| value.constant.as_ref()) {
        Some(value) => body::constant(cx, value, &field.ty),
        None => cx.inferred_default(&field.ty),
    };
    let cell = cell_name(cx, id);
    let cell =
        if field.is_thread_static { quote!(#cell::new()) } else { quote!(#cell::constant(#value)) };
    let (attrs, visibility) = (field_attributes(cx, id), visibility(field.info.access));
    let (name, ty) = (cx.names.of_field(id), cell_type(cx, id));
    Some(parse_quote!(#(#attrs)* #visibility static #name: #ty = #cell;))
}

pub(super) fn guarded_struct(cx: Context, id: TypeId) -> Option<Item> {
    if !cx.facts.shared.has_guard(id) {
        return None;
    }
    let guarded: Vec<_> =
        fields_of(cx.symbols, id).filter(|&field| cx.facts.shared.is_guarded(field)).collect();
    let stored: Vec<_> = guarded.iter().map(|&field| &cx.symbols[field].ty).collect();
    let marker = marker_field(cx, id, &stored);
    let fields = guarded.iter().map(|&field| struct_field(cx, field, &cell_type(cx, field)));
    let (name, generics) = (cx.names.of_companion(id, Companion::Shared), generics_of(cx, id));
    let blank = cx.blank_line();
    Some(parse_quote! {
        #blank
        #[derive(Default)]
        pub struct #name #generics {
            #(#fields,)*
            #marker
        }
    })
}

/// The function that passes the guard and gives the fields.
pub(super) fn accessor(cx: Context, id: TypeId) -> Option<ImplItemFn> {
    if !cx.facts.shared.has_guard(id) {
        return None;
    }
    let ty = cx.symbols.self_type(id);
    let (fields, full_name) = (cx.companion(&ty, Companion::Shared), full_name(cx.symbols, id));
    let initialize: Expr = match cx.facts.shared.constructor(id) {
        Some(constructor) => cx.call(&own_reference(cx.symbols, constructor), None, Vec::new()),
        None => parse_quote!(()),
    };
    let code = match ty.parts() {
        [] => quote! {
            static SHARED: Shared<#fields> = Shared::new(#full_name);
            SHARED.get(|_| #initialize)
        },
        _ if cx.facts.shared.constructor(id).is_none() => quote!(per_type()),
        _ => quote!(shared_per_type(#full_name, |_| #initialize)),
    };
    let name = cx.names.of_shared_accessor(id);
    Some(parse_quote!(pub fn #name() -> &'static #fields { #code }))
}
