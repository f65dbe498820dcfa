//! The classes of characters that VB tells apart.

/// Stands for the end of the text.
pub const END: char = '\0';

/// The ASCII character that a full-width form or a curly quote stands for outside strings.
#[inline]
pub fn plain(character: char) -> char {
    match character {
        '\0'..='\x7F' => character,
        '\u{2018}' | '\u{2019}' => '\'',
        '\u{201C}' | '\u{201D}' => '"',
        '\u{FF01}'..='\u{FF5E}' => char::from((u32::from(character) - 0xFEE0) as u8),
        _ => character,
    }
}

#[inline]
pub fn is_space(character: char) -> bool {
    matches!(
        character,
        ' ' | '\t' | '\u{A0}' | '\u{1680}' | '\u{2000}'
            ..='\u{200B}' | '\u{202F}' | '\u{205F}' | '\u{3000}' | '\u{FEFF}'
    )
}

#[inline]
pub fn is_identifier_start(character: char) -> bool {
    character.is_ascii_alphabetic()
        || character == '_'
        || (!character.is_ascii() && unicode_ident::is_xid_start(character))
}

#[inline]
pub fn is_identifier_part(character: char) -> bool {
    character.is_ascii_alphanumeric()
        || character == '_'
        || (!character.is_ascii() && unicode_ident::is_xid_continue(character))
}
