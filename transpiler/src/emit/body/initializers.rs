//! `New ... With {...}` and `From {...}`: a variable, and statements that fill it.
//!
//! ```text
//! jobs.Add(New Job With {.Name = name})   =>   let job = Job::new();
//!                                              job.set_name(name);
//!                                              jobs.add(job);
//! ```

use proc_macro2::Ident;
use quote::quote;
use syn::{Expr, Stmt, parse_quote};

use super::locals::{Binding, Holder, Storage};
use super::value::Value;
use super::{Emitter, effects, rust};
use crate::emit::hierarchy::fields_of;
use crate::semantics::bound::{self, Conversion, ExprKind, StmtKind};
use crate::semantics::symbols::{FieldId, LocalId};
use crate::semantics::types::Type;
use crate::source::Trivia;

/// Whether it is such an expression, perhaps seen as a base type.
pub fn has_initializer(expr: &bound::Expr) -> bool {
    match &expr.kind {
        ExprKind::Convert { operand, conversion: Conversion::Upcast } => has_initializer(operand),
        kind => matches!(kind, ExprKind::Initialized { .. }),
    }
}

impl Emitter<'_> {
    pub(super) fn initialized(&mut self, expr: &bound::Expr) -> Value {
        let mut stmts = Vec::new();
        let object = self.prepared(expr, &mut stmts);
        Value::new(rust::sequence(stmts, object.owned()))
    }

    /// The value of `expr`. If it has an initializer, `out` gets the statements.
    pub(super) fn prepared(&mut self, expr: &bound::Expr, out: &mut Vec<Stmt>) -> Value {
        match &expr.kind {
            ExprKind::Initialized { value, object, steps } => self.fill(value, *object, steps, out),
            ExprKind::Convert { operand, conversion } if has_initializer(expr) => {
                let object = self.prepared(operand, out);
                self.convert_value(object, conversion, &operand.ty, &expr.ty)
            }
            _ => self.value(expr),
        }
    }

    fn fill(
        &mut self,
        value: &bound::Expr,
        object: LocalId,
        steps: &[bound::Stmt],
        out: &mut Vec<Stmt>,
    ) -> Value {
        let (symbols, is_object) = (self.cx.symbols, |it: &_| effects::is_local(it, object));
        if let ExprKind::Default = value.kind
            && let Some(values) = self.field_values(&value.ty, steps, is_object)
        {
            return Value::new(self.struct_literal(&value.ty, &values));
        }
        let kind =
            symbols.definition(&value.ty).map_or(&symbols[object].name, |id| &symbols[id].name);
        let name = self.locals.temporary(kind.as_str());
        let (holder, created) = (self.plan.holder(object), self.value(value));
        self.define_as(object, name.clone(), holder, created, out);
        self.locals.note_object(object);
        steps.iter().for_each(|step| self.statement(step, out));
        Value::new(match holder {
            Holder::Plain { .. } => rust::variable(&name),
            Holder::Cell | Holder::Shared => rust::method(rust::variable(&name), "get", []),
        })
    }

    /// What `steps` give to the fields of a structure, if that is all they do with `is_it`.
    pub(super) fn field_values<'t>(
        &self,
        ty: &Type,
        steps: &'t [bound::Stmt],
        is_it: impl Fn(&bound::Expr) -> bool,
    ) -> Option<Vec<(FieldId, &'t bound::Expr)>> {
        let symbols = self.cx.symbols;
        let id = symbols.definition(ty).filter(|&id| !symbols[id].is_library())?;
        let field_value = |step: &'t bound::Stmt| {
            let StmtKind::Assign { target, value } = &step.kind else { return None };
            let ExprKind::Field { receiver: Some(holder), field } = &target.kind else {
                return None;
            };
            let is_plain = !effects::contains(value, &is_it) && step.trivia == Trivia::default();
            (is_it(holder) && is_plain).then_some((field.id, value))
        };
        let values: Vec<_> = steps.iter().map(field_value).collect::<Option<_>>()?;
        let mut fields = fields_of(symbols, id).filter(|&it| !symbols[it].info.is_shared);
        let has_one_value = |field| values.iter().filter(|(it, _)| *it == field).count() == 1;
        let is_plain_struct = symbols.is_value_type(ty) && ty.parts().is_empty();
        (is_plain_struct && fields.all(has_one_value)).then_some(values)
    }

    pub(super) fn struct_literal(&mut self, ty: &Type, values: &[(FieldId, &bound::Expr)]) -> Expr {
        let path = self.cx.ty(ty);
        let fields = values.iter().map(|&(field, value)| {
            let (name, value) =
                (self.cx.names.of_field(field), self.stored_value(value).inferred().owned());
            let is_namesake =
                matches!(&value, Expr::Path(variable) if variable.path.is_ident(&name));
            if is_namesake { quote!(#name) } else { quote!(#name: #value) }
        });
        parse_quote!(#path { #(#fields),* })
    }

    /// Lets a new local be the variable that is filled, if `expr` makes an object for it.
    pub(super) fn initialize_in_place(
        &mut self,
        local: LocalId,
        name: &Ident,
        expr: &bound::Expr,
        out: &mut Vec<Stmt>,
    ) -> bool {
        let (ExprKind::Initialized { value, object, steps }, holder @ Holder::Plain { .. }) =
            (&expr.kind, self.plan.holder(local))
        else {
            return false;
        };
        if !self.cx.is_ref(&expr.ty) {
            return false;
        }
        let created = self.value(value);
        self.define_as(local, name.clone(), holder, created, out);
        self.locals.bind(*object, Binding::Variable(name.clone(), Storage::Plain));
        self.locals.note_object(*object);
        steps.iter().for_each(|step| self.statement(step, out));
        true
    }
}
