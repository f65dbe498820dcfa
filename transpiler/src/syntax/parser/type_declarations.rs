//! Namespaces, classes, structures, interfaces, modules and enums.

use super::Parser;
use super::members::Head;
use crate::syntax::ast::{
    Enum, EnumMember, MemberKind, Namespace, Type, TypeDeclaration, TypeKeyword,
};
use crate::syntax::mistakes;
use crate::syntax::token::TokenKind as T;

impl Parser<'_> {
    pub(super) fn namespace(&mut self, head: &mut Head) -> MemberKind {
        self.bump();
        let name = self.qualified_name();
        if name.segments.iter().any(|segment| !segment.type_arguments.is_empty()) {
            self.error_at(&mistakes::TYPE_PARAMETERS_NOT_ALLOWED, name.span);
        }
        self.end_head(head);
        self.inside(T::Namespace, |parser| {
            let (members, closing) = (parser.members(), parser.take_trivia());
            parser.close_block(head.span);
            MemberKind::Namespace(Namespace { name, members, closing })
        })
    }

    pub(super) fn end_head(&mut self, head: &mut Head) {
        head.span = self.end_opening(head.span, &mut head.trivia);
    }

    pub(super) fn type_declaration(&mut self, keyword: TypeKeyword, head: &mut Head) -> MemberKind {
        let block = self.kind();
        self.bump();
        let name = self.plain_identifier();
        if keyword == TypeKeyword::Module && self.is_at_type_arguments() {
            self.error(&mistakes::MODULE_TYPE_PARAMETERS);
        }
        let type_parameters = self.type_parameters();
        self.end_head(head);
        self.inside(block, |parser| {
            let inherits = parser.base_types(T::Inherits, head);
            let implements = parser.base_types(T::Implements, head);
            let (members, closing) = (parser.members(), parser.take_trivia());
            parser.close_block(head.span);
            MemberKind::Type(TypeDeclaration {
                keyword,
                name,
                type_parameters,
                inherits,
                implements,
                members,
                closing,
            })
        })
    }

    fn base_types(&mut self, keyword: T, head: &mut Head) -> Vec<Type> {
        let mut types = Vec::new();
        self.skip_separators();
        while self.eat(keyword) {
            types.extend(self.comma_separated(Parser::ty));
            self.end_line(&mut head.trivia);
            self.skip_separators();
        }
        types
    }

    pub(super) fn enumeration(&mut self, head: &mut Head) -> MemberKind {
        self.bump();
        let name = self.plain_identifier();
        self.reject_type_parameters();
        let underlying = self.as_clause();
        self.end_head(head);
        self.inside(T::Enum, |parser| {
            let (members, closing) = (parser.enum_members(), parser.take_trivia());
            parser.close_block(head.span);
            MemberKind::Enum(Enum { name, underlying, members, closing })
        })
    }

    fn enum_members(&mut self) -> Vec<EnumMember> {
        let mut members = Vec::new();
        loop {
            self.skip_separators();
            if self.is_at_block_end() || self.is_at_member() {
                return members;
            }
            if self.modifier_at(0).is_some() && self.nth(1).is_word() {
                self.reject_statement(&mistakes::NOT_IN_ENUM);
            } else if !self.reject_stray_end() {
                members.push(self.enum_member());
            }
        }
    }

    fn enum_member(&mut self) -> EnumMember {
        let mut trivia = self.leading_trivia();
        let attributes = self.attributes();
        let name = self.identifier();
        let value = self.eat_continued(T::Equal).then(|| self.expression());
        self.end_line(&mut trivia);
        EnumMember { attributes, name, value, trivia }
    }
}
