//! `ValueTuple`, which VB's tuples are made of, and the class `Tuple`.

use crate::combine_hashes;
use crate::prelude::*;

/// `(a, b)`, where Nothing shows as nothing.
fn describe(items: &[Object]) -> Str {
    let texts: Vec<String> = items.iter().map(Object::to_string).collect();
    format!("({})", texts.join(", ")).into()
}

fn incomparable(own: &TypeInfo) -> ! {
    fail::argument(&format!("Argument must be of type {own}."), "other")
}

/// The first of the orders that is not zero.
macro_rules! first_difference {
    ($a:expr, $b:expr, $($item:ident)+) => {{
        $(match Value::default_compare(&$a.$item, &$b.$item) {
            0 => {}
            order => return order,
        })+
        0
    }};
}

macro_rules! value_tuple {
    ($name:ident $twin:ident $boxed:ident $arity:literal, $($item:ident: $type:ident),+ $(; $rest:ident)?) => {
        #[derive(Clone, Copy, Debug, Default)]
        pub struct $name<$($type),+> {
            $(pub $item: $type,)+
        }

        structure!($name<$($type),+>, concat!("System.ValueTuple`", $arity),
            $twin { $($item: $type),+ }, $boxed,
            implements [dyn IObjectComparable, dyn IComparable<$name<$($type),+>>,
                dyn IEquatable<$name<$($type),+>>]);

        impl<$($type: Value),+> $name<$($type),+> {
            // There is one for each item.
            #[allow(clippy::too_many_arguments)]
            #[inline]
            pub fn new($($item: $type),+) -> Self {
                Self { $($item),+ }
            }

            pub fn equals_typed(&self, other: Self) -> bool {
                self.equals_default(&other)
            }

            pub fn compare_to(&self, other: Self) -> i32 {
                self.compare_default(&other)
            }
        }

        impl<$($type: Value),+> Structure for $name<$($type),+> {
            fn to_str_impl(&self) -> Str {
                let items = [$(self.$item.to_object()),+];
                $(let items = unnest(items, &self.$rest.to_str());)?
                describe(&items)
            }

            fn equals_impl(&self, obj: &Object) -> bool {
                Self::try_from_object(obj).is_some_and(|other| self.equals_default(&other))
            }

            #[inline]
            fn equals_default(&self, other: &Self) -> bool {
                $(Value::default_equals(&self.$item, &other.$item))&&+
            }

            #[inline]
            fn compare_default(&self, other: &Self) -> i32 {
                first_difference!(self, other, $($item)+)
            }
        }

        impl<$($type: Value),+> IEquatable<$name<$($type),+>> for $boxed<$($type),+> {
            fn equals_typed(&self, other: $name<$($type),+>) -> bool {
                self.value.get().equals_default(&other)
            }
        }

        impl<$($type: Value),+> IComparable<$name<$($type),+>> for $boxed<$($type),+> {
            fn compare_to(&self, other: $name<$($type),+>) -> i32 {
                self.value.get().compare_default(&other)
            }
        }

        impl<$($type: Value),+> IObjectComparable for $boxed<$($type),+> {
            fn compare_to(&self, obj: &Object) -> i32 {
                match Value::try_from_object(obj) {
                    Some(other) => self.value.get().compare_default(&other),
                    None if obj.is_nothing() => 1,
                    None => incomparable(self.type_info()),
                }
            }
        }
    };
}

/// The eighth item holds all the further ones, which show without parentheses of their own.
fn unnest(mut items: [Object; 8], rest: &Str) -> [Object; 8] {
    if let [_, inner @ .., _] = rest.units() {
        items[7] = Str::from_utf16(inner).to_object();
    }
    items
}

