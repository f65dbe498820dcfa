//! A Structure: a plain value, with a twin of cells for the methods that change it and a box for
//! its interfaces. `structure!` declares those two.

use quote::quote;
use syn::{ImplItem, ImplItemFn, Item, parse_quote};

use super::functions::{defined, has_initializer, inherent_functions, publish};
use super::members::{
    filled, functions_of, inherent_impl, instance_fields, marker_field, spaced, struct_field,
};
use super::signatures::{Signature, arguments_of, forwarded, generics_of};
use super::{implementations, shared};
use crate::emit::calls::{Receiver, This};
use crate::emit::context::Context;
use crate::emit::hierarchy::{full_name, is_finalizer, is_object_member, own_reference};
use crate::emit::names::{Companion, ident};
use crate::semantics::symbols::{MethodId, MethodKind, TypeId};

pub(super) fn structure(cx: Context, id: TypeId) -> Vec<Item> {
    let mut items = vec![plain_struct(cx, id), description(cx, id)];
    items.extend(shared::storage(cx, id));
    items.extend(inherent_impl(cx, id, |method| {
        let is_constructor = cx.symbols[method].kind == MethodKind::Constructor;
        is_constructor || (cx.this(method) != This::Cells && !overrides_object(cx, method))
    }));
    items.extend(twin_impl(cx, id));
    items.push(object_members(cx, id));
    items.extend(implementations::interface_impls(cx, id));
    items
}

fn overrides_object(cx: Context, id: MethodId) -> bool {
    is_object_member(cx.symbols, id) && !is_finalizer(cx.symbols, id)
}

fn plain_struct(cx: Context, id: TypeId) -> Item {
    let fields = instance_fields(cx, id);
    let stored: Vec<_> = fields.iter().map(|&field| &cx.symbols[field].ty).collect();
    let marker = marker_field(cx, id, &stored);
    let attrs = cx.heading(&cx.symbols[id].trivia);
    let fields = fields.iter().map(|&field| struct_field(cx, field, &cx.ty(&cx.symbols[field].ty)));
    let copy = cx.is_copy(&cx.symbols.self_type(id)).then(|| quote!(Copy,));
    let (name, generics) = (cx.names.of_type(id), generics_of(cx, id));
    parse_quote! {
        #(#attrs)*
        #[derive(Clone, #copy Default)]
        pub struct #name #generics {
            #(#fields,)*
            #marker
        }
    }
}

fn description(cx: Context, id: TypeId) -> Item {
    let (name, arguments, full_name) =
        (cx.names.of_type(id), arguments_of(cx, id), full_name(cx.symbols, id));
    let [twin, boxed] =
        [Companion::Twin, Companion::Boxed].map(|kind| cx.names.of_companion(id, kind));
    let fields = instance_fields(cx, id).into_iter().map(|field| {
        let (name, ty) = (cx.names.of_field(field), cx.ty(&cx.symbols[field].ty));
        quote!(#name: #ty)
    });
    let interfaces = implementations::clause(cx, id).into_iter();
    cx.declaration(parse_quote! {
        structure!(#name #arguments, #full_name, #twin { #(#fields),* }, #boxed #(, #interfaces)*);
    })
}

/// The constructors' code, and the methods that change `Me`.
fn twin_impl(cx: Context, id: TypeId) -> Option<Item> {
    let code_of = |method: MethodId, name| {
        let mut function = defined(cx, method, name);
        publish(cx, method, &mut function);
        vec![function]
    };
    let mutator = |method: MethodId| match cx.this(method) {
        This::Cells if cx.symbols[method].kind == MethodKind::Constructor => Vec::new(),
        This::Cells if overrides_object(cx, method) => {
            code_of(method, cx.names.of_implementation(method))
        }
        This::Cells => inherent_functions(cx, method),
        This::None | This::Object | This::Value => Vec::new(),
    };
    let constructors = cx.symbols.methods_named(&cx.symbols.self_type(id), "New").into_iter();
    let constructors = constructors.filter(|constructor| {
        cx.this(constructor.id) == This::Cells && has_initializer(cx, constructor.id)
    });
    let initializers =
        constructors.flat_map(|each| code_of(each.id, cx.names.of_initializer(each.id)));
    let mutators =
        cx.symbols[id].members.iter().flat_map(|&member| functions_of(cx, member, mutator));
    let items: Vec<_> = initializers.chain(mutators).map(|function| spaced(cx, function)).collect();
    let (generics, twin) =
        (generics_of(cx, id), cx.companion(&cx.symbols.self_type(id), Companion::Twin));
    (!items.is_empty()).then(|| filled(cx, parse_quote!(impl #generics #twin {}), items))
}

fn object_members(cx: Context, id: TypeId) -> Item {
    let inside = cx.inside();
    let overriding = |method: MethodId| match cx.this(method) {
        _ if !overrides_object(cx, method) => Vec::new(),
        This::Cells => vec![on_copy(inside, method)],
        _ => vec![defined(inside, method, cx.names.of_implementation(method))],
    };
    let overrides =
        cx.symbols[id].members.iter().flat_map(|&member| functions_of(inside, member, overriding));
    let shortcuts = [
        unboxed(inside, id, "System.IEquatable", "equals_default", parse_quote!(bool)),
        unboxed(inside, id, "System.IComparable", "compare_default", parse_quote!(i32)),
    ];
    let functions = overrides.chain(shortcuts.into_iter().flatten());
    let items: Vec<ImplItem> = functions.map(|function| spaced(cx, function)).collect();
    let (generics, ty) = (generics_of(cx, id), cx.ty(&cx.symbols.self_type(id)));
    filled(cx, parse_quote!(impl #generics Structure for #ty {}), items)
}

/// An override that changes `Me`, for callers that have only the value.
fn on_copy(cx: Context, id: MethodId) -> ImplItemFn {
    let method = own_reference(cx.symbols, id);
    let receiver = Receiver::value(parse_quote!(self), &method.owner);
    let call = cx.call(&method, Some(receiver), forwarded(cx, &method, &method));
    Signature::new(cx, &method, cx.names.of_implementation(id)).with_value(cx, call)
}

/// Lets the default comparers call the structure's own comparison without boxing it.
fn unboxed(
    cx: Context,
    id: TypeId,
    interface: &str,
    name: &str,
    result: syn::Type,
) -> Option<ImplItemFn> {
    let ty = cx.symbols.self_type(id);
    let interface = cx.symbols.library_type(interface, vec![ty.clone()]);
    let method = implementations::members_of(cx, &interface)
        .first()
        .and_then(|member| implementations::implementer(cx, &ty, member))?;
    let other = if cx.is_copy(&ty) { parse_quote!(*other) } else { parse_quote!(other.clone()) };
    let call = cx.call(&method, Some(Receiver::value(parse_quote!(self), &ty)), vec![other]);
    let name = ident(name);
    Some(parse_quote!(fn #name(&self, other: &Self) -> #result { #call }))
}
