//! The blocks that hold on to a value while they run: `Using`, `SyncLock` and `With`.

use super::Binder;
use super::scopes::RegionKind;
use crate::semantics::bound::{
    Arm, BinaryOp, Block, Call, CallStyle, Expr, ExprKind, Resource, Stmt, StmtKind,
};
use crate::semantics::conversions;
use crate::semantics::symbols::{LocalId, LocalKind};
use crate::semantics::types::Type;
use crate::source::{Diagnostic, Trivia};
use crate::syntax::ast;

impl Binder<'_> {
    pub(super) fn using(&mut self, resources: &ast::Resources, body: &ast::Block) -> StmtKind {
        self.within(RegionKind::Using, |binder| {
            let resources = match resources {
                ast::Resources::Expression(value) => vec![binder.unnamed_resource(value)],
                ast::Resources::Variables(declarators) => declarators
                    .iter()
                    .flat_map(|declarator| binder.named_resources(declarator))
                    .collect(),
            };
            StmtKind::Using { resources, body: binder.block(body) }
        })
    }

    fn unnamed_resource(&mut self, syntax: &ast::Expr) -> Resource {
        let value = self.value(syntax);
        let local = self.symbols.add_temporary("resource", LocalKind::Temporary, value.ty.clone());
        self.resource(local, value)
    }

    fn named_resources(&mut self, declarator: &ast::Declarator) -> Vec<Resource> {
        self.check_shared_initializer(declarator);
        let resources = declarator.names.iter().map(|name| {
            let (local, value) = self.variable(LocalKind::Using, name, declarator);
            self.symbols[local].is_read_only = true;
            let value = match value {
                _ if !name.ranks.is_empty() => {
                    self.fail(Diagnostic::vb(36012, name.span, "a resource cannot be an array"))
                }
                None => {
                    self.fail(Diagnostic::vb(36011, name.span, "a resource needs an initializer"))
                }
                Some(value) => value,
            };
            self.resource(local, value)
        });
        resources.collect()
    }

    fn resource(&mut self, local: LocalId, value: Expr) -> Resource {
        let (mut held, disposable) = (self.read_local(local, value.span), self.disposable());
        if !value.is_error() && !self.may_have_interface(&held.ty, &disposable) {
            let title = format!(
                "`Using` needs an `IDisposable`, which `{}` is not",
                self.symbols.display(&held.ty)
            );
            held = self.fail(Diagnostic::vb(36010, value.span, title));
        } else if held.ty == Type::Object || held.ty.is_nullable() {
            held = self.convert_explicitly(held, &disposable);
        }
        Resource { local, value, dispose: self.dispose_unless_nothing(held) }
    }

    /// With `Option Strict Off`, an Object is trusted to have it.
    pub(super) fn may_have_interface(&self, ty: &Type, interface: &Type) -> bool {
        conversions::widens(self.symbols, ty, interface)
            || (*ty == Type::Object && !self.frame.options.strict)
    }

    pub(super) fn disposable(&self) -> Type {
        self.symbols.library_type("System.IDisposable", Vec::new())
    }

    /// A structure is disposed in place.
    pub(super) fn dispose_unless_nothing(&mut self, value: Expr) -> Stmt {
        let span = value.span;
        let Some(method) = self.symbols.methods_named(&self.disposable(), "Dispose").pop() else {
            return Stmt::new(StmtKind::Empty, span);
        };
        let call = Call {
            receiver: Some(value.clone()),
            method,
            args: Vec::new(),
            style: CallStyle::Plain,
        };
        let dispose = Stmt::new(
            StmtKind::Evaluate(Expr::new(ExprKind::Call(Box::new(call)), Type::Void, span)),
            span,
        );
        if self.symbols.is_value_type(&value.ty) {
            return dispose;
        }
        let condition = self.binary(BinaryOp::IsNot, value, Expr::nothing(span), span);
        let arm = Arm { trivia: Trivia::default(), condition, body: Block::new(vec![dispose]) };
        Stmt::new(StmtKind::If { arms: vec![arm], otherwise: None }, span)
    }

    pub(super) fn sync_lock(&mut self, lock: &ast::Expr, body: &ast::Block) -> StmtKind {
        let lock = self.value(lock);
        if !lock.is_error() && !self.symbols.is_reference_type(&lock.ty) {
            let title = format!(
                "`SyncLock` needs a reference type, which `{}` is not",
                self.symbols.display(&lock.ty)
            );
            self.report(Diagnostic::vb(30582, lock.span, title));
        }
        StmtKind::SyncLock {
            lock,
            body: self.within(RegionKind::SyncLock, |binder| binder.block(body)),
        }
    }

    pub(super) fn with_block(&mut self, receiver: &ast::Expr, body: &ast::Block) -> StmtKind {
        let value = self.value(receiver);
        let (subject, _) = self.name_value("subject", &value);
        self.symbols[subject].is_read_only = !self.is_variable(&value);
        let value = self.callable_receiver(value);
        StmtKind::With {
            value,
            subject,
            body: self.within_with(subject, |binder| binder.block(body)),
        }
    }
}
