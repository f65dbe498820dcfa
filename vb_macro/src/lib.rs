//! Visual Basic .NET inside a Rust crate. The crate also needs `vb_runtime` as a dependency.
//!
//! [`vb!`] takes VB that is written in place, and [`include_vb!`] takes files or a project. Both
//! translate while the crate compiles; neither needs a build script or .NET.

mod expansion;
mod layout;
mod options;
mod source;

use proc_macro::TokenStream;

/// Translates declarations, statements or an expression.
///
/// ```
/// use vb_macro::vb;
///
/// vb! {
///     Function NextId() As Integer
///         Static id As Integer = 100
///         id += 1
///         Return id
///     End Function
/// }
///
/// assert_eq!(next_id(), 101);
///
/// let count = 7;
/// assert_eq!(vb!(r"ByVal count As Integer : count \ 2 ' Rust cannot lex this"), 3);
/// ```
#[proc_macro]
pub fn vb(input: TokenStream) -> TokenStream {
    expansion::in_place(input.into()).unwrap_or_else(syn::Error::into_compile_error).into()
}

/// Translates files, a folder or a project as one program, and defines its modules and types.
///
/// Paths are relative to the Rust file, as those of `include_str!` are. Options follow them, as in
/// `include_vb!("a.vb", "b.vb", strict = true)`.
#[proc_macro]
pub fn include_vb(input: TokenStream) -> TokenStream {
    expansion::included(input.into()).unwrap_or_else(syn::Error::into_compile_error).into()
}

/// The manual's examples are tests.
#[cfg(doctest)]
#[doc = include_str!("../../docs/macro.md")]
struct Manual;
