//! The paths through statements and conditions.

use std::mem::{replace, take};

use super::findings::Routine;
use super::state::State;
use super::{Flow, Target};
use crate::semantics::bound::{
    Argument, Arm, BinaryOp, Block, Expr, ExprKind, For, ForEach, Loop, LoopTest, OnError, Resume,
    Stmt, StmtKind, Try, UnaryOp,
};
use crate::semantics::constant::Constant;
use crate::semantics::symbols::LabelId;
use crate::semantics::types::Type;
use crate::semantics::walk::Visitor;

impl<'p> Visitor<'p> for Flow<'_> {
    fn visit_block(&mut self, block: &'p Block) {
        self.enter_scope(block);
        self.walk_block(block);
    }

    fn visit_stmt(&mut self, stmt: &'p Stmt) {
        match &stmt.kind {
            StmtKind::Declare { local, initializer } => self.declare(*local, initializer.as_ref()),
            StmtKind::Assign { target, value } => self.assignment(target, value),
            StmtKind::ReDimPreserve { target, array } => self.preserve(target, array),
            StmtKind::Update { target, value, .. } => {
                self.visit_expr(target);
                self.visit_expr(value);
                self.write(target);
            }
            StmtKind::If { arms, otherwise } => self.branches(arms, otherwise.as_ref()),
            StmtKind::Select(select) => {
                self.visit_expr(&select.value);
                self.branches(&select.cases, select.otherwise.as_ref());
                self.arrive(Target::Label(select.exit));
            }
            StmtKind::Loop(repeat) => self.tested_loop(repeat),
            StmtKind::For(repeat) => self.for_loop(repeat),
            StmtKind::ForEach(repeat) => self.for_each(repeat),
            StmtKind::Try(attempt) => self.attempt(attempt),
            StmtKind::With { value, body, .. } => self.with_block(value, body),
            StmtKind::Label(label) => {
                self.arrive(Target::Label(*label));
                self.pass(*label);
            }
            StmtKind::GoTo(label) | StmtKind::Resume(Resume::At(label)) => self.go_to(*label),
            StmtKind::OnError(OnError::GoTo(handler)) => self.maybe(|flow| flow.go_to(*handler)),
            StmtKind::Exit(exit) => self.jump(Target::Label(*exit)),
            StmtKind::Continue(exit) => self.jump(Target::Continue(*exit)),
            StmtKind::Return(None) => self.jump(Target::End),
            StmtKind::Return(Some(_)) | StmtKind::Throw(_) | StmtKind::Resume(_) => {
                self.walk_stmt(stmt);
                self.walk.state = State::default();
            }
            StmtKind::Evaluate(call) if self.is_end_statement(call) => {
                self.walk.state = State::default()
            }
            _ => self.walk_stmt(stmt),
        }
    }

    fn visit_expr(&mut self, expr: &'p Expr) {
        if let Some(place) = self.layout.place(expr) {
            return self.read(&place, expr);
        }
        match &expr.kind {
            ExprKind::Local(local) => self.mention(*local),
            ExprKind::Lambda(body) => self.routine(body, Routine::Lambda, expr.span),
            ExprKind::AddressOf(address) => {
                address.receiver.iter().for_each(|(receiver, _)| self.visit_expr(receiver))
            }
            ExprKind::Conditional { condition, when_true, when_false } => {
                let mut ends = self.condition(condition);
                self.visit_expr(when_true);
                std::mem::swap(&mut self.walk.state, &mut ends);
                self.visit_expr(when_false);
                self.walk.state.join(&ends);
            }
            ExprKind::Binary(binary) if is_short_circuit(binary.op) && expr.ty == Type::BOOLEAN => {
                let when_false = self.condition(expr);
                self.walk.state.join(&when_false);
            }
            _ => self.walk_expr(expr),
        }
    }

    fn visit_argument(&mut self, argument: &'p Argument) {
        match argument {
            Argument::ByVal(value) | Argument::Temporary(value) => self.visit_expr(value),
            Argument::ByRef(_) | Argument::CopyBack(_) => {
                self.pass_by_reference(argument.written())
            }
        }
    }
}

