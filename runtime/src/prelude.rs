//! The names that translated code uses without a path.

pub use crate::control::prelude::*;
pub use crate::core::*;
pub use crate::numbers::Decimal;
pub use crate::ops::prelude::*;
pub use crate::text::Char;
pub use crate::time::Date;
pub use crate::{
    anonymous, class, dec, delegate, enumeration, exception_class, interface, objects,
    opaque_structure, s, strings, structure, virtuals,
};
