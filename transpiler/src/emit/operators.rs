//! The Rust operator for each of VB's. Those of the library's Structures are Rust's too.

use syn::{BinOp, Expr, UnOp};

use super::build;
use super::context::Context;
use crate::semantics::bound::{BinaryOp, UnaryOp};
use crate::semantics::declare::operator_kind;
use crate::semantics::symbols::MethodRef;
use crate::syntax::ast::{OperatorKind, Precedence};

impl Context<'_> {
    /// Takes the operands if `method` is an operator of one of the library's Structures.
    pub(super) fn library_operation(
        &self,
        method: &MethodRef,
        operands: &mut Vec<Expr>,
    ) -> Option<Expr> {
        let declared = &self.symbols[method.id];
        let kind = operator_kind(declared)?;
        if !self.symbols[declared.info.owner].is_library()
            || !self.symbols.is_value_type(&method.owner)
        {
            return None;
        }
        let mut next = || operands.remove(0);
        Some(match kind {
            OperatorKind::Unary(UnaryOp::Plus) => next(),
            OperatorKind::Unary(UnaryOp::Negate) => {
                build::unary(UnOp::Neg(Default::default()), next())
            }
            OperatorKind::Unary(UnaryOp::Not) => {
                build::unary(UnOp::Not(Default::default()), next())
            }
            OperatorKind::Binary(op) if op.precedence() == Precedence::Comparison => {
                build::binary(without_clone(next()), rust_operator(op), without_clone(next()))
            }
            OperatorKind::Binary(op) => build::binary(next(), rust_operator(op), next()),
            OperatorKind::Conversion | OperatorKind::IsTrue | OperatorKind::IsFalse => return None,
        })
    }
}

/// A comparison only borrows its operands.
fn without_clone(operand: Expr) -> Expr {
    match operand {
        Expr::MethodCall(call) if call.method == "clone" => *call.receiver,
        _ => operand,
    }
}

pub fn rust_operator(op: BinaryOp) -> BinOp {
    match op {
        BinaryOp::Add | BinaryOp::Concatenate => BinOp::Add(Default::default()),
        BinaryOp::Subtract => BinOp::Sub(Default::default()),
        BinaryOp::Multiply => BinOp::Mul(Default::default()),
        BinaryOp::Divide | BinaryOp::IntegerDivide => BinOp::Div(Default::default()),
        BinaryOp::Modulo => BinOp::Rem(Default::default()),
        BinaryOp::ShiftLeft => BinOp::Shl(Default::default()),
        BinaryOp::ShiftRight => BinOp::Shr(Default::default()),
        BinaryOp::Equal | BinaryOp::Is | BinaryOp::Like => BinOp::Eq(Default::default()),
        BinaryOp::NotEqual | BinaryOp::IsNot => BinOp::Ne(Default::default()),
        BinaryOp::Less => BinOp::Lt(Default::default()),
        BinaryOp::LessOrEqual => BinOp::Le(Default::default()),
        BinaryOp::Greater => BinOp::Gt(Default::default()),
        BinaryOp::GreaterOrEqual => BinOp::Ge(Default::default()),
        BinaryOp::And => BinOp::BitAnd(Default::default()),
        BinaryOp::Or => BinOp::BitOr(Default::default()),
        BinaryOp::Xor | BinaryOp::Power => BinOp::BitXor(Default::default()),
        BinaryOp::AndAlso => BinOp::And(Default::default()),
        BinaryOp::OrElse => BinOp::Or(Default::default()),
    }
}
