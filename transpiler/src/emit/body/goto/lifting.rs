//! Moves each label out to a block that holds all the jumps to it.
//!
//! ```text
//! GoTo inner              GoTo inner
//! If ready Then           If ready Then GoTo branch
//!     Prepare()     =>    GoTo after
//! inner:                  branch: Prepare()
//!     Work()              inner:  Work()
//! End If                  after:
//! ```
//!
//! A loop becomes its tests and jumps. A Catch that jumps into its Try notes where to go and runs
//! the Try again. VB forbids jumps into any other block.

use rustc_hash::FxHashMap;

use crate::emit::body::effects::for_each_goto;
use crate::emit::body::jumps::Jump;
use crate::project::CompareMode;
use crate::semantics::bound::{
    Arm, Binary, BinaryOp, Block, Expr, ExprKind, Loop, LoopTest, Program, Stmt, StmtKind, Try,
    UnaryOp,
};
use crate::semantics::symbols::{Label, LabelId, LocalKind, Symbols};
use crate::semantics::types::Type;
use crate::semantics::walk::VisitorMut;
use crate::source::Span;

pub fn prepare(program: &mut Program) {
    for body in program.bodies.values_mut() {
        let jumps = count_jumps(&body.block);
        if !jumps.is_empty() {
            Lifter { symbols: &mut program.symbols, jumps }.visit_body(body);
        }
    }
}

fn count_jumps(block: &Block) -> FxHashMap<LabelId, usize> {
    let mut counts = FxHashMap::default();
    for_each_goto(&block.statements, |label| *counts.entry(label).or_default() += 1);
    counts
}

struct Lifter<'p> {
    symbols: &'p mut Symbols,
    /// How many GoTos of the whole method name each label.
    jumps: FxHashMap<LabelId, usize>,
}

impl VisitorMut for Lifter<'_> {
    fn visit_block(&mut self, block: &mut Block) {
        self.walk_block(block);
        for stmt in std::mem::take(&mut block.statements) {
            self.lift(stmt, &mut block.statements);
        }
    }
}

