//! Tuple literals, the names of their elements, and conversions between tuples.

use super::anonymous::inferred_name;
use super::members::identifier;
use super::{Arg, Operand};
use crate::semantics::binder::Binder;
use crate::semantics::binder::overloads::Fit;
use crate::semantics::bound::{Expr, ExprKind};
use crate::semantics::conversions::classify;
use crate::semantics::lookup::{DIRECT_ELEMENTS, check_tuple_names, item_number};
use crate::semantics::types::{Alias, Type};
use crate::source::{Name, Span};
use crate::syntax::ast;

pub struct TupleOperand<'s> {
    pub elements: Vec<Operand<'s>>,
    names: Vec<Option<Name>>,
    pub(super) span: Span,
}

impl Binder<'_> {
    pub(super) fn tuple_operand<'s>(
        &mut self,
        syntax: &'s [ast::TupleElement],
        span: Span,
    ) -> TupleOperand<'s> {
        check_tuple_names(
            syntax.iter().map(|element| element.name.as_ref()),
            &mut self.diagnostics,
        );
        let elements = syntax.iter().map(|element| self.operand(&element.value)).collect();
        TupleOperand { elements, names: element_names(syntax), span }
    }

    pub(super) fn own_tuple_type(&self, tuple: &TupleOperand) -> Option<Type> {
        let types: Option<Vec<Type>> = tuple.elements.iter().map(|it| self.own_type(it)).collect();
        Some(self.lookup().tuple_type(types?, tuple.names.clone()))
    }

    pub(super) fn tuple_with_own_type(&mut self, tuple: TupleOperand) -> Expr {
        let mut values = Vec::new();
        for element in tuple.elements {
            let value = self.with_own_type(element);
            values.push(self.never_untyped(value));
        }
        let types = values.iter().map(|value| value.ty.clone()).collect();
        let ty = self.lookup().tuple_type(types, tuple.names);
        self.new_tuple(values, &ty, tuple.span)
    }

    fn wanted_elements(&self, tuple: &TupleOperand, to: &Type) -> Option<Vec<Type>> {
        let wanted = self.lookup().tuple_elements(to.without_nullable());
        wanted.filter(|wanted| wanted.len() == tuple.elements.len())
    }

    pub(super) fn tuple_fit(&mut self, tuple: &TupleOperand, to: &Type) -> Option<Fit> {
        let Some(wanted) = self.wanted_elements(tuple, to) else {
            let own =
                self.own_tuple_type(tuple).or((*to == Type::Object).then_some(Type::Object))?;
            return Some(Fit::of_class(classify(self.symbols, &own, to)?, &own));
        };
        Fit::of_all(tuple.elements.iter().zip(&wanted).map(|(it, ty)| self.operand_fit(it, ty)))
    }

    pub(super) fn convert_tuple_literal(&mut self, tuple: TupleOperand, to: &Type) -> Expr {
        let value = match self.wanted_elements(&tuple, to) {
            Some(wanted) => {
                let pairs = tuple.elements.into_iter().zip(&wanted);
                let values = pairs.map(|(element, ty)| self.convert_operand(element, ty)).collect();
                self.new_tuple(values, to.without_nullable(), tuple.span)
            }
            None => self.tuple_with_own_type(tuple),
        };
        self.convert(value, to)
    }

    /// Converts a tuple element by element, which the caller has found to be allowed.
    pub fn convert_tuple(&mut self, value: Expr, to: &Type) -> Expr {
        let wanted = self.lookup().tuple_elements(to).unwrap_or_default();
        let span = value.span;
        let rebuild = |this: &mut Self, tuple: Expr| {
            let convert = |(position, ty)| {
                let element = this.tuple_element(tuple.clone(), position, span);
                this.convert_explicitly(element, ty)
            };
            let values = wanted.iter().enumerate().map(convert).collect();
            this.new_tuple(values, to, span)
        };
        match value.kind {
            ExprKind::Local(_) => rebuild(self, value),
            _ => self.with_value("tuple", value, rebuild),
        }
    }

    fn new_tuple(&mut self, mut values: Vec<Expr>, ty: &Type, span: Span) -> Expr {
        if let Some(rest_type) = ty.parts().get(DIRECT_ELEMENTS) {
            let rest = values.split_off(DIRECT_ELEMENTS);
            values.push(self.new_tuple(rest, rest_type, span));
        }
        self.construct(ty, values.into_iter().map(Arg::typed).collect(), span)
    }

    /// The element that a name means where `ValueTuple` has no field of that name.
    pub(super) fn tuple_position(&self, ty: &Type, name: &Name) -> Option<usize> {
        if let Alias::Tuple(names) = &ty.as_named()?.alias
            && item_number(name).is_none()
        {
            return names.iter().position(|each| each.as_ref() == Some(name));
        }
        let position = item_number(name)? - 1;
        (DIRECT_ELEMENTS..self.lookup().tuple_elements(ty)?.len())
            .contains(&position)
            .then_some(position)
    }

    pub(super) fn tuple_element(&mut self, tuple: Expr, position: usize, span: Span) -> Expr {
        let nested = position.checked_sub(DIRECT_ELEMENTS);
        let name =
            if nested.is_some() { "Rest".to_owned() } else { format!("Item{}", position + 1) };
        let field = self.member_of_value(tuple, &identifier(&name, span), Vec::new(), span);
        let field = self.settle(field, span);
        match nested {
            Some(position) => self.tuple_element(field, position, span),
            None => field,
        }
    }
}

/// An element without a name takes that of its value, unless another element has it too.
fn element_names(elements: &[ast::TupleElement]) -> Vec<Option<Name>> {
    let proposed = |element: &ast::TupleElement| {
        Some(element.name.as_ref().or_else(|| inferred_name(&element.value))?.name.clone())
    };
    let all: Vec<Option<Name>> = elements.iter().map(proposed).collect();
    let is_unique = |name: &Name| all.iter().flatten().filter(|each| *each == name).count() == 1;
    let shadows_member =
        |name: &Name| ["ToString", "GetHashCode", "Rest"].iter().any(|it| name.is(it));
    let keep = |(element, name): (&ast::TupleElement, &Option<Name>)| {
        name.clone()
            .filter(|name| element.name.is_some() || (is_unique(name) && !shadows_member(name)))
    };
    elements.iter().zip(&all).map(keep).collect()
}
