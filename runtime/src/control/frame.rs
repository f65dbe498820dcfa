//! Keeps an endless recursion from being optimized into an endless loop.

/// Held by a method that always calls itself, so that the stack overflows as it does on .NET.
pub struct StackFrame;

impl Drop for StackFrame {
    #[inline]
    fn drop(&mut self) {
        std::hint::black_box(self);
    }
}
