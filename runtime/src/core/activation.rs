//! Making objects and arrays of a type that is known only at run time, and the idle `GC`.

use crate::prelude::*;

pub struct Activator;

impl Activator {
    pub fn create_instance(r#type: &Ref<Type>) -> Object {
        fail::required(r#type, "type").info().create()
    }

    pub fn create_instance_of<T: Value>() -> T {
        T::create()
    }
}

/// The type of an array of `T`, for the ranks that can be asked for at run time.
fn array_type<T: Value>(rank: usize) -> Option<&'static TypeInfo> {
    [Array::<T>::TYPE, ArrayN::<T, 2>::TYPE, ArrayN::<T, 3>::TYPE]
        .get(rank.checked_sub(1)?)
        .copied()
}

/// Rust compiles each array type by itself, so only those of these elements are sure to exist.
fn find_array_type(element: &TypeInfo, rank: usize) -> Option<&'static TypeInfo> {
    macro_rules! among {
        ($($type:ty),+) => {
            [$(array_type::<$type>(rank)?),+].into_iter().find(|array| array.element() == Some(element))
        };
    }
    match element.enumeration() {
        Some(enumeration) => (rank == 1).then(enumeration.array),
        None => among!(
            Object, Str, bool, i8, u8, i16, u16, i32, u32, i64, u64, f32, f64, Decimal, Date, Char
        ),
    }
}

impl AnyArray {
    pub fn create_instance(element_type: &Ref<Type>, length: i32) -> Ref<AnyArray> {
        fail::non_negative(length, "length");
        AnyArray::create_instance_nd(element_type, &[length].into())
    }

    pub fn create_instance_2d(
        element_type: &Ref<Type>,
        length1: i32,
        length2: i32,
    ) -> Ref<AnyArray> {
        AnyArray::create_instance_nd(element_type, &[length1, length2].into())
    }

    pub fn create_instance_3d(
        element_type: &Ref<Type>,
        length1: i32,
        length2: i32,
        length3: i32,
    ) -> Ref<AnyArray> {
        AnyArray::create_instance_nd(element_type, &[length1, length2, length3].into())
    }

    pub fn create_instance_nd(element_type: &Ref<Type>, lengths: &Array<i32>) -> Ref<AnyArray> {
        let (element, lengths) =
            (fail::required(element_type, "elementType").info(), lengths.to_vec());
        let named = element_type.vector.get().copied().filter(|_| lengths.len() == 1);
        let Some(info) = named.or_else(|| find_array_type(element, lengths.len())) else {
            let rank = lengths.len();
            fail::not_supported(&format!(
                "An array of '{element}' with rank {rank} cannot be created at run time."
            ))
        };
        AnyArray::create(info, &lengths)
    }
}

/// Objects are freed as soon as nothing refers to them, and finalizers never run.
pub struct GC;

impl GC {
    pub fn collect() {}

    pub fn collect_with_generation(_generation: i32) {}

    pub fn keep_alive(_obj: &Object) {}

    pub fn suppress_finalize(obj: &Object) {
        ArgumentNullException::throw_if_null(obj, s!("obj"));
    }

    pub fn re_register_for_finalize(obj: &Object) {
        ArgumentNullException::throw_if_null(obj, s!("obj"));
    }

    pub fn wait_for_pending_finalizers() {}
}

#[repr(C)]
#[derive(Clone, Default)]
pub struct MarshalByRefObject {
    base: Header,
}

class!(MarshalByRefObject: Header, "System.MarshalByRefObject");

impl MarshalByRefObject {
    pub fn init(&self) {}
}
