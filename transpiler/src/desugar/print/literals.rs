//! Constants, each written so that it has its own type.

use super::Printer;
use super::expressions::{Text, cast_keyword};
use crate::semantics::bound::InterpolatedPart;
use crate::semantics::constant::Constant;
use crate::semantics::types::{Primitive, Type};
use crate::syntax::ast::{DateParts, Precedence};

impl Printer<'_> {
    pub(super) fn literal(&self, value: &Constant, ty: &Type) -> Text {
        let text = match value {
            Constant::Nothing => format!("CType(Nothing, {})", self.ty(ty)),
            Constant::Boolean(true) => "True".to_owned(),
            Constant::Boolean(false) => "False".to_owned(),
            Constant::Integer(number) => self.integer(*number, ty),
            Constant::Decimal(number) => format!("{number}D"),
            Constant::Single(number) if number.is_finite() => format!("{number:?}F"),
            Constant::Single(number) => not_finite("Single", f64::from(*number)),
            Constant::Double(number) if number.is_finite() => format!("{number:?}"),
            Constant::Double(number) => not_finite("Double", *number),
            Constant::Date(ticks) => date(DateParts::from_ticks(*ticks)),
            Constant::Char(unit) => match char::from_u32((*unit).into()).filter(|&c| is_plain(c)) {
                Some(letter) => quote(&letter.to_string()) + "c",
                None => self.character_code((*unit).into()),
            },
            Constant::String(text) => return self.string(text),
        };
        if text.starts_with('-') { Text::new(text, Precedence::Sign) } else { Text::primary(text) }
    }

    fn integer(&self, number: i128, ty: &Type) -> String {
        let Some(primitive) = ty.as_primitive() else {
            let underlying = self.symbols.enum_underlying(ty).map_or(Type::LONG, Type::Primitive);
            return format!("CType({}, {})", self.integer(number, &underlying), self.ty(ty));
        };
        let suffix = match primitive {
            Primitive::Short => "S",
            Primitive::UShort => "US",
            Primitive::UInteger => "UI",
            Primitive::Long => "L",
            Primitive::ULong => "UL",
            Primitive::Integer => "",
            _ => return format!("{}({number})", cast_keyword(primitive)),
        };
        // A literal has no sign, so the least value cannot be written as one.
        match primitive.range() {
            Some((least @ ..0, _)) if least == number => {
                format!("{}.MinValue", primitive.keyword())
            }
            _ => format!("{number}{suffix}"),
        }
    }

    fn string(&self, text: &str) -> Text {
        let letters: Vec<char> = text.chars().collect();
        let runs = letters.chunk_by(|&a, &b| is_plain(a) && is_plain(b)).map(|run| match run[0] {
            first if is_plain(first) => quote(&String::from_iter(run)),
            first => self.character_code(first.into()),
        });
        match &runs.collect::<Vec<String>>()[..] {
            [] => Text::primary(quote("")),
            [only] if is_plain(letters[0]) => Text::primary(only.clone()),
            [only] => Text::primary(format!("CStr({only})")),
            several => Text::new(several.join(" & "), Precedence::Concatenate),
        }
    }

    fn character_code(&self, code: u32) -> String {
        match self.is_hidden(&"ChrW".into(), 0) {
            true => format!("{}({code})", self.system_name("Microsoft.VisualBasic.Strings.ChrW")),
            false => format!("ChrW({code})"),
        }
    }

    pub(super) fn interpolated(&mut self, parts: &[InterpolatedPart]) -> Text {
        let mut text = "$\"".to_owned();
        for part in parts {
            match part {
                InterpolatedPart::Text(plain) => {
                    text.extend(plain.chars().map(|c| self.in_text(c)))
                }
                InterpolatedPart::Hole { value, alignment, format } => {
                    text += &format!("{{{}", self.expr(value).operand_of(Precedence::Xor));
                    text.extend(alignment.map(|width| format!(",{width}")));
                    text.extend(format.as_ref().map(|it| format!(":{}", it.replace('"', "\"\""))));
                    text.push('}');
                }
            }
        }
        Text::primary(text + "\"")
    }

    fn in_text(&self, letter: char) -> String {
        match letter {
            '"' | '{' | '}' => String::from_iter([letter, letter]),
            _ if is_plain(letter) && !matches!(letter, '｛' | '｝') => letter.to_string(),
            _ => format!("{{{}}}", self.character_code(letter.into())),
        }
    }
}

pub fn quote(text: &str) -> String {
    format!("\"{}\"", text.replace('"', "\"\""))
}

/// Whether a literal can hold it on one line. VB takes the typographic quotes for `"`.
fn is_plain(letter: char) -> bool {
    !letter.is_control() && !matches!(letter, '“' | '”' | '＂' | '\u{2028}' | '\u{2029}')
}

fn not_finite(ty: &str, number: f64) -> String {
    match number {
        f64::INFINITY => format!("{ty}.PositiveInfinity"),
        f64::NEG_INFINITY => format!("{ty}.NegativeInfinity"),
        _ => format!("{ty}.NaN"),
    }
}

fn date(DateParts { year, month, day, hour, minute, second }: DateParts) -> String {
    match (hour, minute, second) {
        (0, 0, 0) => format!("#{month}/{day}/{year:04}#"),
        _ => format!("#{month}/{day}/{year:04} {hour}:{minute:02}:{second:02}#"),
    }
}
