//! `System.Convert` between the primitive types. Unlike VB's conversions, it takes True for 1 and
//! reads strings as `Parse` does.

use super::parse::{self, Failure};
use super::{Math, Parse};
use crate::ops::{Integer, fault};
use crate::prelude::*;
use crate::text::{Provider, TextBuffer, Units, write_object};

pub struct Convert;

/// An argument of `Convert`, of whichever type the overload names.
pub trait Convertible {
    fn boxed(self) -> Object;
}

macro_rules! convertible {
    ($($type:ty),*) => {$(
        impl Convertible for $type {
            #[inline]
            fn boxed(self) -> Object {
                self.to_object()
            }
        }
    )*};
}

convertible!(
    bool, i8, u8, i16, u16, i32, u32, i64, u64, f32, f64, Decimal, Char, Date, &Str, &Object
);

/// A type that `Convert` converts to.
trait Target: Value {
    fn converted(value: &Object, provider: &Provider) -> Self;
}

macro_rules! conversions {
    ($($type:ty: $code:ident $plain:ident $with_provider:ident $($in_base:ident)?,)*) => {
        impl Convert {
            $(
                #[inline]
                pub fn $plain(value: impl Convertible) -> $type {
                    Convert::$with_provider(value, &Provider::NOTHING)
                }

                #[inline]
                pub fn $with_provider(value: impl Convertible, provider: &Provider) -> $type {
                    let value = value.boxed();
                    match value.as_convertible() {
                        Some(own) => own.$with_provider(provider),
                        None => <$type>::converted(&value, provider),
                    }
                }

                $(pub fn $in_base(value: &Str, from_base: i32) -> $type {
                    read_in_base(value, from_base)
                })?
            )*

            fn to_code(value: &Object, code: TypeCode, provider: &Provider) -> Option<Object> {
                match code {
                    $(TypeCode::$code => Some(Convert::$with_provider(value, provider).to_object()),)*
                    _ => None,
                }
            }
        }
    };
}

conversions! {
    bool: BOOLEAN to_boolean to_boolean_with_provider,
    Char: CHAR to_char to_char_with_provider,
    i8: S_BYTE to_s_byte to_s_byte_with_provider to_s_byte_from_base,
    u8: BYTE to_byte to_byte_with_provider to_byte_from_base,
    i16: INT16 to_int16 to_int16_with_provider to_int16_from_base,
    u16: U_INT16 to_u_int16 to_u_int16_with_provider to_u_int16_from_base,
    i32: INT32 to_int32 to_int32_with_provider to_int32_from_base,
    u32: U_INT32 to_u_int32 to_u_int32_with_provider to_u_int32_from_base,
    i64: INT64 to_int64 to_int64_with_provider to_int64_from_base,
    u64: U_INT64 to_u_int64 to_u_int64_with_provider to_u_int64_from_base,
    f32: SINGLE to_single to_single_with_provider,
    f64: DOUBLE to_double to_double_with_provider,
    Decimal: DECIMAL to_decimal to_decimal_with_provider,
    Date: DATE_TIME to_date_time to_date_time_with_provider,
    Str: STRING to_string to_string_with_provider,
}

impl Convert {
    pub fn change_type(value: &Object, conversion_type: &Ref<Type>) -> Object {
        Convert::change_type_with_provider(value, conversion_type, &Provider::NOTHING)
    }

