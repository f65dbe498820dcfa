//! Chooses the library files that a program needs, and knows which other types .NET has.
//!
//! The build script bundles the files with an index of their names. A file is loaded if the
//! program mentions one of its names, the language needs it, or a loaded file does.

use std::collections::BTreeSet;

use rustc_hash::FxHashSet;

use crate::semantics::types::Primitive;
use crate::source::Name;

const TEXT: &str = include_str!(concat!(env!("OUT_DIR"), "/library.vb"));
const FILES: &str = include_str!(concat!(env!("OUT_DIR"), "/files.txt"));
const NAMES: &str = include_str!(concat!(env!("OUT_DIR"), "/names.txt"));
/// A line for each namespace of .NET: its name, then its public types, as in ``List`1``.
const DOTNET_TYPES: &str = include_str!("../../../library/dotnet-types.txt");

/// What library files may name without qualification.
pub const IMPORTS: [&str; 11] = [
    "Microsoft.VisualBasic",
    "System",
    "System.Collections",
    "System.Collections.Generic",
    "System.Collections.ObjectModel",
    "System.Globalization",
    "System.IO",
    "System.Linq",
    "System.Text",
    "System.Threading",
    "System.Threading.Tasks",
];

/// What any program may need without naming it, besides the primitives.
const ALWAYS_NEEDED: &str = "Object Array Enum ValueType Delegate MulticastDelegate Nullable Type \
    Exception Attribute IDisposable IEnumerable IEnumerator ICollection IList IReadOnlyCollection \
    IReadOnlyList IEquatable IComparable IFormattable Enumerable Func Action ValueTuple \
    ProjectData TypedReference";

/// Words of the language, and what their constructs need.
const NEEDED_BY_WORD: [(&str, &str); 9] = [
    ("Async", "Task"),
    ("Await", "Task"),
    ("Error", "Err"),
    ("IFormattable", "FormattableString"),
    ("Mid", "StringType"),
    ("Resume", "Err"),
    ("Static", "IncompleteInitialization Monitor"),
    ("Stop", "Debugger"),
    ("SyncLock", "Monitor"),
];

pub struct File {
    /// Its folder, which is also the runtime's module.
    pub area: &'static str,
    pub name: &'static str,
    pub text: &'static str,
}

/// A public type of .NET, whether or not the library has it.
pub struct DotNetType {
    pub namespace: &'static str,
    pub name: &'static str,
    pub arity: usize,
}

/// Names that are in use, in lower case. The library's are all ASCII.
#[derive(Default)]
pub struct Mentions(FxHashSet<String>);

impl Mentions {
    pub fn of_language() -> Mentions {
        let mut mentions = Mentions::default();
        let primitives = Primitive::ALL.map(Primitive::dotnet_name);
        ALWAYS_NEEDED.split_whitespace().chain(primitives).for_each(|name| mentions.add(name));
        mentions
    }

    pub fn add_identifiers(&mut self, identifiers: &[Name]) {
        identifiers.iter().for_each(|name| self.add(name.as_str()));
    }

    /// Adds every word of a text that has no tree, such as a project's import.
    pub fn add_words(&mut self, text: &str) {
        words(text).for_each(|word| self.add(word));
    }

    /// Adds what the constructs in a program's text need. A word in a comment only loads more.
    pub fn add_constructs(&mut self, text: &str) {
        for word in words(text) {
            let entry = NEEDED_BY_WORD.iter().find(|(key, _)| key.eq_ignore_ascii_case(word));
            entry.inspect(|(_, needed)| self.add_words(needed));
        }
    }

    fn add(&mut self, name: &str) {
        self.0.insert(name.to_ascii_lowercase());
    }

    /// `FlagsAttribute` is also mentioned as `Flags`.
    fn has(&self, name: &str) -> bool {
        let name = name.to_ascii_lowercase();
        self.0.contains(&name)
            || name.strip_suffix("attribute").is_some_and(|short| self.0.contains(short))
    }

    /// The files that declare these names, and all that those need.
    pub fn files(&self) -> Vec<File> {
        let entries: Vec<Vec<&str>> = FILES.lines().map(|line| line.split(' ').collect()).collect();
        let declaring = NAMES.lines().filter_map(|line| line.split_once(' '));
        let declaring = declaring.filter(|(name, _)| self.has(name));
        let mut pending: Vec<&str> = declaring.flat_map(|(_, files)| files.split(' ')).collect();
        let mut chosen = BTreeSet::new();
        while let Some(file) = pending.pop().map(number) {
            if chosen.insert(file) {
                pending.extend(&entries[file][4..]);
            }
        }
        let entries = chosen.into_iter().map(|file| &entries[file]);
        let file = |entry: &Vec<&'static str>| File {
            area: entry[0],
            name: entry[1],
            text: &TEXT[number(entry[2])..number(entry[3])],
        };
        entries.map(file).collect()
    }

    pub fn dotnet_types(&self) -> impl Iterator<Item = DotNetType> {
        let namespaces = DOTNET_TYPES.lines().filter_map(|line| line.split_once(' '));
        namespaces.flat_map(move |(namespace, types)| {
            types.split(' ').filter_map(move |entry| {
                let (name, arity) = entry.split_once('`').unwrap_or((entry, "0"));
                self.has(name).then(|| DotNetType { namespace, name, arity: number(arity) })
            })
        })
    }
}

pub fn dotnet_namespaces() -> impl Iterator<Item = &'static str> {
    DOTNET_TYPES.lines().filter_map(|line| line.split(' ').next())
}

/// The types, module members and extension methods of the whole library.
pub fn declared_names<'a>() -> impl Iterator<Item = &'a str> {
    NAMES.lines().filter_map(|line| line.split(' ').next())
}

fn words(text: &str) -> impl Iterator<Item = &str> {
    text.split(|letter: char| !letter.is_alphanumeric() && letter != '_')
}

fn number(digits: &str) -> usize {
    digits.parse().expect("the index holds a number here")
}

#[cfg(test)]
mod tests {
    use super::Mentions;

    fn loads(text: &str, file: &str) -> bool {
        let mut mentions = Mentions::default();
        mentions.add_words(text);
        mentions.files().iter().any(|loaded| loaded.name == file)
    }

    #[test]
    fn a_member_of_a_module_loads_its_file_and_what_that_needs() {
        assert!(loads("ubound", "Information.vb"));
        assert!(loads("ubound", "ErrObject.vb"));
        assert!(!loads("total", "Information.vb"));
    }
}
