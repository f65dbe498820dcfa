//! Members as they are used: with the type arguments of their owner, and their own.

use std::rc::Rc;

use super::{EventId, FieldId, MethodId, PropertyId, Substitution, Symbols};
use crate::semantics::types::Type;

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct MemberRef<Id> {
    pub id: Id,
    /// The type that declares it, as seen from the use: `List(Of Dog)`.
    pub owner: Type,
}

pub type FieldRef = MemberRef<FieldId>;
pub type PropertyRef = MemberRef<PropertyId>;
pub type EventRef = MemberRef<EventId>;

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct MethodRef {
    pub id: MethodId,
    pub owner: Type,
    /// Empty for a generic method that is named but not called, as after `Implements`.
    pub type_args: Rc<[Type]>,
}

impl MethodRef {
    pub fn new(id: MethodId, owner: Type) -> MethodRef {
        MethodRef { id, owner, type_args: Rc::default() }
    }
}

impl Symbols {
    /// Turns the types of the method's declaration into those of this use.
    pub fn method_substitution(&self, method: &MethodRef) -> Substitution {
        self.substitution(&method.owner).with(&self[method.id].type_params, &method.type_args)
    }

    pub fn param_types(&self, method: &MethodRef) -> Vec<Type> {
        let substitution = self.method_substitution(method);
        self[method.id].params.iter().map(|param| substitution.apply(&param.ty)).collect()
    }

    pub fn return_type(&self, method: &MethodRef) -> Type {
        self.method_substitution(method).apply(&self[method.id].return_type)
    }

    pub fn field_type(&self, field: &FieldRef) -> Type {
        self.substitution(&field.owner).apply(&self[field.id].ty)
    }

    pub fn property_type(&self, property: &PropertyRef) -> Type {
        self.substitution(&property.owner).apply(&self[property.id].ty)
    }

    pub fn event_type(&self, event: &EventRef) -> Type {
        self.substitution(&event.owner).apply(&self[event.id].ty)
    }

    pub fn getter(&self, property: &PropertyRef) -> Option<MethodRef> {
        Some(MethodRef::new(self[property.id].getter?, property.owner.clone()))
    }

    pub fn setter(&self, property: &PropertyRef) -> Option<MethodRef> {
        Some(MethodRef::new(self[property.id].setter?, property.owner.clone()))
    }
}
