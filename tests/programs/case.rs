//! Finds the cases, and reads what each expects from the files beside it.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::Arc;

use crate::common::{repository, text, vb2rs};

const ROOTS: [&str; 2] = ["tests/cases", "examples"];

/// One `.vb` file, one project or one solution.
pub struct Case {
    pub name: String,
    pub path: PathBuf,
}

pub enum Expectation {
    /// `NAME.out`: what running it shows.
    Transcript,
    /// `NAME.errors`: the reference rejects it.
    Errors(Vec<Message>),
    /// Only vb2rs rejects it, on the lines that are marked `'~ error`.
    MarksOnly,
    Missing,
}

#[derive(Debug, PartialEq)]
pub struct Message {
    pub line: usize,
    pub is_error: bool,
    /// A mark may leave it out.
    pub code: Option<String>,
}

impl Message {
    /// Reads the lines of the form `file(line,column): error CODE: words`.
    pub fn all_in(report: &str) -> Vec<Message> {
        let parse = |line: &str| {
            let (place, rest) = line.split_once("): ").unwrap_or(("(0,", line));
            let number = place.rsplit_once('(')?.1.split(',').next()?.parse().ok()?;
            Message::parse(number, rest.split(':').next()?).filter(|it| it.code.is_some())
        };
        report.lines().filter_map(parse).collect()
    }

    /// Reads `error` or `warning`, and perhaps a code.
    fn parse(line: usize, words: &str) -> Option<Message> {
        let mut words = words.split_whitespace();
        let severity = words.next().filter(|word| matches!(*word, "error" | "warning"))?;
        Some(Message { line, is_error: severity == "error", code: words.next().map(String::from) })
    }
}

impl Case {
    pub fn is_project(&self) -> bool {
        !has_extension(&self.path, "vb")
    }

    pub fn beside(&self, extension: &str) -> PathBuf {
        self.path.with_extension(extension)
    }

    pub fn source(&self) -> String {
        text(&fs::read(&self.path).unwrap())
    }

    /// From a first line such as `' flags: -optionstrict+ --locals=java`.
    pub fn flags(&self) -> Vec<String> {
        let source = self.source();
        let listed = source.lines().next().and_then(|line| line.strip_prefix("' flags:"));
        listed.unwrap_or_default().split_whitespace().map(String::from).collect()
    }

    /// The messages that comments such as `'~ warning BC42024` ask for on their lines.
    pub fn marks(&self) -> Vec<Message> {
        let source = self.source();
        let lines = (1..).zip(source.lines());
        let marks = lines
            .flat_map(|(number, line)| line.split("'~").skip(1).map(move |mark| (number, mark)));
        marks.filter_map(|(number, mark)| Message::parse(number, mark)).collect()
    }

    pub fn expectation(&self) -> Expectation {
        if self.marks().iter().any(|mark| mark.is_error) {
            Expectation::MarksOnly
        } else if self.beside("out").exists() {
            Expectation::Transcript
        } else if let Ok(errors) = fs::read_to_string(self.beside("errors")) {
            let listed =
                errors.lines().filter_map(|line| line.strip_prefix("line ")?.split_once(':'));
            Expectation::Errors(
                listed.filter_map(|(line, it)| Message::parse(line.parse().ok()?, it)).collect(),
            )
        } else {
            Expectation::Missing
        }
    }

    /// Runs in the case's folder, so that messages name the file alone.
    pub fn vb2rs(&self, verb: &str) -> Command {
        let mut command = vb2rs();
        command.current_dir(self.path.parent().unwrap());
        command.arg(verb).arg(self.path.file_name().unwrap()).args(self.flags());
        command
    }
}

pub fn find_all() -> Vec<Arc<Case>> {
    let repository = repository();
    let paths = ROOTS.iter().flat_map(|root| programs_in(&repository.join(root)));
    let cases = paths.map(|path| {
        let relative = path.strip_prefix(&repository).unwrap().with_extension("");
        let relative = relative.strip_prefix(ROOTS[0]).unwrap_or(&relative);
        Arc::new(Case { name: relative.to_string_lossy().replace('\\', "/"), path })
    });
    cases.collect()
}

/// A solution or project owns its whole folder, and so does a Rust crate.
fn programs_in(folder: &Path) -> Vec<PathBuf> {
    let mut entries: Vec<_> =
        fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()).collect();
    entries.sort();
    if folder.join("Cargo.toml").exists() {
        return Vec::new();
    }
    let owner = ["sln", "slnx", "vbproj"]
        .iter()
        .find_map(|kind| entries.iter().find(|it| has_extension(it, kind)));
    if let Some(owner) = owner {
        return vec![owner.clone()];
    }
    let (folders, mut programs): (Vec<_>, Vec<_>) =
        entries.into_iter().partition(|path| path.is_dir());
    programs.retain(|file| has_extension(file, "vb"));
    programs.extend(folders.iter().flat_map(|folder| programs_in(folder)));
    programs
}

fn has_extension(path: &Path, extension: &str) -> bool {
    path.extension().is_some_and(|it| it == extension)
}
