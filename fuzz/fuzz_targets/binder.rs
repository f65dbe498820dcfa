//! Any text is translated or rejected. One that is translated desugars to a valid program.

#![no_main]

mod mutation;

use fastrand::Rng;
use vb2rs::{Compilation, Error, Settings};

libfuzzer_sys::fuzz_target!(|text: &str| check(text));

libfuzzer_sys::fuzz_mutator!(|data: &mut [u8], size: usize, max_size: usize, seed: u32| {
    let mut random = Rng::with_seed(seed.into());
    let text = str::from_utf8(&data[..size]).ok().filter(|_| random.u8(..8) > 0);
    match text.and_then(|text| mutation::mutate(text, &mut random)) {
        Some(changed) if changed.len() <= max_size => {
            data[..changed.len()].copy_from_slice(changed.as_bytes());
            changed.len()
        }
        _ => libfuzzer_sys::fuzzer_mutate(data, size, max_size),
    }
});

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
