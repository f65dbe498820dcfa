//! What can be asked of a member of any kind.

use super::{Access, Member, MethodId, MethodKind, Param, Symbols, TypeId};
use crate::source::{Name, Span};

impl Symbols {
    pub fn name(&self, member: Member) -> &Name {
        self.heading(member).0
    }

    /// Of the name.
    pub fn span(&self, member: Member) -> Span {
        self.heading(member).1
    }

    pub fn access(&self, member: Member) -> Access {
        self.heading(member).2
    }

    /// `None` for a type that is not nested.
    pub fn owner(&self, member: Member) -> Option<TypeId> {
        self.heading(member).3
    }

    fn heading(&self, member: Member) -> (&Name, Span, Access, Option<TypeId>) {
        let info = match member {
            Member::Method(id) => &self[id].info,
            Member::Field(id) => &self[id].info,
            Member::Property(id) => &self[id].info,
            Member::Event(id) => &self[id].info,
            Member::Type(id) => {
                let def = &self[id];
                return (&def.name, def.span, def.access, def.container);
            }
        };
        (&info.name, info.span, info.access, Some(info.owner))
    }

    /// Empty for all but methods and properties.
    pub fn params(&self, member: Member) -> &[Param] {
        match member {
            Member::Method(id) => &self[id].params,
            Member::Property(id) => &self[id].params,
            Member::Field(_) | Member::Event(_) | Member::Type(_) => &[],
        }
    }

    pub fn is_constructor(&self, method: MethodId) -> bool {
        self[method].kind == MethodKind::Constructor
    }

    pub fn is_instance_constructor(&self, method: MethodId) -> bool {
        self.is_constructor(method) && !self[method].info.is_shared
    }
}

impl Access {
    pub fn keywords(self) -> &'static str {
        match self {
            Access::Private => "Private",
            Access::PrivateProtected => "Private Protected",
            Access::Protected => "Protected",
            Access::Friend => "Friend",
            Access::ProtectedFriend => "Protected Friend",
            Access::Public => "Public",
        }
    }
}
