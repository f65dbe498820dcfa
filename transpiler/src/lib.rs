//! Translates Visual Basic .NET to safe, readable Rust.

mod desugar;
mod emit;
mod failure;
mod project;
mod semantics;
mod source;
mod syntax;
