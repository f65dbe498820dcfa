//! Shows what a program's VB really does: pass by pass, local by local, and beside its Rust.

mod locals;
mod origins;
mod page;
mod steps;
mod tables;

pub use page::page;
pub use steps::diff;
pub use tables::{as_json, as_text};

use crate::compile::Phases;
use crate::semantics::bound::Program;
use crate::{desugar, emit};
use locals::Table;

/// A table for each method that has locals.
pub fn explain(mut program: Program, phases: &mut Phases) -> Vec<Table> {
    let mut tables = locals::survey(&program);
    desugar::run(&mut program);
    emit::prepare(&mut program);
    locals::add_rust(&mut tables, &emit::trace(&program, phases.sources, phases.diagnostics));
    tables
}
