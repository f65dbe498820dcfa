//! Builds the nodes that carry out a conversion, and folds those of constants.

use super::{Binder, Intent, errors};
use crate::semantics::bound::{CallStyle, Conversion, Expr, ExprKind};
use crate::semantics::constant::Constant;
use crate::semantics::conversions::{self, Builtin, Classification, Route, UserDefined};
use crate::semantics::fold;
use crate::semantics::symbols::LocalKind;
use crate::semantics::types::Type;
use crate::source::{Diagnostic, Span};

impl Binder<'_> {
    pub(super) fn apply_conversion(&mut self, value: Expr, to: &Type, intent: Intent) -> Expr {
        if value.is_error() || to.is_error() {
            return Expr::error(value.span);
        }
        if value.is_nothing() {
            return self.default_of(to, value.span);
        }
        if let ExprKind::Interpolated(parts) = &value.kind
            && self.becomes_formattable(&value, to)
        {
            let formattable = self.formattable(parts, value.span);
            return self.apply_conversion(formattable, to, intent);
        }
        if let Some(builtin) = conversions::builtin(self.symbols, &value.ty, to) {
            return self.apply_builtin(value, to, builtin, intent);
        }
        match conversions::user_defined(self.symbols, &value.ty, to) {
            Some(operator) => self.apply_user_defined(value, to, operator),
            None => self.fail(errors::no_conversion(self.symbols, &value, to)),
        }
    }

    /// `Nothing` as a `ty`.
    pub fn default_of(&self, ty: &Type, span: Span) -> Expr {
        let constant = match self.symbols.underlying_primitive(ty) {
            Some(primitive) => Some(fold::default_value(primitive)),
            None => self.is_object_reference(ty).then_some(Constant::Nothing),
        };
        Expr { kind: ExprKind::Default, ty: ty.clone(), span, constant }
    }

    pub(super) fn apply_builtin(
        &mut self,
        value: Expr,
        to: &Type,
        builtin: Builtin,
        intent: Intent,
    ) -> Expr {
        match builtin.route {
            Route::Identity => Expr { ty: to.clone(), ..value },
            Route::Primitive => self.convert_primitive(value, to),
            Route::CharArrayToString => node(value, Conversion::CharArrayToString, to),
            Route::StringToCharArray => node(value, Conversion::StringToCharArray, to),
            Route::Native if self.is_converted_at_run_time(&value.ty, to) => {
                node(value, Conversion::FromObject, to)
            }
            Route::Native => self.convert_natively(value, to, builtin.class),
            Route::Nullable => self.convert_nullable(value, to, intent),
            Route::Tuple => self.convert_tuple(value, to),
            Route::Delegate => self.convert_delegate(value, to),
        }
    }

    fn convert_primitive(&mut self, value: Expr, to: &Type) -> Expr {
        let folded = match (&value.constant, self.symbols.underlying_primitive(to)) {
            (Some(constant), Some(target)) => self.fold_conversion(constant, target),
            _ => Ok(None),
        };
        match folded {
            Ok(constant) => Expr { constant, ..node(value, Conversion::Primitive, to) },
            Err(error) => self.fail_to_fold(error, to, value.span),
        }
    }

    pub fn fail_to_fold(&mut self, error: fold::FoldError, ty: &Type, span: Span) -> Expr {
        self.fail(errors::unfoldable(self.symbols, error, ty, span))
    }

    /// Whether `CType` looks at what the object turns out to be, where `DirectCast` only tests it.
    fn is_converted_at_run_time(&self, from: &Type, to: &Type) -> bool {
        match to {
            _ if !self.is_object_reference(from) => false,
            Type::Param(_) | &Type::STRING => *from == Type::Object,
            Type::Array(array) => {
                array.rank == 1 && array.element == Type::CHAR && *from == Type::Object
            }
            Type::Nullable(_) => false,
            _ => self.symbols.is_value_type(to),
        }
    }

    pub(super) fn convert_natively(
        &mut self,
        value: Expr,
        to: &Type,
        class: Classification,
    ) -> Expr {
        if let Some(diagnostic) = self.refuse_enum_array(&value, to) {
            return self.fail(diagnostic);
        }
        let narrows = class == Classification::Narrowing;
        if !self.is_object_reference(&value.ty) {
            return match narrows {
                true => self.convert_natively(self.as_reference(value), to, class),
                false => node(value, Conversion::Box, to),
            };
        }
        if !self.is_object_reference(to) {
            return node(value, Conversion::Unbox, to);
        }
        let constant = value.constant.clone().filter(|constant| *constant == Constant::Nothing);
        let conversion = if narrows { Conversion::Downcast } else { Conversion::Upcast };
        Expr { constant, ..node(value, conversion, to) }
    }

    /// .NET lets an array of an enum be seen as one of its underlying type.
    fn refuse_enum_array(&self, value: &Expr, to: &Type) -> Option<Diagnostic> {
        let element = &value.ty.as_array()?.element;
        let is_reinterpreted = self.symbols.is_value_type(element)
            && to.parts().first().is_some_and(|target| target != element);
        let what = "converting between an array of an enum and an array of another type";
        is_reinterpreted.then(|| Diagnostic::unsupported(value.span, what))
    }

    /// `value`, boxed unless it is a reference already.
    pub(super) fn as_reference(&self, value: Expr) -> Expr {
        if self.is_object_reference(&value.ty) {
            return value;
        }
        node(value, Conversion::Box, &Type::Object)
    }

    /// Unlike a type parameter, which is boxed whatever its constraints.
    fn is_object_reference(&self, ty: &Type) -> bool {
        !matches!(ty, Type::Param(_)) && self.symbols.is_reference_type(ty)
    }

    fn convert_nullable(&mut self, value: Expr, to: &Type, intent: Intent) -> Expr {
        let (from, target) = (value.ty.without_nullable().clone(), to.without_nullable());
        let is_primitive = |ty| self.symbols.underlying_primitive(ty).is_some();
        if !value.ty.is_nullable() {
            let converted = self.apply_conversion(value, target, intent);
            node(converted, Conversion::Wrap, to)
        } else if !to.is_nullable() {
            self.apply_conversion(node(value, Conversion::Unwrap, &from), to, intent)
        } else if is_primitive(&from) && is_primitive(target) {
            node(value, Conversion::Lifted, to)
        } else {
            self.convert_or_default(value, to)
        }
    }

    /// What the nullable `value` holds, as a `to`; the default of `to` if it holds nothing.
    pub fn convert_or_default(&mut self, value: Expr, to: &Type) -> Expr {
        let (span, held) = (value.span, value.ty.without_nullable().clone());
        let present = self.symbols.add_temporary("value", LocalKind::Placeholder, held);
        let converted = self.convert_explicitly(self.read_local(present, span), to);
        let kind = ExprKind::Coalesce {
            value: Box::new(value),
            present,
            converted: Box::new(converted),
            fallback: Box::new(self.default_of(to, span)),
        };
        Expr::new(kind, to.clone(), span)
    }

    fn apply_user_defined(&mut self, value: Expr, to: &Type, operator: UserDefined) -> Expr {
        let span = value.span;
        let argument = self.convert_explicitly(value, &operator.input);
        let style = if operator.is_lifted { CallStyle::Lifted } else { CallStyle::Plain };
        let result = self.call_operator(operator.method, vec![argument], style, span);
        self.convert_explicitly(result, to)
    }
}

pub(super) fn node(operand: Expr, conversion: Conversion, to: &Type) -> Expr {
    let span = operand.span;
    if operand.is_error() {
        return operand;
    }
    Expr::new(ExprKind::Convert { operand: Box::new(operand), conversion }, to.clone(), span)
}
