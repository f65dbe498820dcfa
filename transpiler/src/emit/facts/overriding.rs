//! Who inherits, overrides and implements what. The program is whole, so the lists are complete.

use rustc_hash::FxHashMap;

use crate::emit::hierarchy::{base_class, methods_of, root_of};
use crate::semantics::symbols::{MethodId, Symbols, TypeId, TypeKind, Virtuality};

#[derive(Debug, Default)]
pub struct Overriding {
    overrides: FxHashMap<MethodId, Vec<MethodId>>,
    implementations: FxHashMap<MethodId, Vec<MethodId>>,
    descendants: FxHashMap<TypeId, Vec<TypeId>>,
}

impl Overriding {
    pub fn new(symbols: &Symbols) -> Overriding {
        let mut found = Overriding::default();
        for owner in symbols.program_types() {
            for id in methods_of(symbols, owner) {
                if symbols[id].overrides.is_some() {
                    found.overrides.entry(root_of(symbols, id)).or_default().push(id);
                }
                for implemented in &symbols[id].implements {
                    found.implementations.entry(implemented.id).or_default().push(id);
                }
            }
            let bases = std::iter::successors(Some(owner), |&id| base_class(symbols, id));
            for base in bases.skip(1) {
                found.descendants.entry(base).or_default().push(owner);
            }
        }
        found
    }

    /// The program's overrides of a method that overrides nothing.
    pub fn overrides(&self, root: MethodId) -> &[MethodId] {
        self.overrides.get(&root).map_or(&[], Vec::as_slice)
    }

    /// The program's methods that implement an interface's, in the order of their types' ids.
    pub fn implementations(&self, member: MethodId) -> &[MethodId] {
        self.implementations.get(&member).map_or(&[], Vec::as_slice)
    }

    /// The program's classes that inherit `class`, directly or not.
    pub fn descendants(&self, class: TypeId) -> &[TypeId] {
        self.descendants.get(&class).map_or(&[], Vec::as_slice)
    }

    /// Whether a call must look at the object's class. An Overridable that nothing overrides is a
    /// plain function.
    pub fn is_virtual(&self, symbols: &Symbols, id: MethodId) -> bool {
        let root = root_of(symbols, id);
        let owner = &symbols[symbols[root].info.owner];
        match owner.is_library() {
            true => owner.kind == TypeKind::Class && symbols[root].virtuality != Virtuality::Final,
            false => self.overrides.contains_key(&root),
        }
    }
}
