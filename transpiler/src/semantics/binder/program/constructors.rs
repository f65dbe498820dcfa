//! Instance constructors, each of which starts by calling another.

use std::collections::BTreeMap;

use crate::semantics::binder::Binder;
use crate::semantics::binder::expressions::ChainedCall;
use crate::semantics::bound::{Block, Body, ExprKind, MeKind, Stmt, StmtKind};
use crate::semantics::symbols::MethodId;
use crate::source::Diagnostic;
use crate::syntax::ast;

impl Binder<'_> {
    pub(super) fn constructor_block(
        &mut self,
        constructor: MethodId,
        syntax: Option<&ast::Block>,
    ) -> Block {
        let written = syntax.and_then(|block| match &block.statements.first()?.kind {
            ast::StmtKind::Expression(call) | ast::StmtKind::Call(call) => ChainedCall::of(call),
            _ => None,
        });
        self.frame.expressions.chained_call = written.as_ref().map(|call| call.span);
        let implied = if written.is_none() { self.implied_base_call(constructor) } else { None };
        let mut block = syntax.map(|block| self.block(block)).unwrap_or_default();
        if let Some(call) = implied {
            let span = call.span;
            block.statements.insert(0, Stmt::new(StmtKind::Evaluate(call), span));
        }
        block
    }

    pub(super) fn check_constructor_cycles(&mut self, bodies: &BTreeMap<MethodId, Body>) {
        let symbols = &*self.symbols;
        let sibling = |caller: &MethodId| {
            let StmtKind::Evaluate(first) = &bodies.get(caller)?.block.statements.first()?.kind
            else {
                return None;
            };
            let ExprKind::Call(call) = &first.kind else { return None };
            let is_on_me =
                matches!(call.receiver.as_ref()?.kind, ExprKind::Me(MeKind::Me | MeKind::MyClass));
            (is_on_me && symbols.is_constructor(call.method.id)).then_some(call.method.id)
        };
        for &start in bodies.keys().filter(|&&method| symbols.is_instance_constructor(method)) {
            let info = &symbols[start].info;
            let called = std::iter::successors(sibling(&start), sibling);
            if called.take(symbols[info.owner].members.len()).any(|each| each == start) {
                self.diagnostics.push(Diagnostic::vb(
                    30298,
                    info.span,
                    "this constructor calls itself",
                ));
            }
        }
    }
}
