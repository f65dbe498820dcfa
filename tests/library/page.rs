//! Writes `docs/library.md`.

use std::collections::{BTreeMap, BTreeSet};
use std::fmt::Write as _;

use crate::declarations::{Kind, Member};

const INTRODUCTION: &str = "\
# The library

These are the public .NET types and members that translated programs can use. A type also has the members of its
bases. Any other .NET type is reported as `VR0002`, and any other member or overload as `VR0003`.
[limits.md](limits.md) lists where behaviour differs from .NET's.

This page is generated from the declarations in `transpiler/library`, which give each overload:
`VB2RS_UPDATE=1 cargo test --test library` rewrites it.
";

pub fn render(members: &[Member]) -> String {
    let mut namespaces: BTreeMap<_, BTreeMap<_, BTreeSet<_>>> = BTreeMap::new();
    for Member { owner, kind, name, .. } in members {
        let types = namespaces.entry(&owner.namespace).or_default();
        let name = if *kind == Kind::Operator { format!("`{name}`") } else { unescaped(name) };
        types.entry(unescaped(&owner.name)).or_default().insert(name);
    }
    let mut page = INTRODUCTION.to_owned();
    for (namespace, types) in namespaces {
        write!(page, "\n## {namespace}\n\n| Type | Members |\n|---|---|\n").unwrap();
        for (name, members) in types {
            writeln!(page, "| `{name}` | {} |", Vec::from_iter(members).join(", ")).unwrap();
        }
    }
    page
}

fn unescaped(name: &str) -> String {
    name.replace(['[', ']'], "")
}
