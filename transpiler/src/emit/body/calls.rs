//! Calls and their arguments.
//!
//! ```text
//! Bump(counter.Total)   =>   let total = Var::new(counter.total());
//!                            bump(&total);
//!                            counter.set_total(total.get());
//! ```

use syn::{Expr, Stmt};

use super::initializers::has_initializer;
use super::locals::{Binding, Storage};
use super::places::{Operands, Place};
use super::value::Value;
use super::{Emitter, rust};
use crate::emit::calls::Passing;
use crate::semantics::bound::{self, Argument, Call, CallStyle, CopyBack, ExprKind};
use crate::semantics::symbols::MethodRef;
use crate::semantics::types::Type;

/// What surrounds a call whose arguments are copied back.
#[derive(Default)]
pub struct Surroundings {
    pub before: Vec<Stmt>,
    pub after: Vec<Stmt>,
}

impl<'a> Emitter<'a> {
    pub(super) fn call(&mut self, call: &Call, ty: &Type) -> Value {
        if call.style == CallStyle::Lifted {
            return self.lifted_call(call);
        }
        if let Some(value) = self.shortcut(call) {
            return value;
        }
        let mut around = Surroundings::default();
        let written = call.args.iter().map(Argument::written);
        let early =
            self.early_operands(call.receiver.as_ref(), written).max(with_statements(&call.args));
        let receiver = call.receiver.as_ref().map(|receiver| {
            let is_changed = self.cx.changes_receiver(&call.method, &receiver.ty);
            self.receiver(receiver, is_changed, &mut operands(early > 0, &mut around.before))
        });
        let args = self.arguments(&call.method, &call.args, early, &mut around);
        self.surround(self.cx.call(&call.method, receiver, args), ty, around)
    }

    pub(super) fn construct(
        &mut self,
        constructor: &MethodRef,
        args: &[Argument],
        ty: &Type,
    ) -> Value {
        let mut around = Surroundings::default();
        let args = self.arguments(constructor, args, with_statements(args), &mut around);
        self.surround(self.cx.construct(constructor, args), ty, around).inferable()
    }

    /// The first `early` are evaluated by statements before the call.
    fn arguments(
        &mut self,
        method: &MethodRef,
        args: &[Argument],
        early: usize,
        around: &mut Surroundings,
    ) -> Vec<Expr> {
        let passings = self.cx.passing(method.id);
        let mut passed = Vec::with_capacity(args.len());
        for (index, (arg, passing)) in args.iter().zip(passings).enumerate() {
            let mut operands = operands(index < early, &mut around.before);
            passed.push(match arg {
                Argument::ByVal(function) if self.cx.takes_closure(method.id, index) => {
                    self.closure_argument(function, method.id, index)
                }
                Argument::ByVal(value) | Argument::Temporary(value) => {
                    let value = self.argument(value, method, index, operands);
                    self.pass(value, passing, method)
                }
                Argument::ByRef(variable) => self.lend(variable, method, &mut operands),
                Argument::CopyBack(copy_back) => self.copy_back(copy_back, around),
            });
        }
        passed
    }

    fn argument(
        &mut self,
        value: &bound::Expr,
        method: &MethodRef,
        index: usize,
        operands: Operands,
    ) -> Value {
        let name = self.cx.symbols[method.id].params[index].name.as_str();
        let value = match operands {
            Operands::Pinned(out) => self.pin_for_one_use(value, name, out),
            Operands::InPlace if self.is_library(method) => self.value(value),
            Operands::InPlace => self.stored_value(value),
        };
        let is_known = value.is_inferable() && self.cx.names_parameter_type(method, index);
        if is_known { value.inferred() } else { value }
    }

    fn lend(
        &mut self,
        variable: &bound::Expr,
        method: &MethodRef,
        operands: &mut Operands,
    ) -> Expr {
        match self.variable(variable, operands) {
            Place::Cell(cell) if !matches!(variable.kind, ExprKind::Me(_)) => cell.borrowed(),
            Place::Accessors { .. } => {
                self.unsupported(variable.span, "passing a field of the library ByRef").owned()
            }
            // A field of a structure that is no variable itself.
            other => {
                let value = self.read_once(other, &variable.ty);
                self.pass(value, Passing::Cell, method)
            }
        }
    }

    fn copy_back(&mut self, copy_back: &CopyBack, around: &mut Surroundings) -> Expr {
        let (place, initial) = self.copy_in(copy_back, &mut around.before);
        let name = self.locals.temporary(self.suggest_name(&copy_back.place).unwrap_or("argument"));
        around.before.push(rust::define(
            &name,
            self.new_cell("Var", Value::new(initial), &copy_back.initial.ty),
        ));
        self.locals.bind(copy_back.temporary, Binding::Variable(name.clone(), Storage::Cell));
        let value = self.value(&copy_back.write_back);
        // The last argument is stored first.
        around.after.insert(0, self.write_back(place, value, copy_back.place.span));
        rust::borrow(rust::variable(&name))
    }

    /// The place of an argument that is copied back, and the value that is passed.
    pub(super) fn copy_in<'t>(
        &mut self,
        copy_back: &'t CopyBack,
        out: &mut Vec<Stmt>,
    ) -> (Place<'t>, Expr) {
        let place = self.place(&copy_back.place, &mut Operands::Pinned(out));
        let current = self.read(&place, &copy_back.place.ty);
        self.name_for(copy_back.read, current, out);
        (place, self.value(&copy_back.initial).owned())
    }

    pub(super) fn surround(&mut self, call: Expr, ty: &Type, around: Surroundings) -> Value {
        let Surroundings { mut before, after } = around;
        if after.is_empty() {
            return Value::new(rust::sequence(before, call));
        }
        if *ty == Type::Void {
            before.push(rust::statement(call));
            before.extend(after);
            return Value::new(rust::labelled_block(None, before));
        }
        let result = self.locals.temporary("result");
        before.push(rust::define(&result, call));
        before.extend(after);
        Value::new(rust::sequence(before, rust::variable(&result)))
    }

    fn lifted_call(&mut self, call: &Call) -> Value {
        let operands = call.args.iter().map(|arg| self.value(arg.written())).collect();
        let is_result_wrapped = {
            let result = self.cx.symbols.return_type(&call.method);
            !result.is_nullable() && self.cx.symbols.is_value_type(&result)
        };
        let lifted = self.lift(operands, |this, values| {
            let passed = values.into_iter().zip(this.cx.passing(call.method.id));
            let args = passed.map(|(value, passing)| this.pass(value, passing, &call.method));
            Value::new(this.cx.call(&call.method, None, args.collect()))
        });
        if is_result_wrapped { lifted } else { lifted.method("unwrap_or_default", []) }
    }

    /// A name for a temporary that holds the value of `expr`.
    pub(super) fn suggest_name(&self, expr: &bound::Expr) -> Option<&'a str> {
        let symbols = self.cx.symbols;
        let name = match &expr.kind {
            ExprKind::Field { field, .. } => &symbols[field.id].info.name,
            ExprKind::Property { property, .. } => &symbols[property.id].info.name,
            _ => return None,
        };
        Some(name.as_str())
    }
}

/// How many arguments there are up to the last that needs statements of its own.
fn with_statements(args: &[Argument]) -> usize {
    let has_statements =
        |arg: &Argument| matches!(arg, Argument::CopyBack(_)) || has_initializer(arg.written());
    args.iter().rposition(has_statements).map_or(0, |last| last + 1)
}

fn operands(are_early: bool, out: &mut Vec<Stmt>) -> Operands<'_> {
    if are_early { Operands::Pinned(out) } else { Operands::InPlace }
}
