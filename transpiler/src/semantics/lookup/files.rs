//! What each file has in scope besides its own declarations.

use std::cell::Cell;
use std::ops::Index;
use std::rc::Rc;

use rustc_hash::FxHashMap;

use crate::project::LanguageOptions;
use crate::semantics::symbols::{MethodId, NamespaceId};
use crate::semantics::types::Type;
use crate::source::{FileId, Name};

#[derive(Debug, Default)]
pub struct Files {
    pub(in crate::semantics) scopes: FxHashMap<FileId, FileScope>,
    /// Those of every file, in or out of scope.
    pub(in crate::semantics) extension_methods: FxHashMap<Name, Vec<MethodId>>,
    /// How many missing names have been searched for a likely spelling.
    pub(super) searches: Cell<u32>,
}

#[derive(Debug)]
pub struct FileScope {
    /// The index of its project; 0 for the library.
    pub project: usize,
    pub is_library: bool,
    pub options: LanguageOptions,
    pub imports: Imports,
    pub project_imports: Rc<Imports>,
}

#[derive(Debug, Default)]
pub struct Imports {
    pub aliases: FxHashMap<Name, Imported>,
    /// Those whose members are in scope.
    pub containers: Vec<Imported>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Imported {
    Namespace(NamespaceId),
    Type(Type),
}

impl FileScope {
    /// Nearest first.
    pub(super) fn import_levels(&self) -> [&Imports; 2] {
        [&self.imports, &self.project_imports]
    }
}

impl Index<FileId> for Files {
    type Output = FileScope;

    fn index(&self, file: FileId) -> &FileScope {
        &self.scopes[&file]
    }
}
