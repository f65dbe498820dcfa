//! The signatures that Rust code sees in a macro's expansion.
//!
//! A public method whose parameters are the runtime's own types keeps its code under another name.
//! Its own name goes to a function that takes `&str`, `Vec`, closures and `&mut`, and converts them.

use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote};
use syn::{Expr, ImplItemFn, parse_quote};

use super::signatures::{generics, param_names, param_types, result_type};
use crate::emit::build;
use crate::emit::calls::Passing;
use crate::emit::context::Context;
use crate::emit::hierarchy::own_reference;
use crate::semantics::symbols::{MethodId, MethodKind, Param, Symbols};
use crate::semantics::types::Type;

/// Whether Rust has a more natural way to pass it.
pub(in crate::emit) fn needs_facade(symbols: &Symbols, param: &Param) -> bool {
    param.is_by_ref || symbols.is_delegate(&param.ty) || takes_into(symbols, &param.ty)
}

fn takes_into(symbols: &Symbols, ty: &Type) -> bool {
    *ty == Type::STRING
        || ty.is_nullable()
        || ty.as_array().is_some_and(|array| array.rank == 1)
        || symbols.is_library_type(ty, "System.Collections.Generic.List")
}

/// One parameter of a facade.
struct Adapter {
    ty: TokenStream,
    argument: Expr,
    before: TokenStream,
    after: TokenStream,
}

pub(super) fn facade(cx: Context, id: MethodId) -> Option<ImplItemFn> {
    let (name, method) = (cx.names.of_facade(id)?, own_reference(cx.symbols, id));
    let is_constructor = cx.symbols[id].kind == MethodKind::Constructor;
    let names = param_names(cx, &method);
    let params = cx.symbols[id].params.iter().zip(cx.passing(id)).zip(&names);
    let adapters: Vec<_> =
        params.map(|((param, passing), name)| adapter(cx, name, &param.ty, passing)).collect();

    let args = adapters.iter().map(|adapter| adapter.argument.clone());
    let receiver = (!cx.symbols[id].info.is_shared && !is_constructor).then(|| quote!(&self,));
    let call = match receiver {
        Some(_) => build::generic_method_call(
            parse_quote!(self),
            cx.names.of_method(id),
            &cx.type_args(&method),
            args,
        ),
        None => build::call(cx.function_path(&method), args),
    };
    let result =
        result_type(cx, if is_constructor { &method.owner } else { &cx.symbols[id].return_type });
    let generics = generics(cx, &cx.symbols[id].type_params);
    let types = adapters.iter().map(|adapter| &adapter.ty);
    let (before, after) =
        (adapters.iter().map(|each| &each.before), adapters.iter().map(|each| &each.after));
    Some(parse_quote! {
        pub fn #name #generics(#receiver #(#names: #types),*) #result {
            #(#before)*
            let this = #call;
            #(#after)*
            this
        }
    })
}

fn adapter(cx: Context, name: &Ident, declared: &Type, passing: Passing) -> Adapter {
    let ty = cx.ty(declared);
    if passing == Passing::Cell {
        let variable = format_ident!("_{name}");
        return Adapter {
            ty: quote!(&mut #ty),
            argument: parse_quote!(&#variable),
            before: quote!(let #variable = Var::new(Clone::clone(&*#name));),
            after: quote!(*#name = #variable.get();),
        };
    }
    let borrow = (passing == Passing::Borrowed).then(|| quote!(&));
    let (ty, argument) = if let Some(invoke) = cx.symbols.invoke_method(declared) {
        let (params, result) =
            (param_types(cx, &invoke), result_type(cx, &cx.symbols.return_type(&invoke)));
        let new = cx.associated(declared, "new");
        (
            quote!(impl Fn(#(#params),*) #result + Send + Sync + 'static),
            parse_quote!(#borrow #new(#name)),
        )
    } else if takes_into(cx.symbols, declared) {
        (quote!(impl Into<#ty>), parse_quote!(#borrow #name.into()))
    } else {
        (quote!(#borrow #ty), parse_quote!(#name))
    };
    Adapter { ty, argument, before: TokenStream::new(), after: TokenStream::new() }
}
