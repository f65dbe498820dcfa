//! Compares what vb2rs did with what a case expects.

use std::fs;

use crate::batch::Compiled;
use crate::case::{Case, Expectation, Message};
use crate::common::{answer, compare, compare_with_file, text};
use crate::transcript::{self, LIBRARY};

pub fn behaviour(case: &Case, compiled: &Compiled) -> Result<(), String> {
    let expected = text(&fs::read(case.beside("out")).unwrap());
    let Some(mut program) = compiled.command() else { return compare(&expected, LIBRARY) };
    let observed = transcript::observe(&mut program, case);
    compare(&expected, &observed.transcript).map_err(|difference| difference + &observed.stderr)
}

pub fn messages(case: &Case) -> Result<(), String> {
    let output = case.vb2rs("check").arg("--message-format=short").output().unwrap();
    let report = text(&output.stderr);
    let mut given = Message::all_in(&report);
    let status = i32::from(given.iter().any(|message| message.is_error));
    let (expected, is_met) = match case.expectation() {
        Expectation::Missing => return Err("nothing is recorded; see docs/testing.md".into()),
        Expectation::Errors(recorded) => {
            given.retain(|message| message.is_error);
            // Roslyn often reports one mistake several times over.
            let is_met = given.first().is_some_and(|first| recorded.contains(first))
                && given.len() <= recorded.len();
            (recorded, is_met)
        }
        Expectation::MarksOnly | Expectation::Transcript => {
            let marks = case.marks();
            let are_warnings_marked = marks.iter().any(|mark| !mark.is_error);
            given.retain(|message| message.is_error || are_warnings_marked);
            let is_met = marks.iter().all(|mark| given.iter().any(|it| fits(mark, it)))
                && given.iter().all(|it| marks.iter().any(|mark| fits(mark, it)));
            (marks, is_met)
        }
    };
    if is_met && output.status.code() == Some(status) {
        return Ok(());
    }
    Err(format!("expected {expected:?}\nbut vb2rs ({}) says\n{report}", output.status))
}

fn fits(mark: &Message, given: &Message) -> bool {
    (mark.line, mark.is_error) == (given.line, given.is_error)
        && (mark.code.is_none() || mark.code == given.code)
}

/// The input above its desugared VB and its Rust, or above its errors.
pub fn snapshot(case: &Case) -> Result<(), String> {
    let checked = case.vb2rs("check").output().unwrap();
    let mut sections = vec![("VB", case.source()), ("Messages", text(&checked.stderr))];
    if checked.status.success() {
        let rust = answer(&mut case.vb2rs("translate"))?;
        let without_header = rust.split_once("\n\n").unwrap().1;
        sections.push(("Desugared VB", answer(&mut case.vb2rs("desugar"))?));
        sections.push(("Rust", without_header.to_owned()));
    }
    let shown = sections.iter().filter(|(_, body)| !body.is_empty());
    let parts: Vec<_> =
        shown.map(|(title, body)| format!("----- {title}\n{}\n", body.trim_end())).collect();
    compare_with_file(&case.beside("snap"), &parts.join("\n"))
}
