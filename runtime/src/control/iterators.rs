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
use crate::prelude::*;

type Coroutine = Pin<Box<dyn Future<Output = ()> + Send>>;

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
    sequence(move || iterator(body.clone()))
}

/// An iterator method that returns `IEnumerator(Of T)`.
pub fn iterator<T, Body>(body: impl FnOnce(Yielder<T>) -> Body) -> Ref<dyn IEnumerator<T>>
where
    T: Value,
    Body: Future<Output = ()> + Send + 'static,
{
    let channel = Arc::new(Channel::default());
    let coroutine: Coroutine = Box::pin(body(Yielder(channel.clone())));
    let (suspended, has_started) = (Guarded::new(Some(coroutine)), Var::new(false));
    Ref::new(StateMachine { base: Header::default(), channel, suspended, has_started }).cast()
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

#[repr(C)]
struct StateMachine<T: Value> {
    base: Header,
    channel: Arc<Channel<T>>,
    /// Empty while the body runs, and once it has ended or thrown.
    suspended: Guarded<Option<Coroutine>>,
    has_started: Var<bool>,
}

class!(
    StateMachine<T>: Header,
    "System.Runtime.CompilerServices.Iterator`1",
    implements [dyn IEnumerator<T>, dyn IObjectEnumerator, dyn IDisposable]
);

/// Runs the body up to its next pause, and tells whether there was one.
fn pauses(coroutine: &mut Coroutine) -> bool {
    coroutine.as_mut().poll(&mut Context::from_waker(Waker::noop())).is_pending()
}

impl<T: Value> IEnumerator<T> for StateMachine<T> {
    fn current(&self) -> T {
        self.channel.current.get()
    }
}

impl<T: Value> IObjectEnumerator for StateMachine<T> {
    fn move_next(&self) -> bool {
        let Some(mut coroutine) = self.suspended.with(Option::take) else { return false };
        self.has_started.set(true);
        let has_yielded = pauses(&mut coroutine);
        if has_yielded {
            self.suspended.with(|suspended| *suspended = Some(coroutine));
        }
        has_yielded
    }

    fn current(&self) -> Object {
        self.channel.current.get().to_object()
    }

    fn reset(&self) {
        throw(NotSupportedException::new())
    }
}

impl<T: Value> IDisposable for StateMachine<T> {
    fn dispose(&self) {
        let coroutine = self.suspended.with(Option::take);
        if let Some(mut coroutine) = coroutine.filter(|_| self.has_started.get()) {
            self.channel.is_disposing.set(true);
            pauses(&mut coroutine);
        }
    }
}
