//! The Boolean that `If`, a loop or `When` tests.

use super::Binder;
use crate::semantics::bound::Expr;
use crate::semantics::conversions;
use crate::semantics::types::Type;
use crate::syntax::ast;

impl Binder<'_> {
    pub fn condition(&mut self, syntax: &ast::Expr) -> Expr {
        let value = self.value(syntax);
        self.convert_to_condition(value)
    }

    /// A widening conversion comes before `IsTrue`, and that before a narrowing conversion.
    /// A nullable that holds nothing is False.
    pub fn convert_to_condition(&mut self, value: Expr) -> Expr {
        let maybe = Type::nullable(Type::BOOLEAN);
        if value.is_nothing() || conversions::widens(self.symbols, &value.ty, &Type::BOOLEAN) {
            return self.convert(value, &Type::BOOLEAN);
        }
        let widens_to_nullable = conversions::widens(self.symbols, &value.ty, &maybe);
        if !widens_to_nullable && let Some(test) = self.truth_operator("op_True", &value) {
            return self.convert_to_condition(test);
        }
        if !widens_to_nullable && !value.ty.is_nullable() {
            return self.convert(value, &Type::BOOLEAN);
        }
        let converted = self.convert(value, &maybe);
        if converted.is_error() {
            return converted;
        }
        self.convert_or_default(converted, &Type::BOOLEAN)
    }
}
