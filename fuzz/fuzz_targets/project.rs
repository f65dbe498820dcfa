//! Any text, as a project or a solution, is loaded or refused.

#![no_main]

use std::fs;
use std::sync::LazyLock;

use libfuzzer_sys::Corpus;
use tempfile::TempDir;
use vb2rs::{Compilation, Settings};

static FOLDER: LazyLock<TempDir> = LazyLock::new(|| {
    // A project reads properties from the environment, where they could name other folders.
    for (name, _) in std::env::vars_os().filter(|(name, _)| name != "TMPDIR") {
        // SAFETY: no other thread reads the environment.
        unsafe { std::env::remove_var(name) };
    }
    let folder = TempDir::new().unwrap();
    fs::write(folder.path().join("Program.vb"), "Module Program\nEnd Module\n").unwrap();
    folder
});

libfuzzer_sys::fuzz_target!(|text: &str| -> Corpus { load(text) });

fn load(text: &str) -> Corpus {
    if may_leave_its_folder(text) {
        return Corpus::Reject;
    }
    let paths = ["App.vbproj", "App.sln", "App.slnx"].map(|name| FOLDER.path().join(name));
    paths.iter().for_each(|path| fs::write(path, text).unwrap());
    paths.iter().for_each(|path| drop(Compilation::load_all(&[path], &Settings::default())));
    Corpus::Keep
}

/// A path that goes up, starts at the root or is escaped would have the reader search the disk.
fn may_leave_its_folder(text: &str) -> bool {
    let may_be_root = |(at, _)| {
        let follows_name =
            text[..at].ends_with(|last: char| last.is_alphanumeric() || "<*".contains(last));
        !follows_name && !text[at..].starts_with("/>")
    };
    ["..", "%", "&#", "<!["].iter().any(|escape| text.contains(escape))
        || text.match_indices(['/', '\\']).any(may_be_root)
}
