//! The block statements that do not loop: `If`, `Select`, `Try`, `Using`, `SyncLock`, `With`.

use super::expressions::binary_operator;
use super::statements::Opening;
use super::{Context, Parser};
use crate::source::TriviaLine;
use crate::syntax::ast::{
    BinaryOp, Block, Case, CaseClause, Catch, Expr, If, IfBranch, Resources, Select, StmtKind, Try,
};
use crate::syntax::mistakes::{self, Mistake};
use crate::syntax::token::TokenKind as T;

impl Parser<'_> {
    pub(super) fn if_statement(&mut self, opening: &mut Opening) -> StmtKind {
        let condition = self.if_condition();
        if self.previous.kind == T::Then && !self.kind().ends_statement() {
            opening.span = self.since(opening.span);
            return self.single_line_if(condition);
        }
        self.end_opening_line(opening);
        self.inside(T::If, |parser| {
            let mut branches = vec![IfBranch { condition, body: parser.block() }];
            while parser.at(T::ElseIf) || (parser.at(T::Else) && parser.nth(1) == T::If) {
                parser.eat(T::Else);
                let condition = parser.if_condition();
                if parser.previous.kind != T::Then {
                    parser.end_statement();
                }
                branches.push(IfBranch { condition, body: parser.block() });
            }
            let otherwise = parser.eat(T::Else).then(|| parser.block());
            parser.reject_late_parts(|kind| match kind {
                T::Else => Some(&mistakes::STRAY_ELSE),
                T::ElseIf => Some(&mistakes::STRAY_ELSE_IF),
                _ => None,
            });
            parser.close_block(opening.span);
            StmtKind::If(If { branches, otherwise })
        })
    }

    fn if_condition(&mut self) -> Expr {
        let condition = self.after_keyword(Parser::expression);
        if !self.at(T::Then) && !self.kind().ends_statement() {
            self.error(&mistakes::EXPECTED_END_OF_STATEMENT);
            while !self.at(T::Then) && !self.kind().ends_statement() {
                self.bump();
            }
        }
        self.eat(T::Then);
        condition
    }

    fn single_line_if(&mut self, condition: Expr) -> StmtKind {
        self.in_context(Context { is_single_line: true, ..self.context }, |parser| {
            let branches = vec![IfBranch { condition, body: parser.block() }];
            let otherwise = parser.eat(T::Else).then(|| parser.block());
            StmtKind::If(If { branches, otherwise })
        })
    }

    /// Reports and skips the parts of a block that follow what must be its last.
    fn reject_late_parts(&mut self, mistake_of: impl Fn(T) -> Option<&'static Mistake>) {
        while let Some(mistake) = mistake_of(self.kind()) {
            self.reject_statement(mistake);
            self.block();
        }
    }

    /// The statements after a line such as `Case 1`.
    fn part_body(&mut self) -> Block {
        self.end_statement();
        self.block()
    }

    pub(super) fn select(&mut self, opening: &mut Opening) -> StmtKind {
        self.bump();
        self.eat(T::Case);
        let value = self.expression();
        self.end_opening_line(opening);
        self.inside(T::Select, |parser| {
            let comments = parser.before_first_case();
            let mut cases = Vec::new();
            while parser.at(T::Case) && parser.nth(1) != T::Else {
                cases.push(parser.case());
            }
            let mut otherwise =
                parser.eat(T::Case).then(|| parser.after_keyword(Parser::part_body));
            parser
                .reject_late_parts(|kind| (kind == T::Case).then_some(&mistakes::CASE_AFTER_ELSE));
            parser.close_block(opening.span);
            let first = cases.first_mut().map(|case| &mut case.body).or(otherwise.as_mut());
            let leading = match first {
                Some(body) => body.leading_lines(),
                None => &mut opening.trivia.leading,
            };
            leading.splice(..0, comments);
            StmtKind::Select(Select { value, cases, otherwise })
        })
    }

    /// The comments there.
    fn before_first_case(&mut self) -> Vec<TriviaLine> {
        let mut before = self.block();
        if let Some(statement) = before.statements.first() {
            self.error_at(&mistakes::BEFORE_FIRST_CASE, statement.span);
        }
        before.closing.retain(|line| *line != TriviaLine::Blank);
        before.closing
    }

    fn case(&mut self) -> Case {
        let start = self.bump();
        let clauses = self.comma_separated(Parser::case_clause);
        Case { clauses, span: self.since(start), body: self.part_body() }
    }

    fn case_clause(&mut self) -> CaseClause {
        let has_is = self.eat_continued(T::Is);
        if let Some(op) = relational_operator(self.kind()) {
            self.bump_continued();
            return CaseClause::Comparison { op, value: self.expression() };
        }
        if has_is {
            self.error(&mistakes::EXPECTED_COMPARISON);
        }
        let value = self.expression();
        if self.eat(T::To) {
            CaseClause::Range { low: value, high: self.expression() }
        } else {
            CaseClause::Value(value)
        }
    }

    pub(super) fn try_statement(&mut self, opening: &mut Opening) -> StmtKind {
        self.bump();
        self.end_opening_line(opening);
        self.inside(T::Try, |parser| {
            let body = parser.block();
            let mut catches = Vec::new();
            while parser.at(T::Catch) {
                catches.push(parser.catch());
            }
            let finally = parser.eat(T::Finally).then(|| parser.part_body());
            parser.reject_late_parts(|kind| match kind {
                T::Catch => Some(&mistakes::CATCH_AFTER_FINALLY),
                T::Finally => Some(&mistakes::SECOND_FINALLY),
                _ => None,
            });
            parser.close_block(opening.span);
            StmtKind::Try(Try { body, catches, finally })
        })
    }

    fn catch(&mut self) -> Catch {
        let start = self.bump();
        let name = (self.kind().is_word() && !self.at(T::When)).then(|| self.identifier());
        let ty = self.as_clause();
        let filter = self.eat(T::When).then(|| self.expression());
        Catch { name, ty, filter, span: self.since(start), body: self.part_body() }
    }

    pub(super) fn using(&mut self, opening: &mut Opening) -> StmtKind {
        self.bump();
        let declares = matches!(self.nth(1), T::As | T::Equal | T::Comma)
            || (self.nth(1) == T::Question && matches!(self.nth(2), T::As | T::Equal));
        let resources = if declares {
            Resources::Variables(self.declarators())
        } else {
            Resources::Expression(self.expression())
        };
        StmtKind::Using { resources, body: self.only_part(T::Using, opening) }
    }

    pub(super) fn sync_lock(&mut self, opening: &mut Opening) -> StmtKind {
        let lock = self.after_keyword(Parser::expression);
        StmtKind::SyncLock { lock, body: self.only_part(T::SyncLock, opening) }
    }

    pub(super) fn with(&mut self, opening: &mut Opening) -> StmtKind {
        let receiver = self.after_keyword(Parser::expression);
        StmtKind::With { receiver, body: self.only_part(T::With, opening) }
    }

    pub(super) fn only_part(&mut self, keyword: T, opening: &mut Opening) -> Block {
        self.end_opening_line(opening);
        self.inside(keyword, |parser| parser.body_to_end(opening.span))
    }
}

fn relational_operator(kind: T) -> Option<BinaryOp> {
    let is_relational = matches!(
        kind,
        T::Equal | T::NotEqual | T::Less | T::LessEqual | T::Greater | T::GreaterEqual
    );
    binary_operator(kind).filter(|_| is_relational)
}
