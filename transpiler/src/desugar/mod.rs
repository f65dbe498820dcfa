//! Rewrites the typed tree into a smaller one, one construct a pass. After any pass the tree
//! prints as VB that behaves as the original does.
//!
//! After [`run`]:
//!
//! - There is no Static local, but a `FieldKind::StaticLocal` field and `InitializeOnce`.
//! - `Declare` has no initializer: an `Assign` follows it. It stays in its block.
//! - Implicit locals and the result local are declared like any other. Outside iterators and Async
//!   methods, every `Return` of a function has a value.
//! - There is no `With`, `Using`, `SyncLock`, `OnError`, `Resume`, `AddHandler`, `RemoveHandler`
//!   or `RaiseEvent`.
//! - `Program::initializers` and `Program::handlers` are empty. A Shared constructor that was
//!   made for them `is_implicit`.
//! - Auto properties, events and anonymous types have bodies.

mod anonymous_types;
mod auto_properties;
mod build;
mod catch_err;
mod constructors;
mod dim_initializers;
mod events;
mod field_initializers;
mod handles;
mod hoisting;
mod implicit_locals;
mod on_error;
mod print;
mod relays;
mod result_local;
mod rewrite;
mod static_locals;
mod sync_lock;
mod using;
mod with;

pub use print::print;
#[cfg(feature = "cli")]
pub use print::{Line, Listing};

use crate::semantics::bound::Program;

#[cfg_attr(not(feature = "cli"), expect(dead_code, reason = "only the command line names passes"))]
pub struct Pass {
    pub name: &'static str,
    pub summary: &'static str,
    pub run: fn(&mut Program),
}

/// In the order they run. `on-error` precedes every pass that adds a `Try`, which VB forbids
/// beside `On Error`; `handles` follows `field-initializers`, since its statements go first.
pub const PASSES: &[Pass] = &[
    Pass {
        name: "anonymous-types",
        summary: "An anonymous type becomes a class",
        run: anonymous_types::run,
    },
    Pass {
        name: "implicit-locals",
        summary: "A local that was declared by its first use gets a Dim",
        run: implicit_locals::run,
    },
    Pass {
        name: "result-local",
        summary: "The local named after its function gets a Dim and a Return",
        run: result_local::run,
    },
    Pass { name: "with", summary: "With becomes a variable", run: with::run },
    Pass {
        name: "on-error",
        summary: "On Error and Resume become one Try and jumps",
        run: on_error::run,
    },
    Pass {
        name: "catch-err",
        summary: "A Catch sets and clears Err, if anything reads it",
        run: catch_err::run,
    },
    Pass { name: "using", summary: "Using becomes Try and Finally", run: using::run },
    Pass { name: "sync-lock", summary: "SyncLock becomes calls to Monitor", run: sync_lock::run },
    Pass {
        name: "static-locals",
        summary: "A Static local becomes a field, with a guard around its initializer",
        run: static_locals::run,
    },
    Pass {
        name: "field-initializers",
        summary: "The initializers of fields and properties move into the constructors",
        run: field_initializers::run,
    },
    Pass {
        name: "handles",
        summary: "WithEvents and Handles become a property and AddHandler",
        run: handles::run,
    },
    Pass {
        name: "auto-properties",
        summary: "An auto property becomes a field and accessors",
        run: auto_properties::run,
    },
    Pass {
        name: "events",
        summary: "An event becomes a delegate field and accessors",
        run: events::run,
    },
    Pass {
        name: "dim-initializers",
        summary: "The initializer of a local becomes an assignment where it stands",
        run: dim_initializers::run,
    },
    Pass {
        name: "hoisting",
        summary: "A Dim moves to the top of its method, where its default is really set",
        run: hoisting::run,
    },
];

/// Prepares a program for emission. That leaves out the last pass, which shows a rule of VB that
/// Rust is better off applying only where it makes a difference.
pub fn run(program: &mut Program) {
    run_passes(program, &PASSES[..PASSES.len() - 1]);
}

pub fn run_passes(program: &mut Program, passes: &[Pass]) {
    passes.iter().for_each(|pass| (pass.run)(program));
}
