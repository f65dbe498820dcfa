//! Arranges the items in files. All types share one Rust namespace, whichever file holds them.

use std::collections::BTreeMap;

use proc_macro2::{Ident, TokenStream};
use quote::quote;
use syn::ext::IdentExt;
use syn::{Item, parse_quote};

use super::context::Context;
use super::draft::Draft;
use super::hierarchy::nested_types;
use super::imports::{glob_import, surely_uses_prelude};
use super::names::{Companion, Taken, ident, snake};
use super::{RustFile, fragment, items, late};
use crate::semantics::symbols::{Origin, TypeId, TypeKind};
use crate::source::FileId;

pub(super) fn one_file(cx: Context) -> String {
    let (mut draft, mut heading) = (Draft::new(cx), Vec::new());
    for (index, (file, types)) in types_by_file(cx).into_iter().enumerate() {
        let [opening, closing] = file_comments(cx, file);
        match index {
            0 => heading = opening,
            _ => draft.add(opening),
        }
        types.into_iter().for_each(|id| draft.add(items::of_type(cx, id)));
        draft.add(closing);
    }
    draft.add(generated_items(cx));
    draft.finish(heading, parse_quote!(vb_runtime::prelude))
}

pub(super) fn tokens(cx: Context) -> TokenStream {
    let types: Vec<_> = types_by_file(cx).into_values().flatten().collect();
    let mut code = types_items(cx, &types);
    code.extend(generated_items(cx));
    fragment::expose(cx, &mut code);
    let prelude = glob_import(parse_quote!(vb_runtime::prelude), surely_uses_prelude(&code));
    let mut imports = std::mem::take(&mut cx.gathered.borrow_mut().imports);
    imports.note_uses(&code);
    let imports = imports.items();
    quote!(#prelude #(#imports)* #(#code)*)
}

/// Translates everything for its diagnostics alone.
pub(super) fn nowhere(cx: Context) {
    for id in types_by_file(cx).into_values().flatten() {
        items::of_type(cx, id);
    }
    generated_items(cx);
}

/// The root's part in making a file's items the crate's.
#[derive(Default)]
struct Root {
    declarations: Vec<Item>,
    exports: Vec<Item>,
}

pub(super) fn file_per_source(cx: Context) -> (String, Vec<RustFile>) {
    let (mut root, mut files, mut taken) = (Root::default(), Vec::new(), cx.names.root().clone());
    taken.extend(["main", "lib"]);
    for (file, types) in types_by_file(cx) {
        let mut draft = Draft::new(cx);
        let name = match sole_module(cx, &types) {
            Some(module) => root.add_module(cx, module, &mut draft),
            None => root.add_types(cx, file_module(cx, file, &mut taken), &types, &mut draft),
        };
        let [opening, closing] = file_comments(cx, file);
        draft.add(closing);
        let text = draft.finish(opening, parse_quote!(super));
        files.push(RustFile { name: format!("{}.rs", name.unraw()), text });
    }
    // The other files reach the prelude through the root, where the program's names hide its own.
    let mut draft = Draft::new(cx);
    draft.add(cx.blank_item().into_iter().chain(root.exports).collect());
    draft.add(generated_items(cx));
    (draft.finish(root.declarations, parse_quote!(vb_runtime::prelude)), files)
}

impl Root {
    fn add_module(&mut self, cx: Context, module: TypeId, draft: &mut Draft) -> Ident {
        let (attrs, name) = (cx.annotations(&cx.symbols[module].trivia), cx.names.of_type(module));
        self.declarations.push(parse_quote!(#(#attrs)* pub mod #name;));
        draft.add(items::module_contents(cx, module));
        name
    }

    fn add_types(
        &mut self,
        cx: Context,
        name: Ident,
        types: &[TypeId],
        draft: &mut Draft,
    ) -> Ident {
        let code = types_items(cx, types);
        let exported = exported_names(cx, types, &code);
        self.declarations.push(parse_quote!(mod #name;));
        if !exported.is_empty() {
            self.exports.push(parse_quote!(pub use #name::{#(#exported),*};));
        }
        draft.add(code);
        name
    }
}

/// The outermost types that are written in each file, in source order.
fn types_by_file(cx: Context) -> BTreeMap<FileId, Vec<TypeId>> {
    let symbols = cx.symbols;
    let mut files: BTreeMap<_, _> =
        cx.program.file_trivia.iter().map(|trivia| (trivia.file, Vec::new())).collect();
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

/// Those at its start, and those at its end.
fn file_comments(cx: Context, file: FileId) -> [Vec<Item>; 2] {
    let Some(trivia) = cx.program.file_trivia.iter().find(|trivia| trivia.file == file) else {
        return Default::default();
    };
    let opening = cx.blank_item().into_iter().chain(cx.lone_comments(&trivia.heading));
    [opening.collect(), cx.lone_comments(&trivia.closing)]
}

/// What no file declares: anonymous types, the tables of late binding, and `main`.
fn generated_items(cx: Context) -> Vec<Item> {
    let is_anonymous = |&id: &TypeId| cx.symbols[id].is_anonymous();
    let anonymous: Vec<_> = cx.symbols.program_types().filter(is_anonymous).collect();
    let mut items = types_items(cx, &anonymous);
    items.extend(late::tables_module(cx));
    items.extend(cx.program.entry_point.map(|entry| items::main_function(cx, entry)));
    items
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
    nested_types(cx.symbols, id).for_each(|nested| declared_by_macros(cx, nested, names));
}
