//! Numbers the statements that can fail, and labels the places where each resumes.
//!
//! The test of an `If`, a `Case` or a loop counts as a statement, and the next after it is the
//! first that it guards. A `Using` or `SyncLock` counts as one, since nothing can jump into it.

use rustc_hash::FxHashMap;

use super::loops::{self, Stepping};
use crate::desugar::build::Builder;
use crate::desugar::rewrite::{any_statement, expand_block, keeping_trivia};
use crate::semantics::bound::{
    Arm, Block, Expr, Loop, LoopTest, OnError, Resume, Select, Stmt, StmtKind,
};
use crate::semantics::symbols::{LabelId, LocalId};

/// Where `Resume` and `Resume Next` go when a statement has failed.
pub struct Point {
    pub start: LabelId,
    pub next: LabelId,
}

/// Numbering also turns each `For` into a loop that can be entered, as a handler within one must.
pub fn are_needed(block: &Block) -> bool {
    let has_label = |body: &Block| any_statement(body, |kind| matches!(kind, StmtKind::Label(_)));
    any_statement(block, |kind| match kind {
        StmtKind::OnError(OnError::ResumeNext) | StmtKind::Resume(Resume::Retry | Resume::Next) => {
            true
        }
        StmtKind::For(repeat) => has_label(&repeat.body),
        StmtKind::ForEach(repeat) => has_label(&repeat.body),
        _ => false,
    })
}

/// Makes each statement store its number in `counter`. The first point is that of number 1.
pub fn number(build: &mut Builder, block: &mut Block, counter: LocalId) -> Vec<Point> {
    let mut numbering = Numbering {
        build: Builder::new(build.symbols, build.span),
        counter,
        points: Vec::new(),
        open: None,
        exits: Vec::new(),
        continues: FxHashMap::default(),
    };
    *block = numbering.block(std::mem::take(block));
    expand_block(block, |stmt| vec![numbering.retarget(stmt)]);
    numbering.points
}

struct Numbering<'a> {
    build: Builder<'a>,
    counter: LocalId,
    points: Vec<Point>,
    /// The point whose next statement is still to come.
    open: Option<usize>,
    /// Of each `Select` that was dissolved.
    exits: Vec<LabelId>,
    /// Where the next pass of each loop now starts.
    continues: FxHashMap<LabelId, LabelId>,
}

