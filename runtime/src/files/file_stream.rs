//! `FileStream`: a buffered file.

use std::fs::{self, TryLockError};
use std::io::{BufReader, Read, Seek, SeekFrom, Write};
use std::path::{Path, PathBuf};

use super::stream::{Abilities, CHUNK, Device, Stream, closed};
use crate::io::{OrThrow, io_failure, path};
use crate::prelude::*;

enumeration! {
    pub struct FileMode(i32): "System.IO.FileMode" {
        CREATE_NEW = 1 => "CreateNew",
        CREATE = 2 => "Create",
        OPEN = 3 => "Open",
        OPEN_OR_CREATE = 4 => "OpenOrCreate",
        TRUNCATE = 5 => "Truncate",
        APPEND = 6 => "Append",
    }
}

enumeration! {
    pub struct FileAccess(i32): "System.IO.FileAccess", flags {
        READ = 1 => "Read",
        WRITE = 2 => "Write",
        READ_WRITE = 3 => "ReadWrite",
    }
}

enumeration! {
    pub struct FileShare(i32): "System.IO.FileShare", flags {
        NONE = 0 => "None",
        READ = 1 => "Read",
        WRITE = 2 => "Write",
        READ_WRITE = 3 => "ReadWrite",
        DELETE = 4 => "Delete",
        INHERITABLE = 16 => "Inheritable",
    }
}

#[repr(C)]
pub struct FileStream {
    base: Stream,
    name: Str,
}

class!(FileStream: Stream, "System.IO.FileStream");

impl FileStream {
    pub fn new(path: &Str, mode: FileMode) -> Ref<Self> {
        Self::new_with_access(path, mode, usual_access(mode))
    }

    pub fn new_with_access(path: &Str, mode: FileMode, access: FileAccess) -> Ref<Self> {
        Self::new_shared(path, mode, access, FileShare::READ)
    }

    pub fn new_buffered(
        path: &Str,
        mode: FileMode,
        access: FileAccess,
        share: FileShare,
        _size: i32,
    ) -> Ref<Self> {
        Self::new_shared(path, mode, access, share)
    }

    pub fn new_shared(
        path: &Str,
        mode: FileMode,
        access: FileAccess,
        share: FileShare,
    ) -> Ref<Self> {
        let path = path::full(path, "path");
        let (read, write) = (access != FileAccess::WRITE, access != FileAccess::READ);
        if !write && !matches!(mode, FileMode::OPEN | FileMode::OPEN_OR_CREATE) {
            let (mode, access) = (mode.to_str(), access.to_str());
            fail::argument(
                &format!("Combining FileMode: {mode} with FileAccess: {access} is invalid."),
                "access",
            );
        }
        let mut options = fs::File::options();
        let may_create =
            !matches!(mode, FileMode::OPEN | FileMode::TRUNCATE) && (write || !path.exists());
        options.read(read).write(write || may_create).create(may_create);
        let mut file = options.create_new(mode == FileMode::CREATE_NEW).open(&path).or_throw(&path);

        let kind = file.metadata().or_throw(&path).file_type();
        if kind.is_dir() {
            Err(std::io::ErrorKind::IsADirectory.into()).or_throw(&path)
        }
        if kind.is_file() {
            claim(&file, share, &path);
            match mode {
                FileMode::CREATE | FileMode::TRUNCATE => file.set_len(0).or_throw(&path),
                FileMode::APPEND => _ = file.seek(SeekFrom::End(0)).or_throw(&path),
                _ => {}
            }
        }
        let name = path::text_of(&path);
        let disk = Disk { file: Some(BufReader::new(file)), unwritten: Vec::new(), path };
        Ref::new(Self {
            base: Stream::over(disk, Abilities { read, write, seek: kind.is_file() }),
            name,
        })
    }

    pub fn name(&self) -> Str {
        self.name.clone()
    }
}

pub(super) fn usual_access(mode: FileMode) -> FileAccess {
    if mode == FileMode::APPEND { FileAccess::WRITE } else { FileAccess::READ_WRITE }
}

/// As .NET does on Unix, with advisory locks. On Windows a shared lock would forbid writing.
fn claim(file: &fs::File, share: FileShare, path: &Path) {
    let claimed = match share {
        FileShare::NONE => file.try_lock(),
        _ if cfg!(windows) => Ok(()),
        _ => file.try_lock_shared(),
    };
    if let Err(TryLockError::WouldBlock) = claimed {
        let path = path.display();
        io_failure(&format!(
            "The process cannot access the file '{path}' because it is being used by another process."
        ));
    }
}

/// At most one of the two buffers holds anything.
struct Disk {
    /// `None` once it is closed.
    file: Option<BufReader<fs::File>>,
    unwritten: Vec<u8>,
    path: PathBuf,
}

impl Disk {
    /// Acts on the file once all that was written has reached it.
    fn settled<R>(
        &mut self,
        action: impl FnOnce(&mut BufReader<fs::File>) -> std::io::Result<R>,
    ) -> R {
        let Some(file) = &mut self.file else { closed("file") };
        if !self.unwritten.is_empty() {
            let written = file.get_mut().write_all(&self.unwritten);
            self.unwritten.clear();
            written.or_throw(&self.path);
        }
        action(file).or_throw(&self.path)
    }
}

impl Device for Disk {
    fn read(&mut self, buffer: &mut [u8]) -> usize {
        self.settled(|file| {
            // Programs count on a file to give all that they ask for, across the buffer's edge too.
            let is_short = (1..buffer.len()).contains(&file.buffer().len());
            let count = file.read(buffer)?;
            Ok(count + if is_short { file.read(&mut buffer[count..])? } else { 0 })
        })
    }

    fn write(&mut self, bytes: &[u8]) {
        if self.file.as_ref().is_some_and(|file| !file.buffer().is_empty()) {
            let position = self.position();
            self.set_position(position);
        }
        self.unwritten.extend_from_slice(bytes);
        if self.unwritten.len() >= CHUNK {
            self.flush();
        }
    }

    fn position(&mut self) -> u64 {
        self.settled(Seek::stream_position)
    }

    fn set_position(&mut self, position: u64) {
        self.settled(|file| file.seek(SeekFrom::Start(position)));
    }

    fn length(&mut self) -> u64 {
        self.settled(|file| file.get_ref().metadata()).len()
    }

    fn set_length(&mut self, length: u64) {
        self.settled(|file| file.get_ref().set_len(length));
        let position = self.position().min(length);
        self.set_position(position);
    }

    fn noun(&self) -> &'static str {
        "file"
    }

    fn flush(&mut self) {
        self.settled(|_| Ok(()));
    }

    fn close(&mut self) {
        self.flush();
        self.file = None;
    }
}

/// What .NET's finalizer does for a stream that was never closed.
impl Drop for Disk {
    fn drop(&mut self) {
        if let Some(file) = &mut self.file {
            let _ = file.get_mut().write_all(&self.unwritten);
        }
    }
}
