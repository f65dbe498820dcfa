//! The query operators of `Enumerable`.
