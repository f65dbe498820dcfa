//! `System.Timers.Timer`, which raises an event on the thread pool.

use crate::control::catch;
use crate::prelude::*;
use crate::threading::{Timer, TimerCallback};

delegate!(pub ElapsedEventHandler(sender: &Object, e: &Ref<ElapsedEventArgs>), "System.Timers.ElapsedEventHandler");

#[repr(C)]
pub struct ElapsedEventArgs {
    base: EventArgs,
    signal_time: Date,
}

class!(ElapsedEventArgs: EventArgs, "System.Timers.ElapsedEventArgs");

impl ElapsedEventArgs {
    pub fn signal_time(&self) -> Date {
        self.signal_time
    }
}

#[repr(C)]
pub struct ElapsingTimer {
    base: Header,
    interval: Var<f64>,
    auto_reset: Var<bool>,
    handlers: Var<Ref<ElapsedEventHandler>>,
    /// Nothing while it is not enabled.
    clock: Var<Ref<Timer>>,
}

class!(ElapsingTimer: Header, "System.Timers.Timer", implements [dyn IDisposable]);

impl ElapsingTimer {
    pub fn new(interval: f64) -> Ref<Self> {
        if interval <= 0.0 {
            let message = format!("Invalid value '{interval}' for parameter 'interval'.");
            fail::argument(&message, "");
        }
        Ref::new(Self {
            base: Header::default(),
            interval: Var::new(interval.ceil()),
            auto_reset: Var::new(true),
            handlers: Var::default(),
            clock: Var::default(),
        })
    }

    pub fn interval(&self) -> f64 {
        self.interval.get()
    }

    pub fn set_interval(&self, value: f64) {
        if value <= 0.0 {
            let message = format!(
                "'{value}' is not a valid value for 'Interval'. 'Interval' must be greater than 0."
            );
            fail::argument(&message, "");
        }
        self.interval.set(value);
        self.restart();
    }

    pub fn auto_reset(&self) -> bool {
        self.auto_reset.get()
    }

    pub fn set_auto_reset(&self, value: bool) {
        self.auto_reset.set(value);
    }

    pub fn enabled(&self) -> bool {
        !self.clock.get().is_nothing()
    }

    pub fn set_enabled(&self, value: bool) {
        if value { self.start() } else { self.stop() }
    }

    pub fn add_elapsed(&self, value: &Ref<ElapsedEventHandler>) {
        self.handlers.set(self.handlers.get().combine(value));
    }

    pub fn remove_elapsed(&self, value: &Ref<ElapsedEventHandler>) {
        self.handlers.set(self.handlers.get().remove(value));
    }

    pub fn start(&self) {
        if !self.enabled() {
            let this = self.me::<Self>();
            let callback = TimerCallback::new(move |_| this.elapse());
            self.clock.set(Timer::new(&callback, &Object::Nothing, -1, -1));
            self.restart();
        }
    }

    pub fn stop(&self) {
        if let Some(clock) = Ref::target(&self.clock.exchange(|_| Ref::NOTHING)) {
            clock.dispose();
        }
    }

    fn restart(&self) {
        let interval = self.interval().ceil() as i32;
        if let Some(clock) = Ref::target(&self.clock.get()) {
            clock.change(interval, interval);
        }
    }

    /// As on .NET, what a handler throws is lost.
    fn elapse(&self) {
        if !self.auto_reset() {
            self.stop();
        }
        let arguments =
            Ref::new(ElapsedEventArgs { base: EventArgs::default(), signal_time: Date::now() });
        if let Some(handlers) = Ref::target(&self.handlers.get()) {
            drop(catch(|| handlers.invoke(&self.to_object(), &arguments)));
        }
    }
}

impl IDisposable for ElapsingTimer {
    fn dispose(&self) {
        self.stop();
    }
}
