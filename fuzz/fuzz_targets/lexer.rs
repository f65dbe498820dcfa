//! Any text splits into tokens.

#![no_main]

libfuzzer_sys::fuzz_target!(|text: &str| vb2rs::fuzzing::lex(text));
