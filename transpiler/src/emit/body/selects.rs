//! Select Case: a `match` where the cases are constant numbers, enum members, characters or words,
//! and an `if` chain elsewhere.

use std::iter::successors;

use syn::{Expr, Pat, Stmt, parse_quote};

use super::constants::{self, Radix};
use super::jumps::Jump;
use super::{Emitter, effects, rust};
use crate::project::CompareMode;
use crate::semantics::bound::{self, BinaryOp, Block, Conversion, ExprKind, Select, StmtKind};
use crate::semantics::constant::Constant;
use crate::semantics::symbols::{LocalId, Symbols};
use crate::semantics::types::{Primitive, Type};

/// The least and the greatest value that a clause matches.
type Interval = (i128, i128);

/// `Char::as_char` gives the last of these for any surrogate, which is the first.
const BLURRED_CHARS: Interval = (0xD800, 0xFFFD);

/// What `Str::keyword` has room for.
const LONGEST_KEYWORD: usize = 32;

/// The head of a `match`, and the patterns of each case.
struct Patterns {
    subject: Expr,
    cases: Vec<Vec<Pat>>,
}

impl Emitter<'_> {
    pub(super) fn select(&mut self, select: &Select, out: &mut Vec<Stmt>) {
        out.extend(self.ending_at(Jump::Exit(select.exit), "select", |this| {
            if let Some(patterns) = this.patterns(select) {
                return vec![rust::statement(this.select_by_match(select, patterns))];
            }
            let mut stmts = Vec::new();
            if this.plan.usage(select.subject).reads == 1 {
                let value = this.value(&select.value);
                this.locals.alias(select.subject, value);
            } else {
                this.name_value(select.subject, &select.value, &mut stmts);
            }
            stmts.extend(this.if_chain(&select.cases, select.otherwise.as_ref()));
            stmts
        }));
    }

    fn select_by_match(&mut self, select: &Select, patterns: Patterns) -> Expr {
        let mut arms = Vec::new();
        for (case, patterns) in select.cases.iter().zip(patterns.cases) {
            arms.push((parse_quote!(#(#patterns)|*), arm(&case.body, self.arm_body(case))));
        }
        let otherwise = select.otherwise.as_ref().map(|block| arm(block, self.block(block)));
        arms.push((rust::wildcard(), otherwise.unwrap_or_else(|| rust::arm(Vec::new()))));
        rust::match_on(patterns.subject, arms)
    }

    fn patterns(&mut self, select: &Select) -> Option<Patterns> {
        let has_otherwise = select.otherwise.as_ref().is_some_and(|it| !it.statements.is_empty());
        if select.cases.len() + usize::from(has_otherwise) < 2 {
            return None;
        }
        match self.cx.symbols.underlying_primitive(&select.value.ty)? {
            Primitive::String => self.word_patterns(select),
            Primitive::Char => self.char_patterns(select),
            number => self.number_patterns(select, number.range()?),
        }
    }

    fn word_patterns(&mut self, select: &Select) -> Option<Patterns> {
        let (mut seen, mut cases) = (Vec::new(), Vec::new());
        for case in &select.cases {
            let word = |clause| {
                let (subject, word, text) = text_test(clause)?;
                let fits =
                    text.is_ascii() && text.len() <= LONGEST_KEYWORD && !seen.contains(&text);
                seen.push(text);
                let word = self
                    .text_literal(word)
                    .filter(|_| fits && effects::is_local(subject, select.subject))?;
                Some(parse_quote!(#word))
            };
            cases.push(clauses(&case.condition).into_iter().map(word).collect::<Option<_>>()?);
        }
        let subject = self.value(&select.value).method("keyword", []).method("as_str", []);
        Some(Patterns { subject: subject.owned(), cases })
    }

    fn char_patterns(&mut self, select: &Select) -> Option<Patterns> {
        let range = (0, u16::MAX.into());
        let pattern = |(least, greatest): Interval| {
            let is_clear =
                greatest < BLURRED_CHARS.0 || (least < BLURRED_CHARS.0 && greatest == range.1);
            let letter =
                |unit| char::from_u32(unit as u32).map(constants::letter).filter(|_| is_clear);
            Some(interval_pattern((least, greatest), range, [letter(least)?, letter(greatest)?]))
        };
        let cases = intervals(self.cx.symbols, select, range)?.into_iter();
        let cases =
            cases.map(|case| case.into_iter().map(pattern).collect()).collect::<Option<_>>()?;
        Some(Patterns { subject: self.value(&select.value).method("as_char", []).owned(), cases })
    }

    fn number_patterns(&mut self, select: &Select, range: Interval) -> Option<Patterns> {
        let (cx, ty) = (self.cx, &select.value.ty);
        let cases = intervals(cx.symbols, select, range)?;
        let member = |(least, greatest)| cx.enum_member(ty, least).filter(|_| least == greatest);
        let is_enum = cx.symbols.enum_underlying(ty).is_some();
        let has_members = is_enum && cases.iter().flatten().all(|&it| member(it).is_some());
        let subject = match self.value(&select.value) {
            value if is_enum && !has_members => rust::first_field(value.receiver()),
            value => value.owned(),
        };
        let covered: i128 =
            cases.iter().flatten().map(|(least, greatest)| greatest - least + 1).sum();
        if covered > range.1 - range.0 {
            self.allow.insert("unreachable_patterns");
        }
        let names = self.named_numbers(select);
        let spell = |value| match names.iter().find(|(named, _)| *named == value) {
            Some((_, name)) => name.clone(),
            None => pattern_number(value),
        };
        let pattern = |interval: Interval| match member(interval).filter(|_| has_members) {
            Some(member) => parse_quote!(#member),
            None => interval_pattern(interval, range, [interval.0, interval.1].map(spell)),
        };
        let cases = cases.into_iter().map(|case| if has_members { case } else { merged(case) });
        Some(Patterns {
            subject,
            cases: cases.map(|case| case.into_iter().map(pattern).collect()).collect(),
        })
    }

    /// The constants of the subject's type that the cases name.
    fn named_numbers(&mut self, select: &Select) -> Vec<(i128, Expr)> {
        let mut names = Vec::new();
        for case in &select.cases {
            effects::contains(&case.condition, |part| {
                if let Some(Constant::Integer(value)) = part.constant
                    && part.ty == select.value.ty
                    && part.ty.as_primitive().is_some()
                    && self.is_own_constant(part)
                {
                    names.push((value, self.value(part).inferred().owned()));
                }
                false
            });
        }
        names
    }
}

/// One statement that gives nothing needs no braces.
fn arm(block: &Block, mut stmts: Vec<Stmt>) -> Expr {
    if let ([only], [Stmt::Expr(_, semicolon)]) = (&block.statements[..], &mut stmts[..]) {
        let gives_nothing = match &only.kind {
            StmtKind::Evaluate(call) => call.ty == Type::Void,
            kind => matches!(
                kind,
                StmtKind::Assign { .. } | StmtKind::Update { .. } | StmtKind::Throw(_)
            ),
        };
        semicolon.take_if(|_| gives_nothing);
    }
    rust::arm(stmts)
}

/// `i32::MAX` would be a pattern of the wrong type.
fn pattern_number(value: i128) -> Expr {
    match constants::integer(value, Primitive::Integer, Radix::Decimal).owned() {
        Expr::Path(_) => rust::number(value),
        literal => literal,
    }
}

fn interval_pattern((least, greatest): Interval, range: Interval, [start, end]: [Expr; 2]) -> Pat {
    match (least == range.0 && least != 0, greatest == range.1) {
        _ if least == greatest => parse_quote!(#start),
        (true, _) => parse_quote!(..=#end),
        (_, true) => parse_quote!(#start..),
        _ => parse_quote!(#start..=#end),
    }
}

fn as_binary(expr: &bound::Expr, op: BinaryOp) -> Option<&bound::Binary> {
    let ExprKind::Binary(binary) = &expr.kind else { return None };
    (binary.op == op).then_some(binary)
}

fn clauses(condition: &bound::Expr) -> Vec<&bound::Expr> {
    let heads = successors(Some(condition), |it| Some(&as_binary(it, BinaryOp::OrElse)?.left));
    let last_of = |head| as_binary(head, BinaryOp::OrElse).map_or(head, |either| &either.right);
    let mut clauses: Vec<_> = heads.map(last_of).collect();
    clauses.reverse();
    clauses
}

/// The two sides of an ordinal `=` with a constant String, and its text.
fn text_test(clause: &bound::Expr) -> Option<(&bound::Expr, &bound::Expr, &str)> {
    let test = as_binary(clause, BinaryOp::Equal).filter(|it| it.compare == CompareMode::Binary)?;
    let Some(Constant::String(text)) = &test.right.constant else { return None };
    Some((&test.left, &test.right, text))
}

/// The values that reach each case, if all are constant and each case has some.
fn intervals(symbols: &Symbols, select: &Select, range: Interval) -> Option<Vec<Vec<Interval>>> {
    let reader = CaseReader { symbols, subject: select.subject, range };
    let (mut unmatched, mut cases) = (vec![range], Vec::new());
    for case in &select.cases {
        let mut reaching = Vec::new();
        for clause in clauses(&case.condition) {
            let matched = reader.interval(clause)?;
            let outside = [(range.0, matched.0 - 1), (matched.1 + 1, range.1)];
            reaching.extend(unmatched.iter().filter_map(|&open| common(open, matched)));
            let parts = unmatched.iter().flat_map(|&open| outside.map(|side| common(open, side)));
            unmatched = parts.flatten().collect();
        }
        cases.push(Some(reaching).filter(|values| !values.is_empty())?);
    }
    Some(cases)
}

/// `1, 2, 3` is `1..=3`.
fn merged(intervals: Vec<Interval>) -> Vec<Interval> {
    let mut sorted = intervals.clone();
    sorted.sort_unstable();
    let has_no_gap = sorted.windows(2).all(|pair| pair[0].1 + 1 == pair[1].0);
    match sorted[..] {
        [(least, _), .., (_, greatest)] if has_no_gap && greatest - least > 1 => {
            vec![(least, greatest)]
        }
        _ => intervals,
    }
}

fn common(a: Interval, b: Interval) -> Option<Interval> {
    Some((a.0.max(b.0), a.1.min(b.1))).filter(|(least, greatest)| least <= greatest)
}

struct CaseReader<'a> {
    symbols: &'a Symbols,
    subject: LocalId,
    range: Interval,
}

impl CaseReader<'_> {
    fn interval(&self, clause: &bound::Expr) -> Option<Interval> {
        match as_binary(clause, BinaryOp::AndAlso) {
            Some(ends) => common(self.comparison(&ends.left)?, self.comparison(&ends.right)?),
            None => self.single_letter(clause).or_else(|| self.comparison(clause)),
        }
    }

    /// A Char is compared with `"a"` as a String.
    fn single_letter(&self, clause: &bound::Expr) -> Option<Interval> {
        let (converted, _, text) = text_test(clause)?;
        let ExprKind::Convert { operand, .. } = &converted.kind else { return None };
        let &[unit] = &Vec::from_iter(text.encode_utf16())[..] else { return None };
        let is_char = operand.ty.as_primitive() == Some(Primitive::Char);
        (is_char && effects::is_local(operand, self.subject)).then_some((unit.into(), unit.into()))
    }

    fn comparison(&self, condition: &bound::Expr) -> Option<Interval> {
        let ExprKind::Binary(binary) = &condition.kind else { return None };
        let value =
            match *binary.right.constant.as_ref().filter(|_| self.is_subject(&binary.left))? {
                Constant::Integer(value) => value,
                Constant::Char(unit) => unit.into(),
                _ => return None,
            };
        let (least, greatest) = self.range;
        let matched = match binary.op {
            BinaryOp::Equal => (value, value),
            BinaryOp::Less => (least, value - 1),
            BinaryOp::LessOrEqual => (least, value),
            BinaryOp::Greater => (value + 1, greatest),
            BinaryOp::GreaterOrEqual => (value, greatest),
            _ => return None,
        };
        common(matched, self.range)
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
