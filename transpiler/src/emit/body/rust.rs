//! Builds Rust's statements and control flow from parts that are already trees.
//!
//! Quoting a tree and parsing it again would cost the square of its depth. No builder adds
//! parentheses: the printer puts them where precedence needs them.

use std::mem::discriminant;

use proc_macro2::{Ident, Span, TokenTree};
use quote::ToTokens;
use syn::{BinOp, Block, Expr, Lifetime, Pat, Stmt, UnOp};

use crate::emit::build::{self, unary};
pub use crate::emit::build::{binary, borrow, call};
use crate::emit::names::ident;

pub fn variable(name: &Ident) -> Expr {
    path(name.clone().into())
}

pub fn path(path: syn::Path) -> Expr {
    Expr::Path(syn::ExprPath { attrs: Vec::new(), qself: None, path })
}

/// An item of a prelude: `named("Var::new")`.
pub fn named(name: &str) -> Expr {
    let segments = name.split("::").map(|part| Ident::new(part, Span::call_site()));
    let segments = segments.map(syn::PathSegment::from).collect();
    path(syn::Path { leading_colon: None, segments })
}

pub fn function(name: &str, args: impl IntoIterator<Item = Expr>) -> Expr {
    call(named(name), args)
}

pub fn method(receiver: Expr, name: &str, args: impl IntoIterator<Item = Expr>) -> Expr {
    build::method_call(receiver, ident(name), args)
}

/// `receiver.name::<T>()`.
pub fn typed_method(receiver: Expr, name: &str, type_arg: syn::Type) -> Expr {
    build::generic_method_call(receiver, ident(name), &[type_arg], [])
}

pub fn literal(lit: syn::Lit) -> Expr {
    Expr::Lit(syn::ExprLit { attrs: Vec::new(), lit })
}

pub fn number(value: impl Into<i128>) -> Expr {
    let value = value.into();
    let digits = literal(syn::Lit::Int(syn::LitInt::new(
        &value.unsigned_abs().to_string(),
        Span::call_site(),
    )));
    if value < 0 { negative(digits) } else { digits }
}

/// A raw string if that spares escapes, as in a path or a regular expression.
pub fn string(text: &str) -> Expr {
    let is_printable = text.bytes().all(|byte| byte == b' ' || byte.is_ascii_graphic());
    if is_printable && text.len() > 1 && text.contains('\\') && !text.contains("\"#") {
        let fence = if text.contains('"') { "#" } else { "" };
        if let Ok(raw) = syn::parse_str(&format!("r{fence}\"{text}\"{fence}")) {
            return raw;
        }
    }
    literal(syn::Lit::Str(syn::LitStr::new(text, Span::call_site())))
}

pub fn negative(operand: Expr) -> Expr {
    unary(UnOp::Neg(Default::default()), operand)
}

pub fn dereference(operand: Expr) -> Expr {
    unary(UnOp::Deref(Default::default()), operand)
}

/// `!operand`, or the opposite test where there is one. `<` has none if it may meet NaN.
pub fn not(operand: Expr) -> Expr {
    let is_integer =
        |side: &Expr| matches!(side, Expr::Lit(it) if matches!(it.lit, syn::Lit::Int(_)));
    match &operand {
        Expr::Binary(test) if is_integer(&test.left) || is_integer(&test.right) => {
            not_without_nan(operand)
        }
        _ => negated(operand),
    }
}

/// `not`, where whatever is compared has a total order.
pub fn not_without_nan(mut operand: Expr) -> Expr {
    let Expr::Binary(test) = &mut operand else { return negated(operand) };
    test.op = match test.op {
        BinOp::Lt(_) => BinOp::Ge(Default::default()),
        BinOp::Le(_) => BinOp::Gt(Default::default()),
        BinOp::Gt(_) => BinOp::Le(Default::default()),
        BinOp::Ge(_) => BinOp::Lt(Default::default()),
        _ => return negated(operand),
    };
    operand
}

fn negated(mut operand: Expr) -> Expr {
    match &mut operand {
        Expr::Unary(syn::ExprUnary { op: UnOp::Not(_), expr, .. }) => return take(expr),
        Expr::Binary(syn::ExprBinary { op: op @ BinOp::Eq(_), .. }) => {
            *op = BinOp::Ne(Default::default());
        }
        Expr::Binary(syn::ExprBinary { op: op @ BinOp::Ne(_), .. }) => {
            *op = BinOp::Eq(Default::default());
        }
        Expr::Lit(syn::ExprLit { lit: syn::Lit::Bool(truth), .. }) => truth.value = !truth.value,
        _ => return unary(UnOp::Not(Default::default()), operand),
    }
    operand
}

