//! `System.Enum`: the members of a boxed enum, and the Shared ones.

use super::text::ParseError;
use super::{EnumInfo, EnumValue, integer_bits};
use crate::core::scalars::Scalar;
use crate::prelude::*;

#[repr(C)]
pub struct Enum {
    base: Scalar,
}

class!(Enum: Scalar, "System.Enum",
    implements [dyn IObjectComparable, dyn IConvertible, dyn IFormattable]);

impl Enum {
    pub(in crate::core) fn over(base: Scalar) -> Enum {
        Enum { base }
    }

    fn member(&self) -> &EnumValue {
        let Object::Enum(member) = self.base.value() else { unreachable!("an Enum boxes an enum") };
        member
    }

    pub fn compare_to(&self, target: &Object) -> i32 {
        self.member().compare_to(target)
    }

    pub fn get_type_code(&self) -> TypeCode {
        self.type_info().type_code()
    }

    pub fn has_flag(&self, flag: &Ref<Enum>) -> bool {
        let (value, flag) = (self.member(), fail::required(flag, "flag").member());
        if flag.info != value.info {
            let (passed, own) = (flag.info, value.info);
            let message =
                format!("The argument type, '{passed}', is not the same as the enum type '{own}'.");
            fail::argument(&message, "");
        }
        value.bits & flag.bits == flag.bits
    }

    pub fn to_str_with_format(&self, format: &Str) -> Str {
        self.member().format(format)
    }

    pub fn format(enum_type: &Ref<Type>, value: &Object, format: &Str) -> Str {
        Enum::member_for(enum_type, value).format(format)
    }

    pub fn get_name(enum_type: &Ref<Type>, value: &Object) -> Str {
        Enum::member_for(enum_type, value).name().map(Str::from).unwrap_or_default()
    }

    pub fn get_name_of<T: Value>(value: T) -> Str {
        Enum::get_name(&Type::of::<T>(), &value.to_object())
    }

    pub fn get_names(enum_type: &Ref<Type>) -> Array<Str> {
        let members = describe(enum_type).1.sorted_members();
        members.into_iter().map(|(_, name)| Str::from(name)).collect()
    }

    pub fn get_names_of<T: Value>() -> Array<Str> {
        Enum::get_names(&Type::of::<T>())
    }

    pub fn get_values(enum_type: &Ref<Type>) -> Ref<AnyArray> {
        let (info, enumeration) = describe(enum_type);
        let members = enumeration.sorted_members();
        let values = AnyArray::create((enumeration.array)(), &[members.len() as i32]);
        for (index, &(bits, _)) in members.iter().enumerate() {
            values.store(index, &Object::Enum(EnumValue::new(info, bits)));
        }
        values
    }

    pub fn get_values_of<T: Value>() -> Array<T> {
        Enum::get_values(&Type::of::<T>()).convert()
    }

    pub fn get_underlying_type(enum_type: &Ref<Type>) -> Ref<Type> {
        Type::from_info(describe(enum_type).1.underlying)
    }

    pub fn is_defined(enum_type: &Ref<Type>, value: &Object) -> bool {
        let (info, enumeration) = describe(enum_type);
        if let Object::String(text) = value {
            return enumeration.members.iter().any(|(_, name)| text == name);
        }
        let member = Enum::member_for(enum_type, value);
        let (passed, underlying) = (value.type_info(), enumeration.underlying);
        if passed != info && passed != underlying {
            let message = format!(
                "Enum underlying type and the object must be same type or object must be a String. \
                 Type passed in was '{passed}'; the enum underlying type was '{underlying}'."
            );
            fail::argument(&message, "");
        }
        member.name().is_some()
    }

    pub fn is_defined_of<T: Value>(value: T) -> bool {
        Enum::is_defined(&Type::of::<T>(), &value.to_object())
    }

    /// `Enum.ToObject`.
    pub fn from_number(enum_type: &Ref<Type>, value: &Object) -> Object {
        Object::Enum(Enum::member_for(enum_type, value))
    }

