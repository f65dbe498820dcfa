//! `System.FormattableString`: an interpolated string that has not been formatted yet.

use super::{CultureInfo, Provider};
use crate::ops::fault;
use crate::prelude::*;

#[repr(C)]
pub struct FormattableString {
    base: Header,
    format: Str,
    arguments: Array<Object>,
}

class!(FormattableString: Header, "System.FormattableString", overrides [dyn ObjectVirtuals], implements [dyn IFormattable]);

impl FormattableString {
    pub fn invariant(formattable: &Ref<FormattableString>) -> Str {
        fail::required(formattable, "formattable")
            .to_str_with_provider(&CultureInfo::invariant_culture().upcast())
    }

    pub fn current_culture(formattable: &Ref<FormattableString>) -> Str {
        fail::required(formattable, "formattable").to_str_impl()
    }

    pub fn format(&self) -> Str {
        self.format.clone()
    }

    pub fn argument_count(&self) -> i32 {
        self.arguments.length()
    }

    pub fn get_argument(&self, index: i32) -> Object {
        self.arguments.get(index)
    }

    pub fn get_arguments(&self) -> Array<Object> {
        self.arguments.clone()
    }

    pub fn to_str_with_provider(&self, provider: &Provider) -> Str {
        Str::format_with_provider(provider, &self.format, &self.arguments)
    }
}

impl ObjectVirtuals for FormattableString {
    fn to_str_impl(&self) -> Str {
        self.to_str_with_provider(&Provider::NOTHING)
    }

    inherit_identity!();
}

impl IFormattable for FormattableString {
    fn to_str_with_format_provider(&self, _format: &Str, provider: &Provider) -> Str {
        self.to_str_with_provider(provider)
    }
}

pub struct FormattableStringFactory;

impl FormattableStringFactory {
    pub fn create(format: &Str, arguments: &Array<Object>) -> Ref<FormattableString> {
        fault::required(format, "format");
        Ref::new(FormattableString {
            base: Header::default(),
            format: format.clone(),
            arguments: arguments.clone(),
        })
    }
}
