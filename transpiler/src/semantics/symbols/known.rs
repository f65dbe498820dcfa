//! The library types that the language itself speaks of.

use rustc_hash::FxHashMap;

use super::{Member, MethodId, MethodRef, Symbols, TypeId};
use crate::semantics::types::{Alias, NamedType, Primitive, Type};

#[derive(Clone, Debug, Default)]
pub(super) struct Intrinsics {
    forms: FxHashMap<TypeId, Type>,
    definitions: FxHashMap<Type, TypeId>,
    nullable: Option<TypeId>,
}

impl Symbols {
    /// Recognises `System.Int32` and its like as they are added.
    pub(super) fn note_intrinsic(&mut self, id: TypeId) {
        let def = &self[id];
        let namespace = &self[def.namespace];
        let in_system = namespace.name.is("System") && namespace.parent == Some(Symbols::GLOBAL);
        if !def.is_library() || !in_system {
            return;
        }
        let primitive = Primitive::ALL.into_iter().find(|p| def.name.is(p.dotnet_name()));
        let object = def.name.is("Object").then_some(Type::Object);
        if let Some(form) = primitive.map(Type::Primitive).or(object) {
            self.intrinsics.forms.insert(id, form.clone());
            self.intrinsics.definitions.insert(form, id);
        } else if def.name.is("Nullable") && !def.type_params.is_empty() {
            self.intrinsics.nullable = Some(id);
        }
    }

    /// The type that `def` is with these arguments, those of the types around it first.
    pub fn instantiate(&self, def: TypeId, mut args: Vec<Type>) -> Type {
        if args.iter().any(Type::is_error) {
            return Type::Error;
        }
        if self.intrinsics.nullable == Some(def) {
            return args.pop().map_or(Type::Error, Type::nullable);
        }
        match self.intrinsics.forms.get(&def) {
            Some(form) => form.clone(),
            None => Type::Named(NamedType { def, args: args.into(), alias: Alias::None }),
        }
    }

    /// The declaration of a type. Arrays and type parameters have none.
    pub fn definition(&self, ty: &Type) -> Option<TypeId> {
        match ty {
            Type::Named(named) => Some(named.def),
            Type::Primitive(_) | Type::Object => self.intrinsics.definitions.get(ty).copied(),
            Type::Nullable(_) => self.intrinsics.nullable,
            Type::Array(_) | Type::Param(_) | Type::Void | Type::Error => None,
        }
    }

    /// The library's type of that full name and number of type parameters, if it is loaded.
    pub fn library_def(&self, full_name: &str, arity: usize) -> Option<TypeId> {
        let (path, name) = full_name.rsplit_once('.')?;
        let mut namespace = Symbols::GLOBAL;
        for part in path.split('.') {
            namespace = *self[namespace].namespaces.get(&part.into())?;
        }
        let mut types = self[namespace].types.get(&name.into())?.iter().copied();
        types.find(|&id| self[id].is_library() && self[id].type_params.len() == arity)
    }

    /// `Type::Error` if the library does not have it.
    pub fn library_type(&self, full_name: &str, args: Vec<Type>) -> Type {
        let def = self.library_def(full_name, args.len());
        def.map_or(Type::Error, |def| self.instantiate(def, args))
    }

    /// Whether `ty` is the library's type of that full name, with any type arguments.
    pub fn is_library_type(&self, ty: &Type, full_name: &str) -> bool {
        let Type::Named(named) = ty else { return false };
        full_name.ends_with(self[named.def].name.as_str())
            && self.library_def(full_name, named.args.len()) == Some(named.def)
    }

    /// The methods of that name that `owner` itself declares. Constructors are named `New`.
    pub fn methods_named(&self, owner: &Type, name: &str) -> Vec<MethodRef> {
        let Some(def) = self.definition(owner) else { return Vec::new() };
        let ids = self.members_named(def, &name.into()).iter().filter_map(as_method);
        ids.map(|id| MethodRef::new(id, owner.clone())).collect()
    }

    /// The signature of a delegate type.
    pub fn invoke_method(&self, delegate: &Type) -> Option<MethodRef> {
        self.is_delegate(delegate).then(|| self.methods_named(delegate, "Invoke").pop())?
    }
}

fn as_method(member: &Member) -> Option<MethodId> {
    if let Member::Method(id) = member { Some(*id) } else { None }
}
