//! What Rust translated by vb2rs runs on.
