//! Builds the workloads through `include_vb!`, in a crate with Cargo's ordinary release profile.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use crate::common::{answer, repository, scratch};
use crate::name_of;

/// Makes a program start a thread before it runs the VB.
pub const THREADED: &str = "threaded";

/// Gives the folder of the executables, which are named after the workloads.
pub fn build(workloads: &[PathBuf]) -> Result<PathBuf, String> {
    let package = scratch("embedded");
    let programs = package.join("src/bin");
    let _ = fs::remove_dir_all(&programs);
    fs::create_dir_all(&programs).unwrap();
    fs::write(package.join("Cargo.toml"), manifest()).unwrap();
    fs::copy(repository().join("Cargo.lock"), package.join("Cargo.lock")).unwrap();
    for workload in workloads {
        fs::write(programs.join(name_of(workload) + ".rs"), program(workload)).unwrap();
    }
    let mut cargo = Command::new(env!("CARGO"));
    answer(cargo.args(["build", "--release", "--target-dir=target"]).current_dir(&package))?;
    Ok(package.join("target/release"))
}

fn manifest() -> String {
    let (macros, runtime) = (repository().join("vb_macro"), repository().join("runtime"));
    format!(
        "[package]\nname = \"embedded\"\nedition = \"2024\"\n\n[workspace]\n\n\
         [dependencies]\nvb_macro.path = {macros:?}\nvb_runtime.path = {runtime:?}\n"
    )
}

fn program(workload: &Path) -> String {
    format!(
        "mod workload {{
            vb_macro::include_vb!({workload:?}, main = true);
        }}

        fn main() -> std::process::ExitCode {{
            if std::env::args().any(|word| word == {THREADED:?}) {{
                std::thread::spawn(std::thread::park);
            }}
            workload::main()
        }}"
    )
}
