//! How a translated program starts and ends.

use std::process::{self, ExitCode};
use std::sync::atomic::{AtomicI32, Ordering};

use super::{catch, unwind};
use crate::console;
use crate::prelude::*;

/// Enough for any recursion that .NET's 8 MB survive, though unoptimized frames are larger.
/// Only the pages that are touched take memory.
const STACK_SIZE: usize = 256 << 20;

/// What a shell reports for a process that aborted, as .NET's does.
const UNHANDLED_STATUS: i32 = 134;

static EXIT_CODE: AtomicI32 = AtomicI32::new(0);

/// What `Main` returns: an Integer, or for a Sub nothing.
pub trait MainResult {
    /// The status that the process is to end with.
    fn exit_code(self) -> i32;
}

impl MainResult for i32 {
    fn exit_code(self) -> i32 {
        self
    }
}

impl MainResult for () {
    fn exit_code(self) -> i32 {
        exit_code()
    }
}

/// Runs `Main`, and waits for the foreground threads.
pub fn run_main<R: MainResult>(main: impl FnOnce() -> R) -> ExitCode {
    console::take_over();
    #[cfg(unix)]
    super::stack_overflow::report_when_it_happens();
    let outcome = stacker::grow(STACK_SIZE, || {
        protect(|| {
            set_exit_code(run_or_abort(main).exit_code());
            crate::threading::join_foreground_threads();
        })
    });
    console::flush();
    outcome.resume();
    // `ExitCode` holds only a byte, and Windows reports more.
    u8::try_from(exit_code()).map_or_else(|_| exit(exit_code()), ExitCode::from)
}

/// Runs code that no caller can catch for. An exception that escapes it is reported, unwinds
/// through the Finally blocks on its way, and ends the process.
pub fn run_or_abort<R>(body: impl FnOnce() -> R) -> R {
    let report_and_take = |exception: &Ref<Exception>| {
        report_unhandled(exception);
        Some(1)
    };
    unwind::attempt(&report_and_take, body).unwrap_or_else(|_| exit(UNHANDLED_STATUS))
}

fn report_unhandled(exception: &Ref<Exception>) {
    // An override of ToString or Message may itself throw.
    let text = catch(|| exception.to_str().to_string());
    let text = text.unwrap_or_else(|_| exception.get_type().full_name().to_string());
    console::flush();
    eprintln!("Unhandled exception. {text}");
}

/// The arguments of the command line, without the program's name.
pub fn arguments() -> Array<Str> {
    std::env::args_os().skip(1).map(|argument| Str::from(&*argument.to_string_lossy())).collect()
}

/// Ends the process now. No Finally block runs.
pub fn exit(code: i32) -> ! {
    console::flush();
    process::exit(code)
}

/// `Environment.ExitCode`.
pub fn exit_code() -> i32 {
    EXIT_CODE.load(Ordering::Relaxed)
}

/// Sets `Environment.ExitCode`.
pub fn set_exit_code(code: i32) {
    EXIT_CODE.store(code, Ordering::Relaxed);
}
