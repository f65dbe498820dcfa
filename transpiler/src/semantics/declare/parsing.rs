//! Parses a program's files, and the library files that they need.

use std::path::PathBuf;

use crate::project::Project;
use crate::semantics::library::Mentions;
use crate::source::{Diagnostics, Sources};
use crate::syntax::{self, Defines, ast};

/// Every tree of a compilation.
pub struct Syntax {
    pub(super) projects: Vec<ProjectSyntax>,
    /// Each with its area.
    pub(super) library: Vec<(&'static str, ast::File)>,
    /// The names in all of them.
    pub(super) mentions: Mentions,
}

pub(super) struct ProjectSyntax {
    pub files: Vec<ast::File>,
    pub imports: Vec<ast::Import>,
}

/// `None` after a syntax error: what a broken tree seems to mean would only mislead.
pub fn parse(
    sources: &mut Sources,
    projects: &[Project],
    diagnostics: &mut Diagnostics,
) -> Option<Syntax> {
    let mut found = Diagnostics::default();
    let mut mentions = Mentions::of_language();
    let parse = |project| parse_project(sources, project, &mut mentions, &mut found);
    let projects = projects.iter().map(parse).collect();
    let syntax = Syntax::with_library(sources, projects, mentions, &mut found);
    let is_sound = !found.has_errors();
    diagnostics.append(found);
    is_sound.then_some(syntax)
}

fn parse_project(
    sources: &mut Sources,
    project: &Project,
    mentions: &mut Mentions,
    diagnostics: &mut Diagnostics,
) -> ProjectSyntax {
    let defines = Defines::evaluate(sources, &project.options, diagnostics);
    let (mut files, mut imports) = (Vec::new(), Vec::new());
    for &id in &project.files {
        let file = match project.options.fragment {
            Some(form) => syntax::parse_fragment(sources, id, form, &defines, diagnostics),
            None => syntax::parse(sources, id, &defines, diagnostics),
        };
        mentions.add_identifiers(&file.identifiers);
        mentions.add_constructs(&sources[id].text);
        files.push(file);
    }
    for clause in &project.options.imports {
        mentions.add_words(clause);
        let id = sources.add(format!("<imports of {}>", project.name).into(), clause.clone());
        imports.extend(syntax::parse_import(sources, id, diagnostics));
    }
    ProjectSyntax { files, imports }
}

impl Syntax {
    pub(super) fn with_library(
        sources: &mut Sources,
        projects: Vec<ProjectSyntax>,
        mut mentions: Mentions,
        diagnostics: &mut Diagnostics,
    ) -> Syntax {
        let mut library = Vec::new();
        for file in mentions.files() {
            let path = PathBuf::from_iter(["<library>", file.area, file.name]);
            let id = sources.add(path, file.text.to_owned());
            let tree = syntax::parse_library(sources, id, diagnostics);
            mentions.add_identifiers(&tree.identifiers);
            library.push((file.area, tree));
        }
        Syntax { projects, library, mentions }
    }
}
