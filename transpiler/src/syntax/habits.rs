//! Advice for a syntax error that looks like a habit from C# or another of C's family.

/// What stands at the error, longer spellings first.
const HABITS: [(&str, &str); 12] = [
    ("==", "VB compares with `=`"),
    ("!=", "write `<>`"),
    ("&&", "write `AndAlso`"),
    ("||", "write `OrElse`"),
    ("++", "write `+= 1`"),
    ("--", "write `-= 1`"),
    ("=>", "write `>=` to compare, or `Function(x) ...` for a lambda"),
    ("//", "a comment starts with `'`"),
    ("/*", "a comment starts with `'`"),
    ("%", "write `Mod` for a remainder"),
    ("[", "arrays and indices are written with parentheses"),
    ("? ", "write `If(condition, a, b)` to choose a value"),
];

/// The first character of a spelling may have been valid VB, so that the error is at its second.
pub fn advice(text: &str, error_at: usize) -> Option<&'static str> {
    let is_there = |spelling: &str| {
        let mut starts = error_at.saturating_sub(spelling.len() - 1)..=error_at;
        starts.any(|start| text.get(start..).is_some_and(|rest| rest.starts_with(spelling)))
    };
    HABITS.iter().find(|(spelling, _)| is_there(spelling)).map(|&(_, advice)| advice)
}
