//! `System.Globalization.UnicodeCategory`.

use unicode_properties::{GeneralCategory, UnicodeGeneralCategory};

use crate::prelude::*;

enumeration! {
    pub struct UnicodeCategory(i32): "System.Globalization.UnicodeCategory" {
        UPPERCASE_LETTER = 0 => "UppercaseLetter",
        LOWERCASE_LETTER = 1 => "LowercaseLetter",
        TITLECASE_LETTER = 2 => "TitlecaseLetter",
        MODIFIER_LETTER = 3 => "ModifierLetter",
        OTHER_LETTER = 4 => "OtherLetter",
        NON_SPACING_MARK = 5 => "NonSpacingMark",
        SPACING_COMBINING_MARK = 6 => "SpacingCombiningMark",
        ENCLOSING_MARK = 7 => "EnclosingMark",
        DECIMAL_DIGIT_NUMBER = 8 => "DecimalDigitNumber",
        LETTER_NUMBER = 9 => "LetterNumber",
        OTHER_NUMBER = 10 => "OtherNumber",
        SPACE_SEPARATOR = 11 => "SpaceSeparator",
        LINE_SEPARATOR = 12 => "LineSeparator",
        PARAGRAPH_SEPARATOR = 13 => "ParagraphSeparator",
        CONTROL = 14 => "Control",
        FORMAT = 15 => "Format",
        SURROGATE = 16 => "Surrogate",
        PRIVATE_USE = 17 => "PrivateUse",
        CONNECTOR_PUNCTUATION = 18 => "ConnectorPunctuation",
        DASH_PUNCTUATION = 19 => "DashPunctuation",
        OPEN_PUNCTUATION = 20 => "OpenPunctuation",
        CLOSE_PUNCTUATION = 21 => "ClosePunctuation",
        INITIAL_QUOTE_PUNCTUATION = 22 => "InitialQuotePunctuation",
        FINAL_QUOTE_PUNCTUATION = 23 => "FinalQuotePunctuation",
        OTHER_PUNCTUATION = 24 => "OtherPunctuation",
        MATH_SYMBOL = 25 => "MathSymbol",
        CURRENCY_SYMBOL = 26 => "CurrencySymbol",
        MODIFIER_SYMBOL = 27 => "ModifierSymbol",
        OTHER_SYMBOL = 28 => "OtherSymbol",
        OTHER_NOT_ASSIGNED = 29 => "OtherNotAssigned",
    }
}

impl UnicodeCategory {
    pub(super) fn of(character: char) -> UnicodeCategory {
        match character.general_category() {
            GeneralCategory::UppercaseLetter => Self::UPPERCASE_LETTER,
            GeneralCategory::LowercaseLetter => Self::LOWERCASE_LETTER,
            GeneralCategory::TitlecaseLetter => Self::TITLECASE_LETTER,
            GeneralCategory::ModifierLetter => Self::MODIFIER_LETTER,
            GeneralCategory::OtherLetter => Self::OTHER_LETTER,
            GeneralCategory::NonspacingMark => Self::NON_SPACING_MARK,
            GeneralCategory::SpacingMark => Self::SPACING_COMBINING_MARK,
            GeneralCategory::EnclosingMark => Self::ENCLOSING_MARK,
            GeneralCategory::DecimalNumber => Self::DECIMAL_DIGIT_NUMBER,
            GeneralCategory::LetterNumber => Self::LETTER_NUMBER,
            GeneralCategory::OtherNumber => Self::OTHER_NUMBER,
            GeneralCategory::SpaceSeparator => Self::SPACE_SEPARATOR,
            GeneralCategory::LineSeparator => Self::LINE_SEPARATOR,
            GeneralCategory::ParagraphSeparator => Self::PARAGRAPH_SEPARATOR,
            GeneralCategory::Control => Self::CONTROL,
            GeneralCategory::Format => Self::FORMAT,
            GeneralCategory::Surrogate => Self::SURROGATE,
            GeneralCategory::PrivateUse => Self::PRIVATE_USE,
            GeneralCategory::ConnectorPunctuation => Self::CONNECTOR_PUNCTUATION,
            GeneralCategory::DashPunctuation => Self::DASH_PUNCTUATION,
            GeneralCategory::OpenPunctuation => Self::OPEN_PUNCTUATION,
            GeneralCategory::ClosePunctuation => Self::CLOSE_PUNCTUATION,
            GeneralCategory::InitialPunctuation => Self::INITIAL_QUOTE_PUNCTUATION,
            GeneralCategory::FinalPunctuation => Self::FINAL_QUOTE_PUNCTUATION,
            GeneralCategory::OtherPunctuation => Self::OTHER_PUNCTUATION,
            GeneralCategory::MathSymbol => Self::MATH_SYMBOL,
            GeneralCategory::CurrencySymbol => Self::CURRENCY_SYMBOL,
            GeneralCategory::ModifierSymbol => Self::MODIFIER_SYMBOL,
            GeneralCategory::OtherSymbol => Self::OTHER_SYMBOL,
            GeneralCategory::Unassigned => Self::OTHER_NOT_ASSIGNED,
        }
    }

    pub(super) fn is_letter(self) -> bool {
        (Self::UPPERCASE_LETTER..=Self::OTHER_LETTER).contains(&self)
    }

    pub(super) fn is_number(self) -> bool {
        (Self::DECIMAL_DIGIT_NUMBER..=Self::OTHER_NUMBER).contains(&self)
    }

    pub(super) fn is_separator(self) -> bool {
        (Self::SPACE_SEPARATOR..=Self::PARAGRAPH_SEPARATOR).contains(&self)
    }

    pub(super) fn is_punctuation(self) -> bool {
        (Self::CONNECTOR_PUNCTUATION..=Self::OTHER_PUNCTUATION).contains(&self)
    }

    pub(super) fn is_symbol(self) -> bool {
        (Self::MATH_SYMBOL..=Self::OTHER_SYMBOL).contains(&self)
    }
}
