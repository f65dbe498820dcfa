//! `System.IO.Path`: work on paths as text, by the rules of the system that the program runs on.

use std::hash::{BuildHasher, RandomState};
use std::path::{Component, MAIN_SEPARATOR, PathBuf, is_separator};

use crate::prelude::*;

pub struct Path;

/// The length of `/`, `C:\`, `C:` or `\\server\share\` at the start of `path`.
fn root_length(path: &str) -> usize {
    let mut length = 0;
    for component in std::path::Path::new(path).components() {
        match component {
            Component::Prefix(prefix) => length += prefix.as_os_str().len(),
            Component::RootDir if length < path.len() => return length + 1,
            _ => break,
        }
    }
    length
}

fn name_start(path: &str) -> usize {
    path.rfind(is_separator).map_or(0, |separator| separator + 1).max(root_length(path))
}

/// Where the dot before the extension is, or the end.
fn extension_start(path: &str) -> usize {
    path.rfind('.').filter(|dot| *dot >= name_start(path)).unwrap_or(path.len())
}

/// Nothing stays Nothing.
fn part_of(path: &Str, part: impl FnOnce(&str) -> &str) -> Str {
    if path.is_nothing() { Str::NOTHING } else { part(&path.to_string()).into() }
}

fn joined(mut first: String, second: &str) -> String {
    let is_separated = first.ends_with(is_separator) || second.starts_with(is_separator);
    if !is_separated && !first.is_empty() && !second.is_empty() {
        first.push(MAIN_SEPARATOR);
    }
    first + second
}

pub(crate) fn text_of(path: &std::path::Path) -> Str {
    Str::from(&*path.to_string_lossy())
}

/// The absolute form of an argument called `name`. As on .NET, `..` is resolved without following links.
pub(crate) fn full(path: &Str, name: &str) -> PathBuf {
    ArgumentException::throw_if_null_or_empty(path, &name.into());
    let path = path.to_string();
    if path.contains('\0') {
        fail::argument("Null character in path.", name);
    }
    let mut resolved = PathBuf::new();
    for component in std::path::absolute(&path).unwrap_or_else(|_| path.clone().into()).components()
    {
        match component {
            Component::ParentDir => _ = resolved.pop(),
            component => resolved.push(component),
        }
    }
    if path.ends_with(is_separator) {
        resolved.push("");
    }
    resolved
}

impl Path {
    pub fn directory_separator_char() -> Char {
        Char::new(MAIN_SEPARATOR)
    }

    pub fn alt_directory_separator_char() -> Char {
        Char::new('/')
    }

    pub fn path_separator() -> Char {
        Char::new(if cfg!(windows) { ';' } else { ':' })
    }

    pub fn volume_separator_char() -> Char {
        Char::new(if cfg!(windows) { ':' } else { '/' })
    }

    pub fn get_invalid_path_chars() -> Array<Char> {
        invalid_chars(if cfg!(windows) { "|\0" } else { "\0" })
    }

    pub fn get_invalid_file_name_chars() -> Array<Char> {
        invalid_chars(if cfg!(windows) { "\"<>|\0:*?\\/" } else { "\0/" })
    }

    pub fn combine(first: &Str, second: &Str) -> Str {
        for (path, name) in [(first, "path1"), (second, "path2")] {
            if path.is_nothing() {
                fail::argument_null(name);
            }
        }
        if Path::is_path_rooted(second) { second.clone() } else { Path::join(first, second) }
    }

    pub fn combine_all(paths: &Array<Str>) -> Str {
        paths.iter().fold(Str::empty(), |all, path| Path::combine(&all, &path))
    }

    pub fn join(first: &Str, second: &Str) -> Str {
        joined(first.to_string(), &second.to_string()).as_str().into()
    }

    pub fn join_all(paths: &Array<Str>) -> Str {
        paths.iter().fold(Str::empty(), |all, path| Path::join(&all, &path))
    }

    pub fn get_file_name(path: &Str) -> Str {
        part_of(path, |path| &path[name_start(path)..])
    }

    pub fn get_file_name_without_extension(path: &Str) -> Str {
        part_of(path, |path| &path[name_start(path)..extension_start(path)])
    }

