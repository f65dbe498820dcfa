//! What every part of the emitter can ask: the program, its names and facts, and the place in the
//! Rust that is being written.

use std::cell::RefCell;

use rustc_hash::FxHashMap;

use super::Destination;
use super::comments::Comments;
use super::facts::Facts;
use super::hierarchy::{enclosing_module, outermost_type};
use super::imports::Imports;
use super::late::LateTables;
use super::names::{Names, Scope};
use super::needs::Used;
use crate::semantics::bound::{Program, Stmt};
use crate::semantics::symbols::{LocalId, Origin, Symbols, TypeId};
use crate::source::{Diagnostic, Diagnostics, Sources};

#[derive(Clone, Copy)]
pub struct Context<'a> {
    pub program: &'a Program,
    pub symbols: &'a Symbols,
    pub sources: &'a Sources,
    pub(super) destination: Destination,
    pub(super) facts: &'a Facts<'a>,
    pub(super) names: &'a Names<'a>,
    pub(super) gathered: &'a RefCell<Gathered>,
    /// The type whose members are being written.
    pub(super) owner: Option<TypeId>,
    /// Whether `Self` means `owner` here.
    pub(super) has_self: bool,
    /// The class whose trait of Overridables is being implemented, which needs no import there.
    pub(super) virtuals_in_scope: Option<TypeId>,
}

/// What writing the items adds up.
#[derive(Debug, Default)]
pub(super) struct Gathered {
    /// Of the file that is being written.
    pub imports: Imports,
    pub used: Used,
    pub comments: Comments,
    pub late: LateTables,
    /// How each local is declared, in short.
    pub locals: FxHashMap<LocalId, String>,
    pub diagnostics: Diagnostics,
}

impl<'a> Context<'a> {
    /// For the items beside a type's own `impl`.
    pub(super) fn beside(&self, owner: TypeId) -> Context<'a> {
        Context { owner: Some(owner), has_self: false, ..*self }
    }

    /// For an `impl` of the owner itself.
    pub(super) fn inside(&self) -> Context<'a> {
        Context { has_self: true, ..*self }
    }

    /// The VB module whose Rust module is being written.
    pub(super) fn module(&self) -> Option<TypeId> {
        enclosing_module(self.symbols, self.owner?)
    }

    pub fn checks_overflow(&self) -> bool {
        let origin = self.owner.map(|id| &self.symbols[outermost_type(self.symbols, id)].origin);
        match origin {
            Some(Origin::Source { project }) => self.program.integer_checks[*project],
            _ => false,
        }
    }

    /// Whether this statement of a Shared constructor became the initial value of a `static`.
    pub fn is_folded(&self, stmt: &Stmt) -> bool {
        self.facts.shared.is_folded(self.symbols, stmt)
    }

    pub fn scope(&self) -> Scope<'a> {
        self.names.scope(self.module())
    }

    pub fn report(&self, diagnostic: Diagnostic) {
        self.gathered.borrow_mut().diagnostics.push(diagnostic);
    }
}
