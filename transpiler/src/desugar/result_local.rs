//! Declares the local that is named after its function, and returns it.
//!
//! ```text
//! Function Twice(n) As Long       Function Twice(n) As Long
//!     If n = 0 Then                   Dim result As Long
//!         Exit Function       =>      If n = 0 Then
//!     End If                              Return result
//!     Twice = n * 2                   End If
//! End Function                        result = n * 2
//!                                     Return result
//!                                 End Function
//! ```
//!
//! `Return value` stores into that local too, so a `Finally` can read and change what is returned.
//! Where one might, a `Return` becomes `result = value` and a jump to the end.

use super::build::Builder;
use super::rewrite::{self, LocalUses, any_statement};
use crate::semantics::bound::{Block, Body, Expr, ExprKind, Program, Stmt, StmtKind};
use crate::semantics::symbols::{Flavor, LocalId, Symbols};
use crate::semantics::types::Type;
use crate::source::Span;

pub fn run(program: &mut Program) {
    rewrite::each_body(program, |symbols, body| {
        if body.flavor != Flavor::Plain || body.return_type == Type::Void {
            return;
        }
        let (ty, span) = (body.return_type.clone(), Span::default());
        let needs_one = may_abandon_a_return(&body.block);
        let unnamed =
            || needs_one.then(|| Builder::new(symbols, span).temporary("result", ty.clone()));
        match body.result.take().or_else(unnamed) {
            Some(result) => lower(symbols, body, result),
            None => complete_returns(&mut body.block, &Expr::new(ExprKind::Default, ty, span)),
        }
    });
}

fn lower(symbols: &mut Symbols, body: &mut Body, result: LocalId) {
    symbols[result].name = "result".into();
    let span = symbols[result].span;
    let mut build = Builder::new(symbols, span);
    let block = &mut body.block;
    let is_captured = LocalUses::of(block).in_lambdas.contains(&result);
    if is_used_after_return(block, result, is_captured) {
        return_by_jump(&mut build, block, Some(result));
    } else {
        // A lambda may outlive the call, and then reads what was returned.
        if is_captured || may_abandon_a_return(block) {
            store_returned_values(&build, block, result);
        }
        complete_returns(block, &build.local(result));
    }
    let last = block.statements.last().map(|stmt| &stmt.kind);
    if !matches!(last, Some(StmtKind::Return(_) | StmtKind::Throw(_))) {
        block.statements.push(build.return_value(build.local(result)));
    }
    block.statements.insert(0, build.adopt(result, None));
}

/// Leaves each `Return` without a value, after an assignment of the one that it had.
fn store_returned_values(build: &Builder, block: &mut Block, result: LocalId) {
    rewrite::expand_block(block, |mut stmt| {
        let StmtKind::Return(value) = &mut stmt.kind else { return vec![stmt] };
        let store = value.take().map(|value| build.assign(build.local(result), value));
        store.map(|store| Stmt { span: stmt.span, ..store }).into_iter().chain([stmt]).collect()
    });
}

/// Whether a `Finally` can throw after a `Return`, into a `Catch` that gives no value of its own.
/// The function then returns what the abandoned `Return` stored.
fn may_abandon_a_return(block: &Block) -> bool {
    let returns =
        |body: &Block| any_statement(body, |kind| matches!(kind, StmtKind::Return(Some(_))));
    let cleans_up_after_return = |kind: &StmtKind| match kind {
        StmtKind::Try(inner) => inner.finally.is_some() && returns(&inner.body),
        StmtKind::Using { body, .. } => returns(body),
        _ => false,
    };
    let goes_on = |block: &Block| {
        let last = block.statements.last().map(|stmt| &stmt.kind);
        !matches!(last, Some(StmtKind::Return(Some(_)) | StmtKind::Throw(_)))
    };
    goes_on(block)
        && any_statement(block, |kind| {
            matches!(kind, StmtKind::Try(outer)
                if outer.catches.iter().any(|catch| goes_on(&catch.body))
                    && any_statement(&outer.body, cleans_up_after_return))
        })
}

/// Makes each `Exit Function` return `result`.
fn complete_returns(block: &mut Block, result: &Expr) {
    rewrite::expand_block(block, |mut stmt| {
        if let StmtKind::Return(value @ None) = &mut stmt.kind {
            *value = Some(Expr { span: stmt.span, ..result.clone() });
        }
        vec![stmt]
    });
}

fn is_used_after_return(block: &Block, result: LocalId, is_captured: bool) -> bool {
    any_statement(block, |kind| match kind {
        StmtKind::Try(attempt) => {
            let uses_it =
                |finally: &Block| is_captured || LocalUses::of(finally).all.contains(&result);
            attempt.finally.as_ref().is_some_and(uses_it)
        }
        StmtKind::Using { .. } | StmtKind::ForEach(_) => is_captured,
        _ => false,
    })
}

/// Makes each `Return` store its value in `result` and jump to the end of `block`.
pub fn return_by_jump(build: &mut Builder, block: &mut Block, result: Option<LocalId>) {
    if !any_statement(block, |kind| matches!(kind, StmtKind::Return(_))) {
        return;
    }
    let done = build.new_label("done");
    rewrite::expand_block(block, |stmt| {
        let StmtKind::Return(value) = stmt.kind else { return vec![stmt] };
        let build = Builder::new(build.symbols, stmt.span);
        let store =
            result.zip(value).map(|(result, value)| build.assign(build.local(result), value));
        store.into_iter().chain([build.go_to(done)]).collect()
    });
    block.statements.push(build.label(done));
}
