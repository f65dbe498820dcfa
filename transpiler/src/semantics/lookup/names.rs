//! Simple names, and names within a namespace.
//!
//! A simple name is tried in the method's type parameters, in each enclosing type, in each
//! enclosing namespace and its modules, in the file's imports and last in the project's.

use super::{
    Ambiguity, Failure, Found, Imported, Imports, Lookup, Outcome, Query, Scope, nearest,
    or_farther,
};
use crate::semantics::symbols::{Member, NamespaceId, Symbols, TypeId, TypeParamId};
use crate::semantics::types::Type;
use crate::source::Name;

impl Lookup<'_> {
    /// What a simple name means if no local has it.
    pub fn name(self, scope: Scope, name: &Name, args: &[Type]) -> Result<Found, Failure> {
        self.find_name(Query::any(scope, name, args))
    }

    /// A member of these namespaces or of their modules.
    pub fn in_namespaces(
        self,
        scope: Scope,
        namespaces: &[NamespaceId],
        name: &Name,
        args: &[Type],
    ) -> Result<Found, Failure> {
        self.find_in_namespaces(Query::any(scope, name, args), namespaces)
    }

    pub(super) fn find_name(self, query: Query) -> Outcome {
        let scope = query.scope;
        let method = scope.method.into_iter();
        let method = method.map(|id| self.type_param(query, &self.symbols[id].type_params));
        let types = self.enclosing_types(scope).map(|def| self.inside_type(query, def));
        let namespaces = self.enclosing_namespaces(scope);
        let namespaces = namespaces.map(|id| self.find_in_namespaces(query, &[id]));
        let imports = self.files[scope.file].import_levels().into_iter();
        let imports = imports.map(|imports| self.in_imports(query, imports));
        nearest(method.chain(types).chain(namespaces).chain(imports))
    }

    fn type_param(self, query: Query, params: &[TypeParamId]) -> Outcome {
        let param = params.iter().find(|&&id| self.symbols[id].name == *query.name);
        let param = *param.ok_or(Failure::NotFound)?;
        query.check_arity(0)?;
        Ok(Found::Type(Type::Param(param)))
    }

    fn inside_type(self, query: Query, def: TypeId) -> Outcome {
        or_farther(self.type_param(query, &self.symbols[def].type_params), || {
            self.in_hierarchy(query, &self.symbols.self_type(def), None)
        })
    }

    pub(super) fn find_in_namespaces(self, query: Query, namespaces: &[NamespaceId]) -> Outcome {
        let declared = namespaces.iter().map(|&id| self.declared_in_namespace(query, id));
        or_farther(self.only_one(declared, Ambiguity::Namespaces), || {
            self.in_modules(query, namespaces.iter().copied())
        })
    }

    fn declared_in_namespace(self, query: Query, id: NamespaceId) -> Outcome {
        let namespace = &self.symbols[id];
        // Latest first: a project's type hides one of the same name in what it references.
        let types = namespace.types.get(query.name).into_iter().flatten().rev();
        let types = types.filter(|&&def| self.is_referenced(query.scope, def));
        let types = types.map(|&def| self.found_type(query, def, &[]));
        let inner = namespace.namespaces.get(query.name).into_iter();
        let inner = inner.map(|&id| query.check_arity(0).map(|()| Found::Namespaces(vec![id])));
        nearest(types.chain(inner))
    }

    /// `def` with the query's type arguments, after those of the types around it.
    pub(super) fn found_type(self, query: Query, def: TypeId, outer_args: &[Type]) -> Outcome {
        query.check_arity(self.symbols[def].type_params.len())?;
        if !self.is_accessible(query.scope, Member::Type(def), None) {
            return Err(Failure::Inaccessible(Member::Type(def)));
        }
        if self.symbols[def].is_unsupported && !self.files[query.scope.file].is_library {
            return Err(Failure::UnsupportedType(def));
        }
        Ok(Found::Type(self.symbols.instantiate(def, [outer_args, query.args].concat())))
    }

    fn in_modules(self, query: Query, namespaces: impl Iterator<Item = NamespaceId>) -> Outcome {
        let modules = namespaces.flat_map(|id| &self.symbols[id].modules);
        let modules = modules.filter(|&&module| {
            self.may_declare(module, query.name)
                && self.is_referenced(query.scope, module)
                && self.is_accessible(query.scope, Member::Type(module), None)
        });
        let outcomes =
            modules.map(|&module| self.declared_in(query, &self.symbols.self_type(module), None));
        self.only_one(outcomes, Ambiguity::Modules)
    }

    fn in_imports(self, query: Query, imports: &Imports) -> Outcome {
        let alias = imports.aliases.get(query.name).ok_or(Failure::NotFound).and_then(|target| {
            query.check_arity(0)?;
            Ok(match target {
                Imported::Namespace(id) => Found::Namespaces(vec![*id]),
                Imported::Type(ty) => Found::Type(ty.clone()),
            })
        });
        or_farther(alias, || self.in_imported(query, &imports.containers))
    }

    fn in_imported(self, query: Query, containers: &[Imported]) -> Outcome {
        let declared = containers.iter().map(|container| match container {
            Imported::Namespace(id) => self.declared_in_namespace(query, *id),
            Imported::Type(ty) => self.in_hierarchy(query, ty, None),
        });
        or_farther(self.only_one(declared, Ambiguity::Imports), || {
            let namespaces = containers.iter().filter_map(|container| match container {
                Imported::Namespace(id) => Some(*id),
                Imported::Type(_) => None,
            });
            let in_modules = namespaces.map(|id| self.in_modules(query, std::iter::once(id)));
            self.only_one(in_modules, Ambiguity::Imports)
        })
    }

    /// Combines places that are equally near. Namespaces merge; anything else must be alone.
    fn only_one(self, places: impl Iterator<Item = Outcome>, ambiguity: Ambiguity) -> Outcome {
        let mut found: Vec<Found> = Vec::new();
        let mut best = Failure::NotFound;
        for outcome in places {
            if outcome.as_ref().is_ok_and(|another| found.contains(another)) {
                continue;
            }
            match (outcome, found.first_mut()) {
                (Ok(Found::Namespaces(more)), Some(Found::Namespaces(known))) => known.extend(more),
                (Ok(another), _) => found.push(another),
                (Err(failure), _) => best.improve(failure),
            }
        }
        if found.len() > 1 {
            let places = found.iter().map(|each| self.place_of(each)).collect();
            return Err(Failure::Ambiguous(ambiguity, places));
        }
        found.pop().ok_or(best)
    }

    /// The name of what declares it.
    pub(super) fn place_of(self, found: &Found) -> String {
        let symbols = self.symbols;
        let namespace = |id| match id {
            Symbols::GLOBAL => "Global".to_owned(),
            _ => symbols.namespace_name(id),
        };
        match found {
            Found::Namespaces(ids) => namespace(symbols[ids[0]].parent.unwrap_or(Symbols::GLOBAL)),
            Found::Type(ty) => match symbols.definition(ty).map(|def| &symbols[def]) {
                Some(def) => match def.container {
                    Some(container) => symbols[container].name.to_string(),
                    None => namespace(def.namespace),
                },
                None => symbols.display(ty),
            },
            Found::Methods(methods) => symbols.display(&methods[0].owner),
            Found::Properties(properties) => symbols.display(&properties[0].owner),
            Found::Field(field) => symbols.display(&field.owner),
            Found::Event(event) => symbols.display(&event.owner),
        }
    }
}
