//! Reads numbers from text, as the `Parse` methods do.

use super::Digits;
use crate::prelude::*;
use crate::text::units::value_of_digits;
use crate::text::{NumberFormat, Units};

enumeration! {
    pub struct NumberStyles(i32): "System.Globalization.NumberStyles", flags {
        NONE = 0 => "None",
        ALLOW_LEADING_WHITE = 1 => "AllowLeadingWhite",
        ALLOW_TRAILING_WHITE = 2 => "AllowTrailingWhite",
        ALLOW_LEADING_SIGN = 4 => "AllowLeadingSign",
        INTEGER = 7 => "Integer",
        ALLOW_TRAILING_SIGN = 8 => "AllowTrailingSign",
        ALLOW_PARENTHESES = 16 => "AllowParentheses",
        ALLOW_DECIMAL_POINT = 32 => "AllowDecimalPoint",
        ALLOW_THOUSANDS = 64 => "AllowThousands",
        NUMBER = 111 => "Number",
        ALLOW_EXPONENT = 128 => "AllowExponent",
        FLOAT = 167 => "Float",
        ALLOW_CURRENCY_SYMBOL = 256 => "AllowCurrencySymbol",
        CURRENCY = 383 => "Currency",
        ANY = 511 => "Any",
        ALLOW_HEX_SPECIFIER = 512 => "AllowHexSpecifier",
        HEX_NUMBER = 515 => "HexNumber",
        ALLOW_BINARY_SPECIFIER = 1024 => "AllowBinarySpecifier",
        BINARY_NUMBER = 1027 => "BinaryNumber",
    }
}

impl NumberStyles {
    pub(crate) fn allows(self, style: NumberStyles) -> bool {
        self.0 & style.0 != 0
    }

    /// 16 or 2, if the number is a pattern of bits.
    pub(crate) fn radix(self) -> Option<u32> {
        let hexadecimal = self.allows(NumberStyles::ALLOW_HEX_SPECIFIER).then_some(16);
        hexadecimal.or(self.allows(NumberStyles::ALLOW_BINARY_SPECIFIER).then_some(2))
    }
}

pub enum Failure {
    Format,
    Overflow,
}

/// The commonest input: nothing but a few digits, which every format reads alike.
#[inline]
pub(crate) fn plain_integer(text: &[u16]) -> Option<i64> {
    let is_plain = matches!(text.len(), 1..=15) && text.split_digits().1.is_empty();
    if is_plain { value_of_digits(text) } else { None }
}

pub(crate) fn in_radix(digits: &[u16], radix: u32) -> Result<u64, Failure> {
    if digits.is_empty() {
        return Err(Failure::Format);
    }
    let mut value = Some(0u64);
    for &unit in digits {
        let digit =
            char::from_u32(unit.into()).and_then(|it| it.to_digit(radix)).ok_or(Failure::Format)?;
        value = value.and_then(|value| value.checked_mul(radix.into())?.checked_add(digit.into()));
    }
    value.ok_or(Failure::Overflow)
}

/// Infinity or NaN, as the culture spells them.
pub(crate) fn not_finite(text: &[u16], symbols: &NumberFormat) -> Option<f64> {
    let text = text.trimmed();
    let unsigned = text.after(symbols.positive_sign).unwrap_or(text);
    if unsigned.matches_ignoring_case(symbols.positive_infinity) {
        return Some(f64::INFINITY);
    }
    if text.matches_ignoring_case(symbols.negative_infinity) {
        return Some(f64::NEG_INFINITY);
    }
    text.after(symbols.negative_sign)
        .unwrap_or(unsigned)
        .matches_ignoring_case(symbols.nan)
        .then_some(f64::NAN)
}

/// `None` if the text is not a number in these styles.
pub(crate) fn digits(text: &[u16], styles: NumberStyles, symbols: &NumberFormat) -> Option<Digits> {
    let mut scanner =
        Scanner { rest: text, styles, symbols, number: Digits::default(), seen: Seen::default() };
    scanner.prefix();
    scanner.mantissa()?;
    scanner.exponent();
    scanner.suffix();
    let is_complete = !scanner.seen.open_parenthesis && scanner.rest.iter().all(|&unit| unit == 0);
    is_complete.then_some(scanner.number)
}

#[derive(Default)]
struct Seen {
    sign: bool,
    open_parenthesis: bool,
    currency: bool,
}

struct Scanner<'a> {
    rest: &'a [u16],
    styles: NumberStyles,
    symbols: &'a NumberFormat,
    number: Digits,
    seen: Seen,
}

