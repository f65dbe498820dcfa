//! Counts the files that have no error, and ranks the errors of the rest by how often they occur.

use std::cmp::Reverse;
use std::collections::{BTreeMap, BTreeSet};
use std::path::PathBuf;

use serde_json::{Value, json};

use super::arguments::MessageFormat;
use super::check::Checked;
use super::output;
use crate::failure::Failure;
use crate::report::{Error, Message};

const CAVEAT: &str =
    "Errors can hide others, also in files that show none; check again after mending these.";

#[derive(Default)]
pub struct Summary {
    files: BTreeSet<PathBuf>,
    blocked: BTreeSet<PathBuf>,
    /// By code and title.
    blockers: BTreeMap<(String, String), Places>,
}

/// Files, lines and columns. Two programs may share a project, whose errors count once.
type Places = BTreeSet<(PathBuf, u32, u32)>;

struct Blocker<'a> {
    code: &'a str,
    title: &'a str,
    count: usize,
    files: usize,
    first: String,
}

impl Summary {
    pub fn add(&mut self, Checked { files, result }: &Checked) {
        self.files.extend(files.iter().cloned());
        let report = match result {
            Ok(_) => return,
            Err(Error::Failed(_)) => return self.blocked.extend(files.iter().cloned()),
            Err(Error::Rejected(report)) => report,
        };
        let errors = || report.messages().filter(Message::is_error);
        let faulty: BTreeSet<_> = errors().map(|error| error.path()).collect();
        let faulty: Vec<_> = files.iter().filter(|file| faulty.contains(file.as_path())).collect();
        if faulty.is_empty() {
            // The project file is at fault, so no source file was looked at.
            self.blocked.extend(files.iter().cloned());
        }
        self.blocked.extend(faulty.into_iter().cloned());
        for error in errors() {
            let (path, start) = (error.path().to_owned(), error.start());
            let places = self.blockers.entry((error.code(), error.title().to_owned())).or_default();
            places.insert((path, start.line, start.column));
        }
    }

    pub fn print(&self, format: MessageFormat) -> Result<(), Failure> {
        match format {
            MessageFormat::Human | MessageFormat::Short => output::print(self.table()),
            MessageFormat::Json => output::print(format!("{}\n", self.json())),
        }
    }

    fn clean_files(&self) -> usize {
        self.files.len() - self.blocked.len()
    }

    fn ranked(&self) -> Vec<Blocker<'_>> {
        let blockers = self.blockers.iter().filter_map(|((code, title), places)| {
            let (path, line, _) = places.first()?;
            let files = BTreeSet::from_iter(places.iter().map(|(path, ..)| path)).len();
            let first = format!("{}:{line}", path.display());
            Some(Blocker { code, title, count: places.len(), files, first })
        });
        let mut blockers: Vec<_> = blockers.collect();
        blockers.sort_by_key(|blocker| Reverse(blocker.count));
        blockers
    }

    fn table(&self) -> String {
        let mut lines =
            vec![format!("{} of {} files translate", self.clean_files(), self.files.len())];
        if !self.blockers.is_empty() {
            lines.push("\nerrors  files  code     what blocks the rest".to_owned());
            lines.extend(self.ranked().iter().map(
                |Blocker { code, title, count, files, first }| {
                    format!("{count:6} {files:6}  {code:8} {title} (first at {first})")
                },
            ));
            lines.push(format!("\n{CAVEAT}"));
        }
        lines.join("\n") + "\n"
    }

    fn json(&self) -> Value {
        let blockers = self.ranked().into_iter().map(|blocker| {
            let Blocker { code, title, count, files, first } = blocker;
            json!({
                "code": code,
                "message": title,
                "count": count,
                "files": files,
                "first": first,
            })
        });
        json!({
            "type": "summary",
            "files": self.files.len(),
            "translate": self.clean_files(),
            "blockers": Vec::from_iter(blockers),
        })
    }
}
