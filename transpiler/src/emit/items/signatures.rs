//! The signatures of functions, and the generics of types.

use proc_macro2::{Ident, TokenStream};
use quote::quote;
use syn::{Expr, Pat, parse_quote};

use crate::emit::build;
use crate::emit::calls::Passing;
use crate::emit::context::Context;
use crate::emit::names::ident;
use crate::semantics::symbols::{Access, MethodRef, TypeId, TypeParamId};
use crate::semantics::types::Type;

/// A function that is being put together for a method, as one instantiation has it.
pub(super) struct Signature<'m> {
    pub method: &'m MethodRef,
    pub name: Ident,
    /// What stands before the method's own parameters.
    pub receiver: Option<TokenStream>,
    pub params: Vec<Pat>,
    pub result: Type,
}

impl<'m> Signature<'m> {
    /// With the names that the declaration gives its parameters.
    pub fn new(cx: Context, method: &'m MethodRef, name: Ident) -> Signature<'m> {
        let params = param_names(cx, method).into_iter().map(|name| parse_quote!(#name)).collect();
        let receiver = (!cx.symbols[method.id].info.is_shared).then(|| quote!(&self));
        Signature { method, name, receiver, params, result: cx.symbols.return_type(method) }
    }

    pub fn ignoring_params(mut self, cx: Context) -> Signature<'m> {
        let names = param_names(cx, self.method).into_iter();
        let unused = names.map(|name| quote::format_ident!("_{name}"));
        self.params = unused.map(|name| parse_quote!(#name)).collect();
        self
    }

    pub fn build(&self, cx: Context) -> syn::Signature {
        let Signature { method, name, receiver, params, result } = self;
        let generics = generics(cx, &cx.symbols[method.id].type_params);
        let mut signature: syn::Signature = parse_quote!(fn #name #generics(#receiver));
        let typed = params.iter().zip(param_types(cx, method));
        signature.inputs.extend(typed.map(|(param, ty)| parameter(param.clone(), ty)));
        if *result != Type::Void {
            signature.output = syn::ReturnType::Type(Default::default(), Box::new(cx.ty(result)));
        }
        signature
    }

    pub fn with_block(&self, cx: Context, block: syn::Block) -> syn::ImplItemFn {
        let (attrs, modifiers) = Default::default();
        let (vis, sig) = (syn::Visibility::Inherited, self.build(cx));
        syn::ImplItemFn { attrs, vis, modifiers, sig, block }
    }

    /// A function whose whole body is one expression.
    pub fn with_value(&self, cx: Context, value: Expr) -> syn::ImplItemFn {
        let end = (self.result == Type::Void).then(<syn::Token![;]>::default);
        self.with_block(cx, parse_quote!({ #value #end }))
    }
}

fn parameter(pattern: Pat, ty: syn::Type) -> syn::FnArg {
    let (pat, ty) = (Box::new(pattern), Box::new(ty));
    syn::FnArg::Typed(syn::PatType { attrs: Vec::new(), pat, colon_token: Default::default(), ty })
}

pub(super) fn param_names(cx: Context, method: &MethodRef) -> Vec<Ident> {
    let mut scope = cx.scope();
    // What the functions that only pass their parameters on call the object.
    scope.claim("this");
    cx.symbols[method.id].params.iter().map(|param| scope.claim(param.name.as_str())).collect()
}

pub(super) fn param_types(cx: Context, method: &MethodRef) -> Vec<syn::Type> {
    let types = cx.symbols.param_types(method).into_iter().map(|ty| cx.ty(&ty));
    let passed = types.zip(cx.passing(method.id)).map(|(ty, passing)| match passing {
        Passing::Owned => ty,
        Passing::Borrowed => parse_quote!(&#ty),
        Passing::Cell => parse_quote!(&Var<#ty>),
    });
    passed.collect()
}

pub(super) fn result_type(cx: Context, ty: &Type) -> Option<TokenStream> {
    let ty = (*ty != Type::Void).then(|| cx.ty(ty))?;
    Some(quote!(-> #ty))
}

/// The parameters of `from` as the arguments of `to`, which may take them another way.
pub(super) fn forwarded(cx: Context, from: &MethodRef, to: &MethodRef) -> Vec<Expr> {
    let passings = cx.passing(from.id).into_iter().zip(cx.passing(to.id));
    let args = param_names(cx, from).into_iter().zip(passings).map(|(name, passings)| {
        let value = parse_quote!(#name);
        match passings {
            (Passing::Owned, Passing::Borrowed) => build::borrow(value),
            (Passing::Borrowed, Passing::Owned) => build::method_call(value, ident("clone"), []),
            _ => value,
        }
    });
    args.collect()
}

/// `<T: Value, U: Value>`, or nothing.
pub(super) fn generics(cx: Context, params: &[TypeParamId]) -> Option<TokenStream> {
    let names = params.iter().map(|&param| cx.names.of_type_param(param));
    (!params.is_empty()).then(|| quote!(<#(#names: Value),*>))
}

pub(super) fn generics_of(cx: Context, id: TypeId) -> Option<TokenStream> {
    generics(cx, &cx.symbols.all_type_params(id))
}

/// `<T, U>`, or nothing.
pub(super) fn arguments_of(cx: Context, id: TypeId) -> Option<TokenStream> {
    let params = cx.symbols.all_type_params(id);
    let names = params.iter().map(|&param| cx.names.of_type_param(param));
    (!params.is_empty()).then(|| quote!(<#(#names),*>))
}

/// Rust has no Protected, and the binder has already checked every use.
pub(super) fn visibility(access: Access) -> syn::Visibility {
    match access {
        Access::Private => syn::Visibility::Inherited,
        _ => parse_quote!(pub),
    }
}
