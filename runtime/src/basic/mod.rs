//! `Microsoft.VisualBasic`: the functions that VB programs call without naming a type.

mod collection;
mod compiler_services;
mod conversion;
mod date_and_time;
mod db_null;
mod enums;
mod err;
mod financial;
mod formats;
mod information;
mod init_flag;
mod interaction;
mod invalid;
mod strings;
mod type_names;
mod vb_math;

pub use collection::Collection;
pub use compiler_services::{ObjectFlowControl, ProjectData, StringType};
pub use conversion::Conversion;
pub use date_and_time::DateAndTime;
pub use db_null::DBNull;
pub use enums::*;
pub use err::ErrObject;
#[cfg(feature = "files")]
pub(crate) use err::{description_of, exception_for};
pub use financial::Financial;
pub use information::Information;
pub use init_flag::StaticLocalInitFlag;
pub use interaction::Interaction;
pub use strings::Strings;
pub(crate) use type_names::{friendly_name, friendly_type_name};
pub use vb_math::VBMath;
