//! The body of a method or lambda: its parameters, its result, and the statements that give one.

use super::Binder;
use super::jumps::Jumps;
use super::scopes::{Context, RegionKind, State};
use crate::semantics::bound::{Block, Body, StmtKind};
use crate::semantics::symbols::{Flavor, Local, LocalId, LocalKind, MethodId, MethodKind, Param};
use crate::semantics::types::Type;
use crate::source::{Diagnostic, Span};
use crate::syntax::ast::{self, ExitKind};

/// The method or lambda whose statements are being bound.
#[derive(Clone)]
pub(super) struct Routine {
    pub flavor: Flavor,
    return_type: Type,
    /// The `Exit` that leaves it. Operators and event accessors have none.
    exit: Option<ExitKind>,
    pub jumps: Jumps,
}

impl Routine {
    fn new(return_type: Type, flavor: Flavor) -> Routine {
        let exit = Some(if return_type == Type::Void { ExitKind::Sub } else { ExitKind::Function });
        Routine { flavor, return_type, exit, jumps: Jumps::default() }
    }
}

impl Default for Routine {
    fn default() -> Routine {
        Routine::new(Type::Void, Flavor::Plain)
    }
}

impl Binder<'_> {
    /// `bind` gives the statements, with the method's parameters and result in scope.
    pub fn method_body(&mut self, id: MethodId, bind: impl FnOnce(&mut Self) -> Block) -> Body {
        let method = self.symbols[id].clone();
        let mut routine = Routine::new(method.return_type.clone(), method.flavor);
        routine.exit = match method.kind {
            MethodKind::Getter(_) | MethodKind::Setter(_) => Some(ExitKind::Property),
            MethodKind::Ordinary | MethodKind::Constructor => routine.exit,
            _ => None,
        };
        self.frame.statements = Context::default();
        self.frame.statements.routine = routine;
        let body = self.within(RegionKind::Method, |binder| {
            let params = method.params.iter().map(|param| binder.define_parameter(param)).collect();
            if method.return_type != Type::Void && method.kind != MethodKind::Operator {
                // An iterator or async function keeps the name, so that its use can be refused.
                let ty =
                    if method.flavor == Flavor::Plain { method.return_type } else { Type::Void };
                binder.define(Local::new(
                    method.info.name,
                    LocalKind::Result,
                    ty,
                    method.info.span,
                ));
            }
            binder.routine_body(params, bind)
        });
        let context = std::mem::take(&mut self.frame.statements);
        Body { result: context.named_result, implicit_locals: context.implicit_locals, ..body }
    }

    /// `bind` gives the statements, and is given the parameters' locals. No name reaches a
    /// parameter that has the default span. A return type of `Type::Error` allows any `Return`.
    pub fn in_lambda(
        &mut self,
        params: &[Param],
        return_type: Type,
        flavor: Flavor,
        bind: impl FnOnce(&mut Self, &[LocalId]) -> Block,
    ) -> Body {
        let outer = std::mem::replace(
            &mut self.frame.statements.routine,
            Routine::new(return_type, flavor),
        );
        let body = self.within(RegionKind::Lambda, |binder| {
            let locals: Vec<_> = (0..params.len())
                .map(|at| binder.lambda_parameter(&params[at], &params[..at]))
                .collect();
            binder.routine_body(locals.clone(), |binder| bind(binder, &locals))
        });
        self.frame.statements.routine = outer;
        body
    }

    fn routine_body(
        &mut self,
        params: Vec<LocalId>,
        bind: impl FnOnce(&mut Self) -> Block,
    ) -> Body {
        let block = bind(self);
        self.check_jumps();
        let routine = &self.frame.statements.routine;
        Body { flavor: routine.flavor, ..Body::new(params, routine.return_type.clone(), block) }
    }

    fn lambda_parameter(&mut self, param: &Param, earlier: &[Param]) -> LocalId {
        let Param { name, span, .. } = param;
        if *span == Span::default() {
            return self.symbols.add_local(parameter_local(param));
        }
        if earlier.iter().any(|other| other.name == *name) {
            self.report(Diagnostic::vb(30237, *span, format!("`{name}` is already a parameter")));
        } else if self.has_local(name) {
            let title = format!("the lambda parameter `{name}` hides a local or parameter");
            self.report(Diagnostic::vb(36641, *span, title));
        } else if let Some(clash) = self.clash_with_type_parameter(name, *span) {
            self.report(clash);
        }
        self.define_parameter(param)
    }

    fn define_parameter(&mut self, param: &Param) -> LocalId {
        let id = self.symbols.add_local(parameter_local(param));
        self.frame.statements.set(&param.name, param.span, State::Defined(id));
        id
    }

    pub(super) fn return_statement(&mut self, value: Option<&ast::Expr>, span: Span) -> StmtKind {
        self.check_leaves_no_finally(span);
        let Routine { flavor, return_type, .. } = &self.frame.statements.routine;
        let expected = match flavor {
            Flavor::Iterator => Type::Void,
            Flavor::Async if !return_type.is_error() => {
                let is_plain = *return_type == Type::Void
                    || self.symbols.is_library_type(return_type, "System.Threading.Tasks.Task");
                let otherwise = if is_plain { Type::Void } else { Type::Error };
                return_type.parts().first().cloned().unwrap_or(otherwise)
            }
            Flavor::Plain | Flavor::Async => return_type.clone(),
        };
        let (number, title) = match (value, &expected) {
            (None, Type::Void | Type::Error) => return StmtKind::Return(None),
            (None, _) => (30654, "this `Return` needs a value"),
            (Some(_), Type::Void) if *flavor == Flavor::Iterator => {
                (36942, "an iterator gives values with `Yield`, not `Return`")
            }
            (Some(_), Type::Void) if *return_type == Type::Void => {
                (30647, "a `Sub` or `Set` cannot return a value")
            }
            (Some(_), Type::Void) => (36952, "an `Async` function `As Task` cannot return a value"),
            (Some(value), _) => {
                return StmtKind::Return(Some(self.returned_value(value, &expected)));
            }
        };
        self.refuse(Diagnostic::vb(number, span, title))
    }

    /// `Exit Sub`, `Exit Function` or `Exit Property`.
    pub(super) fn exit_routine(&mut self, kind: ExitKind, span: Span) -> StmtKind {
        if self.frame.statements.routine.exit != Some(kind) {
            let number = match kind {
                ExitKind::Sub => 30065,
                ExitKind::Property => 30066,
                _ => 30067,
            };
            let title = format!("`Exit {kind:?}` is not within a `{kind:?}`");
            return self
                .refuse(Diagnostic::vb(number, span, title).hint("`Return` leaves any of them"));
        }
        self.check_leaves_no_finally(span);
        StmtKind::Return(None)
    }

    pub(super) fn yield_statement(&mut self, value: &ast::Expr, span: Span) -> StmtKind {
        if self.flavor() != Flavor::Iterator {
            return self.refuse(Diagnostic::vb(36941, span, "only an `Iterator` can `Yield`"));
        }
        if self.frame.statements.is_in_handler() {
            let title = "`Yield` cannot stand within `Catch` or `Finally`";
            self.report(Diagnostic::vb(36939, span, title));
        }
        let element = match &self.frame.statements.routine.return_type {
            Type::Error => Type::Error,
            sequence => sequence.parts().first().cloned().unwrap_or(Type::Object),
        };
        StmtKind::Yield(self.returned_value(value, &element))
    }
}

fn parameter_local(param: &Param) -> Local {
    let kind = if param.is_by_ref { LocalKind::ByRefParameter } else { LocalKind::Parameter };
    Local::new(param.name.clone(), kind, param.ty.clone(), param.span)
}
