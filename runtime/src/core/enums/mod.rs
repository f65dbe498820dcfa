//! Enums: their declaration, and their values behind Object.

mod system_enum;
mod text;

use std::fmt;

pub use system_enum::Enum;

use super::types::{Argument, Kind};
use crate::prelude::*;

/// The members of an enum.
#[doc(hidden)]
pub struct EnumInfo {
    pub underlying: &'static TypeInfo,
    pub is_flags: bool,
    /// In the order of declaration. A negative number is sign-extended.
    pub members: &'static [(u64, &'static str)],
    /// The type of an array of the enum.
    pub array: Argument,
}

impl TypeInfo {
    #[doc(hidden)]
    pub const fn of_enum<E: 'static>(name: &'static str, info: &'static EnumInfo) -> TypeInfo {
        TypeInfo::derived::<E>(Enum::INFO, name, Kind::Enum(info))
    }
}

/// A value of any enum.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct EnumValue {
    info: &'static TypeInfo,
    bits: u64,
}

impl EnumValue {
    /// `bits` is the number, sign-extended, and `info` describes an enum.
    #[inline]
    pub const fn new(info: &'static TypeInfo, bits: u64) -> EnumValue {
        EnumValue { info, bits }
    }

    /// The value of the enum `info` whose number is the low bits of `bits`.
    pub fn truncating(info: &'static TypeInfo, bits: u64) -> EnumValue {
        let number = EnumValue { info, bits }.underlying();
        EnumValue { info, bits: integer_bits(&number).unwrap_or(bits) }
    }

    #[inline]
    pub fn type_info(&self) -> &'static TypeInfo {
        self.info
    }

    /// The number, in the enum's integer type.
    pub fn underlying(&self) -> Object {
        match self.info.type_code() {
            TypeCode::S_BYTE => Object::SByte(self.bits as i8),
            TypeCode::BYTE => Object::Byte(self.bits as u8),
            TypeCode::INT16 => Object::Short(self.bits as i16),
            TypeCode::U_INT16 => Object::UShort(self.bits as u16),
            TypeCode::INT32 => Object::Integer(self.bits as i32),
            TypeCode::U_INT32 => Object::UInteger(self.bits as u32),
            TypeCode::INT64 => Object::Long(self.bits as i64),
            _ => Object::ULong(self.bits),
        }
    }

    /// The number, if `object` is of the enum `info`.
    #[doc(hidden)]
    #[inline]
    pub fn bits_of(object: &Object, info: &TypeInfo) -> Option<u64> {
        match object {
            Object::Enum(member) if member.info == info => Some(member.bits),
            _ => None,
        }
    }

    /// DirectCast, which also takes the integer type and any other enum of it.
    #[doc(hidden)]
    pub fn unbox(object: &Object, info: &TypeInfo) -> u64 {
        let actual = object.type_info();
        let bits = integer_bits(object).filter(|_| actual.type_code() == info.type_code());
        bits.unwrap_or_else(|| fail::cast(actual, info))
    }

    pub fn compare_to(&self, target: &Object) -> i32 {
        match target {
            Object::Nothing => 1,
            Object::Enum(other) if other.info == self.info => {
                Object::default_compare(&self.underlying(), &other.underlying())
            }
            _ => {
                let (passed, own) = (target.type_info(), self.info);
                let message = format!(
                    "Object must be the same type as the enum. \
                     The type passed in was '{passed}'; the enum type was '{own}'."
                );
                fail::argument(&message, "")
            }
        }
    }
}

impl fmt::Debug for EnumValue {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(&self.to_str(), formatter)
    }
}

/// The sign-extended number of an integer or an enum.
pub(super) fn integer_bits(value: &Object) -> Option<u64> {
    Some(match *value {
        Object::SByte(number) => number as u64,
        Object::Byte(number) => number.into(),
        Object::Short(number) => number as u64,
        Object::UShort(number) => number.into(),
        Object::Integer(number) => number as u64,
        Object::UInteger(number) => number.into(),
        Object::Long(number) => number as u64,
        Object::ULong(number) => number,
        Object::Enum(member) => member.bits,
        _ => return None,
    })
}

