//! Concatenation, interpolation and comparison of strings.
//!
//! A chain of `&` is one `text![...]`, which writes numbers straight into its buffer.

use syn::{Expr, Stmt};

use super::places::Place;
use super::value::Value;
use super::{Emitter, effects, rust};
use crate::emit::context::Context;
use crate::emit::operators::rust_operator;
use crate::project::CompareMode;
use crate::semantics::bound::{self, Binary, BinaryOp, Conversion, ExprKind, InterpolatedPart};
use crate::semantics::constant::Constant;
use crate::semantics::symbols::LocalId;
use crate::semantics::types::{Primitive, Type};

pub fn is_concatenation(expr: &bound::Expr) -> bool {
    let ExprKind::Binary(binary) = &expr.kind else { return false };
    matches!(binary.op, BinaryOp::Concatenate | BinaryOp::Add) && expr.ty == Type::STRING
}

/// The operands of a chain of `&`, however it is grouped.
fn pieces(chain: &bound::Expr) -> Vec<&bound::Expr> {
    let (mut pieces, mut pending) = (Vec::new(), vec![chain]);
    while let Some(expr) = pending.pop() {
        match &expr.kind {
            _ if expr.constant.is_some() => pieces.push(expr),
            ExprKind::Binary(binary) if is_concatenation(expr) => {
                pending.extend([&binary.right, &binary.left])
            }
            ExprKind::Copy(operand) => pending.push(operand),
            _ => pieces.push(expr),
        }
    }
    pieces
}

fn text(cx: Context, pieces: impl IntoIterator<Item = Expr>) -> Value {
    Value::new(cx.list_macro("text", pieces))
}

impl Emitter<'_> {
    /// A constant as a `&str`: by its name if it has one.
    pub(super) fn text_literal(&self, expr: &bound::Expr) -> Option<Expr> {
        let Some(Constant::String(text)) = &expr.constant else { return None };
        let name = match &expr.kind {
            ExprKind::Field { field, .. } => self.cx.named_text(field),
            ExprKind::Local(local) => self.locals.aliased(*local).map(Value::receiver),
            _ => None,
        };
        Some(name.unwrap_or_else(|| rust::string(text)))
    }

    /// An array of nothing but constant Strings.
    pub(super) fn text_literals(&self, elements: &[bound::Expr]) -> Option<Value> {
        let texts =
            elements.iter().map(|it| self.text_literal(it).filter(|_| it.ty == Type::STRING));
        Some(Value::new(self.cx.list_macro("strings", texts.collect::<Option<Vec<_>>>()?)))
    }

    pub(super) fn concatenation(&mut self, chain: &bound::Expr) -> Value {
        text(self.cx, pieces(chain).into_iter().map(|piece| self.piece(piece)))
    }

    fn piece(&mut self, piece: &bound::Expr) -> Expr {
        match &piece.kind {
            _ if let Some(text) = self.text_literal(piece) => text,
            ExprKind::Convert { operand, conversion: Conversion::Primitive }
                if piece.ty == Type::STRING && operand.ty.as_primitive().is_some() =>
            {
                self.value(operand).receiver()
            }
            ExprKind::Conditional { condition, when_true, when_false }
                if let [Some(a), Some(b)] =
                    [when_true, when_false].map(|it| self.text_literal(it)) =>
            {
                rust::choose(self.condition(condition), a, b)
            }
            _ => self.value(piece).receiver(),
        }
    }

    pub(super) fn interpolated(&mut self, parts: &[InterpolatedPart]) -> Value {
        text(
            self.cx,
            parts.iter().map(|part| match part {
                InterpolatedPart::Text(text) => rust::string(text),
                InterpolatedPart::Hole { value, alignment, format } => {
                    self.hole(value, *alignment, format.as_deref())
                }
            }),
        )
    }

    pub(super) fn hole(
        &mut self,
        value: &bound::Expr,
        alignment: Option<i32>,
        format: Option<&str>,
    ) -> Expr {
        // `&` and `ToString` differ for a Date.
        let is_piece = value.ty.as_primitive().is_some_and(|ty| ty != Primitive::Date);
        if is_piece && alignment.is_none() && format.is_none() {
            return self.piece(value);
        }
        let mut hole = rust::function("Hole::of", [self.value(value).borrowed()]);
        if let Some(format) = format {
            hole = rust::method(hole, "format", [rust::string(format)]);
        }
        if let Some(width) = alignment {
            hole = rust::method(hole, "width", [rust::number(width)]);
        }
        hole
    }

    /// `s &= tail` and `s = s & tail`, in place, if `tail` cannot see or change `s`.
    /// `current` names the old value within `value`.
    pub(super) fn append(
        &mut self,
        place: &Place,
        current: LocalId,
        value: &bound::Expr,
    ) -> Option<Stmt> {
        let pieces = is_concatenation(value).then(|| pieces(value))?;
        let (head, tail) = pieces.split_first()?;
        if !effects::is_local(head, current)
            || tail.iter().any(|piece| effects::mentions(piece, current))
        {
            return None;
        }
        let target = match place {
            Place::Plain(variable) => variable.clone(),
            Place::Cell(cell)
                if !tail.iter().any(|piece| effects::may_run_program(self.cx.symbols, piece)) =>
            {
                cell.clone().receiver()
            }
            _ => return None,
        };
        let tail = match tail {
            [only] => self.value(only),
            _ => text(self.cx, tail.iter().map(|piece| self.piece(piece))),
        };
        Some(rust::statement(rust::method(target, "append", [tail.borrowed()])))
    }

    pub(super) fn compare_strings(&mut self, binary: &Binary) -> Value {
        let Binary { op, left, right, compare } = binary;
        if *compare == CompareMode::Binary && matches!(op, BinaryOp::Equal | BinaryOp::NotEqual) {
            let (left, right) = (self.comparand(left), self.comparand(right));
            return Value::new(rust::binary(left, rust_operator(*op), right));
        }
        let comparison = match compare {
            CompareMode::Binary => "compare_binary",
            CompareMode::Text => "compare_text",
        };
        let test = match op {
            BinaryOp::Equal => "is_eq",
            BinaryOp::NotEqual => "is_ne",
            BinaryOp::Less => "is_lt",
            BinaryOp::LessOrEqual => "is_le",
            BinaryOp::Greater => "is_gt",
            _ => "is_ge",
        };
        self.value(left).method(comparison, [self.value(right).borrowed()]).method(test, [])
    }

    /// `==` takes any mixture of `Str`, `&Str` and `&str`.
    fn comparand(&mut self, operand: &bound::Expr) -> Expr {
        self.text_literal(operand).unwrap_or_else(|| self.value(operand).receiver())
    }
}
