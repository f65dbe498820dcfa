//! Reads an MSBuild file into a tree of elements that know their places.

use std::path::Path;

use super::unsupported;
use crate::failure::Failure;
use crate::project::paths;
use crate::source::{CodePage, Diagnostics, FileId, Sources, Span};

/// Real project files nest five or six deep. The limit bounds every recursion over one.
const MAX_DEPTH: usize = 64;

#[derive(Clone)]
pub struct Element {
    pub name: String,
    /// Of the opening tag.
    pub span: Span,
    pub text: String,
    pub children: Vec<Element>,
    attributes: Vec<(String, String)>,
}

impl Element {
    pub fn is(&self, name: &str) -> bool {
        self.name.eq_ignore_ascii_case(name)
    }

    pub fn attribute(&self, name: &str) -> Option<&str> {
        let found = self.attributes.iter().find(|(key, _)| key.eq_ignore_ascii_case(name));
        found.map(|(_, value)| value.as_str())
    }

    /// An item's metadata may be written as an attribute or as a child.
    pub fn metadata(&self, name: &str) -> Option<&str> {
        let child = || self.children.iter().find(|child| child.is(name));
        self.attribute(name).or_else(|| Some(child()?.text.trim()))
    }

    pub fn without_children(&self) -> Element {
        let (name, attributes) = (self.name.clone(), self.attributes.clone());
        Element { name, attributes, span: self.span, text: String::new(), children: Vec::new() }
    }

    fn new(node: roxmltree::Node<'_, '_>, file: FileId) -> Element {
        let start = node.range().start;
        let length = node.document().input_text()[start..].find('>').map_or(0, |at| at + 1);
        let (elements, others) = node.children().partition::<Vec<_>, _>(|it| it.is_element());
        Element {
            name: node.tag_name().name().to_owned(),
            span: Span { file, start: start as u32, end: (start + length) as u32 },
            text: others.iter().filter(|it| it.is_text()).filter_map(|it| it.text()).collect(),
            children: elements.into_iter().map(|child| Element::new(child, file)).collect(),
            attributes: node.attributes().map(|it| (it.name().into(), it.value().into())).collect(),
        }
    }
}

/// The `Project` element, or `None` after reporting why there is none.
pub fn read(
    path: &Path,
    code_page: CodePage,
    sources: &mut Sources,
    diagnostics: &mut Diagnostics,
) -> Result<Option<Element>, Failure> {
    let file = sources.add(path.to_owned(), paths::read_text(path, code_page)?);
    let text = &sources[file].text;
    let parsed = (!nests_too_deep(text)).then(|| roxmltree::Document::parse(text));
    let (line, cause) = match parsed {
        Some(Ok(document)) if document.root_element().tag_name().name() == "Project" => {
            return Ok(Some(Element::new(document.root_element(), file)));
        }
        Some(Ok(_)) => (1, "its outermost element is not `Project`".to_owned()),
        Some(Err(error)) => (error.pos().row, error.to_string()),
        None => (1, format!("its elements nest more than {MAX_DEPTH} deep")),
    };
    let start: usize = text.split_inclusive('\n').take(line as usize - 1).map(str::len).sum();
    let span = Span { file, start: start as u32, end: start as u32 };
    diagnostics.push(unsupported(span, format!("this is not a valid project file: {cause}")));
    Ok(None)
}

/// Asked before parsing, since the XML parser recurses too.
fn nests_too_deep(text: &str) -> bool {
    let mut depth = 0_usize;
    text.split('<').skip(1).any(|tag| {
        if tag.starts_with('/') {
            depth = depth.saturating_sub(1);
        } else if !tag.starts_with(['!', '?']) && !tag.trim_end().ends_with("/>") {
            depth += 1;
        }
        depth > MAX_DEPTH
    })
}
