//! Snippets of VB, and the errors that they give.
