//! The module `Conversion`.

use super::err::{description_of, error_number, numbered, raise_error};
use super::{ErrObject, friendly_name, invalid};
use crate::numbers::{Fractional, Math};
use crate::ops::from_text::try_double;
use crate::ops::{Integer, change_type, to_generic};
use crate::prelude::*;
use crate::text::{CultureInfo, Formattable, TextBuffer};

pub struct Conversion;

impl Conversion {
    pub fn c_type_dynamic(expression: &Object, target_type: &Ref<Type>) -> Object {
        let converted = change_type(expression, Type::get_type_code(target_type));
        if !converted.is_nothing() && !target_type.is_instance_of_type(&converted) {
            fail::cast(converted.type_info(), target_type.info());
        }
        converted
    }

    pub fn c_type_dynamic_to<T: Value>(expression: &Object) -> T {
        to_generic(expression)
    }

    pub fn error_to_string() -> Str {
        ErrObject::of_thread().description()
    }

    pub fn error_to_string_with_error_number(number: i32) -> Str {
        const APPLICATION_DEFINED: i32 = 95;
        let number = error_number(number);
        Str::concat(&[&description_of(if number < 0 { APPLICATION_DEFINED } else { number })])
    }

    /// `Fix` or `Int` of an integer.
    #[inline]
    pub fn whole<T: Integer>(number: T) -> T {
        number
    }

    #[inline]
    pub fn fix<T: Fractional>(number: T) -> T {
        Math::truncate(number)
    }

    #[inline]
    pub fn int<T: Fractional>(number: T) -> T {
        Math::floor(number)
    }

    pub fn fix_object(number: &Object) -> Object {
        without_fraction(number, Math::truncate, Math::truncate)
    }

    pub fn int_object(number: &Object) -> Object {
        without_fraction(number, Math::floor, Math::floor)
    }

    pub fn hex<T: Value>(number: T) -> Str {
        TextBuffer::build(|out| bits(&number.to_object()).write(out, "X", &Ref::NOTHING))
    }

    pub fn oct<T: Value>(number: T) -> Str {
        format!("{:o}", bits(&number.to_object())).into()
    }

    pub fn hex_object(number: &Object) -> Str {
        Conversion::hex(narrowed(number))
    }

    pub fn oct_object(number: &Object) -> Str {
        Conversion::oct(narrowed(number))
    }

    /// The number with a point in every culture, a space for its sign, and no zero before the point.
    pub fn str(number: &Object) -> Str {
        let not_numeric =
            || fail::invalid_cast("Argument 'Number' cannot be converted to a numeric value.");
        let number = match number {
            Object::Nothing => invalid::nothing("Number"),
            Object::Boolean(value) => return value.to_str(),
            Object::Enum(member) => member.underlying(),
            Object::String(text) => Object::Double(try_double(text).unwrap_or_else(not_numeric)),
            _ if number.type_code() == TypeCode::DB_NULL => return "Null".into(),
            Object::Date(_) | Object::Char(_) | Object::Reference(_) => {
                Object::Double(not_numeric())
            }
            _ => number.clone(),
        };
        let invariant = CultureInfo::invariant_culture().upcast();
        let text =
            Str::format_with_provider(&invariant, s!("{0}"), &Array::from([number])).to_string();
        let (sign, digits) = text.strip_prefix('-').map_or((' ', &*text), |digits| ('-', digits));
        format!("{sign}{}", if digits.starts_with("0.") { &digits[1..] } else { digits }).into()
    }

    /// The number at the start of the text. Spaces within it are passed over.
    pub fn val(input_str: &Str) -> f64 {
        let text = input_str
            .to_string()
            .replace([' ', '\t', '\n', '\r', '\u{3000}'], "")
            .to_ascii_uppercase();
        match text.split_at_checked(2) {
            Some(("&H", digits)) => leading_bits(digits, 16),
            Some(("&O", digits)) => leading_bits(digits, 8),
            _ => leading_number(&text),
        }
    }

    pub fn val_char(expression: Char) -> i32 {
        if Char::is_ascii_digit(expression) { i32::from(expression.0 & 0xF) } else { 0 }
    }

