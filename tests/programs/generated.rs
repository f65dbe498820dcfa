//! Cases that come from the generator. Each must behave like its own desugared form or, when
//! `VB2RS_REFERENCE` is set, as the reference does.

use std::sync::Arc;
use std::{env, fs};

use crate::batch::Compiled;
use crate::case::Case;
use crate::common::{compare, scratch};
use crate::{generator, transcript};

const METHODS_PER_PROGRAM: usize = 50;

/// One program, unless `VB2RS_GENERATE` asks for more.
pub fn cases() -> Vec<Arc<Case>> {
    let asked = env::var("VB2RS_GENERATE").ok();
    let count = asked.map_or(1, |count| count.parse().expect("VB2RS_GENERATE is a number"));
    (0..count).map(write).map(Arc::new).collect()
}

fn write(seed: u64) -> Case {
    let path = scratch("generated").join(format!("seed_{seed}.vb"));
    fs::write(&path, generator::program(seed, METHODS_PER_PROGRAM)).unwrap();
    // What was recorded may be of another version of the generator.
    let _ = fs::remove_file(path.with_extension("out"));
    Case { name: format!("generated/seed_{seed}"), path }
}

pub fn agreement(case: &Case, direct: &Compiled, desugared: &Compiled) -> Result<(), String> {
    let run = |compiled: &Compiled| transcript::observe(&mut compiled.command().unwrap(), case);
    let (direct, desugared) = (run(direct).transcript, run(desugared).transcript);
    if !direct.contains(&format!("method {} pass 2", METHODS_PER_PROGRAM - 1)) {
        return Err(format!("it did not reach its last method:\n{direct}"));
    }
    compare(&direct, &desugared)
}
