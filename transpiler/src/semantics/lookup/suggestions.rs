//! Guesses what a name that was not found should have been.

use super::{Imported, Lookup, Scope, Sought};
use crate::semantics::library;
use crate::semantics::symbols::{Member, NamespaceId, Symbols};
use crate::semantics::types::{Primitive, Type};
use crate::source::Name;

/// A search reads every name in scope. A program that misses more names than this lacks a
/// reference, not a letter.
const MAX_SEARCHES: u32 = 100;

/// Names of VB6 and of C#, and what VB.NET has in their place.
const RENAMED: [(&str, &str); 15] = [
    ("Currency", "Decimal"),
    ("Atn", "Math.Atan"),
    ("Sgn", "Math.Sign"),
    ("Sqr", "Math.Sqrt"),
    ("Abs", "Math.Abs"),
    ("IsEmpty", "IsNothing"),
    ("IsNull", "IsDBNull"),
    ("Empty", "Nothing"),
    ("Null", "Nothing"),
    ("bool", "Boolean"),
    ("int", "Integer"),
    ("float", "Single"),
    ("this", "Me"),
    ("base", "MyBase"),
    ("break", "Exit"),
];

impl<'s> Lookup<'s> {
    pub(super) fn suggestion(self, scope: Scope, sought: Sought, name: &Name) -> Option<String> {
        let searches = &self.files.searches;
        if searches.replace(searches.get().saturating_add(1)) >= MAX_SEARCHES {
            return None;
        }
        let mut known: Vec<&str> = Vec::new();
        match sought {
            Sought::Member(ty) => self.member_names(scope, ty, &mut known),
            Sought::InNamespace(id) => self.namespace_names(scope, id, &mut known),
            Sought::Name(_) | Sought::Type => {
                if let Some(hint) = self.missing_import(name).or_else(|| renamed(name)) {
                    return Some(hint);
                }
                if let Sought::Name(locals) = sought {
                    known.extend(locals.iter().map(Name::as_str));
                }
                self.names_in_scope(scope, &mut known);
            }
        }
        closest(name.as_str(), &known).map(|nearest| format!("did you mean `{nearest}`?"))
    }

    fn missing_import(self, name: &Name) -> Option<String> {
        let mut defs = self.symbols.type_ids().map(|id| &self.symbols[id]);
        let def = defs.find(|def| {
            let is_importable = def.container.is_none() && def.namespace != Symbols::GLOBAL;
            def.name == *name && is_importable && !def.is_unsupported
        })?;
        Some(format!("add `Imports {}`", self.symbols.namespace_name(def.namespace)))
    }

    fn names_in_scope(self, scope: Scope, known: &mut Vec<&'s str>) {
        for def in self.enclosing_types(scope) {
            self.member_names(scope, &self.symbols.self_type(def), known);
        }
        for id in self.enclosing_namespaces(scope) {
            self.namespace_names(scope, id, known);
        }
        let levels = self.files[scope.file].import_levels();
        for container in levels.iter().flat_map(|imports| &imports.containers) {
            match container {
                Imported::Namespace(id) => self.namespace_names(scope, *id, known),
                Imported::Type(ty) => self.member_names(scope, ty, known),
            }
        }
        known.extend(Primitive::ALL.map(Primitive::keyword));
        known.extend(library::declared_names());
    }

    fn namespace_names(self, scope: Scope, id: NamespaceId, known: &mut Vec<&'s str>) {
        let namespace = &self.symbols[id];
        let start = known.len();
        known.extend(namespace.types.keys().chain(namespace.namespaces.keys()).map(Name::as_str));
        known[start..].sort_unstable();
        for &module in &namespace.modules {
            self.member_names(scope, &self.symbols.self_type(module), known);
        }
    }

    fn member_names(self, scope: Scope, ty: &Type, known: &mut Vec<&'s str>) {
        let symbols = self.symbols;
        let owners = symbols.ancestry(ty).chain(symbols.all_interfaces(ty));
        let members = owners.filter_map(|owner| symbols.definition(&owner));
        let members = members.flat_map(|def| symbols[def].members.iter().copied());
        let is_usable = |member: &Member| self.is_accessible(scope, *member, None);
        known.extend(members.filter(is_usable).map(|member| symbols.name(member).as_str()));
    }
}

fn renamed(name: &Name) -> Option<String> {
    let (_, today) = RENAMED.iter().find(|(old, _)| name.is(old))?;
    Some(format!("in VB.NET this is `{today}`"))
}

/// The first of the nearest names, if a third of the letters or fewer differ.
fn closest<'a>(name: &str, known: &[&'a str]) -> Option<&'a str> {
    let letters = |text: &str| text.chars().flat_map(char::to_lowercase).collect::<Vec<_>>();
    let (wanted, limit) = (letters(name), name.chars().count() / 3);
    let similar = known.iter().filter(|other| other.len().abs_diff(name.len()) <= limit);
    // Each letter that only one of the two has takes an edit, and that is far cheaper to count.
    let alphabet = alphabet_of(name);
    let similar = similar.filter(|other| {
        let other = alphabet_of(other);
        (other & !alphabet).count_ones().max((alphabet & !other).count_ones()) as usize <= limit
    });
    let distances = similar.map(|other| (edit_distance(&wanted, &letters(other)), *other));
    let near = distances.filter(|(distance, _)| (1..=limit).contains(distance));
    near.min_by_key(|(distance, _)| *distance).map(|(_, other)| other)
}

/// A bit for each ASCII letter in `text`.
fn alphabet_of(text: &str) -> u32 {
    text.bytes().filter(u8::is_ascii_alphabetic).fold(0, |bits, letter| bits | 1 << (letter & 31))
}

/// Counts insertions, deletions, replacements and swaps of neighbours.
fn edit_distance(from: &[char], to: &[char]) -> usize {
    let mut before_previous = Vec::new();
    let mut previous: Vec<usize> = (0..=to.len()).collect();
    for (i, letter) in from.iter().enumerate() {
        let mut row = vec![i + 1];
        for (j, other) in to.iter().enumerate() {
            let replace = previous[j] + usize::from(letter != other);
            let mut best = replace.min(previous[j + 1] + 1).min(row[j] + 1);
            if i > 0 && j > 0 && *letter == to[j - 1] && from[i - 1] == *other {
                best = best.min(before_previous[j - 1] + 1);
            }
            row.push(best);
        }
        before_previous = std::mem::replace(&mut previous, row);
    }
    previous[to.len()]
}

#[cfg(test)]
mod tests {
    use super::closest;

    #[test]
    fn suggests_only_what_is_near() {
        let known = ["Length", "total", "WriteLine", "x"];
        assert_eq!(closest("lenght", &known), Some("Length"));
        assert_eq!(closest("WritLin", &known), Some("WriteLine"));
        assert_eq!(closest("y", &known), None);
        assert_eq!(closest("tally", &known), None);
    }
}