impl Numbering<'_> {
    fn block(&mut self, block: Block) -> Block {
        let mut statements = Vec::new();
        for stmt in block.statements {
            statements.extend(keeping_trivia(stmt, |stmt| self.statement(stmt)));
        }
        statements.extend(self.close());
        Block { statements, ..block }
    }

    fn statement(&mut self, stmt: Stmt) -> Vec<Stmt> {
        self.build.span = stmt.span;
        match stmt.kind {
            StmtKind::If { arms, otherwise } => self.branches(arms.into_iter(), otherwise),
            StmtKind::Select(select) => self.select(*select),
            StmtKind::Loop(repeat) => self.tested_loop(*repeat),
            StmtKind::For(repeat) => {
                let stepping = loops::counting(&mut self.build, *repeat);
                self.stepping_loop(stepping)
            }
            StmtKind::ForEach(repeat) => {
                let stepping = loops::enumerating(&mut self.build, *repeat);
                self.stepping_loop(stepping)
            }
            StmtKind::Declare { initializer: None, .. } | StmtKind::Empty => vec![stmt],
            StmtKind::Label(_)
            | StmtKind::GoTo(_)
            | StmtKind::Exit(_)
            | StmtKind::Continue(_)
            | StmtKind::Return(None)
            | StmtKind::OnError(_) => self.close().into_iter().chain([stmt]).collect(),
            _ => self.numbered(vec![stmt]),
        }
    }

    /// Gives `statements` one number between them.
    fn numbered(&mut self, statements: Vec<Stmt>) -> Vec<Stmt> {
        let start = self.next_label();
        self.open = Some(self.points.len());
        self.points.push(Point { start, next: start });
        [self.build.label(start), self.store_number()].into_iter().chain(statements).collect()
    }

    fn store_number(&self) -> Stmt {
        super::store(&self.build, self.counter, self.points.len() as i32)
    }

    /// Labels this place if the last statement needs to resume at it.
    fn close(&mut self) -> Option<Stmt> {
        self.open?;
        let label = self.next_label();
        Some(self.build.label(label))
    }

    fn next_label(&mut self) -> LabelId {
        let is_last = self.open.is_some_and(|open| open + 1 == self.points.len());
        let name = if is_last { "after" } else { "before" };
        let number = self.points.len() + usize::from(!is_last);
        let label = self.build.new_label(&format!("{name}{number}"));
        if let Some(open) = self.open.take() {
            self.points[open].next = label;
        }
        label
    }

    /// Each `ElseIf` becomes an `If` within an `Else`, where a label can stand before it.
    fn branches(&mut self, mut arms: std::vec::IntoIter<Arm>, last: Option<Block>) -> Vec<Stmt> {
        let Some(Arm { trivia, condition, body }) = arms.next() else {
            let block = self.block(last.unwrap_or_default());
            return self.build.spliced(block);
        };
        let mut statements = self.numbered(Vec::new());
        statements[0].trivia = trivia;
        let arm = Arm { trivia: Default::default(), condition, body: self.block(body) };
        let rest = self.branches(arms, last);
        let otherwise = (!rest.is_empty()).then(|| Block::new(rest));
        let span = arm.condition.span;
        statements.push(Stmt::new(StmtKind::If { arms: vec![arm], otherwise }, span));
        statements
    }

    /// If the value fails, the next statement is the one after `End Select`.
    fn select(&mut self, select: Select) -> Vec<Stmt> {
        self.build.symbols[select.exit].name = "after_select".into();
        let declaration = self.build.adopt(select.subject, Some(select.value));
        let mut statements = self.numbered(vec![declaration]);
        if let Some(open) = self.open.take() {
            self.points[open].next = select.exit;
        }
        statements.extend(self.branches(select.cases.into_iter(), select.otherwise));
        statements.push(self.build.label(select.exit));
        self.exits.push(select.exit);
        statements
    }

    fn tested_loop(&mut self, repeat: Loop) -> Vec<Stmt> {
        let Loop { test, body, exit } = repeat;
        let before = self.close();
        let mut statements = Vec::new();
        if let LoopTest::Before(condition) = &test {
            statements = self.numbered(vec![self.exit_unless(condition.clone(), exit)]);
        }
        let body = self.block(body);
        statements.extend(self.build.spliced(body));
        if let LoopTest::After(condition) = test {
            statements.extend(self.end_of_pass(exit, vec![self.exit_unless(condition, exit)]));
        }
        before.into_iter().chain([self.endless(statements, exit)]).collect()
    }

    /// A failure to start goes on into the body; a failure to step, after the loop.
    fn stepping_loop(&mut self, stepping: Stepping) -> Vec<Stmt> {
        let Stepping { start, goes_on, fetch, body, step, finish, exit } = stepping;
        let mut statements = self.numbered(start);
        let body = self.block(body);
        let end = self.end_of_pass(exit, step);
        let mut pass = vec![self.store_number(), self.exit_unless(goes_on, exit)];
        pass.extend(fetch.into_iter().chain(self.build.spliced(body)).chain(end));
        statements.push(self.endless(pass, exit));
        if let Some(finish) = finish {
            statements.extend(self.numbered(vec![finish]));
        }
        statements
    }

    fn end_of_pass(&mut self, exit: LabelId, statements: Vec<Stmt>) -> Vec<Stmt> {
        let statements = self.numbered(statements);
        self.continues.extend(self.points.last().map(|point| (exit, point.start)));
        statements
    }

    fn exit_unless(&self, condition: Expr, exit: LabelId) -> Stmt {
        self.build.if_then(self.build.not(condition), vec![self.build.stmt(StmtKind::Exit(exit))])
    }

    fn endless(&self, statements: Vec<Stmt>, exit: LabelId) -> Stmt {
        let repeat = Loop { test: LoopTest::None, body: Block::new(statements), exit };
        self.build.stmt(StmtKind::Loop(Box::new(repeat)))
    }

    fn retarget(&self, stmt: Stmt) -> Stmt {
        let label = match stmt.kind {
            StmtKind::Exit(exit) => self.exits.contains(&exit).then_some(exit),
            StmtKind::Continue(exit) => self.continues.get(&exit).copied(),
            _ => None,
        };
        Stmt { kind: label.map_or(stmt.kind, StmtKind::GoTo), ..stmt }
    }
}
