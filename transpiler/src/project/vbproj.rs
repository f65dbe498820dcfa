//! What a `.vbproj` means for the compiler: its files, its options and its references.

use std::collections::HashSet;
use std::path::{Path, PathBuf};

use super::inputs::Kind;
use super::msbuild::{self, Evaluation, Item, Unknown, truth, unescape, unsupported};
use super::settings::split_list;
use super::{CompareMode, Options, Settings, Target, paths};
use crate::failure::Failure;
use crate::source::{Code, Diagnostic, Diagnostics, Sources, Span};

pub struct ProjectFile {
    pub name: String,
    pub options: Options,
    pub files: Vec<PathBuf>,
    pub references: References,
    /// One error for each package or assembly, whose types the program will have to do without.
    pub lost_references: Vec<Diagnostic>,
}

/// `None` if the project cannot be translated; `diagnostics` then says why.
pub fn read(
    path: &Path,
    settings: &Settings,
    sources: &mut Sources,
    diagnostics: &mut Diagnostics,
) -> Result<Option<ProjectFile>, Failure> {
    let Some(evaluation) = msbuild::evaluate(path, settings, sources, diagnostics)? else {
        return Ok(None);
    };
    match (Reader { path, evaluation, is_release: settings.release }).project() {
        Ok(project) => return Ok(Some(project)),
        Err(Stop::Error(diagnostic)) => diagnostics.push(*diagnostic),
        Err(Stop::Failure(failure)) => return Err(failure),
    }
    Ok(None)
}

enum Stop {
    Error(Box<Diagnostic>),
    Failure(Failure),
}

impl From<Diagnostic> for Stop {
    fn from(diagnostic: Diagnostic) -> Stop {
        Stop::Error(Box::new(diagnostic))
    }
}

impl From<Unknown> for Stop {
    fn from(unknown: Unknown) -> Stop {
        unknown.diagnostic().into()
    }
}

impl From<Failure> for Stop {
    fn from(failure: Failure) -> Stop {
        Stop::Failure(failure)
    }
}

struct Reader<'a> {
    path: &'a Path,
    evaluation: Evaluation,
    is_release: bool,
}

