//! Runs a program and writes down what a user would see of it, in the form of a `.out` file.

use std::fs::{self, File};
use std::process::{Command, Stdio};
use std::thread;
use std::time::{Duration, Instant};

use crate::case::Case;
use crate::common::{in_recorded_culture, text};

/// The whole transcript of a program without a `Main`.
pub const LIBRARY: &str = "[library]\n";

/// Only so that a program that hangs fails its own test and not the whole run.
const PATIENCE: Duration = Duration::from_secs(120);

pub struct Observed {
    pub transcript: String,
    pub stderr: String,
}

/// The program runs in an empty folder, and `NAME.stdin` is typed into it.
pub fn observe(command: &mut Command, case: &Case) -> Observed {
    let (folder, streams) = (tempfile::tempdir().unwrap(), tempfile::tempdir().unwrap());
    let [stdout, stderr] = ["out", "err"].map(|name| streams.path().join(name));
    in_recorded_culture(command).current_dir(&folder);
    command.stdin(File::open(case.beside("stdin")).map_or(Stdio::null(), Stdio::from));
    command.stdout(File::create(&stdout).unwrap()).stderr(File::create(&stderr).unwrap());
    let status = status_of(command);

    let [mut transcript, stderr] = [stdout, stderr].map(|file| text(&fs::read(file).unwrap()));
    if let Some(line) = stderr.lines().find(|line| line.starts_with("Unhandled exception. ")) {
        transcript += &format!("[{line}]\n");
    }
    match status {
        Some(0) => {}
        Some(status) => transcript += &format!("[exit status {status}]\n"),
        None => transcript += "[killed]\n",
    }
    Observed { transcript, stderr }
}

fn status_of(command: &mut Command) -> Option<i32> {
    let (mut child, start) = (command.spawn().unwrap(), Instant::now());
    loop {
        if let Some(status) = child.try_wait().unwrap() {
            return status.code();
        }
        if start.elapsed() > PATIENCE {
            child.kill().unwrap();
        }
        thread::sleep(Duration::from_millis(2));
    }
}
