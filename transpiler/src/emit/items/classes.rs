//! A class: a struct of cells that starts with its base, and the `class!` that describes it.

use proc_macro2::TokenStream;
use quote::quote;
use syn::{Item, parse_quote};

use super::members::{cell_type, inherent_impl, instance_fields, marker_field, struct_field};
use super::signatures::{arguments_of, generics_of};
use super::{implementations, shared, virtuals};
use crate::emit::context::Context;
use crate::emit::hierarchy::{full_name, is_instance_constructor, methods_of};
use crate::semantics::symbols::{Access, MethodRef, TypeId};
use crate::semantics::types::Type;
use crate::source::Diagnostic;

/// The library's classes, with their heirs, that `MemberwiseClone` can copy.
const CLONEABLE_BASES: [&str; 3] = ["System.Exception", "System.EventArgs", "System.Attribute"];

pub(super) fn class(cx: Context, id: TypeId) -> Vec<Item> {
    let mut items = vec![class_struct(cx, id), description(cx, id)];
    items.extend(shared::storage(cx, id));
    items.extend(inherent_impl(cx, id, |_| true));
    items.extend(virtuals::own_trait(cx, id));
    items.extend(virtuals::trait_impls(cx, id));
    items.extend(implementations::interface_impls(cx, id));
    items
}

fn class_struct(cx: Context, id: TypeId) -> Item {
    let (def, fields) = (&cx.symbols[id], instance_fields(cx, id));
    let stored: Vec<&Type> =
        fields.iter().map(|&field| &cx.symbols[field].ty).chain(&def.base).collect();
    let marker = marker_field(cx, id, &stored);
    let attrs = cx.heading(&def.trivia);
    let fields = fields.iter().map(|&field| struct_field(cx, field, &cell_type(cx, field)));
    let clone = cx.facts.uses.is_cloned(id).then(|| quote!(Clone,));
    let (name, generics, base) = (cx.names.of_type(id), generics_of(cx, id), base_struct(cx, id));
    parse_quote! {
        #(#attrs)*
        #[repr(C)]
        #[derive(#clone Default)]
        pub struct #name #generics {
            base: #base,
            #(#fields,)*
            #marker
        }
    }
}

fn base_struct(cx: Context, id: TypeId) -> syn::Type {
    match &cx.symbols[id].base {
        None | Some(Type::Object) => parse_quote!(Header),
        Some(base) => cx.referent(base),
    }
}

fn description(cx: Context, id: TypeId) -> Item {
    let (name, arguments, base) = (cx.names.of_type(id), arguments_of(cx, id), base_struct(cx, id));
    let full_name = full_name(cx.symbols, id);
    let mut clauses = vec![quote!(#name #arguments: #base), quote!(#full_name)];
    let overridden = virtuals::overridden_classes(cx, id);
    if !overridden.is_empty() {
        let traits = overridden.iter().map(|class| virtuals::trait_of(cx, class));
        clauses.push(quote!(overrides [#(dyn #traits),*]));
    }
    clauses.extend(implementations::clause(cx, id));
    clauses.extend(creation_clause(cx, id));
    if cx.facts.uses.is_cloned(id) {
        check_cloneable(cx, id);
        clauses.push(quote!(cloneable));
    }
    cx.declaration(parse_quote!(class!(#(#clauses),*);))
}

/// What `New T()` calls, if the program has such a thing.
fn creation_clause(cx: Context, id: TypeId) -> Option<TokenStream> {
    let symbols = cx.symbols;
    if !cx.facts.uses.creates_by_type() || symbols[id].is_must_inherit {
        return None;
    }
    let constructor = methods_of(symbols, id).into_iter().find(|&method| {
        is_instance_constructor(symbols, method)
            && symbols[method].params.is_empty()
            && symbols[method].info.access == Access::Public
    })?;
    let function = cx.function_path(&MethodRef::new(constructor, symbols.self_type(id)));
    Some(quote!(new #function))
}

fn check_cloneable(cx: Context, id: TypeId) {
    let symbols = cx.symbols;
    let Some(base @ Type::Named(named)) = &symbols[id].base else { return };
    let is_cloneable =
        |ty: Type| CLONEABLE_BASES.iter().any(|name| symbols.is_library_type(&ty, name));
    if symbols[named.def].is_library() && !symbols.ancestry(base).any(is_cloneable) {
        let what =
            format!("`MemberwiseClone` of a class that inherits `{}`", symbols.display(base));
        cx.report(Diagnostic::unsupported(symbols[id].span, &what));
    }
}
