//! Lists the files of `vb_runtime` for `toolchain`, so that the binary works without a checkout.
//!
//! A path out of this crate would not survive `cargo package`, so the runtime is a dependency of
//! this script, and says where Cargo found it.

use std::error::Error;
use std::fmt::Write;
use std::path::{Path, PathBuf};
use std::{env, fs, io};

pub fn bundle() -> Result<(), Box<dyn Error>> {
    let root = Path::new(vb_runtime::SOURCE_FOLDER);
    let mut files = String::new();
    for path in files_under(&root.join("src"))? {
        let name = path.strip_prefix(root)?.to_string_lossy().replace('\\', "/");
        writeln!(files, "({name:?}, include_str!({path:?})),")?;
    }
    // A packaged crate has a lock file of its own, and keeps its manifest as it was written.
    let first_of =
        |names: [&str; 2]| names.map(|it| root.join(it)).into_iter().find(|it| it.exists());
    let manifest =
        first_of(["Cargo.toml.orig", "Cargo.toml"]).ok_or("the runtime has no manifest")?;
    let lock = first_of(["Cargo.lock", "../Cargo.lock"]).map(fs::read_to_string).transpose()?;
    let listing = format!(
        "pub const MANIFEST: &str = include_str!({manifest:?});\n\
         pub const LOCK: &str = {:?};\n\
         pub static FILES: &[(&str, &str)] = &[\n{files}];\n",
        lock.unwrap_or_default()
    );
    Ok(fs::write(Path::new(&env::var("OUT_DIR")?).join("runtime.rs"), listing)?)
}

/// In order of name, so that the same sources always have the same hash.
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
