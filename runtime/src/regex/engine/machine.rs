//! Runs a [`Program`]. Each change to a register or a capture goes on a trail, and each choice
//! remembers how long the trail was, so that going back to it undoes what came after.

use std::ops::Range;
use std::time::{Duration, Instant};

use super::program::{Direction, Instruction, Program};
use super::sets::{QuickSet, cases_of, is_ascii_word, is_word};
use super::tree::{Anchor, Capturing, Quantifier};

const LINE_FEED: u16 = b'\n' as u16;
const BACKTRACKS_PER_LOOK_AT_THE_CLOCK: u32 = 1 << 12;

pub struct Search<'a> {
    /// Nothing outside it is seen, not even by a look behind.
    pub text: &'a [u16],
    pub start: usize,
    /// The previous match was empty and at `start`, so the next must begin further on.
    pub must_advance: bool,
    pub timeout: Option<Duration>,
}

/// Every capture of each group, by slot. The first is the whole match.
pub type Found = Vec<Vec<Range<usize>>>;

pub struct TimedOut;

impl Program {
    pub fn find(&self, search: &Search<'_>) -> Result<Option<Found>, TimedOut> {
        let mut machine = Machine {
            code: &self.code,
            search,
            deadline: search.timeout.map(|timeout| Instant::now() + timeout),
            backtracks: 0,
            registers: vec![0; self.registers],
            captures: vec![Vec::new(); self.groups.count()],
            trail: Vec::new(),
            choices: Vec::new(),
        };
        let advance = |at| self.direction.step(at, 1).filter(|&at| at <= search.text.len());
        let mut next = if search.must_advance { advance(search.start) } else { Some(search.start) };
        while let Some(start) = next {
            if machine.may_start_at(start)
                && let Some(end) = machine.run(0, start)?
            {
                machine.captures[0].push(between(start, end));
                return Ok(Some(machine.captures));
            }
            next = advance(start).filter(|_| !self.is_anchored());
        }
        Ok(None)
    }

    fn is_anchored(&self) -> bool {
        !self.is_right_to_left()
            && matches!(self.code[0], Instruction::Anchor(Anchor::TextStart | Anchor::SearchStart))
    }
}

impl Direction {
    fn step(self, at: usize, distance: usize) -> Option<usize> {
        match self {
            Direction::Forward => Some(at + distance),
            Direction::Backward => at.checked_sub(distance),
        }
    }
}

fn between(one: usize, other: usize) -> Range<usize> {
    one.min(other)..one.max(other)
}

/// An instruction, and a place in the text.
type State = (usize, usize);

struct Choice {
    resume: Resume,
    trail_length: usize,
}

enum Resume {
    At(State),
    /// The `Run` of that state, with another length.
    Run(State, usize),
}

enum Change {
    Register { register: usize, old: usize },
    Captured(usize),
    Uncaptured(usize, Range<usize>),
}

struct Machine<'a> {
    code: &'a [Instruction],
    search: &'a Search<'a>,
    deadline: Option<Instant>,
    backtracks: u32,
    registers: Vec<usize>,
    captures: Found,
    trail: Vec<Change>,
    choices: Vec<Choice>,
}

