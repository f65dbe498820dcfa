//! The members of `System.Array` that concern shape and storage. Searching and sorting are with the collections.

use crate::prelude::*;
use crate::{ArrayTypeMismatchException, IndexOutOfRangeException, RankException};

class!(AnyArray: Header, "System.Array",
    implements [dyn IObjectEnumerable, dyn IObjectCollection, dyn IObjectList, dyn ICloneable]);

impl AnyArray {
    #[inline]
    pub fn length(&self) -> i32 {
        self.element_count() as i32
    }

    pub fn long_length(&self) -> i64 {
        self.length().into()
    }

    #[inline]
    pub fn rank(&self) -> i32 {
        self.lengths().len().max(1) as i32
    }

    #[inline]
    pub fn get_length(&self, dimension: i32) -> i32 {
        match self.lengths().get(dimension as usize) {
            Some(&length) => length,
            None if dimension == 0 => self.length(),
            None => no_such_dimension(),
        }
    }

    pub fn get_long_length(&self, dimension: i32) -> i64 {
        self.get_length(dimension).into()
    }

    #[inline]
    pub fn get_lower_bound(&self, dimension: i32) -> i32 {
        self.get_length(dimension);
        0
    }

    #[inline]
    pub fn get_upper_bound(&self, dimension: i32) -> i32 {
        self.get_length(dimension) - 1
    }

    /// The element at these indices, one for each dimension.
    pub fn get_at(&self, indices: &[i32]) -> Object {
        self.load(self.checked_offset(indices))
    }

    /// Stores a value of the element type, or a number that widens to it.
    pub fn set_at(&self, indices: &[i32], value: &Object) {
        let offset = self.checked_offset(indices);
        if self.try_store(offset, value) {
            return;
        }
        let element = self.element_type();
        if !is_number(element) || !is_number(value.type_info()) {
            fail::invalid_cast("Object cannot be stored in an array of this type.");
        }
        if !widened(value, element).is_some_and(|value| self.try_store(offset, &value)) {
            let message = "Cannot widen from source type to target type either because the source \
                           type is a not a primitive type or the conversion cannot be accomplished.";
            fail::argument(message, "");
        }
    }

    fn checked_offset(&self, indices: &[i32]) -> usize {
        let message = match indices.len() {
            count if count == self.rank() as usize => return self.offset(indices),
            1 => "Array was not a one-dimensional array.",
            2 => "Array was not a two-dimensional array.",
            3 => "Array was not a three-dimensional array.",
            _ => "Indices length does not match the array rank.",
        };
        fail::argument(message, "")
    }

