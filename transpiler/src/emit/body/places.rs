//! Variables, fields, elements and properties, to be read, written or lent.

use syn::{Expr, Stmt};

use super::late::LatePlace;
use super::value::Value;
use super::{Emitter, effects, rust};
use crate::emit::calls::{Form, Passing, Receiver};
use crate::emit::fields::Storage;
use crate::emit::late::LateUse;
use crate::semantics::bound::{self, Argument, ExprKind};
use crate::semantics::symbols::{FieldRef, MethodRef, PropertyRef};
use crate::semantics::types::Type;
use crate::source::Span;

#[derive(Clone)]
pub enum Place<'t> {
    /// A Rust variable, or a field of one.
    Plain(Expr),
    /// Can only be read.
    Fixed(Value),
    /// Dereferences to a `Var`, or to a structure's twin.
    Cell(Value),
    /// A Shared field, or one of `Me`, that can lend its value.
    Lending(Value),
    Element {
        array: Expr,
        index: Expr,
    },
    /// An element of whichever array the cell holds when it is used.
    Item {
        cell: Expr,
        index: Expr,
    },
    /// A field of a library class.
    Accessors {
        field: &'t FieldRef,
        receiver: Option<Receiver>,
    },
    Property {
        property: &'t PropertyRef,
        receiver: Option<Receiver>,
        args: Vec<Expr>,
        span: Span,
    },
    Late(LatePlace<'t>),
}

/// Where the operands of a place or call are evaluated.
pub enum Operands<'o> {
    /// Where they are used, which must be once.
    InPlace,
    /// Beforehand, by these statements.
    Pinned(&'o mut Vec<Stmt>),
}

