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
//! An Object may turn out to hold a value type, whose box nobody else could lock, so it is checked.

use super::build::Builder;
use super::rewrite;
use crate::semantics::bound::{Block, Expr, ExprKind, Program, Stmt, StmtKind};
use crate::semantics::types::Type;

const ENTER: &str = "System.Threading.Monitor.Enter";
const EXIT: &str = "System.Threading.Monitor.Exit";
const CHECK: &str =
    "Microsoft.VisualBasic.CompilerServices.ObjectFlowControl.CheckForSyncLockOnValueType";

pub fn run(program: &mut Program) {
    rewrite::expand_all(program, |symbols, stmt| match stmt.kind {
        StmtKind::SyncLock { lock, body } => {
            lower(&mut Builder::new(symbols, stmt.span), lock, body)
        }
        _ => vec![stmt],
    });
}

fn lower(build: &mut Builder, lock: Expr, body: Block) -> Vec<Stmt> {
    let is_unknown = match &lock.kind {
        ExprKind::Convert { operand, .. } => !build.symbols.is_reference_type(&operand.ty),
        _ => lock.ty == Type::Object,
    };
    let gate = build.temporary("gate", Type::Object);
    let call = |method| build.evaluate(build.call_shared(method, vec![build.local(gate)]));
    let mut statements = vec![build.declare(gate, Some(build.widen(lock, Type::Object)))];
    statements.extend(is_unknown.then(|| call(CHECK)));
    let (enter, exit) = (call(ENTER), call(EXIT));
    statements.extend([enter, build.try_finally(body, exit)]);
    statements
}
