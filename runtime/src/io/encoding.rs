//! `System.Text.Encoding`, with the encodings that .NET has without a provider.

use std::sync::LazyLock;

use super::codec::Codec;
use super::{elements, store};
use crate::prelude::*;

#[repr(C)]
#[derive(Default)]
pub struct Encoding {
    base: Header,
    pub(crate) codec: Codec,
    /// Whether a writer begins with a byte order mark.
    is_marked: bool,
    /// Whether what cannot be converted throws.
    is_strict: bool,
}

class!(Encoding: Header, "System.Text.Encoding", overrides [dyn ObjectVirtuals]);

impl ObjectVirtuals for Encoding {
    fn to_str_impl(&self) -> Str {
        self.base.to_str_impl()
    }

    fn equals_impl(&self, other: &Object) -> bool {
        let other = Ref::<Encoding>::try_from_object(other);
        other.is_some_and(|it| it.settings() == self.settings())
    }

    fn get_hash_code_impl(&self) -> i32 {
        self.code_page()
    }
}

/// Declares the classes that only choose a codec.
macro_rules! encodings {
    ($($class:ident $name:literal;)*) => {$(
        #[repr(C)]
        pub struct $class {
            base: Encoding,
        }

        class!($class: Encoding, $name);

        impl $class {
            fn of(codec: Codec, is_marked: bool) -> Ref<Self> {
                Ref::new(Self { base: Encoding { codec, is_marked, ..Encoding::default() } })
            }
        }
    )*};
}

encodings! {
    UTF8Encoding "System.Text.UTF8Encoding";
    UnicodeEncoding "System.Text.UnicodeEncoding";
    UTF32Encoding "System.Text.UTF32Encoding";
    ASCIIEncoding "System.Text.ASCIIEncoding";
    Latin1Encoding "System.Text.Latin1Encoding";
}

impl UTF8Encoding {
    pub fn new() -> Ref<Self> {
        Self::new_marked(false)
    }

    pub fn new_marked(is_marked: bool) -> Ref<Self> {
        Self::new_strict(is_marked, false)
    }

    pub fn new_strict(is_marked: bool, is_strict: bool) -> Ref<Self> {
        Ref::new(Self { base: Encoding { is_marked, is_strict, ..Encoding::default() } })
    }
}

impl UnicodeEncoding {
    pub fn new() -> Ref<Self> {
        Self::new_ordered(false, true)
    }

    pub fn new_ordered(is_big_endian: bool, is_marked: bool) -> Ref<Self> {
        Self::of(if is_big_endian { Codec::Utf16BigEndian } else { Codec::Utf16 }, is_marked)
    }
}

impl UTF32Encoding {
    pub fn new() -> Ref<Self> {
        Self::new_ordered(false, true)
    }

    pub fn new_ordered(is_big_endian: bool, is_marked: bool) -> Ref<Self> {
        Self::of(if is_big_endian { Codec::Utf32BigEndian } else { Codec::Utf32 }, is_marked)
    }
}

impl ASCIIEncoding {
    pub fn new() -> Ref<Self> {
        Self::of(Codec::Ascii, false)
    }
}

