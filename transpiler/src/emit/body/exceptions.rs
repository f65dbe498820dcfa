//! Try and Throw. The body of a Try is a closure, or an `async` block if it yields or awaits, and
//! a jump leaves it as a value.
//!
//! ```text
//! Try                                   let attempt = catching::<FormatException>().run(|| {
//!     If Done() Then Exit For               if done() { return Jump::Exit; }
//!     Work()                                work();
//! Catch ex As FormatException      =>       Jump::None
//!     Report(ex)                        });
//! End Try                               match attempt {
//!                                           Ok(Jump::Exit) => break,
//!                                           Err(ex) => { report(&ex); }
//!                                           Ok(_) => {}
//!                                       }
//! ```

use syn::visit_mut::{self, VisitMut};
use syn::{Expr, Pat, Stmt, parse_quote};

use super::jumps::Jump;
use super::places::Operands;
use super::value::Value;
use super::{Emitter, effects, endings, rust};
use crate::emit::build::generic_method_call;
use crate::emit::calls::Passing;
use crate::emit::names::ident;
use crate::semantics::bound::{self, Block, Catch, ExprKind, StmtKind, Try};
use crate::semantics::symbols::LocalId;
use crate::semantics::types::Type;
use crate::source::Span;

/// Statements as the argument of `run` or `protect`.
struct Guarded {
    body: Expr,
    suspends: bool,
    /// What to do for each way in which the body leaves, by the pattern of its result.
    exits: Vec<(Pat, Vec<Stmt>)>,
    /// Its result may also be one that `exits` does not match.
    goes_on: bool,
    /// The type of its result, where Rust would infer `!`.
    type_args: Vec<syn::Type>,
}

