//! Builds the commonest expressions and types directly. Quoting and parsing them would take a
//! quarter of the time of a translation.

use proc_macro2::Ident;
use syn::{Expr, GenericArgument, Path, PathArguments, Token, Type};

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
    type_args: &[Type],
    args: impl IntoIterator<Item = Expr>,
) -> Expr {
    Expr::MethodCall(syn::ExprMethodCall {
        attrs: Vec::new(),
        receiver: Box::new(without_borrow(receiver)),
        dot_token: Default::default(),
        method: name,
        turbofish: angle_brackets(type_args.iter().cloned().map(GenericArgument::Type))
            .map(turbofish),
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

pub fn binary(left: Expr, op: syn::BinOp, right: Expr) -> Expr {
    let (left, right) = (Box::new(left), Box::new(right));
    Expr::Binary(syn::ExprBinary { attrs: Vec::new(), left, op, right })
}

pub fn unary(op: syn::UnOp, operand: Expr) -> Expr {
    Expr::Unary(syn::ExprUnary { attrs: Vec::new(), op, expr: Box::new(operand) })
}

pub fn borrow(value: Expr) -> Expr {
    Expr::Reference(syn::ExprReference {
        attrs: Vec::new(),
        and_token: <Token![&]>::default(),
        mutability: None,
        expr: Box::new(value),
    })
}

/// `&[elements]`.
pub fn slice(elements: impl IntoIterator<Item = Expr>) -> Expr {
    let (bracket_token, elems) = (Default::default(), elements.into_iter().collect());
    borrow(Expr::Array(syn::ExprArray { attrs: Vec::new(), bracket_token, elems }))
}

pub fn path_type(path: Path) -> Type {
    Type::Path(syn::TypePath { attrs: Vec::new(), qself: None, path })
}

/// `dyn path`.
pub fn trait_object(path: Path) -> Type {
    let (paren_token, lifetimes, modifiers, maybe) = Default::default();
    let bound = syn::TraitBound { paren_token, lifetimes, modifiers, maybe, path };
    Type::TraitObject(syn::TypeTraitObject {
        attrs: Vec::new(),
        dyn_token: Some(Default::default()),
        bounds: [syn::TypeParamBound::Trait(bound)].into_iter().collect(),
    })
}

/// `path<args>`, or `path` if there are none.
pub fn applied(mut path: Path, args: impl IntoIterator<Item = GenericArgument>) -> Path {
    if let Some((last, args)) = path.segments.last_mut().zip(angle_brackets(args)) {
        last.arguments = PathArguments::AngleBracketed(args);
    }
    path
}

/// The path as an expression, in which `::` stands before each list of arguments.
pub fn path_value(mut path: Path) -> Expr {
    for segment in &mut path.segments {
        if let PathArguments::AngleBracketed(args) = &mut segment.arguments {
            args.colon2_token = Some(Default::default());
        }
    }
    Expr::Path(syn::ExprPath { attrs: Vec::new(), qself: None, path })
}

fn angle_brackets(
    args: impl IntoIterator<Item = GenericArgument>,
) -> Option<syn::AngleBracketedGenericArguments> {
    let (colon2_token, lt_token, gt_token) = Default::default();
    let args = args.into_iter().collect();
    Some(syn::AngleBracketedGenericArguments { colon2_token, lt_token, args, gt_token })
        .filter(|brackets| !brackets.args.is_empty())
}

fn turbofish(brackets: syn::AngleBracketedGenericArguments) -> syn::AngleBracketedGenericArguments {
    syn::AngleBracketedGenericArguments { colon2_token: Some(Default::default()), ..brackets }
}

/// A receiver is borrowed as needed, so `(&x).f()` is `x.f()`.
fn without_borrow(receiver: Expr) -> Expr {
    match receiver {
        Expr::Reference(reference) => *reference.expr,
        _ => receiver,
    }
}
