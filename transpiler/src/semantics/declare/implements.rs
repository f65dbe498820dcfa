//! Links the members that say `Implements` to the interface members that they name.

use super::{Declarer, MemberSyntax};
use crate::semantics::lookup::{Failure, Found, Scope, Signature, Sought};
use crate::semantics::symbols::{
    EventId, EventRef, Member, MethodId, MethodRef, PropertyId, PropertyRef, TypeId, TypeKind,
};
use crate::semantics::types::Type;
use crate::source::Diagnostic;
use crate::syntax::ast;

impl Declarer<'_, '_> {
    pub(super) fn link_implementations(&mut self) {
        let members = self.members.iter().map(|(&member, &written)| (member, written));
        let members = members.filter(|(_, written)| !written.implements().is_empty());
        for (member, written) in members.collect::<Vec<_>>() {
            for item in written.implements() {
                // The method's own type parameters cannot name the interface.
                let scope = Scope { method: None, ..written.scope };
                let interface = self.resolve(scope, &item.interface);
                match self.implemented(scope, member, &interface, item) {
                    Ok((target, owner)) => self.link(member, target, owner, item),
                    Err(fault) => self.diagnostics.extend(fault),
                }
            }
        }
    }

    /// The interface member that `item` names, and the interface that declares it.
    fn implemented(
        &self,
        scope: Scope,
        member: Member,
        interface: &Type,
        item: &ast::ImplementsItem,
    ) -> Result<(Member, Type), Option<Diagnostic>> {
        let symbols = &*self.symbols;
        // `checks` reports a clause where none can be.
        let can_implement =
            |&ty: &TypeId| !matches!(symbols[ty].kind, TypeKind::Module | TypeKind::Interface);
        let owner = scope.ty.filter(|ty| can_implement(ty) && !interface.is_error()).ok_or(None)?;
        if !symbols[owner].has_unknown_interface {
            self.check_interface(owner, interface, item)?;
        }
        let found = match self.lookup().member(scope, interface, &item.member.name, &[]) {
            Ok(found) => found,
            Err(Failure::NotFound) => return Err(Some(self.no_match(member, interface, item))),
            Err(failure) => {
                let sought = Sought::Member(interface);
                return Err(self.lookup().explain(scope, failure, sought, &item.member));
            }
        };
        if let (Member::Event(_), Found::Event(event)) = (member, &found) {
            return Ok((Member::Event(event.id), event.owner.clone()));
        }
        self.matching_overload(member, owner, &found, item)
            .unwrap_or_else(|| Err(self.no_match(member, interface, item)))
            .map_err(Some)
    }

    /// The one of `found` that has the signature of `member`; `None` if none has.
    fn matching_overload(
        &self,
        member: Member,
        owner: TypeId,
        found: &Found,
        item: &ast::ImplementsItem,
    ) -> Option<Result<(Member, Type), Diagnostic>> {
        let symbols = &*self.symbols;
        let own = Signature::of(symbols, member, &symbols.self_type(owner))?;
        let mut matches = Signature::of_group(symbols, found);
        matches.retain(|it| symbols.is_interface(&it.owner) && own.is_identical(it));
        let first = matches.first()?;
        let Some(second) = matches.get(1).filter(|_| !first.has_errors()) else {
            return Some(Ok((first.member, first.owner.clone())));
        };
        let code = if first.owner == second.owner { 30937 } else { 31040 };
        let title = format!("more than one `{}` has this signature", item.member.name);
        Some(Err(Diagnostic::vb(code, item.span, title)))
    }

    fn check_interface(
        &self,
        owner: TypeId,
        interface: &Type,
        item: &ast::ImplementsItem,
    ) -> Result<(), Diagnostic> {
        let (symbols, span) = (&*self.symbols, item.interface.span);
        let mut named = symbols[owner].interfaces.iter();
        if named.any(|each| each == interface || symbols.all_interfaces(each).contains(interface)) {
            return Ok(());
        }
        let name = symbols.display(interface);
        if !symbols.is_interface(interface) {
            return Err(Diagnostic::vb(30232, span, format!("`{name}` is not an interface")));
        }
        let title = format!("`{}` does not implement `{name}`", symbols[owner].name);
        Err(Diagnostic::vb(31035, span, title).hint(format!("add `Implements {name}` at its head")))
    }

    fn no_match(&self, member: Member, interface: &Type, item: &ast::ImplementsItem) -> Diagnostic {
        let (own, interface) = (self.symbols.name(member), self.symbols.display(interface));
        let title = format!("`{interface}` has no `{}` that matches `{own}`", item.member.name);
        Diagnostic::vb(30401, item.span, title)
    }

    fn link(&mut self, member: Member, target: Member, owner: Type, item: &ast::ImplementsItem) {
        let implementation = super::Implementation { member, target, owner, span: item.span };
        let owner = implementation.owner.clone();
        match (member, target) {
            (Member::Method(method), Member::Method(id)) => {
                self.symbols[method].implements.push(MethodRef::new(id, owner));
            }
            (Member::Property(property), Member::Property(id)) => {
                self.implement_property(property, PropertyRef { id, owner });
            }
            (Member::Event(event), Member::Event(id)) => {
                self.implement_event(event, EventRef { id, owner });
            }
            _ => {}
        }
        if let Some(ty) = self.symbols.owner(member).filter(|_| !self.is_library) {
            self.declarations.implementations.entry(ty).or_default().push(implementation);
        }
    }

    fn implement_property(&mut self, id: PropertyId, target: PropertyRef) {
        for (accessor, required) in self.accessor_pairs(id, &target) {
            self.symbols[accessor].implements.push(required);
        }
        self.symbols[id].implements.push(target);
    }

    fn implement_event(&mut self, id: EventId, target: EventRef) {
        let (own, required) = (&self.symbols[id], &self.symbols[target.id]);
        for (accessor, required) in [(own.add, required.add), (own.remove, required.remove)] {
            self.symbols[accessor].implements.push(MethodRef::new(required, target.owner.clone()));
        }
        self.symbols[id].implements.push(target);
    }

    /// The accessors of a property, each with its like in `other`.
    pub(super) fn accessor_pairs(
        &self,
        id: PropertyId,
        other: &PropertyRef,
    ) -> Vec<(MethodId, MethodRef)> {
        let getters = self.symbols[id].getter.zip(self.symbols.getter(other));
        let setters = self.symbols[id].setter.zip(self.symbols.setter(other));
        getters.into_iter().chain(setters).collect()
    }
}

impl<'a> MemberSyntax<'a> {
    pub fn implements(self) -> &'a [ast::ImplementsItem] {
        match &self.syntax.kind {
            ast::MemberKind::Method(method) => &method.implements,
            ast::MemberKind::Property(property) => &property.implements,
            ast::MemberKind::Event(event) => &event.implements,
            _ => &[],
        }
    }
}
