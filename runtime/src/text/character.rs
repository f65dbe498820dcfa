//! `System.Char`.

use std::sync::LazyLock;

use super::{Casing, CultureInfo, UnicodeCategory};
use crate::ops::fault;
use crate::prelude::*;

/// One UTF-16 code unit, which may be half of a surrogate pair.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[repr(transparent)]
pub struct Char(pub u16);

impl Char {
    /// The unit for a character of the Basic Multilingual Plane.
    ///
    /// # Panics
    /// If the character needs two units.
    #[inline]
    pub const fn new(character: char) -> Char {
        assert!(character as u32 <= 0xFFFF, "a Char holds a single UTF-16 unit");
        Char(character as u16)
    }

    /// For matching against Rust's patterns. Half of a surrogate pair gives U+FFFD.
    #[inline]
    pub fn as_char(self) -> char {
        char::from_u32(self.0.into()).unwrap_or(char::REPLACEMENT_CHARACTER)
    }

    /// The form in which units are compared when case is ignored.
    #[inline]
    pub(crate) fn fold(unit: u16) -> u16 {
        Casing::Invariant.upper(unit)
    }

    #[inline]
    pub(crate) fn ascii(self) -> Option<u8> {
        u8::try_from(self.0).ok().filter(u8::is_ascii)
    }

    pub fn get_unicode_category(c: Char) -> UnicodeCategory {
        char::from_u32(c.0.into()).map_or(UnicodeCategory::SURROGATE, UnicodeCategory::of)
    }

    pub fn get_unicode_category_at(s: &Str, index: i32) -> UnicodeCategory {
        Char::get_unicode_category(Char::at(s, index))
    }

    pub fn get_numeric_value(c: Char) -> f64 {
        let is_digit = |&unit: &u16| Char::is_digit(Char(unit));
        match char::from_u32(c.0.into()) {
            // Every script has its ten digits in a row.
            _ if is_digit(&c.0) => (((0..c.0).rev().take_while(is_digit).count()) % 10) as f64,
            Some('¹') => 1.0,
            Some('²') => 2.0,
            Some('³') => 3.0,
            Some('¼') => 0.25,
            Some('½') => 0.5,
            Some('¾') => 0.75,
            _ => -1.0,
        }
    }

    pub fn get_numeric_value_at(s: &Str, index: i32) -> f64 {
        Char::get_numeric_value(Char::at(s, index))
    }

    #[inline]
    pub fn is_between(c: Char, min_inclusive: Char, max_inclusive: Char) -> bool {
        (min_inclusive..=max_inclusive).contains(&c)
    }

    pub fn is_surrogate_pair(high_surrogate: Char, low_surrogate: Char) -> bool {
        Char::is_high_surrogate(high_surrogate) && Char::is_low_surrogate(low_surrogate)
    }

    pub fn is_surrogate_pair_at(s: &Str, index: i32) -> bool {
        let first = Char::at(s, index);
        s.units()
            .get(index as usize + 1)
            .is_some_and(|&next| Char::is_surrogate_pair(first, Char(next)))
    }

    pub fn convert_from_utf32(utf32: i32) -> Str {
        let Some(character) = char::from_u32(utf32 as u32) else {
            let message = "A valid UTF32 value is between 0x000000 and 0x10ffff, inclusive, \
                and should not include surrogate codepoint values (0x00d800 ~ 0x00dfff).";
            fail::argument_out_of_range(message, "utf32")
        };
        Str::from_utf16(character.encode_utf16(&mut [0; 2]))
    }

    pub fn convert_to_utf32(high_surrogate: Char, low_surrogate: Char) -> i32 {
        if !Char::is_high_surrogate(high_surrogate) {
            let message =
                "A valid high surrogate character is between 0xd800 and 0xdbff, inclusive.";
            fail::argument_out_of_range(message, "highSurrogate");
        }
        if !Char::is_low_surrogate(low_surrogate) {
            let message =
                "A valid low surrogate character is between 0xdc00 and 0xdfff, inclusive.";
            fail::argument_out_of_range(message, "lowSurrogate");
        }
        0x10000 + (i32::from(high_surrogate.0 & 0x3FF) << 10 | i32::from(low_surrogate.0 & 0x3FF))
    }

    pub fn convert_to_utf32_at(s: &Str, index: i32) -> i32 {
        let first = Char::at(s, index);
        match char::decode_utf16(s.units()[index as usize..].iter().copied()).next() {
            Some(Ok(character)) => character as i32,
            _ => {
                let (own, other, side) = match Char::is_high_surrogate(first) {
                    true => ("high", "following", "low"),
                    false => ("low", "preceding", "high"),
                };
                let found =
                    format!("Found a {own} surrogate char without a {other} {side} surrogate");
                let advice = "The input may not be in this encoding, \
                    or may not contain valid Unicode (UTF-16) characters.";
                fail::argument(&format!("{found} at index: {index}. {advice}"), "s")
            }
        }
    }

    pub fn parse(s: &Str) -> Char {
        match fault::required(s, "s") {
            &[unit] => Char(unit),
            _ => fail::format("String must be exactly one character long."),
        }
    }

    pub fn try_parse(s: &Str, result: &Var<Char>) -> bool {
        let is_single = s.units().len() == 1;
        result.set(if is_single { s.to_char() } else { Char(0) });
        is_single
    }

