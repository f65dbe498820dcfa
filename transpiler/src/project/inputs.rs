//! Decides what the paths that the user gave stand for: loose files, or projects.

use std::path::{Path, PathBuf};

use super::paths::{self, name_of};
use super::solution;
use crate::failure::Failure;
use crate::source::CodePage;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Kind {
    Source,
    Project,
    Solution,
}

impl Kind {
    pub fn of(path: &Path) -> Option<Kind> {
        match path.extension()?.to_ascii_lowercase().to_str()? {
            "vb" => Some(Kind::Source),
            "vbproj" => Some(Kind::Project),
            "sln" | "slnx" => Some(Kind::Solution),
            _ => None,
        }
    }

    fn among(self, paths: &[PathBuf]) -> Vec<PathBuf> {
        paths.iter().filter(|path| Kind::of(path) == Some(self)).cloned().collect()
    }
}

/// At most one of the two lists has entries, and each file is there once.
#[derive(Default)]
pub(super) struct Inputs {
    pub sources: Vec<PathBuf>,
    pub projects: Vec<PathBuf>,
}

impl Inputs {
    pub fn find(given: &[&Path], code_page: CodePage) -> Result<Inputs, Failure> {
        let mut inputs = Inputs::default();
        for path in given {
            for file in files_meant_by(path)? {
                match Kind::of(&file) {
                    Some(Kind::Solution) => {
                        inputs.projects.extend(solution::projects(&file, code_page)?);
                    }
                    Some(Kind::Project) => inputs.projects.push(file),
                    Some(Kind::Source) | None => inputs.sources.push(file),
                }
            }
        }
        paths::remove_repeats(&mut inputs.sources);
        paths::remove_repeats(&mut inputs.projects);
        match (inputs.sources.first(), inputs.projects.first()) {
            (None, None) => Err(Failure::new("there is nothing to translate")),
            (Some(source), Some(project)) => Err(Failure::new(format!(
                "`{}` cannot be added to `{}`; give either source files or projects",
                source.display(),
                project.display()
            ))),
            _ => Ok(inputs),
        }
    }
}

fn files_meant_by(path: &Path) -> Result<Vec<PathBuf>, Failure> {
    let written = path.to_string_lossy();
    let files = if path.is_dir() {
        folder_contents(path)?
    } else if path.exists() {
        vec![path.to_owned()]
    } else {
        // Neither a Windows shell nor a response file expands wildcards.
        paths::named_by(Path::new(""), &written)?
    };
    if files.is_empty() {
        return Err(Failure::new(format!("there is no VB file or project in `{written}`")));
    }
    Ok(files)
}

/// A folder stands for its projects, else its solution, else the projects or files further down.
fn folder_contents(folder: &Path) -> Result<Vec<PathBuf>, Failure> {
    let entries = paths::entries(folder)?;
    let at_top = [Kind::Project, Kind::Solution].map(|kind| kind.among(&entries));
    if let Some(found) = at_top.into_iter().find(|found| !found.is_empty()) {
        return Ok(found);
    }
    let files = written_files_under(folder)?;
    let projects = Kind::Project.among(&files);
    Ok(if projects.is_empty() { Kind::Source.among(&files) } else { projects })
}

/// Leaves out what builds put in `bin` and `obj`.
fn written_files_under(folder: &Path) -> Result<Vec<PathBuf>, Failure> {
    let mut files = paths::files_under(folder)?;
    files.retain(|file| {
        let mut folders = file.strip_prefix(folder).unwrap_or(file).ancestors();
        !folders.any(|folder| matches!(name_of(folder).to_lowercase().as_str(), "bin" | "obj"))
    });
    Ok(files)
}

/// Each project under `folder`, and each source file that lies in no project's folder.
pub fn programs_under(folder: &Path) -> Result<Vec<PathBuf>, Failure> {
    let mut files = written_files_under(folder)?;
    let projects = Kind::Project.among(&files);
    let is_in_project =
        |file: &Path| projects.iter().any(|it| file.starts_with(paths::folder_of(it)));
    files.retain(|file| match Kind::of(file) {
        Some(Kind::Project) => true,
        Some(Kind::Source) => !is_in_project(file),
        Some(Kind::Solution) | None => false,
    });
    Ok(files)
}
