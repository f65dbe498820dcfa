//! What can be read, assigned, or changed in place.

use crate::semantics::binder::Binder;
use crate::semantics::bound::{Expr, ExprKind, MeKind};
use crate::semantics::symbols::{
    FieldKind, FieldRef, LocalKind, Member, MemberInfo, MethodId, PropertyKind, PropertyRef,
    Virtuality,
};
use crate::semantics::types::Type;
use crate::source::{Code, Diagnostic, Span};
use crate::syntax::ast;

impl Binder<'_> {
    pub fn assignment_target(&mut self, syntax: &ast::Expr) -> Expr {
        let target = self.target(syntax);
        self.written(target)
    }

    /// A target that is read before it is written.
    pub fn update_target(&mut self, syntax: &ast::Expr) -> Expr {
        let target = self.assignment_target(syntax);
        self.read(target)
    }

    pub fn written(&mut self, target: Expr) -> Expr {
        let target = self.backing_field(target);
        match self.assignment_mistake(&target) {
            Some(mistake) => self.fail(mistake),
            None => target,
        }
    }

    pub(super) fn read(&mut self, value: Expr) -> Expr {
        let mistake = match &value.kind {
            ExprKind::Property { receiver, property, .. } => {
                self.getter_mistake(receiver.as_deref(), property, value.span)
            }
            _ if value.ty == Type::Void => {
                Some(Diagnostic::vb(30491, value.span, "this does not produce a value"))
            }
            _ => None,
        };
        mistake.map_or(value, |mistake| self.fail(mistake))
    }

    pub fn is_assignable(&self, target: &Expr) -> bool {
        !target.is_error() && self.assignment_mistake(target).is_none()
    }

    /// Whether it is storage that can be passed ByRef, or changed in place.
    pub fn is_variable(&self, expr: &Expr) -> bool {
        match &expr.kind {
            ExprKind::Local(local) => {
                let local = &self.symbols[*local];
                !local.is_read_only && !matches!(local.kind, LocalKind::Const(_))
            }
            ExprKind::Field { receiver, field } => {
                self.may_write_field(receiver.as_deref(), field)
                    && receiver.as_deref().is_none_or(|receiver| self.holds_variables(receiver))
            }
            ExprKind::Element { .. } => true,
            ExprKind::Me(_) => self.symbols.is_value_type(&expr.ty),
            _ => false,
        }
    }

    fn holds_variables(&self, receiver: &Expr) -> bool {
        !self.symbols.is_value_type(&receiver.ty) || self.is_variable(receiver)
    }

    fn may_write_field(&self, receiver: Option<&Expr>, field: &FieldRef) -> bool {
        let declared = &self.symbols[field.id];
        match declared.kind {
            FieldKind::Variable | FieldKind::StaticLocal { .. } => true,
            FieldKind::ReadOnly => self.is_constructing(receiver, &declared.info),
            FieldKind::Constant(_) => false,
        }
    }

    /// Whether this is a constructor or initializer of what `member` of `receiver` belongs to.
    fn is_constructing(&self, receiver: Option<&Expr>, member: &MemberInfo) -> bool {
        let constructs = |current: &Member| match current {
            Member::Method(method) => self.symbols.is_constructor(*method),
            Member::Field(_) | Member::Property(_) => true,
            Member::Event(_) | Member::Type(_) => false,
        };
        let current = self.frame.member.filter(constructs).and_then(|it| self.symbols.info(it));
        current.is_some_and(|it| it.owner == member.owner && it.is_shared == member.is_shared)
            && receiver.is_none_or(|receiver| matches!(receiver.kind, ExprKind::Me(_)))
            && !self.in_lambda_now()
    }

    /// A constructor assigns a ReadOnly auto property through its field.
    pub(super) fn backing_field(&self, target: Expr) -> Expr {
        let ExprKind::Property { receiver, property, .. } = &target.kind else { return target };
        let declared = &self.symbols[property.id];
        let PropertyKind::Auto(id) = declared.kind else { return target };
        if declared.setter.is_some() || !self.is_constructing(receiver.as_deref(), &declared.info) {
            return target;
        }
        let field = FieldRef { id, owner: property.owner.clone() };
        Expr { kind: ExprKind::Field { receiver: receiver.clone(), field }, ..target }
    }

    fn assignment_mistake(&self, target: &Expr) -> Option<Diagnostic> {
        let span = target.span;
        let (code, title) = match &target.kind {
            _ if target.is_error() => return None,
            ExprKind::Property { receiver, property, .. } => {
                return self.setter_mistake(receiver.as_deref(), property, span);
            }
            ExprKind::Late(_) => return None,
            ExprKind::Me(_) => (30062, "`Me` cannot be assigned"),
            _ if self.is_variable(target) => return None,
            _ if target.constant.is_some() => (30074, "a constant cannot be assigned"),
            ExprKind::Field { receiver: Some(receiver), field }
                if self.may_write_field(Some(receiver), field) =>
            {
                return self
                    .assignment_mistake(receiver)
                    .filter(is_about_read_only)
                    .or(Some(not_a_variable(span)));
            }
            ExprKind::Field { field, .. } if self.in_lambda_now() && self.is_own_field(field) => {
                (36602, "a lambda cannot assign a `ReadOnly` variable, even in a constructor")
            }
            ExprKind::Local(local) if self.symbols[*local].kind == LocalKind::Placeholder => {
                return Some(not_a_variable(span));
            }
            ExprKind::Field { .. } | ExprKind::Local(_) => {
                (READ_ONLY_ASSIGNED, "a `ReadOnly` variable cannot be assigned")
            }
            _ => return Some(not_a_variable(span)),
        };
        Some(Diagnostic::vb(code, span, title))
    }

    fn is_own_field(&self, field: &FieldRef) -> bool {
        let in_constructor =
            self.frame.scope.method.is_some_and(|it| self.symbols.is_constructor(it));
        in_constructor && self.frame.scope.ty == Some(self.symbols[field.id].info.owner)
    }

    fn getter_mistake(
        &self,
        receiver: Option<&Expr>,
        property: &PropertyRef,
        span: Span,
    ) -> Option<Diagnostic> {
        let declared = &self.symbols[property.id];
        let Some(getter) = declared.getter else {
            let title = format!("`{}` is `WriteOnly`", declared.info.name);
            return Some(Diagnostic::vb(30524, span, title));
        };
        self.accessor_mistake(receiver, getter, (31103, "Get"), span)
    }

    fn setter_mistake(
        &self,
        receiver: Option<&Expr>,
        property: &PropertyRef,
        span: Span,
    ) -> Option<Diagnostic> {
        let declared = &self.symbols[property.id];
        let Some(setter) = declared.setter else {
            return Some(self.lookup().no_setter(&declared.info, span));
        };
        if receiver.is_some_and(|receiver| !self.holds_variables(receiver)) {
            return Some(not_a_variable(span));
        }
        self.accessor_mistake(receiver, setter, (31102, "Set"), span)
    }

    fn accessor_mistake(
        &self,
        receiver: Option<&Expr>,
        accessor: MethodId,
        (code, keyword): (u32, &str),
        span: Span,
    ) -> Option<Diagnostic> {
        let through = receiver.filter(|it| !matches!(it.kind, ExprKind::Me(_))).map(|it| &it.ty);
        if self.lookup().is_accessible(self.frame.scope, Member::Method(accessor), through) {
            return self.abstract_call_mistake(receiver, accessor, span);
        }
        let name = &self.symbols[accessor].info.name;
        Some(Diagnostic::vb(code, span, format!("the `{keyword}` of `{name}` cannot be used here")))
    }

    /// `MyBase` and `MyClass` skip dispatch, so they need a method that has a body.
    pub(super) fn abstract_call_mistake(
        &self,
        receiver: Option<&Expr>,
        method: MethodId,
        span: Span,
    ) -> Option<Diagnostic> {
        let (code, keyword) = match receiver?.kind {
            ExprKind::Me(MeKind::MyBase) => (30399, "MyBase"),
            ExprKind::Me(MeKind::MyClass) => (30614, "MyClass"),
            _ => return None,
        };
        let method = &self.symbols[method];
        let title =
            format!("`{keyword}` cannot call `{}`, which is `MustOverride`", method.info.name);
        (method.virtuality == Virtuality::MustOverride).then(|| Diagnostic::vb(code, span, title))
    }
}

const READ_ONLY_ASSIGNED: u32 = 30064;

fn is_about_read_only(mistake: &Diagnostic) -> bool {
    mistake.code == Code::Vb(READ_ONLY_ASSIGNED)
}

fn not_a_variable(span: Span) -> Diagnostic {
    Diagnostic::vb(30068, span, "this is a value, and cannot be assigned")
}
