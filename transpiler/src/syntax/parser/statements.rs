//! Tells the statements apart, and parses those that hold no others.

use super::Parser;
use crate::source::{Name, Span, Trivia};
use crate::syntax::ast::{
    BinaryOp, ExitKind, Expr, Label, Literal, LoopKind, MidAssign, OnError, ReDimClause, Resume,
    Stmt, StmtKind,
};
use crate::syntax::mistakes::{self, Mistake};
use crate::syntax::token::TokenKind as T;

/// What the rule for a block statement is given, and fills in.
pub struct Opening {
    /// The statement's first token, and its opening line once that has ended.
    pub span: Span,
    pub trivia: Trivia,
}

impl Parser<'_> {
    pub(super) fn statement(&mut self) -> Stmt {
        let mut opening = Opening { span: self.span(), trivia: self.leading_trivia() };
        let kind = match self.kind() {
            T::If => self.if_statement(&mut opening),
            T::Select => self.select(&mut opening),
            T::Try => self.try_statement(&mut opening),
            T::While => self.while_loop(&mut opening),
            T::Do => self.do_loop(&mut opening),
            T::For => self.for_loop(&mut opening),
            T::Using => self.using(&mut opening),
            T::SyncLock => self.sync_lock(&mut opening),
            T::With => self.with(&mut opening),
            _ => {
                let kind = self.simple_statement();
                opening.span = self.since(opening.span);
                kind
            }
        };
        Stmt { kind, span: opening.span, trivia: opening.trivia }
    }

    pub(super) fn end_opening_line(&mut self, opening: &mut Opening) {
        opening.span = self.end_opening(opening.span, &mut opening.trivia);
    }

    fn simple_statement(&mut self) -> StmtKind {
        match self.kind() {
            _ if self.is_at_label() => self.label_statement(),
            T::Call => StmtKind::Call(self.after_keyword(Parser::term)),
            T::GoTo => StmtKind::GoTo(self.after_keyword(Parser::label)),
            T::Exit => self.after_keyword(Parser::exit),
            T::Continue => self.after_keyword(Parser::continue_statement),
            T::Return => StmtKind::Return(self.after_keyword(Parser::optional_expression)),
            T::Throw => StmtKind::Throw(self.after_keyword(Parser::optional_expression)),
            T::Yield if self.context.is_iterator => {
                StmtKind::Yield(self.after_keyword(Parser::expression))
            }
            T::Stop => self.after_keyword(|_| StmtKind::Stop),
            T::End => self.after_keyword(Parser::end),
            T::ReDim => self.after_keyword(Parser::redim),
            T::Erase => StmtKind::Erase(self.after_keyword(|p| p.comma_separated(Parser::term))),
            T::AddHandler | T::RemoveHandler => self.handler_statement(),
            T::RaiseEvent => self.after_keyword(Parser::raise_event),
            T::On => self.after_keyword(Parser::on_error),
            T::Resume => StmtKind::Resume(self.after_keyword(Parser::resume)),
            T::Error => StmtKind::RaiseError(self.after_keyword(Parser::expression)),
            T::Mid if self.is_at_mid_assignment() => self.after_keyword(Parser::mid_assignment),
            T::Await if self.is_at_await() => StmtKind::Expression(self.expression()),
            T::Less => self.local_declaration(),
            _ if self.modifier_at(0).is_some() => self.local_declaration(),
            kind if let Some(mistake) = mistake_of_starting_with(kind) => self.rejected(mistake),
            _ => self.assignment_or_call(),
        }
    }

    pub(super) fn after_keyword<R>(&mut self, rule: impl FnOnce(&mut Self) -> R) -> R {
        self.bump();
        rule(self)
    }

    fn rejected(&mut self, mistake: &Mistake) -> StmtKind {
        self.reject_statement(mistake);
        StmtKind::Error
    }

    fn optional_expression(&mut self) -> Option<Expr> {
        (!self.is_at_statement_end()).then(|| self.expression())
    }

    fn local_declaration(&mut self) -> StmtKind {
        self.attributes();
        StmtKind::Declaration { modifiers: self.modifiers(), declarators: self.declarators() }
    }

    fn assignment_or_call(&mut self) -> StmtKind {
        let target = self.term();
        if self.eat_continued(T::Equal) {
            return StmtKind::Assign { target, value: self.expression() };
        }
        if let Some(op) = compound_operator(self.kind()) {
            self.bump_continued();
            return StmtKind::CompoundAssign { op, target, value: self.expression() };
        }
        if !self.is_at_statement_end() && self.previous.kind != T::CloseParen {
            self.error(&mistakes::BARE_ARGUMENTS);
        }
        StmtKind::Expression(target)
    }

    fn is_at_mid_assignment(&mut self) -> bool {
        if self.nth(1) != T::OpenParen {
            return false;
        }
        let distance = self.distance_past_parentheses(1);
        let has_comma = (2..distance).any(|inside| self.nth(inside) == T::Comma);
        let after = self.nth(distance);
        has_comma && (after == T::Equal || compound_operator(after).is_some())
    }

    fn mid_assignment(&mut self) -> StmtKind {
        let (target, start, length) = self.parenthesized(|parser| {
            let target = parser.expression();
            parser.expect_continued(T::Comma);
            let start = parser.expression();
            (target, start, parser.eat_continued(T::Comma).then(|| parser.expression()))
        });
        self.expect_continued(T::Equal);
        let value = self.expression();
        StmtKind::MidAssign(Box::new(MidAssign { target, start, length, value }))
    }

    pub(super) fn is_at_label(&mut self) -> bool {
        self.is_at_line_start
            && (self.line_number().is_some()
                || (self.kind().is_identifier() && self.nth(1) == T::Colon))
    }

    fn label_statement(&mut self) -> StmtKind {
        let label = self.label();
        if !self.at(T::Colon) {
            self.error_at(&mistakes::LINE_NUMBER_WITHOUT_COLON, label.span);
        }
        self.eat(T::Colon);
        StmtKind::Label(label)
    }

    fn line_number(&self) -> Option<u64> {
        match self.current_literal()? {
            Literal::Integer(number) => Some(number.cast_unsigned().into()),
            Literal::Long(number) => Some(number.cast_unsigned()),
            _ => None,
        }
    }

    fn label(&mut self) -> Label {
        if let Some(number) = self.line_number() {
            let name = Name::new(&number.to_string());
            return Label { name, line_number: Some(number), span: self.bump() };
        }
        let identifier = self.plain_identifier();
        Label { name: identifier.name, line_number: None, span: identifier.span }
    }

    fn exit(&mut self) -> StmtKind {
        let kind = match self.kind() {
            T::Do => ExitKind::Do,
            T::For => ExitKind::For,
            T::While => ExitKind::While,
            T::Select => ExitKind::Select,
            T::Try => ExitKind::Try,
            T::Sub => ExitKind::Sub,
            T::Function => ExitKind::Function,
            T::Property => ExitKind::Property,
            T::Operator => return self.rejected(&mistakes::EXIT_OPERATOR),
            T::AddHandler | T::RemoveHandler | T::RaiseEvent => {
                return self.rejected(&mistakes::EXIT_ACCESSOR);
            }
            _ => return self.rejected(&mistakes::BAD_EXIT),
        };
        self.bump();
        StmtKind::Exit(kind)
    }

    fn continue_statement(&mut self) -> StmtKind {
        let kind = match self.kind() {
            T::Do => LoopKind::Do,
            T::For => LoopKind::For,
            T::While => LoopKind::While,
            _ => return self.rejected(&mistakes::BAD_CONTINUE),
        };
        self.bump();
        StmtKind::Continue(kind)
    }

    fn end(&mut self) -> StmtKind {
        if self.is_at_statement_end() {
            StmtKind::End
        } else {
            self.rejected(&mistakes::UNKNOWN_END)
        }
    }

    fn redim(&mut self) -> StmtKind {
        let preserve = self.eat(T::Preserve);
        StmtKind::ReDim { preserve, clauses: self.comma_separated(Parser::redim_clause) }
    }

    fn redim_clause(&mut self) -> ReDimClause {
        let array = self.term_before_bounds();
        let bounds = self.bounds();
        if self.at(T::As) {
            self.error(&mistakes::OBSOLETE_REDIM_AS);
        }
        ReDimClause { span: self.since(array.span), array, bounds }
    }

    fn handler_statement(&mut self) -> StmtKind {
        let is_adding = self.at(T::AddHandler);
        let event = self.after_keyword(Parser::expression);
        self.expect_continued(T::Comma);
        let handler = self.expression();
        if is_adding {
            StmtKind::AddHandler { event, handler }
        } else {
            StmtKind::RemoveHandler { event, handler }
        }
    }

    fn raise_event(&mut self) -> StmtKind {
        StmtKind::RaiseEvent {
            name: self.member_identifier(),
            arguments: self.optional_arguments(),
        }
    }

    fn on_error(&mut self) -> StmtKind {
        if !self.eat(T::Error) {
            return self.rejected(&mistakes::OBSOLETE_ON_GO_TO);
        }
        if self.eat(T::Resume) {
            self.expect(T::Next);
            return StmtKind::OnError(OnError::ResumeNext);
        }
        if !self.eat(T::GoTo) {
            return self.rejected(&mistakes::BAD_ON_ERROR);
        }
        let is_negative = self.eat(T::Minus);
        let label = self.label();
        StmtKind::OnError(match (is_negative, label.line_number) {
            (false, Some(0)) => OnError::GoToZero,
            (false, _) => OnError::GoTo(label),
            (true, Some(1)) => OnError::GoToMinusOne,
            (true, _) => return self.rejected(&mistakes::EXPECTED_IDENTIFIER),
        })
    }

    fn resume(&mut self) -> Resume {
        if self.is_at_statement_end() {
            Resume::Retry
        } else if self.eat(T::Next) {
            Resume::Next
        } else {
            Resume::Label(self.label())
        }
    }
}

