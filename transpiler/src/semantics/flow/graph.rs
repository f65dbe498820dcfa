//! The paths of a method as a graph, and the facts that hold at each of its nodes.

use std::collections::BTreeSet;
use std::ops::Range;

use super::facts::{Facts, Window};
use super::layout::Layout;

/// A place in the method. The default is one that no path can reach, as after a `Return`.
#[derive(Clone, Copy, Default)]
pub struct Point(Option<usize>);

impl Point {
    pub const ENTRY: Point = Point(Some(0));
}

pub struct Graph {
    nodes: Vec<Node>,
}

struct Node {
    step: Step,
    next: Vec<usize>,
    /// The `Step::Finish` nodes whose `Finally` ends here.
    finishes: Vec<usize>,
}

pub enum Step {
    /// Where paths meet.
    Junction,
    Declare(Range<usize>),
    Assign(Range<usize>),
    /// Runs the `Finally` that ends at this point.
    Finish(Point),
}

/// Asks about some slots at a point.
pub struct Question {
    pub point: Point,
    pub slots: Range<usize>,
}

/// Each field says what holds on some path, for some slot.
#[derive(Clone, Copy, Default)]
pub struct Answer {
    pub is_reachable: bool,
    pub is_unassigned: bool,
    /// Whether what is unassigned is a reference, or a structure's field that holds one.
    pub lacks_reference: bool,
    pub is_assigned: bool,
    /// Whether it may hold what an earlier pass of a loop left.
    pub is_carried: bool,
}

impl Graph {
    pub fn new() -> Graph {
        let mut graph = Graph { nodes: Vec::new() };
        graph.add(Point::default(), Step::Junction);
        graph
    }

    /// The point after `step` is taken at `from`.
    pub fn add(&mut self, from: Point, step: Step) -> Point {
        let index = self.nodes.len();
        if let Step::Finish(Point(Some(end))) = step {
            self.nodes[end].finishes.push(index);
        }
        self.nodes.push(Node { step, next: Vec::new(), finishes: Vec::new() });
        self.connect(from, Point(Some(index)));
        Point(Some(index))
    }

    pub fn connect(&mut self, from: Point, junction: Point) {
        if let (Some(from), Some(to)) = (from.0, junction.0) {
            self.nodes[from].next.push(to);
        }
    }

    /// A point that both lead to.
    pub fn join(&mut self, first: Point, second: Point) -> Point {
        if first.0.is_none() || second.0.is_none() {
            return Point(first.0.or(second.0));
        }
        let junction = self.add(first, Step::Junction);
        self.connect(second, junction);
        junction
    }

    pub fn answer(&self, questions: &[Question], layout: &Layout) -> Vec<Answer> {
        let mut answers = vec![Answer::default(); questions.len()];
        for window in Window::covering(layout.slot_count()) {
            let solution = self.solve(window);
            for (Question { point, slots }, answer) in questions.iter().zip(&mut answers) {
                let (facts, bits) = (facts_at(*point, &solution), window.bits(slots));
                let references = window.bits_where(slots, |slot| layout.holds_reference(slot));
                answer.is_reachable |= facts.is_reachable;
                answer.is_unassigned |= facts.unassigned & bits != 0;
                answer.lacks_reference |= facts.unassigned & references != 0;
                answer.is_assigned |= facts.assigned & bits != 0;
                answer.is_carried |= facts.carried & bits != 0;
            }
        }
        answers
    }

    /// The facts after each node. They only grow, so a node is visited at most once for each bit.
    fn solve(&self, window: Window) -> Vec<Facts> {
        let mut before = vec![Facts::default(); self.nodes.len()];
        let mut after = before.clone();
        before[0] = Facts::ENTRY;
        let mut outdated = BTreeSet::from([0]);
        while let Some(index) = outdated.pop_first() {
            let node = &self.nodes[index];
            let facts = node.step.apply(before[index], window, &after);
            if std::mem::replace(&mut after[index], facts) != facts {
                node.next.iter().for_each(|&next| before[next] = before[next].join(facts));
                outdated.extend(node.next.iter().chain(&node.finishes));
            }
        }
        after
    }
}

impl Step {
    fn apply(&self, before: Facts, window: Window, solution: &[Facts]) -> Facts {
        match self {
            _ if !before.is_reachable => before,
            Step::Junction => before,
            Step::Declare(slots) => before.declare(window.bits(slots)),
            Step::Assign(slots) => before.assign(window.bits(slots)),
            Step::Finish(end) => before.finish_with(facts_at(*end, solution)),
        }
    }
}

fn facts_at(point: Point, solution: &[Facts]) -> Facts {
    point.0.map_or_else(Facts::default, |index| solution[index])
}
