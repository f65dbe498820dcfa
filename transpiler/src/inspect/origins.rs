//! Finds the VB statement that each line of Rust came from.
//!
//! The emitter already carries comments to their places. So the program is emitted once more with
//! a numbered comment above each statement and member, and the two texts are compared.

use std::rc::Rc;

use similar::{DiffTag, TextDiff};

use crate::desugar::Line;
use crate::emit;
use crate::semantics::bound::{Program, Stmt};
use crate::semantics::symbols::Member;
use crate::semantics::walk::VisitorMut;
use crate::source::{Comment, Diagnostics, Sources, Span, Trivia, TriviaLine};

/// Starts the text of a marker.
const MARK: &str = "\u{1}origin ";

/// `rust` is what `program` emits as.
pub fn rust_lines(mut program: Program, sources: &Sources, rust: &str) -> Vec<Line> {
    let mut markers = Markers::default();
    markers.mark_program(&mut program);
    let marked = emit::one_file(&program, sources, &mut Diagnostics::default()).root;
    let (known, origins): (Vec<&str>, Vec<Option<Span>>) =
        markers.read(&marked).into_iter().unzip();

    // A comment keeps a block from fitting on one line, so the two can differ in layout.
    let plain: Vec<&str> = rust.lines().map(str::trim_start).collect();
    let mut lines: Vec<Line> =
        rust.lines().map(|text| Line { text: text.to_owned(), origin: None }).collect();
    for change in TextDiff::from_slices(&known, &plain).ops() {
        let (tag, from, to) = change.as_tag_tuple();
        for (offset, line) in lines[to].iter_mut().enumerate() {
            let counterpart = from.start + if tag == DiffTag::Equal { offset } else { 0 };
            line.origin = origins.get(counterpart).copied().flatten();
        }
    }
    lines
}

#[derive(Default)]
struct Markers(Vec<Span>);

impl Markers {
    fn mark_program(&mut self, program: &mut Program) {
        program.bodies.values_mut().for_each(|body| self.visit_body(body));
        let symbols = &mut program.symbols;
        for owner in symbols.program_types().collect::<Vec<_>>() {
            let def = &mut symbols[owner];
            self.mark(def.span, &mut def.trivia);
            for member in def.members.clone() {
                let info = match member {
                    Member::Method(id) => &mut symbols[id].info,
                    Member::Field(id) => &mut symbols[id].info,
                    Member::Property(id) => &mut symbols[id].info,
                    Member::Event(id) => &mut symbols[id].info,
                    Member::Type(_) => continue,
                };
                self.mark(info.span, &mut info.trivia);
            }
        }
    }

    fn mark(&mut self, span: Span, trivia: &mut Trivia) {
        if span != Span::default() {
            let text: Rc<str> = format!("{MARK}{}", self.0.len()).into();
            trivia.leading.push(TriviaLine::Comment(Comment { text, is_doc: false }));
            self.0.push(span);
        }
    }

    /// The lines that are not markers. A marker holds until another at its depth, or a line outside.
    fn read<'t>(&self, marked: &'t str) -> Vec<(&'t str, Option<Span>)> {
        let mut open: Vec<(usize, Span)> = Vec::new();
        let mut lines = Vec::new();
        for line in marked.lines() {
            let code = line.trim_start();
            let depth = line.len() - code.len();
            if let Some(span) = self.span_of(code) {
                open.retain(|&(outer, _)| outer < depth);
                open.push((depth, span));
            } else if code.is_empty() || code.starts_with("//") {
                lines.push((code, None));
            } else {
                open.retain(|&(outer, _)| outer <= depth);
                lines.push((code, open.last().map(|&(_, span)| span)));
                // What follows an item at the top is not a part of it.
                open.retain(|_| code != "}" || depth > 0);
            }
        }
        lines
    }

    fn span_of(&self, code: &str) -> Option<Span> {
        let number: usize = code.strip_prefix("// ")?.strip_prefix(MARK)?.parse().ok()?;
        self.0.get(number).copied()
    }
}

impl VisitorMut for Markers {
    fn visit_stmt(&mut self, stmt: &mut Stmt) {
        self.mark(stmt.span, &mut stmt.trivia);
        self.walk_stmt(stmt);
    }
}
