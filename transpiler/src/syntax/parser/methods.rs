//! Methods, constructors, operators, delegates and `Declare`.

use super::expressions::binary_operator;
use super::members::Head;
use super::{Context, Parser};
use crate::source::Span;
use crate::syntax::ast::{
    BinaryOp, Block, Constructor, Declare, Delegate, EventContainer, HandlesItem, ImplementsItem,
    MemberKind, Method, ModifierKind, Modifiers, Operator, OperatorKind, Signature, Type, TypeKind,
    UnaryOp,
};
use crate::syntax::mistakes::{self, Mistake};
use crate::syntax::token::TokenKind as T;

impl Context {
    pub(super) fn of_method(modifiers: &Modifiers) -> Context {
        Context {
            is_async: modifiers.has(ModifierKind::Async),
            is_iterator: modifiers.has(ModifierKind::Iterator),
            ..Context::default()
        }
    }
}

impl Parser<'_> {
    pub(super) fn method(&mut self, head: &mut Head) -> MemberKind {
        let keyword = self.kind();
        let is_function = self.sub_or_function();
        let name = self.identifier();
        let signature = self.signature(is_function);
        let handles = if self.eat(T::Handles) {
            self.comma_separated(Parser::handles_item)
        } else {
            Vec::new()
        };
        let implements = self.implements_clause();
        let body = self.optional_body(keyword, head);
        MemberKind::Method(Method { is_function, name, signature, handles, implements, body })
    }

    pub(super) fn constructor(&mut self, head: &mut Head) -> MemberKind {
        let block = self.kind();
        if self.sub_or_function() {
            self.error(&mistakes::CONSTRUCTOR_FUNCTION);
        }
        let keyword = self.bump();
        self.reject_type_parameters();
        let signature = self.signature(false);
        self.reject_clauses(&mistakes::CONSTRUCTOR_HANDLES, &mistakes::CONSTRUCTOR_IMPLEMENTS);
        let body = self.optional_body(block, head);
        MemberKind::Constructor(Constructor { keyword, signature, body })
    }

    pub(super) fn operator(&mut self, head: &mut Head) -> MemberKind {
        self.bump();
        let (symbol, token) = (self.kind(), self.span());
        if !self.at(T::OpenParen) && !self.is_at_statement_end() {
            self.bump();
        }
        self.reject_type_parameters();
        let signature = self.signature(true);
        let kind = operator_kind(symbol, &signature).unwrap_or_else(|mistake| {
            self.error_at(mistake, token);
            OperatorKind::Conversion
        });
        self.reject_clauses(&mistakes::OPERATOR_HANDLES, &mistakes::OPERATOR_IMPLEMENTS);
        let body = self.optional_body(T::Operator, head);
        MemberKind::Operator(Operator { kind, token, signature, body })
    }

    pub(super) fn delegate(&mut self) -> MemberKind {
        self.bump();
        let is_function = self.sub_or_function();
        let name = self.identifier();
        let signature = self.signature(is_function);
        self.reject_clauses(&mistakes::DELEGATE_HANDLES, &mistakes::DELEGATE_IMPLEMENTS);
        MemberKind::Delegate(Delegate { is_function, name, signature })
    }

    pub(super) fn declare(&mut self) -> MemberKind {
        self.bump();
        if matches!(self.kind(), T::Ansi | T::Unicode | T::Auto) {
            self.bump();
        }
        let is_function = self.sub_or_function();
        let name = self.identifier();
        self.reject_type_parameters();
        self.expect(T::Lib);
        let library = self.string_literal();
        let alias = self.eat(T::Alias).then(|| self.string_literal());
        let signature = self.signature(is_function);
        MemberKind::Declare(Declare { is_function, name, library, alias, signature })
    }

    /// Whether it is `Function`.
    pub(super) fn sub_or_function(&mut self) -> bool {
        let is_function = self.eat(T::Function);
        if !is_function && !self.eat(T::Sub) {
            self.error(&mistakes::EXPECTED_SUB_OR_FUNCTION);
        }
        is_function
    }

    fn reject_clauses(&mut self, handles: &Mistake, implements: &Mistake) {
        match self.kind() {
            T::Handles => self.error(handles),
            T::Implements => self.error(implements),
            _ => {}
        }
    }

    pub(super) fn is_bodiless(&self, head: &Head) -> bool {
        self.is_library
            || self.is_directly_in(T::Interface)
            || head.modifiers.has(ModifierKind::MustOverride)
    }

    fn optional_body(&mut self, keyword: T, head: &mut Head) -> Option<Block> {
        if self.is_bodiless(head) {
            return None;
        }
        if !head.starts_line {
            self.error_at(&mistakes::METHOD_NOT_FIRST_ON_LINE, head.span);
        }
        self.end_head(head);
        Some(self.method_body(keyword, head.span, Context::of_method(&head.modifiers)))
    }

    pub(super) fn method_body(&mut self, keyword: T, opening: Span, context: Context) -> Block {
        if self.eat(T::Colon) && !self.kind().ends_statement() {
            self.error(&mistakes::BODY_ON_HEADER_LINE);
        }
        self.in_context(context, |parser| {
            parser.inside(keyword, |inner| inner.body_to_end(opening))
        })
    }

    fn handles_item(&mut self) -> HandlesItem {
        let start = self.span();
        let container = if self.eat(T::Me) {
            EventContainer::Me
        } else if self.eat(T::MyBase) {
            EventContainer::MyBase
        } else if self.eat(T::MyClass) {
            EventContainer::MyClass
        } else {
            EventContainer::Variable(self.identifier())
        };
        self.expect_continued(T::Dot);
        let (mut property, mut event) = (None, self.member_identifier());
        if self.eat_continued(T::Dot) {
            property = Some(std::mem::replace(&mut event, self.member_identifier()));
        }
        HandlesItem { container, property, event, span: self.since(start) }
    }

    pub(super) fn implements_clause(&mut self) -> Vec<ImplementsItem> {
        if !self.eat(T::Implements) {
            return Vec::new();
        }
        self.comma_separated(Parser::implements_item).into_iter().flatten().collect()
    }

    fn implements_item(&mut self) -> Option<ImplementsItem> {
        let mut name = self.qualified_name();
        let span = name.span;
        let member = name.segments.pop()?.identifier;
        let Some(last) = name.segments.last() else {
            self.expect(T::Dot);
            return None;
        };
        name.span = span.to(last.span);
        let interface = Type { span: name.span, kind: TypeKind::Named(name) };
        Some(ImplementsItem { interface, member, span })
    }
}

fn operator_kind(symbol: T, signature: &Signature) -> Result<OperatorKind, &'static Mistake> {
    let is_unary = signature.parameters.len() == 1;
    Ok(match symbol {
        T::Plus if is_unary => OperatorKind::Unary(UnaryOp::Plus),
        T::Minus if is_unary => OperatorKind::Unary(UnaryOp::Negate),
        T::Not => OperatorKind::Unary(UnaryOp::Not),
        T::IsTrue => OperatorKind::IsTrue,
        T::IsFalse => OperatorKind::IsFalse,
        T::CType => OperatorKind::Conversion,
        _ => match binary_operator(symbol).ok_or(&mistakes::UNKNOWN_OPERATOR)? {
            BinaryOp::AndAlso | BinaryOp::OrElse | BinaryOp::Is | BinaryOp::IsNot => {
                return Err(&mistakes::OPERATOR_NOT_OVERLOADABLE);
            }
            op => OperatorKind::Binary(op),
        },
    })
}
