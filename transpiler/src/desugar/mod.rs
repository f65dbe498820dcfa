//! Rewrites the typed tree into a smaller one, one construct a pass.
