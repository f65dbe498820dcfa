//! Arranges the items in files.

use proc_macro2::TokenStream;

use super::RustFile;
use super::context::Context;

pub(super) fn one_file(_cx: Context) -> String {
    String::new()
}

pub(super) fn file_per_source(cx: Context) -> (String, Vec<RustFile>) {
    (one_file(cx), Vec::new())
}

pub(super) fn tokens(_cx: Context) -> TokenStream {
    TokenStream::new()
}
