//! The entries of a table: each describes a member, and has a closure that calls it.

use proc_macro2::Literal;
use quote::quote;
use syn::{Expr, parse_quote};

use super::Request;
use super::declarations::declaration;
use crate::emit::calls::{Form, Passing, Receiver, This};
use crate::emit::context::Context;
use crate::emit::fields::Storage;
use crate::emit::hierarchy::methods_in;
use crate::emit::names::{Companion, ident};
use crate::emit::{body, build};
use crate::semantics::constant::Constant;
use crate::semantics::conversions::satisfies_constraints;
use crate::semantics::symbols::{
    Access, FieldKind, FieldRef, Member, MethodId, MethodKind, MethodRef, Param, TypeKind,
};
use crate::semantics::types::Type;
use crate::source::{Diagnostic, Span};

/// The most instantiations that a table holds of one generic method.
const MOST_INSTANTIATIONS: usize = 256;

pub(super) struct Entries<'a> {
    cx: Context<'a>,
    request: &'a Request,
    span: Span,
    list: Vec<Expr>,
}

impl<'a> Entries<'a> {
    pub fn new(cx: Context<'a>, request: &'a Request, span: Span) -> Entries<'a> {
        Entries { cx, request, span, list: Vec::new() }
    }

    pub fn finish(self) -> Vec<Expr> {
        self.list
    }

    pub fn add(&mut self, owner: &Type, member: Member) {
        let symbols = self.cx.symbols;
        let is_shared = symbols.info(member).is_some_and(|info| info.is_shared);
        if self.request.named_type.is_some() && !is_shared {
            return;
        }
        match member {
            Member::Field(id) => self.add_field(&FieldRef { id, owner: owner.clone() }),
            Member::Method(_) | Member::Property(_) => {
                methods_in(symbols, member).for_each(|id| self.add_method(owner, id));
            }
            Member::Event(_) | Member::Type(_) => {}
        }
    }

    /// A module is no type, and a call on a type needs none.
    fn owner_type(&self, owner: &Type) -> syn::Type {
        self.cx.ty(if self.request.named_type.is_some() { &Type::Object } else { owner })
    }

    /// An override is left out: what it overrides dispatches to it.
    fn add_method(&mut self, owner: &Type, id: MethodId) {
        let (cx, method) = (self.cx, &self.cx.symbols[id]);
        let constructor = match method.kind {
            _ if method.overrides.is_some() || method.info.access != Access::Public => return,
            MethodKind::Ordinary | MethodKind::Operator => ident("method"),
            MethodKind::Getter(_) => ident("getter"),
            MethodKind::Setter(_) => ident("setter"),
            _ => return,
        };
        for reference in self.instantiations(owner, id) {
            let (member, owner_type) = (cx.import("late", "Member"), self.owner_type(owner));
            let params = method.params.iter().zip(cx.symbols.param_types(&reference));
            let params = params.enumerate().map(|(index, (param, ty))| {
                let is_value = matches!(method.kind, MethodKind::Setter(_))
                    && index + 1 == method.params.len();
                describe(cx, param, if is_value { "Value" } else { param.name.as_str() }, &ty)
            });
            let (text, invoke) = (declaration(cx.symbols, &reference), invoker(cx, &reference));
            let args = [parse_quote!(#text), build::slice(params), invoke];
            let mut entry = build::call(parse_quote!(#member::#constructor::<#owner_type>), args);
            if hides_by_name(cx, &reference) {
                entry = build::method_call(entry, ident("shadows"), []);
            }
            if !reference.type_args.is_empty() {
                entry = build::method_call(entry, ident("generic"), []);
            }
            self.list.push(entry);
        }
    }

    /// Without `(Of ..)`, a generic method is listed for every type that an argument may have, and
    /// overload resolution picks what inference would.
    fn instantiations(&self, owner: &Type, id: MethodId) -> Vec<MethodRef> {
        let (symbols, given) = (self.cx.symbols, &self.request.type_args);
        let method = &symbols[id];
        let is_inferable = |&param| {
            method.params.iter().any(|each| each.ty.mentions(&|ty| *ty == Type::Param(param)))
        };
        let mut lists = vec![Vec::new()];
        if given.len() == method.type_params.len() || method.type_params.is_empty() {
            lists[0].extend(given.iter().take(method.type_params.len()).cloned());
        } else if given.is_empty()
            && !symbols[method.info.owner].is_library()
            && method.type_params.iter().all(is_inferable)
        {
            let candidates = self.cx.facts.late.argument_types();
            if candidates.len().saturating_pow(method.type_params.len() as u32)
                > MOST_INSTANTIATIONS
            {
                let what =
                    format!("inferring the type arguments of `{}` at run time", method.info.name);
                self.cx.report(
                    Diagnostic::unsupported(self.span, &what).hint("give them with `(Of ...)`"),
                );
                return Vec::new();
            }
            for _ in &method.type_params {
                let longer = lists.iter().flat_map(|list| {
                    candidates.iter().map(|ty| [list.as_slice(), std::slice::from_ref(ty)].concat())
                });
                lists = longer.collect();
            }
        } else {
            lists.clear();
        }
        let references = lists.into_iter().map(|args| MethodRef {
            id,
            owner: owner.clone(),
            type_args: args.into(),
        });
        references.filter(|reference| meets_constraints(self.cx, reference)).collect()
    }

    fn add_field(&mut self, field: &FieldRef) {
        let (cx, declared) = (self.cx, &self.cx.symbols[field.id]);
        let (member, owner) = (cx.import("late", "Member"), self.owner_type(&field.owner));
        let ty = cx.symbols.field_type(field);
        if let FieldKind::Constant(value) = &declared.kind {
            let read = value.as_ref().map(|value| boxed_constant(cx, value, &ty));
            return self
                .list
                .extend(read.map(|read| parse_quote!(#member::constant::<#owner>(|_| #read))));
        }
        let receiver = (!declared.info.is_shared).then(|| this(cx, &field.owner));
        let call = if receiver.is_some() { quote!(call) } else { quote!(_) };
        let mut read = cx.field(field, receiver);
        if cx.storage(field.id) == Storage::Cell {
            read = build::method_call(read, ident("get"), []);
        }
        self.list.push(parse_quote!(#member::field::<#owner>(|#call| #read.to_object())));
        if let Some(write) =
            field_writer(cx, field).filter(|_| declared.kind == FieldKind::Variable)
        {
            let ty = cx.ty(&ty);
            self.list.push(parse_quote!(#member::field_setter::<#owner, #ty>(|call| { #write; Object::Nothing })));
        }
    }
}

fn meets_constraints(cx: Context, method: &MethodRef) -> bool {
    let substitution = cx.symbols.method_substitution(method);
    let mut pairs = cx.symbols[method.id].type_params.iter().zip(method.type_args.iter());
    pairs.all(|(&param, arg)| satisfies_constraints(cx.symbols, param, arg, &substitution))
}

fn hides_by_name(cx: Context, method: &MethodRef) -> bool {
    let (symbols, info) = (cx.symbols, &cx.symbols[method.id].info);
    let mut bases =
        symbols.ancestry(&method.owner).skip(1).filter_map(|base| symbols.definition(&base));
    !info.overloads
        && !symbols[info.owner].is_library()
        && bases.any(|base| !symbols.members_named(base, &info.name).is_empty())
}

fn describe(cx: Context, param: &Param, name: &str, ty: &Type) -> Expr {
    let path = cx.import("late", "Param");
    if let Some(array) = ty.as_array().filter(|_| param.is_param_array) {
        let element = cx.ty(&array.element);
        return parse_quote!(#path::array::<#element>(#name));
    }
    let (ty, by_ref) = (cx.ty(ty), param.is_by_ref.then(|| quote!(.by_ref())));
    let default =
        param.default.as_ref().map(|default| boxed_constant(cx, &default.value, &default.ty));
    let optional = default.map(|value| quote!(.optional(|| #value)));
    parse_quote!(#path::new::<#ty>(#name) #by_ref #optional)
}

fn boxed_constant(cx: Context, value: &Constant, ty: &Type) -> Expr {
    if *value == Constant::Nothing {
        return parse_quote!(Object::Nothing);
    }
    let (value, function) = (body::constant(cx, value, ty), cx.associated(ty, "to_object"));
    parse_quote!(#function(&#value))
}

fn this(cx: Context, owner: &Type) -> Receiver {
    let ty = cx.ty(owner);
    Receiver::value(parse_quote!(call.this::<#ty>()), owner)
}

/// The variable within a boxed Structure of the program's.
fn this_variable(cx: Context, owner: &Type) -> Receiver {
    let boxed = cx.companion(owner, Companion::Boxed);
    Receiver {
        expr: parse_quote!(call.boxed::<#boxed>().value),
        ty: owner.clone(),
        form: Form::Cell,
        keyword: None,
    }
}

fn field_writer(cx: Context, field: &FieldRef) -> Option<Expr> {
    let (info, value) = (&cx.symbols[field.id].info, parse_quote!(call.arg(0)));
    let owner = &cx.symbols[info.owner];
    let receiver = match owner.kind {
        _ if owner.is_library() => return None,
        _ if info.is_shared => None,
        TypeKind::Structure => Some(this_variable(cx, &field.owner)),
        _ => Some(this(cx, &field.owner)),
    };
    Some(build::method_call(cx.field(field, receiver), ident("set"), [value]))
}

fn invoker(cx: Context, method: &MethodRef) -> Expr {
    let receiver = match cx.this(method.id) {
        This::None => None,
        This::Cells => Some(this_variable(cx, &method.owner)),
        This::Object | This::Value => Some(this(cx, &method.owner)),
    };
    let params = cx.symbols.param_types(method).into_iter().zip(cx.passing(method.id));
    let args = params.enumerate().map(|(index, (ty, passing))| {
        let (position, ty) = (Literal::usize_unsuffixed(index), cx.ty(&ty));
        match passing {
            Passing::Owned => parse_quote!(call.arg::<#ty>(#position)),
            Passing::Borrowed if cx.takes_closure(method.id, index) => {
                cx.delegate_as_closure(parse_quote!(call.arg::<#ty>(#position)), method.id, index)
            }
            Passing::Borrowed => parse_quote!(&call.arg::<#ty>(#position)),
            Passing::Cell => parse_quote!(&call.by_ref::<#ty>(#position)),
        }
    });
    let args: Vec<Expr> = args.collect();
    let call = if receiver.is_none() && args.is_empty() { quote!(_) } else { quote!(call) };
    let result = cx.call(method, receiver, args);
    let mut closure: syn::ExprClosure = parse_quote!(|#call| ());
    *closure.body = match cx.symbols.return_type(method) {
        Type::Void => parse_quote!({ #result; Object::Nothing }),
        Type::Object => result,
        _ => build::method_call(result, ident("to_object"), []),
    };
    Expr::Closure(closure)
}

pub(super) fn conversion(cx: Context, operator: &MethodRef) -> Expr {
    let kind = ident(if cx.symbols[operator.id].info.name.is("op_Implicit") {
        "widening"
    } else {
        "narrowing"
    });
    let types =
        cx.symbols.param_types(operator).into_iter().chain([cx.symbols.return_type(operator)]);
    let types = types.map(|ty| cx.ty(&ty));
    let (member, invoke) = (cx.import("late", "Member"), invoker(cx, operator));
    parse_quote!(#member::#kind::<#(#types),*>(#invoke))
}
