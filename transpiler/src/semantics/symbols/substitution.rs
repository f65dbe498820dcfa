//! Replaces type parameters with type arguments.

use super::{Symbols, TypeId, TypeParamId};
use crate::semantics::types::{NamedType, Type};

#[derive(Clone, Debug, Default)]
pub struct Substitution(Vec<(TypeParamId, Type)>);

impl Substitution {
    pub fn with(mut self, params: &[TypeParamId], args: &[Type]) -> Substitution {
        self.0.extend(params.iter().copied().zip(args.iter().cloned()));
        self
    }

    pub fn apply(&self, ty: &Type) -> Type {
        if self.0.is_empty() {
            return ty.clone();
        }
        match ty {
            Type::Param(id) => {
                let replacement = self.0.iter().find(|(param, _)| param == id);
                replacement.map_or(ty, |(_, arg)| arg).clone()
            }
            Type::Named(named) if !named.args.is_empty() => {
                let args = named.args.iter().map(|arg| self.apply(arg)).collect();
                Type::Named(NamedType { def: named.def, args, alias: named.alias.clone() })
            }
            Type::Array(array) => Type::array(self.apply(&array.element), array.rank),
            Type::Nullable(underlying) => Type::nullable(self.apply(underlying)),
            Type::Named(_) | Type::Primitive(_) | Type::Object | Type::Void | Type::Error => {
                ty.clone()
            }
        }
    }
}

impl Symbols {
    /// Turns the types written in the declaration of `ty` into those of this instantiation.
    pub fn substitution(&self, ty: &Type) -> Substitution {
        match self.definition(ty) {
            Some(def) if !ty.parts().is_empty() => {
                Substitution::default().with(&self.all_type_params(def), ty.parts())
            }
            _ => Substitution::default(),
        }
    }

    /// The type parameters of the types around `def`, outermost first, and then its own.
    pub fn all_type_params(&self, def: TypeId) -> Vec<TypeParamId> {
        let outer = self[def].container.map(|container| self.all_type_params(container));
        let mut params = outer.unwrap_or_default();
        params.extend(&self[def].type_params);
        params
    }

    /// The type as its own members see it: `List(Of T)`.
    pub fn self_type(&self, def: TypeId) -> Type {
        self.instantiate(def, self.all_type_params(def).into_iter().map(Type::Param).collect())
    }
}
