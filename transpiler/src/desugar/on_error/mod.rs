//! Lowers `On Error` and `Resume` to one `Try` around the whole method.
//!
//! ```text
//!                             Do
//!                                 Try
//!                                     If failed <> 0 Then (GoTo the active handler)
//! On Error GoTo Repair                handler = 1
//! Work()                  =>      at2: statement = 2 : Work()
//! Exit Sub                        at3: GoTo done
//! Repair:                         Repair:
//! Resume Next                         (GoTo the statement after number `failed`)
//!                                 Catch caught When handler <> 0 AndAlso failed = 0
//!                                     failed = statement
//!                                 End Try
//!                             Loop
//!                             done:
//! ```
//!
//! `handler` is 0 for none and -1 for `Resume Next`. `failed` is not 0 while a handler runs, so an
//! error there goes to the caller. Statements are numbered only if something can resume at them.

pub mod error_object;
mod loops;
mod points;

use super::build::Builder;
use super::result_local::return_by_jump;
use super::{constructors, rewrite};
use crate::semantics::bound::{
    BinaryOp, Block, Body, Catch, Expr, Loop, LoopTest, OnError, Program, Resume, Select, Stmt,
    StmtKind,
};
use crate::semantics::symbols::{LabelId, LocalId, LocalKind};
use crate::semantics::types::Type;
use error_object::SavedError;
use points::Point;

const RESUME_NEXT: i32 = -1;

pub fn run(program: &mut Program) {
    for (&method, body) in &mut program.bodies {
        let is_handling = |kind: &_| matches!(kind, StmtKind::OnError(_) | StmtKind::Resume(_));
        if rewrite::any_statement(&body.block, is_handling) {
            let span = program.symbols[method].info.span;
            lower(&mut Builder::new(&mut program.symbols, span), body);
        }
    }
}

fn lower(build: &mut Builder, body: &mut Body) {
    let start = constructors::start_of_own_code(build.symbols, body);
    let mut block = Block::new(body.block.statements.split_off(start));
    let statements = &mut body.block.statements;
    let mut state = State::new(build, &block, statements);
    let points = state.statement.map(|counter| points::number(build, &mut block, counter));
    let saved = SavedError::new(build, &mut block, statements);
    rewrite::expand_block(&mut block, |stmt| {
        state.lower_statement(&mut Builder::new(build.symbols, stmt.span), stmt)
    });

    let exit = build.new_label("handling");
    block.statements.push(build.stmt(StmtKind::Exit(exit)));
    block.statements.insert(0, state.enter_handler(build));
    block.statements.extend(state.resumptions(build, &points.unwrap_or_default()));
    let catch = state.catch(build, &saved);
    let mut pass = vec![build.attempt(block, vec![catch], None)];
    pass.extend(saved.restore(build));
    let repeat = Loop { test: LoopTest::None, body: Block::new(pass), exit };
    let mut guarded = Block::new(vec![build.stmt(StmtKind::Loop(Box::new(repeat)))]);

    // Leaving the method from a handler counts as having dealt with the error.
    let returns = body.return_type != Type::Void;
    let returned = returns.then(|| build.temporary("returned", body.return_type.clone()));
    return_by_jump(build, &mut guarded, returned);
    statements.extend(returned.map(|local| build.declare(local, None)));
    statements.extend(guarded.statements);
    statements.push(build.if_then(state.is_handling(build), vec![error_object::clear(build)]));
    statements.extend(returned.map(|local| build.return_value(build.local(local))));
}

struct State {
    handler: LocalId,
    failed: LocalId,
    statement: Option<LocalId>,
    /// The target of each `On Error GoTo`, the first being handler 1.
    handlers: Vec<LabelId>,
    /// The code that goes back to the failed statement, and to the next, once something needs it.
    resume: Option<LabelId>,
    resume_next: Option<LabelId>,
}

impl State {
    fn new(build: &mut Builder, block: &Block, declarations: &mut Vec<Stmt>) -> State {
        let mut declare = |name| {
            let local = build.temporary(name, Type::INTEGER);
            declarations.push(build.declare(local, None));
            local
        };
        State {
            handler: declare("handler"),
            failed: declare("failed"),
            statement: points::are_needed(block).then(|| declare("statement")),
            handlers: Vec::new(),
            resume: None,
            resume_next: None,
        }
    }

