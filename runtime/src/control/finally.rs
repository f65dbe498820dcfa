//! Finally: stop the unwinding, run the block, go on. It is no `Drop` guard, since it may throw.
//!
//! ```text
//! Try                     let outcome = protect(|| work());
//!     Work()              clean_up();
//! Finally          =>     outcome.resume();
//!     CleanUp()
//! End Try
//! ```

use std::panic::{self, AssertUnwindSafe};
use std::pin::pin;
use std::task::Poll;
use std::thread;

/// How the code before a Finally block ended.
#[must_use = "an exception is lost unless the outcome is resumed"]
pub struct Outcome<R>(thread::Result<R>);

impl<R> Outcome<R> {
    /// Gives the body's result, or goes on with its exception.
    #[inline]
    pub fn resume(self) -> R {
        self.0.unwrap_or_else(|payload| panic::resume_unwind(payload))
    }
}

/// Runs the part of a Try that its Finally block follows.
#[inline]
pub fn protect<R>(body: impl FnOnce() -> R) -> Outcome<R> {
    const { assert!(cfg!(panic = "unwind"), "VB's Finally needs `panic = \"unwind\"`") }
    Outcome(panic::catch_unwind(AssertUnwindSafe(body)))
}

/// [`protect`] for a body that awaits.
pub async fn protect_async<R>(body: impl Future<Output = R>) -> Outcome<R> {
    let mut body = pin!(body);
    let poll = std::future::poll_fn(|context| match protect(|| body.as_mut().poll(context)).0 {
        Ok(progress) => progress.map(|result| Outcome(Ok(result))),
        Err(payload) => Poll::Ready(Outcome(Err(payload))),
    });
    poll.await
}
