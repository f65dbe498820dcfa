//! Making, joining and comparing strings, and strings as values.

use std::fmt::{self, Write};
use std::hash::{Hash, Hasher};
use std::sync::OnceLock;

use super::formatting::compare_strings;
use super::raw::Text;
use super::types::Kind;
use crate::prelude::*;
use crate::{Slot, implementations, type_info};

/// A string literal, as a `&'static Str`. It is converted to UTF-16 on first use.
#[macro_export]
macro_rules! s {
    ($text:expr) => {{
        static __LITERAL: $crate::internal::Literal = $crate::internal::Literal::new($text);
        __LITERAL.get()
    }};
}

/// A new `Array<Str>` of string literals.
#[macro_export]
macro_rules! strings {
    ($($text:expr),* $(,)?) => {{
        static __LITERALS: ::std::sync::OnceLock<::std::vec::Vec<$crate::Str>> = ::std::sync::OnceLock::new();
        $crate::internal::Literal::array(&__LITERALS, &[$($text),*])
    }};
}

/// A new `Array<Object>` of any values, as a ParamArray takes them.
#[macro_export]
macro_rules! objects {
    ($($value:expr),* $(,)?) => {
        $crate::Array::<$crate::Object>::from([$($value.to_object()),*])
    };
}

#[doc(hidden)]
pub struct Literal {
    source: &'static str,
    value: OnceLock<Str>,
}

impl Literal {
    pub const fn new(source: &'static str) -> Literal {
        Literal { source, value: OnceLock::new() }
    }

    #[inline]
    pub fn get(&self) -> &Str {
        match self.value.get() {
            Some(value) => value,
            None => self.intern(),
        }
    }

    pub fn array(literals: &OnceLock<Vec<Str>>, sources: &[&str]) -> Array<Str> {
        let intern = || sources.iter().map(|&source| Str::from(source).interned()).collect();
        Array::from(literals.get_or_init(intern).as_slice())
    }

    /// Equal literals are one object, as `Is` can tell. It cannot unwind, which keeps callers small.
    #[cold]
    extern "C" fn intern(&self) -> &Str {
        self.value.get_or_init(|| Str::from(self.source).interned())
    }
}

impl Str {
    /// `""`.
    #[inline]
    pub fn empty() -> Str {
        s!("").clone()
    }

    #[inline]
    pub fn from_utf16(units: &[u16]) -> Str {
        let mut text = Str::with_capacity(units.len());
        text.append_units(units);
        text
    }

    /// The units. Throws NullReferenceException for Nothing.
    #[inline]
    pub fn checked_units(&self) -> &[u16] {
        if self.is_nothing() {
            fail::null_reference();
        }
        self.units()
    }

    #[inline]
    pub fn is_nothing(&self) -> bool {
        self.text().is_nothing()
    }

    /// VB's `Is`.
    #[inline]
    pub fn is(&self, other: &Str) -> bool {
        self.text().is(other.text())
    }

    #[inline]
    pub fn append(&mut self, tail: &Str) {
        self.append_units(tail.units());
    }

    pub fn append_str(&mut self, tail: &str) {
        if tail.is_ascii() {
            return self.append_latin1(tail.as_bytes());
        }
        tail.encode_utf16().for_each(|unit| self.append_units(&[unit]));
    }

    pub fn concat(parts: &[&Str]) -> Str {
        let mut whole = Str::with_capacity(parts.iter().map(|part| part.units().len()).sum());
        parts.iter().for_each(|part| whole.append(part));
        whole
    }

    /// The one object that stands for all interned strings with this text.
    pub(crate) fn interned(&self) -> Str {
        static POOL: Guarded<std::collections::BTreeMap<Box<[u16]>, Str>> =
            Guarded::new(std::collections::BTreeMap::new());
        POOL.lock().entry(self.units().into()).or_insert_with(|| self.clone()).clone()
    }
}

/// A quick hash, four units at a time.
#[inline]
pub(crate) fn hash_units(units: &[u16]) -> i32 {
    fn mix(hash: u64, units: &[u16; 4]) -> u64 {
        let word = units.iter().rev().fold(0, |word, &unit| word << 16 | u64::from(unit));
        let product = u128::from(hash ^ word) * 0x9E37_79B9_7F4A_7C15;
        product as u64 ^ (product >> 64) as u64
    }
    // Words may overlap, so that a short string needs no loop, whose end would be mispredicted.
    let length = units.len();
    let (Some(first), Some(last)) = (units.first_chunk(), units.last_chunk()) else {
        let unit = |index: usize| units.get(index).copied().unwrap_or(0);
        return mix(0, &[unit(0), unit(length / 2), unit(length.wrapping_sub(1)), length as u16])
            as i32;
    };
    let (middle, _) = units[4..(length - 1).max(4)].as_chunks();
    mix(middle.iter().fold(mix(length as u64, first), mix), last) as i32
}

impl Value for Str {
    type Cell = Slot<Str>;
    const TYPE: &'static TypeInfo = Text::INFO;
    const IS_REFERENCE: bool = true;

    #[inline]
    fn to_object(&self) -> Object {
        if self.is_nothing() { Object::Nothing } else { Object::String(self.clone()) }
    }