    pub fn get_extension(path: &Str) -> Str {
        part_of(path, |path| {
            Some(&path[extension_start(path)..]).filter(|it| *it != ".").unwrap_or("")
        })
    }

    pub fn has_extension(path: &Str) -> bool {
        !Path::get_extension(path).units().is_empty()
    }

    pub fn change_extension(path: &Str, extension: &Str) -> Str {
        let stem = part_of(path, |path| &path[..extension_start(path)]);
        if path.units().is_empty() || extension.is_nothing() {
            return stem;
        }
        let dot = if extension.units().first() == Some(&b'.'.into()) { s!("") } else { s!(".") };
        Str::concat(&[&stem, dot, extension])
    }

    pub fn get_directory_name(path: &Str) -> Str {
        let path = path.to_string();
        let (root, rest) = path.split_at(root_length(&path));
        if rest.is_empty() {
            return Str::NOTHING;
        }
        let mut parts: Vec<_> = rest.split(is_separator).collect();
        parts.pop();
        parts.into_iter().fold(root.to_owned(), joined).as_str().into()
    }

    pub fn get_path_root(path: &Str) -> Str {
        if path.units().is_empty() {
            Str::NOTHING
        } else {
            part_of(path, |it| &it[..root_length(it)])
        }
    }

    pub fn is_path_rooted(path: &Str) -> bool {
        root_length(&path.to_string()) > 0
    }

    pub fn is_path_fully_qualified(path: &Str) -> bool {
        std::path::Path::new(&path.to_string()).is_absolute()
    }

    pub fn ends_in_directory_separator(path: &Str) -> bool {
        path.to_string().ends_with(is_separator)
    }

    pub fn trim_ending_directory_separator(path: &Str) -> Str {
        part_of(path, |it| {
            it.strip_suffix(is_separator).filter(|_| it.len() > root_length(it)).unwrap_or(it)
        })
    }

    pub fn get_full_path(path: &Str) -> Str {
        text_of(&full(path, "path"))
    }

    pub fn get_full_path_from(path: &Str, base_path: &Str) -> Str {
        if !Path::is_path_fully_qualified(base_path) {
            fail::argument("Basepath argument is not fully qualified.", "basePath");
        }
        Path::get_full_path(&Path::combine(base_path, path))
    }

    pub fn get_relative_path(relative_to: &Str, path: &Str) -> Str {
        let (from, to) = (full(relative_to, "relativeTo"), full(path, "path"));
        let shared = from.components().zip(to.components()).take_while(|(a, b)| a == b).count();
        if shared == 0 {
            return text_of(&to);
        }
        let upward = from.components().skip(shared).map(|_| Component::ParentDir);
        let mut relative: PathBuf = upward.chain(to.components().skip(shared)).collect();
        if relative.as_os_str().is_empty() {
            relative.push(".");
        } else if Path::ends_in_directory_separator(path) && to.components().count() > shared {
            relative.push("");
        }
        text_of(&relative)
    }

    pub fn exists(path: &Str) -> bool {
        std::fs::symlink_metadata(path.to_string()).is_ok()
    }

    pub fn get_temp_path() -> Str {
        text_of(&std::env::temp_dir().join(""))
    }

    pub fn get_random_file_name() -> Str {
        let bits = RandomState::new().hash_one(std::time::Instant::now());
        let letter =
            |place: u64| b"abcdefghijklmnopqrstuvwxyz012345"[(bits >> (5 * place)) as usize & 31];
        let mut name: String = (0..11).map(letter).map(char::from).collect();
        name.insert(8, '.');
        name.as_str().into()
    }

    pub fn get_temp_file_name() -> Str {
        let name = format!("tmp{}.tmp", &Path::get_random_file_name().to_string()[..8]);
        let path = std::env::temp_dir().join(name);
        let mut options = std::fs::File::options();
        #[cfg(unix)]
        std::os::unix::fs::OpenOptionsExt::mode(&mut options, 0o600);
        super::OrThrow::or_throw(options.write(true).create_new(true).open(&path), &path);
        text_of(&path)
    }
}

/// Windows also forbids the control characters.
fn invalid_chars(listed: &str) -> Array<Char> {
    let controls = ('\x01'..' ').filter(|_| cfg!(windows));
    listed.chars().chain(controls).map(Char::new).collect()
}
