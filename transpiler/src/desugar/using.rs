//! Lowers `Using` to `Try` and `Finally`.
//!
//! ```text
//! Using r = Open()      Dim r = Open()
//!     body          =>  Try
//! End Using                 body
//!                       Finally
//!                           If r IsNot Nothing Then r.Dispose()
//!                       End Try
//! ```
//!
//! `Open()` stays outside the `Try`: if it throws, there is nothing to dispose.

use super::build::Builder;
use super::rewrite;
use crate::semantics::bound::{Block, ExprKind, Program, Resource, StmtKind};

pub fn run(program: &mut Program) {
    rewrite::dissolve_blocks(program, |symbols, stmt| {
        let StmtKind::Using { resources, body } = stmt.kind else { return vec![stmt] };
        let mut build = Builder::new(symbols, stmt.span);
        // The last resource is disposed first, so wrap from the inside out.
        let resources = resources.into_iter().rev();
        resources.fold(body, |body, resource| guard(&mut build, resource, body)).statements
    });
}

fn guard(build: &mut Builder, resource: Resource, body: Block) -> Block {
    let Resource { local, value, mut dispose } = resource;
    // What is new is not Nothing.
    if let ExprKind::New { .. } | ExprKind::Initialized { .. } = value.kind
        && !value.ty.is_nullable()
        && let StmtKind::If { arms, .. } = &mut dispose.kind
    {
        dispose = arms[0].body.statements.remove(0);
    }
    Block::new(vec![build.adopt(local, Some(value)), build.try_finally(body, dispose)])
}
