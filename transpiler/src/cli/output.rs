//! Writes results so that nothing is lost: each file appears whole or not at all, and replaces
//! only what vb2rs wrote itself.

use std::fs::{self, Permissions};
use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering::SeqCst};
use std::sync::{Arc, LazyLock, Mutex, PoisonError};

use signal_hook::consts::{SIGINT, SIGTERM};
use signal_hook::{flag, low_level};

use crate::failure::{Failure, WithPath};
use crate::project::{Kind, identity};
use crate::toolchain::{Cache, is_unedited};

/// Writes to standard output. A reader that stops early, as `head` does, is no failure.
pub fn print(contents: impl AsRef<[u8]>) -> Result<(), Failure> {
    let mut stdout = io::stdout().lock();
    match stdout.write_all(contents.as_ref()).and_then(|()| stdout.flush()) {
        Err(error) if error.kind() == io::ErrorKind::BrokenPipe => Ok(()),
        result => result.or_cannot("write to", Path::new("standard output")),
    }
}

pub struct Writer {
    /// Every file that was read, which not even `--force` overwrites.
    inputs: Vec<PathBuf>,
    is_forced: bool,
}

impl Writer {
    pub fn new(inputs: &[PathBuf], is_forced: bool) -> Writer {
        Writer { inputs: inputs.iter().map(|path| identity(path)).collect(), is_forced }
    }

    /// No path, or `-`, means standard output.
    pub fn write_or_print(&self, path: Option<&Path>, text: &str) -> Result<(), Failure> {
        match path.filter(|path| *path != Path::new("-")) {
            Some(path) => self.write_all(Path::new(""), &[(path.to_owned(), text.to_owned())]),
            None => print(text),
        }
    }

    /// Writes none of the files unless it may write them all.
    pub fn write_all(&self, folder: &Path, files: &[(PathBuf, String)]) -> Result<(), Failure> {
        let mut pending = Vec::new();
        for (name, text) in files {
            let path = folder.join(name);
            if fs::metadata(&path).is_ok_and(|it| it.is_file() && it.len() == text.len() as u64)
                && fs::read(&path).is_ok_and(|present| present == text.as_bytes())
            {
                continue;
            }
            self.check_may_replace(&path)?;
            pending.push((path, text));
        }
        pending.iter().try_for_each(|(path, text)| replace(path, text.as_bytes(), None))
    }

    /// Copies what rustc made. It has no room for a checksum, so the cache remembers it.
    pub fn copy_binary(&self, from: &Path, to: &Path, cache: &Cache) -> Result<(), Failure> {
        let contents = fs::read(from).or_cannot("read", from)?;
        let permissions = fs::metadata(from).or_cannot("read", from)?.permissions();
        self.check_may_replace(to)?;
        cache.remember(&contents)?;
        replace(to, &contents, Some(permissions))
    }

    pub fn check_may_replace(&self, path: &Path) -> Result<(), Failure> {
        let refuse = |why: &str| Err(Failure::new(format!("`{}` {why}", path.display())));
        if path.is_dir() {
            return refuse("is a folder");
        }
        if !path.is_file() {
            return Ok(());
        }
        let real = identity(path);
        if self.inputs.contains(&real) {
            return refuse("is a source file, and is never overwritten");
        }
        let is_source = Kind::of(&real).is_some();
        if self.is_forced && !is_source || is_ours(&fs::read(path).or_cannot("read", path)?) {
            Ok(())
        } else if is_source {
            refuse("is a source file, and is never overwritten")
        } else {
            refuse("was not written by vb2rs, or was edited since; --force overwrites it")
        }
    }
}

fn is_ours(contents: &[u8]) -> bool {
    contents.is_empty()
        || str::from_utf8(contents).is_ok_and(is_unedited)
        || Cache::locate().is_ok_and(|cache| cache.remembers(contents))
}

fn replace(path: &Path, contents: &[u8], permissions: Option<Permissions>) -> Result<(), Failure> {
    // A device or a pipe can only be written to, and a link is followed.
    if path.exists() && !path.is_file() {
        return fs::write(path, contents).or_cannot("write", path);
    }
    let real = identity(path);
    let folder = real.parent().filter(|it| !it.as_os_str().is_empty()).unwrap_or(Path::new("."));
    let permissions = permissions.or_else(|| Some(fs::metadata(&real).ok()?.permissions()));
    let written = uninterrupted(|| {
        fs::create_dir_all(folder)?;
        // Unlike a private temporary file, this one gets the user's usual permissions.
        let create = |path: &Path| fs::File::create_new(path);
        let mut partial = tempfile::Builder::new().prefix(".vb2rs").make_in(folder, create)?;
        partial.write_all(contents)?;
        if let Some(permissions) = permissions {
            partial.as_file().set_permissions(permissions)?;
        }
        partial.persist(&real).map(drop).map_err(|failed| failed.error)
    });
    written.or_cannot("write", path)
}

/// Puts off Ctrl-C until `write` has renamed or removed its temporary file.
fn uninterrupted<T>(write: impl FnOnce() -> T) -> T {
    static SIGNALS: LazyLock<Mutex<Signals>> = LazyLock::new(|| Mutex::new(Signals::register()));
    let signals = SIGNALS.lock().unwrap_or_else(PoisonError::into_inner);
    signals.is_idle.store(false, SeqCst);
    let result = write();
    signals.is_idle.store(true, SeqCst);
    if let signal @ 1.. = signals.received.load(SeqCst) {
        let _ = low_level::emulate_default_handler(signal as i32);
    }
    result
}

struct Signals {
    /// While it is set, a signal ends the process at once.
    is_idle: Arc<AtomicBool>,
    received: Arc<AtomicUsize>,
}

impl Signals {
    fn register() -> Signals {
        let signals = Signals { is_idle: Arc::new(true.into()), received: Arc::default() };
        for signal in [SIGINT, SIGTERM] {
            // Without the handlers, the worst outcome is a stray temporary file.
            let _ = flag::register_usize(signal, signals.received.clone(), signal as usize);
            let _ = flag::register_conditional_default(signal, signals.is_idle.clone());
        }
        signals
    }
}
