//! Nothing that people wrote is lost.

use std::fs;
use std::process::Stdio;

use crate::{Folder, HELLO, MISSPELT};

#[test]
fn our_own_output_is_replaced_until_it_is_edited() {
    let folder = Folder::with(&[("a.vb", HELLO)]);
    folder.vb2rs("translate a.vb -o a.rs").succeeds();
    folder.write("a.vb", HELLO.replace("hello", "again"));
    folder.vb2rs("translate a.vb -o a.rs").succeeds();

    let edited = folder.read("a.rs").replace("again", "mine");
    folder.write("a.rs", &edited);
    folder.vb2rs("translate a.vb -o a.rs").fails_with("--force");
    assert_eq!(folder.read("a.rs"), edited);
    folder.vb2rs("translate a.vb -o a.rs --force").succeeds();
    assert!(folder.read("a.rs").contains("again"));
}

#[test]
fn a_source_file_is_never_overwritten() {
    let folder = Folder::with(&[("a.vb", HELLO), ("other.vb", HELLO)]);
    for line in ["translate a.vb -o ./a.vb", "desugar a.vb -o other.vb", "build a.vb -o a.vb"] {
        folder.vb2rs(&format!("{line} --force")).fails_with("is a source file");
    }
    assert_eq!([folder.read("a.vb"), folder.read("other.vb")], [HELLO, HELLO]);
}

#[test]
fn a_package_is_not_begun_over_files_of_another() {
    let folder = Folder::with(&[("a.vb", HELLO), ("out/Cargo.toml", "[package]")]);
    folder.vb2rs("translate a.vb --out-dir out").fails_with("--force");
    assert_eq!(fs::read_dir(folder.path("out")).unwrap().count(), 1);
}

#[test]
fn an_error_leaves_the_last_output_as_it_was() {
    let folder = Folder::with(&[("a.vb", HELLO)]);
    folder.vb2rs("translate a.vb -o a.rs").succeeds();
    let before = folder.read("a.rs");
    folder.write("a.vb", MISSPELT);
    folder.vb2rs("translate a.vb -o a.rs").fails_with("BC30451");
    assert_eq!(folder.read("a.rs"), before);
    assert_eq!(fs::read_dir(folder.path("")).unwrap().count(), 2);
}

#[test]
fn a_place_that_cannot_be_written_gets_one_line() {
    let folder = Folder::with(&[("a.vb", HELLO)]);
    let ran = folder.vb2rs("translate a.vb -o a.vb/a.rs").fails_with("cannot write");
    assert_eq!(ran.stderr.lines().count(), 1);
}

#[test]
#[cfg(target_os = "linux")]
fn a_full_disk_is_reported() {
    let folder = Folder::with(&[("a.vb", HELLO)]);
    let full = fs::File::create("/dev/full").unwrap();
    crate::Ran::of(folder.command("translate a.vb").stdout(full)).fails_with("No space left");
}

#[test]
fn a_closed_pipe_is_no_failure() {
    let folder = Folder::with(&[("a.vb", HELLO)]);
    let (reader, writer) = std::io::pipe().unwrap();
    drop(reader);
    let output =
        folder.command("translate a.vb").stdout(writer).stderr(Stdio::piped()).output().unwrap();
    assert!(output.status.success() && output.stderr.is_empty(), "{output:?}");
}
