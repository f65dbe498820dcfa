//! Any text is translated or rejected. One that is translated desugars to a valid program.

#![no_main]

use vb2rs::{Compilation, Error, Settings};

libfuzzer_sys::fuzz_target!(|text: &str| check(text));

fn check(text: &str) {
    let program = |text: &str| Compilation::from_text("fuzzed.vb", text, &Settings::default());
    match program(text).check() {
        Ok(_) => {}
        Err(Error::Rejected(_)) => return,
        Err(Error::Failed(failure)) => panic!("{failure}"),
    }
    let (desugared, _) = program(text).desugar().expect("it passed the check");
    if let Err(error) = program(&desugared).desugar() {
        panic!("{error}\n{desugared}");
    }
}
