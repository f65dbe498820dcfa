//! Written types, and the expressions that ask about a type or name.

use super::{Term, Usage};
use crate::semantics::binder::Binder;
use crate::semantics::bound::{Expr, ExprKind, UnaryOp};
use crate::semantics::conversions::try_cast;
use crate::semantics::declare::WrittenType;
use crate::semantics::types::Type;
use crate::source::{Diagnostic, Span};
use crate::syntax::ast;

impl Binder<'_> {
    pub fn resolve_type(&mut self, ty: &ast::Type) -> Type {
        let lookup = self.declarations.lookup(self.symbols);
        let resolved = lookup.resolve_type(self.frame.scope, ty, &mut self.diagnostics);
        self.note_written_type(&resolved, ty.span);
        resolved
    }

    pub(super) fn note_written_type(&mut self, ty: &Type, span: Span) {
        if !self.frame.expressions.only_names {
            self.written_types.push(WrittenType { ty: ty.clone(), scope: self.frame.scope, span });
        }
    }

    pub(super) fn resolve_types(&mut self, types: &[ast::Type]) -> Vec<Type> {
        types.iter().map(|ty| self.resolve_type(ty)).collect()
    }

    pub(super) fn type_of(
        &mut self,
        operand: &ast::Expr,
        tested: &ast::Type,
        is_negated: bool,
        span: Span,
    ) -> Expr {
        let (operand, tested) = (self.typed_value(operand), self.resolve_type(tested));
        if operand.is_error() || tested.is_error() {
            return Expr::error(span);
        }
        if let Some(mistake) = self.type_test_mistake(&operand, &tested) {
            return self.fail(mistake);
        }
        let operand = match operand.ty {
            Type::Param(_) => self.convert(operand, &Type::Object),
            _ => operand,
        };
        let test =
            Expr::new(ExprKind::TypeOf { operand: Box::new(operand), tested }, Type::BOOLEAN, span);
        if is_negated { self.apply_unary(UnaryOp::Not, test, span) } else { test }
    }

    fn type_test_mistake(&self, operand: &Expr, tested: &Type) -> Option<Diagnostic> {
        let (from, to) = (self.symbols.display(&operand.ty), self.symbols.display(tested));
        let is_open = |ty: &Type| matches!(ty, Type::Param(_));
        let (code, title) = match try_cast(self.symbols, &operand.ty, tested) {
            _ if is_open(&operand.ty) => return None,
            _ if self.symbols.is_value_type(&operand.ty) => {
                (30021, format!("`TypeOf` needs a reference, and `{from}` is a value type"))
            }
            None if !is_open(tested) => (31430, format!("a `{from}` can never be a `{to}`")),
            _ => return None,
        };
        Some(Diagnostic::vb(code, operand.span, title))
    }

    pub(super) fn get_type(&mut self, ty: &ast::Type, span: Span) -> Expr {
        let lookup = self.declarations.lookup(self.symbols);
        let named = lookup.resolve_open_type(self.frame.scope, ty, &mut self.diagnostics);
        self.note_written_type(&named, ty.span);
        let kind = match self.symbols.definition(&named) {
            Some(def) if ty.omits_arguments() => ExprKind::GetTypeDefinition(def),
            _ => ExprKind::GetType(named),
        };
        Expr::new(kind, self.symbols.library_type("System.Type", Vec::new()), span)
    }

    pub(super) fn name_of(&mut self, named: &ast::Expr, span: Span) -> Expr {
        let (ast::ExprKind::Name(name) | ast::ExprKind::Member { name, .. }) = &named.kind else {
            return self.fail(Diagnostic::vb(37244, named.span, "this has no name"));
        };
        match self.in_context(|it| it.only_names = true, |this| this.term(named, Usage::Qualifying))
        {
            Term::Value(value) if value.is_error() => value,
            _ => Expr::string(name.identifier.name.as_str(), span),
        }
    }
}
