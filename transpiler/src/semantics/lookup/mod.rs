//! Answers what a name means where it is written.
//!
//! Lookups only read `Symbols`. They fail with data, which `explain` turns into a diagnostic, so
//! a caller can try something else first.

mod access;
mod constraints;
mod extensions;
mod failures;
mod files;
mod members;
mod names;
mod signatures;
mod suggestions;
mod tuples;
mod types;

pub use extensions::Extension;
pub use failures::Sought;
pub use files::{FileScope, Files, Imported, Imports};
pub use signatures::Signature;
pub use tuples::{DIRECT_ELEMENTS, check_tuple_names, item_number};
pub use types::{identifier_type, predefined, shaped_type};

use super::symbols::{
    EventRef, FieldRef, Member, MethodId, MethodRef, NamespaceId, PropertyRef, Symbols, TypeId,
};
use super::types::Type;
use crate::source::{FileId, Name};

/// Where a name is written.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Scope {
    pub file: FileId,
    pub namespace: NamespaceId,
    pub ty: Option<TypeId>,
    pub method: Option<MethodId>,
}

impl Scope {
    /// At the head of a file, outside even the root namespace.
    pub fn global(file: FileId) -> Scope {
        Scope { file, namespace: Symbols::GLOBAL, ty: None, method: None }
    }

    pub fn in_method(self, method: MethodId) -> Scope {
        Scope { method: Some(method), ..self }
    }
}

#[derive(Clone, Copy)]
pub struct Lookup<'s> {
    symbols: &'s Symbols,
    files: &'s Files,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Found {
    /// More than one where imports bring in several of one name.
    Namespaces(Vec<NamespaceId>),
    /// With the written type arguments. Its constraints have not been checked.
    Type(Type),
    /// The accessible ones that nothing overrides or hides, most derived first.
    Methods(Vec<MethodRef>),
    Properties(Vec<PropertyRef>),
    Field(FieldRef),
    Event(EventRef),
}

#[derive(Clone, Debug, PartialEq)]
pub enum Failure {
    NotFound,
    /// What has the name takes `expected` type arguments.
    WrongArity {
        expected: usize,
        written: usize,
    },
    Inaccessible(Member),
    /// With the names of the places that declare it.
    Ambiguous(Ambiguity, Vec<String>),
    /// A type of .NET that the library lacks.
    UnsupportedType(TypeId),
    /// A member that .NET gives this type and the library does not.
    UnsupportedMember(TypeId),
    /// Follows from a mistake that has been reported.
    Reported,
}

/// Between what a name cannot be decided.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Ambiguity {
    Imports,
    Modules,
    Namespaces,
    Interfaces,
    /// Members of different kinds in one type.
    Members,
}

/// A name being looked for.
#[derive(Clone, Copy)]
struct Query<'q> {
    scope: Scope,
    name: &'q Name,
    args: &'q [Type],
    /// Where only a type or namespace can stand, other members hide nothing.
    is_for_type: bool,
}

type Outcome = Result<Found, Failure>;

impl<'s> Lookup<'s> {
    pub fn new(symbols: &'s Symbols, files: &'s Files) -> Lookup<'s> {
        Lookup { symbols, files }
    }

    /// The type of the scope and those around it, innermost first.
    fn enclosing_types(self, scope: Scope) -> impl Iterator<Item = TypeId> + use<'s> {
        std::iter::successors(scope.ty, move |&ty| self.symbols[ty].container)
    }

    fn enclosing_namespaces(self, scope: Scope) -> impl Iterator<Item = NamespaceId> + use<'s> {
        std::iter::successors(Some(scope.namespace), move |&inner| self.symbols[inner].parent)
    }
}

impl<'q> Query<'q> {
    fn any(scope: Scope, name: &'q Name, args: &'q [Type]) -> Query<'q> {
        Query { scope, name, args, is_for_type: false }
    }

    fn check_arity(self, expected: usize) -> Result<(), Failure> {
        let written = self.args.len();
        if written == expected { Ok(()) } else { Err(Failure::WrongArity { expected, written }) }
    }
}

impl Failure {
    /// Whether the name is taken, so that places farther away are not tried.
    fn ends_search(&self) -> bool {
        !matches!(self, Failure::NotFound | Failure::WrongArity { .. } | Failure::Inaccessible(_))
    }

    /// Keeps whichever says more, and of equals the first.
    fn improve(&mut self, other: Failure) {
        if other.rank() > self.rank() {
            *self = other;
        }
    }

    fn rank(&self) -> u8 {
        match self {
            Failure::NotFound => 0,
            Failure::WrongArity { .. } => 1,
            Failure::Inaccessible(_) => 2,
            Failure::Ambiguous(..)
            | Failure::UnsupportedType(_)
            | Failure::UnsupportedMember(_)
            | Failure::Reported => 3,
        }
    }
}

/// The outcome of the nearest place that has the name.
fn nearest(places: impl IntoIterator<Item = Outcome>) -> Outcome {
    let mut best = Failure::NotFound;
    for outcome in places {
        match outcome {
            Err(failure) if !failure.ends_search() => best.improve(failure),
            decided => return decided,
        }
    }
    Err(best)
}

/// `first`, unless it leaves the search open.
fn or_farther(first: Outcome, farther: impl FnOnce() -> Outcome) -> Outcome {
    nearest(std::iter::once(first).chain(std::iter::once_with(farther)))
}