/// The code page, the name for people, and the names for machines, the preferred one first.
fn identity(codec: Codec) -> (i32, &'static str, &'static [&'static str]) {
    match codec {
        Codec::Utf8 => (65001, "Unicode (UTF-8)", &["utf-8"]),
        Codec::Utf16 => (1200, "Unicode", &["utf-16", "utf-16le", "unicode", "ucs-2"]),
        Codec::Utf16BigEndian => (1201, "Unicode (Big-Endian)", &["utf-16BE", "unicodeFFFE"]),
        Codec::Utf32 => (12000, "Unicode (UTF-32)", &["utf-32", "utf-32le"]),
        Codec::Utf32BigEndian => (12001, "Unicode (UTF-32 Big-Endian)", &["utf-32BE"]),
        Codec::Ascii => (20127, "US-ASCII", &["us-ascii", "ascii", "us"]),
        Codec::Latin1 => (28591, "Western European (ISO)", &["iso-8859-1", "latin1", "l1"]),
    }
}

impl Encoding {
    pub(crate) fn standard(codec: Codec) -> Ref<Encoding> {
        static STANDARD: LazyLock<[Ref<Encoding>; Codec::ALL.len()]> = LazyLock::new(|| {
            Codec::ALL.map(|codec| match codec {
                Codec::Utf8 => UTF8Encoding::of(codec, true).upcast(),
                Codec::Utf16 | Codec::Utf16BigEndian => UnicodeEncoding::of(codec, true).upcast(),
                Codec::Utf32 | Codec::Utf32BigEndian => UTF32Encoding::of(codec, true).upcast(),
                Codec::Ascii => ASCIIEncoding::new().upcast(),
                Codec::Latin1 => Latin1Encoding::of(codec, false).upcast(),
            })
        });
        STANDARD.iter().find(|encoding| encoding.codec == codec).cloned().unwrap_or_default()
    }

    /// `Encoding.Default`, and what files get unless told otherwise.
    pub fn unmarked_utf8() -> Ref<Encoding> {
        static UNMARKED: LazyLock<Ref<Encoding>> = LazyLock::new(|| UTF8Encoding::new().upcast());
        UNMARKED.clone()
    }

    pub fn utf8() -> Ref<Encoding> {
        Encoding::standard(Codec::Utf8)
    }

    pub fn unicode() -> Ref<Encoding> {
        Encoding::standard(Codec::Utf16)
    }

    pub fn big_endian_unicode() -> Ref<Encoding> {
        Encoding::standard(Codec::Utf16BigEndian)
    }

    pub fn utf32() -> Ref<Encoding> {
        Encoding::standard(Codec::Utf32)
    }

    pub fn ascii() -> Ref<Encoding> {
        Encoding::standard(Codec::Ascii)
    }

    pub fn latin1() -> Ref<Encoding> {
        Encoding::standard(Codec::Latin1)
    }

    pub fn get_encoding(name: &Str) -> Ref<Encoding> {
        let name = name.to_string();
        let is_named =
            |codec: &Codec| identity(*codec).2.iter().any(|it| it.eq_ignore_ascii_case(&name));
        Encoding::standard(Codec::ALL.into_iter().find(is_named).unwrap_or_else(|| {
            let message = format!("'{name}' is not a supported encoding name. {ADVICE}");
            fail::argument(&message, "name")
        }))
    }

    pub fn of_code_page(code_page: i32) -> Ref<Encoding> {
        match Codec::ALL.into_iter().find(|codec| identity(*codec).0 == code_page) {
            Some(codec) => Encoding::standard(codec),
            None if code_page == 0 => Encoding::unmarked_utf8(),
            None => fail::not_supported(&format!(
                "No data is available for encoding {code_page}. {ADVICE}"
            )),
        }
    }

    pub fn convert_bytes(from: &Ref<Encoding>, to: &Ref<Encoding>, bytes: &Array<u8>) -> Array<u8> {
        to.get_bytes(&from.get_string(bytes))
    }

    pub fn convert_range(
        from: &Ref<Encoding>,
        to: &Ref<Encoding>,
        bytes: &Array<u8>,
        index: i32,
        count: i32,
    ) -> Array<u8> {
        to.get_bytes(&from.get_string_of_range(bytes, index, count))
    }

    fn settings(&self) -> (Codec, bool, bool) {
        (self.codec, self.is_marked, self.is_strict)
    }

    pub(crate) fn encode(&self, units: &[u16]) -> Vec<u8> {
        if self.is_strict {
            require_paired_surrogates(units);
        }
        self.codec.encode(units)
    }

    pub(crate) fn decode(&self, bytes: &[u8]) -> Vec<u16> {
        if self.is_strict {
            require_utf8(bytes);
        }
        self.codec.decode(bytes)
    }

    pub fn code_page(&self) -> i32 {
        identity(self.codec).0
    }

    pub fn encoding_name(&self) -> Str {
        identity(self.codec).1.into()
    }

    pub fn web_name(&self) -> Str {
        identity(self.codec).2[0].into()
    }

    pub fn is_single_byte(&self) -> bool {
        matches!(self.codec, Codec::Ascii | Codec::Latin1)
    }

    pub(crate) fn preamble(&self) -> &'static [u8] {
        if self.is_marked { self.codec.mark() } else { b"" }
    }

    pub fn get_preamble(&self) -> Array<u8> {
        self.preamble().to_vec().into()
    }

    pub fn get_bytes(&self, text: &Str) -> Array<u8> {
        if text.is_nothing() {
            fail::argument_null("s");
        }
        self.encode(text.units()).into()
    }

    pub fn get_bytes_of_chars(&self, chars: &Array<Char>) -> Array<u8> {
        self.get_bytes_of_range(chars, 0, chars.length())
    }

    pub fn get_bytes_of_range(&self, chars: &Array<Char>, index: i32, count: i32) -> Array<u8> {
        let units = Vec::from_iter(elements(chars, index, count).into_iter().map(|it| it.0));
        self.encode(&units).into()
    }

    pub fn get_bytes_of_part(&self, text: &Str, index: i32, count: i32) -> Array<u8> {
        self.get_bytes(&text.substring_with_length(index, count))
    }

    pub fn get_bytes_into(
        &self,
        text: &Str,
        index: i32,
        count: i32,
        bytes: &Array<u8>,
        at: i32,
    ) -> i32 {
        fill(bytes, at, &self.get_bytes_of_part(text, index, count), "byte")
    }

    pub fn get_bytes_of_chars_into(
        &self,
        chars: &Array<Char>,
        index: i32,
        count: i32,
        bytes: &Array<u8>,
        at: i32,
    ) -> i32 {
        fill(bytes, at, &self.get_bytes_of_range(chars, index, count), "byte")
    }

    pub fn get_byte_count_of_part(&self, text: &Str, index: i32, count: i32) -> i32 {
        self.get_bytes_of_part(text, index, count).length()
    }

    pub fn get_byte_count_of_range(&self, chars: &Array<Char>, index: i32, count: i32) -> i32 {
        self.get_bytes_of_range(chars, index, count).length()
    }

    /// It allows for half a surrogate pair that is left over from an earlier call.
    pub fn get_max_byte_count(&self, char_count: i32) -> i32 {
        let widest = match self.codec {
            Codec::Ascii | Codec::Latin1 => 1,
            Codec::Utf16 | Codec::Utf16BigEndian => 2,
            Codec::Utf8 => 3,
            Codec::Utf32 | Codec::Utf32BigEndian => 4,
        };
        fail::non_negative(char_count, "charCount");
        char_count.plus(1).times(widest)
    }

    pub fn get_max_char_count(&self, byte_count: i32) -> i32 {
        fail::non_negative(byte_count, "byteCount");
        match self.codec {
            Codec::Ascii | Codec::Latin1 => byte_count,
            Codec::Utf8 => byte_count.plus(1),
            Codec::Utf16 | Codec::Utf16BigEndian => byte_count / 2 + byte_count % 2 + 1,
            Codec::Utf32 | Codec::Utf32BigEndian => byte_count / 2 + 2,
        }
    }

    pub fn get_byte_count(&self, text: &Str) -> i32 {
        self.get_bytes(text).length()
    }

    pub fn get_byte_count_of_chars(&self, chars: &Array<Char>) -> i32 {
        self.get_bytes_of_chars(chars).length()
    }

    pub fn get_string(&self, bytes: &Array<u8>) -> Str {
        if bytes.is_nothing() {
            fail::argument_null("bytes");
        }
        self.get_string_of_range(bytes, 0, bytes.length())
    }

    pub fn get_string_of_range(&self, bytes: &Array<u8>, index: i32, count: i32) -> Str {
        Str::from_utf16(&self.decode(&elements(bytes, index, count)))
    }

    pub fn get_chars(&self, bytes: &Array<u8>) -> Array<Char> {
        self.get_string(bytes).units().iter().copied().map(Char).collect()
    }

    pub fn get_chars_of_range(&self, bytes: &Array<u8>, index: i32, count: i32) -> Array<Char> {
        self.get_chars(&elements(bytes, index, count).into())
    }

    pub fn get_chars_into(
        &self,
        bytes: &Array<u8>,
        index: i32,
        count: i32,
        chars: &Array<Char>,
        at: i32,
    ) -> i32 {
        fill(chars, at, &self.get_chars_of_range(bytes, index, count), "char")
    }

    pub fn get_char_count(&self, bytes: &Array<u8>) -> i32 {
        self.get_string(bytes).units().len() as i32
    }

    pub fn get_char_count_of_range(&self, bytes: &Array<u8>, index: i32, count: i32) -> i32 {
        self.get_string_of_range(bytes, index, count).length()
    }
}

