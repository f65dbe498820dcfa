//! Checks type arguments against the constraints of their type parameters.

use super::Lookup;
use crate::semantics::symbols::{Access, MethodRef, Substitution, TypeKind, TypeParamId};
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
        let (symbols, param) = (self.symbols, &self.symbols[id]);
        let unmet = |code, requirement: &str| {
            let (arg, param) = (symbols.display(arg), &param.name);
            let title = format!("`{arg}` cannot stand for `{param}`, which must {requirement}");
            Some(Diagnostic::vb(code, span, title))
        };
        if param.must_have_constructor
            && let Some(code) = self.why_not_creatable(arg)
        {
            return unmet(code, "be creatable with a public `New` that has no parameters");
        }
        if param.must_be_class && !symbols.is_reference_type(arg) {
            return unmet(32106, "be a reference type");
        }
        if param.must_be_structure && !symbols.is_value_type(arg) {
            return unmet(32105, "be a value type");
        }
        if param.must_be_structure && arg.is_nullable() {
            return Some(self.nullable_argument(arg, span));
        }
        let mut required = param.constraints.iter().map(|each| substitution.apply(each));
        let missed = required.find(|required| !self.satisfies(arg, required))?;
        unmet(32044, &format!("inherit or implement `{}`", symbols.display(&missed)))
    }

    fn satisfies(self, arg: &Type, required: &Type) -> bool {
        required.is_error() || crate::semantics::conversions::satisfies(self.symbols, arg, required)
    }

    /// The number of the error, if `arg` does not meet a `New` constraint.
    fn why_not_creatable(self, arg: &Type) -> Option<u32> {
        let symbols = self.symbols;
        if symbols.is_value_type(arg) || *arg == Type::Object {
            return None;
        }
        if let Type::Param(id) = arg {
            return (!symbols[*id].must_have_constructor).then_some(32084);
        }
        let has_constructor = symbols.methods_named(arg, "New").iter().any(|constructor| {
            let method = &symbols[constructor.id];
            symbols.is_instance_constructor(constructor.id)
                && method.params.is_empty()
                && method.info.access == Access::Public
        });
        match arg.as_named().map(|named| &symbols[named.def]) {
            Some(def) if def.kind == TypeKind::Class && def.is_must_inherit => Some(32082),
            _ => (!has_constructor).then_some(32083),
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
