//! Maps byte offsets to lines and columns, with VB's idea of a line break.

use std::ops::Range;

/// Both count from 1. The column counts characters.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Position {
    pub line: u32,
    pub column: u32,
}

pub fn is_line_break(character: char) -> bool {
    matches!(character, '\n' | '\r' | '\u{85}' | '\u{2028}' | '\u{2029}')
}

/// The offset at which each line starts.
#[derive(Debug)]
pub(super) struct LineIndex(Vec<usize>);

impl LineIndex {
    pub fn new(text: &str) -> LineIndex {
        let starts = text
            .match_indices(is_line_break)
            .filter(|(offset, _)| !text[*offset..].starts_with("\r\n"))
            .map(|(offset, line_break)| offset + line_break.len());
        LineIndex(std::iter::once(0).chain(starts).collect())
    }

    pub fn position(&self, text: &str, offset: usize) -> Position {
        let offset = text.floor_char_boundary(offset);
        let line = self.0.partition_point(|&start| start <= offset);
        let column = text[self.0[line - 1]..offset].chars().count() + 1;
        Position { line: line as u32, column: column as u32 }
    }

    /// The bytes of a line without its line break; empty past the last line.
    pub fn range(&self, text: &str, line: u32) -> Range<usize> {
        let start = self.0.get(line.saturating_sub(1) as usize).copied().unwrap_or(text.len());
        let length = text[start..].find(is_line_break).unwrap_or(text.len() - start);
        start..start + length
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_kind_of_line_break_counts_once() {
        let text = "a\r\nb\rc\né\u{2028}üx";
        let index = LineIndex::new(text);
        let lines: Vec<_> = (1..=5).map(|line| &text[index.range(text, line)]).collect();
        assert_eq!(lines, ["a", "b", "c", "é", "üx"]);
        assert_eq!(index.position(text, text.len() - 1), Position { line: 5, column: 2 });
    }
}
