//! Reads the public members out of `transpiler/library`, where each declaration is one line.

use std::fs;
use std::path::Path;

#[derive(Clone, Default)]
pub struct Owner {
    pub namespace: String,
    /// As code names it: `Dictionary(Of TKey, TValue).KeyCollection`.
    pub name: String,
    /// With their constraints, those of an enclosing type first.
    pub type_parameters: Vec<String>,
    pub keyword: String,
    pub is_abstract: bool,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Kind {
    Constructor,
    Method,
    Operator,
    /// A property, field or constant.
    Value {
        can_get: bool,
        can_set: bool,
    },
    Event,
}

pub struct Member {
    pub owner: Owner,
    pub kind: Kind,
    pub name: String,
    pub is_shared: bool,
    pub type_parameters: Vec<String>,
    /// Their types.
    pub parameters: Vec<String>,
    pub result: Option<String>,
}

const MODIFIERS: [&str; 21] = [
    "Const",
    "Default",
    "Delegate",
    "MustInherit",
    "MustOverride",
    "Narrowing",
    "NotInheritable",
    "NotOverridable",
    "Overloads",
    "Overridable",
    "Overrides",
    "Partial",
    "Protected",
    "Public",
    "ReadOnly",
    "Shadows",
    "Shared",
    "Widening",
    "WriteOnly",
    "Friend",
    "Private",
];
const TYPES: [&str; 5] = ["Class", "Structure", "Interface", "Module", "Enum"];

pub fn read_all(library: &Path) -> Vec<Member> {
    let entries = |folder: &Path| fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    let areas = entries(library).filter(|path| path.is_dir());
    let mut files: Vec<_> = areas.flat_map(|area| entries(&area)).collect();
    files.sort();
    let mut reader = Reader::default();
    for file in files {
        fs::read_to_string(file).unwrap().lines().for_each(|line| reader.read(line.trim()));
    }
    reader.members
}

#[derive(Default)]
struct Reader {
    namespace: String,
    /// The open types; `None` for one that is unsupported.
    owners: Vec<Option<Owner>>,
    /// Those of the next declaration.
    attributes: String,
    members: Vec<Member>,
}

impl Reader {
    fn read(&mut self, line: &str) {
        let mut line = line;
        while let Some((attribute, rest)) = line.strip_prefix('<').and_then(|it| it.split_once('>'))
        {
            self.attributes += attribute;
            line = rest.trim_start();
        }
        let mut modifiers = Vec::new();
        while let Some((word, rest)) = line.split_once(' ').filter(|(it, _)| MODIFIERS.contains(it))
        {
            modifiers.push(word);
            line = rest;
        }
        match line.split_once(' ').unwrap_or((line, "")) {
            ("", _) => return,
            ("Inherits" | "Implements" | "Imports", _) => {}
            (comment, _) if comment.starts_with('\'') => {}
            ("Namespace", name) => self.namespace = name.to_owned(),
            ("End", _) => _ = self.owners.pop(),
            (keyword, rest) if TYPES.contains(&keyword) => self.open(keyword, rest, &modifiers),
            (keyword, rest) if modifiers.contains(&"Delegate") => {
                let (_, _, after) = name_and_type_parameters(rest);
                self.open("Delegate", rest, &[]);
                self.add(&format!("{keyword} Invoke{after}"), &[]);
                self.owners.pop();
            }
            _ => self.add(line, &modifiers),
        }
        self.attributes.clear();
    }

    fn open(&mut self, keyword: &str, declaration: &str, modifiers: &[&str]) {
        let (name, own_parameters, _) = name_and_type_parameters(declaration);
        let outer = self.owners.last().cloned().unwrap_or_else(|| Some(Owner::default()));
        let owner = outer.filter(|_| !self.attributes.contains("Unsupported")).map(|outer| Owner {
            namespace: self.namespace.clone(),
            name: format!("{}.{name}{}", outer.name, type_arguments(&own_parameters))
                .trim_start_matches('.')
                .to_owned(),
            type_parameters: [outer.type_parameters, own_parameters].concat(),
            keyword: keyword.to_owned(),
            is_abstract: modifiers.contains(&"MustInherit"),
        });
        self.owners.push(owner);
    }

    fn add(&mut self, declaration: &str, modifiers: &[&str]) {
        let is_hidden = ["Protected", "Friend", "Private"].iter().any(|it| modifiers.contains(it));
        let Some(Some(owner)) = self.owners.last().cloned() else { return };
        if is_hidden || self.attributes.contains("Unsupported") {
            return;
        }
        let is_constant = owner.keyword == "Enum" || modifiers.contains(&"Const");
        let can_set = !is_constant && !modifiers.contains(&"ReadOnly");
        let value = Kind::Value { can_get: !modifiers.contains(&"WriteOnly"), can_set };
        let (kind, rest) = match declaration.split_once(' ').unwrap_or_default() {
            ("Sub", rest) if rest.starts_with("New(") => (Kind::Constructor, rest),
            ("Sub" | "Function", rest) => (Kind::Method, rest),
            ("Operator", rest) => (Kind::Operator, rest),
            ("Event", rest) => (Kind::Event, rest),
            ("Property", rest) => (value, rest),
            _ => (value, declaration),
        };
        let (name, type_parameters, rest) = name_and_type_parameters(rest);
        let (parameters, rest) = list(rest, "(");
        let result = rest.strip_prefix(" As ").map(|it| type_in(it).to_owned());
        self.members.push(Member {
            is_shared: is_constant || owner.keyword == "Module" || modifiers.contains(&"Shared"),
            parameters: parameters.iter().map(|it| parameter_type(it)).collect(),
            name: name.to_owned(),
            owner,
            kind,
            type_parameters,
            result,
        });
    }
}

fn name_and_type_parameters(text: &str) -> (&str, Vec<String>, &str) {
    let (name, rest) = text.split_at(text.find(['(', ' ']).unwrap_or(text.len()));
    let (parameters, rest) = list(rest, "(Of ");
    let invariant = |it: &&str| it.trim_start_matches("In ").trim_start_matches("Out ").to_owned();
    (name, parameters.iter().map(invariant).collect(), rest)
}

/// `(Of T, U)` for `T As Class` and `U`.
pub fn type_arguments(parameters: &[String]) -> String {
    let names: Vec<_> = parameters.iter().filter_map(|it| it.split(' ').next()).collect();
    if names.is_empty() { String::new() } else { format!("(Of {})", names.join(", ")) }
}

/// The entries of the list that `opening` begins, and the text after it.
fn list<'a>(text: &'a str, opening: &str) -> (Vec<&'a str>, &'a str) {
    let Some(inside) = text.strip_prefix(opening) else { return (Vec::new(), text) };
    let (mut entries, mut start, mut depth, mut is_quoted) = (Vec::new(), 0, 0, false);
    for (at, character) in inside.char_indices() {
        match character {
            '"' => is_quoted = !is_quoted,
            _ if is_quoted => {}
            '(' | '{' => depth += 1,
            ')' | '}' if depth > 0 => depth -= 1,
            ',' | ')' if depth == 0 => {
                entries.extend(Some(inside[start..at].trim()).filter(|it| !it.is_empty()));
                start = at + 1;
                if character == ')' {
                    break;
                }
            }
            _ => {}
        }
    }
    (entries, &inside[start..])
}

fn parameter_type(declaration: &str) -> String {
    type_in(declaration.split_once(" As ").unwrap().1).to_owned()
}

fn type_in(text: &str) -> &str {
    [" = ", " Implements "].iter().fold(text, |text, end| text.split(end).next().unwrap())
}