/// Declares an enum, as a tuple struct with a constant for each member.
#[macro_export]
macro_rules! enumeration {
    (
        $(#[$meta:meta])* $vis:vis struct $name:ident($integer:ty): $full_name:expr, flags
        { $($members:tt)* }
    ) => {
        $crate::enumeration!(@declare true $(#[$meta])* $vis $name $integer, $full_name, $($members)*);
    };
    (
        $(#[$meta:meta])* $vis:vis struct $name:ident($integer:ty): $full_name:literal $(,)?
        { $($members:tt)* }
    ) => {
        $crate::enumeration!(@declare false $(#[$meta])* $vis $name $integer, $full_name, $($members)*);
    };
    (
        @declare $is_flags:literal $(#[$meta:meta])* $vis:vis $name:ident $integer:ty, $full_name:expr,
        $($(#[$member_meta:meta])* $member:ident = $number:expr => $text:expr),* $(,)?
    ) => {
        $(#[$meta])*
        #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
        $vis struct $name(pub $integer);

        impl $name {
            $($(#[$member_meta])* pub const $member: $name = $name($number);)*

            #[inline]
            #[allow(dead_code)]
            pub fn has_flag(self, flag: $name) -> bool {
                self.0 & flag.0 == flag.0
            }
        }

        impl $crate::Value for $name {
            type Cell = $crate::Slot<$name>;
            const TYPE: &'static $crate::TypeInfo = $crate::type_info!([]
                $crate::TypeInfo::of_enum::<$name>($full_name, &$crate::internal::EnumInfo {
                    underlying: <$integer as $crate::Value>::TYPE,
                    is_flags: $is_flags,
                    members: &[$(($name::$member.0 as u64, $text)),*],
                    array: $crate::TypeInfo::of::<$crate::Array<$name>>,
                }));
            const IS_REFERENCE: bool = false;

            #[inline]
            fn to_object(&self) -> $crate::Object {
                $crate::Object::Enum($crate::EnumValue::new(<Self as $crate::Value>::TYPE, self.0 as u64))
            }

            #[inline]
            fn try_from_object(object: &$crate::Object) -> ::std::option::Option<Self> {
                let bits = $crate::EnumValue::bits_of(object, <Self as $crate::Value>::TYPE)?;
                ::std::option::Option::Some($name(bits as $integer))
            }

            #[inline]
            fn from_object(object: &$crate::Object) -> Self {
                $name($crate::EnumValue::unbox(object, <Self as $crate::Value>::TYPE) as $integer)
            }

            #[inline]
            fn get_hash_code(&self) -> i32 {
                $crate::Value::get_hash_code(&self.0)
            }

            #[inline]
            fn default_equals(a: &Self, b: &Self) -> bool {
                a.0 == b.0
            }

            #[inline]
            fn default_compare(a: &Self, b: &Self) -> i32 {
                $crate::Value::default_compare(&a.0, &b.0)
            }
        }

        $crate::bitwise_operators!($name:
            BitAnd bitand BitAndAssign bitand_assign &,
            BitOr bitor BitOrAssign bitor_assign |,
            BitXor bitxor BitXorAssign bitxor_assign ^
        );
    };
}

#[doc(hidden)]
#[macro_export]
macro_rules! bitwise_operators {
    ($name:ident: $($operator:ident $method:ident $assign:ident $update:ident $sign:tt),*) => {
        $(impl ::std::ops::$operator for $name {
            type Output = $name;

            #[inline]
            fn $method(self, other: $name) -> $name {
                $name(self.0 $sign other.0)
            }
        }

        impl ::std::ops::$assign for $name {
            #[inline]
            fn $update(&mut self, other: $name) {
                *self = *self $sign other;
            }
        })*

        impl ::std::ops::Not for $name {
            type Output = $name;

            #[inline]
            fn not(self) -> $name {
                $name(!self.0)
            }
        }
    };
}
