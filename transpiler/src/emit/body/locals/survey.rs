//! Counts how each local of a method and its lambdas is used, in one walk before any is emitted.

use std::ptr;

use rustc_hash::{FxHashMap, FxHashSet};

use crate::emit::body::jumps::Jump;
use crate::emit::context::Context;
use crate::semantics::bound::{Argument, Block, Body, Catch, Expr, ExprKind, Stmt, StmtKind, Try};
use crate::semantics::symbols::{LocalId, MethodRef};
use crate::semantics::walk::Visitor;

#[derive(Default)]
pub struct Survey<'t> {
    pub usages: FxHashMap<LocalId, Usage>,
    /// In source order.
    pub declarations: Vec<Declaration<'t>>,
    pub jumps: FxHashSet<Jump>,
    pub statements: usize,
}

#[derive(Clone, Copy, Default)]
pub struct Usage {
    pub reads: usize,
    /// Other than by a loop of which it is the variable.
    pub writes: usize,
    /// How many For and For Each loops have it as their variable.
    pub loops: usize,
    pub is_used_outside_its_loops: bool,
    /// Passed ByRef, or changed by a method of its structure.
    pub is_lent: bool,
    pub is_captured: bool,
    pub is_in_filter: bool,
    /// The expression or lambda that may take its value, because nothing needs it afterwards.
    pub last_use: Option<*const Expr>,
    /// The statement and the expression of the latest mention.
    latest: Option<(usize, *const Expr)>,
    home: Option<Home>,
}

/// Where a local was introduced.
#[derive(Clone, Copy)]
struct Home {
    function: usize,
    repeaters: usize,
    /// Its `Declaration`, and the depth of that block.
    declared: Option<(usize, usize)>,
}

pub struct Declaration<'t> {
    pub local: LocalId,
    pub block: &'t Block,
    /// Of the `Declare` in the block.
    pub index: usize,
    /// The first and last of the block's statements that mention the local.
    pub mentions: Option<(usize, usize)>,
    pub mentions_in_first: usize,
    /// The outermost construct that can run the declaration again.
    pub repeater: Option<Repeater>,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Repeater {
    Loop(*const Stmt),
    /// A block that has labels.
    Block(*const Block),
}

/// The method or a lambda, as far as it has been walked.
#[derive(Default)]
struct Function {
    lambda: Option<*const Expr>,
    statement: usize,
    /// The statement evaluates each of its operands at most once, and borrows none for long.
    may_move: bool,
    is_in_expression: bool,
    is_in_filter: bool,
    repeaters: Vec<Repeater>,
}

struct Surveyor<'a, 't> {
    cx: Context<'a>,
    survey: Survey<'t>,
    function: Function,
    outer_functions: Vec<Function>,
    /// The open blocks, each with the statement that is being walked.
    blocks: Vec<(&'t Block, usize)>,
    loop_variables: Vec<LocalId>,
    catch_variables: Vec<Option<LocalId>>,
}

impl<'t> Survey<'t> {
    pub fn of(cx: Context, body: &'t Body) -> Survey<'t> {
        let (survey, function, outer_functions, blocks) = Default::default();
        let (loop_variables, catch_variables) = Default::default();
        let mut surveyor = Surveyor {
            cx,
            survey,
            function,
            outer_functions,
            blocks,
            loop_variables,
            catch_variables,
        };
        surveyor.visit_body(body);
        surveyor.survey
    }
}

pub fn has_labels(statements: &[Stmt]) -> bool {
    statements.iter().any(|stmt| matches!(stmt.kind, StmtKind::Label(_)))
}

impl<'t> Surveyor<'_, 't> {
    fn usage(&mut self, local: LocalId) -> &mut Usage {
        self.survey.usages.entry(local).or_default()
    }

    fn introduce(&mut self, local: LocalId, declared: Option<(usize, usize)>) {
        let (function, repeaters) = (self.outer_functions.len(), self.function.repeaters.len());
        self.usage(local).home = Some(Home { function, repeaters, declared });
    }

    /// A parameter or Catch variable, which has a value from the start.
    fn receive(&mut self, local: LocalId) {
        self.introduce(local, None);
        self.usage(local).is_used_outside_its_loops = true;
    }

    fn declare(&mut self, local: LocalId) {
        let Some(&(block, index)) = self.blocks.last() else { return };
        self.introduce(local, Some((self.survey.declarations.len(), self.blocks.len() - 1)));
        let repeater = self.function.repeaters.first().copied();
        let declaration =
            Declaration { local, block, index, mentions: None, mentions_in_first: 0, repeater };
        self.survey.declarations.push(declaration);
    }

