//! Compiles many translations as the modules of one crate, since starting rustc and linking cost
//! more than a small program does. An environment variable chooses which module's `main` runs.

use std::collections::BTreeSet;
use std::fmt::Write as _;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::Arc;

use rayon::prelude::*;
use tempfile::TempDir;

use crate::case::Case;
use crate::common::{answer, rustc_for, scratch, vb2rs};

const PROGRAMS_PER_CRATE: usize = 40;
const CHOICE: &str = "VB2RS_TEST_PROGRAM";
const NEEDS: &str = "// vb2rs needs: ";

pub struct Translation(String);

impl Translation {
    pub fn of(case: &Case) -> Result<Translation, String> {
        answer(&mut case.vb2rs("translate")).map(Translation)
    }

    pub fn of_desugared(case: &Case) -> Result<Translation, String> {
        let file = scratch("desugared").join(case.name.replace('/', "_") + ".vb");
        fs::write(&file, answer(&mut case.vb2rs("desugar"))?).unwrap();
        // Plain VB comes out, whatever the rules for the locals that went in.
        let flags = case.flags().into_iter().filter(|flag| !flag.starts_with("--locals"));
        answer(vb2rs().arg("translate").arg(file).args(flags)).map(Translation)
    }

    /// What a crate of all these programs needs.
    pub fn header(members: &[Member<'_>]) -> String {
        let features: BTreeSet<_> = members.iter().flat_map(|(_, it)| it.needs().skip(1)).collect();
        format!("{NEEDS}main {}\n", Vec::from_iter(features).join(" "))
    }

    /// `main` or `lib`, and then the runtime's features.
    fn needs(&self) -> impl Iterator<Item = &str> {
        self.0.lines().find_map(|line| line.strip_prefix(NEEDS)).unwrap().split(' ')
    }

    fn has_main(&self) -> bool {
        self.needs().next() == Some("main")
    }
}

pub struct Compiled {
    /// `None` for a library.
    executable: Option<PathBuf>,
    number: usize,
    _folder: Arc<TempDir>,
}

impl Compiled {
    pub fn command(&self) -> Option<Command> {
        let mut command = Command::new(self.executable.as_ref()?);
        command.env(CHOICE, self.number.to_string());
        Some(command)
    }
}

/// The results are in the order of the translations.
pub fn compile(translations: Vec<Result<Translation, String>>) -> Vec<Result<Compiled, String>> {
    let numbered = translations.iter().enumerate();
    let members: Vec<_> =
        numbered.filter_map(|(number, it)| Some((number, it.as_ref().ok()?))).collect();
    // With every feature in every batch, the runtime is compiled once.
    let header = Translation::header(&members);
    let folder = Arc::new(TempDir::new_in(scratch("batches")).unwrap());

    let batches = members.par_chunks(PROGRAMS_PER_CRATE).with_max_len(1);
    let results: Vec<_> = batches
        .flat_map(|members| Batch { header: &header, folder: &folder }.build(members))
        .collect();
    let mut results = results.into_iter();
    let result_of = |translation: &Result<_, String>| match translation {
        Ok(_) => results.next().unwrap(),
        Err(error) => Err(error.clone()),
    };
    translations.iter().map(result_of).collect()
}

pub type Member<'a> = (usize, &'a Translation);

struct Batch<'a> {
    header: &'a str,
    folder: &'a Arc<TempDir>,
}

impl Batch<'_> {
    /// A batch that rustc rejects is halved until the programs at fault stand alone.
    fn build(&self, members: &[Member<'_>]) -> Vec<Result<Compiled, String>> {
        let executable =
            self.folder.path().join(format!("batch_{}_{}", members[0].0, members.len()));
        let compiled = |&(number, translation): &Member<'_>| {
            let executable = translation.has_main().then(|| executable.clone());
            Ok(Compiled { executable, number, _folder: self.folder.clone() })
        };
        match self.run_rustc(members, &executable) {
            Ok(()) => members.iter().map(compiled).collect(),
            Err(errors) if members.len() == 1 => vec![Err(errors)],
            Err(_) => members
                .chunks(members.len().div_ceil(2))
                .flat_map(|half| self.build(half))
                .collect(),
        }
    }

    fn run_rustc(&self, members: &[Member<'_>], executable: &Path) -> Result<(), String> {
        let file = executable.with_extension("rs");
        write_crate(&file, self.header, members);
        let mut rustc = rustc_for(&file)?;
        answer(
            rustc
                .args(["-Copt-level=0", "-Cstrip=debuginfo", "--cap-lints=allow", "-o"])
                .arg(executable),
        )
        .map(drop)
    }
}

/// Writes the root to `file`, and each member beside it.
pub fn write_crate(file: &Path, header: &str, members: &[Member<'_>]) {
    let (mut root, mut arms) = (header.to_owned(), String::new());
    for (number, translation) in members {
        let mut module = translation.0.clone();
        writeln!(root, "pub mod program_{number};").unwrap();
        if translation.has_main() {
            module += "pub fn start() -> std::process::ExitCode { std::process::Termination::report(main()) }";
            writeln!(arms, "\"{number}\" => program_{number}::start(),").unwrap();
        }
        fs::write(file.with_file_name(format!("program_{number}.rs")), module).unwrap();
    }
    let choice = format!("std::env::var({CHOICE:?}).unwrap().as_str()");
    write!(
        root,
        "fn main() -> std::process::ExitCode {{ match {choice} {{ {arms} _ => panic!() }} }}"
    )
    .unwrap();

    fs::write(file, root).unwrap();
}
