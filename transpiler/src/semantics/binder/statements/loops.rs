//! `While`, `Do` and `For`, and the control variable that `For Each` shares with `For`.

use super::Binder;
use super::declarations::has_written_type;
use super::scopes::{RegionKind, State};
use crate::semantics::bound::{
    BinaryOp, Block, Expr, ExprKind, For, ForOperators, Loop, LoopTest, StmtKind, UnaryOp,
};
use crate::semantics::conversions;
use crate::semantics::symbols::{FieldId, LabelId, LocalId, LocalKind};
use crate::semantics::types::{Primitive, Type};
use crate::source::{Diagnostic, Span};
use crate::syntax::ast::{self, LoopVariable, VariableName};

/// What a class or structure must declare for `For` to count in it.
const COUNTING: [BinaryOp; 4] =
    [BinaryOp::Subtract, BinaryOp::Add, BinaryOp::LessOrEqual, BinaryOp::GreaterOrEqual];

/// The control variable of a loop, before the rest of its first line is bound.
pub(super) enum Control {
    Declared(Expr),
    Existing(Expr),
    /// Declared by the loop, with the type of its values.
    Inferred(VariableName),
}

/// What identifies a control variable, for `Next` and for the loops within.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Counter {
    Local(LocalId),
    Field(FieldId),
}

