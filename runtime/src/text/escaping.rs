//! Escapes text for URLs and HTML: the Shared members of `Uri`, and `WebUtility`.

use std::fmt::Write;

use super::units::decoded;
use crate::ops::fault;
use crate::prelude::*;

pub struct Uri;

impl Uri {
    pub fn escape_data_string(text: &Str) -> Str {
        fault::required(text, "stringToEscape");
        percent_encoded(text, b"-_.~").into()
    }

    /// Escapes that are not UTF-8 stay as they are.
    pub fn unescape_data_string(text: &Str) -> Str {
        fault::required(text, "stringToUnescape");
        let mut plain = String::new();
        for chunk in percent_decoded(&text.to_string()).utf8_chunks() {
            plain += chunk.valid();
            chunk.invalid().iter().for_each(|byte| _ = write!(plain, "%{byte:02X}"));
        }
        plain.into()
    }
}

pub struct WebUtility;

impl WebUtility {
    pub fn url_encode(value: &Str) -> Str {
        unless_nothing(value, percent_encoded(value, b"-_.!*() ").replace(' ', "+"))
    }

    pub fn url_decode(value: &Str) -> Str {
        let bytes = percent_decoded(&value.to_string().replace('+', " "));
        unless_nothing(value, String::from_utf8_lossy(&bytes).into())
    }

    pub fn html_encode(value: &Str) -> Str {
        let mut html = String::new();
        for character in decoded(value.units()) {
            match character {
                '<' => html += "&lt;",
                '>' => html += "&gt;",
                '"' => html += "&quot;",
                '&' => html += "&amp;",
                '\'' | '\u{A0}'..='\u{FF}' | '\u{10000}'.. => {
                    _ = write!(html, "&#{};", u32::from(character))
                }
                _ => html.push(character),
            }
        }
        unless_nothing(value, html)
    }
}

fn unless_nothing(given: &Str, result: String) -> Str {
    if given.is_nothing() { Str::NOTHING } else { result.into() }
}

fn percent_encoded(text: &Str, safe: &[u8]) -> String {
    let mut encoded = String::new();
    for byte in text.to_string().bytes() {
        if byte.is_ascii_alphanumeric() || safe.contains(&byte) {
            encoded.push(byte.into());
        } else {
            _ = write!(encoded, "%{byte:02X}");
        }
    }
    encoded
}

fn percent_decoded(text: &str) -> Vec<u8> {
    let digit = |byte: u8| char::from(byte).to_digit(16);
    let (mut rest, mut bytes) = (text.as_bytes(), Vec::new());
    while let [first, others @ ..] = rest {
        if let [b'%', high, low, after @ ..] = rest
            && let (Some(high), Some(low)) = (digit(*high), digit(*low))
        {
            bytes.push((high * 16 + low) as u8);
            rest = after;
        } else {
            bytes.push(*first);
            rest = others;
        }
    }
    bytes
}
