//! MSBuild's properties, and the expansion of `$(Name)`.

use std::collections::HashMap;
use std::env;
use std::path::{MAIN_SEPARATOR, Path, PathBuf};

use super::{Element, condition, unsupported};
use crate::project::paths;
use crate::source::{Diagnostic, Span};

/// A property that doubles itself on every line would otherwise fill the memory.
const MAX_VALUE_BYTES: usize = 1 << 20;

/// A piece of MSBuild that vb2rs does not evaluate.
#[derive(Clone, Debug, PartialEq)]
pub struct Unknown {
    pub span: Span,
    pub text: String,
}

pub type Known<T> = Result<T, Unknown>;

impl Unknown {
    pub fn diagnostic(&self) -> Diagnostic {
        unsupported(self.span, format!("the MSBuild expression `{}` is not supported", self.text))
            .note("the project's files or options depend on it")
            .hint("write the value out, or give the source files and options on the command line")
    }
}

pub struct Properties {
    /// By lower-case name, with the place that set each.
    values: HashMap<String, (Known<String>, Option<Span>)>,
    project_folder: PathBuf,
}

impl Properties {
    pub fn new(project: &Path, is_release: bool) -> Properties {
        let project_folder = paths::identity(paths::folder_of(project));
        let predefined = [
            ("configuration", if is_release { "Release" } else { "Debug" }.to_owned()),
            ("os", if cfg!(windows) { "Windows_NT" } else { "Unix" }.to_owned()),
            ("msbuildprojectname", paths::stem_of(project)),
            ("msbuildprojectfile", paths::name_of(project)),
            ("msbuildprojectextension", ".vbproj".to_owned()),
            ("msbuildprojectdirectory", project_folder.display().to_string()),
        ];
        let values = predefined.map(|(name, value)| (name.to_owned(), (Ok(value), None))).into();
        Properties { values, project_folder }
    }

    pub fn enter_file(&mut self, file: &Path) {
        let folder = paths::identity(paths::folder_of(file));
        let folder = format!("{}{MAIN_SEPARATOR}", folder.display());
        self.values.insert("msbuildthisfiledirectory".into(), (Ok(folder), None));
        self.values.insert("msbuildthisfile".into(), (Ok(paths::name_of(file)), None));
    }

    pub fn set(&mut self, name: &str, value: Known<String>, span: Span) {
        // As when it is given to MSBuild on the command line, a file cannot change it.
        if !name.eq_ignore_ascii_case("Configuration") {
            self.values.insert(name.to_lowercase(), (value, Some(span)));
        }
    }

    /// Empty if it is not set.
    pub fn get(&self, name: &str) -> Known<String> {
        match self.values.get(&name.to_lowercase()) {
            Some((value, _)) => value.clone(),
            None if name.eq_ignore_ascii_case("Platform") => Ok("AnyCPU".to_owned()),
            None => Ok(env::var(name).unwrap_or_default()),
        }
    }

    pub fn place_of(&self, name: &str) -> Option<Span> {
        self.values.get(&name.to_lowercase())?.1
    }

    pub fn holds(&self, element: &Element) -> Known<bool> {
        match element.attribute("Condition").map(str::trim) {
            None | Some("") => Ok(true),
            Some(text) => condition::evaluate(text, element.span, self),
        }
    }

    pub fn exists(&self, written: &str) -> bool {
        !written.trim().is_empty() && paths::resolve(&self.project_folder, written).exists()
    }

    /// The entries of an attribute such as `Include="a.vb;b.vb"`.
    pub fn list(&self, element: &Element, attribute: &str) -> Known<Vec<String>> {
        let text = self.expand(element.attribute(attribute).unwrap_or_default(), element.span)?;
        if text.contains("@(") || text.contains("%(") {
            return Err(Unknown { span: element.span, text });
        }
        Ok(text.split(';').map(str::trim).filter(|it| !it.is_empty()).map(unescape).collect())
    }

    pub fn expand(&self, text: &str, span: Span) -> Known<String> {
        let unknown = |text: &str| Unknown { span, text: text.to_owned() };
        let (mut expanded, mut rest) = (String::new(), text);
        while let Some(start) = rest.find("$(") {
            let length = reference_length(&rest[start..]).ok_or_else(|| unknown(text))?;
            let reference = &rest[start..start + length];
            expanded.push_str(&rest[..start]);
            expanded += &self.value_of(reference, span).ok_or_else(|| unknown(reference))??;
            if expanded.len() > MAX_VALUE_BYTES {
                return Err(unknown(reference));
            }
            rest = &rest[start + length..];
        }
        Ok(expanded + rest)
    }

    fn value_of(&self, reference: &str, span: Span) -> Option<Known<String>> {
        let inner = reference[2..reference.len() - 1].trim();
        if inner.chars().all(|it| it.is_alphanumeric() || matches!(it, '_' | '-')) {
            return Some(self.get(inner));
        }
        // This is how one Directory.Build.props imports the next.
        let arguments = inner.strip_prefix("[MSBuild]::GetPathOfFileAbove(")?.strip_suffix(')')?;
        if arguments.contains("$([") {
            return None;
        }
        let (name, start) =
            arguments.split_once(',').unwrap_or((arguments, "$(MSBuildThisFileDirectory)"));
        let expand = |argument: &str| self.expand(argument.trim().trim_matches(['\'', '`']), span);
        Some(expand(name).and_then(|name| {
            let start = paths::resolve(&self.project_folder, &expand(start)?);
            Ok(paths::nearest_above(&start, &name).unwrap_or_default().display().to_string())
        }))
    }
}

/// Of the `$(...)` at the start of `text`.
pub fn reference_length(text: &str) -> Option<usize> {
    let mut depth = 0;
    let end = text.find(|character| {
        depth += i32::from(character == '(') - i32::from(character == ')');
        character == ')' && depth == 0
    });
    end.map(|end| end + 1)
}

/// Replaces `%3B` and its like.
pub fn unescape(text: &str) -> String {
    let mut pieces = text.split('%');
    let mut plain = pieces.next().unwrap_or_default().to_owned();
    for piece in pieces {
        match piece.get(..2).and_then(|digits| u8::from_str_radix(digits, 16).ok()) {
            Some(code) => plain.extend([char::from(code)].into_iter().chain(piece[2..].chars())),
            None => plain.extend(["%", piece]),
        }
    }
    plain
}
