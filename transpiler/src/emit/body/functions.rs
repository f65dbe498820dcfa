//! The bodies of methods and lambdas, what a lambda captures, and `Me`.
//!
//! An Iterator or Async body is an `async move` block. Like a lambda it outlives its caller's
//! frame, so both own a clone of everything that they use.

use proc_macro2::Ident;
use syn::{Expr, Pat, Stmt, parse_quote};

use super::jumps::Frame;
use super::locals::{Binding, Storage};
use super::places::Place;
use super::value::Value;
use super::{Emitter, constants, effects, endings, rust};
use crate::emit::calls::{Form, Passing, Receiver, This};
use crate::emit::context::Context;
use crate::semantics::bound::{self, Body, ExprKind, MeKind};
use crate::semantics::symbols::{FieldId, Flavor, LocalId, LocalKind, MethodId};
use crate::semantics::types::Type;

/// The state of one Rust function or closure that `return` can leave for good.
pub struct Activation {
    me: Me,
    /// What a Return gives: for an Async Function, the result of its task.
    pub result: Type,
    /// Whether rustc learns that type from what is returned.
    pub is_result_inferred: bool,
    pub frames: Vec<Frame>,
    /// The locals that belong to a function around it.
    pub captured: Vec<LocalId>,
    /// The borrow of each Static's field.
    pub statics: Vec<(FieldId, Ident)>,
    pub yielder: Option<Ident>,
    /// The exceptions of the open Catch blocks, where they are kept.
    pub caught: Vec<Option<Value>>,
}

#[derive(Clone)]
struct Me {
    kind: This,
    ty: Type,
    /// The variable that owns a clone of `self`.
    clone: Option<Ident>,
}

/// The variables that a closure takes with it.
pub struct Captures {
    /// Makes the clones.
    pub stmts: Vec<Stmt>,
    me: Me,
    /// With the bindings that they have outside it.
    pub locals: Vec<(LocalId, Binding)>,
}

impl Activation {
    pub fn of_method(cx: Context, method: MethodId) -> Activation {
        let ty = cx.symbols.self_type(cx.symbols[method].info.owner);
        Activation::new(Me { kind: cx.this(method), ty, clone: None }, Vec::new())
    }

    fn new(me: Me, captured: Vec<LocalId>) -> Activation {
        let (frames, statics, yielder, caught) = Default::default();
        let (result, is_result_inferred) = (Type::Void, false);
        Activation { me, result, is_result_inferred, frames, captured, statics, yielder, caught }
    }

    /// From here on `Me` is this variable, not `self`.
    pub fn hold_me_in(&mut self, name: Ident) {
        self.me.clone = Some(name);
    }

    pub fn as_result(&self, value: Value) -> Expr {
        if self.is_result_inferred { value.owned() } else { value.inferred().owned() }
    }
}

