//! Gives syntax its meaning: symbols, types and the typed tree. Knows no Rust.

pub mod bound;
mod checks;
pub mod constant;
pub mod conversions;
pub mod declare;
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
    checks::run(&symbols, &declarations, diagnostics);
    None
}
