//! Moves each `Dim` to the top of its method or lambda.
//!
//! ```text
//! For i = 1 To 3                  Dim total As Integer
//!     Dim total As Integer    =>  For i = 1 To 3
//!     total += i                      total += i
//! Next                            Next
//! ```
//!
//! A local gets its default once, on entry to the method, so one that a loop declares keeps its
//! value from pass to pass. A local that a lambda captures stays where it is: each entry to its
//! block makes a new copy of it.

use super::constructors;
use super::rewrite::{self, LocalUses};
use crate::semantics::bound::{Program, StmtKind};
use crate::semantics::symbols::LocalKind;

pub fn run(program: &mut Program) {
    rewrite::each_body(program, |symbols, body| {
        let captured = LocalUses::of(&body.block).in_lambdas;
        let mut declarations = Vec::new();
        rewrite::expand_block(&mut body.block, |stmt| match stmt.kind {
            StmtKind::Declare { local, .. }
                if !captured.contains(&local)
                    && !matches!(symbols[local].kind, LocalKind::Const(_)) =>
            {
                declarations.push(stmt);
                Vec::new()
            }
            _ => vec![stmt],
        });
        declarations.sort_by_key(|declaration| declaration.span.start);
        constructors::insert_at_start(symbols, body, declarations);
    });
}
