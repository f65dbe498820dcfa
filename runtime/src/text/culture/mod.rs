//! `CultureInfo`, and which culture is current.

/// Implements a format provider's interfaces by the methods of the same names.
macro_rules! provider_interfaces {
    ($class:ident) => {
        impl IFormatProvider for $class {
            fn get_format(&self, format_type: &Ref<Type>) -> Object {
                $class::get_format(self, format_type)
            }
        }

        impl ICloneable for $class {
            fn clone_object(&self) -> Object {
                $class::clone_object(self)
            }
        }
    };
}

mod data;
mod formats;

use std::cell::RefCell;
use std::sync::OnceLock;
use std::sync::atomic::{AtomicBool, Ordering};

pub(crate) use data::{CultureData, DateSymbols, Names, NumberFormat, Punctuation};
pub use formats::{DateTimeFormatInfo, NumberFormatInfo};

use crate::ops::fault;
use crate::prelude::*;
use crate::time::Calendar;

exception_class!(
    pub CultureNotFoundException: ArgumentException,
    "System.Globalization.CultureNotFoundException",
    "Culture is not supported.",
    0x8007_0057
);

/// Until a program chooses a culture, formatting needs no look at the thread's.
static IS_CHOSEN: AtomicBool = AtomicBool::new(false);

/// What the main thread has chosen. Other threads and tasks follow it until they choose.
static INHERITED: Var<Ref<CultureInfo>> = Var::constant(Ref::NOTHING);

static PROCESS_DEFAULT: Var<Ref<CultureInfo>> = Var::constant(Ref::NOTHING);

thread_local! {
    static CURRENT: RefCell<Ref<CultureInfo>> = const { RefCell::new(Ref::NOTHING) };
    static CURRENT_UI: RefCell<Ref<CultureInfo>> = const { RefCell::new(Ref::NOTHING) };
}

#[repr(C)]
pub struct CultureInfo {
    base: Header,
    data: &'static CultureData,
    access: Access,
    number_format: Var<Ref<NumberFormatInfo>>,
    date_time_format: Var<Ref<DateTimeFormatInfo>>,
    list_separator: Var<Str>,
}

class!(CultureInfo: Header, "System.Globalization.CultureInfo",
    overrides [dyn ObjectVirtuals], implements [dyn IFormatProvider, dyn ICloneable]);

/// Whether the setters of an object work.
#[derive(Clone, Copy, PartialEq)]
enum Access {
    ReadOnly,
    Writable,
}

impl Access {
    fn require_writable(self) {
        if self == Access::ReadOnly {
            fail::invalid_operation("Instance is read-only.");
        }
    }
}

impl CultureInfo {
    fn with_data(data: &'static CultureData, access: Access) -> Ref<CultureInfo> {
        Ref::new(CultureInfo {
            base: Header::default(),
            data,
            access,
            list_separator: Var::new(data.list_separator.into()),
            number_format: Var::new(NumberFormatInfo::with_symbols(&data.numbers, access)),
            date_time_format: Var::new(DateTimeFormatInfo::with_symbols(&data.dates, access)),
        })
    }

    pub fn new(name: &Str) -> Ref<CultureInfo> {
        CultureInfo::with_data(data_named(name), Access::Writable)
    }

    pub fn new_with_use_user_override(name: &Str, _use_user_override: bool) -> Ref<CultureInfo> {
        CultureInfo::new(name)
    }

    pub fn new_i32(culture: i32) -> Ref<CultureInfo> {
        let data = CultureData::numbered(culture).unwrap_or_else(|| not_found(&culture, "culture"));
        CultureInfo::with_data(data, Access::Writable)
    }

    pub fn create_specific_culture(name: &Str) -> Ref<CultureInfo> {
        /// Added to the number of a language, it gives that of its main country.
        const FIRST_COUNTRY: i32 = 0x400;
        let data = data_named(name);
        let main = CultureData::numbered(data.lcid | FIRST_COUNTRY)
            .or_else(|| CultureData::named(&format!("{0}-{0}", data.name)));
        CultureInfo::with_data(
            main.filter(|_| data.name.len() == 2).unwrap_or(data),
            Access::Writable,
        )
    }

