//! Lays translations out as Cargo packages that build without vb2rs, the runtime vendored beside them.

use std::collections::HashSet;
use std::path::{Path, PathBuf};

use super::header::with_checksum;
use super::runtime_sources::RuntimeSources;
use crate::emit::Translation;
use crate::failure::Failure;

const RUNTIME_FOLDER: &str = "vb_runtime";

/// Names that Cargo, the language or the runtime's dependencies have taken.
const RESERVED: [&str; 16] = [
    "alloc",
    "build",
    "cc",
    "core",
    "deps",
    "examples",
    "incremental",
    "libc",
    "proc_macro",
    "psm",
    "src",
    "stacker",
    "std",
    "target",
    "test",
    RUNTIME_FOLDER,
];

const PROFILES: &str = "
[profile.dev]
opt-level = 1

[profile.release]
codegen-units = 1
lto = true
";

pub struct Package {
    /// That of the VB project.
    pub name: String,
    pub translation: Translation,
}

/// Paths relative to the output folder, and their text.
type Files = Vec<(PathBuf, String)>;

pub fn package_files(package: &Package) -> Result<Files, Failure> {
    let manifest = manifest(&package_name(&package.name), &package.translation, RUNTIME_FOLDER);
    let manifest = format!("{manifest}\n[workspace]\n{PROFILES}");
    let files = crate_files(Path::new(""), manifest, &package.translation);
    with_runtime(files)
}

pub fn workspace_files(packages: &[Package]) -> Result<Files, Failure> {
    let (mut files, mut members, mut taken) = (Files::new(), Vec::new(), HashSet::new());
    for package in packages {
        let mut name = package_name(&package.name);
        while !taken.insert(name.replace('-', "_")) {
            name += "_2";
        }
        let manifest = manifest(&name, &package.translation, &format!("../{RUNTIME_FOLDER}"));
        files.extend(crate_files(Path::new(&name), manifest, &package.translation));
        members.push(name);
    }
    let manifest = format!("[workspace]\nmembers = {members:?}\nresolver = \"3\"\n{PROFILES}");
    files.push(("Cargo.toml".into(), manifest));
    with_runtime(files)
}

/// Only ASCII letters, digits, `-` and `_`, so it needs no quoting anywhere.
pub fn package_name(name: &str) -> String {
    let words = name.split(|it: char| !it.is_ascii_alphanumeric() && it != '-');
    let words = words.filter(|word| !word.is_empty());
    let words: Vec<_> = words.map(snake_case_keeping_hyphens).collect();
    let name = words.join("_");
    let identifier = name.replace('-', "_");
    let is_usable = name.starts_with(|it: char| it.is_ascii_alphabetic())
        && !RESERVED.contains(&identifier.as_str())
        && syn::parse_str::<syn::Ident>(&identifier).is_ok();
    match name.as_str() {
        _ if is_usable => name,
        "" => "program".to_owned(),
        _ => format!("program_{name}"),
    }
}

fn snake_case_keeping_hyphens(word: &str) -> String {
    Vec::from_iter(word.split('-').map(heck::ToSnakeCase::to_snake_case)).join("-")
}

fn manifest(name: &str, translation: &Translation, runtime_path: &str) -> String {
    let features = match translation.needs.features.as_slice() {
        [] => String::new(),
        features => format!(", features = {features:?}"),
    };
    format!(
        "[package]\n\
         name = \"{name}\"\n\
         version = \"0.1.0\"\n\
         edition = \"2024\"\n\n\
         [dependencies]\n\
         vb_runtime = {{ path = \"{runtime_path}\"{features} }}\n"
    )
}

fn crate_files(folder: &Path, manifest: String, translation: &Translation) -> Files {
    let root = if translation.needs.is_executable { "main.rs" } else { "lib.rs" };
    let modules = translation.modules.iter().map(|file| (file.name.as_str(), &file.text));
    let sources = [(root, &translation.root)].into_iter().chain(modules);
    let sources = sources.map(|(name, text)| (folder.join("src").join(name), text.clone()));
    sources.chain([(folder.join("Cargo.toml"), manifest)]).collect()
}

/// Adds the runtime and the lock file, and gives each other file its checksum.
fn with_runtime(mut files: Files) -> Result<Files, Failure> {
    let runtime = RuntimeSources::get()?;
    let vendored = runtime.files.into_iter();
    files.extend(vendored.map(|(path, text)| (Path::new(RUNTIME_FOLDER).join(path), text)));
    for (path, text) in &mut files {
        match path.extension().and_then(|extension| extension.to_str()) {
            Some("rs") => *text = with_checksum("", "//", text),
            Some("toml") => *text = with_checksum("", "#", text),
            _ => {}
        }
    }
    files.push(("Cargo.lock".into(), runtime.lock));
    Ok(files)
}

#[cfg(test)]
mod tests {
    use super::package_name;

    #[test]
    fn any_project_name_gives_a_name_that_cargo_takes() {
        let names = [
            ("Acme.OrderDesk", "acme_order_desk"),
            ("my-tool", "my-tool"),
            ("a \"b\"\n[c]", "a_b_c"),
            ("2048", "program_2048"),
            ("Loop", "program_loop"),
            ("Test", "program_test"),
            ("日本", "program"),
        ];
        for (project, package) in names {
            assert_eq!(package_name(project), package);
        }
    }
}
