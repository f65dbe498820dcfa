//! The module `late_members`: which members go in each table.

use proc_macro2::Ident;
use syn::{Expr, Item, parse_quote};

use super::entries::Entries;
use super::receivers::receiver_types;
use super::{Request, Table};
use crate::emit::build;
use crate::emit::context::Context;
use crate::emit::hierarchy::methods_in;
use crate::emit::names::ident;
use crate::semantics::symbols::{Access, Member, MethodKind, Origin, Symbols};
use crate::semantics::types::Type;
use crate::source::{Code, Diagnostic, Name, OwnCode, Span};

pub(in crate::emit) fn tables_module(cx: Context) -> Option<Item> {
    if !cx.gathered.borrow().late.is_needed {
        return None;
    }
    let types = receiver_types(cx);
    let by_name = requested_by_runtime(cx, &types);
    let tables = cx.gathered.borrow().late.tables.clone();
    let mut items: Vec<Item> = tables.iter().map(|table| named_table(cx, table, &types)).collect();
    let defaults = default_tables(cx, &types, &mut items);
    let (conversions, catalog) = (conversions(cx, &types), cx.import("late", "Catalog"));
    let blank = cx.blank_line();
    items.push(parse_quote! {
        #blank
        pub static CATALOG: #catalog = #catalog::new(&[#(&#defaults),*], &[#(#conversions),*], &[#(&#by_name),*]);
    });
    let mut module: syn::ItemMod = parse_quote! {
        #blank
        /// What the late-bound calls may turn out to mean.
        mod late_members { use super::*; }
    };
    module.content.iter_mut().for_each(|(_, content)| content.append(&mut items));
    Some(Item::Mod(module))
}

fn public_members(symbols: &Symbols, ty: &Type) -> impl Iterator<Item = (Member, Name)> {
    let members = symbols.definition(ty).into_iter().flat_map(|def| &symbols[def].members);
    members.filter_map(|&member| {
        let info = symbols
            .info(member)
            .filter(|info| info.access == Access::Public && !info.is_unsupported)?;
        Some((member, info.name.clone()))
    })
}

/// Adds tables for the program's operators and for `CallByName`, and gives their names.
fn requested_by_runtime(cx: Context, types: &[Type]) -> Vec<Ident> {
    let (symbols, uses) = (cx.symbols, &cx.facts.late);
    let is_own = |ty: &&Type| symbols.definition(ty).is_some_and(|def| !symbols[def].is_library());
    let own_members = types.iter().filter(is_own).flat_map(|ty| public_members(symbols, ty));
    let wanted = own_members.filter(|(member, name)| {
        match methods_in(symbols, *member).next().map(|id| &symbols[id].kind) {
            Some(MethodKind::Operator) => uses.operates_on_objects() && !is_conversion(name),
            Some(MethodKind::Constructor) => false,
            _ => uses.calls_by_any_name(),
        }
    });
    let mut tables = Vec::new();
    for name in wanted.map(|(_, name)| name).chain(uses.called_by_name().cloned()) {
        let request = Request { name: name.to_string(), named_type: None, type_args: Vec::new() };
        let table = cx.gathered.borrow_mut().late.name_for(request, Span::default());
        if !tables.contains(&table) {
            tables.push(table);
        }
    }
    tables
}

fn is_conversion(name: &Name) -> bool {
    name.is("op_Implicit") || name.is("op_Explicit")
}

fn named_table(cx: Context, table: &Table, types: &[Type]) -> Item {
    let request = &table.request;
    let owners = match &request.named_type {
        Some(ty) => cx.symbols.ancestry(ty).collect(),
        None => types.to_vec(),
    };
    let mut entries = Entries::new(cx, request, table.span);
    for owner in &owners {
        let members = public_members(cx.symbols, owner).filter(|(_, name)| name.is(&request.name));
        members.for_each(|(member, _)| entries.add(owner, member));
    }
    let (members, name, text) = (cx.import("late", "Members"), &table.name, &request.name);
    let list = entries.finish();
    if list.is_empty() {
        check_supported(cx, table, &owners);
    }
    let args = [parse_quote!(#text), parse_quote!(&CATALOG), build::slice(list)];
    let mut value = build::call(parse_quote!(#members::new), args);
    if let Some(ty) = request.named_type.as_ref().map(|ty| cx.symbols.display(ty)) {
        value = build::method_call(value, ident("of_type"), [parse_quote!(#ty)]);
    }
    if !request.type_args.is_empty() {
        value = build::method_call(value, ident("with_type_arguments"), []);
    }
    let blank = cx.blank_line();
    let mut item: syn::ItemStatic = parse_quote!(#blank pub static #name: #members = (););
    *item.expr = value;
    Item::Static(item)
}

/// A name that only an unsupported member has would pass at run time for one that none has.
fn check_supported(cx: Context, table: &Table, owners: &[Type]) {
    let (symbols, name) = (cx.symbols, Name::from(table.request.name.as_str()));
    let lacks_it = |owner: &&Type| {
        let Some(def) = symbols.definition(owner) else { return false };
        let Origin::Library { lacks, .. } = &symbols[def].origin else { return false };
        let mut declared =
            symbols.members_named(def, &name).iter().filter_map(|&member| symbols.info(member));
        lacks.contains(&name) || declared.any(|info| info.is_unsupported)
    };
    // The numbers lack so many Shared helpers that a misspelt name might well be one of them.
    let mut candidates = owners.iter().filter(|owner| !symbols.is_value_type(owner));
    if let Some(owner) = candidates.find(lacks_it) {
        let title =
            format!("this may mean `{}.{name}`, which is not supported", symbols.display(owner));
        cx.report(Diagnostic::error(Code::Own(OwnCode::UnsupportedMember), table.span, title));
    }
}

/// One table for each name that default properties have.
fn default_tables(cx: Context, types: &[Type], items: &mut Vec<Item>) -> Vec<Ident> {
    let symbols = cx.symbols;
    if !cx.gathered.borrow().late.needs_defaults {
        return Vec::new();
    }
    let default_of = |ty: &Type| symbols[symbols.definition(ty)?].default_property.clone();
    let mut names: Vec<Name> = Vec::new();
    for name in types.iter().filter_map(default_of) {
        if !names.contains(&name) {
            names.push(name);
        }
    }
    let tables = names.into_iter().map(|name| {
        let owners: Vec<_> =
            types.iter().filter(|ty| default_of(ty).as_ref() == Some(&name)).cloned().collect();
        let request = Request { name: name.to_string(), named_type: None, type_args: Vec::new() };
        let name = cx.gathered.borrow_mut().late.claim(&format!("default_{name}"));
        items.push(named_table(
            cx,
            &Table { request, name: name.clone(), span: Span::default() },
            &owners,
        ));
        name
    });
    tables.collect()
}

fn conversions(cx: Context, types: &[Type]) -> Vec<Expr> {
    let declared = types
        .iter()
        .filter(|ty| ty.as_named().is_some_and(|named| !cx.symbols[named.def].is_library()));
    let operators = declared.flat_map(|ty| {
        ["op_Implicit", "op_Explicit"].map(|name| cx.symbols.methods_named(ty, name))
    });
    operators.flatten().map(|operator| super::entries::conversion(cx, &operator)).collect()
}
