//! `Format`, `FormatNumber` and their like.

use super::err::raise_error;
use super::{DateFormat, Strings, TriState, friendly_name, invalid};
use crate::control::catch;
use crate::numbers::format::{self, Float};
use crate::prelude::*;
use crate::text::units::with_utf8;
use crate::text::{NumberFormat, Provider, Punctuation, TextBuffer, write_object};

const NUMBER_STYLES: [(&str, &str); 6] = [
    ("General Number", "G"),
    ("Currency", "C"),
    ("Fixed", "0.00"),
    ("Standard", "N2"),
    ("Percent", "0.00%"),
    ("Scientific", "0.00E+00"),
];

const DATE_STYLES: [(&str, &str); 7] = [
    ("General Date", "G"),
    ("Long Date", "D"),
    ("Medium Date", "D"),
    ("Short Date", "d"),
    ("Long Time", "T"),
    ("Medium Time", "T"),
    ("Short Time", "t"),
];

const TRUTH_STYLES: [&str; 3] = ["Yes/No", "True/False", "On/Off"];

fn formatted(value: &Object, format: &str) -> Str {
    TextBuffer::build(|out| write_object(out, value, format, &Provider::NOTHING))
}

/// `None` if the style is not a name. A value that is not of its kind is shown as it is.
fn in_named_style(value: &Object, style: &str) -> Option<Str> {
    let find = |styles: &[(&str, &'static str)]| {
        styles.iter().find(|it| it.0.eq_ignore_ascii_case(style)).map(|it| it.1)
    };
    let shown = |show: &dyn Fn() -> Str| Some(catch(show).unwrap_or_else(|_| value.to_text()));
    if let Some(format) = find(&NUMBER_STYLES) {
        return shown(&|| formatted(&value.to_f64().to_object(), format));
    }
    if let Some(format) = find(&DATE_STYLES) {
        return shown(&|| formatted(&value.to_date().to_object(), format));
    }
    let (yes, no) =
        TRUTH_STYLES.iter().find(|name| name.eq_ignore_ascii_case(style))?.split_once('/')?;
    shown(&|| if value.to_bool() { yes } else { no }.into())
}

fn in_custom_style(value: &Object, style: &str) -> Str {
    match value {
        Object::Reference(object) if !object.is_instance::<dyn IFormattable>() => {
            let source = object.type_info();
            fail::invalid_cast(&format!(
                "Unable to cast object of type '{source}' to type 'System.IConvertible'."
            ))
        }
        Object::Reference(_) => formatted(value, style),
        _ if style.is_empty() => value.to_text(),
        // What is not a number or a date takes the style for a composite format.
        Object::String(_) | Object::Boolean(_) => {
            Str::format(&style.into(), &Array::from([value.clone()]))
        }
        Object::Double(0.0) | Object::Single(0.0) => formatted(&Object::Double(0.0), style),
        _ => formatted(value, style),
    }
}

impl Strings {
    pub fn format(expression: &Object, style: &Str) -> Str {
        if expression.is_nothing() {
            return Str::empty();
        }
        with_utf8(style.units(), |style| {
            in_named_style(expression, style).unwrap_or_else(|| in_custom_style(expression, style))
        })
    }

    pub fn format_date_time(expression: Date, named_format: DateFormat) -> Str {
        let format = match named_format {
            DateFormat::GENERAL_DATE => return expression.to_text(),
            DateFormat::LONG_DATE => "D",
            DateFormat::SHORT_DATE => "d",
            DateFormat::LONG_TIME => "T",
            DateFormat::SHORT_TIME => "HH:mm",
            _ => raise_error(5),
        };
        formatted(&expression.to_object(), format)
    }

    pub fn format_number(
        expression: &Object,
        digits: i32,
        leading_digit: TriState,
        parentheses: TriState,
        group_digits: TriState,
    ) -> Str {
        let layout = Layout { digits, leading_digit, parentheses, group_digits };
        layout.custom(expression, &NumberFormat::current().number, "")
    }

    pub fn format_percent(
        expression: &Object,
        digits: i32,
        leading_digit: TriState,
        parentheses: TriState,
        group_digits: TriState,
    ) -> Str {
        let layout = Layout { digits, leading_digit, parentheses, group_digits };
        layout.custom(expression, &NumberFormat::current().number, "%")
    }

    pub fn format_currency(
        expression: &Object,
        digits: i32,
        leading_digit: TriState,
        parentheses: TriState,
        group_digits: TriState,
    ) -> Str {
        Layout { digits, leading_digit, parentheses, group_digits }.currency(expression)
    }
}

/// The options that the three functions share.
struct Layout {
    digits: i32,
    leading_digit: TriState,
    parentheses: TriState,
    group_digits: TriState,
}

impl Layout {
    fn decimals(&self, punctuation: &Punctuation) -> usize {
        match self.digits {
            -1 => punctuation.decimal_digits,
            0..100 => self.digits as usize,
            _ => invalid::argument("NumDigitsAfterDecimal", "must be within the range 0 to 99"),
        }
    }

    fn custom(&self, expression: &Object, punctuation: &Punctuation, suffix: &str) -> Str {
        let grouping = if self.group_digits == TriState::FALSE { "" } else { "#,##" };
        let units = if self.leading_digit == TriState::FALSE { '#' } else { '0' };
        let body = format!("{grouping}{units}.{}{suffix}", "0".repeat(self.decimals(punctuation)));
        let format =
            if self.parentheses == TriState::TRUE { format!("{body};({body})") } else { body };
        formatted(&as_number(expression), &format)
    }

    fn currency(&self, expression: &Object) -> Str {
        /// The negative pattern with parentheses that goes with each positive one.
        const PARENTHESIZED: [usize; 4] = [0, 4, 14, 15];
        const LEADING_SIGN: usize = 1;
        let mut symbols = NumberFormat::current().clone();
        let currency = &mut symbols.currency;
        currency.decimal_digits = self.decimals(currency);
        if self.group_digits == TriState::FALSE {
            currency.group_sizes = &[];
        }
        if self.parentheses == TriState::TRUE {
            currency.negative_pattern = PARENTHESIZED[currency.positive_pattern];
        } else if self.parentheses == TriState::FALSE
            && PARENTHESIZED.contains(&currency.negative_pattern)
        {
            currency.negative_pattern = LEADING_SIGN;
        }
        let point = currency.decimal_separator;
        let value = as_number(expression);
        let text = TextBuffer::build(|out| match value {
            Object::Nothing => {}
            Object::Single(_) | Object::Double(_) => {
                format::float(out, Float::Double(value.to_f64()), "C", &symbols)
            }
            _ => format::decimal(out, value.to_decimal(), "C", &symbols),
        });
        if self.leading_digit == TriState::FALSE && value.to_f64().abs() < 1.0 {
            return text.to_string().replacen(&format!("0{point}"), point, 1).into();
        }
        text
    }
}

fn as_number(expression: &Object) -> Object {
    match expression {
        Object::String(_) | Object::Boolean(_) => Object::Double(expression.to_f64()),
        Object::Enum(member) => member.underlying(),
        Object::Date(_) | Object::Char(_) | Object::Reference(_) => {
            let source = friendly_name(expression);
            fail::invalid_cast(&format!(
                "Conversion from type '{source}' to type 'Currency' is not valid."
            ))
        }
        _ => expression.clone(),
    }
}