impl Reader<'_> {
    fn project(&mut self) -> Result<ProjectFile, Stop> {
        self.check_kind()?;
        let (references, mut lost_references) = self.project_references()?;
        lost_references.extend(self.binary_references()?);
        let name = self.text("AssemblyName").ok().flatten();
        Ok(ProjectFile {
            name: name.unwrap_or_else(|| paths::stem_of(self.path)),
            options: self.options()?,
            files: self.files()?,
            references,
            lost_references,
        })
    }

    fn is_sdk_style(&self) -> bool {
        self.evaluation.sdk.is_some()
    }

    fn text(&self, property: &str) -> Result<Option<String>, Stop> {
        let text = unescape(&self.evaluation.properties.get(property)?);
        Ok(Some(text).filter(|text| !text.is_empty()))
    }

    fn switch(&self, property: &str) -> Result<Option<bool>, Stop> {
        let Some(text) = self.text(property)? else { return Ok(None) };
        // Visual Studio writes Custom when only some of Option Strict's warnings are errors.
        let value = truth(&text).or(text.eq_ignore_ascii_case("Custom").then_some(false));
        Ok(Some(value.ok_or_else(|| self.invalid(property, &text))?))
    }

    fn place_of(&self, property: &str) -> Span {
        self.evaluation.properties.place_of(property).unwrap_or(self.evaluation.span)
    }

    fn invalid(&self, property: &str, value: &str) -> Diagnostic {
        let title = format!("`{value}` is not a value that {property} can have");
        Diagnostic::error(Code::Vb(2014), self.place_of(property), title)
    }

    fn check_kind(&self) -> Result<(), Stop> {
        let kinds = [
            ("UseWindowsForms", "true", "Windows Forms"),
            ("MyType", "windowsforms", "Windows Forms"),
            ("UseWPF", "true", "WPF"),
            ("ProjectTypeGuids", "60dc8134-eba5-43b8-bcc9-bb4bc16c2548", "WPF"),
            ("ProjectTypeGuids", "349c5851-65df-11da-9384-00065b846f21", "ASP.NET"),
        ];
        let refuse = |span, kind| {
            let diagnostic = unsupported(span, format!("{kind} projects are not supported"));
            Err(diagnostic.note("vb2rs translates console programs and class libraries").into())
        };
        for (property, sign, kind) in kinds {
            if self.text(property)?.is_some_and(|value| value.to_lowercase().contains(sign)) {
                return refuse(self.place_of(property), kind);
            }
        }
        match self.evaluation.sdk.as_deref() {
            Some(sdk) if !sdk.eq_ignore_ascii_case("Microsoft.NET.Sdk") => {
                refuse(self.evaluation.span, &format!("`{sdk}`"))
            }
            _ => Ok(()),
        }
    }

    fn options(&mut self) -> Result<Options, Stop> {
        let mut options = Options::default();
        let language = &mut options.language;
        language.explicit = self.switch("OptionExplicit")?.unwrap_or(true);
        language.strict = self.switch("OptionStrict")?.unwrap_or(false);
        language.infer = self.switch("OptionInfer")?.unwrap_or(self.is_sdk_style());
        language.compare = self.compare_mode()?;
        options.integer_checks = self.switch("RemoveIntegerChecks")? != Some(true);
        options.target = self.target()?;
        options.root_namespace = self.root_namespace()?;
        options.startup_object = self.text("StartupObject")?.filter(|name| name != "Sub Main");
        options.defines = self.defines()?;
        self.choose_imports(&mut options)?;
        Ok(options)
    }

    fn compare_mode(&self) -> Result<CompareMode, Stop> {
        let text = self.text("OptionCompare")?.unwrap_or_default();
        match text.to_lowercase().as_str() {
            "" | "binary" => Ok(CompareMode::Binary),
            "text" => Ok(CompareMode::Text),
            _ => Err(self.invalid("OptionCompare", &text).into()),
        }
    }

    fn target(&self) -> Result<Target, Stop> {
        let text = self.text("OutputType")?.unwrap_or_default();
        match text.to_lowercase().as_str() {
            "" if self.is_sdk_style() => Ok(Target::Library),
            "" | "exe" | "winexe" => Ok(Target::Executable),
            "library" | "module" => Ok(Target::Library),
            _ => Err(self.invalid("OutputType", &text).into()),
        }
    }

    fn root_namespace(&self) -> Result<String, Stop> {
        let is_set = self.evaluation.properties.place_of("RootNamespace").is_some();
        if is_set || !self.is_sdk_style() {
            return Ok(self.text("RootNamespace")?.unwrap_or_default());
        }
        Ok(paths::stem_of(self.path).replace(|it: char| !it.is_alphanumeric() && it != '.', "_"))
    }

    fn defines(&self) -> Result<Vec<String>, Stop> {
        let configuration = if self.is_release { "Release" } else { "Debug" };
        let platform = self.text("Platform")?.unwrap_or_default();
        let mut defines =
            vec![format!("CONFIG=\"{configuration}\""), format!("PLATFORM=\"{platform}\"")];
        if self.switch("DefineDebug")?.unwrap_or(!self.is_release) {
            defines.push("DEBUG=-1".into());
        }
        if self.switch("DefineTrace")?.unwrap_or(true) {
            defines.push("TRACE=-1".into());
        }
        if self.is_sdk_style() {
            let one = self.text("TargetFramework")?;
            let frameworks = one.or(self.text("TargetFrameworks")?).unwrap_or_default();
            let first = frameworks.split([';', '-']).next().unwrap_or_default();
            let names = framework_constants(&first.trim().to_uppercase());
            defines.extend(names.into_iter().map(|name| format!("{name}=-1")));
        }
        defines.extend(split_list(&self.text("DefineConstants")?.unwrap_or_default()));
        Ok(defines)
    }

    fn choose_imports(&mut self, options: &mut Options) -> Result<(), Stop> {
        if !self.is_sdk_style() || self.switch("DisableImplicitNamespaceImports")? == Some(true) {
            options.imports.clear();
        }
        for Item { include, remove, .. } in self.evaluation.items("Import")? {
            include.iter().for_each(|import| options.add_import(import));
            options.imports.retain(|it| !remove.iter().any(|name| name.eq_ignore_ascii_case(it)));
        }
        Ok(())
    }

    fn files(&mut self) -> Result<Vec<PathBuf>, Stop> {
        let mut files = self.implicit_files()?;
        for item in self.evaluation.items("Compile")? {
            let included = self.without(self.named_by(&item.include)?, &item.exclude)?;
            if let Some(missing) = included.iter().find(|file| !file.is_file()) {
                return Err(missing_file(item.element.span, missing).into());
            }
            files.extend(included);
            files = self.without(files, &item.remove)?;
        }
        paths::remove_repeats(&mut files);
        Ok(files)
    }

    fn implicit_files(&self) -> Result<Vec<PathBuf>, Stop> {
        let switches =
            [self.switch("EnableDefaultItems")?, self.switch("EnableDefaultCompileItems")?];
        if !self.is_sdk_style() || switches.contains(&Some(false)) {
            return Ok(Vec::new());
        }
        let excludes = self.text("DefaultItemExcludes")?.unwrap_or_default();
        let excludes = split_list(&format!("bin/**;obj/**;{excludes}"));
        self.without(self.named_by(&["**/*.vb".to_owned()])?, &excludes)
    }

    fn named_by(&self, patterns: &[String]) -> Result<Vec<PathBuf>, Stop> {
        let mut files = Vec::new();
        for pattern in patterns {
            files.extend(paths::named_by(paths::folder_of(self.path), pattern)?);
        }
        Ok(files)
    }

    fn without(&self, mut files: Vec<PathBuf>, patterns: &[String]) -> Result<Vec<PathBuf>, Stop> {
        let unwanted: HashSet<_> =
            self.named_by(patterns)?.iter().map(|it| paths::identity(it)).collect();
        if !unwanted.is_empty() {
            files.retain(|file| !unwanted.contains(&paths::identity(file)));
        }
        Ok(files)
    }

    /// Those to VB projects, and an error for each of the others.
    fn project_references(&mut self) -> Result<(References, Vec<Diagnostic>), Stop> {
        let (mut references, mut lost) = (Vec::new(), Vec::new());
        for Item { element, include, .. } in self.evaluation.items("ProjectReference")? {
            if element.metadata("ReferenceOutputAssembly").and_then(truth) == Some(false) {
                continue;
            }
            for path in self.named_by(&include)? {
                if Kind::of(&path) != Some(Kind::Project) {
                    lost.push(lost_reference(element.span, "project", &paths::name_of(&path)));
                } else if path.is_file() {
                    references.push((path, element.span));
                } else {
                    return Err(missing_file(element.span, &path).into());
                }
            }
        }
        Ok((references, lost))
    }

    fn binary_references(&mut self) -> Result<Vec<Diagnostic>, Stop> {
        let kinds = [
            ("PackageReference", "package"),
            ("Reference", "assembly"),
            ("COMReference", "COM library"),
        ];
        let mut lost = Vec::new();
        for (kind, noun) in kinds {
            for Item { element, include, .. } in self.evaluation.items(kind)? {
                let names = include.iter().filter_map(|name| name.split(',').next());
                // The types of .NET itself are judged one by one, where the program uses them.
                let is_own =
                    |name: &str| name.starts_with("System") || name == "Microsoft.VisualBasic";
                let foreign = names.filter(|name| kind != "Reference" || !is_own(name));
                lost.extend(foreign.map(|name| lost_reference(element.span, noun, name)));
            }
        }
        Ok(lost)
    }
}

