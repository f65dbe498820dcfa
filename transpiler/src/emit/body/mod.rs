//! The statements and expressions of one function.

use super::context::Context;
use crate::semantics::bound::Body;
use crate::semantics::constant::Constant;
use crate::semantics::symbols::MethodId;
use crate::semantics::types::Type;
use crate::source::Diagnostic;

pub(super) struct Function {
    pub params: Vec<syn::Pat>,
    pub block: syn::Block,
    /// The lints that flaws of the VB itself would set off.
    pub attrs: Vec<syn::Attribute>,
}

pub(super) fn function(cx: Context, method: MethodId, _body: &Body) -> Function {
    cx.report(Diagnostic::unsupported(cx.symbols[method].info.span, "a method body"));
    Function { params: Vec::new(), block: syn::parse_quote!({}), attrs: Vec::new() }
}

pub(super) fn constant(cx: Context, _value: &Constant, ty: &Type) -> syn::Expr {
    cx.default_value(ty)
}