/// The value of `true` or `false`.
pub fn truth(expr: &Expr) -> Option<bool> {
    let Expr::Lit(syn::ExprLit { lit: syn::Lit::Bool(truth), .. }) = expr else { return None };
    Some(truth.value)
}

pub fn take(expr: &mut Expr) -> Expr {
    std::mem::replace(expr, Expr::PLACEHOLDER)
}

pub fn cast(operand: Expr, ty: syn::Type) -> Expr {
    let (expr, ty) = (Box::new(operand), Box::new(ty));
    Expr::Cast(syn::ExprCast { attrs: Vec::new(), expr, as_token: Default::default(), ty })
}

pub fn index(array: Expr, index: Expr) -> Expr {
    let (expr, index, bracket_token) = (Box::new(array), Box::new(index), Default::default());
    Expr::Index(syn::ExprIndex { attrs: Vec::new(), expr, bracket_token, index })
}

/// `operand.0`.
pub fn first_field(operand: Expr) -> Expr {
    let (base, member) = (Box::new(operand), syn::Member::from(0));
    Expr::Field(syn::ExprField { attrs: Vec::new(), base, dot_token: Default::default(), member })
}

pub fn array(elements: impl IntoIterator<Item = Expr>) -> Expr {
    let elems = elements.into_iter().collect();
    Expr::Array(syn::ExprArray { attrs: Vec::new(), bracket_token: Default::default(), elems })
}

pub fn range(start: Expr, limits: syn::RangeLimits, end: Expr) -> Expr {
    let (start, end) = (Some(Box::new(start)), Some(Box::new(end)));
    Expr::Range(syn::ExprRange { attrs: Vec::new(), start, limits, end })
}

pub fn assign(target: Expr, value: Expr) -> Expr {
    let (left, right) = (Box::new(target), Box::new(value));
    Expr::Assign(syn::ExprAssign { attrs: Vec::new(), left, eq_token: Default::default(), right })
}

pub fn awaited(future: Expr) -> Expr {
    let (base, (dot_token, await_token)) = (Box::new(future), Default::default());
    Expr::Await(syn::ExprAwait { attrs: Vec::new(), base, dot_token, await_token })
}

pub fn binding(name: &Ident, is_mutable: bool) -> Pat {
    let (ident, mutability) = (name.clone(), is_mutable.then(Default::default));
    Pat::Ident(syn::PatIdent { attrs: Vec::new(), by_ref: None, mutability, ident, subpat: None })
}

pub fn wildcard() -> Pat {
    Pat::Wild(syn::PatWild { attrs: Vec::new(), underscore_token: Default::default() })
}

pub fn typed(pattern: Pat, ty: syn::Type) -> Pat {
    let (pat, ty) = (Box::new(pattern), Box::new(ty));
    Pat::Type(syn::PatType { attrs: Vec::new(), pat, colon_token: Default::default(), ty })
}

pub fn declare(pat: Pat, value: Option<Expr>) -> Stmt {
    let (let_token, modifiers, eq_token, semi_token) = Default::default();
    let init = value.map(|value| syn::LocalInit { eq_token, expr: Box::new(value), diverge: None });
    Stmt::Local(syn::Local { attrs: Vec::new(), let_token, modifiers, pat, init, semi_token })
}

/// `let name = value;`.
pub fn define(name: &Ident, value: Expr) -> Stmt {
    declare(binding(name, false), Some(value))
}

/// With a semicolon, unless it ends in a brace.
pub fn statement(expr: Expr) -> Stmt {
    use Expr::{Block, ForLoop, If, Loop, Match, While};
    let is_braced = matches!(expr, Block(_) | ForLoop(_) | If(_) | Loop(_) | Match(_) | While(_));
    Stmt::Expr(expr, (!is_braced).then(Default::default))
}

pub fn block(stmts: Vec<Stmt>) -> Block {
    Block { brace_token: Default::default(), stmts }
}

pub fn labelled_block(label: Option<Lifetime>, stmts: Vec<Stmt>) -> Expr {
    Expr::Block(syn::ExprBlock { attrs: Vec::new(), label: as_label(label), block: block(stmts) })
}

