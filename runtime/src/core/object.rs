//! `Object`, which holds a value of any type, and numbers without allocating.

use std::fmt;

use super::scalars::Scalar;
use super::types::Kind;
use crate::Slot;
use crate::prelude::*;

/// A reference to an object of any class.
pub type Handle = Ref<Header>;

/// Make one with [`Value::to_object`], which picks the right variant.
// A wide tag keeps every payload aligned, or a move would read across two recent stores and stall.
#[repr(u64)]
#[derive(Clone, Debug, Default)]
pub enum Object {
    #[default]
    Nothing,
    Boolean(bool),
    SByte(i8),
    Byte(u8),
    Short(i16),
    UShort(u16),
    Integer(i32),
    UInteger(u32),
    Long(i64),
    ULong(u64),
    Single(f32),
    Double(f64),
    Decimal(Decimal),
    Date(Date),
    Char(Char),
    Enum(EnumValue),
    /// Never Nothing.
    String(Str),
    /// Never Nothing, and none of the types above.
    Reference(Handle),
}

/// Evaluates `$action` on the payload, whatever its type. Throws for Nothing.
macro_rules! with_payload {
    ($object:expr, |$value:ident| $action:expr, Enum($member:ident) => $otherwise:expr) => {
        with_payload!($object, $value, $action, $member, $otherwise, Boolean SByte Byte Short UShort
            Integer UInteger Long ULong Single Double Decimal Date Char String Reference)
    };
    ($object:expr, $value:ident, $action:expr, $member:ident, $otherwise:expr, $($variant:ident)*) => {
        match $object {
            Object::Nothing => fail::null_reference(),
            Object::Enum($member) => $otherwise,
            $(Object::$variant($value) => $action,)*
        }
    };
}

impl Object {
    /// `New Object()`.
    pub fn new() -> Object {
        Object::Reference(Ref::new(Header::default()))
    }

    /// The type of the value. Throws for Nothing.
    #[inline]
    pub fn type_info(&self) -> &'static TypeInfo {
        match self {
            Object::Reference(object) => object.type_info(),
            _ => self.payload_type(),
        }
    }

    fn payload_type(&self) -> &'static TypeInfo {
        fn type_of<T: Value>(_: &T) -> &'static TypeInfo {
            T::TYPE
        }
        with_payload!(self, |value| type_of(value), Enum(member) => member.type_info())
    }

    /// VB's `Is`. Numbers have no boxes to tell apart, so equal ones are the same.
    pub fn is(&self, other: &Object) -> bool {
        match (self.header(), other.header()) {
            (Some(a), Some(b)) => std::ptr::eq(a, b),
            (None, None) => Object::default_equals(self, other),
            _ => false,
        }
    }

    /// `TypeOf .. Is T`.
    #[inline]
    pub fn is_instance<T: Value>(&self) -> bool {
        !self.is_nothing() && self.type_info().is_assignable_to(T::TYPE)
    }

    /// TryCast.
    #[inline]
    pub fn try_convert<T: Value>(&self) -> T {
        T::try_from_object(self).unwrap_or_default()
    }

    /// The object as a class or interface, if it is a `Reference` to one.
    #[inline]
    pub fn try_view<C: crate::Referent + ?Sized>(&self) -> Option<&C> {
        if let Object::Reference(object) = self { object.try_view() } else { None }
    }

    /// The same object, or a copy if it is a boxed Structure.
    #[inline]
    pub fn copy_value(&self) -> Object {
        match self {
            Object::Reference(object) if matches!(object.type_info().kind, Kind::Structure) => {
                object.memberwise_clone()
            }
            _ => self.clone(),
        }
    }

    /// The Shared `Object.Equals`.
    pub fn are_equal(obj_a: &Object, obj_b: &Object) -> bool {
        obj_a.is(obj_b) || Object::default_equals(obj_a, obj_b)
    }

    pub fn reference_equals(obj_a: &Object, obj_b: &Object) -> bool {
        obj_a.is(obj_b)
    }

    /// The object on the heap, if the value has one.
    #[inline]
    pub(crate) fn header(&self) -> Option<&Header> {
        match self {
            Object::Reference(object) => Ref::header(object),
            Object::String(text) => Ref::header(text.text()),
            _ => None,
        }
    }

    /// A box for a number or an enum that is to be seen as `target`, or Nothing if it is not one.
    pub(super) fn boxed_as(&self, target: &TypeInfo) -> Handle {
        let fits = !self.is_nothing() && self.type_info().is_assignable_to(target);
        if fits { Scalar::boxing(self) } else { Ref::NOTHING }
    }

    /// `CompareTo`, if the value has `IComparable`.
    pub(crate) fn try_compare(&self, other: &Object) -> Option<i32> {
        fn compare<T: Value>(value: &T, other: &Object) -> i32 {
            match T::try_from_object(other) {
                Some(other) => T::default_compare(value, &other),
                None if other.is_nothing() => 1,
                None => fail::not_comparable_with(T::TYPE),
            }
        }
        if let Object::Reference(object) = self {
            return Some(object.try_view::<dyn IObjectComparable>()?.compare_to(other));
        }
        Some(
            with_payload!(self, |value| compare(value, other), Enum(member) => member.compare_to(other)),
        )
    }
}

impl Value for Object {
    type Cell = Slot<Object>;
    const TYPE: &'static TypeInfo = Header::INFO;
    const IS_REFERENCE: bool = true;

    #[inline]
    fn to_object(&self) -> Object {
        self.clone()
    }

    #[inline]
    fn try_from_object(object: &Object) -> Option<Object> {
        (!object.is_nothing()).then(|| object.clone())
    }

    #[inline]
    fn from_object(object: &Object) -> Object {
        object.clone()
    }

    #[inline]
    fn is_nothing(&self) -> bool {
        matches!(self, Object::Nothing)
    }

    fn to_str(&self) -> Str {
        with_payload!(self, |value| value.to_str(), Enum(member) => member.to_str())
    }

    fn equals(&self, obj: &Object) -> bool {
        with_payload!(self, |value| value.equals(obj),
            Enum(member) => matches!(obj, Object::Enum(other) if member == other))
    }

    fn get_hash_code(&self) -> i32 {
        with_payload!(self, |value| value.get_hash_code(),
            Enum(member) => member.underlying().get_hash_code())
    }

    fn default_equals(a: &Object, b: &Object) -> bool {
        match (a, b) {
            (Object::Nothing, other) | (other, Object::Nothing) => other.is_nothing(),
            _ => a.equals(b),
        }
    }

    fn default_compare(a: &Object, b: &Object) -> i32 {
        if a.is(b) {
            return 0;
        }
        if a.is_nothing() || b.is_nothing() {
            return if a.is_nothing() { -1 } else { 1 };
        }
        let order = a.try_compare(b).or_else(|| b.try_compare(a).map(i32::wrapping_neg));
        order.unwrap_or_else(|| {
            fail::argument("At least one object must implement IComparable.", "")
        })
    }
}

/// Shows `ToString()`, and nothing for Nothing.
impl fmt::Display for Object {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.is_nothing() { Ok(()) } else { fmt::Display::fmt(&self.to_str(), formatter) }
    }
}
