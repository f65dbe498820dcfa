//! The files of `vb_runtime`, as a crate that stands outside our workspace.

use std::path::PathBuf;

use super::digest::Digest;
use crate::failure::Failure;

#[cfg(feature = "bundle")]
mod bundled {
    include!(concat!(env!("OUT_DIR"), "/runtime.rs"));
}

pub struct RuntimeSources {
    /// Relative to the crate's folder, the manifest included.
    pub files: Vec<(PathBuf, String)>,
    /// Pins the versions that vb2rs was tested with. Cargo drops the entries that it does not need.
    pub lock: String,
    pub digest: String,
}

impl RuntimeSources {
    #[cfg(feature = "bundle")]
    pub fn get() -> Result<RuntimeSources, Failure> {
        use bundled::{FILES, LOCK, MANIFEST};
        let files = FILES.iter().map(|&(path, text)| (path.into(), text.to_owned()));
        Ok(RuntimeSources::new(files.collect(), MANIFEST, LOCK.to_owned()))
    }

    #[cfg(not(feature = "bundle"))]
    pub fn get() -> Result<RuntimeSources, Failure> {
        use crate::failure::WithPath;
        let root = PathBuf::from(concat!(env!("CARGO_MANIFEST_DIR"), "/../runtime"));
        let read = |path: PathBuf| std::fs::read_to_string(&path).or_cannot("read", &path);
        let mut files = Vec::new();
        for path in crate::project::files_under(&root.join("src"))? {
            files.push((path.strip_prefix(&root).unwrap_or(&path).to_owned(), read(path)?));
        }
        let lock = read(root.join("../Cargo.lock"))?;
        Ok(RuntimeSources::new(files, &read(root.join("Cargo.toml"))?, lock))
    }

    fn new(mut files: Vec<(PathBuf, String)>, manifest: &str, lock: String) -> RuntimeSources {
        files.push(("Cargo.toml".into(), standalone_manifest(manifest)));
        let digest = Digest::of(files.iter().map(|(_, text)| text)).to_string();
        RuntimeSources { files, lock, digest }
    }
}

/// Keeps the features and dependencies of `original`, and inherits nothing from a workspace.
fn standalone_manifest(original: &str) -> String {
    let mut manifest = format!(
        "[package]\n\
         name = \"vb_runtime\"\n\
         version = \"{}\"\n\
         edition = \"2024\"\n\
         rust-version = \"{}\"\n\
         license = \"{}\"\n\n\
         [lib]\n\
         test = false\n\
         doctest = false\n\n\
         [lints.rust]\n\
         unexpected_cfgs = \"allow\"\n\n",
        env!("CARGO_PKG_VERSION"),
        env!("CARGO_PKG_RUST_VERSION"),
        env!("CARGO_PKG_LICENSE"),
    );
    let mut is_kept = false;
    for line in original.lines() {
        if line.starts_with('[') {
            let is_for_tests = line.contains("dev-dependencies");
            is_kept = line == "[features]" || (line.contains("dependencies") && !is_for_tests);
        }
        if is_kept {
            manifest.extend([line, "\n"]);
        }
    }
    manifest
}
