//! Finds files as Windows would: by either slash, in any letter case, and with wildcards.

use std::collections::HashSet;
use std::fs;
use std::path::{Path, PathBuf};

use crate::failure::{Failure, WithPath};
use crate::source::{self, CodePage, LoadError};

pub fn read_text(path: &Path, code_page: CodePage) -> Result<String, Failure> {
    source::read(path, code_page).map_err(|error| unreadable(path, &error))
}

pub fn unreadable(path: &Path, error: &LoadError) -> Failure {
    match error {
        LoadError::Io(error) => Failure::io("read", path, error),
        _ => Failure::new(format!("cannot read `{}`: {error}", path.display())),
    }
}

/// In order of name. `folder` may be empty, for the current one.
pub fn entries(folder: &Path) -> Result<Vec<PathBuf>, Failure> {
    let listing = fs::read_dir(or_current(folder)).or_cannot("read", folder)?;
    let mut paths: Vec<_> = listing.flatten().map(|entry| folder.join(entry.file_name())).collect();
    paths.sort_by_cached_key(|path| (name_of(path).to_lowercase(), path.clone()));
    Ok(paths)
}

fn or_current(folder: &Path) -> &Path {
    if folder.as_os_str().is_empty() { Path::new(".") } else { folder }
}

pub fn name_of(path: &Path) -> String {
    path.file_name().unwrap_or_default().to_string_lossy().into_owned()
}

pub fn stem_of(path: &Path) -> String {
    path.file_stem().unwrap_or_default().to_string_lossy().into_owned()
}

pub fn folder_of(file: &Path) -> &Path {
    file.parent().unwrap_or(Path::new(""))
}

/// The same for any two paths to one file.
pub fn identity(path: &Path) -> PathBuf {
    fs::canonicalize(or_current(path)).unwrap_or_else(|_| path.to_owned())
}

pub fn remove_repeats(paths: &mut Vec<PathBuf>) {
    let mut seen = HashSet::new();
    paths.retain(|path| seen.insert(identity(path)));
}

/// Every file under `folder` but the hidden ones.
pub fn files_under(folder: &Path) -> Result<Vec<PathBuf>, Failure> {
    let (mut files, mut visited) = (Vec::new(), HashSet::new());
    let mut pending = vec![folder.to_owned()];
    while let Some(folder) = pending.pop() {
        // A link may lead back up the tree.
        if !visited.insert(identity(&folder)) {
            continue;
        }
        let visible = entries(&folder)?.into_iter().filter(|path| !name_of(path).starts_with('.'));
        let (folders, plain): (Vec<_>, Vec<_>) = visible.partition(|path| path.is_dir());
        files.extend(plain);
        pending.extend(folders.into_iter().rev());
    }
    Ok(files)
}

/// The path that a project file in `base` means by `written`, whether or not anything is there.
pub fn resolve(base: &Path, written: &str) -> PathBuf {
    let written = written.trim().replace('\\', "/");
    let mut path = base.to_owned();
    for component in Path::new(&written) {
        let exact = path.join(component);
        let wanted = component.to_string_lossy().to_lowercase();
        let in_other_case = || {
            entries(&path).ok()?.into_iter().find(|entry| name_of(entry).to_lowercase() == wanted)
        };
        path = if exact.exists() { exact } else { in_other_case().unwrap_or(exact) };
    }
    path
}

fn has_wildcards(written: &str) -> bool {
    written.contains(['*', '?'])
}

/// The files that match, or without wildcards the one path.
pub fn named_by(base: &Path, written: &str) -> Result<Vec<PathBuf>, Failure> {
    if has_wildcards(written) { glob(base, written) } else { Ok(vec![resolve(base, written)]) }
}

/// The file of that name in `folder` or in the closest folder that encloses it.
pub fn nearest_above(folder: &Path, name: &str) -> Option<PathBuf> {
    identity(folder).ancestors().map(|folder| folder.join(name)).find(|path| path.is_file())
}

/// The files that match `pattern`, in which `**` stands for any number of folders.
fn glob(base: &Path, pattern: &str) -> Result<Vec<PathBuf>, Failure> {
    let first_wildcard = pattern.find(['*', '?']).unwrap_or(pattern.len());
    let fixed_length = pattern[..first_wildcard].rfind(['/', '\\']).map_or(0, |slash| slash + 1);
    let (fixed, variable) = pattern.split_at(fixed_length);
    let root = resolve(base, fixed);
    if !or_current(&root).is_dir() {
        return Ok(Vec::new());
    }

    let variable = variable.to_lowercase();
    let parts: Vec<_> = variable.split(['/', '\\']).filter(|part| !part.is_empty()).collect();
    let is_deep = parts.len() > 1 || variable.contains("**");
    let mut files = if is_deep { files_under(&root)? } else { entries(&root)? };
    files.retain(|file| {
        let relative = file.strip_prefix(&root).unwrap_or(file).iter();
        let names: Vec<_> = relative.map(|name| name.to_string_lossy().to_lowercase()).collect();
        let is_match = |part: &&str, name: &String| name_matches(part, name);
        matches(&parts, &names, |part| *part == "**", is_match) && file.is_file()
    });
    Ok(files)
}

fn name_matches(pattern: &str, name: &str) -> bool {
    let (pattern, name) = (Vec::from_iter(pattern.chars()), Vec::from_iter(name.chars()));
    matches(&pattern, &name, |&wanted| wanted == '*', |&wanted, &it| wanted == '?' || wanted == it)
}

/// Wildcard matching without backtracking, for the letters of a name and the names of a path.
fn matches<P, T>(
    pattern: &[P],
    subject: &[T],
    is_any_run: impl Fn(&P) -> bool,
    is_match: impl Fn(&P, &T) -> bool,
) -> bool {
    // Which lengths of the subject's start the pattern so far can cover.
    let mut covered: Vec<_> = (0..=subject.len()).map(|length| length == 0).collect();
    for part in pattern {
        if is_any_run(part) {
            let shortest = covered.iter().position(|&it| it).unwrap_or(covered.len());
            covered[shortest..].fill(true);
        } else {
            let longer = subject.iter().zip(&covered).map(|(it, &was)| was && is_match(part, it));
            covered = std::iter::once(false).chain(longer).collect();
        }
    }
    covered[subject.len()]
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn patterns_ignore_case_and_the_kind_of_slash() {
        let root = tempfile::tempdir().unwrap();
        for file in ["A.vb", "b.txt", "Sub/C.VB", "Sub/Deep/d1.vb", ".git/e.vb"] {
            let path = root.path().join(file);
            fs::create_dir_all(folder_of(&path)).unwrap();
            fs::write(path, "").unwrap();
        }
        let found = |pattern| {
            Vec::from_iter(glob(root.path(), pattern).unwrap().iter().map(|path| name_of(path)))
        };

        assert_eq!(found("*.vb"), ["A.vb"]);
        assert_eq!(found("**/*.vb"), ["A.vb", "C.VB", "d1.vb"]);
        assert_eq!(found(r"sub\**"), ["C.VB", "d1.vb"]);
        assert_eq!(found(r"*\deep\d?.*"), ["d1.vb"]);
        assert!(found("missing/*.vb").is_empty());
        assert!(resolve(root.path(), r"SUB\deep\..\c.vb").is_file());
    }
}
