//! Checks that neither rustc nor clippy has anything to say of translated programs.

use std::process::Command;
use std::sync::Arc;

use crate::batch::{Translation, write_crate};
use crate::case::{Case, Expectation};
use crate::common::{answer, rustc_for, scratch};

/// Whole programs, and the folders whose cases have the most shapes of code.
const FOLDERS: [&str; 3] = ["programs/", "control/", "statements/"];

pub fn none_is_set_off(cases: &[Arc<Case>]) -> Result<(), String> {
    let is_chosen = |case: &&Arc<Case>| {
        matches!(case.expectation(), Expectation::Transcript)
            && FOLDERS.iter().any(|folder| case.name.starts_with(folder))
    };
    let translations = cases.iter().filter(is_chosen).map(|case| Translation::of(case));
    let translations: Vec<_> = translations.collect::<Result<_, _>>()?;
    let members: Vec<_> = translations.iter().enumerate().collect();
    let folder = scratch("lints");
    let root = folder.join("programs.rs");
    write_crate(&root, &Translation::header(&members), &members);

    let mut clippy = Command::new("clippy-driver");
    clippy.args(rustc_for(&root)?.get_args()).args(["--emit=metadata", "-Dwarnings"]);
    answer(clippy.arg("--out-dir").arg(folder)).map(drop)
}
