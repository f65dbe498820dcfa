//! The operands of members that are found at run time.

use syn::{Expr, parse_quote};

use super::calls::Surroundings;
use super::places::{Operands, Place};
use super::value::Value;
use super::{Emitter, rust};
use crate::emit::late::{LateOperand, LateUse};
use crate::semantics::bound::{self, Argument, Late, LateReceiver};
use crate::semantics::symbols::LocalId;
use crate::semantics::types::Type;
use crate::source::Span;

/// A member whose arguments are passed as values, as those of an assignment's target are.
#[derive(Clone)]
pub struct LatePlace<'t> {
    late: &'t Late,
    receiver: Option<Expr>,
    args: Vec<Option<Expr>>,
    span: Span,
}

impl Emitter<'_> {
    pub(super) fn late_place<'t>(
        &mut self,
        late: &'t Late,
        span: Span,
        operands: &mut Operands,
    ) -> LatePlace<'t> {
        let receiver = self.late_receiver(late, operands);
        let args = late.args.iter().map(|arg| {
            let value = match arg.value.as_ref()? {
                Argument::CopyBack(copy_back) => {
                    let current = self.operand(&copy_back.place, "argument", operands);
                    self.locals.alias(copy_back.read, current);
                    self.value(&copy_back.initial)
                }
                other => self.operand(other.written(), "argument", operands),
            };
            Some(value.borrowed())
        });
        LatePlace { late, receiver, args: args.collect(), span }
    }

    fn late_receiver(&mut self, late: &Late, operands: &mut Operands) -> Option<Expr> {
        match &late.receiver {
            LateReceiver::Value(object) => {
                Some(self.operand(object, "target", operands).borrowed())
            }
            LateReceiver::Type(_) => None,
        }
    }

    pub(super) fn use_late_place(&self, place: LatePlace, usage: LateUse) -> Expr {
        let args =
            place.args.into_iter().map(|arg| arg.map_or(LateOperand::Omitted, LateOperand::Value));
        self.cx.late(usage, place.late, place.receiver, args.collect(), place.span)
    }

    /// Reads or calls a member, which may store into the variables that it is given.
    pub(super) fn late_call(&mut self, late: &Late, usage: LateUse, span: Span) -> Value {
        let is_variable = |arg: &bound::LateArgument| {
            matches!(arg.value, Some(Argument::ByRef(_) | Argument::CopyBack(_)))
        };
        let (last_variable, mut around) =
            (late.args.iter().rposition(is_variable), Surroundings::default());
        let mut operands = match last_variable {
            Some(_) => Operands::Pinned(&mut around.before),
            None => Operands::InPlace,
        };
        let receiver = self.late_receiver(late, &mut operands);
        let args = late.args.iter().enumerate().map(|(index, arg)| match &arg.value {
            None => LateOperand::Omitted,
            Some(Argument::ByVal(value) | Argument::Temporary(value)) => {
                let value = match last_variable {
                    Some(last) if index < last => self.pin(value, "argument", &mut around.before),
                    _ => self.value(value),
                };
                LateOperand::Value(value.borrowed())
            }
            Some(Argument::ByRef(variable)) => {
                let place = self.place(variable, &mut Operands::Pinned(&mut around.before));
                let initial = self.read(&place, &variable.ty).owned();
                self.late_variable(place, initial, None, span, &mut around)
            }
            Some(Argument::CopyBack(copy_back)) => {
                let (place, initial) = self.copy_in(copy_back, &mut around.before);
                let write_back = Some((copy_back.temporary, &copy_back.write_back));
                self.late_variable(place, initial, write_back, span, &mut around)
            }
        });
        let args = args.collect();
        let ty = if let LateUse::Get = usage { Type::Object } else { Type::Void };
        self.surround(self.cx.late(usage, late, receiver, args, span), &ty, around)
    }

    /// `write_back` converts what was stored, which its placeholder names.
    fn late_variable(
        &mut self,
        place: Place,
        initial: Expr,
        write_back: Option<(LocalId, &bound::Expr)>,
        span: Span,
        around: &mut Surroundings,
    ) -> LateOperand {
        let (name, stored) = (self.locals.temporary("argument"), self.locals.temporary("stored"));
        around.before.push(rust::define(&name, rust::call(self.cx.late_variable(), [initial])));
        let mut value = Value::new(rust::variable(&stored));
        if let Some((placeholder, converted)) = write_back {
            self.locals.alias(placeholder, Value::kept(rust::variable(&stored)));
            value = self.value(converted);
        }
        let store = vec![self.write_back(place, value, span)];
        let was_stored = rust::matches(parse_quote!(Some(#stored)), parse_quote!(#name.stored()));
        around.after.push(rust::statement(rust::if_else(was_stored, store, Vec::new())));
        LateOperand::Variable(rust::borrow(rust::variable(&name)))
    }
}
