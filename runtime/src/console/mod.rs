//! The console and the environment.