impl Binder<'_> {
    pub(super) fn while_loop(&mut self, condition: &ast::Expr, body: &ast::Block) -> StmtKind {
        let exit = self.exit_label("while");
        let test = LoopTest::Before(self.condition(condition));
        let body = self.within(RegionKind::While(exit), |binder| binder.block(body));
        StmtKind::Loop(Box::new(Loop { test, body, exit }))
    }

    pub(super) fn do_loop(
        &mut self,
        condition: Option<&ast::DoCondition>,
        body: &ast::Block,
    ) -> StmtKind {
        let exit = self.exit_label("do");
        let test = condition.map_or(LoopTest::None, |condition| self.loop_test(condition));
        let body = self.within(RegionKind::Do(exit), |binder| binder.block(body));
        StmtKind::Loop(Box::new(Loop { test, body, exit }))
    }

    fn loop_test(&mut self, syntax: &ast::DoCondition) -> LoopTest {
        let mut goes_on = self.condition(&syntax.value);
        if syntax.is_until {
            goes_on = self.apply_unary(UnaryOp::Not, goes_on, syntax.value.span);
        }
        if syntax.is_at_bottom { LoopTest::After(goes_on) } else { LoopTest::Before(goes_on) }
    }

    pub(super) fn for_loop(&mut self, syntax: &ast::For, span: Span) -> StmtKind {
        let exit = self.exit_label("for");
        self.within(RegionKind::Block, |binder| {
            let control = binder.control_variable(&syntax.variable);
            let (start, limit) = (binder.value(&syntax.from), binder.value(&syntax.to));
            let step = syntax.step.as_ref().map(|step| binder.value(step));
            let values: Vec<_> = [&start, &limit].into_iter().chain(&step).collect();
            let (variable, declares) =
                binder.finish_control(control, |binder| binder.counter_type(&values, span));
            let ty = binder.check_counter(&variable);
            let (start, limit) = (binder.convert(start, &ty), binder.convert(limit, &ty));
            let step = match step {
                Some(step) => binder.convert(step, &ty),
                None => binder.convert_explicitly(Expr::integer(1, span), &ty),
            };
            let operators = binder.for_operators(&variable, &limit, &step);
            let body = binder.for_body(&variable, exit, &syntax.body, syntax.next.as_ref());
            StmtKind::For(Box::new(For {
                variable,
                declares,
                start,
                limit,
                step,
                operators,
                body,
                exit,
            }))
        })
    }

    pub(super) fn control_variable(&mut self, syntax: &LoopVariable) -> Control {
        let (name, written) = match syntax {
            LoopVariable::Declared { name, ty } => (name.clone(), ty.as_ref()),
            LoopVariable::Expression(target) => match self.undeclared_name(target) {
                Some(name) => (name, None),
                None => return Control::Existing(self.existing_control(target)),
            },
        };
        self.claim(&name.identifier, State::Inferring);
        if !name.bounds.is_empty() {
            self.report(Diagnostic::vb(32039, name.span, "a loop's variable cannot have bounds"));
        }
        if self.infers() && !has_written_type(&name, written) && !name.is_nullable {
            return Control::Inferred(name);
        }
        let local = self.define_typed(LocalKind::Loop, &name, written);
        Control::Declared(self.read_local(local, name.span))
    }

    /// With `Option Infer On`, a name that means nothing yet is declared by the loop.
    fn undeclared_name(&mut self, target: &ast::Expr) -> Option<VariableName> {
        let ast::ExprKind::Name(ast::SimpleName { identifier, span, .. }) = &target.kind else {
            return None;
        };
        let is_new =
            self.infers() && !self.has_local(&identifier.name) && !self.name_exists(identifier);
        is_new.then(|| VariableName {
            identifier: identifier.clone(),
            is_nullable: false,
            ranks: Vec::new(),
            bounds: Vec::new(),
            span: *span,
        })
    }

    fn existing_control(&mut self, syntax: &ast::Expr) -> Expr {
        let target = self.target(syntax);
        let variable = match target.kind {
            ExprKind::Property { .. } => self.fail(Diagnostic::vb(
                30039,
                target.span,
                "a loop's variable cannot be a property",
            )),
            ExprKind::Late(_) => self.fail(Diagnostic::vb(
                30068,
                target.span,
                "a loop's variable cannot be bound late",
            )),
            _ => self.written(target),
        };
        let named = symbol_of(&variable);
        let controls = |kind| match kind {
            RegionKind::For { variable, .. } => named.is_some() && variable == named,
            _ => false,
        };
        if self.frame.statements.enclosing().any(|region| controls(region.kind)) {
            let title = "an enclosing loop has this variable too";
            self.report(Diagnostic::vb(30069, variable.span, title));
        }
        variable
    }

    /// The variable, and whether the loop declares it.
    pub(super) fn finish_control(
        &mut self,
        control: Control,
        infer: impl FnOnce(&mut Self) -> Type,
    ) -> (Expr, bool) {
        match control {
            Control::Declared(variable) => (variable, true),
            Control::Existing(variable) => (variable, false),
            Control::Inferred(name) => {
                let found = infer(self);
                let ty = self.inferred_type(&name, &found);
                let local = self.define_inferred(LocalKind::Loop, &name, ty);
                (self.read_local(local, name.span), true)
            }
        }
    }

    pub(super) fn for_body(
        &mut self,
        variable: &Expr,
        exit: LabelId,
        body: &ast::Block,
        next: Option<&ast::Expr>,
    ) -> Block {
        let region = RegionKind::For { exit, variable: symbol_of(variable) };
        let body = self.within(region, |binder| binder.block(body));
        if let Some(next) = next.filter(|_| !variable.is_error()).map(|next| self.value(next))
            && !next.is_error()
            && symbol_of(&next) != symbol_of(variable)
        {
            let diagnostic =
                Diagnostic::vb(30070, next.span, "`Next` does not name the variable of its loop");
            self.report(diagnostic.label(variable.span, "the loop's variable"));
        }
        body
    }

    fn counter_type(&mut self, values: &[&Expr], span: Span) -> Type {
        let types: Vec<_> = values
            .iter()
            .filter(|value| !value.is_nothing())
            .map(|value| value.ty.clone())
            .collect();
        if types.is_empty() {
            return Type::Object;
        }
        conversions::dominant_type(self.symbols, &types).unwrap_or_else(|| {
            let converts = |to| {
                types.iter().all(|from| conversions::classify(self.symbols, from, to).is_some())
            };
            let number = if types.iter().any(converts) { 30983 } else { 30982 };
            self.fail(Diagnostic::vb(
                number,
                span,
                "the bounds and step of this loop have no common type",
            ))
            .ty
        })
    }

    /// The variable's type, if `For` can count in it.
    fn check_counter(&mut self, variable: &Expr) -> Type {
        let ty = variable.ty.without_nullable();
        let may_have_operators =
            matches!(ty, Type::Named(_) | Type::Param(_)) && !self.symbols.is_interface(ty);
        if self.counts_by_itself(ty) || may_have_operators {
            return variable.ty.clone();
        }
        let title = format!("`For` cannot count in `{}`", self.symbols.display(ty));
        self.fail(Diagnostic::vb(30337, variable.span, title)).ty
    }

    fn counts_by_itself(&self, ty: &Type) -> bool {
        matches!(ty, Type::Object | Type::Error)
            || self.symbols.underlying_primitive(ty).is_some_and(Primitive::is_numeric)
    }

    fn for_operators(
        &mut self,
        variable: &Expr,
        limit: &Expr,
        step: &Expr,
    ) -> Option<ForOperators> {
        if self.counts_by_itself(&variable.ty) || limit.is_error() || step.is_error() {
            return None;
        }
        let span = variable.span;
        if !self.counts_by_itself(variable.ty.without_nullable())
            && let Some(op) = COUNTING.into_iter().find(|&op| !self.defines_operator(op, variable))
        {
            let name = self.symbols.display(&variable.ty);
            let title = format!("`For` needs `{name}` to declare `Operator {}`", op.spelling());
            self.report(Diagnostic::vb(33038, span, title));
            return None;
        }
        let ((limit, last), (step, stride)) =
            (self.name_value("limit", limit), self.name_value("step", step));
        let zero = self.binary(BinaryOp::Subtract, stride.clone(), stride.clone(), span);
        let next = self.binary(BinaryOp::Add, variable.clone(), stride.clone(), span);
        let mut test = |op, left: &Expr, right: &Expr| {
            let result = self.binary(op, left.clone(), right.clone(), span);
            self.convert_to_condition(result)
        };
        Some(ForOperators {
            limit,
            step,
            ascends: test(BinaryOp::GreaterOrEqual, &stride, &zero),
            at_most_limit: test(BinaryOp::LessOrEqual, variable, &last),
            at_least_limit: test(BinaryOp::GreaterOrEqual, variable, &last),
            next: self.convert_explicitly(next, &variable.ty),
        })
    }
}

fn symbol_of(variable: &Expr) -> Option<Counter> {
    match &variable.kind {
        ExprKind::Local(local) => Some(Counter::Local(*local)),
        ExprKind::Field { field, .. } => Some(Counter::Field(field.id)),
        ExprKind::Element { array, .. } => symbol_of(array),
        _ => None,
    }
}
