//! The object model: values, references, variables, arrays, delegates and exceptions.
//!
//! `README.md` gives the conventions. All `unsafe` code is in `raw`.

mod activation;
mod anonymous;
mod arrays;
mod attribute;
mod class;
mod delegates;
mod enums;
mod exceptions;
pub mod fail;
mod formatting;
mod hash_code;
mod interfaces;
mod lazy;
mod notification;
mod nullable;
mod object;
mod operators;
mod ordered;
mod pairs;
mod raw;
mod references;
mod scalars;
mod statics;
mod strings;
mod structures;
mod tuples;
mod types;
mod value;
mod variables;
mod version;

pub use activation::{Activator, GC, MarshalByRefObject};
pub use arrays::ArrayIter;
pub use attribute::{Attribute, AttributeTargets};
pub(crate) use class::inherit_identity;
pub use class::{Class, ObjectVirtuals, Referent};
pub use delegates::*;
pub use enums::{Enum, EnumValue};
pub use exceptions::*;
pub use hash_code::HashCode;
pub use interfaces::*;
pub use lazy::{Lazy, LazyThreadSafetyMode};
pub use notification::*;
pub use nullable::{Nullable, NullableMembers};
pub use object::{Handle, Object};
pub(crate) use operators::{operators, prefix_operator};
pub(crate) use ordered::{comparisons, ordered_structure, parts};
pub use pairs::*;
pub(crate) use raw::thread_id;
pub use raw::{
    AnyArray, Array, ArrayN, Fixed, Guard, Guarded, Header, Pointer, Ref, Slot, Str, Variant,
    is_single_threaded,
};
pub(crate) use statics::singleton;
pub use statics::{Shared, StaticLocal, ThreadStatic, per_type, shared_per_type};
pub(crate) use strings::hash_units;
pub use structures::{Structure, Twin, ValueType, combine_hashes};
pub use tuples::*;
pub use types::{Type, TypeCode, TypeInfo, Variance};
pub use value::{Storage, Value};
pub(crate) use variables::deliver;
pub use variables::{Captured, Var};
pub use version::Version;

/// What the declaring macros expand to. Used in any other way, it can break the unsafe core.
#[doc(hidden)]
pub mod internal {
    pub use super::anonymous::{Anonymous, Member};
    pub use super::class::{Overridable, Virtuals, copy_object};
    pub use super::delegates::{DelegateVirtuals, Outcome, Parameter};
    pub use super::enums::EnumInfo;
    pub use super::interfaces::{Expecting, Varying, variant_adapter};
    pub use super::raw::Vtable;
    pub use super::strings::Literal;
    pub use super::structures::{Fields, field_equals};
    pub use super::types::{Implementation, Override};
}
