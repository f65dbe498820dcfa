//! The per-user folder of compiled runtimes and programs. Deleting it at any time loses only time.

use std::cmp::Reverse;
use std::env;
use std::fs::{self, File};
use std::path::{self, Path, PathBuf};
use std::time::{Duration, SystemTime};

use super::digest::Digest;
use crate::failure::{Failure, WithPath};

const OVERRIDE: &str = "VB2RS_CACHE_DIR";

/// Anything used more recently may be in the hands of another process.
const GRACE: Duration = Duration::from_secs(10 * 60);

pub struct Cache {
    root: PathBuf,
}

impl Cache {
    pub fn locate() -> Result<Cache, Failure> {
        let root = variable(OVERRIDE).or_else(|| Some(platform_folder()?.join("vb2rs")));
        let root = root.ok_or_else(|| {
            Failure::new(format!("there is no home folder to keep a cache in; set {OVERRIDE}"))
        })?;
        Ok(Cache { root: path::absolute(&root).or_cannot("find", &root)? })
    }

    /// Creates it if need be.
    pub(super) fn folder(&self, name: &str) -> Result<PathBuf, Failure> {
        let folder = self.root.join(name);
        fs::create_dir_all(&folder).map_err(|error| {
            let failure = Failure::io("create the cache folder", &folder, &error);
            Failure::new(format!("{failure}; {OVERRIDE} chooses another"))
        })?;
        Ok(folder)
    }

    /// Notes that we wrote these bytes, for files that have no room for a checksum.
    pub fn remember(&self, contents: &[u8]) -> Result<(), Failure> {
        let mark = self.mark_of(contents)?;
        File::create(&mark).or_cannot("write", &mark).map(drop)
    }

    pub fn remembers(&self, contents: &[u8]) -> bool {
        self.mark_of(contents).is_ok_and(|mark| mark.exists())
    }

    fn mark_of(&self, contents: &[u8]) -> Result<PathBuf, Failure> {
        Ok(self.folder("written")?.join(Digest::of([contents]).to_string()))
    }
}

fn variable(name: &str) -> Option<PathBuf> {
    env::var_os(name).filter(|value| !value.is_empty()).map(PathBuf::from)
}

fn platform_folder() -> Option<PathBuf> {
    if cfg!(windows) {
        variable("LOCALAPPDATA")
    } else if cfg!(target_os = "macos") {
        Some(env::home_dir()?.join("Library/Caches"))
    } else {
        variable("XDG_CACHE_HOME").or_else(|| Some(env::home_dir()?.join(".cache")))
    }
}

/// Puts off the eviction of a file or folder.
pub(super) fn mark_used(path: &Path) {
    let _ = File::open(path).and_then(|file| file.set_modified(SystemTime::now()));
}

/// Removes all but the `kept` entries of `folder` that were used last, as far as it can.
pub(super) fn evict(folder: &Path, kept: usize) {
    let entries = fs::read_dir(folder).into_iter().flatten().flatten();
    let dated = entries.filter_map(|it| Some((it.metadata().ok()?.modified().ok()?, it.path())));
    let mut dated: Vec<_> = dated.collect();
    dated.sort_by_key(|(used, _)| Reverse(*used));
    for (used, path) in dated.into_iter().skip(kept) {
        if used.elapsed().is_ok_and(|age| age > GRACE) {
            let _ = fs::remove_file(&path).or_else(|_| fs::remove_dir_all(&path));
        }
    }
}