    fn lower_statement(&mut self, build: &mut Builder, stmt: Stmt) -> Vec<Stmt> {
        match stmt.kind {
            StmtKind::OnError(mode) => vec![error_object::clear(build), self.set_mode(build, mode)],
            StmtKind::Resume(target) => self.lower_resume(build, target),
            _ => vec![stmt],
        }
    }

    fn set_mode(&mut self, build: &mut Builder, mode: OnError) -> Stmt {
        match mode {
            OnError::GoTo(label) => {
                self.handlers.push(label);
                store(build, self.handler, self.handlers.len() as i32)
            }
            OnError::ResumeNext => {
                self.resume_next.get_or_insert_with(|| build.new_label("resume_next"));
                store(build, self.handler, RESUME_NEXT)
            }
            OnError::Disable => store(build, self.handler, 0),
            OnError::Reset => store(build, self.failed, 0),
        }
    }

    fn lower_resume(&mut self, build: &mut Builder, target: Resume) -> Vec<Stmt> {
        let is_idle = equals(build, self.failed, 0);
        let mut statements = vec![
            error_object::clear(build),
            build.if_then(is_idle, vec![error_object::throw_resume_without_error(build)]),
        ];
        let label = match target {
            Resume::Retry => *self.resume.get_or_insert_with(|| build.new_label("retry")),
            Resume::Next => *self.resume_next.get_or_insert_with(|| build.new_label("resume_next")),
            Resume::At(label) => {
                statements.push(store(build, self.failed, 0));
                label
            }
        };
        statements.push(build.go_to(label));
        statements
    }

    fn is_handling(&self, build: &Builder) -> Expr {
        build.compare(build.local(self.failed), BinaryOp::NotEqual, build.integer(0))
    }

    fn enter_handler(&self, build: &mut Builder) -> Stmt {
        let resume_next = self.resume_next.map(|label| (RESUME_NEXT, label));
        let targets = (1..).zip(self.handlers.iter().copied()).chain(resume_next);
        let dispatch = jump_table(build, self.handler, targets);
        build.if_then(self.is_handling(build), vec![dispatch])
    }

    fn resumptions(&self, build: &mut Builder, points: &[Point]) -> Vec<Stmt> {
        let Some(statement) = self.statement else { return Vec::new() };
        let mut statements = Vec::new();
        let mut add = |label: Option<LabelId>, target: fn(&Point) -> LabelId| {
            let Some(label) = label else { return };
            statements.extend([
                build.label(label),
                build.assign(build.local(statement), build.local(self.failed)),
                store(build, self.failed, 0),
                jump_table(build, statement, (1..).zip(points.iter().map(target))),
            ]);
        };
        add(self.resume, |point| point.start);
        add(self.resume_next, |point| point.next);
        statements
    }

    fn catch(&self, build: &mut Builder, saved: &SavedError) -> Catch {
        let caught = build.library_type("System.Exception");
        let variable = build.add_local("caught", LocalKind::Catch, caught.clone());
        let is_on = build.compare(build.local(self.handler), BinaryOp::NotEqual, build.integer(0));
        let filter = build.operate(is_on, BinaryOp::AndAlso, equals(build, self.failed, 0));
        let failed = self.statement.map_or(build.integer(1), |statement| build.local(statement));
        let mut statements = vec![build.assign(build.local(self.failed), failed)];
        statements.extend(saved.save(build, build.local(variable)));
        Catch {
            trivia: Default::default(),
            caught,
            variable: Some(variable),
            declares: true,
            filter: Some(filter),
            body: Block::new(statements),
        }
    }
}

fn store(build: &Builder, local: LocalId, value: i32) -> Stmt {
    build.assign(build.local(local), build.integer(value))
}

fn equals(build: &Builder, local: LocalId, value: i32) -> Expr {
    build.compare(build.local(local), BinaryOp::Equal, build.integer(value))
}

/// A `Select Case` whose every case is a `GoTo`.
fn jump_table(
    build: &mut Builder,
    selector: LocalId,
    targets: impl Iterator<Item = (i32, LabelId)>,
) -> Stmt {
    let subject = build.add_local("selector", LocalKind::Placeholder, Type::INTEGER);
    let exit = build.new_label("dispatch");
    let case =
        |(number, label)| build.arm(equals(build, subject, number), vec![build.go_to(label)]);
    let (value, cases) = (build.local(selector), targets.map(case).collect());
    build.stmt(StmtKind::Select(Box::new(Select { value, subject, cases, otherwise: None, exit })))
}
