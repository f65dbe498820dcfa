//! `Capture`, `Group` and `Match`: what a search found.

use std::ops::Range;

use super::engine::Found;
use super::pattern::Cursor;
use super::replacing::Template;
use super::{CaptureCollection, GroupCollection, Regex};
use crate::core::inherit_identity;
use crate::prelude::*;

#[repr(C)]
#[derive(Default)]
pub struct Capture {
    base: Header,
    input: Str,
    range: Range<usize>,
}

class!(Capture: Header, "System.Text.RegularExpressions.Capture", overrides [dyn ObjectVirtuals]);

impl ObjectVirtuals for Capture {
    fn to_str_impl(&self) -> Str {
        self.value()
    }

    inherit_identity!();
}

impl Capture {
    fn of(input: &Str, range: Range<usize>) -> Capture {
        Capture { base: Header::default(), input: input.clone(), range }
    }

    pub fn index(&self) -> i32 {
        self.range.start as i32
    }

    pub fn length(&self) -> i32 {
        self.range.len() as i32
    }

    pub fn value(&self) -> Str {
        Str::from_utf16(&self.input.units()[self.range.clone()])
    }
}

/// As a `Capture`, a group is its last capture.
#[repr(C)]
#[derive(Default)]
pub struct Group {
    base: Capture,
    name: Str,
    ranges: Vec<Range<usize>>,
}

class!(Group: Capture, "System.Text.RegularExpressions.Group");

impl Group {
    fn of(cursor: &Cursor, name: Str, captures: &[Range<usize>]) -> Group {
        let offset = cursor.window.start;
        let ranges: Vec<_> = captures.iter().map(|it| it.start + offset..it.end + offset).collect();
        Group {
            base: Capture::of(&cursor.input, ranges.last().cloned().unwrap_or_default()),
            name,
            ranges,
        }
    }

    /// What a collection gives for a group that the pattern does not have.
    pub(super) fn missing() -> Ref<Group> {
        Ref::new(Group { name: Str::empty(), ..Group::default() })
    }

    pub fn success(&self) -> bool {
        !self.ranges.is_empty()
    }

    pub fn name(&self) -> Str {
        self.name.clone()
    }

    pub fn captures(&self) -> Ref<CaptureCollection> {
        let earlier = &self.ranges[..self.ranges.len().saturating_sub(1)];
        let earlier = earlier.iter().map(|range| Ref::new(Capture::of(&self.input, range.clone())));
        CaptureCollection::of(earlier.chain(self.success().then(|| self.me())).collect())
    }
}

/// As a `Group`, a match is group 0.
#[repr(C)]
pub struct Match {
    base: Group,
    /// Nothing if the search failed.
    regex: Ref<Regex>,
    cursor: Cursor,
    found: Found,
}

class!(Match: Group, "System.Text.RegularExpressions.Match");

impl Match {
    pub(super) fn of(regex: &Regex, cursor: &Cursor, found: Found) -> Ref<Match> {
        let base = Group::of(cursor, s!("0").clone(), &found[0]);
        Ref::new(Match { base, regex: regex.me(), cursor: cursor.clone(), found })
    }

    pub fn empty() -> Ref<Match> {
        static EMPTY: std::sync::LazyLock<Ref<Match>> = std::sync::LazyLock::new(|| {
            let base = Group { name: s!("0").clone(), ..Group::default() };
            let found = vec![Vec::new()];
            Ref::new(Match { base, regex: Ref::NOTHING, cursor: Cursor::default(), found })
        });
        EMPTY.clone()
    }

    pub fn groups(&self) -> Ref<GroupCollection> {
        GroupCollection::of(self.me())
    }

    pub fn next_match(&self) -> Ref<Match> {
        if !self.success() {
            return Match::empty();
        }
        let mut cursor = self.cursor.clone();
        self.regex.move_past(&mut cursor, &self.found);
        self.regex.first_match(&cursor)
    }

    pub fn result(&self, replacement: &Str) -> Str {
        if !self.success() {
            fail::not_supported("Result cannot be called on a failed Match.");
        }
        let mut result = Vec::new();
        Template::parse(replacement, self.regex.groups()).expand(
            self.cursor.text(),
            &self.found,
            &mut result,
        );
        Str::from_utf16(&result)
    }

    pub(super) fn group_count(&self) -> usize {
        self.found.len()
    }

    pub(super) fn group(&self, slot: usize) -> Ref<Group> {
        if slot == 0 {
            return self.me();
        }
        let name = self.regex.groups().name(slot).into();
        Ref::new(Group::of(&self.cursor, name, &self.found[slot]))
    }

    pub(super) fn slot_of_number(&self, number: i32) -> Option<usize> {
        if self.success() {
            self.regex.groups().slot_of_number(number)
        } else {
            (number == 0).then_some(0)
        }
    }

    pub(super) fn slot_of_name(&self, name: &Str) -> Option<usize> {
        self.success().then(|| self.regex.groups().slot_of_name(&name.to_string())).flatten()
    }
}
