//! Keeps VB's order where Rust's differs: Rust follows a reference before it evaluates the
//! arguments, and so would throw for Nothing too early.
//!
//! ```text
//! log.Add(Ask())   =>   let item = ask();
//!                       log.add(item);
//! ```
//!
//! That is written out only if the receiver may be Nothing and an argument has an effect.

use super::Emitter;
use crate::emit::facts::is_new;
use crate::semantics::bound::{self, Conversion, ExprKind, StmtKind};
use crate::semantics::symbols::{MethodId, PropertyId};
use crate::semantics::types::Type;

impl Emitter<'_> {
    /// How many of the operands must be evaluated before `receiver` is followed.
    pub(super) fn early_operands<'t>(
        &self,
        receiver: Option<&bound::Expr>,
        operands: impl IntoIterator<Item = &'t bound::Expr>,
    ) -> usize {
        if !receiver.is_some_and(|it| self.cx.is_ref(&it.ty) && self.may_be_nothing(it)) {
            return 0;
        }
        let has_effect = |operand: &_| self.cx.facts.effects.has_any(self.cx.symbols, operand);
        let with_effects = operands.into_iter().enumerate().filter(|(_, it)| has_effect(it));
        with_effects.last().map_or(0, |(index, _)| index + 1)
    }

    /// Whether the operands of a field or property, or the value for it, must come first.
    pub(super) fn has_early_operands(
        &self,
        place: &bound::Expr,
        value: Option<&bound::Expr>,
    ) -> bool {
        let (receiver, args) = match &place.kind {
            ExprKind::Field { receiver, .. } => (receiver, &[][..]),
            ExprKind::Property { receiver, args, .. } => (receiver, &args[..]),
            _ => return false,
        };
        let operands = args.iter().map(bound::Argument::written).chain(value);
        self.early_operands(receiver.as_deref(), operands) > 0
    }

    pub(super) fn may_be_nothing(&self, value: &bound::Expr) -> bool {
        match &value.kind {
            ExprKind::Me(_) => false,
            ExprKind::Local(local) => !self.locals.holds_object(*local),
            ExprKind::Field { field, .. } => !self.cx.facts.filled_fields.contains(&field.id),
            ExprKind::Property { property, .. } => self.may_read_nothing(property.id),
            ExprKind::Call(call) => self.may_return_nothing(call.method.id),
            ExprKind::Copy(inner)
            | ExprKind::Convert { operand: inner, conversion: Conversion::Upcast } => {
                self.may_be_nothing(inner)
            }
            _ => !is_new(value),
        }
    }

    /// Not `Console.Out`, nor a property that only shows a field which always has an object.
    fn may_read_nothing(&self, id: PropertyId) -> bool {
        let (cx, property) = (self.cx, &self.cx.symbols[id]);
        if cx.symbols[property.info.owner].is_library() {
            return !property.info.is_shared;
        }
        let getter = property.getter.filter(|&getter| !cx.is_virtual(getter));
        let code =
            getter.and_then(|getter| cx.program.bodies.get(&getter)?.block.statements.first());
        match code.map(|stmt| &stmt.kind) {
            Some(StmtKind::Return(Some(
                field @ bound::Expr { kind: ExprKind::Field { .. }, .. },
            ))) => self.may_be_nothing(field),
            _ => true,
        }
    }

    /// Not what the library makes itself, as `StringBuilder.Append` and the queries do.
    fn may_return_nothing(&self, id: MethodId) -> bool {
        let (symbols, method) = (self.cx.symbols, &self.cx.symbols[id]);
        let is_fluent = symbols.definition(&method.return_type) == Some(method.info.owner);
        let is_made =
            (is_fluent || method.info.is_shared) && !matches!(method.return_type, Type::Param(_));
        !(symbols[method.info.owner].is_library() && is_made)
    }
}
