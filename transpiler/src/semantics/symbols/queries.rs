//! Questions about a type's kind and ancestry. Declaring has broken every inheritance cycle.

use super::{Symbols, TypeId, TypeKind, TypeParamId};
use crate::semantics::types::{Primitive, Type};

/// What a one-dimensional array of `T` implements with `T`.
const VECTOR_INTERFACES: [&str; 2] =
    ["System.Collections.Generic.IList", "System.Collections.Generic.IReadOnlyList"];

impl Symbols {
    /// Of a `Type::Named`.
    pub fn kind(&self, ty: &Type) -> Option<TypeKind> {
        ty.as_named().map(|named| self[named.def].kind)
    }

    pub fn is_interface(&self, ty: &Type) -> bool {
        self.kind(ty) == Some(TypeKind::Interface)
    }

    pub fn is_delegate(&self, ty: &Type) -> bool {
        self.kind(ty) == Some(TypeKind::Delegate)
    }

    pub fn enum_underlying(&self, ty: &Type) -> Option<Primitive> {
        if let Some(TypeKind::Enum(underlying)) = self.kind(ty) { Some(underlying) } else { None }
    }

    /// The primitive type itself, or the one under an enum.
    pub fn underlying_primitive(&self, ty: &Type) -> Option<Primitive> {
        ty.as_primitive().or_else(|| self.enum_underlying(ty))
    }

    /// An unconstrained type parameter is neither this nor a reference type.
    pub fn is_value_type(&self, ty: &Type) -> bool {
        match ty {
            Type::Primitive(primitive) => *primitive != Primitive::String,
            Type::Named(named) => {
                matches!(self[named.def].kind, TypeKind::Structure | TypeKind::Enum(_))
            }
            Type::Nullable(_) => true,
            Type::Param(id) => {
                let param = &self[*id];
                param.must_be_structure || param.constraints.iter().any(|c| self.is_value_type(c))
            }
            Type::Object | Type::Array(_) | Type::Void | Type::Error => false,
        }
    }

    pub fn is_reference_type(&self, ty: &Type) -> bool {
        match ty {
            Type::Param(id) => self[*id].must_be_class || self.is_constrained_to_class(*id),
            Type::Void | Type::Error => false,
            _ => !self.is_value_type(ty),
        }
    }

    fn is_constrained_to_class(&self, param: TypeParamId) -> bool {
        self[param].constraints.iter().any(|constraint| match constraint {
            Type::Param(other) => self.is_constrained_to_class(*other),
            Type::Object => false,
            _ => {
                let admits_values = self.is_interface(constraint)
                    || self.is_library_type(constraint, "System.ValueType")
                    || self.is_library_type(constraint, "System.Enum");
                !admits_values && self.is_reference_type(constraint)
            }
        })
    }

    /// The class that `ty` inherits; for a type parameter, the most derived that it must.
    pub fn base_type(&self, ty: &Type) -> Option<Type> {
        match ty {
            Type::Array(_) => Some(self.library_type("System.Array", Vec::new())),
            Type::Param(id) => Some(self.effective_base(*id)),
            _ => {
                let base = self[self.definition(ty)?].base.as_ref()?;
                Some(self.substitution(ty).apply(base))
            }
        }
    }

    fn effective_base(&self, param: TypeParamId) -> Type {
        let classes = self[param].constraints.iter().filter_map(|constraint| match constraint {
            Type::Param(other) => Some(self.effective_base(*other)),
            _ => (!self.is_interface(constraint)).then(|| constraint.clone()),
        });
        let value_type = self[param]
            .must_be_structure
            .then(|| self.library_type("System.ValueType", Vec::new()));
        let deepest = classes.chain(value_type).max_by_key(|class| self.ancestry(class).count());
        deepest.unwrap_or(Type::Object)
    }

    /// `ty`, its base, and so on up to Object.
    pub fn ancestry(&self, ty: &Type) -> impl Iterator<Item = Type> + use<'_> {
        std::iter::successors(Some(ty.clone()), |ty| self.base_type(ty))
    }

    /// Whether a reported mistake has left its ancestry unknown, so that it might be anything.
    pub fn has_unknown_base(&self, ty: &Type) -> bool {
        let bases = |ty: &&Type| self[self.definition(ty)?].base.as_ref();
        std::iter::successors(Some(ty), bases).any(|ty| {
            ty.is_error() || ty.as_named().is_some_and(|it| self[it.def].has_unknown_interface)
        })
    }

    /// Whether `def` is `ancestor` or inherits it.
    pub fn inherits(&self, def: TypeId, ancestor: TypeId) -> bool {
        let base = |&def: &TypeId| self.definition(self[def].base.as_ref()?);
        std::iter::successors(Some(def), base).any(|def| def == ancestor)
    }

    /// Every interface that `ty` implements or inherits, each once, `ty` itself left out.
    pub fn all_interfaces(&self, ty: &Type) -> Vec<Type> {
        let mut found = Vec::new();
        self.collect_interfaces(ty, &mut found);
        found
    }

    fn collect_interfaces(&self, ty: &Type, found: &mut Vec<Type>) {
        for direct in self.named_supertypes(ty) {
            if self.is_interface(&direct) {
                if found.contains(&direct) {
                    continue;
                }
                found.push(direct.clone());
            }
            self.collect_interfaces(&direct, found);
        }
        if let Some(base) = self.base_type(ty) {
            self.collect_interfaces(&base, found);
        }
    }

    /// The interfaces that a type names, or the constraints of a type parameter.
    fn named_supertypes(&self, ty: &Type) -> Vec<Type> {
        match ty {
            Type::Param(id) => self[*id].constraints.clone(),
            Type::Array(array) if array.rank == 1 => {
                let of_element = |name| self.library_type(name, vec![array.element.clone()]);
                VECTOR_INTERFACES.map(of_element).to_vec()
            }
            _ => {
                let Some(def) = self.definition(ty) else { return Vec::new() };
                let substitution = self.substitution(ty);
                self[def].interfaces.iter().map(|named| substitution.apply(named)).collect()
            }
        }
    }

    /// The instantiations of `def` among `ty`, its bases and its interfaces.
    pub fn supertypes_of_definition(&self, ty: &Type, def: TypeId) -> Vec<Type> {
        let mut supertypes: Vec<Type> = self.ancestry(ty).collect();
        if self[def].kind == TypeKind::Interface {
            supertypes.extend(self.all_interfaces(ty));
        }
        supertypes.retain(|supertype| self.definition(supertype) == Some(def));
        supertypes
    }
}
