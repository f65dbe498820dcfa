//! Calls of methods and uses of properties, once a group has its arguments.

use super::members::identifier;
use super::{Arg, ChainedCall, Group, Qualifier, Term, Usage};
use crate::semantics::binder::Binder;
use crate::semantics::binder::overloads::{Callee, Candidate, Overload, Request, Resolution};
use crate::semantics::bound::{Argument, Call, CallStyle, Expr, ExprKind};
use crate::semantics::symbols::{Member, MethodKind, MethodRef};
use crate::semantics::types::Type;
use crate::source::{Diagnostic, Span};
use crate::syntax::ast;

impl Binder<'_> {
    /// `target(arguments)` within an expression.
    pub(super) fn invocation(
        &mut self,
        target: &ast::Expr,
        arguments: &[ast::Argument],
        span: Span,
    ) -> Expr {
        let term = self.term(target, Usage::Invoked);
        let args = self.args(arguments);
        match term {
            Term::Group(group) if !args.is_empty() && self.takes_no_arguments(&group) => {
                let name = group.name.name.clone();
                let result = self.term_value(Term::Group(group), target.span);
                self.index_result(result, &name, args, span)
            }
            term => self.apply_args(term, target.span, args, span),
        }
    }

    pub(super) fn apply_args(&mut self, term: Term, at: Span, args: Vec<Arg>, span: Span) -> Expr {
        match term {
            Term::Group(group) => self.call_group(group, args, span),
            Term::Late(member) => self.late_call(member, args, span),
            other => {
                let value = self.term_value(other, at);
                self.index(value, args, span)
            }
        }
    }

    /// Then arguments after the name index its result.
    fn takes_no_arguments(&self, group: &Group) -> bool {
        let [only] = &group.overloads[..] else { return false };
        only.written_params(self.symbols).is_empty()
            && only.callee.result(self.symbols) != Type::Void
    }

    /// The call that stands as a statement; `None` if VB leaves it out, arguments and all.
    pub fn call_statement(&mut self, syntax: &ast::Expr) -> Option<Expr> {
        if self.frame.expressions.chained_call == Some(syntax.span) {
            return self.chained_call(&ChainedCall::of(syntax)?);
        }
        let call = self.called(syntax);
        let mut innermost = &call;
        while let ExprKind::ConditionalAccess { access, .. } = &innermost.kind {
            innermost = access;
        }
        let mistake = match &innermost.kind {
            ExprKind::Call(inner) if self.is_left_out(&inner.method, syntax.span) => return None,
            ExprKind::Call(_) | ExprKind::Late(_) | ExprKind::Await(_) => return Some(call),
            _ if innermost.is_error() => return Some(call),
            ExprKind::Property { .. } => {
                Diagnostic::vb(30545, syntax.span, "a property must be assigned, or its value used")
            }
            _ => not_a_method(syntax.span),
        };
        Some(self.fail(mistake))
    }

    pub(super) fn called(&mut self, syntax: &ast::Expr) -> Expr {
        let (target, arguments) = match &syntax.kind {
            ast::ExprKind::Invocation { target, arguments } => (&**target, &arguments[..]),
            ast::ExprKind::Await(_) => return self.unnamed(syntax),
            ast::ExprKind::ConditionalAccess { receiver, access } => {
                return self.conditionally(receiver, syntax.span, |this| this.called(access));
            }
            _ => (syntax, &[][..]),
        };
        let term = self.term(target, Usage::Invoked);
        let args = self.args(arguments);
        match term {
            Term::Value(value) if !value.is_error() && !self.is_callable(&value.ty) => {
                self.fail(not_a_method(target.span))
            }
            term => self.apply_args(term, target.span, args, syntax.span),
        }
    }

    fn is_callable(&self, ty: &Type) -> bool {
        self.symbols.is_delegate(ty) || self.lookup().default_property(self.frame.scope, ty).is_ok()
    }

    fn is_left_out(&self, method: &MethodRef, span: Span) -> bool {
        let overridden = |method: &&MethodRef| self.symbols[method.id].overrides.as_ref();
        let original = std::iter::successors(Some(method), overridden).last().unwrap_or(method);
        let original = &self.symbols[original.id];
        let file = self.declarations.trees.iter().find(|file| file.id == span.file);
        let is_defined =
            |name| file.is_some_and(|file| file.conditions.is_defined(name, span.start));
        let is_switched_off = original.return_type == Type::Void
            && !original.conditions.is_empty()
            && !original.conditions.iter().any(is_defined);
        is_switched_off || original.kind == MethodKind::UnimplementedPartial
    }

    pub(super) fn call_group(&mut self, group: Group, args: Vec<Arg>, span: Span) -> Expr {
        if args.iter().any(Arg::is_error) || group.type_args.iter().any(Type::is_error) {
            return Expr::error(span);
        }
        let may_bind_late = !self.frame.options.strict;
        let request =
            Request { type_args: &group.type_args, may_bind_late, ..Request::early(&args) };
        let candidate = match self.resolve(&group.overloads, request) {
            Resolution::Chosen(candidate) => Some(candidate),
            Resolution::Late => return self.late_overloads(group, args, span),
            Resolution::Failed(failure) => {
                self.report_failure(failure, &group.name.name, &args, group.name.span)
            }
        };
        let Some(candidate) = candidate else { return Expr::error(span) };
        let call = self.call_candidate(&candidate, group.qualifier, args, span);
        self.check_type_character(&group.name, call)
    }

    pub(super) fn call_candidate(
        &mut self,
        candidate: &Candidate,
        qualifier: Qualifier,
        args: Vec<Arg>,
        span: Span,
    ) -> Expr {
        let callee = &candidate.overload.callee;
        let (qualifier, extended) = match qualifier {
            Qualifier::Value(value) if candidate.overload.extension.is_some() => {
                (Qualifier::None, Some(value))
            }
            other => (other, None),
        };
        let style = if extended.is_some() { CallStyle::Extension } else { CallStyle::Plain };
        let receiver = match self.receiver(qualifier, callee.member(), span) {
            Some(error) if error.is_error() => return error,
            receiver => receiver.map(|receiver| self.receiver_of(callee, receiver)),
        };
        let args = self.arguments(candidate, extended, args, span);
        let ty = callee.result(self.symbols);
        match callee.clone() {
            Callee::Method(method) => {
                self.call_node(Call { receiver, method, args, style }, ty, span)
            }
            Callee::Property(property) => {
                let receiver = receiver.map(Box::new);
                Expr::new(ExprKind::Property { receiver, property, args }, ty, span)
            }
        }
    }

    /// Parentheses or a cast to its own type do not keep a method from changing a structure.
    fn receiver_of(&self, callee: &Callee, receiver: Expr) -> Expr {
        let is_never_assigned = match callee {
            Callee::Method(_) => true,
            Callee::Property(property) => self.symbols[property.id].setter.is_none(),
        };
        self.callable_receiver(if is_never_assigned { self.in_place(receiver) } else { receiver })
    }

    fn call_node(&mut self, call: Call, ty: Type, span: Span) -> Expr {
        let lookup = self.declarations.lookup(self.symbols);
        lookup.check_type_arguments(&call.method, span, &mut self.diagnostics);
        if let Some(mistake) =
            self.abstract_call_mistake(call.receiver.as_ref(), call.method.id, span)
        {
            return self.fail(mistake);
        }
        let constant = self.folded_call(&call);
        Expr { kind: ExprKind::Call(Box::new(call)), ty, span, constant }
    }

    /// Calls the delegate `callee`.
    pub fn invoke(&mut self, callee: Expr, arguments: &[ast::Argument], span: Span) -> Expr {
        let args = self.args(arguments);
        self.index(callee, args, span)
    }

    pub fn call_method(
        &mut self,
        receiver: Option<Expr>,
        method: MethodRef,
        arguments: &[ast::Argument],
        span: Span,
    ) -> Expr {
        let args = self.args(arguments);
        let qualifier = receiver.map_or(Qualifier::None, Qualifier::Value);
        self.call_one_of(vec![Overload::method(method)], qualifier, args, span)
    }

    /// Calls a Shared method of the library.
    pub fn call_library(&mut self, owner: &str, name: &str, values: Vec<Expr>, span: Span) -> Expr {
        let ty = self.symbols.library_type(owner, Vec::new());
        let methods = self.symbols.methods_named(&ty, name);
        if methods.is_empty() {
            return self.fail(Diagnostic::unsupported(span, &format!("`{owner}.{name}`")));
        }
        let overloads = methods.into_iter().map(Overload::method).collect();
        let args = values.into_iter().map(Arg::typed).collect();
        self.call_one_of(overloads, Qualifier::Type(ty), args, span)
    }

    /// `overloads` is not empty.
    pub(super) fn call_one_of(
        &mut self,
        overloads: Vec<Overload>,
        qualifier: Qualifier,
        args: Vec<Arg>,
        span: Span,
    ) -> Expr {
        let name = identifier(overloads[0].callee.info(self.symbols).name.as_str(), span);
        self.call_group(Group { qualifier, name, type_args: Vec::new(), overloads }, args, span)
    }

    /// The instance method or property `name` of `receiver`, if it can be used without arguments.
    pub fn call_pattern(&mut self, receiver: Expr, name: &str, span: Span) -> Option<Expr> {
        let term = self.find_on_value(receiver, &identifier(name, span), Vec::new(), span);
        let Ok(Term::Group(group)) = term else { return None };
        let Resolution::Chosen(candidate) = self.resolve(&group.overloads, Request::early(&[]))
        else {
            return None;
        };
        let overload = &candidate.overload;
        let is_readable = match &overload.callee {
            Callee::Method(_) => true,
            Callee::Property(property) => self.symbols[property.id].getter.is_some(),
        };
        let has_receiver =
            overload.extension.is_some() || !overload.callee.info(self.symbols).is_shared;
        (is_readable && has_receiver)
            .then(|| self.call_candidate(&candidate, group.qualifier, Vec::new(), span))
    }

    /// `receiver.name(args)` for a call that the language makes, such as a query's.
    pub(super) fn call_named(
        &mut self,
        receiver: Expr,
        name: &str,
        args: Vec<Arg>,
        span: Span,
    ) -> Expr {
        let term = self.member_of_value(receiver, &identifier(name, span), Vec::new(), span);
        self.apply_args(term, span, args, span)
    }

    /// Chooses a constructor and passes the arguments to it.
    pub(super) fn constructor_call(
        &mut self,
        constructors: Vec<MethodRef>,
        args: Vec<Arg>,
        span: Span,
    ) -> Option<(MethodRef, Vec<Argument>)> {
        if args.iter().any(Arg::is_error) {
            return None;
        }
        let overloads: Vec<Overload> = constructors.into_iter().map(Overload::method).collect();
        let candidate = match self.resolve(&overloads, Request::early(&args)) {
            Resolution::Chosen(candidate) => candidate,
            Resolution::Failed(failure) => {
                self.report_failure(failure, &"New".into(), &args, span)?
            }
            Resolution::Late => return None,
        };
        let Callee::Method(constructor) = candidate.overload.callee.clone() else { return None };
        if self.symbols[constructor.id].info.is_unsupported {
            self.report(self.lookup().unsupported_member(Member::Method(constructor.id), span));
            return None;
        }
        Some((constructor, self.arguments(&candidate, None, args, span)))
    }
}

fn not_a_method(span: Span) -> Diagnostic {
    Diagnostic::vb(30454, span, "this is not a method, so it cannot stand as a statement")
}
