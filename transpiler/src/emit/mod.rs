//! Turns the desugared tree into Rust. No other layer knows Rust.
//!
//! `facts` and `names` are worked out for the whole program first. Then `items` writes each type,
//! asking `body` for the code of its methods, and `layout` arranges the result in files.
//! What Rust cannot express is reported as a `VR` error.

mod annotations;
mod body;
mod build;
mod calls;
mod comments;
mod context;
mod docs;
mod draft;
mod facts;
mod fields;
mod fragment;
mod hierarchy;
mod imports;
mod items;
mod late;
mod layout;
mod lints;
mod macro_layout;
mod names;
mod needs;
mod operators;
mod reflow;
#[cfg(feature = "cli")]
mod trace;
mod types;

use std::cell::RefCell;

use proc_macro2::TokenStream;

pub use body::prepare;
pub use needs::Needs;
#[cfg(feature = "cli")]
pub use trace::{Trace, trace};

use crate::semantics::bound::Program;
use crate::source::{Diagnostics, Sources};
use context::Context;

/// The source of a Rust crate.
#[derive(Clone, Debug)]
pub struct Translation {
    /// The text of `main.rs` or `lib.rs`.
    pub root: String,
    pub modules: Vec<RustFile>,
    pub needs: Needs,
}

/// A file that lies beside the crate's root.
#[derive(Clone, Debug)]
pub struct RustFile {
    pub name: String,
    pub text: String,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Destination {
    Files,
    /// The expansion of a macro, which has no comments.
    Macro,
}

pub fn one_file(
    program: &Program,
    sources: &Sources,
    diagnostics: &mut Diagnostics,
) -> Translation {
    let (root, needs) = emit(program, sources, diagnostics, Destination::Files, layout::one_file);
    Translation { root, modules: Vec::new(), needs }
}

pub fn file_per_source(
    program: &Program,
    sources: &Sources,
    diagnostics: &mut Diagnostics,
) -> Translation {
    let ((root, modules), needs) =
        emit(program, sources, diagnostics, Destination::Files, layout::file_per_source);
    Translation { root, modules, needs }
}

/// The items that a macro expands to.
pub fn tokens(
    program: &Program,
    sources: &Sources,
    diagnostics: &mut Diagnostics,
) -> (TokenStream, Needs) {
    emit(program, sources, diagnostics, Destination::Macro, layout::tokens)
}

/// Reports what translating would.
pub fn check(program: &Program, sources: &Sources, diagnostics: &mut Diagnostics) {
    emit(program, sources, diagnostics, Destination::Macro, layout::nowhere);
}

fn emit<T>(
    program: &Program,
    sources: &Sources,
    diagnostics: &mut Diagnostics,
    destination: Destination,
    arrange: fn(Context) -> T,
) -> (T, Needs) {
    let symbols = &program.symbols;
    let facts = facts::Facts::new(program);
    facts.instances.endless.iter().for_each(|problem| diagnostics.push(problem.clone()));
    let names = names::Names::new(symbols, &facts, destination);
    let gathered = RefCell::default();
    let output = arrange(Context {
        program,
        symbols,
        sources,
        destination,
        facts: &facts,
        names: &names,
        gathered: &gathered,
        owner: None,
        has_self: false,
        virtuals_in_scope: None,
    });
    let gathered = gathered.into_inner();
    diagnostics.append(gathered.diagnostics);
    let is_executable = destination == Destination::Files && program.entry_point.is_some();
    (output, Needs::new(is_executable, &gathered.used))
}
