//! Built-in and user-defined operators.

use super::Printer;
use super::expressions::Text;
use crate::desugar::rewrite::any_expr;
use crate::project::CompareMode;
use crate::semantics::bound::{
    Binary, BinaryOp, Call, Expr, ExprKind, Program, ShortCircuit, UnaryOp,
};
use crate::semantics::declare::operator_kind;
use crate::semantics::symbols::Symbols;
use crate::semantics::types::Type;
use crate::syntax::ast::{OperatorKind, Precedence};

const SERVICES: &str = "Microsoft.VisualBasic.CompilerServices";

/// Text, if any comparison needs it. Where files differed, the others then name their mode.
pub fn compare_mode(program: &Program) -> CompareMode {
    let needs_text = |expr: &Expr| match &expr.kind {
        ExprKind::Binary(binary) => binary.compare == CompareMode::Text && compares_text(binary),
        _ => false,
    };
    if any_expr(program, needs_text) { CompareMode::Text } else { CompareMode::Binary }
}

fn compares_text(binary: &Binary) -> bool {
    binary.op.precedence() == Precedence::Comparison
        && !matches!(binary.op, BinaryOp::Is | BinaryOp::IsNot)
        && matches!(binary.left.ty, Type::STRING | Type::Object)
}

/// Which operator a method is, if it is one.
/// The operator and operands of `expr`, whether it is built in or not.
pub fn as_binary<'e>(symbols: &Symbols, expr: &'e Expr) -> Option<(BinaryOp, &'e Expr, &'e Expr)> {
    match &expr.kind {
        ExprKind::Binary(binary) => Some((binary.op, &binary.left, &binary.right)),
        ExprKind::Call(call) => match operator_kind(&symbols[call.method.id])? {
            OperatorKind::Binary(op) => Some((op, call.args[0].written(), call.args[1].written())),
            _ => None,
        },
        _ => None,
    }
}

/// What `expr` is before any conversions.
pub fn unconverted<'e>(symbols: &Symbols, expr: &'e Expr) -> &'e Expr {
    match &expr.kind {
        ExprKind::Convert { operand, .. } => unconverted(symbols, operand),
        ExprKind::Call(call)
            if operator_kind(&symbols[call.method.id]) == Some(OperatorKind::Conversion) =>
        {
            unconverted(symbols, call.args[0].written())
        }
        _ => expr,
    }
}

impl Printer<'_> {
    pub(super) fn unary(&mut self, op: UnaryOp, operand: &Expr) -> Text {
        let (space, operand) = match op {
            UnaryOp::Not => (" ", self.expr(operand).operand_of(Precedence::Power)),
            _ => ("", self.expr(operand).right_operand_of(op.precedence())),
        };
        Text::new(format!("{}{space}{operand}", op.spelling()), op.precedence())
    }

    pub(super) fn binary(&mut self, binary: &Binary) -> Text {
        match self.is_foreign_comparison(binary) {
            true => self.binary_comparison(binary),
            false => self.infix(binary.op, &binary.left, &binary.right),
        }
    }

    /// Whether it compares strings otherwise than the `Option Compare` that is printed.
    pub(super) fn is_foreign_comparison(&self, binary: &Binary) -> bool {
        binary.compare != self.compare && compares_text(binary)
    }

    fn infix(&mut self, op: BinaryOp, left: &Expr, right: &Expr) -> Text {
        let mut text = self.expr(left).operand_of(op.precedence());
        let right = self.expr(right).right_operand_of(op.precedence());
        text += &format!(" {} {right}", op.spelling());
        Text::new(text, op.precedence())
    }

    /// The call that VB makes of a comparison under `Option Compare Binary`.
    fn binary_comparison(&mut self, binary: &Binary) -> Text {
        let operands = self.list([&binary.left, &binary.right]);
        let [operators, like] = ["Operators", "LikeOperator"]
            .map(|class| self.system_name(&format!("{SERVICES}.{class}")));
        let is_late = binary.left.ty == Type::Object;
        let relation = match binary.op {
            BinaryOp::Like => {
                let method = if is_late { "LikeObject" } else { "LikeString" };
                return Text::primary(format!("{like}.{method}({operands}, 0)"));
            }
            op if !is_late => {
                let order = format!("{operators}.CompareString({operands}, False)");
                return Text::new(format!("{order} {} 0", op.spelling()), op.precedence());
            }
            BinaryOp::Equal => "Equal",
            BinaryOp::NotEqual => "NotEqual",
            BinaryOp::Less => "Less",
            BinaryOp::LessOrEqual => "LessEqual",
            BinaryOp::Greater => "Greater",
            _ => "GreaterEqual",
        };
        Text::primary(format!("{operators}.CompareObject{relation}({operands}, False)"))
    }

    pub(super) fn short_circuit(&mut self, circuit: &ShortCircuit) -> Text {
        let combined = as_binary(self.symbols, &circuit.combined);
        let right = combined.map_or(&circuit.combined, |(_, _, right)| right);
        self.infix(circuit.op, &circuit.value, right)
    }

    pub(super) fn operator_call(&mut self, kind: OperatorKind, call: &Call, ty: &Type) -> Text {
        let first = call.args[0].written();
        match kind {
            OperatorKind::Unary(op) => self.unary(op, first),
            OperatorKind::Binary(op) => self.infix(op, first, call.args[1].written()),
            // Only a condition can call `IsTrue`, and `IsFalse` occurs only within `AndAlso`.
            OperatorKind::IsTrue | OperatorKind::IsFalse => {
                let truth = Text::primary(format!("If({}, True, False)", self.text(first)));
                if *ty == Type::BOOLEAN { truth } else { self.cast("CType", truth, ty) }
            }
            OperatorKind::Conversion => {
                let operand = self.expr(first);
                self.cast("CType", operand, ty)
            }
        }
    }
}
