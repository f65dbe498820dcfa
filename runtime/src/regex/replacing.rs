//! `Regex.Replace` and `Regex.Split`, and the `$` substitutions of a replacement.

use std::ops::Range;

use super::engine::{Found, Groups, is_word};
use super::pattern::{Cursor, required};
use super::{Match, Regex};
use crate::prelude::*;

delegate!(pub MatchEvaluator(found: &Ref<Match>) -> Str, "System.Text.RegularExpressions.MatchEvaluator");

const ALL: i32 = -1;

impl Regex {
    pub fn replace(&self, input: &Str, replacement: &Str) -> Str {
        self.replace_some(input, replacement, ALL)
    }

    pub fn replace_some(&self, input: &Str, replacement: &Str, count: i32) -> Str {
        self.replace_from(input, replacement, count, self.usual_start(input))
    }

    pub fn replace_from(&self, input: &Str, replacement: &Str, count: i32, start_at: i32) -> Str {
        let cursor = Cursor::at(input, start_at);
        let template = Template::parse(replacement, self.groups());
        self.rewrite(&cursor, count, |found, output| template.expand(input.units(), &found, output))
    }

    pub fn replace_by(&self, input: &Str, evaluator: &Ref<MatchEvaluator>) -> Str {
        self.replace_some_by(input, evaluator, ALL)
    }

    pub fn replace_some_by(&self, input: &Str, evaluator: &Ref<MatchEvaluator>, count: i32) -> Str {
        self.replace_from_by(input, evaluator, count, self.usual_start(input))
    }

    pub fn replace_from_by(
        &self,
        input: &Str,
        evaluator: &Ref<MatchEvaluator>,
        count: i32,
        start_at: i32,
    ) -> Str {
        let (cursor, evaluator) =
            (Cursor::at(input, start_at), fail::required(evaluator, "evaluator"));
        self.rewrite(&cursor, count, |found, output| {
            output.extend_from_slice(evaluator.invoke(&Match::of(self, &cursor, found)).units());
        })
    }

    /// From right to left, each piece is added backwards and the whole is turned round at the end.
    fn rewrite(
        &self,
        cursor: &Cursor,
        count: i32,
        substitute: impl Fn(Found, &mut Vec<u16>),
    ) -> Str {
        if count < ALL {
            fail::argument_out_of_range("Count cannot be less than -1.", "count");
        }
        let (text, mut output) = (cursor.text(), Vec::new());
        let mut rest = 0..text.len();
        for found in
            self.search_all(cursor.clone()).take(usize::try_from(count).unwrap_or(usize::MAX))
        {
            let between = &text[self.cut(&mut rest, &found)];
            self.add_piece(&mut output, |output| output.extend_from_slice(between));
            self.add_piece(&mut output, |output| substitute(found, output));
        }
        self.add_piece(&mut output, |output| output.extend_from_slice(&text[rest]));
        if self.right_to_left() {
            output.reverse();
        }
        Str::from_utf16(&output)
    }

    fn add_piece(&self, output: &mut Vec<u16>, add: impl FnOnce(&mut Vec<u16>)) {
        let start = output.len();
        add(output);
        if self.right_to_left() {
            output[start..].reverse();
        }
    }

    /// Takes a match out of `rest`, and gives the text that the search passed over to reach it.
    fn cut(&self, rest: &mut Range<usize>, found: &Found) -> Range<usize> {
        let (before, after) = (rest.start..found[0][0].start, found[0][0].end..rest.end);
        let (passed, left) = if self.right_to_left() { (after, before) } else { (before, after) };
        *rest = left;
        passed
    }

    pub fn split(&self, input: &Str) -> Array<Str> {
        self.split_some(input, 0)
    }

    pub fn split_some(&self, input: &Str, count: i32) -> Array<Str> {
        self.split_from(input, count, self.usual_start(input))
    }

    /// What the groups capture comes between the pieces, and does not count as one.
    pub fn split_from(&self, input: &Str, count: i32, start_at: i32) -> Array<Str> {
        let cursor = Cursor::at(input, start_at);
        let cuts = fail::non_negative(count, "count").wrapping_sub(1);
        let (mut pieces, mut rest) = (Vec::new(), cursor.window.clone());
        for found in self.search_all(cursor).take(cuts) {
            pieces.push(self.cut(&mut rest, &found));
            pieces.extend(found[1..].iter().filter_map(|captures| captures.last().cloned()));
        }
        pieces.push(rest);
        if self.right_to_left() {
            pieces.reverse();
        }
        pieces.into_iter().map(|piece| Str::from_utf16(&input.units()[piece])).collect()
    }
}

/// A parsed replacement.
pub(super) struct Template(Vec<Part>);

enum Part {
    Unit(u16),
    Group(usize),
    Before,
    After,
    Input,
}

const DOLLAR: u16 = b'$' as u16;

impl Template {
    /// A `$` that begins no substitution, or names no group, stands for itself.
    pub fn parse(replacement: &Str, groups: &Groups) -> Template {
        let (mut rest, mut parts) = (required(replacement, "replacement"), Vec::new());
        while let [unit, after @ ..] = rest {
            let substitution = (*unit == DOLLAR).then(|| substitution(after, groups)).flatten();
            let (part, length) = substitution.unwrap_or((Part::Unit(*unit), 0));
            parts.push(part);
            rest = &after[length..];
        }
        Template(parts)
    }

    pub fn expand(&self, text: &[u16], found: &Found, output: &mut Vec<u16>) {
        let whole = &found[0][0];
        for part in &self.0 {
            output.extend_from_slice(match part {
                Part::Unit(unit) => std::slice::from_ref(unit),
                Part::Group(slot) => &text[found[*slot].last().cloned().unwrap_or_default()],
                Part::Before => &text[..whole.start],
                Part::After => &text[whole.end..],
                Part::Input => text,
            });
        }
    }
}

/// What follows a `$`, and how many units it takes.
fn substitution(text: &[u16], groups: &Groups) -> Option<(Part, usize)> {
    let group = |name: &[u16]| groups.slot_of(&String::from_utf16_lossy(name)).map(Part::Group);
    let part = match u8::try_from(*text.first()?).ok()? {
        b'$' => Part::Unit(DOLLAR),
        b'&' => Part::Group(0),
        b'+' => Part::Group(groups.count() - 1),
        b'`' => Part::Before,
        b'\'' => Part::After,
        b'_' => Part::Input,
        b'0'..=b'9' => {
            let is_digit = |unit: &&u16| u8::try_from(**unit).is_ok_and(|it| it.is_ascii_digit());
            let length = text.iter().take_while(is_digit).count();
            return Some((group(&text[..length])?, length));
        }
        b'{' => {
            let end = 1 + text[1..].iter().take_while(|unit| is_word(**unit)).count();
            let is_closed = text.get(end) == Some(&u16::from(b'}'));
            return Some((group(&text[1..end]).filter(|_| is_closed)?, end + 1));
        }
        _ => return None,
    };
    Some((part, 1))
}
