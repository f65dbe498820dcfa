//! Reads everything that makes up one program, the projects that it references included.

use std::collections::HashSet;
use std::io;
use std::path::{Path, PathBuf};

use super::inputs::Inputs;
use super::msbuild::unsupported;
use super::{Options, Project, Settings, Target, paths, vbproj};
use crate::failure::Failure;
use crate::source::{self, Diagnostic, Diagnostics, FileId, Sources, Span};

/// The path that stands for standard input, and the name that it has in messages.
const STANDARD_INPUT: (&str, &str) = ("-", "stdin.vb");

/// One program or library, read and ready to be checked or translated.
#[derive(Debug, Default)]
pub struct Compilation {
    pub(crate) sources: Sources,
    /// Referenced projects come first.
    pub(crate) projects: Vec<Project>,
    /// What was wrong with the files themselves.
    pub(crate) diagnostics: Diagnostics,
    /// Errors that count only if the program cannot do without what they name.
    pub(crate) lost_references: Vec<Diagnostic>,
    name: String,
}

impl Compilation {
    /// A program of one file, which messages call `path`.
    pub fn from_text(
        path: impl Into<PathBuf>,
        text: impl Into<String>,
        settings: &Settings,
    ) -> Compilation {
        Compilation::of_loose_files(vec![(path.into(), text.into())], settings)
    }

    /// Reads source files, folders, a project or a solution. Of several projects it takes the only
    /// executable, with what that references.
    pub fn load(paths: &[impl AsRef<Path>], settings: &Settings) -> Result<Compilation, Failure> {
        let mut candidates = Compilation::load_all(paths, settings)?;
        if candidates.iter().any(|it| it.target() != Target::Library) {
            candidates.retain(|it| it.target() != Target::Library);
        } else {
            Compilation::remove_referenced(&mut candidates);
        }
        let [only] = <[_; 1]>::try_from(candidates).map_err(|candidates| {
            let names: Vec<_> = candidates.iter().map(|it| it.name.as_str()).collect();
            Failure::new(format!(
                "there are several projects to choose from; give one of {}",
                names.join(", ")
            ))
        })?;
        Ok(only)
    }

    /// Like [`load`](Self::load), but gives a compilation for each project.
    pub fn load_all(
        paths: &[impl AsRef<Path>],
        settings: &Settings,
    ) -> Result<Vec<Compilation>, Failure> {
        let paths: Vec<_> = paths.iter().map(AsRef::as_ref).collect();
        let Inputs { sources, projects } = Inputs::find(&paths, settings.code_page)?;
        if sources.is_empty() {
            return projects
                .iter()
                .map(|project| Compilation::of_project(project, settings))
                .collect();
        }
        let mut compilation =
            Compilation::of_loose_files(read_sources(sources, settings)?, settings);
        if let [folder] = paths[..]
            && folder.is_dir()
        {
            compilation.rename(paths::name_of(&paths::identity(folder)));
        }
        Ok(vec![compilation])
    }

    /// That of the project, or else of the folder or first file.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// Every file that was read, project files too: what a build script should watch.
    pub fn paths(&self) -> Vec<PathBuf> {
        self.sources.iter().map(|file| file.path.clone()).collect()
    }

    /// The VB files, those of referenced projects too.
    pub(crate) fn source_paths(&self) -> Vec<PathBuf> {
        let files = self.projects.iter().flat_map(|project| &project.files);
        files.map(|file| self.sources[*file].path.clone()).collect()
    }

    /// Makes the lack of a `Main` an error.
    pub(crate) fn require_main(&mut self) {
        if let Some(project) = self.projects.last_mut() {
            project.options.target = Target::Executable;
        }
    }

    /// Leaves out those that are already part of another.
    pub(crate) fn remove_referenced(compilations: &mut Vec<Compilation>) {
        let referenced = compilations.iter().flat_map(|it| it.projects.iter().rev().skip(1));
        let names: HashSet<_> = referenced.map(|project| project.name.clone()).collect();
        compilations.retain(|it| it.diagnostics.has_errors() || !names.contains(&it.name));
    }

    fn rename(&mut self, name: String) {
        if let Some(project) = self.projects.last_mut() {
            project.name.clone_from(&name);
        }
        self.name = name;
    }

    pub(crate) fn target(&self) -> Target {
        let project = self.projects.last().filter(|_| !self.diagnostics.has_errors());
        project.map_or(Target::Inferred, |project| project.options.target)
    }

