//! Finds values that are stored in a variable and never read, by walking the Rust backwards.

use proc_macro2::{Ident, TokenStream, TokenTree};
use rustc_hash::FxHashSet;
use syn::visit::{self, Visit};
use syn::{BinOp, Expr, Lifetime, Pat, Stmt};

use crate::emit::body::endings;

/// The variables whose present values may still be read.
type Live = FxHashSet<Ident>;

pub fn has_dead_store(params: &[Pat], body: &[Stmt]) -> bool {
    let mut mutable = Mutable::default();
    params.iter().for_each(|param| mutable.visit_pat(param));
    body.iter().for_each(|stmt| mutable.visit_stmt(stmt));
    if mutable.0.is_empty() {
        return false;
    }
    let mut walk = Walk {
        tracked: &mutable.0,
        live: Live::default(),
        targets: Vec::new(),
        is_trial: false,
        is_found: false,
    };
    walk.statements(body);
    params.iter().for_each(|param| walk.bind(param));
    walk.is_found
}

/// The variables that can be assigned.
#[derive(Default)]
struct Mutable(Live);

impl Visit<'_> for Mutable {
    fn visit_local(&mut self, local: &syn::Local) {
        self.0.extend(
            binding(&local.pat).filter(|_| local.init.is_none()).map(|name| name.ident.clone()),
        );
        visit::visit_local(self, local);
    }

    fn visit_pat_ident(&mut self, name: &syn::PatIdent) {
        self.0.extend(name.mutability.map(|_| name.ident.clone()));
    }
}

fn binding(pattern: &Pat) -> Option<&syn::PatIdent> {
    match pattern {
        Pat::Ident(name) => Some(name),
        Pat::Type(typed) => binding(&typed.pat),
        _ => None,
    }
}

/// A loop or labelled block, with what is live where each jump lands.
struct Target {
    label: Option<Lifetime>,
    on_break: Live,
    on_continue: Option<Live>,
}

struct Walk<'t> {
    tracked: &'t Live,
    live: Live,
    targets: Vec<Target>,
    /// On a first pass through a loop, which only finds what is live at its top.
    is_trial: bool,
    is_found: bool,
}

impl Walk<'_> {
    fn statements(&mut self, stmts: &[Stmt]) {
        stmts.iter().rev().for_each(|stmt| self.visit_stmt(stmt));
    }

    fn store(&mut self, name: &Ident) {
        let is_read = self.live.remove(name) || name.to_string().starts_with('_');
        self.is_found |= !is_read && !self.is_trial && self.tracked.contains(name);
    }

    fn bind(&mut self, pattern: &Pat) {
        match binding(pattern) {
            Some(name) if name.mutability.is_some() => self.store(&name.ident),
            Some(name) => drop(self.live.remove(&name.ident)),
            None => {}
        }
    }

    fn read(&mut self, name: &Ident) {
        if self.tracked.contains(name) {
            self.live.insert(name.clone());
        }
    }

    fn read_tokens(&mut self, tokens: TokenStream) {
        for token in tokens {
            match token {
                TokenTree::Ident(name) => self.read(&name),
                TokenTree::Group(group) => self.read_tokens(group.stream()),
                TokenTree::Literal(_) | TokenTree::Punct(_) => {}
            }
        }
    }

    /// Stores into part of the variable, or computes from its old value.
    fn change(&mut self, target: &Expr) {
        match target {
            Expr::Field(field) => self.change(&field.base),
            Expr::Path(variable) if let Some(name) = variable.path.get_ident() => {
                self.store(name);
                self.read(name);
            }
            _ => self.visit_expr(target),
        }
    }

    fn branches<'e>(&mut self, branches: impl IntoIterator<Item = &'e Expr>) {
        let (after, mut before) = (self.live.clone(), Live::default());
        for branch in branches {
            self.visit_expr(branch);
            before.extend(std::mem::replace(&mut self.live, after.clone()));
        }
        self.live = before;
    }

    fn choice(&mut self, choice: &syn::ExprIf) {
        let after = self.live.clone();
        self.visit_block(&choice.then_branch);
        let taken = std::mem::replace(&mut self.live, after);
        choice.else_branch.iter().for_each(|(_, otherwise)| self.visit_expr(otherwise));
        self.live.extend(taken);
        self.visit_expr(&choice.cond);
    }

    /// `head` walks what comes before each pass, and is given what is live after the loop.
    fn repeat(
        &mut self,
        label: Option<&syn::Label>,
        body: &syn::Block,
        head: impl Fn(&mut Self, &Live),
    ) {
        let (after, was_trial) = (std::mem::take(&mut self.live), self.is_trial);
        for &is_trial in if was_trial { &[true][..] } else { &[true, false] } {
            self.is_trial = is_trial;
            let label = label.map(|label| label.name.clone());
            self.targets.push(Target {
                label,
                on_break: after.clone(),
                on_continue: Some(self.live.clone()),
            });
            self.visit_block(body);
            self.targets.pop();
            head(self, &after);
        }
    }

    fn target(&self, label: Option<&Lifetime>) -> Option<&Target> {
        self.targets.iter().rev().find(|target| match label {
            Some(_) => target.label.as_ref() == label,
            None => target.on_continue.is_some(),
        })
    }

    /// A closure may not run to its end, so it overwrites nothing for certain.
    fn closure(&mut self, walk: impl FnOnce(&mut Self)) {
        let after = self.live.clone();
        let targets = std::mem::take(&mut self.targets);
        walk(self);
        self.targets = targets;
        self.live.extend(after);
    }
}

