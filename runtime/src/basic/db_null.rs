//! `System.DBNull`.

use std::sync::LazyLock;

use crate::prelude::*;

#[repr(C)]
pub struct DBNull {
    base: Header,
}

class!(DBNull: Header, "System.DBNull", overrides [dyn ObjectVirtuals]);

impl DBNull {
    pub fn value() -> Ref<DBNull> {
        static VALUE: LazyLock<Ref<DBNull>> =
            LazyLock::new(|| Ref::new(DBNull { base: Header::default() }));
        VALUE.clone()
    }

    pub fn get_type_code(&self) -> TypeCode {
        TypeCode::DB_NULL
    }
}

impl ObjectVirtuals for DBNull {
    fn to_str_impl(&self) -> Str {
        Str::empty()
    }

    inherit_identity!();
}
