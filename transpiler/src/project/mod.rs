//! What is to be compiled: files, and the options that apply to them.

mod options;

pub use options::{CompareMode, LanguageOptions, LocalsProfile, Options, Project, Target};
