//! `Declare ... Lib "rust" Alias "crate::path"`: a function of the crate around the VB.
//!
//! Each argument goes through `From`, and so does the result. The Rust function may therefore
//! take `&str`, `String`, `Vec<i32>` and their like, or the runtime's own types.

use syn::{Expr, ImplItemFn, parse_quote};

use super::signatures::{Signature, param_names};
use crate::emit::calls::Passing;
use crate::emit::context::Context;
use crate::emit::hierarchy::own_reference;
use crate::emit::names::snake;
use crate::emit::{Destination, build};
use crate::semantics::symbols::MethodId;
use crate::semantics::types::Type;
use crate::source::Diagnostic;

/// A function of a native library is left out, which is an error only if something calls it.
pub(super) fn declared(
    cx: Context,
    id: MethodId,
    library: &str,
    alias: Option<&str>,
) -> Option<ImplItemFn> {
    let info = &cx.symbols[id].info;
    if !library.eq_ignore_ascii_case("rust") {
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
    let names = param_names(cx, &method).into_iter().zip(cx.passing(id));
    let (lend, give) = (cx.import("interop", "lend"), cx.import("interop", "lend_variable"));
    let args = names.map(|(name, passing)| match passing {
        Passing::Owned => parse_quote!(#lend(&#name).pass()),
        Passing::Borrowed => parse_quote!(#lend(#name).pass()),
        Passing::Cell => parse_quote!(#give(#name).pass()),
    });
    let call = build::call(function, args);
    let signature = Signature::new(cx, &method, cx.names.of_method(id));
    let value = if signature.result == Type::Void { call } else { parse_quote!(#call.into()) };
    signature.with_value(cx, value)
}
