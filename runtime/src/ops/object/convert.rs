//! VB's conversions from Object.

use crate::basic::friendly_name;
use crate::numbers::Convert;
use crate::ops::from_text::integer_name;
use crate::ops::{Integer, ToNumber, ToText};
use crate::prelude::*;

/// Calls a method of [`ToNumber`] on whatever the object holds; `target` names the result.
macro_rules! forward {
    ($object:expr, $method:ident, $target:expr) => {
        match $object {
            Object::Nothing => 0_i32.$method(),
            Object::Boolean(value) => value.$method(),
            Object::SByte(value) => value.$method(),
            Object::Byte(value) => value.$method(),
            Object::Short(value) => value.$method(),
            Object::UShort(value) => value.$method(),
            Object::Integer(value) => value.$method(),
            Object::UInteger(value) => value.$method(),
            Object::Long(value) => value.$method(),
            Object::ULong(value) => value.$method(),
            Object::Single(value) => value.$method(),
            Object::Double(value) => value.$method(),
            Object::Decimal(value) => value.$method(),
            Object::String(value) => value.$method(),
            Object::Enum(value) => value.underlying().$method(),
            Object::Reference(_) => stood_for($object, $target).$method(),
            Object::Date(_) | Object::Char(_) => not_convertible($object, $target),
        }
    };
}

impl ToNumber for Object {
    fn to_bool(&self) -> bool {
        forward!(self, to_bool, "Boolean")
    }

    fn to_integer<T: Integer>(&self) -> T {
        forward!(self, to_integer, integer_name(T::BITS, T::LEAST < 0))
    }

    // Not left to the trait, so that programs need not compile these two again.
    fn to_i32(&self) -> i32 {
        self.to_integer()
    }

    fn to_i64(&self) -> i64 {
        self.to_integer()
    }

    fn to_f32(&self) -> f32 {
        forward!(self, to_f32, "Single")
    }

    fn to_f64(&self) -> f64 {
        forward!(self, to_f64, "Double")
    }

    fn to_decimal(&self) -> Decimal {
        forward!(self, to_decimal, "Decimal")
    }
}

impl ToText for Object {
    fn to_text(&self) -> Str {
        match self {
            Object::Nothing => Str::NOTHING,
            Object::Date(date) => date.to_text(),
            Object::Enum(value) => value.underlying().to_text(),
            Object::Reference(_) => match Array::try_from_object(self) {
                Some(chars) => Str::from_chars(&chars),
                None => stood_for(self, "String").to_text(),
            },
            _ => self.to_str(),
        }
    }
}

impl Object {
    pub fn to_char(&self) -> Char {
        match self {
            Object::Nothing => Char(0),
            Object::Char(character) => *character,
            Object::String(text) => text.to_char(),
            Object::Reference(_) => stood_for(self, "Char").to_char(),
            _ => not_convertible(self, "Char"),
        }
    }

    pub fn to_date(&self) -> Date {
        match self {
            Object::Nothing => Date::default(),
            Object::Date(date) => *date,
            Object::String(text) => text.to_date(),
            Object::Reference(_) => stood_for(self, "Date").to_date(),
            _ => not_convertible(self, "Date"),
        }
    }

    pub fn to_chars(&self) -> Array<Char> {
        match self {
            Object::Nothing => Array::new(0),
            Object::String(text) => text.to_chars(),
            _ => Array::try_from_object(self).unwrap_or_else(|| not_convertible(self, "Char()")),
        }
    }
}

/// `CType(object, S)` for a Structure: Nothing gives its default.
pub fn to_structure<S: Value>(object: &Object) -> S {
    if object.is_nothing() { S::default() } else { S::from_object(object) }
}

/// `CType(object, T)` for a type parameter, which converts if `T` is a primitive or an enum.
pub fn to_generic<T: Value>(object: &Object) -> T {
    if object.is_nothing() {
        return T::default();
    }
    T::try_from_object(object).unwrap_or_else(|| {
        let example = T::default().to_object();

        T::from_object(&example.with_number(change_type(object, T::TYPE.type_code())))
    })
}

/// The object converted to a primitive type; for any other code, the object as it is.
pub(crate) fn change_type(object: &Object, target: TypeCode) -> Object {
    match target {
        TypeCode::BOOLEAN => Object::Boolean(object.to_bool()),
        TypeCode::CHAR => Object::Char(object.to_char()),
        TypeCode::S_BYTE => Object::SByte(object.to_i8()),
        TypeCode::BYTE => Object::Byte(object.to_u8()),
        TypeCode::INT16 => Object::Short(object.to_i16()),
        TypeCode::U_INT16 => Object::UShort(object.to_u16()),
        TypeCode::INT32 => Object::Integer(object.to_i32()),
        TypeCode::U_INT32 => Object::UInteger(object.to_u32()),
        TypeCode::INT64 => Object::Long(object.to_i64()),
        TypeCode::U_INT64 => Object::ULong(object.to_u64()),
        TypeCode::SINGLE => Object::Single(object.to_f32()),
        TypeCode::DOUBLE => Object::Double(object.to_f64()),
        TypeCode::DECIMAL => Object::Decimal(object.to_decimal()),
        TypeCode::DATE_TIME => Object::Date(object.to_date()),
        TypeCode::STRING => object.to_text().to_object(),
        _ => object.clone(),
    }
}

/// The value of the type that the object's `IConvertible` names.
#[cold]
fn stood_for(object: &Object, target: &str) -> Object {
    match Convert::change_type_type_code(object, Convert::get_type_code(object)) {
        Object::Reference(_) => not_convertible(object, target),
        value => value,
    }
}

#[cold]
fn not_convertible(object: &Object, target: &str) -> ! {
    let source = friendly_name(object);
    fail::invalid_cast(&format!("Conversion from type '{source}' to type '{target}' is not valid."))
}

impl Object {
    /// The member of this one's enum that has `number`; if this is no enum, just `number`.
    pub(crate) fn with_number(&self, number: Object) -> Object {
        let Object::Enum(member) = self else { return number };
        let bits = if let Object::ULong(bits) = number { bits } else { number.to_i64() as u64 };
        Object::Enum(EnumValue::truncating(member.type_info(), bits))
    }

    pub(crate) fn type_code(&self) -> TypeCode {
        if self.is_nothing() { TypeCode::EMPTY } else { self.type_info().type_code() }
    }
}
