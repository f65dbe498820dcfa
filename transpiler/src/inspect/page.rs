//! One self-contained HTML page: the VB, each step of its desugaring, and the Rust, side by side.
//!
//! The program reaches the page only as JSON, which the script puts in text nodes. Lines are linked
//! by a key: the number of the line in the VB pane where their statement starts.

use std::collections::BTreeSet;

use rustc_hash::FxHashMap;
use serde_json::{Value, json};
use similar::ChangeTag;

use super::locals::{self, Table};
use super::steps::{Step, steps};
use super::{origins, tables};
use crate::compile::Phases;
use crate::desugar::{self, Line, PASSES};
use crate::project::Project;
use crate::semantics::bound::Program;
use crate::source::{FileId, Sources, Span};
use crate::syntax::is_reserved_word;
use crate::{emit, toolchain};

const MARKUP: &str = include_str!("page/page.html");
const STYLE: &str = include_str!("page/page.css");
const SCRIPT: &str = include_str!("page/page.js");

pub fn page(mut program: Program, title: &str, phases: &mut Phases) -> String {
    let (sources, projects) = (phases.sources, phases.projects);
    let mut data = Data::new(sources, projects);
    let mut tables = locals::survey(&program);
    let summary = "Types, conversions and omitted arguments are written out";
    let bound = data.lines(&desugar::print(&program, projects).lines);
    let mut views =
        vec![json!({ "name": "binding", "summary": summary, "lines": bound, "changed": [] })];
    let steps = steps(&mut program.clone(), projects, PASSES);
    views.extend(steps.iter().map(|step| data.step(step)));

    desugar::run(&mut program);
    emit::prepare(&mut program);
    let trace = emit::trace(&program, sources, phases.diagnostics);
    locals::add_rust(&mut tables, &trace);
    let rust = data.lines(&origins::rust_lines(program, sources, &trace.rust));
    let tables: Vec<Value> = tables.iter().map(|table| data.table(table)).collect();
    let source = data.source();
    let (texts, keywords) = data.texts_and_keywords();
    assemble(&json!({
        "title": title,
        "texts": texts,
        "keywords": keywords,
        "source": source,
        "steps": views,
        "rust": rust,
        "headings": tables::HEADINGS,
        "tables": tables,
    }))
}

fn assemble(data: &Value) -> String {
    // Only a `<` can end a script or start a comment within one.
    let data = data.to_string().replace('<', "\\u003c");
    let body = format!(
        "-->\n{MARKUP}<style>\n{STYLE}</style>\n\
         <script id=\"data\" type=\"application/json\">{data}</script>\n<script>\n{SCRIPT}</script>\n"
    );
    toolchain::with_checksum("<!doctype html>\n<!--\n", "", &body)
}

struct Data<'a> {
    sources: &'a Sources,
    /// The lines of the VB pane, where the files follow one another.
    source: Vec<SourceLine>,
    first_lines: FxHashMap<FileId, usize>,
    /// Each distinct line once, since most are the same at every step.
    texts: FxHashMap<String, usize>,
}

struct SourceLine {
    text: usize,
    /// In its file; 0 for the file's name.
    number: u32,
    key: Option<usize>,
}

impl<'a> Data<'a> {
    fn new(sources: &'a Sources, projects: &[Project]) -> Data<'a> {
        let (source, first_lines, texts) = Default::default();
        let mut data = Data { sources, source, first_lines, texts };
        for &id in projects.iter().flat_map(|project| &project.files) {
            let file = &sources[id];
            data.first_lines.insert(id, data.source.len());
            data.add_source_line(&file.path.to_string_lossy(), 0);
            for number in 1..=file.position(file.text.trim_end().len() as u32).line {
                data.add_source_line(file.line(number), number);
            }
        }
        data
    }

    fn add_source_line(&mut self, text: &str, number: u32) {
        let text = self.intern(text);
        self.source.push(SourceLine { text, number, key: None });
    }

    fn intern(&mut self, text: &str) -> usize {
        let next = self.texts.len();
        *self.texts.entry(text.to_owned()).or_insert(next)
    }

    /// Also gives the key to the lines of the VB that `span` covers, but for those of statements within.
    fn key(&mut self, span: Span) -> Option<usize> {
        let (file, above) = (&self.sources[span.file], self.first_lines.get(&span.file)?);
        let [first, last] =
            [span.start, span.end].map(|offset| above + file.position(offset).line as usize);
        for line in self.source.iter_mut().take(last + 1).skip(first) {
            line.key = line.key.max(Some(first));
        }
        Some(first)
    }

    fn lines(&mut self, lines: &[Line]) -> Vec<Value> {
        let describe = |line: &Line| {
            json!([self.intern(&line.text), line.origin.and_then(|span| self.key(span))])
        };
        lines.iter().map(describe).collect()
    }

    fn step(&mut self, step: &Step) -> Value {
        let changes = step.changes();
        let inserted =
            changes.iter_all_changes().filter(|change| change.tag() == ChangeTag::Insert);
        let changed: Vec<usize> = inserted.filter_map(|change| change.new_index()).collect();
        let lines = self.lines(&step.listing.lines);
        json!({ "name": step.pass.name, "summary": step.pass.summary, "lines": lines, "changed": changed })
    }

    fn table(&mut self, table: &Table) -> Value {
        let rows =
            table.rows.iter().map(|row| json!({ "key": self.key(row.span), "cells": row.cells() }));
        json!({ "title": table.title, "rows": rows.collect::<Vec<Value>>() })
    }

    fn source(&self) -> Vec<Value> {
        self.source.iter().map(|line| json!([line.text, line.key, line.number])).collect()
    }

    fn texts_and_keywords(self) -> (Vec<String>, BTreeSet<String>) {
        let mut texts: Vec<(String, usize)> = self.texts.into_iter().collect();
        texts.sort_by_key(|&(_, number)| number);
        let words =
            texts.iter().flat_map(|(text, _)| text.split(|letter: char| !letter.is_alphanumeric()));
        let keywords = words.filter(|word| is_reserved_word(word)).map(str::to_lowercase).collect();
        (texts.into_iter().map(|(text, _)| text).collect(), keywords)
    }
}
