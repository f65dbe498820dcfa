//! `For` with a variable of type Object.

use super::operands::Numeric;
use crate::basic::friendly_name;
use crate::ops::fault;
use crate::prelude::*;

/// The bounds of a `For` loop, converted to the widest type among them.
///
/// ```text
/// let range = ObjectLoop::new(&start, &limit, &step);
/// counter = range.first();
/// while range.includes(&counter) { ...; counter = range.next(&counter); }
/// ```
pub struct ObjectLoop {
    start: Object,
    limit: Object,
    step: Object,
    /// How the counter stands to the limit while the loop goes on.
    going: Relation,
    /// `None` where the bounds have user-defined operators.
    numeric: Option<Numeric>,
}

impl ObjectLoop {
    pub fn new(start: &Object, limit: &Object, step: &Object) -> ObjectLoop {
        let bounds = [start, limit, step];
        for (bound, name) in bounds.iter().zip(["Start", "Limit", "Step"]) {
            if bound.is_nothing() {
                fault::argument(&format!("Argument '{name}' is Nothing."));
            }
        }
        let numeric = common_type(bounds);
        let [first, limit, step] = bounds
            .map(|bound| numeric.map_or_else(|| bound.clone(), |numeric| numeric.convert(bound)));
        let ascends =
            step.is_related(Relation::GreaterOrEqual, &step.minus(&step), Compare::Binary);
        let going = if ascends { Relation::LessOrEqual } else { Relation::GreaterOrEqual };
        let start = match shared_enum(bounds, numeric) {
            Some(example) => example.with_number(first),
            None => first,
        };
        ObjectLoop { start, limit, step, going, numeric }
    }

    pub fn first(&self) -> Object {
        self.start.clone()
    }

    #[inline]
    pub fn includes(&self, counter: &Object) -> bool {
        counter.is_related(self.going, &self.limit, Compare::Binary)
    }

    pub fn next(&self, counter: &Object) -> Object {
        if counter.is_nothing() {
            fault::argument("Argument 'Counter' is Nothing.");
        }
        let next = counter.plus(&self.step);
        let overflowed = || Numeric::of(&next) != self.numeric;
        if matches!(self.start, Object::Enum(_)) && !overflowed() {
            return self.start.with_number(next);
        }
        next
    }
}

fn common_type(bounds: [&Object; 3]) -> Option<Numeric> {
    if bounds.iter().any(|bound| matches!(bound, Object::Reference(_))) {
        return None;
    }
    let strings = bounds.iter().filter(|bound| matches!(bound, Object::String(_))).count();
    if (1..bounds.len()).contains(&strings) {
        no_common_type(bounds);
    }
    let types = bounds.map(|bound| Numeric::of(bound).unwrap_or_else(|| no_common_type(bounds)));
    types.into_iter().reduce(Numeric::joined)
}

/// The counter is an enum if the bounds have but one enum type, which holds all their values.
fn shared_enum(bounds: [&Object; 3], numeric: Option<Numeric>) -> Option<&Object> {
    let is_candidate =
        |bound: &&Object| matches!(bound, Object::Enum(_)) && Numeric::of(bound) == numeric;
    let mut enums = bounds.into_iter().filter(is_candidate);
    let first = enums.next()?;
    enums.all(|other| other.type_info() == first.type_info()).then_some(first)
}

fn no_common_type(bounds: [&Object; 3]) -> ! {
    let [start, limit, step] = bounds.map(friendly_name);
    fault::argument(&format!(
        "Cannot convert start value of type '{start}', limit value of type '{limit}', \
         and step value of type '{step}' to a common numeric type."
    ))
}
