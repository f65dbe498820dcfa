//! Writes out what a `Catch` does to `Err`, in a program that looks at `Err`.
//!
//! ```text
//! Catch ex As Exception           Catch ex As Exception
//!     Log(Err.Number)         =>      ProjectData.SetProjectError(ex)
//! End Try                             Log(Err.Number)
//!                                     ProjectData.ClearProjectError()
//!                                 End Try
//! ```
//!
//! Every way out of the `Catch` clears `Err`, but for an exception. A `When` that reads `Err` sets it
//! first.

use super::build::Builder;
use super::on_error::error_object::{clear, set};
use super::rewrite;
use crate::semantics::bound::{
    BinaryOp, Block, Body, Catch, Expr, ExprKind, Program, Stmt, StmtKind,
};
use crate::semantics::symbols::{LabelId, LocalId, LocalKind, Symbols};
use crate::semantics::types::Type;

pub fn run(program: &mut Program) {
    if !rewrite::any_expr(program, |expr| reads_err(&program.symbols, expr)) {
        return;
    }
    rewrite::expand_all(program, |symbols, mut stmt| {
        if let StmtKind::Try(attempt) = &mut stmt.kind {
            let mut build = Builder::new(symbols, stmt.span);
            attempt.catches.iter_mut().for_each(|catch| lower(&mut build, catch));
        }
        vec![stmt]
    });
}

fn lower(build: &mut Builder, catch: &mut Catch) {
    catch.declares |= catch.variable.is_none();
    let caught = catch.caught.clone();
    let variable =
        *catch.variable.get_or_insert_with(|| build.add_local("caught", LocalKind::Catch, caught));
    let is_reader =
        |filter: &mut Expr| rewrite::any_part(filter, |part| reads_err(build.symbols, part));
    if let Some(filter) = catch.filter.take_if(is_reader) {
        let is_set = set_within_expression(build, variable);
        catch.filter = Some(build.operate(is_set, BinaryOp::AndAlso, filter));
    }
    let body = &mut catch.body;
    let inner = inner_targets(body);
    let last = body.statements.last().map(|stmt| &stmt.kind);
    let falls_out =
        !last.is_some_and(|kind| matches!(kind, StmtKind::Throw(_)) || leaves(kind, &inner));
    rewrite::expand_block(body, |stmt| match leaves(&stmt.kind, &inner) {
        true => clear_before(&mut Builder::new(build.symbols, stmt.span), stmt),
        false => vec![stmt],
    });
    body.statements.insert(0, set(build, variable, None));
    body.statements.extend(falls_out.then(|| clear(build)));
}

/// A `When` can hold no statement, so it calls a lambda that does this one and gives True.
fn set_within_expression(build: &mut Builder, variable: LocalId) -> Expr {
    let ty = build.symbols[variable].ty.clone();
    let param = build.add_local("thrown", LocalKind::Parameter, ty.clone());
    let block = Block::new(vec![set(build, param, None), build.return_value(build.truth())]);
    let lambda = ExprKind::Lambda(Box::new(Body::new(vec![param], Type::BOOLEAN, block)));
    let delegate = build.symbols.library_type("System.Func", vec![ty, Type::BOOLEAN]);
    build.call_library(build.expr(lambda, delegate), "Invoke", vec![build.local(variable)])
}

/// A returned value may read `Err`, so it is evaluated first.
fn clear_before(build: &mut Builder, mut jump: Stmt) -> Vec<Stmt> {
    let mut statements = Vec::new();
    if let StmtKind::Return(value) = &mut jump.kind {
        *value = value.take().map(|value| build.capture("returned", value, &mut statements));
    }
    statements.extend([clear(build), jump]);
    statements
}

fn leaves(kind: &StmtKind, inner: &[LabelId]) -> bool {
    match kind {
        StmtKind::GoTo(to) | StmtKind::Exit(to) | StmtKind::Continue(to) => !inner.contains(to),
        _ => matches!(kind, StmtKind::Return(_)),
    }
}

/// What a jump can name without leaving `block`.
fn inner_targets(block: &Block) -> Vec<LabelId> {
    let mut targets = Vec::new();
    rewrite::each_statement(block, |kind| {
        targets.extend(match kind {
            StmtKind::Label(label) => Some(*label),
            StmtKind::Select(select) => Some(select.exit),
            StmtKind::Loop(repeat) => Some(repeat.exit),
            StmtKind::For(repeat) => Some(repeat.exit),
            StmtKind::ForEach(repeat) => Some(repeat.exit),
            StmtKind::Try(attempt) => Some(attempt.exit),
            _ => None,
        });
    });
    targets
}

fn reads_err(symbols: &Symbols, expr: &Expr) -> bool {
    let ExprKind::Call(call) = &expr.kind else { return false };
    let info = &symbols[call.method.id].info;
    symbols[info.owner].is_library()
        && ["Err", "Erl", "ErrorToString"].iter().any(|name| info.name.is(name))
}
