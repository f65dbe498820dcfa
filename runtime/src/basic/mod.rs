//! The Microsoft.VisualBasic library.
