//! Bundles `library/AREA/*.vb` with an index, so that a compilation parses only what it needs.
//!
//! Writes three files for `semantics::library`:
//! - `library.vb`: every file's text, end to end.
//! - `files.txt`: a line `AREA NAME START END NEEDED...` for each, where files go by line number.
//! - `names.txt`: a line `NAME FILE...` for each name that a program can reach unqualified or as
//!   an extension method.

use std::collections::{BTreeMap, BTreeSet};
use std::error::Error;
use std::fmt::Write;
use std::path::{Path, PathBuf};
use std::{env, fs, io};

const TYPE_BLOCKS: [&str; 5] = ["Class", "Structure", "Interface", "Module", "Enum"];
const MEMBER_KEYWORDS: [&str; 5] = ["Function", "Sub", "Property", "Const", "Event"];

/// The files that declare each name.
type Index<'a> = BTreeMap<&'a str, BTreeSet<usize>>;

pub fn bundle() -> Result<(), Box<dyn Error>> {
    println!("cargo::rerun-if-changed=library");
    let paths = library_files()?;
    let texts = paths.iter().map(fs::read_to_string).collect::<Result<Vec<_>, _>>()?;
    let outlines: Vec<Outline> = texts.iter().map(|text| Outline::of(text)).collect();
    let types = index(&outlines, |outline| outline.types.clone());
    let names = index(&outlines, |outline| [&outline.types[..], &outline.members].concat());

    let (mut files, mut start) = (String::new(), 0);
    for ((path, text), outline) in paths.iter().zip(&texts).zip(&outlines) {
        let in_signatures = outline.in_signatures.iter().filter_map(|word| types.get(bare(word)));
        let in_values = outline.in_values.iter().filter_map(|word| names.get(bare(word)));
        let needed = in_signatures.chain(in_values).flatten().copied().collect();
        let (area, name) = (last_part(path.parent().unwrap_or(path)), last_part(path));
        writeln!(files, "{area} {name} {start} {}{}", start + text.len(), numbers(&needed))?;
        start += text.len();
    }
    let names = names.iter().map(|(name, files)| [name, &*numbers(files), "\n"].concat());

    let out = PathBuf::from(env::var("OUT_DIR")?);
    fs::write(out.join("library.vb"), texts.concat())?;
    fs::write(out.join("files.txt"), files)?;
    fs::write(out.join("names.txt"), names.collect::<String>())?;
    Ok(())
}

fn library_files() -> io::Result<Vec<PathBuf>> {
    let mut paths = Vec::new();
    for area in fs::read_dir("library")? {
        let area = area?.path();
        if area.is_dir() {
            for file in fs::read_dir(area)? {
                paths.push(file?.path());
            }
        }
    }
    paths.retain(|path| path.extension().is_some_and(|extension| extension == "vb"));
    paths.sort();
    Ok(paths)
}

fn last_part(path: &Path) -> String {
    path.file_name().unwrap_or_default().to_string_lossy().into_owned()
}

fn numbers(files: &BTreeSet<usize>) -> String {
    files.iter().flat_map(|file| [" ".to_owned(), file.to_string()]).collect()
}

fn index<'a>(outlines: &[Outline<'a>], names: impl Fn(&Outline<'a>) -> Vec<&'a str>) -> Index<'a> {
    let mut index = Index::new();
    for (file, outline) in outlines.iter().enumerate() {
        for name in names(outline) {
            index.entry(bare(name)).or_default().insert(file);
        }
    }
    index
}

/// The names that one file declares and uses. The library has one declaration to a line.
#[derive(Default)]
struct Outline<'a> {
    /// All but those nested in a class or structure.
    types: Vec<&'a str>,
    /// Members of modules, and extension methods, with those that they lack.
    members: Vec<&'a str>,
    in_signatures: Vec<&'a str>,
    /// After an `=`.
    in_values: Vec<&'a str>,
    /// The keywords of the open type blocks.
    blocks: Vec<&'a str>,
    /// The `<Lacks>` names of the type being read, or about to be.
    lacks: Vec<&'a str>,
    /// An `<Extension>` awaits its method.
    is_extension: bool,
}

impl<'a> Outline<'a> {
    fn of(text: &'a str) -> Outline<'a> {
        let mut outline = Outline::default();
        for line in text.lines().map(str::trim).filter(|line| !line.starts_with('\'')) {
            let declaration = outline.read_attributes(line);
            outline.read_declaration(&words(declaration));
            outline.read_uses(declaration);
        }
        outline
    }

    /// Gives the rest of the line.
    fn read_attributes(&mut self, mut line: &'a str) -> &'a str {
        while let Some((list, rest)) = line.strip_prefix('<').and_then(|text| text.split_once('>'))
        {
            self.is_extension |= words(list).contains(&"Extension");
            let lacks = list.split_once("Lacks(\"").and_then(|(_, names)| names.split('"').next());
            self.lacks.extend(lacks.into_iter().flat_map(str::split_whitespace));
            line = rest.trim_start();
        }
        line
    }

    fn read_declaration(&mut self, words: &[&'a str]) {
        let is_keyword = |word: &&str| {
            TYPE_BLOCKS.contains(word) || MEMBER_KEYWORDS.contains(word) || *word == "Delegate"
        };
        let keyword = words.iter().position(is_keyword).unwrap_or(words.len());
        let in_module = self.blocks.last() == Some(&"Module");
        let is_reachable = in_module || self.blocks.is_empty();
        match (words.first(), &words[keyword..]) {
            (Some(&"End"), [_]) => {
                if self.blocks.pop() == Some("Module") {
                    self.members.append(&mut self.lacks);
                }
                self.lacks.clear();
            }
            (_, ["Delegate", "Sub" | "Function", name, ..]) if is_reachable => {
                self.types.push(name)
            }
            (_, [block, name, ..]) if TYPE_BLOCKS.contains(block) => {
                self.types.extend(is_reachable.then_some(name));
                self.blocks.push(block);
            }
            (_, [_, name, ..]) if in_module || self.is_extension => {
                self.members.push(name);
                self.members.append(&mut self.lacks);
                self.is_extension = false;
            }
            _ => {}
        }
    }

    /// Leaves out the names being declared, which would load files for nothing.
    fn read_uses(&mut self, line: &'a str) {
        if self.blocks.last() != Some(&"Enum") {
            let words = words(line);
            let used = words.windows(2).enumerate().filter(|(position, pair)| {
                !MEMBER_KEYWORDS.contains(&pair[0]) && words.get(position + 2) != Some(&"As")
            });
            self.in_signatures.extend(used.map(|(_, pair)| pair[1]));
        }
        let values = line.split('=').skip(1).filter_map(|value| value.split(',').next());
        self.in_values.extend(values.filter_map(|value| words(value).first().copied()));
    }
}

fn bare(word: &str) -> &str {
    word.trim_matches(['[', ']'])
}

/// Brackets stay with their word, so that `[Class]` opens no block.
fn words(text: &str) -> Vec<&str> {
    let words = text.split(|letter: char| !letter.is_alphanumeric() && !"_[]".contains(letter));
    words.filter(|word| !word.is_empty()).collect()
}