impl Lifter<'_> {
    fn lift(&mut self, mut stmt: Stmt, out: &mut Vec<Stmt>) {
        let span = stmt.span;
        let sequel = match &mut stmt.kind {
            StmtKind::If { arms, otherwise } => self.outline(arms, otherwise, None, span),
            StmtKind::Select(select) => {
                self.outline(&mut select.cases, &mut select.otherwise, Some(select.exit), span)
            }
            StmtKind::Loop(repeat) if !self.entries(&repeat.body).is_empty() => {
                let unrolled = self.unroll(repeat, span);
                stmt.kind = StmtKind::Empty;
                unrolled
            }
            StmtKind::Try(attempt) => {
                self.restart_for_entries(attempt, span);
                Vec::new()
            }
            _ => Vec::new(),
        };
        out.push(stmt);
        out.extend(sequel);
    }

    /// The block's labels that a GoTo outside it names.
    fn entries(&self, block: &Block) -> Vec<LabelId> {
        let mut labels: Vec<_> = block.statements.iter().filter_map(label_of).collect();
        if !labels.is_empty() {
            let inside = count_jumps(block);
            labels.retain(|label| inside.get(label) < self.jumps.get(label));
        }
        labels
    }

    fn label(&mut self, name: &str) -> LabelId {
        self.symbols.add_label(Label { name: name.into() })
    }

    /// Puts a GoTo in place of each branch that is jumped into, and gives what must follow.
    fn outline(
        &mut self,
        arms: &mut [Arm],
        otherwise: &mut Option<Block>,
        exit: Option<LabelId>,
        span: Span,
    ) -> Vec<Stmt> {
        let branches = arms.iter_mut().map(|arm| &mut arm.body).chain(otherwise);
        let entered: Vec<_> = branches.filter(|branch| !self.entries(branch).is_empty()).collect();
        if entered.is_empty() {
            return Vec::new();
        }
        let (after, mut sequel) = (self.label("after"), Vec::new());
        for branch in entered {
            let start = self.label("branch");
            let mut branch = std::mem::replace(branch, Block::new(vec![go_to(start, span)]));
            if let Some(exit) = exit {
                redirect(&mut branch, Jump::Exit(exit), vec![go_to(after, span)]);
            }
            sequel.extend([go_to(after, span), label(start, span)]);
            sequel.extend(statements_of(branch, span));
        }
        sequel.push(label(after, span));
        sequel
    }

    fn unroll(&mut self, repeat: &mut Loop, span: Span) -> Vec<Stmt> {
        let [top, next, after] = ["top", "next_pass", "after"].map(|name| self.label(name));
        let mut body = std::mem::take(&mut repeat.body);
        redirect(&mut body, Jump::Exit(repeat.exit), vec![go_to(after, span)]);
        redirect(&mut body, Jump::Continue(repeat.exit), vec![go_to(next, span)]);
        let (test, again) = match std::mem::replace(&mut repeat.test, LoopTest::None) {
            LoopTest::None => (None, go_to(top, span)),
            LoopTest::After(condition) => (None, go_to_if(condition, top)),
            LoopTest::Before(condition) => {
                let is_done = ExprKind::Unary { op: UnaryOp::Not, operand: Box::new(condition) };
                (Some(go_to_if(Expr::new(is_done, Type::BOOLEAN, span), after)), go_to(top, span))
            }
        };
        let start = [label(top, span)].into_iter().chain(test);
        start
            .chain(statements_of(body, span))
            .chain([label(next, span), again, label(after, span)])
            .collect()
    }

    /// Leaves the Finally where it is, so that it does not run in between.
    fn restart_for_entries(&mut self, attempt: &mut Try, span: Span) {
        let entries = self.entries(&attempt.body);
        if entries.is_empty() {
            return;
        }
        let local = self.symbols.add_temporary("entry", LocalKind::Temporary, Type::INTEGER);
        let entry = || Expr::new(ExprKind::Local(local), Type::INTEGER, span);
        let set = |number| {
            Stmt::new(
                StmtKind::Assign { target: entry(), value: Expr::integer(number, span) },
                span,
            )
        };
        let (again, exit) = (self.label("try_again"), self.label("try"));
        let (mut body, mut catches) =
            (std::mem::take(&mut attempt.body), std::mem::take(&mut attempt.catches));
        for (number, destination) in (1..).zip(entries) {
            for catch in &mut catches {
                redirect(
                    &mut catch.body,
                    Jump::GoTo(destination),
                    vec![set(number), go_to(again, span)],
                );
            }
            let (left, right) = (entry(), Expr::integer(number, span));
            let is_chosen =
                Binary { op: BinaryOp::Equal, left, right, compare: CompareMode::Binary };
            let is_chosen = Expr::new(ExprKind::Binary(Box::new(is_chosen)), Type::BOOLEAN, span);
            body.statements.insert(0, go_to_if(is_chosen, destination));
        }
        let declare = Stmt::new(StmtKind::Declare { local, initializer: None }, span);
        let inner =
            Stmt::new(StmtKind::Try(Box::new(Try { body, catches, finally: None, exit })), span);
        attempt.body = Block::new(vec![declare, set(0), label(again, span), inner]);
    }
}

fn label_of(stmt: &Stmt) -> Option<LabelId> {
    if let StmtKind::Label(label) = stmt.kind { Some(label) } else { None }
}

fn label(label: LabelId, span: Span) -> Stmt {
    Stmt::new(StmtKind::Label(label), span)
}

fn go_to(label: LabelId, span: Span) -> Stmt {
    Stmt::new(StmtKind::GoTo(label), span)
}

fn go_to_if(condition: Expr, label: LabelId) -> Stmt {
    let span = condition.span;
    let arm =
        Arm { trivia: Default::default(), condition, body: Block::new(vec![go_to(label, span)]) };
    Stmt::new(StmtKind::If { arms: vec![arm], otherwise: None }, span)
}

fn statements_of(block: Block, span: Span) -> impl Iterator<Item = Stmt> {
    block.statements.into_iter().chain([Stmt {
        kind: StmtKind::Empty,
        span,
        trivia: block.closing_trivia,
    }])
}

/// Replaces each `jump` within the block.
fn redirect(block: &mut Block, jump: Jump, replacement: Vec<Stmt>) {
    Redirection { jump, replacement }.visit_block(block);
}

struct Redirection {
    jump: Jump,
    replacement: Vec<Stmt>,
}

impl VisitorMut for Redirection {
    fn visit_block(&mut self, block: &mut Block) {
        self.walk_block(block);
        for stmt in std::mem::take(&mut block.statements) {
            if Jump::of(&stmt) == Some(self.jump) {
                block.statements.push(Stmt { kind: StmtKind::Empty, ..stmt });
                block.statements.extend(self.replacement.iter().cloned());
            } else {
                block.statements.push(stmt);
            }
        }
    }
}