/// `None` for the tokens that start an assignment or a call.
fn mistake_of_starting_with(kind: T) -> Option<&'static Mistake> {
    Some(match kind {
        T::Dot | T::Bang | T::Question | T::Me | T::MyBase | T::MyClass | T::Global => return None,
        T::CType | T::DirectCast | T::TryCast | T::GetType | T::GetXmlNamespace => return None,
        _ if kind.is_identifier() => return None,
        _ if kind.predefined_type().or(kind.cast_type()).is_some() => return None,
        T::Let | T::Set => &mistakes::OBSOLETE_LET_SET,
        T::Get => &mistakes::OBSOLETE_GET,
        T::GoSub => &mistakes::OBSOLETE_GO_SUB,
        T::Option | T::Imports | T::Inherits | T::Implements => &mistakes::NOT_IN_METHOD,
        _ => &mistakes::SYNTAX_ERROR,
    })
}

fn compound_operator(kind: T) -> Option<BinaryOp> {
    Some(match kind {
        T::PlusEqual => BinaryOp::Add,
        T::MinusEqual => BinaryOp::Subtract,
        T::StarEqual => BinaryOp::Multiply,
        T::SlashEqual => BinaryOp::Divide,
        T::BackslashEqual => BinaryOp::IntegerDivide,
        T::CaretEqual => BinaryOp::Power,
        T::AmpersandEqual => BinaryOp::Concatenate,
        T::ShiftLeftEqual => BinaryOp::ShiftLeft,
        T::ShiftRightEqual => BinaryOp::ShiftRight,
        _ => return None,
    })
}