/// `{ stmts; result }`, or just the result.
pub fn sequence(mut stmts: Vec<Stmt>, result: Expr) -> Expr {
    if stmts.is_empty() {
        return result;
    }
    stmts.extend(with_tail(result));
    labelled_block(None, stmts)
}

/// The statements of a block whose value is `result`.
pub fn with_tail(result: Expr) -> Vec<Stmt> {
    match result {
        Expr::Block(syn::ExprBlock { label: None, block, .. }) => block.stmts,
        _ => vec![Stmt::Expr(result, None)],
    }
}

/// Moves what a block expression does first into `out`, and leaves its result.
pub fn unpack(value: Expr, out: &mut Vec<Stmt>) -> Expr {
    let mut stmts = with_tail(value);
    let Some(Stmt::Expr(_, None)) = stmts.last() else { return labelled_block(None, stmts) };
    let Some(Stmt::Expr(result, _)) = stmts.pop() else { unreachable!("checked above") };
    out.extend(stmts);
    result
}

/// An `otherwise` that is a lone `if` becomes `else if`.
pub fn if_else(condition: Expr, then: Vec<Stmt>, mut otherwise: Vec<Stmt>) -> Expr {
    let otherwise = match otherwise.as_mut_slice() {
        [] => None,
        [Stmt::Expr(nested @ Expr::If(_), None)] => Some(take(nested)),
        _ => Some(labelled_block(None, otherwise)),
    };
    Expr::If(syn::ExprIf {
        attrs: Vec::new(),
        if_token: Default::default(),
        cond: Box::new(condition),
        then_branch: block(then),
        else_branch: otherwise.map(|otherwise| (Default::default(), Box::new(otherwise))),
    })
}

pub fn choose(condition: Expr, when_true: Expr, when_false: Expr) -> Expr {
    if_else(condition, with_tail(when_true), with_tail(when_false))
}

/// The condition of an `if let`.
pub fn matches(pattern: Pat, value: Expr) -> Expr {
    let (pat, expr, (let_token, eq_token)) = (pattern.into(), value.into(), Default::default());
    Expr::Let(syn::ExprLet { attrs: Vec::new(), let_token, pat, eq_token, expr })
}

pub fn match_on(value: Expr, arms: impl IntoIterator<Item = (Pat, Expr)>) -> Expr {
    let arm = |(pat, body): (Pat, Expr)| {
        let (fat_arrow_token, comma) = (Default::default(), Some(Default::default()));
        syn::Arm { attrs: Vec::new(), pat, fat_arrow_token, body: Box::new(body), comma }
    };
    let (expr, arms) = (Box::new(value), arms.into_iter().map(arm).collect());
    let (match_token, brace_token) = Default::default();
    Expr::Match(syn::ExprMatch { attrs: Vec::new(), match_token, expr, brace_token, arms })
}

/// The body of a match arm: without braces if it is one jump or assignment.
pub fn arm(mut stmts: Vec<Stmt>) -> Expr {
    use Expr::{Assign, Break, Continue, Return};
    match stmts.as_mut_slice() {
        [Stmt::Expr(only @ (Assign(_) | Break(_) | Continue(_) | Return(_)), _)] => take(only),
        [Stmt::Expr(value, None)]
            if !matches!(value, Expr::If(_) | Expr::ForLoop(_) | Expr::While(_)) =>
        {
            take(value)
        }
        _ => labelled_block(None, stmts),
    }
}

pub fn forever(label: Option<Lifetime>, body: Vec<Stmt>) -> Expr {
    let (label, body) = (as_label(label), block(body));
    Expr::Loop(syn::ExprLoop { attrs: Vec::new(), label, loop_token: Default::default(), body })
}

pub fn while_loop(label: Option<Lifetime>, condition: Expr, body: Vec<Stmt>) -> Expr {
    let (label, cond, body) = (as_label(label), Box::new(condition), block(body));
    let while_token = Default::default();
    Expr::While(syn::ExprWhile { attrs: Vec::new(), label, while_token, cond, body })
}

pub fn for_loop(label: Option<Lifetime>, pattern: Pat, items: Expr, body: Vec<Stmt>) -> Expr {
    let (label, pat, expr, body) = (as_label(label), pattern.into(), items.into(), block(body));
    let (attrs, for_token, in_token) = Default::default();
    Expr::ForLoop(syn::ExprForLoop { attrs, label, for_token, pat, in_token, expr, body })
}

fn as_label(name: Option<Lifetime>) -> Option<syn::Label> {
    name.map(|name| syn::Label { name, colon_token: Default::default() })
}

