//! `Declare ... Lib "rust" Alias "crate::path"`: a function of the crate around the VB.
//!
//! A String goes as `&str`, an array as a slice and a ByRef argument as `&mut`. The result comes back
//! through `Into`, so it may be a `String` or a `Vec`.

use syn::{Expr, ImplItemFn, Stmt, parse_quote};

use super::signatures::{Signature, param_names};
use crate::emit::context::Context;
use crate::emit::hierarchy::own_reference;
use crate::emit::names::snake;
use crate::emit::{Destination, build};
use crate::semantics::symbols::MethodId;
use crate::semantics::types::Type;
use crate::source::Diagnostic;

pub(super) fn is_rust(library: &str) -> bool {
    library.eq_ignore_ascii_case("rust")
}

/// A function of a native library is left out, which is an error only if something calls it.
pub(super) fn declared(
    cx: Context,
    id: MethodId,
    library: &str,
    alias: Option<&str>,
) -> Option<ImplItemFn> {
    let info = &cx.symbols[id].info;
    if !is_rust(library) {
        if cx.facts.uses.is_called(id) {
            let what = format!("calling the native library `{library}`");
            let hint = "wrap the function in Rust, and declare that with `Lib \"rust\"`";
            cx.report(Diagnostic::unsupported(info.span, &what).hint(hint));
        }
        return None;
    }
    if cx.destination != Destination::Macro {
        let problem = Diagnostic::unsupported(info.span, "`Lib \"rust\"` outside a Rust crate");
        cx.report(problem.hint("include the program in a crate with `include_vb!`"));
        return None;
    }
    let written =
        alias.map_or_else(|| format!("crate::{}", snake(info.name.as_str())), str::to_owned);
    let Ok(path) = syn::parse_str::<syn::ExprPath>(&written) else {
        let problem = Diagnostic::unsupported(info.span, "an `Alias` that is not a Rust path");
        cx.report(problem.hint("write it as `Alias \"crate::module::function\"`"));
        return None;
    };
    Some(wrapper(cx, id, Expr::Path(path)))
}

fn wrapper(cx: Context, id: MethodId, function: Expr) -> ImplItemFn {
    let method = own_reference(cx.symbols, id);
    let (mut before, mut args, mut after) = (Vec::<Stmt>::new(), Vec::new(), Vec::<Stmt>::new());
    for (name, param) in param_names(cx, &method).into_iter().zip(&cx.symbols[id].params) {
        let copy = quote::format_ident!("_{name}");
        args.push(match &param.ty {
            _ if param.is_by_ref => {
                before.push(parse_quote!(let mut #copy = #name.get();));
                after.push(parse_quote!(#name.set(#copy);));
                parse_quote!(&mut #copy)
            }
            &Type::STRING => parse_quote!(&#name.to_string()),
            Type::Array(array) if array.rank == 1 => parse_quote!(&#name.to_vec()),
            _ => parse_quote!(#name),
        });
    }
    let call = build::call(function, args);
    let block = parse_quote!({
        #(#before)*
        let this = #call;
        #(#after)*
        this.into()
    });
    Signature::new(cx, &method, cx.names.of_method(id)).with_block(cx, block)
}
