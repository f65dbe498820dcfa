//! Declares type parameters and their constraints. Leaves no cycle among them.

use super::Declarer;
use super::bases::reaches;
use super::types::Heading;
use crate::semantics::lookup::Scope;
use crate::semantics::symbols::{TypeParam, TypeParamId, Variance};
use crate::semantics::types::Type;
use crate::source::Diagnostic;
use crate::syntax::ast;

impl Declarer<'_, '_> {
    pub(super) fn add_type_params(&mut self, written: &[ast::TypeParameter]) -> Vec<TypeParamId> {
        let add = |syntax: &ast::TypeParameter| {
            let variance = match syntax.variance {
                None => Variance::Invariant,
                Some(ast::Variance::In) => Variance::In,
                Some(ast::Variance::Out) => Variance::Out,
            };
            let plain = TypeParam::unconstrained(syntax.name.name.clone(), syntax.name.span);
            self.symbols.add_type_param(TypeParam { variance, ..plain })
        };
        written.iter().map(add).collect()
    }

    pub(super) fn constrain_types(&mut self) {
        for (id, parts) in self.parts() {
            let params = self.symbols[id].type_params.clone();
            for part in parts {
                if let Some(heading) = Heading::of(part.syntax) {
                    self.constrain(part.scope, &params, heading.type_parameters);
                }
            }
        }
    }

    /// Of a partial type, the first part that constrains a parameter counts.
    pub(super) fn constrain(
        &mut self,
        scope: Scope,
        params: &[TypeParamId],
        written: &[ast::TypeParameter],
    ) {
        for (&id, syntax) in params.iter().zip(written) {
            if !self.symbols[id].is_constrained() {
                syntax.constraints.iter().for_each(|each| self.add_constraint(scope, id, each));
            }
        }
    }

    fn add_constraint(&mut self, scope: Scope, id: TypeParamId, constraint: &ast::Constraint) {
        match constraint {
            ast::Constraint::New(_) => self.symbols[id].must_have_constructor = true,
            ast::Constraint::Class(_) => self.symbols[id].must_be_class = true,
            ast::Constraint::Structure(_) => self.symbols[id].must_be_structure = true,
            ast::Constraint::Type(written) => {
                let ty = self.resolve(scope, written);
                if matches!(ty, Type::Param(other) if self.depends_on(other, id)) {
                    let title = format!("`{}` is constrained to itself", self.symbols[id].name);
                    self.report(Diagnostic::vb(32113, written.span, title));
                } else {
                    self.symbols[id].constraints.push(ty);
                }
            }
        }
    }

    fn depends_on(&self, param: TypeParamId, other: TypeParamId) -> bool {
        reaches(param, other, |id| {
            let constraints = self.symbols[id].constraints.iter();
            constraints.filter_map(|ty| if let Type::Param(id) = ty { Some(*id) } else { None })
        })
    }
}

impl TypeParam {
    pub fn is_constrained(&self) -> bool {
        self.must_be_class
            || self.must_be_structure
            || self.must_have_constructor
            || !self.constraints.is_empty()
    }
}
