//! The walks that passes share. Each reaches into lambdas.

use rustc_hash::FxHashSet;

use super::build::Builder;
use crate::failure;
use crate::semantics::bound::{Block, Body, Expr, ExprKind, Program, Stmt, StmtKind};
use crate::semantics::symbols::{LocalId, Symbols};
use crate::semantics::walk::{Visitor, VisitorMut};

/// Gives `rewrite` the body of every method and lambda, the innermost first.
pub fn each_body(program: &mut Program, mut rewrite: impl FnMut(&mut Symbols, &mut Body)) {
    struct Bodies<F>(F);
    impl<F: FnMut(&mut Body)> VisitorMut for Bodies<F> {
        fn visit_body(&mut self, body: &mut Body) {
            self.walk_body(body);
            (self.0)(body);
        }
    }
    let Program { symbols, bodies, initializers, .. } = program;
    let mut visitor = Bodies(|body: &mut Body| rewrite(symbols, body));
    for body in bodies.values_mut() {
        body.block.statements.first().inspect(|first| failure::working_on(first.span));
        visitor.visit_body(body);
    }
    initializers.iter_mut().for_each(|initializer| visitor.visit_expr(&mut initializer.value));
}

/// Replaces every statement of the program with what `expand` makes of it.
pub fn expand_all(program: &mut Program, mut expand: impl FnMut(&mut Symbols, Stmt) -> Vec<Stmt>) {
    each_body(program, |symbols, body| expand_block(&mut body.block, |stmt| expand(symbols, stmt)));
}

/// Like [`expand_all`], for a pass that moves the locals of a block into the block around it.
///
/// A captured local is a new one on each entry to its block. Where a `GoTo` could enter the old
/// block more often than the one around it, an `If True` takes its place.
pub fn dissolve_blocks(
    program: &mut Program,
    mut expand: impl FnMut(&mut Symbols, Stmt) -> Vec<Stmt>,
) {
    each_body(program, |symbols, body| {
        let has_labels = any_statement(&body.block, |kind| matches!(kind, StmtKind::Label(_)));
        expand_block(&mut body.block, |stmt| {
            let span = stmt.span;
            let block = Block::new(expand(symbols, stmt));
            if !has_labels
                || block.statements.len() < 2
                || LocalUses::of(&block).in_lambdas.is_empty()
            {
                return block.statements;
            }
            let build = Builder::new(symbols, span);
            vec![build.if_then(build.truth(), block.statements)]
        });
    });
}

/// Replaces each statement within `block`, the innermost first, but for those of lambdas.
/// A statement's comments pass to the first that replaces it.
pub fn expand_block(block: &mut Block, expand: impl FnMut(Stmt) -> Vec<Stmt>) {
    struct Statements<F>(F);
    impl<F: FnMut(Stmt) -> Vec<Stmt>> VisitorMut for Statements<F> {
        fn visit_expr(&mut self, _: &mut Expr) {}

        fn visit_block(&mut self, block: &mut Block) {
            self.walk_block(block);
            let expanded = Vec::with_capacity(block.statements.len());
            for stmt in std::mem::replace(&mut block.statements, expanded) {
                block.statements.extend(keeping_trivia(stmt, &mut self.0));
            }
        }
    }
    Statements(expand).visit_block(block);
}

/// What `expand` makes of `stmt`, with the comments of `stmt` on the first.
pub fn keeping_trivia(mut stmt: Stmt, expand: impl FnOnce(Stmt) -> Vec<Stmt>) -> Vec<Stmt> {
    let (mut trivia, span) = (std::mem::take(&mut stmt.trivia), stmt.span);
    let mut statements = expand(stmt);
    if trivia == Default::default() {
        return statements;
    }
    if statements.is_empty() {
        statements.push(Stmt::new(StmtKind::Empty, span));
    }
    let first = &mut statements[0].trivia;
    trivia.leading.append(&mut first.leading);
    trivia.trailing.append(&mut first.trailing);
    *first = trivia;
    statements
}

/// Replaces each use of a local for which `replacement` has an expression.
pub fn replace_locals(block: &mut Block, replacement: impl Fn(LocalId) -> Option<Expr>) {
    struct Uses<F>(F);
    impl<F: Fn(LocalId) -> Option<Expr>> VisitorMut for Uses<F> {
        fn visit_expr(&mut self, expr: &mut Expr) {
            let ExprKind::Local(local) = expr.kind else { return self.walk_expr(expr) };
            if let Some(replacement) = (self.0)(local) {
                *expr = Expr { span: expr.span, ..replacement };
            }
        }
    }
    Uses(replacement).visit_block(block);
}

/// Whether `test` holds for any expression of the program.
pub fn any_expr(program: &Program, test: impl Fn(&Expr) -> bool) -> bool {
    let mut search = Search { test, is_found: false };
    program.bodies.values().for_each(|body| search.visit_body(body));
    search.walk_exprs(program.initializers.iter().map(|initializer| &initializer.value));
    search.is_found
}

/// Whether `test` holds for `expr` or for any expression within it.
pub fn any_part(expr: &Expr, test: impl Fn(&Expr) -> bool) -> bool {
    let mut search = Search { test, is_found: false };
    search.visit_expr(expr);
    search.is_found
}

struct Search<F> {
    test: F,
    is_found: bool,
}

impl<F: Fn(&Expr) -> bool> Visitor<'_> for Search<F> {
    fn visit_expr(&mut self, expr: &Expr) {
        self.is_found = self.is_found || (self.test)(expr);
        self.walk_expr(expr);
    }
}

/// Shows `visit` each statement within `block`, those of lambdas aside.
pub fn each_statement(block: &Block, visit: impl FnMut(&StmtKind)) {
    struct Statements<F>(F);
    impl<F: FnMut(&StmtKind)> Visitor<'_> for Statements<F> {
        fn visit_expr(&mut self, _: &Expr) {}

        fn visit_stmt(&mut self, stmt: &Stmt) {
            (self.0)(&stmt.kind);
            self.walk_stmt(stmt);
        }
    }
    Statements(visit).visit_block(block);
}

pub fn any_statement(block: &Block, test: impl Fn(&StmtKind) -> bool) -> bool {
    let mut is_found = false;
    each_statement(block, |kind| is_found = is_found || test(kind));
    is_found
}

/// The locals that a block names.
#[derive(Default)]
pub struct LocalUses {
    pub all: FxHashSet<LocalId>,
    pub in_lambdas: FxHashSet<LocalId>,
    lambda_depth: usize,
}

impl LocalUses {
    pub fn of(block: &Block) -> LocalUses {
        let mut uses = LocalUses::default();
        uses.visit_block(block);
        uses
    }
}

impl Visitor<'_> for LocalUses {
    fn visit_body(&mut self, body: &Body) {
        self.lambda_depth += 1;
        self.walk_body(body);
        self.lambda_depth -= 1;
    }

    fn visit_expr(&mut self, expr: &Expr) {
        let ExprKind::Local(local) = expr.kind else { return self.walk_expr(expr) };
        self.all.insert(local);
        if self.lambda_depth > 0 {
            self.in_lambdas.insert(local);
        }
    }
}
