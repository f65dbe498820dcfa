//! Takes `For` and `For Each` apart. VB lets no jump into them, but a `Resume` has to get back in.

use crate::desugar::build::Builder;
use crate::semantics::bound::{
    BinaryOp, Block, Conversion, Enumerator, Expr, ExprKind, For, ForEach, Stmt,
};
use crate::semantics::symbols::{LabelId, LocalId};
use crate::semantics::types::Type;

/// `start`; then `fetch`, `body` and `step` while `goes_on`; then `finish`.
pub struct Stepping {
    pub start: Vec<Stmt>,
    pub goes_on: Expr,
    pub fetch: Vec<Stmt>,
    pub body: Block,
    pub step: Vec<Stmt>,
    pub finish: Option<Stmt>,
    pub exit: LabelId,
}

pub fn counting(build: &mut Builder, repeat: For) -> Stepping {
    let For { variable, declares, start: first, limit, step, operators, body, exit } = repeat;
    let mut start: Vec<Stmt> = declaration(build, &variable, declares).into_iter().collect();
    let first = build.capture("first", first, &mut start);
    let (goes_on, next) = match operators {
        Some(operators) => {
            start.push(build.adopt(operators.limit, Some(limit)));
            start.push(build.adopt(operators.step, Some(step)));
            let (at_most, at_least) = (operators.at_most_limit, operators.at_least_limit);
            (build.conditional(operators.ascends, at_most, at_least), operators.next)
        }
        None => {
            let limit = build.capture("limit", limit, &mut start);
            let step = build.capture("increment", step, &mut start);
            count_with_built_in_operators(build, &variable, limit, step)
        }
    };
    start.push(build.assign(variable.clone(), first));
    let step = vec![build.assign(variable, next)];
    Stepping { start, goes_on, fetch: Vec::new(), body, step, finish: None, exit }
}

/// The loop's test, and the variable's next value.
fn count_with_built_in_operators(
    build: &Builder,
    variable: &Expr,
    limit: Expr,
    step: Expr,
) -> (Expr, Expr) {
    let number = build.symbols.underlying_primitive(&variable.ty);
    let ty = number.map_or(Type::Object, Type::Primitive);
    let known_step = step.constant.as_ref().and_then(|step| step.as_integer());
    let [value, limit, step] = [variable.clone(), limit, step]
        .map(|operand| build.convert(operand, Conversion::Primitive, ty.clone()));
    let holds = |left: &Expr, op, right: &Expr| match number {
        Some(_) => build.compare(left.clone(), op, right.clone()),
        None => {
            let late = build.operate(left.clone(), op, right.clone());
            build.convert(late, Conversion::FromObject, Type::BOOLEAN)
        }
    };
    let at_most = holds(&value, BinaryOp::LessOrEqual, &limit);
    let at_least = holds(&value, BinaryOp::GreaterOrEqual, &limit);
    let goes_on = match known_step {
        Some(0..) => at_most,
        Some(_) => at_least,
        None => {
            let zero = build.expr(ExprKind::Default, ty.clone());
            build.conditional(holds(&step, BinaryOp::GreaterOrEqual, &zero), at_most, at_least)
        }
    };
    let next = build.operate(value, BinaryOp::Add, step);
    (goes_on, build.convert(next, Conversion::Primitive, variable.ty.clone()))
}

pub fn enumerating(build: &mut Builder, repeat: ForEach) -> Stepping {
    let ForEach { variable, declares, collection, enumerator, element, converted, body, exit } =
        repeat;
    let enumerator = enumerator.unwrap_or_else(|| untyped_enumerator(build, &collection, element));
    let mut start: Vec<Stmt> = declaration(build, &variable, declares).into_iter().collect();
    start.push(build.adopt(enumerator.collection, Some(collection)));
    start.push(build.adopt(enumerator.local, Some(enumerator.create)));
    let fetch =
        vec![build.adopt(element, Some(enumerator.current)), build.assign(variable, converted)];
    let (goes_on, finish) = (enumerator.move_next, enumerator.dispose);
    Stepping { start, goes_on, fetch, body, step: Vec::new(), finish, exit }
}

/// Walks an array or a String through `IEnumerable`.
fn untyped_enumerator(build: &mut Builder, collection: &Expr, element: LocalId) -> Enumerator {
    let collection = build.temporary("collection", collection.ty.clone());
    let enumerable = build.library_type("System.Collections.IEnumerable");
    let create = build.call_library(
        build.widen(build.local(collection), enumerable),
        "GetEnumerator",
        Vec::new(),
    );
    let local = build.temporary("enumerator", create.ty.clone());
    let ty = build.symbols[element].ty.clone();
    let is_reference = build.symbols.is_reference_type(&ty) && !matches!(ty, Type::Param(_));
    let conversion = if is_reference { Conversion::Downcast } else { Conversion::Unbox };
    Enumerator {
        collection,
        create,
        local,
        move_next: build.call_library(build.local(local), "MoveNext", Vec::new()),
        current: build.convert(
            build.library_property(build.local(local), "Current"),
            conversion,
            ty,
        ),
        dispose: None,
    }
}

fn declaration(build: &mut Builder, variable: &Expr, declares: bool) -> Option<Stmt> {
    match variable.kind {
        ExprKind::Local(local) if declares => Some(build.adopt(local, None)),
        _ => None,
    }
}
