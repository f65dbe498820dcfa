//! Rust's `main`, which runs the program's `Main`.

use syn::{Item, parse_quote};

use crate::emit::Destination;
use crate::emit::context::Context;
use crate::emit::hierarchy::own_reference;
use crate::semantics::symbols::MethodId;
use crate::semantics::types::Type;

pub(in crate::emit) fn main_function(cx: Context, entry: MethodId) -> Item {
    let method = &cx.symbols[entry];
    let args = method.params.iter().map(|_| {
        let arguments = cx.import("control", "arguments");
        parse_quote!(&#arguments())
    });
    let reference = own_reference(cx.symbols, entry);
    let call = cx.call(&reference, None, args.collect());
    let closure: syn::Expr = match method.return_type {
        Type::Void => {
            let exit_code = cx.import("control", "exit_code");
            parse_quote!(|| { #call; #exit_code() })
        }
        _ if method.params.is_empty() => cx.function_path(&reference),
        _ => parse_quote!(|| #call),
    };
    let (blank, run) = (cx.blank_line(), cx.import("control", "run_main"));
    let visibility = (cx.destination == Destination::Macro).then(<syn::Token![pub]>::default);
    parse_quote!(#blank #visibility fn main() -> std::process::ExitCode { #run(#closure) })
}
