//! The list of declarations in a file, namespace or type, and what may not be in it.

use super::Parser;
use crate::source::{Span, Trivia};
use crate::syntax::ast::{Member, MemberKind, Modifiers, TypeKeyword};
use crate::syntax::mistakes::{self, Mistake};
use crate::syntax::token::TokenKind as T;

/// What the rule for a declaration is given, and fills in.
pub struct Head {
    pub modifiers: Modifiers,
    /// The declaration's first token, and its opening line once that has ended.
    pub span: Span,
    pub trivia: Trivia,
    pub starts_line: bool,
}

impl Parser<'_> {
    pub(super) fn members(&mut self) -> Vec<Member> {
        let mut members = Vec::new();
        loop {
            self.skip_separators();
            if self.is_at_block_end() {
                return members;
            }
            if !self.reject_stray_end() {
                members.extend(self.member());
            }
        }
    }

    fn member(&mut self) -> Option<Member> {
        if self.at(T::Less) && self.is_at_file_attribute() {
            self.error(&mistakes::LATE_FILE_ATTRIBUTE);
            self.file_attributes();
            return None;
        }
        let (trivia, starts_line) = (self.leading_trivia(), self.is_at_line_start);
        let attributes = self.attributes();
        let span = self.span();
        let mut head = Head { modifiers: self.modifiers(), span, trivia, starts_line };
        if self.at(T::Namespace) && !(attributes.is_empty() && head.modifiers.is_empty()) {
            self.error_at(&mistakes::MODIFIERS_NOT_ALLOWED, span);
        }
        let misplacement = self.misplacement(&head);
        if let Some(mistake) = misplacement {
            self.error_at(mistake, self.span());
        }
        let Some(kind) = self.member_kind(&mut head) else {
            let mistake = self.non_member_mistake(!attributes.is_empty());
            self.reject_statement(mistake);
            return None;
        };
        let span = if head.span == span { self.since(span) } else { head.span };
        let Head { modifiers, mut trivia, .. } = head;
        self.end_line(&mut trivia);
        misplacement.is_none().then_some(Member { attributes, modifiers, kind, span, trivia })
    }

    fn member_kind(&mut self, head: &mut Head) -> Option<MemberKind> {
        Some(match self.kind() {
            T::Namespace => self.namespace(head),
            T::Class => self.type_declaration(TypeKeyword::Class, head),
            T::Structure => self.type_declaration(TypeKeyword::Structure, head),
            T::Interface => self.type_declaration(TypeKeyword::Interface, head),
            T::Module => self.type_declaration(TypeKeyword::Module, head),
            T::Enum => self.enumeration(head),
            T::Delegate => self.delegate(),
            T::Sub | T::Function if self.nth(1) == T::New => self.constructor(head),
            T::Sub | T::Function => self.method(head),
            T::Operator => self.operator(head),
            T::Declare => self.declare(),
            T::Property => self.property(head),
            T::Event => self.event(head),
            T::Custom if self.nth(1) == T::Event => self.event(head),
            T::Type if self.nth(1).is_identifier() => self.obsolete_type(),
            _ if head.modifiers.is_empty() => return None,
            _ => MemberKind::Fields(self.declarators()),
        })
    }

    /// Why the declaration at the current keyword cannot stand in the innermost block.
    fn misplacement(&mut self, head: &Head) -> Option<&'static Mistake> {
        let is_in_type = !self.open_blocks.is_empty() && !self.is_directly_in(T::Namespace);
        let admits_members =
            is_in_type || (self.allows_bare_members && self.open_blocks.is_empty());
        let is_in_interface = self.is_directly_in(T::Interface);
        match self.kind() {
            T::Namespace => is_in_type.then_some(&mistakes::NESTED_NAMESPACE),
            T::Module | T::Operator | T::Declare if is_in_interface => {
                Some(&mistakes::NOT_IN_INTERFACE)
            }
            T::Module => is_in_type.then_some(&mistakes::NESTED_MODULE),
            T::Class | T::Structure | T::Interface | T::Enum | T::Delegate => None,
            T::Sub | T::Function | T::Operator | T::Declare | T::Property | T::Event => {
                (!admits_members).then_some(&mistakes::MEMBER_OUTSIDE_TYPE)
            }
            T::Custom if admits_members && self.nth(1) == T::Event => None,
            _ if head.modifiers.is_empty() => None,
            _ if is_in_interface => Some(&mistakes::FIELD_IN_INTERFACE),
            _ => (!admits_members).then_some(&mistakes::MEMBER_OUTSIDE_TYPE),
        }
    }

    fn non_member_mistake(&mut self, has_attributes: bool) -> &'static Mistake {
        let is_in_interface = self.is_directly_in(T::Interface);
        match self.kind() {
            kind if has_attributes && kind.ends_statement() => &mistakes::LONE_ATTRIBUTE,
            T::Option => &mistakes::LATE_OPTION,
            T::Imports => &mistakes::LATE_IMPORTS,
            T::Inherits if is_in_interface => &mistakes::LATE_INTERFACE_INHERITS,
            T::Inherits => &mistakes::LATE_INHERITS,
            T::Implements => &mistakes::LATE_IMPLEMENTS,
            T::End if !self.nth(1).ends_statement() => &mistakes::UNKNOWN_END,
            _ if self.is_at_label() => &mistakes::LABEL_OUTSIDE_METHOD,
            kind if kind.is_identifier() && self.is_at_loose_statement() => {
                &mistakes::STATEMENT_OUTSIDE_METHOD
            }
            kind if kind.is_identifier() => &mistakes::EXPECTED_DECLARATION,
            _ if is_in_interface => &mistakes::NOT_IN_INTERFACE,
            T::Get | T::Set | T::RaiseEvent => &mistakes::EXPECTED_DECLARATION,
            kind if kind.is_reserved() => &mistakes::STATEMENT_OUTSIDE_METHOD,
            _ => &mistakes::SYNTAX_ERROR,
        }
    }

    /// A call or assignment outside every block.
    fn is_at_loose_statement(&mut self) -> bool {
        self.open_blocks.is_empty() && matches!(self.nth(1), T::OpenParen | T::Dot | T::Equal)
    }

    /// Skips VB6's `Type ... End Type`.
    fn obsolete_type(&mut self) -> MemberKind {
        self.error(&mistakes::OBSOLETE_TYPE);
        while self.kind().is_identifier() {
            self.skip_statement();
            if self.nth(1).is_identifier() || (self.nth(1) == T::End && self.nth(2) == T::Type) {
                self.bump();
            }
        }
        MemberKind::Fields(Vec::new())
    }

    /// Whether a declaration starts here, which shows that the method above was left open.
    pub(super) fn is_at_member(&mut self) -> bool {
        let distance = self.distance_past_modifiers();
        match self.nth(distance) {
            T::Sub | T::Function => self.nth(distance + 1).is_word(),
            T::Class | T::Structure | T::Interface | T::Module | T::Enum | T::Namespace => {
                self.nth(distance + 1).is_identifier()
            }
            T::Property | T::Event | T::Delegate | T::Declare => {
                let next = self.nth(distance + 1);
                next.is_word() && next != T::As
            }
            T::Operator => distance > 0 && !matches!(self.nth(distance + 1), T::As | T::Equal),
            T::Get | T::Set => {
                let next = self.nth(distance + 1);
                self.is_in(T::Property) && (next == T::OpenParen || next.ends_line())
            }
            _ => false,
        }
    }
}
