//! The delegate types of `System`, and the base class of event arguments.

use crate::prelude::*;

delegate!(pub Func0<R>() -> R, "System.Func`1", variance [Out]);
delegate!(pub Func1<T1, R>(arg1: T1) -> R, "System.Func`2", variance [In, Out]);
delegate!(pub Func2<T1, T2, R>(arg1: T1, arg2: T2) -> R, "System.Func`3", variance [In, In, Out]);
delegate!(pub Func3<T1, T2, T3, R>(arg1: T1, arg2: T2, arg3: T3) -> R,
    "System.Func`4", variance [In, In, In, Out]);
delegate!(pub Func4<T1, T2, T3, T4, R>(arg1: T1, arg2: T2, arg3: T3, arg4: T4) -> R,
    "System.Func`5", variance [In, In, In, In, Out]);
delegate!(pub Func5<T1, T2, T3, T4, T5, R>(
    arg1: T1, arg2: T2, arg3: T3, arg4: T4, arg5: T5) -> R,
    "System.Func`6", variance [In, In, In, In, In, Out]);
delegate!(pub Func6<T1, T2, T3, T4, T5, T6, R>(
    arg1: T1, arg2: T2, arg3: T3, arg4: T4, arg5: T5, arg6: T6) -> R,
    "System.Func`7", variance [In, In, In, In, In, In, Out]);
delegate!(pub Func7<T1, T2, T3, T4, T5, T6, T7, R>(
    arg1: T1, arg2: T2, arg3: T3, arg4: T4, arg5: T5, arg6: T6, arg7: T7) -> R,
    "System.Func`8", variance [In, In, In, In, In, In, In, Out]);
delegate!(pub Func8<T1, T2, T3, T4, T5, T6, T7, T8, R>(
    arg1: T1, arg2: T2, arg3: T3, arg4: T4, arg5: T5, arg6: T6, arg7: T7, arg8: T8) -> R,
    "System.Func`9", variance [In, In, In, In, In, In, In, In, Out]);

delegate!(pub Action0(), "System.Action");
delegate!(pub Action1<T1>(arg1: T1), "System.Action`1", variance [In]);
delegate!(pub Action2<T1, T2>(arg1: T1, arg2: T2), "System.Action`2", variance [In, In]);
delegate!(pub Action3<T1, T2, T3>(arg1: T1, arg2: T2, arg3: T3),
    "System.Action`3", variance [In, In, In]);
delegate!(pub Action4<T1, T2, T3, T4>(arg1: T1, arg2: T2, arg3: T3, arg4: T4),
    "System.Action`4", variance [In, In, In, In]);
delegate!(pub Action5<T1, T2, T3, T4, T5>(
    arg1: T1, arg2: T2, arg3: T3, arg4: T4, arg5: T5),
    "System.Action`5", variance [In, In, In, In, In]);
delegate!(pub Action6<T1, T2, T3, T4, T5, T6>(
    arg1: T1, arg2: T2, arg3: T3, arg4: T4, arg5: T5, arg6: T6),
    "System.Action`6", variance [In, In, In, In, In, In]);
delegate!(pub Action7<T1, T2, T3, T4, T5, T6, T7>(
    arg1: T1, arg2: T2, arg3: T3, arg4: T4, arg5: T5, arg6: T6, arg7: T7),
    "System.Action`7", variance [In, In, In, In, In, In, In]);
delegate!(pub Action8<T1, T2, T3, T4, T5, T6, T7, T8>(
    arg1: T1, arg2: T2, arg3: T3, arg4: T4, arg5: T5, arg6: T6, arg7: T7, arg8: T8),
    "System.Action`8", variance [In, In, In, In, In, In, In, In]);

delegate!(pub Predicate<T>(obj: T) -> bool, "System.Predicate`1", variance [In]);
delegate!(pub Comparison<T>(x: T, y: T) -> i32, "System.Comparison`1", variance [In]);
delegate!(pub Converter<T, R>(input: T) -> R, "System.Converter`2", variance [In, Out]);
delegate!(pub EventHandler(sender: &Object, e: &Ref<EventArgs>), "System.EventHandler");
delegate!(pub EventHandlerOf<T>(sender: &Object, e: T), "System.EventHandler`1", variance [In]);

#[repr(C)]
#[derive(Clone, Default)]
pub struct EventArgs {
    base: Header,
}

class!(EventArgs: Header, "System.EventArgs", new EventArgs::new, cloneable);

impl EventArgs {
    pub fn new() -> Ref<Self> {
        Ref::new(Self::default())
    }

    pub fn init(&self) {}

    pub fn empty() -> Ref<Self> {
        static EMPTY: std::sync::LazyLock<Ref<EventArgs>> =
            std::sync::LazyLock::new(EventArgs::new);
        EMPTY.clone()
    }
}
