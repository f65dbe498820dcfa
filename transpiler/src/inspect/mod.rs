//! Shows what a program's VB really does: pass by pass, local by local, and beside its Rust.

mod steps;

pub use steps::diff;
