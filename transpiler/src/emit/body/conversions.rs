//! Conversions, casts and type tests.

use syn::parse_quote;

use super::value::Value;
use super::{Emitter, rust};
use crate::emit::names::primitive_name;
use crate::semantics::bound::{self, Conversion, ExprKind};
use crate::semantics::types::{Primitive, Type};

impl Emitter<'_> {
    pub(super) fn convert(
        &mut self,
        operand: &bound::Expr,
        conversion: &Conversion,
        to: &Type,
    ) -> Value {
        if *to == Type::BOOLEAN
            && let Some(condition) = self.object_condition(operand)
        {
            return condition;
        }
        if *to == Type::Object && matches!(operand.kind, ExprKind::Me(_)) {
            return Value::new(self.me_as_object());
        }
        if let Some(combination) = self.delegate_combination(operand, to) {
            return combination;
        }
        let mut stmts = Vec::new();
        let value = self.prepared(operand, &mut stmts);
        let converted = self.convert_value(value, conversion, &operand.ty, to);
        if stmts.is_empty() {
            converted
        } else {
            Value::new(rust::sequence(stmts, converted.owned()))
        }
    }

    pub(super) fn convert_value(
        &mut self,
        value: Value,
        conversion: &Conversion,
        from: &Type,
        to: &Type,
    ) -> Value {
        match conversion {
            _ if from == to => value,
            Conversion::Primitive => self.convert_primitive(value, from, to),
            Conversion::CharArrayToString => {
                Value::new(rust::function("Str::from_chars", [value.borrowed()]))
            }
            Conversion::StringToCharArray => value.method("to_chars", []),
            Conversion::Upcast | Conversion::Box | Conversion::TryCast if *to == Type::Object => {
                value.method("to_object", [])
            }
            Conversion::Upcast if self.is_base_class(to, from) => {
                Value::new(rust::typed_method(value.owned(), "upcast", self.cx.referent(to)))
                    .inferable()
            }
            Conversion::Upcast
                if from.as_array().is_some()
                    && self.cx.symbols.is_library_type(to, "System.Array") =>
            {
                Value::behind(value.method("as_array", []).owned())
            }
            Conversion::Upcast if self.is_own_sequence(to, from) => {
                value.method("as_enumerable", [])
            }
            Conversion::Upcast | Conversion::Downcast | Conversion::Box | Conversion::Unbox => {
                self.cast(value, from, to)
            }
            Conversion::TryCast => self.try_cast(value, from, to),
            Conversion::FromObject => self.convert_object(boxed(value, from), to),
            Conversion::Wrap => Value::new(rust::function("Some", [value.owned()])),
            Conversion::Unwrap => value.method("value", []),
            Conversion::Lifted => self.lift(vec![value], |this, mut values| {
                this.convert_primitive(
                    values.remove(0),
                    from.without_nullable(),
                    to.without_nullable(),
                )
            }),
        }
    }

    /// `CType(Delegate.Combine(a, b), D)` is `a.combine(&b)` if both are of type `D`; `Remove` likewise.
    fn delegate_combination(&mut self, operand: &bound::Expr, to: &Type) -> Option<Value> {
        let ExprKind::Call(call) = &operand.kind else { return None };
        let (symbols, [first, second]) = (self.cx.symbols, call.args.as_slice()) else {
            return None;
        };
        let method = ["combine", "remove"]
            .into_iter()
            .find(|name| symbols[call.method.id].info.name.is(name))?;
        let [Some(first), Some(second)] = [first, second].map(|arg| match &arg.written().kind {
            ExprKind::Convert { operand, .. } if operand.ty == *to => Some(operand),
            _ => None,
        }) else {
            return None;
        };
        symbols.is_library_type(&call.method.owner, "System.Delegate").then(|| {
            let (first, second) = (self.value(first), self.value(second));
            first.method(method, [second.borrowed()])
        })
    }

    fn is_base_class(&self, base: &Type, derived: &Type) -> bool {
        self.cx.is_ref(derived) && self.cx.symbols.ancestry(derived).any(|class| class == *base)
    }

    /// Whether `sequence` is the one `IEnumerable(Of T)` that the runtime gives `collection`.
    fn is_own_sequence(&self, sequence: &Type, collection: &Type) -> bool {
        let symbols = self.cx.symbols;
        if !symbols.is_library_type(sequence, "System.Collections.Generic.IEnumerable") {
            return false;
        }
        let Type::Named(named) = collection else {
            let vector = collection.as_array().filter(|array| array.rank == 1);
            let element = vector.map(|array| std::slice::from_ref(&array.element));
            return element == Some(sequence.parts()) || *collection == Type::STRING;
        };
        let def = &symbols[named.def];
        let is_root = def.base.as_ref().is_none_or(|base| *base == Type::Object);
        def.is_library() && is_root && symbols.all_interfaces(collection).contains(sequence)
    }

    pub(super) fn cast(&self, value: Value, from: &Type, to: &Type) -> Value {
        match self.cx.is_ref(from) && self.cx.is_ref(to) {
            true => value.typed_method("cast", self.cx.referent(to)).inferable(),
            false if self.cx.is_ref(to) || to.as_array().is_some() => {
                value.typed_method("convert", self.cx.ty(to)).inferable()
            }
            false => value.typed_method("convert", self.cx.ty(to)),
        }
    }

    fn try_cast(&self, value: Value, from: &Type, to: &Type) -> Value {
        match self.cx.is_ref(from) && self.cx.is_ref(to) {
            true => value.typed_method("try_cast", self.cx.referent(to)),
            false => boxed(value, from).typed_method("try_convert", self.cx.ty(to)),
        }
    }

    pub(super) fn type_of(&mut self, operand: &bound::Expr, tested: &Type) -> Value {
        match self.cx.is_ref(&operand.ty) && self.cx.is_ref(tested) {
            true => self.value(operand).typed_method("is_instance", self.cx.referent(tested)),
            false => self.as_object(operand).typed_method("is_instance", self.cx.ty(tested)),
        }
    }

    pub(super) fn as_object(&mut self, expr: &bound::Expr) -> Value {
        boxed(self.value(expr), &expr.ty)
    }

    fn convert_object(&self, object: Value, to: &Type) -> Value {
        let function = match to {
            _ if self.cx.symbols.underlying_primitive(to).is_some() => {
                return self.convert_primitive(object, &Type::Object, to);
            }
            Type::Array(_) => return object.method("to_chars", []),
            Type::Nullable(_) => return self.cast(object, &Type::Object, to),
            Type::Param(_) => self.cx.import("ops", "to_generic"),
            _ => self.cx.import("ops", "to_structure"),
        };
        let ty = self.cx.ty(to);
        Value::new(rust::call(parse_quote!(#function::<#ty>), [object.borrowed()]))
    }

    /// An enum converts as its number does. `from` may also be Object.
    pub(super) fn convert_primitive(&self, value: Value, from: &Type, to: &Type) -> Value {
        let symbols = self.cx.symbols;
        let Some(target) = symbols.underlying_primitive(to) else { return value };
        let number = match symbols.enum_underlying(from) {
            Some(_) => Value::new(rust::first_field(value.receiver())),
            None => value,
        };
        let converted = match symbols.underlying_primitive(from) {
            Some(source) if source == target => number,
            Some(source) if target.is_integral() && !self.cx.checks_overflow() => {
                self.convert_unchecked(number, source, target)
            }
            _ => number.method(&converter(target), []),
        };
        match symbols.enum_underlying(to) {
            Some(_) => Value::new(rust::call(
                self.cx.constructor_of_enum(to),
                [converted.inferred().owned()],
            )),
            None => converted,
        }
    }

    fn convert_unchecked(&self, number: Value, source: Primitive, target: Primitive) -> Value {
        let ty = self.cx.ty(&Type::Primitive(target));
        if source.is_integral() {
            return Value::new(rust::cast(number.owned(), ty));
        }
        if !source.is_floating() {
            return number.method(&converter(target), []);
        }
        let double = self.convert_primitive(number, &Type::Primitive(source), &Type::DOUBLE);
        let function = self.cx.import("ops", "unchecked");
        Value::new(rust::call(parse_quote!(#function::<#ty>), [double.owned()]))
    }
}

fn boxed(value: Value, ty: &Type) -> Value {
    if *ty == Type::Object { value } else { value.method("to_object", []) }
}

fn converter(target: Primitive) -> String {
    match target {
        Primitive::String => "to_text".to_owned(),
        _ => format!("to_{}", primitive_name(target).to_lowercase()),
    }
}
