//! Type parameters, parameters and return types.

use super::Parser;
use crate::syntax::ast::{Constraint, ModifierKind, Parameter, Signature, TypeParameter, Variance};
use crate::syntax::mistakes;
use crate::syntax::token::TokenKind as T;

impl Parser<'_> {
    pub(super) fn signature(&mut self, is_function: bool) -> Signature {
        let type_parameters = self.type_parameters();
        let parameters = self.parameters();
        let mut signature = Signature { type_parameters, parameters, ..Signature::default() };
        if is_function && self.eat(T::As) {
            signature.return_attributes = self.attributes();
            signature.return_type = Some(self.ty());
        }
        signature
    }

    pub(super) fn type_parameters(&mut self) -> Vec<TypeParameter> {
        if !self.is_at_type_arguments() {
            return Vec::new();
        }
        self.parenthesized(|parser| {
            parser.bump_continued();
            parser.comma_separated(Parser::type_parameter)
        })
    }

    pub(super) fn reject_type_parameters(&mut self) {
        if self.is_at_type_arguments() {
            self.error(&mistakes::TYPE_PARAMETERS_NOT_ALLOWED);
            self.type_parameters();
        }
    }

    fn type_parameter(&mut self) -> TypeParameter {
        let start = self.span();
        let variance = match self.kind() {
            T::In => Some(Variance::In),
            T::Out if self.nth_continued(1).is_identifier() => Some(Variance::Out),
            _ => None,
        };
        if variance.is_some() {
            self.bump_continued();
        }
        let name = self.plain_identifier();
        let constraints = if self.eat(T::As) { self.constraints() } else { Vec::new() };
        TypeParameter { variance, name, constraints, span: self.since(start) }
    }

    fn constraints(&mut self) -> Vec<Constraint> {
        if !self.eat_continued(T::OpenBrace) {
            return vec![self.constraint()];
        }
        let constraints = self.comma_separated(Parser::constraint);
        self.close(T::CloseBrace);
        constraints
    }

    fn constraint(&mut self) -> Constraint {
        match self.kind() {
            T::New => Constraint::New(self.bump()),
            T::Class => Constraint::Class(self.bump()),
            T::Structure => Constraint::Structure(self.bump()),
            _ => Constraint::Type(self.ty()),
        }
    }

    /// The parentheses may be left out.
    pub(super) fn parameters(&mut self) -> Vec<Parameter> {
        if !self.at(T::OpenParen) {
            return Vec::new();
        }
        self.parenthesized(|parser| {
            if parser.at(T::CloseParen) {
                return Vec::new();
            }
            let parameters = parser.comma_separated(Parser::parameter);
            if !parser.at(T::CloseParen) && !parser.kind().ends_statement() {
                parser.error(&mistakes::BAD_PARAMETER);
            }
            parameters
        })
    }

    pub(super) fn parameter(&mut self) -> Parameter {
        let attributes = self.attributes();
        let start = self.span();
        let modifiers = self.parameter_modifiers();
        let name = self.variable_name();
        if !name.bounds.is_empty() {
            self.error_at(&mistakes::BOUNDS_IN_TYPE, name.span);
        }
        let ty = self.as_clause();
        let default = self.eat_continued(T::Equal).then(|| self.expression());
        if default.is_none() && modifiers.has(ModifierKind::Optional) {
            self.error(&mistakes::OPTIONAL_WITHOUT_DEFAULT);
        }
        Parameter { attributes, modifiers, name, ty, default, span: self.since(start) }
    }
}
