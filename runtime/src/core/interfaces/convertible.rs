//! `IConvertible`, which the primitive types, String and enums have by way of `Convert`.

use crate::core::raw::Text;
use crate::core::scalars::Scalar;
use crate::numbers::Convert;
use crate::prelude::*;
use crate::text::Provider;

macro_rules! convertible {
    ($($name:ident -> $type:ty,)*) => {
        pub trait IConvertible {
            fn code_of_type(&self) -> TypeCode;
            fn to_type(&self, conversion_type: &Ref<Type>, provider: &Provider) -> Object;
            $(fn $name(&self, provider: &Provider) -> $type;)*
        }

        convertible!(@for Scalar: $($name -> $type,)*);
        convertible!(@for Enum: $($name -> $type,)*);
        convertible!(@for Text: $($name -> $type,)*);
    };
    (@for $class:ident: $($name:ident -> $type:ty,)*) => {
        impl IConvertible for $class {
            fn code_of_type(&self) -> TypeCode {
                self.type_info().type_code()
            }

            fn to_type(&self, conversion_type: &Ref<Type>, provider: &Provider) -> Object {
                Convert::change_type_with_provider(&self.to_object(), conversion_type, provider)
            }

            $(fn $name(&self, provider: &Provider) -> $type {
                Convert::$name(&self.to_object(), provider)
            })*
        }
    };
}

convertible! {
    to_boolean_with_provider -> bool,
    to_char_with_provider -> Char,
    to_s_byte_with_provider -> i8,
    to_byte_with_provider -> u8,
    to_int16_with_provider -> i16,
    to_u_int16_with_provider -> u16,
    to_int32_with_provider -> i32,
    to_u_int32_with_provider -> u32,
    to_int64_with_provider -> i64,
    to_u_int64_with_provider -> u64,
    to_single_with_provider -> f32,
    to_double_with_provider -> f64,
    to_decimal_with_provider -> Decimal,
    to_date_time_with_provider -> Date,
    to_string_with_provider -> Str,
}

interface!(IConvertible, "System.IConvertible");

impl Object {
    /// An object of one of the program's own convertible types.
    #[inline]
    pub(crate) fn as_convertible(&self) -> Option<&dyn IConvertible> {
        if let Object::Reference(object) = self { object.try_view() } else { None }
    }
}
