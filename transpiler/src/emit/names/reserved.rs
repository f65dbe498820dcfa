//! The names that generated code uses unqualified, and so cannot give to anything of the user's.

/// From the preludes of Rust and of the runtime.
const TYPES: &str = "AnyArray Array ArrayN Box Captured Char Class Clone Compare Copy Date Decimal \
    Default Delegate Drop Enum EnumValue Err Fixed Flow Fn From Guarded Handle Header Hole Interface Into \
    Iterator Jump Label None Object ObjectVirtuals Ok Option PhantomData Ref Relation Send Shared Sized Some \
    StaticLocal Str String Structure Sync ThreadStatic Twin Type TypeInfo Value Var Variant Vec \
    Yielder";

/// Crates, modules of the prelude, and the primitive types, which a module's name would hide.
const MODULES: &str = "bool char core f32 f64 fail i16 i32 i64 i8 late_members ops std str u16 u32 u64 u8 usize \
    vb_runtime";

const FUNCTIONS: &str = "below catching down_to drop enumerator iterable iterator per_type preserving \
    protect protect_async run_async run_async_sub run_async_void shared_per_type stepping throw up_to";

/// Found on a `Ref`, or on any value, before the members of what it refers to.
const METHODS: &str = "as_class as_enumerable as_mut as_ref borrow cast clone clone_from clone_into convert \
    create default default_compare default_equals default_hash deref dispatch dispatch_to drop eq equals \
    equals_impl exactly fmt from from_object finalize finalize_impl get_hash_code get_hash_code_impl get_type hash into \
    is is_instance is_nothing iter me memberwise_clone ne to_object to_owned to_str to_str_impl \
    to_string try_cast try_from try_from_object try_into try_view type_id type_info upcast view";

/// Found on a `Var` before the members of a structure's twin.
const VAR_METHODS: &str = "append compare_default equals_default get into_inner known_as replace set \
    through update with";

pub fn types() -> impl Iterator<Item = &'static str> {
    TYPES.split_whitespace().chain(MODULES.split_whitespace())
}

pub fn functions() -> impl Iterator<Item = &'static str> {
    FUNCTIONS.split_whitespace()
}

pub fn methods() -> impl Iterator<Item = &'static str> {
    METHODS.split_whitespace()
}

pub fn var_methods() -> impl Iterator<Item = &'static str> {
    VAR_METHODS.split_whitespace()
}