impl Emitter<'_> {
    pub(super) fn try_statement(&mut self, attempt: &Try, out: &mut Vec<Stmt>) {
        out.extend(self.ending_at(Jump::Exit(attempt.exit), "attempt", |this| {
            let Some(finally) = &attempt.finally else { return this.with_catches(attempt) };
            let handlers = attempt.catches.iter().map(|catch| &catch.body);
            let blocks: Vec<_> = std::iter::once(&attempt.body).chain(handlers).collect();
            this.with_finally(
                &blocks,
                |this| this.with_catches(attempt),
                |this| this.block(finally),
            )
        }));
    }

    /// `blocks` are those that `body` writes.
    pub(super) fn with_finally(
        &mut self,
        blocks: &[&Block],
        body: impl FnOnce(&mut Self) -> Vec<Stmt>,
        finally: impl FnOnce(&mut Self) -> Vec<Stmt>,
    ) -> Vec<Stmt> {
        let Guarded { body, suspends, exits, goes_on, type_args } = self.guarded(blocks, body);
        let name = self.locals.temporary("outcome");
        let finally = finally(self);
        let outcome =
            if endings::diverges(&finally) { quote::format_ident!("_{name}") } else { name };
        let resumed = rust::method(rust::variable(&outcome), "resume", []);
        let turbofish = (!type_args.is_empty()).then(|| quote::quote!(::<#(#type_args),*>));
        let (protected, resumed) = match &self.activation.yielder {
            _ if !suspends => (rust::call(parse_quote!(protect #turbofish), [body]), resumed),
            None => {
                (rust::awaited(rust::call(parse_quote!(protect_async #turbofish), [body])), resumed)
            }
            Some(yielder) => {
                let protected = generic_method_call(
                    rust::variable(yielder),
                    ident("protect"),
                    &type_args,
                    [body],
                );
                (rust::awaited(protected), rust::awaited(resumed))
            }
        };
        let mut stmts = vec![rust::define(&outcome, protected)];
        // Its locals must not outlive it, nor its constants reach back.
        match finally.iter().any(|stmt| matches!(stmt, Stmt::Local(_) | Stmt::Item(_))) {
            true => stmts.push(rust::statement(rust::labelled_block(None, finally))),
            false => stmts.extend(finally),
        }
        stmts.push(match goes_on {
            true => branch_on(resumed, exits, Some(rust::wildcard())),
            false => self.leave_with(Some(resumed)),
        });
        stmts
    }

    fn with_catches(&mut self, attempt: &Try) -> Vec<Stmt> {
        if attempt.catches.is_empty() {
            return self.block(&attempt.body);
        }
        let clauses = attempt.catches.iter().map(|catch| self.clause(catch));
        let clauses = clauses
            .reduce(|all, next| rust::method(all, "or", [next]))
            .unwrap_or(Expr::PLACEHOLDER);
        let guarded = self.guarded(&[&attempt.body], |this| this.block(&attempt.body));
        let run = ident(if guarded.suspends { "run_async" } else { "run" });
        let result = generic_method_call(clauses, run, &guarded.type_args, [guarded.body]);
        let attempt_name = self.locals.temporary("attempt");
        let result = if guarded.suspends { rust::awaited(result) } else { result };
        let success =
            if guarded.exits.is_empty() { parse_quote!(Ok(())) } else { parse_quote!(Ok(_)) };
        let mut arms: Vec<_> = guarded
            .exits
            .into_iter()
            .map(|(exit, action)| (parse_quote!(Ok(#exit)), action))
            .collect();
        for (index, catch) in attempt.catches.iter().enumerate() {
            arms.push(
                self.in_block(|this| this.in_statement(|this| this.handler(catch, index, attempt))),
            );
        }
        let handling =
            branch_on(rust::variable(&attempt_name), arms, guarded.goes_on.then_some(success));
        vec![rust::define(&attempt_name, result), handling]
    }

    fn guarded(
        &mut self,
        blocks: &[&Block],
        write: impl FnOnce(&mut Self) -> Vec<Stmt>,
    ) -> Guarded {
        let is_return = |stmt: &bound::Stmt| matches!(stmt.kind, StmtKind::Return(_));
        let carries_value = self.activation.result != Type::Void
            && blocks.iter().any(|block| effects::has_statement(block, is_return));
        let (exits, mut body) = self.in_closure(carries_value, write);
        let always_leaves = endings::diverges(&body);
        let goes_on = !(carries_value && always_leaves && exits.jumps == [Jump::Return]);
        if !goes_on {
            body.iter_mut().for_each(|stmt| BareReturns.visit_stmt_mut(stmt));
        }
        if !exits.jumps.is_empty() {
            body.extend((!always_leaves).then(|| rust::return_with(Some(exits.variant("None")))));
            endings::end_with_value(&mut body);
        }

        let only_throws = always_leaves && exits.jumps.is_empty();
        let type_args = only_throws.then(|| parse_quote!(())).into_iter().collect();
        let value = carries_value.then(|| rust::variable(&self.locals.temporary("value")));
        let actions = exits.jumps.iter().map(|&jump| {
            let pattern =
                if goes_on { Some(exits.encode(jump, value.clone())) } else { value.clone() };
            let mut action = Vec::new();
            match jump {
                Jump::Return => action.push(self.leave_with(value.clone())),
                _ => self.jump(jump, Span::default(), &mut action),
            }
            (parse_quote!(#pattern), action)
        });
        let suspends = blocks.iter().any(|block| effects::suspends(block));
        let body = if suspends { rust::future(body) } else { rust::closure(Vec::new(), body) };
        Guarded { body, suspends, exits: actions.collect(), goes_on, type_args }
    }

    fn clause(&mut self, catch: &Catch) -> Expr {
        let caught = self.cx.referent(&catch.caught);
        let clause = match catch.caught {
            Type::Param(_) => {
                let clause = self.cx.import("control", "Clause");
                parse_quote!(#clause::<#caught>::new())
            }
            _ => parse_quote!(catching::<#caught>()),
        };
        let Some(filter) = &catch.filter else { return clause };
        let filter = self.in_block(|this| this.in_statement(|this| this.filter(catch, filter)));
        rust::method(clause, "when", [filter])
    }

    fn filter(&mut self, catch: &Catch, filter: &bound::Expr) -> Expr {
        let mut stmts = Vec::new();
        let pattern = match catch.variable {
            Some(local) if !catch.declares => {
                let name = self.locals.temporary("caught");
                stmts.push(self.store_caught(local, Value::behind(rust::variable(&name)), catch));
                rust::binding(&name, false)
            }
            Some(local) if effects::mentions(filter, local) => {
                self.receive(local, Passing::Borrowed, &mut stmts)
            }
            _ => rust::wildcard(),
        };
        stmts.extend(rust::with_tail(self.condition(filter)));
        rust::closure(vec![pattern], stmts)
    }

    /// Into a variable that the Catch does not declare.
    fn store_caught(&mut self, local: LocalId, exception: Value, catch: &Catch) -> Stmt {
        let span = self.cx.symbols[local].span;
        let variable = bound::Expr::new(ExprKind::Local(local), catch.caught.clone(), span);
        let place = self.place(&variable, &mut Operands::InPlace);
        self.write(place, exception, span)
    }

    fn handler(&mut self, catch: &Catch, index: usize, attempt: &Try) -> (Pat, Vec<Stmt>) {
        let mut stmts = self.cx.comments_before(&catch.trivia);
        let (exception, rethrown) =
            self.bind_exception(catch, attempt.catches.len() > 1, &mut stmts);
        self.activation.caught.push(rethrown);
        stmts.extend(self.block(&catch.body));
        self.activation.caught.pop();
        let number = rust::number(index as i128 + 1);
        let pattern = match attempt.catches.len() {
            1 => parse_quote!(Err(#exception)),
            count if index + 1 == count => parse_quote!(Err((_, #exception))),
            _ => parse_quote!(Err((#number, #exception))),
        };
        (pattern, stmts)
    }

    /// The pattern for the exception, and what a `Throw` without a value throws.
    /// Among several clauses, the exception comes as the type Exception.
    fn bind_exception(
        &mut self,
        catch: &Catch,
        is_among_several: bool,
        out: &mut Vec<Stmt>,
    ) -> (Pat, Option<Value>) {
        let rethrows =
            effects::has_statement(&catch.body, |stmt| matches!(stmt.kind, StmtKind::Throw(None)));
        let variable = catch.variable.filter(|&local| {
            let is_mentioned = |stmt| effects::stmt_mentions(stmt, local);
            !catch.declares || catch.body.statements.iter().any(is_mentioned)
        });
        let general = self.cx.symbols.library_type("System.Exception", Vec::new());
        let needs_cast = is_among_several && catch.caught != general;
        match variable {
            None if !rethrows => return (rust::wildcard(), None),
            Some(local)
                if catch.declares && !needs_cast && (!rethrows || self.is_unchanged(local)) =>
            {
                let pattern = self.receive(local, Passing::Owned, out);
                let ty = catch.caught.clone();
                let variable = bound::Expr::new(ExprKind::Local(local), ty, Span::default());
                return (pattern, Some(self.thrown(&variable)));
            }
            _ => {}
        }
        let name = self.locals.temporary("caught");
        let caught = Value::kept(rust::variable(&name));
        let typed = if needs_cast {
            self.cast(caught.clone(), &general, &catch.caught)
        } else {
            caught.clone()
        };
        match variable {
            Some(local) if catch.declares => self.define(local, typed, out),
            Some(local) => out.push(self.store_caught(local, typed, catch)),
            None => {}
        }
        let ty = if is_among_several { &general } else { &catch.caught };
        (rust::binding(&name, false), Some(self.throwable(caught, ty)))
    }

    fn is_unchanged(&self, local: LocalId) -> bool {
        let usage = self.plan.usage(local);
        usage.writes == 0 && !usage.is_lent
    }

    pub(super) fn throw(&mut self, exception: Option<&bound::Expr>, span: Span) -> Stmt {
        let exception = match (exception, self.activation.caught.last()) {
            (Some(exception), _) => self.thrown(exception),
            (None, Some(Some(caught))) => caught.clone(),
            (None, _) => self.unsupported(span, "`Throw` without a value here"),
        };
        rust::statement(rust::function("throw", [exception.owned()]))
    }

    /// `throw` takes a reference to any class of exception.
    fn thrown(&mut self, exception: &bound::Expr) -> Value {
        let exception = super::operators::without_upcast(exception);
        let value = self.value(exception);
        self.throwable(value, &exception.ty)
    }

    fn throwable(&self, exception: Value, ty: &Type) -> Value {
        match self.cx.is_ref(ty) {
            true => exception,
            false => self.cast(
                exception,
                ty,
                &self.cx.symbols.library_type("System.Exception", Vec::new()),
            ),
        }
    }
}

/// `if let` for one arm, else `match`. `rest` matches the results that need no action.
fn branch_on(value: Expr, mut arms: Vec<(Pat, Vec<Stmt>)>, rest: Option<Pat>) -> Stmt {
    let is_ignored =
        |(pattern, action): &mut (Pat, Vec<Stmt>)| action.is_empty() && ignores_error(pattern);
    let rest = match rest {
        None if arms.len() == 2 => arms.pop_if(is_ignored).map(|(pattern, _)| pattern),
        rest => rest,
    };
    rust::statement(match (arms.len(), rest) {
        (0, _) => value,
        (1, Some(_)) => match arms.remove(0) {
            (pattern, action) if ignores_error(&pattern) && action.is_empty() => {
                return rust::statement(rust::function("drop", [value]));
            }
            (pattern, action) if ignores_error(&pattern) => {
                rust::if_else(rust::method(value, "is_err", []), action, Vec::new())
            }
            (pattern, action) => rust::if_else(rust::matches(pattern, value), action, Vec::new()),
        },
        (_, rest) => {
            let rest = rest.map(|pattern| (pattern, Vec::new()));
            let arms = arms.into_iter().chain(rest);
            rust::match_on(value, arms.map(|(pattern, action)| (pattern, rust::arm(action))))
        }
    })
}

/// `Err(_)`.
fn ignores_error(pattern: &Pat) -> bool {
    matches!(pattern, Pat::TupleStruct(error) if matches!(error.elems.first(), Some(Pat::Wild(_))))
}

/// Turns `return Flow::Return(value)` into `return value`, in a closure that has no other end.
struct BareReturns;

impl VisitMut for BareReturns {
    fn visit_expr_mut(&mut self, expr: &mut Expr) {
        match expr {
            Expr::Closure(_) | Expr::Async(_) => {}
            Expr::Return(syn::ExprReturn { expr: Some(result), .. }) => {
                if let Expr::Call(variant) = &mut **result {
                    **result = rust::take(&mut variant.args[0]);
                }
            }
            _ => visit_mut::visit_expr_mut(self, expr),
        }
    }
}
