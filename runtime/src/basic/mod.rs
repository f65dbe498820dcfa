//! `Microsoft.VisualBasic`: the functions that VB programs call without naming a type.

mod db_null;
mod enums;
mod type_names;

pub use crate::core::TypeCode;
pub use db_null::DBNull;
pub use enums::*;
pub(crate) use type_names::{friendly_name, friendly_type_name};
