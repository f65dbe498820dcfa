//! Prints the typed tree as VB that Roslyn compiles and that behaves the same, after any pass.
//!
//! All that the binder decided is written out: types, conversions, type arguments and omitted
//! arguments. So overload resolution finds an exact match, and picks the same members again.

mod blocks;
mod calls;
mod expressions;
mod jumps;
mod listing;
mod literals;
mod locals;
mod members;
mod names;
mod operators;
mod shared_setup;
mod signatures;
mod statements;
mod types;

#[cfg(feature = "cli")]
pub use listing::Line;
pub use listing::Listing;
pub use names::unused;

use crate::project::{CompareMode, Project};
use crate::semantics::bound::Program;
use crate::semantics::symbols::{MethodId, NamespaceId, Symbols, TypeId};

/// The whole program as one file, for the same compiler flags.
pub fn print(program: &Program, projects: &[Project]) -> Listing {
    let mut printer = Printer {
        program,
        symbols: &program.symbols,
        globals: names::Globals::new(&program.symbols, projects),
        compare: operators::compare_mode(program),
        owner: None,
        method: None,
        locals: locals::Locals::default(),
        jumps: jumps::Jumps::default(),
        out: Listing::default(),
    };
    printer.heading();
    printer.namespaces();
    program.file_trivia.iter().for_each(|file| printer.out.comments(&file.closing));
    printer.out
}

struct Printer<'a> {
    program: &'a Program,
    symbols: &'a Symbols,
    globals: names::Globals,
    compare: CompareMode,
    /// The type and the method whose text is being written.
    owner: Option<TypeId>,
    method: Option<MethodId>,
    locals: locals::Locals,
    jumps: jumps::Jumps,
    out: Listing,
}

impl Printer<'_> {
    fn heading(&mut self) {
        self.program.file_trivia.iter().for_each(|file| self.out.comments(&file.heading));
        self.out.line("Option Strict Off");
        if self.program.bodies.values().any(|body| !body.implicit_locals.is_empty()) {
            self.out.line("Option Explicit Off");
        }
        self.out.line(match self.compare {
            CompareMode::Binary => "Option Compare Binary",
            CompareMode::Text => "Option Compare Text",
        });
        for namespace in self.globals.own_imports {
            self.out.line(&format!("Imports {namespace}"));
        }
    }

    fn namespaces(&mut self) {
        let symbols = self.symbols;
        let types: Vec<TypeId> =
            symbols.program_types().filter(|&id| symbols[id].container.is_none()).collect();
        for run in types.chunk_by(|&a, &b| symbols[a].namespace == symbols[b].namespace) {
            self.namespace(symbols[run[0]].namespace, run);
        }
    }

    fn namespace(&mut self, id: NamespaceId, types: &[TypeId]) {
        let Some(name) = self.namespace_heading(id) else {
            return types.iter().for_each(|&id| self.type_declaration(id));
        };
        self.out.blank();
        self.out.open(&format!("Namespace {name}"));
        types.iter().for_each(|&id| self.type_declaration(id));
        self.out.close("End Namespace");
    }
}