    pub fn parse(enum_type: &Ref<Type>, value: &Str) -> Object {
        Enum::parse_with_ignore_case(enum_type, value, false)
    }

    pub fn parse_with_ignore_case(enum_type: &Ref<Type>, value: &Str, ignore_case: bool) -> Object {
        let (info, enumeration) = describe(enum_type);
        if value.is_nothing() {
            fail::argument_null("value");
        }
        match EnumValue::parse(info, &String::from(value), ignore_case) {
            Ok(member) => Object::Enum(member),
            Err(ParseError::Empty) => {
                fail::argument("Must specify valid information for parsing in the string.", "value")
            }
            Err(ParseError::NotFound) => {
                fail::argument(&format!("Requested value '{value}' was not found."), "")
            }
            Err(ParseError::Overflow) => overflow(enumeration.underlying),
        }
    }

    pub fn parse_of<T: Value>(value: &Str) -> T {
        Enum::parse_of_with_ignore_case(value, false)
    }

    pub fn parse_of_with_ignore_case<T: Value>(value: &Str, ignore_case: bool) -> T {
        T::from_object(&Enum::parse_with_ignore_case(&Type::of::<T>(), value, ignore_case))
    }

    pub fn try_parse(enum_type: &Ref<Type>, value: &Str, result: &Var<Object>) -> bool {
        Enum::try_parse_with_ignore_case(enum_type, value, false, result)
    }

    pub fn try_parse_with_ignore_case(
        enum_type: &Ref<Type>,
        value: &Str,
        ignore_case: bool,
        result: &Var<Object>,
    ) -> bool {
        let member =
            EnumValue::parse(describe(enum_type).0, &String::from(value), ignore_case).ok();
        result.set(member.map_or(Object::Nothing, Object::Enum));
        member.is_some()
    }

    pub fn try_parse_of<T: Value>(value: &Str, result: &Var<T>) -> bool {
        Enum::try_parse_of_with_ignore_case(value, false, result)
    }

    pub fn try_parse_of_with_ignore_case<T: Value>(
        value: &Str,
        ignore_case: bool,
        result: &Var<T>,
    ) -> bool {
        let boxed = Var::default();
        let found = Enum::try_parse_with_ignore_case(&Type::of::<T>(), value, ignore_case, &boxed);
        result.set(T::try_from_object(&boxed.get()).unwrap_or_default());
        found
    }

    fn member_for(enum_type: &Ref<Type>, value: &Object) -> EnumValue {
        let (info, _) = describe(enum_type);
        if value.is_nothing() {
            fail::argument_null("value");
        }
        let Some(bits) = integer_bits(value) else {
            let message = "The value passed in must be an enum base or an underlying type for an \
                           enum, such as an Int32.";
            fail::argument(message, "value")
        };
        EnumValue::truncating(info, bits)
    }
}

fn describe(enum_type: &Ref<Type>) -> (&'static TypeInfo, &'static EnumInfo) {
    let info = fail::required(enum_type, "enumType").info();
    match info.enumeration() {
        Some(enumeration) => (info, enumeration),
        None => fail::argument("Type provided must be an Enum.", "enumType"),
    }
}

fn overflow(integer: &TypeInfo) -> ! {
    let name = match integer.type_code() {
        TypeCode::BYTE => "an unsigned byte".to_owned(),
        TypeCode::S_BYTE => "a signed byte".to_owned(),
        TypeCode::INT16 | TypeCode::INT32 | TypeCode::INT64 => format!("an {}", integer.name()),
        _ => format!("a {}", integer.name()),
    };
    fail::overflow_with(&format!("Value was either too large or too small for {name}."))
}

impl IObjectComparable for Enum {
    fn compare_to(&self, obj: &Object) -> i32 {
        Enum::compare_to(self, obj)
    }
}

impl IFormattable for Enum {
    fn to_str_with_format_provider(&self, format: &Str, _: &Ref<dyn IFormatProvider>) -> Str {
        self.to_str_with_format(format)
    }
}
