//! The module `Strings`. Positions count from 1, and Nothing mostly counts as "".

use super::err::raise_error;
use super::invalid::{self, NOT_NEGATIVE, POSITIVE};
use super::{CompareMethod, VbStrConv};
use crate::ops::fault;
use crate::prelude::*;
use crate::text::units::decoded;
use crate::text::{Casing, Matching, StringSplitOptions};

const SPACE: Char = Char::new(' ');

/// The characters 128 to 159 of Windows-1252, whose others are as in Unicode.
const WINDOWS_1252: &str = "€\u{81}‚ƒ„…†‡ˆ‰Š‹Œ\u{8D}Ž\u{8F}\u{90}‘’“”•–—˜™š›œ\u{9D}žŸ";

impl From<CompareMethod> for Matching {
    #[inline]
    fn from(compare: CompareMethod) -> Matching {
        if compare == CompareMethod::BINARY { Matching::Ordinal } else { Matching::culture(true) }
    }
}

pub struct Strings;

impl Strings {
    #[inline]
    pub fn asc(string: Char) -> i32 {
        match string.0 {
            code @ (..0x80 | 0xA0..0x100) => code.into(),
            unit => WINDOWS_1252
                .encode_utf16()
                .position(|it| it == unit)
                .map_or('?' as i32, |index| 0x80 + index as i32),
        }
    }

    pub fn asc_str(string: &Str) -> i32 {
        Strings::asc(first_char(string))
    }

    #[inline]
    pub fn asc_w(string: Char) -> i32 {
        string.0.into()
    }

    pub fn asc_w_str(string: &Str) -> i32 {
        Strings::asc_w(first_char(string))
    }

    #[inline]
    pub fn chr(char_code: i32) -> Char {
        match (Strings::chr_w(char_code), char_code) {
            (plain, 0..0x80 | 0xA0..0x100) => plain,
            (_, 0x80..0xA0) => {
                Char(WINDOWS_1252.encode_utf16().nth(char_code as usize - 0x80).unwrap_or_default())
            }
            _ => raise_error(5),
        }
    }

    #[inline]
    pub fn chr_w(char_code: i32) -> Char {
        if !(-32768..=65535).contains(&char_code) {
            invalid::named_argument("CharCode", "must be within the range of -32768 to 65535");
        }
        Char(char_code as u16)
    }

    pub fn filter<T: Value>(
        source: &Array<T>,
        wanted: &Str,
        include: bool,
        compare: CompareMethod,
    ) -> Array<Str> {
        if Str::is_null_or_empty(wanted) {
            return Array::NOTHING;
        }
        let contains =
            |text: &Str| Matching::from(compare).find(text.units(), wanted.units()).is_some();
        texts(source).filter(|text| !text.is_nothing() && contains(text) == include).collect()
    }

    pub fn get_char(str: &Str, index: i32) -> Char {
        match index {
            _ if str.is_nothing() => invalid::empty("String", ""),
            ..1 => invalid::argument("Index", "must be greater than or equal to 1"),
            _ if index > str.length() => invalid::argument(
                "Index",
                "must be less than or equal to the length of argument 'String'",
            ),
            _ => str.chars(index - 1),
        }
    }

    #[inline]
    pub fn in_str(string1: &Str, string2: &Str, compare: CompareMethod) -> i32 {
        Strings::in_str_from(1, string1, string2, compare)
    }

    #[inline]
    pub fn in_str_from(start: i32, string1: &Str, string2: &Str, compare: CompareMethod) -> i32 {
        let rest =
            string1.units().get(start_index(start)..).filter(|_| !Str::is_null_or_empty(string1));
        let found = rest.and_then(|rest| Matching::from(compare).find(rest, string2.units()));
        found.map_or(0, |index| start + index as i32)
    }

    pub fn in_str_rev(
        string_check: &Str,
        string_match: &Str,
        start: i32,
        compare: CompareMethod,
    ) -> i32 {
        let end = match start {
            -1 => string_check.units().len(),
            ..1 => invalid::named_argument("Start", "must be greater than 0 or equal to -1"),
            _ => start as usize,
        };
        let Some(searched) = string_check.units().get(..end) else { return 0 };
        let found = Matching::from(compare).find_last(searched, string_match.units());
        found.map_or(0, |index| (index + 1).min(end) as i32)
    }

    pub fn join<T: Value>(source_array: &Array<T>, delimiter: &Str) -> Str {
        if source_array.is_nothing() || source_array.length() == 0 {
            return Str::NOTHING;
        }
        Str::join_array(delimiter, &texts(source_array).collect())
    }

    pub fn l_case(value: &Str) -> Str {
        if value.is_nothing() { Str::NOTHING } else { value.to_lower() }
    }

    pub fn l_case_char(value: Char) -> Char {
        Char::to_lower(value)
    }

    pub fn u_case(value: &Str) -> Str {
        or_empty(value).to_upper()
    }

    pub fn u_case_char(value: Char) -> Char {
        Char::to_upper(value)
    }

    pub fn left(str: &Str, length: i32) -> Str {
        Strings::mid_with_length(str, 1, length)
    }

    pub fn right(str: &Str, length: i32) -> Str {
        str.part(&str.units()[str.units().len().saturating_sub(count(length))..])
    }

    pub fn mid(str: &Str, start: i32) -> Str {
        if str.is_nothing() { Str::NOTHING } else { Strings::mid_with_length(str, start, i32::MAX) }
    }

    #[inline]
    pub fn mid_with_length(str: &Str, start: i32, length: i32) -> Str {
        let rest = str.units().get(start_index(start)..).unwrap_or_default();
        str.part(&rest[..rest.len().min(count(length))])
    }

    #[inline]
    pub fn len(expression: &Str) -> i32 {
        expression.units().len() as i32
    }

