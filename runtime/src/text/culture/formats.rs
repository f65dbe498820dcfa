//! `NumberFormatInfo` and `DateTimeFormatInfo`: a culture's symbols, which a program may change.
//!
//! Formatters take symbols that live for ever, so they count no references. A change therefore
//! makes a changed copy, and each distinct copy is kept.

use std::any::Any;

use super::{Access, CultureData, CultureInfo, DateSymbols, NumberFormat};
use crate::ops::fault;
use crate::prelude::*;
use crate::text::Provider;
use crate::time::{Calendar, CalendarWeekRule, DayOfWeek};

/// The one lasting copy of a value.
fn kept<T: Any + PartialEq + Send + Sync>(value: T) -> &'static T {
    static KEPT: Guarded<Vec<&(dyn Any + Send + Sync)>> = Guarded::new(Vec::new());
    let mut all = KEPT.lock();
    let known = all.iter().filter_map(|&any| any.downcast_ref()).find(|&known| *known == value);
    known.unwrap_or_else(|| {
        let new = Box::leak(Box::new(value));
        all.push(new);
        new
    })
}

fn kept_text(value: &Str) -> &'static str {
    fault::required(value, "value");
    kept(value.to_string()).as_str()
}

/// Declares the class over `$symbols`, which is the field `$field` of a culture.
macro_rules! format_info {
    ($class:ident, $name:literal, $symbols:ident, $field:ident, $of_culture:ident) => {
        #[repr(C)]
        pub struct $class {
            base: Header,
            symbols: Guarded<&'static $symbols>,
            access: Access,
        }

        class!($class: Header, $name, implements [dyn IFormatProvider, dyn ICloneable]);

        impl $class {
            pub(super) fn with_symbols(symbols: &'static $symbols, access: Access) -> Ref<Self> {
                Ref::new($class { base: Header::default(), symbols: Guarded::new(symbols), access })
            }

            pub fn new() -> Ref<Self> {
                Self::with_symbols(&CultureData::invariant().$field, Access::Writable)
            }

            pub fn invariant_info() -> Ref<Self> {
                CultureInfo::invariant_culture().$of_culture()
            }

            pub fn current_info() -> Ref<Self> {
                CultureInfo::current_culture().$of_culture()
            }

            pub fn get_instance(provider: &Provider) -> Ref<Self> {
                let given = Ref::target(provider).map(|it| it.get_format(&Type::of::<Ref<Self>>()));
                given.and_then(|it| Ref::try_from_object(&it)).unwrap_or_else(Self::current_info)
            }

            pub fn is_read_only(&self) -> bool {
                self.access == Access::ReadOnly
            }

            fn symbols(&self) -> &'static $symbols {
                *self.symbols.lock()
            }

            fn change(&self, change: impl FnOnce(&mut $symbols)) {
                self.access.require_writable();
                let mut symbols = self.symbols().clone();
                change(&mut symbols);
                *self.symbols.lock() = kept(symbols);
            }

            pub fn get_format(&self, format_type: &Ref<Type>) -> Object {
                let is_wanted = Type::of::<Ref<Self>>().equals_type(format_type);
                if is_wanted { self.me::<Self>().to_object() } else { Object::Nothing }
            }

            pub fn clone_object(&self) -> Object {
                self.copy(Access::Writable).to_object()
            }

            pub(super) fn copy(&self, access: Access) -> Ref<Self> {
                Self::with_symbols(self.symbols(), access)
            }
        }

        provider_interfaces!($class);

        impl $symbols {
            #[inline]
            pub fn current() -> &'static $symbols {
                match CultureInfo::chosen() {
                    Some(culture) => culture.$of_culture().symbols(),
                    None => &CultureData::of_environment().$field,
                }
            }

            pub fn of(provider: &Provider) -> &'static $symbols {
                if provider.is_nothing() {
                    return Self::current();
                }
                match provider.try_view::<CultureInfo>() {
                    Some(culture) => culture.$of_culture().symbols(),
                    None => $class::get_instance(provider).symbols(),
                }
            }
        }
    };
}

