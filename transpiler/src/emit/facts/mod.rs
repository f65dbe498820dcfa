//! What is true of the program as a whole, worked out once before anything is emitted.

mod effects;
mod filled;
mod fixed;
mod instances;
mod late;
mod mutation;
mod overriding;
mod shared;
mod uses;

use rustc_hash::FxHashSet;

pub use effects::Effects;
pub use filled::is_new;
pub use instances::Instances;
pub use late::LateUses;
pub use mutation::Mutators;
pub use overriding::Overriding;
pub use shared::SharedFields;
pub use uses::Uses;

use crate::semantics::bound::Program;
use crate::semantics::symbols::FieldId;
use crate::semantics::symbols::TypeKind;

#[derive(Debug)]
pub struct Facts<'a> {
    pub overriding: Overriding,
    pub mutators: Mutators,
    pub shared: SharedFields<'a>,
    pub uses: Uses,
    pub fixed_fields: FxHashSet<FieldId>,
    pub filled_fields: FxHashSet<FieldId>,
    pub effects: Effects,
    pub late: LateUses,
    pub instances: Instances,
    /// Whether an Object can hold a structure that can be changed in its box.
    pub has_structures: bool,
}

impl<'a> Facts<'a> {
    pub fn new(program: &'a Program) -> Facts<'a> {
        let symbols = &program.symbols;
        let (late, shared) = (LateUses::new(program), SharedFields::new(program));
        Facts {
            overriding: Overriding::new(&program.symbols),
            mutators: Mutators::new(program),
            uses: Uses::new(program),
            instances: Instances::new(program, &late),
            filled_fields: filled::filled_fields(program),
            effects: Effects::new(program),
            fixed_fields: fixed::fixed_fields(program, &late, &shared),
            late,
            shared,
            has_structures: symbols
                .program_types()
                .any(|id| symbols[id].kind == TypeKind::Structure),
        }
    }
}
