//! Carries an exception from where it is thrown to the Try that chose it.

use std::panic;
use std::pin::pin;
use std::task::Poll;

use super::open_trys::{self, Selector, TryId};
use crate::prelude::*;

/// An exception and the number of the clause that takes it.
pub(super) type Caught = (usize, Ref<Exception>);

struct InFlight {
    target: TryId,
    caught: Caught,
}

/// Throws `exception`. If nothing catches it, this is a panic that names its type and message.
#[cold]
#[inline(never)]
pub fn raise(exception: Ref<Exception>) -> ! {
    if exception.is_nothing() {
        fail::null_reference();
    }
    let Some((target, clause)) = open_trys::find_handler(&exception) else {
        panic!("Unhandled exception. {}", describe(&exception));
    };
    panic::resume_unwind(Box::new(InFlight { target, caught: (clause, exception) }))
}

/// `TYPE: MESSAGE`.
pub(super) fn describe(exception: &Ref<Exception>) -> String {
    format!("{}: {}", exception.get_type().full_name(), exception.message())
}

/// Runs `body`, catching what `select` asks for. Rust's own panics pass through.
pub(super) fn attempt<R>(select: &Selector<'_>, body: impl FnOnce() -> R) -> Result<R, Caught> {
    const { assert!(cfg!(panic = "unwind"), "VB's Try needs `panic = \"unwind\"`") }
    let (id, result) = open_trys::within(select, body);
    result.map_err(|payload| claim(id, payload))
}

/// The Try is open only while `body` is being polled.
pub(super) async fn attempt_async<R>(
    select: impl Fn(&Ref<Exception>) -> Option<usize>,
    body: impl Future<Output = R>,
) -> Result<R, Caught> {
    let mut body = pin!(body);
    let poll = std::future::poll_fn(move |context| {
        match attempt(&select, || body.as_mut().poll(context)) {
            Ok(progress) => progress.map(Ok),
            Err(caught) => Poll::Ready(Err(caught)),
        }
    });
    poll.await
}

#[cold]
fn claim(id: TryId, payload: Box<dyn std::any::Any + Send>) -> Caught {
    match payload.downcast::<InFlight>() {
        Ok(flight) if flight.target == id => flight.caught,
        Ok(flight) => panic::resume_unwind(flight),
        Err(other) => panic::resume_unwind(other),
    }
}
