//! The base of the program's attribute classes. Applying one has no effect at run time.

use crate::prelude::*;

#[repr(C)]
#[derive(Clone, Default)]
pub struct Attribute {
    base: Header,
}

class!(Attribute: Header, "System.Attribute");

impl Attribute {
    pub fn init(&self) {}
}

enumeration! {
    pub struct AttributeTargets(i32): "System.AttributeTargets", flags {
        ASSEMBLY = 1 => "Assembly",
        MODULE = 2 => "Module",
        CLASS = 4 => "Class",
        STRUCT = 8 => "Struct",
        ENUM = 16 => "Enum",
        CONSTRUCTOR = 32 => "Constructor",
        METHOD = 64 => "Method",
        PROPERTY = 128 => "Property",
        FIELD = 256 => "Field",
        EVENT = 512 => "Event",
        INTERFACE = 1024 => "Interface",
        PARAMETER = 2048 => "Parameter",
        DELEGATE = 4096 => "Delegate",
        RETURN_VALUE = 8192 => "ReturnValue",
        GENERIC_PARAMETER = 16384 => "GenericParameter",
        ALL = 32767 => "All",
    }
}
