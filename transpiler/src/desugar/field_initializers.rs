//! Moves the initializers of fields and auto properties into the constructors.
//!
//! ```text
//! Private size As Integer = 8         Private size As Integer
//! Sub New()                           Sub New()
//!     MyBase.New()                =>      MyBase.New()
//!     Fill()                              size = 8
//! End Sub                                 Fill()
//!                                     End Sub
//! ```
//!
//! They run in source order after the base class's constructor, so an override which that calls
//! sees the defaults. A constructor that starts with `Me.New` gets none.

use std::collections::BTreeMap;

use super::build::Builder;
use super::constructors::Constructors;
use crate::semantics::bound::{Expr, Initialized, Initializer, Program, Stmt};
use crate::semantics::symbols::{MethodId, PropertyId, PropertyKind, Virtuality};

pub fn run(program: &mut Program) {
    let mut assignments: BTreeMap<Constructors, Vec<Stmt>> = BTreeMap::new();
    for Initializer { target, value } in std::mem::take(&mut program.initializers) {
        let info = match target {
            Initialized::Field(id) => &program.symbols[id].info,
            Initialized::Property(id) => &program.symbols[id].info,
        };
        let constructors = Constructors { owner: info.owner, is_shared: info.is_shared };
        let span = info.span;
        let build = Builder::new(&mut program.symbols, span);
        let target = match target {
            Initialized::Field(id) => build.own_field(id),
            Initialized::Property(id) => property_target(&build, id),
        };
        assignments.entry(constructors).or_default().push(build.assign(target, value));
    }
    for (constructors, statements) in assignments {
        constructors.prepend(program, &statements);
    }
}

/// The setter is called where it may do more than store the value.
fn property_target(build: &Builder, id: PropertyId) -> Expr {
    let property = &build.symbols[id];
    let is_final = |setter: MethodId| build.symbols[setter].virtuality == Virtuality::Final;
    match property.kind {
        PropertyKind::Auto(field) if property.setter.is_none_or(is_final) => build.own_field(field),
        _ => build.own_property(id),
    }
}
