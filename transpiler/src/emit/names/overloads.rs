//! What a method is called before any clash: its name, and a suffix that tells it from the first
//! of its overloads. The runtime's functions are named by this very rule.

use super::spelling::snake;
use crate::semantics::symbols::{Member, MemberInfo, MethodId, MethodKind, Param, Symbols};
use crate::semantics::types::{Primitive, Type};

pub fn natural_name(symbols: &Symbols, id: MethodId) -> String {
    let method = &symbols[id];
    match method.kind {
        MethodKind::Getter(property) => member_name(symbols, Member::Property(property)),
        MethodKind::Setter(property) => prefixed(symbols, "set", Member::Property(property)),
        MethodKind::AddHandler(event) => prefixed(symbols, "add", Member::Event(event)),
        MethodKind::RemoveHandler(event) => prefixed(symbols, "remove", Member::Event(event)),
        MethodKind::RaiseEvent(event) => prefixed(symbols, "raise", Member::Event(event)),
        _ => member_name(symbols, Member::Method(id)),
    }
}

fn prefixed(symbols: &Symbols, prefix: &str, member: Member) -> String {
    format!("{prefix}_{}", member_name(symbols, member))
}

pub fn member_name(symbols: &Symbols, member: Member) -> String {
    let Some(info) = symbols.info(member) else { return String::new() };
    if let Some(name) = &info.rust_name {
        return name.trim_start_matches("r#").to_owned();
    }
    let overloads = symbols.members_named(info.owner, &info.name).iter().copied();
    let mut overloads = overloads.filter(|&other| is_overload(symbols, other));
    match overloads.next() {
        Some(first) if first != member => {
            base_name(info) + &suffix(symbols, params(symbols, first), params(symbols, member))
        }
        _ => base_name(info),
    }
}

fn is_overload(symbols: &Symbols, member: Member) -> bool {
    let is_shared_constructor = matches!(member, Member::Method(id)
        if symbols[id].kind == MethodKind::Constructor && symbols[id].info.is_shared);
    !is_shared_constructor && symbols.info(member).is_some_and(|info| !info.is_unsupported)
}

fn base_name(info: &MemberInfo) -> String {
    match snake(info.name.as_str()) {
        name if name == "to_string" => "to_str".to_owned(),
        name if name == "clone" => "clone_object".to_owned(),
        name => name,
    }
}

fn params(symbols: &Symbols, member: Member) -> &[Param] {
    match member {
        Member::Method(id) => &symbols[id].params,
        Member::Property(id) => &symbols[id].params,
        Member::Field(_) | Member::Event(_) | Member::Type(_) => &[],
    }
}

fn suffix(symbols: &Symbols, first: &[Param], own: &[Param]) -> String {
    let differing =
        first.iter().zip(own).filter(|(first, own)| !alike(symbols, &first.ty, &own.ty));
    let mut words: Vec<String> = differing.map(|(_, own)| type_word(symbols, &own.ty)).collect();
    if own.len() > first.len() {
        words.push("with".to_owned());
        words.extend(own[first.len()..].iter().map(|param| snake(param.name.as_str())));
    } else if own.len() < first.len() {
        words.push(own.len().to_string());
    }
    words.iter().flat_map(|word| ["_", word]).collect()
}

/// Equal as written: each generic overload has its own `T`.
fn alike(symbols: &Symbols, first: &Type, second: &Type) -> bool {
    first == second || symbols.display(first) == symbols.display(second)
}

pub fn type_word(symbols: &Symbols, ty: &Type) -> String {
    match ty {
        Type::Primitive(primitive) => primitive_name(*primitive).to_lowercase(),
        Type::Array(array) => type_word(symbols, &array.element) + "_array",
        Type::Nullable(underlying) => type_word(symbols, underlying),
        Type::Named(named) => snake(symbols[named.def].name.as_str()),
        Type::Param(id) => snake(symbols[*id].name.as_str()),
        Type::Object | Type::Void | Type::Error => "object".to_owned(),
    }
}

pub fn primitive_name(primitive: Primitive) -> &'static str {
    match primitive {
        Primitive::Boolean => "bool",
        Primitive::SByte => "i8",
        Primitive::Byte => "u8",
        Primitive::Short => "i16",
        Primitive::UShort => "u16",
        Primitive::Integer => "i32",
        Primitive::UInteger => "u32",
        Primitive::Long => "i64",
        Primitive::ULong => "u64",
        Primitive::Single => "f32",
        Primitive::Double => "f64",
        Primitive::Decimal => "Decimal",
        Primitive::Date => "Date",
        Primitive::Char => "Char",
        Primitive::String => "Str",
    }
}
