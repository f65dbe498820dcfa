//! Under the `sources` feature, lists the crate's own files, so that the vb2rs binary can carry
//! them to machines that have no checkout.

use std::fmt::Write as _;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::path::{Path, PathBuf};
use std::{env, fs, io};

fn main() -> io::Result<()> {
    println!("cargo::rerun-if-changed=build.rs");
    if env::var_os("CARGO_FEATURE_SOURCES").is_some() {
        let listing = list_sources(Path::new(&variable("CARGO_MANIFEST_DIR")))?;
        fs::write(Path::new(&variable("OUT_DIR")).join("sources.rs"), listing)?;
    }
    Ok(())
}

fn variable(name: &str) -> String {
    env::var(name).unwrap_or_else(|_| panic!("Cargo sets {name} for build scripts"))
}

/// The text of the `sources` module.
fn list_sources(root: &Path) -> io::Result<String> {
    println!("cargo::rerun-if-changed=src");
    println!("cargo::rerun-if-changed=Cargo.toml");
    let manifest = fs::read_to_string(root.join("Cargo.toml"))?;
    let mut hasher = DefaultHasher::new();
    manifest.hash(&mut hasher);

    let mut files = String::new();
    for path in files_under(&root.join("src"))? {
        let name = path.strip_prefix(root).unwrap_or(&path).to_string_lossy().replace('\\', "/");
        (&name, fs::read(&path)?).hash(&mut hasher);
        let _ = writeln!(files, "({name:?}, include_bytes!({path:?})),");
    }

    let (lock, hash) = (lock_file(root), hasher.finish());
    Ok(format!(
        "pub const MANIFEST: &str = {manifest:?};\n\
         pub const LOCK: &str = {lock:?};\n\
         pub static FILES: &[(&str, &[u8])] = &[\n{files}];\n\
         pub const HASH: u64 = {hash};\n"
    ))
}

fn files_under(folder: &Path) -> io::Result<Vec<PathBuf>> {
    let mut files = Vec::new();
    for entry in fs::read_dir(folder)? {
        let path = entry?.path();
        if path.is_dir() {
            files.extend(files_under(&path)?);
        } else {
            files.push(path);
        }
    }
    files.sort();
    Ok(files)
}

/// A published crate has its own lock file; a checkout has the workspace's.
fn lock_file(root: &Path) -> String {
    let found =
        root.ancestors().take(2).map(|folder| folder.join("Cargo.lock")).find(|p| p.exists());
    found.and_then(|path| fs::read_to_string(path).ok()).unwrap_or_default()
}
