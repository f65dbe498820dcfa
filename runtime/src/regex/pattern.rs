//! `Regex`: a compiled pattern, and searching with it.

use std::ops::Range;
use std::time::Duration;

use super::engine::{Found, Groups, Program, Search, TimedOut};
use super::{Match, MatchCollection, RegexMatchTimeoutException, RegexParseException};
use crate::core::inherit_identity;
use crate::prelude::*;
use crate::time::TimeSpan;

enumeration! {
    pub struct RegexOptions(i32): "System.Text.RegularExpressions.RegexOptions", flags {
        NONE = 0 => "None",
        IGNORE_CASE = 1 => "IgnoreCase",
        MULTILINE = 2 => "Multiline",
        EXPLICIT_CAPTURE = 4 => "ExplicitCapture",
        COMPILED = 8 => "Compiled",
        SINGLELINE = 16 => "Singleline",
        IGNORE_PATTERN_WHITESPACE = 32 => "IgnorePatternWhitespace",
        RIGHT_TO_LEFT = 64 => "RightToLeft",
        ECMA_SCRIPT = 256 => "ECMAScript",
        CULTURE_INVARIANT = 512 => "CultureInvariant",
        NON_BACKTRACKING = 1024 => "NonBacktracking",
    }
}

const KNOWN_OPTIONS: i32 = 0b111_0111_1111;
const INFINITE_TICKS: i64 = -10_000;

#[repr(C)]
pub struct Regex {
    base: Header,
    pub(super) pattern: Str,
    options: RegexOptions,
    timeout: TimeSpan,
    program: Program,
}

class!(Regex: Header, "System.Text.RegularExpressions.Regex", overrides [dyn ObjectVirtuals]);

impl ObjectVirtuals for Regex {
    fn to_str_impl(&self) -> Str {
        self.pattern.clone()
    }

    inherit_identity!();
}

/// Where a search begins, and the part of the input that it sees.
#[derive(Clone, Default)]
pub(super) struct Cursor {
    pub input: Str,
    pub window: Range<usize>,
    /// Counted from the start of the window, as the engine's results are.
    start: usize,
    must_advance: bool,
}

impl Regex {
    pub fn new(pattern: &Str) -> Ref<Regex> {
        Regex::new_with_options(pattern, RegexOptions::NONE)
    }

    pub fn new_with_options(pattern: &Str, options: RegexOptions) -> Ref<Regex> {
        Regex::new_with_timeout(pattern, options, Regex::infinite_match_timeout())
    }

    pub fn new_with_timeout(pattern: &Str, options: RegexOptions, timeout: TimeSpan) -> Ref<Regex> {
        const OUT_OF_RANGE: &str = "Specified argument was out of the range of valid values.";
        let units = required(pattern, "pattern");
        if options.0 & !KNOWN_OPTIONS != 0 {
            fail::argument_out_of_range(OUT_OF_RANGE, "options");
        }
        if timeout.ticks() <= 0 && timeout.ticks() != INFINITE_TICKS {
            fail::argument_out_of_range(OUT_OF_RANGE, "matchTimeout");
        }
        let program = Program::new(units, options)
            .unwrap_or_else(|error| RegexParseException::raise(pattern, error));
        Ref::new(Regex {
            base: Header::default(),
            pattern: pattern.clone(),
            options,
            timeout,
            program,
        })
    }

    pub fn infinite_match_timeout() -> TimeSpan {
        TimeSpan::from_ticks(INFINITE_TICKS)
    }

    pub fn options(&self) -> RegexOptions {
        self.options
    }

    pub fn match_timeout(&self) -> TimeSpan {
        self.timeout
    }

    pub fn right_to_left(&self) -> bool {
        self.program.is_right_to_left()
    }

    pub fn get_group_names(&self) -> Array<Str> {
        (0..self.groups().count()).map(|slot| self.groups().name(slot).into()).collect()
    }

    pub fn get_group_numbers(&self) -> Array<i32> {
        (0..self.groups().count()).map(|slot| self.groups().number(slot)).collect()
    }

    pub fn group_name_from_number(&self, number: i32) -> Str {
        self.groups().slot_of_number(number).map_or("", |slot| self.groups().name(slot)).into()
    }

