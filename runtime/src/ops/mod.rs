//! VB's operators and conversions.