    /// `read` is the expression that reads it, if that could take its value.
    fn mention(&mut self, local: LocalId, read: Option<&Expr>) {
        let is_in_its_loop = self.loop_variables.contains(&local);
        let usage = self.survey.usages.entry(local).or_default();
        usage.is_used_outside_its_loops |= !is_in_its_loop;
        usage.is_in_filter |= self.function.is_in_filter;
        let Some(home) = usage.home else { return };

        let function = |depth| self.outer_functions.get(depth).unwrap_or(&self.function);
        let (owner, is_captured) =
            (function(home.function), home.function < self.outer_functions.len());
        usage.is_captured |= is_captured;
        let site =
            if is_captured { function(home.function + 1).lambda } else { read.map(ptr::from_ref) };
        let here = (owner.statement, site.unwrap_or(ptr::null()));
        if usage.latest != Some(here) {
            let is_alone = usage.latest.is_none_or(|(statement, _)| statement != owner.statement);
            let runs_once = owner.may_move && owner.repeaters.len() == home.repeaters;
            usage.last_use = site.filter(|_| is_alone && runs_once);
            usage.latest = Some(here);
        }

        if let Some((declaration, depth)) = home.declared
            && let Some(&(_, index)) = self.blocks.get(depth)
        {
            let declaration = &mut self.survey.declarations[declaration];
            let (first, last) = declaration.mentions.get_or_insert((index, index));
            *last = index;
            declaration.mentions_in_first += usize::from(*first == index);
        }
    }

    fn write(&mut self, local: LocalId) {
        self.usage(local).writes += 1;
        self.mention(local, None);
    }

    /// The local that is `place`, or whose structure holds it.
    fn holder_of(&self, place: &Expr) -> Option<LocalId> {
        match &place.kind {
            ExprKind::Local(local) => Some(*local),
            ExprKind::Field { receiver: Some(receiver), .. } => {
                self.holder_of(receiver).filter(|_| self.cx.symbols.is_value_type(&receiver.ty))
            }
            _ => None,
        }
    }

    fn lend(&mut self, place: &Expr) {
        if let Some(local) = self.holder_of(place) {
            self.usage(local).is_lent = true;
        }
    }

    fn note_call(&mut self, receiver: Option<&Expr>, method: Option<MethodRef>) {
        if let Some((receiver, method)) = receiver.zip(method)
            && self.cx.changes_receiver(&method, &receiver.ty)
        {
            self.lend(receiver);
        }
    }

    fn visit_loop(&mut self, stmt: &'t Stmt) {
        self.function.repeaters.push(Repeater::Loop(stmt));
        match &stmt.kind {
            StmtKind::For(repeat) => {
                self.walk_exprs([&repeat.start, &repeat.limit, &repeat.step]);
                self.within_loop_over(&repeat.variable, repeat.declares, |this| {
                    if let Some(operators) = &repeat.operators {
                        this.walk_exprs([&operators.ascends, &operators.next]);
                        this.walk_exprs([&operators.at_most_limit, &operators.at_least_limit]);
                    }
                    this.visit_block(&repeat.body);
                    // The next pass reads it.
                    this.holder_of(&repeat.variable)
                        .into_iter()
                        .for_each(|local| this.mention(local, None));
                });
            }
            StmtKind::ForEach(repeat) => {
                self.visit_expr(&repeat.collection);
                if let Some(enumerator) = &repeat.enumerator {
                    self.walk_exprs([
                        &enumerator.create,
                        &enumerator.move_next,
                        &enumerator.current,
                    ]);
                    self.walk_stmts(&enumerator.dispose);
                }
                self.visit_expr(&repeat.converted);
                let (variable, declares) = (&repeat.variable, repeat.declares);
                self.within_loop_over(variable, declares, |this| this.visit_block(&repeat.body));
            }
            _ => self.walk_stmt(stmt),
        }
        self.function.repeaters.pop();
    }

    fn within_loop_over(
        &mut self,
        variable: &'t Expr,
        declares: bool,
        walk: impl FnOnce(&mut Self),
    ) {
        let ExprKind::Local(local) = variable.kind else {
            self.visit_target(variable);
            return walk(self);
        };
        if declares {
            self.introduce(local, None);
        }
        self.usage(local).loops += 1;
        self.loop_variables.push(local);
        self.mention(local, None);
        walk(self);
        self.loop_variables.pop();
    }

    fn visit_try(&mut self, attempt: &'t Try) {
        self.visit_block(&attempt.body);
        attempt.catches.iter().for_each(|catch| self.visit_catch(catch));
        self.walk_blocks(&attempt.finally);
    }

