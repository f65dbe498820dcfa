//! A translated expression, which each use then takes by value, by reference or as a receiver.

use syn::Expr;

use super::rust;

#[derive(Clone)]
pub struct Value {
    /// Has its type by itself.
    expr: Expr,
    short_form: ShortForm,
    mode: Mode,
}

/// A shorter spelling for a place whose type is known.
#[derive(Clone)]
enum ShortForm {
    None,
    /// `1` for `1_i64`.
    Literal(Expr),
    /// `x.cast()` and `List::new()`.
    WithoutTypeArguments,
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
        Value { expr, short_form: ShortForm::None, mode: Mode::Owned }
    }

    pub fn with_short_form(typed: Expr, inferred: Expr) -> Value {
        Value { short_form: ShortForm::Literal(inferred), ..Value::new(typed) }
    }

    /// Marks a call whose type arguments say only what its result is.
    pub fn inferable(self) -> Value {
        Value { short_form: ShortForm::WithoutTypeArguments, ..self }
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

    /// `If(condition, a, b)`, which is a reference if both are.
    pub fn chosen(condition: Expr, a: Value, b: Value) -> Value {
        match (a.mode, b.mode) {
            (Mode::Borrowed, Mode::Borrowed) => {
                Value::behind(rust::choose(condition, a.expr, b.expr))
            }
            _ => Value::new(rust::choose(condition, a.owned(), b.inferred().owned())),
        }
    }

    /// For a place whose type is known.
    pub fn inferred(self) -> Value {
        let expr = match self.short_form {
            ShortForm::None => self.expr,
            ShortForm::Literal(literal) => literal,
            ShortForm::WithoutTypeArguments => without_type_arguments(self.expr),
        };
        Value { mode: self.mode, ..Value::new(expr) }
    }

    /// Whether it is a literal whose type is best written on its variable.
    pub fn has_short_form(&self) -> bool {
        matches!(self.short_form, ShortForm::Literal(_))
    }

    pub fn is_inferable(&self) -> bool {
        matches!(self.short_form, ShortForm::WithoutTypeArguments)
    }

    pub fn is_reference(&self) -> bool {
        matches!(self.mode, Mode::Borrowed | Mode::BorrowedCopy | Mode::Lending)
    }

    pub fn owned(self) -> Expr {
        match self.mode {
            Mode::Owned => self.expr,
            Mode::Kept | Mode::Borrowed => cloned(self.expr),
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

/// Each branch of a choice clones its own.
fn cloned(mut value: Expr) -> Expr {
    let clone_tail = |block: &mut syn::Block| {
        if let Some(syn::Stmt::Expr(tail, None)) = block.stmts.last_mut() {
            *tail = cloned(rust::take(tail));
        }
    };
    match &mut value {
        Expr::If(syn::ExprIf { then_branch, else_branch: Some((_, otherwise)), .. }) => {
            clone_tail(then_branch);
            **otherwise = cloned(rust::take(otherwise));
        }
        Expr::Block(inner) => clone_tail(&mut inner.block),
        _ => return rust::method(value, "clone", []),
    }
    value
}

fn without_type_arguments(mut call: Expr) -> Expr {
    if let Expr::MethodCall(call) = &mut call {
        call.turbofish = None;
    } else if let Expr::Call(call) = &mut call
        && let Expr::Path(function) = &mut *call.func
    {
        function.path.segments.iter_mut().for_each(|it| it.arguments = syn::PathArguments::None);
    }
    call
}
