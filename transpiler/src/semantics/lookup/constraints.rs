//! Checks type arguments against the constraints of their type parameters.

use super::Lookup;
use crate::semantics::conversions::{Violation, violated_constraint};
use crate::semantics::symbols::{MethodRef, Substitution, TypeParamId};
use crate::semantics::types::Type;
use crate::source::{Diagnostic, Diagnostics, Span};

impl Lookup<'_> {
    /// Checks `ty` and every type within it.
    pub fn check_constraints(self, ty: &Type, span: Span, diagnostics: &mut Diagnostics) {
        match ty {
            Type::Nullable(underlying) if !self.symbols.is_value_type(underlying) => {
                diagnostics.push(self.not_nullable(underlying, span));
            }
            Type::Named(named) if !named.args.is_empty() => {
                let params = self.symbols.all_type_params(named.def);
                let substitution = self.symbols.substitution(ty);
                self.check_arguments(&params, &named.args, &substitution, span, diagnostics);
            }
            _ => {}
        }
        for part in ty.parts() {
            self.check_constraints(part, span, diagnostics);
        }
    }

    /// Checks the method's own type arguments.
    pub fn check_type_arguments(
        self,
        method: &MethodRef,
        span: Span,
        diagnostics: &mut Diagnostics,
    ) {
        let params = &self.symbols[method.id].type_params;
        let substitution = self.symbols.method_substitution(method);
        self.check_arguments(params, &method.type_args, &substitution, span, diagnostics);
    }

    fn check_arguments(
        self,
        params: &[TypeParamId],
        args: &[Type],
        substitution: &Substitution,
        span: Span,
        diagnostics: &mut Diagnostics,
    ) {
        for (&param, arg) in params.iter().zip(args) {
            let is_trivial = arg.is_error() || *arg == Type::Param(param);
            if !is_trivial && let Some(broken) = self.violation(param, arg, substitution, span) {
                diagnostics.push(broken);
            }
        }
    }

    fn violation(
        self,
        id: TypeParamId,
        arg: &Type,
        substitution: &Substitution,
        span: Span,
    ) -> Option<Diagnostic> {
        let symbols = self.symbols;
        let (code, requirement) = match violated_constraint(symbols, id, arg, substitution)? {
            Violation::Class => (32106, "be a reference type".to_owned()),
            Violation::Structure if arg.is_nullable() => {
                return Some(self.nullable_argument(arg, span));
            }
            Violation::Structure => (32105, "be a value type".to_owned()),
            Violation::Constructor => {
                (self.why_not_creatable(arg), "have a public `New` without parameters".to_owned())
            }
            Violation::Type(required) => {
                (32044, format!("inherit or implement `{}`", symbols.display(&required)))
            }
        };
        let (arg, param) = (symbols.display(arg), &symbols[id].name);
        let title = format!("`{arg}` cannot stand for `{param}`, which must {requirement}");
        Some(Diagnostic::vb(code, span, title))
    }

    /// The number of the error for an argument that breaks a `New` constraint.
    fn why_not_creatable(self, arg: &Type) -> u32 {
        match arg {
            Type::Param(_) => 32084,
            Type::Named(named) if self.symbols[named.def].is_must_inherit => 32082,
            _ => 32083,
        }
    }

    pub(super) fn not_nullable(self, ty: &Type, span: Span) -> Diagnostic {
        let title = format!("`{}` cannot be made nullable", self.symbols.display(ty));
        Diagnostic::vb(33101, span, title).note("only a value type that is not nullable yet can")
    }

    pub(super) fn nullable_argument(self, arg: &Type, span: Span) -> Diagnostic {
        let title =
            format!("`{}` does not meet a `Structure` constraint", self.symbols.display(arg));
        Diagnostic::vb(32115, span, title).note("a nullable type never does")
    }
}
