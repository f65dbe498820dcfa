//! Lines that start with `#`. They may stand between any two lines, so a parser of their own
//! reads them while tokens are fetched, and the grammar never sees them.

use super::Parser;
use crate::source::{Comment, Diagnostics, Name, Span, TriviaLine};
use crate::syntax::ast::Expr;
use crate::syntax::conditional::{Directive, Preprocessor};
use crate::syntax::lexer::Lexer;
use crate::syntax::mistakes;
use crate::syntax::token::{Token, TokenKind as T};

impl Parser<'_> {
    #[inline]
    pub(super) fn next_active_token(&mut self) -> Token {
        loop {
            let token = self.lexer.next_token();
            if token.kind != T::Directive {
                return token;
            }
            self.follow_directive(token);
        }
    }

    fn follow_directive(&mut self, hash: Token) {
        let mut errors = Diagnostics::default();
        let lexer = Lexer::for_line(self.lexer.text(), hash.end);
        let mut line = Parser::new(self.file, lexer, Preprocessor::default(), &mut errors);
        let directive = line.directive();
        if !line.at(T::EndOfFile) {
            line.error(&mistakes::EXPECTED_END_OF_STATEMENT);
        }
        let end = line.skip_to_end();
        let was_active = self.preprocessor.is_active();
        let span = Span { file: self.file, start: hash.start, end };
        if let Directive::Region(title) = &directive
            && was_active
        {
            self.keep_title(title, hash.start);
        }
        self.preprocessor.apply(directive, span, self.diagnostics);
        if was_active || self.preprocessor.is_active() {
            self.diagnostics.append(errors);
        }
        if self.preprocessor.is_active() {
            self.lexer.resume_after_directive(end);
        } else {
            self.lexer.skip_inactive_lines(end);
        }
    }

    /// As a comment that heads what follows.
    fn keep_title(&mut self, title: &str, at: u32) {
        let comment = Comment { text: format!(" --- {} ---", title.trim()).into(), is_doc: false };
        self.lexer.trivia.extend([(at, TriviaLine::Comment(comment)), (at, TriviaLine::Blank)]);
    }

    fn skip_to_end(&mut self) -> u32 {
        while !self.at(T::EndOfFile) {
            self.bump();
        }
        self.token.start
    }

    fn directive(&mut self) -> Directive {
        let (kind, keyword) = (self.kind(), self.bump());
        match kind {
            T::Const => self.const_directive(),
            T::If => Directive::If(self.directive_condition()),
            T::ElseIf => Directive::ElseIf(self.directive_condition()),
            T::Else if self.eat(T::If) => Directive::ElseIf(self.directive_condition()),
            T::Else => Directive::Else,
            T::End if self.eat(T::If) => Directive::EndIf,
            T::End if self.eat(T::Region) => Directive::EndRegion,
            T::End if self.eat(T::ExternalSource) => Directive::EndExternalSource,
            T::EndIf => {
                self.error_at(&mistakes::OBSOLETE_END_IF, keyword);
                Directive::EndIf
            }
            T::Region => Directive::Region(self.string_literal()),
            T::ExternalSource => self.external_source(),
            T::Enable | T::Disable | T::ExternalChecksum => {
                self.skip_to_end();
                Directive::Ignored
            }
            _ => {
                let mistake = if kind == T::End {
                    &mistakes::UNKNOWN_END
                } else {
                    &mistakes::EXPECTED_DIRECTIVE
                };
                self.error_at(mistake, keyword);
                Directive::Ignored
            }
        }
    }

    fn const_directive(&mut self) -> Directive {
        let name = self.identifier().name;
        self.expect(T::Equal);
        Directive::Const(name, self.expression())
    }

    fn directive_condition(&mut self) -> Expr {
        let condition = self.expression();
        self.eat(T::Then);
        condition
    }

    fn external_source(&mut self) -> Directive {
        self.parenthesized(|parser| {
            parser.string_literal();
            parser.expect(T::Comma);
            parser.integer_literal();
        });
        Directive::ExternalSource
    }

    /// A project's constant: `NAME` or `NAME = value`.
    pub fn define(&mut self) -> (Name, Option<Expr>) {
        (self.identifier().name, self.eat(T::Equal).then(|| self.expression()))
    }
}
