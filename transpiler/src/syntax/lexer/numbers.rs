//! Numeric literals, each in the type that its suffix or its size gives it.

use rust_decimal::Decimal;

use super::Lexer;
use super::characters::plain;
use crate::syntax::ast::{Literal, PredefinedType as P};
use crate::syntax::mistakes::{self, Mistake};
use crate::syntax::token::{Token, TokenKind as T};

type Scanned<V> = Result<V, &'static Mistake>;

const INTEGER_SUFFIXES: [(&str, P); 8] = [
    ("S", P::Short),
    ("I", P::Integer),
    ("%", P::Integer),
    ("L", P::Long),
    ("&", P::Long),
    ("US", P::UShort),
    ("UI", P::UInteger),
    ("UL", P::ULong),
];

const REAL_SUFFIXES: [(&str, P); 6] = [
    ("F", P::Single),
    ("!", P::Single),
    ("R", P::Double),
    ("#", P::Double),
    ("D", P::Decimal),
    ("@", P::Decimal),
];

impl Lexer<'_> {
    pub(super) fn number(&mut self) -> Token {
        let scanned = self.base_ten();
        self.number_token(scanned)
    }

    pub(super) fn is_at_radix_prefix(&self) -> bool {
        matches!(self.peek_second().to_ascii_uppercase(), 'H' | 'O' | 'B')
    }

    pub(super) fn number_with_radix(&mut self) -> Token {
        self.advance();
        let radix = match self.advance().to_ascii_uppercase() {
            'H' => 16,
            'O' => 8,
            _ => 2,
        };
        let scanned = self.digits(radix).and_then(|digits| {
            let suffix = self.suffix(&INTEGER_SUFFIXES);
            let bits = u64::from_str_radix(&digits, radix).ok();
            bits.and_then(|bits| from_bits(bits, suffix)).ok_or(&mistakes::LITERAL_OVERFLOW)
        });
        self.number_token(scanned)
    }

    fn number_token(&mut self, scanned: Scanned<Literal>) -> Token {
        match scanned {
            Ok(literal) => self.literal_token(T::Literal, literal),
            Err(mistake) => Token::bad(mistake),
        }
    }

    fn base_ten(&mut self) -> Scanned<Literal> {
        let whole = if self.peek() == '.' { String::new() } else { self.digits(10)? };
        let mut fraction = String::new();
        if self.peek() == '.' && self.peek_second().is_ascii_digit() {
            self.advance();
            fraction = self.digits(10)?;
        }
        let exponent = self.exponent()?;
        if self.peek().eq_ignore_ascii_case(&'D') && self.peek_second().is_ascii_digit() {
            return Err(&mistakes::D_EXPONENT);
        }
        let literal = match self.suffix(&REAL_SUFFIXES) {
            None if fraction.is_empty() && exponent.is_none() => {
                let suffix = self.suffix(&INTEGER_SUFFIXES);
                whole.parse().ok().and_then(|value| from_value(value, suffix))
            }
            suffix => {
                let exponent = i64::from(exponent.unwrap_or(0)) - fraction.len() as i64;
                real(&(whole + &fraction), exponent, suffix)
            }
        };
        literal.ok_or(&mistakes::LITERAL_OVERFLOW)
    }

    /// One or more digits, without the `_` that may group them.
    fn digits(&mut self, radix: u32) -> Scanned<String> {
        let written = self.eat_while(|next| next.is_digit(radix) || next == '_');
        if written.is_empty() || written.ends_with('_') {
            return Err(&mistakes::BAD_NUMBER);
        }
        Ok(written.chars().map(plain).filter(|&digit| digit != '_').collect())
    }

    fn exponent(&mut self) -> Scanned<Option<i32>> {
        if self.peek_second().is_alphabetic() || !self.eat('E') {
            return Ok(None);
        }
        let is_negative = !self.eat('+') && self.eat('-');
        let magnitude = self.digits(10)?.parse().unwrap_or(i32::MAX);
        Ok(Some(if is_negative { -magnitude } else { magnitude }))
    }

    fn suffix(&mut self, suffixes: &[(&str, P)]) -> Option<P> {
        suffixes.iter().find_map(|&(spelling, ty)| {
            self.attempt(|lexer| spelling.chars().all(|letter| lexer.eat(letter)).then_some(ty))
        })
    }
}

fn from_value(value: u64, suffix: Option<P>) -> Option<Literal> {
    match suffix {
        Some(P::Short) => value.try_into().ok().map(Literal::Short),
        Some(P::UShort) => value.try_into().ok().map(Literal::UShort),
        Some(P::Integer) => value.try_into().ok().map(Literal::Integer),
        Some(P::UInteger) => value.try_into().ok().map(Literal::UInteger),
        Some(P::ULong) => Some(Literal::ULong(value)),
        Some(_) => value.try_into().ok().map(Literal::Long),
        None => from_value(value, Some(P::Integer)).or_else(|| from_value(value, Some(P::Long))),
    }
}

/// Hexadecimal, octal and binary literals may set the sign bit.
fn from_bits(bits: u64, suffix: Option<P>) -> Option<Literal> {
    match suffix {
        Some(P::Short) => u16::try_from(bits).ok().map(u16::cast_signed).map(Literal::Short),
        Some(P::Integer) => u32::try_from(bits).ok().map(u32::cast_signed).map(Literal::Integer),
        Some(P::Long) => Some(Literal::Long(bits.cast_signed())),
        Some(_) => from_value(bits, suffix),
        None => from_bits(bits, Some(P::Integer)).or_else(|| from_bits(bits, Some(P::Long))),
    }
}

/// `digits` times ten to the power of `exponent`.
fn real(digits: &str, exponent: i64, suffix: Option<P>) -> Option<Literal> {
    let text = format!("{digits}e{exponent}");
    match suffix {
        Some(P::Decimal) => decimal(digits, exponent).map(Literal::Decimal),
        Some(P::Single) => text.parse().ok().filter(|&x| f32::is_finite(x)).map(Literal::Single),
        _ => text.parse().ok().filter(|&x| f64::is_finite(x)).map(Literal::Double),
    }
}

/// Keeps the scale as written, as far as the digits fit.
fn decimal(digits: &str, exponent: i64) -> Option<Decimal> {
    let digits = digits.trim_start_matches('0');
    let finest = (-exponent).clamp(0, Decimal::MAX_SCALE.into());
    (0..=finest).rev().find_map(|scale| {
        let mantissa = shifted(digits, exponent + scale)?;
        Decimal::try_from_i128_with_scale(mantissa, scale as u32).ok()
    })
}

/// `digits` times ten to the power of `shift`, rounded half to even.
fn shifted(digits: &str, shift: i64) -> Option<i128> {
    let kept_length = digits.len() as i64 + shift.min(0);
    if digits.is_empty() || kept_length < 0 {
        return Some(0);
    }
    let (kept, dropped) = digits.split_at(kept_length as usize);
    let kept: i128 = if kept.is_empty() { 0 } else { kept.parse().ok()? };
    let dropped = dropped.trim_end_matches('0');
    let rounds_up = dropped > "5" || (dropped == "5" && kept % 2 == 1);
    let factor = 10_i128.checked_pow(shift.max(0).try_into().ok()?)?;
    kept.checked_add(rounds_up.into())?.checked_mul(factor)
}
