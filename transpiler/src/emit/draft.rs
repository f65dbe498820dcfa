//! One Rust file while it is being written.
//!
//! Each type is printed as soon as it is translated, since a tree takes many times the memory of
//! its text. The imports are known only at the end, and go in front then.

use syn::{Item, parse_quote};

use super::context::Context;
use super::imports::{glob_import, surely_uses_prelude};
use super::lints;

pub(super) struct Draft<'a> {
    cx: Context<'a>,
    /// With markers for its comments.
    code: String,
    uses_prelude: bool,
}

impl<'a> Draft<'a> {
    pub fn new(cx: Context<'a>) -> Draft<'a> {
        Draft { cx, code: String::new(), uses_prelude: false }
    }

    pub fn add(&mut self, mut items: Vec<Item>) {
        self.uses_prelude = self.uses_prelude || surely_uses_prelude(&items);
        self.cx.gathered.borrow_mut().imports.note_uses(&items);
        lints::allow_inherited_shapes(&mut items);
        self.code += &print(items);
    }

    /// The text of the file: `heading`, the imports, and the code. The prelude comes from `source`.
    pub fn finish(self, mut heading: Vec<Item>, source: syn::Path) -> String {
        heading.extend(self.cx.blank_item());
        heading.extend((!self.code.is_empty()).then(|| glob_import(source, self.uses_prelude)));
        let gathered = &mut *self.cx.gathered.borrow_mut();
        heading.extend(std::mem::take(&mut gathered.imports).items());
        gathered.comments.restore(&(print(heading) + &self.code))
    }
}

fn print(items: Vec<Item>) -> String {
    let mut file: syn::File = parse_quote!();
    file.items = items;
    prettyplease::unparse(&file)
}
