//! An Enum: a number with named constants, since VB lets it hold any value of its integer type.

use proc_macro2::Literal;
use quote::quote;
use syn::{Item, parse_quote};

use crate::emit::context::Context;
use crate::emit::hierarchy::{fields_of, full_name};
use crate::semantics::constant::Constant;
use crate::semantics::symbols::{FieldKind, TypeId};
use crate::semantics::types::{Primitive, Type};

pub(super) fn enumeration(cx: Context, id: TypeId, underlying: Primitive) -> Item {
    let def = &cx.symbols[id];
    let members = fields_of(cx.symbols, id).filter_map(|member| {
        let field = &cx.symbols[member];
        let FieldKind::Constant(Some(Constant::Integer(number))) = field.kind else { return None };
        let (attrs, name) = (cx.annotations(&field.info.trivia), cx.names.of_field(member));
        let (number, text) = (Literal::i128_unsuffixed(number), field.info.name.as_str());
        Some(quote!(#(#attrs)* #name = #number => #text,))
    });
    let (attrs, closing) = (cx.annotations(&def.trivia), cx.remarks(&def.closing_trivia));
    let (name, integer) = (cx.names.of_type(id), cx.ty(&Type::Primitive(underlying)));
    let (full_name, flags) = (full_name(cx.symbols, id), def.is_flags.then(|| quote!(, flags)));
    cx.declaration(parse_quote! {
        enumeration! {
            #(#attrs)*
            pub struct #name(#integer): #full_name #flags { #(#members)* #(#closing)* }
        }
    })
}
