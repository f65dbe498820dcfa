//! Visits every child of a typed node, in the order of evaluation.
//!
//! [`Visitor`] reads and [`VisitorMut`] rewrites. Each `visit_x` calls `walk_x` unless it is
//! overridden; an override calls `self.walk_x(node)` to go on into the children. Lambdas and the
//! call within an `AddressOf` are reached through `visit_body`.

use super::bound::{
    Argument, Arm, Block, Body, Expr, ExprKind, For, ForEach, InterpolatedPart, Late, LateReceiver,
    Loop, LoopTest, Stmt, StmtKind, Try,
};

/// The two traits differ only in how they borrow, so one text defines both.
macro_rules! visitor {
    ($(#[$doc:meta])* $name:ident $(<$tree:lifetime>)? $(, &$node:lifetime $mutable:tt)?) => {
        $(#[$doc])*
        pub trait $name $(<$tree>)? {
            fn visit_body(&mut self, body: &$($tree)? $($mutable)? Body) {
                self.walk_body(body);
            }

            fn visit_block(&mut self, block: &$($tree)? $($mutable)? Block) {
                self.walk_block(block);
            }

            fn visit_stmt(&mut self, stmt: &$($tree)? $($mutable)? Stmt) {
                self.walk_stmt(stmt);
            }

            fn visit_expr(&mut self, expr: &$($tree)? $($mutable)? Expr) {
                self.walk_expr(expr);
            }

            /// What may be written: the target of an assignment, a loop's variable, or a place
            /// that is passed ByRef.
            fn visit_target(&mut self, target: &$($tree)? $($mutable)? Expr) {
                self.visit_expr(target);
            }

            fn visit_argument(&mut self, argument: &$($tree)? $($mutable)? Argument) {
                self.walk_argument(argument);
            }

            fn walk_body(&mut self, body: &$($tree)? $($mutable)? Body) {
                self.visit_block(&$($mutable)? body.block);
            }

            fn walk_block(&mut self, block: &$($tree)? $($mutable)? Block) {
                self.walk_stmts(&$($mutable)? block.statements);
            }

            fn walk_stmt(&mut self, stmt: &$($tree)? $($mutable)? Stmt) {
                match &$($mutable)? stmt.kind {
                    StmtKind::Declare { initializer: value, .. }
                    | StmtKind::Return(value)
                    | StmtKind::Throw(value) => self.walk_exprs(value),
                    StmtKind::Assign { target, value }
                    | StmtKind::Update { target, value, .. }
                    | StmtKind::ReDimPreserve { target, array: value }
                    | StmtKind::InitializeOnce { field: target, value } => {
                        self.visit_target(target);
                        self.visit_expr(value);
                    }
                    StmtKind::Evaluate(value) | StmtKind::Yield(value) => self.visit_expr(value),
                    StmtKind::If { arms, otherwise } => {
                        self.walk_arms(arms);
                        self.walk_blocks(otherwise);
                    }
                    StmtKind::Select(select) => {
                        self.visit_expr(&$($mutable)? select.value);
                        self.walk_arms(&$($mutable)? select.cases);
                        self.walk_blocks(&$($mutable)? select.otherwise);
                    }
                    StmtKind::Loop(repeat) => self.walk_loop(repeat),
                    StmtKind::For(repeat) => self.walk_for(repeat),
                    StmtKind::ForEach(repeat) => self.walk_for_each(repeat),
                    StmtKind::Try(attempt) => self.walk_try(attempt),
                    StmtKind::With { value, body, .. }
                    | StmtKind::SyncLock { lock: value, body } => {
                        self.visit_expr(value);
                        self.visit_block(body);
                    }
                    StmtKind::Using { resources, body } => {
                        for resource in &$($mutable)? *resources {
                            self.visit_expr(&$($mutable)? resource.value);
                        }
                        self.visit_block(body);
                        for resource in IntoIterator::into_iter(resources).rev() {
                            self.visit_stmt(&$($mutable)? resource.dispose);
                        }
                    }
                    StmtKind::AddHandler(subscription) | StmtKind::RemoveHandler(subscription) => {
                        self.walk_exprs(&$($mutable)? subscription.receiver);
                        self.visit_expr(&$($mutable)? subscription.handler);
                    }
                    StmtKind::RaiseEvent { field, call, .. } => self.walk_exprs([field, call]),
                    StmtKind::Label(_)
                    | StmtKind::GoTo(_)
                    | StmtKind::Exit(_)
                    | StmtKind::Continue(_)
                    | StmtKind::OnError(_)
                    | StmtKind::Resume(_)
                    | StmtKind::Empty => {}
                }
            }

            fn walk_arms(&mut self, arms: &$($tree)? $($mutable)? [Arm]) {
                for Arm { condition, body, .. } in arms {
                    self.visit_expr(condition);
                    self.visit_block(body);
                }
            }

            fn walk_loop(&mut self, repeat: &$($tree)? $($mutable)? Loop) {
                let Loop { test, body, .. } = repeat;
                match test {
                    LoopTest::None => self.visit_block(body),
                    LoopTest::Before(condition) => {
                        self.visit_expr(condition);
                        self.visit_block(body);
                    }
                    LoopTest::After(condition) => {
                        self.visit_block(body);
                        self.visit_expr(condition);
                    }
                }
            }

            fn walk_for(&mut self, repeat: &$($tree)? $($mutable)? For) {
                let For { variable, start, limit, step, operators, body, .. } = repeat;
                self.walk_exprs([start, limit, step]);
                self.visit_target(variable);
                let Some(operators) = operators else { return self.visit_block(body) };
                self.visit_expr(&$($mutable)? operators.ascends);
                self.visit_expr(&$($mutable)? operators.at_most_limit);
                self.visit_expr(&$($mutable)? operators.at_least_limit);
                self.visit_block(body);
                self.visit_expr(&$($mutable)? operators.next);
            }

            fn walk_for_each(&mut self, repeat: &$($tree)? $($mutable)? ForEach) {
                let ForEach { variable, collection, enumerator, converted, body, .. } = repeat;
                self.visit_expr(collection);
                let mut dispose = None;
                if let Some(enumerator) = enumerator {
                    self.visit_expr(&$($mutable)? enumerator.create);
                    self.visit_expr(&$($mutable)? enumerator.move_next);
                    self.visit_expr(&$($mutable)? enumerator.current);
                    dispose = Some(&$($mutable)? enumerator.dispose);
                }
                self.visit_expr(converted);
                self.visit_target(variable);
                self.visit_block(body);
                self.walk_stmts(dispose.into_iter().flatten());
            }

            fn walk_try(&mut self, attempt: &$($tree)? $($mutable)? Try) {
                let Try { body, catches, finally, .. } = attempt;
                self.visit_block(body);
                for catch in catches {
                    self.walk_exprs(&$($mutable)? catch.filter);
                    self.visit_block(&$($mutable)? catch.body);
                }
                self.walk_blocks(finally);
            }

            fn walk_expr(&mut self, expr: &$($tree)? $($mutable)? Expr) {
                match &$($mutable)? expr.kind {
                    ExprKind::Literal
                    | ExprKind::Nothing
                    | ExprKind::Default
                    | ExprKind::Local(_)
                    | ExprKind::Me(_)
                    | ExprKind::NewOfTypeParam
                    | ExprKind::GetType(_)
                    | ExprKind::GetTypeDefinition(_)
                    | ExprKind::Error => {}
                    ExprKind::Field { receiver, .. } => self.walk_receiver(receiver),
                    ExprKind::Element { array, indices } => {
                        self.visit_expr(array);
                        self.walk_exprs(indices);
                    }
                    ExprKind::Property { receiver, args, .. } => {
                        self.walk_receiver(receiver);
                        self.walk_arguments(args);
                    }
                    ExprKind::Call(call) => {
                        self.walk_exprs(&$($mutable)? call.receiver);
                        self.walk_arguments(&$($mutable)? call.args);
                    }
                    ExprKind::New { args, .. } => self.walk_arguments(args),
                    ExprKind::Initialized { value, steps, .. } => {
                        self.visit_expr(value);
                        self.walk_stmts(steps);
                    }
                    ExprKind::NewArray { upper_bounds: values }
                    | ExprKind::ArrayLiteral { elements: values, .. } => self.walk_exprs(values),
                    ExprKind::Copy(operand)
                    | ExprKind::Convert { operand, .. }
                    | ExprKind::Unary { operand, .. }
                    | ExprKind::TypeOf { operand, .. } => self.visit_expr(operand),
                    ExprKind::Binary(binary) => {
                        self.visit_expr(&$($mutable)? binary.left);
                        self.visit_expr(&$($mutable)? binary.right);
                    }
                    ExprKind::ShortCircuit(circuit) => {
                        self.visit_expr(&$($mutable)? circuit.value);
                        self.visit_expr(&$($mutable)? circuit.decides);
                        self.visit_expr(&$($mutable)? circuit.combined);
                    }
                    ExprKind::Conditional { condition: first, when_true: a, when_false: b }
                    | ExprKind::Coalesce { value: first, converted: a, fallback: b, .. } => {
                        self.visit_expr(first);
                        self.visit_expr(a);
                        self.visit_expr(b);
                    }
                    ExprKind::ConditionalAccess { receiver, access, .. } => {
                        self.visit_expr(receiver);
                        self.visit_expr(access);
                    }
                    ExprKind::Interpolated(parts) => self.walk_interpolated(parts),
                    ExprKind::Lambda(body) => self.visit_body(body),
                    ExprKind::AddressOf(address) => {
                        if let Some((receiver, _)) = &$($mutable)? address.receiver {
                            self.visit_expr(receiver);
                        }
                        self.visit_body(&$($mutable)? address.call);
                    }
                    ExprKind::Late(late) => self.walk_late(late),
                    ExprKind::Await(task) => self.visit_expr(task),
                }
            }

            fn walk_receiver(&mut self, receiver: &$($tree)? $($mutable)? Option<Box<Expr>>) {
                if let Some(receiver) = receiver {
                    self.visit_expr(receiver);
                }
            }

            fn walk_interpolated(&mut self, parts: &$($tree)? $($mutable)? [InterpolatedPart]) {
                for part in parts {
                    if let InterpolatedPart::Hole { value, .. } = part {
                        self.visit_expr(value);
                    }
                }
            }

            fn walk_late(&mut self, late: &$($tree)? $($mutable)? Late) {
                if let LateReceiver::Value(receiver) = &$($mutable)? late.receiver {
                    self.visit_expr(receiver);
                }
                for argument in &$($mutable)? late.args {
                    self.walk_arguments(&$($mutable)? argument.value);
                }
            }

            fn walk_argument(&mut self, argument: &$($tree)? $($mutable)? Argument) {
                match argument {
                    Argument::ByVal(value) | Argument::Temporary(value) => self.visit_expr(value),
                    Argument::ByRef(place) => self.visit_target(place),
                    Argument::CopyBack(copy_back) => {
                        self.visit_target(&$($mutable)? copy_back.place);
                        self.visit_expr(&$($mutable)? copy_back.initial);
                        self.visit_expr(&$($mutable)? copy_back.write_back);
                    }
                }
            }

            fn walk_arguments$(<$node>)?(
                &mut self,
                arguments: impl IntoIterator<Item = &$($tree)? $($node)? $($mutable)? Argument>,
            ) {
                arguments.into_iter().for_each(|argument| self.visit_argument(argument));
            }

            fn walk_exprs$(<$node>)?(
                &mut self,
                exprs: impl IntoIterator<Item = &$($tree)? $($node)? $($mutable)? Expr>,
            ) {
                exprs.into_iter().for_each(|expr| self.visit_expr(expr));
            }

            fn walk_stmts$(<$node>)?(
                &mut self,
                stmts: impl IntoIterator<Item = &$($tree)? $($node)? $($mutable)? Stmt>,
            ) {
                stmts.into_iter().for_each(|stmt| self.visit_stmt(stmt));
            }

            fn walk_blocks$(<$node>)?(
                &mut self,
                blocks: impl IntoIterator<Item = &$($tree)? $($node)? $($mutable)? Block>,
            ) {
                blocks.into_iter().for_each(|block| self.visit_block(block));
            }
        }
    };
}

visitor! {
    /// Reads a tree, and may keep references into it.
    Visitor<'tree>
}

visitor! {
    /// Rewrites a tree in place.
    VisitorMut, &'node mut
}

/// Whether `test` holds for `expr` or for any expression within it, in lambdas too.
pub fn any_expr(expr: &Expr, test: impl Fn(&Expr) -> bool) -> bool {
    struct Search<F> {
        test: F,
        is_found: bool,
    }

    impl<F: Fn(&Expr) -> bool> Visitor<'_> for Search<F> {
        fn visit_expr(&mut self, expr: &Expr) {
            self.is_found = self.is_found || (self.test)(expr);
            if !self.is_found {
                self.walk_expr(expr);
            }
        }
    }

    let mut search = Search { test, is_found: false };
    search.visit_expr(expr);
    search.is_found
}