format_info!(
    NumberFormatInfo,
    "System.Globalization.NumberFormatInfo",
    NumberFormat,
    numbers,
    number_format
);
format_info!(
    DateTimeFormatInfo,
    "System.Globalization.DateTimeFormatInfo",
    DateSymbols,
    dates,
    date_time_format
);

/// Declares properties over fields, which `$read` and `$write` convert from and to.
macro_rules! properties {
    ($type:ty, $given:ty, $read:expr, $write:expr; $($get:ident $set:ident: $($field:ident).+,)*) => {$(
        pub fn $get(&self) -> $type {
            $read(self.symbols().$($field).+)
        }

        pub fn $set(&self, value: $given) {
            self.change(|symbols| symbols.$($field).+ = $write(value));
        }
    )*};
}

fn as_i32(value: usize) -> i32 {
    value as i32
}

fn up_to<const MOST: i32>(value: i32) -> usize {
    if !(0..=MOST).contains(&value) {
        fault::outside(0, MOST.into(), "value");
    }
    value as usize
}

fn sizes_array(sizes: &[i32]) -> Array<i32> {
    sizes.iter().copied().collect()
}

fn kept_sizes(sizes: &Array<i32>) -> &'static [i32] {
    kept(fault::required_elements(sizes, "value")).as_slice()
}

impl NumberFormatInfo {
    properties! { Str, &Str, Str::from, kept_text;
        negative_sign set_negative_sign: negative_sign,
        positive_sign set_positive_sign: positive_sign,
        currency_symbol set_currency_symbol: currency_symbol,
        percent_symbol set_percent_symbol: percent_symbol,
        nan_symbol set_nan_symbol: nan,
        positive_infinity_symbol set_positive_infinity_symbol: positive_infinity,
        negative_infinity_symbol set_negative_infinity_symbol: negative_infinity,
        number_decimal_separator set_number_decimal_separator: number.decimal_separator,
        number_group_separator set_number_group_separator: number.group_separator,
        currency_decimal_separator set_currency_decimal_separator: currency.decimal_separator,
        currency_group_separator set_currency_group_separator: currency.group_separator,
        percent_decimal_separator set_percent_decimal_separator: percent.decimal_separator,
        percent_group_separator set_percent_group_separator: percent.group_separator,
    }
    properties! { i32, i32, as_i32, up_to::<99>;
        number_decimal_digits set_number_decimal_digits: number.decimal_digits,
        currency_decimal_digits set_currency_decimal_digits: currency.decimal_digits,
        percent_decimal_digits set_percent_decimal_digits: percent.decimal_digits,
    }
    properties! { i32, i32, as_i32, up_to::<3>;
        currency_positive_pattern set_currency_positive_pattern: currency.positive_pattern,
        percent_positive_pattern set_percent_positive_pattern: percent.positive_pattern,
    }
    properties! { i32, i32, as_i32, up_to::<4>;
        number_negative_pattern set_number_negative_pattern: number.negative_pattern,
    }
    properties! { i32, i32, as_i32, up_to::<11>;
        percent_negative_pattern set_percent_negative_pattern: percent.negative_pattern,
    }
    properties! { i32, i32, as_i32, up_to::<16>;
        currency_negative_pattern set_currency_negative_pattern: currency.negative_pattern,
    }
    properties! { Array<i32>, &Array<i32>, sizes_array, kept_sizes;
        number_group_sizes set_number_group_sizes: number.group_sizes,
        currency_group_sizes set_currency_group_sizes: currency.group_sizes,
        percent_group_sizes set_percent_group_sizes: percent.group_sizes,
    }
}

