//! The order in which cultures sort text: the root order of the Unicode Collation Algorithm.
//!
//! Strings compare first by their letters, then by accents, and last by case. The order is exact
//! for ASCII and accented Latin letters; other letters follow by code point.

use std::cmp::Ordering;

use unicode_normalization::char::{decompose_compatible, is_combining_mark};

use super::UnicodeCategory;
use super::units::decoded;

/// ASCII in order, without the capitals. The other control characters are ignored.
const ASCII_ORDER: &[u8] =
    b"\t\n\x0B\x0C\r _-,;:!?.'\"()[]{}@*/\\&#%`^+<=>|~$0123456789abcdefghijklmnopqrstuvwxyz";

/// The place of each ASCII character in [`ASCII_ORDER`], from 1; 0 for an ignored one.
const ASCII_RANKS: [u8; 128] = {
    let mut ranks = [0; 128];
    let mut index = 0;
    while index < ASCII_ORDER.len() {
        ranks[ASCII_ORDER[index] as usize] = index as u8 + 1;
        ranks[ASCII_ORDER[index].to_ascii_uppercase() as usize] = index as u8 + 1;
        index += 1;
    }
    ranks
};

/// The common accents in order: acute, grave, breve, circumflex, caron, ring, diaeresis, double
/// acute, tilde, dot, stroke, cedilla, ogonek and macron.
const ACCENT_ORDER: &str = "\u{301}\u{300}\u{306}\u{302}\u{30C}\u{30A}\u{308}\u{30B}\u{303}\u{307}\
    \u{338}\u{327}\u{328}\u{304}";

/// Which differences count.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) struct Strength {
    pub accents: bool,
    pub case: bool,
    pub symbols: bool,
    pub alphabet: Alphabet,
}

/// The accented letters that a language counts as letters of their own. In each word of it, such
/// letters follow the plain one that they sort after.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) struct Alphabet(&'static str);

impl Alphabet {
    pub const ROOT: Alphabet = Alphabet("");

    pub fn of_culture(name: &str) -> Alphabet {
        Alphabet(match name.get(..2).unwrap_or_default() {
            "cs" => "cč rř sš zž",
            "da" | "nb" => "zæøå",
            "es" => "nñ",
            "et" => "sš wõäöü",
            "fi" | "sv" => "zåäö",
            "hr" | "sl" => "cčć dđ sš zž",
            "hu" => "oö uü",
            "lt" => "cč sš zž",
            "lv" => "cč gģ kķ lļ nņ rŗ sš zž",
            "pl" => "aą cć eę lł nń oó sś zźż",
            "ro" => "aăâ iî sș tț",
            "sk" => "aä cč oô rř sš zž",
            "tr" => "cç gğ hı oö sş uü",
            _ => "",
        })
    }

    fn weight(self, letter: char) -> Option<u32> {
        self.0.split(' ').find_map(|word| {
            let place = word.chars().position(|own| own == letter)?;
            Some(letter_weight(word.chars().next()?)? + place as u32)
        })
    }
}

impl Strength {
    pub fn order(self, left: &[u16], right: &[u16]) -> Ordering {
        let quick = if self.symbols { self.ascii_order(left, right) } else { None };
        quick.unwrap_or_else(|| self.sort_key(left).cmp(&self.sort_key(right)))
    }

    /// `None` if something other than printable ASCII comes before the order is decided.
    #[inline]
    fn ascii_order(self, left: &[u16], right: &[u16]) -> Option<Ordering> {
        let rank = |unit: u16| ASCII_RANKS.get(usize::from(unit)).filter(|&&rank| rank != 0);
        let mut by_case = Ordering::Equal;
        for (&a, &b) in left.iter().zip(right).filter(|(a, b)| a != b) {
            match rank(a)?.cmp(rank(b)?) {
                // Small letters come first, though their codes are higher.
                Ordering::Equal => by_case = by_case.then(b.cmp(&a)),
                order => return Some(order),
            }
        }
        match left.get(right.len()).or(right.get(left.len())) {
            Some(&next) => rank(next).map(|_| left.len().cmp(&right.len())),
            None => Some(if self.case { by_case } else { Ordering::Equal }),
        }
    }