    pub fn change_type_with_provider(
        value: &Object,
        conversion_type: &Ref<Type>,
        provider: &Provider,
    ) -> Object {
        let target = fail::required(conversion_type, "conversionType").info();
        match value {
            Object::Nothing if target.is_reference() => Object::Nothing,
            Object::Nothing => {
                fail::invalid_cast("Null object cannot be converted to a value type.")
            }
            _ if value.type_info() == target => value.clone(),
            Object::Reference(_) => {
                let own = value
                    .as_convertible()
                    .unwrap_or_else(|| fail::invalid_cast("Object must implement IConvertible."));
                let code =
                    if conversion_type.is_enum() { TypeCode::OBJECT } else { target.type_code() };
                Convert::to_code(value, code, provider)
                    .unwrap_or_else(|| own.to_type(conversion_type, provider))
            }
            _ if target == Object::TYPE => value.clone(),
            _ => Convert::to_code(value, target.type_code(), provider)
                .filter(|converted| converted.type_info() == target)
                .unwrap_or_else(|| {
                    fail::invalid_cast(&format!(
                        "Invalid cast from '{}' to '{target}'.",
                        value.type_info()
                    ))
                }),
        }
    }

    pub fn change_type_type_code(value: &Object, type_code: TypeCode) -> Object {
        Convert::change_type_type_code_with_provider(value, type_code, &Provider::NOTHING)
    }

    pub fn change_type_type_code_with_provider(
        value: &Object,
        type_code: TypeCode,
        provider: &Provider,
    ) -> Object {
        Convert::to_code(value, type_code, provider).unwrap_or_else(|| value.clone())
    }

    /// Unlike the other conversions from String, it refuses Nothing.
    pub fn string_to_char(value: &Str) -> Char {
        fault::required(value, "value");
        Char::parse(value)
    }

    pub fn get_type_code(value: &Object) -> TypeCode {
        value.as_convertible().map_or_else(|| value.type_code(), IConvertible::code_of_type)
    }

    pub fn is_db_null(value: &Object) -> bool {
        value.type_code() == TypeCode::DB_NULL
    }

    /// `ToString` of a String, which unlike the others keeps Nothing.
    pub fn same_string(value: &Str) -> Str {
        value.clone()
    }

    pub fn to_string_in_base<T: Integer + Value>(value: T, to_base: i32) -> Str {
        let bits = value.into() as u64 & u64::MAX >> (64 - T::BITS);
        match radix(to_base) {
            2 => format!("{bits:b}").into(),
            8 => format!("{bits:o}").into(),
            16 => format!("{bits:x}").into(),
            _ => value.to_str(),
        }
    }
}

fn radix(base: i32) -> u32 {
    if matches!(base, 2 | 8 | 10 | 16) { base as u32 } else { fault::argument("Invalid Base.") }
}

/// In any base but ten the digits are the bits, so they may make a negative number.
fn read_in_base<T: Integer + Parse>(value: &Str, base: i32) -> T {
    let radix = radix(base);
    if radix == 10 || value.is_nothing() {
        return to_integer(&value.to_object(), &Provider::NOTHING);
    }
    let text = value.to_string();
    if text.starts_with('-') {
        fault::argument("String cannot contain a minus sign if the base is not 10.");
    }
    if text.is_empty() {
        fail::argument_out_of_range("", "index");
    }
    let digits = value.units().after("+").unwrap_or(value.units());
    let digits = digits.after_ignoring_case("0x").filter(|_| radix == 16).unwrap_or(digits);
    match parse::in_radix(digits, radix).map(i128::from) {
        Ok(bits) if bits >> T::BITS == 0 => T::from_low_bits(bits),
        Ok(_) | Err(Failure::Overflow) => fault::too_large_for(match T::BITS {
            64 => <u64 as Integer>::DESCRIPTION,
            32 => <u32 as Integer>::DESCRIPTION,
            _ => <T as Integer>::DESCRIPTION,
        }),
        Err(Failure::Format) if parse::in_radix(&digits[..digits.len().min(1)], radix).is_ok() => {
            fail::format("Additional non-parsable characters are at the end of the string.")
        }
        Err(Failure::Format) => fail::format("Could not find any recognizable digits."),
    }
}

