//! Names locals so that none hides another, and says what each placeholder stands for.

use rustc_hash::{FxHashMap, FxHashSet};

use super::Printer;
use super::expressions::Text;
use super::names::{escape, unused};
use crate::semantics::bound::{Block, StmtKind};
use crate::semantics::symbols::{LocalId, LocalKind, TypeParamId};
use crate::semantics::types::{Primitive, Type};
use crate::source::Name;

#[derive(Default)]
pub struct Locals {
    spellings: FxHashMap<LocalId, Text>,
    /// The innermost last, and as a set.
    in_scope: Vec<Name>,
    taken: FxHashSet<Name>,
}

impl Printer<'_> {
    /// Runs `write`, and then forgets the names that it declared.
    pub(super) fn scoped<T>(&mut self, write: impl FnOnce(&mut Self) -> T) -> T {
        let outer = self.locals.in_scope.len();
        let result = write(self);
        for name in self.locals.in_scope.split_off(outer) {
            self.locals.taken.remove(&name);
        }
        result
    }

    /// A local is in scope in its whole block. The user's choose their names first.
    pub(super) fn declare_locals_of(&mut self, block: &Block) {
        let declared = block.statements.iter().filter_map(|stmt| match stmt.kind {
            StmtKind::Declare { local, .. } => Some(local),
            _ => None,
        });
        let mut declared: Vec<LocalId> = declared.collect();
        declared.sort_by_key(|&local| self.symbols[local].kind == LocalKind::Temporary);
        for local in declared {
            self.declare_local(local);
        }
    }

    pub(super) fn declare_local(&mut self, id: LocalId) -> String {
        let wanted = self.symbols[id].name.as_str();
        let is_identifier = wanted.starts_with(|first: char| !first.is_ascii_digit())
            && wanted != "_"
            && wanted.chars().all(unicode_ident::is_xid_continue);
        let wanted = if is_identifier { wanted } else { "value" };
        let name = unused(wanted, |name| self.is_local_name(name));
        self.declare_as(id, name)
    }

    /// For a parameter, whose name is settled by its method.
    pub(super) fn declare_as(&mut self, id: LocalId, name: Name) -> String {
        let spelling = escape(&name);
        self.stand_for(id, Text::primary(spelling.clone()));
        if self.locals.taken.insert(name.clone()) {
            self.locals.in_scope.push(name);
        }
        spelling
    }

    /// An undeclared local has only its type character to give it a type.
    pub(super) fn declare_implicit(&mut self, id: LocalId) {
        let character = match self.symbols[id].ty {
            Type::Primitive(Primitive::Integer) => "%",
            Type::Primitive(Primitive::Long) => "&",
            Type::Primitive(Primitive::Decimal) => "@",
            Type::Primitive(Primitive::Single) => "!",
            Type::Primitive(Primitive::Double) => "#",
            Type::Primitive(Primitive::String) => "$",
            _ => "",
        };
        let spelling = self.declare_local(id) + character;
        self.stand_for(id, Text::primary(spelling));
    }

    /// `name As Type`, declaring the local.
    pub(super) fn typed_declaration(&mut self, id: LocalId) -> String {
        format!("{} As {}", self.declare_local(id), self.ty(&self.symbols[id].ty))
    }

    pub(super) fn stand_for(&mut self, placeholder: LocalId, text: Text) {
        self.locals.spellings.insert(placeholder, text);
    }

    pub(super) fn local(&self, id: LocalId) -> Text {
        let own_name = || Text::primary(escape(&self.symbols[id].name));
        self.locals.spellings.get(&id).cloned().unwrap_or_else(own_name)
    }

    fn type_params_in_scope(&self) -> Vec<TypeParamId> {
        let mut params = self.owner.map(|id| self.symbols.all_type_params(id)).unwrap_or_default();
        params.extend(self.method.iter().flat_map(|&id| &self.symbols[id].type_params));
        params
    }

    /// Whether a local, a type parameter or the function's own result has that name here.
    pub(super) fn is_local_name(&self, name: &Name) -> bool {
        let symbols = self.symbols;
        let method = self.method.map(|id| &symbols[id]);
        self.locals.taken.contains(name)
            || self.type_params_in_scope().iter().any(|&param| symbols[param].name == *name)
            || method.is_some_and(|it| it.return_type != Type::Void && it.info.name == *name)
    }
}
