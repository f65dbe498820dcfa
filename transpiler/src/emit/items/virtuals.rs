//! Overridable members. Those that a class introduces form a trait, which it and each class that
//! overrides any of them implement; an inherent method of the same name picks the object's version.

use proc_macro2::TokenStream;
use syn::{Expr, ImplItemFn, Item, parse_quote};

use super::expectations;
use super::functions::defined;
use super::members::{filled, functions_of, spaced};
use super::signatures::{Signature, arguments_of, forwarded, generics_of};
use crate::emit::build;
use crate::emit::context::Context;
use crate::emit::hierarchy::{is_finalizer, methods_of, own_reference, root_of, root_reference};
use crate::emit::names::Companion;
use crate::semantics::symbols::{MethodId, MethodRef, TypeId};
use crate::semantics::types::Type;

/// A trait object has no generic methods.
pub(super) fn is_in_trait(cx: Context, id: MethodId) -> bool {
    cx.is_virtual(id) && cx.symbols[id].type_params.is_empty()
}

/// The members of the trait of `class`.
fn introduced_by(cx: Context, class: TypeId) -> Vec<MethodId> {
    let mut methods = methods_of(cx.symbols, class);
    methods.retain(|&id| {
        let method = &cx.symbols[id];
        // The runtime's trait has a default for it.
        let is_needless =
            is_finalizer(cx.symbols, id) && cx.facts.overriding.overrides(id).is_empty();
        method.overrides.is_none()
            && !is_needless
            && !method.info.is_unsupported
            && is_in_trait(cx, id)
    });
    methods
}

pub(super) fn trait_of(cx: Context, class: &Type) -> TokenStream {
    cx.companion(class, Companion::Virtuals)
}

/// The classes, `id` itself among them, whose traits `id` has code for.
pub(super) fn overridden_classes(cx: Context, id: TypeId) -> Vec<Type> {
    let mut classes = Vec::new();
    for method in methods_of(cx.symbols, id).into_iter().filter(|&method| is_in_trait(cx, method)) {
        let class = root_reference(cx.symbols, &own_reference(cx.symbols, method)).owner;
        if !classes.contains(&class) {
            classes.push(class);
        }
    }
    classes
}

/// What callers use, in the class that introduces the member.
pub(super) fn dispatcher(cx: Context, id: MethodId) -> Option<ImplItemFn> {
    if cx.symbols[id].overrides.is_some() {
        return None;
    }
    let method = own_reference(cx.symbols, id);
    let virtuals = trait_of(cx, &method.owner);
    let call = implementation_call(cx, &method, parse_quote!(this));
    let call = parse_quote!(self.dispatch_to::<dyn #virtuals, _>(|this| #call));
    Some(Signature::new(cx, &method, cx.names.of_method(id)).with_value(cx, call))
}

fn implementation_call(cx: Context, method: &MethodRef, target: Expr) -> Expr {
    build::method_call(target, cx.names.of_implementation(method.id), forwarded(cx, method, method))
}

pub(super) fn own_trait(cx: Context, id: TypeId) -> Vec<Item> {
    let methods = introduced_by(cx, id);
    if methods.is_empty() {
        return Vec::new();
    }
    let signatures = methods.into_iter().map(|method| {
        let name = cx.names.of_implementation(method);
        Signature::new(cx, &own_reference(cx.symbols, method), name).build(cx)
    });
    let (name, class) = (cx.names.of_companion(id, Companion::Virtuals), cx.names.of_type(id));
    let (generics, arguments, blank) = (generics_of(cx, id), arguments_of(cx, id), cx.blank_line());
    let expected = expectations::of_class(cx, id).into_iter();
    vec![
        parse_quote!(#blank pub trait #name #generics { #(#signatures;)* }),
        cx.declaration(
            parse_quote!(virtuals!(#name #arguments: #class #arguments #(, #expected)*);),
        ),
    ]
}

pub(super) fn trait_impls(cx: Context, id: TypeId) -> Vec<Item> {
    overridden_classes(cx, id).iter().map(|class| trait_impl(cx, id, class)).collect()
}

/// The code that `id` has for the trait of `class`. The other members go on to its base.
fn trait_impl(cx: Context, id: TypeId, class: &Type) -> Item {
    let symbols = cx.symbols;
    let inside = Context { virtuals_in_scope: symbols.definition(class), ..cx.inside() };
    let mut inherited = symbols.definition(class).map_or(Vec::new(), |def| introduced_by(cx, def));
    let own_code = |method: MethodId| match inherited.contains(&root_of(symbols, method)) {
        true => vec![defined(inside, method, cx.names.of_implementation(method))],
        false => Vec::new(),
    };
    let mut functions: Vec<_> = match symbols.definition(class) == Some(id) {
        // The comments are with the dispatcher.
        true => methods_of(symbols, id).into_iter().flat_map(own_code).collect(),
        false => symbols[id]
            .members
            .iter()
            .flat_map(|&member| functions_of(inside, member, own_code))
            .collect(),
    };
    let overridden: Vec<_> =
        methods_of(symbols, id).into_iter().map(|own| root_of(symbols, own)).collect();
    inherited.retain(|root| !overridden.contains(root));
    functions.extend(
        inherited.into_iter().map(|root| to_base(inside, &MethodRef::new(root, class.clone()))),
    );

    let (generics, virtuals) = (generics_of(cx, id), trait_of(cx, class));
    let ty = cx.referent(&symbols.self_type(id));
    let items = functions.into_iter().map(|function| spaced(cx, function)).collect();
    filled(cx, parse_quote!(impl #generics #virtuals for #ty {}), items)
}

fn to_base(cx: Context, method: &MethodRef) -> ImplItemFn {
    let call = implementation_call(cx, method, parse_quote!(self.base));
    Signature::new(cx, method, cx.names.of_implementation(method.id)).with_value(cx, call)
}
