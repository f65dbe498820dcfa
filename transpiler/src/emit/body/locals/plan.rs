//! Decides where the `let` of each local goes, and what holds its value.
//!
//! VB sets a local's default once, on entry to its method. A `let` sinks from there to the
//! declaration, or to the first assignment, only where no path can tell the difference.

use std::ptr;

use rustc_hash::{FxHashMap, FxHashSet};

use super::survey::{Declaration, Repeater, Survey, Usage, has_labels};
use crate::emit::body::effects::{has_statement, mentions, stmt_mentions};
use crate::emit::body::jumps::Jump;
use crate::emit::context::Context;
use crate::semantics::bound::{Arm, Block, Body, Expr, ExprKind, LoopTest, Stmt, StmtKind};
use crate::semantics::symbols::{LocalId, LocalKind, Symbols};

/// rustc's time grows with the square of the numbers whose types it has yet to infer.
const MOST_INFERRED_STATEMENTS: usize = 400;

#[derive(Default)]
pub struct Plan {
    /// The method is so long that each `let` of a number says its type.
    pub spells_types: bool,
    usages: FxHashMap<LocalId, Usage>,
    placements: FxHashMap<LocalId, Placement>,
    hoisted: FxHashMap<Repeater, Vec<LocalId>>,
    renewed: FxHashMap<*const Block, Vec<LocalId>>,
    expiring: FxHashMap<*const Stmt, Vec<LocalId>>,
    deferred: FxHashMap<*const Stmt, Vec<LocalId>>,
    jumps: FxHashSet<Jump>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Placement {
    /// Its first assignment is the `let`.
    AtAssignment,
    /// `let x;`, since every path assigns it before reading it.
    Deferred {
        is_reassigned: bool,
    },
    /// `let x = default;` where it is declared.
    AtDeclaration,
    /// Outside whatever can run its declaration again, since it keeps its value.
    Hoisted {
        is_renewed: bool,
    },
    /// Only loops over it use it, so each declares its own.
    InItsLoops,
    Unused,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Holder {
    Plain {
        is_mutable: bool,
    },
    /// `Var<T>`.
    Cell,
    /// `Captured<T>`.
    Shared,
}

impl Plan {
    pub fn of(cx: Context, body: &Body) -> Plan {
        let Survey { usages, declarations, jumps, statements } = Survey::of(cx, body);
        let spells_types = statements > MOST_INFERRED_STATEMENTS;
        let mut plan = Plan { spells_types, usages, jumps, ..Plan::default() };
        let is_constant = |local: LocalId| matches!(cx.symbols[local].kind, LocalKind::Const(_));
        for declaration in declarations.iter().filter(|declaration| !is_constant(declaration.local))
        {
            let (local, placement) = (declaration.local, plan.place(cx.symbols, declaration));
            plan.placements.insert(local, placement);
            if let (Placement::AtAssignment, Some((_, last))) = (placement, declaration.mentions)
                && cx.symbols[local].kind == LocalKind::Temporary
            {
                plan.expiring.entry(&declaration.block.statements[last]).or_default().push(local);
            }
            if let (Placement::Deferred { .. }, Some((first, _))) =
                (placement, declaration.mentions)
            {
                plan.deferred.entry(&declaration.block.statements[first]).or_default().push(local);
            }
            if let (Placement::Hoisted { is_renewed }, Some(repeater)) =
                (placement, declaration.repeater)
            {
                plan.hoisted.entry(repeater).or_default().push(local);
                if is_renewed {
                    plan.renewed.entry(declaration.block).or_default().push(local);
                }
            }
        }
        plan
    }

    fn place(&self, symbols: &Symbols, declaration: &Declaration) -> Placement {
        let (local, usage) = (declaration.local, self.usage(declaration.local));
        let Some((first, last)) = declaration.mentions else { return Placement::Unused };
        if usage.loops > 0 && !usage.is_used_outside_its_loops && !usage.is_captured {
            return Placement::InItsLoops;
        }
        let statements = &declaration.block.statements;
        let is_own_repeater = declaration.repeater == Some(Repeater::Block(declaration.block));
        // A jump within its block finds the same captured variable again.
        let may_sink = !(usage.is_captured && has_labels(statements));
        let is_straight = |from: usize| may_sink && !has_labels(&statements[from..=last]);
        if declaration.mentions_in_first == 1
            && assigned_value(&statements[first], local).is_some()
            && is_straight(first)
        {
            return Placement::AtAssignment;
        }
        let mut paths = Paths {
            symbols,
            local,
            is_assigned_once: usage.writes == 1,
            jumps: &self.jumps,
            first_writes: 0,
            has_diverged: false,
        };
        if declaration.index <= last
            && is_straight(declaration.index)
            && paths.fate(&statements[first..=last]) != Fate::Read
        {
            let is_reassigned = paths.has_diverged || paths.first_writes < usage.writes;
            return match usage.is_lent || usage.is_captured || usage.is_in_filter {
                true => Placement::AtDeclaration,
                false => Placement::Deferred { is_reassigned },
            };
        }
        match declaration.repeater {
            Some(_) => Placement::Hoisted { is_renewed: usage.is_captured && !is_own_repeater },
            None => Placement::AtDeclaration,
        }
    }

    pub fn usage(&self, local: LocalId) -> Usage {
        self.usages.get(&local).copied().unwrap_or_default()
    }

    /// Of a local that a statement declares.
    pub fn placement(&self, local: LocalId) -> Option<Placement> {
        self.placements.get(&local).copied()
    }

    /// For a local that has its first value, and that no loop is about to count in.
    pub fn holder(&self, local: LocalId) -> Holder {
        let usage = self.usage(local);
        let is_changed = match self.placement(local) {
            Some(Placement::AtAssignment) => usage.writes + usage.loops > 1,
            Some(Placement::Deferred { is_reassigned }) => is_reassigned || usage.loops > 0,
            Some(Placement::InItsLoops) | None => {
                usage.writes + usage.loops > self.own_loops(local)
            }
            Some(_) => usage.writes + usage.loops > 0,
        };
        self.holder_when(local, is_changed)
    }

    fn own_loops(&self, local: LocalId) -> usize {
        let usage = self.usage(local);
        if usage.is_used_outside_its_loops { 0 } else { usage.loops }
    }

    pub fn holder_when(&self, local: LocalId, is_changed: bool) -> Holder {
        let usage = self.usage(local);
        let is_renewed = self.placement(local) == Some(Placement::Hoisted { is_renewed: true });
        if usage.is_captured && (is_changed || usage.is_lent || is_renewed) {
            Holder::Shared
        } else if usage.is_lent || (usage.is_in_filter && is_changed) {
            Holder::Cell
        } else {
            Holder::Plain { is_mutable: is_changed }
        }
    }

    /// Whether `site`, which reads or captures the local, may take its value.
    pub fn is_last_use(&self, local: LocalId, site: &Expr) -> bool {
        let keeps_value = matches!(self.placement(local), Some(Placement::Hoisted { .. }));
        !keeps_value && self.usage(local).last_use == Some(ptr::from_ref(site))
    }

    pub fn hoisted_out_of(&self, repeater: Repeater) -> Vec<LocalId> {
        self.hoisted.get(&repeater).cloned().unwrap_or_default()
    }

    /// The captured locals of which each entry to the block makes a new copy.
    pub fn renewed_by(&self, block: &Block) -> Vec<LocalId> {
        self.renewed.get(&ptr::from_ref(block)).cloned().unwrap_or_default()
    }

    /// The compiler's own locals that nothing after the statement needs.
    pub fn expiring_with(&self, stmt: &Stmt) -> &[LocalId] {
        self.expiring.get(&ptr::from_ref(stmt)).map_or(&[], Vec::as_slice)
    }

    /// The locals without a value of which this is the first statement to name them.
    pub fn first_assigned_in(&self, stmt: &Stmt) -> &[LocalId] {
        self.deferred.get(&ptr::from_ref(stmt)).map_or(&[], Vec::as_slice)
    }

    pub fn is_taken(&self, jump: Jump) -> bool {
        self.jumps.contains(&jump)
    }
}

fn assigned_value(stmt: &Stmt, local: LocalId) -> Option<&Expr> {
    let StmtKind::Assign { target, value } = &stmt.kind else { return None };
    matches!(target.kind, ExprKind::Local(assigned) if assigned == local).then_some(value)
}

/// What some statements do with the value that a local had before them.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Fate {
    /// Every path overwrites it or leaves its scope.
    Lost,
    Kept,
    /// Perhaps: Trys are not looked into.
    Read,
}

struct Paths<'a> {
    symbols: &'a Symbols,
    local: LocalId,
    is_assigned_once: bool,
    jumps: &'a FxHashSet<Jump>,
    /// The assignments that overwrite the old value.
    first_writes: usize,
    /// Paths that have assigned it joined others that have not.
    has_diverged: bool,
}

