//! Any text gives a tree, and errors that can be shown.

#![no_main]

libfuzzer_sys::fuzz_target!(|text: &str| vb2rs::fuzzing::parse(text));
