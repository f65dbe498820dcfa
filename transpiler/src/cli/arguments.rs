//! The commands and flags. The comments on them are the text of `--help`.

use std::ffi::OsString;
use std::path::PathBuf;

use clap::builder::PossibleValuesParser;
use clap::{Args, Parser, Subcommand, ValueEnum};

use crate::desugar::PASSES;
use crate::failure::Failure;
use crate::project::{CompareMode, Compilation, LocalsProfile, Settings, Target, split_list};
use crate::source::CodePage;

const EXAMPLES: &str = "\
Examples:
  vb2rs run hello.vb                        Translate, compile and run
  vb2rs translate hello.vb                  Print the Rust
  vb2rs build App.vbproj --release -o app   Make a native executable
  vb2rs translate Shop.sln --out-dir shop   Write a Cargo workspace
  vb2rs translate --each old --out-dir new  Translate each program under a folder
  vb2rs check --summary Shop.sln            See what blocks a migration

vbc's spellings, such as /optionstrict+, /define:DEBUG and @file.rsp, work too.";

/// Translates Visual Basic .NET to safe, readable Rust
#[derive(Parser)]
#[command(name = "vb2rs", version, after_help = EXAMPLES, args_override_self = true)]
pub struct Arguments {
    #[command(subcommand)]
    pub command: Command,
    /// How errors and warnings look
    #[arg(long, global = true, value_name = "FORMAT", default_value = "human")]
    pub message_format: MessageFormat,
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub enum MessageFormat {
    Human,
    Short,
    Json,
}

#[derive(Subcommand)]
pub enum Command {
    /// Translate, compile and run a program
    #[command(after_help = "Example:\n  vb2rs run report.vb --release -- sales.csv")]
    Run(Run),
    /// Compile to a native executable, or without a Main to a Rust library
    #[command(after_help = "Example:\n  vb2rs build App.vbproj --release -o app")]
    Build(Build),
    /// Report errors and warnings, and write nothing
    #[command(after_help = "Example:\n  vb2rs check --summary Shop.sln")]
    Check(Check),
    /// Write the Rust: as one file, a Cargo package or a workspace
    #[command(after_help = "Examples:\n  vb2rs translate hello.vb -o hello.rs\n  \
        vb2rs translate Shop.sln --out-dir shop\n  vb2rs translate --each old --out-dir new")]
    Translate(Translate),
    /// Print the program as the simpler VB that it is translated from
    #[command(after_help = "Examples:\n  vb2rs desugar tickets.vb\n  \
        vb2rs desugar tickets.vb --after static-locals --diff")]
    Desugar(Desugar),
    /// Show what becomes of each local of a program, or describe a VR code
    #[command(after_help = "Examples:\n  vb2rs explain tickets.vb\n  \
        vb2rs explain tickets.vb --html tickets.html\n  vb2rs explain VR0003")]
    Explain(Explain),
    /// Print the flags with which rustc compiles a translated file
    #[command(after_help = "Example:\n  rustc hello.rs $(vb2rs rustc-flags hello.rs)")]
    RustcFlags { file: PathBuf },
    /// Print a script that completes vb2rs commands in a shell
    #[command(after_help = "Example:\n  source <(vb2rs completions bash)")]
    Completions { shell: clap_complete::Shell },
}

#[derive(Args)]
pub struct Run {
    #[command(flatten)]
    pub input: Input,
    /// Passed to the program
    #[arg(last = true, value_name = "ARGS", help_heading = None::<&str>)]
    pub arguments: Vec<OsString>,
}

#[derive(Args)]
pub struct Build {
    /// The file to write [default: the program's name]
    #[arg(short, long, value_name = "FILE")]
    pub output: Option<PathBuf>,
    /// Overwrite a file that vb2rs did not write
    #[arg(long)]
    pub force: bool,
    #[command(flatten)]
    pub input: Input,
}

#[derive(Args)]
pub struct Check {
    /// Count the files that translate, and rank what blocks the rest
    #[arg(long)]
    pub summary: bool,
    /// Take each file or project under the given folders as a program of its own
    #[arg(long)]
    pub each: bool,
    #[command(flatten)]
    pub input: Input,
}

#[derive(Args)]
pub struct Translate {
    /// The file to write [default: standard output]
    #[arg(short, long, value_name = "FILE", conflicts_with = "out_dir")]
    pub output: Option<PathBuf>,
    /// Write a Cargo package, or for several projects a workspace
    #[arg(long, value_name = "DIR")]
    pub out_dir: Option<PathBuf>,
    /// Take each file or project under the given folders as a program of its own
    #[arg(long, requires = "out_dir")]
    pub each: bool,
    /// Overwrite files that vb2rs did not write, or that were edited since
    #[arg(long)]
    pub force: bool,
    #[command(flatten)]
    pub input: Input,
}

#[derive(Args)]
#[command(mut_arg("paths", |paths| paths.required(false).required_unless_present("list_passes")))]
pub struct Desugar {
    /// List the passes in the order they run
    #[arg(long)]
    pub list_passes: bool,
    /// Stop after this pass
    #[arg(long, value_name = "PASS", value_parser = pass_names(), hide_possible_values = true)]
    pub after: Option<String>,
    /// Show what the pass named by --after changes, or else what each does
    #[arg(long)]
    pub diff: bool,
    /// The file to write [default: standard output]
    #[arg(short, long, value_name = "FILE")]
    pub output: Option<PathBuf>,
    /// Overwrite a file that vb2rs did not write, or that was edited since
    #[arg(long)]
    pub force: bool,
    #[command(flatten)]
    pub input: Input,
}

#[derive(Args)]
pub struct Explain {
    /// Write a page that has the VB, its desugaring and the Rust side by side
    #[arg(long, value_name = "FILE")]
    pub html: Option<PathBuf>,
    /// Overwrite a file that vb2rs did not write, or that was edited since
    #[arg(long)]
    pub force: bool,
    #[command(flatten)]
    pub input: Input,
}

fn pass_names() -> PossibleValuesParser {
    PossibleValuesParser::new(PASSES.iter().map(|pass| pass.name))
}

/// What to read, and the settings of a VB project.
#[derive(Args)]
pub struct Input {
    /// Source files, folders, a .vbproj, .sln or .slnx, or - for standard input
    #[arg(required = true, value_name = "INPUT")]
    pub paths: Vec<PathBuf>,
    /// Optimize, and read projects in their Release configuration
    #[arg(long)]
    pub release: bool,
    /// The code page of files that are not Unicode [default: windows-1252]
    #[arg(long, value_name = "NAME")]
    encoding: Option<CodePage>,
    #[command(flatten)]
    language: Language,
}

#[derive(Args)]
#[command(next_help_heading = "Project settings")]
struct Language {
    /// Option Explicit, where a file does not say [default: on]
    #[arg(long, value_name = "SWITCH", ignore_case = true)]
    option_explicit: Option<Switch>,
    /// Option Strict, where a file does not say [default: off]
    #[arg(long, value_name = "SWITCH", ignore_case = true)]
    option_strict: Option<Switch>,
    /// Option Infer, where a file does not say [default: on]
    #[arg(long, value_name = "SWITCH", ignore_case = true)]
    option_infer: Option<Switch>,
    /// Option Compare, where a file does not say [default: binary]
    #[arg(long, value_name = "MODE", ignore_case = true)]
    option_compare: Option<CompareMode>,
    /// Whether integer overflow throws [default: on]
    #[arg(long, value_name = "SWITCH", ignore_case = true)]
    integer_checks: Option<Switch>,
    /// Constants for #If, as NAME or NAME=VALUE
    #[arg(long, value_name = "LIST")]
    define: Vec<String>,
    /// Namespaces that every file imports
    #[arg(long, value_name = "LIST")]
    imports: Vec<String>,
    /// The namespace around everything that is declared
    #[arg(long, value_name = "NAME")]
    root_namespace: Option<String>,
    /// The type whose Main starts the program
    #[arg(long, value_name = "TYPE")]
    main: Option<String>,
    /// What to make [default: exe if there is a Main]
    #[arg(long, value_name = "KIND")]
    target: Option<Target>,
    /// Add another language's rules for local variables to VB's [default: vb]
    #[arg(long, value_name = "PROFILE")]
    locals: Option<LocalsProfile>,
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
enum Switch {
    On,
    Off,
}

impl Input {
    pub fn settings(&self) -> Settings {
        let is_on = |switch: Option<Switch>| switch.map(|switch| switch == Switch::On);
        let entries = |lists: &[String]| lists.iter().flat_map(|list| split_list(list)).collect();
        let language = &self.language;
        Settings {
            explicit: is_on(language.option_explicit),
            strict: is_on(language.option_strict),
            infer: is_on(language.option_infer),
            compare: language.option_compare,
            locals: language.locals,
            integer_checks: is_on(language.integer_checks),
            target: language.target,
            root_namespace: language.root_namespace.clone(),
            startup_object: language.main.clone(),
            imports: entries(&language.imports),
            defines: entries(&language.define),
            release: self.release,
            code_page: self.encoding.unwrap_or_default(),
        }
    }

    pub fn load(&self) -> Result<Compilation, Failure> {
        Compilation::load(&self.paths, &self.settings())
    }
}
