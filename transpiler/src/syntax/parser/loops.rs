//! `While`, `Do`, `For` and `For Each`.

use super::Parser;
use super::statements::Opening;
use crate::syntax::ast::{Block, DoCondition, Expr, For, ForEach, LoopVariable, StmtKind};
use crate::syntax::mistakes;
use crate::syntax::token::TokenKind as T;

impl Parser<'_> {
    pub(super) fn while_loop(&mut self, opening: &mut Opening) -> StmtKind {
        let condition = self.after_keyword(Parser::expression);
        StmtKind::While { condition, body: self.only_part(T::While, opening) }
    }

    pub(super) fn do_loop(&mut self, opening: &mut Opening) -> StmtKind {
        let top = self.after_keyword(Parser::do_condition);
        let body = self.only_part(T::Do, opening);
        let bottom = self.do_condition().map(|test| DoCondition { is_at_bottom: true, ..test });
        if top.is_some() && bottom.is_some() {
            self.error_at(&mistakes::TWO_LOOP_CONDITIONS, body.end);
        }
        StmtKind::Do { condition: top.or(bottom), body }
    }

    fn do_condition(&mut self) -> Option<DoCondition> {
        let is_until = self.eat(T::Until);
        (is_until || self.eat(T::While)).then(|| DoCondition {
            value: self.expression(),
            is_until,
            is_at_bottom: false,
        })
    }

    pub(super) fn for_loop(&mut self, opening: &mut Opening) -> StmtKind {
        self.bump();
        if self.eat(T::Each) {
            return self.for_each(opening);
        }
        let variable = self.loop_variable();
        if !self.eat_continued(T::Equal) {
            self.error(&mistakes::SYNTAX_ERROR);
        }
        let from = self.expression();
        self.expect(T::To);
        let to = self.expression();
        let step = self.eat(T::Step).then(|| self.expression());
        let (body, next) = self.for_body(opening);
        StmtKind::For(Box::new(For { variable, from, to, step, body, next }))
    }

    fn for_each(&mut self, opening: &mut Opening) -> StmtKind {
        let variable = self.loop_variable();
        self.reach(T::In);
        self.expect_continued(T::In);
        let collection = self.expression();
        let (body, next) = self.for_body(opening);
        StmtKind::ForEach(Box::new(ForEach { variable, collection, body, next }))
    }

    fn loop_variable(&mut self) -> LoopVariable {
        let mut distance = 1;
        while self.nth(distance) == T::OpenParen {
            distance = self.distance_past_parentheses(distance);
        }
        if self.nth(distance) == T::As || self.nth(1) == T::Question {
            LoopVariable::Declared { name: self.variable_name(), ty: self.as_clause() }
        } else {
            LoopVariable::Expression(self.term())
        }
    }

    /// The body, and the variable after `Next`.
    fn for_body(&mut self, opening: &mut Opening) -> (Block, Option<Expr>) {
        self.end_opening_line(opening);
        let body = self.inside(T::For, |parser| {
            let body = parser.block();
            if std::mem::take(&mut parser.is_in_next_list) {
                return Block { end: parser.bump_continued(), ..body };
            }
            Block { end: parser.close_block(opening.span).unwrap_or(body.end), ..body }
        });
        let next = (!self.is_at_statement_end()).then(|| self.term());
        if next.is_some() && self.at(T::Comma) {
            self.is_in_next_list = self.is_directly_in(T::For);
            if !self.is_in_next_list {
                self.error(&mistakes::EXTRA_NEXT_VARIABLE);
            }
        }
        (body, next)
    }
}
