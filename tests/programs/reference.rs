//! Records what a case expects by giving it to the command in `VB2RS_REFERENCE`.

use std::process::Command;
use std::{env, fs};

use crate::case::{Case, Expectation, Message};
use crate::common::text;
use crate::transcript::{self, LIBRARY};

/// Roslyn's two ways of saying that there is no `Main`.
const NO_MAIN: [&str; 2] = ["BC30420", "BC30737"];

pub fn command() -> Option<String> {
    env::var("VB2RS_REFERENCE").ok()
}

pub fn record(reference: &str, case: &Case) {
    let is_ours_alone = case.flags().iter().any(|flag| flag.starts_with("--"));
    if is_ours_alone || matches!(case.expectation(), Expectation::MarksOnly) {
        return;
    }
    let mut observed = transcript::observe(&mut invocation(reference, "run", case), case);
    if NO_MAIN.iter().any(|code| observed.stderr.contains(code)) {
        observed.stderr = text(&invocation(reference, "check", case).output().unwrap().stdout);
        observed.transcript = LIBRARY.to_owned();
    }

    let errors = Message::all_in(&observed.stderr).into_iter().filter(|message| message.is_error);
    let errors: String =
        errors.map(|it| format!("line {}: error {}\n", it.line, it.code.unwrap())).collect();
    let (kept, dropped, contents) = if errors.is_empty() {
        ("out", "errors", observed.transcript)
    } else {
        ("errors", "out", errors)
    };
    fs::write(case.beside(kept), contents).unwrap();
    let _ = fs::remove_file(case.beside(dropped));
}

/// The reference is a compiler, not a build system, so a project's flags and files are in `NAME.rsp`.
fn invocation(reference: &str, verb: &str, case: &Case) -> Command {
    let mut words = reference.split_whitespace();
    let mut command = Command::new(words.next().expect("VB2RS_REFERENCE names a command"));
    command.args(words).arg(verb);
    if case.is_project() {
        let listed = fs::read_to_string(case.beside("rsp")).expect("a project needs NAME.rsp");
        for line in listed.lines() {
            if line.starts_with('-') {
                command.arg(line);
            } else {
                command.arg(case.path.with_file_name(line.trim_matches('"')));
            }
        }
    } else {
        command.args(case.flags()).arg(&case.path);
    }
    command
}