    fn of_loose_files(files: Vec<(PathBuf, String)>, settings: &Settings) -> Compilation {
        let name = files.first().map(|(path, _)| paths::stem_of(path)).unwrap_or_default();
        let mut compilation = Compilation::default();
        compilation.add_project(name, files, Options::default(), settings);
        compilation.finish(settings)
    }

    fn of_project(path: &Path, settings: &Settings) -> Result<Compilation, Failure> {
        let compilation = Compilation { name: paths::stem_of(path), ..Compilation::default() };
        let mut loader = Loader { compilation, settings, open: Vec::new(), seen: HashSet::new() };
        loader.load(path)?;
        Ok(loader.compilation.finish(settings))
    }

    fn finish(mut self, settings: &Settings) -> Compilation {
        if let Some(main) = self.projects.last_mut().filter(|_| !self.diagnostics.has_errors()) {
            settings.apply_to_main(&mut main.options);
            self.name.clone_from(&main.name);
        }
        self
    }

    fn add_project(
        &mut self,
        name: String,
        mut files: Vec<(PathBuf, String)>,
        mut options: Options,
        settings: &Settings,
    ) {
        if files.is_empty() {
            // Nothing but boilerplate: an empty program, whose messages still need a place.
            files.push((format!("<{name}>").into(), String::new()));
        }
        settings.apply_to_any(&mut options);
        let files = files.into_iter().map(|(path, text)| self.add_file(path, text)).collect();
        self.projects.push(Project { name, files, options });
    }

    fn add_file(&mut self, path: PathBuf, text: String) -> FileId {
        let file = self.sources.add(path, text);
        if let Err(diagnostic) = source::check_not_legacy(&self.sources, file) {
            self.diagnostics.push(*diagnostic);
        }
        file
    }
}

/// Follows project references, depth first.
struct Loader<'a> {
    compilation: Compilation,
    settings: &'a Settings,
    /// The projects that lead to the one being loaded.
    open: Vec<PathBuf>,
    seen: HashSet<PathBuf>,
}

impl Loader<'_> {
    fn load(&mut self, path: &Path) -> Result<(), Failure> {
        if !self.seen.insert(paths::identity(path)) {
            return Ok(());
        }
        let Compilation { sources, diagnostics, .. } = &mut self.compilation;
        let Some(mut project) = vbproj::read(path, self.settings, sources, diagnostics)? else {
            return Ok(());
        };
        if !self.open.is_empty() {
            project.options.target = Target::Library;
        }

        self.open.push(paths::identity(path));
        for (reference, span) in &project.references {
            if self.open.contains(&paths::identity(reference)) {
                self.compilation.diagnostics.push(circular_reference(*span, reference));
            }
            self.load(reference)?;
        }
        self.open.pop();

        let files = read_sources(project.files, self.settings)?;
        self.compilation.add_project(project.name, files, project.options, self.settings);
        self.compilation.lost_references.extend(project.lost_references);
        Ok(())
    }
}

fn circular_reference(span: Span, project: &Path) -> Diagnostic {
    unsupported(
        span,
        format!("this reference makes `{}` depend on itself", paths::name_of(project)),
    )
}

fn read_sources(
    paths: Vec<PathBuf>,
    settings: &Settings,
) -> Result<Vec<(PathBuf, String)>, Failure> {
    let mut files = Vec::new();
    for path in paths {
        if path == Path::new(STANDARD_INPUT.0) {
            let name = PathBuf::from(STANDARD_INPUT.1);
            let text = source::decode(io::stdin(), settings.code_page);
            let text = text.map_err(|error| paths::unreadable(&name, &error))?;
            files.push((name, text));
            continue;
        }
        let text = paths::read_text(&path, settings.code_page)?;
        if !is_boilerplate(&path, &text) {
            files.push((path, text));
        }
    }
    Ok(files)
}

/// What Visual Studio writes for every project: the wrappers behind `My.Settings` and
/// `My.Resources`, and attributes that describe the assembly.
fn is_boilerplate(path: &Path, text: &str) -> bool {
    let name = paths::name_of(path).to_lowercase();
    if name.ends_with(".designer.vb") {
        return paths::name_of(paths::folder_of(path)).eq_ignore_ascii_case("My Project");
    }
    let declares_nothing = |line: &str| {
        let line = line.trim().to_lowercase();
        let starts = ["'", "#", "<assembly", "imports ", "option "];
        line.is_empty() || starts.iter().any(|start| line.starts_with(start))
    };
    name == "assemblyinfo.vb" && text.split(['\r', '\n']).all(declares_nothing)
}
