//! The names that VB gives to types.

use crate::prelude::*;

/// .NET's name of each type that VB has a keyword for, and the keyword.
pub(super) const KEYWORDS: [(&str, &str); 16] = [
    ("Boolean", "Boolean"),
    ("SByte", "SByte"),
    ("Byte", "Byte"),
    ("Int16", "Short"),
    ("UInt16", "UShort"),
    ("Int32", "Integer"),
    ("UInt32", "UInteger"),
    ("Int64", "Long"),
    ("UInt64", "ULong"),
    ("Single", "Single"),
    ("Double", "Double"),
    ("Decimal", "Decimal"),
    ("DateTime", "Date"),
    ("Char", "Char"),
    ("String", "String"),
    ("Object", "Object"),
];

/// What `TypeName` says of a value.
pub(crate) fn friendly_name(value: &Object) -> String {
    if value.is_nothing() { "Nothing".to_owned() } else { friendly_type_name(value.type_info()) }
}

pub(crate) fn friendly_type_name(info: &TypeInfo) -> String {
    if let (Some(element), Some(rank)) = (info.element(), info.rank()) {
        // The outermost array's parentheses come first.
        let mut name = friendly_type_name(element);
        let own = format!("({})", ",".repeat(rank - 1));
        name.insert_str(name.len() - ranks_length(element), &own);
        return name;
    }
    let (name, full_name) = (info.name(), info.full_name());
    if let Some((_, keyword)) =
        KEYWORDS.iter().find(|(own, _)| full_name.strip_prefix("System.") == Some(own))
    {
        return (*keyword).to_owned();
    }
    let Some((stem, count)) = name.split_once('`') else { return name };
    let inherited = info.arguments().len().saturating_sub(count.parse().unwrap_or(0));
    let arguments: Vec<_> = info.arguments().skip(inherited).map(friendly_type_name).collect();
    format!("{stem}(Of {})", arguments.join(","))
}

/// How long the parentheses at the end of an array type's name are.
fn ranks_length(info: &TypeInfo) -> usize {
    info.element().zip(info.rank()).map_or(0, |(element, rank)| rank + 1 + ranks_length(element))
}
