//! Spells a VB name in each of Rust's cases.

use heck::{ToShoutySnakeCase, ToSnakeCase, ToUpperCamelCase};
use proc_macro2::{Ident, Span};

/// Keywords that `r#` makes usable.
const KEYWORDS: [&str; 48] = [
    "abstract", "as", "async", "await", "become", "box", "break", "const", "continue", "do", "dyn",
    "else", "enum", "extern", "false", "final", "fn", "for", "gen", "if", "impl", "in", "let",
    "loop", "macro", "match", "mod", "move", "mut", "override", "priv", "pub", "ref", "return",
    "static", "struct", "trait", "true", "try", "type", "typeof", "unsafe", "unsized", "use",
    "virtual", "where", "while", "yield",
];

/// Keywords that have no raw form.
const PATH_KEYWORDS: [&str; 4] = ["Self", "crate", "self", "super"];

pub fn snake(name: &str) -> String {
    valid(name.to_snake_case(), "item")
}

pub fn camel(name: &str) -> String {
    valid(name.to_upper_camel_case(), "Item")
}

pub fn shouting(name: &str) -> String {
    valid(name.to_shouty_snake_case(), "ITEM")
}

/// Changing the case drops underscores, which may leave nothing or a digit in front.
fn valid(mut name: String, stem: &str) -> String {
    name.retain(unicode_ident::is_xid_continue);
    if !name.starts_with(unicode_ident::is_xid_start) {
        name.insert_str(0, stem);
    }
    if PATH_KEYWORDS.contains(&name.as_str()) {
        name.push('_');
    }
    name
}

pub fn is_keyword(name: &str) -> bool {
    KEYWORDS.contains(&name)
}

/// The identifier for a name that is already in its case.
pub fn ident(name: &str) -> Ident {
    match is_keyword(name) {
        true => Ident::new_raw(name, Span::call_site()),
        false => Ident::new(name, Span::call_site()),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn names_take_rusts_cases() {
        assert_eq!(snake("ParseXMLFile2"), "parse_xml_file2");
        assert_eq!(camel("IShape"), "IShape");
        assert_eq!(shouting("maxSize"), "MAX_SIZE");
    }

    #[test]
    fn every_name_becomes_an_identifier() {
        assert_eq!(snake("_1"), "item1");
        assert_eq!(snake("__"), "item");
        assert_eq!(snake("Self"), "self_");
        assert_eq!(ident(&snake("Type")).to_string(), "r#type");
    }
}