impl Scanner<'_> {
    fn prefix(&mut self) {
        loop {
            // A space may follow the sign only on its way to a currency symbol's number.
            let may_space =
                !self.seen.sign || self.seen.currency || self.symbols.number.negative_pattern == 2;
            if !self.seen.sign && self.take(NumberStyles::ALLOW_PARENTHESES, "(") {
                (self.seen.sign, self.seen.open_parenthesis, self.number.negative) =
                    (true, true, true);
            } else if !(may_space && self.space(NumberStyles::ALLOW_LEADING_WHITE)
                || self.sign(NumberStyles::ALLOW_LEADING_SIGN)
                || self.currency())
            {
                return;
            }
        }
    }

    fn suffix(&mut self) {
        loop {
            if self.seen.open_parenthesis && self.take(NumberStyles::ALLOW_PARENTHESES, ")") {
                self.seen.open_parenthesis = false;
            } else if !(self.space(NumberStyles::ALLOW_TRAILING_WHITE)
                || self.sign(NumberStyles::ALLOW_TRAILING_SIGN)
                || self.currency())
            {
                return;
            }
        }
    }

    fn mantissa(&mut self) -> Option<()> {
        let number = &self.symbols.number;
        let money = if self.styles.allows(NumberStyles::ALLOW_CURRENCY_SYMBOL) {
            &self.symbols.currency
        } else {
            number
        };
        let other = if self.seen.currency { money } else { number };
        let mut count = self.whole_digits();
        while count > 0 && [money, other].iter().any(|it| self.group_separator(it.group_separator))
        {
            count += self.whole_digits();
        }
        if [money, other]
            .iter()
            .any(|it| self.take(NumberStyles::ALLOW_DECIMAL_POINT, it.decimal_separator))
        {
            let before = self.number.digits.len();
            let fraction = self.digit_run();
            self.number.point -= (fraction - (self.number.digits.len() - before)) as i32;
            count += fraction;
        }
        (count > 0).then_some(())
    }

    fn whole_digits(&mut self) -> usize {
        let count = self.digit_run();
        self.number.point = self.number.digits.len() as i32;
        count
    }

    /// Keeps digits from the first that is not zero, and counts all.
    fn digit_run(&mut self) -> usize {
        let (run, rest) = self.rest.split_digits();
        let is_first = self.number.is_zero();
        let significant =
            run.iter().map(|&unit| unit as u8).skip_while(|&digit| is_first && digit == b'0');
        self.number.digits.extend(significant);
        self.rest = rest;
        run.len()
    }

    fn exponent(&mut self) {
        /// Far beyond every type, and safe to add to.
        const HUGE: i64 = 1 << 28;
        let marked = self.rest.after_ignoring_case("e");
        let Some(signed) = marked.filter(|_| self.styles.allows(NumberStyles::ALLOW_EXPONENT))
        else {
            return;
        };
        let negated = self.after_minus(signed);
        let (digits, rest) =
            negated.or(signed.after(self.symbols.positive_sign)).unwrap_or(signed).split_digits();
        if !digits.is_empty() {
            let exponent = value_of_digits(digits).unwrap_or(HUGE).min(HUGE) as i32;
            self.number.point += if negated.is_some() { -exponent } else { exponent };
            self.rest = rest;
        }
    }

    /// A hyphen does for a culture whose sign is a true minus.
    fn after_minus<'t>(&self, text: &'t [u16]) -> Option<&'t [u16]> {
        let sign = self.symbols.negative_sign;
        text.after(sign).or_else(|| text.after("-").filter(|_| sign == "\u{2212}"))
    }

    fn sign(&mut self, style: NumberStyles) -> bool {
        if self.seen.sign || !self.styles.allows(style) {
            return false;
        }
        let negated = self.after_minus(self.rest);
        self.number.negative = negated.is_some();
        self.rest = negated.unwrap_or(self.rest);
        self.seen.sign = negated.is_some() || self.take(style, self.symbols.positive_sign);
        self.seen.sign
    }

    fn currency(&mut self) -> bool {
        let found = !self.seen.currency
            && self.take(NumberStyles::ALLOW_CURRENCY_SYMBOL, self.symbols.currency_symbol);
        self.seen.currency |= found;
        found
    }

    /// A plain space does for one that does not break.
    fn group_separator(&mut self, separator: &str) -> bool {
        let style = NumberStyles::ALLOW_THOUSANDS;
        self.take(style, separator)
            || matches!(separator, "\u{A0}" | "\u{202F}") && self.take(style, " ")
    }

    fn space(&mut self, style: NumberStyles) -> bool {
        let found =
            self.styles.allows(style) && matches!(self.rest.first(), Some(0x20 | 0x09..=0x0D));
        self.rest = &self.rest[usize::from(found)..];
        found
    }

    fn take(&mut self, style: NumberStyles, symbol: &str) -> bool {
        let rest = self.rest.after(symbol).filter(|_| self.styles.allows(style));
        self.rest = rest.unwrap_or(self.rest);
        rest.is_some()
    }
}
