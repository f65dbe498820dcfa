//! The statements and expressions of one function.
//!
//! Rust evaluates operands from left to right, as VB does, so an expression that needs statements
//! of its own is a block expression. No expression changes a plain `let`: a local that is passed
//! ByRef, or that a lambda may change, lives in a cell.

mod branches;
mod calls;
mod constants;
mod constructors;
mod conversions;
mod counting;
mod effects;
mod endings;
mod exceptions;
mod expressions;
mod functions;
mod goto;
mod idioms;
mod initializers;
mod jumps;
mod lambdas;
mod late;
mod lints;
mod locals;
mod loops;
mod operators;
mod order;
mod places;
mod ranges;
mod rust;
mod selects;
mod shortcuts;
mod statements;
mod strings;
mod value;

use self::constants::Radix;
pub(super) use self::effects::has_statement;
use self::functions::Activation;
pub use self::goto::prepare;
use self::locals::{Locals, Plan};
use self::value::Value;
use super::context::Context;
use super::names::Scope;
use crate::semantics::bound::Body;
use crate::semantics::constant::Constant;
use crate::semantics::symbols::MethodId;
use crate::semantics::types::Type;
use crate::source::{Diagnostic, Span};

pub(super) struct Function {
    pub params: Vec<syn::Pat>,
    pub block: syn::Block,
    /// The lints that flaws of the VB itself would set off.
    pub attrs: Vec<syn::Attribute>,
}

pub(super) fn function(cx: Context, method: MethodId, body: &Body) -> Function {
    written_by(cx, method, body, |emitter| emitter.function(body, &cx.passing(method)))
}

/// A constructor that also makes its object, and gives it. It must have no `Return`.
pub(super) fn whole_constructor(cx: Context, method: MethodId, body: &Body) -> Function {
    written_by(cx, method, body, |emitter| emitter.whole_constructor(method, body))
}

fn written_by(
    cx: Context,
    method: MethodId,
    body: &Body,
    write: impl FnOnce(&mut Emitter) -> (Vec<syn::Pat>, Vec<syn::Stmt>),
) -> Function {
    let mut emitter = Emitter {
        cx,
        plan: Plan::of(cx, body),
        locals: Locals::new(cx.scope()),
        activation: Activation::of_method(cx, method),
        labels: cx.scope(),
        allow: lints::Lints::new(),
    };
    let (params, stmts) = write(&mut emitter);
    emitter.trace_locals();
    let mut block = rust::block(stmts);
    idioms::apply(&mut block);
    if effects::always_calls_itself(cx.symbols, method, body) {
        emitter.allow.insert("unconditional_recursion");
        let frame = cx.import("control", "StackFrame");
        block.stmts.insert(0, syn::parse_quote!(let _frame = #frame;));
    }
    lints::find(&params, &block, &mut emitter.allow);
    let lints = emitter.allow.into_iter().map(rust::named);
    Function {
        params,
        block,
        attrs: lints.map(|lint| syn::parse_quote!(#[allow(#lint)])).collect(),
    }
}

/// For a place whose type is known. All but a String can be evaluated at compile time.
pub(super) fn constant(cx: Context, value: &Constant, ty: &Type) -> syn::Expr {
    constants::constant(cx, value, ty, Radix::Decimal).inferred().owned()
}

/// The type and value of a Rust `const`. A String is a `&str` there.
pub(super) fn typed_constant(cx: Context, value: &Constant, ty: &Type) -> (syn::Type, syn::Expr) {
    match value {
        Constant::String(text) => (syn::parse_quote!(&str), rust::string(text)),
        _ => (cx.ty(ty), constant(cx, value, ty)),
    }
}

/// Writes one method, with the lambdas in it.
struct Emitter<'a> {
    cx: Context<'a>,
    plan: Plan,
    locals: Locals<'a>,
    /// The method or lambda that is being written.
    activation: Activation,
    labels: Scope<'a>,
    allow: lints::Lints,
}

impl Emitter<'_> {
    /// Reports what cannot be translated, and gives something to stand in its place.
    fn unsupported(&self, span: Span, what: &str) -> Value {
        self.cx.report(Diagnostic::unsupported(span, what));
        Value::new(syn::parse_quote!(()))
    }
}
