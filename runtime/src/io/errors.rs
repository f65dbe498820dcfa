//! The exceptions of `System.IO`, and which of them each error of the system becomes.

use std::io::{self, ErrorKind};
use std::path::Path;

use super::path::text_of;
use crate::core::constructors;
use crate::prelude::*;

exception_class!(pub IOException: SystemException, "System.IO.IOException",
    "I/O error occurred.", 0x8013_1620);
exception_class!(pub DirectoryNotFoundException: IOException, "System.IO.DirectoryNotFoundException",
    "Attempted to access a path that is not on the disk.", 0x8007_0003);
exception_class!(pub EndOfStreamException: IOException, "System.IO.EndOfStreamException",
    "Attempted to read past the end of the stream.", 0x8007_0026);
exception_class!(pub PathTooLongException: IOException, "System.IO.PathTooLongException",
    "The specified file name or path is too long, or a component of the specified path is too long.",
    0x8007_00CE);
exception_class!(pub InvalidDataException: SystemException, "System.IO.InvalidDataException",
    "Found invalid data while decoding.", 0x8013_1501);
exception_class!(pub FileNotFoundException: IOException, "System.IO.FileNotFoundException",
    "Unable to find the specified file.", 0x8007_0002, { file_name: Str });

impl FileNotFoundException {
    constructors! {
        new_with_file_name => init_with_file_name(message: &Str, file_name: &Str);
    }

    pub fn init_with_file_name(&self, message: &Str, file_name: &Str) {
        self.init_with_message(message);
        self.file_name.set(file_name.clone());
    }

    pub fn file_name(&self) -> Str {
        self.file_name.get()
    }
}

/// Turns an error of the system into the exception that .NET throws for it.
pub(crate) trait OrThrow<T> {
    fn or_throw(self, path: &Path) -> T;
}

impl<T> OrThrow<T> for io::Result<T> {
    fn or_throw(self, path: &Path) -> T {
        self.unwrap_or_else(|error| raise(&error, path))
    }
}

#[cold]
fn raise(error: &io::Error, path: &Path) -> ! {
    let shown = path.display();
    match error.kind() {
        ErrorKind::NotFound if path.parent().is_some_and(Path::is_dir) => {
            let message = format!("Could not find file '{shown}'.");
            throw(FileNotFoundException::new_with_file_name(
                &message.as_str().into(),
                &text_of(path),
            ))
        }
        ErrorKind::NotFound | ErrorKind::NotADirectory => missing_directory(path),
        ErrorKind::PermissionDenied | ErrorKind::IsADirectory => {
            let message = format!("Access to the path '{shown}' is denied.");
            throw(UnauthorizedAccessException::new_with_message(&message.as_str().into()))
        }
        ErrorKind::AlreadyExists => io_failure(&format!("The file '{shown}' already exists.")),
        ErrorKind::InvalidFilename => throw(PathTooLongException::new()),
        _ => {
            let cause = error.to_string();
            io_failure(&format!(
                "{} : '{shown}'",
                cause.split(" (os error").next().unwrap_or_default()
            ))
        }
    }
}

pub(crate) fn missing_directory(path: &Path) -> ! {
    let message = format!("Could not find a part of the path '{}'.", path.display());
    throw(DirectoryNotFoundException::new_with_message(&message.as_str().into()))
}

pub(crate) fn io_failure(message: &str) -> ! {
    throw(IOException::new_with_message(&message.into()))
}
