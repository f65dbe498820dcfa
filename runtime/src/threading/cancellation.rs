//! Cooperative cancellation.

use super::{Job, Patience, schedule};
use crate::control::catch;
use crate::prelude::*;
use crate::time::TimeSpan;

exception_class!(pub OperationCanceledException: SystemException, "System.OperationCanceledException",
    "The operation was canceled.", 0x8013_153B, { token: CancellationToken });

impl OperationCanceledException {
    constructors! {
        new_with_token => init_with_token(token: CancellationToken);
        new_with_message_token => init_with_message_token(message: &Str, token: CancellationToken);
    }

    pub fn init_with_token(&self, token: CancellationToken) {
        self.init_with_message_token(&Str::NOTHING, token);
    }

    pub fn init_with_message_token(&self, message: &Str, token: CancellationToken) {
        self.init_with_message(message);
        self.set_token(token);
    }

    pub(crate) fn set_token(&self, token: CancellationToken) {
        self.token.set(token);
    }

    pub fn cancellation_token(&self) -> CancellationToken {
        self.token.get()
    }
}

#[repr(C)]
#[derive(Default)]
pub struct CancellationTokenSource {
    base: Header,
    state: Guarded<Registrations>,
    is_disposed: Var<bool>,
}

#[derive(Default)]
struct Registrations {
    is_requested: bool,
    /// One that has been withdrawn leaves a gap.
    callbacks: Vec<Option<Job>>,
}

class!(CancellationTokenSource: Header, "System.Threading.CancellationTokenSource", implements [dyn IDisposable]);

impl CancellationTokenSource {
    constructors! {
        new => init();
        new_milliseconds => init_milliseconds(milliseconds_delay: i32);
        new_time_span => init_time_span(delay: TimeSpan);
    }

    pub fn init(&self) {}

    pub fn init_milliseconds(&self, milliseconds_delay: i32) {
        self.cancel_after(milliseconds_delay);
    }

    pub fn init_time_span(&self, delay: TimeSpan) {
        self.cancel_after_time_span(delay);
    }

    pub fn create_linked_token_source(tokens: &Array<CancellationToken>) -> Ref<Self> {
        let linked = Self::new();
        for token in tokens {
            let linked = linked.clone();
            token.on_cancel(Box::new(move || linked.notify()));
        }
        linked
    }

    fn require_live(&self) {
        if self.is_disposed.get() {
            let message = s!("The CancellationTokenSource has been disposed.");
            throw(ObjectDisposedException::new_with_message(message));
        }
    }

    pub fn token(&self) -> CancellationToken {
        self.require_live();
        CancellationToken { source: self.me() }
    }

    pub fn is_cancellation_requested(&self) -> bool {
        self.state.lock().is_requested
    }

    pub fn cancel(&self) {
        self.require_live();
        self.notify();
    }

    /// Runs the callbacks, the latest first, and then throws what they threw.
    fn notify(&self) {
        let requested = Registrations { is_requested: true, callbacks: Vec::new() };
        let callbacks = std::mem::replace(&mut *self.state.lock(), requested).callbacks;
        let outcomes = callbacks.into_iter().rev().flatten().map(catch);
        let failures: Vec<_> = outcomes.filter_map(Result::err).map(Into::into).collect();
        if !failures.is_empty() {
            throw(AggregateException::of(failures));
        }
    }

    pub fn cancel_after(&self, milliseconds_delay: i32) {
        self.cancel_later(milliseconds_delay.into());
    }

    pub fn cancel_after_time_span(&self, delay: TimeSpan) {
        self.cancel_later(delay.into());
    }

    fn cancel_later(&self, delay: Patience) {
        self.require_live();
        let this = self.me::<Self>();
        let expire = move || {
            if !this.is_disposed.get() {
                this.notify();
            }
        };
        schedule(delay, Box::new(expire));
    }

    pub fn dispose(&self) {
        self.is_disposed.set(true);
    }
}

impl IDisposable for CancellationTokenSource {
    fn dispose(&self) {
        CancellationTokenSource::dispose(self);
    }
}

#[derive(Clone, Default)]
pub struct CancellationToken {
    source: Ref<CancellationTokenSource>,
}

structure!(CancellationToken, "System.Threading.CancellationToken",
    CancellationTokenVar { source: Ref<CancellationTokenSource> }, CancellationTokenBox,
    implements [dyn IEquatable<CancellationToken>]);

impl IEquatable<CancellationToken> for CancellationTokenBox {
    fn equals_typed(&self, other: CancellationToken) -> bool {
        self.value.get().equals_typed(other)
    }
}

impl Structure for CancellationToken {}

impl CancellationToken {
    pub fn new(canceled: bool) -> Self {
        if !canceled {
            return Self::none();
        }
        let source = CancellationTokenSource::new();
        source.cancel();
        source.token()
    }

    pub fn none() -> Self {
        Self::default()
    }

    pub fn can_be_canceled(&self) -> bool {
        !self.source.is_nothing()
    }

    pub fn is_cancellation_requested(&self) -> bool {
        self.can_be_canceled() && self.source.is_cancellation_requested()
    }

    pub fn throw_if_cancellation_requested(&self) {
        if self.is_cancellation_requested() {
            throw(OperationCanceledException::new_with_token(self.clone()));
        }
    }

    pub fn register(&self, callback: &Ref<Action0>) -> CancellationTokenRegistration {
        let callback: Ref<Action0> = fail::required(callback, "callback").me();
        self.on_cancel(Box::new(move || callback.invoke()))
    }

    /// Runs `callback` on cancellation, or now if that has been requested.
    pub(crate) fn on_cancel(&self, callback: Job) -> CancellationTokenRegistration {
        let Some(source) = Ref::target(&self.source) else { return Default::default() };
        let mut state = source.state.lock();
        if state.is_requested {
            drop(state);
            callback();
            return Default::default();
        }
        state.callbacks.push(Some(callback));
        CancellationTokenRegistration { source: source.me(), index: state.callbacks.len() - 1 }
    }

    pub fn equals_typed(&self, other: Self) -> bool {
        self.source.is(&other.source)
    }
}

impl PartialEq for CancellationToken {
    fn eq(&self, other: &Self) -> bool {
        self.source.is(&other.source)
    }
}

#[derive(Clone, Default)]
pub struct CancellationTokenRegistration {
    source: Ref<CancellationTokenSource>,
    index: usize,
}

opaque_structure!(CancellationTokenRegistration, "System.Threading.CancellationTokenRegistration",
    CancellationTokenRegistrationBox, implements [dyn IDisposable]);

impl Structure for CancellationTokenRegistration {}

impl CancellationTokenRegistration {
    pub fn unregister(&self) -> bool {
        let withdraw = |source: &CancellationTokenSource| {
            source.state.lock().callbacks.get_mut(self.index)?.take()
        };
        Ref::target(&self.source).and_then(withdraw).is_some()
    }

    pub fn dispose(&self) {
        self.unregister();
    }
}

impl IDisposable for CancellationTokenRegistrationBox {
    fn dispose(&self) {
        self.value.get().dispose();
    }
}
