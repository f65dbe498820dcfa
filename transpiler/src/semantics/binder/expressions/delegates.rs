//! `AddressOf`, and conversions between signatures.
//!
//! The delegate's parameters are passed on as the arguments of an ordinary call, so overloads,
//! conversions and late binding need no rules of their own here.

use super::late::LateMember;
use super::members::identifier;
use super::{Arg, Group, Operand, Qualifier, Term, Usage};
use crate::semantics::binder::Binder;
use crate::semantics::binder::overloads::{
    Callee, Candidate, Failure, Fit, Overload, Relaxation, Request, Resolution,
};
use crate::semantics::bound::{
    AddressOf, Block, Body, Expr, ExprKind, LateReceiver, Stmt, StmtKind,
};
use crate::semantics::conversions::classify;
use crate::semantics::symbols::{Local, LocalId, LocalKind, MethodKind, Param, Symbols};
use crate::semantics::types::Type;
use crate::source::{Diagnostic, Span};
use crate::syntax::ast;

pub(super) struct Signature {
    pub params: Vec<Param>,
    pub result: Type,
}

pub struct MethodPointer {
    target: Pointee,
    pub(super) span: Span,
}

enum Pointee {
    Group(Group),
    Late(LateMember),
}

impl Signature {
    pub fn of_delegate(symbols: &Symbols, ty: &Type) -> Option<Signature> {
        Some(Signature::of_callee(symbols, &Callee::Method(symbols.invoke_method(ty)?)))
    }

    pub fn of_callee(symbols: &Symbols, callee: &Callee) -> Signature {
        let substitution = callee.substitution(symbols);
        let instantiate =
            |param: &Param| Param { ty: substitution.apply(&param.ty), ..param.clone() };
        let params = callee.params(symbols).iter().map(instantiate).collect();
        Signature { params, result: callee.result(symbols) }
    }

    pub fn param_types(&self) -> Vec<Type> {
        self.params.iter().map(|param| param.ty.clone()).collect()
    }

    pub fn matches(&self, other: &Signature) -> bool {
        self.result == other.result && self.param_types() == other.param_types()
    }
}