pub fn break_to(label: Option<Lifetime>) -> Stmt {
    let (attrs, break_token) = Default::default();
    statement(Expr::Break(syn::ExprBreak { attrs, break_token, label, expr: None }))
}

pub fn continue_to(label: Option<Lifetime>) -> Stmt {
    let (attrs, continue_token) = Default::default();
    statement(Expr::Continue(syn::ExprContinue { attrs, continue_token, label }))
}

pub fn return_with(value: Option<Expr>) -> Stmt {
    let (attrs, return_token) = Default::default();
    statement(Expr::Return(syn::ExprReturn { attrs, return_token, expr: value.map(Box::new) }))
}

/// Without braces if the body is only its result.
pub fn closure(params: Vec<Pat>, mut body: Vec<Stmt>) -> Expr {
    let body = match body.as_mut_slice() {
        [Stmt::Expr(result, None)] => take(result),
        _ => labelled_block(None, body),
    };
    Expr::Closure(syn::ExprClosure {
        inputs: params.into_iter().collect(),
        body: Box::new(body),
        ..syn::parse_quote!(|| ())
    })
}

/// A closure that says its result type, and so needs braces.
pub fn typed_closure(params: Vec<Pat>, result: syn::Type, body: Vec<Stmt>) -> Expr {
    Expr::Closure(syn::ExprClosure {
        inputs: params.into_iter().collect(),
        output: syn::ReturnType::Type(Default::default(), Box::new(result)),
        body: Box::new(labelled_block(None, body)),
        ..syn::parse_quote!(|| ())
    })
}

pub fn future(body: Vec<Stmt>) -> Expr {
    Expr::Async(syn::ExprAsync { block: block(body), ..syn::parse_quote!(async {}) })
}

/// Adds `move` to a closure or `async` block.
pub fn moving(mut capturer: Expr) -> Expr {
    if let Expr::Closure(syn::ExprClosure { capture, .. })
    | Expr::Async(syn::ExprAsync { capture, .. }) = &mut capturer
    {
        *capture = Some(Default::default());
    }
    capturer
}

/// An expression that is evaluated for what it does. A block gives up its statements.
pub fn as_statements(action: Expr) -> Vec<Stmt> {
    let mut stmts = with_tail(action);
    if let Some(Stmt::Expr(_, None)) = stmts.last()
        && let Some(Stmt::Expr(last, _)) = stmts.pop()
    {
        stmts.push(statement(last));
    }
    stmts
}

/// Whether the two are written alike, and call nothing.
pub fn is_same(a: &Expr, b: &Expr) -> bool {
    let spelling = |expr: &Expr| expr.to_token_stream().to_string();
    match (a, b) {
        (Expr::Path(_), Expr::Path(_)) | (Expr::Lit(_), Expr::Lit(_)) => spelling(a) == spelling(b),
        (Expr::Field(a), Expr::Field(b)) => a.member == b.member && is_same(&a.base, &b.base),
        (Expr::Unary(a), Expr::Unary(b)) => {
            discriminant(&a.op) == discriminant(&b.op) && is_same(&a.expr, &b.expr)
        }
        (Expr::Binary(a), Expr::Binary(b)) => {
            discriminant(&a.op) == discriminant(&b.op)
                && is_same(&a.right, &b.right)
                && is_same(&a.left, &b.left)
        }
        _ => false,
    }
}

/// How often the code has this word.
pub fn mentions(code: &impl ToTokens, name: &Ident) -> usize {
    let within = |token| match token {
        TokenTree::Ident(word) => usize::from(word == *name),
        TokenTree::Group(group) => mentions(&group.stream(), name),
        TokenTree::Literal(_) | TokenTree::Punct(_) => 0,
    };
    code.to_token_stream().into_iter().map(within).sum()
}

/// The `function` of a closure `|a, b| function(a, b)`, or else the closure.
pub fn forwarded(closure: Expr) -> Expr {
    let Expr::Closure(syn::ExprClosure { inputs, body, .. }) = &closure else { return closure };
    let Expr::Call(call) = &**body else { return closure };
    let is_passed_on = |pair: (&Pat, &Expr)| match pair {
        (Pat::Ident(param), Expr::Path(arg)) => arg.path.is_ident(&param.ident),
        _ => false,
    };
    let forwards =
        inputs.len() == call.args.len() && inputs.iter().zip(&call.args).all(is_passed_on);
    if forwards { (*call.func).clone() } else { closure }
}
