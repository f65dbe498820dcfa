//! Characters, the members of `String`, cultures and composite formatting.

mod buffer;
mod builder;
mod casing;
mod category;
mod character;
mod collation;
mod compare_info;
mod comparer;
mod composite;
mod culture;
mod escaping;
mod formattable;
mod formattable_string;
mod matching;
mod string;
pub(crate) mod units;

pub use buffer::TextBuffer;
pub use builder::StringBuilder;
pub(crate) use casing::Casing;
pub use category::UnicodeCategory;
pub use character::{Char, CharUnicodeInfo};
pub use compare_info::CompareInfo;
pub use comparer::StringComparer;
pub use composite::ICustomFormatter;
pub(crate) use composite::write_composite;
pub(crate) use culture::{CultureData, DateSymbols, Names, NumberFormat, Punctuation};
pub use culture::{
    CultureInfo, CultureNotFoundException, DateTimeFormatInfo, NumberFormatInfo, TextInfo,
};
pub use escaping::{Uri, WebUtility};
pub use formattable::{Formattable, FormattableMembers, Printable};
pub(crate) use formattable::{Provider, plain, write_object, write_value};
pub use formattable_string::{FormattableString, FormattableStringFactory};
pub(crate) use matching::Matching;
pub use matching::{CompareOptions, StringComparison};
pub use string::{NormalizationForm, StringSplitOptions};
pub(crate) use units::Units;

/// `Environment.NewLine`.
pub(crate) const NEW_LINE: &str = if cfg!(windows) { "\r\n" } else { "\n" };