impl Machine<'_> {
    /// A quick test that rules out most places.
    fn may_start_at(&self, at: usize) -> bool {
        match self.code.iter().find(|instruction| !matches!(instruction, Instruction::Open { .. }))
        {
            Some(
                Instruction::One(set, direction)
                | Instruction::Run(set, Quantifier { min: 1.., .. }, direction),
            ) => self.take(set, *direction, at).is_some(),
            _ => true,
        }
    }

    /// Where the next `Accept` is reached. It leaves no choices, and on failure no changes.
    fn run(&mut self, first: usize, start: usize) -> Result<Option<usize>, TimedOut> {
        let (floor, trail_length) = (self.choices.len(), self.trail.len());
        let mut state = Some((first, start));
        loop {
            while let Some((index, at)) = state {
                if matches!(self.code[index], Instruction::Accept) {
                    self.choices.truncate(floor);
                    return Ok(Some(at));
                }
                state = self.step(index, at)?;
            }
            let Some(choice) = (self.choices.len() > floor).then(|| self.choices.pop()).flatten()
            else {
                self.undo(trail_length);
                return Ok(None);
            };
            state = self.backtrack(choice)?;
        }
    }

    fn step(&mut self, index: usize, at: usize) -> Result<Option<State>, TimedOut> {
        let onward = |at| (index + 1, at);
        Ok(match self.code[index] {
            Instruction::One(ref set, direction) => self.take(set, direction, at).map(onward),
            Instruction::Run(ref set, quantifier, direction) => {
                self.begin_run(set, quantifier, direction, (index, at))
            }
            Instruction::Anchor(anchor) => self.is_at(anchor, at).then(|| onward(at)),
            Instruction::Backreference { group, ignores_case, direction } => {
                self.take_capture(group, ignores_case, direction, at).map(onward)
            }
            Instruction::Fork(other) => Some(self.prefer(onward(at), (other, at))),
            Instruction::Jump(target) => Some((target, at)),
            Instruction::Open { register } => Some(onward(at)).inspect(|_| self.set(register, at)),
            Instruction::Close { register, capturing } => {
                self.close(between(self.registers[register], at), capturing).map(|()| onward(at))
            }
            Instruction::StartLoop { registers } => {
                Some(onward(at)).inspect(|_| self.set_loop(registers, 0, usize::MAX))
            }
            Instruction::TestLoop { registers, quantifier, exit } => {
                Some(self.test_loop(registers, quantifier, onward(at), (exit, at)))
            }
            Instruction::EnterLoop { registers } => Some(onward(at))
                .inspect(|_| self.set_loop(registers, self.registers[registers] + 1, at)),
            Instruction::Try { consumes, on_match, otherwise } => match self.run(index + 1, at)? {
                Some(end) => on_match.map(|next| (next, if consumes { end } else { at })),
                None => otherwise.map(|next| (next, at)),
            },
            Instruction::IfCaptured { group, otherwise } => {
                Some(if self.captures[group].is_empty() { (otherwise, at) } else { onward(at) })
            }
            Instruction::Accept => Some((index, at)),
        })
    }

    fn backtrack(
        &mut self,
        Choice { resume, trail_length }: Choice,
    ) -> Result<Option<State>, TimedOut> {
        self.backtracks = self.backtracks.wrapping_add(1);
        if self.backtracks.is_multiple_of(BACKTRACKS_PER_LOOK_AT_THE_CLOCK)
            && self.deadline.is_some_and(|deadline| Instant::now() > deadline)
        {
            return Err(TimedOut);
        }
        self.undo(trail_length);
        Ok(match resume {
            Resume::At(state) => Some(state),
            Resume::Run(state, length) => self.resume_run(state, length),
        })
    }

    fn undo(&mut self, trail_length: usize) {
        for change in self.trail.drain(trail_length..).rev() {
            match change {
                Change::Register { register, old } => self.registers[register] = old,
                Change::Captured(group) => drop(self.captures[group].pop()),
                Change::Uncaptured(group, capture) => self.captures[group].push(capture),
            }
        }
    }

    fn offer(&mut self, resume: Resume) {
        self.choices.push(Choice { resume, trail_length: self.trail.len() });
    }

    fn prefer(&mut self, first: State, second: State) -> State {
        self.offer(Resume::At(second));
        first
    }

    fn set(&mut self, register: usize, value: usize) {
        let old = std::mem::replace(&mut self.registers[register], value);
        self.trail.push(Change::Register { register, old });
    }

    fn set_loop(&mut self, registers: usize, passes: usize, start_of_pass: usize) {
        self.set(registers, passes);
        self.set(registers + 1, start_of_pass);
    }

    /// A pass that matched nothing is the last, unless more are required.
    fn test_loop(
        &mut self,
        registers: usize,
        quantifier: Quantifier,
        again: State,
        exit: State,
    ) -> State {
        let (passes, start_of_pass) = (self.registers[registers], self.registers[registers + 1]);
        if passes < quantifier.min {
            again
        } else if passes == quantifier.max || start_of_pass == exit.1 {
            exit
        } else if quantifier.is_lazy {
            self.prefer(exit, again)
        } else {
            self.prefer(again, exit)
        }
    }

    #[inline]
    fn take(&self, set: &QuickSet, direction: Direction, at: usize) -> Option<usize> {
        let next = direction.step(at, 1)?;
        set.contains(*self.search.text.get(at.min(next))?).then_some(next)
    }

    fn begin_run(
        &mut self,
        set: &QuickSet,
        quantifier: Quantifier,
        direction: Direction,
        state: State,
    ) -> Option<State> {
        let wanted = if quantifier.is_lazy { quantifier.min } else { quantifier.max };
        let (mut length, mut at) = (0, state.1);
        while length < wanted
            && let Some(next) = self.take(set, direction, at)
        {
            (length, at) = (length + 1, next);
        }
        (length >= quantifier.min).then(|| self.leave_run(quantifier, state, length, at))
    }

    fn resume_run(&mut self, state: State, length: usize) -> Option<State> {
        let Instruction::Run(ref set, quantifier, direction) = self.code[state.0] else {
            return None;
        };
        let end = if quantifier.is_lazy {
            self.take(set, direction, direction.step(state.1, length - 1)?)?
        } else {
            direction.step(state.1, length)?
        };
        Some(self.leave_run(quantifier, state, length, end))
    }

    fn leave_run(
        &mut self,
        quantifier: Quantifier,
        state: State,
        length: usize,
        end: usize,
    ) -> State {
        match quantifier {
            Quantifier { is_lazy: true, max, .. } if length < max => {
                self.offer(Resume::Run(state, length + 1))
            }
            Quantifier { is_lazy: false, min, .. } if length > min => {
                self.offer(Resume::Run(state, length - 1))
            }
            _ => {}
        }
        (state.0 + 1, end)
    }

    fn take_capture(
        &self,
        group: usize,
        ignores_case: bool,
        direction: Direction,
        at: usize,
    ) -> Option<usize> {
        let captured = &self.search.text[self.captures[group].last()?.clone()];
        let end = direction.step(at, captured.len())?;
        let is_same = |(&one, &other): (&u16, &u16)| {
            one == other || (ignores_case && cases_of(one) == cases_of(other))
        };
        self.search.text.get(between(at, end))?.iter().zip(captured).all(is_same).then_some(end)
    }

    fn close(
        &mut self,
        mut span: Range<usize>,
        Capturing { into, balanced }: Capturing,
    ) -> Option<()> {
        if let Some(group) = balanced {
            let opening = self.captures[group].pop()?;
            // What lies between the two, or what they share if they overlap.
            span = between(span.start.max(opening.start), span.end.min(opening.end));
            self.trail.push(Change::Uncaptured(group, opening));
        }
        if let Some(group) = into {
            self.captures[group].push(span);
            self.trail.push(Change::Captured(group));
        }
        Some(())
    }

    fn is_at(&self, anchor: Anchor, at: usize) -> bool {
        let text = self.search.text;
        let (before, after) = (text[..at].last().copied(), text.get(at).copied());
        match anchor {
            Anchor::TextStart => before.is_none(),
            Anchor::TextEnd => after.is_none(),
            Anchor::LastLineEnd => matches!(text[at..], [] | [LINE_FEED]),
            Anchor::LineStart => matches!(before, None | Some(LINE_FEED)),
            Anchor::LineEnd => matches!(after, None | Some(LINE_FEED)),
            Anchor::SearchStart => at == self.search.start,
            Anchor::WordBoundary { is_negated, is_ascii } => {
                let in_word = |unit| {
                    if is_ascii {
                        u8::try_from(unit).is_ok_and(is_ascii_word)
                    } else {
                        is_word(unit)
                    }
                };
                (before.is_some_and(in_word) != after.is_some_and(in_word)) != is_negated
            }
        }
    }
}
