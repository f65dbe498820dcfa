//! The members that Boolean, Char, Date and the numbers have in common.

use super::NumberStyles;
use super::parse::{self, Failure};
use crate::ops::{Integer, fault};
use crate::prelude::*;
use crate::text::{NumberFormat, Provider, Units};

pub trait PrimitiveMembers: Value + Copy {
    #[inline]
    fn compare_to(self, value: Self) -> i32 {
        Self::default_compare(&self, &value)
    }

    fn compare_to_object(self, value: &Object) -> i32 {
        self.to_object().try_compare(value).unwrap_or_default()
    }

    #[inline]
    fn equals_typed(self, obj: Self) -> bool {
        Self::default_equals(&self, &obj)
    }

    fn get_type_code(self) -> TypeCode {
        Self::TYPE.type_code()
    }
}

macro_rules! primitives {
    ($($type:ty),*) => {$(impl PrimitiveMembers for $type {})*};
}

primitives!(bool, Char, Date, i8, u8, i16, u16, i32, u32, i64, u64, f32, f64, Decimal);

/// `Parse` and `TryParse` of a number.
pub trait Parse: Value {
    /// What `Parse` accepts unless it is told otherwise.
    const STYLES: NumberStyles;
    /// How .NET's messages speak of the type.
    const DESCRIPTION: &'static str;

    #[doc(hidden)]
    fn read(text: &[u16], style: NumberStyles, provider: &Provider) -> Result<Self, Failure>;

    #[doc(hidden)]
    fn malformed(text: &Str) -> ! {
        fail::format(&format!("The input string '{text}' was not in a correct format."))
    }

    fn parse(s: &Str) -> Self {
        Self::parse_with_style(s, Self::STYLES)
    }

    fn parse_with_style(s: &Str, style: NumberStyles) -> Self {
        Self::parse_with_style_provider(s, style, &Provider::NOTHING)
    }

    fn parse_with_provider(s: &Str, provider: &Provider) -> Self {
        Self::parse_with_style_provider(s, Self::STYLES, provider)
    }

    fn parse_with_style_provider(s: &Str, style: NumberStyles, provider: &Provider) -> Self {
        match Self::read(fault::required(s, "s"), style, provider) {
            Ok(value) => value,
            Err(Failure::Format) => Self::malformed(s),
            Err(Failure::Overflow) => fault::too_large_for(Self::DESCRIPTION),
        }
    }

    fn try_parse(s: &Str, result: &Var<Self>) -> bool {
        Self::try_parse_with_provider(s, &Provider::NOTHING, result)
    }

    fn try_parse_with_provider(s: &Str, provider: &Provider, result: &Var<Self>) -> bool {
        Self::try_parse_with_style(s, Self::STYLES, provider, result)
    }

    fn try_parse_with_style(
        s: &Str,
        style: NumberStyles,
        provider: &Provider,
        result: &Var<Self>,
    ) -> bool {
        deliver(Self::read(s.units(), style, provider).ok(), result)
    }
}

fn read_integer<T: Integer>(
    text: &[u16],
    style: NumberStyles,
    provider: &Provider,
) -> Result<T, Failure> {
    if let Some(radix) = style.radix() {
        let text =
            if style.allows(NumberStyles::ALLOW_LEADING_WHITE) { text.trimmed() } else { text };
        let bits = i128::from(parse::in_radix(text, radix)?);
        return if bits >> T::BITS == 0 {
            Ok(T::from_low_bits(bits))
        } else {
            Err(Failure::Overflow)
        };
    }
    let value = match parse::plain_integer(text) {
        Some(value) => Some(value.into()),
        None => parse::digits(text, style, NumberFormat::of(provider))
            .ok_or(Failure::Format)?
            .to_integer(),
    };
    value.and_then(|value| T::try_from(value).ok()).ok_or(Failure::Overflow)
}

macro_rules! parsed_integers {
    ($($type:ty),*) => {$(
        impl Parse for $type {
            const STYLES: NumberStyles = NumberStyles::INTEGER;
            const DESCRIPTION: &'static str = <$type as Integer>::DESCRIPTION;

            fn read(text: &[u16], style: NumberStyles, provider: &Provider) -> Result<Self, Failure> {
                read_integer(text, style, provider)
            }
        }
    )*};
}

parsed_integers!(i8, u8, i16, u16, i32, u32, i64, u64);

fn require_decimal_digits(style: NumberStyles) {
    if style.radix().is_some() {
        let message = "The number styles AllowHexSpecifier and AllowBinarySpecifier \
            are not supported on floating point data types.";
        fail::argument(message, "style");
    }
}

/// What Single and Double can be asked, beyond Rust's own `is_nan` and its like.
pub trait FloatMembers: Copy + Into<f64> {
    #[inline]
    fn is_positive_infinity(self) -> bool {
        self.into() == f64::INFINITY
    }

    #[inline]
    fn is_negative_infinity(self) -> bool {
        self.into() == f64::NEG_INFINITY
    }

    #[inline]
    fn is_whole(self) -> bool {
        self.into().fract() == 0.0
    }
}

macro_rules! floats {
    ($($type:ty: $description:literal),*) => {$(
        impl FloatMembers for $type {}

        impl Parse for $type {
            const STYLES: NumberStyles = NumberStyles(NumberStyles::FLOAT.0 | NumberStyles::ALLOW_THOUSANDS.0);
            const DESCRIPTION: &'static str = $description;

            fn read(text: &[u16], style: NumberStyles, provider: &Provider) -> Result<Self, Failure> {
                require_decimal_digits(style);
                let symbols = NumberFormat::of(provider);
                let finite = parse::digits(text, style, symbols).map(|digits| digits.to_float());
                finite.or_else(|| Some(parse::not_finite(text, symbols)? as Self)).ok_or(Failure::Format)
            }
        }
    )*};
}

floats!(f32: "a Single", f64: "a Double");

impl Parse for Decimal {
    const STYLES: NumberStyles = NumberStyles::NUMBER;
    const DESCRIPTION: &'static str = "a Decimal";

    fn read(text: &[u16], style: NumberStyles, provider: &Provider) -> Result<Self, Failure> {
        require_decimal_digits(style);
        let digits =
            parse::digits(text, style, NumberFormat::of(provider)).ok_or(Failure::Format)?;
        Decimal::from_digits(&digits).ok_or(Failure::Overflow)
    }
}

pub trait BooleanMembers {
    fn true_string() -> Str {
        true.to_str()
    }

    fn false_string() -> Str {
        false.to_str()
    }

    fn parse(value: &Str) -> bool {
        read_boolean(fault::required(value, "value")).unwrap_or_else(|| {
            fail::format(&format!("String '{value}' was not recognized as a valid Boolean."))
        })
    }

    fn try_parse(value: &Str, result: &Var<bool>) -> bool {
        deliver(read_boolean(value.units()), result)
    }
}

impl BooleanMembers for bool {}

fn read_boolean(text: &[u16]) -> Option<bool> {
    let is = |word| text.trimmed().matches_ignoring_case(word);
    if is("True") { Some(true) } else { is("False").then_some(false) }
}
