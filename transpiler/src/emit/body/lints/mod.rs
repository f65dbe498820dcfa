//! Finds the flaws of the VB that survive in its Rust, so that the function allows just their lints.

mod control;
mod liveness;
mod operators;

use std::collections::BTreeSet;

use syn::punctuated::Punctuated;
use syn::visit::{self, Visit};
use syn::{Expr, Pat, Stmt, Token};

use super::{endings, idioms, rust};

pub type Lints = BTreeSet<&'static str>;

pub fn find(params: &[Pat], body: &syn::Block, lints: &mut Lints) {
    if liveness::has_dead_store(params, &body.stmts) {
        lints.insert("unused_assignments");
    }
    let mut flaws = Flaws(lints);
    params.iter().for_each(|param| flaws.visit_pat(param));
    flaws.visit_block(body);
}

struct Flaws<'l>(&'l mut Lints);

impl Visit<'_> for Flaws<'_> {
    fn visit_block(&mut self, block: &syn::Block) {
        let code = code(block);
        self.0.extend((0..code.len()).filter_map(|start| flaw_of_neighbours(&code[start..])));
        visit::visit_block(self, block);
    }

    fn visit_expr(&mut self, expr: &Expr) {
        match expr {
            Expr::Assign(it) if rust::is_same(&it.left, &it.right) => {
                self.0.extend(["clippy::self_assignment", "dead_code"]);
            }
            Expr::Binary(binary) => self.0.extend(operators::of_binary(binary)),
            Expr::Unary(unary) => self.0.extend(operators::of_unary(unary)),
            Expr::If(choice) => self.0.extend(control::of_if(choice)),
            Expr::Match(choice) => self.0.extend(control::of_match(choice)),
            Expr::Range(range) => self.0.extend(control::of_range(range)),
            Expr::ForLoop(syn::ExprForLoop { body, .. })
            | Expr::Loop(syn::ExprLoop { body, .. })
            | Expr::While(syn::ExprWhile { body, .. }) => {
                self.0.extend(control::of_loop(expr, body))
            }
            _ => {}
        }
        visit::visit_expr(self, expr);
    }

    fn visit_lit_float(&mut self, number: &syn::LitFloat) {
        self.0.extend(
            is_near_a_constant(number.base10_digits()).then_some("clippy::approx_constant"),
        );
    }

    fn visit_pat_ident(&mut self, name: &syn::PatIdent) {
        let is_placeholder = ["baz", "foo", "quux"].iter().any(|word| name.ident == word);
        self.0.extend(is_placeholder.then_some("clippy::disallowed_names"));
    }

    fn visit_macro(&mut self, call: &syn::Macro) {
        if let syn::MacroDelimiter::Bracket(_) = call.delimiter
            && let Ok(elements) =
                call.parse_body_with(Punctuated::<Expr, Token![,]>::parse_terminated)
        {
            elements.iter().for_each(|element| self.visit_expr(element));
        }
    }
}

/// The only macros that are statements stand for comments.
fn code(block: &syn::Block) -> Vec<&Stmt> {
    block.stmts.iter().filter(|stmt| !matches!(stmt, Stmt::Macro(_) | Stmt::Item(_))).collect()
}

/// Of the first two or three statements.
fn flaw_of_neighbours(stmts: &[&Stmt]) -> Option<&'static str> {
    match stmts {
        [Stmt::Expr(first, _), _, ..] if endings::expr_diverges(first) => Some("unreachable_code"),
        [Stmt::Expr(Expr::If(first), _), Stmt::Expr(Expr::If(second), _), ..] => {
            control::clamps(first, second).then_some("clippy::manual_clamp")
        }
        [held, Stmt::Expr(Expr::Assign(a), _), Stmt::Expr(Expr::Assign(b), _), ..]
            if stored_by(held)
                .is_some_and(|(held, value)| idioms::is_rotation([&held, value], a, b)) =>
        {
            Some("clippy::manual_swap")
        }
        [
            Stmt::Local(syn::Local { init: Some(init), .. }),
            Stmt::Expr(Expr::Assign(assign), _),
            ..,
        ] => {
            let Expr::Call(call) = &*init.expr else { return None };
            let Expr::Path(function) = &*call.func else { return None };
            let is_default =
                function.path.segments.last().is_some_and(|name| name.ident == "default");
            (is_default && matches!(*assign.left, Expr::Field(_)))
                .then_some("clippy::field_reassign_with_default")
        }
        _ => None,
    }
}

/// The variable and the value of a `let` or an assignment.
fn stored_by(stmt: &Stmt) -> Option<(Expr, &Expr)> {
    match stmt {
        Stmt::Local(syn::Local { pat: Pat::Ident(name), init: Some(init), .. }) => {
            Some((rust::variable(&name.ident), &init.expr))
        }
        Stmt::Expr(Expr::Assign(assign), _) => Some((Expr::clone(&assign.left), &assign.right)),
        _ => None,
    }
}

fn is_near_a_constant(digits: &str) -> bool {
    let starts =
        ["3.14", "2.718", "1.414", "6.28", "1.570", "0.693", "0.707", "0.785", "0.301", "2.302"];
    starts.iter().any(|start| digits.starts_with(start))
}
