//! Compiles the runtime into the cache, once for each version of it and of rustc.
//!
//! A file lock keeps concurrent runs apart. The library gets its final name only when it is whole,
//! so an interrupted run leaves nothing that the next would trust.

use std::ffi::OsString;
use std::fs::{self, File};
use std::path::{Path, PathBuf};
use std::process::Command;

use super::cache::{self, Cache};
use super::digest::Digest;
use super::runtime_sources::RuntimeSources;
use super::rustc::{Version, output_of, tool};
use crate::emit::Needs;
use crate::failure::{Failure, WithPath};

const RUNTIMES_KEPT: usize = 4;

const WORKSPACE: &str = "
[workspace]

[profile.runtime]
inherits = \"release\"
opt-level = 3
lto = false
panic = \"unwind\"
";

const GENERAL: &str = "libvb_runtime";
/// Has no atomics, so it is sound only in an executable that never starts a thread.
const SINGLE_THREADED: &str = "libvb_runtime-single";

pub struct Runtime<'a> {
    sources: &'a RuntimeSources,
    host: &'a str,
    needs: &'a Needs,
    folder: PathBuf,
}

impl<'a> Runtime<'a> {
    pub fn locate(
        cache: &Cache,
        sources: &'a RuntimeSources,
        rustc: &'a Version,
        needs: &'a Needs,
    ) -> Result<Runtime<'a>, Failure> {
        let key = Digest::of([&rustc.description, &sources.digest]);
        let folder = cache.folder(&format!("runtimes/{key}"))?;
        cache::mark_used(&folder);
        Ok(Runtime { sources, host: &rustc.host, needs, folder })
    }

    /// What rustc needs to link against the runtime. `announce` is called if that takes a while.
    pub fn flags(&self, announce: impl FnOnce()) -> Result<Vec<OsString>, Failure> {
        let library = match self.find_library() {
            Some(library) => library,
            None => {
                announce();
                self.compile()?
            }
        };
        let flag =
            |name: &str, path: PathBuf| OsString::from_iter([name.into(), path.into_os_string()]);
        Ok(vec![
            flag("--extern=vb_runtime=", library),
            flag("-Ldependency=", self.built().join("deps")),
            flag("-Ldependency=", self.target().join("runtime").join("deps")),
        ])
    }

    /// A library is named `FLAVOR+FEATURE+FEATURE.rlib`, and one with features to spare will do.
    fn find_library(&self) -> Option<PathBuf> {
        let will_do = |path: &PathBuf| {
            let name = path.file_name().and_then(|name| name.to_str()?.strip_suffix(".rlib"));
            let parts: Vec<_> = name.unwrap_or_default().split('+').collect();
            parts[0] == self.flavor() && self.needs.features.iter().all(|it| parts.contains(&&**it))
        };
        fs::read_dir(&self.folder).ok()?.flatten().map(|entry| entry.path()).find(will_do)
    }

    fn compile(&self) -> Result<PathBuf, Failure> {
        let lock_path = self.folder.join("lock");
        let lock = File::create(&lock_path).or_cannot("write", &lock_path)?;
        lock.lock().or_cannot("lock", &lock_path)?;
        if let Some(library) = self.find_library() {
            return Ok(library);
        }
        self.unpack()?;
        self.fetch_dependencies()?;
        self.run_cargo()?;

        let features: String = self.needs.features.iter().flat_map(|it| ["+", it]).collect();
        let library = self.folder.join(format!("{}{features}.rlib", self.flavor()));
        let (built, partial) =
            (self.built().join("libvb_runtime.rlib"), self.folder.join("partial"));
        fs::copy(built, &partial).or_cannot("write", &partial)?;
        fs::rename(&partial, &library).or_cannot("write", &library)?;
        cache::evict(self.folder.parent().unwrap_or(&self.folder), RUNTIMES_KEPT);
        Ok(library)
    }

    fn flavor(&self) -> &'static str {
        if self.needs.is_single_threaded { SINGLE_THREADED } else { GENERAL }
    }

    fn target(&self) -> PathBuf {
        self.folder.join("target")
    }

    fn built(&self) -> PathBuf {
        self.target().join(self.host).join("runtime")
    }

    fn unpack(&self) -> Result<(), Failure> {
        let write = |name: &Path, text: &str| {
            let path = self.folder.join(name);
            let folder = path.parent().unwrap_or(&self.folder);
            fs::create_dir_all(folder)
                .and_then(|()| fs::write(&path, text))
                .or_cannot("write", &path)
        };
        for (name, text) in &self.sources.files {
            let appendix = if name == Path::new("Cargo.toml") { WORKSPACE } else { "" };
            write(name, &format!("{text}{appendix}"))?;
        }
        write(Path::new("Cargo.lock"), &self.sources.lock)
    }

    /// Goes to the registry only if something is missing here.
    fn fetch_dependencies(&self) -> Result<(), Failure> {
        if output_of(self.cargo("fetch").arg("--offline"))?.status.success() {
            return Ok(());
        }
        let output = output_of(&mut self.cargo("fetch"))?;
        if output.status.success() {
            return Ok(());
        }
        Err(cargo_failure("download the crates that the runtime needs", &output.stderr))
    }

    fn run_cargo(&self) -> Result<(), Failure> {
        let mut cargo = self.cargo("rustc");
        cargo.args(["--lib", "--offline", "--profile=runtime", "--features"]);
        cargo.arg(self.needs.features.join(","));
        cargo.env("CARGO_TARGET_DIR", self.target()).env("CARGO_BUILD_BUILD_DIR", self.target());
        // Release builds optimize across crates, which takes the bitcode of each.
        cargo.env("CARGO_ENCODED_RUSTFLAGS", "-Cembed-bitcode=yes");
        cargo.args(["--", "--cap-lints=allow"]);
        if self.needs.is_single_threaded {
            cargo.arg("--cfg=vb_single_threaded");
        }
        let output = output_of(&mut cargo)?;
        if output.status.success() {
            return Ok(());
        }
        Err(cargo_failure("compile the runtime", &output.stderr))
    }

    fn cargo(&self, verb: &str) -> Command {
        let mut cargo = tool("CARGO", "cargo");
        cargo.arg(verb).arg("--manifest-path").arg(self.folder.join("Cargo.toml"));
        cargo.args(["--quiet", "--target", self.host]);
        cargo
    }
}

fn cargo_failure(action: &str, stderr: &[u8]) -> Failure {
    Failure::new(format!("cargo cannot {action}:\n{}", String::from_utf8_lossy(stderr).trim_end()))
}
