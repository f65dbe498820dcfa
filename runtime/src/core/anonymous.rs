//! Anonymous types, which print all their members and compare their keys.

use crate::ops::{Hole, Piece, concat};
use crate::prelude::*;

/// Declares the class of an anonymous type. A member that names a setter is not a `Key`.
///
/// ```
/// # use vb_runtime::prelude::*;
/// anonymous! {
///     pub struct IdNameRow: "VB$AnonymousType_0`2" {
///         id: T1 => "Id",
///         name(set_name): T2 => "Name",
///     }
/// }
///
/// assert_eq!(IdNameRow::new(1, Str::from("a")).to_str(), "{ Id = 1, Name = a }");
/// ```
#[macro_export]
macro_rules! anonymous {
    ($vis:vis struct $name:ident: $full_name:literal {
        $($getter:ident $(($setter:ident))?: $param:ident => $text:literal,)+
    }) => {
        // A field is named after its type, since a getter may be called `base`.
        #[allow(non_snake_case)]
        #[repr(C)]
        $vis struct $name<$($param: $crate::Value),+> {
            base: $crate::Header,
            $($param: $crate::Var<$param>,)+
        }

        $crate::class!($name<$($param),+>: $crate::Header, $full_name,
            overrides [dyn $crate::ObjectVirtuals]);

        impl<$($param: $crate::Value),+> $name<$($param),+> {
            #[allow(clippy::too_many_arguments)]
            pub fn new($($getter: $param),+) -> $crate::Ref<Self> {
                let base = ::std::default::Default::default();
                $crate::Ref::new(Self { base, $($param: $crate::Var::new($getter)),+ })
            }

            $(pub fn $getter(&self) -> $param {
                self.$param.get()
            }

            $(pub fn $setter(&self, value: $param) {
                self.$param.set(value);
            })?)+
        }

        impl<$($param: $crate::Value),+> $crate::internal::Anonymous for $name<$($param),+> {
            fn members(this: &Self) -> impl ::std::convert::AsRef<[$crate::internal::Member]> {
                [$($crate::internal::Member {
                    name: $text,
                    value: $crate::Value::to_object(&this.$param.get()),
                    is_key: stringify!($($setter)?).is_empty(),
                }),+]
            }
        }
    };
}

#[doc(hidden)]
pub trait Anonymous: Class {
    fn members(this: &Self) -> impl AsRef<[Member]>;
}

#[doc(hidden)]
pub struct Member {
    pub name: &'static str,
    pub value: Object,
    pub is_key: bool,
}

/// A type without a `Key` has the equality of Object.
impl<A: Anonymous> ObjectVirtuals for A {
    fn to_str_impl(&self) -> Str {
        describe(A::members(self).as_ref())
    }

    fn equals_impl(&self, obj: &Object) -> bool {
        obj.try_view::<A>().is_some_and(|other| {
            let (own, others) = (A::members(self), A::members(other));
            std::ptr::eq(self, other) || have_equal_keys(own.as_ref(), others.as_ref())
        })
    }

    fn get_hash_code_impl(&self) -> i32 {
        let hash = hash_keys(A::members(self).as_ref());
        hash.unwrap_or_else(|| Header::of(self).get_hash_code_impl())
    }
}

fn describe(members: &[Member]) -> Str {
    let mut text = Str::from("{ ");
    for (index, member) in members.iter().enumerate() {
        text.append_str(if index == 0 { "" } else { ", " });
        text.append(&concat(&[&member.name as &dyn Piece, &" = ", &Hole::of(&member.value)]));
    }
    text.append_str(" }");
    text
}

fn keys(members: &[Member]) -> impl Iterator<Item = &Object> {
    members.iter().filter(|member| member.is_key).map(|member| &member.value)
}

fn have_equal_keys(own: &[Member], others: &[Member]) -> bool {
    keys(own).next().is_some() && keys(own).zip(keys(others)).all(|(a, b)| Object::are_equal(a, b))
}

fn hash_keys(members: &[Member]) -> Option<i32> {
    keys(members).map(Object::default_hash).reduce(combine_hashes)
}
