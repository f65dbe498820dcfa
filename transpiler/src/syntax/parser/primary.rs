//! The operands that suffixes and operators build on.

use std::rc::Rc;

use super::{Context, Parser};
use crate::syntax::ast::{CastKind, Expr, ExprKind, InterpolatedPart, Literal, TupleElement};
use crate::syntax::mistakes::{self, Mistake};
use crate::syntax::token::TokenKind as T;

impl Parser<'_> {
    pub(super) fn primary(&mut self) -> Expr {
        let start = self.span();
        let kind = match self.kind() {
            T::Literal => self.single(ExprKind::Literal(self.lexer.literal(self.token).clone())),
            T::True => self.single(ExprKind::Literal(Literal::Boolean(true))),
            T::False => self.single(ExprKind::Literal(Literal::Boolean(false))),
            T::Nothing => self.single(ExprKind::Literal(Literal::Nothing)),
            T::Me => self.single(ExprKind::Me),
            T::MyBase => self.qualifier(ExprKind::MyBase, &mistakes::BAD_MY_BASE),
            T::MyClass => self.qualifier(ExprKind::MyClass, &mistakes::BAD_MY_CLASS),
            T::Global => self.qualifier(ExprKind::Global, &mistakes::BAD_GLOBAL),
            T::Dot | T::Bang => ExprKind::WithReceiver,
            T::Question if matches!(self.nth(1), T::Dot | T::Bang) => ExprKind::WithReceiver,
            T::InterpolationStart => self.interpolated_string(),
            T::OpenParen => self.parenthesized_or_tuple(),
            T::OpenBrace => ExprKind::ArrayLiteral(self.braced_expressions()),
            T::New => return self.creation(),
            T::If => self.if_operator(),
            T::GetType => self.get_type(),
            T::NameOf => ExprKind::NameOf(self.keyword_operand()),
            T::CType => self.cast(CastKind::CType),
            T::DirectCast => self.cast(CastKind::DirectCast),
            T::TryCast => self.cast(CastKind::TryCast),
            T::Less | T::ShiftLeft => self.xml_literal(),
            T::GetXmlNamespace => self.get_xml_namespace(),
            T::Sub | T::Function => self.lambda(),
            T::Async | T::Iterator if self.modifier_at(0).is_some() => self.lambda(),
            T::From | T::Aggregate if self.is_at_query() => self.query(),
            kind if kind.is_identifier() => self.name(),
            kind if let Some(ty) = kind.predefined_type() => {
                self.single(ExprKind::PredefinedType(ty))
            }
            kind if let Some(ty) = kind.cast_type() => {
                ExprKind::PredefinedCast { ty, operand: self.keyword_operand() }
            }
            _ => self.bad_expression(&mistakes::EXPECTED_EXPRESSION),
        };
        self.node(start, kind)
    }

    fn bad_expression(&mut self, mistake: &Mistake) -> ExprKind {
        self.error(mistake);
        ExprKind::Error
    }

    /// An expression of one token.
    fn single(&mut self, kind: ExprKind) -> ExprKind {
        self.bump();
        kind
    }

    fn qualifier(&mut self, kind: ExprKind, without_dot: &Mistake) -> ExprKind {
        if self.nth(1) != T::Dot {
            self.error(without_dot);
        }
        self.single(kind)
    }

    fn name(&mut self) -> ExprKind {
        let identifier = self.identifier();
        ExprKind::Name(self.with_type_arguments(identifier))
    }

    fn parenthesized_or_tuple(&mut self) -> ExprKind {
        let mut elements =
            self.parenthesized(|parser| parser.comma_separated(Parser::tuple_element));
        match &elements[..] {
            [TupleElement { name: None, .. }] => {
                ExprKind::Parenthesized(Box::new(elements.remove(0).value))
            }
            [only] => {
                self.error_at(&mistakes::SHORT_TUPLE, only.value.span);
                ExprKind::Error
            }
            _ => ExprKind::Tuple(elements),
        }
    }

    fn tuple_element(&mut self) -> TupleElement {
        let is_named = self.kind().is_word() && self.nth(1) == T::ColonEqual;
        let name = is_named.then(|| self.member_identifier());
        self.eat_continued(T::ColonEqual);
        TupleElement { name, value: self.expression() }
    }

    fn keyword_operand(&mut self) -> Box<Expr> {
        self.bump();
        Box::new(self.parenthesized(Parser::expression))
    }

    fn cast(&mut self, kind: CastKind) -> ExprKind {
        self.bump();
        self.parenthesized(|parser| {
            let operand = Box::new(parser.expression());
            if !parser.eat_continued(T::Comma) {
                parser.error(&mistakes::CAST_WITHOUT_TYPE);
            }
            ExprKind::Cast { kind, operand, ty: Box::new(parser.ty()) }
        })
    }

    fn get_type(&mut self) -> ExprKind {
        self.bump();
        let context = Context { allows_open_types: true, ..self.context };
        let ty = self.in_context(context, |parser| parser.parenthesized(Parser::ty));
        ExprKind::GetType(Box::new(ty))
    }

    fn if_operator(&mut self) -> ExprKind {
        let start = self.bump();
        let mut operands = Vec::new();
        for argument in self.arguments() {
            match (argument.name, argument.value) {
                (None, Some(value)) => operands.push(Box::new(value)),
                (Some(_), _) => self.error_at(&mistakes::IF_NAMED_OPERAND, argument.span),
                (None, None) => self.error_at(&mistakes::EXPECTED_EXPRESSION, argument.span),
            }
        }
        match <[_; 3]>::try_from(operands).map_err(<[_; 2]>::try_from) {
            Ok([condition, when_true, when_false]) => {
                ExprKind::Conditional { condition, when_true, when_false }
            }
            Err(Ok([value, fallback])) => ExprKind::Coalesce { value, fallback },
            Err(Err(_)) => {
                self.error_at(&mistakes::IF_OPERAND_COUNT, self.since(start));
                ExprKind::Error
            }
        }
    }

    fn interpolated_string(&mut self) -> ExprKind {
        self.bump();
        let mut parts = Vec::new();
        loop {
            match self.kind() {
                T::InterpolationText => parts.push(InterpolatedPart::Text(self.take_text())),
                T::OpenBrace => parts.push(self.interpolation_hole()),
                _ => break,
            }
        }
        self.expect(T::InterpolationEnd);
        ExprKind::InterpolatedString(parts)
    }

    fn interpolation_hole(&mut self) -> InterpolatedPart {
        self.bump_continued();
        let value = self.expression();
        let alignment = self.eat(T::Comma).then(|| {
            let is_negative = !self.eat(T::Plus) && self.eat(T::Minus);
            let width = self.integer_literal();
            if is_negative { width.wrapping_neg() } else { width }
        });
        let format = self.at(T::InterpolationFormat).then(|| self.take_text());
        self.close(T::CloseBrace);
        InterpolatedPart::Hole { value, alignment, format }
    }

    pub(super) fn current_literal(&self) -> Option<&Literal> {
        self.at(T::Literal).then(|| self.lexer.literal(self.token))
    }

    /// Takes a token that holds a string.
    fn take_text(&mut self) -> Rc<str> {
        let text = match self.lexer.literal(self.token) {
            Literal::String(text) => text.clone(),
            _ => Rc::default(),
        };
        self.bump();
        text
    }

    pub(super) fn string_literal(&mut self) -> Rc<str> {
        if let Some(Literal::String(_)) = self.current_literal() {
            return self.take_text();
        }
        self.error(&mistakes::EXPECTED_STRING);
        Rc::default()
    }

    pub(super) fn integer_literal(&mut self) -> i32 {
        let Some(&Literal::Integer(value)) = self.current_literal() else {
            self.error(&mistakes::EXPECTED_INTEGER);
            return 0;
        };
        self.bump();
        value
    }

    fn xml_literal(&mut self) -> ExprKind {
        let after = self.lexer.text()[self.token.end as usize..].chars().next();
        if !after.is_some_and(|next| next.is_alphabetic() || "_!?%".contains(next)) {
            return self.bad_expression(&mistakes::EXPECTED_EXPRESSION);
        }
        let end = self.lexer.skip_xml_literal(self.token.start);
        self.resume_after_xml(end);
        ExprKind::Xml
    }

    pub(super) fn xml_tag(&mut self) {
        let end = self.lexer.skip_xml_tag(self.token.start);
        self.resume_after_xml(end);
    }

    fn resume_after_xml(&mut self, end: Option<u32>) {
        if end.is_none() {
            self.error(&mistakes::BAD_XML);
            self.is_abandoned = true;
        }
        self.resume_after(end.unwrap_or(self.token.end));
    }

    fn get_xml_namespace(&mut self) -> ExprKind {
        self.bump();
        self.parenthesized(|parser| {
            let end = parser.lexer.skip_xml_name(parser.token.start);
            parser.resume_after(end);
        });
        ExprKind::Xml
    }
}