    pub fn read_only(ci: &Ref<CultureInfo>) -> Ref<CultureInfo> {
        fail::required(ci, "ci").copy(Access::ReadOnly)
    }

    pub fn get_culture_info(name: &Str) -> Ref<CultureInfo> {
        CultureInfo::with_data(data_named(name), Access::ReadOnly)
    }

    pub fn get_culture_info_i32(culture: i32) -> Ref<CultureInfo> {
        CultureInfo::with_data(CultureInfo::new_i32(culture).data, Access::ReadOnly)
    }

    pub fn invariant_culture() -> Ref<CultureInfo> {
        static INVARIANT: OnceLock<Ref<CultureInfo>> = OnceLock::new();
        INVARIANT
            .get_or_init(|| CultureInfo::with_data(CultureData::invariant(), Access::ReadOnly))
            .clone()
    }

    pub fn installed_ui_culture() -> Ref<CultureInfo> {
        static INSTALLED: OnceLock<Ref<CultureInfo>> = OnceLock::new();
        INSTALLED
            .get_or_init(|| CultureInfo::with_data(CultureData::of_environment(), Access::ReadOnly))
            .clone()
    }

    pub fn current_culture() -> Ref<CultureInfo> {
        CultureInfo::chosen().unwrap_or_else(CultureInfo::installed_ui_culture)
    }

    pub fn set_current_culture(value: &Ref<CultureInfo>) {
        fail::required(value, "value");
        IS_CHOSEN.store(true, Ordering::Relaxed);
        if std::thread::current().name() == Some("main") {
            INHERITED.set(value.clone());
        }
        CURRENT.set(value.clone());
    }

    pub fn current_ui_culture() -> Ref<CultureInfo> {
        let chosen = CURRENT_UI.with_borrow(Ref::clone);
        if chosen.is_nothing() { CultureInfo::installed_ui_culture() } else { chosen }
    }

    pub fn set_current_ui_culture(value: &Ref<CultureInfo>) {
        fail::required(value, "value");
        CURRENT_UI.set(value.clone());
    }

    pub fn default_thread_current_culture() -> Ref<CultureInfo> {
        PROCESS_DEFAULT.get()
    }

    pub fn set_default_thread_current_culture(value: &Ref<CultureInfo>) {
        IS_CHOSEN.store(true, Ordering::Relaxed);
        PROCESS_DEFAULT.set(value.clone());
    }

    /// The culture that the program has made current, if it has.
    #[inline]
    fn chosen() -> Option<Ref<CultureInfo>> {
        if !IS_CHOSEN.load(Ordering::Relaxed) {
            return None;
        }
        [CURRENT.with_borrow(Ref::clone), INHERITED.get(), PROCESS_DEFAULT.get()]
            .into_iter()
            .find(|it| !it.is_nothing())
    }