    /// The weights of the letters, the accents and the cases, which compare as the text does.
    pub fn sort_key(self, text: &[u16]) -> [Vec<u32>; 3] {
        let mut key = SortKey { strength: self, levels: Default::default() };
        decoded(text).for_each(|character| key.add_character(character));
        key.levels
    }
}

struct SortKey {
    strength: Strength,
    levels: [Vec<u32>; 3],
}

impl SortKey {
    fn add_character(&mut self, character: char) {
        let small = character.to_lowercase().next().unwrap_or(character);
        let case = if small == character { 1 } else { 3 };
        if let Some(weight) = self.strength.alphabet.weight(small) {
            return self.add_letter(weight, case);
        }
        match spelled_out(small) {
            Some(parts) => parts.chars().for_each(|part| self.add(part, case + 1)),
            // Cyrillic short i is a letter of its own, not an accented one.
            None if small == 'й' => self.add(small, case),
            None => decompose_compatible(small, |part| self.add(part, case)),
        }
    }

    fn add(&mut self, character: char, case: u32) {
        if is_combining_mark(character) {
            let known = ACCENT_ORDER.chars().position(|accent| accent == character);
            let accent = known.map_or(character.into(), |index| index as u32 + 1);
            self.levels[1].extend(self.strength.accents.then_some(accent));
        } else if let Some(weight) = letter_weight(character)
            && (self.strength.symbols || character.is_alphanumeric())
        {
            self.add_letter(weight, case);
        }
    }

    fn add_letter(&mut self, weight: u32, case: u32) {
        let [letters, accents, cases] = &mut self.levels;
        letters.push(weight);
        accents.extend(self.strength.accents.then_some(0));
        cases.extend(self.strength.case.then_some(case));
    }
}

/// The Latin letters that sort as others do, though Unicode does not decompose them.
fn spelled_out(letter: char) -> Option<&'static str> {
    Some(match letter {
        'ß' => "s\u{363}s",
        'æ' => "a\u{363}e",
        'œ' => "o\u{363}e",
        'ø' => "o\u{338}",
        'đ' => "d\u{335}",
        'ð' => "d\u{363}",
        'ħ' => "h\u{335}",
        'ł' => "l\u{335}",
        'ς' => "σ",
        _ => return None,
    })
}

/// Whether cultures take no notice of a unit, as with most control characters and the soft hyphen.
#[inline]
pub(super) fn is_ignorable(unit: u16) -> bool {
    match ASCII_RANKS.get(usize::from(unit)) {
        Some(&rank) => rank == 0,
        None => {
            char::from_u32(unit.into()).is_some_and(|character| letter_weight(character).is_none())
        }
    }
}

/// `None` for a character that is ignored. Others than ASCII follow the ASCII of their kind.
fn letter_weight(character: char) -> Option<u32> {
    let after = |ascii: char| u32::from(ASCII_RANKS[ascii as usize]) << 24;
    if character.is_ascii() {
        return Some(after(character)).filter(|&weight| weight != 0);
    }
    let neighbour = match UnicodeCategory::of(character) {
        UnicodeCategory::CONTROL | UnicodeCategory::FORMAT => return None,
        UnicodeCategory::DASH_PUNCTUATION => '-',
        UnicodeCategory::CURRENCY_SYMBOL => '$',
        UnicodeCategory::INITIAL_QUOTE_PUNCTUATION | UnicodeCategory::FINAL_QUOTE_PUNCTUATION => {
            '"'
        }
        category if category.is_punctuation() => '%',
        category if category.is_symbol() => '~',
        _ if character.is_numeric() => '9',
        _ if character == 'ı' => 'i',
        _ => 'z',
    };
    Some(after(neighbour) | u32::from(character))
}
