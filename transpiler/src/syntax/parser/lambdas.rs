//! Lambdas, on one line or several.

use super::{Context, Parser};
use crate::source::Span;
use crate::syntax::ast::{Block, ExprKind, Lambda, LambdaBody};
use crate::syntax::mistakes;
use crate::syntax::token::TokenKind as T;

impl Parser<'_> {
    pub(super) fn lambda(&mut self) -> ExprKind {
        let start = self.span();
        let modifiers = self.modifiers();
        let keyword = self.kind();
        let is_function = self.sub_or_function();
        self.reject_type_parameters();
        if !self.at(T::OpenParen) {
            self.expect(T::OpenParen);
            return ExprKind::Error;
        }
        let signature = self.signature(is_function);
        let header = self.since(start);
        let context = Context::of_method(&modifiers);
        let body = if self.kind().ends_statement() || signature.return_type.is_some() {
            LambdaBody::Block(
                self.in_context(context, |parser| parser.lambda_block(keyword, header)),
            )
        } else if is_function {
            LambdaBody::Expression(self.in_context(context, Parser::expression))
        } else {
            let context = Context { is_single_line: true, ..context };
            LambdaBody::Statement(self.in_context(context, Parser::lambda_statement))
        };
        ExprKind::Lambda(Box::new(Lambda { modifiers, is_function, signature, body, header }))
    }

    fn lambda_block(&mut self, keyword: T, header: Span) -> Block {
        self.end_statement();
        self.inside_lambda(keyword, |parser| parser.body_to_end(header))
    }

    fn lambda_statement(&mut self) -> Block {
        // Comments so far belong to the statement that holds the lambda.
        let mut outer_trivia = std::mem::take(&mut self.lexer.trivia);
        let statement = self.nested(Parser::statement);
        outer_trivia.append(&mut self.lexer.trivia);
        self.lexer.trivia = outer_trivia;
        if self.at(T::Colon) && !self.is_recovering && !self.nth(1).ends_statement() {
            self.error(&mistakes::ONE_STATEMENT_LAMBDA);
        }
        Block { statements: vec![statement], closing: Vec::new(), end: self.gap() }
    }
}
