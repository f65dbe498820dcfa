//! Attributes and modifiers, which come first in a declaration.

use super::Parser;
use crate::syntax::ast::{Attribute, AttributeTarget, Modifier, ModifierKind as M, Modifiers};
use crate::syntax::mistakes;
use crate::syntax::token::TokenKind as T;

impl Parser<'_> {
    pub(super) fn attributes(&mut self) -> Vec<Attribute> {
        let mut attributes = Vec::new();
        while self.at(T::Less) {
            attributes.extend(self.attribute_list());
            self.continue_after_attributes();
        }
        attributes
    }

    fn continue_after_attributes(&mut self) {
        if self.at(T::Newline) && !matches!(self.nth(1), T::End | T::EndOfFile) {
            self.bump();
        }
    }

    pub(super) fn is_at_file_attribute(&mut self) -> bool {
        let first = if self.nth(1) == T::Newline { 2 } else { 1 };
        matches!(self.nth(first), T::Assembly | T::Module) && self.nth(first + 1) == T::Colon
    }

    pub(super) fn file_attributes(&mut self) -> Vec<Attribute> {
        let mut attributes = Vec::new();
        while self.at(T::Less) {
            attributes.extend(self.attribute_list());
        }
        if let Some(stray) = attributes.iter().find(|attribute| attribute.target.is_none()) {
            self.error_at(&mistakes::EXPECTED_FILE_ATTRIBUTE, stray.span);
        }
        attributes
    }

    fn attribute_list(&mut self) -> Vec<Attribute> {
        self.bump_continued();
        let attributes = self.comma_separated(Parser::attribute);
        self.close(T::Greater);
        attributes
    }

    fn attribute(&mut self) -> Attribute {
        let start = self.span();
        let target = match (self.kind(), self.nth(1)) {
            (T::Assembly, T::Colon) => Some(AttributeTarget::Assembly),
            (T::Module, T::Colon) => Some(AttributeTarget::Module),
            _ => None,
        };
        if target.is_some() {
            self.bump();
            self.bump();
        }
        let name = self.qualified_name();
        if name.segments.last().is_some_and(|last| !last.type_arguments.is_empty()) {
            self.error_at(&mistakes::GENERIC_ATTRIBUTE, name.span);
        }
        let arguments = self.optional_arguments();
        Attribute { target, name, arguments, span: self.since(start) }
    }

    pub(super) fn modifiers(&mut self) -> Modifiers {
        self.modifiers_by(|parser| parser.modifier_at(0))
    }

    pub(super) fn parameter_modifiers(&mut self) -> Modifiers {
        self.modifiers_by(|parser| match parser.kind() {
            T::ByVal => Some(M::ByVal),
            T::ByRef => Some(M::ByRef),
            T::Optional => Some(M::Optional),
            T::ParamArray => Some(M::ParamArray),
            _ => None,
        })
    }

    fn modifiers_by(&mut self, current: impl Fn(&mut Self) -> Option<M>) -> Modifiers {
        let mut modifiers = Vec::new();
        while let Some(kind) = current(self) {
            modifiers.push(Modifier { kind, span: self.bump() });
        }
        Modifiers(modifiers)
    }

    pub(super) fn modifier_at(&mut self, distance: usize) -> Option<M> {
        let contextual = match self.nth(distance) {
            T::Async => M::Async,
            T::Iterator => M::Iterator,
            kind => return reserved_modifier(kind),
        };
        let next = self.nth(distance + 1);
        let is_modifier = reserved_modifier(next).is_some()
            || matches!(next, T::Sub | T::Function | T::Property | T::Async | T::Iterator);
        is_modifier.then_some(contextual)
    }

    /// How far off the first token after any attributes and modifiers is.
    pub(super) fn distance_past_modifiers(&mut self) -> usize {
        let mut distance = 0;
        while self.nth(distance) == T::Less {
            distance = self.distance_past_attribute_list(distance);
        }
        while self.modifier_at(distance).is_some() {
            distance += 1;
        }
        distance
    }

    fn distance_past_attribute_list(&mut self, mut distance: usize) -> usize {
        let mut open_parentheses = 0;
        loop {
            distance += 1;
            match self.nth(distance) {
                T::OpenParen => open_parentheses += 1,
                T::CloseParen => open_parentheses -= 1,
                T::Greater if open_parentheses == 0 => break,
                T::EndOfFile | T::End => return distance,
                _ => {}
            }
        }
        distance + if self.nth(distance + 1) == T::Newline { 2 } else { 1 }
    }
}

fn reserved_modifier(kind: T) -> Option<M> {
    Some(match kind {
        T::Public => M::Public,
        T::Private => M::Private,
        T::Protected => M::Protected,
        T::Friend => M::Friend,
        T::Shared => M::Shared,
        T::Shadows => M::Shadows,
        T::Overloads => M::Overloads,
        T::Overrides => M::Overrides,
        T::Overridable => M::Overridable,
        T::NotOverridable => M::NotOverridable,
        T::MustOverride => M::MustOverride,
        T::MustInherit => M::MustInherit,
        T::NotInheritable => M::NotInheritable,
        T::Partial => M::Partial,
        T::ReadOnly => M::ReadOnly,
        T::WriteOnly => M::WriteOnly,
        T::Default => M::Default,
        T::WithEvents => M::WithEvents,
        T::Widening => M::Widening,
        T::Narrowing => M::Narrowing,
        T::Dim => M::Dim,
        T::Const => M::Const,
        T::Static => M::Static,
        _ => return None,
    })
}
