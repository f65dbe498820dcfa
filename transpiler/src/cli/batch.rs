//! Works through many programs on all cores, and hands the results over in the order of the inputs.

use std::collections::{BTreeMap, HashMap};
use std::num::NonZero;
use std::path::PathBuf;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::mpsc;
use std::thread;

use indicatif::ProgressBar;

use super::Status;
use super::arguments::MessageFormat;
use super::reporter::Reporter;
use crate::failure::Failure;
use crate::project::programs_under;

/// One source file or project.
pub struct Job {
    pub path: PathBuf,
    /// Its place in the tree that the output mirrors.
    pub relative: PathBuf,
}

pub fn find_jobs(inputs: &[PathBuf]) -> Result<Vec<Job>, Failure> {
    let mut jobs = Vec::new();
    for input in inputs {
        if !input.is_dir() {
            let relative = input.file_name().unwrap_or_default().into();
            jobs.push(Job { path: input.clone(), relative });
            continue;
        }
        jobs.extend(programs_under(input)?.into_iter().map(|path| {
            let relative = path.strip_prefix(input).unwrap_or(&path).to_owned();
            Job { path, relative }
        }));
    }
    if jobs.is_empty() {
        return Err(Failure::new("there is no VB file or project in the given folders"));
    }
    Ok(jobs)
}

/// Refuses inputs whose outputs would overwrite each other.
pub fn check_distinct(jobs: &[Job]) -> Result<(), Failure> {
    let mut outputs = HashMap::new();
    for job in jobs {
        if let Some(other) = outputs.insert(job.relative.with_extension(""), &job.path) {
            let (first, second) = (other.display(), job.path.display());
            return Err(Failure::new(format!(
                "`{first}` and `{second}` would have the same output"
            )));
        }
    }
    Ok(())
}

/// `receive` runs on the calling thread, and may print.
pub fn run<T: Send>(
    jobs: &[Job],
    reporter: Reporter,
    work: impl Fn(&Job) -> T + Sync,
    mut receive: impl FnMut(T),
) {
    let progress = match reporter.format {
        MessageFormat::Human | MessageFormat::Short => ProgressBar::new(jobs.len() as u64),
        MessageFormat::Json => ProgressBar::hidden(),
    };
    let (next, (sender, finished)) = (AtomicUsize::new(0), mpsc::channel());
    let take_jobs = |sender: mpsc::Sender<_>| loop {
        let number = next.fetch_add(1, Ordering::Relaxed);
        if jobs.get(number).is_none_or(|job| sender.send((number, work(job))).is_err()) {
            break;
        }
    };
    thread::scope(|scope| {
        let workers = thread::available_parallelism().map_or(1, NonZero::get).min(jobs.len());
        for sender in std::iter::repeat_n(sender, workers) {
            scope.spawn(|| take_jobs(sender));
        }
        let (mut early, mut due) = (BTreeMap::new(), 0);
        for (number, result) in finished {
            progress.inc(1);
            early.insert(number, result);
            while let Some(result) = early.remove(&due) {
                progress.suspend(|| receive(result));
                due += 1;
            }
        }
    });
    progress.finish_and_clear();
}

/// Names the jobs that failed, counts the others, and gives the worst status.
pub fn conclude(jobs: &[Job], statuses: &[Status], reporter: Reporter) -> Status {
    let failed = jobs.iter().zip(statuses).filter(|(_, status)| **status != Status::Success);
    let failed: Vec<_> = failed.map(|(job, _)| job.path.display()).collect();
    for path in &failed {
        reporter.note(&format!("failed: {path}"));
    }
    reporter.note(&format!("{} of {} programs translate", jobs.len() - failed.len(), jobs.len()));
    statuses.iter().copied().max().unwrap_or(Status::Success)
}
