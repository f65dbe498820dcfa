//! What the `--locals` profiles change in a declaration. Their rules about paths are in `flow`.

use super::Binder;
use super::declarations::has_written_type;
use crate::project::LocalsProfile;
use crate::semantics::bound::Expr;
use crate::semantics::symbols::{LocalId, LocalKind};
use crate::source::{Code, Diagnostic, OwnCode};
use crate::syntax::ast::{self, Declarator, Initializer, ModifierKind, VariableName};

impl Binder<'_> {
    pub(super) fn infers(&self) -> bool {
        match self.frame.profile {
            LocalsProfile::Ngws => false,
            LocalsProfile::Csharp => true,
            LocalsProfile::Vb | LocalsProfile::Java => self.frame.options.infer,
        }
    }

    pub(super) fn check_profile(&mut self, keyword: ModifierKind, declarators: &[Declarator]) {
        let names = declarators
            .iter()
            .flat_map(|declarator| declarator.names.iter().map(move |name| (name, declarator)));
        let is_alone = names.clone().count() == 1;
        let profile = self.frame.profile;
        self.diagnostics.extend(names.filter_map(|(name, declarator)| match (profile, keyword) {
            (LocalsProfile::Ngws, ModifierKind::Static) => initialized_static(name, declarator),
            (LocalsProfile::Csharp, ModifierKind::Dim) => misused_var(name, declarator, is_alone),
            _ => None,
        }));
    }

    /// Java's `final`. With a primitive type and a constant value, it is a constant.
    pub(super) fn read_only_local(
        &mut self,
        name: &VariableName,
        declarator: &Declarator,
    ) -> (LocalId, Option<Expr>) {
        let (id, initializer) = self.variable(LocalKind::Dim, name, declarator);
        let local = &mut self.symbols[id];
        local.is_read_only = true;
        let constant = initializer.as_ref().and_then(|value| value.constant.clone());
        if let Some(constant) = constant.filter(|_| local.ty.as_primitive().is_some()) {
            local.kind = LocalKind::Const(constant);
        }
        (id, initializer)
    }

    /// A `ReadOnly` local as the target of `=`, which only flow analysis can judge.
    pub(super) fn read_only_target(&mut self, target: &ast::Expr) -> Option<Expr> {
        let ast::ExprKind::Name(name) = &target.kind else { return None };
        let local = &self.symbols[self.frame.statements.defined(&name.identifier.name)?];
        (local.is_read_only && local.kind == LocalKind::Dim)
            .then(|| self.local_named(&name.identifier))?
    }
}

fn initialized_static(name: &VariableName, declarator: &Declarator) -> Option<Diagnostic> {
    let title = "under `--locals=ngws` a `Static` cannot have an initializer or bounds";
    (declarator.initializer.is_some() || !name.bounds.is_empty()).then(|| {
        Diagnostic::error(Code::Own(OwnCode::StaticInitializerForbidden), name.span, title)
    })
}

/// A `Dim` without a type is C#'s `var`.
fn misused_var(name: &VariableName, declarator: &Declarator, is_alone: bool) -> Option<Diagnostic> {
    let need = match &declarator.initializer {
        _ if has_written_type(name, declarator.ty.as_ref()) => return None,
        Some(Initializer::AsNew(_)) => return None,
        _ if !is_alone => "a statement of its own",
        None => "an initializer",
        Some(Initializer::Value(value)) if lacks_type(value) => {
            "an initializer that has a type of its own"
        }
        Some(Initializer::Value(_)) => return None,
    };
    let title = format!("under `--locals=csharp` a `Dim` without a type needs {need}");
    Some(
        Diagnostic::error(Code::Own(OwnCode::VarMisused), name.span, title)
            .hint("add an `As` clause"),
    )
}

fn lacks_type(value: &ast::Expr) -> bool {
    match &value.kind {
        ast::ExprKind::Parenthesized(inner) => {
            !matches!(inner.kind, ast::ExprKind::ArrayLiteral(_)) && lacks_type(inner)
        }
        ast::ExprKind::Literal(ast::Literal::Nothing) | ast::ExprKind::ArrayLiteral(_) => true,
        ast::ExprKind::Lambda(lambda) => lambda
            .signature
            .parameters
            .iter()
            .any(|param| !has_written_type(&param.name, param.ty.as_ref())),
        _ => false,
    }
}