    fn visit_catch(&mut self, catch: &'t Catch) {
        self.function.may_move = false;
        self.function.is_in_filter = catch.filter.is_some();
        match catch.variable {
            Some(local) if catch.declares => self.receive(local),
            Some(local) => self.write(local),
            None => {}
        }
        self.walk_exprs(&catch.filter);
        self.function.is_in_filter = false;
        self.catch_variables.push(catch.variable.filter(|_| catch.declares));
        self.visit_block(&catch.body);
        self.catch_variables.pop();
    }

    fn visit_rethrow(&mut self) {
        if let Some(&Some(local)) = self.catch_variables.last() {
            self.usage(local).reads += 1;
            self.mention(local, None);
        }
    }

    fn visit_lambda(&mut self, lambda: &'t Expr, body: &'t Body) {
        let inner = Function { lambda: Some(lambda), ..Function::default() };
        self.outer_functions.push(std::mem::replace(&mut self.function, inner));
        self.visit_body(body);
        self.function = self.outer_functions.pop().unwrap_or_default();
    }

    fn visit_operands(&mut self, expr: &'t Expr) {
        match &expr.kind {
            ExprKind::Local(local) => {
                self.usage(*local).reads += 1;
                return self.mention(*local, Some(expr));
            }
            ExprKind::Lambda(body) => return self.visit_lambda(expr, body),
            ExprKind::AddressOf(address) => {
                self.walk_exprs(address.receiver.iter().map(|(receiver, _)| receiver));
                return self.visit_lambda(expr, &address.call);
            }
            ExprKind::Call(call) => {
                self.note_call(call.receiver.as_ref(), Some(call.method.clone()))
            }
            ExprKind::Property { receiver, property, .. } => {
                self.note_call(receiver.as_deref(), self.cx.symbols.getter(property));
            }
            _ => {}
        }
        self.walk_expr(expr);
    }
}

impl<'t> Visitor<'t> for Surveyor<'_, 't> {
    fn visit_body(&mut self, body: &'t Body) {
        body.params.iter().for_each(|&param| self.receive(param));
        self.walk_body(body);
    }

    fn visit_block(&mut self, block: &'t Block) {
        let (depth, repeaters) = (self.blocks.len(), self.function.repeaters.len());
        if has_labels(&block.statements) {
            self.function.repeaters.push(Repeater::Block(block));
        }
        for (index, stmt) in block.statements.iter().enumerate() {
            self.blocks.push((block, index));
            self.visit_stmt(stmt);
            self.blocks.truncate(depth);
        }
        self.function.repeaters.truncate(repeaters);
        self.function.may_move = false;
    }

    fn visit_stmt(&mut self, stmt: &'t Stmt) {
        use StmtKind::{Assign, Evaluate, Return, Throw, Yield};
        if !self.function.is_in_expression {
            self.function.statement += 1;
            self.survey.statements += 1;
            self.function.may_move =
                matches!(stmt.kind, Assign { .. } | Evaluate(_) | Return(_) | Throw(_) | Yield(_));
        }
        match &stmt.kind {
            StmtKind::Declare { local, .. } => self.declare(*local),
            StmtKind::Loop(_) | StmtKind::For(_) | StmtKind::ForEach(_) => self.visit_loop(stmt),
            StmtKind::Try(attempt) => self.visit_try(attempt),
            StmtKind::Throw(None) => self.visit_rethrow(),
            StmtKind::Update { target, .. } | StmtKind::ReDimPreserve { target, .. } => {
                self.visit_expr(target);
                self.walk_stmt(stmt);
            }
            _ => {
                self.survey.jumps.extend(Jump::of(stmt));
                self.walk_stmt(stmt);
            }
        }
    }

    fn visit_expr(&mut self, expr: &'t Expr) {
        let was_in_expression = std::mem::replace(&mut self.function.is_in_expression, true);
        self.visit_operands(expr);
        self.function.is_in_expression = was_in_expression;
    }

    fn visit_target(&mut self, target: &'t Expr) {
        if let ExprKind::Local(local) = target.kind {
            return self.write(local);
        }
        if let ExprKind::Property { receiver, property, .. } = &target.kind {
            self.note_call(receiver.as_deref(), self.cx.symbols.setter(property));
        }
        if let Some(local) = self.holder_of(target) {
            self.write(local);
        }
        self.visit_expr(target);
    }

    fn visit_argument(&mut self, argument: &'t Argument) {
        if let Argument::ByRef(_) | Argument::CopyBack(_) = argument {
            // The operands of a place that is copied back are used again after the call.
            self.function.may_move &= matches!(argument, Argument::ByRef(_));
            self.lend(argument.written());
            self.visit_expr(argument.written());
        }
        self.walk_argument(argument);
    }
}
