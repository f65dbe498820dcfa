//! Lambdas and `AddressOf`: delegates, or bare closures for the library members that take those.

use syn::{Expr, Stmt};

use super::functions::uses_me;
use super::value::Value;
use super::{Emitter, rust};
use crate::emit::calls::Passing;
use crate::semantics::bound::{self, AddressOf, Body, ExprKind, StmtKind};
use crate::semantics::symbols::{Flavor, LocalId, MethodId};
use crate::semantics::types::Type;

/// How rustc comes to know a closure's result type.
#[derive(Clone, Copy, PartialEq, Eq)]
enum ResultType {
    Known,
    /// From the one value that it returns.
    Inferred,
    Written,
}

impl Emitter<'_> {
    pub(super) fn lambda(&mut self, body: &Body, whole: &bound::Expr) -> Value {
        let may_take = |this: &Self, local| this.plan.is_last_use(local, whole);
        let closure = self.closure(body, &whole.ty, ResultType::Known, may_take);
        Value::new(rust::call(self.cx.associated(&whole.ty, "new"), [closure]))
    }

    pub(super) fn address_of(&mut self, address: &AddressOf, whole: &bound::Expr) -> Value {
        let mut stmts = Vec::new();
        let target = match self.evaluate_receiver(address, &mut stmts) {
            Some((receiver, placeholder)) => {
                let place = self.local_place(placeholder, receiver);
                self.read_once(place, &receiver.ty).method("to_object", []).owned()
            }
            None if uses_me(&address.call) => self.me_as_object(),
            None => rust::named("Object::Nothing"),
        };
        let closure = self.closure(&address.call, &whole.ty, ResultType::Known, |_, _| true);
        let args = [target, rust::string(&self.cx.method_identity(&address.method)), closure];
        let delegate = rust::call(self.cx.associated(&whole.ty, "of_method"), args);
        Value::new(rust::sequence(stmts, delegate))
    }

    /// The argument for a parameter that `takes_closure`.
    pub(super) fn closure_argument(
        &mut self,
        function: &bound::Expr,
        method: MethodId,
        index: usize,
    ) -> Expr {
        let declared = &self.cx.symbols[method].params[index].ty;
        match &function.kind {
            ExprKind::Lambda(body) => {
                let may_take = |this: &Self, local| this.plan.is_last_use(local, function);
                self.closure(body, &function.ty, self.result_type(body, declared), may_take)
            }
            ExprKind::AddressOf(address) => {
                let (mut stmts, result) = (Vec::new(), self.result_type(&address.call, declared));
                self.evaluate_receiver(address, &mut stmts);
                let closure = self.closure(&address.call, &function.ty, result, |_, _| true);
                let closure = rust::unpack(closure, &mut stmts);
                rust::sequence(stmts, closure)
            }
            _ => {
                let delegate = self.value(function).receiver();
                self.cx.delegate_as_closure(delegate, method, index)
            }
        }
    }

    /// A declared number does not count as known, since the runtime has one generic `Sum` for all.
    fn result_type(&self, body: &Body, declared: &Type) -> ResultType {
        let symbols = self.cx.symbols;
        let result = symbols.invoke_method(declared).map(|invoke| symbols.return_type(&invoke));
        match body.block.statements.as_slice() {
            _ if result.is_none_or(|ty| ty == Type::Void || ty == Type::BOOLEAN) => {
                ResultType::Known
            }
            [only]
                if body.flavor == Flavor::Plain
                    && matches!(only.kind, StmtKind::Return(Some(_))) =>
            {
                ResultType::Inferred
            }
            _ => ResultType::Written,
        }
    }

    /// Gives the object of `AddressOf` its variable, unless there is none or it is `Me`.
    fn evaluate_receiver<'t>(
        &mut self,
        address: &'t AddressOf,
        out: &mut Vec<Stmt>,
    ) -> Option<(&'t bound::Expr, LocalId)> {
        let (receiver, placeholder) = address.receiver.as_ref()?;
        if matches!(receiver.kind, ExprKind::Me(_)) && uses_me(&address.call) {
            return None;
        }
        self.define_from(*placeholder, receiver, out);
        Some((receiver, *placeholder))
    }

    /// A generic function of the library could stand for a closure with one lifetime only.
    fn calls_own_method(&self, body: &Body) -> bool {
        let [only] = &body.block.statements[..] else { return false };
        let (StmtKind::Evaluate(value) | StmtKind::Return(Some(value))) = &only.kind else {
            return false;
        };
        matches!(&value.kind, ExprKind::Call(call) if !self.is_library(&call.method))
    }

    /// The closure, after the clones of what it captures.
    fn closure(
        &mut self,
        body: &Body,
        delegate: &Type,
        result: ResultType,
        may_take: impl Fn(&Self, LocalId) -> bool,
    ) -> Expr {
        let invoke = self.cx.symbols.invoke_method(delegate);
        let passings = invoke.map(|invoke| self.cx.passing(invoke.id)).unwrap_or_default();
        let mut captures = self.capture(body, may_take);
        let clones = std::mem::take(&mut captures.stmts);
        let has_captures = !captures.locals.is_empty() || uses_me(body);
        let (params, mut stmts) = self.within(captures, |this| {
            this.activation.is_result_inferred = result == ResultType::Inferred;
            this.function(body, &passings)
        });
        if let ([only], [Stmt::Expr(_, semicolon)]) = (&body.block.statements[..], &mut stmts[..])
            && matches!(&only.kind, StmtKind::Evaluate(call) if call.ty == Type::Void)
        {
            *semicolon = None;
        }
        let closure = match result {
            ResultType::Known | ResultType::Inferred => rust::closure(params, stmts),
            ResultType::Written => {
                rust::typed_closure(params, self.cx.ty(&body.return_type), stmts)
            }
        };
        let has_lifetimes = passings.iter().any(|passing| *passing != Passing::Owned);
        let closure = match has_lifetimes && !self.calls_own_method(body) {
            true => closure,
            false => rust::forwarded(closure),
        };
        let closure = if has_captures { rust::moving(closure) } else { closure };
        rust::sequence(clones, closure)
    }
}
