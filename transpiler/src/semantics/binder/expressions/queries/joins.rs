//! `Join` and `Group Join`.

use super::{Clause, Element, Stream};
use crate::semantics::binder::Binder;
use crate::semantics::binder::expressions::Operand;
use crate::semantics::bound::{Expr, ExprKind};
use crate::semantics::conversions::dominant_type;
use crate::semantics::symbols::LocalId;
use crate::semantics::walk::any_expr;
use crate::source::{Diagnostic, Name, Span};
use crate::syntax::ast;

impl Binder<'_> {
    pub(super) fn join(&mut self, outer: Stream, join: &ast::Join) -> Stream {
        let span = join.span;
        let inner = self.collection(&join.variable);
        let inner = join.nested.iter().fold(inner, |inner, nested| self.join(inner, nested));
        let is_broken = outer.source.is_error() || inner.source.is_error();
        if is_broken || self.is_redeclared(&outer.element, &join.variable.name.identifier) {
            return Stream::error(span);
        }
        let elements = [&outer.element, &inner.element];
        let keys = self.join_keys(elements, &join.conditions, span);
        let (name, (result, element)) = match &join.into {
            None => ("Join", self.selector(elements, span, |this, all| this.record(all, span))),
            Some(into) => ("GroupJoin", self.group_selector(elements[0], elements[1], into, span)),
        };
        let mut operands = vec![Operand::Typed(inner.source)];
        operands.extend(keys.into_iter().chain([result]).map(Operand::Clause));
        Stream { element, ..self.apply(outer, name, operands, span) }
    }

    /// The key of an outer element, and that of an inner one.
    fn join_keys(
        &mut self,
        elements: [&Element; 2],
        conditions: &[ast::JoinCondition],
        span: Span,
    ) -> [Clause; 2] {
        let (params, pairs) = self.in_clause(elements, span, |this, params, _| {
            conditions.iter().map(|it| this.key_pair(it, params[0], params[1])).collect::<Vec<_>>()
        });
        [0, 1].map(|side| {
            let part = |(at, pair): (usize, &[Expr; 2])| {
                (Name::new(&format!("Key{}", at + 1)), pair[side].clone())
            };
            let (body, _) = self.record(pairs.iter().enumerate().map(part).collect(), span);
            Clause { params: vec![params[side]], body }
        })
    }

    /// The two sides of `Equals` in one type, the outer first, in whichever order they are written.
    fn key_pair(
        &mut self,
        condition: &ast::JoinCondition,
        outer: LocalId,
        inner: LocalId,
    ) -> [Expr; 2] {
        let mut sides = [&condition.left, &condition.right].map(|side| self.typed_value(side));
        let span = condition.left.span.to(condition.right.span);
        if uses(&sides[0], inner) {
            sides.reverse();
        }
        let [left, right] = &sides;
        let is_split =
            uses(left, outer) && !uses(left, inner) && uses(right, inner) && !uses(right, outer);
        let (code, title) = match dominant_type(self.symbols, &[left.ty.clone(), right.ty.clone()])
        {
            Some(ty) if is_split || ty.is_error() => {
                return sides.map(|side| self.convert(side, &ty));
            }
            Some(_) => (
                36622,
                "each side of `Equals` must use range variables of its own side of the join",
            ),
            None => (36621, "the two sides of `Equals` have no common type"),
        };
        [self.fail(Diagnostic::vb(code, span, title)), Expr::error(span)]
    }
}

fn uses(value: &Expr, param: LocalId) -> bool {
    any_expr(value, |part| matches!(part.kind, ExprKind::Local(local) if local == param))
}
