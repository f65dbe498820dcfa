//! Checks the arguments of the program's own attributes. Nothing reads them at run time.

use crate::semantics::binder::Binder;
use crate::semantics::bound::{Expr, ExprKind};
use crate::semantics::declare::AttributeSyntax;
use crate::semantics::symbols::LocalKind;
use crate::source::Diagnostic;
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
            if let ExprKind::New { args, .. } = &created.kind {
                args.iter().for_each(|argument| this.check_attribute_value(argument.written()));
                named.iter().for_each(|argument| this.attribute_member(&created, argument));
            }
        });
    }

    fn attribute_member(&mut self, created: &Expr, argument: &ast::Argument) {
        let (Some(name), Some(value)) = (&argument.name, &argument.value) else { return };
        let object =
            self.symbols.add_temporary("attribute", LocalKind::Placeholder, created.ty.clone());
        let target = self.initialized_member(&self.read_local(object, created.span), name);
        let value = self.value_as(value, &target.ty);
        self.check_attribute_value(&value);
    }

    fn check_attribute_value(&mut self, value: &Expr) {
        match &value.kind {
            _ if value.constant.is_some() || value.is_error() => {}
            ExprKind::GetType(_) | ExprKind::Default | ExprKind::NewArray { .. } => {}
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
