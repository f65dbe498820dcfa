//! `Err`, which describes the exception that a thread is handling, and VB's error numbers.

use super::invalid;
use crate::io::{EndOfStreamException, FileNotFoundException, IOException};
use crate::ops::fault;
use crate::prelude::*;

const DESCRIPTIONS: &str = include_str!("errors.txt");

/// An HRESULT with these upper bits carries an error number in its lower ones.
const FACILITY_CONTROL: i32 = 0x000A_0000;

/// The error number of each class of exception. Any other, even a derived one, has 5.
const NUMBERS: [(&str, i32); 19] = [
    ("OverflowException", 6),
    ("OutOfMemoryException", 7),
    ("IndexOutOfRangeException", 9),
    ("RankException", 9),
    ("DivideByZeroException", 11),
    ("NotFiniteNumberException", 11),
    ("FormatException", 13),
    ("InvalidCastException", 13),
    ("NotSupportedException", 13),
    ("DllNotFoundException", 53),
    ("IO.FileNotFoundException", 53),
    ("IO.IOException", 57),
    ("IO.DirectoryNotFoundException", 76),
    ("NullReferenceException", 91),
    ("TypeLoadException", 429),
    ("MissingFieldException", 438),
    ("MissingMemberException", 438),
    ("MissingMethodException", 438),
    ("EntryPointNotFoundException", 453),
];

/// What a program or `Raise` has set. What is not set is read from the exception.
#[derive(Clone, Default)]
struct State {
    exception: Ref<Exception>,
    number: Option<i32>,
    description: Option<Str>,
    source: Option<Str>,
    help_file: Str,
    help_context: i32,
    line: i32,
    /// The rest describes an exception that is still on its way to a handler.
    is_pending: bool,
}

#[repr(C)]
#[derive(Default)]
pub struct ErrObject {
    base: Header,
    state: Guarded<State>,
}

class!(ErrObject: Header, "Microsoft.VisualBasic.ErrObject");

impl ErrObject {
    pub(super) fn of_thread() -> Ref<ErrObject> {
        thread_local! {
            static ERR: Ref<ErrObject> = Ref::new(ErrObject::default());
        }
        ERR.with(Ref::clone)
    }

    fn snapshot(&self) -> State {
        self.state.lock().clone()
    }

    pub fn number(&self) -> i32 {
        let State { number, exception, .. } = self.snapshot();
        number.unwrap_or_else(|| if exception.is_nothing() { 0 } else { number_of(&exception) })
    }

    pub fn set_number(&self, value: i32) {
        self.state.lock().number = Some(error_number(value));
    }

    pub fn description(&self) -> Str {
        let State { description, exception, .. } = self.snapshot();
        description.unwrap_or_else(|| {
            if exception.is_nothing() { Str::empty() } else { exception.message() }
        })
    }

    pub fn set_description(&self, value: &Str) {
        self.state.lock().description = Some(value.clone());
    }

    pub fn source(&self) -> Str {
        let State { source, exception, .. } = self.snapshot();
        source.unwrap_or_else(|| {
            if exception.is_nothing() { Str::empty() } else { exception.source() }
        })
    }

    pub fn set_source(&self, value: &Str) {
        self.state.lock().source = Some(value.clone());
    }

    pub fn help_file(&self) -> Str {
        Str::concat(&[&self.state.lock().help_file])
    }

    pub fn set_help_file(&self, value: &Str) {
        self.state.lock().help_file = value.clone();
    }

    pub fn help_context(&self) -> i32 {
        self.state.lock().help_context
    }

    pub fn set_help_context(&self, value: i32) {
        self.state.lock().help_context = value;
    }

    pub fn erl(&self) -> i32 {
        self.state.lock().line
    }

    pub fn get_exception(&self) -> Ref<Exception> {
        self.state.lock().exception.clone()
    }

    pub fn clear(&self) {
        *self.state.lock() = State::default();
    }

