//! The commands that need rustc.

use std::process::Command;

use crate::common::{answer, rustc_for};
use crate::{Folder, HELLO, Ran};

const ECHO: &str = "Module Echo
    Function Main(words As String()) As Integer
        Console.WriteLine(String.Join(\"|\", words))
        Return 7
    End Function
End Module";

#[test]
fn run_passes_on_arguments_and_status_and_needs_rustc_only_once() {
    let folder = Folder::with(&[("echo.vb", ECHO)]);
    let ran = folder.vb2rs("run echo.vb -- a --release /d:X");
    assert_eq!((ran.status, ran.stdout.as_str()), (7, "a|--release|/d:X\n"), "{}", ran.stderr);
    assert_eq!(Ran::of(folder.command("run echo.vb -- b").env("RUSTC", "absent")).stdout, "b\n");
}

#[test]
#[cfg(unix)]
fn an_endless_tail_recursion_overflows_the_stack_when_optimized() {
    let program = "Module Endless\nSub Main()\nMain()\nEnd Sub\nEnd Module";
    let folder = Folder::with(&[("endless.vb", program)]);
    let output = folder.command("run endless.vb").output().unwrap();
    assert_eq!(String::from_utf8_lossy(&output.stderr).lines().last(), Some("Stack overflow."));
}

#[test]
fn a_missing_toolchain_gets_one_line() {
    let folder = Folder::with(&[("a.vb", &HELLO.replace("hello", "never compiled"))]);
    let ran = Ran::of(folder.command("run a.vb").env("RUSTC", "absent")).fails_with("install Rust");
    assert_eq!(ran.stderr.lines().count(), 1);
}

#[test]
fn only_run_needs_a_main() {
    let folder = Folder::with(&[("shapes.vb", "Public Class Square\nEnd Class")]);
    folder.vb2rs("run shapes.vb").fails_with("BC30420");
    folder.vb2rs("build shapes.vb").succeeds();
    assert!(folder.path("libshapes.rlib").exists());
}

#[test]
fn build_replaces_only_what_it_built() {
    let folder = Folder::with(&[("a.vb", HELLO), ("notes", "mine")]);
    folder.vb2rs("build a.vb -o notes").fails_with("--force");
    folder.vb2rs("build a.vb -o app.exe").succeeds();
    folder.write("a.vb", HELLO.replace("hello", "again"));
    folder.vb2rs("build a.vb -o app.exe").succeeds();
    assert_eq!(answer(&mut Command::new(folder.path("app.exe"))).unwrap(), "again\n");
}

#[test]
fn a_translation_compiles_as_its_header_says() {
    let folder = Folder::with(&[("a.vb", HELLO)]);
    folder.vb2rs("translate a.vb -o 1st.try.rs").succeeds();
    answer(rustc_for(&folder.path("1st.try.rs")).unwrap().arg("-o").arg(folder.path("app.exe")))
        .unwrap();
    assert_eq!(answer(&mut Command::new(folder.path("app.exe"))).unwrap(), "hello\n");
}

#[test]
#[cfg(unix)]
fn rust_that_rustc_rejects_is_our_bug() {
    use std::os::unix::fs::PermissionsExt;
    let script = "#!/bin/sh\n[ \"$1\" = -vV ] && exec rustc -vV\necho 'error: no' >&2; exit 1\n";
    let folder = Folder::with(&[
        ("a.vb", HELLO),
        ("b.vb", &HELLO.replace("hello", "rejected")),
        ("rustc", script),
    ]);
    folder.vb2rs("run a.vb").succeeds();
    std::fs::set_permissions(folder.path("rustc"), PermissionsExt::from_mode(0o755)).unwrap();
    let ran = Ran::of(folder.command("run b.vb").env("RUSTC", folder.path("rustc")));
    assert!(ran.status == 3 && ran.stderr.contains("a bug in vb2rs"), "{ran:?}");
}
