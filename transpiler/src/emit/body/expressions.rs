//! Dispatches on the kind of an expression, and translates those that have no file of their own.

use syn::{Expr, parse_quote};

use super::constants::{self, Radix};
use super::counting::{integer, minuend_of_one};
use super::places::Operands;
use super::value::Value;
use super::{Emitter, effects, rust};
use crate::emit::late::LateUse;
use crate::semantics::bound::{self, BinaryOp, Conversion, ExprKind};
use crate::semantics::constant::Constant;
use crate::semantics::symbols::{LocalId, TypeId};
use crate::semantics::types::{Primitive, Type};

const LONGEST_INLINE_LITERAL: usize = 200;

impl Emitter<'_> {
    pub(super) fn value(&mut self, expr: &bound::Expr) -> Value {
        if let Some(constant) = &expr.constant {
            return self.constant(expr, constant);
        }
        let ty = &expr.ty;
        match &expr.kind {
            ExprKind::Nothing | ExprKind::Default => constants::default(self.cx, ty),
            ExprKind::Local(local) => self.local_value(*local, expr),
            ExprKind::Me(_)
            | ExprKind::Field { .. }
            | ExprKind::Element { .. }
            | ExprKind::Property { .. } => self.read_place(expr),
            ExprKind::Late(late) => self.late_call(late, LateUse::Get, expr.span),
            ExprKind::Call(call) => self.call(call, ty),
            ExprKind::New { constructor, args } => self.construct(constructor, args, ty),
            ExprKind::NewOfTypeParam => {
                Value::new(rust::call(self.cx.associated(ty, "create"), []))
            }
            ExprKind::Initialized { .. } => self.initialized(expr),
            ExprKind::NewArray { upper_bounds } => self.new_array(upper_bounds, ty),
            ExprKind::ArrayLiteral { lengths, elements } => {
                self.array_literal(lengths, elements, ty)
            }
            ExprKind::Copy(operand) => self.value(operand),
            ExprKind::Convert { operand, conversion } => self.convert(operand, conversion, ty),
            ExprKind::Unary { op, operand } => self.unary(*op, operand),
            ExprKind::Binary(binary) => self.binary(binary, expr),
            ExprKind::ShortCircuit(circuit) => self.short_circuit(circuit),
            ExprKind::TypeOf { operand, tested } => self.type_of(operand, tested),
            ExprKind::GetType(named) => self.get_type(named),
            ExprKind::GetTypeDefinition(def) => self.get_type_definition(*def),
            ExprKind::Conditional { condition, when_true, when_false } => Value::chosen(
                self.condition(condition),
                self.value(when_true),
                self.value(when_false),
            ),
            ExprKind::Coalesce { value, present, converted, fallback } => {
                self.coalesce(value, *present, converted, fallback)
            }
            ExprKind::ConditionalAccess { receiver, present, access } => {
                self.conditional_access(receiver, *present, access, ty)
            }
            ExprKind::Interpolated(parts) => self.interpolated(parts),
            ExprKind::Lambda(body) => self.lambda(body, expr),
            ExprKind::AddressOf(address) => self.address_of(address, expr),
            ExprKind::Await(task) => self.awaited(task),
            ExprKind::Literal | ExprKind::Error => self.unsupported(expr.span, "this expression"),
        }
    }

    fn read_place(&mut self, expr: &bound::Expr) -> Value {
        if !self.has_early_operands(expr, None) {
            let place = self.accessed(expr, None, &mut Operands::InPlace);
            return self.read_once(place, &expr.ty);
        }
        let mut stmts = Vec::new();
        let place = self.place(expr, &mut Operands::Pinned(&mut stmts));
        Value::new(rust::sequence(stmts, self.read_once(place, &expr.ty).owned()))
    }

    pub(super) fn condition(&mut self, expr: &bound::Expr) -> Expr {
        self.value(expr).owned()
    }

    /// A value on its way into a variable. An Object takes its own copy of a boxed structure.
    pub(super) fn stored_value(&mut self, expr: &bound::Expr) -> Value {
        use ExprKind::{Call, Element, Field, Late, Local, Property};
        let value = self.value(expr);
        let may_be_shared_box = expr.ty == Type::Object
            && expr.constant.is_none()
            && matches!(
                expr.kind,
                Call(_) | Element { .. } | Field { .. } | Late(_) | Local(_) | Property { .. }
            );
        match may_be_shared_box && self.cx.facts.has_structures {
            true => value.method("copy_value", []),
            false => value,
        }
    }

    /// Keeps the names, and the arithmetic, that the constant was written with.
    fn constant(&mut self, expr: &bound::Expr, constant: &Constant) -> Value {
        let written = match &expr.kind {
            _ if *constant == Constant::Nothing => None,
            _ if let Some(text) = self.text_literal(expr) => Some(constants::string(text)),
            ExprKind::Field { field, .. } if self.cx.symbols.field_type(field) == expr.ty => {
                self.cx.named_constant(field).map(Value::new)
            }
            ExprKind::Local(local) if self.locals.binding(*local).is_some() => {
                Some(self.local_value(*local, expr))
            }
            ExprKind::Copy(operand) => Some(self.value(operand)),
            ExprKind::Convert { operand, conversion: Conversion::Primitive }
                if self.is_own_constant(operand) =>
            {
                let is_numeric = |ty: &Type| ty.as_primitive().is_some_and(Primitive::is_numeric);
                let is_exact = operand.ty == Type::INTEGER && is_numeric(&expr.ty);
                is_exact.then(|| self.convert(operand, &Conversion::Primitive, &expr.ty))
            }
            ExprKind::Binary(binary) => self.constant_arithmetic(binary, &expr.ty),
            _ => None,
        };
        written.unwrap_or_else(|| {
            let spelling = self.cx.sources.text(expr.span).get(..2);
            let is_hexadecimal = spelling.is_some_and(|start| start.eq_ignore_ascii_case("&H"));
            let radix = if is_hexadecimal { Radix::Hexadecimal } else { Radix::Decimal };
            constants::constant(self.cx, constant, &expr.ty, radix)
        })
    }

    /// Whether it names a `Const` of the program.
    pub(super) fn is_own_constant(&self, expr: &bound::Expr) -> bool {
        let symbols = self.cx.symbols;
        match &expr.kind {
            ExprKind::Field { field, .. } => !symbols[symbols[field.id].info.owner].is_library(),
            kind => matches!(kind, ExprKind::Local(_)),
        }
    }

    /// Folding has shown that it does not overflow, so Rust's own operators will do.
    fn constant_arithmetic(&mut self, binary: &bound::Binary, ty: &Type) -> Option<Value> {
        let is_number = ty.as_primitive().is_some_and(|ty| ty.is_integral() || ty.is_floating());
        let is_enum = self.cx.symbols.enum_underlying(ty).is_some();
        let op = match binary.op {
            BinaryOp::Add if is_number => parse_quote!(+),
            BinaryOp::Subtract if is_number => parse_quote!(-),
            BinaryOp::Multiply if is_number => parse_quote!(*),
            BinaryOp::Or if is_enum => parse_quote!(|),
            _ => return None,
        };
        let is_named =
            |expr: &bound::Expr| matches!(expr.kind, ExprKind::Field { .. } | ExprKind::Local(_));
        if !is_named(&binary.left) && !is_named(&binary.right) {
            return None;
        }
        let (left, right) = (self.value(&binary.left), self.value(&binary.right));
        Some(Value::new(rust::binary(left.owned(), op, right.inferred().owned())))
    }

    fn new_array(&mut self, upper_bounds: &[bound::Expr], ty: &Type) -> Value {
        let lengths: Vec<_> = upper_bounds.iter().map(|bound| self.length_up_to(bound)).collect();
        let lengths = if lengths.len() == 1 { lengths } else { vec![rust::array(lengths)] };
        Value::new(rust::call(self.cx.associated(ty, "new"), lengths)).inferable()
    }

    /// `Dim a(n - 1)` has `n` elements. The least Integer overflows either way.
    fn length_up_to(&mut self, upper_bound: &bound::Expr) -> Expr {
        if let Some(length) = minuend_of_one(upper_bound) {
            return self.value(length).owned();
        }
        let bound = self.value(upper_bound).owned();
        match integer(upper_bound).and_then(|bound| i32::try_from(bound + 1).ok()) {
            Some(length) if matches!(bound, Expr::Lit(_) | Expr::Unary(_)) => rust::number(length),
            Some(_) => rust::binary(bound, parse_quote!(+), rust::number(1)),
            None => rust::method(bound, "plus", [rust::number(1)]),
        }
    }

    fn array_literal(&mut self, lengths: &[usize], elements: &[bound::Expr], ty: &Type) -> Value {
        if let [0] = lengths {
            return Value::new(rust::call(self.cx.associated(ty, "new"), [rust::number(0)]))
                .inferable();
        }
        if let ([_], Some(literals)) = (lengths, self.text_literals(elements)) {
            return literals;
        }
        if lengths.len() == 1 && ty.parts() == [Type::Object] {
            let values = elements.iter().map(|it| self.in_statement(|this| this.stored_value(it)));
            let values: Vec<_> = values.map(|value| before_boxing(value.receiver())).collect();
            return Value::new(self.cx.list_macro("objects", values));
        }
        let is_table = elements.len() > LONGEST_INLINE_LITERAL
            && elements
                .iter()
                .all(|element| element.constant.is_some() && self.cx.is_copy(&element.ty));
        if is_table {
            return self.constant_table(lengths, elements, ty);
        }
        // The first element says the type of all.
        let values = elements.iter().enumerate().map(|(index, element)| {
            let value = self.in_statement(|this| this.stored_value(element));
            if index == 0 { value.owned() } else { value.inferred().owned() }
        });
        let values = rust::array(values);
        if lengths.len() == 1 {
            return Value::new(rust::function("Array::from", [values]));
        }
        let lengths = rust::array(lengths.iter().map(|&length| rust::number(length as i128)));
        Value::new(rust::call(self.cx.associated(ty, "from_elements"), [lengths, values]))
    }

    /// Copied from static data, where a plain array would be one store for each element.
    fn constant_table(&mut self, lengths: &[usize], elements: &[bound::Expr], ty: &Type) -> Value {
        let element_type = self.cx.ty(&elements[0].ty);
        let values = elements.iter().filter_map(|element| {
            let value = constants::constant(
                self.cx,
                element.constant.as_ref()?,
                &element.ty,
                Radix::Decimal,
            );
            Some(value.inferred().owned())
        });
        let (name, values) = (self.locals.constant_name("table"), rust::array(values));
        let table = parse_quote!(const #name: &[#element_type] = &#values;);
        let array = match lengths {
            [_] => parse_quote!(Array::from(#name)),
            _ => {
                let lengths =
                    rust::array(lengths.iter().map(|&length| rust::number(length as i128)));
                rust::call(
                    self.cx.associated(ty, "from_elements"),
                    [lengths, parse_quote!(#name.to_vec())],
                )
            }
        };
        Value::new(rust::sequence(vec![table], array))
    }

    fn get_type(&self, named: &Type) -> Value {
        let ty = self.cx.ty(named);
        Value::new(parse_quote!(Type::of::<#ty>()))
    }

    /// Rust has no type without its arguments, so any instantiation stands for it.
    fn get_type_definition(&self, def: TypeId) -> Value {
        let arguments = vec![Type::Object; self.cx.symbols.all_type_params(def).len()];
        let example = self.get_type(&self.cx.symbols.instantiate(def, arguments));
        example.method("get_generic_type_definition", [])
    }

    fn coalesce(
        &mut self,
        value: &bound::Expr,
        present: LocalId,
        converted: &bound::Expr,
        fallback: &bound::Expr,
    ) -> Value {
        let keeps_value = effects::is_local(converted, present) && converted.ty != value.ty;
        if value.ty.is_nullable() && keeps_value && self.is_stable(fallback) {
            let value = self.value(value).owned();
            return Value::new(or_else(value, self.value(fallback).inferred().owned()));
        }
        self.unless_nothing(value, present, |this| {
            (this.value(converted).owned(), Some(this.value(fallback).owned()))
        })
    }

    fn conditional_access(
        &mut self,
        receiver: &bound::Expr,
        present: LocalId,
        access: &bound::Expr,
        ty: &Type,
    ) -> Value {
        self.unless_nothing(receiver, present, |this| {
            let accessed = this.value(access).owned();
            let nothing = constants::default(this.cx, ty).inferred().owned();
            match ty {
                Type::Void => (accessed, None),
                _ if *ty == access.ty => (accessed, Some(nothing)),
                _ => (rust::function("Some", [accessed]), Some(nothing)),
            }
        })
    }

    /// `branches` gives what to do with `present`, and the result for Nothing if there is one.
    pub(super) fn unless_nothing(
        &mut self,
        value: &bound::Expr,
        present: LocalId,
        branches: impl FnOnce(&mut Self) -> (Expr, Option<Expr>),
    ) -> Value {
        let (symbol, mut stmts) = (&self.cx.symbols[present], Vec::new());
        let test = if value.ty.is_nullable() && !symbol.ty.is_nullable() {
            let (tested, name) =
                (self.value(value).owned(), self.locals.temporary(symbol.name.as_str()));
            self.locals.alias(present, self.read_plain(rust::variable(&name), &symbol.ty));
            rust::matches(parse_quote!(Some(#name)), tested)
        } else {
            let pinned = self.pin(value, symbol.name.as_str(), &mut stmts);
            let is_needed_once = !stmts.is_empty() && self.plan.usage(present).reads == 1;
            let held =
                if is_needed_once { Value::new(pinned.clone().receiver()) } else { pinned.clone() };
            self.locals.alias(present, held);
            rust::not(pinned.method("is_nothing", []).owned())
        };
        let choice = match branches(self) {
            (action, None) => rust::if_else(test, rust::as_statements(action), Vec::new()),
            (found, Some(missing)) if matches!(test, Expr::Unary(_)) => {
                rust::choose(rust::not(test), missing, found)
            }
            (found, Some(missing)) => rust::choose(test, found, missing),
        };
        Value::new(rust::sequence(stmts, choice))
    }

    fn awaited(&mut self, task: &bound::Expr) -> Value {
        Value::new(rust::awaited(self.value(task).method("awaited", []).owned()))
    }
}

fn before_boxing(object: Expr) -> Expr {
    match object {
        Expr::MethodCall(call) if call.method == "to_object" => *call.receiver,
        _ => object,
    }
}

/// `x.map(f).unwrap_or(false)` is `x.is_some_and(f)`.
fn or_else(nullable: Expr, fallback: Expr) -> Expr {
    match (nullable, rust::truth(&fallback)) {
        (Expr::MethodCall(lifted), Some(truth))
            if lifted.method == "map" && matches!(lifted.args.first(), Some(Expr::Closure(_))) =>
        {
            let name = if truth { "is_none_or" } else { "is_some_and" };
            rust::method(*lifted.receiver, name, lifted.args)
        }
        (nullable, _) => rust::method(nullable, "unwrap_or", [fallback]),
    }
}
