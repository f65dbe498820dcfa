//! The `impl` of each interface of a class or structure, which calls the implementing members.

use proc_macro2::TokenStream;
use quote::quote;
use syn::{Expr, ImplItemFn, Item, parse_quote};

use super::members::{filled, spaced};
use super::signatures::{Signature, forwarded, generics_of};
use crate::emit::calls::{Form, Receiver};
use crate::emit::context::Context;
use crate::emit::hierarchy::methods_of;
use crate::emit::names::Companion;
use crate::semantics::symbols::{MethodRef, Symbols, TypeId, TypeKind};
use crate::semantics::types::Type;
use crate::source::Diagnostic;

/// The interfaces that `ty` names, each followed by those that it inherits.
pub(super) fn listed_interfaces(symbols: &Symbols, ty: &Type) -> Vec<Type> {
    let named = symbols.definition(ty).map_or(&[][..], |def| &symbols[def].interfaces);
    let (substitution, mut listed) = (symbols.substitution(ty), Vec::new());
    for interface in named.iter().map(|interface| substitution.apply(interface)) {
        let inherited = symbols.all_interfaces(&interface);
        for interface in std::iter::once(interface).chain(inherited) {
            if !listed.contains(&interface) {
                listed.push(interface);
            }
        }
    }
    listed
}

/// The `implements [..]` of `class!` and `structure!`.
pub(super) fn clause(cx: Context, id: TypeId) -> Option<TokenStream> {
    let listed = listed_interfaces(cx.symbols, &cx.symbols.self_type(id));
    let interfaces = listed.iter().map(|interface| cx.referent(interface));
    (!listed.is_empty()).then(|| quote!(implements [#(#interfaces),*]))
}

/// The methods of an interface's trait. A trait object has no generic ones.
pub(super) fn members_of(cx: Context, interface: &Type) -> Vec<MethodRef> {
    let symbols = cx.symbols;
    let methods = symbols.definition(interface).map_or(Vec::new(), |def| methods_of(symbols, def));
    let in_trait = methods.into_iter().filter(|&id| {
        symbols[id].type_params.is_empty()
            && !symbols[id].info.is_unsupported
            && !symbols[id].info.is_shared
    });
    in_trait.map(|id| MethodRef::new(id, interface.clone())).collect()
}

/// The method of `ty`, or of the nearest base in the program, that implements `member`.
pub(super) fn implementer(cx: Context, ty: &Type, member: &MethodRef) -> Option<MethodRef> {
    let symbols = cx.symbols;
    symbols.ancestry(ty).find_map(|class| {
        let (def, substitution) = (symbols.definition(&class)?, symbols.substitution(&class));
        let is_member = |named: &MethodRef| {
            named.id == member.id && substitution.apply(&named.owner) == member.owner
        };
        let candidates = cx.facts.overriding.implementations(member.id);
        let first = candidates.partition_point(|&id| symbols[id].info.owner < def);
        let mut own =
            candidates[first..].iter().copied().take_while(|&id| symbols[id].info.owner == def);
        let id = own.find(|&id| symbols[id].implements.iter().any(is_member))?;
        Some(MethodRef { id, owner: class, type_args: member.type_args.clone() })
    })
}

pub(super) fn interface_impls(cx: Context, id: TypeId) -> Vec<Item> {
    let ty = cx.symbols.self_type(id);
    let (target, within) = match cx.symbols[id].kind {
        TypeKind::Structure => (cx.companion(&ty, Companion::Boxed), cx),
        _ => (quote::ToTokens::into_token_stream(cx.referent(&ty)), cx.inside()),
    };
    let impls = listed_interfaces(cx.symbols, &ty).into_iter().map(|interface| {
        let functions = members_of(cx, &interface)
            .into_iter()
            .filter_map(|member| forwarder(within, id, &member));
        let items = functions.map(|function| spaced(cx, function)).collect();
        let (generics, interface) = (generics_of(cx, id), cx.trait_bound(&interface));
        filled(cx, parse_quote!(impl #generics #interface for #target {}), items)
    });
    impls.collect()
}

fn forwarder(cx: Context, id: TypeId, member: &MethodRef) -> Option<ImplItemFn> {
    let ty = cx.symbols.self_type(id);
    let (expr, form) = match cx.symbols[id].kind {
        TypeKind::Structure => (parse_quote!(self.value), Form::Cell),
        _ => (parse_quote!(self), Form::SelfObject),
    };
    let receiver = Receiver { expr, ty: ty.clone(), form, keyword: None };
    let call = match implementer(cx, &ty, member) {
        Some(method) => Some(cx.call(&method, Some(receiver), forwarded(cx, member, &method))),
        None => inherited_from_library(cx, &ty, member),
    };
    if call.is_none() {
        let what =
            format!("inheriting the implementation of `{}`", cx.symbols.display_method(member));
        cx.report(Diagnostic::unsupported(cx.symbols[id].span, &what));
    }
    Some(Signature::new(cx, member, cx.names.of_method(member.id)).with_value(cx, call?))
}

/// For an interface that is implemented again, but in part.
fn inherited_from_library(cx: Context, ty: &Type, member: &MethodRef) -> Option<Expr> {
    let symbols = cx.symbols;
    let base = symbols.ancestry(ty).find(|base| {
        symbols.definition(base).is_some_and(|def| symbols[def].is_library())
            && listed_interfaces(symbols, base).contains(&member.owner)
    })?;
    let (base, interface) = (cx.referent(&base), cx.trait_bound(&member.owner));
    let (name, args) = (cx.names.of_method(member.id), forwarded(cx, member, member));
    Some(parse_quote!(<#base as #interface>::#name(self #(, #args)*)))
}
