//! The times and attributes of files and folders.

use std::fs::{self, Metadata};
use std::io;
use std::time::{Duration, SystemTime};

use super::File;
use crate::io::OrThrow;
use crate::io::path::full;
use crate::prelude::*;
use crate::time::DateTimeKind;

enumeration! {
    pub struct FileAttributes(i32): "System.IO.FileAttributes", flags {
        NONE = 0 => "None",
        READ_ONLY = 1 => "ReadOnly",
        HIDDEN = 2 => "Hidden",
        SYSTEM = 4 => "System",
        DIRECTORY = 16 => "Directory",
        ARCHIVE = 32 => "Archive",
        NORMAL = 128 => "Normal",
        TEMPORARY = 256 => "Temporary",
        REPARSE_POINT = 1024 => "ReparsePoint",
        COMPRESSED = 2048 => "Compressed",
        ENCRYPTED = 16384 => "Encrypted",
    }
}

const UNIX_EPOCH: Date = Date::ymd(1970, 1, 1);

impl File {
    /// What Unix can tell: a name that begins with a dot is hidden.
    pub fn get_attributes(path: &Str) -> FileAttributes {
        let path = full(path, "path");
        let metadata = fs::metadata(&path).or_throw(&path);
        let is_hidden =
            path.file_name().is_some_and(|name| name.as_encoded_bytes().starts_with(b"."));
        let facts = [
            (metadata.permissions().readonly(), FileAttributes::READ_ONLY),
            (is_hidden, FileAttributes::HIDDEN),
            (metadata.is_dir(), FileAttributes::DIRECTORY),
            (path.is_symlink(), FileAttributes::REPARSE_POINT),
        ];
        let present = facts.into_iter().filter_map(|(holds, attribute)| holds.then_some(attribute));
        present.reduce(|all, attribute| all | attribute).unwrap_or(FileAttributes::NORMAL)
    }

    /// Only `ReadOnly` can be changed.
    pub fn set_attributes(path: &Str, attributes: FileAttributes) {
        let path = full(path, "path");
        let mut permissions = fs::metadata(&path).or_throw(&path).permissions();
        let is_read_only = attributes & FileAttributes::READ_ONLY != FileAttributes::NONE;
        #[cfg(unix)]
        {
            use std::os::unix::fs::PermissionsExt;
            let mode = permissions.mode();
            permissions.set_mode(if is_read_only { mode & !0o222 } else { mode | 0o200 });
        }
        #[cfg(not(unix))]
        permissions.set_readonly(is_read_only);
        fs::set_permissions(&path, permissions).or_throw(&path);
    }

    pub fn set_last_write_time(path: &Str, time: Date) {
        let path = full(path, "path");
        let ticks = time.to_universal_time().ticks() - UNIX_EPOCH.ticks();
        let (distance, epoch) =
            (Duration::from_micros(ticks.unsigned_abs() / 10), SystemTime::UNIX_EPOCH);
        let moment = if ticks < 0 { epoch - distance } else { epoch + distance };
        let file = fs::File::options().read(true).write(cfg!(windows)).open(&path);
        file.and_then(|file| file.set_modified(moment)).or_throw(&path);
    }

    pub fn set_last_write_time_utc(path: &Str, time: Date) {
        let is_unmarked = time.kind() == DateTimeKind::UNSPECIFIED;
        File::set_last_write_time(
            path,
            if is_unmarked { Date::specify_kind(time, DateTimeKind::UTC) } else { time },
        );
    }

    pub fn get_creation_time(path: &Str) -> Date {
        File::get_creation_time_utc(path).to_local_time()
    }

    pub fn get_creation_time_utc(path: &Str) -> Date {
        time_of(path, |metadata| metadata.created().or_else(|_| metadata.modified()))
    }

    pub fn get_last_write_time(path: &Str) -> Date {
        File::get_last_write_time_utc(path).to_local_time()
    }

    pub fn get_last_write_time_utc(path: &Str) -> Date {
        time_of(path, Metadata::modified)
    }

    pub fn get_last_access_time(path: &Str) -> Date {
        time_of(path, Metadata::accessed).to_local_time()
    }
}

/// A file that is missing has the earliest time that Windows can store.
fn time_of(path: &Str, which: fn(&Metadata) -> io::Result<SystemTime>) -> Date {
    let time = fs::metadata(full(path, "path")).and_then(|metadata| which(&metadata));
    let since_epoch = time.ok().and_then(|time| time.duration_since(SystemTime::UNIX_EPOCH).ok());
    let ticks = since_epoch.map_or(Date::ymd(1601, 1, 1).ticks(), |elapsed| {
        UNIX_EPOCH.ticks() + (elapsed.as_nanos() / 100) as i64
    });
    Date::from_ticks_with_kind(ticks, DateTimeKind::UTC)
}
