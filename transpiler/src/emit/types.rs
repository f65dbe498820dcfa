//! The Rust type, path and default value of each VB type.

use proc_macro2::{Ident, Literal, TokenStream};
use quote::quote;
use syn::{Expr, parse_quote};

use super::context::Context;
use super::hierarchy::{enclosing_module, fields_of};
use super::names::{Companion, ident, primitive_name};
use crate::semantics::constant::Constant;
use crate::semantics::symbols::{FieldKind, Origin, Symbols, TypeId, TypeKind, TypeParamId};
use crate::semantics::types::{Primitive, Type};

impl Context<'_> {
    pub fn ty(&self, ty: &Type) -> syn::Type {
        let tokens = self.type_tokens(ty);
        parse_quote!(#tokens)
    }

    /// The class or `dyn` trait that a `Ref` points to. Any other type is itself.
    pub fn referent(&self, ty: &Type) -> syn::Type {
        let tokens = self.referent_tokens(ty);
        parse_quote!(#tokens)
    }

    fn type_tokens(&self, ty: &Type) -> TokenStream {
        let referent = self.referent_tokens(ty);
        if self.is_ref(ty) { quote!(Ref<#referent>) } else { referent }
    }

    /// Whether the Rust type is a `Ref`.
    pub fn is_ref(&self, ty: &Type) -> bool {
        use TypeKind::{Class, Delegate, Interface, Module};
        matches!(self.symbols.kind(ty), Some(Class | Module | Interface | Delegate))
    }

    /// An interface as the trait that an `impl` names.
    pub(super) fn trait_bound(&self, interface: &Type) -> TokenStream {
        let (path, args) = self.path_and_args(interface);
        if args.is_empty() { path } else { quote!(#path<#(#args),*>) }
    }

    /// An enum within a generic type has that type's arguments in VB, but none in Rust.
    fn rust_parts<'t>(&self, ty: &'t Type) -> &'t [Type] {
        if self.symbols.enum_underlying(ty).is_some() { &[] } else { ty.parts() }
    }

    pub(super) fn rust_type_mentions(&self, ty: &Type, param: TypeParamId) -> bool {
        *ty == Type::Param(param)
            || self.rust_parts(ty).iter().any(|part| self.rust_type_mentions(part, param))
    }

    fn referent_tokens(&self, ty: &Type) -> TokenStream {
        let (path, args) = self.path_and_args(ty);
        let keyword = self.symbols.is_interface(ty).then(|| quote!(dyn));
        match args.as_slice() {
            [] => quote!(#keyword #path),
            _ => quote!(#keyword #path<#(#args),*>),
        }
    }

    fn path_and_args(&self, ty: &Type) -> (TokenStream, Vec<TokenStream>) {
        if self.is_self(ty) {
            return (quote!(Self), Vec::new());
        }
        let mut args: Vec<_> =
            self.rust_parts(ty).iter().map(|part| self.type_tokens(part)).collect();
        let path = match ty {
            Type::Primitive(primitive) => tokens(ident(primitive_name(*primitive))),
            Type::Named(named) => tokens(self.type_path(named.def)),
            Type::Param(id) => tokens(self.names.of_type_param(*id)),
            Type::Array(array) if array.rank == 1 => quote!(Array),
            Type::Array(array) => {
                args.push(tokens(Literal::usize_unsuffixed(array.rank)));
                quote!(ArrayN)
            }
            Type::Nullable(_) => quote!(Option),
            Type::Object => quote!(Object),
            Type::Void | Type::Error => quote!(()),
        };
        (path, args)
    }

    fn is_self(&self, ty: &Type) -> bool {
        let owner = self.owner.filter(|_| self.has_self);
        let is_owner = |owner| self.symbols.definition(ty) == Some(owner);
        owner.is_some_and(|owner| is_owner(owner) && *ty == self.symbols.self_type(owner))
    }

    /// Without type arguments.
    pub(super) fn type_path(&self, id: TypeId) -> syn::Path {
        match self.symbols[id].kind {
            // A module is a type only to `GetType`.
            TypeKind::Module if !self.symbols[id].is_library() => {
                self.companion_path(id, Companion::Class)
            }
            _ => self.path_beside(id, self.names.of_type(id)),
        }
    }

    pub(super) fn companion_path(&self, id: TypeId, companion: Companion) -> syn::Path {
        self.path_beside(id, self.names.of_companion(id, companion))
    }

    /// A companion of `ty`, with the same type arguments.
    pub(super) fn companion(&self, ty: &Type, companion: Companion) -> TokenStream {
        let path = self.symbols.definition(ty).map(|id| self.companion_path(id, companion));
        let args = ty.parts().iter().map(|part| self.type_tokens(part));
        if ty.parts().is_empty() { quote!(#path) } else { quote!(#path<#(#args),*>) }
    }

    /// The path to an item of the Rust module that `neighbour` is, or is in.
    pub(super) fn path_beside(&self, neighbour: TypeId, name: Ident) -> syn::Path {
        if let Origin::Library { area, .. } = self.symbols[neighbour].origin {
            return self.import(area, &name.to_string());
        }
        match enclosing_module(self.symbols, neighbour) {
            Some(module) if Some(module) != self.module() => {
                let module = self.names.of_type(module);
                parse_quote!(#module::#name)
            }
            _ => name.into(),
        }
    }

    /// A function or constant of the type's referent: `List::<i32>::new`.
    pub fn associated(&self, ty: &Type, name: &str) -> Expr {
        self.associated_item(ty, &ident(name), &[])
    }

    pub(super) fn associated_item(&self, ty: &Type, name: &Ident, type_args: &[syn::Type]) -> Expr {
        let turbofish = (!type_args.is_empty()).then(|| quote!(::<#(#type_args),*>));
        if self.symbols.is_interface(ty) {
            let referent = self.referent_tokens(ty);
            return parse_quote!(<#referent>::#name #turbofish);
        }
        let path = self.expression_path(ty);
        parse_quote!(#path::#name #turbofish)
    }

    fn expression_path(&self, ty: &Type) -> TokenStream {
        let (path, args) = self.path_and_args(ty);
        if args.is_empty() { path } else { quote!(#path::<#(#args),*>) }
    }

    /// What makes an enum's value from its number.
    pub fn constructor_of_enum(&self, ty: &Type) -> Expr {
        let path = self.expression_path(ty);
        parse_quote!(#path)
    }

    /// The first member that has this value.
    pub fn enum_member(&self, ty: &Type, value: i128) -> Option<Expr> {
        let wanted = FieldKind::Constant(Some(Constant::Integer(value)));
        let mut members = fields_of(self.symbols, self.symbols.definition(ty)?);
        let member = members.find(|&id| self.symbols[id].kind == wanted)?;
        Some(self.associated_item(ty, &self.names.of_field(member), &[]))
    }

    /// Has its type by itself, and is constant for all but structures and type parameters.
    pub fn default_value(&self, ty: &Type) -> Expr {
        match ty {
            Type::Primitive(primitive) => default_primitive(*primitive),
            Type::Object => parse_quote!(Object::Nothing),
            Type::Array(_) => self.associated(ty, "NOTHING"),
            Type::Nullable(underlying) => {
                let underlying = self.type_tokens(underlying);
                parse_quote!(None::<#underlying>)
            }
            Type::Void | Type::Error => parse_quote!(()),
            _ if self.is_ref(ty) => {
                let referent = self.referent_tokens(ty);
                parse_quote!(Ref::<#referent>::NOTHING)
            }
            _ if self.symbols.enum_underlying(ty).is_some() => {
                let path = self.expression_path(ty);
                self.enum_member(ty, 0).unwrap_or_else(|| parse_quote!(#path(0)))
            }
            Type::Named(_) | Type::Param(_) => {
                let function = self.associated(ty, "default");
                parse_quote!(#function())
            }
        }
    }

    /// `default_value`, shortened for a place whose type is known.
    pub fn inferred_default(&self, ty: &Type) -> Expr {
        match ty {
            Type::Primitive(primitive) if primitive.is_integral() => parse_quote!(0),
            Type::Primitive(primitive) if primitive.is_floating() => parse_quote!(0.0),
            Type::Array(array) if array.rank == 1 => parse_quote!(Array::NOTHING),
            Type::Array(_) => parse_quote!(ArrayN::NOTHING),
            Type::Nullable(_) => parse_quote!(None),
            _ if self.is_ref(ty) => parse_quote!(Ref::NOTHING),
            _ => self.default_value(ty),
        }
    }

    pub fn is_copy(&self, ty: &Type) -> bool {
        is_copy(self.symbols, ty)
    }
}

fn tokens(node: impl quote::ToTokens) -> TokenStream {
    node.into_token_stream()
}

fn default_primitive(primitive: Primitive) -> Expr {
    match primitive {
        Primitive::Boolean => parse_quote!(false),
        Primitive::SByte => parse_quote!(0_i8),
        Primitive::Byte => parse_quote!(0_u8),
        Primitive::Short => parse_quote!(0_i16),
        Primitive::UShort => parse_quote!(0_u16),
        Primitive::Integer => parse_quote!(0_i32),
        Primitive::UInteger => parse_quote!(0_u32),
        Primitive::Long => parse_quote!(0_i64),
        Primitive::ULong => parse_quote!(0_u64),
        Primitive::Single => parse_quote!(0.0_f32),
        Primitive::Double => parse_quote!(0.0_f64),
        Primitive::Decimal => parse_quote!(Decimal::ZERO),
        Primitive::Date => parse_quote!(Date::ymd(1, 1, 1)),
        Primitive::Char => parse_quote!(Char(0)),
        Primitive::String => parse_quote!(Str::NOTHING),
    }
}

fn is_copy(symbols: &Symbols, ty: &Type) -> bool {
    match ty {
        Type::Primitive(primitive) => *primitive != Primitive::String,
        Type::Nullable(underlying) => is_copy(symbols, underlying),
        Type::Named(named) => match symbols[named.def].kind {
            TypeKind::Enum(_) => true,
            TypeKind::Structure => named.args.is_empty() && is_copy_structure(symbols, named.def),
            _ => false,
        },
        Type::Void => true,
        Type::Object | Type::Array(_) | Type::Param(_) | Type::Error => false,
    }
}

fn is_copy_structure(symbols: &Symbols, id: TypeId) -> bool {
    match symbols[id].origin {
        // The other areas' structures may hold references that their declarations do not show.
        Origin::Library { area, .. } => area == "time",
        _ => fields_of(symbols, id)
            .all(|field| symbols[field].info.is_shared || is_copy(symbols, &symbols[field].ty)),
    }
}
