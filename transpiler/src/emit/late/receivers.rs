//! The types that the receiver of a late-bound call may have.

use rustc_hash::FxHashSet;

use crate::emit::context::Context;
use crate::emit::hierarchy::methods_of;
use crate::semantics::symbols::{MethodRef, Symbols, TypeKind};
use crate::semantics::types::{Primitive, Type};

/// How many calls deep the library's results are followed, as in `o.Groups(1).Value`.
const RESULT_ROUNDS: usize = 3;

/// What the library hands out as an Object, though the program may never name it.
const UNNAMED_TYPES: [&str; 3] =
    ["System.Exception", "System.TimeSpan", "System.Collections.DictionaryEntry"];

/// These stand for the library's classes that have no declaration.
const STAND_INS: [&str; 4] = [
    "System.Collections.ICollection",
    "System.Collections.IDictionaryEnumerator",
    "System.Collections.IEnumerable",
    "System.Collections.IEnumerator",
];

/// With their bases, in a fixed order.
pub(super) fn receiver_types(cx: Context) -> Vec<Type> {
    let symbols = cx.symbols;
    let library_type = |name| symbols.library_type(name, Vec::new());
    let mut found = Receivers { symbols, types: Vec::new(), seen: FxHashSet::default() };
    let always =
        Primitive::ALL.map(Type::Primitive).into_iter().chain(UNNAMED_TYPES.map(library_type));
    always.chain(cx.facts.instances.types.iter().cloned()).for_each(|ty| found.add(&ty));
    let mut followed = 0;
    for _ in 0..RESULT_ROUNDS {
        let results: Vec<_> =
            found.types[followed..].iter().flat_map(|ty| handed_out(cx, ty)).collect();
        followed = found.types.len();
        results.iter().for_each(|ty| found.add(ty));
    }
    found.types.extend(STAND_INS.map(library_type));
    found.types
}

struct Receivers<'a> {
    symbols: &'a Symbols,
    types: Vec<Type>,
    seen: FxHashSet<Type>,
}

impl Receivers<'_> {
    fn add(&mut self, ty: &Type) {
        let symbols = self.symbols;
        if ty.is_open() || !self.seen.insert(ty.clone()) {
            return;
        }
        let has_objects = !matches!(symbols.kind(ty), Some(TypeKind::Module | TypeKind::Interface));
        if has_objects && symbols.definition(ty).is_some() && !ty.is_nullable() {
            self.types.push(ty.clone());
        }
        ty.parts().iter().chain(&symbols.base_type(ty)).for_each(|related| self.add(related));
    }
}

/// The results of a type's default property and late-bound members, and what For Each finds in it.
fn handed_out(cx: Context, ty: &Type) -> Vec<Type> {
    let symbols = cx.symbols;
    let Some(def) = symbols.definition(ty) else { return Vec::new() };
    let called = methods_of(symbols, def).into_iter().filter(|&id| {
        let info = &symbols[id].info;
        let is_default = symbols[def].default_property.as_ref() == Some(&info.name);
        !info.is_unsupported && (is_default || cx.facts.late.is_bound_late(&info.name))
    });
    let results = called.map(|id| symbols.return_type(&MethodRef::new(id, ty.clone())));
    let mut sequences = symbols.all_interfaces(ty);
    sequences.retain(|interface| {
        symbols.is_library_type(interface, "System.Collections.Generic.IEnumerable")
    });
    results.chain(sequences).collect()
}
