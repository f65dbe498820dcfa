//! `System.Type`, without the reflection of members.

use std::any::TypeId;
use std::collections::BTreeMap;
use std::sync::OnceLock;

use super::{Kind, TypeInfo};
use crate::prelude::*;

enumeration! {
    pub struct TypeCode(i32): "System.TypeCode" {
        EMPTY = 0 => "Empty",
        OBJECT = 1 => "Object",
        DB_NULL = 2 => "DBNull",
        BOOLEAN = 3 => "Boolean",
        CHAR = 4 => "Char",
        S_BYTE = 5 => "SByte",
        BYTE = 6 => "Byte",
        INT16 = 7 => "Int16",
        U_INT16 = 8 => "UInt16",
        INT32 = 9 => "Int32",
        U_INT32 = 10 => "UInt32",
        INT64 = 11 => "Int64",
        U_INT64 = 12 => "UInt64",
        SINGLE = 13 => "Single",
        DOUBLE = 14 => "Double",
        DECIMAL = 15 => "Decimal",
        DATE_TIME = 16 => "DateTime",
        STRING = 18 => "String",
    }
}

/// There is one object for each type, so `Is` compares them.
#[repr(C)]
pub struct Type {
    base: Header,
    info: &'static TypeInfo,
    /// Whether this is `List(Of )`, for which `info` is some instantiation.
    is_definition: bool,
    /// The type of an array of it, once `GetType` has made Rust compile that.
    pub(crate) vector: OnceLock<&'static TypeInfo>,
}

class!(Type: Header, "System.RuntimeType", overrides [dyn ObjectVirtuals]);

#[derive(PartialEq, Eq, PartialOrd, Ord)]
enum Identity {
    Constructed(TypeId),
    Definition(&'static str),
}

impl Type {
    /// `GetType(T)`.
    #[inline]
    pub fn of<T: Value>() -> Ref<Type> {
        let this = Type::from_info(T::TYPE);
        this.vector.get_or_init(|| Array::<T>::TYPE);
        this
    }

    pub fn from_info(info: &'static TypeInfo) -> Ref<Type> {
        Type::intern(Identity::Constructed(info.id), info)
    }

    fn intern(identity: Identity, info: &'static TypeInfo) -> Ref<Type> {
        static TYPES: Guarded<BTreeMap<Identity, Ref<Type>>> = Guarded::new(BTreeMap::new());
        let is_definition = matches!(identity, Identity::Definition(_));
        let create = || {
            Ref::new(Type { base: Header::default(), vector: OnceLock::new(), info, is_definition })
        };
        TYPES.lock().entry(identity).or_insert_with(create).clone()
    }

    fn or_nothing(info: Option<&'static TypeInfo>) -> Ref<Type> {
        info.map(Type::from_info).unwrap_or_default()
    }

    /// The description of the type that this object stands for.
    pub fn info(&self) -> &'static TypeInfo {
        self.info
    }

    pub fn name(&self) -> Str {
        Str::from(self.info.name())
    }

    pub fn full_name(&self) -> Str {
        if self.is_definition { self.info.name.into() } else { self.info.qualified_name().into() }
    }

    pub fn namespace(&self) -> Str {
        self.info.namespace().map(Str::from).unwrap_or_default()
    }

    pub fn base_type(&self) -> Ref<Type> {
        Type::or_nothing(self.info.base())
    }

    pub fn underlying_system_type(&self) -> Ref<Type> {
        self.me()
    }

    pub fn is_array(&self) -> bool {
        self.info.rank().is_some()
    }

    pub fn is_class(&self) -> bool {
        self.info.is_reference() && !self.info.is_interface()
    }

    pub fn is_enum(&self) -> bool {
        self.info.enumeration().is_some()
    }

    pub fn is_interface(&self) -> bool {
        self.info.is_interface()
    }

    pub fn is_nested(&self) -> bool {
        self.info.name.contains('+')
    }

    pub fn is_primitive(&self) -> bool {
        matches!(self.info.kind, Kind::Primitive(code) if code <= TypeCode::DOUBLE)
    }

    pub fn is_value_type(&self) -> bool {
        !self.info.is_reference()
    }

    pub fn is_generic_type(&self) -> bool {
        !self.is_array() && self.info.arguments().len() > 0
    }

    pub fn is_generic_type_definition(&self) -> bool {
        self.is_definition
    }

    pub fn is_constructed_generic_type(&self) -> bool {
        self.is_generic_type() && !self.is_definition
    }

    pub fn get_generic_type_definition(&self) -> Ref<Type> {
        if !self.is_generic_type() {
            fail::invalid_operation("This operation is only valid on generic types.");
        }
        Type::intern(Identity::Definition(self.info.name), self.info)
    }

    pub fn get_generic_arguments(&self) -> Array<Ref<Type>> {
        if self.is_definition {
            fail::not_supported("The type parameters of a generic definition are not available.");
        }
        self.generic_type_arguments()
    }

    pub fn generic_type_arguments(&self) -> Array<Ref<Type>> {
        let arguments = self.info.arguments().filter(|_| self.is_constructed_generic_type());
        arguments.map(Type::from_info).collect()
    }

    pub fn get_element_type(&self) -> Ref<Type> {
        Type::or_nothing(self.info.element())
    }

    pub fn get_array_rank(&self) -> i32 {
        let Some(rank) = self.info.rank() else { fail::argument("Must be an array type.", "") };
        rank as i32
    }

    pub fn get_interfaces(&self) -> Array<Ref<Type>> {
        let mut interfaces = Vec::new();
        for entry in self.info.all_interfaces() {
            if !interfaces.contains(&entry.interface) {
                interfaces.push(entry.interface);
            }
        }
        interfaces.into_iter().map(Type::from_info).collect()
    }

    pub fn is_assignable_from(&self, c: &Ref<Type>) -> bool {
        Ref::target(c).is_some_and(|source| source.is_assignable_to(&self.me()))
    }

    pub fn is_assignable_to(&self, target_type: &Ref<Type>) -> bool {
        Ref::target(target_type).is_some_and(|target| match target.is_definition {
            true => std::ptr::eq(self, target),
            false => self.info.is_assignable_to(target.info),
        })
    }

    pub fn is_instance_of_type(&self, o: &Object) -> bool {
        !o.is_nothing() && self.is_assignable_from(&o.get_type())
    }

    pub fn is_subclass_of(&self, c: &Ref<Type>) -> bool {
        let class = fail::required(c, "type");
        !class.is_definition && self.info != class.info && self.info.inherits(class.info)
    }

    pub fn equals_type(&self, o: &Ref<Type>) -> bool {
        Ref::target(o).is_some_and(|other| std::ptr::eq(self, other))
    }

    pub fn get_type_code(r#type: &Ref<Type>) -> TypeCode {
        Ref::target(r#type).map_or(TypeCode::EMPTY, |known| known.info.type_code())
    }

    pub fn op_equality(left: &Ref<Type>, right: &Ref<Type>) -> bool {
        left.is(right)
    }

    pub fn op_inequality(left: &Ref<Type>, right: &Ref<Type>) -> bool {
        !left.is(right)
    }
}

impl ObjectVirtuals for Type {
    fn to_str_impl(&self) -> Str {
        match self.info.arguments().len() {
            1 if self.is_definition => format!("{}[T]", self.info.name).into(),
            _ if self.is_definition => self.info.name.into(),
            _ => self.info.full_name().into(),
        }
    }

    inherit_identity!();
}
