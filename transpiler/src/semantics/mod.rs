//! Gives syntax its meaning.
