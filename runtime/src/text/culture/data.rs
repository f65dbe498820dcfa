//! What each known culture says about numbers and dates, read from `cultures.txt`.

use std::str::{FromStr, Split};
use std::sync::OnceLock;

use crate::text::Casing;
use crate::text::collation::Alphabet;

const TABLE: &str = include_str!("cultures.txt");

#[derive(Clone)]
pub(crate) struct CultureData {
    pub name: &'static str,
    pub lcid: i32,
    pub english_name: &'static str,
    pub native_name: &'static str,
    pub three_letter_language: &'static str,
    pub list_separator: &'static str,
    pub casing: Casing,
    pub alphabet: Alphabet,
    pub numbers: NumberFormat,
    pub dates: DateSymbols,
}

#[derive(Clone, PartialEq)]
pub(crate) struct NumberFormat {
    pub negative_sign: &'static str,
    pub positive_sign: &'static str,
    pub currency_symbol: &'static str,
    pub percent_symbol: &'static str,
    pub nan: &'static str,
    pub positive_infinity: &'static str,
    pub negative_infinity: &'static str,
    pub number: Punctuation,
    pub currency: Punctuation,
    pub percent: Punctuation,
}

/// How the digits of one kind of number are laid out.
#[derive(Clone, Copy, PartialEq)]
pub(crate) struct Punctuation {
    pub decimal_digits: usize,
    pub decimal_separator: &'static str,
    pub group_separator: &'static str,
    /// From the point leftwards. The last size repeats, unless it is 0.
    pub group_sizes: &'static [i32],
    pub positive_pattern: usize,
    pub negative_pattern: usize,
}

impl Punctuation {
    /// Whether a group separator stands before the last `digits` digits of the whole part.
    pub fn separates_before(&self, digits: i32) -> bool {
        let mut rest = digits;
        for &size in self.group_sizes {
            if rest <= size || size == 0 {
                return rest == size && size > 0;
            }
            rest -= size;
        }
        self.group_sizes.last().is_some_and(|&size| rest % size == 0)
    }
}

#[derive(Clone, PartialEq)]
pub(crate) struct DateSymbols {
    pub short_date: &'static str,
    pub long_date: &'static str,
    pub short_time: &'static str,
    pub long_time: &'static str,
    pub month_day: &'static str,
    pub year_month: &'static str,
    pub date_separator: &'static str,
    pub time_separator: &'static str,
    pub am: &'static str,
    pub pm: &'static str,
    pub era: &'static str,
    pub first_day_of_week: i32,
    pub week_rule: i32,
    pub days: Names<7>,
    pub months: Names<12>,
    /// The form of a month's name that stands beside the number of a day.
    pub genitive_months: Names<12>,
}

#[derive(Clone, PartialEq)]
pub(crate) struct Names<const COUNT: usize> {
    pub full: [&'static str; COUNT],
    pub abbreviated: [&'static str; COUNT],
}

impl CultureData {
    pub fn invariant() -> &'static CultureData {
        CultureData::named("").expect("the table has the invariant culture")
    }

    pub fn named(name: &str) -> Option<&'static CultureData> {
        CultureData::find(|mut fields| fields.text().eq_ignore_ascii_case(name))
    }

