//! A Delegate type, which `delegate!` declares.

use syn::{Item, parse_quote};

use super::interfaces::variance_clause;
use super::signatures::{arguments_of, param_names, param_types, result_type};
use crate::emit::context::Context;
use crate::emit::hierarchy::full_name;
use crate::semantics::symbols::TypeId;

pub(super) fn delegate(cx: Context, id: TypeId) -> Option<Item> {
    let invoke = cx.symbols.invoke_method(&cx.symbols.self_type(id))?;
    let (names, types) = (param_names(cx, &invoke), param_types(cx, &invoke));
    let result = result_type(cx, &cx.symbols.return_type(&invoke));
    let (name, arguments, full_name) =
        (cx.names.of_type(id), arguments_of(cx, id), full_name(cx.symbols, id));
    let variance = variance_clause(cx, id).into_iter();
    // Documentation must be within the macro to reach the type.
    let (docs, remarks): (Vec<_>, Vec<_>) = cx
        .heading(&cx.symbols[id].trivia)
        .into_iter()
        .partition(|attr| attr.path().is_ident("doc"));
    Some(cx.declaration(parse_quote! {
        #(#remarks)*
        delegate!(#(#docs)* pub #name #arguments(#(#names: #types),*) #result, #full_name #(, #variance)*);
    }))
}
