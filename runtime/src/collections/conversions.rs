//! Conversions between Rust's vectors of text and VB's arrays and lists of strings.

use super::List;
use crate::prelude::*;

macro_rules! string_collections {
    ($($collection:ty),+) => {$(
        impl From<Vec<&str>> for $collection {
            fn from(texts: Vec<&str>) -> Self {
                texts.into_iter().map(Str::from).collect()
            }
        }

        impl From<Vec<String>> for $collection {
            fn from(texts: Vec<String>) -> Self {
                texts.into_iter().map(Str::from).collect()
            }
        }

        impl From<$collection> for Vec<String> {
            fn from(texts: $collection) -> Self {
                texts.iter().map(String::from).collect()
            }
        }
    )+};
}

string_collections!(Array<Str>, Ref<List<Str>>);