impl Binder<'_> {
    pub(super) fn method_pointer<'s>(&mut self, method: &ast::Expr, span: Span) -> Operand<'s> {
        let target = match self.term(method, Usage::Invoked) {
            Term::Group(group) if matches!(group.overloads[0].callee, Callee::Method(_)) => {
                Pointee::Group(group)
            }
            Term::Late(member) => Pointee::Late(member),
            Term::Value(value) if value.is_error() => return Operand::Typed(value),
            _ => {
                let title = "`AddressOf` needs the name of a method, without parentheses";
                return Operand::Typed(self.fail(Diagnostic::vb(30577, method.span, title)));
            }
        };
        Operand::AddressOf(MethodPointer { target, span })
    }

    /// How well parameters take what a delegate with the `wanted` ones is given.
    pub(super) fn params_fit(&self, params: &[Param], wanted: &[Param]) -> Option<Fit> {
        if params.is_empty() && !wanted.is_empty() {
            return Some(Fit::relaxed(Relaxation::DropsSomething));
        }
        let fit = |(param, wanted): (&Param, &Param)| match (param.is_by_ref, wanted.is_by_ref) {
            (false, false) => self.part_fit(&wanted.ty, &param.ty),
            (true, true) => Fit::of_all([
                self.part_fit(&wanted.ty, &param.ty),
                self.part_fit(&param.ty, &wanted.ty),
            ]),
            _ => None,
        };
        Fit::of_all(params.iter().zip(wanted).map(fit)).filter(|_| params.len() == wanted.len())
    }

    pub(super) fn result_fit(&self, result: &Type, wanted: &Type) -> Option<Fit> {
        match (result, wanted) {
            (Type::Void, Type::Void) => Some(Fit::default()),
            (Type::Void, _) => None,
            (_, Type::Void) => Some(Fit::relaxed(Relaxation::DropsSomething)),
            _ => self.part_fit(result, wanted),
        }
    }

    fn part_fit(&self, from: &Type, to: &Type) -> Option<Fit> {
        let class = classify(self.symbols, from, to)?;
        Some(Fit { relaxation: Relaxation::of_class(class), ..Fit::of_class(class, from) })
    }

    pub(super) fn pointer_fit(&mut self, pointer: &MethodPointer, to: &Type) -> Option<Fit> {
        let wanted = Signature::of_delegate(self.symbols, to)?;
        let Pointee::Group(group) = &pointer.target else {
            return Some(Fit::relaxed(Relaxation::Narrowing));
        };
        let candidate = self.choose_pointee(group, &wanted.params, Some(&wanted.result)).ok()?;
        self.candidate_fit(&candidate, &wanted)
    }

    pub(super) fn pointer_result(
        &mut self,
        pointer: &MethodPointer,
        inputs: &[Type],
    ) -> Option<Type> {
        let Pointee::Group(group) = &pointer.target else { return Some(Type::Object) };
        let param = |ty: &Type| Param::new("argument".into(), pointer.span, ty.clone());
        let params: Vec<Param> = inputs.iter().map(param).collect();
        let candidate = self.choose_pointee(group, &params, None).ok()?;
        Some(candidate.overload.callee.result(self.symbols))
    }

    /// A method may also ignore all of the delegate's arguments.
    fn choose_pointee(
        &mut self,
        group: &Group,
        params: &[Param],
        delegate_result: Option<&Type>,
    ) -> Result<Box<Candidate>, Option<Failure>> {
        let locals = self.forwarded_params(params);
        let args = self.forwarded_args(&locals, group.name.span);
        let mut attempt = |args| {
            let request =
                Request { type_args: &group.type_args, delegate_result, ..Request::early(args) };
            match self.allowing_narrowing(|this| this.resolve(&group.overloads, request)) {
                Resolution::Chosen(candidate) => Ok(candidate),
                Resolution::Failed(failure) => Err(Some(failure)),
                Resolution::Late => Err(None),
            }
        };
        match attempt(&args) {
            Err(failure @ Some(Failure::Inapplicable(_))) => attempt(&[]).map_err(|_| failure),
            outcome => outcome,
        }
    }

    fn candidate_fit(&self, candidate: &Candidate, wanted: &Signature) -> Option<Fit> {
        let declared = candidate.overload.written_params(self.symbols);
        let taking = |(&position, ty): (&usize, &Type)| Param {
            ty: ty.clone(),
            ..declared[position].clone()
        };
        let params: Vec<Param> =
            candidate.positions.iter().zip(&candidate.targets).map(taking).collect();
        let mut fit = self.params_fit(&params, &wanted.params)?;
        let drops_arguments = params.len() < wanted.params.len();
        fit.narrows_a_variable |= drops_arguments;
        let result = candidate.overload.callee.result(self.symbols);
        Some(fit.and(self.result_fit(&result, &wanted.result)?))
    }

    pub(super) fn convert_pointer(&mut self, pointer: MethodPointer, to: &Type) -> Expr {
        let span = pointer.span;
        let Some(wanted) = Signature::of_delegate(self.symbols, to) else {
            let is_base = self.symbols.is_library_type(to, "System.Delegate");
            let title =
                format!("`{}` is not a type that `AddressOf` can make", self.symbols.display(to));
            return self.fail(Diagnostic::vb(if is_base { 30939 } else { 30581 }, span, title));
        };
        match pointer.target {
            Pointee::Group(group) => self.delegate_to_group(group, &wanted, to, (31143, span)),
            Pointee::Late(member) => self.delegate_to_late(member, &wanted, to, span),
        }
    }

    /// The delegate of a method that `Handles` an event of the type `to`.
    pub fn handler_delegate(&mut self, method: Overload, to: &Type, span: Span) -> Expr {
        let Some(wanted) = Signature::of_delegate(self.symbols, to) else {
            return Expr::error(span);
        };
        let group = self.group_of(method, Qualifier::None, span);
        self.allowing_narrowing(|this| this.delegate_to_group(group, &wanted, to, (31029, span)))
    }

    /// A delegate of another type that calls `value`, or Nothing if that is.
    pub fn convert_delegate(&mut self, value: Expr, to: &Type) -> Expr {
        let span = value.span;
        let invoke = self.symbols.invoke_method(&value.ty);
        let (Some(invoke), Some(wanted)) = (invoke, Signature::of_delegate(self.symbols, to))
        else {
            return Expr::error(span);
        };
        let adapt = |this: &mut Self, value| {
            let group = this.group_of(Overload::method(invoke), Qualifier::Value(value), span);
            this.allowing_narrowing(|this| {
                this.delegate_to_group(group, &wanted, to, (30311, span))
            })
        };
        if matches!(value.kind, ExprKind::Lambda(_)) {
            return adapt(self, value);
        }
        let present =
            self.symbols.add_temporary("target", LocalKind::Placeholder, value.ty.clone());
        let access = Box::new(adapt(self, self.read_local(present, span)));
        Expr::new(
            ExprKind::ConditionalAccess { receiver: Box::new(value), present, access },
            to.clone(),
            span,
        )
    }

    fn group_of(&self, overload: Overload, qualifier: Qualifier, span: Span) -> Group {
        let name = identifier(overload.callee.info(self.symbols).name.as_str(), span);
        Group { qualifier, name, type_args: Vec::new(), overloads: vec![overload] }
    }

    /// `mismatch` is the number under which a wrong signature is reported.
    fn delegate_to_group(
        &mut self,
        group: Group,
        wanted: &Signature,
        to: &Type,
        (mismatch, span): (u32, Span),
    ) -> Expr {
        let chosen = self.choose_pointee(&group, &wanted.params, Some(&wanted.result));
        let code = match chosen {
            Ok(candidate) => match self.candidate_fit(&candidate, wanted) {
                Some(fit) if fit.narrows_a_variable && self.frame.options.strict => 36663,
                Some(_) => {
                    return self.delegate_node(&candidate, group.qualifier, wanted, to, span);
                }
                None => mismatch,
            },
            Err(Some(Failure::Ambiguous(_))) => 30794,
            Err(_) if group.overloads.len() > 1 => 30950,
            Err(_) => mismatch,
        };
        let (name, to) = (&group.name.name, self.symbols.display(to));
        self.fail(Diagnostic::vb(
            code,
            span,
            format!("`{name}` does not fit the signature of `{to}`"),
        ))
    }

    fn delegate_node(
        &mut self,
        candidate: &Candidate,
        qualifier: Qualifier,
        wanted: &Signature,
        to: &Type,
        span: Span,
    ) -> Expr {
        let Callee::Method(method) = candidate.overload.callee.clone() else {
            return Expr::error(span);
        };
        if self.symbols[method.id].kind == MethodKind::UnimplementedPartial {
            return self.fail(Diagnostic::vb(31440, span, "this partial method has no body"));
        }
        let object = match qualifier {
            Qualifier::Value(value) if candidate.overload.extension.is_some() => Some(value),
            other => self.receiver(other, candidate.overload.callee.member(), span),
        };
        let (receiver, qualifier) = match object {
            Some(error) if error.is_error() => return error,
            Some(object) => {
                let (held, read) = self.held_receiver(&object);
                (Some((object, held)), Qualifier::Value(read))
            }
            None => (None, Qualifier::None),
        };
        let call = self.forwarding_body(wanted, span, |this, mut args| {
            args.truncate(candidate.positions.len());
            this.call_candidate(candidate, qualifier, args, span)
        });
        Expr::new(
            ExprKind::AddressOf(Box::new(AddressOf { receiver, method, call })),
            to.clone(),
            span,
        )
    }

    /// `Me` and its kin stay themselves, since they decide whether the call is virtual.
    fn held_receiver(&mut self, object: &Expr) -> (LocalId, Expr) {
        let held = self.symbols.add_temporary("target", LocalKind::Placeholder, object.ty.clone());
        let is_me =
            matches!(object.kind, ExprKind::Me(_)) && !self.symbols.is_value_type(&object.ty);
        (held, if is_me { object.clone() } else { self.read_local(held, object.span) })
    }

    fn delegate_to_late(
        &mut self,
        mut member: LateMember,
        wanted: &Signature,
        to: &Type,
        span: Span,
    ) -> Expr {
        let LateReceiver::Value(object) = member.receiver.clone() else { return Expr::error(span) };
        self.with_value("target", object, |this, object| {
            member.receiver = LateReceiver::Value(object);
            let body =
                this.forwarding_body(wanted, span, |this, args| this.late_call(member, args, span));
            Expr::new(ExprKind::Lambda(Box::new(body)), to.clone(), span)
        })
    }

    /// A body of that signature which gives its parameters to `call`.
    fn forwarding_body(
        &mut self,
        signature: &Signature,
        span: Span,
        call: impl FnOnce(&mut Self, Vec<Arg>) -> Expr,
    ) -> Body {
        let params = self.forwarded_params(&signature.params);
        let args = self.forwarded_args(&params, span);
        let result = call(self, args);
        let statement = match &signature.result {
            Type::Void => StmtKind::Evaluate(result),
            wanted => StmtKind::Return(Some(self.convert_explicitly(result, wanted))),
        };
        Body::new(params, signature.result.clone(), Block::new(vec![Stmt::new(statement, span)]))
    }

    fn forwarded_params(&mut self, params: &[Param]) -> Vec<LocalId> {
        let local = |param: &Param| {
            let kind =
                if param.is_by_ref { LocalKind::ByRefParameter } else { LocalKind::Parameter };
            self.symbols.add_local(Local::new(
                param.name.clone(),
                kind,
                param.ty.clone(),
                Span::default(),
            ))
        };
        params.iter().map(local).collect()
    }

    fn forwarded_args<'s>(&self, params: &[LocalId], span: Span) -> Vec<Arg<'s>> {
        params.iter().map(|&param| Arg::typed(self.read_local(param, span))).collect()
    }
}
