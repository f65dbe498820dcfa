//! Runs rustc on a translation, unless the cache already holds the result.

use std::env::consts::EXE_SUFFIX;
use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::process::{Command, Output, Stdio};
use std::{env, fs, io};

use super::cache::{self, Cache};
use super::digest::Digest;
use super::header;
use super::package::package_name;
use super::runtime::Runtime;
use super::runtime_sources::RuntimeSources;
use crate::emit::{Needs, Translation};
use crate::failure::{Failure, WithPath};

/// This feature adds little to the first wait, and sparing it would often mean a second.
const ALWAYS_CACHED: &str = "files";
/// Each of its threads reserves this much, so it must stay small beside a cap on memory.
const RUSTC_STACK_SIZE: usize = 64 << 20;
const PROGRAMS_KEPT: usize = 100;
const LINES_OF_RUSTC_SHOWN: usize = 60;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Profile {
    Debug,
    Release,
}

impl Profile {
    fn flags(self, is_executable: bool) -> &'static [&'static str] {
        match self {
            // Optimizing across the units would add a third to the wait.
            Profile::Debug => &["-Copt-level=1", "-Ccodegen-units=4", "-Clto=off"],
            Profile::Release if is_executable => &["-Copt-level=3", "-Ccodegen-units=1", "-Clto"],
            Profile::Release => &["-Copt-level=3"],
        }
    }
}

pub struct Toolchain<'a> {
    pub cache: Cache,
    sources: RuntimeSources,
    /// Tells the user that the runtime is being compiled.
    announce: &'a dyn Fn(),
}

impl<'a> Toolchain<'a> {
    pub fn new(announce: &'a dyn Fn()) -> Result<Toolchain<'a>, Failure> {
        Ok(Toolchain { cache: Cache::locate()?, sources: RuntimeSources::get()?, announce })
    }

    /// The path of the executable or library, inside the cache.
    pub fn build(
        &self,
        name: &str,
        translation: &Translation,
        profile: Profile,
    ) -> Result<PathBuf, Failure> {
        let (rust, mut needs) = (header::single_file(translation), translation.needs.clone());
        // Only speed is worth compiling a second runtime for.
        needs.is_single_threaded &= needs.is_executable && profile == Profile::Release;
        // An executable stands alone, but a library is of use only to the rustc that made it.
        let rustc = if needs.is_executable { String::new() } else { Version::ask()?.description };
        let settings = format!("{name} {needs:?} {:?} {rustc}", profile.flags(needs.is_executable));
        let key = Digest::of([&rust, &self.sources.digest, &settings]);

        let programs = self.cache.folder("programs")?;
        let program = programs.join(format!("{}-{key}{EXE_SUFFIX}", crate_name(name)));
        if program.exists() {
            cache::mark_used(&program);
            return Ok(program);
        }
        let scratch = tempfile::tempdir_in(&programs).or_cannot("write in", &programs)?;
        let (source, output) = (scratch.path().join("main.rs"), scratch.path().join("output"));
        fs::write(&source, rust).or_cannot("write", &source)?;

        let mut rustc = tool("RUSTC", "rustc");
        rustc.arg(&source).arg("-o").arg(&output);
        rustc.args(self.flags(name, &needs)?);
        rustc.args(profile.flags(needs.is_executable));
        rustc.args(["--cap-lints=allow", "-Cstrip=debuginfo"]);
        run_rustc(&mut rustc)?;
        fs::rename(output, &program).or_cannot("write", &program)?;
        cache::evict(&programs, PROGRAMS_KEPT);
        Ok(program)
    }

    /// The flags that compile a file that `translate` wrote.
    pub fn flags_for_file(&self, file: &Path) -> Result<Vec<OsString>, Failure> {
        let rust = fs::read_to_string(file).or_cannot("read", file)?;
        let needs = header::needs_of(&rust).ok_or_else(|| {
            Failure::new(format!("`{}` lacks the header of `vb2rs translate`", file.display()))
        })?;
        self.flags(&file.file_stem().unwrap_or_default().to_string_lossy(), &needs)
    }

    fn flags(&self, name: &str, needs: &Needs) -> Result<Vec<OsString>, Failure> {
        let mut flags = vec![
            "--edition=2024".into(),
            if needs.is_executable { "--crate-type=bin" } else { "--crate-type=lib" }.into(),
            format!("--crate-name={}", crate_name(name)).into(),
        ];
        let mut needs = needs.clone();
        needs.features.retain(|feature| feature != ALWAYS_CACHED);
        needs.features.push(ALWAYS_CACHED.to_owned());
        let rustc = Version::ask()?;
        let runtime = Runtime::locate(&self.cache, &self.sources, &rustc, &needs)?;
        flags.extend(runtime.flags(self.announce)?);
        Ok(flags)
    }
}

fn crate_name(name: &str) -> String {
    package_name(name).replace('-', "_")
}

/// If rustc rejects the Rust, the fault is ours; if it cannot link or write, the machine's.
fn run_rustc(rustc: &mut Command) -> Result<(), Failure> {
    // Long chains of operators nest deeper than rustc's usual stack allows.
    let output = output_of(rustc.env("RUST_MIN_STACK", RUSTC_STACK_SIZE.to_string()))?;
    if output.status.success() {
        return Ok(());
    }
    let stderr = String::from_utf8_lossy(&output.stderr);
    let first = stderr.lines().find(|line| line.starts_with("error")).unwrap_or("it was stopped");
    if stderr.contains("No space left on device") {
        return Err(Failure::new("rustc ran out of disk space"));
    }
    if let Some(complaint) = first.strip_prefix("error: ").filter(|it| it.starts_with("linker `")) {
        return Err(Failure::new(format!("{complaint}; rustc needs the system's C build tools")));
    }
    let details: Vec<_> = stderr.lines().take(LINES_OF_RUSTC_SHOWN).collect();
    let cause = format!("rustc rejects the translation: {first}");
    Err(Failure::Internal { cause, details: details.join("\n") })
}

pub struct Version {
    pub description: String,
    pub host: String,
}

impl Version {
    fn ask() -> Result<Version, Failure> {
        let output = output_of(tool("RUSTC", "rustc").arg("-vV"))?;
        let description = String::from_utf8_lossy(&output.stdout).into_owned();
        let Some(host) = description.lines().find_map(|line| line.strip_prefix("host: ")) else {
            let complaint = String::from_utf8_lossy(&output.stderr);
            let complaint = complaint.lines().next().unwrap_or("it gives no version");
            return Err(Failure::new(format!("rustc does not work: {complaint}")));
        };
        Ok(Version { host: host.to_owned(), description })
    }
}

/// The program that `variable` names, as Cargo's convention has it, or else `name`.
pub fn tool(variable: &str, name: &str) -> Command {
    Command::new(env::var_os(variable).unwrap_or_else(|| name.into()))
}

pub fn output_of(command: &mut Command) -> Result<Output, Failure> {
    command.stdin(Stdio::null()).output().map_err(|error| {
        let program = Path::new(command.get_program());
        if error.kind() != io::ErrorKind::NotFound {
            return Failure::io("run", program, &error);
        }
        let program = program.display();
        Failure::new(format!("cannot find `{program}`; install Rust from https://rustup.rs"))
    })
}
