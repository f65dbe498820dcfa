//! What follows an operand: member access, arguments, `!key` and their `?` forms.

use super::Parser;
use crate::syntax::ast::{Argument, Expr, ExprKind};
use crate::syntax::mistakes;
use crate::syntax::token::TokenKind as T;

impl Parser<'_> {
    /// An expression without operators.
    pub(super) fn term(&mut self) -> Expr {
        self.nested(|parser| {
            let primary = parser.primary();
            parser.suffixes(primary, |_| false)
        })
    }

    /// The array of a `ReDim` clause: a term up to its last parentheses.
    pub(super) fn term_before_bounds(&mut self) -> Expr {
        let primary = self.primary();
        self.suffixes(primary, |parser| {
            parser.at(T::OpenParen) && {
                let distance = parser.distance_past_parentheses(0);
                !matches!(parser.nth(distance), T::OpenParen | T::Dot | T::Bang)
            }
        })
    }

    fn suffixes(&mut self, mut expr: Expr, should_stop: fn(&mut Self) -> bool) -> Expr {
        while matches!(self.kind(), T::Dot | T::Bang | T::OpenParen | T::Question)
            && !should_stop(self)
        {
            let (start, receiver) = (expr.span, Box::new(expr));
            let kind = match self.kind() {
                T::Dot => self.member_access(receiver),
                T::Bang => {
                    let key = self.after_keyword(Parser::member_identifier);
                    ExprKind::DictionaryAccess { receiver, key }
                }
                T::Question => self.conditional_access(receiver),
                _ => ExprKind::Invocation { target: receiver, arguments: self.arguments() },
            };
            expr = self.node(start, kind);
            self.count_link();
        }
        expr
    }

    fn member_access(&mut self, receiver: Box<Expr>) -> ExprKind {
        self.eat_dot();
        if matches!(self.kind(), T::Less | T::At) || (self.at(T::Dot) && self.nth(1) == T::Dot) {
            return self.xml_axis();
        }
        let identifier = self.member_identifier();
        ExprKind::Member { receiver, name: self.with_type_arguments(identifier) }
    }

    fn xml_axis(&mut self) -> ExprKind {
        while self.eat_dot() {}
        if self.eat(T::At) && !self.at(T::Less) {
            let end = self.lexer.skip_xml_name(self.token.start);
            self.resume_after(end);
        } else {
            self.xml_tag();
        }
        ExprKind::Xml
    }

    fn conditional_access(&mut self, receiver: Box<Expr>) -> ExprKind {
        let question = self.bump();
        if !matches!(self.kind(), T::Dot | T::Bang | T::OpenParen) {
            self.error_at(&mistakes::MISPLACED_QUESTION, question);
            return ExprKind::Error;
        }
        let placeholder = Expr { kind: ExprKind::ConditionalReceiver, span: question };
        let access = self.nested(|parser| parser.suffixes(placeholder, |_| false));
        ExprKind::ConditionalAccess { receiver, access: Box::new(access) }
    }

    pub(super) fn optional_arguments(&mut self) -> Vec<Argument> {
        if self.at(T::OpenParen) { self.arguments() } else { Vec::new() }
    }

    pub(super) fn arguments(&mut self) -> Vec<Argument> {
        self.argument_list(Parser::argument)
    }

    pub(super) fn argument_list<R>(&mut self, item: impl FnMut(&mut Self) -> R) -> Vec<R> {
        self.parenthesized(|parser| {
            if parser.at(T::CloseParen) {
                return Vec::new();
            }
            let arguments = parser.comma_separated(item);
            if !parser.at(T::CloseParen) && !parser.kind().ends_statement() {
                parser.error(&mistakes::BAD_ARGUMENT);
            }
            arguments
        })
    }

    pub(super) fn argument(&mut self) -> Argument {
        let start = self.span();
        let is_named = self.kind().is_word() && self.nth(1) == T::ColonEqual;
        let name = is_named.then(|| self.member_identifier());
        if is_named {
            self.bump_continued();
        }
        let is_omitted = !is_named && matches!(self.kind(), T::Comma | T::CloseParen);
        let value = (!is_omitted).then(|| self.expression());
        Argument { name, value, span: self.since(start) }
    }
}
