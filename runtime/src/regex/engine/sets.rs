//! Sets of code units: literals, classes in brackets, and the shorthands such as `\w`.

use std::ops::RangeInclusive;

use crate::text::Char;

/// In the order of `UnicodeCategory`.
const CATEGORIES: &str =
    "Lu Ll Lt Lm Lo Mn Mc Me Nd Nl No Zs Zl Zp Cc Cf Cs Co Pc Pd Ps Pe Pi Pf Po Sm Sc Sk So Cn";
const CASED_LETTERS: u32 = 0b111;
const DIGITS: u32 = 1 << 8;
/// Letters, non-spacing marks, digits and connectors.
const WORD: u32 = 0b11_1111 | DIGITS | 1 << 18;

const BLOCKS: [(&str, u16, u16); 22] = [
    ("IsBasicLatin", 0x0000, 0x007F),
    ("IsLatin-1Supplement", 0x0080, 0x00FF),
    ("IsLatinExtended-A", 0x0100, 0x017F),
    ("IsLatinExtended-B", 0x0180, 0x024F),
    ("IsCombiningDiacriticalMarks", 0x0300, 0x036F),
    ("IsGreek", 0x0370, 0x03FF),
    ("IsGreekandCoptic", 0x0370, 0x03FF),
    ("IsCyrillic", 0x0400, 0x04FF),
    ("IsArmenian", 0x0530, 0x058F),
    ("IsHebrew", 0x0590, 0x05FF),
    ("IsArabic", 0x0600, 0x06FF),
    ("IsDevanagari", 0x0900, 0x097F),
    ("IsThai", 0x0E00, 0x0E7F),
    ("IsLatinExtendedAdditional", 0x1E00, 0x1EFF),
    ("IsGreekExtended", 0x1F00, 0x1FFF),
    ("IsGeneralPunctuation", 0x2000, 0x206F),
    ("IsCurrencySymbols", 0x20A0, 0x20CF),
    ("IsCJKSymbolsandPunctuation", 0x3000, 0x303F),
    ("IsHiragana", 0x3040, 0x309F),
    ("IsKatakana", 0x30A0, 0x30FF),
    ("IsCJKUnifiedIdeographs", 0x4E00, 0x9FFF),
    ("IsHangulSyllables", 0xAC00, 0xD7AF),
];

pub enum Member {
    Range(RangeInclusive<u16>),
    /// One bit for each `UnicodeCategory`.
    Categories(u32),
    Space,
    /// A shorthand as `RegexOptions.ECMAScript` reads it.
    Ascii(fn(u8) -> bool),
    Not(Box<Member>),
}

impl Member {
    /// For `d`, `s` or `w`, or their capitals.
    pub fn shorthand(letter: char, is_ascii: bool) -> Option<Member> {
        let member = match (letter.to_ascii_lowercase(), is_ascii) {
            ('d', false) => Member::Categories(DIGITS),
            ('s', false) => Member::Space,
            ('w', false) => Member::Categories(WORD),
            ('d', true) => Member::Ascii(|byte| byte.is_ascii_digit()),
            ('s', true) => Member::Ascii(|byte| matches!(byte, b'\t'..=b'\r' | b' ')),
            ('w', true) => Member::Ascii(is_ascii_word),
            _ => return None,
        };
        Some(member.negated_if(letter.is_ascii_uppercase()))
    }

    /// For the name in `\p{name}`.
    pub fn property(name: &str, ignores_case: bool) -> Option<Member> {
        if let Some(&(_, first, last)) = BLOCKS.iter().find(|(block, ..)| *block == name) {
            return Some(Member::Range(first..=last));
        }
        let named =
            CATEGORIES.split(' ').enumerate().filter(|(_, it)| *it == name || it[..1] == *name);
        let bits: u32 = named.map(|(category, _)| 1 << category).sum();
        let other_cases = if ignores_case && bits & CASED_LETTERS != 0 { CASED_LETTERS } else { 0 };
        (bits != 0).then_some(Member::Categories(bits | other_cases))
    }

    pub fn negated_if(self, is_negated: bool) -> Member {
        if is_negated { Member::Not(Box::new(self)) } else { self }
    }

    fn contains(&self, unit: u16, ignores_case: bool) -> bool {
        match self {
            Member::Range(range) => {
                range.contains(&unit)
                    || (ignores_case && cases_of(unit).iter().any(|it| range.contains(it)))
            }
            Member::Categories(bits) => bits >> Char::get_unicode_category(Char(unit)).0 & 1 != 0,
            Member::Space => Char::is_white_space(Char(unit)),
            Member::Ascii(test) => u8::try_from(unit).is_ok_and(test),
            Member::Not(member) => !member.contains(unit, ignores_case),
        }
    }
}

#[derive(Default)]
pub struct CharSet {
    pub members: Vec<Member>,
    pub is_negated: bool,
    pub ignores_case: bool,
    /// `[a-z-[aeiou]]`
    pub subtracted: Option<Box<CharSet>>,
}

impl CharSet {
    pub fn of(member: Member, ignores_case: bool) -> CharSet {
        CharSet { members: vec![member], ignores_case, ..CharSet::default() }
    }

    fn contains(&self, unit: u16) -> bool {
        let is_listed = self.members.iter().any(|member| member.contains(unit, self.ignores_case));
        is_listed != self.is_negated
            && !self.subtracted.as_ref().is_some_and(|set| set.contains(unit))
    }
}

/// A set with its answers for ASCII worked out beforehand.
pub struct QuickSet {
    ascii: u128,
    set: CharSet,
}

impl QuickSet {
    pub fn new(set: CharSet) -> QuickSet {
        QuickSet {
            ascii: (0..128).filter(|&unit| set.contains(unit)).map(|unit| 1 << unit).sum(),
            set,
        }
    }

    #[inline]
    pub fn contains(&self, unit: u16) -> bool {
        if unit < 128 { self.ascii >> unit & 1 != 0 } else { self.set.contains(unit) }
    }
}

/// Lower case first.
pub fn cases_of(unit: u16) -> [u16; 2] {
    [Char::to_lower_invariant(Char(unit)).0, Char::to_upper_invariant(Char(unit)).0]
}

pub fn is_ascii_word(byte: u8) -> bool {
    byte.is_ascii_alphanumeric() || byte == b'_'
}

/// As `\b` and group names understand it, which includes the zero-width joiners.
pub fn is_word(unit: u16) -> bool {
    match u8::try_from(unit) {
        Ok(byte @ ..128) => is_ascii_word(byte),
        _ => Member::Categories(WORD).contains(unit, false) || matches!(unit, 0x200C | 0x200D),
    }
}