impl Flow<'_> {
    /// Goes on where the condition holds, and gives the state where it does not.
    fn condition(&mut self, condition: &Expr) -> State {
        match &condition.kind {
            ExprKind::Copy(inner) => return self.condition(inner),
            ExprKind::Unary { op: UnaryOp::Not, operand } if operand.ty == Type::BOOLEAN => {
                let when_false = self.condition(operand);
                return replace(&mut self.walk.state, when_false);
            }
            ExprKind::Binary(binary) if binary.op == BinaryOp::AndAlso => {
                let mut when_false = self.condition(&binary.left);
                when_false.join(&self.condition(&binary.right));
                return when_false;
            }
            ExprKind::Binary(binary) if binary.op == BinaryOp::OrElse => {
                let left_fails = self.condition(&binary.left);
                return self.second_condition(left_fails, &binary.right);
            }
            ExprKind::Conditional { condition, when_true, when_false }
                if when_true.ty == Type::BOOLEAN =>
            {
                let other_way = self.condition(condition);
                let mut fails = self.condition(when_true);
                fails.join(&self.second_condition(other_way, when_false));
                return fails;
            }
            _ => self.visit_expr(condition),
        }
        match condition.constant {
            Some(Constant::Boolean(true)) => State::default(),
            Some(Constant::Boolean(false)) => take(&mut self.walk.state),
            _ => self.walk.state.clone(),
        }
    }

    /// Tests `condition` from `start`, and joins the path where it holds to the present one.
    fn second_condition(&mut self, start: State, condition: &Expr) -> State {
        let holds = replace(&mut self.walk.state, start);
        let fails = self.condition(condition);
        self.walk.state.join(&holds);
        fails
    }

    fn branches(&mut self, arms: &[Arm], otherwise: Option<&Block>) {
        let mut ends = State::default();
        for arm in arms {
            let next = self.condition(&arm.condition);
            self.visit_block(&arm.body);
            ends.join(&replace(&mut self.walk.state, next));
        }
        otherwise.into_iter().for_each(|block| self.visit_block(block));
        self.walk.state.join(&ends);
    }

    fn tested_loop(&mut self, repeat: &Loop) {
        self.pass(repeat.exit);
        let mut done = State::default();
        if let LoopTest::Before(condition) = &repeat.test {
            done = self.condition(condition);
        }
        self.visit_block(&repeat.body);
        self.arrive(Target::Continue(repeat.exit));
        if let LoopTest::After(condition) = &repeat.test {
            done = self.condition(condition);
        }
        self.close_loop(repeat.exit, done);
    }

    fn for_loop(&mut self, repeat: &For) {
        self.visit_expr(&repeat.limit);
        self.visit_expr(&repeat.step);
        self.assignment(&repeat.variable, &repeat.start);
        self.counted_loop(None, &repeat.body, repeat.exit);
    }

    fn for_each(&mut self, repeat: &ForEach) {
        self.visit_expr(&repeat.collection);
        self.counted_loop(Some(&repeat.variable), &repeat.body, repeat.exit);
    }

    /// A loop that may end before any pass, and assigns `element` on each.
    fn counted_loop(&mut self, element: Option<&Expr>, body: &Block, exit: LabelId) {
        self.pass(exit);
        let done = self.walk.state.clone();
        if let Some(element) = element {
            self.locate(element);
            self.write(element);
        }
        self.visit_block(body);
        self.arrive(Target::Continue(exit));
        self.close_loop(exit, done);
    }

    fn close_loop(&mut self, exit: LabelId, done: State) {
        self.go_to(exit);
        self.walk.state = done;
        self.arrive(Target::Label(exit));
    }

    fn attempt(&mut self, attempt: &Try) {
        let before = self.walk.state.clone();
        let (outer_jumps, outer_written) =
            (take(&mut self.walk.forward), take(&mut self.walk.written));
        self.visit_block(&attempt.body);
        self.catches(attempt, &before.interrupted(&self.walk.written));
        self.arrive(Target::Label(attempt.exit));
        if let Some(finally) = &attempt.finally {
            self.finally(finally, before.interrupted(&self.walk.written));
        }
        self.walk.written.insert_all(&outer_written);
        for (target, state) in replace(&mut self.walk.forward, outer_jumps) {
            self.walk.forward.entry(target).or_default().join(&state);
        }
    }

    fn catches(&mut self, attempt: &Try, thrown: &State) {
        for catch in &attempt.catches {
            let ends = replace(&mut self.walk.state, thrown.clone());
            catch.variable.into_iter().for_each(|local| self.assign_whole(local));
            if let Some(filter) = &catch.filter {
                self.condition(filter);
            }
            self.visit_block(&catch.body);
            self.walk.state.join(&ends);
        }
    }

    /// What it assigns holds on every way out of the `Try`.
    fn finally(&mut self, block: &Block, start: State) {
        let (normal, jumps) = (replace(&mut self.walk.state, start), take(&mut self.walk.forward));
        self.visit_block(block);
        let end = replace(&mut self.walk.state, normal);
        self.walk.forward = jumps;
        self.walk.state.finish_with(&end);
        self.walk.forward.values_mut().for_each(|state| state.finish_with(&end));
    }

    fn is_end_statement(&self, expr: &Expr) -> bool {
        let ExprKind::Call(call) = &expr.kind else { return false };
        let info = &self.symbols[call.method.id].info;
        info.name.is("EndApp") && self.symbols[info.owner].is_library()
    }

    /// Takes a path that may also not be taken.
    fn maybe(&mut self, take_path: impl FnOnce(&mut Self)) {
        let skipped = self.walk.state.clone();
        take_path(self);
        self.walk.state.join(&skipped);
    }

    fn go_to(&mut self, label: LabelId) {
        if !self.walk.passed.contains(&label) {
            return self.jump(Target::Label(label));
        }
        let (state, known) = (take(&mut self.walk.state), self.backward.entry(label).or_default());
        self.walk.is_outdated |= !known.covers(&state);
        known.join(&state);
    }

    fn jump(&mut self, target: Target) {
        self.walk.forward.entry(target).or_default().join(&take(&mut self.walk.state));
    }

    pub(super) fn arrive(&mut self, target: Target) {
        if let Some(state) = self.walk.forward.remove(&target) {
            self.walk.state.join(&state);
        }
    }

    /// Passes a place that later jumps come back to.
    fn pass(&mut self, label: LabelId) {
        self.walk.passed.insert(label);
        if let Some(state) = self.backward.get(&label) {
            self.walk.state.join(state);
        }
    }
}

fn is_short_circuit(op: BinaryOp) -> bool {
    matches!(op, BinaryOp::AndAlso | BinaryOp::OrElse)
}
