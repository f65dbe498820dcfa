//! Constants as Rust literals, spelled as the VB spelled them where Rust can.

use proc_macro2::Span;
use syn::{Expr, parse_quote};

use super::rust;
use super::value::Value;
use crate::emit::context::Context;
use crate::emit::names::primitive_name;
use crate::semantics::constant::Constant;
use crate::semantics::types::{Primitive, Type};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Radix {
    Decimal,
    Hexadecimal,
}

pub fn constant(cx: Context, value: &Constant, ty: &Type, radix: Radix) -> Value {
    let primitive = cx.symbols.underlying_primitive(ty);
    match value {
        Constant::Nothing => default(cx, ty),
        Constant::Boolean(value) => {
            Value::new(rust::literal(syn::Lit::Bool(syn::LitBool::new(*value, Span::call_site()))))
        }
        Constant::Integer(value) if ty.as_named().is_some() => enum_value(cx, *value, ty),
        Constant::Integer(value) => integer(*value, primitive.unwrap_or(Primitive::Integer), radix),
        Constant::Single(value) => float(f64::from(*value), &format!("{value:?}"), "f32"),
        Constant::Double(value) => float(*value, &format!("{value:?}"), "f64"),
        Constant::Decimal(value) if value.is_zero() && value.scale() == 0 => {
            Value::new(rust::named("Decimal::ZERO"))
        }
        Constant::Decimal(value) => Value::new(decimal(cx, &value.to_string())),
        Constant::Date(ticks) => Value::new(date(*ticks)),
        Constant::Char(unit) => Value::new(character(*unit)),
        Constant::String(text) => string(rust::string(text)),
    }
}

/// `text` is a constant `&str`.
pub fn string(text: Expr) -> Value {
    Value::behind(parse_quote!(s!(#text)))
}

fn decimal(cx: Context, text: &str) -> Expr {
    let (digits, span) = (text.trim_start_matches('-'), Span::call_site());
    let size = match digits.split_once('.') {
        Some((whole, fraction)) => {
            syn::Lit::Float(syn::LitFloat::new(&format!("{}.{fraction}", grouped(whole, 3)), span))
        }
        None => syn::Lit::Int(syn::LitInt::new(&grouped(digits, 3), span)),
    };
    match digits == text {
        true => parse_quote!(dec!(#size)),
        // Left to itself, prettyplease puts a space after the sign.
        false => cx.call_macro("dec", signed(true, size)),
    }
}

pub fn default(cx: Context, ty: &Type) -> Value {
    let has_short_form = match ty {
        Type::Primitive(Primitive::Integer | Primitive::Double) => {
            return Value::new(cx.inferred_default(ty));
        }
        Type::Primitive(primitive) => primitive.is_integral() || primitive.is_floating(),
        Type::Array(_) | Type::Nullable(_) => true,
        _ => cx.is_ref(ty),
    };
    match has_short_form {
        true => Value::with_short_form(cx.default_value(ty), cx.inferred_default(ty)),
        false => Value::new(cx.default_value(ty)),
    }
}

fn enum_value(cx: Context, value: i128, ty: &Type) -> Value {
    let by_number = || rust::call(cx.constructor_of_enum(ty), [rust::number(value)]);
    Value::new(cx.enum_member(ty, value).unwrap_or_else(by_number))
}

/// Rust takes an integer for an `i32` unless it is told otherwise.
pub fn integer(value: i128, primitive: Primitive, radix: Radix) -> Value {
    let name = primitive_name(primitive);
    let (least, greatest) = primitive.range().unwrap_or_default();
    if radix == Radix::Decimal && value.abs() > 255 && [least, greatest].contains(&value) {
        let bound = if value == least { "MIN" } else { "MAX" };
        return Value::new(rust::named(&format!("{name}::{bound}")));
    }
    let digits = match (radix, value.unsigned_abs()) {
        (Radix::Hexadecimal, size) if value >= 0 => {
            format!("0x{}", grouped(&format!("{size:X}"), 4))
        }
        (_, size) => grouped(&size.to_string(), 3),
    };
    let spell =
        |text: &str| signed(value < 0, syn::Lit::Int(syn::LitInt::new(text, Span::call_site())));
    match primitive {
        Primitive::Integer => Value::new(spell(&digits)),
        _ => Value::with_short_form(spell(&format!("{digits}_{name}")), spell(&digits)),
    }
}

fn grouped(digits: &str, group: usize) -> String {
    if digits.len() <= 5 {
        return digits.to_owned();
    }
    let groups = digits.as_bytes().rchunks(group).rev().map(String::from_utf8_lossy);
    groups.collect::<Vec<_>>().join("_")
}

fn signed(is_negative: bool, size: syn::Lit) -> Expr {
    if is_negative { rust::negative(rust::literal(size)) } else { rust::literal(size) }
}

/// `shortest` is the shortest text that reads back as the value.
fn float(value: f64, shortest: &str, name: &str) -> Value {
    let special = match shortest {
        "NaN" => format!("{name}::NAN"),
        "inf" => format!("{name}::INFINITY"),
        "-inf" => format!("{name}::NEG_INFINITY"),
        "1.7976931348623157e308" => "f64::MAX".to_owned(),
        "-1.7976931348623157e308" => "f64::MIN".to_owned(),
        "3.141592653589793" => "std::f64::consts::PI".to_owned(),
        "2.718281828459045" => "std::f64::consts::E".to_owned(),
        _ => return finite_float(value.is_sign_negative(), shortest.trim_start_matches('-'), name),
    };
    Value::new(rust::named(&special))
}

fn finite_float(is_negative: bool, digits: &str, name: &str) -> Value {
    let spell = |text: &str| {
        signed(is_negative, syn::Lit::Float(syn::LitFloat::new(text, Span::call_site())))
    };
    match name {
        "f64" => Value::new(spell(digits)),
        _ => Value::with_short_form(spell(&format!("{digits}_{name}")), spell(digits)),
    }
}

pub fn letter(letter: char) -> Expr {
    rust::literal(syn::Lit::Char(syn::LitChar::new(letter, Span::call_site())))
}

fn character(unit: u16) -> Expr {
    match char::from_u32(unit.into()) {
        Some(whole) => rust::function("Char::new", [letter(whole)]),
        None => {
            let unit = integer(unit.into(), Primitive::Integer, Radix::Hexadecimal);
            rust::function("Char", [unit.owned()])
        }
    }
}

/// A date literal has no fraction of a second.
fn date(ticks: i64) -> Expr {
    let seconds = ticks / 10_000_000;
    let (day, time) = (calendar_day(seconds / 86_400), seconds % 86_400);
    let day = day.map(rust::number);
    if time == 0 {
        return rust::function("Date::ymd", day);
    }
    let time = [time / 3600, time / 60 % 60, time % 60].map(rust::number);
    rust::function("Date::ymd_hms", day.into_iter().chain(time))
}

/// The year, month and day that many days after 1 January of year 1.
fn calendar_day(days: i64) -> [i64; 3] {
    // Counted in years that begin in March, which puts each leap day last.
    let days = days + 306;
    let (era, day_of_era) = (days / 146_097, days % 146_097);
    let year = (day_of_era - day_of_era / 1460 + day_of_era / 36_524 - day_of_era / 146_096) / 365;
    let day_of_year = day_of_era - (365 * year + year / 4 - year / 100);
    let month = (5 * day_of_year + 2) / 153;
    let day = day_of_year - (153 * month + 2) / 5 + 1;
    [era * 400 + year + i64::from(month >= 10), (month + 2) % 12 + 1, day]
}
