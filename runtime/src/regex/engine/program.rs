//! Flattens a pattern's tree to instructions. Looking behind is matching from right to left.

use super::Groups;
use super::parser::{self, SyntaxError};
use super::sets::QuickSet;
use super::tree::{Anchor, Capturing, Node, Quantifier, Test};
use crate::regex::RegexOptions;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Direction {
    Forward,
    Backward,
}

/// Control passes to the next instruction unless one says otherwise.
pub enum Instruction {
    One(QuickSet, Direction),
    /// A repeated set needs only one choice, however long the run.
    Run(QuickSet, Quantifier, Direction),
    Anchor(Anchor),
    Backreference {
        group: usize,
        ignores_case: bool,
        direction: Direction,
    },
    /// Goes on, and to the given instruction if that fails.
    Fork(usize),
    Jump(usize),
    Open {
        register: usize,
    },
    Close {
        register: usize,
        capturing: Capturing,
    },
    /// A loop has two registers: the count of passes, and where the last one began.
    StartLoop {
        registers: usize,
    },
    TestLoop {
        registers: usize,
        quantifier: Quantifier,
        exit: usize,
    },
    EnterLoop {
        registers: usize,
    },
    /// Runs what follows up to its `Accept`, never to backtrack into it. `None` is failure.
    Try {
        consumes: bool,
        on_match: Option<usize>,
        otherwise: Option<usize>,
    },
    IfCaptured {
        group: usize,
        otherwise: usize,
    },
    Accept,
}

pub struct Program {
    pub(super) code: Vec<Instruction>,
    pub(super) registers: usize,
    pub(super) direction: Direction,
    pub groups: Groups,
}

impl Program {
    pub fn new(pattern: &[u16], options: RegexOptions) -> Result<Program, SyntaxError> {
        let (tree, groups) = parser::parse(pattern, options)?;
        let is_backward = options & RegexOptions::RIGHT_TO_LEFT != RegexOptions::NONE;
        let direction = if is_backward { Direction::Backward } else { Direction::Forward };
        let mut program = Program { code: Vec::new(), registers: 0, direction, groups };
        program.add(tree, direction);
        program.code.push(Instruction::Accept);
        Ok(program)
    }

    pub fn is_right_to_left(&self) -> bool {
        self.direction == Direction::Backward
    }

    fn add(&mut self, node: Node, direction: Direction) {
        match node {
            Node::Set(set) => self.code.push(Instruction::One(QuickSet::new(set), direction)),
            Node::Anchor(anchor) => self.code.push(Instruction::Anchor(anchor)),
            Node::Backreference { group, ignores_case } => {
                self.code.push(Instruction::Backreference { group, ignores_case, direction });
            }
            Node::Sequence(nodes) => self.add_sequence(nodes, direction),
            Node::Alternatives(nodes) => self.add_alternatives(nodes, direction),
            Node::Repeat(body, quantifier) => self.add_repeat(*body, quantifier, direction),
            Node::Capture(body, capturing) => self.add_capture(*body, capturing, direction),
            Node::Look { body, is_behind, is_negated } => {
                self.add_look(*body, is_behind, is_negated)
            }
            Node::Atomic(body) => self.add_atomic(*body, direction),
            Node::Conditional { test, yes, no } => self.add_conditional(test, *yes, *no, direction),
        }
    }

    /// A place for an instruction that jumps to what is not there yet.
    fn reserve(&mut self) -> usize {
        self.code.push(Instruction::Accept);
        self.code.len() - 1
    }

    fn new_registers(&mut self, count: usize) -> usize {
        self.registers += count;
        self.registers - count
    }

    fn add_sequence(&mut self, mut nodes: Vec<Node>, direction: Direction) {
        if direction == Direction::Backward {
            nodes.reverse();
        }
        nodes.into_iter().for_each(|node| self.add(node, direction));
    }

    fn add_alternatives(&mut self, mut nodes: Vec<Node>, direction: Direction) {
        let Some(last) = nodes.pop() else { return };
        let mut jumps = Vec::new();
        for node in nodes {
            let fork = self.reserve();
            self.add(node, direction);
            jumps.push(self.reserve());
            self.code[fork] = Instruction::Fork(self.code.len());
        }
        self.add(last, direction);
        for jump in jumps {
            self.code[jump] = Instruction::Jump(self.code.len());
        }
    }

    fn add_repeat(&mut self, body: Node, quantifier: Quantifier, direction: Direction) {
        if let Node::Set(set) = body {
            return self.code.push(Instruction::Run(QuickSet::new(set), quantifier, direction));
        }
        let registers = self.new_registers(2);
        self.code.push(Instruction::StartLoop { registers });
        let test = self.reserve();
        self.code.push(Instruction::EnterLoop { registers });
        self.add(body, direction);
        self.code.push(Instruction::Jump(test));
        self.code[test] = Instruction::TestLoop { registers, quantifier, exit: self.code.len() };
    }

    fn add_capture(&mut self, body: Node, capturing: Capturing, direction: Direction) {
        let register = self.new_registers(1);
        self.code.push(Instruction::Open { register });
        self.add(body, direction);
        self.code.push(Instruction::Close { register, capturing });
    }

    /// Returns the place for the `Try`, and that of what comes after the body.
    fn add_tried(&mut self, body: Node, direction: Direction) -> (usize, Option<usize>) {
        let start = self.reserve();
        self.add(body, direction);
        self.code.push(Instruction::Accept);
        (start, Some(self.code.len()))
    }

    fn add_look(&mut self, body: Node, is_behind: bool, is_negated: bool) {
        let direction = if is_behind { Direction::Backward } else { Direction::Forward };
        let (start, after) = self.add_tried(body, direction);
        let (on_match, otherwise) = if is_negated { (None, after) } else { (after, None) };
        self.code[start] = Instruction::Try { consumes: false, on_match, otherwise };
    }

    fn add_atomic(&mut self, body: Node, direction: Direction) {
        let (start, on_match) = self.add_tried(body, direction);
        self.code[start] = Instruction::Try { consumes: true, on_match, otherwise: None };
    }

    fn add_conditional(&mut self, test: Test, yes: Node, no: Node, direction: Direction) {
        let ((start, on_match), group) = match test {
            Test::HasCaptured(group) => ((self.reserve(), None), Some(group)),
            Test::Matches(body) => (self.add_tried(*body, direction), None),
        };
        self.add(yes, direction);
        let jump = self.reserve();
        let otherwise = self.code.len();
        self.code[start] = match group {
            Some(group) => Instruction::IfCaptured { group, otherwise },
            None => Instruction::Try { consumes: false, on_match, otherwise: Some(otherwise) },
        };
        self.add(no, direction);
        self.code[jump] = Instruction::Jump(self.code.len());
    }
}