    #[inline]
    fn try_from_object(object: &Object) -> Option<Str> {
        if let Object::String(text) = object { Some(text.clone()) } else { None }
    }

    #[inline]
    fn is_nothing(&self) -> bool {
        Str::is_nothing(self)
    }

    #[inline]
    fn to_str(&self) -> Str {
        self.checked_units();
        self.clone()
    }

    fn equals(&self, obj: &Object) -> bool {
        let units = self.checked_units();
        matches!(obj, Object::String(other) if units == other.units())
    }

    #[inline]
    fn get_hash_code(&self) -> i32 {
        hash_units(self.checked_units())
    }

    #[inline]
    fn default_equals(a: &Str, b: &Str) -> bool {
        a.is(b) || !a.is_nothing() && !b.is_nothing() && a.units() == b.units()
    }

    fn default_compare(a: &Str, b: &Str) -> i32 {
        compare_strings(a, b)
    }
}

impl Class for Text {
    type Base = Header;
    const INFO: &'static TypeInfo = type_info!([]
        TypeInfo::derived::<Text>(Header::INFO, "System.String", Kind::String)
            .destroyed_by(Text::DESTRUCTOR)
            .overriding(&[crate::internal::Override::of::<dyn ObjectVirtuals>(std::ptr::null::<Text>())])
            .implementing(implementations!(Text: dyn IObjectComparable, dyn IObjectEnumerable,
                dyn IEnumerable<Char>, dyn IComparable<Str>, dyn IEquatable<Str>, dyn ICloneable,
                dyn IConvertible)));
}

impl ObjectVirtuals for Text {
    fn to_str_impl(&self) -> Str {
        Str::from_text(self)
    }

    fn equals_impl(&self, obj: &Object) -> bool {
        Str::from_text(self).equals(obj)
    }

    fn get_hash_code_impl(&self) -> i32 {
        Str::from_text(self).get_hash_code()
    }
}

impl IObjectComparable for Text {
    fn compare_to(&self, obj: &Object) -> i32 {
        self.to_object().try_compare(obj).unwrap_or_default()
    }
}

impl IComparable<Str> for Text {
    fn compare_to(&self, other: Str) -> i32 {
        compare_strings(&Str::from_text(self), &other)
    }
}

impl IEquatable<Str> for Text {
    fn equals_typed(&self, other: Str) -> bool {
        Str::default_equals(&Str::from_text(self), &other)
    }
}

impl ICloneable for Text {
    fn clone_object(&self) -> Object {
        self.to_object()
    }
}

impl Text {
    fn iter(&self) -> impl Iterator<Item = Char> + use<> {
        let text = Str::from_text(self);
        (0..text.units().len()).map(move |index| Char(text.units()[index]))
    }
}

enumerable!(Text, Char);

impl From<&str> for Str {
    fn from(source: &str) -> Str {
        let mut text = Str::with_capacity(source.len());
        text.append_str(source);
        text
    }
}

impl From<String> for Str {
    fn from(source: String) -> Str {
        Str::from(source.as_str())
    }
}

impl From<&String> for Str {
    fn from(source: &String) -> Str {
        Str::from(source.as_str())
    }
}

impl From<&Str> for Str {
    #[inline]
    fn from(source: &Str) -> Str {
        source.clone()
    }
}

impl From<&Str> for String {
    fn from(source: &Str) -> String {
        String::from_utf16_lossy(source.units())
    }
}

impl From<Str> for String {
    fn from(source: Str) -> String {
        String::from(&source)
    }
}

impl FromIterator<u16> for Str {
    fn from_iter<I: IntoIterator<Item = u16>>(units: I) -> Str {
        let units = units.into_iter();
        let mut text = Str::with_capacity(units.size_hint().0);
        units.for_each(|unit| text.append_units(&[unit]));
        text
    }
}

/// VB's `=` under Option Compare Binary, for which Nothing is `""`.
impl PartialEq for Str {
    #[inline]
    fn eq(&self, other: &Str) -> bool {
        self.units() == other.units()
    }
}

impl Eq for Str {}

impl PartialEq<&Str> for Str {
    #[inline]
    fn eq(&self, other: &&Str) -> bool {
        self == *other
    }
}

impl PartialEq<Str> for &Str {
    #[inline]
    fn eq(&self, other: &Str) -> bool {
        *self == other
    }
}

impl PartialEq<str> for Str {
    fn eq(&self, other: &str) -> bool {
        self.units().iter().copied().eq(other.encode_utf16())
    }
}

impl PartialEq<&str> for Str {
    fn eq(&self, other: &&str) -> bool {
        self == *other
    }
}

impl PartialEq<Str> for &str {
    fn eq(&self, other: &Str) -> bool {
        other == *self
    }
}

impl Hash for Str {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.units().hash(state);
    }
}

impl Write for Str {
    fn write_str(&mut self, tail: &str) -> fmt::Result {
        self.append_str(tail);
        Ok(())
    }
}

impl fmt::Display for Str {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.pad(&String::from(self))
    }
}

impl fmt::Debug for Str {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.is_nothing() {
            true => formatter.write_str("Nothing"),
            false => fmt::Debug::fmt(&String::from(self), formatter),
        }
    }
}
