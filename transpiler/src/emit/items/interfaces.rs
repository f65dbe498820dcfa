//! An interface: a trait without supertraits, the `interface!` that describes it and, if it is
//! variant, the way to call one instantiation as another.

use proc_macro2::TokenStream;
use quote::quote;
use syn::{Expr, ImplItemFn, Item, TraitItem, parse_quote};

use super::implementations::members_of;
use super::members::{filled, functions_of, spaced};
use super::signatures::{Signature, arguments_of, forwarded, generics_of, param_names};
use super::{expectations, generic_dispatch};
use crate::emit::build;
use crate::emit::calls::Passing;
use crate::emit::context::Context;
use crate::emit::hierarchy::{full_name, methods_in, own_reference};
use crate::emit::names::{camel, ident};
use crate::semantics::symbols::{MethodId, MethodRef, TypeId, TypeParamId, Variance};
use crate::semantics::types::Type;

pub(super) fn interface(cx: Context, id: TypeId) -> Vec<Item> {
    let expected = expectations::of_interface(cx, id);
    let mut items = vec![declared_trait(cx, id), description(cx, id, expected.clone())];
    items.extend(expected.map(|_| expecting_impl(cx, id)));
    items.extend(generic_methods(cx, id));
    items.extend(is_variant(cx, id).then(|| variant_impl(cx, id)));
    items
}

fn declared_trait(cx: Context, id: TypeId) -> Item {
    let def = &cx.symbols[id];
    let mut items: Vec<TraitItem> = Vec::new();
    for &member in &def.members {
        for method in methods_in(cx.symbols, member).filter(|&method| !is_generic(cx, method)) {
            let attrs = cx.method_annotations(member, method);
            let reference = own_reference(cx.symbols, method);
            let signature = Signature::new(cx, &reference, cx.names.of_method(method)).build(cx);
            items.push(parse_quote!(#(#attrs)* #signature;));
        }
    }
    items.extend(cx.lone_comments(&def.closing_trivia));
    let (attrs, name, generics) =
        (cx.heading(&def.trivia), cx.names.of_type(id), generics_of(cx, id));
    parse_quote!(#(#attrs)* pub trait #name #generics { #(#items)* })
}

fn is_generic(cx: Context, id: MethodId) -> bool {
    !cx.symbols[id].type_params.is_empty()
}

fn description(cx: Context, id: TypeId, expected: Option<TokenStream>) -> Item {
    let (name, arguments, full_name) =
        (cx.names.of_type(id), arguments_of(cx, id), full_name(cx.symbols, id));
    let mut clauses = vec![quote!(#name #arguments), quote!(#full_name)];
    let inherited = cx.symbols.all_interfaces(&cx.symbols.self_type(id));
    if !inherited.is_empty() {
        let inherited = inherited.iter().map(|interface| cx.referent(interface));
        clauses.push(quote!(inherits [#(#inherited),*]));
    }
    if let Some(variance) = variance_clause(cx, id) {
        let erase = |param| if varies(cx, param) { Type::Object } else { Type::Param(param) };
        let arguments = cx.symbols.all_type_params(id).into_iter().map(erase).collect();
        let erased = cx.referent(&cx.symbols.instantiate(id, arguments));
        clauses.push(quote!(#variance erased #erased));
    }
    clauses.extend(expected);
    cx.declaration(parse_quote!(interface!(#(#clauses),*);))
}

/// Calls through a reference find these methods first, and so test for the expected classes.
fn expecting_impl(cx: Context, id: TypeId) -> Item {
    let ty = cx.symbols.self_type(id);
    let functions = members_of(cx, &ty).into_iter().map(|member| {
        let name = cx.names.of_method(member.id);
        let args = forwarded(cx, &member, &member);
        let call = build::method_call(parse_quote!(this), name.clone(), args);
        let call = parse_quote!(Ref::dispatch_expecting(self, |this| #call));
        spaced(cx, Signature::new(cx, &member, name).with_value(cx, call))
    });
    let (name, reference) = (cx.names.of_type(id), cx.ty(&ty));
    filled(cx, parse_quote!(impl #name for #reference {}), functions.collect())
}

fn varies(cx: Context, param: TypeParamId) -> bool {
    cx.symbols[param].variance != Variance::Invariant
}

fn is_variant(cx: Context, id: TypeId) -> bool {
    cx.symbols.all_type_params(id).into_iter().any(|param| varies(cx, param))
}

/// Of an interface or a delegate.
pub(super) fn variance_clause(cx: Context, id: TypeId) -> Option<TokenStream> {
    let params = cx.symbols.all_type_params(id).into_iter();
    let variances = params.map(|param| match cx.symbols[param].variance {
        Variance::Invariant => quote!(Invariant),
        Variance::In => quote!(In),
        Variance::Out => quote!(Out),
    });
    is_variant(cx, id).then(|| quote!(variance [#(#variances),*]))
}

fn generic_methods(cx: Context, id: TypeId) -> Option<Item> {
    let dispatcher = |method| match is_generic(cx, method) {
        true => vec![generic_dispatch::interface_member(cx, method)],
        false => Vec::new(),
    };
    let functions =
        cx.symbols[id].members.iter().flat_map(|&member| functions_of(cx, member, dispatcher));
    let items: Vec<_> = functions.map(|function| spaced(cx, function)).collect();
    let (generics, ty) = (generics_of(cx, id), cx.referent(&cx.symbols.self_type(id)));
    (!items.is_empty()).then(|| filled(cx, parse_quote!(impl #generics #ty {}), items))
}

fn variant_impl(cx: Context, id: TypeId) -> Item {
    let (ty, params) = (cx.symbols.self_type(id), cx.symbols.all_type_params(id));
    let seen: Vec<_> = params.iter().map(|&param| cx.names.of_type_param(param)).collect();
    let actual = params.iter().zip(&seen).map(|(&param, name)| match varies(cx, param) {
        true => ident(&camel(&format!("Actual_{name}"))),
        false => name.clone(),
    });
    let actual: Vec<_> = actual.collect();
    let added = actual.iter().filter(|name| !seen.contains(name));
    let name = cx.names.of_type(id);
    let block = parse_quote! {
        impl<#(#seen: Value,)* #(#added: Value),*> #name<#(#seen),*>
            for Variant<dyn #name<#(#actual),*>> {}
    };
    let functions = members_of(cx, &ty).into_iter().map(|member| variant_call(cx, &member));
    filled(cx, block, functions.map(|function| spaced(cx, function)).collect())
}

/// Converts what mentions a variant parameter, on the way in and on the way out.
fn variant_call(cx: Context, member: &MethodRef) -> ImplItemFn {
    let is_variant =
        |ty: &Type| ty.mentions(&|part| matches!(part, Type::Param(id) if varies(cx, *id)));
    let converted = |value: Expr| build::method_call(value, ident("convert"), []);
    let params = param_names(cx, member).into_iter().zip(cx.symbols.param_types(member));
    let args = params.zip(cx.passing(member.id)).map(|((name, ty), passing)| match passing {
        Passing::Owned if is_variant(&ty) => converted(parse_quote!(#name)),
        Passing::Borrowed if is_variant(&ty) => build::borrow(converted(parse_quote!(#name))),
        _ => parse_quote!(#name),
    });
    let (name, interface) = (cx.names.of_method(member.id), cx.referent(&member.owner));
    let call = build::method_call(parse_quote!(self.target::<#interface>()), name.clone(), args);
    let signature = Signature::new(cx, member, name);
    let result = if is_variant(&signature.result) { converted(call) } else { call };
    signature.with_value(cx, result)
}