/// .NET lists a thirteenth month, which in the Gregorian calendar has no name.
fn month_list(names: [&'static str; 12]) -> Array<Str> {
    names.into_iter().chain([""]).map(Str::from).collect()
}

fn kept_names<const COUNT: usize>(names: &Array<Str>, length: usize) -> [&'static str; COUNT] {
    let names = fault::required_elements(names, "value");
    if names.len() != length {
        fail::argument(&format!("Length of the array must be {length}."), "value");
    }
    std::array::from_fn(|index| kept_text(&names[index]))
}

fn name_at(names: &Array<Str>, first: i32, number: i32, parameter: &str) -> Str {
    let last = first + names.length() - 1;
    if !(first..=last).contains(&number) {
        fault::outside(first.into(), last.into(), parameter);
    }
    names.get(number - first)
}

impl DateTimeFormatInfo {
    properties! { Str, &Str, Str::from, kept_text;
        short_date_pattern set_short_date_pattern: short_date,
        long_date_pattern set_long_date_pattern: long_date,
        short_time_pattern set_short_time_pattern: short_time,
        long_time_pattern set_long_time_pattern: long_time,
        month_day_pattern set_month_day_pattern: month_day,
        year_month_pattern set_year_month_pattern: year_month,
        date_separator set_date_separator: date_separator,
        time_separator set_time_separator: time_separator,
        am_designator set_am_designator: am,
        pm_designator set_pm_designator: pm,
    }
    properties! { DayOfWeek, DayOfWeek, DayOfWeek, |day: DayOfWeek| day.0;
        first_day_of_week set_first_day_of_week: first_day_of_week,
    }
    properties! { CalendarWeekRule, CalendarWeekRule, CalendarWeekRule, |rule: CalendarWeekRule| rule.0;
        calendar_week_rule set_calendar_week_rule: week_rule,
    }

    pub fn full_date_time_pattern(&self) -> Str {
        format!("{} {}", self.symbols().long_date, self.symbols().long_time).into()
    }

    pub fn sortable_date_time_pattern(&self) -> Str {
        "yyyy'-'MM'-'dd'T'HH':'mm':'ss".into()
    }

    pub fn universal_sortable_date_time_pattern(&self) -> Str {
        "yyyy'-'MM'-'dd HH':'mm':'ss'Z'".into()
    }

    pub fn rfc1123_pattern(&self) -> Str {
        "ddd, dd MMM yyyy HH':'mm':'ss 'GMT'".into()
    }

    pub fn calendar(&self) -> Ref<Calendar> {
        Calendar::gregorian()
    }

    pub fn set_calendar(&self, value: &Ref<Calendar>) {
        fail::required(value, "value");
        self.access.require_writable();
    }

    pub fn month_genitive_names(&self) -> Array<Str> {
        month_list(self.symbols().genitive_months.full)
    }

    pub fn set_month_genitive_names(&self, value: &Array<Str>) {
        self.change(|symbols| symbols.genitive_months.full = kept_names(value, 13));
    }

    pub fn day_names(&self) -> Array<Str> {
        self.symbols().days.full.map(Str::from).into()
    }

    pub fn abbreviated_day_names(&self) -> Array<Str> {
        self.symbols().days.abbreviated.map(Str::from).into()
    }

    pub fn month_names(&self) -> Array<Str> {
        month_list(self.symbols().months.full)
    }

    pub fn abbreviated_month_names(&self) -> Array<Str> {
        month_list(self.symbols().months.abbreviated)
    }

    pub fn set_day_names(&self, value: &Array<Str>) {
        self.change(|symbols| symbols.days.full = kept_names(value, 7));
    }

    pub fn set_abbreviated_day_names(&self, value: &Array<Str>) {
        self.change(|symbols| symbols.days.abbreviated = kept_names(value, 7));
    }

    pub fn set_month_names(&self, value: &Array<Str>) {
        self.change(|symbols| symbols.months.full = kept_names(value, 13));
    }

    pub fn set_abbreviated_month_names(&self, value: &Array<Str>) {
        self.change(|symbols| symbols.months.abbreviated = kept_names(value, 13));
    }

    pub fn get_day_name(&self, dayofweek: DayOfWeek) -> Str {
        name_at(&self.day_names(), 0, dayofweek.0, "dayofweek")
    }

    pub fn get_abbreviated_day_name(&self, dayofweek: DayOfWeek) -> Str {
        name_at(&self.abbreviated_day_names(), 0, dayofweek.0, "dayofweek")
    }

    pub fn get_month_name(&self, month: i32) -> Str {
        name_at(&self.month_names(), 1, month, "month")
    }

    pub fn get_abbreviated_month_name(&self, month: i32) -> Str {
        name_at(&self.abbreviated_month_names(), 1, month, "month")
    }
}
