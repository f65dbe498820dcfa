//! The `translate` command.

use std::path::{Path, PathBuf};

use super::arguments::Translate;
use super::batch::{self, Job};
use super::output::Writer;
use super::reporter::Reporter;
use super::{Ended, Status};
use crate::emit;
use crate::project::{Compilation, Kind, Settings};
use crate::report::{Error, Report};
use crate::toolchain::{self, Package};

const LOCK_FILE: &str = "Cargo.lock";

pub fn translate(arguments: &Translate, reporter: Reporter) -> Ended {
    let Translate { input, output, out_dir, each, force } = arguments;
    let settings = input.settings();
    let translator = Translator { settings: &settings, is_forced: *force };
    let warnings = match out_dir {
        Some(folder) if *each => return translator.each(&input.paths, folder, reporter),
        Some(folder) => translator.write_packages(&input.paths, folder)?,
        None => translator.write_file(&input.paths, output.as_deref())?,
    };
    warnings.iter().for_each(|report| reporter.report(report));
    Ok(Status::Success)
}

struct Translator<'a> {
    settings: &'a Settings,
    is_forced: bool,
}

/// The warnings of each program that was written.
type Written = Result<Vec<Report>, Error>;

impl Translator<'_> {
    fn write_file(&self, inputs: &[PathBuf], output: Option<&Path>) -> Written {
        let compilation = Compilation::load(inputs, self.settings)?;
        let writer = Writer::new(&compilation.paths(), self.is_forced);
        let (translation, warnings) = compilation.emit(emit::one_file)?;
        writer.write_or_print(output, &toolchain::single_file(&translation))?;
        Ok(vec![warnings])
    }

    fn write_packages(&self, inputs: &[PathBuf], folder: &Path) -> Written {
        let (mut packages, mut reports, mut read) = (Vec::new(), Vec::new(), Vec::new());
        for compilation in Compilation::load_all(inputs, self.settings)? {
            read.extend(compilation.paths());
            let name = compilation.name().to_owned();
            let (translation, warnings) = compilation.emit(emit::file_per_source)?;
            packages.push(Package { name, translation });
            reports.push(warnings);
        }
        let mut files = match packages.as_slice() {
            [package] => toolchain::package_files(package)?,
            packages => toolchain::workspace_files(packages)?,
        };
        // Once it is there, the lock file is Cargo's.
        files.retain(|(name, _)| name != Path::new(LOCK_FILE) || !folder.join(name).exists());
        Writer::new(&read, self.is_forced).write_all(folder, &files)?;
        Ok(reports)
    }

    /// `a/b.vb` becomes the file `a/b.rs`, and `a/B.vbproj` the package `a/B`.
    fn each(&self, folders: &[PathBuf], out_dir: &Path, reporter: Reporter) -> Ended {
        let jobs = batch::find_jobs(folders)?;
        batch::check_distinct(&jobs)?;
        let translate = |job: &Job| {
            let (inputs, output) = (std::slice::from_ref(&job.path), out_dir.join(&job.relative));
            match Kind::of(&job.path) {
                Some(Kind::Source) | None => {
                    self.write_file(inputs, Some(&output.with_extension("rs")))
                }
                Some(Kind::Project | Kind::Solution) => {
                    self.write_packages(inputs, &output.with_extension(""))
                }
            }
        };
        let mut statuses = Vec::new();
        batch::run(&jobs, reporter, translate, |written| {
            statuses.push(match written {
                Ok(warnings) => {
                    warnings.iter().for_each(|report| reporter.report(report));
                    Status::Success
                }
                Err(error) => reporter.error(&error),
            });
        });
        Ok(batch::conclude(&jobs, &statuses, reporter))
    }
}
