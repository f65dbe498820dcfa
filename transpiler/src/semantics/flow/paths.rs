//! The paths through statements and conditions.

use std::mem::{replace, take};

use super::findings::{ReadKind, Routine};
use super::graph::{Point, Step};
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
                let junction = self.junction();
                self.region.labels.insert(*label, junction);
            }
            StmtKind::OnError(OnError::GoTo(handler)) => {
                self.jump_from(self.here, Target::Label(*handler))
            }
            StmtKind::GoTo(label) | StmtKind::Resume(Resume::At(label)) | StmtKind::Exit(label) => {
                self.jump(Target::Label(*label))
            }
            StmtKind::Continue(exit) => self.jump(Target::Continue(*exit)),
            StmtKind::Return(None) => self.jump(Target::End),
            StmtKind::Return(Some(_)) | StmtKind::Throw(_) | StmtKind::Resume(_) => {
                self.walk_stmt(stmt);
                self.here = Point::default();
            }
            StmtKind::Evaluate(call) if self.is_end_statement(call) => self.here = Point::default(),
            _ => self.walk_stmt(stmt),
        }
    }

    fn visit_expr(&mut self, expr: &'p Expr) {
        if let Some(place) = self.layout.place(expr) {
            return self.read(&place, expr, ReadKind::Value);
        }
        match &expr.kind {
            ExprKind::Lambda(body) => self.routine(body, Routine::Lambda, expr.span),
            ExprKind::AddressOf(address) => {
                address.receiver.iter().for_each(|(receiver, _)| self.visit_expr(receiver))
            }
            ExprKind::Conditional { condition, when_true, when_false } => {
                let mut ends = self.condition(condition);
                self.visit_expr(when_true);
                std::mem::swap(&mut self.here, &mut ends);
                self.visit_expr(when_false);
                self.join(ends);
            }
            ExprKind::Binary(binary) if is_short_circuit(binary.op) && expr.ty == Type::BOOLEAN => {
                let when_false = self.condition(expr);
                self.join(when_false);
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
    /// Goes on where the condition holds, and gives the point where it does not.
    fn condition(&mut self, condition: &Expr) -> Point {
        match &condition.kind {
            ExprKind::Copy(inner) => return self.condition(inner),
            ExprKind::Unary { op: UnaryOp::Not, operand } if operand.ty == Type::BOOLEAN => {
                let when_false = self.condition(operand);
                return replace(&mut self.here, when_false);
            }
            ExprKind::Binary(binary) if binary.op == BinaryOp::AndAlso => {
                let left_fails = self.condition(&binary.left);
                let right_fails = self.condition(&binary.right);
                return self.graph.join(left_fails, right_fails);
            }
            ExprKind::Binary(binary) if binary.op == BinaryOp::OrElse => {
                let left_fails = self.condition(&binary.left);
                return self.second_condition(left_fails, &binary.right);
            }
            ExprKind::Conditional { condition, when_true, when_false }
                if when_true.ty == Type::BOOLEAN =>
            {
                let other_way = self.condition(condition);
                let first_fails = self.condition(when_true);
                let second_fails = self.second_condition(other_way, when_false);
                return self.graph.join(first_fails, second_fails);
            }
            _ => self.visit_expr(condition),
        }
        match condition.constant {
            Some(Constant::Boolean(true)) => Point::default(),
            Some(Constant::Boolean(false)) => take(&mut self.here),
            _ => self.here,
        }
    }

    /// Tests `condition` from `start`, and joins the path where it holds to the present one.
    fn second_condition(&mut self, start: Point, condition: &Expr) -> Point {
        let holds = replace(&mut self.here, start);
        let fails = self.condition(condition);
        self.join(holds);
        fails
    }

    fn branches(&mut self, arms: &[Arm], otherwise: Option<&Block>) {
        let mut ends = Point::default();
        for arm in arms {
            let next = self.condition(&arm.condition);
            self.visit_block(&arm.body);
            ends = self.graph.join(ends, replace(&mut self.here, next));
        }
        otherwise.into_iter().for_each(|block| self.visit_block(block));
        self.join(ends);
    }

    fn tested_loop(&mut self, repeat: &Loop) {
        let top = self.junction();
        let mut done = Point::default();
        if let LoopTest::Before(condition) = &repeat.test {
            done = self.condition(condition);
        }
        self.visit_block(&repeat.body);
        self.arrive(Target::Continue(repeat.exit));
        if let LoopTest::After(condition) = &repeat.test {
            done = self.condition(condition);
        }
        self.close_loop(top, repeat.exit, done);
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
        let top = self.junction();
        if let Some(element) = element {
            self.locate(element);
            self.write(element);
        }
        self.visit_block(body);
        self.arrive(Target::Continue(exit));
        self.close_loop(top, exit, top);
    }

    fn close_loop(&mut self, top: Point, exit: LabelId, done: Point) {
        self.graph.connect(self.here, top);
        self.here = done;
        self.arrive(Target::Label(exit));
    }

    /// What the `Finally` assigns holds on every way out.
    fn attempt(&mut self, attempt: &Try) {
        let outer = self.thrown;
        let mut jumps = self.in_region(|flow| flow.guarded_part(attempt));
        let thrown = replace(&mut self.thrown, outer);
        self.graph.connect(thrown, outer);
        if let Some(finally) = &attempt.finally {
            let normal = replace(&mut self.here, thrown);
            self.visit_block(finally);
            let end = replace(&mut self.here, normal);
            for way_out in jumps.values_mut().chain([&mut self.here]) {
                *way_out = self.graph.add(*way_out, Step::Finish(end));
            }
        }
        jumps.into_iter().for_each(|(target, source)| self.jump_from(source, target));
    }

    fn guarded_part(&mut self, attempt: &Try) {
        let in_body = self.graph.add(self.here, Step::Junction);
        self.thrown = in_body;
        self.visit_block(&attempt.body);
        self.thrown = self.graph.add(in_body, Step::Junction);
        for catch in &attempt.catches {
            let ends = replace(&mut self.here, in_body);
            catch.variable.into_iter().for_each(|local| self.assign_whole(local));
            if let Some(filter) = &catch.filter {
                self.condition(filter);
            }
            self.visit_block(&catch.body);
            self.join(ends);
        }
        self.arrive(Target::Label(attempt.exit));
    }

    fn is_end_statement(&self, expr: &Expr) -> bool {
        let ExprKind::Call(call) = &expr.kind else { return false };
        let info = &self.symbols[call.method.id].info;
        info.name.is("EndApp") && self.symbols[info.owner].is_library()
    }

    /// A place that later paths come back to.
    fn junction(&mut self) -> Point {
        self.step(Step::Junction);
        self.here
    }

    fn jump(&mut self, target: Target) {
        let source = take(&mut self.here);
        self.jump_from(source, target);
    }

    fn jump_from(&mut self, source: Point, target: Target) {
        let sources = self.region.jumps.entry(target).or_default();
        *sources = self.graph.join(*sources, source);
    }

    pub(super) fn arrive(&mut self, target: Target) {
        let sources = self.region.jumps.remove(&target).unwrap_or_default();
        self.join(sources);
    }
}

fn is_short_circuit(op: BinaryOp) -> bool {
    matches!(op, BinaryOp::AndAlso | BinaryOp::OrElse)
}
