//! What the test programs share: the vb2rs binary, and the surroundings that results were recorded in.

#![allow(dead_code, reason = "each test program uses a part")]

use std::path::{Path, PathBuf};
use std::process::{Command, Output};

pub fn repository() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).parent().unwrap().to_owned()
}

/// A folder under `target` that lasts from run to run.
pub fn scratch(name: &str) -> PathBuf {
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join(name);
    std::fs::create_dir_all(&folder).unwrap();
    folder
}

/// All tests share one cache, so the runtime is compiled once, and the user's is left alone.
pub fn vb2rs() -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_vb2rs"));
    in_recorded_culture(&mut command).env("VB2RS_CACHE_DIR", scratch("cache"));
    command
}

pub fn in_recorded_culture(command: &mut Command) -> &mut Command {
    command
        .env_remove("LC_ALL")
        .env_remove("LC_MESSAGES")
        .env("LANG", "en_US.UTF-8")
        .env("TZ", "UTC")
}

pub fn text(bytes: &[u8]) -> String {
    String::from_utf8_lossy(bytes).replace("\r\n", "\n")
}

/// The standard output of a command that succeeds, or the standard error of one that does not.
pub fn answer(command: &mut Command) -> Result<String, String> {
    let Output { status, stdout, stderr } = command.output().map_err(|error| error.to_string())?;
    if status.success() { Ok(text(&stdout)) } else { Err(format!("{}({status})", text(&stderr))) }
}

/// rustc, ready to compile `file`, which has the header of a translation.
pub fn rustc_for(file: &Path) -> Result<Command, String> {
    prepare_runtime();
    let flags = answer(vb2rs().arg("rustc-flags").arg(file))?;
    let mut rustc = Command::new(std::env::var_os("RUSTC").unwrap_or_else(|| "rustc".into()));
    rustc.arg(file).args(flags.lines());
    Ok(rustc)
}

pub fn compare(expected: &str, actual: &str) -> Result<(), String> {
    if expected == actual {
        return Ok(());
    }
    Err(similar::TextDiff::from_lines(expected, actual)
        .unified_diff()
        .header("expected", "actual")
        .to_string())
}

/// Under `VB2RS_UPDATE=1` the file is rewritten instead.
pub fn compare_with_file(file: &Path, actual: &str) -> Result<(), String> {
    if std::env::var_os("VB2RS_UPDATE").is_some() {
        return std::fs::write(file, actual).map_err(|error| error.to_string());
    }
    let difference = compare(&text(&std::fs::read(file).unwrap_or_default()), actual);
    difference
        .map_err(|difference| format!("{difference}\nVB2RS_UPDATE=1 rewrites {}", file.display()))
}

/// Compiles the runtime with every feature, which then serves all programs whatever they need.
pub fn prepare_runtime() {
    static PREPARED: std::sync::Once = std::sync::Once::new();
    PREPARED.call_once(|| {
        let manifest = std::fs::read_to_string(repository().join("runtime/Cargo.toml")).unwrap();
        let section = manifest.split("[features]").nth(1).unwrap().split("\n[").next().unwrap();
        let features = section.lines().filter_map(|line| Some(line.split_once(" = [")?.0));
        let file = scratch("runtime").join("everything.rs");
        std::fs::write(
            &file,
            format!("// vb2rs needs: lib {}", Vec::from_iter(features).join(" ")),
        )
        .unwrap();
        answer(vb2rs().arg("rustc-flags").arg(file)).unwrap();
    });
}
