//! What is known of the locals at one point of a method.

use std::ops::Range;

use fixedbitset::FixedBitSet;

/// Each set says what holds on *some* path to the point, so paths join by union.
/// The default is a point that no path reaches.
#[derive(Clone, Default)]
pub struct State {
    is_reachable: bool,
    unassigned: Slots,
    /// Assigned since the declaration was last passed.
    assigned: Slots,
    /// Last assigned before the declaration was last passed, as on an earlier pass of a loop.
    carried: Slots,
}

/// A set of slots, which grows as needed.
#[derive(Clone, Default)]
pub struct Slots(FixedBitSet);

impl Slots {
    pub fn insert(&mut self, slots: &Range<usize>) {
        self.0.grow(slots.end);
        self.0.insert_range(slots.clone());
    }

    pub fn insert_all(&mut self, other: &Slots) {
        self.0.union_with(&other.0);
    }

    fn remove(&mut self, slots: &Range<usize>) {
        self.0.grow(slots.end);
        self.0.remove_range(slots.clone());
    }

    fn among(&self, slots: &Range<usize>) -> impl Iterator<Item = usize> + use<'_> {
        slots.clone().filter(|&slot| self.0.contains(slot))
    }
}

impl State {
    pub fn entry() -> State {
        State { is_reachable: true, ..State::default() }
    }

    pub fn is_reachable(&self) -> bool {
        self.is_reachable
    }

    pub fn unassigned(&self, slots: &Range<usize>) -> impl Iterator<Item = usize> + use<'_> {
        self.unassigned.among(slots)
    }

    pub fn may_be_assigned(&self, slots: &Range<usize>) -> bool {
        self.assigned.among(slots).next().is_some()
    }

    pub fn may_be_carried(&self, slots: &Range<usize>) -> bool {
        self.carried.among(slots).next().is_some()
    }

    pub fn declare(&mut self, slots: &Range<usize>) {
        if !self.is_reachable {
            return;
        }
        if self.may_be_assigned(slots) {
            self.carried.insert(slots);
        }
        self.assigned.remove(slots);
        self.unassigned.insert(slots);
    }

    pub fn assign(&mut self, slots: &Range<usize>) {
        if self.is_reachable {
            self.assigned.insert(slots);
            self.unassigned.remove(slots);
            self.carried.remove(slots);
        }
    }

    pub fn join(&mut self, other: &State) {
        self.is_reachable |= other.is_reachable;
        self.unassigned.insert_all(&other.unassigned);
        self.assigned.insert_all(&other.assigned);
        self.carried.insert_all(&other.carried);
    }

    /// Whether joining `other` would change nothing.
    pub fn covers(&self, other: &State) -> bool {
        (self.is_reachable || !other.is_reachable)
            && self.unassigned.0.is_superset(&other.unassigned.0)
            && self.assigned.0.is_superset(&other.assigned.0)
            && self.carried.0.is_superset(&other.carried.0)
    }

    /// The state when code that starts in this one and writes `written` is left by an exception.
    pub fn interrupted(&self, written: &Slots) -> State {
        let mut state = self.clone();
        if state.is_reachable {
            state.assigned.insert_all(written);
        }
        state
    }

    /// Passes through a `Finally` that ends in the state `end`.
    pub fn finish_with(&mut self, end: &State) {
        if !self.is_reachable || !end.is_reachable {
            *self = State::default();
            return;
        }
        self.unassigned.0.intersect_with(&end.unassigned.0);
        self.carried.0.intersect_with(&end.carried.0);
        self.assigned.insert_all(&end.assigned);
    }
}