type References = Vec<(PathBuf, Span)>;

/// The constants that the SDK defines for a framework such as `NET8.0`, `NET48` or `NETSTANDARD2.0`.
fn framework_constants(framework: &str) -> Vec<String> {
    const CORE: [&str; 7] = ["1.0", "1.1", "2.0", "2.1", "2.2", "3.0", "3.1"];
    const MODERN: [&str; 7] = ["5.0", "6.0", "7.0", "8.0", "9.0", "10.0", "11.0"];
    const STANDARD: [&str; 9] = ["1.0", "1.1", "1.2", "1.3", "1.4", "1.5", "1.6", "2.0", "2.1"];
    const CLASSIC: [&str; 15] = [
        "20", "30", "35", "40", "45", "451", "452", "46", "461", "462", "47", "471", "472", "48",
        "481",
    ];

    let (prefix, version) =
        framework.split_at(framework.find(|it: char| it.is_ascii_digit()).unwrap_or(0));
    let (family, versions): (_, &[&str]) = match prefix {
        "NETCOREAPP" => (prefix, &CORE),
        "NETSTANDARD" => (prefix, &STANDARD),
        "NET" if version.contains('.') => (prefix, &MODERN),
        "NET" => ("NETFRAMEWORK", &CLASSIC),
        _ => return Vec::new(),
    };
    let mut names = vec![family.to_owned(), framework.to_owned()];
    let reached = versions.iter().position(|it| *it == version).map_or(versions.len(), |at| at + 1);
    names.extend(versions[..reached].iter().map(|version| format!("{prefix}{version}_OR_GREATER")));
    if family == "NET" {
        names.push("NETCOREAPP".to_owned());
        names.extend(CORE.map(|version| format!("NETCOREAPP{version}_OR_GREATER")));
    }
    names.iter().map(|name| name.replace('.', "_")).collect()
}

fn missing_file(span: Span, path: &Path) -> Diagnostic {
    Diagnostic::error(Code::Vb(2001), span, format!("the file `{}` does not exist", path.display()))
}

fn lost_reference(span: Span, noun: &str, name: &str) -> Diagnostic {
    unsupported(span, format!("the reference to the {noun} `{name}` is not supported"))
        .note("vb2rs translates VB source only, so the program cannot use anything from it")
}