impl Emitter<'_> {
    pub(super) fn operand(
        &mut self,
        expr: &bound::Expr,
        name: &str,
        operands: &mut Operands,
    ) -> Value {
        match operands {
            Operands::InPlace => self.value(expr),
            Operands::Pinned(out) => self.pin(expr, name, out),
        }
    }

    pub(super) fn place<'t>(
        &mut self,
        expr: &'t bound::Expr,
        operands: &mut Operands,
    ) -> Place<'t> {
        match &expr.kind {
            _ if expr.constant.is_some() => Place::Fixed(self.value(expr)),
            ExprKind::Local(local) => self.local_place(*local, expr),
            ExprKind::Me(_) => self.me_place(),
            ExprKind::Field { receiver, field } => {
                self.field_place(receiver.as_deref(), field, operands)
            }
            ExprKind::Element { array, indices } => self.element_place(array, indices, operands),
            ExprKind::Property { receiver, property, args } => {
                self.property_place(receiver.as_deref(), property, args, expr.span, operands)
            }
            ExprKind::Late(late) => Place::Late(self.late_place(late, expr.span, operands)),
            _ => Place::Fixed(self.operand(expr, "value", operands)),
        }
    }

    fn field_place<'t>(
        &mut self,
        receiver: Option<&bound::Expr>,
        field: &'t FieldRef,
        operands: &mut Operands,
    ) -> Place<'t> {
        if let Some((_, name)) = self.activation.statics.iter().find(|(id, _)| *id == field.id) {
            return Place::Cell(Value::behind(rust::variable(name)));
        }
        let storage = self.cx.storage(field.id);
        if let (Storage::Inline, Some(structure)) = (storage, receiver) {
            return self.structure_field(structure, field, operands);
        }
        let outlives_call =
            receiver.is_none_or(|receiver| matches!(receiver.kind, ExprKind::Me(_)));
        let receiver = receiver.map(|receiver| self.receiver(receiver, false, operands));
        match storage {
            Storage::Cell if outlives_call && self.cx.is_fixed(field.id) => {
                Place::Lending(Value::kept(self.cx.field(field, receiver)))
            }
            Storage::Accessors => Place::Accessors { field, receiver },
            Storage::Cell | Storage::Inline => {
                Place::Cell(Value::kept(self.cx.field(field, receiver)))
            }
        }
    }

    fn structure_field<'t>(
        &mut self,
        structure: &bound::Expr,
        field: &FieldRef,
        operands: &mut Operands,
    ) -> Place<'t> {
        let (cx, ty) = (self.cx, &structure.ty);
        let field_of = |holder: Expr| cx.field(field, Some(Receiver::value(holder, ty)));
        match self.variable(structure, operands) {
            Place::Plain(holder) => Place::Plain(field_of(holder)),
            Place::Cell(cell) => Place::Cell(Value::kept(field_of(cell.receiver()))),
            other => Place::Plain(field_of(self.read(&other, ty).receiver())),
        }
    }

    /// The variable itself if `expr` is one, or else its value.
    pub(super) fn variable<'t>(
        &mut self,
        expr: &'t bound::Expr,
        operands: &mut Operands,
    ) -> Place<'t> {
        if let ExprKind::Property { .. } | ExprKind::Late(_) = expr.kind {
            return Place::Fixed(self.operand(expr, "value", operands));
        }
        match self.place(expr, operands) {
            Place::Element { array, index } => Place::Cell(Value::kept(rust::index(array, index))),
            place => place,
        }
    }

    fn element_place<'t>(
        &mut self,
        array: &bound::Expr,
        indices: &[bound::Expr],
        operands: &mut Operands,
    ) -> Place<'t> {
        let array = self.operand(array, "array", operands).receiver();
        Place::Element { array, index: self.index(indices, operands) }
    }

    fn index(&mut self, indices: &[bound::Expr], operands: &mut Operands) -> Expr {
        let indices = indices.iter().map(|index| self.operand(index, "index", operands).owned());
        match <[Expr; 1]>::try_from(indices.collect::<Vec<_>>()) {
            Ok([only]) => only,
            Err(several) => rust::array(several),
        }
    }

    /// As `place`, only to be read or given `value`. The array of an element stays in its cell,
    /// uncounted, if nothing can replace it meanwhile.
    pub(super) fn accessed<'t>(
        &mut self,
        expr: &'t bound::Expr,
        value: Option<&bound::Expr>,
        operands: &mut Operands,
    ) -> Place<'t> {
        if let ExprKind::Element { array, indices } = &expr.kind
            && self.is_in_cell(array)
            && !indices.iter().chain(value).any(|it| effects::may_run_program(self.cx.symbols, it))
            && let Place::Cell(cell) = self.variable(array, operands)
        {
            return Place::Item { cell: cell.receiver(), index: self.index(indices, operands) };
        }
        self.place(expr, operands)
    }

    /// Whether its place is sure to be a `Place::Cell`.
    fn is_in_cell(&self, variable: &bound::Expr) -> bool {
        match &variable.kind {
            ExprKind::Local(local) => matches!(self.local_place(*local, variable), Place::Cell(_)),
            ExprKind::Field { field, .. } => {
                self.cx.storage(field.id) == Storage::Cell
                    && !self.cx.is_fixed(field.id)
                    && !self.cx.symbols[field.id].is_thread_static
            }
            // An array of rows of references may be seen covariantly, and then lends no cells.
            ExprKind::Element { .. } => variable
                .ty
                .as_array()
                .is_some_and(|row| self.cx.symbols.is_value_type(&row.element)),
            _ => false,
        }
    }

    fn property_place<'t>(
        &mut self,
        receiver: Option<&bound::Expr>,
        property: &'t PropertyRef,
        args: &[Argument],
        span: Span,
        operands: &mut Operands,
    ) -> Place<'t> {
        let (cx, symbols) = (self.cx, self.cx.symbols);
        let accessors: Vec<_> =
            symbols.getter(property).into_iter().chain(symbols.setter(property)).collect();
        let receiver = receiver.map(|receiver| {
            let is_changed =
                accessors.iter().any(|accessor| cx.changes_receiver(accessor, &receiver.ty));
            self.receiver(receiver, is_changed, operands)
        });
        let Some(accessor) = accessors.first() else {
            return Place::Fixed(self.unsupported(span, "a property without accessors"));
        };
        let args = args.iter().zip(cx.passing(accessor.id)).map(|(arg, passing)| {
            let value = self.operand(arg.written(), "key", operands);
            self.pass(value, passing, accessor)
        });
        Place::Property { property, receiver, args: args.collect(), span }
    }

    /// `is_changed` if the call may store into a receiver of value type.
    pub(super) fn receiver(
        &mut self,
        expr: &bound::Expr,
        is_changed: bool,
        operands: &mut Operands,
    ) -> Receiver {
        if let ExprKind::Me(keyword) = expr.kind {
            return self.me_receiver(keyword, &expr.ty);
        }
        if !is_changed {
            return Receiver::value(self.operand(expr, "target", operands).receiver(), &expr.ty);
        }
        match self.variable(expr, operands) {
            Place::Cell(cell) => {
                Receiver { form: Form::Cell, ..Receiver::value(cell.receiver(), &expr.ty) }
            }
            other => Receiver::value(self.read(&other, &expr.ty).receiver(), &expr.ty),
        }
    }

    pub(super) fn pass(&self, value: Value, passing: Passing, method: &MethodRef) -> Expr {
        let value = if self.cx.infers_from_arguments(method.id) { value } else { value.inferred() };
        match passing {
            Passing::Owned => value.owned(),
            Passing::Borrowed => value.borrowed(),
            Passing::Cell => rust::borrow(rust::function("Var::new", [value.owned()])),
        }
    }

    pub(super) fn is_library(&self, method: &MethodRef) -> bool {
        let symbols = self.cx.symbols;
        symbols[symbols[method.id].info.owner].is_library()
    }

    pub(super) fn read_plain(&self, place: Expr, ty: &Type) -> Value {
        if self.cx.is_copy(ty) { Value::new(place) } else { Value::kept(place) }
    }

    pub(super) fn read(&mut self, place: &Place, ty: &Type) -> Value {
        self.read_once(place.clone(), ty)
    }

    pub(super) fn read_once(&mut self, place: Place, ty: &Type) -> Value {
        match place {
            Place::Plain(variable) => self.read_plain(variable, ty),
            Place::Fixed(value) => value,
            Place::Cell(cell) => cell.method("get", []),
            Place::Lending(cell) => Value::lent_by(cell.receiver()),
            Place::Element { array, index } => Value::new(rust::method(array, "get", [index])),
            Place::Item { cell, index } => Value::new(rust::method(cell, "item", [index])),
            Place::Accessors { field, receiver } => Value::new(self.cx.field(field, receiver)),
            Place::Property { property, receiver, args, span } => {
                match self.cx.symbols.getter(property) {
                    Some(getter) => Value::new(self.cx.call(&getter, receiver, args)),
                    None => self.unsupported(span, "reading a property without a getter"),
                }
            }
            Place::Late(late) => Value::new(self.use_late_place(late, LateUse::Get)),
        }
    }

    /// A late-bound member that turns out not to be assignable is left alone.
    pub(super) fn write_back(&mut self, place: Place, value: Value, span: Span) -> Stmt {
        match place {
            Place::Late(late) => {
                rust::statement(self.use_late_place(late, LateUse::CopyBack(value.owned())))
            }
            _ => self.write(place, value, span),
        }
    }

    pub(super) fn write(&mut self, place: Place, value: Value, span: Span) -> Stmt {
        let owned = |value: Value| value.inferred().owned();
        rust::statement(match place {
            Place::Plain(variable) => rust::assign(variable, owned(value)),
            Place::Fixed(_) => self.unsupported(span, "assigning to this value").owned(),
            Place::Cell(cell) | Place::Lending(cell) => cell.method("set", [owned(value)]).owned(),
            Place::Element { array, index } => rust::method(array, "set", [index, owned(value)]),
            Place::Item { cell, index } => rust::method(cell, "set_item", [index, owned(value)]),
            Place::Accessors { field, receiver } => {
                self.cx.set_field(field, receiver, value.owned())
            }
            Place::Property { property, receiver, mut args, .. } => {
                let Some(setter) = self.cx.symbols.setter(property) else {
                    return rust::statement(
                        self.unsupported(span, "writing a ReadOnly property").owned(),
                    );
                };
                let passing = self.cx.passing(setter.id).pop().unwrap_or(Passing::Owned);
                args.push(self.pass(value, passing, &setter));
                self.cx.call(&setter, receiver, args)
            }
            Place::Late(late) => self.use_late_place(late, LateUse::Set(value.owned())),
        })
    }
}
