//! VB's built-in operators: Rust's own where they agree, and the runtime's methods elsewhere.

use syn::{Expr, parse_quote};

use super::counting::integer;
use super::value::Value;
use super::{Emitter, ranges, rust};
use crate::emit::operators::rust_operator;
use crate::project::CompareMode;
use crate::semantics::bound::{
    self, Binary, BinaryOp, Conversion, ExprKind, ShortCircuit, UnaryOp,
};
use crate::semantics::constant::Constant;
use crate::semantics::types::{Primitive, Type};

/// An operator, and the type of its left operand.
#[derive(Clone, Copy)]
pub struct Operator<'t> {
    pub op: BinaryOp,
    pub ty: &'t Type,
    pub compare: CompareMode,
}

impl Emitter<'_> {
    pub(super) fn unary(&mut self, op: UnaryOp, operand: &bound::Expr) -> Value {
        if op == UnaryOp::Not && operand.ty == Type::BOOLEAN {
            return Value::new(self.negation(operand));
        }
        let value = self.value(operand);
        match &operand.ty {
            Type::Nullable(ty) if op != UnaryOp::Plus => self
                .lift(vec![value], |this, mut values| this.apply_unary(op, values.remove(0), ty)),
            ty => self.apply_unary(op, value, ty),
        }
    }

    /// `a >= b` for `Not a < b`, unless they could be NaN.
    pub(super) fn negation(&mut self, condition: &bound::Expr) -> Expr {
        let compared = match &condition.kind {
            ExprKind::Copy(inner) => return self.negation(inner),
            ExprKind::Unary { op: UnaryOp::Not, operand } => return self.condition(operand),
            ExprKind::Binary(binary) => self.cx.symbols.underlying_primitive(&binary.left.ty),
            _ => None,
        };
        let test = self.condition(condition);
        match compared.is_some_and(|ty| !ty.is_floating()) {
            true => rust::not_without_nan(test),
            false => rust::not(test),
        }
    }

    fn apply_unary(&self, op: UnaryOp, operand: Value, ty: &Type) -> Value {
        match op {
            UnaryOp::Plus if *ty == Type::Object => operand.method("unary_plus", []),
            UnaryOp::Plus => operand,
            UnaryOp::Negate if *ty == Type::Object => operand.method("negated", []),
            UnaryOp::Negate if ty.as_primitive().is_some_and(Primitive::is_integral) => {
                let name = if self.cx.checks_overflow() { "negated" } else { "negated_unchecked" };
                operand.method(name, [])
            }
            UnaryOp::Negate => Value::new(rust::negative(operand.owned())),
            UnaryOp::Not if *ty == Type::Object => operand.method("not", []),
            UnaryOp::Not => Value::new(rust::not(operand.owned())),
        }
    }

    pub(super) fn binary(&mut self, binary: &Binary, whole: &bound::Expr) -> Value {
        let Binary { op, left, right, compare } = binary;
        let operator = Operator { op: *op, ty: &left.ty, compare: *compare };
        if is_foregone(binary) {
            self.allow.extend(["unused_comparisons", "clippy::absurd_extreme_comparisons"]);
        }
        match op {
            BinaryOp::Is => Value::new(self.identity(left, right)),
            BinaryOp::IsNot => Value::new(rust::not(self.identity(left, right))),
            _ if super::strings::is_concatenation(whole) => self.concatenation(whole),
            _ if left.ty == Type::STRING && *op != BinaryOp::Like => self.compare_strings(binary),
            BinaryOp::Equal | BinaryOp::NotEqual if left.ty == Type::BOOLEAN => {
                Value::new(same_truth(self.condition(left), *op, self.condition(right)))
            }
            BinaryOp::Add | BinaryOp::Multiply if reads_better_swapped(binary) => {
                let (receiver, literal) = (self.value(right), self.value(left));
                self.apply(operator, receiver, literal)
            }
            _ => {
                let (left, right) = (self.value(left), self.value(right));
                self.apply(operator, left, right)
            }
        }
    }

    pub(super) fn apply(&mut self, operator: Operator, left: Value, right: Value) -> Value {
        match operator.ty {
            Type::Object => apply_to_objects(operator, left, right),
            Type::Nullable(ty) => self.apply_lifted(Operator { ty, ..operator }, left, right),
            _ if operator.op == BinaryOp::Like => {
                left.method("like", [right.borrowed(), compare_mode(operator.compare)])
            }
            _ => self.apply_to_values(operator, left, right.inferred().owned()),
        }
    }

    fn apply_to_values(&self, operator: Operator, left: Value, right: Expr) -> Value {
        use BinaryOp::{Add, And, AndAlso, Multiply, Or, OrElse, Power, Subtract};
        let Operator { op, ty, .. } = operator;
        let is_integral = ty.as_primitive().is_some_and(Primitive::is_integral);
        match method_name(op).filter(|_| op == Power || (is_integral && is_arithmetic(op))) {
            Some(name) if matches!(op, Add | Subtract | Multiply) && !self.cx.checks_overflow() => {
                left.method(&format!("{name}_unchecked"), [right])
            }
            Some(name) => left.method(name, [right]),
            None if *ty == Type::BOOLEAN && matches!(op, And | AndAlso | Or | OrElse) => {
                Value::new(ranges::joined(left.owned(), rust_operator(op), right))
            }
            None => {
                // True is -1, and so less than False.
                let op = if *ty == Type::BOOLEAN { mirrored(op) } else { op };
                Value::new(rust::binary(left.owned(), rust_operator(op), right))
            }
        }
    }

    fn apply_lifted(&mut self, operator: Operator, left: Value, right: Value) -> Value {
        use BinaryOp::{And, AndAlso, Or, OrElse};
        let name = if matches!(operator.op, And | AndAlso) { "and_lifted" } else { "or_lifted" };
        match operator.op {
            And | Or if *operator.ty == Type::BOOLEAN => left.method(name, [right.owned()]),
            AndAlso | OrElse => {
                let (decisive, first) = (operator.op == OrElse, self.locals.temporary("left"));
                let combined = rust::method(rust::variable(&first), name, [right.owned()]);
                let decided = (parse_quote!(Some(#decisive)), parse_quote!(Some(#decisive)));
                Value::new(rust::match_on(
                    left.owned(),
                    [decided, (parse_quote!(#first), combined)],
                ))
            }
            _ => self.lift(vec![left, right], |this, mut values| {
                let (right, left) = (values.remove(1), values.remove(0));
                this.apply(operator, left, right)
            }),
        }
    }

    /// Applies an operation to the values of one or two nullables, if all have one.
    pub(super) fn lift(
        &mut self,
        operands: Vec<Value>,
        apply: impl FnOnce(&mut Self, Vec<Value>) -> Value,
    ) -> Value {
        let (count, mut names, mut values, mut tested) = (operands.len(), vec![], vec![], vec![]);
        for (index, operand) in operands.into_iter().map(Value::owned).enumerate() {
            let is_only_test = index + 1 == count && tested.is_empty();
            if let Some(value) = surely_present(&operand).filter(|_| !is_only_test) {
                values.push(Value::new(value.clone()));
                continue;
            }
            let name = self.locals.temporary(["a", "b"][index]);
            values.push(Value::new(rust::variable(&name)));
            names.push(name);
            tested.push(operand);
        }
        let pattern = match names.as_slice() {
            [only] => rust::binding(only, false),
            _ => parse_quote!((#(#names),*)),
        };
        let result = apply(self, values);
        let zipped = tested.into_iter().reduce(|a, b| rust::method(a, "zip", [b]));
        let closure =
            rust::forwarded(rust::closure(vec![pattern], rust::with_tail(result.owned())));
        Value::new(rust::method(zipped.unwrap_or(Expr::PLACEHOLDER), "map", [closure]))
    }

    /// `CBool(a < b)` on Objects, without an Object in between.
    pub(super) fn object_condition(&mut self, expr: &bound::Expr) -> Option<Value> {
        let ExprKind::Binary(binary) = &expr.kind else { return None };
        let relation = relation(binary.op).filter(|_| binary.left.ty == Type::Object)?;
        let (left, right) = (self.value(&binary.left), self.value(&binary.right));
        Some(left.method("is_related", [relation, right.borrowed(), compare_mode(binary.compare)]))
    }

    fn identity(&mut self, left: &bound::Expr, right: &bound::Expr) -> Expr {
        let (left, right) = (without_upcast(left), without_upcast(right));
        let is_nothing = |expr: &bound::Expr| {
            expr.constant == Some(Constant::Nothing) || matches!(expr.kind, ExprKind::Default)
        };
        if is_nothing(left) || is_nothing(right) {
            let tested = if is_nothing(right) { left } else { right };
            return self.value(tested).method("is_nothing", []).owned();
        }
        let are_alike = (self.cx.is_ref(&left.ty) && self.cx.is_ref(&right.ty))
            || (left.ty == right.ty && !matches!(left.ty, Type::Param(_)));
        let mut operand = |expr| if are_alike { self.value(expr) } else { self.as_object(expr) };
        operand(left).method("is", [operand(right).borrowed()]).owned()
    }

    pub(super) fn short_circuit(&mut self, circuit: &ShortCircuit) -> Value {
        let mut stmts = Vec::new();
        let left = self.pin(&circuit.value, "left", &mut stmts);
        self.locals.alias(circuit.left, left.clone());
        let (decides, combined) = (self.condition(&circuit.decides), self.value(&circuit.combined));
        Value::new(rust::sequence(stmts, rust::choose(decides, left.owned(), combined.owned())))
    }
}

/// `x` for `x = True`, and so on.
fn same_truth(left: Expr, op: BinaryOp, right: Expr) -> Expr {
    let is_negation =
        |it: &Expr| matches!(it, Expr::Unary(it) if matches!(it.op, syn::UnOp::Not(_)));
    let (other, truth) = match (rust::truth(&left), rust::truth(&right)) {
        (Some(truth), _) => (right, truth),
        (_, Some(truth)) => (left, truth),
        _ if is_negation(&left) => return rust::not(same_truth(rust::not(left), op, right)),
        _ if is_negation(&right) => return rust::not(same_truth(left, op, rust::not(right))),
        _ => return rust::binary(left, rust_operator(op), right),
    };
    if truth == (op == BinaryOp::Equal) { other } else { rust::not(other) }
}

/// The `x` of `Some(x)`, if that is a name or a literal.
fn surely_present(operand: &Expr) -> Option<&Expr> {
    let Expr::Call(call) = operand else { return None };
    let is_wrapped = matches!(&*call.func, Expr::Path(function) if function.path.is_ident("Some"));
    call.args.first().filter(|value| is_wrapped && matches!(value, Expr::Path(_) | Expr::Lit(_)))
}

/// Whether it compares with the least or greatest value of a type, as `aByte <= 255` does.
fn is_foregone(Binary { op, left, right, .. }: &Binary) -> bool {
    use BinaryOp::{Greater, GreaterOrEqual, Less, LessOrEqual};
    let Some((least, greatest)) = left.ty.as_primitive().and_then(Primitive::range) else {
        return false;
    };
    let is_extreme = |side| integer(side).is_some_and(|value| value == least || value == greatest);
    let asks_if_inside = matches!((op, integer(right)), (Greater, Some(value)) if value == least);
    matches!(op, Greater | GreaterOrEqual | Less | LessOrEqual)
        && (is_extreme(left) || is_extreme(right))
        && !asks_if_inside
}

/// `n.times(2)` for `2 * n`.
fn reads_better_swapped(binary: &Binary) -> bool {
    binary.left.constant.is_some()
        && binary.left.ty.as_primitive().is_some_and(Primitive::is_integral)
}

pub fn without_upcast(expr: &bound::Expr) -> &bound::Expr {
    match &expr.kind {
        ExprKind::Convert { operand, conversion: Conversion::Upcast }
            if expr.constant.is_none() =>
        {
            without_upcast(operand)
        }
        _ => expr,
    }
}

fn apply_to_objects(operator: Operator, left: Value, right: Value) -> Value {
    let Operator { op, compare, .. } = operator;
    if let Some(relation) = relation(op) {
        return left.method("compare", [relation, right.borrowed(), compare_mode(compare)]);
    }
    match method_name(op) {
        Some("like") => left.method("like", [right.borrowed(), compare_mode(compare)]),
        Some(name) => left.method(name, [right.borrowed()]),
        None => {
            let [left, right] = [left, right].map(|side| side.method("to_bool", []).owned());
            Value::new(rust::function(
                "Object::Boolean",
                [rust::binary(left, rust_operator(op), right)],
            ))
        }
    }
}

fn is_arithmetic(op: BinaryOp) -> bool {
    !matches!(op, BinaryOp::And | BinaryOp::Or | BinaryOp::Xor)
}

/// The runtime's name for an operator that is no comparison and evaluates both sides.
fn method_name(op: BinaryOp) -> Option<&'static str> {
    Some(match op {
        BinaryOp::Add => "plus",
        BinaryOp::Subtract => "minus",
        BinaryOp::Multiply => "times",
        BinaryOp::Divide => "divided_by",
        BinaryOp::IntegerDivide => "quotient",
        BinaryOp::Modulo => "modulo",
        BinaryOp::Power => "power",
        BinaryOp::Concatenate => "concatenated",
        BinaryOp::ShiftLeft => "shift_left",
        BinaryOp::ShiftRight => "shift_right",
        BinaryOp::Like => "like",
        BinaryOp::And => "and",
        BinaryOp::Or => "or",
        BinaryOp::Xor => "xor",
        _ => return None,
    })
}

fn mirrored(op: BinaryOp) -> BinaryOp {
    match op {
        BinaryOp::Less => BinaryOp::Greater,
        BinaryOp::LessOrEqual => BinaryOp::GreaterOrEqual,
        BinaryOp::Greater => BinaryOp::Less,
        BinaryOp::GreaterOrEqual => BinaryOp::LessOrEqual,
        _ => op,
    }
}

fn relation(op: BinaryOp) -> Option<Expr> {
    Some(rust::named(match op {
        BinaryOp::Equal => "Relation::Equal",
        BinaryOp::NotEqual => "Relation::NotEqual",
        BinaryOp::Less => "Relation::Less",
        BinaryOp::LessOrEqual => "Relation::LessOrEqual",
        BinaryOp::Greater => "Relation::Greater",
        BinaryOp::GreaterOrEqual => "Relation::GreaterOrEqual",
        _ => return None,
    }))
}

fn compare_mode(mode: CompareMode) -> Expr {
    rust::named(match mode {
        CompareMode::Binary => "Compare::Binary",
        CompareMode::Text => "Compare::Text",
    })
}
