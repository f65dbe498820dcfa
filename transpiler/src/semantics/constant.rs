//! Values known at compile time. The expression or symbol that holds one gives its type.

use std::rc::Rc;

use rust_decimal::Decimal;

#[derive(Clone, Debug, PartialEq)]
pub enum Constant {
    /// The null reference. A value type's default is never this.
    Nothing,
    Boolean(bool),
    /// Of any integral or enum type.
    Integer(i128),
    Decimal(Decimal),
    Single(f32),
    Double(f64),
    /// In ticks of 100 nanoseconds since 1 January of year 1.
    Date(i64),
    Char(u16),
    String(Rc<str>),
}

impl Constant {
    pub fn as_integer(&self) -> Option<i128> {
        if let Constant::Integer(value) = self { Some(*value) } else { None }
    }
}
