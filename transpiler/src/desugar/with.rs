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

use super::build::Builder;
use super::rewrite;
use crate::semantics::bound::{Expr, ExprKind, Program, Stmt, StmtKind};

pub fn run(program: &mut Program) {
    rewrite::expand_all(program, |symbols, stmt| {
        let StmtKind::With { value, subject, mut body } = stmt.kind else { return vec![stmt] };
        let mut build = Builder::new(symbols, stmt.span);
        let mut statements = Vec::new();
        let place = pin(&mut build, value, &mut statements);
        rewrite::replace_locals(&mut body, |local| (local == subject).then(|| place.clone()));
        statements.extend(build.spliced(body));
        statements
    });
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
