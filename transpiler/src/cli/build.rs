//! The commands that need rustc: `run`, `build` and `rustc-flags`.

use std::env::consts::EXE_SUFFIX;
use std::path::{Path, PathBuf};
use std::process::Command;

use super::arguments::{Build, Input, Run};
use super::output::{self, Writer};
use super::reporter::Reporter;
use super::{Ended, Status};
use crate::emit;
use crate::failure::Failure;
use crate::project::Target;
use crate::toolchain::{Profile, Toolchain};

pub fn run(Run { input, arguments }: &Run, reporter: Reporter) -> Ended {
    let mut compilation = input.load()?;
    let name = compilation.name().to_owned();
    if compilation.target() == Target::Library {
        return Err(Failure::new(format!("`{name}` is a library, so it cannot be run")).into());
    }
    compilation.require_main();
    let translation = reporter.accept(compilation.emit(emit::one_file))?;
    let announce = || reporter.announce_runtime();
    let program = Toolchain::new(&announce)?.build(&name, &translation, profile(input))?;
    let error = become_process(Command::new(&program).args(arguments));
    Err(Failure::io("run", &program, &error).into())
}

/// Hands over the streams, the signals and the exit status. Returns only if it cannot.
#[cfg(unix)]
fn become_process(command: &mut Command) -> std::io::Error {
    std::os::unix::process::CommandExt::exec(command)
}

#[cfg(not(unix))]
fn become_process(command: &mut Command) -> std::io::Error {
    match command.status() {
        Ok(status) => std::process::exit(status.code().unwrap_or(1)),
        Err(error) => error,
    }
}

pub fn build(Build { input, output, force }: &Build, reporter: Reporter) -> Ended {
    let compilation = input.load()?;
    let (name, writer) = (compilation.name().to_owned(), Writer::new(&compilation.paths(), *force));
    let translation = reporter.accept(compilation.emit(emit::one_file))?;
    let output = match output {
        Some(output) => output.clone(),
        None => default_output(&name, translation.needs.is_executable),
    };
    writer.check_may_replace(&output)?;
    let announce = || reporter.announce_runtime();
    let toolchain = Toolchain::new(&announce)?;
    let built = toolchain.build(&name, &translation, profile(input))?;
    writer.copy_binary(&built, &output, &toolchain.cache)?;
    Ok(Status::Success)
}

/// In the current folder, whatever a project file gives as its name.
fn default_output(name: &str, is_executable: bool) -> PathBuf {
    let name = name.replace(['/', '\\', ':'], "_");
    if is_executable { format!("{name}{EXE_SUFFIX}") } else { format!("lib{name}.rlib") }.into()
}

fn profile(input: &Input) -> Profile {
    if input.release { Profile::Release } else { Profile::Debug }
}

pub fn rustc_flags(file: &Path, reporter: Reporter) -> Ended {
    let announce = || reporter.announce_runtime();
    for flag in Toolchain::new(&announce)?.flags_for_file(file)? {
        output::print([flag.as_encoded_bytes(), b"\n"].concat())?;
    }
    Ok(Status::Success)
}