    pub fn val_object(expression: &Object) -> f64 {
        match expression {
            Object::Reference(_) if !expression.is_instance::<Array<Char>>() => {
                let message = format!(
                    "Argument 'Expression' cannot be converted to type '{}'.",
                    friendly_name(expression)
                );
                throw(numbered(ArgumentException::new_with_message(&message.into()), 438))
            }
            Object::String(_) | Object::Char(_) | Object::Date(_) | Object::Reference(_) => {
                Conversion::val(&expression.to_text())
            }
            _ => expression.to_f64(),
        }
    }
}

fn without_fraction(
    number: &Object,
    of_float: fn(f64) -> f64,
    of_decimal: fn(Decimal) -> Decimal,
) -> Object {
    match number {
        Object::Nothing => invalid::nothing("Number"),
        Object::Boolean(value) => Object::Integer((*value).into()),
        Object::Single(value) => Object::Single(of_float((*value).into()) as f32),
        Object::Double(_) | Object::String(_) => Object::Double(of_float(number.to_f64())),
        Object::Decimal(value) => Object::Decimal(of_decimal(*value)),
        Object::Date(_) | Object::Char(_) | Object::Reference(_) => {
            let message = format!(
                "Type of argument 'Number' is '{}', which is not numeric.",
                number.type_info()
            );
            throw(numbered(ArgumentException::new_with_message(&message.into()), 13))
        }
        _ => number.clone(),
    }
}

/// The bits of an integer, at the width of its type.
fn bits(number: &Object) -> u64 {
    match *number {
        Object::SByte(value) => value.cast_unsigned().into(),
        Object::Short(value) => value.cast_unsigned().into(),
        Object::Integer(value) => value.cast_unsigned().into(),
        Object::Long(value) => value.cast_unsigned(),
        _ => number.to_u64(),
    }
}

/// The integer whose bits `Hex` shows for an Object: an Integer, if one holds the value.
fn narrowed(number: &Object) -> Object {
    match number {
        Object::Nothing => invalid::nothing("Number"),
        Object::SByte(_) | Object::Short(_) | Object::ULong(_) => number.clone(),
        Object::Boolean(_) | Object::Date(_) | Object::Char(_) | Object::Reference(_) => {
            invalid::argument(
                "Number",
                &format!("cannot be converted to type '{}'", friendly_name(number)),
            )
        }
        _ => {
            let value = number.to_i64();
            i32::try_from(value).map_or(Object::Long(value), Object::Integer)
        }
    }
}

/// As a literal would be in VB 6: 16 or 32 bits wide if it fits, and so perhaps negative.
fn leading_bits(text: &str, radix: u32) -> f64 {
    let (digits, rest) =
        text.split_at(text.find(|it: char| !it.is_digit(radix)).unwrap_or(text.len()));
    let shift_in = |sum: u64, digit: u32| sum.wrapping_mul(radix.into()) + u64::from(digit);
    match digits.chars().filter_map(|digit| digit.to_digit(radix)).fold(0, shift_in) {
        bits @ ..=0xFFFF if !rest.starts_with('&') => (bits as i16).into(),
        bits @ ..=0xFFFF_FFFF => (bits as i32).into(),
        bits => bits as i64 as f64,
    }
}

fn leading_number(text: &str) -> f64 {
    fn after_digits(text: &str) -> &str {
        text.trim_start_matches(|it: char| it.is_ascii_digit())
    }
    fn after_integer(text: &str) -> &str {
        after_digits(text.strip_prefix(['+', '-']).unwrap_or(text))
    }
    let after_whole = after_integer(text);
    let after_fraction = after_whole.strip_prefix('.').map_or(after_whole, after_digits);
    let rest = after_fraction.strip_prefix(['E', 'D']).map_or(after_fraction, after_integer);
    let number = text[..text.len() - rest.len()].replace('D', "E");
    let value: f64 = number
        .trim_end_matches(['E', '+', '-'])
        .parse()
        .unwrap_or(if text.starts_with('-') { -0.0 } else { 0.0 });
    if value.is_infinite() {
        raise_error(6);
    }
    match rest.chars().next() {
        Some('%' | '&') if after_whole.len() > after_fraction.len() + 1 => raise_error(13),
        Some('%') => value.to_i16().into(),
        Some('&') => value.to_i32().into(),
        Some('!') => value.to_f32().into(),
        _ => value,
    }
}
