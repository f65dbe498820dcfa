//! Resolves `Imports`, and gives each file its scope.
//!
//! An import sees only the global namespace: neither the root namespace nor other imports.

use std::rc::Rc;

use super::parsing::ProjectSyntax;
use super::{Declarer, Syntax};
use crate::project::{Options, Project};
use crate::semantics::library;
use crate::semantics::lookup::{Failure, FileScope, Found, Imported, Imports, Scope, Sought};
use crate::semantics::symbols::{Symbols, TypeKind};
use crate::source::{Code, Diagnostic, FileId, Span};
use crate::syntax::ast;

impl Declarer<'_, '_> {
    pub(super) fn library_imports(&mut self, syntax: &Syntax) {
        let namespaces = library::IMPORTS.map(|name| self.dotted_namespace(name));
        let containers = namespaces.map(Imported::Namespace).to_vec();
        let shared = Rc::new(Imports { containers, ..Imports::default() });
        let options = Options::default();
        for (_, file) in &syntax.library {
            self.open_scope(file, 0, &options);
            self.import_into(file, &shared);
        }
    }

    pub(super) fn project_imports(
        &mut self,
        index: usize,
        project: &Project,
        syntax: &ProjectSyntax,
    ) {
        let Some(first) = syntax.files.first() else { return };
        for file in &syntax.files {
            self.open_scope(file, index, &project.options);
        }
        let shared = Rc::new(self.resolve_imports(first.id, &syntax.imports));
        for file in &syntax.files {
            self.import_into(file, &shared);
        }
    }

    fn open_scope(&mut self, file: &ast::File, project: usize, options: &Options) {
        let scope = FileScope {
            project,
            is_library: self.is_library,
            options: file.language_options(options.language),
            imports: Imports::default(),
            project_imports: Rc::default(),
        };
        self.declarations.files.scopes.insert(file.id, scope);
    }

    fn import_into(&mut self, file: &ast::File, shared: &Rc<Imports>) {
        let imports = self.resolve_imports(file.id, &file.imports);
        if let Some(scope) = self.declarations.files.scopes.get_mut(&file.id) {
            (scope.imports, scope.project_imports) = (imports, shared.clone());
        }
    }

    fn resolve_imports(&mut self, file: FileId, clauses: &[ast::Import]) -> Imports {
        let mut imports = Imports::default();
        for clause in clauses {
            match &clause.kind {
                ast::ImportKind::Members(name) => self.import_members(file, name, &mut imports),
                ast::ImportKind::Alias { alias, target } => {
                    self.import_alias(file, alias, target, &mut imports);
                }
                ast::ImportKind::XmlNamespace => {}
            }
        }
        imports
    }

    fn import_members(&mut self, file: FileId, name: &ast::QualifiedName, imports: &mut Imports) {
        let Some(target) = self.import_target(file, name) else { return };
        let kind = if let Imported::Type(ty) = &target { self.symbols.kind(ty) } else { None };
        if matches!(kind, Some(TypeKind::Interface | TypeKind::Delegate)) {
            let title = "only a namespace, class, structure, enum or module can be imported";
            self.report(Diagnostic::vb(30467, name.span, title));
        } else if !imports.containers.contains(&target) {
            imports.containers.push(target);
        } else if name.span.file == file {
            self.report(Diagnostic::vb(31051, name.span, "this is imported already"));
        }
    }

    fn import_alias(
        &mut self,
        file: FileId,
        alias: &ast::Identifier,
        target: &ast::QualifiedName,
        imports: &mut Imports,
    ) {
        let ast::Identifier { name, span, .. } = alias;
        let global = &self.symbols[Symbols::GLOBAL];
        let mut types = global.types.get(name).into_iter().flatten();
        let is_taken = global.namespaces.contains_key(name)
            || types.any(|&def| self.symbols[def].type_params.is_empty());
        if is_taken {
            let title = format!("the alias `{name}` is also a name in the global namespace");
            self.report(Diagnostic::vb(31403, *span, title));
        } else if imports.aliases.contains_key(name) {
            self.report(Diagnostic::vb(30572, *span, format!("the alias `{name}` is repeated")));
        } else if let Some(target) = self.import_target(file, target) {
            imports.aliases.insert(name.clone(), target);
        }
    }

    fn import_target(&mut self, file: FileId, name: &ast::QualifiedName) -> Option<Imported> {
        let (lookup, scope) = (self.declarations.lookup(self.symbols), Scope::global(file));
        match lookup.type_or_namespace(scope, name, self.diagnostics) {
            Ok(Found::Namespaces(ids)) => return ids.first().copied().map(Imported::Namespace),
            Ok(Found::Type(ty)) => {
                self.check_later(&ty, name.span);
                return Some(Imported::Type(ty));
            }
            // Project templates import much that a program never uses.
            _ if name.span.file != file => {}
            Ok(_) | Err((Failure::NotFound, _)) => self.report(nothing_to_import(name.span)),
            Err((failure, identifier)) => {
                let diagnostic = lookup.explain(scope, failure, Sought::Type, identifier);
                self.diagnostics.extend(diagnostic);
            }
        }
        None
    }
}

fn nothing_to_import(span: Span) -> Diagnostic {
    Diagnostic::warning(Code::Vb(40056), span, "no namespace or type of this name is known")
}
