//! Blocks, and the statements that do not direct control.

use syn::{Expr, Stmt};

use super::initializers::has_initializer;
use super::jumps::Jump;
use super::locals::{Placement, Repeater};
use super::places::{Operands, Place};
use super::value::Value;
use super::{Emitter, effects, endings, rust};
use crate::emit::late::LateUse;
use crate::semantics::bound::{self, Block, ExprKind, StmtKind};
use crate::semantics::symbols::LocalId;
use crate::semantics::types::Type;
use crate::source::TriviaLine;

impl Emitter<'_> {
    pub(super) fn block(&mut self, block: &Block) -> Vec<Stmt> {
        self.in_block(|this| {
            let mut out = Vec::new();
            this.hoist(Repeater::Block(block), &mut out);
            this.renew_captured(block, &mut out);
            this.statements_with_labels(&block.statements, &mut out);
            drop_unused_constants(&mut out);
            let closing = &block.closing_trivia;
            let is_blank = closing.leading.iter().all(|line| *line == TriviaLine::Blank);
            if !is_blank || !closing.trailing.is_empty() {
                out.extend(this.cx.comments_before(closing));
            }
            out
        })
    }

    pub(super) fn statement(&mut self, stmt: &bound::Stmt, out: &mut Vec<Stmt>) {
        if self.cx.is_folded(stmt) {
            return;
        }
        out.extend(self.cx.comments_before(&stmt.trivia));
        self.hoist(Repeater::Loop(stmt), out);
        self.in_statement(|this| this.dispatch(stmt, out));
        self.define_by_choice(stmt, out);
        self.expire(stmt);
    }

    fn dispatch(&mut self, stmt: &bound::Stmt, out: &mut Vec<Stmt>) {
        match &stmt.kind {
            StmtKind::Declare { local, initializer: None } => self.declare(*local, out),
            StmtKind::Assign { target, value } => self.assign(target, value, out),
            StmtKind::Update { target, current, value } => {
                self.update(target, *current, value, out)
            }
            StmtKind::Evaluate(value) => self.evaluate(value, out),
            StmtKind::If { arms, otherwise } => out.extend(self.if_chain(arms, otherwise.as_ref())),
            StmtKind::Select(select) => self.select(select, out),
            StmtKind::Loop(repeat) => out.push(self.do_loop(repeat)),
            StmtKind::For(repeat) => self.in_block(|this| this.for_loop(repeat, out)),
            StmtKind::ForEach(repeat) => self.in_block(|this| this.for_each(repeat, out)),
            StmtKind::GoTo(label) => self.jump(Jump::GoTo(*label), stmt.span, out),
            StmtKind::Exit(_) if endings::diverges(out) => {}
            StmtKind::Exit(label) => self.jump(Jump::Exit(*label), stmt.span, out),
            StmtKind::Continue(label) => self.jump(Jump::Continue(*label), stmt.span, out),
            StmtKind::Return(value) => self.return_statement(value.as_ref(), out),
            StmtKind::Yield(value) => self.yield_statement(value, out),
            StmtKind::Try(attempt) => self.try_statement(attempt, out),
            StmtKind::Throw(exception) => out.push(self.throw(exception.as_ref(), stmt.span)),
            StmtKind::ReDimPreserve { target, array } => self.redim_preserve(target, array, out),
            StmtKind::InitializeOnce { field, value } => {
                out.push(self.initialize_once(field, value))
            }
            StmtKind::Label(_) | StmtKind::Empty => {}
            StmtKind::Declare { .. }
            | StmtKind::With { .. }
            | StmtKind::Using { .. }
            | StmtKind::SyncLock { .. }
            | StmtKind::AddHandler(_)
            | StmtKind::RemoveHandler(_)
            | StmtKind::RaiseEvent { .. }
            | StmtKind::OnError(_)
            | StmtKind::Resume(_) => {
                self.unsupported(stmt.span, "this statement, which desugaring left,");
            }
        }
    }

    fn assign(&mut self, target: &bound::Expr, value: &bound::Expr, out: &mut Vec<Stmt>) {
        if let ExprKind::Local(local) = target.kind {
            let is_new = self.locals.binding(local).is_none();
            if is_new && self.plan.placement(local) == Some(Placement::AtAssignment) {
                return self.define_from(local, value, out);
            }
            if let Some(append) = self.append(&self.local_place(local, target), local, value) {
                return out.push(append);
            }
        }
        if has_initializer(value) || self.has_early_operands(target, Some(value)) {
            let place = self.place(target, &mut Operands::Pinned(out));
            let value = self.pin_for_one_use(value, "value", out);
            return out.push(self.write(place, value, target.span));
        }
        let place = self.accessed(target, Some(value), &mut Operands::InPlace);
        let value = self.stored_value(value);
        out.push(self.write(place, value, target.span));
    }

    fn update(
        &mut self,
        target: &bound::Expr,
        current: LocalId,
        value: &bound::Expr,
        out: &mut Vec<Stmt>,
    ) {
        let place = self.accessed(target, Some(value), &mut Operands::Pinned(out));
        let reads_target =
            matches!(target.kind, ExprKind::Local(local) if effects::mentions(value, local));
        if !reads_target && let Some(append) = self.append(&place, current, value) {
            return out.push(append);
        }
        let old = self.read(&place, &target.ty);
        self.name_for(current, old, out);
        let value = self.value(value);
        out.push(self.write(place, value, target.span));
    }

    fn evaluate(&mut self, expr: &bound::Expr, out: &mut Vec<Stmt>) {
        let value = match &expr.kind {
            ExprKind::Late(late) => self.late_call(late, LateUse::Call, expr.span),
            _ => self.value(expr),
        };
        let is_unit = expr.ty == Type::Void || matches!(expr.kind, ExprKind::Late(_));
        if is_unit {
            return out.extend(rust::as_statements(value.owned()));
        }
        let result = rust::unpack(value.owned(), out);
        out.push(match result {
            call @ (Expr::Call(_) | Expr::MethodCall(_) | Expr::Await(_)) => rust::statement(call),
            other => rust::declare(rust::wildcard(), Some(other)),
        });
    }

    /// The old array is read before the new bounds are evaluated.
    fn redim_preserve(&mut self, target: &bound::Expr, array: &bound::Expr, out: &mut Vec<Stmt>) {
        let place = self.place(target, &mut Operands::Pinned(out));
        let (old, new) = (self.read(&place, &target.ty), self.value(array));
        let filled = rust::function("preserving", [old.borrowed(), new.owned()]);
        out.push(self.write(place, Value::new(filled), target.span));
    }

    fn initialize_once(&mut self, field: &bound::Expr, value: &bound::Expr) -> Stmt {
        let Place::Cell(cell) = self.place(field, &mut Operands::InPlace) else {
            return rust::statement(self.unsupported(field.span, "this Static").owned());
        };
        let value = self.stored_value(value).inferred().owned();
        let closure = rust::closure(Vec::new(), rust::with_tail(value));
        rust::statement(cell.method("init", [rust::forwarded(closure)]).owned())
    }
}

/// Those whose every use was folded into another constant.
fn drop_unused_constants(stmts: &mut Vec<Stmt>) {
    for index in (0..stmts.len()).rev() {
        if let Stmt::Item(syn::Item::Const(constant)) = &stmts[index]
            && stmts[index + 1..].iter().all(|later| rust::mentions(later, &constant.ident) == 0)
        {
            stmts.remove(index);
        }
    }
}
