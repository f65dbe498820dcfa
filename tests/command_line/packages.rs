//! What `--out-dir` writes builds with Cargo alone.

use std::fs;
use std::process::Command;

use crate::Folder;
use crate::common::{answer, in_recorded_culture, repository, scratch, text};

/// Always in the same folder, so that Cargo compiles the vendored runtime once.
#[test]
fn projects_and_solutions_run_as_packages() {
    let output = scratch("package");
    for case in ["Legacy/Legacy.vbproj", "TimeClock/TimeClock.vbproj", "Shop/Shop.sln"] {
        let case = repository().join("tests/cases/projects").join(case);
        for entry in fs::read_dir(&output).unwrap().flatten() {
            if !["target", "vb_runtime"].map(Into::into).contains(&entry.file_name()) {
                fs::remove_file(entry.path())
                    .or_else(|_| fs::remove_dir_all(entry.path()))
                    .unwrap();
            }
        }
        answer(Folder::with(&[]).command("translate --out-dir").arg(&output).arg(&case)).unwrap();

        let cargo = |verb| {
            let mut cargo = Command::new(env!("CARGO"));
            in_recorded_culture(&mut cargo).current_dir(&output).args([
                verb,
                "--quiet",
                "--offline",
            ]);
            cargo.env("CARGO_PROFILE_DEV_OPT_LEVEL", "0").env("CARGO_PROFILE_DEV_DEBUG", "false");
            answer(cargo.env("CARGO_TARGET_DIR", output.join("target"))).unwrap()
        };
        cargo("build");
        assert_eq!(cargo("run"), text(&fs::read(case.with_extension("out")).unwrap()), "{case:?}");
    }
}

#[test]
fn a_package_has_a_file_for_each_source_and_only_the_features_it_needs() {
    let digits = "Public Module Digits\nPublic Any As New Text.RegularExpressions.Regex(\"\\d\")\nEnd Module";
    let folder = Folder::with(&[
        ("lib/Digits.vb", digits),
        ("lib/OrderLine.vb", "Public Class OrderLine\nEnd Class"),
    ]);
    folder.vb2rs("translate lib --out-dir out").succeeds();
    assert!(folder.read("out/Cargo.toml").contains("features = [\"regex\"] }"));
    for file in ["lib.rs", "digits.rs", "order_line.rs"] {
        assert!(folder.path("out/src").join(file).exists(), "{file}");
    }
}
