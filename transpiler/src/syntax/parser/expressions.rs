//! Unary and binary operators, by precedence.

use super::Parser;
use crate::source::Span;
use crate::syntax::ast::{BinaryOp, Expr, ExprKind, Precedence, UnaryOp};
use crate::syntax::mistakes;
use crate::syntax::token::TokenKind as T;

impl Parser<'_> {
    pub(super) fn expression(&mut self) -> Expr {
        self.tighter_than(Precedence::Lowest)
    }

    /// An expression whose operators all bind more tightly than `floor`.
    pub(super) fn tighter_than(&mut self, floor: Precedence) -> Expr {
        self.nested(|parser| {
            let mut left = parser.operand();
            while let Some(op) = binary_operator(parser.kind())
                && op.precedence() > floor
            {
                if op == BinaryOp::Equal && parser.nth(1) == T::Greater {
                    parser.error(&mistakes::EXPECTED_COMPARISON);
                }
                parser.bump_continued();
                let right = Box::new(parser.tighter_than(op.precedence()));
                let start = left.span;
                left = parser.node(start, ExprKind::Binary { op, left: Box::new(left), right });
                parser.count_operator();
            }
            left
        })
    }

    pub(super) fn node(&self, start: Span, kind: ExprKind) -> Expr {
        Expr { kind, span: self.since(start) }
    }

    fn operand(&mut self) -> Expr {
        let start = self.span();
        let kind = match self.kind() {
            T::Plus => self.unary(UnaryOp::Plus),
            T::Minus => self.unary(UnaryOp::Negate),
            T::Not => self.unary(UnaryOp::Not),
            T::AddressOf => ExprKind::AddressOf(self.prefixed(Precedence::Comparison)),
            T::Await if self.is_at_await() => ExprKind::Await(self.prefixed(Precedence::Await)),
            T::TypeOf => self.type_of(),
            _ => return self.term(),
        };
        self.node(start, kind)
    }

    fn unary(&mut self, op: UnaryOp) -> ExprKind {
        ExprKind::Unary { op, operand: self.prefixed(op.precedence()) }
    }

    fn prefixed(&mut self, precedence: Precedence) -> Box<Expr> {
        self.bump();
        Box::new(self.tighter_than(precedence))
    }

    /// Outside an `Async` method `Await` is a name, unless an operand shows what was meant.
    pub(super) fn is_at_await(&mut self) -> bool {
        self.context.is_async || matches!(self.nth(1), T::Identifier | T::Me | T::New)
    }

    fn type_of(&mut self) -> ExprKind {
        let operand = self.prefixed(Precedence::Comparison);
        let is_negated = self.eat_continued(T::IsNot);
        if !is_negated {
            self.expect_continued(T::Is);
        }
        ExprKind::TypeOf { operand, ty: Box::new(self.ty()), is_negated }
    }
}

pub(super) fn binary_operator(kind: T) -> Option<BinaryOp> {
    Some(match kind {
        T::Plus => BinaryOp::Add,
        T::Minus => BinaryOp::Subtract,
        T::Star => BinaryOp::Multiply,
        T::Slash => BinaryOp::Divide,
        T::Backslash => BinaryOp::IntegerDivide,
        T::Mod => BinaryOp::Modulo,
        T::Caret => BinaryOp::Power,
        T::Ampersand => BinaryOp::Concatenate,
        T::ShiftLeft => BinaryOp::ShiftLeft,
        T::ShiftRight => BinaryOp::ShiftRight,
        T::Equal => BinaryOp::Equal,
        T::NotEqual => BinaryOp::NotEqual,
        T::Less => BinaryOp::Less,
        T::LessEqual => BinaryOp::LessOrEqual,
        T::Greater => BinaryOp::Greater,
        T::GreaterEqual => BinaryOp::GreaterOrEqual,
        T::Is => BinaryOp::Is,
        T::IsNot => BinaryOp::IsNot,
        T::Like => BinaryOp::Like,
        T::And => BinaryOp::And,
        T::Or => BinaryOp::Or,
        T::Xor => BinaryOp::Xor,
        T::AndAlso => BinaryOp::AndAlso,
        T::OrElse => BinaryOp::OrElse,
        _ => return None,
    })
}
