//! The operators of the library's Structures are Rust's own.

/// Declares `Date + TimeSpan = function;`, which brings `+=` with it, and for a result of another
/// type than the left operand's, `Date - Date -> TimeSpan = function;`.
macro_rules! operators {
    ($($left:ident $sign:tt $right:ident $(-> $result:ident)? = $function:expr;)*) => {$(
        operators!(@named $sign [$left, $right, $function $(, $result)?]);
    )*};
    (@named + $rest:tt) => { operators!(@declare Add add AddAssign add_assign $rest); };
    (@named - $rest:tt) => { operators!(@declare Sub sub SubAssign sub_assign $rest); };
    (@named * $rest:tt) => { operators!(@declare Mul mul MulAssign mul_assign $rest); };
    (@named / $rest:tt) => { operators!(@declare Div div DivAssign div_assign $rest); };
    (@named % $rest:tt) => { operators!(@declare Rem rem RemAssign rem_assign $rest); };
    (@named & $rest:tt) => { operators!(@declare BitAnd bitand BitAndAssign bitand_assign $rest); };
    (@named | $rest:tt) => { operators!(@declare BitOr bitor BitOrAssign bitor_assign $rest); };
    (@named ^ $rest:tt) => { operators!(@declare BitXor bitxor BitXorAssign bitxor_assign $rest); };
    (@named << $rest:tt) => { operators!(@declare Shl shl ShlAssign shl_assign $rest); };
    (@named >> $rest:tt) => { operators!(@declare Shr shr ShrAssign shr_assign $rest); };
    (@declare $trait:ident $method:ident $update:ident $updater:ident [$left:ty, $right:ty, $function:expr]) => {
        operators!(@declare $trait $method $update $updater [$left, $right, $function, $left]);

        impl std::ops::$update<$right> for $left {
            #[inline]
            fn $updater(&mut self, right: $right) {
                *self = $function(Clone::clone(self), right);
            }
        }
    };
    (@declare $trait:ident $method:ident $update:ident $updater:ident [$left:ty, $right:ty, $function:expr, $result:ty]) => {
        impl std::ops::$trait<$right> for $left {
            type Output = $result;

            #[inline]
            fn $method(self, right: $right) -> $result {
                $function(self, right)
            }
        }
    };
}

/// Declares `-` or `!` before an operand.
macro_rules! prefix_operator {
    ($trait:ident::$method:ident for $type:ty = $function:expr) => {
        impl std::ops::$trait for $type {
            type Output = $type;

            #[inline]
            fn $method(self) -> $type {
                $function(self)
            }
        }
    };
}

pub(crate) use {operators, prefix_operator};
