//! Tuple types, which are `ValueTuple`s: past seven elements, the rest nest in an eighth.

use rustc_hash::FxHashSet;

use super::{Lookup, Scope};
use crate::semantics::types::{Alias, NamedType, Type};
use crate::source::{Diagnostic, Diagnostics, Name};
use crate::syntax::ast;

const VALUE_TUPLE: &str = "System.ValueTuple";
pub const DIRECT_ELEMENTS: usize = 7;
const RESERVED_NAMES: [&str; 6] =
    ["CompareTo", "Deconstruct", "Equals", "GetHashCode", "Rest", "ToString"];

impl Lookup<'_> {
    /// `names` has one entry for each element, nested ones too.
    pub fn tuple_type(self, mut elements: Vec<Type>, names: Vec<Option<Name>>) -> Type {
        if elements.len() > DIRECT_ELEMENTS {
            let rest = elements.split_off(DIRECT_ELEMENTS);
            elements.push(self.tuple_type(rest, Vec::new()));
        }
        match self.symbols.library_type(VALUE_TUPLE, elements) {
            Type::Named(named) if names.iter().any(Option::is_some) => {
                Type::Named(NamedType { alias: Alias::Tuple(names.into()), ..named })
            }
            unnamed => unnamed,
        }
    }

    /// The elements of a tuple type, nested ones in line.
    pub fn tuple_elements(self, ty: &Type) -> Option<Vec<Type>> {
        if ty.parts().is_empty() || !self.symbols.is_library_type(ty, VALUE_TUPLE) {
            return None;
        }
        let mut elements = ty.parts().to_vec();
        if elements.len() > DIRECT_ELEMENTS {
            let rest = elements.pop()?;
            elements.extend(self.tuple_elements(&rest)?);
        }
        Some(elements)
    }

    pub(super) fn written_tuple(
        self,
        scope: Scope,
        elements: &[ast::TupleTypeElement],
        diagnostics: &mut Diagnostics,
    ) -> Type {
        check_tuple_names(elements.iter().map(|element| element.name.as_ref()), diagnostics);
        let types = elements.iter().map(|each| self.written_type(scope, &each.ty, diagnostics));
        let names = elements.iter().map(|each| Some(each.name.as_ref()?.name.clone()));
        self.tuple_type(types.collect(), names.collect())
    }
}

/// Reports element names that are repeated, or that a `ValueTuple` needs for something else.
pub fn check_tuple_names<'a>(
    names: impl Iterator<Item = Option<&'a ast::Identifier>>,
    diagnostics: &mut Diagnostics,
) {
    let mut seen = FxHashSet::default();
    for (index, identifier) in names.enumerate() {
        let Some(ast::Identifier { name, span, .. }) = identifier else { continue };
        let (code, title) = match item_number(name) {
            _ if RESERVED_NAMES.iter().any(|reserved| name.is(reserved)) => {
                (37260, format!("a tuple element cannot be named `{name}`"))
            }
            Some(number) if number != index + 1 => {
                (37261, format!("only element {number} of a tuple can be named `{name}`"))
            }
            _ if !seen.insert(name) => (37262, format!("two tuple elements are named `{name}`")),
            _ => continue,
        };
        diagnostics.push(Diagnostic::vb(code, *span, title));
    }
}

/// The 3 of `Item3`.
pub fn item_number(name: &Name) -> Option<usize> {
    let (prefix, digits) = name.as_str().split_at_checked("Item".len())?;
    let is_item = prefix.eq_ignore_ascii_case("Item") && !digits.starts_with('0');
    digits.parse().ok().filter(|_| is_item)
}
