//! Turns syntax trees into `Symbols`, and keeps the syntax that the binder needs.
//!
//! The library is declared first and then each project, in steps that each finish before the
//! next begins: types, imports, bases, constraints, members, and the links between members.
//! Only mistakes that stand in the way of that are reported here; `checks` finds the rest.

mod attributes;
mod bases;
mod declarations;
mod entry_point;
mod events;
mod fields;
mod implements;
mod imports;
mod members;
mod methods;
mod overrides;
mod parsing;
mod properties;
mod type_params;
mod types;

use std::collections::BTreeMap;

pub use attributes::{AppliedAttribute, Target, has_flag};
pub use declarations::*;

pub use members::written_access;
pub use methods::{operator_kind, operator_name};
pub use parsing::{Syntax, parse};

use super::library;
use super::lookup::{Lookup, Scope};
use super::symbols::{Member, NamespaceId, Origin, Symbols, TypeId};
use super::types::Type;
use crate::project::Project;
use crate::source::{Diagnostic, Diagnostics, Span};
use crate::syntax::ast;

pub fn declare<'a>(
    syntax: &'a Syntax,
    projects: &[Project],
    diagnostics: &mut Diagnostics,
) -> (Symbols, Declarations<'a>) {
    let (mut symbols, mut declarations) = (Symbols::new(), Declarations::default());
    // A library member that does not resolve is merely unsupported; a test keeps that rare.
    Declarer::new(&mut symbols, &mut declarations, &mut Diagnostics::default()).library(syntax);
    for (index, project) in projects.iter().enumerate() {
        let declarer = Declarer::new(&mut symbols, &mut declarations, diagnostics);
        declarer.project(index, project, &syntax.projects[index]);
    }
    declarations.entry_point = entry_point::find(&symbols, projects, diagnostics);
    (symbols, declarations)
}

/// Declares the library, or one project.
struct Declarer<'a, 'd> {
    symbols: &'d mut Symbols,
    declarations: &'d mut Declarations<'a>,
    diagnostics: &'d mut Diagnostics,
    is_library: bool,
    types: BTreeMap<TypeId, Vec<MemberSyntax<'a>>>,
    members: BTreeMap<Member, MemberSyntax<'a>>,
    /// Written types whose constraints can be checked only when everything is declared.
    unchecked: Vec<(Type, Span)>,
}

impl<'a, 'd> Declarer<'a, 'd> {
    fn new(
        symbols: &'d mut Symbols,
        declarations: &'d mut Declarations<'a>,
        diagnostics: &'d mut Diagnostics,
    ) -> Declarer<'a, 'd> {
        let (types, members, unchecked) = Default::default();
        Declarer {
            symbols,
            declarations,
            diagnostics,
            is_library: false,
            types,
            members,
            unchecked,
        }
    }

    fn library(mut self, syntax: &'a Syntax) {
        self.is_library = true;
        for namespace in library::dotnet_namespaces() {
            self.dotted_namespace(namespace);
        }
        for (area, file) in &syntax.library {
            let origin = Origin::library(area);
            self.collect_types(Scope::global(file.id), &file.members, &origin);
        }
        self.add_unsupported_types(&syntax.mentions);
        self.library_imports(syntax);
        self.complete_types();
    }

    fn project(mut self, index: usize, project: &Project, syntax: &'a parsing::ProjectSyntax) {
        let namespace = self.dotted_namespace(&project.options.root_namespace);
        for file in &syntax.files {
            let scope = Scope { namespace, ..Scope::global(file.id) };
            self.collect_types(scope, &file.members, &Origin::Source { project: index });
        }
        self.project_imports(index, project, syntax);
        self.complete_types();
        for file in &syntax.files {
            self.file_attributes(Scope { namespace, ..Scope::global(file.id) }, file);
        }
        let lookup = self.declarations.lookup(self.symbols);
        for (ty, span) in &self.unchecked {
            lookup.check_constraints(ty, *span, self.diagnostics);
        }
        self.declarations.trees.extend(&syntax.files);
        self.declarations.types.extend(self.types);
        self.declarations.members.extend(self.members);
    }

    fn complete_types(&mut self) {
        self.resolve_bases();
        self.constrain_types();
        self.type_attributes();
        self.declare_members();
        self.link_overrides();
        self.link_implementations();
    }

    fn dotted_namespace(&mut self, path: &str) -> NamespaceId {
        let names = path.split('.').map(|name| name.trim().trim_matches(['[', ']']));
        let names = names.filter(|name| !name.is_empty());
        names.fold(Symbols::GLOBAL, |parent, name| self.symbols.namespace(parent, &name.into()))
    }

    fn lookup(&self) -> Lookup<'_> {
        self.declarations.lookup(self.symbols)
    }

    fn report(&mut self, diagnostic: Diagnostic) {
        self.diagnostics.push(diagnostic);
    }

    fn resolve(&mut self, scope: Scope, ty: &ast::Type) -> Type {
        let lookup = self.declarations.lookup(self.symbols);
        let resolved = lookup.written_type(scope, ty, self.diagnostics);
        self.check_later(&resolved, ty.span);
        if !self.is_library {
            let written = WrittenType { ty: resolved.clone(), scope, span: ty.span };
            self.declarations.written_types.push(written);
        }
        resolved
    }

    fn resolve_quietly(&self, scope: Scope, ty: &ast::Type) -> Type {
        self.lookup().written_type(scope, ty, &mut Diagnostics::default())
    }

    /// The type of a field or parameter.
    fn variable_type(&mut self, name: &ast::VariableName, declared: Option<Type>) -> Type {
        let ty = super::lookup::shaped_type(name, declared, self.diagnostics);
        if name.is_nullable {
            self.check_later(&ty, name.span);
        }
        ty
    }

    fn check_later(&mut self, ty: &Type, span: Span) {
        if !self.is_library && !ty.parts().is_empty() {
            self.unchecked.push((ty.clone(), span));
        }
    }

    /// Each type with its parts, so that the declarer can change while they are read.
    fn parts(&self) -> Vec<(TypeId, Vec<MemberSyntax<'a>>)> {
        self.types.iter().map(|(&id, parts)| (id, parts.clone())).collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::source::Sources;

    #[test]
    fn the_whole_library_resolves() {
        let (mut sources, mut diagnostics) = (Sources::default(), Diagnostics::default());
        let mut mentions = library::Mentions::of_language();
        library::declared_names().for_each(|name| mentions.add_words(name));
        let syntax = Syntax::with_library(&mut sources, Vec::new(), mentions, &mut diagnostics);
        let (mut symbols, mut declarations) = (Symbols::new(), Declarations::default());
        Declarer::new(&mut symbols, &mut declarations, &mut diagnostics).library(&syntax);

        let line_of = |span: Span| sources[span.file].line(sources.position(span).line).trim();
        let faults: Vec<String> = diagnostics
            .iter()
            .filter(|diagnostic| !line_of(diagnostic.span).starts_with("<Unsupported"))
            .map(|diagnostic| format!("{}: {}", diagnostic.title, line_of(diagnostic.span)))
            .collect();
        assert!(faults.is_empty(), "{}", faults.join("\n"));
    }
}
