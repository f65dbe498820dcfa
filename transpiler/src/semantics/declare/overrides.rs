//! Links each `Overrides` member to the one that it replaces. `checks` judges the links.

use super::Declarer;
use crate::semantics::lookup::{Scope, Signature};
use crate::semantics::symbols::{Member, MethodRef, PropertyId, PropertyRef};
use crate::semantics::types::Type;
use crate::syntax::ast::ModifierKind;

impl Declarer<'_, '_> {
    pub(super) fn link_overrides(&mut self) {
        let members = self.members.iter();
        let links: Vec<(Member, Member, Type)> = members
            .filter(|(_, written)| written.syntax.modifiers.has(ModifierKind::Overrides))
            .filter_map(|(&member, written)| {
                let overridden = self.overridden(written.scope, member)?;
                Some((member, overridden.member, overridden.owner))
            })
            .collect();
        for link in links {
            match link {
                (Member::Method(method), Member::Method(id), owner) => {
                    self.symbols[method].overrides = Some(MethodRef::new(id, owner));
                }
                (Member::Property(property), Member::Property(id), owner) => {
                    self.link_property(property, PropertyRef { id, owner });
                }
                _ => {}
            }
        }
    }

    fn overridden(&self, scope: Scope, member: Member) -> Option<Signature<'_>> {
        let owner = self.symbols.self_type(scope.ty?);
        let own = Signature::of(self.symbols, member, &owner)?;
        let base = self.symbols.base_type(&owner)?;
        let found = self.lookup().base_member(scope, &base, self.symbols.name(member), &[]).ok()?;
        let mut candidates = Signature::of_group(self.symbols, &found).into_iter();
        candidates.find(|candidate| own.same_parameter_types(candidate))
    }

    fn link_property(&mut self, id: PropertyId, overridden: PropertyRef) {
        for (accessor, inherited) in self.accessor_pairs(id, &overridden) {
            self.symbols[accessor].overrides = Some(inherited);
        }
        self.symbols[id].overrides = Some(overridden);
    }
}
