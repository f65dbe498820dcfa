//! Members of a type, with inheritance and hiding.
//!
//! A member hides everything of its name in the bases, unless it says `Overloads` or `Overrides`:
//! then it hides only what has its signature. What is inaccessible hides nothing.

use super::{Ambiguity, Failure, Found, Lookup, Outcome, Query, Scope, Signature, or_farther};
use crate::semantics::symbols::{
    Member, MemberRef, MethodRef, Origin, PropertyRef, Symbols, TypeId, TypeKind,
};
use crate::semantics::types::Type;
use crate::source::Name;

impl Lookup<'_> {
    /// `value.name` or `Type.name`, extension methods apart.
    pub fn member(self, scope: Scope, ty: &Type, name: &Name, args: &[Type]) -> Outcome {
        self.find_member(Query::any(scope, name, args), ty, Some(ty))
    }

    /// `MyBase.name`, which reaches Protected members.
    pub fn base_member(self, scope: Scope, base: &Type, name: &Name, args: &[Type]) -> Outcome {
        self.find_member(Query::any(scope, name, args), base, None)
    }

    /// The accessible instance constructors. A structure's parameterless one is not declared.
    pub fn constructors(self, scope: Scope, ty: &Type) -> Result<Vec<MethodRef>, Failure> {
        self.accessible_constructors(scope, ty, Some(ty))
    }

    /// Those that `MyBase.New` may call.
    pub fn base_constructors(self, scope: Scope, base: &Type) -> Result<Vec<MethodRef>, Failure> {
        self.accessible_constructors(scope, base, None)
    }

    /// The group that `value(...)` indexes.
    pub fn default_property(self, scope: Scope, ty: &Type) -> Result<Vec<PropertyRef>, Failure> {
        let default_of = |ty: &Type| {
            let name = self.symbols[self.symbols.definition(ty)?].default_property.as_ref()?;
            Some((ty.clone(), name))
        };
        let mut owners = Vec::from_iter(self.symbols.ancestry(ty).find_map(|ty| default_of(&ty)));
        if owners.is_empty() && (self.symbols.is_interface(ty) || matches!(ty, Type::Param(_))) {
            owners.extend(self.symbols.all_interfaces(ty).iter().filter_map(default_of));
            let all = owners.clone();
            owners.retain(|(base, _)| !all.iter().any(|(other, _)| self.extends(other, base)));
        }
        let is_unknown = self.symbols.has_unknown_base(ty);
        let (owner, name) =
            owners.first().ok_or(if is_unknown { Failure::Reported } else { Failure::NotFound })?;
        if owners.iter().any(|(_, other)| other != name) {
            let places = owners.iter().map(|(owner, _)| self.symbols.display(owner)).collect();
            return Err(Failure::Ambiguous(Ambiguity::Interfaces, places));
        }
        let start = if owners.len() == 1 { owner } else { ty };
        match self.in_hierarchy(Query::any(scope, name, &[]), start, Some(ty))? {
            Found::Properties(properties) => Ok(properties),
            _ => Err(Failure::NotFound),
        }
    }

    fn accessible_constructors(
        self,
        scope: Scope,
        ty: &Type,
        through: Option<&Type>,
    ) -> Result<Vec<MethodRef>, Failure> {
        let mut constructors = self.symbols.methods_named(ty, "New");
        constructors.retain(|constructor| self.symbols.is_instance_constructor(constructor.id));
        let first = constructors.first().map(|constructor| Member::Method(constructor.id));
        constructors.retain(|each| self.is_accessible(scope, Member::Method(each.id), through));
        match first {
            Some(hidden) if constructors.is_empty() => Err(Failure::Inaccessible(hidden)),
            _ => Ok(constructors),
        }
    }

    fn find_member(self, query: Query, ty: &Type, through: Option<&Type>) -> Outcome {
        let declared = self.in_hierarchy(query, ty, through);
        if self.symbols.is_interface(ty) {
            return or_farther(declared, || self.in_classes(query, &Type::Object, through));
        }
        declared
    }

    /// What `ty` declares or inherits.
    pub(super) fn in_hierarchy(self, query: Query, ty: &Type, through: Option<&Type>) -> Outcome {
        match ty {
            Type::Error => Err(Failure::Reported),
            Type::Param(_) => self.in_constraints(query, ty),
            _ if self.symbols.is_interface(ty) => {
                let mut interfaces = vec![ty.clone()];
                interfaces.extend(self.symbols.all_interfaces(ty));
                match self.in_interfaces(query, &interfaces) {
                    Err(Failure::NotFound)
                        if !query.is_for_type && self.symbols.has_unknown_base(ty) =>
                    {
                        Err(Failure::Reported)
                    }
                    outcome => outcome,
                }
            }
            _ if self.symbols.kind(ty) == Some(TypeKind::Module) => {
                let in_object = || self.in_classes(query, &Type::Object, through);
                or_farther(self.in_classes(query, ty, through), in_object)
            }
            _ => self.in_classes(query, ty, through),
        }
    }

    /// A class constraint comes before the interfaces, and Object after them.
    fn in_constraints(self, query: Query, param: &Type) -> Outcome {
        let class = self.symbols.base_type(param).unwrap_or(Type::Object);
        let in_class = || self.in_classes(query, &class, Some(param));
        let in_interfaces = || self.in_interfaces(query, &self.symbols.all_interfaces(param));
        if class == Type::Object || self.symbols.is_library_type(&class, "System.ValueType") {
            or_farther(in_interfaces(), in_class)
        } else {
            or_farther(in_class(), in_interfaces)
        }
    }

    fn in_classes(self, query: Query, ty: &Type, through: Option<&Type>) -> Outcome {
        let mut classes = self.symbols.ancestry(ty);
        let outcomes = classes.by_ref().map(|class| self.declared_in(query, &class, through));
        let mut found = super::nearest(outcomes)?;
        for base in classes {
            if !self.hides_by_signature(&found) {
                break;
            }
            if let Ok(inherited) = self.declared_in(query, &base, through)
                && !self.add_overloads(&mut found, inherited)
            {
                break;
            }
        }
        Ok(found)
    }

    fn in_interfaces(self, query: Query, interfaces: &[Type]) -> Outcome {
        let mut best = Failure::NotFound;
        let mut hits: Vec<(&Type, Found)> = Vec::new();
        for interface in interfaces {
            match self.declared_in(query, interface, None) {
                Ok(found) => hits.push((interface, found)),
                Err(failure) => best.improve(failure),
            }
        }
        let is_hidden = |(base, inherited): &(&Type, Found)| {
            hits.iter().any(|(derived, found)| {
                let overloads = self.hides_by_signature(found) && same_kind(found, inherited);
                !overloads && self.extends(derived, base)
            })
        };
        let mut visible: Vec<_> = hits.iter().filter(|hit| !is_hidden(hit)).collect();
        if visible.len() > 1 {
            let depth = |interface| self.symbols.all_interfaces(interface).len();
            visible.sort_by_cached_key(|(interface, _)| std::cmp::Reverse(depth(interface)));
        }
        let ((_, first), others) = visible.split_first().ok_or(best)?;
        let mut found = first.clone();
        if others.iter().all(|(_, other)| self.add_overloads(&mut found, other.clone())) {
            return Ok(found);
        }
        let places = visible.iter().map(|(_, found)| self.place_of(found)).collect();
        Err(Failure::Ambiguous(Ambiguity::Interfaces, places))
    }

    /// Whether the interface `derived` inherits `base`.
    fn extends(self, derived: &Type, base: &Type) -> bool {
        derived != base && self.symbols.all_interfaces(derived).contains(base)
    }

    fn hides_by_signature(self, found: &Found) -> bool {
        match found {
            Found::Methods(group) => group.iter().all(|each| self.symbols[each.id].info.overloads),
            Found::Properties(group) => {
                group.iter().all(|each| self.symbols[each.id].info.overloads)
            }
            Found::Namespaces(_) | Found::Type(_) | Found::Field(_) | Found::Event(_) => false,
        }
    }

    /// Adds to a group those of `more` that it does not hide. False if the two cannot overload.
    fn add_overloads(self, found: &mut Found, more: Found) -> bool {
        let symbols = self.symbols;
        match (found, more) {
            (Found::Methods(group), Found::Methods(more)) => {
                self.extend_group(group, more, |each| Signature::of_method(symbols, each));
            }
            (Found::Properties(group), Found::Properties(more)) => {
                self.extend_group(group, more, |each| Signature::of_property(symbols, each));
            }
            _ => return false,
        }
        true
    }

    fn extend_group<'s, T>(
        self,
        group: &mut Vec<T>,
        mut more: Vec<T>,
        signature: impl Fn(&T) -> Signature<'s>,
    ) {
        let nearer: Vec<Signature> = group.iter().map(&signature).collect();
        more.retain(|candidate| {
            let candidate = signature(candidate);
            !nearer.iter().any(|near| {
                // Unrelated interfaces hide nothing from each other.
                near.is_called_like(&candidate)
                    && (!self.symbols.is_interface(&near.owner)
                        || self.extends(&near.owner, &candidate.owner))
            })
        });
        group.extend(more);
    }

    /// A quick test of whether `declared_in` has anything to say.
    pub(super) fn may_declare(self, def: TypeId, name: &Name) -> bool {
        !self.symbols.members_named(def, name).is_empty() || lacks(self.symbols, def, name)
    }

    /// What `owner` itself declares.
    pub(super) fn declared_in(self, query: Query, owner: &Type, through: Option<&Type>) -> Outcome {
        if owner.is_error() && !query.is_for_type {
            return Err(Failure::Reported);
        }
        let def = self.symbols.definition(owner).ok_or(Failure::NotFound)?;
        let members = self.symbols.members_named(def, query.name);
        if members.is_empty() && !query.is_for_type && lacks(self.symbols, def, query.name) {
            return Err(Failure::UnsupportedMember(def));
        }
        let mut best = Failure::NotFound;
        let mut found: Option<Found> = None;
        for &member in members {
            match (self.candidate(query, member, owner, through), &mut found) {
                (Err(failure), _) => best.improve(failure),
                (Ok(first), None) => found = Some(first),
                (Ok(Found::Methods(one)), Some(Found::Methods(group))) => group.extend(one),
                (Ok(Found::Properties(one)), Some(Found::Properties(group))) => group.extend(one),
                (Ok(_), Some(_)) => {
                    let place = vec![self.symbols.display(owner)];
                    return Err(Failure::Ambiguous(Ambiguity::Members, place));
                }
            }
        }
        found.ok_or(best)
    }

    fn candidate(
        self,
        query: Query,
        member: Member,
        owner: &Type,
        through: Option<&Type>,
    ) -> Outcome {
        let (found, arity) = match member {
            Member::Type(def) => return self.found_type(query, def, owner.parts()),
            _ if query.is_for_type => return Err(Failure::NotFound),
            Member::Method(id) if self.symbols.is_constructor(id) => return Err(Failure::NotFound),
            Member::Method(id) => {
                let group = Found::Methods(vec![MethodRef::new(id, owner.clone())]);
                (group, self.symbols[id].type_params.len())
            }
            Member::Property(id) => {
                (Found::Properties(vec![MemberRef { id, owner: owner.clone() }]), 0)
            }
            Member::Field(id) => (Found::Field(MemberRef { id, owner: owner.clone() }), 0),
            Member::Event(id) => (Found::Event(MemberRef { id, owner: owner.clone() }), 0),
        };
        if !query.args.is_empty() {
            query.check_arity(arity)?;
        }
        if !self.is_accessible(query.scope, member, through) {
            return Err(Failure::Inaccessible(member));
        }
        Ok(found)
    }
}

fn same_kind(one: &Found, other: &Found) -> bool {
    std::mem::discriminant(one) == std::mem::discriminant(other)
}

/// Whether .NET gives `def` a member of that name which the library leaves out.
pub(super) fn lacks(symbols: &Symbols, def: TypeId, name: &Name) -> bool {
    matches!(&symbols[def].origin, Origin::Library { lacks, .. } if lacks.contains(name))
}
