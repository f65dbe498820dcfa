//! Identifiers, dotted names and types.

use super::Parser;
use crate::source::Name;
use crate::syntax::ast::{Identifier, QualifiedName, SimpleName, TupleTypeElement, Type, TypeKind};
use crate::syntax::mistakes;
use crate::syntax::token::TokenKind as T;

impl Parser<'_> {
    pub(super) fn identifier(&mut self) -> Identifier {
        // The library spells names as .NET does, keywords or not.
        if self.kind().is_reserved() && !self.is_library {
            self.error(&mistakes::KEYWORD_AS_IDENTIFIER);
        }
        self.member_identifier()
    }

    /// One that cannot have a type character.
    pub(super) fn plain_identifier(&mut self) -> Identifier {
        if self.token.type_character.is_some() {
            self.error(&mistakes::TYPE_CHARACTER_NOT_ALLOWED);
        }
        self.identifier()
    }

    /// After a dot, keywords are names too.
    pub(super) fn member_identifier(&mut self) -> Identifier {
        let token = self.token;
        if !token.kind.is_word() {
            self.error(&mistakes::EXPECTED_IDENTIFIER);
            let name = Name::new("");
            return Identifier { name, type_character: None, is_escaped: false, span: self.gap() };
        }
        Identifier {
            name: self.lexer.words.use_as_name(token),
            type_character: token.type_character,
            is_escaped: token.is_escaped,
            span: self.bump(),
        }
    }

    /// Takes a dot, and a line break after it.
    pub(super) fn eat_dot(&mut self) -> bool {
        let is_there = self.eat(T::Dot);
        if is_there && self.at(T::Newline) && !(self.nth(1) == T::End && self.nth(2).is_word()) {
            self.bump();
        }
        is_there
    }

    pub(super) fn qualified_name(&mut self) -> QualifiedName {
        let start = self.span();
        let is_global = self.eat(T::Global);
        let mut segments = Vec::new();
        if !is_global {
            let first = self.plain_identifier();
            segments.push(self.with_type_arguments(first));
        }
        while self.eat_dot() {
            let next = self.member_identifier();
            segments.push(self.with_type_arguments(next));
            self.count_link();
        }
        QualifiedName { is_global, segments, span: self.since(start) }
    }

    pub(super) fn is_at_type_arguments(&mut self) -> bool {
        self.at(T::OpenParen) && self.nth_continued(1) == T::Of
    }

    pub(super) fn with_type_arguments(&mut self, identifier: Identifier) -> SimpleName {
        let mut type_arguments = Vec::new();
        if self.is_at_type_arguments() {
            type_arguments = self.parenthesized(|parser| {
                parser.bump_continued();
                parser.comma_separated(Parser::type_argument)
            });
        }
        SimpleName { span: self.since(identifier.span), identifier, type_arguments }
    }

    fn type_argument(&mut self) -> Type {
        if self.context.allows_open_types && matches!(self.kind(), T::Comma | T::CloseParen) {
            return Type { kind: TypeKind::Omitted, span: self.gap() };
        }
        self.ty()
    }

    pub(super) fn as_clause(&mut self) -> Option<Type> {
        self.eat(T::As).then(|| self.ty())
    }

    pub(super) fn ty(&mut self) -> Type {
        self.nested(|parser| {
            let element = parser.non_array_type();
            let ranks = parser.ranks(&mistakes::BOUNDS_IN_TYPE);
            if parser.at(T::Question) {
                parser.error(&mistakes::MISPLACED_QUESTION);
            }
            parser.array_of(element, &ranks)
        })
    }

    pub(super) fn non_array_type(&mut self) -> Type {
        let start = self.span();
        let kind = match self.kind() {
            T::OpenParen => self.tuple_type(),
            kind if kind.is_identifier() || kind == T::Global => self.named_type(),
            kind if let Some(predefined) = kind.predefined_type() => {
                self.bump();
                TypeKind::Predefined(predefined)
            }
            _ => self.missing_type(),
        };
        let ty = Type { kind, span: self.since(start) };
        if !self.eat(T::Question) {
            return ty;
        }
        Type { kind: TypeKind::Nullable(Box::new(ty)), span: self.since(start) }
    }

    fn named_type(&mut self) -> TypeKind {
        let name = self.qualified_name();
        if name.segments.is_empty() {
            self.error_at(&mistakes::BAD_GLOBAL, name.span);
        }
        if self.at(T::OpenParen)
            && self.nth(1).predefined_type().is_some()
            && matches!(self.nth(2), T::Comma | T::CloseParen)
        {
            self.report(mistakes::expected(T::Of, self.span()));
        }
        TypeKind::Named(name)
    }

    fn missing_type(&mut self) -> TypeKind {
        self.error(match self.kind() {
            T::Variant => &mistakes::OBSOLETE_VARIANT,
            T::New => &mistakes::NEW_NOT_ALLOWED,
            kind if kind.is_reserved() => &mistakes::KEYWORD_AS_TYPE,
            _ => &mistakes::EXPECTED_TYPE,
        });
        TypeKind::Error
    }

    fn tuple_type(&mut self) -> TypeKind {
        let start = self.span();
        let elements =
            self.parenthesized(|parser| parser.comma_separated(Parser::tuple_type_element));
        if elements.len() < 2 {
            self.error_at(&mistakes::SHORT_TUPLE, self.since(start));
        }
        TypeKind::Tuple(elements)
    }

    fn tuple_type_element(&mut self) -> TupleTypeElement {
        if let Some(type_character) = self.token.type_character {
            let name = self.identifier();
            let kind = TypeKind::Predefined(type_character.predefined_type());
            return TupleTypeElement { ty: Type { kind, span: name.span }, name: Some(name) };
        }
        let name = (self.nth(1) == T::As).then(|| self.identifier());
        self.eat(T::As);
        TupleTypeElement { name, ty: self.ty() }
    }

    /// Any number of `()` and `(,)`. `with_bounds` is the mistake of writing more in them.
    pub(super) fn ranks(&mut self, with_bounds: &mistakes::Mistake) -> Vec<u32> {
        let mut ranks = Vec::new();
        while self.eat_continued(T::OpenParen) {
            let mut rank = 1;
            while self.eat_continued(T::Comma) {
                rank += 1;
            }
            if !self.at(T::CloseParen) && !self.kind().ends_statement() {
                self.error(with_bounds);
            }
            self.close(T::CloseParen);
            self.count_link();
            ranks.push(rank);
        }
        ranks
    }

    /// `ranks` lists the outermost array first.
    pub(super) fn array_of(&self, element: Type, ranks: &[u32]) -> Type {
        let span = self.since(element.span);
        ranks.iter().rev().fold(element, |element, &rank| Type {
            kind: TypeKind::Array { element: Box::new(element), rank },
            span,
        })
    }
}
