//! Questions about what a piece of the typed tree mentions and does.

use crate::semantics::bound::{
    Argument, BinaryOp, Block, Body, Expr, ExprKind, InterpolatedPart, Stmt, StmtKind,
};
use crate::semantics::symbols::{
    FieldId, FieldKind, LabelId, LocalId, MemberInfo, MethodId, Symbols,
};
use crate::semantics::types::Type;
use crate::semantics::walk::Visitor;
use crate::source::Name;

/// Looks for an expression or statement that passes a test.
struct Search<OnExpr, OnStmt> {
    on_expr: OnExpr,
    on_stmt: OnStmt,
    enters_lambdas: bool,
    is_found: bool,
}

impl<'t, OnExpr, OnStmt> Visitor<'t> for Search<OnExpr, OnStmt>
where
    OnExpr: FnMut(&'t Expr) -> bool,
    OnStmt: FnMut(&'t Stmt) -> bool,
{
    fn visit_body(&mut self, body: &'t Body) {
        if self.enters_lambdas {
            self.walk_body(body);
        }
    }

    fn visit_stmt(&mut self, stmt: &'t Stmt) {
        self.is_found = self.is_found || (self.on_stmt)(stmt);
        if !self.is_found {
            self.walk_stmt(stmt);
        }
    }

    fn visit_expr(&mut self, expr: &'t Expr) {
        self.is_found = self.is_found || (self.on_expr)(expr);
        if !self.is_found {
            self.walk_expr(expr);
        }
    }
}

fn search<'t, OnExpr, OnStmt>(on_expr: OnExpr, on_stmt: OnStmt) -> Search<OnExpr, OnStmt>
where
    OnExpr: FnMut(&'t Expr) -> bool,
    OnStmt: FnMut(&'t Stmt) -> bool,
{
    Search { on_expr, on_stmt, enters_lambdas: true, is_found: false }
}

pub fn contains(expr: &Expr, test: impl FnMut(&Expr) -> bool) -> bool {
    let mut search = search(test, |_| false);
    search.visit_expr(expr);
    search.is_found
}

pub fn is_local(expr: &Expr, local: LocalId) -> bool {
    matches!(expr.kind, ExprKind::Local(named) if named == local)
}

pub fn mentions(expr: &Expr, local: LocalId) -> bool {
    contains(expr, |expr| is_local(expr, local))
}

/// None, if a lambda or a copy-back could come back to them.
pub fn locals_read_once(expr: &Expr) -> Vec<LocalId> {
    let mut mentioned = Vec::new();
    let copies_back =
        |args: &[Argument]| args.iter().any(|arg| matches!(arg, Argument::CopyBack(_)));
    let comes_back = contains(expr, |part| match &part.kind {
        ExprKind::Local(local) => {
            mentioned.push(*local);
            false
        }
        ExprKind::Call(call) => copies_back(&call.args),
        ExprKind::New { args, .. } => copies_back(args),
        kind => matches!(kind, ExprKind::Lambda(_) | ExprKind::AddressOf(_) | ExprKind::Late(_)),
    });
    mentioned.sort_unstable();
    let alone = mentioned.chunk_by(PartialEq::eq).filter(|same| same.len() == 1 && !comes_back);
    alone.map(|same| same[0]).collect()
}

pub fn stmt_mentions(stmt: &Stmt, local: LocalId) -> bool {
    let catches_into = |stmt: &Stmt| match &stmt.kind {
        StmtKind::Try(attempt) => attempt.catches.iter().any(|catch| catch.variable == Some(local)),
        _ => false,
    };
    let mut search = search(|expr| is_local(expr, local), catches_into);
    search.visit_stmt(stmt);
    search.is_found
}

/// Shows `visit` every expression of the body and its lambdas.
pub fn for_each_expr(body: &Body, mut visit: impl FnMut(&Expr)) {
    let on_expr = |expr: &Expr| {
        visit(expr);
        false
    };
    search(on_expr, |_| false).visit_body(body);
}

pub fn has_statement(block: &Block, test: impl FnMut(&Stmt) -> bool) -> bool {
    let mut search = Search { enters_lambdas: false, ..search(|_| false, test) };
    search.visit_block(block);
    search.is_found
}

fn is_await(expr: &Expr) -> bool {
    matches!(expr.kind, ExprKind::Await(_))
}

/// Whether the block yields or awaits, and so cannot be the body of a closure.
pub fn suspends(block: &Block) -> bool {
    let is_yield = |stmt: &Stmt| matches!(stmt.kind, StmtKind::Yield(_));
    let mut search = Search { enters_lambdas: false, ..search(is_await, is_yield) };
    search.visit_block(block);
    search.is_found
}

/// Whether evaluating it may run the program's own code, which could store anywhere.
pub fn may_run_program(symbols: &Symbols, expr: &Expr) -> bool {
    // The library calls back only through the objects that it is given.
    let is_plain = |operand: &Expr| {
        let ty = operand.ty.as_array().map_or(&operand.ty, |array| &array.element);
        symbols.underlying_primitive(ty).is_some()
    };
    let is_library = |member: &MemberInfo| symbols[member.owner].is_library();
    contains(expr, |expr| match &expr.kind {
        _ if expr.constant.is_some() => false,
        ExprKind::Call(call) => {
            let mut operands =
                call.receiver.iter().chain(call.args.iter().map(|arg| arg.written()));
            let method = &symbols[call.method.id];
            !is_library(&method.info)
                || method.params.iter().any(|param| param.is_by_ref)
                || !operands.all(is_plain)
        }
        ExprKind::Property { receiver, property, .. } => {
            !is_library(&symbols[property.id].info) || !receiver.as_deref().is_none_or(is_plain)
        }
        ExprKind::Unary { operand, .. } => !is_plain(operand),
        ExprKind::Binary(binary) => binary.left.ty == Type::Object,
        ExprKind::Interpolated(parts) => parts
            .iter()
            .any(|part| matches!(part, InterpolatedPart::Hole { value, .. } if !is_plain(value))),
        ExprKind::New { .. }
        | ExprKind::NewOfTypeParam
        | ExprKind::Late(_)
        | ExprKind::Await(_) => true,
        _ => false,
    })
}

/// Whether the statements before the method's first choice or loop call it again.
pub fn always_calls_itself(symbols: &Symbols, method: MethodId, body: &Body) -> bool {
    let is_call = |expr: &Expr| match &expr.kind {
        ExprKind::Call(call) => call.method.id == method,
        ExprKind::Property { property, .. } => symbols[property.id].getter == Some(method),
        _ => false,
    };
    let chooses = |expr: &Expr| match &expr.kind {
        ExprKind::Binary(binary) => matches!(binary.op, BinaryOp::AndAlso | BinaryOp::OrElse),
        kind => matches!(kind, ExprKind::Conditional { .. } | ExprKind::Lambda(_)),
    };
    let is_own_property = |target: &Expr| matches!(&target.kind, ExprKind::Property { property, .. } if symbols[property.id].setter == Some(method));
    for stmt in &body.block.statements {
        let value = match &stmt.kind {
            StmtKind::Declare { .. } => continue,
            StmtKind::Assign { target, .. } if is_own_property(target) => return true,
            StmtKind::Assign { value, .. }
            | StmtKind::Evaluate(value)
            | StmtKind::Return(Some(value)) => value,
            _ => break,
        };
        if contains(value, is_call) && !contains(value, chooses) {
            return true;
        }
    }
    false
}

pub fn for_each_goto(statements: &[Stmt], mut visit: impl FnMut(LabelId)) {
    let on_stmt = |stmt: &Stmt| {
        if let StmtKind::GoTo(label) = stmt.kind {
            visit(label);
        }
        false
    };
    search(|_| false, on_stmt).walk_stmts(statements);
}

/// The Statics that the body itself mentions more than once, each with one such mention.
pub fn reused_statics<'s, 't>(
    symbols: &'s Symbols,
    body: &'t Body,
) -> Vec<(&'s Name, FieldId, &'t Expr)> {
    let (mut seen, mut reused) = (Vec::new(), Vec::new());
    let on_expr = |expr: &'t Expr| {
        if let ExprKind::Field { field, .. } = &expr.kind
            && let FieldKind::StaticLocal { name, .. } = &symbols[field.id].kind
        {
            if !seen.contains(&field.id) {
                seen.push(field.id);
            } else if !reused.iter().any(|&(_, other, _)| other == field.id) {
                reused.push((name, field.id, expr));
            }
        }
        false
    };
    Search { enters_lambdas: false, ..search(on_expr, |_| false) }.visit_block(&body.block);
    reused.sort_by_key(|&(_, field, _)| field);
    reused
}
