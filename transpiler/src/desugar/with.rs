//! Lowers `With` to a variable.
//!
//! ```text
//! With Find(key)          Dim subject = Find(key)
//!     .Count = 1      =>  subject.Count = 1
//! End With
//!
//! With points(i)          Dim array = points
//!     .X = 1          =>  Dim index = i
//! End With                array(index).X = 1
//! ```
//!
//! A variable of value type is changed in place, so only the way to it is evaluated beforehand.
//! A local that nothing can assign meanwhile serves as it is.

use super::build::Builder;
use super::rewrite::{self, LocalUses};
use crate::semantics::bound::{Block, Expr, ExprKind, Program, Stmt, StmtKind};
use crate::semantics::symbols::{LocalId, LocalKind, Symbols};

pub fn run(program: &mut Program) {
    rewrite::dissolve_blocks(program, |symbols, stmt| match stmt.kind {
        StmtKind::With { value, subject, body } => {
            lower(&mut Builder::new(symbols, stmt.span), value, subject, body)
        }
        _ => vec![stmt],
    });
}

fn lower(build: &mut Builder, value: Expr, subject: LocalId, mut body: Block) -> Vec<Stmt> {
    let mut statements = Vec::new();
    let place = match build.symbols[subject].is_read_only {
        _ if stays_the_same(build.symbols, &value, subject, &body) => value,
        true => build.capture("subject", value, &mut statements),
        false => pin(build, value, &mut statements),
    };
    // An element or field that does not exist throws on entry.
    let may_throw = !statements.is_empty() && !matches!(place.kind, ExprKind::Local(_));
    if may_throw && !starts_by_using(&body, subject) {
        build.capture("checked", place.clone(), &mut statements);
    }
    rewrite::replace_locals(&mut body, |local| (local == subject).then(|| place.clone()));
    statements.extend(build.spliced(body));
    statements
}

/// Whether `value` is a local that refers to one object for as long as `subject` is used.
fn stays_the_same(symbols: &Symbols, value: &Expr, subject: LocalId, body: &Block) -> bool {
    let ExprKind::Local(id) = value.kind else { return false };
    let (local, uses) = (&symbols[id], LocalUses::of(body));
    let is_shared = matches!(local.kind, LocalKind::ByRefParameter | LocalKind::Static);
    symbols.is_reference_type(&local.ty)
        && !(is_shared || local.is_captured)
        && !(uses.all.contains(&id) || uses.in_lambdas.contains(&subject))
}

fn starts_by_using(body: &Block, subject: LocalId) -> bool {
    let is_subject = |expr: &Expr| matches!(expr.kind, ExprKind::Local(local) if local == subject);
    match body.statements.first().map(|stmt| &stmt.kind) {
        Some(
            StmtKind::Assign { target: first, .. }
            | StmtKind::Update { target: first, .. }
            | StmtKind::Evaluate(first),
        ) => rewrite::any_part(first, is_subject),
        _ => false,
    }
}

/// An expression that keeps meaning what `value` means after `statements`: the same object, or the
/// same variable if it is one of value type.
fn pin(build: &mut Builder, value: Expr, statements: &mut Vec<Stmt>) -> Expr {
    if build.symbols.is_reference_type(&value.ty) {
        return build.capture("subject", value, statements);
    }
    pin_variable(build, value, statements)
}

fn pin_variable(build: &mut Builder, mut value: Expr, statements: &mut Vec<Stmt>) -> Expr {
    value.kind = match value.kind {
        ExprKind::Local(_) => return value,
        ExprKind::Field { receiver, field } => {
            let receiver = receiver.map(|receiver| Box::new(pin(build, *receiver, statements)));
            ExprKind::Field { receiver, field }
        }
        ExprKind::Element { array, indices } => {
            let array = Box::new(build.capture("array", *array, statements));
            let indices =
                indices.into_iter().map(|index| build.capture("index", index, statements));
            ExprKind::Element { array, indices: indices.collect() }
        }
        _ => return build.capture("subject", value, statements),
    };
    value
}
