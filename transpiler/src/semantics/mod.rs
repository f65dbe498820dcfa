//! Gives syntax its meaning: symbols, types and the typed tree. Knows no Rust.

mod binder;
pub mod bound;
mod checks;
pub mod constant;
pub mod conversions;
pub mod declare;
mod flow;
pub mod fold;
mod library;
pub mod lookup;
pub mod symbols;
pub mod types;
pub mod walk;

use crate::project::Project;
use crate::source::{Diagnostics, Sources};

/// The typed tree of the projects, referenced ones first; `None` if any error was reported.
pub fn analyze(
    sources: &mut Sources,
    projects: &[Project],
    diagnostics: &mut Diagnostics,
) -> Option<bound::Program> {
    let syntax = declare::parse(sources, projects, diagnostics)?;
    let (symbols, declarations) = declare::declare(&syntax, projects, diagnostics);
    let program = binder::bind_program(symbols, &declarations, projects, sources, diagnostics)?;
    checks::run(&program.symbols, &declarations, diagnostics);
    flow::check(&program, projects, diagnostics);
    (!diagnostics.has_errors()).then_some(program)
}
