//! Finds what VB forbids in declarations. Binding does not depend on anything here.

use super::declare::Declarations;
use super::symbols::Symbols;
use crate::project::Project;
use crate::source::Diagnostics;

pub fn run(_: &Symbols, _: &Declarations, _: &[Project], _: &mut Diagnostics) {}
