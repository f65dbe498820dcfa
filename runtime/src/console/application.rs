//! What `AppDomain` and `AppContext` say of the executable.

use super::Environment;
use crate::io::Path;
use crate::prelude::*;

pub struct AppContext;

impl AppContext {
    pub fn base_directory() -> Str {
        let folder = Path::get_directory_name(&Environment::process_path());
        format!("{folder}{}", std::path::MAIN_SEPARATOR).into()
    }
}

#[repr(C)]
#[derive(Default)]
pub struct AppDomain {
    base: Header,
}

class!(AppDomain: Header, "System.AppDomain");

impl AppDomain {
    pub fn current_domain() -> Ref<Self> {
        singleton(|| Ref::new(Self::default())).clone()
    }

    pub fn base_directory(&self) -> Str {
        AppContext::base_directory()
    }

    pub fn friendly_name(&self) -> Str {
        Path::get_file_name_without_extension(&Environment::process_path())
    }
}
