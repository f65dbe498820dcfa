//! Declares the locals that `Option Explicit Off` let a method use undeclared.
//!
//! ```text
//!                     Dim total As Object
//! total = 1       =>  Dim name As String
//! name$ = "a"         total = 1
//!                     name = "a"
//! ```
//!
//! Such a local is in scope in its whole method, wherever it is first used.

use super::build::Builder;
use super::{constructors, rewrite};
use crate::semantics::bound::{Program, Stmt};
use crate::semantics::symbols::LocalId;

pub fn run(program: &mut Program) {
    rewrite::each_body(program, |symbols, body| {
        let declare = |local: LocalId| {
            let span = symbols[local].span;
            Builder::new(symbols, span).adopt(local, None)
        };
        let locals = std::mem::take(&mut body.implicit_locals);
        let declarations: Vec<Stmt> = locals.into_iter().map(declare).collect();
        constructors::insert_at_start(symbols, body, declarations);
    });
}
