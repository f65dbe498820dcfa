//! `System.Char`.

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
}
