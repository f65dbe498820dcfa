//! What is known of the locals at one point of a method.

use std::ops::Range;

/// Each set says what holds on *some* path to the point, so paths join by union. A set has a bit
/// for each slot of one [`Window`]. The default is a point that no path reaches.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub struct Facts {
    pub is_reachable: bool,
    pub unassigned: u64,
    /// Assigned since the declaration was last passed.
    pub assigned: u64,
    /// Last assigned before the declaration was last passed, as on an earlier pass of a loop.
    pub carried: u64,
}

impl Facts {
    pub const ENTRY: Facts = Facts { is_reachable: true, unassigned: 0, assigned: 0, carried: 0 };

    pub fn declare(self, slots: u64) -> Facts {
        Facts {
            unassigned: self.unassigned | slots,
            assigned: self.assigned & !slots,
            carried: self.carried | (self.assigned & slots),
            ..self
        }
    }

    pub fn assign(self, slots: u64) -> Facts {
        Facts {
            unassigned: self.unassigned & !slots,
            assigned: self.assigned | slots,
            carried: self.carried & !slots,
            ..self
        }
    }

    pub fn join(self, other: Facts) -> Facts {
        Facts {
            is_reachable: self.is_reachable || other.is_reachable,
            unassigned: self.unassigned | other.unassigned,
            assigned: self.assigned | other.assigned,
            carried: self.carried | other.carried,
        }
    }

    /// Passes through a `Finally` that ends with the facts `end`.
    pub fn finish_with(self, end: Facts) -> Facts {
        if !end.is_reachable {
            return Facts::default();
        }
        Facts {
            unassigned: self.unassigned & end.unassigned,
            assigned: self.assigned | end.assigned,
            carried: self.carried & end.carried,
            ..self
        }
    }
}

/// The 64 slots from this one on. Slots do not affect each other, so they are solved a window at
/// a time, and the facts of a point take the same room however many locals there are.
#[derive(Clone, Copy)]
pub struct Window(usize);

impl Window {
    const WIDTH: usize = u64::BITS as usize;

    /// At least one, since reachability matters without any local.
    pub fn covering(slots: usize) -> impl Iterator<Item = Window> {
        (0..slots.max(1)).step_by(Window::WIDTH).map(Window)
    }

    pub fn bits(self, slots: &Range<usize>) -> u64 {
        self.bits_where(slots, |_| true)
    }

    pub fn bits_where(self, slots: &Range<usize>, test: impl Fn(usize) -> bool) -> u64 {
        let within = slots.start.max(self.0)..slots.end.min(self.0 + Window::WIDTH);
        within.filter(|&slot| test(slot)).map(|slot| 1 << (slot - self.0)).sum()
    }
}
