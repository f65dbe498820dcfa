//! Comments and blank lines, which travel with their statement or declaration through every phase.

use std::rc::Rc;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Trivia {
    /// The lines above.
    pub leading: Vec<TriviaLine>,
    /// Comments at the ends of its own lines; for a block, those of its opening and closing lines.
    pub trailing: Vec<Comment>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum TriviaLine {
    Blank,
    Comment(Comment),
}

#[derive(Clone, Debug, PartialEq)]
pub struct Comment {
    /// What follows the `'`, `'''` or `REM`.
    pub text: Rc<str>,
    /// Written with `'''`.
    pub is_doc: bool,
}
