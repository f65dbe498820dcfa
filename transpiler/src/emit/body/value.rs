//! A translated expression, which each use then takes by value, by reference or as a receiver.

use syn::Expr;

use super::rust;

#[derive(Clone)]
pub struct Value {
    /// Has its type by itself.
    expr: Expr,
    /// A shorter spelling for a place whose type is known: `1` for `1_i64`.
    inferred: Option<Expr>,
    mode: Mode,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Mode {
    /// May be consumed: a temporary, a `Copy` place, or a variable at its last use.
    Owned,
    /// A place that keeps its value.
    Kept,
    /// A reference to the value.
    Borrowed,
    /// A reference to a `Copy` value.
    BorrowedCopy,
    /// A `Fixed` field, which gives its value or lends it.
    Lending,
}

impl Value {
    pub fn new(expr: Expr) -> Value {
        Value { expr, inferred: None, mode: Mode::Owned }
    }

    pub fn with_short_form(typed: Expr, inferred: Expr) -> Value {
        Value { inferred: Some(inferred), ..Value::new(typed) }
    }

    pub fn kept(place: Expr) -> Value {
        Value { mode: Mode::Kept, ..Value::new(place) }
    }

    pub fn behind(reference: Expr) -> Value {
        Value { mode: Mode::Borrowed, ..Value::new(reference) }
    }

    pub fn lent_by(field: Expr) -> Value {
        Value { mode: Mode::Lending, ..Value::new(field) }
    }

    pub fn copy_behind(reference: Expr) -> Value {
        Value { mode: Mode::BorrowedCopy, ..Value::new(reference) }
    }

    /// For a place whose type is known.
    pub fn inferred(self) -> Value {
        Value { expr: self.inferred.unwrap_or(self.expr), inferred: None, mode: self.mode }
    }

    /// Whether the type must be written somewhere.
    pub fn has_short_form(&self) -> bool {
        self.inferred.is_some()
    }

    pub fn is_reference(&self) -> bool {
        matches!(self.mode, Mode::Borrowed | Mode::BorrowedCopy | Mode::Lending)
    }

    pub fn owned(self) -> Expr {
        match self.mode {
            Mode::Owned => self.expr,
            Mode::Kept | Mode::Borrowed => rust::method(self.expr, "clone", []),
            Mode::Lending => rust::method(self.expr, "get", []),
            Mode::BorrowedCopy => rust::dereference(self.expr),
        }
    }

    pub fn borrowed(self) -> Expr {
        if self.is_reference() { self.receiver() } else { rust::borrow(self.expr) }
    }

    /// For a method that borrows its receiver, or a field.
    pub fn receiver(self) -> Expr {
        if self.mode == Mode::Lending { rust::method(self.expr, "lend", []) } else { self.expr }
    }

    /// The result of a method that borrows its receiver.
    pub fn method(self, name: &str, args: impl IntoIterator<Item = Expr>) -> Value {
        Value::new(rust::method(self.receiver(), name, args))
    }

    pub fn typed_method(self, name: &str, type_arg: syn::Type) -> Value {
        Value::new(rust::typed_method(self.receiver(), name, type_arg))
    }
}
