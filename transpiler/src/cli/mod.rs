//! The `vb2rs` command: reads the arguments, calls the library, and shows what came of it.
//!
//! Results go to standard output and messages to standard error.

mod arguments;
mod batch;
mod build;
mod check;
mod codes;
mod inspect;
mod json;
mod output;
mod reporter;
mod summary;
mod translate;
mod vbc;

use std::process::ExitCode;
use std::{env, panic};

use clap::{CommandFactory, Parser};

use crate::failure::Failure;
use arguments::{Arguments, Command, MessageFormat};
use reporter::Reporter;

/// How a command ended, from best to worst. Status 2 is clap's, for a wrong command line.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Status {
    Success = 0,
    Failed = 1,
    OurBug = 3,
}

/// Does what the process's arguments ask.
pub fn run_command_line() -> ExitCode {
    if env::var_os("VB2RS_BACKTRACE").is_none() {
        panic::set_hook(Box::new(crate::failure::note_panic));
    }
    let words = match vbc::rewrite(env::args_os()) {
        Ok(words) => words,
        Err(failure) => {
            return ExitCode::from(Reporter::new(MessageFormat::Human).error(&failure.into()) as u8);
        }
    };
    let Arguments { command, message_format } = Arguments::parse_from(words);
    let reporter = Reporter::new(message_format);
    let outcome = panic::catch_unwind(|| dispatch(command, reporter));
    let outcome = outcome.unwrap_or_else(|it| Err(Failure::from_panic(&*it, String::new()).into()));
    ExitCode::from(outcome.unwrap_or_else(|error| reporter.error(&error)) as u8)
}

/// `Err` is yet to be shown; a status other than success has been.
type Ended = Result<Status, crate::Error>;

fn dispatch(command: Command, reporter: Reporter) -> Ended {
    match command {
        Command::Run(arguments) => build::run(&arguments, reporter),
        Command::Build(arguments) => build::build(&arguments, reporter),
        Command::Check(arguments) => check::check(&arguments, reporter),
        Command::Translate(arguments) => translate::translate(&arguments, reporter),
        Command::Desugar(arguments) => inspect::desugar(&arguments, reporter),
        Command::Explain(arguments) => inspect::explain(&arguments, reporter),
        Command::RustcFlags { file } => build::rustc_flags(&file, reporter),
        Command::Completions { shell } => {
            let mut script = Vec::new();
            clap_complete::generate(shell, &mut Arguments::command(), "vb2rs", &mut script);
            output::print(script)?;
            Ok(Status::Success)
        }
    }
}
