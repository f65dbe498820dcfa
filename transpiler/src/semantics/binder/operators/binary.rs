//! Chooses what a binary operator means, and builds the built-in and late-bound ones.

use super::{Binder, Operand, operand_types};
use crate::semantics::bound::{Binary, BinaryOp, Expr, ExprKind};
use crate::semantics::constant::Constant;
use crate::semantics::fold;
use crate::semantics::types::{Primitive, Type};
use crate::source::{Diagnostic, Span};
use crate::syntax::ast::{self, Precedence};

/// Within a chain of `&`, only so much text is kept for each part, or memory would be quadratic.
const MAX_PARTIAL_TEXT: usize = 256;

impl Binder<'_> {
    /// Walks down the left operands in a loop, since a chain may have thousands of terms.
    pub fn binary_chain(&mut self, chain: &ast::Expr) -> Expr {
        let mut links = Vec::new();
        let mut first = chain;
        while let ast::ExprKind::Binary { op, left, right } = &first.kind {
            links.push((*op, right, first.span));
            first = left;
        }
        let mut result = self.value(first);
        for (op, right, span) in links.into_iter().rev() {
            let right = self.value(right);
            result = self.binary(op, result, right, span);
        }
        result
    }

    pub fn binary(&mut self, op: BinaryOp, left: Expr, right: Expr, span: Span) -> Expr {
        if left.is_error() || right.is_error() {
            return Expr::error(span);
        }
        if matches!(op, BinaryOp::Is | BinaryOp::IsNot) {
            return self.identity(op, left, right, span);
        }
        let (left, right) = self.give_nothing_a_type(op, left, right);
        let left = self.null_as_text(op, left, &right.ty);
        let right = self.null_as_text(op, right, &left.ty);
        let kinds = (self.operand_kind(&left.ty), self.operand_kind(&right.ty));
        let date = Operand::Primitive(Primitive::Date);
        if kinds.0 == Operand::Declared
            || kinds.1 == Operand::Declared
            || (op == BinaryOp::Subtract && kinds == (date, date))
        {
            return self.user_defined_binary(op, left, right, span);
        }
        let (l, r) = match kinds {
            (Operand::Primitive(l), Operand::Primitive(r)) => (l, r),
            (Operand::Object, Operand::Primitive(r)) if is_shift(op) => (Primitive::Long, r),
            (Operand::Object, Operand::Primitive(p)) | (Operand::Primitive(p), Operand::Object) => {
                (p, p)
            }
            (Operand::Object, Operand::Object) => return self.late_binary(op, left, right, span),
            _ => return self.undefined_binary(op, &left, &right, span),
        };
        match operand_types::binary(op, l, r) {
            None => self.undefined_binary(op, &left, &right, span),
            Some(_) if left.ty == Type::Object || right.ty == Type::Object => {
                self.late_binary(op, left, right, span)
            }
            Some(Primitive::String) if op == BinaryOp::Add => {
                let (left, right) =
                    (self.convert(left, &Type::STRING), self.convert(right, &Type::STRING));
                self.builtin_node(BinaryOp::Concatenate, left, right, span)
            }
            Some(ty) => self.builtin_binary(op, left, right, ty, span),
        }
    }

    /// `Nothing` takes the type that suits the other operand.
    fn give_nothing_a_type(&self, op: BinaryOp, left: Expr, right: Expr) -> (Expr, Expr) {
        let suiting = |other: &Expr| match op {
            BinaryOp::Concatenate | BinaryOp::Like
                if other.is_nothing()
                    || self.is_null(&other.ty)
                    || matches!(self.operand_kind(&other.ty), Operand::Primitive(_)) =>
            {
                Type::STRING
            }
            BinaryOp::AndAlso | BinaryOp::OrElse if other.is_nothing() => Type::BOOLEAN,
            _ if other.is_nothing() || is_shift(op) => Type::INTEGER,
            _ => other.ty.clone(),
        };
        let typed = |operand: &Expr, other: &Expr| {
            operand.is_nothing().then(|| self.default_of(&suiting(other), operand.span))
        };
        let (typed_left, typed_right) = (typed(&left, &right), typed(&right, &left));
        (typed_left.unwrap_or(left), typed_right.unwrap_or(right))
    }

    fn is_null(&self, ty: &Type) -> bool {
        self.symbols.is_library_type(ty, "System.DBNull")
    }

    /// Where text is joined, `DBNull` counts as no text.
    fn null_as_text(&self, op: BinaryOp, operand: Expr, other: &Type) -> Expr {
        let is_joined = match op {
            BinaryOp::Concatenate => !self.is_null(other),
            BinaryOp::Add => *other == Type::STRING,
            _ => false,
        };
        if !is_joined || !self.is_null(&operand.ty) {
            return operand;
        }
        Expr { constant: None, ..self.default_of(&Type::STRING, operand.span) }
    }

    fn builtin_binary(
        &mut self,
        op: BinaryOp,
        left: Expr,
        right: Expr,
        primitive: Primitive,
        span: Span,
    ) -> Expr {
        if op == BinaryOp::Concatenate {
            let (left, right) = (self.as_text(left), self.as_text(right));
            return self.builtin_node(op, left, right, span);
        }
        let is_lifted =
            (left.ty.is_nullable() || right.ty.is_nullable()) && primitive != Primitive::String;
        let lift = |ty| if is_lifted { Type::nullable(ty) } else { ty };
        let ty =
            lift(self.shared_enum(op, &left.ty, &right.ty).unwrap_or(Type::Primitive(primitive)));
        let right_type = if is_shift(op) { lift(Type::INTEGER) } else { ty.clone() };
        let (left, right) = (self.convert(left, &ty), self.convert(right, &right_type));
        self.builtin_node(op, left, right, span)
    }

    /// Two values of one enum are combined bitwise, and compared, as that enum.
    fn shared_enum(&self, op: BinaryOp, left: &Type, right: &Type) -> Option<Type> {
        let ty = left.without_nullable();
        let keeps_enum = matches!(op, BinaryOp::And | BinaryOp::Or | BinaryOp::Xor)
            || (is_comparison(op) && op != BinaryOp::Like);
        let is_shared =
            ty == right.without_nullable() && self.symbols.enum_underlying(ty).is_some();
        (keeps_enum && is_shared).then(|| ty.clone())
    }

    /// `&` takes any primitive even under `Option Strict On`, and an empty nullable as no text.
    fn as_text(&mut self, operand: Expr) -> Expr {
        if operand.ty.is_nullable() {
            return self.convert_or_default(operand, &Type::STRING);
        }
        self.convert_explicitly(operand, &Type::STRING)
    }

    pub(super) fn late_binary(
        &mut self,
        op: BinaryOp,
        left: Expr,
        right: Expr,
        span: Span,
    ) -> Expr {
        let mistake = [&left, &right]
            .into_iter()
            .find_map(|operand| self.forbid_late_operand(op.spelling(), operand));
        if let Some(mistake) = mistake {
            return self.fail(mistake);
        }
        let is_logical = matches!(op, BinaryOp::AndAlso | BinaryOp::OrElse);
        let [left, right] = [left, right].map(|operand| {
            let operand = self.convert(operand, &Type::Object);
            if is_logical { self.convert(operand, &Type::BOOLEAN) } else { operand }
        });
        let result = self.builtin_node(op, left, right, span);
        self.convert(result, &Type::Object)
    }

    /// The operands have the types that the operator works in.
    pub fn builtin_node(&mut self, op: BinaryOp, mut left: Expr, right: Expr, span: Span) -> Expr {
        if left.is_error() || right.is_error() {
            return Expr::error(span);
        }
        let ty = match &left.ty {
            Type::Nullable(_) if is_comparison(op) => Type::nullable(Type::BOOLEAN),
            ty if is_comparison(op) && *ty != Type::Object => Type::BOOLEAN,
            ty => ty.clone(),
        };
        let compare = self.frame.options.compare;
        let folded =
            match (&left.constant, &right.constant, self.symbols.underlying_primitive(&left.ty)) {
                (Some(l), Some(r), Some(primitive)) => fold::binary(op, (l, r), primitive, compare),
                _ => Ok(None),
            };
        let constant = match folded {
            Ok(constant) => constant,
            Err(error) => return self.fail_to_fold(error, &ty, span),
        };
        if constant.is_some() && matches!(left.kind, ExprKind::Binary(_)) {
            left.constant.take_if(
                |part| matches!(part, Constant::String(text) if text.len() > MAX_PARTIAL_TEXT),
            );
        }
        Expr {
            kind: ExprKind::Binary(Box::new(Binary { op, left, right, compare })),
            ty,
            span,
            constant,
        }
    }

    pub(super) fn undefined_binary(
        &mut self,
        op: BinaryOp,
        left: &Expr,
        right: &Expr,
        span: Span,
    ) -> Expr {
        let types = [&left.ty, &right.ty];
        let [left, right] = types.map(|ty| self.symbols.display(ty));
        let title = format!("`{}` cannot be applied to `{left}` and `{right}`", op.spelling());
        let compares_references = matches!(op, BinaryOp::Equal | BinaryOp::NotEqual)
            && types.iter().all(|ty| self.symbols.is_reference_type(ty));
        let involves_class =
            types.iter().any(|ty| ty.as_named().is_some() && !self.symbols.is_interface(ty));
        let number = if compares_references && !involves_class { 31080 } else { 30452 };
        let hint =
            compares_references.then(|| "compare references with `Is` or `IsNot`".to_owned());
        self.fail(Diagnostic { hint, ..Diagnostic::vb(number, span, title) })
    }
}

fn is_shift(op: BinaryOp) -> bool {
    op.precedence() == Precedence::Shift
}

fn is_comparison(op: BinaryOp) -> bool {
    op.precedence() == Precedence::Comparison
}
