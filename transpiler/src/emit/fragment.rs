//! What Rust sees of a fragment's bare members and code.
//!
//! ```text
//! ByVal name As String,         pub fn enter(name: impl Into<Str>, total: &mut i64) {
//! ByRef total As Long               let cell_1 = Var::new(total.clone());
//! ...                      =>       let result = fragment::run(&name.into(), &cell_1);
//!                                   *total = cell_1.into_inner();
//!                                   result
//!                               }
//! ```

use proc_macro2::TokenStream;
use quote::{format_ident, quote};
use syn::{Item, parse_quote};

use super::calls::Passing;
use super::context::Context;
use crate::semantics::symbols::{Member, MethodId, TypeId};
use crate::semantics::types::{Primitive, Type};
use crate::syntax::{FRAGMENT_METHOD, FRAGMENT_MODULE};

/// Hides the module that the user did not write, and exports its members in its place.
pub(super) fn expose(cx: Context, items: &mut Vec<Item>) {
    let is_fragment = |&id: &TypeId| cx.symbols[id].name.is(FRAGMENT_MODULE);
    let Some(module) = cx.symbols.program_types().find(is_fragment) else { return };
    let name = cx.names.of_type(module);
    for item in items.iter_mut() {
        if let Item::Mod(written) = item
            && written.ident == name
        {
            written.vis = syn::Visibility::Inherited;
            written.content.iter_mut().flat_map(|(_, items)| items).for_each(keep_main_in_crate);
        }
    }
    items.push(match cx.symbols.members_named(module, &FRAGMENT_METHOD.into()) {
        &[Member::Method(code)] => entry(cx, module, code),
        _ => parse_quote!(pub use #name::*;),
    });
}

/// rustc warns if the crate's own `main` hides one that is exported.
fn keep_main_in_crate(item: &mut Item) {
    if let Item::Fn(function) = item
        && function.sig.ident == "main"
    {
        function.vis = parse_quote!(pub(crate));
    }
}

/// How one variable crosses from Rust to VB, and back.
#[derive(Default)]
struct Crossing {
    parameter: TokenStream,
    before: TokenStream,
    argument: TokenStream,
    after: TokenStream,
}

fn entry(cx: Context, module: TypeId, code: MethodId) -> Item {
    let method = &cx.symbols[code];
    let params = method.params.iter().zip(cx.passing(code)).enumerate();
    let crossings: Vec<Crossing> =
        params.map(|(index, (param, passing))| crossing(cx, index, &param.ty, passing)).collect();
    let [parameters, before, arguments, after]: [Vec<_>; 4] = [
        crossings.iter().map(|it| &it.parameter).collect(),
        crossings.iter().map(|it| &it.before).collect(),
        crossings.iter().map(|it| &it.argument).collect(),
        crossings.iter().map(|it| &it.after).collect(),
    ];
    let (module, run) = (cx.names.of_type(module), cx.names.of_method(code));
    let result = (method.return_type != Type::Void).then(|| cx.ty(&method.return_type)).into_iter();
    parse_quote! {
        pub fn enter(#(#parameters),*) #(-> #result)* {
            #(#before)*
            let result = #module::#run(#(#arguments),*);
            #(#after)*
            result
        }
    }
}

fn crossing(cx: Context, index: usize, ty: &Type, passing: Passing) -> Crossing {
    let (name, cell) = (format_ident!("variable_{index}"), format_ident!("cell_{index}"));
    // An exact type lets Rust infer that of a variable such as `let n = 3`.
    let is_exact =
        ty.as_primitive().is_some_and(|it| it <= Primitive::Double && it != Primitive::Decimal);
    let ty = cx.ty(ty);
    let incoming = if is_exact { quote!(#ty) } else { quote!(impl Into<#ty>) };
    let outgoing =
        if is_exact { quote!(#ty) } else { quote!((impl Clone + Into<#ty> + From<#ty>)) };
    let converted = quote!(Into::<#ty>::into(#name));
    let by_value = |argument| Crossing {
        parameter: quote!(#name: #incoming),
        argument,
        ..Crossing::default()
    };
    match passing {
        Passing::Owned => by_value(converted),
        Passing::Borrowed => by_value(quote!(&#converted)),
        Passing::Cell => Crossing {
            parameter: quote!(#name: &mut #outgoing),
            before: quote!(let #cell = Var::<#ty>::new(Clone::clone(&*#name).into());),
            argument: quote!(&#cell),
            after: quote!(*#name = #cell.into_inner().into();),
        },
    }
}
