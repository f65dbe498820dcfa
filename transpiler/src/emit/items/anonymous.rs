//! An anonymous type: one use of `anonymous!`, which has the code that all of them share.

use proc_macro2::TokenStream;
use quote::quote;
use syn::{Item, parse_quote};

use crate::emit::context::Context;
use crate::semantics::symbols::{Member, PropertyId, TypeId};

pub(super) fn anonymous_type(cx: Context, id: TypeId) -> Item {
    let def = &cx.symbols[id];
    let members = def.members.iter().filter_map(|member| match *member {
        Member::Property(property) => Some(member_clause(cx, property)),
        _ => None,
    });
    let (name, full_name) = (cx.names.of_type(id), full_name(cx, id));
    cx.declaration(parse_quote! {
        anonymous! { pub struct #name: #full_name { #(#members,)* } }
    })
}

fn member_clause(cx: Context, id: PropertyId) -> TokenStream {
    let property = &cx.symbols[id];
    let getter = property.getter.map(|getter| cx.names.of_method(getter));
    let setter = property.setter.map(|setter| cx.names.of_method(setter)).into_iter();
    let (ty, text) = (cx.ty(&property.ty), property.info.name.as_str());
    quote!(#getter #((#setter))*: #ty => #text)
}

/// As Roslyn names it.
fn full_name(cx: Context, id: TypeId) -> String {
    let is_anonymous = |&id: &TypeId| cx.symbols[id].is_anonymous();
    let earlier = cx.symbols.program_types().filter(is_anonymous).take_while(|&other| other != id);
    format!("VB$AnonymousType_{}`{}", earlier.count(), cx.symbols[id].type_params.len())
}
