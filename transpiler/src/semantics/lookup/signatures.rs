//! Compares methods and properties for hiding, overriding, implementing and overloading.

use super::Found;
use crate::semantics::symbols::{
    Member, MethodRef, Param, PropertyRef, Substitution, Symbols, TypeParamId,
};
use crate::semantics::types::Type;

/// A method or property as a member of one instantiation of its owner.
#[derive(Clone, Debug)]
pub struct Signature<'s> {
    pub member: Member,
    pub owner: Type,
    pub type_params: &'s [TypeParamId],
    pub params: &'s [Param],
    result: &'s Type,
    substitution: Substitution,
}

impl<'s> Signature<'s> {
    pub fn of_method(symbols: &'s Symbols, method: &MethodRef) -> Signature<'s> {
        let declared = &symbols[method.id];
        Signature {
            member: Member::Method(method.id),
            owner: method.owner.clone(),
            type_params: &declared.type_params,
            params: &declared.params,
            result: &declared.return_type,
            substitution: symbols.substitution(&method.owner),
        }
    }

    pub fn of_property(symbols: &'s Symbols, property: &PropertyRef) -> Signature<'s> {
        let declared = &symbols[property.id];
        Signature {
            member: Member::Property(property.id),
            owner: property.owner.clone(),
            type_params: &[],
            params: &declared.params,
            result: &declared.ty,
            substitution: symbols.substitution(&property.owner),
        }
    }

    /// `None` unless `member` is a method or property.
    pub fn of(symbols: &'s Symbols, member: Member, owner: &Type) -> Option<Signature<'s>> {
        let owner = owner.clone();
        match member {
            Member::Method(id) => Some(Signature::of_method(symbols, &MethodRef::new(id, owner))),
            Member::Property(id) => {
                Some(Signature::of_property(symbols, &PropertyRef { id, owner }))
            }
            Member::Field(_) | Member::Event(_) | Member::Type(_) => None,
        }
    }

    /// Empty unless methods or properties were found.
    pub fn of_group(symbols: &'s Symbols, found: &Found) -> Vec<Signature<'s>> {
        match found {
            Found::Methods(group) => group.iter().map(|it| Self::of_method(symbols, it)).collect(),
            Found::Properties(group) => {
                group.iter().map(|it| Self::of_property(symbols, it)).collect()
            }
            Found::Namespaces(_) | Found::Type(_) | Found::Field(_) | Found::Event(_) => Vec::new(),
        }
    }

    /// Whether `mine`, written in this member, is the type that `theirs` is in `other`.
    /// Method type parameters correspond by position, and a type in error matches any.
    pub fn same_type(&self, mine: &Type, other: &Signature, theirs: &Type) -> bool {
        let own_params: Vec<Type> = self.type_params.iter().copied().map(Type::Param).collect();
        let theirs = other.substitution.clone().with(other.type_params, &own_params).apply(theirs);
        mine.is_error() || theirs.is_error() || self.substitution.apply(mine) == theirs
    }

    /// The same kind of member, with as many type parameters and the same parameter types.
    pub fn same_parameter_types(&self, other: &Signature) -> bool {
        std::mem::discriminant(&self.member) == std::mem::discriminant(&other.member)
            && self.type_params.len() == other.type_params.len()
            && self.params.len() == other.params.len()
            && self.all_params(other, |mine, theirs| self.same_type(&mine.ty, other, &theirs.ty))
    }

    pub fn same_result(&self, other: &Signature) -> bool {
        self.same_type(self.result, other, other.result)
    }

    /// Whether `agree` holds for the parameters at each position that both have.
    pub fn all_params(&self, other: &Signature, agree: impl Fn(&Param, &Param) -> bool) -> bool {
        self.params.iter().zip(other.params).all(|(mine, theirs)| agree(mine, theirs))
    }

    /// Whether a parameter's type is unknown, so that nothing can be said against it.
    pub fn has_errors(&self) -> bool {
        self.params.iter().any(|param| param.ty.is_error())
    }

    /// The same in all but names, default values and constraints.
    pub fn is_identical(&self, other: &Signature) -> bool {
        self.is_called_like(other)
            && self.same_result(other)
            && self.all_params(other, |mine, theirs| mine.is_by_ref == theirs.is_by_ref)
    }

    /// Whether every call that fits one fits the other.
    pub(super) fn is_called_like(&self, other: &Signature) -> bool {
        self.same_parameter_types(other)
            && self.all_params(other, |mine, theirs| {
                mine.is_optional == theirs.is_optional
                    && mine.is_param_array == theirs.is_param_array
            })
    }
}
