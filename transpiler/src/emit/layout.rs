//! Arranges the items in files. All types share one Rust namespace, whichever file holds them.

use std::collections::BTreeMap;

use proc_macro2::{Ident, TokenStream};
use quote::quote;
use syn::{Item, parse_quote};

use super::context::Context;
use super::names::{Companion, Taken, ident, snake};
use super::{RustFile, fragment, items, late, lints};
use crate::semantics::symbols::{Origin, TypeId, TypeKind};
use crate::source::FileId;

pub(super) fn one_file(cx: Context) -> String {
    print(cx, whole_program(cx))
}

pub(super) fn tokens(cx: Context) -> TokenStream {
    let items = whole_program(cx);
    quote!(#(#items)*)
}

fn whole_program(cx: Context) -> Vec<Item> {
    let mut files = types_by_file(cx).into_iter();
    let first = files.next().unwrap_or_default();
    let mut code = types_items(cx, &first.1);
    for (file, types) in files {
        code.extend(file_comments(cx, file));
        code.extend(types_items(cx, &types));
    }
    code.extend(generated_items(cx));
    fragment::expose(cx, &mut code);
    let prelude = cx.glob_import(parse_quote!(vb_runtime::prelude), &code);
    let mut items = file_comments(cx, first.0);
    items.extend(with_imports(cx, prelude, code));
    items
}

pub(super) fn file_per_source(cx: Context) -> (String, Vec<RustFile>) {
    let mut taken = cx.names.root().clone();
    taken.extend(["main", "lib"]);
    let (mut files, mut declarations, mut exports) =
        (Vec::new(), Vec::<Item>::new(), Vec::<Item>::new());
    for (file, types) in types_by_file(cx) {
        let (name, code) = match sole_module(cx, &types) {
            Some(module) => {
                let (attrs, name) =
                    (cx.annotations(&cx.symbols[module].trivia), cx.names.of_type(module));
                declarations.push(parse_quote!(#(#attrs)* pub mod #name;));
                (name, items::module_contents(cx, module))
            }
            None => {
                let (name, code) = (file_module(cx, file, &mut taken), types_items(cx, &types));
                let exported = exported_names(cx, &types, &code);
                declarations.push(parse_quote!(mod #name;));
                exports.extend(
                    (!exported.is_empty()).then(|| parse_quote!(pub use #name::{#(#exported),*};)),
                );
                (name, code)
            }
        };
        let mut items = file_comments(cx, file);
        items.extend(with_imports(cx, cx.glob_import(parse_quote!(super), &code), code));
        let name = syn::ext::IdentExt::unraw(&name);
        files.push(RustFile { name: format!("{name}.rs"), text: print(cx, items) });
    }
    let rest = cx.blank_item().into_iter().chain(exports).chain(generated_items(cx)).collect();
    // The other files reach the prelude through the root, where the program's names hide its own.
    let prelude = parse_quote!(
        #[allow(unused_imports)]
        use vb_runtime::prelude::*;
    );
    declarations.extend(with_imports(cx, prelude, rest));
    (print(cx, declarations), files)
}

/// The outermost types that are written in each file, in source order.
fn types_by_file(cx: Context) -> BTreeMap<FileId, Vec<TypeId>> {
    let symbols = cx.symbols;
    let mut files: BTreeMap<_, _> =
        cx.program.file_trivia.iter().map(|(file, _)| (*file, Vec::new())).collect();
    for id in symbols.program_types().filter(|&id| symbols[id].container.is_none()) {
        if matches!(symbols[id].origin, Origin::Source { .. }) {
            files.entry(symbols[id].span.file).or_default().push(id);
        }
    }
    files.values_mut().for_each(|types| types.sort_by_key(|&id| symbols[id].span));
    files
}

fn types_items(cx: Context, types: &[TypeId]) -> Vec<Item> {
    types.iter().flat_map(|&id| items::of_type(cx, id)).collect()
}

fn file_comments(cx: Context, file: FileId) -> Vec<Item> {
    let trivia = cx.program.file_trivia.iter().filter(|(owner, _)| *owner == file);
    cx.blank_item()
        .into_iter()
        .chain(trivia.flat_map(|(_, trivia)| cx.lone_comments(trivia)))
        .collect()
}

/// What no file declares: anonymous types, the tables of late binding, and `main`.
fn generated_items(cx: Context) -> Vec<Item> {
    let is_anonymous = |&id: &TypeId| matches!(cx.symbols[id].origin, Origin::Anonymous { .. });
    let anonymous: Vec<_> = cx.symbols.program_types().filter(is_anonymous).collect();
    let mut items = types_items(cx, &anonymous);
    items.extend(late::tables_module(cx));
    items.extend(cx.program.entry_point.map(|entry| items::main_function(cx, entry)));
    items
}

/// `code`, after the imports that were gathered while it was written.
fn with_imports(cx: Context, glob: Item, code: Vec<Item>) -> Vec<Item> {
    let imports = std::mem::take(&mut cx.gathered.borrow_mut().imports);
    let imports = std::iter::once(glob).chain(imports.items(&code));
    cx.blank_item().into_iter().chain(imports).chain(code).collect()
}

/// A file that holds just one VB module is that module.
fn sole_module(cx: Context, types: &[TypeId]) -> Option<TypeId> {
    let &[id] = types else { return None };
    let name = cx.names.of_type(id).to_string();
    let can_name_file = name.is_ascii() && name != "main" && name != "lib";
    (cx.symbols[id].kind == TypeKind::Module && can_name_file).then_some(id)
}

fn file_module(cx: Context, file: FileId, taken: &mut Taken) -> Ident {
    let stem = cx.sources[file].path.file_stem().unwrap_or_default().to_string_lossy();
    // rustc loads no module whose name is not ASCII.
    let name = snake(&stem.replace(|c: char| !c.is_ascii(), ""));
    ident(&taken.claim(&[name.clone(), format!("{name}_file")]))
}

/// Named one by one, since only so do they hide the prelude's names.
fn exported_names(cx: Context, types: &[TypeId], code: &[Item]) -> Vec<Ident> {
    let written = code.iter().filter_map(|item| match item {
        Item::Struct(item) => Some(item.ident.clone()),
        Item::Trait(item) => Some(item.ident.clone()),
        Item::Mod(item) => Some(item.ident.clone()),
        Item::Static(item) if matches!(item.vis, syn::Visibility::Public(_)) => {
            Some(item.ident.clone())
        }
        _ => None,
    });
    let mut names: Vec<_> = written.collect();
    types.iter().for_each(|&id| declared_by_macros(cx, id, &mut names));
    names.sort();
    names
}

fn declared_by_macros(cx: Context, id: TypeId, names: &mut Vec<Ident>) {
    match cx.symbols[id].kind {
        TypeKind::Module => return,
        TypeKind::Enum(_) | TypeKind::Delegate => names.push(cx.names.of_type(id)),
        TypeKind::Structure => {
            names.extend(
                [Companion::Twin, Companion::Boxed].map(|kind| cx.names.of_companion(id, kind)),
            );
        }
        TypeKind::Class | TypeKind::Interface => {}
    }
    super::hierarchy::nested_types(cx.symbols, id)
        .for_each(|nested| declared_by_macros(cx, nested, names));
}

fn print(cx: Context, items: Vec<Item>) -> String {
    let mut file: syn::File = parse_quote!();
    file.items = items;
    lints::allow_inherited_shapes(&mut file.items);
    cx.gathered.borrow().comments.restore(&prettyplease::unparse(&file))
}
