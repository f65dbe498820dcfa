//! Lists the VB projects of a `.sln` or `.slnx` file.

use std::path::{Path, PathBuf};

use super::inputs::Kind;
use super::paths;
use crate::failure::Failure;
use crate::source::CodePage;

pub fn projects(solution: &Path, code_page: CodePage) -> Result<Vec<PathBuf>, Failure> {
    let text = paths::read_text(solution, code_page)?;
    let name = solution.display();
    let written = if text.trim_start().starts_with('<') {
        listed_in_xml(&text)
            .map_err(|error| Failure::new(format!("cannot read `{name}`: {error}")))?
    } else {
        text.split(['\r', '\n']).filter_map(listed_on_line).collect()
    };
    let listed = written.iter().map(|path| paths::resolve(paths::folder_of(solution), path));
    let projects: Vec<_> = listed.filter(|path| Kind::of(path) == Some(Kind::Project)).collect();
    if projects.is_empty() {
        return Err(Failure::new(format!("the solution `{name}` has no Visual Basic project")));
    }
    Ok(projects)
}

/// `Project("{kind}") = "Name", "Name\Name.vbproj", "{id}"`
fn listed_on_line(line: &str) -> Option<String> {
    let quoted = line.trim_start().strip_prefix("Project(")?.split('"').nth(5)?;
    Some(quoted.to_owned())
}

fn listed_in_xml(text: &str) -> Result<Vec<String>, roxmltree::Error> {
    let document = roxmltree::Document::parse(text)?;
    let projects = document.descendants().filter(|node| node.has_tag_name("Project"));
    Ok(projects.filter_map(|node| node.attribute("Path")).map(String::from).collect())
}
