//! The comments of declarations, as attributes: rustdoc for `'''`, and markers for the rest.

use syn::parse::Parse;
use syn::{Attribute, Item, parse_quote};

use super::comments::{Note, is_printable, notes};
use super::context::Context;
use super::hierarchy::methods_in;
use super::{docs, macro_layout};
use crate::semantics::symbols::{Member, MethodId};
use crate::source::{Trivia, TriviaLine};

impl Context<'_> {
    pub(super) fn annotations(&self, trivia: &Trivia) -> Vec<Attribute> {
        let (mut xml, mut rest) =
            (Vec::new(), Trivia { leading: Vec::new(), trailing: trivia.trailing.clone() });
        for line in &trivia.leading {
            match line {
                TriviaLine::Comment(comment) if comment.is_doc => xml.push(&*comment.text),
                TriviaLine::Comment(_) | TriviaLine::Blank => rest.leading.push(line.clone()),
            }
        }
        let mut attrs = self.remarks(&rest);
        attrs.extend(docs::to_markdown(&xml).iter().map(|line| doc_attribute(line)));
        attrs
    }

    /// For a place where there is nothing to document.
    pub(super) fn remarks(&self, trivia: &Trivia) -> Vec<Attribute> {
        notes(trivia).filter_map(|note| self.note_attribute(note)).collect()
    }

    /// Comments that no line of Rust belongs to, each on a line of its own.
    pub(super) fn lone_comments<T: Parse>(&self, trivia: &Trivia) -> Vec<T> {
        let moved = trivia.trailing.iter().cloned().map(TriviaLine::Comment);
        let leading = trivia.leading.iter().cloned().chain(moved).collect();
        let markers = self.comments_before(&Trivia { leading, trailing: Vec::new() });
        markers.iter().map(|marker| parse_quote!(#marker)).collect()
    }

    /// Those of an item that stands apart from the one before it.
    pub(super) fn heading(&self, trivia: &Trivia) -> Vec<Attribute> {
        self.blank_line().into_iter().chain(self.annotations(trivia)).collect()
    }

    /// A property's or an event's comments go with its first accessor.
    pub(super) fn method_annotations(&self, member: Member, id: MethodId) -> Vec<Attribute> {
        let is_first_accessor =
            member != Member::Method(id) && methods_in(self.symbols, member).next() == Some(id);
        let shared = self.symbols.info(member).filter(|_| is_first_accessor);
        let infos = shared.into_iter().chain([&self.symbols[id].info]);
        infos.flat_map(|info| self.annotations(&info.trivia)).collect()
    }

    pub(super) fn blank_line(&self) -> Option<Attribute> {
        self.note_attribute(Note::Blank)
    }

    pub(super) fn blank_item(&self) -> Option<Item> {
        self.marker(Note::Blank).map(|number| parse_quote!(__note!(#number);))
    }

    /// The use of one of the runtime's declaring macros, after a blank line.
    pub(super) fn declaration(&self, item: syn::ItemMacro) -> Item {
        let Some(blank) = self.blank_line() else { return Item::Macro(item) };
        self.gathered.borrow_mut().imports.note_macro(&item.mac);
        let (attrs, number) =
            (&item.attrs, self.marker(Note::Code(macro_layout::lay_out(&item.mac))));
        parse_quote!(#blank #(#attrs)* __note!(#number);)
    }
}

fn doc_attribute(line: &str) -> Attribute {
    let gap = (!line.is_empty()).then_some(' ');
    let text: String = gap.into_iter().chain(line.chars().filter(|&c| is_printable(c))).collect();
    parse_quote!(#[doc = #text])
}
