//! The names that translated code uses without a path.

pub use crate::control::prelude::*;
pub use crate::core::{
    Action0, Action1, Action2, Action3, Action4, Action5, Action6, Action7, Action8, AnyArray,
    Array, ArrayN, Captured, Class, Comparison, Converter, Delegate, EnumValue, EventArgs,
    EventHandler, EventHandlerOf, Exception, ExceptionVirtuals, Func0, Func1, Func2, Func3, Func4,
    Func5, Func6, Func7, Func8, Guarded, Handle, Header, ICloneable, ICollection, IComparable,
    IComparer, IDisposable, IEnumerable, IEnumerator, IEqualityComparer, IEquatable,
    IFormatProvider, IFormattable, IList, IObjectCollection, IObjectComparable, IObjectComparer,
    IObjectEnumerable, IObjectEnumerator, IObjectEqualityComparer, IObjectList,
    IReadOnlyCollection, IReadOnlyList, NullableMembers, Object, ObjectVirtuals, Predicate, Ref,
    Shared, StaticLocal, Str, Structure, ThreadStatic, Twin, Type, TypeCode, TypeInfo, Value, Var,
    Variant, enumerator, fail, per_type, sequence, shared_per_type, throw,
};
pub use crate::core::{
    ArgumentException, ArgumentNullException, ArgumentOutOfRangeException, ArithmeticException,
    DivideByZeroException, FormatException, IndexOutOfRangeException, InvalidCastException,
    InvalidOperationException, NotImplementedException, NotSupportedException,
    NullReferenceException, OverflowException, SystemException,
};
pub(crate) use crate::core::{constructors, enumerable, inherit_identity};
pub use crate::numbers::Decimal;
pub use crate::text::Char;
pub use crate::time::Date;
pub use crate::{
    class, delegate, enumeration, exception_class, interface, opaque_structure, s, structure,
    virtuals,
};
