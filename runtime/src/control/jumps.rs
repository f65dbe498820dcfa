//! How the body of a Try, which is a closure, tells the code around it where to go on.

/// The end of a body that returns no value.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Jump {
    /// It ran to its end.
    None,
    Return,
    Exit,
    Continue,
    /// A GoTo, or a further Exit or Continue.
    To(u32),
}

/// A [`Jump`] whose Return has a value.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Flow<R> {
    None,
    Return(R),
    Exit,
    Continue,
    To(u32),
}
