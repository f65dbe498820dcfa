//! `ReDim` and `Erase`.

use super::Binder;
use crate::semantics::bound::{Expr, ExprKind, StmtKind};
use crate::semantics::types::Type;
use crate::source::{Diagnostic, Span};
use crate::syntax::ast;

impl Binder<'_> {
    pub(super) fn redim(&mut self, preserve: bool, clauses: &[ast::ReDimClause]) -> Vec<StmtKind> {
        let bind = if preserve { Self::redim_preserving } else { Self::redim_afresh };
        clauses.iter().map(|clause| bind(self, clause)).collect()
    }

    fn redim_afresh(&mut self, clause: &ast::ReDimClause) -> StmtKind {
        let target = self.assignment_target(&clause.array);
        let value = self.resized(&target, clause);
        StmtKind::Assign { target, value }
    }

    fn redim_preserving(&mut self, clause: &ast::ReDimClause) -> StmtKind {
        let target = self.update_target(&clause.array);
        let array = self.resized(&target, clause);
        StmtKind::ReDimPreserve { target, array }
    }

    /// The new array for `target`. An Object gets an array of Objects.
    fn resized(&mut self, target: &Expr, clause: &ast::ReDimClause) -> Expr {
        let rank = clause.bounds.len();
        let ty = match &target.ty {
            Type::Error => Type::Error,
            _ if rank == 0 => return Expr::error(clause.span),
            Type::Object => Type::array(Type::Object, rank),
            Type::Array(array) if array.rank == rank => target.ty.clone(),
            Type::Array(_) => {
                let title = "`ReDim` cannot change the number of dimensions";
                return self.fail(Diagnostic::vb(30415, clause.span, title));
            }
            _ => return self.fail(not_an_array("ReDim", target.span)),
        };
        let array = self.sized_array(&clause.bounds, ty, clause.span);
        self.convert(array, &target.ty)
    }

    pub fn sized_array(&mut self, bounds: &[ast::ArrayBound], ty: Type, span: Span) -> Expr {
        Expr::new(ExprKind::NewArray { upper_bounds: self.array_bounds(bounds) }, ty, span)
    }

    pub(super) fn erase(&mut self, array: &ast::Expr) -> StmtKind {
        let target = self.assignment_target(array);
        let can_hold_array = matches!(target.ty, Type::Array(_) | Type::Object | Type::Error)
            || self.symbols.is_library_type(&target.ty, "System.Array");
        if !can_hold_array {
            return self.refuse(not_an_array("Erase", target.span));
        }
        let value = self.default_of(&target.ty, target.span);
        StmtKind::Assign { target, value }
    }
}

fn not_an_array(keyword: &str, span: Span) -> Diagnostic {
    Diagnostic::vb(30049, span, format!("`{keyword}` needs an array"))
}
