//! `CType`, `DirectCast` and `TryCast`.

use super::nodes::node;
use super::{Binder, Intent, errors};
use crate::semantics::bound::{Conversion, Expr, ExprKind};
use crate::semantics::conversions::{self, Classification, Route};
use crate::semantics::types::{Primitive, Type};
use crate::source::{Diagnostic, Span};
use crate::syntax::ast::CastKind;

impl Binder<'_> {
    pub fn cast(&mut self, kind: CastKind, value: Expr, to: &Type, span: Span) -> Expr {
        if value.is_error() || to.is_error() {
            return Expr::error(span);
        }
        let result = match kind {
            CastKind::TryCast if !self.symbols.is_reference_type(to) => {
                self.fail(try_cast_to_value(&self.symbols.display(to), to, span))
            }
            _ if value.is_nothing() => self.default_of(to, span),
            CastKind::CType => self.convert_explicitly(value, to),
            CastKind::DirectCast => self.direct_cast(value, to),
            CastKind::TryCast => self.try_cast(value, to),
        };
        Expr { span, ..no_longer_a_place(result) }
    }

    fn direct_cast(&mut self, value: Expr, to: &Type) -> Expr {
        let Some(builtin) = conversions::direct_cast(self.symbols, &value.ty, to) else {
            return self.fail(errors::no_conversion(self.symbols, &value, to));
        };
        match builtin.route {
            Route::Identity if to.as_primitive().is_some_and(Primitive::is_floating) => {
                self.fail(direct_cast_of_floating(value.span))
            }
            Route::Native => self.convert_natively(value, to, builtin.class),
            _ => self.apply_builtin(value, to, builtin, Intent::Explicit),
        }
    }

    fn try_cast(&mut self, value: Expr, to: &Type) -> Expr {
        match conversions::try_cast(self.symbols, &value.ty, to) {
            Some(Classification::Narrowing) => {
                node(self.as_reference(value), Conversion::TryCast, to)
            }
            Some(_) => self.direct_cast(value, to),
            None => self.fail(errors::no_conversion(self.symbols, &value, to)),
        }
    }
}

/// Even a cast that changes nothing gives a value, which cannot be assigned or passed ByRef.
fn no_longer_a_place(value: Expr) -> Expr {
    use ExprKind::{Element, Field, Late, Local, Me, Property};
    if !matches!(
        value.kind,
        Local(_) | Me(_) | Field { .. } | Element { .. } | Property { .. } | Late(_)
    ) {
        return value;
    }
    let (ty, span, constant) = (value.ty.clone(), value.span, value.constant.clone());
    Expr { kind: ExprKind::Copy(Box::new(value)), ty, span, constant }
}

fn try_cast_to_value(name: &str, to: &Type, span: Span) -> Diagnostic {
    let title = format!("`TryCast` needs a reference type, which `{name}` is not known to be");
    match to {
        Type::Param(_) => Diagnostic::vb(30793, span, title).hint("constrain it with `As Class`"),
        _ => Diagnostic::vb(30792, span, title).hint("test with `TypeOf`, then use `DirectCast`"),
    }
}

fn direct_cast_of_floating(span: Span) -> Diagnostic {
    Diagnostic::vb(36760, span, "`DirectCast` cannot cast a floating-point value to its own type")
        .hint("leave the cast out")
}
