//! Visual Basic .NET inside a Rust crate.
