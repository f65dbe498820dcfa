//! The exceptions for a wrong pattern and for a search that takes too long.

use super::Regex;
use super::engine::SyntaxError;
use crate::prelude::*;
use crate::time::TimeSpan;

exception_class!(pub RegexParseException: ArgumentException,
    "System.Text.RegularExpressions.RegexParseException",
    "Value does not fall within the expected range.", 0x8007_0057, { offset: i32 });

impl RegexParseException {
    pub(super) fn raise(pattern: &Str, SyntaxError { offset, message }: SyntaxError) -> ! {
        let message = format!("Invalid pattern '{pattern}' at offset {offset}. {message}");
        let exception = Self::new_with_message(&message.as_str().into());
        exception.offset.set(offset as i32);
        throw(exception)
    }

    pub fn offset(&self) -> i32 {
        self.offset.get()
    }
}

exception_class!(pub RegexMatchTimeoutException: TimeoutException,
    "System.Text.RegularExpressions.RegexMatchTimeoutException",
    "The Regex engine has timed out while trying to match a pattern to an input string. This can \
     occur for many reasons, including very large inputs or excessive backtracking caused by nested \
     quantifiers, back-references and other factors.",
    0x8013_1505, { input: Str, pattern: Str, match_timeout: TimeSpan });

impl RegexMatchTimeoutException {
    pub(super) fn raise(regex: &Regex, input: &Str) -> ! {
        let exception = Self::new();
        exception.input.set(input.clone());
        exception.pattern.set(regex.to_str());
        exception.match_timeout.set(regex.match_timeout());
        throw(exception)
    }

    pub fn input(&self) -> Str {
        self.input.get()
    }

    pub fn pattern(&self) -> Str {
        self.pattern.get()
    }

    pub fn match_timeout(&self) -> TimeSpan {
        self.match_timeout.get()
    }
}