impl Emitter<'_> {
    /// The patterns of the parameters, and the statements.
    pub(super) fn function(&mut self, body: &Body, passings: &[Passing]) -> (Vec<Pat>, Vec<Stmt>) {
        self.in_block(|this| {
            if body.flavor != Flavor::Plain {
                return this.coroutine(body, passings);
            }
            let mut stmts = Vec::new();
            let params = this.receive_all(body, passings, &mut stmts);
            this.borrow_statics(body, &mut stmts);
            this.run_to_end(body, body.return_type.clone(), &mut stmts);
            (params, stmts)
        })
    }

    pub(super) fn receive_all(
        &mut self,
        body: &Body,
        passings: &[Passing],
        out: &mut Vec<Stmt>,
    ) -> Vec<Pat> {
        let params = body.params.iter().zip(passings);
        params.map(|(&param, &passing)| self.receive(param, passing, out)).collect()
    }

    fn run_to_end(&mut self, body: &Body, result: Type, stmts: &mut Vec<Stmt>) {
        self.activation.result = result;
        stmts.extend(self.block(&body.block));
        let Some(default) = self.default_result() else { return endings::end_without_value(stmts) };
        if !endings::diverges(stmts) {
            stmts.push(rust::return_with(Some(default)));
        }
        endings::end_with_value(stmts);
    }

    pub(super) fn default_result(&self) -> Option<Expr> {
        let result = &self.activation.result;
        (*result != Type::Void).then(|| constants::default(self.cx, result).inferred().owned())
    }

    fn coroutine(&mut self, body: &Body, passings: &[Passing]) -> (Vec<Pat>, Vec<Stmt>) {
        let mut captures = self.capture(body, |_, _| false);
        let (mut outer, mut inner) = (std::mem::take(&mut captures.stmts), Vec::new());
        let params = body.params.iter().zip(passings).map(|(&param, &passing)| {
            let pattern = self.receive(param, Passing::Owned, &mut inner);
            let (Pat::Ident(owner), Passing::Borrowed) = (&pattern, passing) else {
                return pattern;
            };
            let name = owner.ident.clone();
            if self.plan.usage(param).reads + self.plan.usage(param).writes > 0 {
                outer.push(rust::declare(pattern, Some(parse_quote!(#name.clone()))));
            }
            rust::binding(&name, false)
        });
        let params = params.collect();
        let start = self.within(captures, |this| match body.flavor {
            Flavor::Iterator => this.iterator(body, inner),
            Flavor::Async | Flavor::Plain => this.task(body, inner),
        });
        outer.push(Stmt::Expr(start, None));
        (params, outer)
    }

    fn iterator(&mut self, body: &Body, mut stmts: Vec<Stmt>) -> Expr {
        let yields = effects::suspends(&body.block);
        let yielder = self.locals.temporary("out");
        self.activation.yielder = Some(yielder.clone());
        self.run_to_end(body, Type::Void, &mut stmts);
        let pattern = if yields { rust::binding(&yielder, false) } else { rust::wildcard() };
        let coroutine = rust::with_tail(rust::moving(rust::future(stmts)));
        let closure = rust::moving(rust::closure(vec![pattern], coroutine));

        let (symbols, ty) = (self.cx.symbols, &body.return_type);
        let is_enumerator =
            symbols.definition(ty).is_some_and(|id| symbols[id].name.is("IEnumerator"));
        let start = rust::named(if is_enumerator { "iterator" } else { "iterable" });
        match ty.parts() {
            [] => {
                rust::method(rust::call(parse_quote!(#start::<Object, _>), [closure]), "cast", [])
            }
            _ => rust::call(start, [closure]),
        }
    }

    pub(super) fn yield_statement(&mut self, value: &bound::Expr, out: &mut Vec<Stmt>) {
        let element = self.value(value).owned();
        let yielder = match &self.activation.yielder {
            Some(yielder) => rust::variable(yielder),
            None => self.unsupported(value.span, "`Yield` here").owned(),
        };
        out.push(rust::statement(rust::awaited(rust::method(yielder, "give", [element]))));
    }

    fn task(&mut self, body: &Body, mut stmts: Vec<Stmt>) -> Expr {
        let (start, result) = match body.return_type.parts() {
            [result] => ("run_async", result.clone()),
            _ if body.return_type == Type::Void => ("run_async_sub", Type::Void),
            _ => ("run_async_void", Type::Void),
        };
        self.run_to_end(body, result, &mut stmts);
        rust::call(rust::path(self.cx.import("tasks", start)), [rust::moving(rust::future(stmts))])
    }

    /// Gives `body` its own variables for the outer locals that it uses, until `within` ends.
    pub(super) fn capture(
        &mut self,
        body: &Body,
        may_take: impl Fn(&Self, LocalId) -> bool,
    ) -> Captures {
        let mut captures =
            Captures { stmts: Vec::new(), me: self.activation.me.clone(), locals: Vec::new() };
        if uses_me(body) {
            let name = captures.me.clone.take().unwrap_or_else(|| self.locals.temporary("this"));
            let me = self.me_value().owned();
            let me =
                if captures.me.kind == This::Cells { rust::function("Var::new", [me]) } else { me };
            captures.stmts.push(rust::define(&name, me));
            captures.me.clone = Some(name);
        }
        for (local, outside) in self.outer_locals(body) {
            let symbol = &self.cx.symbols[local];
            let (name, storage, clone) = match &outside {
                Binding::Alias(value) => (
                    self.locals.temporary(symbol.name.as_str()),
                    Storage::Plain,
                    Some(value.clone().owned()),
                ),
                Binding::Variable(name, storage) => {
                    let is_copied = *storage == Storage::Plain && self.cx.is_copy(&symbol.ty);
                    let is_moved = *storage != Storage::Borrowed && may_take(self, local);
                    let storage =
                        if *storage == Storage::Borrowed { Storage::Plain } else { *storage };
                    (
                        name.clone(),
                        storage,
                        (!is_copied && !is_moved).then(|| parse_quote!(#name.clone())),
                    )
                }
            };
            captures.stmts.extend(clone.map(|clone| rust::define(&name, clone)));
            self.locals.bind(local, Binding::Variable(name, storage));
            captures.locals.push((local, outside));
        }
        captures
    }

    /// Those of the body's locals that already have variables, in the order of their first uses.
    fn outer_locals(&self, body: &Body) -> Vec<(LocalId, Binding)> {
        let mut found: Vec<(LocalId, Binding)> = Vec::new();
        effects::for_each_expr(body, |expr| {
            if let ExprKind::Local(local) = expr.kind
                && let Some(binding) = self.locals.binding(local)
                && !matches!(self.cx.symbols[local].kind, LocalKind::Const(_))
                && !found.iter().any(|(other, _)| *other == local)
            {
                found.push((local, binding.clone()));
            }
        });
        found
    }

    pub(super) fn within<R>(
        &mut self,
        captures: Captures,
        write: impl FnOnce(&mut Self) -> R,
    ) -> R {
        let captured = captures.locals.iter().map(|(local, _)| *local).collect();
        let outer = std::mem::replace(&mut self.activation, Activation::new(captures.me, captured));
        let result = write(self);
        self.activation = outer;
        captures.locals.into_iter().for_each(|(local, outside)| self.locals.bind(local, outside));
        result
    }

    fn me_variable(&self) -> Expr {
        self.activation.me.clone.as_ref().map_or_else(|| rust::named("self"), rust::variable)
    }

    pub(super) fn me_place<'t>(&self) -> Place<'t> {
        match self.activation.me.kind {
            This::Cells => Place::Cell(Value::kept(self.me_variable())),
            _ => Place::Fixed(self.me_value()),
        }
    }

    /// A class has `to_object` itself, without a `Ref` in between.
    pub(super) fn me_as_object(&self) -> Expr {
        let is_cells = self.activation.me.kind == This::Cells;
        rust::method(
            if is_cells { self.me_value().receiver() } else { self.me_variable() },
            "to_object",
            [],
        )
    }

    fn me_value(&self) -> Value {
        let (Me { kind, ty, clone }, me) = (&self.activation.me, self.me_variable());
        match kind {
            This::Cells => Value::new(rust::method(me, "get", [])),
            _ if clone.is_some() => self.read_plain(me, ty),
            This::Value if self.cx.is_copy(ty) => Value::copy_behind(me),
            This::Value => Value::behind(me),
            This::Object | This::None => {
                Value::new(rust::typed_method(me, "me", self.cx.referent(ty)))
            }
        }
    }

    pub(super) fn me_receiver(&self, keyword: MeKind, ty: &Type) -> Receiver {
        let form = match (self.activation.me.kind, &self.activation.me.clone) {
            (This::Cells, _) => Form::Cell,
            (This::Object, None) => Form::SelfObject,
            _ => Form::Value,
        };
        Receiver { expr: self.me_variable(), ty: ty.clone(), form, keyword: Some(keyword) }
    }
}

pub fn uses_me(body: &Body) -> bool {
    let mut is_found = false;
    effects::for_each_expr(body, |expr| is_found |= matches!(expr.kind, ExprKind::Me(_)));
    is_found
}
