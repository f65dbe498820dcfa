//! The Rust functions of a method, a constructor or an accessor.

use proc_macro2::Ident;
use syn::{ImplItemFn, parse_quote};

use super::signatures::{Signature, forwarded, visibility};
use super::{facades, foreign, generic_dispatch, virtuals};
use crate::emit::body;
use crate::emit::calls::This;
use crate::emit::context::Context;
use crate::emit::hierarchy::{is_instance_constructor, methods_of, own_reference};
use crate::failure;
use crate::semantics::bound::{Expr, ExprKind, Stmt, StmtKind};
use crate::semantics::symbols::{Access, MethodId, MethodKind, MethodRef, TypeKind};

/// What belongs in the owner's own `impl` or module. The code of an Overridable is in a trait.
pub(super) fn inherent_functions(cx: Context, id: MethodId) -> Vec<ImplItemFn> {
    let method = &cx.symbols[id];
    let mut functions = match &method.kind {
        MethodKind::UnimplementedPartial => Vec::new(),
        MethodKind::Declare { library, alias } => {
            foreign::declared(cx, id, library, alias.as_deref()).into_iter().collect()
        }
        MethodKind::Constructor if method.info.is_shared => {
            let is_run = cx.facts.shared.constructor(method.info.owner) == Some(id);
            return is_run.then(|| defined(cx, id, cx.names.of_method(id))).into_iter().collect();
        }
        MethodKind::Constructor => constructor(cx, id),
        _ if virtuals::is_in_trait(cx, id) => virtuals::dispatcher(cx, id).into_iter().collect(),
        _ if cx.is_virtual(id) => generic_dispatch::overridable(cx, id),
        _ => vec![defined(cx, id, cx.names.of_method(id))],
    };
    functions.iter_mut().for_each(|function| publish(cx, id, function));
    if let Some(facade) = facades::facade(cx, id) {
        functions.iter_mut().for_each(|function| function.attrs.push(parse_quote!(#[doc(hidden)])));
        functions.insert(0, facade);
    }
    if matches!(method.kind, MethodKind::Declare { .. }) {
        // Exported, it would vie for its name with the Rust function that it wraps.
        functions.iter_mut().for_each(|function| function.vis = parse_quote!(pub(crate)));
    }
    functions
}

pub(super) fn publish(cx: Context, id: MethodId, function: &mut ImplItemFn) {
    let method = &cx.symbols[id];
    let is_dispatched_to = !method.implements.is_empty() && !method.type_params.is_empty();
    let is_called_from_afar = is_dispatched_to || cx.program.entry_point == Some(id);
    function.vis =
        visibility(if is_called_from_afar { Access::Public } else { method.info.access });
    let is_private = matches!(function.vis, syn::Visibility::Inherited);
    let borrows_a_copy =
        cx.this(id) == This::Value && cx.is_copy(&cx.symbols.self_type(method.info.owner));
    if is_private && borrows_a_copy && function.sig.ident.to_string().starts_with("to_") {
        function.attrs.push(parse_quote!(#[allow(clippy::wrong_self_convention)]));
    }
    if is_private && !cx.facts.uses.is_called(id) {
        function.attrs.push(parse_quote!(#[allow(dead_code)]));
    }
}

/// A function with the method's own code.
pub(super) fn defined(cx: Context, id: MethodId, name: Ident) -> ImplItemFn {
    failure::working_on(cx.symbols[id].info.span);
    let method = own_reference(cx.symbols, id);
    let signature = Signature::new(cx, &method, name);
    let Some(code) = cx.program.bodies.get(&id) else {
        return signature
            .ignoring_params(cx)
            .with_block(cx, parse_quote!({ unreachable!("MustOverride") }));
    };
    completed(cx, id, signature, body::function(cx, id, code))
}

/// Adds what must run before the method's own code.
fn completed(cx: Context, id: MethodId, signature: Signature, code: body::Function) -> ImplItemFn {
    let body::Function { params, mut block, attrs } = code;
    block.stmts.splice(0..0, cx.catalog_installation(id));
    if runs_shared_constructor(cx, id) {
        let guard = cx.shared_fields(&own_reference(cx.symbols, id).owner);
        block.stmts.insert(0, parse_quote!(#guard;));
    }
    let mut function = Signature { params, ..signature }.with_block(cx, block);
    function.attrs = attrs;
    function
}

/// A written `Shared Sub New` runs before any code of its type that needs no object.
fn runs_shared_constructor(cx: Context, id: MethodId) -> bool {
    let (method, owner) = (&cx.symbols[id], cx.symbols[id].info.owner);
    let needs_no_object = method.info.is_shared
        || method.kind == MethodKind::Constructor
        || cx.symbols[owner].kind == TypeKind::Structure;
    let is_written =
        |constructor: MethodId| constructor != id && !cx.symbols[constructor].info.is_implicit;
    needs_no_object && cx.facts.shared.constructor(owner).is_some_and(is_written)
}

/// Whether a constructor's code needs a function of its own: for other constructors to call, or
/// for `Return` to leave.
pub(super) fn has_initializer(cx: Context, id: MethodId) -> bool {
    let (owner, body_of) = (cx.symbols[id].info.owner, |method| cx.program.bodies.get(&method));
    let is_call_of_it = |stmt: &Stmt| matches!(&stmt.kind, StmtKind::Evaluate(Expr { kind: ExprKind::Call(call), .. }) if call.method.id == id);
    let family = std::iter::once(&owner).chain(cx.facts.overriding.descendants(owner));
    let methods = family.flat_map(|&class| methods_of(cx.symbols, class));
    let mut constructors =
        methods.filter(|&it| is_instance_constructor(cx.symbols, it)).filter_map(body_of);
    let is_return = |stmt: &Stmt| matches!(stmt.kind, StmtKind::Return(_));
    cx.symbols[owner].is_must_inherit
        || body_of(id).is_none_or(|code| body::has_statement(&code.block, is_return))
        || constructors.any(|code| body::has_statement(&code.block, is_call_of_it))
}

/// `new` allocates with defaults, and then runs the code or the `init` that has it.
fn constructor(cx: Context, id: MethodId) -> Vec<ImplItemFn> {
    let owner = &cx.symbols[cx.symbols[id].info.owner];
    if does_nothing(cx, id) {
        let block = parse_quote!({ Ref::new(Self::default()) });
        return Vec::from_iter((!owner.is_must_inherit).then(|| allocator(cx, id, block)));
    }
    let method = own_reference(cx.symbols, id);
    if let Some(code) = cx.program.bodies.get(&id).filter(|_| !has_initializer(cx, id)) {
        failure::working_on(cx.symbols[id].info.span);
        return vec![completed(
            cx,
            id,
            allocator_signature(cx, &method),
            body::whole_constructor(cx, id, code),
        )];
    }
    let initializer = cx.names.of_initializer(id);
    let args = forwarded(cx, &method, &method);
    if owner.kind == TypeKind::Structure {
        let block = parse_quote!({
            let this = Var::new(Self::default());
            this.#initializer(#(#args),*);
            this.get()
        });
        return vec![allocator(cx, id, block)];
    }
    let block = parse_quote!({
        let this = Ref::new(Self::default());
        this.#initializer(#(#args),*);
        this
    });
    let allocator = (!owner.is_must_inherit).then(|| allocator(cx, id, block));
    allocator.into_iter().chain([defined(cx, id, initializer)]).collect()
}

/// Whether this is an implicit constructor that only calls such a one, or none, and that no
/// constructor with code calls.
fn does_nothing(cx: Context, id: MethodId) -> bool {
    let symbols = cx.symbols;
    let heirs = cx.facts.overriding.descendants(symbols[id].info.owner).iter();
    let mut constructors = heirs
        .flat_map(|&heir| methods_of(symbols, heir))
        .filter(|&id| is_instance_constructor(symbols, id));
    is_empty_chain(cx, id) && constructors.all(|constructor| is_empty_chain(cx, constructor))
}

fn is_empty_chain(cx: Context, id: MethodId) -> bool {
    let calls_only_such = |stmt: &Stmt| match &stmt.kind {
        StmtKind::Evaluate(Expr { kind: ExprKind::Call(call), .. }) => {
            is_instance_constructor(cx.symbols, call.method.id)
                && is_empty_chain(cx, call.method.id)
        }
        _ => false,
    };
    cx.symbols[id].info.is_implicit
        && cx
            .program
            .bodies
            .get(&id)
            .is_some_and(|body| body.block.statements.iter().all(calls_only_such))
        && !runs_shared_constructor(cx, id)
}

fn allocator(cx: Context, id: MethodId, block: syn::Block) -> ImplItemFn {
    allocator_signature(cx, &own_reference(cx.symbols, id)).with_block(cx, block)
}

fn allocator_signature<'m>(cx: Context, method: &'m MethodRef) -> Signature<'m> {
    let signature = Signature::new(cx, method, cx.names.of_method(method.id));
    Signature { receiver: None, result: method.owner.clone(), ..signature }
}
