//! Finds the flaws of the VB that survive in its Rust, so that the function allows just their lints.

mod liveness;

use std::collections::BTreeSet;

use syn::visit::{self, Visit};
use syn::{Pat, Stmt};

use super::endings;

pub type Lints = BTreeSet<&'static str>;

pub fn find(params: &[Pat], body: &syn::Block, lints: &mut Lints) {
    if liveness::has_dead_store(params, &body.stmts) {
        lints.insert("unused_assignments");
    }
    Flaws(lints).visit_block(body);
}

struct Flaws<'l>(&'l mut Lints);

impl Visit<'_> for Flaws<'_> {
    fn visit_block(&mut self, block: &syn::Block) {
        // The only macros that are statements stand for comments.
        let last = block.stmts.iter().rposition(|stmt| !matches!(stmt, Stmt::Macro(_) | Stmt::Item(_)));
        if endings::diverges(&block.stmts[..last.unwrap_or(0)]) {
            self.0.insert("unreachable_code");
        }
        visit::visit_block(self, block);
    }
}