    /// The bytes that a value of the type takes in a file.
    pub fn len_of_value<T: Value>(expression: T) -> i32 {
        match expression.to_object() {
            Object::Decimal(_) => 8,
            value => Strings::len_object(&value),
        }
    }

    pub fn len_object(expression: &Object) -> i32 {
        match expression {
            Object::Nothing => 0,
            Object::SByte(_) | Object::Byte(_) => 1,
            Object::Boolean(_) | Object::Short(_) | Object::UShort(_) | Object::Char(_) => 2,
            Object::Integer(_) | Object::UInteger(_) | Object::Single(_) => 4,
            Object::Long(_) | Object::ULong(_) | Object::Double(_) | Object::Date(_) => 8,
            Object::Decimal(_) => 16,
            Object::Enum(member) => Strings::len_object(&member.underlying()),
            Object::String(text) => text.length(),
            Object::Reference(_) => Array::<Char>::try_from_object(expression)
                .unwrap_or_else(|| raise_error(13))
                .length(),
        }
    }

    pub fn l_set(source: &Str, length: i32) -> Str {
        or_empty(source).pad_right(length.max(0)).substring_with_length(0, length)
    }

    pub fn r_set(source: &Str, length: i32) -> Str {
        or_empty(source).pad_left(length.max(0)).substring_with_length(0, length)
    }

    pub fn l_trim(str: &Str) -> Str {
        or_empty(str).without_leading(is_space)
    }

    pub fn r_trim(str: &Str) -> Str {
        or_empty(str).without_trailing(is_space)
    }

    pub fn trim(str: &Str) -> Str {
        Strings::l_trim(str).without_trailing(is_space)
    }

    /// What comes before `start` is left out of the result.
    pub fn replace(
        expression: &Str,
        find: &Str,
        replacement: &Str,
        start: i32,
        count: i32,
        compare: CompareMethod,
    ) -> Str {
        if count < -1 {
            invalid::argument("Count", "must be greater than or equal to -1");
        }
        if start < 1 {
            invalid::argument("Start", POSITIVE);
        }
        if start > Strings::len(expression) {
            return Str::NOTHING;
        }
        let (text, find) = (expression.substring(start - 1), find.units());
        let most = if find.is_empty() { 0 } else { count as usize };
        let starts = Matching::from(compare).occurrences(text.units(), find).take(most);
        text.replaced_at(starts, find.len(), replacement)
    }

    pub fn space(number: i32) -> Str {
        Strings::str_dup(number, SPACE)
    }

    pub fn split(
        expression: &Str,
        delimiter: &Str,
        limit: i32,
        compare: CompareMethod,
    ) -> Array<Str> {
        let limit = match limit {
            ..-1 => fail::overflow(),
            -1 | 0 => i32::MAX,
            _ => limit,
        };
        or_empty(expression).split_matching(
            delimiter.units(),
            limit,
            StringSplitOptions::NONE,
            compare.into(),
        )
    }

    pub fn str_comp(string1: &Str, string2: &Str, compare: CompareMethod) -> i32 {
        if !(0..=1).contains(&compare.0) {
            invalid::value("Compare");
        }
        Matching::from(compare).order(string1.units(), string2.units()) as i32
    }

    pub fn str_conv(str: &Str, conversion: VbStrConv, _locale_id: i32) -> Str {
        let (text, casing) = (or_empty(str), Casing::current());
        match conversion & !VbStrConv::LINGUISTIC_CASING {
            VbStrConv::NONE => text,
            VbStrConv::UPPERCASE => casing.to_upper(&text),
            VbStrConv::LOWERCASE => casing.to_lower(&text),
            VbStrConv::PROPER_CASE => casing.to_title(casing.to_lower(&text).units()),
            _ => throw(PlatformNotSupportedException::new()),
        }
    }

    pub fn str_dup(number: i32, character: Char) -> Str {
        if number < 0 {
            invalid::argument("Number", NOT_NEGATIVE);
        }
        Str::repeated(character, number)
    }

    pub fn str_dup_str(number: i32, character: &Str) -> Str {
        if Str::is_null_or_empty(character) && number >= 0 {
            invalid::empty("Character", "");
        }
        Strings::str_dup(number, character.to_char())
    }

    pub fn str_dup_object(number: i32, character: &Object) -> Object {
        match character {
            Object::Nothing => invalid::nothing("Character"),
            Object::Char(_) | Object::String(_) => {
                Strings::str_dup_str(number, &character.to_text()).to_object()
            }
            _ => invalid::value("Character"),
        }
    }

    /// Accents stay behind the letters that they belong to.
    pub fn str_reverse(expression: &Str) -> Str {
        let characters: Vec<char> = decoded(expression.units()).collect();
        let clusters =
            characters.chunk_by(|_, &next| unicode_normalization::char::is_combining_mark(next));
        clusters.rev().flatten().collect::<String>().into()
    }
}

fn texts<T: Value>(array: &Array<T>) -> impl Iterator<Item = Str> {
    fault::required_elements(array, "Source").into_iter().map(|value| value.to_object().to_text())
}

fn or_empty(text: &Str) -> Str {
    text.part(text.units())
}

fn is_space(character: Char) -> bool {
    character == SPACE || character == Char::new('\u{3000}')
}

fn first_char(text: &Str) -> Char {
    Char(*text.units().first().unwrap_or_else(|| invalid::empty("String", "String")))
}

#[inline]
fn start_index(start: i32) -> usize {
    if start < 1 {
        invalid::named_argument("Start", POSITIVE);
    }
    start as usize - 1
}

#[inline]
fn count(length: i32) -> usize {
    usize::try_from(length).unwrap_or_else(|_| invalid::named_argument("Length", NOT_NEGATIVE))
}
