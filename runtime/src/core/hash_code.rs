//! `HashCode`. .NET seeds it anew in each process, so no program can depend on its values.

use crate::prelude::*;

#[derive(Clone, Default)]
pub struct HashCode {
    hash: Var<i32>,
}

opaque_structure!(HashCode, "System.HashCode", HashCodeBox);

impl Structure for HashCode {}

macro_rules! combiners {
    ($($name:ident($($value:ident: $type:ident),+);)*) => {$(
        // There is one for each value.
        #[allow(clippy::too_many_arguments)]
        #[inline]
        pub fn $name<$($type: Value),+>($($value: $type),+) -> i32 {
            [$(Value::default_hash(&$value)),+].into_iter().fold(0, combine_hashes)
        }
    )*};
}

impl HashCode {
    combiners! {
        combine(a: A);
        combine_2(a: A, b: B);
        combine_3(a: A, b: B, c: C);
        combine_4(a: A, b: B, c: C, d: D);
        combine_5(a: A, b: B, c: C, d: D, e: E);
        combine_6(a: A, b: B, c: C, d: D, e: E, f: F);
        combine_7(a: A, b: B, c: C, d: D, e: E, f: F, g: G);
        combine_8(a: A, b: B, c: C, d: D, e: E, f: F, g: G, h: H);
    }

    pub fn add<T: Value>(&self, value: T) {
        self.add_with_comparer(value, &Ref::NOTHING);
    }

    pub fn add_with_comparer<T: Value>(&self, value: T, comparer: &Ref<dyn IEqualityComparer<T>>) {
        self.hash.set(combine_hashes(self.hash.get(), comparer.hash_key(&value) as i32));
    }

    pub fn to_hash_code(&self) -> i32 {
        self.hash.get()
    }
}
