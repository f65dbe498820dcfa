//! Parts a local's declaration from its initializer.
//!
//! ```text
//! Dim n = 1                   Dim n As Integer
//! Dim a(n) As Long        =>  n = 1
//!                             Dim a As Long()
//!                             a = New Long(n) {}
//! ```
//!
//! An initializer is an assignment where it stands: a jump over it skips it, and a loop repeats
//! it. The declaration itself does nothing when it is reached. A `Const` has its value in its
//! symbol, so it needs no assignment.

use super::build::Builder;
use super::rewrite;
use crate::semantics::bound::{Program, StmtKind};
use crate::semantics::symbols::LocalKind;

pub fn run(program: &mut Program) {
    rewrite::expand_all(program, |symbols, stmt| {
        let StmtKind::Declare { local, initializer } = stmt.kind else { return vec![stmt] };
        let value = initializer.filter(|_| !matches!(symbols[local].kind, LocalKind::Const(_)));
        let build = Builder::new(symbols, stmt.span);
        let assignment = value.map(|value| build.assign(build.local(local), value));
        [build.declare(local, None)].into_iter().chain(assignment).collect()
    });
}
