//! The settings of one VB project, whether they came from a `.vbproj`, flags or a macro.

use crate::source::FileId;

/// One assembly's worth of files. A program is a list of these, referenced projects first.
#[derive(Clone, Debug)]
pub struct Project {
    pub name: String,
    pub files: Vec<FileId>,
    pub options: Options,
}

#[derive(Clone, Debug)]
pub struct Options {
    /// What a file gets where it has no `Option` statement.
    pub language: LanguageOptions,
    pub locals: LocalsProfile,
    pub target: Target,
    /// Dotted; empty for none.
    pub root_namespace: String,
    /// The type whose `Main` starts the program.
    pub startup_object: Option<String>,
    /// Project-wide imports, each as it would follow `Imports`.
    pub imports: Vec<String>,
    /// Conditional-compilation constants, each as `NAME` or `NAME=expression`.
    pub defines: Vec<String>,
    pub integer_checks: bool,
    /// Set if its one file is written inside Rust.
    pub fragment: Option<FragmentForm>,
}

/// What the text of a `vb!` is read as.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FragmentForm {
    /// A file, whose members need no type around them.
    Declarations,
    /// Statements.
    Sub,
    /// Statements that return a value.
    Function,
    Expression,
}

/// The four `Option` statements.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct LanguageOptions {
    pub explicit: bool,
    pub strict: bool,
    pub infer: bool,
    pub compare: CompareMode,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
pub enum CompareMode {
    Binary,
    Text,
}

/// Whose rules for locals are added to VB's.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
pub enum LocalsProfile {
    Vb,
    Ngws,
    Csharp,
    Java,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
pub enum Target {
    #[cfg_attr(feature = "cli", value(name = "exe", alias = "winexe"))]
    Executable,
    Library,
    /// An executable if there is a `Main`, else a library.
    #[cfg_attr(feature = "cli", value(skip))]
    Inferred,
}

/// What `dotnet new console` imports.
const DEFAULT_IMPORTS: [&str; 8] = [
    "Microsoft.VisualBasic",
    "System",
    "System.Collections",
    "System.Collections.Generic",
    "System.Diagnostics",
    "System.Linq",
    "System.Xml.Linq",
    "System.Threading.Tasks",
];

impl Default for Options {
    fn default() -> Options {
        Options {
            language: LanguageOptions {
                explicit: true,
                strict: false,
                infer: true,
                compare: CompareMode::Binary,
            },
            locals: LocalsProfile::Vb,
            target: Target::Inferred,
            root_namespace: String::new(),
            startup_object: None,
            imports: DEFAULT_IMPORTS.map(String::from).to_vec(),
            defines: Vec::new(),
            integer_checks: true,
            fragment: None,
        }
    }
}
