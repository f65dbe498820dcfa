//! `System.IO.Directory`.

use std::collections::VecDeque;
use std::{env, fs};

use super::{DirectoryInfo, File};
use crate::io::path::{full, text_of};
use crate::io::{OrThrow, Path, io_failure, missing_directory};
use crate::prelude::*;

enumeration! {
    pub struct SearchOption(i32): "System.IO.SearchOption" {
        TOP_DIRECTORY_ONLY = 0 => "TopDirectoryOnly",
        ALL_DIRECTORIES = 1 => "AllDirectories",
    }
}

pub struct Directory;

/// Declares the eager and the enumerable listing of the entries that a test accepts.
macro_rules! listings {
    ($($get:ident, $enumerate:ident: $is_wanted:expr;)*) => {$(
        pub fn $get(path: &Str, pattern: &Str, depth: SearchOption) -> Array<Str> {
            list(path, pattern, depth, $is_wanted).into()
        }

        pub fn $enumerate(path: &Str, pattern: &Str, depth: SearchOption) -> Ref<dyn IEnumerable<Str>> {
            Directory::$get(path, pattern, depth).convert()
        }
    )*};
}

impl Directory {
    pub fn exists(path: &Str) -> bool {
        fs::metadata(path.to_string()).is_ok_and(|it| it.is_dir())
    }

    pub fn create_directory(path: &Str) -> Ref<DirectoryInfo> {
        let folder = full(path, "path");
        fs::create_dir_all(&folder).or_throw(&folder);
        DirectoryInfo::new(path)
    }

    pub fn create_temp_subdirectory(prefix: &Str) -> Ref<DirectoryInfo> {
        let folder = env::temp_dir().join(format!("{prefix}{}", Path::get_random_file_name()));
        let mut builder = fs::DirBuilder::new();
        #[cfg(unix)]
        std::os::unix::fs::DirBuilderExt::mode(&mut builder, 0o700);
        builder.create(&folder).or_throw(&folder);
        DirectoryInfo::new(&text_of(&folder))
    }

    pub fn delete(path: &Str, is_recursive: bool) {
        let folder = existing(path, "path");
        if is_recursive { fs::remove_dir_all(&folder) } else { fs::remove_dir(&folder) }
            .or_throw(&folder);
    }

    pub fn move_directory(source: &Str, destination: &Str) {
        let (from, to) = (full(source, "sourceDirName"), full(destination, "destDirName"));
        if !from.exists() {
            missing_directory(&from);
        }
        if to.exists() {
            let to = to.display();
            io_failure(&format!(
                "Cannot create '{to}' because a file or directory with the same name already exists."
            ));
        }
        fs::rename(from, &to).or_throw(&to);
    }

    pub fn get_current_directory() -> Str {
        text_of(&env::current_dir().or_throw(".".as_ref()))
    }

    pub fn set_current_directory(path: &Str) {
        let folder = existing(path, "path");
        env::set_current_dir(&folder).or_throw(&folder);
    }

    pub fn get_directory_root(path: &Str) -> Str {
        Path::get_path_root(&Path::get_full_path(path))
    }

    pub fn get_parent(path: &Str) -> Ref<DirectoryInfo> {
        let parent = Path::get_directory_name(&Path::get_full_path(path));
        if parent.is_nothing() { Ref::NOTHING } else { DirectoryInfo::new(&parent) }
    }

    pub fn get_creation_time(path: &Str) -> Date {
        File::get_creation_time(path)
    }

    pub fn get_last_write_time(path: &Str) -> Date {
        File::get_last_write_time(path)
    }

    listings! {
        get_files, enumerate_files: |is_folder| !is_folder;
        get_directories, enumerate_directories: |is_folder| is_folder;
        get_file_system_entries, enumerate_file_system_entries: |_| true;
    }
}

fn existing(path: &Str, name: &str) -> std::path::PathBuf {
    let folder = full(path, name);
    if !folder.is_dir() {
        missing_directory(&folder);
    }
    folder
}

/// Breadth first and in the system's order, with paths that begin as `path` was written.
fn list(path: &Str, pattern: &Str, depth: SearchOption, is_wanted: fn(bool) -> bool) -> Vec<Str> {
    let inner = Path::get_directory_name(pattern);
    let mut pending = VecDeque::from([Path::join(path, &inner)]);
    let (pattern, mut found) = (Path::get_file_name(pattern), Vec::new());
    while let Some(written) = pending.pop_front() {
        let folder = existing(&written, "path");
        for entry in fs::read_dir(&folder).or_throw(&folder).flatten() {
            let (name, is_folder) = (text_of(entry.file_name().as_ref()), entry.path().is_dir());
            if is_wanted(is_folder) && matches_pattern(pattern.units(), name.units()) {
                found.push(Path::join(&written, &name));
            }
            if depth == SearchOption::ALL_DIRECTORIES
                && entry.file_type().is_ok_and(|it| it.is_dir())
            {
                pending.push_back(Path::join(&written, &name));
            }
        }
    }
    found
}

const STAR: u16 = b'*' as u16;
const DOT: u16 = b'.' as u16;

/// As in DOS, a final `.*` also matches a name without a dot.
fn matches_pattern(pattern: &[u16], name: &[u16]) -> bool {
    match pattern {
        [] => true,
        [stem @ .., DOT, STAR] if matches_wildcards(stem, name) => true,
        _ => matches_wildcards(pattern, name),
    }
}

fn matches_wildcards(pattern: &[u16], name: &[u16]) -> bool {
    let ignores_case = cfg!(any(windows, target_os = "macos"));
    let folded = |unit| if ignores_case { Char::to_upper_invariant(Char(unit)).0 } else { unit };
    // Whether the pattern so far matches the first so many units of the name.
    let mut reached = vec![false; name.len() + 1];
    reached[0] = true;
    for &wanted in pattern {
        if wanted == STAR {
            let first = reached.iter().position(|it| *it).unwrap_or(reached.len());
            reached[first..].fill(true);
        } else {
            let fits = |unit| wanted == u16::from(b'?') || folded(wanted) == folded(unit);
            let advanced = reached.iter().zip(name).map(|(before, unit)| *before && fits(*unit));
            reached = [false].into_iter().chain(advanced).collect();
        }
    }
    reached[name.len()]
}
