//! Unary and binary operators: built-in, lifted over nullables, late-bound and user-defined.

mod binary;
mod identity;
mod operand_types;
mod unary;
mod user_defined;

use super::Binder;
use crate::semantics::bound::Expr;
use crate::semantics::symbols::TypeKind;
use crate::semantics::types::{Primitive, Type};
use crate::source::Diagnostic;

/// What an operand's type, without its `?`, means to the operators.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Operand {
    /// Also an enum, as its underlying type, and `Char()`, as String.
    Primitive(Primitive),
    Object,
    /// A class, structure or type parameter, which may bring operators of its own.
    Declared,
    /// An interface or array.
    Other,
}

impl Binder<'_> {
    fn operand_kind(&self, ty: &Type) -> Operand {
        let ty = ty.without_nullable();
        match ty {
            _ if let Some(primitive) = self.symbols.underlying_primitive(ty) => {
                Operand::Primitive(primitive)
            }
            Type::Object => Operand::Object,
            Type::Array(_) if *ty == Type::array(Type::CHAR, 1) => {
                Operand::Primitive(Primitive::String)
            }
            Type::Array(_) => Operand::Other,
            _ if self.symbols.kind(ty) == Some(TypeKind::Interface) => Operand::Other,
            _ => Operand::Declared,
        }
    }

    /// The mistake, if `operand` leaves the choice of operator to run time and that is forbidden.
    fn forbid_late_operand(&self, spelling: &str, operand: &Expr) -> Option<Diagnostic> {
        if !self.frame.options.strict || operand.ty != Type::Object {
            return None;
        }
        let title = format!("`Option Strict On` does not allow `{spelling}` on an Object");
        Some(match spelling {
            "=" | "<>" => Diagnostic::vb(32013, operand.span, title)
                .hint("compare references with `Is`, or convert the value with `CType`"),
            _ => Diagnostic::vb(30038, operand.span, title).hint("convert the value with `CType`"),
        })
    }
}
