//! Delegates as Rust closures, for the library's members that take those.

use crate::prelude::*;

macro_rules! closures {
    ($($delegate:ident<$($param:ident),+>($($argument:ident: $type:ty),+) $(-> $result:ty)?;)+) => {$(
        impl<$($param: Value),+> Ref<$delegate<$($param),+>> {
            /// The delegate as the argument for `parameter`. Throws ArgumentNullException for Nothing.
            pub fn as_closure(
                &self,
                parameter: &str,
            ) -> impl Fn($($type),+) $(-> $result)? + Clone + use<$($param),+> {
                fail::required(self, parameter);
                let delegate = self.clone();
                move |$($argument),+| delegate.invoke($($argument),+)
            }
        }
    )+};
}

closures! {
    Action1<T>(item: T);
    Comparison<T>(x: T, y: T) -> i32;
    Converter<T, R>(input: T) -> R;
    Func1<T, R>(item: T) -> R;
    Func2<T, U, R>(first: T, second: U) -> R;
    Predicate<T>(item: T) -> bool;
}
