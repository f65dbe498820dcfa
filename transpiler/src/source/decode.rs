//! Reads files as people save them: UTF-8 or UTF-16, with or without a mark, or a code page.

use std::fs::File;
use std::io::{self, Read};
use std::path::Path;
use std::str::FromStr;
use std::{error, fmt};

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

const MAX_FILE_MEBIBYTES: usize = 16;
const MAX_FILE_BYTES: usize = MAX_FILE_MEBIBYTES << 20;

/// The encoding of files that are not Unicode. The default is Windows-1252.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct CodePage(&'static Encoding);

impl Default for CodePage {
    fn default() -> CodePage {
        CodePage(WINDOWS_1252)
    }
}

impl FromStr for CodePage {
    type Err = String;

    /// Takes a name such as `shift_jis`, or a Windows number such as `932`.
    fn from_str(name: &str) -> Result<CodePage, String> {
        let label = name.parse().map_or_else(|_| name.to_owned(), label_of_number);
        Encoding::for_label_no_replacement(label.as_bytes()).map(CodePage).ok_or_else(|| {
            format!("`{name}` is not a known encoding; try one like windows-1251, shift_jis or 932")
        })
    }
}

fn label_of_number(number: u32) -> String {
    match number {
        866 => "ibm866".to_owned(),
        932 => "shift_jis".to_owned(),
        936 => "gbk".to_owned(),
        949 => "euc-kr".to_owned(),
        950 => "big5".to_owned(),
        1200 => "utf-16le".to_owned(),
        1201 => "utf-16be".to_owned(),
        10000 => "macintosh".to_owned(),
        20866 => "koi8-r".to_owned(),
        28591..=28606 => format!("iso-8859-{}", number - 28590),
        54936 => "gb18030".to_owned(),
        65001 => "utf-8".to_owned(),
        _ => format!("windows-{number}"),
    }
}

/// Why a file gave no text. The message does not name the file.
#[derive(Debug)]
pub enum LoadError {
    Io(io::Error),
    TooLarge,
    NotText,
    Malformed { encoding: &'static str },
}

impl fmt::Display for LoadError {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            LoadError::Io(error) => error.fmt(formatter),
            LoadError::TooLarge => {
                write!(formatter, "it is larger than the limit of {MAX_FILE_MEBIBYTES} MiB")
            }
            LoadError::NotText => write!(formatter, "it is a binary file, not source text"),
            LoadError::Malformed { encoding } => write!(formatter, "it is not valid {encoding}"),
        }
    }
}

impl error::Error for LoadError {}

/// The text of the file at `path`.
pub fn read(path: &Path, code_page: CodePage) -> Result<String, LoadError> {
    decode(File::open(path).map_err(LoadError::Io)?, code_page)
}

/// The text of `input`. Line breaks stay as they are, since a string literal may contain them.
pub fn decode(input: impl Read, code_page: CodePage) -> Result<String, LoadError> {
    let mut bytes = Vec::new();
    input.take(MAX_FILE_BYTES as u64 + 1).read_to_end(&mut bytes).map_err(LoadError::Io)?;
    if bytes.len() > MAX_FILE_BYTES {
        return Err(LoadError::TooLarge);
    }
    let (encoding, mark_length) =
        Encoding::for_bom(&bytes).unwrap_or_else(|| (guess_encoding(&bytes, code_page), 0));
    let (text, is_malformed) = encoding.decode_without_bom_handling(&bytes[mark_length..]);
    if text.contains("\0\0") {
        return Err(LoadError::NotText);
    }
    // Roslyn, too, reads a damaged byte after a mark as U+FFFD.
    if is_malformed && mark_length == 0 {
        return Err(LoadError::Malformed { encoding: encoding.name() });
    }
    Ok(text.into_owned())
}

fn guess_encoding(bytes: &[u8], code_page: CodePage) -> &'static Encoding {
    match bytes {
        // A program starts with ASCII, of which UTF-16 makes every other byte zero.
        [1..=255, 0, ..] => UTF_16LE,
        [0, 1..=255, ..] => UTF_16BE,
        _ if str::from_utf8(bytes).is_ok() => UTF_8,
        _ => code_page.0,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const TEXT: &str = "Dim café = “€”\r\n";

    fn decoded(bytes: &[u8]) -> String {
        decode(bytes, CodePage::default()).unwrap()
    }

    #[test]
    fn unicode_needs_no_mark() {
        for text in [TEXT.to_owned(), format!("\u{feff}{TEXT}")] {
            let little: Vec<u8> = text.encode_utf16().flat_map(u16::to_le_bytes).collect();
            let big: Vec<u8> = text.encode_utf16().flat_map(u16::to_be_bytes).collect();
            assert_eq!([text.as_bytes(), &little, &big].map(decoded), [TEXT; 3]);
        }
    }

    #[test]
    fn other_files_are_in_the_code_page() {
        assert_eq!(decoded(b"Dim caf\xe9 = \x93\x80\x94\r\n"), TEXT);
        assert_eq!(decode(&b"' \xe4\xe0"[..], "1251".parse().unwrap()).unwrap(), "' да");
        assert!("klingon".parse::<CodePage>().is_err());
    }

    #[test]
    fn binary_and_endless_input_is_refused() {
        let binary = decode(&b"\x7fELF\x02\x01\0\0\0"[..], CodePage::default());
        assert!(matches!(binary, Err(LoadError::NotText)));
        let endless = decode(io::repeat(b' '), CodePage::default());
        assert!(matches!(endless, Err(LoadError::TooLarge)));
    }
}
