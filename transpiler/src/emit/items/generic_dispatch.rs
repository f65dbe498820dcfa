//! Generic methods that are Overridable or belong to an interface.
//!
//! A Rust trait object cannot have them. The program is whole, though, so a function can test the
//! object against each class that has code for the method, the most derived first.

use quote::quote;
use syn::{Expr, ImplItemFn, Stmt, parse_quote};

use super::functions::defined;
use super::implementations::implementer;
use super::signatures::{Signature, forwarded, param_names};
use crate::emit::build;
use crate::emit::calls::{Form, Passing, Receiver};
use crate::emit::context::Context;
use crate::emit::hierarchy::{own_reference, root_reference};
use crate::emit::names::{Companion, ident};
use crate::semantics::bound::MeKind;
use crate::semantics::symbols::{MethodId, MethodRef, Substitution, TypeId, TypeKind};
use crate::semantics::types::Type;

/// A class that the object may turn out to be.
struct Case {
    /// In terms of the dispatching type's parameters.
    class: Type,
    /// The dispatching type as `class` inherits it.
    seen_as: Type,
}

/// The class's own code and, where the method is introduced, the function that callers use.
pub(super) fn overridable(cx: Context, id: MethodId) -> Vec<ImplItemFn> {
    let code = defined(cx, id, cx.names.of_implementation(id));
    if cx.symbols[id].overrides.is_some() {
        return vec![code];
    }
    let root = own_reference(cx.symbols, id);
    let overrides = cx.facts.overriding.overrides(id).iter().map(|&method| {
        let seen_as = root_reference(cx.symbols, &own_reference(cx.symbols, method)).owner;
        (cx.symbols[method].info.owner, seen_as)
    });
    let tests = cases(cx, &root, overrides).into_iter().map(|case| {
        let method = MethodRef { owner: case.seen_as.clone(), ..root.clone() };
        test(cx, &root, &case, &method, &parse_quote!(self))
    });
    let own = Receiver {
        expr: parse_quote!(self),
        ty: root.owner.clone(),
        form: Form::SelfObject,
        keyword: Some(MeKind::MyClass),
    };
    let last = cx.call(&root, Some(own), forwarded(cx, &root, &root));
    let signature = Signature::new(cx, &root, cx.names.of_method(id));
    vec![signature.with_block(cx, parse_quote!({ #(#tests)* #last })), code]
}

pub(super) fn interface_member(cx: Context, id: MethodId) -> ImplItemFn {
    let (symbols, member) = (cx.symbols, own_reference(cx.symbols, id));
    let implementers = cx.facts.overriding.implementations(id).iter().flat_map(|&method| {
        let named = symbols[method].implements.iter().filter(|named| named.id == id);
        named.map(move |named| (symbols[method].info.owner, named.owner.clone()))
    });
    let cases = cases(cx, &member, implementers);
    let tests = cases.iter().filter_map(|case| {
        let implemented = MethodRef { owner: case.seen_as.clone(), ..member.clone() };
        let method = implementer(cx, &case.class, &implemented)?;
        Some(test(cx, &member, case, &method, &parse_quote!(this)))
    });
    let interface = cx.ty(&member.owner);
    let block = parse_quote!({
        #(#tests)*
        fail::cast(this.type_info(), <#interface>::TYPE)
    });
    let signature = Signature::new(cx, &member, cx.names.of_method(id));
    let signature = if cases.is_empty() { signature.ignoring_params(cx) } else { signature };
    let mut function =
        Signature { receiver: Some(quote!(this: &Object)), ..signature }.with_block(cx, block);
    function.vis = parse_quote!(pub);
    function
}

/// Each heir comes with the dispatching type as the heir's own declaration sees it.
fn cases(
    cx: Context,
    method: &MethodRef,
    heirs: impl Iterator<Item = (TypeId, Type)>,
) -> Vec<Case> {
    let mut cases = Vec::new();
    for (heir, seen_as) in heirs {
        for class in instantiations(cx, method, heir, &seen_as) {
            cases.push(Case { seen_as: cx.symbols.substitution(&class).apply(&seen_as), class });
        }
    }
    cases.sort_by_key(|case| std::cmp::Reverse(cx.symbols.ancestry(&case.class).count()));
    cases
}

/// The heir's type arguments follow from those that it passes on. Failing that, each form of it that
/// the program uses is a case.
fn instantiations(cx: Context, method: &MethodRef, heir: TypeId, seen_as: &Type) -> Vec<Type> {
    let symbols = cx.symbols;
    let passed_on = |&param| {
        let position = seen_as.parts().iter().position(|part| *part == Type::Param(param))?;
        method.owner.parts().get(position).cloned()
    };
    let params = symbols.all_type_params(heir);
    if let Some(args) = params.iter().map(passed_on).collect::<Option<Vec<_>>>() {
        return vec![Substitution::default().with(&params, &args).apply(&symbols.self_type(heir))];
    }
    cx.facts.instances.of(symbols, heir)
}

/// `if let Some(this) = object.try_view::<Class>() { return this.method(..); }`
fn test(
    cx: Context,
    dispatcher: &MethodRef,
    case: &Case,
    method: &MethodRef,
    object: &Expr,
) -> Stmt {
    let is_structure = cx.symbols.kind(&case.class) == Some(TypeKind::Structure);
    let (class, expr, form) = match is_structure {
        true => (cx.companion(&case.class, Companion::Boxed), parse_quote!(this.value), Form::Cell),
        false => (
            quote::ToTokens::into_token_stream(cx.referent(&case.class)),
            parse_quote!(this),
            Form::SelfObject,
        ),
    };
    let is_interface = cx.symbols.is_interface(&dispatcher.owner);
    let keyword = (!is_interface).then_some(MeKind::MyClass);
    let receiver = Receiver { expr, ty: case.class.clone(), form, keyword };
    let mut call = cx.call(method, Some(receiver), arguments(cx, dispatcher, method));
    if cx.symbols.return_type(method) != cx.symbols.return_type(dispatcher) {
        call = build::method_call(call, ident("convert"), []);
    }
    let fits = (is_interface && case.seen_as != dispatcher.owner).then(|| {
        let (seen_as, wanted) = (cx.ty(&case.seen_as), cx.ty(&dispatcher.owner));
        quote!(&& <#seen_as>::TYPE.is_assignable_to(<#wanted>::TYPE))
    });
    parse_quote!(if let Some(this) = #object.try_view::<#class>() #fits { return #call; })
}

/// Where the case fixes a type parameter, the types agree, but rustc cannot know it.
fn arguments(cx: Context, dispatcher: &MethodRef, method: &MethodRef) -> Vec<Expr> {
    let mut args = forwarded(cx, dispatcher, method);
    let (given, wanted) = (cx.symbols.param_types(dispatcher), cx.symbols.param_types(method));
    let (names, passing) = (param_names(cx, dispatcher), cx.passing(method.id));
    for index in (0..args.len()).filter(|&index| given[index] != wanted[index]) {
        let (name, ty) = (&names[index], cx.ty(&wanted[index]));
        args[index] = match passing[index] {
            Passing::Owned => parse_quote!(#name.convert::<#ty>()),
            Passing::Borrowed => parse_quote!(&#name.convert::<#ty>()),
            Passing::Cell => parse_quote!(#name.known_as::<#ty>()),
        };
    }
    args
}
