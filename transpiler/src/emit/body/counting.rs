//! For loops: a Rust `for` where only the loop changes an integer variable, else a `while`.

use syn::{Expr, RangeLimits, Stmt};

use super::constants::{self, Radix};
use super::locals::{Binding, Holder, Storage};
use super::operators::Operator;
use super::value::Value;
use super::{Emitter, rust};
use crate::project::CompareMode;
use crate::semantics::bound::{self, BinaryOp, ExprKind, For, ForOperators};
use crate::semantics::constant::Constant;
use crate::semantics::symbols::LocalId;
use crate::semantics::types::{Primitive, Type};

impl Emitter<'_> {
    pub(super) fn for_loop(&mut self, repeat: &For, out: &mut Vec<Stmt>) {
        self.default_before_loop(&repeat.variable, repeat.declares);
        if let Some(local) = self.range_variable(repeat) {
            let values = self.range(repeat);
            let pattern = self.receive_in_loop(local, &repeat.body, out);
            let (label, body) = self.loop_body(repeat.exit, &repeat.body);
            return out.push(rust::statement(rust::for_loop(label, pattern, values, body)));
        }
        let (goes_on, next) = match &repeat.operators {
            Some(operators) => self.count_by_operators(repeat, operators, out),
            None if repeat.variable.ty == Type::Object => self.count_objects(repeat, out),
            None => self.count_numbers(repeat, out),
        };
        let (label, mut body) = self.loop_body_with_sequel(repeat.exit, &repeat.body);
        body.push(self.store(&repeat.variable, next));
        out.push(rust::statement(rust::while_loop(label, goes_on, body)));
    }

    /// The bounds or the collection of a loop may name the variable that it declares.
    pub(super) fn default_before_loop(&mut self, variable: &bound::Expr, declares: bool) {
        if let ExprKind::Local(local) = variable.kind
            && declares
            && self.plan.usage(local).is_used_outside_its_loops
        {
            self.locals.alias(local, constants::default(self.cx, &variable.ty));
        }
    }

    fn range_variable(&self, repeat: &For) -> Option<LocalId> {
        let local = self.own_variable(&repeat.variable, repeat.declares)?;
        let usage = self.plan.usage(local);
        let is_integral = repeat.variable.ty.as_primitive().is_some_and(Primitive::is_integral);
        let is_left_alone = usage.writes == 0 && !usage.is_lent && !usage.is_captured;
        let may_wrap = !self.cx.checks_overflow() && !self.stays_in_range(repeat);
        (is_integral && is_left_alone && !may_wrap).then_some(local)
    }

    /// Whether the step is 1, and adding it to the limit cannot overflow.
    fn stays_in_range(&self, repeat: &For) -> bool {
        let greatest =
            repeat.variable.ty.as_primitive().and_then(Primitive::range).unwrap_or_default().1;
        integer(&repeat.step) == Some(1)
            && (integer(&repeat.limit).is_some_and(|limit| limit < greatest)
                || self.count_below(&repeat.limit).is_some())
    }

    /// The `count` of a limit `count - 1`, if that is the size of something and so is not negative.
    fn count_below<'t>(&self, limit: &'t bound::Expr) -> Option<&'t bound::Expr> {
        let (count, symbols) = (minuend_of_one(limit)?, self.cx.symbols);
        let is_count = match &count.kind {
            _ if count.constant.is_some() => true,
            ExprKind::Property { property, .. } => {
                let info = &symbols[property.id].info;
                let is_library_class =
                    symbols[info.owner].is_library() && !symbols.is_interface(&property.owner);
                is_library_class && (info.name.is("Length") || info.name.is("Count"))
            }
            _ => false,
        };
        is_count.then_some(count)
    }

    fn range(&mut self, repeat: &For) -> Expr {
        let start = self.value(&repeat.start).owned();
        if self.stays_in_range(repeat) {
            let (limits, end) = match self.count_below(&repeat.limit) {
                Some(count) => (RangeLimits::HalfOpen(Default::default()), count),
                None => (RangeLimits::Closed(Default::default()), &repeat.limit),
            };
            return rust::range(start, limits, self.value(end).inferred().owned());
        }
        if let (Some(1), Some(end)) = (integer(&repeat.step), minuend_of_one(&repeat.limit)) {
            return rust::function("below", [start, self.value(end).inferred().owned()]);
        }
        let limit = self.value(&repeat.limit).inferred().owned();
        match integer(&repeat.step) {
            Some(1) => rust::function("up_to", [start, limit]),
            Some(-1) => rust::function("down_to", [start, limit]),
            _ => rust::function(
                "stepping",
                [start, limit, self.value(&repeat.step).inferred().owned()],
            ),
        }
    }

    /// Starts the loop. Like its two siblings, gives the test and the variable's next value.
    fn count_numbers(&mut self, repeat: &For, out: &mut Vec<Stmt>) -> (Expr, Value) {
        let (ty, symbols) = (&repeat.variable.ty, self.cx.symbols);
        let number = &symbols.underlying_primitive(ty).map_or_else(|| ty.clone(), Type::Primitive);
        let (limit, step) = self.start_counting(repeat, out, |this, out| {
            let limit = this.fix(&repeat.limit, "limit", out);
            let step = match &repeat.step.constant {
                Some(step) if ty != number => {
                    constants::constant(this.cx, step, number, Radix::Decimal)
                }
                _ => {
                    let step = this.fix(&repeat.step, "step", out);
                    this.convert_primitive(step, ty, number)
                }
            };
            (limit, step)
        });
        let operator = |op, ty| Operator { op, ty, compare: CompareMode::Binary };
        let counter = self.value(&repeat.variable);
        let mut compare = |op| self.apply(operator(op, ty), counter.clone(), limit.clone()).owned();
        let goes_on = match descends(&repeat.step, number) {
            Some(false) => compare(BinaryOp::LessOrEqual),
            Some(true) => compare(BinaryOp::GreaterOrEqual),
            None => {
                let (up, down) =
                    (compare(BinaryOp::LessOrEqual), compare(BinaryOp::GreaterOrEqual));
                let zero = constants::default(self.cx, number);
                let ascends =
                    self.apply(operator(BinaryOp::GreaterOrEqual, number), step.clone(), zero);
                rust::choose(ascends.owned(), up, down)
            }
        };
        let counter = self.convert_primitive(counter, ty, number);
        let next = match integer(&repeat.step) {
            Some(-1) => self.apply(
                operator(BinaryOp::Subtract, number),
                counter,
                Value::new(rust::number(1)),
            ),
            _ => self.apply(operator(BinaryOp::Add, number), counter, step),
        };
        (goes_on, self.convert_primitive(next, number, ty))
    }

    fn count_objects(&mut self, repeat: &For, out: &mut Vec<Stmt>) -> (Expr, Value) {
        let bounds =
            [&repeat.start, &repeat.limit, &repeat.step].map(|bound| self.value(bound).borrowed());
        let (name, ty) = (self.locals.temporary("range"), self.cx.import("ops", "ObjectLoop"));
        out.push(rust::define(&name, rust::call(syn::parse_quote!(#ty::new), bounds)));
        let range = Value::kept(rust::variable(&name));
        self.set_counter(repeat, range.clone().method("first", []), out);
        let counter = self.value(&repeat.variable).borrowed();
        (
            range.clone().method("includes", [counter.clone()]).owned(),
            range.method("next", [counter]),
        )
    }

    fn count_by_operators(
        &mut self,
        repeat: &For,
        operators: &ForOperators,
        out: &mut Vec<Stmt>,
    ) -> (Expr, Value) {
        let ascends = self.locals.temporary("ascends");
        self.start_counting(repeat, out, |this, out| {
            let (limit, step) =
                (this.fix(&repeat.limit, "limit", out), this.fix(&repeat.step, "step", out));
            this.locals.alias(operators.limit, limit);
            this.locals.alias(operators.step, step);
        });
        out.push(rust::define(&ascends, self.condition(&operators.ascends)));
        let (up, down) =
            (self.condition(&operators.at_most_limit), self.condition(&operators.at_least_limit));
        (rust::choose(rust::variable(&ascends), up, down), self.value(&operators.next))
    }

    /// Evaluates the start, then the other bounds, and then sets the variable.
    fn start_counting<R>(
        &mut self,
        repeat: &For,
        out: &mut Vec<Stmt>,
        bounds: impl FnOnce(&mut Self, &mut Vec<Stmt>) -> R,
    ) -> R {
        let start = match self.is_fixed(&repeat.limit) && self.is_fixed(&repeat.step) {
            true => self.value(&repeat.start),
            false => self.pin(&repeat.start, "start", out),
        };
        let bounds = bounds(self, out);
        self.set_counter(repeat, start, out);
        bounds
    }

    fn set_counter(&mut self, repeat: &For, start: Value, out: &mut Vec<Stmt>) {
        match self.own_variable(&repeat.variable, repeat.declares) {
            Some(local) => {
                let name = self.name_local(local);
                self.define_as(local, name, self.plan.holder_when(local, true), start, out);
            }
            None => out.push(self.store(&repeat.variable, start)),
        }
    }

    /// Evaluates a bound now, for all passes of the loop.
    fn fix(&mut self, bound: &bound::Expr, suggestion: &str, out: &mut Vec<Stmt>) -> Value {
        let value = self.value(bound);
        if self.is_fixed(bound) {
            return value;
        }
        let name = self.locals.temporary(suggestion);
        out.push(rust::define(&name, value.owned()));
        self.read_plain(rust::variable(&name), &bound.ty)
    }

    fn is_fixed(&self, bound: &bound::Expr) -> bool {
        let ExprKind::Local(local) = bound.kind else { return bound.constant.is_some() };
        matches!(self.locals.binding(local), Some(Binding::Variable(_, Storage::Plain)))
            && self.plan.holder(local) == Holder::Plain { is_mutable: false }
            && self.plan.usage(local).loops == 0
    }
}

/// The `n` of `n - 1`.
pub fn minuend_of_one(expr: &bound::Expr) -> Option<&bound::Expr> {
    let ExprKind::Binary(binary) = &expr.kind else { return None };
    (binary.op == BinaryOp::Subtract && integer(&binary.right) == Some(1)).then_some(&binary.left)
}

pub fn integer(expr: &bound::Expr) -> Option<i128> {
    expr.constant.as_ref()?.as_integer()
}

/// Whether the step is negative, if that is known.
fn descends(step: &bound::Expr, number: &Type) -> Option<bool> {
    match &step.constant {
        _ if number.as_primitive().is_some_and(Primitive::is_unsigned) => Some(false),
        Some(Constant::Integer(step)) => Some(*step < 0),
        Some(Constant::Single(step)) => Some(*step < 0.0),
        Some(Constant::Double(step)) => Some(*step < 0.0),
        Some(Constant::Decimal(step)) => Some(step.mantissa() < 0),
        _ => None,
    }
}
