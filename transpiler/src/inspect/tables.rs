//! The tables of locals, for a terminal and for tools.

use serde_json::{Value, json};

use super::locals::{Row, Table};
use crate::source::Sources;

pub const HEADINGS: [&str; 7] =
    ["Local", "Kind", "Type", "Type from", "Stored", "Initialized", "In Rust"];

impl Row {
    pub fn cells(&self) -> [&str; HEADINGS.len()] {
        [&self.name, self.kind, &self.ty, self.type_rule, self.stored, self.initialized, &self.rust]
    }
}

pub fn as_text(tables: &[Table], sources: &Sources) -> String {
    if tables.is_empty() {
        return "The program has no locals.\n".to_owned();
    }
    tables.iter().map(|table| text_table(table, sources)).collect::<Vec<_>>().join("\n")
}

fn text_table(table: &Table, sources: &Sources) -> String {
    let (path, line) = (sources[table.span.file].path.display(), sources.position(table.span).line);
    let rows: Vec<_> = [HEADINGS].into_iter().chain(table.rows.iter().map(Row::cells)).collect();
    let width_of =
        |column: usize| rows.iter().map(|row| row[column].chars().count()).max().unwrap_or(0);
    let widths: [usize; HEADINGS.len()] = std::array::from_fn(width_of);
    let mut text = format!("{}  {path}:{line}\n", table.title);
    for row in &rows {
        let cells: String =
            row.iter().zip(widths).map(|(cell, width)| format!("  {cell:width$}")).collect();
        text += cells.trim_end();
        text.push('\n');
    }
    text
}

/// One object a line, for each method.
pub fn as_json(tables: &[Table], sources: &Sources) -> String {
    tables.iter().map(|table| format!("{}\n", json_table(table, sources))).collect()
}

fn json_table(table: &Table, sources: &Sources) -> Value {
    let local = |row: &Row| {
        let position = sources.position(row.span);
        json!({
            "name": row.name,
            "line": position.line,
            "column": position.column,
            "kind": row.kind,
            "type": row.ty,
            "type_from": row.type_rule,
            "stored": row.stored,
            "initialized": row.initialized,
            "rust": row.rust,
        })
    };
    json!({
        "method": table.title,
        "file": sources[table.span.file].path.to_string_lossy(),
        "line": sources.position(table.span).line,
        "locals": table.rows.iter().map(local).collect::<Vec<Value>>(),
    })
}
