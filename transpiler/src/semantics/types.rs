//! Types as expressions have them: cheap to clone, compared by structure.

use std::hash::{Hash, Hasher};
use std::rc::Rc;

use super::symbols::{TypeId, TypeParamId};
use crate::source::Name;

/// Each type has one form: `System.Int32` is always `Primitive`, `Nullable(Of T)` always
/// `Nullable`. `Symbols::instantiate` keeps it so.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Type {
    Primitive(Primitive),
    Object,
    Named(NamedType),
    Array(Rc<ArrayType>),
    Nullable(Rc<Type>),
    Param(TypeParamId),
    /// What a Sub returns.
    Void,
    /// Stands for a type that a reported mistake left unknown. Checks skip it.
    Error,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Primitive {
    Boolean,
    SByte,
    Byte,
    Short,
    UShort,
    Integer,
    UInteger,
    Long,
    ULong,
    Decimal,
    Single,
    Double,
    Date,
    Char,
    String,
}

/// A declared type with its type arguments, those of the types around it first.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct NamedType {
    pub def: TypeId,
    pub args: Rc<[Type]>,
    pub alias: Alias,
}

/// What the binder alone knows of a type. It has no part in the type's identity.
#[derive(Clone, Debug, Default)]
pub enum Alias {
    #[default]
    None,
    /// The element names of a `ValueTuple`.
    Tuple(Rc<[Option<Name>]>),
    /// A `Func` or `Action` inferred from a lambda, which converts to any fitting delegate type.
    AnonymousDelegate,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct ArrayType {
    pub element: Type,
    pub rank: usize,
}

impl PartialEq for Alias {
    fn eq(&self, _: &Alias) -> bool {
        true
    }
}

impl Eq for Alias {}

impl Hash for Alias {
    fn hash<H: Hasher>(&self, _: &mut H) {}
}

impl Type {
    pub const BOOLEAN: Type = Type::Primitive(Primitive::Boolean);
    pub const INTEGER: Type = Type::Primitive(Primitive::Integer);
    pub const LONG: Type = Type::Primitive(Primitive::Long);
    pub const DOUBLE: Type = Type::Primitive(Primitive::Double);
    pub const CHAR: Type = Type::Primitive(Primitive::Char);
    pub const STRING: Type = Type::Primitive(Primitive::String);

    pub fn array(element: Type, rank: usize) -> Type {
        match element {
            Type::Error => Type::Error,
            _ => Type::Array(Rc::new(ArrayType { element, rank })),
        }
    }

    pub fn nullable(underlying: Type) -> Type {
        match underlying {
            Type::Error | Type::Nullable(_) => underlying,
            _ => Type::Nullable(Rc::new(underlying)),
        }
    }

    pub fn is_error(&self) -> bool {
        matches!(self, Type::Error)
    }

    pub fn is_nullable(&self) -> bool {
        matches!(self, Type::Nullable(_))
    }

    pub fn as_primitive(&self) -> Option<Primitive> {
        if let Type::Primitive(primitive) = self { Some(*primitive) } else { None }
    }

    pub fn as_named(&self) -> Option<&NamedType> {
        if let Type::Named(named) = self { Some(named) } else { None }
    }

    pub fn as_array(&self) -> Option<&ArrayType> {
        if let Type::Array(array) = self { Some(array) } else { None }
    }

    /// `T` for `T?`; any other type as it is.
    pub fn without_nullable(&self) -> &Type {
        if let Type::Nullable(underlying) = self { underlying } else { self }
    }

    /// The types that this one is built from: type arguments, or an element type.
    pub fn parts(&self) -> &[Type] {
        match self {
            Type::Named(named) => &named.args,
            Type::Array(array) => std::slice::from_ref(&array.element),
            Type::Nullable(underlying) => std::slice::from_ref(underlying),
            Type::Primitive(_) | Type::Object | Type::Param(_) | Type::Void | Type::Error => &[],
        }
    }

    /// Whether a type parameter is within it.
    pub fn is_open(&self) -> bool {
        self.mentions(&|part| matches!(part, Type::Param(_)))
    }

    /// Whether `test` holds for this type or for any type within it.
    pub fn mentions(&self, test: &impl Fn(&Type) -> bool) -> bool {
        test(self) || self.parts().iter().any(|part| part.mentions(test))
    }
}

impl Primitive {
    pub const ALL: [Primitive; 15] = [
        Primitive::Boolean,
        Primitive::SByte,
        Primitive::Byte,
        Primitive::Short,
        Primitive::UShort,
        Primitive::Integer,
        Primitive::UInteger,
        Primitive::Long,
        Primitive::ULong,
        Primitive::Decimal,
        Primitive::Single,
        Primitive::Double,
        Primitive::Date,
        Primitive::Char,
        Primitive::String,
    ];

    pub fn is_integral(self) -> bool {
        self.range().is_some()
    }

    pub fn is_unsigned(self) -> bool {
        self.range().is_some_and(|(least, _)| least == 0)
    }

    pub fn is_floating(self) -> bool {
        matches!(self, Primitive::Single | Primitive::Double)
    }

    pub fn is_numeric(self) -> bool {
        (Primitive::SByte..=Primitive::Double).contains(&self)
    }

    /// The least and greatest value of an integral type.
    pub fn range(self) -> Option<(i128, i128)> {
        Some(match self {
            Primitive::SByte => (i8::MIN.into(), i8::MAX.into()),
            Primitive::Byte => (0, u8::MAX.into()),
            Primitive::Short => (i16::MIN.into(), i16::MAX.into()),
            Primitive::UShort => (0, u16::MAX.into()),
            Primitive::Integer => (i32::MIN.into(), i32::MAX.into()),
            Primitive::UInteger => (0, u32::MAX.into()),
            Primitive::Long => (i64::MIN.into(), i64::MAX.into()),
            Primitive::ULong => (0, u64::MAX.into()),
            _ => return None,
        })
    }

    pub fn keyword(self) -> &'static str {
        self.names().0
    }

    /// Its name in the `System` namespace.
    pub fn dotnet_name(self) -> &'static str {
        self.names().1
    }

    fn names(self) -> (&'static str, &'static str) {
        match self {
            Primitive::Boolean => ("Boolean", "Boolean"),
            Primitive::SByte => ("SByte", "SByte"),
            Primitive::Byte => ("Byte", "Byte"),
            Primitive::Short => ("Short", "Int16"),
            Primitive::UShort => ("UShort", "UInt16"),
            Primitive::Integer => ("Integer", "Int32"),
            Primitive::UInteger => ("UInteger", "UInt32"),
            Primitive::Long => ("Long", "Int64"),
            Primitive::ULong => ("ULong", "UInt64"),
            Primitive::Decimal => ("Decimal", "Decimal"),
            Primitive::Single => ("Single", "Single"),
            Primitive::Double => ("Double", "Double"),
            Primitive::Date => ("Date", "DateTime"),
            Primitive::Char => ("Char", "Char"),
            Primitive::String => ("String", "String"),
        }
    }
}
