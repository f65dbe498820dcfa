//! The module `Information`.

use super::err::numbered;
use super::invalid::{self, NOT_VALID};
use super::type_names::KEYWORDS;
use super::{ErrObject, VariantType, friendly_name};
use crate::ops::from_text::{read_date, try_double};
use crate::prelude::*;

const SUBSCRIPT_OUT_OF_RANGE: i32 = 9;

/// The sixteen colours of QuickBasic, with red in the low byte.
const QB_COLORS: [i32; 16] = [
    0x000000, 0x800000, 0x008000, 0x808000, 0x000080, 0x800080, 0x008080, 0xC0C0C0, 0x808080,
    0xFF0000, 0x00FF00, 0xFFFF00, 0x0000FF, 0xFF00FF, 0x00FFFF, 0xFFFFFF,
];

pub struct Information;

impl Information {
    pub fn err() -> Ref<ErrObject> {
        ErrObject::of_thread()
    }

    pub fn erl() -> i32 {
        ErrObject::of_thread().erl()
    }

    pub fn is_array(var_name: &Object) -> bool {
        var_name.is_instance::<Ref<AnyArray>>()
    }

    pub fn is_db_null(expression: &Object) -> bool {
        expression.type_code() == TypeCode::DB_NULL
    }

    pub fn is_date(expression: &Object) -> bool {
        match expression {
            Object::String(text) => read_date(text).is_some(),
            _ => matches!(expression, Object::Date(_)),
        }
    }

    pub fn is_error(expression: &Object) -> bool {
        expression.is_instance::<Ref<Exception>>()
    }

    pub fn is_nothing(expression: &Object) -> bool {
        expression.is_nothing()
    }

    pub fn is_numeric(expression: &Object) -> bool {
        match expression {
            Object::String(_) | Object::Char(_) => try_double(&expression.to_text()).is_some(),
            _ => !matches!(expression, Object::Nothing | Object::Date(_) | Object::Reference(_)),
        }
    }

    pub fn is_reference(expression: &Object) -> bool {
        expression.is_nothing() || expression.type_info().is_reference()
    }

    pub fn l_bound(array: &Ref<AnyArray>, rank: i32) -> i32 {
        let dimension = dimension(array, rank);
        array.get_lower_bound(dimension)
    }

    #[inline]
    pub fn u_bound(array: &Ref<AnyArray>, rank: i32) -> i32 {
        let dimension = dimension(array, rank);
        array.get_upper_bound(dimension)
    }

    pub fn qb_color(color: i32) -> i32 {
        *QB_COLORS
            .get(color as usize)
            .unwrap_or_else(|| invalid::named_argument("Color", NOT_VALID))
    }

    pub fn rgb(red: i32, green: i32, blue: i32) -> i32 {
        let level = |value: i32, name| {
            if value < 0 { invalid::named_argument(name, NOT_VALID) } else { value.min(255) }
        };
        level(red, "Red") | level(green, "Green") << 8 | level(blue, "Blue") << 16
    }

    pub fn type_name(var_name: &Object) -> Str {
        friendly_name(var_name).into()
    }

    pub fn system_type_name(vb_name: &Str) -> Str {
        let name = vb_name.to_string();
        let found = KEYWORDS.iter().find(|(_, keyword)| keyword.eq_ignore_ascii_case(name.trim()));
        found.map_or(Str::NOTHING, |(own, _)| format!("System.{own}").into())
    }

    pub fn vb_type_name(urt_name: &Str) -> Str {
        let name = urt_name.to_string().trim().to_ascii_lowercase();
        let name = name.strip_prefix("system.").unwrap_or(&name);
        let found = KEYWORDS.iter().find(|(own, _)| own.eq_ignore_ascii_case(name));
        found.map_or(Str::NOTHING, |&(_, keyword)| keyword.into())
    }

    pub fn var_type(var_name: &Object) -> VariantType {
        if var_name.is_nothing() { VariantType::OBJECT } else { variant_type(var_name.type_info()) }
    }
}

#[inline]
fn dimension(array: &Ref<AnyArray>, rank: i32) -> i32 {
    if array.is_nothing() {
        throw(numbered(
            ArgumentNullException::new_with_param_name(s!("Array")),
            SUBSCRIPT_OUT_OF_RANGE,
        ));
    }
    if !(1..=array.rank()).contains(&rank) {
        throw(RankException::new_with_message(s!("Argument 'Rank' is not valid for the array.")));
    }
    rank - 1
}

fn variant_type(info: &TypeInfo) -> VariantType {
    if let Some(element) = info.element() {
        let of_element =
            if element.element().is_some() { VariantType::OBJECT } else { variant_type(element) };
        return VariantType::ARRAY | of_element;
    }
    match info.type_code() {
        TypeCode::DB_NULL => VariantType::NULL,
        TypeCode::BOOLEAN => VariantType::BOOLEAN,
        TypeCode::CHAR => VariantType::CHAR,
        TypeCode::BYTE => VariantType::BYTE,
        TypeCode::INT16 => VariantType::SHORT,
        TypeCode::INT32 => VariantType::INTEGER,
        TypeCode::INT64 => VariantType::LONG,
        TypeCode::SINGLE => VariantType::SINGLE,
        TypeCode::DOUBLE => VariantType::DOUBLE,
        TypeCode::DECIMAL => VariantType::DECIMAL,
        TypeCode::DATE_TIME => VariantType::DATE,
        TypeCode::STRING => VariantType::STRING,
        _ if info.inherits(Exception::INFO) => VariantType::ERROR,
        _ if info.is_reference() => VariantType::OBJECT,
        _ => VariantType::USER_DEFINED_TYPE,
    }
}