impl Visit<'_> for Walk<'_> {
    fn visit_block(&mut self, block: &syn::Block) {
        self.statements(&block.stmts);
    }

    fn visit_local(&mut self, local: &syn::Local) {
        if let Some(init) = &local.init {
            self.bind(&local.pat);
            self.visit_expr(&init.expr);
        }
    }

    fn visit_macro(&mut self, call: &syn::Macro) {
        self.read_tokens(call.tokens.clone());
    }

    fn visit_expr(&mut self, expr: &Expr) {
        match expr {
            Expr::Path(variable) => {
                variable.path.get_ident().into_iter().for_each(|name| self.read(name))
            }
            Expr::Assign(assign) => {
                match &*assign.left {
                    Expr::Path(variable) if let Some(name) = variable.path.get_ident() => {
                        self.store(name)
                    }
                    part => self.change(part),
                }
                self.visit_expr(&assign.right);
            }
            Expr::Binary(update) if is_update(update.op) => {
                self.change(&update.left);
                self.visit_expr(&update.right);
            }
            Expr::If(choice) => self.choice(choice),
            Expr::Match(choice) => {
                self.branches(choice.arms.iter().map(|arm| &*arm.body));
                self.visit_expr(&choice.expr);
            }
            Expr::Loop(repeat) => self.repeat(repeat.label.as_ref(), &repeat.body, |_, _| {}),
            Expr::While(repeat) => {
                self.repeat(repeat.label.as_ref(), &repeat.body, |this, after| {
                    this.live.extend(after.iter().cloned());
                    this.visit_expr(&repeat.cond);
                })
            }
            Expr::ForLoop(repeat) => {
                self.repeat(repeat.label.as_ref(), &repeat.body, |this, after| {
                    this.bind(&repeat.pat);
                    this.live.extend(after.iter().cloned());
                });
                self.visit_expr(&repeat.expr);
            }
            Expr::Block(inner) => {
                let label = inner.label.as_ref().map(|label| label.name.clone());
                self.targets.push(Target { label, on_break: self.live.clone(), on_continue: None });
                self.visit_block(&inner.block);
                self.targets.pop();
            }
            Expr::Break(jump) => {
                self.live = self
                    .target(jump.label.as_ref())
                    .map(|to| to.on_break.clone())
                    .unwrap_or_default();
            }
            Expr::Continue(jump) => {
                self.live = self
                    .target(jump.label.as_ref())
                    .and_then(|to| to.on_continue.clone())
                    .unwrap_or_default();
            }
            Expr::Closure(closure) => self.closure(|this| {
                this.visit_expr(&closure.body);
                closure.inputs.iter().for_each(|param| this.bind(param));
            }),
            Expr::Async(future) => self.closure(|this| this.visit_block(&future.block)),
            _ => {
                if endings::expr_diverges(expr) {
                    self.live.clear();
                }
                visit::visit_expr(self, expr);
            }
        }
    }
}

pub fn is_update(op: BinOp) -> bool {
    use BinOp::{
        AddAssign, BitAndAssign, BitOrAssign, BitXorAssign, DivAssign, MulAssign, RemAssign,
        SubAssign,
    };
    matches!(op, AddAssign(_) | SubAssign(_) | MulAssign(_) | DivAssign(_) | RemAssign(_))
        || matches!(op, BitAndAssign(_) | BitOrAssign(_) | BitXorAssign(_))
}
