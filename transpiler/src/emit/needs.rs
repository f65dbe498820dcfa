//! What must be true of the build for a translation to compile.

/// What a translated crate asks of rustc and of the runtime.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Needs {
    pub is_executable: bool,
    /// Cargo features of `vb_runtime`, in order of name.
    pub features: Vec<String>,
    /// Provably never runs on two threads. A library cannot promise that.
    pub is_single_threaded: bool,
}
