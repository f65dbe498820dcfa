//! Gives a handler whose signature is not its event's a method that has that signature.
//!
//! ```text
//!                                     Private Sub Greet_Opened(sender As Object)
//! Sub Greet() Handles door.Opened  =>     Greet()
//!                                     End Sub
//! ```
//!
//! VB makes a new lambda at each `AddressOf` that has to convert, so `RemoveHandler` would never
//! find what `AddHandler` added.

use super::build::Builder;
use super::print::unused;
use crate::semantics::bound::{AddressOf, Argument, Call, CallStyle, ExprKind, Handler, Program};
use crate::semantics::symbols::{
    Access, LocalId, LocalKind, MemberInfo, Method, MethodId, MethodKind, MethodRef, Param, Symbols,
};
use crate::semantics::types::Type;

pub fn add_if_needed(program: &mut Program, handler: &mut Handler) {
    let symbols = &mut program.symbols;
    let ExprKind::AddressOf(address) = &mut handler.delegate.kind else { return };
    let params: Vec<Param> = address.call.params.iter().map(|&id| as_param(symbols, id)).collect();
    let shape = |param: &Param| (param.ty.clone(), param.is_by_ref);
    let method = &symbols[handler.method];
    if method.return_type == Type::Void
        && method.params.iter().map(shape).eq(params.iter().map(shape))
    {
        return;
    }
    let (owner, wanted) = (
        method.info.owner,
        format!("{}_{}", method.info.name, symbols[handler.event.id].info.name),
    );
    let name = unused(&wanted, |name| !symbols.members_named(owner, name).is_empty());
    let info = MemberInfo {
        access: Access::Private,
        is_shared: method.info.is_shared,
        is_implicit: true,
        ..MemberInfo::new(name, handler.span, owner)
    };
    let relay = symbols.add_method(Method::new(info, MethodKind::Ordinary, params, Type::Void));
    let relayed = std::mem::replace(
        &mut **address,
        address_of(&mut Builder::new(symbols, handler.span), relay),
    );
    program.bodies.insert(relay, relayed.call);
}

fn as_param(symbols: &Symbols, id: LocalId) -> Param {
    let local = &symbols[id];
    let is_by_ref = local.kind == LocalKind::ByRefParameter;
    Param { is_by_ref, ..Param::new(local.name.clone(), local.span, local.ty.clone()) }
}

fn address_of(build: &mut Builder, relay: MethodId) -> AddressOf {
    let mut body = build.empty_body(relay);
    let info = &build.symbols[relay].info;
    let method = MethodRef::new(relay, build.symbols.self_type(info.owner));
    let pass_on = |&param: &LocalId| match build.symbols[param].kind {
        LocalKind::ByRefParameter => Argument::ByRef(build.local(param)),
        _ => Argument::ByVal(build.local(param)),
    };
    let (receiver, args) = (build.own_receiver(info), body.params.iter().map(pass_on).collect());
    let call = Call { receiver, method: method.clone(), args, style: CallStyle::Plain };
    body.block
        .statements
        .push(build.evaluate(build.expr(ExprKind::Call(Box::new(call)), Type::Void)));
    let target = build.own_receiver(&build.symbols[relay].info);
    let receiver =
        target.map(|me| (me.clone(), build.add_local("target", LocalKind::Placeholder, me.ty)));
    AddressOf { receiver, method, call: body }
}
