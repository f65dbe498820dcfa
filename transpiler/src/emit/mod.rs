//! Turns the desugared tree into Rust. No other layer knows Rust.
