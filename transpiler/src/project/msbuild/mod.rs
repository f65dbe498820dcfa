//! Evaluates a project file as MSBuild would before it runs any target: properties first, in order
//! and through imports, and then items.
//!
//! What we cannot evaluate is not guessed at. It makes each value that depends on it [`Unknown`],
//! which is an error only if the translation needs that value.

mod condition;
mod document;
mod properties;

use std::collections::HashSet;
use std::path::{Path, PathBuf};

pub use condition::truth;
pub use document::Element;
pub use properties::{Known, Properties, Unknown, unescape};

use super::{Settings, paths};
use crate::failure::Failure;
use crate::source::{Code, Diagnostic, Diagnostics, OwnCode, Sources, Span};

pub struct Evaluation {
    /// Of the `Project` element.
    pub span: Span,
    /// The `Sdk` of an SDK-style project.
    pub sdk: Option<String>,
    pub properties: Properties,
    items: Vec<Guarded>,
}

/// An item, and the conditions of the groups that it lies in.
struct Guarded {
    element: Element,
    file: PathBuf,
    group: Element,
    branch: Known<bool>,
}

/// An item whose conditions hold. Its lists are expanded and split.
pub struct Item {
    pub element: Element,
    pub include: Vec<String>,
    pub exclude: Vec<String>,
    pub remove: Vec<String>,
}

impl Evaluation {
    pub fn items(&mut self, kind: &str) -> Known<Vec<Item>> {
        let mut items = Vec::new();
        for Guarded { element, file, group, branch } in &self.items {
            if !element.is(kind) {
                continue;
            }
            let properties = &mut self.properties;
            properties.enter_file(file);
            if !both(both(branch.clone(), properties.holds(group)), properties.holds(element))? {
                continue;
            }
            let [include, exclude, remove] =
                ["Include", "Exclude", "Remove"].map(|list| properties.list(element, list));
            let element = element.clone();
            items.push(Item { element, include: include?, exclude: exclude?, remove: remove? });
        }
        Ok(items)
    }
}

/// False if either is, even where the other is unknown.
fn both(first: Known<bool>, second: Known<bool>) -> Known<bool> {
    match (first, second) {
        (Ok(false), _) | (_, Ok(false)) => Ok(false),
        (first, second) => first.and(second),
    }
}

pub fn unsupported(span: Span, title: impl Into<String>) -> Diagnostic {
    Diagnostic::error(Code::Own(OwnCode::UnsupportedProject), span, title)
}

/// `None` if the file is no project; `diagnostics` then says why.
pub fn evaluate(
    project: &Path,
    settings: &Settings,
    sources: &mut Sources,
    diagnostics: &mut Diagnostics,
) -> Result<Option<Evaluation>, Failure> {
    let Some(root) = document::read(project, settings.code_page, sources, diagnostics)? else {
        return Ok(None);
    };
    let sdk = sdk_of(&root);
    let properties = Properties::new(project, settings.release);
    let evaluation = Evaluation { span: root.span, sdk, properties, items: Vec::new() };
    let imported = HashSet::from([paths::identity(project)]);
    let mut evaluator = Evaluator { evaluation, imported, settings, sources, diagnostics };

    evaluator.import_nearest(project, "Directory.Build.props")?;
    evaluator.visit_children(&root, project, &Ok(true))?;
    evaluator.import_nearest(project, "Directory.Build.targets")?;
    Ok(Some(evaluator.evaluation))
}

fn sdk_of(project: &Element) -> Option<String> {
    let of_child = |child: &Element| {
        child.attribute(if child.is("Sdk") { "Name" } else { "Sdk" }).map(String::from)
    };
    let of_root = project.attribute("Sdk").map(String::from);
    of_root.or_else(|| project.children.iter().find_map(of_child))
}

struct Evaluator<'a> {
    evaluation: Evaluation,
    imported: HashSet<PathBuf>,
    settings: &'a Settings,
    sources: &'a mut Sources,
    diagnostics: &'a mut Diagnostics,
}

