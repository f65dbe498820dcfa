//! Follows the paths through each method, to learn where its locals are assigned.
//!
//! One analysis serves VB's warnings and the errors of the `--locals` profiles. A walk of the tree
//! draws the paths as a [`Graph`], and notes each place that may be at fault. The graph then says
//! which of them are.

mod accesses;
mod facts;
mod findings;
mod graph;
mod layout;
mod paths;

use std::mem::{replace, take};
use std::ops::Range;

use rustc_hash::{FxHashMap, FxHashSet};

use super::bound::{Body, Program};
use super::symbols::{LabelId, LocalId, Origin, Symbols};
use super::walk::Visitor;
use crate::project::Project;
use crate::source::{Diagnostics, Span};
use findings::{Routine, Suspect};
use graph::{Graph, Point, Question, Step};
use layout::Layout;

pub fn check(program: &Program, projects: &[Project], diagnostics: &mut Diagnostics) {
    let symbols = &program.symbols;
    // After an error the tree lacks the reads and returns of whatever was wrong.
    let wants_warnings = !diagnostics.has_errors();
    for (&id, body) in &program.bodies {
        let method = &symbols[id];
        let Origin::Source { project } = symbols[method.info.owner].origin else { continue };
        let mut flow = Flow::new(symbols);
        flow.routine(body, Routine::of(method), method.info.span);
        let answers = flow.graph.answer(&flow.questions, &flow.layout);
        let suspects = flow.suspects.into_iter().zip(answers);
        let found = findings::explain(symbols, projects[project].options.locals, suspects);
        diagnostics.extend(found.into_iter().filter(|found| wants_warnings || found.is_error()));
    }
}

/// The walk over one method.
struct Flow<'p> {
    symbols: &'p Symbols,
    layout: Layout<'p>,
    graph: Graph,
    here: Point,
    region: Region,
    /// Where an exception leads within the innermost `Try`.
    thrown: Point,
    /// The `ReadOnly` locals of the innermost method or lambda.
    own_read_only: FxHashSet<LocalId>,
    suspects: Vec<Suspect>,
    /// One for each suspect.
    questions: Vec<Question>,
}

/// A method, lambda or `Try`. What jumps out of a `Try` must pass through its `Finally`.
#[derive(Default)]
struct Region {
    labels: FxHashMap<LabelId, Point>,
    /// Those that are not yet connected to their targets.
    jumps: FxHashMap<Target, Point>,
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
            graph: Graph::new(),
            here: Point::ENTRY,
            region: Region::default(),
            thrown: Point::default(),
            own_read_only: FxHashSet::default(),
            suspects: Vec::new(),
            questions: Vec::new(),
        }
    }

    /// A lambda reads where it is written, and what it assigns counts only within it.
    fn routine(&mut self, body: &Body, routine: Routine, span: Span) {
        let outer = (self.here, take(&mut self.thrown), take(&mut self.own_read_only));
        self.in_region(|flow| {
            for &local in body.implicit_locals.iter().chain(&body.result) {
                let place = flow.layout.track(local);
                flow.step(Step::Declare(place.slots));
            }
            flow.visit_block(&body.block);
            flow.arrive(Target::End);
            flow.check_result(body, routine, span);
        });
        (self.here, self.thrown, self.own_read_only) = outer;
    }

    /// Gives the jumps that leave the region.
    fn in_region(&mut self, walk: impl FnOnce(&mut Self)) -> FxHashMap<Target, Point> {
        let outer = take(&mut self.region);
        walk(self);
        let Region { labels, mut jumps } = replace(&mut self.region, outer);
        for (label, junction) in labels {
            let source = jumps.remove(&Target::Label(label)).unwrap_or_default();
            self.graph.connect(source, junction);
        }
        jumps
    }

    fn step(&mut self, step: Step) {
        self.here = self.graph.add(self.here, step);
    }

    fn join(&mut self, other: Point) {
        self.here = self.graph.join(self.here, other);
    }

    fn suspect(&mut self, suspect: Suspect, slots: Range<usize>) {
        self.suspects.push(suspect);
        self.questions.push(Question { point: self.here, slots });
    }
}
