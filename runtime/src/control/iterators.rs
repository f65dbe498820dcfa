//! Iterator methods. The body is an `async` block, which each `MoveNext` polls once.
//!
//! ```text
//! Iterator Function Twice(n As Integer) _      fn twice(n: i32) -> Ref<dyn IEnumerable<i32>> {
//!         As IEnumerable(Of Integer)               iterable(move |out| async move {
//!     Yield n                             =>           out.give(n).await;
//!     Yield n                                          out.give(n).await;
//! End Function                                     })
//!                                              }
//! ```
//!
//! Dispose polls once more, with a flag set. The `Yield` stays where it is, and each Try around it,
//! from the inside out, abandons its body and runs its Finally block.

use std::future::{pending, poll_fn};
use std::pin::{Pin, pin};
use std::sync::Arc;
use std::task::{Context, Poll, Waker};

use super::{Outcome, protect_async};
use crate::core::dispose_while_dropping;
use crate::prelude::*;

/// Through which the body of an iterator hands out its elements.
pub struct Yielder<T: Value>(Arc<Channel<T>>);

#[derive(Default)]
struct Channel<T: Value> {
    current: Var<T>,
    is_disposing: Var<bool>,
}

/// How the code before a Finally block of an iterator ended, unless Dispose cut it short.
#[must_use = "an exception is lost unless the outcome is resumed"]
pub struct Interruptible<R>(Option<Outcome<R>>);

/// An iterator method that returns `IEnumerable(Of T)`. Each enumerator runs a copy of `body`.
pub fn iterable<T, Body>(
    body: impl FnOnce(Yielder<T>) -> Body + Clone + Send + Sync + 'static,
) -> Ref<dyn IEnumerable<T>>
where
    T: Value,
    Body: Future<Output = ()> + Send + 'static,
{
    deferred(move || start(body.clone()))
}

/// An iterator method that returns `IEnumerator(Of T)`.
pub fn iterator<T, Body>(body: impl FnOnce(Yielder<T>) -> Body) -> Ref<dyn IEnumerator<T>>
where
    T: Value,
    Body: Future<Output = ()> + Send + 'static,
{
    let rest = Guarded::new(Some(start(body)));
    Ref::new(StateMachine { base: Header::default(), current: Var::default(), rest }).cast()
}

impl<T: Value> Yielder<T> {
    /// `Yield value`.
    pub fn give(&self, value: T) -> impl Future<Output = ()> + Send {
        self.0.current.set(value);
        let mut has_paused = false;
        poll_fn(move |_| {
            let goes_on = has_paused && !self.0.is_disposing.get();
            has_paused = true;
            if goes_on { Poll::Ready(()) } else { Poll::Pending }
        })
    }

    /// Runs the part of a Try that yields and that a Finally block follows.
    pub async fn protect<R>(&self, body: impl Future<Output = R>) -> Interruptible<R> {
        let mut body = pin!(protect_async(body));
        let poll = poll_fn(|context| match body.as_mut().poll(context) {
            Poll::Pending if self.0.is_disposing.get() => Poll::Ready(None),
            progress => progress.map(Some),
        });
        Interruptible(poll.await)
    }
}

impl<R> Interruptible<R> {
    /// Gives the body's result, or goes on with its exception or with Dispose.
    pub async fn resume(self) -> R {
        match self.0 {
            Some(outcome) => outcome.resume(),
            None => pending().await,
        }
    }
}

/// One run of a body. Dropping it is Dispose.
struct Run<T: Value, Body: Future<Output = ()>> {
    channel: Arc<Channel<T>>,
    /// Empty once the body has ended or thrown.
    suspended: Option<Pin<Box<Body>>>,
    has_started: bool,
}

fn start<T: Value, Body>(body: impl FnOnce(Yielder<T>) -> Body) -> Iter<T>
where
    Body: Future<Output = ()> + Send + 'static,
{
    let channel = Arc::new(Channel::default());
    let suspended = Some(Box::pin(body(Yielder(channel.clone()))));
    Box::new(Run { channel, suspended, has_started: false })
}

impl<T: Value, Body: Future<Output = ()>> Iterator for Run<T, Body> {
    type Item = T;

    fn next(&mut self) -> Option<T> {
        let mut body = self.suspended.take()?;
        self.has_started = true;
        if body.as_mut().poll(&mut Context::from_waker(Waker::noop())).is_ready() {
            return None;
        }
        self.suspended = Some(body);
        Some(self.channel.current.get())
    }
}

impl<T: Value, Body: Future<Output = ()>> Drop for Run<T, Body> {
    fn drop(&mut self) {
        if self.has_started && self.suspended.is_some() {
            self.channel.is_disposing.set(true);
            dispose_while_dropping(&mut || drop(self.next()));
        }
    }
}

#[repr(C)]
struct StateMachine<T: Value> {
    base: Header,
    current: Var<T>,
    /// Empty while the body runs, and once it has ended or thrown.
    rest: Guarded<Option<Iter<T>>>,
}

class!(
    StateMachine<T>: Header,
    "System.Runtime.CompilerServices.Iterator`1",
    implements [dyn IEnumerator<T>, dyn IObjectEnumerator, dyn IDisposable]
);

impl<T: Value> IEnumerator<T> for StateMachine<T> {
    fn current(&self) -> T {
        self.current.get()
    }
}

impl<T: Value> IObjectEnumerator for StateMachine<T> {
    fn move_next(&self) -> bool {
        let Some(mut run) = self.rest.with(Option::take) else { return false };
        let Some(element) = run.next() else { return false };
        self.current.set(element);
        self.rest.with(|rest| *rest = Some(run));
        true
    }

    fn current(&self) -> Object {
        self.current.get().to_object()
    }

    fn reset(&self) {
        throw(NotSupportedException::new())
    }
}

impl<T: Value> IDisposable for StateMachine<T> {
    fn dispose(&self) {
        drop(self.rest.with(Option::take));
    }
}
