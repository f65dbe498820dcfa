//! Uses the `vb2rs` command as people do, each test in a folder of its own.

mod batches;
#[path = "../common/mod.rs"]
mod common;
mod compiling;
mod inputs;
mod inspecting;
mod large;
mod messages;
mod outputs;
mod packages;

use std::fs;
use std::path::PathBuf;
use std::process::{Command, Stdio};

use tempfile::TempDir;

const HELLO: &str = "Module Hello\nSub Main()\nConsole.WriteLine(\"hello\")\nEnd Sub\nEnd Module\n";
const MISSPELT: &str = "Module Wrong\nSub Main()\nConsole.WriteLine(totl)\nEnd Sub\nEnd Module\n";

struct Folder(TempDir);

#[derive(Debug)]
struct Ran {
    status: i32,
    stdout: String,
    stderr: String,
}

impl Folder {
    fn with(files: &[(&str, &str)]) -> Folder {
        let folder = Folder(TempDir::new().unwrap());
        files.iter().for_each(|(name, text)| folder.write(name, text));
        folder
    }

    fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    fn write(&self, name: &str, contents: impl AsRef<[u8]>) {
        fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        fs::write(self.path(name), contents).unwrap();
    }

    fn read(&self, name: &str) -> String {
        fs::read_to_string(self.path(name)).unwrap()
    }

    /// `line` holds the arguments, separated by spaces.
    fn command(&self, line: &str) -> Command {
        if line.starts_with("run") || line.starts_with("build") {
            common::prepare_runtime();
        }
        let mut command = common::vb2rs();
        command.current_dir(&self.0).args(line.split(' ')).stdin(Stdio::null());
        command
    }

    fn vb2rs(&self, line: &str) -> Ran {
        Ran::of(&mut self.command(line))
    }
}

impl Ran {
    fn of(command: &mut Command) -> Ran {
        let output = command.output().unwrap();
        let [stdout, stderr] = [output.stdout, output.stderr].map(|bytes| common::text(&bytes));
        Ran { status: output.status.code().unwrap(), stdout, stderr }
    }

    /// Gives the standard output.
    #[track_caller]
    fn succeeds(self) -> String {
        assert_eq!(self.status, 0, "{}", self.stderr);
        self.stdout
    }

    #[track_caller]
    fn fails_with(self, words: &str) -> Ran {
        assert!(self.status == 1 && self.stderr.contains(words), "{self:?}");
        self
    }
}