    /// Programs take strings apart one character at a time, so the commonest are made only once.
    #[inline]
    pub fn to_str_of(c: Char) -> Str {
        static ASCII: LazyLock<[Str; 128]> =
            LazyLock::new(|| std::array::from_fn(|code| Str::from_utf16(&[code as u16])));
        ASCII.get(usize::from(c.0)).cloned().unwrap_or_else(|| Str::from_utf16(&[c.0]))
    }

    #[inline]
    pub fn to_lower(c: Char) -> Char {
        Char(Casing::current().lower(c.0))
    }

    pub fn to_lower_with_culture(c: Char, culture: &Ref<CultureInfo>) -> Char {
        Char(Casing::of(culture).lower(c.0))
    }

    #[inline]
    pub fn to_lower_invariant(c: Char) -> Char {
        Char(Casing::Invariant.lower(c.0))
    }

    #[inline]
    pub fn to_upper(c: Char) -> Char {
        Char(Casing::current().upper(c.0))
    }

    pub fn to_upper_with_culture(c: Char, culture: &Ref<CultureInfo>) -> Char {
        Char(Casing::of(culture).upper(c.0))
    }

    #[inline]
    pub fn to_upper_invariant(c: Char) -> Char {
        Char(Casing::Invariant.upper(c.0))
    }

    /// The character that the overloads with a string and an index ask about.
    fn at(s: &Str, index: i32) -> Char {
        let unit = fault::required(s, "s").get(index as usize);
        Char(*unit.unwrap_or_else(|| fail::argument_out_of_range("", "index")))
    }
}

/// Declares tests of a character, some with a twin that takes a string and an index.
macro_rules! predicates {
    ($($name:ident $(, $indexed:ident)?: |$c:ident| $test:expr;)*) => {
        impl Char {$(
            #[inline]
            pub fn $name($c: Char) -> bool {
                $test
            }

            $(pub fn $indexed(s: &Str, index: i32) -> bool {
                Char::$name(Char::at(s, index))
            })?
        )*}
    };
}

predicates! {
    is_ascii: |c| c.0 < 0x80;
    is_ascii_digit: |c| matches!(c.ascii(), Some(b'0'..=b'9'));
    is_ascii_hex_digit: |c| matches!(c.ascii(), Some(b'0'..=b'9' | b'a'..=b'f' | b'A'..=b'F'));
    is_ascii_hex_digit_lower: |c| matches!(c.ascii(), Some(b'0'..=b'9' | b'a'..=b'f'));
    is_ascii_hex_digit_upper: |c| matches!(c.ascii(), Some(b'0'..=b'9' | b'A'..=b'F'));
    is_ascii_letter: |c| matches!(c.ascii(), Some(b'a'..=b'z' | b'A'..=b'Z'));
    is_ascii_letter_lower: |c| matches!(c.ascii(), Some(b'a'..=b'z'));
    is_ascii_letter_upper: |c| matches!(c.ascii(), Some(b'A'..=b'Z'));
    is_ascii_letter_or_digit: |c| Char::is_ascii_letter(c) || Char::is_ascii_digit(c);
    is_control, is_control_at: |c| matches!(c.0, 0..0x20 | 0x7F..0xA0);
    is_digit, is_digit_at: |c| {
        Char::is_ascii_digit(c) || beyond_ascii(c) == UnicodeCategory::DECIMAL_DIGIT_NUMBER
    };
    is_letter, is_letter_at: |c| Char::is_ascii_letter(c) || beyond_ascii(c).is_letter();
    is_letter_or_digit, is_letter_or_digit_at: |c| Char::is_letter(c) || Char::is_digit(c);
    is_lower, is_lower_at: |c| {
        Char::is_ascii_letter_lower(c) || beyond_ascii(c) == UnicodeCategory::LOWERCASE_LETTER
    };
    is_upper, is_upper_at: |c| {
        Char::is_ascii_letter_upper(c) || beyond_ascii(c) == UnicodeCategory::UPPERCASE_LETTER
    };
    is_number, is_number_at: |c| Char::is_ascii_digit(c) || beyond_ascii(c).is_number();
    is_punctuation, is_punctuation_at: |c| Char::get_unicode_category(c).is_punctuation();
    is_separator, is_separator_at: |c| Char::get_unicode_category(c).is_separator();
    is_symbol, is_symbol_at: |c| Char::get_unicode_category(c).is_symbol();
    is_surrogate, is_surrogate_at: |c| matches!(c.0, 0xD800..0xE000);
    is_high_surrogate, is_high_surrogate_at: |c| matches!(c.0, 0xD800..0xDC00);
    is_low_surrogate, is_low_surrogate_at: |c| matches!(c.0, 0xDC00..0xE000);
    is_white_space, is_white_space_at: |c| char::from_u32(c.0.into()).is_some_and(char::is_whitespace);
}

/// The category of a character, without searching the tables for ASCII, which has none here.
#[inline]
fn beyond_ascii(c: Char) -> UnicodeCategory {
    if Char::is_ascii(c) {
        UnicodeCategory::OTHER_NOT_ASSIGNED
    } else {
        Char::get_unicode_category(c)
    }
}

/// `CharUnicodeInfo`, whose members `Char` has too.
pub type CharUnicodeInfo = Char;