    pub(crate) fn element_type(&self) -> &'static TypeInfo {
        self.type_info().element().expect("an array has an array type")
    }

    pub fn get_value(&self, index: i32) -> Object {
        self.get_at(&[index])
    }

    pub fn get_value_2d(&self, index1: i32, index2: i32) -> Object {
        self.get_at(&[index1, index2])
    }

    pub fn get_value_3d(&self, index1: i32, index2: i32, index3: i32) -> Object {
        self.get_at(&[index1, index2, index3])
    }

    pub fn get_value_nd(&self, indices: &Array<i32>) -> Object {
        self.get_at(&indices.to_vec())
    }

    pub fn set_value(&self, value: &Object, index: i32) {
        self.set_at(&[index], value);
    }

    pub fn set_value_2d(&self, value: &Object, index1: i32, index2: i32) {
        self.set_at(&[index1, index2], value);
    }

    pub fn set_value_3d(&self, value: &Object, index1: i32, index2: i32, index3: i32) {
        self.set_at(&[index1, index2, index3], value);
    }

    pub fn set_value_nd(&self, value: &Object, indices: &Array<i32>) {
        self.set_at(&indices.to_vec(), value);
    }

    pub fn clone_object(&self) -> Object {
        let lengths: Vec<i32> =
            (0..self.rank()).map(|dimension| self.get_length(dimension)).collect();
        let copy = AnyArray::create(self.type_info(), &lengths);
        self.copy_elements(0, &copy, 0, self.element_count());
        copy.to_object()
    }

    pub fn copy_to(&self, array: &Ref<AnyArray>, index: i32) {
        if !array.is_nothing() && array.rank() != 1 {
            fail::argument(
                "Only single dimensional arrays are supported for the requested action.",
                "",
            );
        }
        AnyArray::copy_range(&self.me(), 0, array, index, self.length());
    }

    pub fn copy(source_array: &Ref<AnyArray>, destination_array: &Ref<AnyArray>, length: i32) {
        AnyArray::copy_range(source_array, 0, destination_array, 0, length);
    }

    pub fn copy_range(
        source_array: &Ref<AnyArray>,
        source_index: i32,
        destination_array: &Ref<AnyArray>,
        destination_index: i32,
        length: i32,
    ) {
        let source = fail::required(source_array, "sourceArray");
        let destination = fail::required(destination_array, "destinationArray");
        if source.rank() != destination.rank() {
            let message = s!("The specified arrays must have the same number of dimensions.");
            throw(RankException::new_with_message(message));
        }
        let count = fail::non_negative(length, "length");
        let from = source.start_of_copy(source_index, count, "Source");
        let to = destination.start_of_copy(destination_index, count, "Destination");
        source.copy_elements(from, destination, to, count);
    }

    fn start_of_copy(&self, index: i32, count: usize, role: &str) -> usize {
        if index >= 0 && index as usize + count <= self.element_count() {
            return index as usize;
        }
        let side = role.to_lowercase();
        if index < 0 {
            let message = format!("{side}Index ('{index}') must be greater than or equal to '0'.");
            fail::value_out_of_range(&message, &format!("{side}Index"), &index.to_object());
        }
        let message = format!(
            "{role} array was not long enough. \
             Check the {side} index, length, and the array's lower bounds."
        );
        fail::argument(&message, &format!("{side}Array"))
    }

    /// Copies in row-major order, between ranges that exist.
    pub(crate) fn copy_elements(&self, from: usize, target: &AnyArray, to: usize, count: usize) {
        let (own, other) = (self.element_type(), target.element_type());
        if own == other {
            return (self.operations().copy)(self, from, target, to, count);
        }
        let widens = widens(own.type_code(), other.type_code());
        let is_related = own.is_assignable_to(other) || other.is_assignable_to(own);
        if !widens && !is_related && !own.is_interface() && !other.is_interface() {
            let message = s!("Source array type cannot be assigned to destination array type.");
            throw(ArrayTypeMismatchException::new_with_message(message));
        }
        for step in 0..count {
            let value = self.load(from + step);
            let value = if widens { widened(&value, other).unwrap_or(value) } else { value };
            if value.is_nothing() && !other.is_reference() || !target.try_store(to + step, &value) {
                fail::invalid_cast(
                    "At least one element in the source array could not be cast down to the \
                     destination array type.",
                );
            }
        }
    }

    pub fn clear_all(array: &Ref<AnyArray>) {
        AnyArray::clear_range(array, 0, fail::required(array, "array").length());
    }

    pub fn clear_range(array: &Ref<AnyArray>, index: i32, length: i32) {
        let array = fail::required(array, "array");
        if index < 0 || length < 0 || length > array.length() - index {
            fail::index_out_of_range();
        }
        (array.operations().clear)(array, index as usize..(index + length) as usize);
    }

    pub fn empty<T: Value>() -> Array<T> {
        crate::core::singleton(|| Array::new(0)).clone()
    }

    pub fn resize<T: Value>(array: &Var<Array<T>>, new_size: i32) {
        if new_size < 0 {
            fail::negative("newSize");
        }
        let old = array.get();
        if !old.is_nothing() && old.length() == new_size {
            return;
        }
        let new = Array::<T>::new(new_size);
        if !old.is_nothing() {
            old.copy_elements(0, &new, 0, old.length().min(new_size) as usize);
        }
        array.set(new);
    }

    pub fn max_length() -> i32 {
        0x7FFF_FFC7
    }
}

#[cold]
fn no_such_dimension() -> ! {
    throw(IndexOutOfRangeException::new_with_message(s!(
        "Array does not have that many dimensions."
    )))
}

fn is_number(info: &TypeInfo) -> bool {
    (TypeCode::BOOLEAN..=TypeCode::DOUBLE).contains(&info.type_code())
}

/// The CLR's widening among primitives, which is narrower than VB's.
fn widens(from: TypeCode, to: TypeCode) -> bool {
    let is_signed = |code: TypeCode| code.0 % 2 == 1;
    match (from, to) {
        _ if from < TypeCode::CHAR || from > TypeCode::DOUBLE || to > TypeCode::DOUBLE => false,
        (TypeCode::CHAR, _) => to >= TypeCode::U_INT16,
        _ if to >= TypeCode::SINGLE || from == to => from <= to,
        _ => from < to && (is_signed(to) || !is_signed(from)),
    }
}

fn widened(value: &Object, to: &'static TypeInfo) -> Option<Object> {
    let value = if let Object::Enum(member) = value { member.underlying() } else { value.clone() };
    if !widens(value.type_info().type_code(), to.type_code()) {
        return None;
    }
    let whole = match value {
        Object::Single(number) if to == f64::TYPE => return Some(Object::Double(number.into())),
        Object::Char(character) => character.0.into(),
        Object::ULong(number) => number.into(),
        _ => i128::from(crate::core::enums::integer_bits(&value)? as i64),
    };
    let number = EnumValue::new(to, whole as u64);
    Some(match to.type_code() {
        TypeCode::SINGLE => Object::Single(whole as f32),
        TypeCode::DOUBLE => Object::Double(whole as f64),
        _ if to.underlying().is_some() => Object::Enum(number),
        _ => number.underlying(),
    })
}
