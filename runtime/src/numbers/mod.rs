//! Numeric types and their library.
