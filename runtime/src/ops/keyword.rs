//! What lets `Select Case` on a String be a `match`.

use crate::prelude::*;

/// The most letters that a pattern may have.
const LONGEST: usize = 32;

/// A text as Rust's patterns see it, without an allocation.
pub struct Keyword {
    letters: [u8; LONGEST],
    /// `None` if it is too long, or not ASCII.
    length: Option<usize>,
}

impl Str {
    /// For matching against short ASCII texts. Nothing is `""`.
    #[inline]
    pub fn keyword(&self) -> Keyword {
        let (units, mut letters) = (self.units(), [0; LONGEST]);
        let fits = units.len() <= LONGEST && units.iter().all(|&unit| unit < 0x80);
        letters.iter_mut().zip(units).for_each(|(letter, &unit)| *letter = unit as u8);
        Keyword { letters, length: fits.then_some(units.len()) }
    }
}

impl Keyword {
    /// Any other text than a short ASCII one gives U+FFFD, and so matches none of those.
    #[inline]
    pub fn as_str(&self) -> &str {
        let text = self.length.and_then(|length| str::from_utf8(&self.letters[..length]).ok());
        text.unwrap_or("\u{FFFD}")
    }
}
