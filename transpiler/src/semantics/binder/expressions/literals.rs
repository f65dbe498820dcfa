//! Literals and interpolated strings.

use crate::semantics::binder::Binder;
use crate::semantics::bound::{Expr, ExprKind, InterpolatedPart};
use crate::semantics::constant::Constant;
use crate::semantics::types::{Primitive, Type};
use crate::source::Span;
use crate::syntax::ast::{self, Literal};

pub(super) fn literal(literal: &Literal, span: Span) -> Expr {
    let (value, primitive) = match *literal {
        Literal::Nothing => return Expr::nothing(span),
        Literal::Boolean(value) => (Constant::Boolean(value), Primitive::Boolean),
        Literal::Short(value) => (Constant::Integer(value.into()), Primitive::Short),
        Literal::UShort(value) => (Constant::Integer(value.into()), Primitive::UShort),
        Literal::Integer(value) => (Constant::Integer(value.into()), Primitive::Integer),
        Literal::UInteger(value) => (Constant::Integer(value.into()), Primitive::UInteger),
        Literal::Long(value) => (Constant::Integer(value.into()), Primitive::Long),
        Literal::ULong(value) => (Constant::Integer(value.into()), Primitive::ULong),
        Literal::Single(value) => (Constant::Single(value), Primitive::Single),
        Literal::Double(value) => (Constant::Double(value), Primitive::Double),
        Literal::Decimal(value) => (Constant::Decimal(value), Primitive::Decimal),
        Literal::Date(ticks) => (Constant::Date(ticks), Primitive::Date),
        Literal::Char(unit) => (Constant::Char(unit), Primitive::Char),
        Literal::String(ref text) => (Constant::String(text.clone()), Primitive::String),
    };
    Expr::literal(value, Type::Primitive(primitive), span)
}

impl Binder<'_> {
    pub(super) fn interpolated(&mut self, parts: &[ast::InterpolatedPart], span: Span) -> Expr {
        let parts = parts.iter().map(|part| self.interpolated_part(part)).collect();
        Expr::new(ExprKind::Interpolated(parts), Type::STRING, span)
    }

    fn interpolated_part(&mut self, part: &ast::InterpolatedPart) -> InterpolatedPart {
        match part {
            ast::InterpolatedPart::Text(text) => InterpolatedPart::Text(text.clone()),
            ast::InterpolatedPart::Hole { value, alignment, format } => InterpolatedPart::Hole {
                value: self.typed_value(value),
                alignment: *alignment,
                format: format.clone(),
            },
        }
    }
}
