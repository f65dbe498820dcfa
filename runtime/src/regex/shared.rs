//! The Shared members of `Regex`, which take the pattern as text and keep the recent ones compiled.

use super::pattern::required;
use super::{
    Match, MatchCollection, MatchEvaluator, Regex, RegexOptions, RegexParseException, engine,
};
use crate::prelude::*;
use crate::time::TimeSpan;

const PATTERNS_KEPT: usize = 32;

/// Oldest first.
static RECENT: Guarded<Vec<Ref<Regex>>> = Guarded::new(Vec::new());

fn compiled(pattern: &Str, options: RegexOptions, timeout: TimeSpan) -> Ref<Regex> {
    let text = required(pattern, "pattern");
    let is_same = |it: &&Ref<Regex>| {
        it.pattern.units() == text && it.options() == options && it.match_timeout() == timeout
    };
    if let Some(regex) = RECENT.with(|recent| recent.iter().find(is_same).cloned()) {
        return regex;
    }
    let regex = Regex::new_with_timeout(pattern, options, timeout);
    let mut recent = RECENT.lock();
    if recent.len() == PATTERNS_KEPT {
        recent.remove(0);
    }
    recent.push(regex.clone());
    regex
}

/// Declares the three Shared forms of an instance method.
macro_rules! shared_forms {
    ($($method:ident($($extra:ident: $type:ty)?) -> $result:ty: $plain:ident, $with_options:ident, $with_timeout:ident;)*) => {$(
        pub fn $plain(input: &Str, pattern: &Str $(, $extra: $type)?) -> $result {
            Regex::$with_options(input, pattern, $($extra,)? RegexOptions::NONE)
        }

        pub fn $with_options(input: &Str, pattern: &Str, $($extra: $type,)? options: RegexOptions) -> $result {
            Regex::$with_timeout(input, pattern, $($extra,)? options, Regex::infinite_match_timeout())
        }

        pub fn $with_timeout(
            input: &Str, pattern: &Str, $($extra: $type,)? options: RegexOptions, timeout: TimeSpan,
        ) -> $result {
            compiled(pattern, options, timeout).$method(input $(, $extra)?)
        }
    )*};
}

impl Regex {
    shared_forms! {
        is_match() -> bool: is_match_in, is_match_in_with_options, is_match_in_with_timeout;
        find() -> Ref<Match>: find_in, find_in_with_options, find_in_with_timeout;
        matches() -> Ref<MatchCollection>: matches_in, matches_in_with_options, matches_in_with_timeout;
        count() -> i32: count_in, count_in_with_options, count_in_with_timeout;
        split() -> Array<Str>: split_in, split_in_with_options, split_in_with_timeout;
        replace(replacement: &Str) -> Str: replace_in, replace_in_with_options, replace_in_with_timeout;
        replace_by(evaluator: &Ref<MatchEvaluator>) -> Str:
            replace_in_by, replace_in_by_with_options, replace_in_by_with_timeout;
    }

    pub fn escape(text: &Str) -> Str {
        let mut escaped = Vec::new();
        for &unit in required(text, "str") {
            let letter = match u8::try_from(unit) {
                Ok(b'\t') => b't',
                Ok(b'\n') => b'n',
                Ok(b'\r') => b'r',
                Ok(b'\x0C') => b'f',
                Ok(symbol) if br" #$()*+.?[\^{|".contains(&symbol) => symbol,
                _ => {
                    escaped.push(unit);
                    continue;
                }
            };
            escaped.extend([b'\\', letter].map(u16::from));
        }
        Str::from_utf16(&escaped)
    }

    pub fn unescape(text: &Str) -> Str {
        let plain = engine::unescape(required(text, "str"));
        Str::from_utf16(&plain.unwrap_or_else(|error| RegexParseException::raise(text, error)))
    }
}
