//! Threads and locks.
