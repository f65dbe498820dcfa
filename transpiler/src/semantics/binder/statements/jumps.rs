//! Labels, `GoTo`, `Exit` and `Continue`, and the blocks that they may not enter or leave.

use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::Binder;
use super::scopes::RegionKind;
use crate::semantics::bound::StmtKind;
use crate::semantics::symbols::{Label, LabelId};
use crate::source::{Diagnostic, Name, Span};
use crate::syntax::ast::{self, ExitKind, LoopKind};

/// What can be checked only when a whole method or lambda has been seen.
#[derive(Clone, Default)]
pub(super) struct Jumps {
    labels: Rc<FxHashMap<Name, (LabelId, Option<Site>)>>,
    jumps: Rc<Vec<(Name, Site)>>,
    pub tries: Rc<Vec<Span>>,
    /// `Resume` too.
    pub on_errors: Rc<Vec<Span>>,
    /// The first statement that can resume anywhere in the method.
    pub resumption: Option<Span>,
}

#[derive(Clone)]
struct Site {
    span: Span,
    /// The regions around it, outermost first.
    path: Vec<(usize, RegionKind)>,
}

impl Binder<'_> {
    pub(super) fn label(&mut self, label: &ast::Label) -> StmtKind {
        let (id, site) = (self.label_id(label), self.site(label.span));
        let labels = Rc::make_mut(&mut self.frame.statements.routine.jumps.labels);
        if let Some((_, Some(first))) = labels.get(&label.name) {
            let title = format!("the label `{}` is defined twice", label.name);
            let diagnostic =
                Diagnostic::vb(30094, label.span, title).label(first.span, "first defined here");
            return self.refuse(diagnostic);
        }
        labels.insert(label.name.clone(), (id, Some(site)));
        self.symbols[id] = Label { name: label.name.clone() };
        StmtKind::Label(id)
    }

    pub(super) fn jump_to(&mut self, label: &ast::Label) -> LabelId {
        let jump = (label.name.clone(), self.site(label.span));
        Rc::make_mut(&mut self.frame.statements.routine.jumps.jumps).push(jump);
        self.label_id(label)
    }

    fn label_id(&mut self, label: &ast::Label) -> LabelId {
        let labels = Rc::make_mut(&mut self.frame.statements.routine.jumps.labels);
        let new = || (self.symbols.add_label(Label { name: label.name.clone() }), None);
        labels.entry(label.name.clone()).or_insert_with(new).0
    }

    fn site(&self, span: Span) -> Site {
        let regions = self.frame.statements.regions.iter();
        Site { span, path: regions.map(|region| (region.id, region.kind)).collect() }
    }

    /// The target of a statement's `Exit` and `Continue`.
    pub(super) fn exit_label(&mut self, name: &str) -> LabelId {
        self.symbols.add_label(Label { name: name.into() })
    }

    pub(super) fn check_jumps(&mut self) {
        let jumps = std::mem::take(&mut self.frame.statements.routine.jumps);
        for (name, from) in jumps.jumps.iter().filter(|(name, _)| !name.as_str().is_empty()) {
            let mistake = match jumps.labels.get(name) {
                Some((_, Some(to))) => self.forbidden_jump(from, to),
                _ => Some(Diagnostic::vb(
                    30132,
                    from.span,
                    format!("the label `{name}` is not defined"),
                )),
            };
            self.diagnostics.extend(mistake);
        }
        if let Some(span) = jumps.resumption.filter(|_| self.frame.statements.has_captured_block) {
            let title = "a lambda or query cannot use a local of a method that has `Resume`";
            self.report(Diagnostic::vb(36595, span, title));
        }
        if !jumps.tries.is_empty() && !jumps.on_errors.is_empty() {
            let title = "a method cannot have both `Try` and `On Error` or `Resume`";
            let spans = jumps.tries.iter().chain(jumps.on_errors.iter());
            self.diagnostics.extend(spans.map(|&span| Diagnostic::vb(30544, span, title)));
        }
    }

    fn forbidden_jump(&self, from: &Site, to: &Site) -> Option<Diagnostic> {
        let shared =
            from.path.iter().zip(&to.path).take_while(|(left, right)| left.0 == right.0).count();
        if from.path[shared..].iter().any(|(_, kind)| *kind == RegionKind::Finally) {
            return Some(leaves_finally(from.span));
        }
        let entered = &to.path[shared..];
        let is_captured = entered.iter().any(|(id, _)| self.frame.statements.captured.contains(id));
        let (number, what) = entered
            .iter()
            .find_map(|(_, kind)| closed_to_jumps(*kind))
            .or(is_captured.then_some((36597, "a block whose local a lambda uses")))?;
        let diagnostic = Diagnostic::vb(number, from.span, format!("cannot jump into {what}"));
        Some(diagnostic.label(to.span, "the label is here"))
    }

    pub(super) fn exit(&mut self, kind: ExitKind, span: Span) -> StmtKind {
        let number = match kind {
            ExitKind::Sub | ExitKind::Function | ExitKind::Property => {
                return self.exit_routine(kind, span);
            }
            ExitKind::Do => 30089,
            ExitKind::For => 30096,
            ExitKind::While => 30097,
            ExitKind::Select => 30099,
            ExitKind::Try => 30393,
        };
        let outside =
            Diagnostic::vb(number, span, format!("`Exit {kind:?}` is not within a `{kind:?}`"));
        self.enclosing_target(kind, span).map_or_else(|| self.refuse(outside), StmtKind::Exit)
    }

    pub(super) fn continue_loop(&mut self, kind: LoopKind, span: Span) -> StmtKind {
        let (kind, number) = match kind {
            LoopKind::Do => (ExitKind::Do, 30782),
            LoopKind::For => (ExitKind::For, 30783),
            LoopKind::While => (ExitKind::While, 30784),
        };
        let outside =
            Diagnostic::vb(number, span, format!("`Continue {kind:?}` is not within a `{kind:?}`"));
        self.enclosing_target(kind, span).map_or_else(|| self.refuse(outside), StmtKind::Continue)
    }

    fn enclosing_target(&mut self, kind: ExitKind, span: Span) -> Option<LabelId> {
        let mut is_in_finally = false;
        let mut inner = RegionKind::Block;
        let target = self.frame.statements.enclosing().find_map(|region| {
            is_in_finally |= region.kind == RegionKind::Finally;
            let is_own_finally = std::mem::replace(&mut inner, region.kind) == RegionKind::Finally;
            match (kind, region.kind) {
                _ if is_own_finally => None,
                (ExitKind::Do, RegionKind::Do(exit))
                | (ExitKind::For, RegionKind::For { exit, .. })
                | (ExitKind::While, RegionKind::While(exit))
                | (ExitKind::Select, RegionKind::Select(exit))
                | (ExitKind::Try, RegionKind::Try(exit)) => Some(exit),
                _ => None,
            }
        })?;
        if is_in_finally {
            self.report(leaves_finally(span));
        }
        Some(target)
    }

    pub(super) fn check_leaves_no_finally(&mut self, span: Span) {
        if self.frame.statements.is_within(RegionKind::Finally) {
            self.report(leaves_finally(span));
        }
    }
}

/// A `Catch` may jump back into the body of its own `Try`, which is a plain block.
fn closed_to_jumps(kind: RegionKind) -> Option<(u32, &'static str)> {
    match kind {
        RegionKind::Try(_) | RegionKind::Catch | RegionKind::Finally => {
            Some((30754, "a `Try`, `Catch` or `Finally`"))
        }
        RegionKind::SyncLock => Some((30755, "a `SyncLock`")),
        RegionKind::With(_) => Some((30756, "a `With`")),
        RegionKind::For { .. } => Some((30757, "a `For` or `For Each`")),
        RegionKind::Using => Some((36009, "a `Using`")),
        RegionKind::Method
        | RegionKind::Lambda
        | RegionKind::Block
        | RegionKind::Do(_)
        | RegionKind::While(_)
        | RegionKind::Select(_) => None,
    }
}

fn leaves_finally(span: Span) -> Diagnostic {
    Diagnostic::vb(30101, span, "cannot jump out of a `Finally`")
}
