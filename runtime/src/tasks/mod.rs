//! Tasks and parallel loops.
