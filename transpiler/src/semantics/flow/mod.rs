//! Follows the paths through each method, to learn where its locals are assigned.
//!
//! One analysis serves VB's warnings and the errors of the `--locals` profiles. It walks the tree
//! with a [`State`], keeping what jumps forward until its target is reached. What jumps backward is
//! kept for the next walk, and the findings are those of the walk in which nothing new came back.

mod accesses;
mod findings;
mod layout;
mod paths;
mod state;

use rustc_hash::{FxHashMap, FxHashSet};

use super::bound::{Body, Program};
use super::symbols::{LabelId, LocalId, Origin, Symbols};
use super::walk::Visitor;
use crate::project::Project;
use crate::source::{Diagnostics, Span};
use findings::{Finding, Routine};
use layout::Layout;
use state::{Slots, State};

pub fn check(program: &Program, projects: &[Project], diagnostics: &mut Diagnostics) {
    let symbols = &program.symbols;
    // After an error the tree lacks the reads and returns of whatever was wrong.
    let wants_warnings = !diagnostics.has_errors();
    for (&id, body) in &program.bodies {
        let method = &symbols[id];
        let Origin::Source { project } = symbols[method.info.owner].origin else { continue };
        let findings = analyze(symbols, body, Routine::of(method), method.info.span);
        let found = findings::explain(symbols, projects[project].options.locals, findings);
        diagnostics.extend(found.into_iter().filter(|found| wants_warnings || found.is_error()));
    }
}

fn analyze(symbols: &Symbols, body: &Body, routine: Routine, span: Span) -> Vec<Finding> {
    let mut flow = Flow::new(symbols);
    loop {
        flow.walk = Walk { state: State::entry(), ..Walk::default() };
        flow.routine(body, routine, span);
        if !flow.walk.is_outdated {
            let Walk { mut findings, unused, .. } = flow.walk;
            findings.extend(unused.into_iter().map(Finding::Unused));
            return findings;
        }
    }
}

struct Flow<'p> {
    symbols: &'p Symbols,
    layout: Layout<'p>,
    /// What comes back to each label, and to the top of each loop.
    backward: FxHashMap<LabelId, State>,
    walk: Walk,
}

/// One walk over a method.
#[derive(Default)]
struct Walk {
    state: State,
    forward: FxHashMap<Target, State>,
    passed: FxHashSet<LabelId>,
    /// Whether something new came back to a place already passed.
    is_outdated: bool,
    /// What the innermost `Try` has assigned so far.
    written: Slots,
    /// The `ReadOnly` locals of the innermost method or lambda.
    own_read_only: FxHashSet<LocalId>,
    /// Declared and not mentioned since.
    unused: FxHashSet<LocalId>,
    findings: Vec<Finding>,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Target {
    /// A label, or the end of the statement that has it as its `exit`.
    Label(LabelId),
    Continue(LabelId),
    /// The end of the method or lambda, reached without a value.
    End,
}

impl<'p> Flow<'p> {
    fn new(symbols: &'p Symbols) -> Flow<'p> {
        Flow {
            symbols,
            layout: Layout::new(symbols),
            backward: FxHashMap::default(),
            walk: Walk::default(),
        }
    }

    /// A lambda reads where it is written, and what it assigns counts only within it.
    fn routine(&mut self, body: &Body, routine: Routine, span: Span) {
        let walk = &mut self.walk;
        let outer = (
            walk.state.clone(),
            std::mem::take(&mut walk.forward),
            std::mem::take(&mut walk.own_read_only),
        );
        for &local in body.implicit_locals.iter().chain(&body.result) {
            let place = self.layout.track(local);
            self.walk.state.declare(&place.slots);
        }
        self.visit_block(&body.block);
        self.arrive(Target::End);
        let result = body.result.and_then(|local| self.layout.whole(local));
        let state = &self.walk.state;
        if state.is_reachable()
            && result.is_none_or(|result| state.unassigned(&result.slots).next().is_some())
        {
            self.walk.findings.extend(Finding::missing_result(body, routine, span));
        }
        (self.walk.state, self.walk.forward, self.walk.own_read_only) = outer;
    }
}