    pub fn group_number_from_name(&self, name: &Str) -> i32 {
        let name = String::from_utf16_lossy(required(name, "name"));
        self.groups().slot_of_name(&name).map_or(-1, |slot| self.groups().number(slot))
    }

    pub fn is_match(&self, input: &Str) -> bool {
        self.is_match_from(input, self.usual_start(input))
    }

    pub fn is_match_from(&self, input: &Str, start_at: i32) -> bool {
        self.search(&Cursor::at(input, start_at)).is_some()
    }

    pub fn find(&self, input: &Str) -> Ref<Match> {
        self.find_from(input, self.usual_start(input))
    }

    pub fn find_from(&self, input: &Str, start_at: i32) -> Ref<Match> {
        self.first_match(&Cursor::at(input, start_at))
    }

    pub fn find_within(&self, input: &Str, beginning: i32, length: i32) -> Ref<Match> {
        let start = Cursor::at(input, beginning).start;
        let fits = |length: &usize| start + length <= input.units().len();
        let Some(length) = usize::try_from(length).ok().filter(fits) else {
            fail::argument_out_of_range(
                "Length cannot be less than 0 or exceed input length.",
                "length",
            )
        };
        let (window, start) =
            (start..start + length, if self.right_to_left() { length } else { 0 });
        self.first_match(&Cursor { input: input.clone(), window, start, must_advance: false })
    }

    pub fn matches(&self, input: &Str) -> Ref<MatchCollection> {
        self.matches_from(input, self.usual_start(input))
    }

    pub fn matches_from(&self, input: &Str, start_at: i32) -> Ref<MatchCollection> {
        let cursor = Cursor::at(input, start_at);
        let matches = self.search_all(cursor.clone()).map(|found| Match::of(self, &cursor, found));
        MatchCollection::of(matches.collect())
    }

    pub fn count(&self, input: &Str) -> i32 {
        self.search_all(Cursor::at(input, self.usual_start(input))).count() as i32
    }

    pub(super) fn groups(&self) -> &Groups {
        &self.program.groups
    }

    pub(super) fn usual_start(&self, input: &Str) -> i32 {
        if self.right_to_left() { input.units().len() as i32 } else { 0 }
    }

    pub(super) fn first_match(&self, cursor: &Cursor) -> Ref<Match> {
        self.search(cursor).map_or_else(Match::empty, |found| Match::of(self, cursor, found))
    }

    pub(super) fn search_all(&self, mut cursor: Cursor) -> impl Iterator<Item = Found> {
        std::iter::from_fn(move || {
            self.search(&cursor).inspect(|found| self.move_past(&mut cursor, found))
        })
    }

    pub(super) fn move_past(&self, cursor: &mut Cursor, found: &Found) {
        let whole = &found[0][0];
        cursor.start = if self.right_to_left() { whole.start } else { whole.end };
        cursor.must_advance = whole.is_empty();
    }

    fn search(&self, cursor: &Cursor) -> Option<Found> {
        let Cursor { ref input, start, must_advance, .. } = *cursor;
        let ticks = u64::try_from(self.timeout.ticks()).ok();
        let timeout = ticks.map(|ticks| Duration::from_micros(ticks / 10));
        let search = Search { text: cursor.text(), start, must_advance, timeout };
        self.program
            .find(&search)
            .unwrap_or_else(|TimedOut| RegexMatchTimeoutException::raise(self, input))
    }
}

impl Cursor {
    pub fn at(input: &Str, start_at: i32) -> Cursor {
        let length = required(input, "input").len();
        let Some(start) = usize::try_from(start_at).ok().filter(|start| *start <= length) else {
            let message = "Start index cannot be less than 0 or greater than input length.";
            fail::argument_out_of_range(message, "startat")
        };
        Cursor { input: input.clone(), window: 0..length, start, must_advance: false }
    }

    pub fn text(&self) -> &[u16] {
        &self.input.units()[self.window.clone()]
    }
}

pub(super) fn required<'a>(text: &'a Str, name: &str) -> &'a [u16] {
    if text.is_nothing() {
        fail::argument_null(name);
    }
    text.units()
}
