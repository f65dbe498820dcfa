//! The declarators of fields and locals, and array bounds.

use super::Parser;
use crate::syntax::ast::{ArrayBound, Declarator, ExprKind, Initializer, VariableName};
use crate::syntax::mistakes;
use crate::syntax::token::TokenKind as T;

impl Parser<'_> {
    pub(super) fn declarators(&mut self) -> Vec<Declarator> {
        self.comma_separated(Parser::declarator)
    }

    fn declarator(&mut self) -> Declarator {
        let start = self.span();
        let names = self.comma_separated(Parser::variable_name);
        let (ty, initializer) = if self.at(T::As) && self.nth(1) == T::New {
            self.bump();
            (None, Some(self.as_new()))
        } else {
            (self.as_clause(), self.value_initializer())
        };
        Declarator { names, ty, initializer, span: self.since(start) }
    }

    pub(super) fn as_new(&mut self) -> Initializer {
        let creation = self.nested(Parser::creation);
        if matches!(creation.kind, ExprKind::NewArray(_)) {
            self.error_at(&mistakes::ARRAY_AS_NEW, creation.span);
        }
        Initializer::AsNew(creation)
    }

    pub(super) fn value_initializer(&mut self) -> Option<Initializer> {
        self.eat_continued(T::Equal).then(|| Initializer::Value(self.expression()))
    }

    pub(super) fn variable_name(&mut self) -> VariableName {
        if self.modifier_at(0).is_some() && self.nth(1).is_identifier() {
            self.error(&mistakes::MISPLACED_MODIFIER);
        }
        let identifier = self.identifier();
        let is_nullable = self.eat(T::Question);
        self.reject_type_parameters();
        let has_bounds =
            self.at(T::OpenParen) && !matches!(self.nth_continued(1), T::Comma | T::CloseParen);
        let bounds = if has_bounds { self.bounds() } else { Vec::new() };
        let mut ranks = Vec::from_iter(has_bounds.then_some(bounds.len() as u32));
        ranks.extend(self.nested(|parser| parser.ranks(&mistakes::LATE_BOUNDS)));
        VariableName { span: self.since(identifier.span), identifier, is_nullable, ranks, bounds }
    }

    pub(super) fn bounds(&mut self) -> Vec<ArrayBound> {
        self.parenthesized(|parser| parser.comma_separated(Parser::bound))
    }

    fn bound(&mut self) -> ArrayBound {
        if matches!(self.kind(), T::Comma | T::CloseParen) {
            self.error(&mistakes::MISSING_BOUND);
        }
        let first = self.expression();
        if self.eat(T::To) {
            ArrayBound { lower: Some(first), upper: self.expression() }
        } else {
            ArrayBound { lower: None, upper: first }
        }
    }

    /// How far off the token after the parentheses that open at `distance` is.
    pub(super) fn distance_past_parentheses(&mut self, mut distance: usize) -> usize {
        let mut open = 0;
        loop {
            match self.nth(distance) {
                T::OpenParen => open += 1,
                T::CloseParen if open == 1 => return distance + 1,
                T::CloseParen => open -= 1,
                T::EndOfFile | T::End => return distance,
                _ => {}
            }
            distance += 1;
        }
    }
}
