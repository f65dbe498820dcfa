//! Lowers `SyncLock` to calls to `Monitor`.
//!
//! ```text
//! SyncLock items        Dim gate As Object = items
//!     body          =>  Monitor.Enter(gate)
//! End SyncLock          Try
//!                           body
//!                       Finally
//!                           Monitor.Exit(gate)
//!                       End Try
//! ```
//!
//! The lock is released on the object that was locked, even if `body` assigns to `items`.

use super::build::Builder;
use super::rewrite;
use crate::semantics::bound::{Program, StmtKind};
use crate::semantics::types::Type;

pub fn run(program: &mut Program) {
    rewrite::expand_all(program, |symbols, stmt| {
        let StmtKind::SyncLock { lock, body } = stmt.kind else { return vec![stmt] };
        let mut build = Builder::new(symbols, stmt.span);
        let gate = build.temporary("gate", Type::Object);
        let [enter, exit] = ["System.Threading.Monitor.Enter", "System.Threading.Monitor.Exit"]
            .map(|method| build.evaluate(build.call_shared(method, vec![build.local(gate)])));
        let declaration = build.declare(gate, Some(build.widen(lock, Type::Object)));
        vec![declaration, enter, build.try_finally(body, exit)]
    });
}
