//! Binds statements, and keeps the locals and labels that they declare.

mod arrays;
mod assignments;
mod bodies;
mod branches;
mod declarations;
mod events;
mod exceptions;
mod for_each;
mod jumps;
mod loops;
mod profiles;
mod resources;
mod scopes;

pub use scopes::Context;

use super::Binder;
use crate::semantics::bound::{Block, Expr, Stmt, StmtKind};
use crate::source::{Diagnostic, Span, Trivia};
use crate::syntax::ast;
use scopes::{RegionKind, State};

/// Holds the helpers of `End` and `Error`.
const PROJECT_DATA: &str = "Microsoft.VisualBasic.CompilerServices.ProjectData";

impl Binder<'_> {
    pub fn block(&mut self, block: &ast::Block) -> Block {
        self.within(RegionKind::Block, |binder| {
            binder.reserve_names(block);
            let mut statements = Vec::with_capacity(block.statements.len());
            block.statements.iter().for_each(|it| statements.extend(binder.statement(it)));
            Block {
                statements,
                closing_trivia: Trivia { leading: block.closing.clone(), trailing: Vec::new() },
                end: Some(block.end),
            }
        })
    }

    fn reserve_names(&mut self, block: &ast::Block) {
        for statement in &block.statements {
            let ast::StmtKind::Declaration { declarators, .. } = &statement.kind else { continue };
            for ast::VariableName { identifier, .. } in
                declarators.iter().flat_map(|declarator| &declarator.names)
            {
                self.frame.statements.set(&identifier.name, identifier.span, State::Reserved);
            }
        }
    }

    /// One statement may become several. The first takes the comments.
    fn statement(&mut self, statement: &ast::Stmt) -> impl Iterator<Item = Stmt> + use<> {
        let (span, mut trivia) = (statement.span, statement.trivia.clone());
        let kinds = self.statement_kinds(statement).into_iter();
        kinds.map(move |kind| Stmt { kind, span, trivia: std::mem::take(&mut trivia) })
    }

    fn statement_kinds(&mut self, statement: &ast::Stmt) -> Vec<StmtKind> {
        use ast::StmtKind as Syntax;
        let span = statement.span;
        vec![match &statement.kind {
            Syntax::Declaration { modifiers, declarators } => {
                return self.declaration(modifiers, declarators);
            }
            Syntax::ReDim { preserve, clauses } => return self.redim(*preserve, clauses),
            Syntax::Erase(arrays) => return arrays.iter().map(|array| self.erase(array)).collect(),
            Syntax::MidAssign(assignment) => self.mid_assignment(assignment, span),
            Syntax::Expression(call) | Syntax::Call(call) => {
                self.call_statement(call).map_or(StmtKind::Empty, StmtKind::Evaluate)
            }
            Syntax::Assign { target, value } => self.assignment(target, value),
            Syntax::CompoundAssign { op, target, value } => self.update(*op, target, value, span),
            Syntax::If(syntax) => self.if_statement(syntax),
            Syntax::Select(syntax) => self.select(syntax),
            Syntax::While { condition, body } => self.while_loop(condition, body),
            Syntax::Do { condition, body } => self.do_loop(condition.as_ref(), body),
            Syntax::For(syntax) => self.for_loop(syntax, span),
            Syntax::ForEach(syntax) => self.for_each(syntax),
            Syntax::Try(syntax) => self.try_statement(syntax, span),
            Syntax::Using { resources, body } => self.using(resources, body),
            Syntax::SyncLock { lock, body } => self.sync_lock(lock, body),
            Syntax::With { receiver, body } => self.with_block(receiver, body),
            Syntax::Label(label) => self.label(label),
            Syntax::GoTo(label) => StmtKind::GoTo(self.jump_to(label)),
            Syntax::Exit(kind) => self.exit(*kind, span),
            Syntax::Continue(kind) => self.continue_loop(*kind, span),
            Syntax::Return(value) => self.return_statement(value.as_ref(), span),
            Syntax::Yield(value) => self.yield_statement(value, span),
            Syntax::Throw(Some(value)) => self.throw(value),
            Syntax::Throw(None) => self.rethrow(span),
            Syntax::End => self.end(span),
            Syntax::AddHandler { event, handler } => {
                self.subscription(event, handler).map_or(StmtKind::Empty, StmtKind::AddHandler)
            }
            Syntax::RemoveHandler { event, handler } => {
                self.subscription(event, handler).map_or(StmtKind::Empty, StmtKind::RemoveHandler)
            }
            Syntax::RaiseEvent { name, arguments } => self.raise_event(name, arguments, span),
            Syntax::OnError(syntax) => self.on_error(syntax, span),
            Syntax::Resume(syntax) => self.resume(syntax, span),
            Syntax::RaiseError(number) => self.raise_error(number, span),
            // `Stop` does nothing without a debugger.
            Syntax::Stop => StmtKind::Empty,
            Syntax::Error => StmtKind::Evaluate(Expr::error(span)),
        }]
    }

    fn end(&mut self, span: Span) -> StmtKind {
        if self.declarations.entry_point.is_none() {
            return self.refuse(Diagnostic::vb(30615, span, "a library cannot use `End`"));
        }
        StmtKind::Evaluate(self.call_library(PROJECT_DATA, "EndApp", Vec::new(), span))
    }

    /// Reports a mistake and gives the statement that stands for it.
    fn refuse(&mut self, diagnostic: Diagnostic) -> StmtKind {
        StmtKind::Evaluate(self.fail(diagnostic))
    }
}
