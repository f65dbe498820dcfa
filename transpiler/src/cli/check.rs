//! The `check` command, which with `--summary` answers "can I migrate this?".

use std::path::PathBuf;

use super::arguments::Check;
use super::batch::{self, Job};
use super::reporter::Reporter;
use super::summary::Summary;
use super::{Ended, Status};
use crate::project::{Compilation, Settings};
use crate::report::{Error, Report};

/// What came of one program.
pub struct Checked {
    /// Its source files.
    pub files: Vec<PathBuf>,
    pub result: Result<Report, Error>,
}

pub fn check(Check { input, summary, each }: &Check, reporter: Reporter) -> Ended {
    let settings = input.settings();
    let mut summary = summary.then(Summary::default);
    let mut receive = |programs: Vec<Checked>| {
        let statuses = programs.iter().map(|checked| show(checked, summary.as_mut(), reporter));
        statuses.max().unwrap_or(Status::Success)
    };
    let status = if *each {
        let (jobs, mut statuses) = (batch::find_jobs(&input.paths)?, Vec::new());
        let work = |job: &Job| {
            let files = vec![job.path.clone()];
            check_all(&files, &settings)
                .unwrap_or_else(|it| vec![Checked { files, result: Err(it) }])
        };
        batch::run(&jobs, reporter, work, |programs| statuses.push(receive(programs)));
        batch::conclude(&jobs, &statuses, reporter)
    } else {
        receive(check_all(&input.paths, &settings)?)
    };
    if let Some(summary) = summary {
        summary.print(reporter.format)?;
    }
    Ok(status)
}

fn check_all(inputs: &[PathBuf], settings: &Settings) -> Result<Vec<Checked>, Error> {
    let mut compilations = Compilation::load_all(inputs, settings)?;
    Compilation::remove_referenced(&mut compilations);
    let check = |it: Compilation| Checked { files: it.source_paths(), result: it.check() };
    Ok(compilations.into_iter().map(check).collect())
}

/// A summary takes the place of the diagnostics, but not of failures.
fn show(checked: &Checked, summary: Option<&mut Summary>, reporter: Reporter) -> Status {
    match (&checked.result, summary.is_some()) {
        (Ok(warnings), false) => reporter.report(warnings),
        (Err(error @ Error::Failed(_)), _) | (Err(error), false) => _ = reporter.error(error),
        (Ok(_) | Err(Error::Rejected(_)), true) => {}
    }
    if let Some(summary) = summary {
        summary.add(checked);
    }
    checked.result.as_ref().map_or_else(Status::of, |_| Status::Success)
}
