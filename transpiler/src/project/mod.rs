//! What is to be compiled: files, and the options that apply to them.

mod inputs;
mod load;
mod msbuild;
mod options;
mod paths;
mod settings;
mod solution;
mod vbproj;

pub use inputs::{Kind, programs_under};
pub use load::Compilation;
pub use options::{
    CompareMode, FragmentForm, LanguageOptions, LocalsProfile, Options, Project, Target,
};
#[cfg(not(feature = "bundle"))]
pub use paths::files_under;
pub use paths::{identity, read_text};
pub use settings::Settings;
pub use settings::split_list;
