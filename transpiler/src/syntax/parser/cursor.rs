//! Moving over tokens: lookahead, implicit line continuation, errors, recovery and comments.

use super::Parser;
use crate::source::{Comment, Diagnostic, Span, Trivia, TriviaLine};
use crate::syntax::habits;
use crate::syntax::mistakes::{self, Mistake};
use crate::syntax::token::{Token, TokenKind as T};

impl Parser<'_> {
    pub(super) fn kind(&self) -> T {
        self.token.kind
    }

    pub(super) fn at(&self, kind: T) -> bool {
        self.kind() == kind
    }

    /// The kind of the token `distance` after the current one.
    pub(super) fn nth(&mut self, distance: usize) -> T {
        while self.ahead.len() < distance {
            let token = self.next_active_token();
            self.ahead.push_back(token);
        }
        distance.checked_sub(1).map_or(self.kind(), |index| self.ahead[index].kind)
    }

    /// As `nth`, but looks past a line break there.
    pub(super) fn nth_continued(&mut self, distance: usize) -> T {
        match self.nth(distance) {
            T::Newline => self.nth(distance + 1),
            kind => kind,
        }
    }

    /// Takes the current token.
    pub(super) fn bump(&mut self) -> Span {
        let (token, span) = (self.token, self.span());
        if let Some(mistake) = token.mistake {
            self.error_at(mistake, span);
            // An unclosed string has swallowed the ends of all open blocks.
            self.is_abandoned |= span.end as usize == self.lexer.text().len();
        }
        self.wanted_next_line = false;
        self.is_at_line_start = token.kind == T::Newline;
        if !self.is_at_line_start {
            self.previous = token;
        }
        self.token = self.ahead.pop_front().unwrap_or_else(|| self.next_active_token());
        span
    }

    /// Goes on after text that the lexer skipped by itself, up to `end`.
    pub(super) fn resume_after(&mut self, end: u32) {
        self.ahead.clear();
        self.token = Token { end, ..Token::new(T::Literal) };
        self.bump();
    }

    pub(super) fn eat(&mut self, kind: T) -> bool {
        let is_there = self.at(kind);
        if is_there {
            self.bump();
        }
        is_there
    }

    pub(super) fn expect(&mut self, kind: T) -> bool {
        let is_there = self.eat(kind);
        if !is_there {
            self.report_here(|span| mistakes::expected(kind, span));
        }
        is_there
    }

    /// Takes a line break where the statement cannot end, unless a statement plainly follows.
    pub(super) fn continue_line(&mut self) {
        if !self.at(T::Newline) || self.is_recovering || self.is_before_line_without_code() {
            return;
        }
        match self.nth(1) {
            T::End | T::Next | T::Loop | T::EndOfFile => {}
            kind if only_starts_statement(kind) => self.wanted_next_line = true,
            _ => _ = self.bump(),
        }
    }

    /// A blank line, or one with only a comment, ends any statement.
    pub(super) fn is_before_line_without_code(&mut self) -> bool {
        self.nth(1);
        let between = self.token.end..self.ahead[0].start;
        self.lexer.trivia.iter().any(|(at, _)| between.contains(at))
    }

    /// Takes a token after which the line may break.
    pub(super) fn bump_continued(&mut self) -> Span {
        let span = self.bump();
        self.continue_line();
        span
    }

    pub(super) fn eat_continued(&mut self, kind: T) -> bool {
        let is_there = self.at(kind);
        if is_there {
            self.bump_continued();
        }
        is_there
    }

    pub(super) fn expect_continued(&mut self, kind: T) -> bool {
        self.eat_continued(kind) || self.expect(kind)
    }

    /// Whether `kind` is next, on this line or the following one. If so, moves to it.
    pub(super) fn reach(&mut self, kind: T) -> bool {
        if self.at(T::Newline) && self.nth(1) == kind && !self.is_before_line_without_code() {
            self.bump();
        }
        self.at(kind)
    }

    /// Expects a closing bracket, before which the line may break.
    pub(super) fn close(&mut self, bracket: T) {
        self.reach(bracket);
        self.expect(bracket);
    }

    pub(super) fn comma_separated<R>(&mut self, mut item: impl FnMut(&mut Self) -> R) -> Vec<R> {
        let mut items = vec![item(self)];
        while self.eat_continued(T::Comma) {
            items.push(item(self));
        }
        items.shrink_to_fit();
        items
    }

    pub(super) fn parenthesized<R>(&mut self, rule: impl FnOnce(&mut Self) -> R) -> R {
        self.expect_continued(T::OpenParen);
        let parsed = rule(self);
        self.close(T::CloseParen);
        parsed
    }

    pub(super) fn span(&self) -> Span {
        Span { file: self.file, start: self.token.start, end: self.token.end }
    }

    /// From the start of `first` to the last token taken.
    pub(super) fn since(&self, first: Span) -> Span {
        Span { end: self.previous.end.max(first.start), ..first }
    }

    /// The empty span after the last token taken.
    pub(super) fn gap(&self) -> Span {
        Span { file: self.file, start: self.previous.end, end: self.previous.end }
    }

    /// Reports that something else should stand at the current token.
    pub(super) fn error(&mut self, mistake: &Mistake) {
        self.report_here(|span| mistake.at(span));
    }

    pub(super) fn error_at(&mut self, mistake: &Mistake, span: Span) {
        self.report(mistake.at(span));
    }

    fn report_here(&mut self, diagnostic: impl FnOnce(Span) -> Diagnostic) {
        match self.token.mistake {
            Some(misspelling) => self.error_at(misspelling, self.span()),
            None if self.wanted_next_line => {
                let Token { start, end, .. } = self.ahead[0];
                self.report(diagnostic(Span { file: self.file, start, end }));
            }
            None if self.kind().ends_line() => self.report(diagnostic(self.gap())),
            None => self.report(diagnostic(self.span())),
        }
    }

    pub(super) fn report(&mut self, diagnostic: Diagnostic) {
        if !self.is_recovering && !self.is_abandoned {
            let advice = habits::advice(self.lexer.text(), diagnostic.span.start as usize);
            let hint = diagnostic.hint.or(advice.map(String::from));
            self.diagnostics.push(Diagnostic { hint, ..diagnostic });
        }
        self.is_recovering = true;
    }

    /// Whether an optional last part of a statement is absent.
    pub(super) fn is_at_statement_end(&self) -> bool {
        self.kind().ends_statement()
            || (self.context.is_single_line
                && matches!(self.kind(), T::Else | T::CloseParen | T::CloseBrace | T::Comma))
    }

    /// Reports and skips whatever is left of the statement.
    pub(super) fn end_statement(&mut self) {
        if self.is_at_statement_end() {
            return;
        }
        // A bad token further on, such as a string that never ends, is the likelier cause.
        let leftover = self.span();
        self.skip_statement();
        self.error_at(&mistakes::EXPECTED_END_OF_STATEMENT, leftover);
    }

    pub(super) fn skip_statement(&mut self) {
        while !self.kind().ends_statement() {
            let continues = matches!(self.kind(), T::Comma | T::OpenParen | T::Ampersand);
            self.bump();
            if continues && self.at(T::Newline) && !only_starts_statement(self.nth(1)) {
                self.bump();
            }
        }
        self.lexer.leave_interpolations();
    }

    pub(super) fn reject_statement(&mut self, mistake: &Mistake) {
        self.error(mistake);
        self.skip_statement();
    }

    /// Moves to the start of the next statement.
    pub(super) fn skip_separators(&mut self) {
        while self.at(T::Colon) || (self.at(T::Newline) && !self.context.is_single_line) {
            self.bump();
            self.is_recovering = false;
        }
    }

    /// The comments and blank lines before the current token that nothing has taken yet.
    pub(super) fn take_trivia(&mut self) -> Vec<TriviaLine> {
        let count = self.lexer.trivia.iter().take_while(|(at, _)| *at < self.token.start).count();
        self.lexer.trivia.drain(..count).map(|(_, line)| line).collect()
    }

    pub(super) fn leading_trivia(&mut self) -> Trivia {
        Trivia { leading: self.take_trivia(), trailing: Vec::new() }
    }

    pub(super) fn take_comments(&mut self) -> impl Iterator<Item = Comment> + use<> {
        self.take_trivia().into_iter().filter_map(|line| match line {
            TriviaLine::Comment(comment) => Some(comment),
            TriviaLine::Blank => None,
        })
    }

    /// Ends a statement, or one line of a block, and adds its comments to `trivia`.
    pub(super) fn end_line(&mut self, trivia: &mut Trivia) {
        self.end_statement();
        trivia.trailing.extend(self.take_comments());
    }
}

fn only_starts_statement(kind: T) -> bool {
    matches!(
        kind,
        T::End
            | T::Dim
            | T::Next
            | T::Loop
            | T::Else
            | T::ElseIf
            | T::Case
            | T::Catch
            | T::Finally
            | T::For
            | T::Do
            | T::Try
            | T::Return
            | T::EndOfFile
    )
}
