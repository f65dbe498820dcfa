//! Gives each tracked local its slots: one, or for a structure one for each field.

use std::ops::Range;

use rustc_hash::FxHashMap;

use crate::semantics::bound::{Expr, ExprKind};
use crate::semantics::symbols::{FieldId, FieldRef, LocalId, Member, Symbols, TypeKind};
use crate::semantics::types::Type;

/// A structure nested deeper than this is assigned only as a whole.
const MAX_DEPTH: usize = 3;

pub struct Layout<'p> {
    symbols: &'p Symbols,
    locals: FxHashMap<LocalId, Range<usize>>,
    /// For each slot, whether it holds a reference.
    references: Vec<bool>,
}

/// A tracked local, or a field within one.
pub struct Place {
    pub local: LocalId,
    pub slots: Range<usize>,
    depth: usize,
}

impl<'p> Layout<'p> {
    pub fn new(symbols: &'p Symbols) -> Layout<'p> {
        Layout { symbols, locals: FxHashMap::default(), references: Vec::new() }
    }

    pub fn track(&mut self, local: LocalId) -> Place {
        self.whole(local).unwrap_or_else(|| {
            let slots = self.allot(&self.symbols[local].ty);
            self.locals.insert(local, slots.clone());
            Place { local, slots, depth: 0 }
        })
    }

    /// New slots for a value of that type.
    pub fn allot(&mut self, ty: &Type) -> Range<usize> {
        let start = self.slot_count();
        self.references.extend(self.leaves(ty, 0));
        start..self.slot_count()
    }

    pub fn slot_count(&self) -> usize {
        self.references.len()
    }

    pub fn whole(&self, local: LocalId) -> Option<Place> {
        Some(Place { local, slots: self.locals.get(&local)?.clone(), depth: 0 })
    }

    pub fn place(&self, expr: &Expr) -> Option<Place> {
        let (receiver, field) = match &expr.kind {
            ExprKind::Local(local) => return self.whole(*local),
            ExprKind::Field { receiver: Some(receiver), field } => (receiver, field),
            _ => return None,
        };
        let outer = self.place(receiver)?;
        let (mut start, depth) = (outer.slots.start, outer.depth + 1);
        for (id, ty) in self.fields(&receiver.ty, outer.depth)? {
            let end = start + self.leaves(&ty, depth).len();
            if id == field.id {
                return Some(Place { local: outer.local, slots: start..end, depth });
            }
            start = end;
        }
        None
    }

    pub fn holds_reference(&self, slot: usize) -> bool {
        self.references[slot]
    }

    /// For each slot of a `ty`, whether it holds a reference.
    fn leaves(&self, ty: &Type, depth: usize) -> Vec<bool> {
        match self.fields(ty, depth) {
            Some(fields) => fields.iter().flat_map(|(_, ty)| self.leaves(ty, depth + 1)).collect(),
            None => vec![self.has_reference(ty)],
        }
    }

    /// The library does not show its structures' fields. A generic one holds its type arguments.
    fn has_reference(&self, ty: &Type) -> bool {
        let is_structure = self.symbols.kind(ty) == Some(TypeKind::Structure) && !ty.is_nullable();
        self.symbols.is_reference_type(ty)
            || (is_structure && ty.parts().iter().any(|part| self.has_reference(part)))
    }

    /// `None` unless `ty` is a structure of the program that has instance fields.
    fn fields(&self, ty: &Type, depth: usize) -> Option<Vec<(FieldId, Type)>> {
        let def = &self.symbols[ty.as_named()?.def];
        if def.kind != TypeKind::Structure || def.is_library() || depth == MAX_DEPTH {
            return None;
        }
        let fields = def.members.iter().filter_map(|member| {
            let Member::Field(id) = *member else { return None };
            (!self.symbols[id].info.is_shared)
                .then(|| (id, self.symbols.field_type(&FieldRef { id, owner: ty.clone() })))
        });
        Some(fields.collect()).filter(|fields: &Vec<_>| !fields.is_empty())
    }
}
