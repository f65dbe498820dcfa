//! The Rust type, path and default value of each VB type.

use proc_macro2::{Ident, Literal, TokenStream};
use quote::ToTokens;
use syn::{Expr, GenericArgument, parse_quote};

use super::build;
use super::context::Context;
use super::hierarchy::{enclosing_module, fields_of};
use super::names::{Companion, ident, primitive_name};
use crate::semantics::constant::Constant;
use crate::semantics::symbols::{FieldKind, Origin, Symbols, TypeId, TypeKind, TypeParamId};
use crate::semantics::types::{Primitive, Type};

impl Context<'_> {
    pub fn ty(&self, ty: &Type) -> syn::Type {
        let referent = self.referent(ty);
        if self.is_ref(ty) { build::path_type(ref_to(referent)) } else { referent }
    }

    /// The class or `dyn` trait that a `Ref` points to. Any other type is itself.
    pub fn referent(&self, ty: &Type) -> syn::Type {
        match ty {
            Type::Void | Type::Error => parse_quote!(()),
            _ if self.symbols.is_interface(ty) => build::trait_object(self.applied_path(ty)),
            _ => build::path_type(self.applied_path(ty)),
        }
    }

    /// Whether the Rust type is a `Ref`.
    pub fn is_ref(&self, ty: &Type) -> bool {
        use TypeKind::{Class, Delegate, Interface, Module};
        matches!(self.symbols.kind(ty), Some(Class | Module | Interface | Delegate))
    }

    /// An interface as the trait that an `impl` names.
    pub(super) fn trait_bound(&self, interface: &Type) -> TokenStream {
        self.applied_path(interface).into_token_stream()
    }

    /// An enum within a generic type has that type's arguments in VB, but none in Rust.
    fn rust_parts<'t>(&self, ty: &'t Type) -> &'t [Type] {
        if self.symbols.enum_underlying(ty).is_some() { &[] } else { ty.parts() }
    }

    pub(super) fn rust_type_mentions(&self, ty: &Type, param: TypeParamId) -> bool {
        *ty == Type::Param(param)
            || self.rust_parts(ty).iter().any(|part| self.rust_type_mentions(part, param))
    }

    /// With its type arguments.
    fn applied_path(&self, ty: &Type) -> syn::Path {
        if self.is_self(ty) {
            return ident("Self").into();
        }
        let mut args = self.type_arguments(self.rust_parts(ty));
        let path = match ty {
            Type::Primitive(primitive) => ident(primitive_name(*primitive)).into(),
            Type::Named(named) => self.type_path(named.def),
            Type::Param(id) => self.names.of_type_param(*id).into(),
            Type::Array(array) if array.rank == 1 => ident("Array").into(),
            Type::Array(array) => {
                let rank = Literal::usize_unsuffixed(array.rank);
                args.push(parse_quote!(#rank));
                ident("ArrayN").into()
            }
            Type::Nullable(_) => ident("Option").into(),
            Type::Object => ident("Object").into(),
            Type::Void | Type::Error => unreachable!("`{ty:?}` has no members"),
        };
        build::applied(path, args)
    }

    fn type_arguments(&self, types: &[Type]) -> Vec<GenericArgument> {
        types.iter().map(|ty| GenericArgument::Type(self.ty(ty))).collect()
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
        path.map(|path| build::applied(path, self.type_arguments(ty.parts()))).into_token_stream()
    }

    /// The path to an item of the Rust module that `neighbour` is, or is in.
    pub(super) fn path_beside(&self, neighbour: TypeId, name: Ident) -> syn::Path {
        if let Origin::Library { area, .. } = self.symbols[neighbour].origin {
            return self.import(area, &name.to_string());
        }
        match enclosing_module(self.symbols, neighbour) {
            Some(module) if Some(module) != self.module() => {
                within(self.names.of_type(module).into(), name)
            }
            _ => name.into(),
        }
    }

    /// A function or constant of the type's referent: `List::<i32>::new`.
    pub fn associated(&self, ty: &Type, name: &str) -> Expr {
        self.associated_item(ty, &ident(name), &[])
    }

    pub(super) fn associated_item(&self, ty: &Type, name: &Ident, type_args: &[syn::Type]) -> Expr {
        let type_args = type_args.iter().cloned().map(GenericArgument::Type);
        if self.symbols.is_interface(ty) {
            let referent = self.referent(ty);
            let item = build::path_value(build::applied(name.clone().into(), type_args));
            return parse_quote!(<#referent>::#item);
        }
        build::path_value(build::applied(within(self.applied_path(ty), name.clone()), type_args))
    }

    /// What makes an enum's value from its number.
    pub fn constructor_of_enum(&self, ty: &Type) -> Expr {
        build::path_value(self.applied_path(ty))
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
                let underlying = self.ty(underlying);
                parse_quote!(None::<#underlying>)
            }
            Type::Void | Type::Error => parse_quote!(()),
            _ if self.is_ref(ty) => {
                build::path_value(within(ref_to(self.referent(ty)), ident("NOTHING")))
            }
            _ if self.symbols.enum_underlying(ty).is_some() => {
                let path = self.constructor_of_enum(ty);
                self.enum_member(ty, 0).unwrap_or_else(|| parse_quote!(#path(0)))
            }
            Type::Named(_) | Type::Param(_) => build::call(self.associated(ty, "default"), []),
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

fn ref_to(referent: syn::Type) -> syn::Path {
    build::applied(ident("Ref").into(), [GenericArgument::Type(referent)])
}

/// `owner::name`.
fn within(mut owner: syn::Path, name: Ident) -> syn::Path {
    owner.segments.push(name.into());
    owner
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
