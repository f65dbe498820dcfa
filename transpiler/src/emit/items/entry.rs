//! Rust's `main`, which runs the program's `Main`.

use syn::{Item, parse_quote};

use crate::emit::Destination;
use crate::emit::context::Context;
use crate::emit::hierarchy::own_reference;
use crate::semantics::symbols::MethodId;

pub(in crate::emit) fn main_function(cx: Context, entry: MethodId) -> Item {
    let reference = own_reference(cx.symbols, entry);
    let closure = if cx.symbols[entry].params.is_empty() {
        cx.function_path(&reference)
    } else {
        let arguments = cx.import("control", "arguments");
        let call = cx.call(&reference, None, vec![parse_quote!(&#arguments())]);
        parse_quote!(|| #call)
    };
    let (blank, run) = (cx.blank_line(), cx.import("control", "run_main"));
    let visibility = (cx.destination == Destination::Macro).then(<syn::Token![pub]>::default);
    parse_quote!(#blank #visibility fn main() -> std::process::ExitCode { #run(#closure) })
}
