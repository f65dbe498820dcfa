//! Late binding: the calls, and the tables of members that they search.
//!
//! Each name that is bound late gets a `static` in the module `late_members`, listing the public
//! members of that name in every type that the program has. `vb_runtime::late` does the rest.

mod declarations;
mod entries;
mod receivers;
mod tables;

use proc_macro2::Ident;
use syn::{Expr, parse_quote};

pub(super) use tables::tables_module;

use super::build;
use super::context::Context;
use super::names::{Taken, ident, shouting};
use crate::semantics::bound::{Late, LateReceiver};
use crate::semantics::symbols::MethodId;
use crate::semantics::types::Type;
use crate::source::{Diagnostic, Span};

pub enum LateUse {
    Get,
    /// As a statement.
    Call,
    /// With the owned Object to store.
    Set(Expr),
    /// Like `Set`, after a ByRef call: a member that cannot be assigned is left alone.
    CopyBack(Expr),
}

pub enum LateOperand {
    Omitted,
    /// A borrowed Object.
    Value(Expr),
    /// A borrowed `late::Variable`, which a ByRef parameter stores into.
    Variable(Expr),
}

/// What a call asks for.
#[derive(Clone, Debug, PartialEq)]
struct Request {
    /// As the call spells it, which is how messages do.
    name: String,
    /// For a call on a type rather than an object.
    named_type: Option<Type>,
    type_args: Vec<Type>,
}

#[derive(Clone, Debug)]
struct Table {
    request: Request,
    name: Ident,
    /// Of the first call.
    span: Span,
}

#[derive(Debug, Default)]
pub struct LateTables {
    tables: Vec<Table>,
    taken: Taken,
    is_needed: bool,
    /// Whether any call may index an object.
    needs_defaults: bool,
}

impl LateTables {
    fn name_for(&mut self, request: Request, span: Span) -> Ident {
        if let Some(table) = self.tables.iter().find(|table| table.request == request) {
            return table.name.clone();
        }
        let name = self.claim(&request.name);
        self.tables.push(Table { request, name: name.clone(), span });
        name
    }

    fn claim(&mut self, name: &str) -> Ident {
        ident(&self.taken.claim_avoiding(&[shouting(name)], |name| name == "CATALOG"))
    }
}

impl Context<'_> {
    pub fn late(
        &self,
        usage: LateUse,
        late: &Late,
        receiver: Option<Expr>,
        args: Vec<LateOperand>,
        span: Span,
    ) -> Expr {
        let table = self.late_table(late, span);
        let args = args.into_iter().zip(&late.args).map(|(operand, written)| {
            let argument = self.late_argument(operand);
            match written.name.as_ref().map(|name| name.as_str()) {
                Some(name) => build::method_call(argument, ident("named"), [parse_quote!(#name)]),
                None => argument,
            }
        });
        let args = build::borrow(parse_quote!([#(#args),*]));
        let (method, value) = match usage {
            LateUse::Call if late.name.is_some() => ("call", None),
            LateUse::Get | LateUse::Call => ("get", None),
            LateUse::Set(value) => ("set", Some(build::borrow(value))),
            LateUse::CopyBack(value) => ("copy_back", Some(build::borrow(value))),
        };
        let receiver = receiver.unwrap_or_else(|| parse_quote!(&Object::Nothing));
        let operands = [receiver, args].into_iter().chain(value);
        build::method_call(parse_quote!(late_members::#table), ident(method), operands)
    }

    fn late_table(&self, late: &Late, span: Span) -> Ident {
        let named_type = match &late.receiver {
            LateReceiver::Type(ty) => Some(ty.clone()),
            LateReceiver::Value(_) => None,
        };
        if named_type.iter().chain(&late.type_args).any(Type::is_open) {
            self.report(Diagnostic::unsupported(
                span,
                "a late-bound call that depends on a type parameter",
            ));
        }
        let tables = &mut self.gathered.borrow_mut().late;
        tables.is_needed = true;
        tables.needs_defaults |= !late.args.is_empty();
        let Some(name) = &late.name else { return ident("CATALOG") };
        tables.name_for(
            Request { name: name.to_string(), named_type, type_args: late.type_args.clone() },
            span,
        )
    }

    fn late_argument(&self, operand: LateOperand) -> Expr {
        let argument = self.import("late", "Argument");
        match operand {
            LateOperand::Omitted => parse_quote!(#argument::OMITTED),
            LateOperand::Value(value) => build::call(parse_quote!(#argument::value), [value]),
            LateOperand::Variable(variable) => {
                build::call(parse_quote!(#argument::variable), [variable])
            }
        }
    }

    /// The function that makes a `late::Variable` from an Object.
    pub fn late_variable(&self) -> Expr {
        let variable = self.import("late", "Variable");
        parse_quote!(#variable::new)
    }

    /// What a method must do first if the runtime may look for members on its behalf.
    pub(super) fn catalog_installation(&self, method: MethodId) -> Option<syn::Stmt> {
        self.facts.late.needs_catalog(method).then(|| {
            self.gathered.borrow_mut().late.is_needed = true;
            parse_quote!(late_members::CATALOG.install();)
        })
    }
}
