//! Constant expressions, and the constants and default values that are evaluated on first use.

use rustc_hash::FxHashSet;

use crate::semantics::binder::Binder;
use crate::semantics::bound::{Call, Expr};
use crate::semantics::constant::Constant;
use crate::semantics::declare::{ConstantSyntax, ConstantValue};
use crate::semantics::lookup::Scope;
use crate::semantics::symbols::{DefaultValue, FieldId, FieldKind, Member};
use crate::semantics::types::Type;
use crate::source::{Diagnostic, Span};
use crate::syntax::ast;

#[derive(Default)]
pub(super) struct Evaluation {
    in_progress: FxHashSet<FieldId>,
    failed: FxHashSet<FieldId>,
    attempted_defaults: FxHashSet<(Member, usize)>,
}

impl Binder<'_> {
    /// For Object, or no type, the constant keeps its own.
    pub fn constant(&mut self, syntax: &ast::Expr, ty: Option<&Type>) -> Expr {
        let value = self.value(syntax);
        if value.is_error() {
            return value;
        }
        if value.constant.is_none() {
            return self.fail(Diagnostic::vb(30059, syntax.span, "a constant is needed here"));
        }
        let Some(ty) = ty.filter(|ty| **ty != Type::Object) else { return value };
        let (from, converted) = (value.ty.clone(), self.convert(value, ty));
        if converted.constant.is_some() || converted.is_error() {
            return converted;
        }
        let (from, to) = (self.symbols.display(&from), self.symbols.display(ty));
        let title = format!("a constant cannot be converted from `{from}` to `{to}`");
        self.fail(Diagnostic::vb(30060, syntax.span, title))
    }

    /// `None` after a mistake.
    pub fn field_constant(&mut self, field: FieldId) -> Option<Constant> {
        if let FieldKind::Constant(Some(value)) = &self.symbols[field].kind {
            return Some(value.clone());
        }
        let (evaluation, info) = (&mut self.on_demand.constants, &self.symbols[field].info);
        if evaluation.failed.contains(&field) {
            return None;
        }
        if !evaluation.in_progress.insert(field) {
            let title = format!("the constant `{}` depends on itself", info.name);
            self.on_demand.diagnostics.push(Diagnostic::vb(30500, info.span, title));
            return None;
        }
        let syntax = *self.declarations.constants.get(&field)?;
        let value =
            self.apart(syntax.scope, Member::Field(field), |this| this.evaluate(field, syntax));
        if value.is_none() {
            self.on_demand.constants.failed.insert(field);
        }
        self.symbols[field].kind = FieldKind::Constant(value.clone());
        value
    }

    fn evaluate(&mut self, field: FieldId, syntax: ConstantSyntax) -> Option<Constant> {
        let (declared, owner) = (self.symbols[field].ty.clone(), self.symbols[field].info.owner);
        let underlying = self.symbols.enum_underlying(&self.symbols.self_type(owner));
        let ty = underlying.map_or(declared, Type::Primitive);
        if ty != Type::Object && self.symbols.underlying_primitive(&ty).is_none() {
            // The declaration checks refuse the type.
            return None;
        }
        let value = match syntax.value {
            ConstantValue::Written(value) => self.constant(value, Some(&ty)),
            ConstantValue::Zero => return Some(Constant::Integer(0)),
            ConstantValue::After(previous) => {
                let next = self.field_constant(previous)?.as_integer()? + 1;
                return self.enum_value(next, &ty, self.symbols[field].info.span);
            }
            ConstantValue::Missing => return None,
        };
        if ty == Type::Object && !value.is_error() {
            self.symbols[field].ty = value.ty;
        }
        value.constant
    }

    fn enum_value(&mut self, value: i128, ty: &Type, span: Span) -> Option<Constant> {
        let (_, greatest) = ty.as_primitive()?.range()?;
        if value > greatest {
            let title = format!("{value} does not fit in `{}`", self.symbols.display(ty));
            return self.fail(Diagnostic::vb(30439, span, title)).constant;
        }
        Some(Constant::Integer(value))
    }

    /// `None` after a mistake, and for a parameter that declares no default.
    pub fn parameter_default(&mut self, member: Member, position: usize) -> Option<DefaultValue> {
        if self.on_demand.constants.attempted_defaults.insert((member, position)) {
            let syntax = *self.declarations.defaults.get(&(member, position))?;
            let ty = self.symbols.params(member)[position].ty.clone();
            let default =
                self.apart(syntax.scope, member, |this| this.default_value(syntax.value, &ty));
            match member {
                Member::Method(method) => self.symbols[method].params[position].default = default,
                Member::Property(property) => {
                    self.symbols[property].params[position].default = default
                }
                Member::Field(_) | Member::Event(_) | Member::Type(_) => {}
            }
        }
        self.symbols.params(member)[position].default.clone()
    }

    fn default_value(&mut self, syntax: &ast::Expr, ty: &Type) -> Option<DefaultValue> {
        let is_nothing = matches!(syntax.kind, ast::ExprKind::Literal(ast::Literal::Nothing));
        let is_plain = self.symbols.underlying_primitive(ty).is_some();
        let wanted = (is_plain || !is_nothing).then(|| ty.without_nullable());
        let value = self.constant(syntax, wanted);
        // .NET stores only the number, so an Object parameter does not get the enum.
        let number = self.symbols.enum_underlying(&value.ty).filter(|_| *ty == Type::Object);
        Some(DefaultValue { value: value.constant?, ty: number.map_or(value.ty, Type::Primitive) })
    }

    /// Binds what belongs to another declaration, whatever is being bound now.
    fn apart<T>(&mut self, scope: Scope, member: Member, bind: impl FnOnce(&mut Self) -> T) -> T {
        let reported = std::mem::take(&mut self.diagnostics);
        let result =
            stacker::maybe_grow(1 << 20, 16 << 20, || self.in_frame(scope, Some(member), bind));
        let found = std::mem::replace(&mut self.diagnostics, reported);
        self.on_demand.diagnostics.append(found);
        result
    }

    /// `Asc`, `AscW`, `Chr` and `ChrW` of a constant are constant, as far as no code page matters.
    pub(super) fn folded_call(&self, call: &Call) -> Option<Constant> {
        let [argument] = &call.args[..] else { return None };
        let argument = argument.written().constant.as_ref()?;
        if !self.symbols.is_library_type(&call.method.owner, "Microsoft.VisualBasic.Strings") {
            return None;
        }
        let code = match argument {
            Constant::Char(unit) => *unit,
            Constant::String(text) => text.encode_utf16().next()?,
            Constant::Integer(code @ -32768..=65535) => *code as u16,
            _ => return None,
        };
        match self.symbols[call.method.id].info.name.as_str() {
            "AscW" => Some(Constant::Integer(code.into())),
            "ChrW" => Some(Constant::Char(code)),
            "Asc" if code < 128 => Some(Constant::Integer(code.into())),
            "Chr" if code < 128 => Some(Constant::Char(code)),
            _ => None,
        }
    }
}
