//! If and Select Case. A Select is a `match` where its cases are distinct integers or enum members.

use syn::{Expr, Pat, Stmt, parse_quote};

use super::constants::{self, Radix};
use super::jumps::Jump;
use super::{Emitter, effects, rust};
use crate::semantics::bound::{self, Arm, BinaryOp, Block, Conversion, ExprKind, Select};
use crate::semantics::symbols::{LocalId, Symbols};
use crate::semantics::types::Primitive;

/// The least and the greatest value that a clause matches.
type Interval = (i128, i128);

impl Emitter<'_> {
    pub(super) fn if_chain(&mut self, arms: &[Arm], otherwise: Option<&Block>) -> Vec<Stmt> {
        let arms = arms.iter().map(|arm| {
            let condition = self.in_statement(|this| this.condition(&arm.condition));
            (condition, self.arm_body(arm))
        });
        let arms: Vec<_> = arms.collect();
        let mut chain = otherwise.map(|block| self.block(block)).unwrap_or_default();
        if arms.is_empty() {
            return vec![rust::statement(rust::labelled_block(None, chain))];
        }
        for (condition, body) in arms.into_iter().rev() {
            chain = vec![rust::statement(collapsed(rust::if_else(condition, body, chain)))];
        }
        chain
    }

    fn arm_body(&mut self, arm: &Arm) -> Vec<Stmt> {
        let mut stmts = self.cx.comments_before(&arm.trivia);
        stmts.extend(self.block(&arm.body));
        stmts
    }

    pub(super) fn select(&mut self, select: &Select, out: &mut Vec<Stmt>) {
        out.extend(self.ending_at(Jump::Exit(select.exit), "select", |this| {
            if let Some(cases) = distinct_cases(this.cx.symbols, select) {
                return vec![rust::statement(this.select_by_match(select, &cases))];
            }
            let mut stmts = Vec::new();
            this.name_value(select.subject, &select.value, &mut stmts);
            stmts.extend(this.if_chain(&select.cases, select.otherwise.as_ref()));
            stmts
        }));
    }

    fn select_by_match(&mut self, select: &Select, cases: &[Vec<Interval>]) -> Expr {
        let (cx, ty) = (self.cx, &select.value.ty);
        let is_enum = cx.symbols.enum_underlying(ty).is_some();
        let member =
            |&(least, greatest): &Interval| cx.enum_member(ty, least).filter(|_| least == greatest);
        let has_names =
            is_enum && cases.iter().flatten().all(|interval| member(interval).is_some());
        let range =
            cx.symbols.underlying_primitive(ty).and_then(Primitive::range).unwrap_or_default();
        let subject = match self.value(&select.value) {
            value if is_enum && !has_names => rust::first_field(value.receiver()),
            value => value.owned(),
        };
        let mut arms = Vec::new();
        for (case, intervals) in select.cases.iter().zip(cases) {
            let patterns = intervals.iter().map(|interval| match member(interval) {
                Some(member) if has_names => parse_quote!(#member),
                _ => interval_pattern(*interval, range),
            });
            arms.push((parse_quote!(#(#patterns)|*), rust::arm(self.arm_body(case))));
        }
        let covered: i128 =
            cases.iter().flatten().map(|(least, greatest)| greatest - least + 1).sum();
        let is_exhaustive = covered > range.1 - range.0;
        if is_exhaustive {
            self.allow.insert("unreachable_patterns");
        }
        let otherwise = select.otherwise.as_ref().map(|block| self.block(block));
        arms.push((rust::wildcard(), rust::arm(otherwise.unwrap_or_default())));
        rust::match_on(subject, arms)
    }
}

/// `if a { if b { .. } }` is `if a && b { .. }`.
fn collapsed(mut choice: Expr) -> Expr {
    if let Expr::If(outer) = &mut choice
        && let [Stmt::Expr(Expr::If(inner), None)] = outer.then_branch.stmts.as_mut_slice()
        && outer.else_branch.is_none()
        && inner.else_branch.is_none()
        && !matches!(*inner.cond, Expr::Let(_))
    {
        *outer.cond = rust::binary(
            rust::take(&mut outer.cond),
            parse_quote!(&&),
            rust::take(&mut inner.cond),
        );
        outer.then_branch.stmts = std::mem::take(&mut inner.then_branch.stmts);
    }
    choice
}

fn interval_pattern((least, greatest): Interval, range: Interval) -> Pat {
    let number = |value| match value {
        -2_147_483_648 | 2_147_483_647 => rust::number(value),
        _ => constants::integer(value, Primitive::Integer, Radix::Decimal).owned(),
    };
    let (start, end) = (number(least), number(greatest));
    match (least == range.0 && least != 0, greatest == range.1) {
        _ if least == greatest => parse_quote!(#start),
        (true, _) => parse_quote!(..=#end),
        (_, true) => parse_quote!(#start..),
        _ => parse_quote!(#start..=#end),
    }
}

/// The values of each case, if all are constant and no two cases share one.
fn distinct_cases(symbols: &Symbols, select: &Select) -> Option<Vec<Vec<Interval>>> {
    let range = symbols.underlying_primitive(&select.value.ty)?.range()?;
    let reader = CaseReader { symbols, subject: select.subject, range };
    let cases = select.cases.iter().map(|case| reader.intervals(&case.condition));
    let cases: Vec<_> = cases.collect::<Option<_>>()?;
    let mut all: Vec<Interval> = cases.concat();
    all.sort_unstable();
    let is_choice = cases.len() + usize::from(select.otherwise.is_some()) > 1;
    (is_choice && all.windows(2).all(|pair| pair[0].1 < pair[1].0)).then_some(cases)
}

struct CaseReader<'a> {
    symbols: &'a Symbols,
    subject: LocalId,
    range: Interval,
}

impl CaseReader<'_> {
    fn intervals(&self, condition: &bound::Expr) -> Option<Vec<Interval>> {
        let ExprKind::Binary(binary) = &condition.kind else { return None };
        let interval = match binary.op {
            BinaryOp::OrElse => {
                return Some(
                    [self.intervals(&binary.left)?, self.intervals(&binary.right)?].concat(),
                );
            }
            BinaryOp::AndAlso => {
                let (from, to) = (self.comparison(&binary.left)?, self.comparison(&binary.right)?);
                (from.0.max(to.0), from.1.min(to.1))
            }
            _ => self.comparison(condition)?,
        };
        (interval.0 <= interval.1).then(|| vec![interval])
    }

    fn comparison(&self, condition: &bound::Expr) -> Option<Interval> {
        let ExprKind::Binary(binary) = &condition.kind else { return None };
        let value = binary
            .right
            .constant
            .as_ref()?
            .as_integer()
            .filter(|_| self.is_subject(&binary.left))?;
        let (least, greatest) = self.range;
        let (from, to) = match binary.op {
            BinaryOp::Equal => (value, value),
            BinaryOp::Less => (least, value - 1),
            BinaryOp::LessOrEqual => (least, value),
            BinaryOp::Greater => (value + 1, greatest),
            BinaryOp::GreaterOrEqual => (value, greatest),
            _ => return None,
        };
        Some((from.max(least), to.min(greatest)))
    }

    /// Perhaps widened.
    fn is_subject(&self, expr: &bound::Expr) -> bool {
        let ExprKind::Convert { operand, conversion: Conversion::Primitive } = &expr.kind else {
            return effects::is_local(expr, self.subject);
        };
        let range = self.symbols.underlying_primitive(&expr.ty).and_then(Primitive::range);
        range.is_some_and(|range| range.0 <= self.range.0 && self.range.1 <= range.1)
            && self.is_subject(operand)
    }
}
