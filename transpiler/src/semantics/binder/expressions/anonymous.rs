//! `New With {...}`.

use std::cell::Cell;
use std::rc::Rc;

use super::Arg;
use super::synthesized::AnonymousMember;
use crate::semantics::binder::Binder;
use crate::semantics::bound::Expr;
use crate::semantics::symbols::{LocalId, LocalKind};
use crate::source::{Diagnostic, Name, Span};
use crate::syntax::ast;

/// The members so far of the object being made, which `.name` refers to.
#[derive(Clone, Default)]
pub(super) struct Members {
    earlier: Vec<LocalId>,
    is_any_used: Rc<Cell<bool>>,
}

impl Binder<'_> {
    pub(super) fn new_anonymous(
        &mut self,
        initializers: &[ast::FieldInitializer],
        span: Span,
    ) -> Expr {
        let (mut scope, mut members, mut values) = (Members::default(), Vec::new(), Vec::new());
        for initializer in initializers {
            let name = match member_name(initializer, &members) {
                Ok(name) => name,
                Err(mistake) => return self.fail(*mistake),
            };
            let enter =
                |context: &mut super::Context| context.anonymous_members = Some(scope.clone());
            let value = self.in_context(enter, |this| this.typed_value(&initializer.value));
            scope.earlier.push(self.symbols.add_temporary(
                name.as_str(),
                LocalKind::Parameter,
                value.ty.clone(),
            ));
            members.push(AnonymousMember { name, is_key: initializer.is_key });
            values.push(value);
        }
        if !scope.is_any_used.get() {
            return self.anonymous_object(members, values, span);
        }
        let reads = scope.earlier.iter().map(|&local| self.read_local(local, span)).collect();
        let object = self.anonymous_object(members, reads, span);
        let named = scope.earlier.into_iter().zip(values).rev();
        named.fold(object, |result, (local, value)| self.let_in(local, value, result))
    }

    pub(super) fn anonymous_object(
        &mut self,
        members: Vec<AnonymousMember>,
        values: Vec<Expr>,
        span: Span,
    ) -> Expr {
        let def = self.anonymous_def(members, span);
        let ty =
            self.symbols.instantiate(def, values.iter().map(|value| value.ty.clone()).collect());
        self.construct(&ty, values.into_iter().map(Arg::typed).collect(), span)
    }

    /// `.name` within `New With`, which hides any `With` block around it.
    pub(super) fn anonymous_member(
        &mut self,
        receiver: &ast::Expr,
        name: &ast::Identifier,
    ) -> Option<Expr> {
        let members = self.frame.expressions.anonymous_members.as_ref()?;
        if !matches!(receiver.kind, ast::ExprKind::WithReceiver) {
            return None;
        }
        members.is_any_used.set(true);
        Some(match members.earlier.iter().find(|&&local| self.symbols[local].name == name.name) {
            Some(&local) => self.read_local(local, name.span),
            None => {
                let title =
                    format!("`{}` is not an earlier member of this anonymous type", name.name);
                self.fail(Diagnostic::vb(36557, name.span, title))
            }
        })
    }
}

fn member_name(
    initializer: &ast::FieldInitializer,
    earlier: &[AnonymousMember],
) -> Result<Name, Box<Diagnostic>> {
    let (code, title) =
        match initializer.name.as_ref().or_else(|| inferred_name(&initializer.value)) {
            None => (36556, "no name can be inferred for this member".to_owned()),
            Some(ast::Identifier { name, .. })
                if earlier.iter().any(|member| member.name == *name) =>
            {
                (36547, format!("`{name}` is already a member of this anonymous type"))
            }
            Some(identifier) => return Ok(identifier.name.clone()),
        };
    Err(Box::new(Diagnostic::vb(code, initializer.span, title)))
}

/// The name that a member, tuple element or range variable takes from its value.
pub(super) fn inferred_name(value: &ast::Expr) -> Option<&ast::Identifier> {
    match &value.kind {
        ast::ExprKind::Name(name) | ast::ExprKind::Member { name, .. } => Some(&name.identifier),
        ast::ExprKind::DictionaryAccess { key, .. } => Some(key),
        ast::ExprKind::ConditionalAccess { access, .. } => inferred_name(access),
        ast::ExprKind::Invocation { target, arguments } if arguments.is_empty() => {
            inferred_name(target)
        }
        _ => None,
    }
}