#[cold]
fn no_conversion(value: &Object, target: &TypeInfo) -> ! {
    let source = value.type_info();
    fail::invalid_cast(&match value {
        _ if Convert::is_db_null(value) => {
            "Object cannot be cast from DBNull to other types.".to_owned()
        }
        Object::Reference(_) => {
            format!("Unable to cast object of type '{source}' to type 'System.IConvertible'.")
        }
        _ => format!("Invalid cast from '{}' to '{}'.", source.name(), target.name()),
    })
}

#[inline]
fn to_integer<T: Integer + Parse>(value: &Object, provider: &Provider) -> T {
    let whole: i128 = match value {
        Object::String(text) => return T::parse_with_provider(text, provider),
        Object::Boolean(value) => (*value).into(),
        Object::Char(value) => value.0.into(),
        Object::ULong(value) => (*value).into(),
        Object::Decimal(value) => return value.to_integer(),
        Object::Single(_) | Object::Double(_) if T::BITS == 64 => return value.to_integer(),
        Object::Single(_) | Object::Double(_) if value.to_f64().is_nan() => i128::MAX,
        Object::Single(_) | Object::Double(_) => Math::round(value.to_f64()) as i128,
        Object::Enum(member) => return to_integer(&member.underlying(), provider),
        Object::Date(_) | Object::Reference(_) => no_conversion(value, T::TYPE),
        _ => value.to_i64().into(),
    };
    T::try_from(whole).unwrap_or_else(|_| fault::too_large_for(<T as Integer>::DESCRIPTION))
}

#[inline]
fn to_fractional<T: Parse>(value: &Object, provider: &Provider, widen: fn(&Object) -> T) -> T {
    match value {
        Object::String(text) => T::parse_with_provider(text, provider),
        Object::Boolean(value) => widen(&Object::Integer((*value).into())),
        Object::Char(_) | Object::Date(_) | Object::Reference(_) => no_conversion(value, T::TYPE),
        _ => widen(value),
    }
}

macro_rules! numeric_targets {
    ($($type:ty),* => $convert:ident $arguments:tt) => {
        $(numeric_targets!(@one $type, $convert $arguments);)*
    };
    (@one $type:ty, $convert:ident ($($argument:expr)?)) => {
        impl Target for $type {
            fn converted(value: &Object, provider: &Provider) -> $type {
                $convert(value, provider $(, $argument)?)
            }
        }
    };
}

numeric_targets!(i8, u8, i16, u16, i32, u32, i64, u64 => to_integer());
numeric_targets!(f32 => to_fractional(Object::to_f32));
numeric_targets!(f64 => to_fractional(Object::to_f64));
numeric_targets!(Decimal => to_fractional(Object::to_decimal));

impl Target for bool {
    fn converted(value: &Object, _: &Provider) -> bool {
        match value {
            Object::String(text) => bool::parse(text),
            Object::Char(_) | Object::Date(_) | Object::Reference(_) => {
                no_conversion(value, bool::TYPE)
            }
            _ => value.to_bool(),
        }
    }
}

impl Target for Char {
    fn converted(value: &Object, _: &Provider) -> Char {
        use Object::{Boolean, Date, Decimal, Double, Reference, Single};
        match value {
            Object::Char(value) => *value,
            Object::String(text) => Char::parse(text),
            Boolean(_) | Single(_) | Double(_) | Decimal(_) | Date(_) | Reference(_) => {
                no_conversion(value, Char::TYPE)
            }
            _ if (0.0..=65535.0).contains(&value.to_f64()) => Char(value.to_u16()),
            _ => fault::too_large_for("a character"),
        }
    }
}

impl Target for Date {
    fn converted(value: &Object, provider: &Provider) -> Date {
        match value {
            Object::String(text) => Date::parse_with_provider(text, provider),
            Object::Nothing | Object::Date(_) => value.to_date(),
            _ => no_conversion(value, Date::TYPE),
        }
    }
}

impl Target for Str {
    fn converted(value: &Object, provider: &Provider) -> Str {
        TextBuffer::build(|out| write_object(out, value, "", provider))
    }
}