macro_rules! tuple {
    ($name:ident $arity:literal, $($item:ident: $type:ident),+) => {
        #[repr(C)]
        pub struct $name<$($type: Value),+> {
            base: Header,
            $($item: $type,)+
        }

        class!($name<$($type),+>: Header, concat!("System.Tuple`", $arity),
            overrides [dyn ObjectVirtuals], implements [dyn IObjectComparable]);

        impl<$($type: Value),+> $name<$($type),+> {
            pub fn new($($item: $type),+) -> Ref<Self> {
                Ref::new(Self { base: Header::default(), $($item),+ })
            }

            $(pub fn $item(&self) -> $type {
                self.$item.clone()
            })+
        }

        impl<$($type: Value),+> ObjectVirtuals for $name<$($type),+> {
            fn to_str_impl(&self) -> Str {
                describe(&[$(self.$item.to_object()),+])
            }

            fn equals_impl(&self, obj: &Object) -> bool {
                let Some(other) = obj.try_view::<Self>() else { return false };
                $(crate::internal::field_equals(&self.$item, &other.$item))&&+
            }

            fn get_hash_code_impl(&self) -> i32 {
                [$(Value::default_hash(&self.$item)),+].into_iter().fold(0, combine_hashes)
            }
        }

        impl<$($type: Value),+> IObjectComparable for $name<$($type),+> {
            fn compare_to(&self, obj: &Object) -> i32 {
                match obj.try_view::<Self>() {
                    Some(other) => first_difference!(self, other, $($item)+),
                    None if obj.is_nothing() => 1,
                    None => incomparable(self.type_info()),
                }
            }
        }
    };
}

/// Declares both kinds of tuple for each length, and the `Create` of each.
macro_rules! tuples {
    ($($arity:literal $create:ident $class:ident $name:ident $twin:ident $boxed:ident
        ($($item:ident: $type:ident),+);)*) => {$(
        value_tuple!($name $twin $boxed $arity, $($item: $type),+);
        tuple!($class $arity, $($item: $type),+);

        impl ValueTuple0 {
            pub fn $create<$($type: Value),+>($($item: $type),+) -> $name<$($type),+> {
                $name::new($($item),+)
            }
        }

        impl Tuple {
            pub fn $create<$($type: Value),+>($($item: $type),+) -> Ref<$class<$($type),+>> {
                $class::new($($item),+)
            }
        }

        impl<$($type: Value),+> From<($($type,)+)> for $name<$($type),+> {
            fn from(($($item,)+): ($($type,)+)) -> Self {
                Self { $($item),+ }
            }
        }

        impl<$($type: Value),+> From<$name<$($type),+>> for ($($type,)+) {
            fn from(tuple: $name<$($type),+>) -> Self {
                ($(tuple.$item,)+)
            }
        }
    )*};
}

tuples! {
    1 create Tuple1 ValueTuple1 ValueTuple1Var ValueTuple1Box (item1: A);
    2 create_2 Tuple2 ValueTuple2 ValueTuple2Var ValueTuple2Box (item1: A, item2: B);
    3 create_3 Tuple3 ValueTuple3 ValueTuple3Var ValueTuple3Box (item1: A, item2: B, item3: C);
    4 create_4 Tuple4 ValueTuple4 ValueTuple4Var ValueTuple4Box
        (item1: A, item2: B, item3: C, item4: D);
    5 create_5 Tuple5 ValueTuple5 ValueTuple5Var ValueTuple5Box
        (item1: A, item2: B, item3: C, item4: D, item5: E);
    6 create_6 Tuple6 ValueTuple6 ValueTuple6Var ValueTuple6Box
        (item1: A, item2: B, item3: C, item4: D, item5: E, item6: F);
    7 create_7 Tuple7 ValueTuple7 ValueTuple7Var ValueTuple7Box
        (item1: A, item2: B, item3: C, item4: D, item5: E, item6: F, item7: G);
}

value_tuple!(ValueTuple8 ValueTuple8Var ValueTuple8Box 8,
    item1: A, item2: B, item3: C, item4: D, item5: E, item6: F, item7: G, rest: R; rest);

/// The Shared members of `Tuple`.
pub struct Tuple;

/// `ValueTuple` without items.
#[derive(Clone, Copy, Debug, Default)]
pub struct ValueTuple0;

opaque_structure!(ValueTuple0, "System.ValueTuple", ValueTuple0Box);

impl Structure for ValueTuple0 {
    fn to_str_impl(&self) -> Str {
        describe(&[])
    }
}
