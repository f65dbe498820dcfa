//! `System.Guid`.

use super::random::entropy;
use crate::ops::fault;
use crate::prelude::*;
use crate::text::{Formattable, Provider, TextBuffer};

/// The digits in each group of the usual form.
const GROUPS: [usize; 5] = [8, 4, 4, 4, 12];

const WRONG_SHAPE: &str =
    "Guid should contain 32 digits with 4 dashes (xxxxxxxx-xxxx-xxxx-xxxx-xxxxxxxxxxxx).";

/// The 128 bits in the order in which they are written.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Guid(u128);

comparisons!(Guid);
ordered_structure!(Guid, "System.Guid", GuidBox, |guid| (guid.0 >> 64) as u64 ^ guid.0 as u64);

/// In memory the first three groups have their low bytes first.
fn swap_groups(mut bytes: [u8; 16]) -> [u8; 16] {
    [0..4, 4..6, 6..8].into_iter().for_each(|group| bytes[group].reverse());
    bytes
}

impl Guid {
    pub fn empty() -> Guid {
        Guid(0)
    }

    pub fn new_guid() -> Guid {
        const MARK_MASK: u128 = 0xF << 76 | 0b11 << 62;
        /// Version 4, which means random, in the standard variant.
        const MARK: u128 = 4 << 76 | 0b10 << 62;
        Guid((u128::from(entropy()) << 64 | u128::from(entropy())) & !MARK_MASK | MARK)
    }

    pub fn from_bytes(b: &Array<u8>) -> Guid {
        let bytes = fault::required_elements(b, "b").try_into();
        let bytes = bytes.unwrap_or_else(|_| {
            fail::argument("Byte array for Guid must be exactly 16 bytes long.", "b")
        });
        Guid(u128::from_be_bytes(swap_groups(bytes)))
    }

    pub fn from_groups(a: i32, b: i16, c: i16, d: &Array<u8>) -> Guid {
        let rest = fault::required_elements(d, "d");
        if rest.len() != 8 {
            fail::argument("Byte array for Guid must be exactly 8 bytes long.", "d");
        }
        Guid::from_bytes(
            &[&a.to_le_bytes()[..], &b.to_le_bytes(), &c.to_le_bytes(), &rest].concat().into(),
        )
    }

    pub fn to_byte_array(&self) -> Array<u8> {
        swap_groups(self.0.to_be_bytes()).into()
    }

    pub fn parse(input: &Str) -> Guid {
        fault::required(input, "input");
        Guid::read(&input.to_string()).unwrap_or_else(|message| fail::format(message))
    }

    pub fn try_parse(input: &Str, result: &Var<Guid>) -> bool {
        deliver(Guid::read(&input.to_string()).ok(), result)
    }

    pub fn parse_exact(input: &Str, format: &Str) -> Guid {
        let guid = Guid::parse(input);
        if guid.is_written_as(input, format) { guid } else { fail::format(WRONG_SHAPE) }
    }

    pub fn try_parse_exact(input: &Str, format: &Str, result: &Var<Guid>) -> bool {
        deliver(
            Guid::read(&input.to_string()).ok().filter(|guid| guid.is_written_as(input, format)),
            result,
        )
    }

    fn is_written_as(&self, text: &Str, format: &Str) -> bool {
        self.to_str_with_format(format) == text.trim().to_lower_invariant()
    }

    /// The form `{0xA,0xB,0xC,{0xD, ...}}`.
    fn read_fields(text: &str) -> Option<Guid> {
        let compact = text.replace(char::is_whitespace, "").to_ascii_lowercase();
        let (head, bytes) = compact.strip_prefix('{')?.strip_suffix("}}")?.split_once(",{")?;
        let mut fields = head.split(',').chain(bytes.split(','));
        let shift_in = |bits: u128, width: u32| {
            let value = u32::from_str_radix(fields.next()?.strip_prefix("0x")?, 16).ok()?;
            (u64::from(value) >> width == 0).then(|| bits << width | u128::from(value))
        };
        let bits = [32, 16, 16].into_iter().chain([8; 8]).try_fold(0, shift_in)?;
        fields.next().is_none().then_some(Guid(bits))
    }

    fn read(text: &str) -> Result<Guid, &'static str> {
        let text = text.trim();
        if text.len() < 32 {
            return Err("Unrecognized Guid format.");
        }
        if text.contains(',') {
            return Guid::read_fields(text).ok_or("Unrecognized Guid format.");
        }
        let within = |open, close| text.strip_prefix(open)?.strip_suffix(close);
        let bare = within('{', '}').or(within('(', ')')).unwrap_or(text);
        if !bare.split('-').map(str::len).eq(GROUPS) && (text.len() != 32 || text.contains('-')) {
            return Err(WRONG_SHAPE);
        }
        let shift_in = |bits: u128, digit: char| Some(bits << 4 | u128::from(digit.to_digit(16)?));
        let bits = bare.chars().filter(|&digit| digit != '-').try_fold(0, shift_in);
        bits.map(Guid).ok_or("Guid string should only contain hexadecimal characters.")
    }
}

impl Formattable for Guid {
    fn write(&self, out: &mut TextBuffer, format: &str, _: &Provider) {
        let digits = format!("{:032x}", self.0);
        let mut rest = digits.as_str();
        let groups = GROUPS.map(|length| {
            let (group, after) = rest.split_at(length);
            rest = after;
            group
        });
        out.push_str(&match format {
            "" | "d" | "D" => groups.join("-"),
            "n" | "N" => groups.concat(),
            "b" | "B" => format!("{{{}}}", groups.join("-")),
            "p" | "P" => format!("({})", groups.join("-")),
            "x" | "X" => {
                let bytes: Vec<_> =
                    (16..32).step_by(2).map(|start| &digits[start..start + 2]).collect();
                format!("{{0x{},{{0x{}}}}}", groups[..3].join(",0x"), bytes.join(",0x"))
            }
            _ => fail::format(
                r#"Format string can be only "D", "d", "N", "n", "P", "p", "B", "b", "X" or "x"."#,
            ),
        });
    }
}
