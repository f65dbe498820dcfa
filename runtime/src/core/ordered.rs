//! What the library's ordered, immutable Structures have in common.

/// Declares `Compare` and the Shared `Equals` of a type that is `Ord`.
macro_rules! comparisons {
    ($type:ty) => {
        impl $type {
            pub fn compare(left: Self, right: Self) -> i32 {
                left.cmp(&right) as i32
            }

            pub fn are_equal(left: Self, right: Self) -> bool {
                left == right
            }
        }
    };
}

/// Makes a Structure of a type that is `Ord` and `Formattable`. It hashes as `$key` does.
macro_rules! ordered_structure {
    ($type:ident, $name:literal, $boxed:ident, |$value:ident| $key:expr) => {
        opaque_structure!($type, $name, $boxed, implements [
            dyn IObjectComparable, dyn IComparable<$type>, dyn IEquatable<$type>, dyn IFormattable,
        ]);

        impl $type {
            pub fn compare_to(&self, value: $type) -> i32 {
                self.compare_default(&value)
            }

            pub fn compare_to_object(&self, value: &Object) -> i32 {
                match $type::try_from_object(value) {
                    Some(other) => self.compare_to(other),
                    None if value.is_nothing() => 1,
                    None => fail::not_comparable_with($type::TYPE),
                }
            }

            pub fn equals_typed(&self, other: $type) -> bool {
                *self == other
            }
        }

        impl Structure for $type {
            fn to_str_impl(&self) -> Str {
                $crate::text::plain(self)
            }

            fn equals_impl(&self, obj: &Object) -> bool {
                $type::try_from_object(obj).is_some_and(|other| *self == other)
            }

            fn get_hash_code_impl(&self) -> i32 {
                let $value = self;
                $key.get_hash_code()
            }

            fn equals_default(&self, other: &Self) -> bool {
                self == other
            }

            fn compare_default(&self, other: &Self) -> i32 {
                self.cmp(other) as i32
            }
        }

        impl IObjectComparable for $boxed {
            fn compare_to(&self, obj: &Object) -> i32 {
                self.value.get().compare_to_object(obj)
            }
        }

        impl IComparable<$type> for $boxed {
            fn compare_to(&self, other: $type) -> i32 {
                self.value.get().compare_to(other)
            }
        }

        impl IEquatable<$type> for $boxed {
            fn equals_typed(&self, other: $type) -> bool {
                self.value.get() == other
            }
        }

        impl IFormattable for $boxed {
            fn to_str_with_format_provider(&self, format: &Str, provider: &Ref<dyn IFormatProvider>) -> Str {
                self.value.get().to_str_with_format_provider(format, provider)
            }
        }
    };
}

/// Declares properties that a field has under the same names.
macro_rules! parts {
    ($field:tt: $($name:ident)+ -> $type:ty) => {$(
        pub fn $name(self) -> $type {
            self.$field.$name()
        }
    )+};
}

pub(crate) use {comparisons, ordered_structure, parts};