    pub fn numbered(lcid: i32) -> Option<&'static CultureData> {
        CultureData::find(|mut fields| fields.0.nth(1) == Some(&lcid.to_string()))
    }

    /// Reads a line of the table when it is first asked for.
    fn find(is_wanted: impl Fn(Fields) -> bool) -> Option<&'static CultureData> {
        type Line = (&'static str, OnceLock<Box<CultureData>>);
        static READ: OnceLock<Vec<Line>> = OnceLock::new();
        let lines = READ
            .get_or_init(|| TABLE.lines().skip(1).map(|line| (line, OnceLock::new())).collect());
        let (line, data) = lines.iter().find(|(line, _)| is_wanted(Fields(line.split('|'))))?;
        Some(data.get_or_init(|| Box::new(Fields(line.split('|')).culture())))
    }

    /// The culture that the locale of the process names.
    #[inline]
    pub fn of_environment() -> &'static CultureData {
        static CHOSEN: OnceLock<CultureData> = OnceLock::new();
        CHOSEN.get_or_init(|| {
            let mut locales = ["LC_ALL", "LC_MESSAGES", "LANG"].into_iter().flat_map(std::env::var);
            let locale = locales.find(|locale| !locale.is_empty()).unwrap_or_default();
            CultureData::of_locale(&locale).with_plain_spaces()
        })
    }

    /// The data has a narrow space before AM and PM, where a program from Windows expects a plain one.
    fn with_plain_spaces(&self) -> CultureData {
        let mut data = self.clone();
        for pattern in [&mut data.dates.short_time, &mut data.dates.long_time] {
            *pattern = pattern.replace('\u{202F}', " ").leak();
        }
        data
    }

    fn of_locale(locale: &str) -> &'static CultureData {
        let name = locale.split(['.', '@']).next().unwrap_or_default().replace('_', "-");
        if matches!(name.as_str(), "C" | "POSIX") {
            return CultureData::invariant();
        }
        CultureData::named(&name).unwrap_or_else(|| {
            eprintln!("warning: the culture {name} is not supported; using the invariant culture");
            CultureData::invariant()
        })
    }

    pub fn language(&self) -> &'static str {
        self.name.split('-').next().unwrap_or_default()
    }
}

/// The fields of a line, which come in the order that the structures above declare them.
struct Fields(Split<'static, char>);

impl Fields {
    fn text(&mut self) -> &'static str {
        self.0.next().unwrap_or_default()
    }

    fn number<T: FromStr + Default>(&mut self) -> T {
        self.text().parse().unwrap_or_default()
    }

    fn names<const COUNT: usize>(&mut self) -> Names<COUNT> {
        let mut list = || {
            let mut names = self.text().split(';');
            std::array::from_fn(|_| names.next().unwrap_or_default())
        };
        Names { full: list(), abbreviated: list() }
    }

    fn culture(mut self) -> CultureData {
        let name = self.text();
        CultureData {
            name,
            lcid: self.number(),
            english_name: self.text(),
            native_name: self.text(),
            three_letter_language: self.text(),
            list_separator: self.text(),
            casing: match name {
                "" => Casing::Invariant,
                "tr-TR" => Casing::Turkish,
                _ => Casing::Common,
            },
            alphabet: Alphabet::of_culture(name),
            numbers: self.numbers(),
            dates: self.dates(),
        }
    }

    fn numbers(&mut self) -> NumberFormat {
        NumberFormat {
            negative_sign: self.text(),
            positive_sign: self.text(),
            currency_symbol: self.text(),
            percent_symbol: self.text(),
            nan: self.text(),
            positive_infinity: self.text(),
            negative_infinity: self.text(),
            number: self.punctuation(),
            currency: self.punctuation(),
            percent: self.punctuation(),
        }
    }

    fn punctuation(&mut self) -> Punctuation {
        Punctuation {
            decimal_digits: self.number(),
            decimal_separator: self.text(),
            group_separator: self.text(),
            group_sizes: if self.text() == "3" { &[3] } else { &[3, 2] },
            positive_pattern: self.number(),
            negative_pattern: self.number(),
        }
    }

    fn dates(&mut self) -> DateSymbols {
        DateSymbols {
            short_date: self.text(),
            long_date: self.text(),
            short_time: self.text(),
            long_time: self.text(),
            month_day: self.text(),
            year_month: self.text(),
            date_separator: self.text(),
            time_separator: self.text(),
            am: self.text(),
            pm: self.text(),
            era: self.text(),
            first_day_of_week: self.number(),
            week_rule: self.number(),
            days: self.names(),
            months: self.names(),
            genitive_months: self.names(),
        }
    }
}
