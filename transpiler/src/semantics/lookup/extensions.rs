//! The extension methods that are in scope.

use super::members::lacks;
use super::{Imported, Imports, Lookup, Scope};
use crate::semantics::symbols::{Member, MethodRef, TypeId, TypeKind};
use crate::source::Name;

#[derive(Clone, Debug)]
pub struct Extension {
    pub method: MethodRef,
    /// Smaller is nearer: enclosing types, enclosing namespaces, then imports.
    pub proximity: usize,
}

impl Lookup<'_> {
    /// The accessible ones of that name, nearest first, whatever they extend.
    pub fn extensions(self, scope: Scope, name: &Name) -> Vec<Extension> {
        let all = self.files.extension_methods.get(name).into_iter().flatten();
        let mut in_scope: Vec<Extension> = all
            .filter(|&&id| self.is_accessible(scope, Member::Method(id), None))
            .filter_map(|&id| {
                let owner = self.symbols[id].info.owner;
                let proximity = self.proximity(scope, owner)?;
                let method = MethodRef::new(id, self.symbols.self_type(owner));
                Some(Extension { method, proximity })
            })
            .collect();
        in_scope.sort_by_key(|extension| extension.proximity);
        in_scope
    }

    /// A library type in scope to which .NET gives an extension method of that name.
    pub(super) fn lacking_extension(self, scope: Scope, name: &Name) -> Option<TypeId> {
        let methods = self.files.extension_methods.values().flatten();
        let owners = methods.map(|&id| self.symbols[id].info.owner);
        owners
            .filter(|&owner| lacks(self.symbols, owner, name))
            .filter(|&owner| self.proximity(scope, owner).is_some())
            .min()
    }

    fn proximity(self, scope: Scope, owner: TypeId) -> Option<usize> {
        let def = &self.symbols[owner];
        let is_usable = self.is_referenced(scope, owner)
            && self.is_accessible(scope, Member::Type(owner), None)
            && (def.kind == TypeKind::Module || def.is_library());
        let is_imported = |imports: &Imports| {
            imports.containers.iter().any(|container| match container {
                Imported::Namespace(id) => *id == def.namespace,
                Imported::Type(ty) => self.symbols.definition(ty) == Some(owner),
            })
        };
        let types = self.enclosing_types(scope).map(|ty| ty == owner);
        let namespaces = self.enclosing_namespaces(scope).map(|id| id == def.namespace);
        let imports = self.files[scope.file].import_levels().map(is_imported);
        types.chain(namespaces).chain(imports).position(|has_it| has_it).filter(|_| is_usable)
    }
}
