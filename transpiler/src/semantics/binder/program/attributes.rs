//! Checks the arguments of the program's own attributes. Nothing reads them at run time.

use crate::semantics::binder::Binder;
use crate::semantics::bound::{Conversion, Expr, ExprKind};
use crate::semantics::declare::AttributeSyntax;
use crate::semantics::lookup::Failure;
use crate::semantics::symbols::{Access, LocalKind, MethodRef};
use crate::semantics::types::{Primitive, Type};
use crate::source::{Diagnostic, Span};
use crate::syntax::ast;

impl Binder<'_> {
    pub(super) fn attribute(&mut self, attribute: &AttributeSyntax) {
        let def = self.symbols.definition(&attribute.class).map(|def| &self.symbols[def]);
        if def.is_none_or(|def| def.is_library() || def.is_must_inherit) {
            return;
        }
        let arguments = &attribute.syntax.arguments;
        let (positional, named) =
            arguments.split_at(arguments.iter().take_while(|it| it.name.is_none()).count());
        self.in_frame(attribute.scope, None, |this| {
            let args = this.args(positional);
            let created = this.construct(&attribute.class, args, attribute.syntax.span);
            if let ExprKind::New { constructor, args } = &created.kind {
                this.check_attribute_constructor(constructor, created.span);
                args.iter().for_each(|argument| this.check_attribute_value(argument.written()));
                named.iter().for_each(|argument| this.attribute_member(&created, argument));
            }
        });
    }

    fn check_attribute_constructor(&mut self, constructor: &MethodRef, span: Span) {
        let method = &self.symbols[constructor.id];
        let (code, flaw) = if method.params.iter().any(|param| param.is_by_ref) {
            (36006, "has a `ByRef` parameter")
        } else if !method.params.iter().all(|param| self.fits_attribute(&param.ty)) {
            (30045, "has a parameter of a type that an attribute cannot store")
        } else if method.info.access != Access::Public {
            (30758, "is not `Public`")
        } else {
            return;
        };
        self.report(Diagnostic::vb(code, span, format!("this attribute's constructor {flaw}")));
    }

    fn fits_attribute(&self, ty: &Type) -> bool {
        let element = ty.as_array().filter(|array| array.rank == 1).map_or(ty, |it| &it.element);
        match self.symbols.underlying_primitive(element) {
            Some(primitive) => !matches!(primitive, Primitive::Decimal | Primitive::Date),
            None => {
                matches!(element, Type::Object | Type::Error)
                    || self.symbols.is_library_type(element, "System.Type")
            }
        }
    }

    fn attribute_member(&mut self, created: &Expr, argument: &ast::Argument) {
        let (Some(name), Some(value)) = (&argument.name, &argument.value) else { return };
        if let Err(Failure::NotFound) =
            self.lookup().member(self.frame.scope, &created.ty, &name.name, &[])
        {
            let title = format!("the attribute has no field or property `{}`", name.name);
            return self.report(Diagnostic::vb(30661, name.span, title));
        }
        let object =
            self.symbols.add_temporary("attribute", LocalKind::Placeholder, created.ty.clone());
        let target = self.initialized_member(&self.read_local(object, created.span), name);
        if !self.fits_attribute(&target.ty) {
            let title = format!("an attribute cannot store a value of the type of `{}`", name.name);
            return self.report(Diagnostic::vb(30659, name.span, title));
        }
        let value = self.value_as(value, &target.ty);
        self.check_attribute_value(&value);
    }

    fn check_attribute_value(&mut self, value: &Expr) {
        match &value.kind {
            _ if value.constant.is_some() || value.is_error() => {}
            ExprKind::GetType(_)
            | ExprKind::GetTypeDefinition(_)
            | ExprKind::Default
            | ExprKind::NewArray { .. } => {}
            ExprKind::Convert { conversion: Conversion::Primitive, operand }
                if operand.constant.is_some() =>
            {
                let title = "an attribute's argument cannot be converted to or from `String`";
                self.report(Diagnostic::vb(30934, value.span, title));
            }
            ExprKind::Convert { operand, .. } => self.check_attribute_value(operand),
            ExprKind::ArrayLiteral { elements, .. } => {
                elements.iter().for_each(|it| self.check_attribute_value(it))
            }
            _ => {
                self.report(Diagnostic::vb(30059, value.span, "an attribute needs a constant here"))
            }
        }
    }
}
