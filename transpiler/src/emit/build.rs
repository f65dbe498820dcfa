//! Builds common expressions around operands that are already trees, without parsing them again.

use proc_macro2::Ident;
use syn::{Expr, Token, parse_quote};

pub fn call(function: Expr, args: impl IntoIterator<Item = Expr>) -> Expr {
    Expr::Call(syn::ExprCall {
        attrs: Vec::new(),
        func: Box::new(function),
        paren_token: Default::default(),
        args: args.into_iter().collect(),
    })
}

pub fn method_call(receiver: Expr, name: Ident, args: impl IntoIterator<Item = Expr>) -> Expr {
    generic_method_call(receiver, name, &[], args)
}

pub fn generic_method_call(
    receiver: Expr,
    name: Ident,
    type_args: &[syn::Type],
    args: impl IntoIterator<Item = Expr>,
) -> Expr {
    Expr::MethodCall(syn::ExprMethodCall {
        attrs: Vec::new(),
        receiver: Box::new(without_borrow(receiver)),
        dot_token: Default::default(),
        method: name,
        turbofish: (!type_args.is_empty()).then(|| parse_quote!(::<#(#type_args),*>)),
        paren_token: Default::default(),
        args: args.into_iter().collect(),
    })
}

pub fn field(base: Expr, name: Ident) -> Expr {
    Expr::Field(syn::ExprField {
        attrs: Vec::new(),
        base: Box::new(without_borrow(base)),
        dot_token: Default::default(),
        member: syn::Member::Named(name),
    })
}

pub fn borrow(value: Expr) -> Expr {
    Expr::Reference(syn::ExprReference {
        attrs: Vec::new(),
        and_token: <Token![&]>::default(),
        mutability: None,
        expr: Box::new(value),
    })
}

/// A receiver is borrowed as needed, so `(&x).f()` is `x.f()`.
fn without_borrow(receiver: Expr) -> Expr {
    match receiver {
        Expr::Reference(reference) => *reference.expr,
        _ => receiver,
    }
}
