//! The names of enum values, written and read.

use super::{EnumInfo, EnumValue};
use crate::prelude::*;

impl EnumInfo {
    /// The members in .NET's order, which is that of their unsigned numbers.
    pub(super) fn sorted_members(&self) -> Vec<(u64, &'static str)> {
        let mut members = self.members.to_vec();
        members.sort_by_key(|&(bits, _)| bits);
        members
    }
}

impl EnumValue {
    pub fn to_str(&self) -> Str {
        let is_flags = self.info.enumeration().is_some_and(|info| info.is_flags);
        if is_flags { self.flag_names() } else { self.name_or_number() }
    }

    /// `ToString` with one of the formats G, D, X and F.
    pub fn format(&self, format: &Str) -> Str {
        match String::from(format).to_ascii_uppercase().as_str() {
            "" | "G" => self.to_str(),
            "D" => self.underlying().to_str(),
            "F" => self.flag_names(),
            "X" => self.hexadecimal(),
            _ => fail::format(
                r#"Format string can be only "G", "g", "X", "x", "F", "f", "D" or "d"."#,
            ),
        }
    }

    pub(super) fn name(&self) -> Option<&'static str> {
        let mut members = self.info.enumeration()?.members.iter();
        members.find(|(bits, _)| *bits == self.bits).map(|&(_, name)| name)
    }

    fn name_or_number(&self) -> Str {
        self.name().map_or_else(|| self.underlying().to_str(), Str::from)
    }

    /// The members that make up the value, the largest taken first.
    fn flag_names(&self) -> Str {
        let members = self.info.enumeration().map(EnumInfo::sorted_members).unwrap_or_default();
        let (mut rest, mut names) = (self.bits, Vec::new());
        for &(bits, name) in members.iter().rev() {
            if bits != 0 && rest & bits == bits {
                rest &= !bits;
                names.push(name);
            }
        }
        names.reverse();
        if rest != 0 || names.is_empty() { self.name_or_number() } else { names.join(", ").into() }
    }

    fn hexadecimal(&self) -> Str {
        let digits = match self.info.type_code() {
            TypeCode::S_BYTE | TypeCode::BYTE => 2,
            TypeCode::INT16 | TypeCode::U_INT16 => 4,
            TypeCode::INT32 | TypeCode::U_INT32 => 8,
            _ => 16,
        };
        Str::from(&format!("{:016X}", self.bits)[16 - digits..])
    }

    /// Reads a number, or names with commas between them.
    pub(super) fn parse(
        info: &'static TypeInfo,
        text: &str,
        ignore_case: bool,
    ) -> Result<EnumValue, ParseError> {
        if text.trim().is_empty() {
            return Err(ParseError::Empty);
        }
        if let Ok(number) = text.trim().parse::<i128>() {
            let value = EnumValue::truncating(info, number as u64);
            let fits = value.underlying().to_str() == number.to_string().as_str();
            return if fits { Ok(value) } else { Err(ParseError::Overflow) };
        }
        let members = info.enumeration().map(EnumInfo::sorted_members).unwrap_or_default();
        let fold = |name: &str| if ignore_case { name.to_uppercase() } else { name.to_owned() };
        let mut bits = 0;
        for wanted in text.split(',').map(|part| fold(part.trim())) {
            let member = members.iter().find(|(_, name)| fold(name) == wanted);
            bits |= member.ok_or(ParseError::NotFound)?.0;
        }
        Ok(EnumValue::new(info, bits))
    }
}

pub(super) enum ParseError {
    Empty,
    NotFound,
    Overflow,
}
