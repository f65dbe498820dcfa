//! Array literals and `New T(...) {...}`.

use super::Operand;
use super::conditionals::CommonType;
use crate::semantics::binder::Binder;
use crate::semantics::binder::overloads::Fit;
use crate::semantics::bound::{Expr, ExprKind};
use crate::semantics::constant::Constant;
use crate::semantics::conversions::classify;
use crate::semantics::types::{ArrayType, Type};
use crate::source::{Diagnostic, Span};
use crate::syntax::ast;

pub struct ArrayOperand<'s> {
    /// The innermost ones, last index fastest.
    pub(super) elements: Vec<Operand<'s>>,
    lengths: Vec<usize>,
    element_type: CommonType,
    pub(super) span: Span,
}

impl Binder<'_> {
    pub(super) fn array_operand<'s>(
        &mut self,
        list: &'s [ast::Expr],
        span: Span,
    ) -> ArrayOperand<'s> {
        let lengths = leading_lengths(list);
        let mut elements = Vec::new();
        self.flatten(list, &lengths, span, &mut elements);
        let element_type = self.common_type(&elements);
        ArrayOperand { elements, lengths, element_type, span }
    }

    /// Binds the innermost elements of a list that must have those lengths.
    fn flatten<'s>(
        &mut self,
        list: &'s [ast::Expr],
        lengths: &[usize],
        span: Span,
        into: &mut Vec<Operand<'s>>,
    ) {
        let [length, inner @ ..] = lengths else { return };
        if list.len() != *length {
            let code = if list.len() < *length { 30567 } else { 30568 };
            let title = format!("this list must have {length} elements, not {}", list.len());
            return into.push(Operand::Typed(self.fail(Diagnostic::vb(code, span, title))));
        }
        for element in list {
            let (code, title) = match (nested_list(element), inner) {
                (None, []) => {
                    into.push(self.operand(element));
                    continue;
                }
                (Some(nested), [_, ..]) => {
                    self.flatten(nested, inner, element.span, into);
                    continue;
                }
                (None, _) => (30565, "this list has too few dimensions"),
                (Some(_), _) => (30566, "this list has too many dimensions"),
            };
            return into.push(Operand::Typed(self.fail(Diagnostic::vb(code, element.span, title))));
        }
    }

    pub(super) fn own_array_type(&self, array: &ArrayOperand) -> Type {
        Type::array(array.element_type.or_object(), array.lengths.len())
    }

    pub(super) fn array_with_own_type(&mut self, array: ArrayOperand) -> Expr {
        let code = match array.element_type {
            _ if !self.frame.options.strict => None,
            CommonType::Found(_) => None,
            CommonType::NoneTyped | CommonType::Unrelated => Some(36914),
            CommonType::Ambiguous => Some(36915),
        };
        if let Some(code) = code {
            let title = "the type of these elements cannot be inferred";
            return self
                .fail(Diagnostic::vb(code, array.span, title).hint("write `New Type() {...}`"));
        }
        let shape =
            ArrayType { element: array.element_type.or_object(), rank: array.lengths.len() };
        self.array_literal(array, shape)
    }

    /// The array that the literal becomes for the target `to`, if that says.
    fn wanted_shape(&self, array: &ArrayOperand, to: &Type) -> Option<ArrayType> {
        let rank = array.lengths.len();
        if let Type::Array(wanted) = to {
            return (wanted.rank == rank || array.lengths == [0]).then(|| ArrayType::clone(wanted));
        }
        let ([element], 1) = (to.parts(), rank) else { return None };
        let is_list = self.symbols.all_interfaces(&Type::array(element.clone(), 1)).contains(to);
        is_list.then(|| ArrayType { element: element.clone(), rank })
    }

    pub(super) fn array_fit(&mut self, array: &ArrayOperand, to: &Type) -> Option<Fit> {
        let Some(shape) = self.wanted_shape(array, to) else {
            let own = self.own_array_type(array);
            return Some(Fit::of_class(classify(self.symbols, &own, to)?, &own));
        };
        Fit::of_all(array.elements.iter().map(|element| self.operand_fit(element, &shape.element)))
    }

    pub(super) fn convert_array(&mut self, array: ArrayOperand, to: &Type) -> Expr {
        let value = match self.wanted_shape(&array, to) {
            Some(shape) => self.array_literal(array, shape),
            None => self.array_with_own_type(array),
        };
        self.convert(value, to)
    }

    fn array_literal(&mut self, array: ArrayOperand, shape: ArrayType) -> Expr {
        let ArrayOperand { elements, mut lengths, span, .. } = array;
        lengths.resize(shape.rank, 0);
        let elements =
            elements.into_iter().map(|it| self.convert_operand(it, &shape.element)).collect();
        Expr::new(
            ExprKind::ArrayLiteral { lengths, elements },
            Type::array(shape.element, shape.rank),
            span,
        )
    }

    pub(super) fn new_array(&mut self, creation: &ast::NewArray, span: Span) -> Expr {
        let ty = self.resolve_type(&creation.ty);
        let Some(shape) = ty.as_array().cloned() else { return Expr::error(span) };
        let upper_bounds = self.array_bounds(&creation.bounds);
        if creation.elements.is_empty() && !upper_bounds.is_empty() {
            return Expr::new(ExprKind::NewArray { upper_bounds }, ty, span);
        }
        let mut lengths = leading_lengths(&creation.elements);
        lengths.resize(shape.rank, 0);
        for (length, bound) in lengths.iter_mut().zip(&upper_bounds) {
            match bound.constant.as_ref().and_then(Constant::as_integer) {
                Some(upper) => *length = (upper + 1) as usize,
                None if bound.is_error() => return Expr::error(span),
                None => {
                    let title = "an array with elements needs constant bounds";
                    return self.fail(Diagnostic::vb(30949, creation.elements_span, title));
                }
            }
        }
        let mut elements = Vec::new();
        self.flatten(&creation.elements, &lengths, creation.elements_span, &mut elements);
        let element_type = CommonType::Found(shape.element.clone());
        self.array_literal(ArrayOperand { elements, lengths, element_type, span }, shape)
    }

    /// The upper bounds, as Integers.
    pub fn array_bounds(&mut self, bounds: &[ast::ArrayBound]) -> Vec<Expr> {
        bounds.iter().map(|bound| self.upper_bound(bound)).collect()
    }

    fn upper_bound(&mut self, bound: &ast::ArrayBound) -> Expr {
        if let Some(lower) = &bound.lower {
            let lower = self.value(lower);
            if !lower.is_error() && lower.constant != Some(Constant::Integer(0)) {
                return self.fail(Diagnostic::vb(32059, lower.span, "a lower bound can only be 0"));
            }
        }
        let upper = self.value_as(&bound.upper, &Type::INTEGER);
        if matches!(upper.constant, Some(Constant::Integer(..-1))) {
            return self.fail(Diagnostic::vb(
                30611,
                upper.span,
                "an array cannot have a negative size",
            ));
        }
        upper
    }
}

fn nested_list(element: &ast::Expr) -> Option<&[ast::Expr]> {
    if let ast::ExprKind::ArrayLiteral(list) = &element.kind { Some(list) } else { None }
}

/// The length of the list, of its first element if that is a list, and so on.
fn leading_lengths(list: &[ast::Expr]) -> Vec<usize> {
    std::iter::successors(Some(list), |list| nested_list(list.first()?)).map(<[_]>::len).collect()
}
