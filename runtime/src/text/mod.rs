//! Characters, the methods of strings, and formatting.
