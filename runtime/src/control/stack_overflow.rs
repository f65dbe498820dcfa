//! Ends a program whose stack has overflowed as .NET does, after the output that it has written.
#![allow(unsafe_code, reason = "an overflow arrives as a signal")]

use std::{mem, process, ptr};

use crate::console;

/// Translated code is safe Rust, so the only fault that it can cause is to touch a guard page.
pub(super) fn report_when_it_happens() {
    // SAFETY: zeroes are a valid `sigaction`. The handler runs on the spare stack that Rust gives
    // each of its threads for this signal, and never returns.
    unsafe {
        let mut action: libc::sigaction = mem::zeroed();
        action.sa_sigaction = report as extern "C" fn(libc::c_int) as libc::sighandler_t;
        action.sa_flags = libc::SA_ONSTACK | libc::SA_RESETHAND;
        for signal in [libc::SIGSEGV, libc::SIGBUS] {
            libc::sigaction(signal, &action, ptr::null_mut());
        }
    }
}

extern "C" fn report(_signal: libc::c_int) {
    console::flush();
    let message = b"Stack overflow.\n";
    // SAFETY: the pointer and the length are those of `message`.
    unsafe { libc::write(libc::STDERR_FILENO, message.as_ptr().cast(), message.len()) };
    process::abort()
}