impl Paths<'_> {
    fn fate(&mut self, statements: &[Stmt]) -> Fate {
        if has_labels(statements) {
            return Fate::Read;
        }
        let mut fates = statements.iter().map(|stmt| self.fate_of(stmt));
        fates.find(|&fate| fate != Fate::Kept).unwrap_or(Fate::Kept)
    }

    fn fate_of(&mut self, stmt: &Stmt) -> Fate {
        use StmtKind::{Continue, Exit, GoTo, Return, Throw};
        if assigned_value(stmt, self.local).is_some_and(|value| !mentions(value, self.local)) {
            self.first_writes += 1;
            return Fate::Lost;
        }
        match &stmt.kind {
            StmtKind::If { arms, otherwise } => self.fate_of_branches(arms, otherwise.as_ref()),
            StmtKind::Select(select)
                if !self.jumps.contains(&Jump::Exit(select.exit))
                    && !mentions(&select.value, self.local) =>
            {
                self.fate_of_branches(&select.cases, select.otherwise.as_ref())
            }
            StmtKind::Loop(_) | StmtKind::For(_) | StmtKind::ForEach(_) => self.fate_of_loop(stmt),
            _ if stmt_mentions(stmt, self.local) => Fate::Read,
            Continue(_) | Exit(_) | GoTo(_) | Return(_) | Throw(_) => Fate::Lost,
            _ => Fate::Kept,
        }
    }

    /// A loop may run any number of times, or not at all.
    fn fate_of_loop(&mut self, stmt: &Stmt) -> Fate {
        let (head, body) = match &stmt.kind {
            _ if !stmt_mentions(stmt, self.local) => return Fate::Kept,
            StmtKind::Loop(repeat) => match &repeat.test {
                LoopTest::Before(test) | LoopTest::After(test) => (vec![test], &repeat.body),
                LoopTest::None => (Vec::new(), &repeat.body),
            },
            StmtKind::For(it) => (vec![&it.variable, &it.start, &it.limit, &it.step], &it.body),
            StmtKind::ForEach(it) => (vec![&it.variable, &it.collection], &it.body),
            _ => return Fate::Read,
        };
        if self.has_own_enumerator(stmt) || head.into_iter().any(|part| mentions(part, self.local))
        {
            return Fate::Read;
        }
        // If a jump follows its assignment, rustc sees that it needs no `mut`.
        let leaves = |it: &Stmt| Jump::of(it).is_some() || matches!(it.kind, StmtKind::Throw(_));
        if self.is_assigned_once && has_statement(body, leaves) {
            return Fate::Read;
        }
        self.has_diverged = true;
        self.fate(&body.statements).max(Fate::Kept)
    }

    /// Its Finally makes the body a closure, where no variable can get its first value.
    fn has_own_enumerator(&self, stmt: &Stmt) -> bool {
        let StmtKind::ForEach(repeat) = &stmt.kind else { return false };
        repeat.enumerator.as_ref().is_some_and(|it| match &it.create.kind {
            ExprKind::Call(create) => {
                !self.symbols[self.symbols[create.method.id].info.owner].is_library()
            }
            _ => true,
        })
    }

    fn fate_of_branches(&mut self, arms: &[Arm], otherwise: Option<&Block>) -> Fate {
        if arms.iter().any(|arm| mentions(&arm.condition, self.local)) {
            return Fate::Read;
        }
        let writes_before = self.first_writes;
        let blocks = arms.iter().map(|arm| &arm.body).chain(otherwise);
        let fates = blocks.map(|block| self.fate(&block.statements));
        let fate =
            fates.chain(otherwise.is_none().then_some(Fate::Kept)).max().unwrap_or(Fate::Kept);
        self.has_diverged |= fate == Fate::Kept && self.first_writes > writes_before;
        fate
    }
}
