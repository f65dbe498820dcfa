//! What the user asks for on top of the defaults or of a project file.

use super::{CompareMode, LocalsProfile, Options, Target};
use crate::source::CodePage;

/// Each `None` leaves the choice to the project file, or else to the defaults of a new console
/// project. An `Option` statement in a file has the last word.
#[derive(Clone, Debug, Default)]
pub struct Settings {
    pub explicit: Option<bool>,
    pub strict: Option<bool>,
    pub infer: Option<bool>,
    pub compare: Option<CompareMode>,
    pub locals: Option<LocalsProfile>,
    /// Whether integer overflow throws.
    pub integer_checks: Option<bool>,
    pub target: Option<Target>,
    pub root_namespace: Option<String>,
    /// The type whose `Main` starts the program.
    pub startup_object: Option<String>,
    /// Further project-wide imports, each as it would follow `Imports`.
    pub imports: Vec<String>,
    /// Further conditional-compilation constants, each as `NAME` or `NAME=expression`.
    pub defines: Vec<String>,
    /// Evaluates project files in their Release configuration rather than Debug.
    pub release: bool,
    pub code_page: CodePage,
}

impl Settings {
    /// Applies what also concerns referenced projects.
    pub(super) fn apply_to_any(&self, options: &mut Options) {
        let language = &mut options.language;
        language.explicit = self.explicit.unwrap_or(language.explicit);
        language.strict = self.strict.unwrap_or(language.strict);
        language.infer = self.infer.unwrap_or(language.infer);
        language.compare = self.compare.unwrap_or(language.compare);
        options.locals = self.locals.unwrap_or(options.locals);
        options.integer_checks = self.integer_checks.unwrap_or(options.integer_checks);
        options.defines.extend_from_slice(&self.defines);
        for import in &self.imports {
            options.add_import(import);
        }
    }

    /// Applies what concerns only the project that the user named.
    pub(super) fn apply_to_main(&self, options: &mut Options) {
        options.target = self.target.unwrap_or(options.target);
        if let Some(namespace) = &self.root_namespace {
            options.root_namespace.clone_from(namespace);
        }
        if self.startup_object.is_some() {
            options.startup_object.clone_from(&self.startup_object);
        }
    }
}

impl Options {
    pub(super) fn add_import(&mut self, import: &str) {
        if !self.imports.iter().any(|present| present.eq_ignore_ascii_case(import)) {
            self.imports.push(import.to_owned());
        }
    }
}

/// Splits a list of constants or imports at the separators outside strings and parentheses.
pub fn split_list(list: &str) -> Vec<String> {
    let (mut is_quoted, mut depth) = (false, 0);
    let is_separator = |character| {
        match character {
            '"' => is_quoted = !is_quoted,
            '(' if !is_quoted => depth += 1,
            ')' if !is_quoted => depth -= 1,
            _ => {}
        }
        matches!(character, ',' | ';') && !is_quoted && depth == 0
    };
    let entries = list.split(is_separator).map(str::trim);
    entries.filter(|entry| !entry.is_empty()).map(String::from).collect()
}

#[cfg(test)]
mod tests {
    use super::split_list;

    #[test]
    fn separators_inside_a_value_do_not_split() {
        let list = r#",A, B="x,(y" ;Map=Dictionary(Of String, Long),"#;
        assert_eq!(split_list(list), ["A", r#"B="x,(y""#, "Map=Dictionary(Of String, Long)"]);
    }
}
