//! Shows errors, warnings and progress on standard error, in the format that the user chose.

use std::env;
use std::io::{self, IsTerminal, Write};

use super::arguments::MessageFormat;
use super::{Status, json};
use crate::compile::Outcome;
use crate::failure::Failure;
use crate::report::{Error, Report};
use crate::source::Style;

#[derive(Clone, Copy)]
pub struct Reporter {
    pub format: MessageFormat,
    is_colored: bool,
}

impl Reporter {
    pub fn new(format: MessageFormat) -> Reporter {
        let is_refused = env::var_os("NO_COLOR").is_some_and(|value| !value.is_empty())
            || env::var_os("TERM").is_some_and(|terminal| terminal == "dumb");
        Reporter { format, is_colored: io::stderr().is_terminal() && !is_refused }
    }

    /// Shows the warnings of a success, and passes a failure on.
    pub fn accept<T>(self, outcome: Outcome<T>) -> Result<T, Error> {
        let (product, warnings) = outcome?;
        self.report(&warnings);
        Ok(product)
    }

    pub fn error(self, error: &Error) -> Status {
        match error {
            Error::Rejected(report) => self.report(report),
            Error::Failed(failure) if self.format == MessageFormat::Json => {
                write_line(&json::failure(failure).to_string());
            }
            Error::Failed(failure) => write_line(&format!("error: {failure}")),
        }
        Status::of(error)
    }

    pub fn report(self, report: &Report) {
        let style = if self.is_colored { Style::Colored } else { Style::Plain };
        for message in report.messages() {
            write_line(&match self.format {
                MessageFormat::Human => message.render(style) + "\n",
                MessageFormat::Short => message.render(Style::Short),
                MessageFormat::Json => json::message(message, &report.sources).to_string(),
            });
        }
    }

    pub fn note(self, words: &str) {
        match self.format {
            MessageFormat::Human | MessageFormat::Short => write_line(words),
            MessageFormat::Json => write_line(&json::note(words).to_string()),
        }
    }

    pub fn announce_runtime(self) {
        self.note("Compiling the runtime, once. This uses cargo, and may download a few crates.");
    }
}

impl Status {
    pub fn of(error: &Error) -> Status {
        match error {
            Error::Rejected(_) | Error::Failed(Failure::Environment(_)) => Status::Failed,
            Error::Failed(Failure::Internal { .. }) => Status::OurBug,
        }
    }
}

/// If standard error is closed, there is nobody left to tell.
fn write_line(text: &str) {
    let _ = io::stderr().write_all(format!("{text}\n").as_bytes());
}
