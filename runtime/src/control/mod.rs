//! Try, iterators, Async and the entry point.
