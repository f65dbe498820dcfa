//! What must be true of the build for a translation to compile.

use std::collections::BTreeSet;

/// What a translated crate asks of rustc and of the runtime.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Needs {
    pub is_executable: bool,
    /// Cargo features of `vb_runtime`, in order of name.
    pub features: Vec<String>,
    /// Provably never runs on two threads. A library cannot promise that.
    pub is_single_threaded: bool,
}

/// The items of the runtime that a translation names, each with its area.
pub(super) type Used = BTreeSet<(&'static str, String)>;

/// The areas that are compiled only on request, by a feature of the same name.
const OPTIONAL_AREAS: [&str; 4] = ["big_integer", "files", "hashing", "regex"];

/// What can run VB code on another thread. Locks and atomic operations alone cannot.
fn starts_threads(area: &str, name: &str) -> bool {
    area == "tasks"
        || (area == "threading"
            && matches!(name, "Thread" | "ThreadPool" | "Timer" | "CancellationTokenSource"))
}

impl Needs {
    pub(super) fn new(is_executable: bool, used: &Used) -> Needs {
        let is_used = |wanted: &&str| used.iter().any(|(area, _)| area == wanted);
        let features = OPTIONAL_AREAS.into_iter().filter(is_used).map(str::to_owned).collect();
        let has_threads = used.iter().any(|(area, name)| starts_threads(area, name));
        Needs { is_executable, features, is_single_threaded: is_executable && !has_threads }
    }
}
