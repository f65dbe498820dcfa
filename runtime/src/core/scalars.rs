//! The primitive types as values, and the box that one needs to be seen through an interface.

use std::hash::{DefaultHasher, Hash, Hasher};

use super::formatting::format_primitive;
use super::types::Kind;
use crate::prelude::*;
use crate::{Enum, Slot, ValueType, implementations, type_info};

/// The base of every boxed primitive and enum. `Type.BaseType` passes over it.
#[doc(hidden)]
#[repr(C)]
pub struct Scalar {
    base: ValueType,
    value: Object,
}

class!(Scalar: ValueType, "System.ValueType", overrides [dyn ObjectVirtuals]);

impl Scalar {
    pub(super) fn boxing(value: &Object) -> Handle {
        let scalar = Scalar { base: ValueType::default(), value: value.clone() };
        match value {
            Object::Enum(member) => Ref::new_as(Enum::over(scalar), member.type_info()).upcast(),
            _ => Ref::new_as(scalar, value.type_info()).upcast(),
        }
    }

    pub(super) fn value(&self) -> &Object {
        &self.value
    }
}

impl ObjectVirtuals for Scalar {
    fn to_str_impl(&self) -> Str {
        self.value.to_str()
    }

    fn equals_impl(&self, obj: &Object) -> bool {
        self.value.equals(obj)
    }

    fn get_hash_code_impl(&self) -> i32 {
        self.value.get_hash_code()
    }
}

impl IObjectComparable for Scalar {
    fn compare_to(&self, obj: &Object) -> i32 {
        self.value.try_compare(obj).unwrap_or_default()
    }
}

impl<T: Value> IComparable<T> for Scalar {
    fn compare_to(&self, other: T) -> i32 {
        T::default_compare(&T::from_object(&self.value), &other)
    }
}

impl<T: Value> IEquatable<T> for Scalar {
    fn equals_typed(&self, other: T) -> bool {
        self.value.equals(&other.to_object())
    }
}

impl IFormattable for Scalar {
    fn to_str_with_format_provider(
        &self,
        format: &Str,
        provider: &Ref<dyn IFormatProvider>,
    ) -> Str {
        match &self.value {
            Object::Enum(member) => member.format(format),
            value => format_primitive(value, format, provider),
        }
    }
}

/// A boxed enum may be unboxed as its integer type.
#[cold]
fn unbox_underlying<T: Value>(object: &Object) -> T {
    let number =
        if let Object::Enum(member) = object { member.underlying() } else { Object::Nothing };
    T::try_from_object(&number).unwrap_or_else(|| fail::cast(object.type_info(), T::TYPE))
}

macro_rules! primitives {
    ($(
        $rust:ty: $variant:ident, $name:literal, $code:ident, $hash:expr, $compare:expr
        $(, $interface:ty)?;
    )*) => {$(
        impl Value for $rust {
            type Cell = Slot<$rust>;
            const TYPE: &'static TypeInfo = type_info!([]
                TypeInfo::derived::<$rust>(Scalar::INFO, $name, Kind::Primitive(TypeCode::$code))
                    .implementing(implementations!(Scalar: dyn IObjectComparable, dyn IConvertible,
                        dyn IComparable<$rust>, dyn IEquatable<$rust> $(, $interface)?))
                    .created_by(|| <$rust>::default().to_object()));
            const IS_REFERENCE: bool = false;

            #[inline]
            fn to_object(&self) -> Object {
                Object::$variant(*self)
            }

            #[inline]
            fn try_from_object(object: &Object) -> Option<$rust> {
                if let Object::$variant(value) = object { Some(*value) } else { None }
            }

            #[inline]
            fn from_object(object: &Object) -> $rust {
                Self::try_from_object(object).unwrap_or_else(|| unbox_underlying(object))
            }

            fn to_str(&self) -> Str {
                format_primitive(&self.to_object(), &Str::NOTHING, &Ref::NOTHING)
            }

            #[inline]
            fn equals(&self, obj: &Object) -> bool {
                matches!(obj, Object::$variant(other) if Self::default_equals(self, other))
            }

            #[inline]
            fn get_hash_code(&self) -> i32 {
                $hash(*self)
            }

            #[inline]
            fn default_equals(a: &$rust, b: &$rust) -> bool {
                $compare(*a, *b) == 0
            }

            #[inline]
            fn default_compare(a: &$rust, b: &$rust) -> i32 {
                $compare(*a, *b)
            }
        }
    )*};
}

primitives! {
    bool: Boolean, "System.Boolean", BOOLEAN, i32::from, order;
    i8: SByte, "System.SByte", S_BYTE, i32::from, difference, dyn IFormattable;
    u8: Byte, "System.Byte", BYTE, i32::from, difference, dyn IFormattable;
    i16: Short, "System.Int16", INT16, i32::from, difference, dyn IFormattable;
    u16: UShort, "System.UInt16", U_INT16, i32::from, difference, dyn IFormattable;
    i32: Integer, "System.Int32", INT32, i32::from, order, dyn IFormattable;
    u32: UInteger, "System.UInt32", U_INT32, u32::cast_signed, order, dyn IFormattable;
    i64: Long, "System.Int64", INT64, hash_long, order, dyn IFormattable;
    u64: ULong, "System.UInt64", U_INT64, fold_halves, order, dyn IFormattable;
    f32: Single, "System.Single", SINGLE, hash_single, order_floats, dyn IFormattable;
    f64: Double, "System.Double", DOUBLE, hash_double, order_floats, dyn IFormattable;
    Decimal: Decimal, "System.Decimal", DECIMAL, hash_decimal, order, dyn IFormattable;
    Date: Date, "System.DateTime", DATE_TIME, hash_date, order, dyn IFormattable;
    Char: Char, "System.Char", CHAR, hash_char, order_chars, dyn IFormattable;
}

#[inline]
fn order<T: Ord>(a: T, b: T) -> i32 {
    a.cmp(&b) as i32
}

#[inline]
fn difference<T: Into<i32>>(a: T, b: T) -> i32 {
    a.into() - b.into()
}

#[inline]
fn order_chars(a: Char, b: Char) -> i32 {
    difference(a.0, b.0)
}

/// NaN equals itself, and comes before every number.
#[inline]
fn order_floats<T: Into<f64>>(a: T, b: T) -> i32 {
    let (a, b): (f64, f64) = (a.into(), b.into());
    a.partial_cmp(&b).unwrap_or_else(|| b.is_nan().cmp(&a.is_nan())) as i32
}

#[inline]
fn fold_halves(bits: u64) -> i32 {
    (bits ^ bits >> 32) as i32
}

#[inline]
fn hash_long(value: i64) -> i32 {
    fold_halves(value as u64)
}

/// Both zeros have one hash, and so have all NaNs.
#[inline]
fn hash_single(value: f32) -> i32 {
    (if value.is_nan() { f32::INFINITY } else { value + 0.0 }).to_bits() as i32
}

#[inline]
fn hash_double(value: f64) -> i32 {
    fold_halves((if value.is_nan() { f64::INFINITY } else { value + 0.0 }).to_bits())
}

fn hash_decimal(value: Decimal) -> i32 {
    let mut hasher = DefaultHasher::new();
    value.hash(&mut hasher);
    fold_halves(hasher.finish())
}

#[inline]
fn hash_date(value: Date) -> i32 {
    hash_long(value.ticks())
}

#[inline]
fn hash_char(value: Char) -> i32 {
    i32::from(value.0).wrapping_mul(0x1_0001)
}
