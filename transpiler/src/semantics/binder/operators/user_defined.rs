//! Operators that a class or structure declares, and their forms lifted over nullables.

use super::Binder;
use crate::semantics::binder::overloads::Choice;
use crate::semantics::bound::{
    Argument, BinaryOp, Call, CallStyle, Expr, ExprKind, ShortCircuit, UnaryOp,
};
use crate::semantics::conversions;
use crate::semantics::declare::operator_name;
use crate::semantics::symbols::{LocalKind, Member, MethodRef};
use crate::semantics::types::Type;
use crate::source::{Diagnostic, Span};
use crate::syntax::ast::OperatorKind;

#[derive(Clone)]
struct Candidate {
    method: MethodRef,
    params: Vec<Type>,
    style: CallStyle,
}

impl Binder<'_> {
    /// `None` if the operand's type has no such operator.
    pub(super) fn user_defined_unary(
        &mut self,
        op: UnaryOp,
        operand: Expr,
        span: Span,
    ) -> Option<Expr> {
        let operands = vec![operand];
        let candidate = self.best_operator(operator_name(OperatorKind::Unary(op)), &operands)?;
        Some(self.apply_operator(candidate, operands, span))
    }

    /// `IsTrue` or `IsFalse`, by its .NET name. Lifted, it gives a `Boolean?`.
    pub fn truth_operator(&mut self, name: &str, operand: &Expr) -> Option<Expr> {
        let candidate = self.best_operator(name, std::slice::from_ref(operand))?;
        Some(self.apply_operator(candidate, vec![operand.clone()], operand.span))
    }

    /// Whether the type of `operand` declares `op` for two operands of that type.
    pub fn defines_operator(&mut self, op: BinaryOp, operand: &Expr) -> bool {
        self.best_operator(
            operator_name(OperatorKind::Binary(op)),
            &[operand.clone(), operand.clone()],
        )
        .is_some()
    }

    pub(super) fn user_defined_binary(
        &mut self,
        op: BinaryOp,
        left: Expr,
        right: Expr,
        span: Span,
    ) -> Expr {
        let operands = [left, right];
        let mut candidates =
            self.operator_candidates(operator_name(OperatorKind::Binary(op)), &operands);
        let choice = self.choose_operator(&candidates, &operands);
        let [left, right] = operands;
        let index = match choice {
            Choice::One(index) => index,
            _ if left.ty == Type::Object || right.ty == Type::Object => {
                return self.late_binary(op, left, right, span);
            }
            Choice::Ambiguous => return self.fail(no_best_operator(30521, op, span)),
            // Converting to the only candidate says best what is wrong.
            Choice::None if candidates.len() == 1 => 0,
            Choice::None if candidates.is_empty() => {
                return self.undefined_binary(op, &left, &right, span);
            }
            Choice::None => return self.fail(no_best_operator(30518, op, span)),
        };
        let candidate = candidates.swap_remove(index);
        match op {
            BinaryOp::AndAlso | BinaryOp::OrElse => {
                self.short_circuit(op, candidate, [left, right], span)
            }
            _ => self.apply_operator(candidate, vec![left, right], span),
        }
    }

    fn best_operator(&mut self, name: &str, operands: &[Expr]) -> Option<Candidate> {
        let mut candidates = self.operator_candidates(name, operands);
        let Choice::One(index) = self.choose_operator(&candidates, operands) else { return None };
        Some(candidates.swap_remove(index))
    }

    fn choose_operator(&mut self, candidates: &[Candidate], operands: &[Expr]) -> Choice {
        let signatures: Vec<_> =
            candidates.iter().map(|candidate| candidate.params.clone()).collect();
        self.best_signature(&signatures, operands)
    }

    fn operator_candidates(&self, name: &str, operands: &[Expr]) -> Vec<Candidate> {
        let types: Vec<_> = operands.iter().map(|operand| &operand.ty).collect();
        let methods = conversions::operators_named(self.symbols, &types, name).into_iter();
        let mut candidates: Vec<_> = methods
            .map(|method| Candidate {
                params: self.symbols.param_types(&method),
                method,
                style: CallStyle::Plain,
            })
            .filter(|candidate| candidate.params.len() == operands.len())
            .collect();
        if types.iter().any(|ty| ty.is_nullable()) {
            let is_new =
                |lifted: &Candidate| candidates.iter().all(|plain| plain.params != lifted.params);
            let lifted: Vec<_> =
                candidates.iter().filter_map(|plain| self.lifted(plain)).filter(is_new).collect();
            candidates.extend(lifted);
        }
        candidates
    }

    fn lifted(&self, plain: &Candidate) -> Option<Candidate> {
        let can_lift = |ty: &Type| self.symbols.is_value_type(ty) && !ty.is_nullable();
        let is_liftable = plain.params.iter().all(can_lift)
            && self.symbols.is_value_type(&self.symbols.return_type(&plain.method));
        is_liftable.then(|| Candidate {
            method: plain.method.clone(),
            params: plain.params.iter().cloned().map(Type::nullable).collect(),
            style: CallStyle::Lifted,
        })
    }

    fn apply_operator(&mut self, candidate: Candidate, operands: Vec<Expr>, span: Span) -> Expr {
        let pairs = operands.into_iter().zip(&candidate.params);
        let arguments = pairs.map(|(operand, param)| self.convert(operand, param)).collect();
        self.call_operator(candidate.method, arguments, candidate.style, span)
    }

    /// The arguments already have the types that the operator takes.
    pub fn call_operator(
        &mut self,
        method: MethodRef,
        arguments: Vec<Expr>,
        style: CallStyle,
        span: Span,
    ) -> Expr {
        if arguments.iter().any(Expr::is_error) {
            return Expr::error(span);
        }
        if self.symbols[method.id].info.is_unsupported {
            let lookup = self.declarations.lookup(self.symbols);
            return self.fail(lookup.unsupported_member(Member::Method(method.id), span));
        }
        let result = self.symbols.return_type(&method);
        let ty = if style == CallStyle::Lifted { Type::nullable(result) } else { result };
        let args = arguments.into_iter().map(Argument::ByVal).collect();
        Expr::new(ExprKind::Call(Box::new(Call { receiver: None, method, args, style })), ty, span)
    }

    /// `a AndAlso b` is `If(IsFalse(a), a, a And b)`, so `And` must take and give one type.
    fn short_circuit(
        &mut self,
        op: BinaryOp,
        candidate: Candidate,
        [value, right]: [Expr; 2],
        span: Span,
    ) -> Expr {
        let ty = candidate.params[0].clone();
        let result = self.symbols.return_type(&candidate.method);
        if candidate.params[1] != ty || result.without_nullable() != ty.without_nullable() {
            return self.fail(mixed_logical_operator(op, span));
        }
        let value = self.convert(value, &ty);
        let left = self.symbols.add_temporary("left", LocalKind::Placeholder, ty.clone());
        let named = self.read_local(left, value.span);
        let (name, keyword) =
            if op == BinaryOp::AndAlso { ("op_False", "IsFalse") } else { ("op_True", "IsTrue") };
        let Some(test) = self.truth_operator(name, &named) else {
            return self.fail(missing_truth_operator(
                op,
                keyword,
                &self.symbols.display(&ty),
                span,
            ));
        };
        let decides = self.convert_to_condition(test);
        let combined = self.apply_operator(candidate, vec![named, right], span);
        let circuit = ShortCircuit { op, value, left, decides, combined };
        Expr::new(ExprKind::ShortCircuit(Box::new(circuit)), ty, span)
    }
}

fn no_best_operator(number: u32, op: BinaryOp, span: Span) -> Diagnostic {
    Diagnostic::vb(
        number,
        span,
        format!("no one `Operator {}` suits these operands", op.spelling()),
    )
}

fn mixed_logical_operator(op: BinaryOp, span: Span) -> Diagnostic {
    let title =
        format!("`{}` needs an operator whose operands and result have one type", op.spelling());
    Diagnostic::vb(33034, span, title)
}

fn missing_truth_operator(op: BinaryOp, keyword: &str, ty: &str, span: Span) -> Diagnostic {
    Diagnostic::vb(
        33035,
        span,
        format!("`{}` needs `{ty}` to declare `Operator {keyword}`", op.spelling()),
    )
}