    pub fn raise(
        &self,
        number: i32,
        source: &Object,
        description: &Object,
        help_file: &Object,
        help_context: &Object,
    ) {
        if number == 0 {
            invalid::value("Number");
        }
        self.set_number(number);
        self.set_source(&if source.is_nothing() { program_name() } else { source.to_text() });
        if !help_file.is_nothing() {
            self.set_help_file(&help_file.to_text());
        }
        if !help_context.is_nothing() {
            self.set_help_context(help_context.to_i32());
        }
        let given = (!description.is_nothing()).then(|| description.to_text());
        let description =
            given.or(self.snapshot().description).unwrap_or_else(|| description_of(self.number()));
        self.set_description(&description);
        let exception = exception_for(self.number(), &description);
        exception.set_source(&self.source());
        self.state.lock().is_pending = true;
        throw(exception)
    }

    /// Starts to describe an exception that has been caught.
    pub(super) fn capture(&self, exception: &Ref<Exception>, line: i32) {
        let before = self.snapshot();
        let kept = if before.is_pending || before.exception.is(exception) {
            before
        } else {
            State::default()
        };
        *self.state.lock() =
            State { exception: exception.clone(), line, is_pending: false, ..kept };
    }

    /// The exception that the `Error` statement throws.
    pub(super) fn create_exception(&self, number: i32) -> Ref<Exception> {
        let number = error_number(number);
        let exception = exception_for(number, &description_of(number));
        exception.set_source(&program_name());
        numbered(exception, number)
    }
}

/// Arranges that `Err.Number` is `number` once the exception is caught.
pub(super) fn numbered<E: Class>(exception: Ref<E>, number: i32) -> Ref<E> {
    *ErrObject::of_thread().state.lock() =
        State { number: Some(number), is_pending: true, ..State::default() };
    exception
}

fn program_name() -> Str {
    let path = std::env::current_exe().unwrap_or_default();
    Str::from(&*path.file_stem().unwrap_or_default().to_string_lossy())
}

/// A number that a program gives, which may be an HRESULT.
pub(super) fn error_number(number: i32) -> i32 {
    match number {
        0x1_0000.. => fault::argument("Error number must be within the range 0 to 65535."),
        ..0 if number & 0x1FFF_0000 == FACILITY_CONTROL => number & 0xFFFF,
        _ => number,
    }
}

/// Nothing if VB has no such error.
pub(crate) fn description_of(number: i32) -> Str {
    let prefix = format!("{number}|");
    DESCRIPTIONS.lines().find_map(|line| line.strip_prefix(&prefix)).map_or(Str::NOTHING, Str::from)
}

fn number_of(exception: &Ref<Exception>) -> i32 {
    let name = exception.type_info().full_name();
    let listed = NUMBERS.iter().find(|(listed, _)| name.strip_prefix("System.") == Some(listed));
    listed.map_or(5, |&(_, number)| number)
}

pub(crate) fn exception_for(number: i32, description: &Str) -> Ref<Exception> {
    match number {
        3 | 20 | 94 | 100 => InvalidOperationException::new_with_message(description).upcast(),
        5 | 446 | 448 | 449 => ArgumentException::new_with_message(description).upcast(),
        6 => OverflowException::new_with_message(description).upcast(),
        7 | 14 => OutOfMemoryException::new_with_message(description).upcast(),
        9 => IndexOutOfRangeException::new_with_message(description).upcast(),
        11 => DivideByZeroException::new_with_message(description).upcast(),
        13 => InvalidCastException::new_with_message(description).upcast(),
        28 => StackOverflowException::new_with_message(description).upcast(),
        48 => TypeLoadException::new_with_message(description).upcast(),
        52 | 54 | 55 | 57..=59 | 61 | 63 | 67 | 68 | 70 | 71 | 74 | 75 => {
            IOException::new_with_message(description).upcast()
        }
        53 | 76 | 432 => FileNotFoundException::new_with_message(description).upcast(),
        62 => EndOfStreamException::new_with_message(description).upcast(),
        91 => NullReferenceException::new_with_message(description).upcast(),
        422 => MissingFieldException::new_with_message(description).upcast(),
        438 => MissingMemberException::new_with_message(description).upcast(),
        _ => Exception::new_with_message(description),
    }
}

/// Throws one of VB's numbered errors.
#[cold]
pub(crate) fn raise_error(number: i32) -> ! {
    throw(numbered(exception_for(number, &description_of(number)), number))
}
