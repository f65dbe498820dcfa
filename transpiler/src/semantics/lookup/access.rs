//! Who may use a type or member.

use super::{Lookup, Scope};
use crate::semantics::symbols::{Access, Member, Origin, TypeId};
use crate::semantics::types::Type;

impl Lookup<'_> {
    /// `through` is the type of the receiver, unless that is `Me` or `MyBase`.
    pub fn is_accessible(self, scope: Scope, member: Member, through: Option<&Type>) -> bool {
        let symbols = self.symbols;
        let access = symbols.access(member);
        if access == Access::Public {
            return true;
        }
        let (home, owner) = match (member, symbols.owner(member)) {
            (_, Some(owner)) => (owner, Some(owner)),
            (Member::Type(def), None) => (def, None),
            (_, None) => return true,
        };
        let is_friend = self.is_in_project_of(scope, home);
        let Some(owner) = owner else { return is_friend };
        if self.enclosing_types(scope).any(|ty| ty == owner) {
            return true;
        }
        let is_instance = symbols.info(member).is_some_and(|info| !info.is_shared);
        let is_heir = || self.is_heir(scope, owner, through.filter(|_| is_instance));
        match access {
            Access::Public => true,
            Access::Private => false,
            Access::Friend => is_friend,
            Access::Protected => is_heir(),
            Access::ProtectedFriend => is_friend || is_heir(),
            Access::PrivateProtected => is_friend && is_heir(),
        }
    }

    /// A class reaches what it inherits only on instances of itself.
    fn is_heir(self, scope: Scope, owner: TypeId, through: Option<&Type>) -> bool {
        let symbols = self.symbols;
        self.enclosing_types(scope).any(|heir| {
            let is_instance_of_heir =
                |ty| symbols.ancestry(ty).any(|class| symbols.definition(&class) == Some(heir));
            symbols.inherits(heir, owner) && through.is_none_or(is_instance_of_heir)
        })
    }

    fn is_in_project_of(self, scope: Scope, def: TypeId) -> bool {
        let file = &self.files[scope.file];
        match self.symbols[def].origin {
            Origin::Source { project } => !file.is_library && file.project == project,
            Origin::Library { .. } => file.is_library,
            Origin::Anonymous { .. } => true,
        }
    }

    /// Whether `def` exists for the scope: a project knows the library and the projects before it.
    pub(super) fn is_referenced(self, scope: Scope, def: TypeId) -> bool {
        let file = &self.files[scope.file];
        match self.symbols[def].origin {
            Origin::Source { project } => !file.is_library && project <= file.project,
            Origin::Library { .. } | Origin::Anonymous { .. } => true,
        }
    }
}
