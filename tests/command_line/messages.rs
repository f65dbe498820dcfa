//! The formats of messages, and the commands that only print.

use serde_json::{Value, json};

use crate::{Folder, MISSPELT};

#[test]
fn every_command_speaks_every_format() {
    let folder = Folder::with(&[("a.vb", MISSPELT)]);
    for verb in ["check", "translate", "desugar", "build", "run"] {
        folder.vb2rs(&format!("{verb} a.vb")).fails_with("3 | Console.WriteLine(totl)");
        folder
            .vb2rs(&format!("{verb} --message-format=short a.vb"))
            .fails_with("a.vb(3,19): error BC30451: ");

        let ran = folder.vb2rs(&format!("{verb} a.vb --message-format=json")).fails_with("");
        let message: Value = serde_json::from_str(&ran.stderr).unwrap();
        assert_eq!(message["code"], "BC30451");
        let span =
            json!({ "file": "a.vb", "line": 3, "column": 19, "end_line": 3, "end_column": 23 });
        assert_eq!(message["span"], span);
    }
}

#[test]
fn a_failure_is_json_too() {
    let ran = Folder::with(&[]).vb2rs("check gone.vb --message-format=json").fails_with("gone.vb");
    assert_eq!(serde_json::from_str::<Value>(&ran.stderr).unwrap()["type"], "failure");
}

#[test]
fn codes_are_explained() {
    let folder = Folder::with(&[]);
    assert!(folder.vb2rs("explain vr0004").succeeds().starts_with("VR0004: a generic expands"));
    folder.vb2rs("explain VR9999").fails_with("no description");
}

#[test]
fn help_has_examples_and_shells_have_completions() {
    let folder = Folder::with(&[]);
    assert!(folder.vb2rs("--help").succeeds().contains("vb2rs run hello.vb"));
    for shell in ["bash", "zsh", "fish", "powershell"] {
        assert!(folder.vb2rs(&format!("completions {shell}")).succeeds().contains("out-dir"));
    }
}
