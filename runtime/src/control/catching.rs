//! Try with Catch clauses, and `catch` for callers in Rust.
//!
//! ```text
//! Try                                 if let Err(ex) = catching::<IOException>()
//!     Save()                              .when(|ex| is_transient(ex))
//! Catch ex As IOException _               .run(|| save())
//!         When IsTransient(ex)   =>   {
//!     Retry(ex)                           retry(&ex);
//! End Try                             }
//! ```

use std::fmt;
use std::marker::PhantomData;

use super::unwind::{self, Caught};
use crate::prelude::*;

/// One Catch clause, for exceptions of the type `E`.
pub struct Clause<E, Filter = fn(&E) -> bool> {
    filter: Option<Filter>,
    caught: PhantomData<fn(E)>,
}

/// Several Catch clauses, which are asked in order and numbered from 1.
pub struct Clauses<Select> {
    select: Select,
    count: usize,
}

/// `Catch ex As C`.
pub fn catching<C>() -> Clause<Ref<C>>
where
    C: Class,
{
    Clause::new()
}

impl<E: Value> Clause<E> {
    /// `Catch ex As T`, where `E` may be a type parameter.
    pub fn new() -> Self {
        Clause { filter: None, caught: PhantomData }
    }

    /// Adds a `When` filter. A filter that throws counts as False.
    pub fn when<Filter: Fn(&E) -> bool>(self, filter: Filter) -> Clause<E, Filter> {
        Clause { filter: Some(filter), caught: PhantomData }
    }
}

impl<E: Value> Default for Clause<E> {
    fn default() -> Self {
        Self::new()
    }
}

impl<E: Value, Filter: Fn(&E) -> bool> Clause<E, Filter> {
    /// Adds a second clause.
    pub fn or<Next: Value>(
        self,
        next: Clause<Next, impl Fn(&Next) -> bool>,
    ) -> Clauses<impl Fn(&Ref<Exception>) -> Option<usize>> {
        Clauses { select: self.selector(), count: 1 }.or(next)
    }

    /// Runs the body of the Try.
    pub fn run<R>(self, body: impl FnOnce() -> R) -> Result<R, E> {
        unwind::attempt(&self.selector(), body).map_err(|(_, exception)| exception.convert())
    }

    /// Runs a body that yields or awaits.
    pub async fn run_async<R>(self, body: impl Future<Output = R>) -> Result<R, E> {
        let result = unwind::attempt_async(self.selector(), body).await;
        result.map_err(|(_, exception)| exception.convert())
    }

    fn selector(self) -> impl Fn(&Ref<Exception>) -> Option<usize> {
        move |exception| self.takes(exception).then_some(1)
    }

    fn takes(&self, exception: &Ref<Exception>) -> bool {
        let Some(exception) = E::try_from_object(&exception.to_object()) else { return false };
        self.filter.as_ref().is_none_or(|filter| catch(|| filter(&exception)).unwrap_or(false))
    }
}

impl<Select: Fn(&Ref<Exception>) -> Option<usize>> Clauses<Select> {
    /// Adds a clause after the others.
    pub fn or<Next: Value>(
        self,
        next: Clause<Next, impl Fn(&Next) -> bool>,
    ) -> Clauses<impl Fn(&Ref<Exception>) -> Option<usize>> {
        let count = self.count + 1;
        let select = move |exception: &Ref<Exception>| {
            (self.select)(exception).or_else(|| next.takes(exception).then_some(count))
        };
        Clauses { select, count }
    }

    /// Runs the body of the Try. The error has the number of the clause that took the exception.
    pub fn run<R>(self, body: impl FnOnce() -> R) -> Result<R, Caught> {
        unwind::attempt(&self.select, body)
    }

    /// Runs a body that yields or awaits.
    pub async fn run_async<R>(self, body: impl Future<Output = R>) -> Result<R, Caught> {
        unwind::attempt_async(self.select, body).await
    }
}

/// Runs `body` and turns any VB exception that it throws into an error.
pub fn catch<R>(body: impl FnOnce() -> R) -> Result<R, Thrown> {
    unwind::attempt(&|_| Some(1), body).map_err(|(_, exception)| Thrown(exception))
}

/// A VB exception as a Rust error. It prints as `TYPE: MESSAGE`.
#[derive(Clone)]
pub struct Thrown(Ref<Exception>);

impl Thrown {
    /// The object that was thrown.
    pub fn exception(&self) -> &Ref<Exception> {
        &self.0
    }
}

impl From<Thrown> for Ref<Exception> {
    fn from(thrown: Thrown) -> Self {
        thrown.0
    }
}

impl fmt::Display for Thrown {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&unwind::describe(&self.0))
    }
}

impl fmt::Debug for Thrown {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, formatter)
    }
}

impl std::error::Error for Thrown {}
