//! Which types convert to which, and whether the conversion can fail or lose data.
//!
//! Pure functions of types: what an expression adds (a constant that fits, `Nothing`, a lambda) is
//! the binder's concern. `Type::Error` converts to and from everything, as if by identity.

mod builtin;
mod constraints;
mod references;
mod user_defined;

pub use builtin::{Builtin, Route, builtin, direct_cast, primitive, try_cast};
pub use constraints::{Violation, satisfies_constraints, violated_constraint};
pub use references::is_widening_reference;
pub use user_defined::{UserDefined, operators_named, user_defined};

use super::symbols::Symbols;
use super::types::Type;

/// Ordered from best to worst, so `max` combines the parts of a conversion.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Classification {
    Identity,
    Widening,
    Narrowing,
}

/// Any conversion that `CType` can make.
pub fn classify(symbols: &Symbols, from: &Type, to: &Type) -> Option<Classification> {
    classify_builtin(symbols, from, to).or_else(|| Some(user_defined(symbols, from, to)?.class))
}

/// Any conversion that needs no user-defined operator.
pub fn classify_builtin(symbols: &Symbols, from: &Type, to: &Type) -> Option<Classification> {
    builtin(symbols, from, to).map(|conversion| conversion.class)
}

/// Identity counts.
pub fn widens(symbols: &Symbols, from: &Type, to: &Type) -> bool {
    is_safe(classify(symbols, from, to))
}

fn is_safe(class: Option<Classification>) -> bool {
    class.is_some_and(|class| class != Classification::Narrowing)
}

/// The one of `types` that all the others widen to; failing that, the only one they all convert to.
pub fn dominant_type(symbols: &Symbols, types: &[Type]) -> Option<Type> {
    let mut distinct: Vec<&Type> = Vec::new();
    for ty in types {
        if ty.is_error() {
            return Some(Type::Error);
        }
        if !distinct.contains(&ty) {
            distinct.push(ty);
        }
    }
    let reached_by_all = |worst: Classification| -> Vec<&Type> {
        let reaches = |from, to| classify(symbols, from, to).is_some_and(|class| class <= worst);
        let candidates = distinct.iter().copied();
        candidates.filter(|to| distinct.iter().all(|from| reaches(from, to))).collect()
    };
    let mut candidates = reached_by_all(Classification::Widening);
    if candidates.is_empty() {
        candidates = reached_by_all(Classification::Narrowing);
    }
    if let [only] = candidates[..] { Some(only.clone()) } else { None }
}
