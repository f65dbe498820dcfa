//! Converts between UTF-16 and bytes. What cannot be converted becomes U+FFFD or `?`, as on .NET.

const REPLACEMENT: u16 = 0xFFFD;

#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub enum Codec {
    #[default]
    Utf8,
    Utf16,
    Utf16BigEndian,
    Utf32,
    Utf32BigEndian,
    Ascii,
    Latin1,
}

impl Codec {
    /// The mark of UTF-32 begins with that of UTF-16, so it comes first.
    pub const ALL: [Codec; 7] = [
        Codec::Utf8,
        Codec::Utf32,
        Codec::Utf16,
        Codec::Utf16BigEndian,
        Codec::Utf32BigEndian,
        Codec::Ascii,
        Codec::Latin1,
    ];

    pub fn mark(self) -> &'static [u8] {
        match self {
            Codec::Utf8 => b"\xEF\xBB\xBF",
            Codec::Utf16 => b"\xFF\xFE",
            Codec::Utf16BigEndian => b"\xFE\xFF",
            Codec::Utf32 => b"\xFF\xFE\0\0",
            Codec::Utf32BigEndian => b"\0\0\xFE\xFF",
            Codec::Ascii | Codec::Latin1 => b"",
        }
    }

    pub fn encode(self, units: &[u16]) -> Vec<u8> {
        let characters = char::decode_utf16(units.iter().copied())
            .map(|decoded| decoded.unwrap_or(char::REPLACEMENT_CHARACTER));
        let narrowed =
            |limit| units.iter().map(|&it| if it < limit { it as u8 } else { b'?' }).collect();
        let well_formed = || String::from_utf16_lossy(units);
        match self {
            Codec::Utf8 => well_formed().into_bytes(),
            Codec::Utf16 => well_formed().encode_utf16().flat_map(u16::to_le_bytes).collect(),
            Codec::Utf16BigEndian => {
                well_formed().encode_utf16().flat_map(u16::to_be_bytes).collect()
            }
            Codec::Utf32 => characters.flat_map(|it| u32::from(it).to_le_bytes()).collect(),
            Codec::Utf32BigEndian => {
                characters.flat_map(|it| u32::from(it).to_be_bytes()).collect()
            }
            Codec::Ascii => narrowed(0x80),
            Codec::Latin1 => narrowed(0x100),
        }
    }

    pub fn decode(self, bytes: &[u8]) -> Vec<u16> {
        let widened = |limit| {
            let widen =
                move |&byte| if u16::from(byte) < limit { u16::from(byte) } else { b'?'.into() };
            bytes.iter().map(widen).collect()
        };
        match self {
            Codec::Utf8 => String::from_utf8_lossy(bytes).encode_utf16().collect(),
            Codec::Utf16 => decode_utf16(bytes, u16::from_le_bytes),
            Codec::Utf16BigEndian => decode_utf16(bytes, u16::from_be_bytes),
            Codec::Utf32 => decode_utf32(bytes, u32::from_le_bytes),
            Codec::Utf32BigEndian => decode_utf32(bytes, u32::from_be_bytes),
            Codec::Ascii => widened(0x80),
            Codec::Latin1 => widened(0x100),
        }
    }

    /// How many of `bytes` can be decoded without those that are still to come.
    #[cfg(feature = "files")]
    pub fn complete_length(self, bytes: &[u8]) -> usize {
        let without_open_pair = |high_byte: usize| {
            let even = bytes.len() & !1;
            let is_open = even > 0 && bytes[even - 2 + high_byte] & 0xFC == 0xD8;
            if is_open { even - 2 } else { even }
        };
        match self {
            Codec::Utf8 => {
                let tail = bytes.iter().rev().take(3).position(|byte| byte & 0xC0 != 0x80);
                let start =
                    tail.map_or(bytes.len(), |continuations| bytes.len() - 1 - continuations);
                let is_cut =
                    str::from_utf8(&bytes[start..]).is_err_and(|it| it.error_len().is_none());
                if is_cut { start } else { bytes.len() }
            }
            Codec::Utf16 => without_open_pair(1),
            Codec::Utf16BigEndian => without_open_pair(0),
            Codec::Utf32 | Codec::Utf32BigEndian => bytes.len() & !3,
            Codec::Ascii | Codec::Latin1 => bytes.len(),
        }
    }
}

fn decode_utf16(bytes: &[u8], unit_of: fn([u8; 2]) -> u16) -> Vec<u16> {
    let units = bytes.chunks(2).map(|pair| pair.try_into().map_or(REPLACEMENT, unit_of));
    String::from_utf16_lossy(&Vec::from_iter(units)).encode_utf16().collect()
}

fn decode_utf32(bytes: &[u8], code_of: fn([u8; 4]) -> u32) -> Vec<u16> {
    let decode = |four: &[u8]| char::from_u32(code_of(four.try_into().ok()?));
    let characters = bytes.chunks(4).map(|it| decode(it).unwrap_or(char::REPLACEMENT_CHARACTER));
    String::from_iter(characters).encode_utf16().collect()
}

#[cfg(all(test, feature = "files"))]
mod tests {
    use super::Codec;

    #[test]
    fn text_cut_anywhere_decodes_as_a_whole() {
        let units: Vec<u16> = "aé€😀z".encode_utf16().collect();
        for codec in &Codec::ALL[..5] {
            let bytes = codec.encode(&units);
            for cut in 0..=bytes.len() {
                let (first, rest) = bytes.split_at(codec.complete_length(&bytes[..cut]));
                assert_eq!([codec.decode(first), codec.decode(rest)].concat(), units);
            }
        }
    }
}