    #[inline]
    pub(crate) fn current_data() -> &'static CultureData {
        CultureInfo::chosen().map_or_else(CultureData::of_environment, |culture| culture.data)
    }

    pub(crate) fn data(&self) -> &'static CultureData {
        self.data
    }

    /// Nothing stands for the current culture.
    #[inline]
    pub(crate) fn data_of(culture: &Ref<CultureInfo>) -> &'static CultureData {
        Ref::target(culture).map_or_else(CultureInfo::current_data, CultureInfo::data)
    }

    pub fn name(&self) -> Str {
        self.data.name.into()
    }

    pub fn lcid(&self) -> i32 {
        self.data.lcid
    }

    pub fn english_name(&self) -> Str {
        self.data.english_name.into()
    }

    pub fn native_name(&self) -> Str {
        self.data.native_name.into()
    }

    pub fn two_letter_iso_language_name(&self) -> Str {
        if self.data.name.is_empty() { "iv" } else { self.data.language() }.into()
    }

    pub fn three_letter_iso_language_name(&self) -> Str {
        self.data.three_letter_language.into()
    }

    pub fn is_neutral_culture(&self) -> bool {
        self.data.name.len() == 2
    }

    pub fn parent(&self) -> Ref<CultureInfo> {
        CultureInfo::new(&if self.is_neutral_culture() { "" } else { self.data.language() }.into())
    }

    pub fn is_read_only(&self) -> bool {
        self.access == Access::ReadOnly
    }

    pub fn number_format(&self) -> Ref<NumberFormatInfo> {
        self.number_format.get()
    }

    pub fn set_number_format(&self, value: &Ref<NumberFormatInfo>) {
        fail::required(value, "value");
        self.access.require_writable();
        self.number_format.set(value.clone());
    }

    pub fn date_time_format(&self) -> Ref<DateTimeFormatInfo> {
        self.date_time_format.get()
    }

    pub fn set_date_time_format(&self, value: &Ref<DateTimeFormatInfo>) {
        fail::required(value, "value");
        self.access.require_writable();
        self.date_time_format.set(value.clone());
    }

    pub fn text_info(&self) -> Ref<TextInfo> {
        Ref::new(TextInfo { base: Header::default(), culture: self.me() })
    }

    pub fn calendar(&self) -> Ref<Calendar> {
        Calendar::gregorian()
    }
}

fn data_named(name: &Str) -> &'static CultureData {
    fault::required(name, "name");
    CultureData::named(&name.to_string())
        .unwrap_or_else(|| not_found(&name.to_lower_invariant(), "name"))
}

#[cold]
fn not_found(culture: &dyn std::fmt::Display, parameter: &str) -> ! {
    let message = format!(
        "Culture is not supported. (Parameter '{parameter}')\n{culture} is an invalid culture identifier."
    );
    throw(CultureNotFoundException::new_with_message(&message.into()))
}

impl ObjectVirtuals for CultureInfo {
    fn to_str_impl(&self) -> Str {
        self.name()
    }

    fn equals_impl(&self, obj: &Object) -> bool {
        obj.try_view::<CultureInfo>().is_some_and(|other| other.data.name == self.data.name)
    }

    fn get_hash_code_impl(&self) -> i32 {
        self.data.lcid
    }
}

provider_interfaces!(CultureInfo);

impl CultureInfo {
    pub fn get_format(&self, format_type: &Ref<Type>) -> Object {
        let number_format = self.number_format().get_format(format_type);
        if number_format.is_nothing() {
            self.date_time_format().get_format(format_type)
        } else {
            number_format
        }
    }

    pub fn clone_object(&self) -> Object {
        self.copy(Access::Writable).to_object()
    }

    fn copy(&self, access: Access) -> Ref<CultureInfo> {
        let copy = CultureInfo::with_data(self.data, access);
        copy.number_format.set(self.number_format().copy(access));
        copy.date_time_format.set(self.date_time_format().copy(access));
        copy.list_separator.set(self.list_separator.get());
        copy
    }
}

#[repr(C)]
pub struct TextInfo {
    base: Header,
    culture: Ref<CultureInfo>,
}

class!(TextInfo: Header, "System.Globalization.TextInfo");

impl TextInfo {
    pub fn list_separator(&self) -> Str {
        self.culture.list_separator.get()
    }

    pub fn set_list_separator(&self, value: &Str) {
        fault::required(value, "value");
        self.culture.access.require_writable();
        self.culture.list_separator.set(value.clone());
    }

    pub fn culture_name(&self) -> Str {
        self.culture.name()
    }

    pub fn to_lower(&self, str: &Str) -> Str {
        self.culture.data.casing.to_lower(str)
    }

    pub fn to_lower_char(&self, c: Char) -> Char {
        Char(self.culture.data.casing.lower(c.0))
    }

    pub fn to_upper(&self, str: &Str) -> Str {
        self.culture.data.casing.to_upper(str)
    }

    pub fn to_upper_char(&self, c: Char) -> Char {
        Char(self.culture.data.casing.upper(c.0))
    }

    pub fn to_title_case(&self, str: &Str) -> Str {
        self.culture.data.casing.to_title(fault::required(str, "str"))
    }
}
