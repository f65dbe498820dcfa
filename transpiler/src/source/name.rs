//! VB identifiers, which keep their spelling but compare without regard to case.

use std::fmt;
use std::hash::{Hash, Hasher};
use std::rc::Rc;

/// An identifier without its brackets or type character.
#[derive(Clone)]
pub struct Name(Rc<str>);

impl Name {
    pub fn new(spelling: &str) -> Name {
        Name(spelling.into())
    }

    pub fn as_str(&self) -> &str {
        &self.0
    }

    /// Whether this is `other`, in any letter case.
    pub fn is(&self, other: &str) -> bool {
        self.0.eq_ignore_ascii_case(other)
            || (!self.0.is_ascii() && folded(&self.0).eq(folded(other)))
    }
}

fn folded(text: &str) -> impl Iterator<Item = char> {
    text.chars().map(|letter| match letter {
        _ if letter.is_ascii() => letter.to_ascii_lowercase(),
        _ => letter.to_lowercase().next().unwrap_or(letter),
    })
}

impl From<&str> for Name {
    fn from(spelling: &str) -> Name {
        Name::new(spelling)
    }
}

impl PartialEq for Name {
    fn eq(&self, other: &Name) -> bool {
        self.is(&other.0)
    }
}

impl Eq for Name {}

impl Hash for Name {
    fn hash<H: Hasher>(&self, state: &mut H) {
        folded(&self.0).for_each(|letter| state.write_u32(letter.into()));
    }
}

impl fmt::Display for Name {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.pad(&self.0)
    }
}

impl fmt::Debug for Name {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Debug::fmt(&self.0, formatter)
    }
}
