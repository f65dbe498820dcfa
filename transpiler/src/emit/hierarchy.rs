//! Questions about members and inheritance that the whole emitter asks.

use crate::semantics::symbols::{
    FieldId, Member, MethodId, MethodKind, MethodRef, Symbols, TypeId, TypeKind,
};
use crate::semantics::types::Type;

/// The methods and accessors that a type declares, in source order.
pub fn methods_of(symbols: &Symbols, owner: TypeId) -> Vec<MethodId> {
    symbols[owner].members.iter().flat_map(|&member| methods_in(symbols, member)).collect()
}

pub fn methods_in(symbols: &Symbols, member: Member) -> impl Iterator<Item = MethodId> + use<> {
    let methods = match member {
        Member::Method(id) => [Some(id), None, None],
        Member::Property(id) => [symbols[id].getter, symbols[id].setter, None],
        Member::Event(id) => [Some(symbols[id].add), Some(symbols[id].remove), symbols[id].raise],
        Member::Field(_) | Member::Type(_) => [None; 3],
    };
    methods.into_iter().flatten()
}

pub fn fields_of(symbols: &Symbols, owner: TypeId) -> impl Iterator<Item = FieldId> {
    symbols[owner].members.iter().filter_map(|member| match member {
        Member::Field(id) => Some(*id),
        _ => None,
    })
}

pub fn nested_types(symbols: &Symbols, owner: TypeId) -> impl Iterator<Item = TypeId> {
    symbols[owner].members.iter().filter_map(|member| match member {
        Member::Type(id) => Some(*id),
        _ => None,
    })
}

pub fn is_instance_constructor(symbols: &Symbols, id: MethodId) -> bool {
    symbols[id].kind == MethodKind::Constructor && !symbols[id].info.is_shared
}

/// The class that `id` inherits, unless that is Object.
pub fn base_class(symbols: &Symbols, id: TypeId) -> Option<TypeId> {
    Some(symbols[id].base.as_ref()?.as_named()?.def)
}

/// The method that began the chain of overrides which `id` is in.
pub fn root_of(symbols: &Symbols, mut id: MethodId) -> MethodId {
    while let Some(overridden) = &symbols[id].overrides {
        id = overridden.id;
    }
    id
}

/// `root_of`, with the type arguments of this use.
pub fn root_reference(symbols: &Symbols, method: &MethodRef) -> MethodRef {
    let mut root = method.clone();
    while let Some(overridden) = &symbols[root.id].overrides {
        root.owner = symbols.substitution(&root.owner).apply(&overridden.owner);
        root.id = overridden.id;
    }
    root
}

/// A method as its own body sees it.
pub fn own_reference(symbols: &Symbols, id: MethodId) -> MethodRef {
    let type_args = symbols[id].type_params.iter().copied().map(Type::Param).collect();
    MethodRef { id, owner: symbols.self_type(symbols[id].info.owner), type_args }
}

/// Whether this is `ToString`, `Equals` or another instance member of Object, or overrides one.
pub fn is_object_member(symbols: &Symbols, id: MethodId) -> bool {
    let root = &symbols[root_of(symbols, id)];
    let is_member = !root.info.is_shared && root.kind != MethodKind::Constructor;
    is_member && symbols.definition(&Type::Object) == Some(root.info.owner)
}

pub fn is_finalizer(symbols: &Symbols, id: MethodId) -> bool {
    symbols[id].info.name.is("Finalize") && is_object_member(symbols, id)
}

/// The VB module that is `id` or has it within.
pub fn enclosing_module(symbols: &Symbols, id: TypeId) -> Option<TypeId> {
    let outermost = outermost_type(symbols, id);
    (symbols[outermost].kind == TypeKind::Module).then_some(outermost)
}

pub fn outermost_type(symbols: &Symbols, mut id: TypeId) -> TypeId {
    while let Some(container) = symbols[id].container {
        id = container;
    }
    id
}

/// As .NET writes it: ``Shop.Cart+Line`1``.
pub fn full_name(symbols: &Symbols, id: TypeId) -> String {
    let def = &symbols[id];
    let mut name = match def.container {
        Some(container) => full_name(symbols, container) + "+",
        None if def.namespace == Symbols::GLOBAL => String::new(),
        None => symbols.namespace_name(def.namespace) + ".",
    };
    name += def.name.as_str();
    if !def.type_params.is_empty() {
        name += &format!("`{}", def.type_params.len());
    }
    name
}