exception_class!(pub EncoderFallbackException: ArgumentException, "System.Text.EncoderFallbackException",
    "Value does not fall within the expected range.", 0x8007_0057);
exception_class!(pub DecoderFallbackException: ArgumentException, "System.Text.DecoderFallbackException",
    "Value does not fall within the expected range.", 0x8007_0057);

fn require_paired_surrogates(units: &[u16]) {
    let mut index = 0;
    for decoded in char::decode_utf16(units.iter().copied()) {
        let Ok(character) = decoded else {
            let unit = units[index];
            let message = format!(
                r"Unable to translate Unicode character \\u{unit:04X} at index {index} to specified code page."
            );
            throw(EncoderFallbackException::new_with_message(&message.into()))
        };
        index += character.len_utf16();
    }
}

fn require_utf8(bytes: &[u8]) {
    if let Some(chunk) = bytes.utf8_chunks().find(|chunk| !chunk.invalid().is_empty()) {
        let shown: Vec<_> = chunk.invalid().iter().map(|byte| format!("[{byte:02X}]")).collect();
        let (shown, index) = (shown.concat(), chunk.valid().len());
        let message = format!(
            "Unable to translate bytes {shown} at index {index} from specified code page to Unicode."
        );
        throw(DecoderFallbackException::new_with_message(&message.into()));
    }
}

/// Stores converted `items`, which `noun` names, in the program's buffer.
fn fill<T: Value>(buffer: &Array<T>, at: i32, items: &Array<T>, noun: &str) -> i32 {
    if buffer.length() - at < items.length() {
        let message =
            format!("The output {noun} buffer is too small to contain the converted data.");
        fail::argument(&message, &format!("{noun}s"));
    }
    store(buffer, at, items.iter())
}

const ADVICE: &str = "For information on defining a custom encoding, see the documentation for the \
                      Encoding.RegisterProvider method.";
