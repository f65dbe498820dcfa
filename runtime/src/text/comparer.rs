//! `StringComparer`.

use std::sync::LazyLock;

use super::{CompareOptions, CultureInfo, Matching, StringComparison};
use crate::ops::fault;
use crate::prelude::*;

#[repr(C)]
pub struct StringComparer {
    base: Header,
    matching: Matching,
}

class!(StringComparer: Header, "System.StringComparer", implements [
    dyn IComparer<Str>, dyn IEqualityComparer<Str>, dyn IObjectComparer, dyn IObjectEqualityComparer,
]);

macro_rules! standard_comparers {
    ($($name:ident: $comparison:ident,)*) => {$(
        pub fn $name() -> Ref<StringComparer> {
            StringComparer::from_comparison(StringComparison::$comparison)
        }
    )*};
}

impl StringComparer {
    standard_comparers! {
        current_culture: CURRENT_CULTURE,
        current_culture_ignore_case: CURRENT_CULTURE_IGNORE_CASE,
        invariant_culture: INVARIANT_CULTURE,
        invariant_culture_ignore_case: INVARIANT_CULTURE_IGNORE_CASE,
        ordinal: ORDINAL,
        ordinal_ignore_case: ORDINAL_IGNORE_CASE,
    }

    pub(super) fn of(matching: Matching) -> Ref<StringComparer> {
        Ref::new(StringComparer { base: Header::default(), matching })
    }

    pub fn from_comparison(comparison_type: StringComparison) -> Ref<StringComparer> {
        static STANDARD: LazyLock<[Ref<StringComparer>; 6]> = LazyLock::new(|| {
            std::array::from_fn(|code| StringComparer::of(StringComparison(code as i32).into()))
        });
        // The current culture may have changed since.
        let matching = comparison_type.into();
        let standard =
            STANDARD.get(comparison_type.0 as usize).filter(|it| it.matching == matching).cloned();
        standard.unwrap_or_else(|| StringComparer::of(matching))
    }

    pub fn for_culture(culture: &Ref<CultureInfo>, ignore_case: bool) -> Ref<StringComparer> {
        StringComparer::of(Matching::of_culture(culture, ignore_case))
    }

    pub fn for_culture_with_options(
        culture: &Ref<CultureInfo>,
        options: CompareOptions,
    ) -> Ref<StringComparer> {
        StringComparer::of(Matching::with_options(culture, options))
    }

    pub fn compare(&self, x: &Str, y: &Str) -> i32 {
        self.matching.compare(x, y)
    }

    pub fn are_equal(&self, x: &Str, y: &Str) -> bool {
        self.matching.are_equal(x, y)
    }

    pub fn hash_of(&self, obj: &Str) -> i32 {
        self.matching.hash(fault::required(obj, "obj"))
    }
}

impl IComparer<Str> for StringComparer {
    fn compare(&self, x: Str, y: Str) -> i32 {
        self.compare(&x, &y)
    }
}

impl IEqualityComparer<Str> for StringComparer {
    fn are_equal(&self, x: Str, y: Str) -> bool {
        self.are_equal(&x, &y)
    }

    fn hash_of(&self, obj: Str) -> i32 {
        self.hash_of(&obj)
    }
}

impl IObjectComparer for StringComparer {
    fn compare(&self, x: &Object, y: &Object) -> i32 {
        match (x, y) {
            (Object::String(x), Object::String(y)) => self.compare(x, y),
            _ => Object::default_compare(x, y),
        }
    }
}

impl IObjectEqualityComparer for StringComparer {
    fn are_equal(&self, x: &Object, y: &Object) -> bool {
        match (x, y) {
            (Object::String(x), Object::String(y)) => self.are_equal(x, y),
            _ => Object::default_equals(x, y),
        }
    }

    fn hash_of(&self, obj: &Object) -> i32 {
        if let Object::String(text) = obj { self.hash_of(text) } else { obj.get_hash_code() }
    }
}
