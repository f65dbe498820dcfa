//! Makes something runnable of generated Rust: by rustc and a cached runtime, or as a Cargo package.

mod cache;
mod digest;
mod header;
mod package;
mod runtime;
mod runtime_sources;
mod rustc;

pub use cache::Cache;
pub use header::{is_unedited, single_file, with_checksum};
pub use package::{Package, package_files, workspace_files};
pub use rustc::{Profile, Toolchain};
