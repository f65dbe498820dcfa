//! `New`: objects, anonymous types and arrays, with their initializers.

use super::Parser;
use crate::syntax::ast::{
    Argument, ArrayBound, BinaryOp, Expr, ExprKind, FieldInitializer, NewArray, NewObject,
    ObjectInitializer, Type,
};
use crate::syntax::mistakes::{self, Mistake};
use crate::syntax::token::TokenKind as T;

/// In the parentheses after `New T`: an argument or, as only what follows them shows, a bound.
struct ArgumentOrBound {
    argument: Argument,
    /// What follows `To`.
    upper: Option<Expr>,
}

impl Parser<'_> {
    pub(super) fn creation(&mut self) -> Expr {
        let start = self.bump();
        if self.at(T::With) {
            let members = self.anonymous_members();
            return self.node(start, ExprKind::NewAnonymous(members));
        }
        let ty = self.non_array_type();
        let has_parentheses = self.at(T::OpenParen);
        let items = if has_parentheses {
            self.argument_list(Parser::argument_or_bound)
        } else {
            Vec::new()
        };
        let is_array = has_parentheses && matches!(self.kind(), T::OpenBrace | T::OpenParen)
            || items.iter().any(|item| item.upper.is_some());
        let kind = if is_array { self.new_array(ty, items) } else { self.new_object(ty, items) };
        self.node(start, kind)
    }

    fn anonymous_members(&mut self) -> Vec<FieldInitializer> {
        let members = self.field_initializers(&mistakes::EMPTY_ANONYMOUS_TYPE);
        for member in members.iter().filter(|member| member.name.is_none()) {
            if let ExprKind::Binary { op: BinaryOp::Equal, left, .. } = &member.value.kind
                && matches!(left.kind, ExprKind::Name(_))
            {
                self.error_at(&mistakes::ANONYMOUS_MEMBER_WITHOUT_DOT, left.span);
            }
        }
        members
    }

    fn argument_or_bound(&mut self) -> ArgumentOrBound {
        let argument = self.argument();
        ArgumentOrBound { argument, upper: self.eat(T::To).then(|| self.expression()) }
    }

    fn new_object(&mut self, ty: Type, items: Vec<ArgumentOrBound>) -> ExprKind {
        let arguments = items.into_iter().map(|item| item.argument).collect();
        let initializer = self.object_initializer();
        if initializer.is_some() && (self.at(T::With) || self.is_at_collection_initializer()) {
            self.error(&mistakes::BOTH_INITIALIZERS);
        }
        ExprKind::NewObject(Box::new(NewObject { ty, arguments, initializer }))
    }

    fn is_at_collection_initializer(&mut self) -> bool {
        self.at(T::From) && self.nth_continued(1) == T::OpenBrace
    }

    fn object_initializer(&mut self) -> Option<ObjectInitializer> {
        if self.is_at_collection_initializer() {
            self.bump_continued();
            return Some(ObjectInitializer::Collection(self.braced_expressions()));
        }
        if !self.at(T::With) {
            return None;
        }
        let members = self.field_initializers(&mistakes::EMPTY_OBJECT_INITIALIZER);
        if let Some(bad) = members.iter().find(|member| member.name.is_none() || member.is_key) {
            self.error_at(&mistakes::EXPECTED_INITIALIZER_NAME, bad.span);
        }
        Some(ObjectInitializer::Members(members))
    }

    fn field_initializers(&mut self, when_empty: &Mistake) -> Vec<FieldInitializer> {
        let start = self.bump_continued();
        let members = self.braced(Parser::field_initializer);
        if members.is_empty() {
            self.error_at(when_empty, self.since(start));
        }
        members
    }

    fn field_initializer(&mut self) -> FieldInitializer {
        let start = self.span();
        let is_key = self.at(T::Key) && !matches!(self.nth_continued(1), T::Comma | T::CloseBrace);
        if is_key {
            self.bump();
        }
        let is_named = self.at(T::Dot) && self.nth(2) == T::Equal;
        let name = is_named.then(|| self.after_keyword(Parser::member_identifier));
        if is_named {
            self.bump_continued();
        }
        let value = self.expression();
        FieldInitializer { is_key, name, value, span: self.since(start) }
    }

    fn new_array(&mut self, element: Type, items: Vec<ArgumentOrBound>) -> ExprKind {
        let mut ranks = vec![items.len().max(1) as u32];
        let has_bounds = items.iter().any(|item| item.argument.value.is_some());
        let sized = items.into_iter().filter(|_| has_bounds);
        let bounds = sized.filter_map(|item| self.as_bound(item)).collect();
        ranks.extend(self.ranks(&mistakes::LATE_BOUNDS));
        let ty = self.array_of(element, &ranks);
        let start = self.span();
        let elements = self.braced_expressions();
        let elements_span = self.since(start);
        ExprKind::NewArray(Box::new(NewArray { ty, bounds, elements, elements_span }))
    }

    fn as_bound(&mut self, item: ArgumentOrBound) -> Option<ArrayBound> {
        let Some(first) = item.argument.value else {
            self.error_at(&mistakes::MISSING_BOUND, item.argument.span);
            return None;
        };
        Some(match item.upper {
            Some(upper) => ArrayBound { lower: Some(first), upper },
            None => ArrayBound { lower: None, upper: first },
        })
    }

    pub(super) fn braced_expressions(&mut self) -> Vec<Expr> {
        self.braced(Parser::expression)
    }

    fn braced<R>(&mut self, item: impl FnMut(&mut Self) -> R) -> Vec<R> {
        if !self.expect_continued(T::OpenBrace) {
            return Vec::new();
        }
        let items = if self.at(T::CloseBrace) { Vec::new() } else { self.comma_separated(item) };
        self.close(T::CloseBrace);
        items
    }
}