impl Evaluator<'_> {
    /// `branch` tells whether the enclosing elements apply.
    fn visit_children(
        &mut self,
        parent: &Element,
        file: &Path,
        branch: &Known<bool>,
    ) -> Result<(), Failure> {
        for element in &parent.children {
            self.evaluation.properties.enter_file(file);
            let applies = both(branch.clone(), self.evaluation.properties.holds(element));
            match element.name.as_str() {
                "ItemGroup" => self.keep_items(element, file, branch),
                _ if applies == Ok(false) => {}
                "PropertyGroup" => self.set_properties(element, &applies),
                "ImportGroup" => self.visit_children(element, file, &applies)?,
                "Import" => self.import(element, file, applies)?,
                "Choose" => self.choose(element, file, applies)?,
                "Target" => self.skip_target(element),
                _ => {}
            }
        }
        Ok(())
    }

    fn keep_items(&mut self, group: &Element, file: &Path, branch: &Known<bool>) {
        self.evaluation.items.extend(group.children.iter().map(|element| Guarded {
            element: element.clone(),
            file: file.to_owned(),
            group: group.without_children(),
            branch: branch.clone(),
        }));
    }

    fn set_properties(&mut self, group: &Element, branch: &Known<bool>) {
        let properties = &mut self.evaluation.properties;
        for element in &group.children {
            let value = match both(branch.clone(), properties.holds(element)) {
                Ok(false) => continue,
                Ok(true) => properties.expand(element.text.trim(), element.span),
                Err(unknown) => Err(unknown),
            };
            properties.set(&element.name, value, element.span);
        }
    }

    fn choose(
        &mut self,
        choice: &Element,
        file: &Path,
        mut is_open: Known<bool>,
    ) -> Result<(), Failure> {
        for arm in &choice.children {
            let holds = self.evaluation.properties.holds(arm);
            self.visit_children(arm, file, &both(is_open.clone(), holds.clone()))?;
            is_open = both(is_open, holds.map(|holds| !holds));
        }
        Ok(())
    }

    fn import(
        &mut self,
        import: &Element,
        file: &Path,
        applies: Known<bool>,
    ) -> Result<(), Failure> {
        let written = import.attribute("Project").unwrap_or_default();
        if import.attribute("Sdk").is_some() || is_part_of_msbuild(written) {
            return Ok(());
        }
        let written = match applies.and(self.evaluation.properties.expand(written, import.span)) {
            Ok(written) => unescape(&written),
            Err(unknown) => {
                self.diagnostics.push(unknown.diagnostic());
                return Ok(());
            }
        };
        for path in paths::named_by(paths::folder_of(file), &written)? {
            if path.is_file() {
                self.import_file(&path)?;
            } else {
                let title = format!("the imported file `{written}` does not exist");
                self.diagnostics.push(unsupported(import.span, title));
            }
        }
        Ok(())
    }

    fn import_nearest(&mut self, project: &Path, name: &str) -> Result<(), Failure> {
        let nearest = paths::nearest_above(paths::folder_of(project), name);
        nearest.map_or(Ok(()), |path| self.import_file(&path))
    }

    fn import_file(&mut self, path: &Path) -> Result<(), Failure> {
        if !self.imported.insert(paths::identity(path)) {
            return Ok(());
        }
        let root = document::read(path, self.settings.code_page, self.sources, self.diagnostics)?;
        root.map_or(Ok(()), |root| self.visit_children(&root, path, &Ok(true)))
    }

    fn skip_target(&mut self, target: &Element) {
        if !target.children.is_empty() {
            let name = target.attribute("Name").unwrap_or_default();
            let title = format!("the MSBuild target `{name}` is not run");
            let code = Code::Own(OwnCode::UnsupportedProject);
            let warning = Diagnostic::warning(code, target.span, title);
            self.diagnostics.push(warning.hint("if it writes or changes VB files, run it first"));
        }
    }
}

/// The standard targets, whose effect on compiling VB is built into vb2rs.
fn is_part_of_msbuild(written: &str) -> bool {
    const FOLDERS: [&str; 4] =
        ["$(msbuildtoolspath", "$(msbuildbinpath", "$(msbuildextensionspath", "$(vstoolspath"];
    FOLDERS.iter().any(|folder| written.to_lowercase().starts_with(folder))
}
