//! Bodies, and the statements that take one line.

use super::Printer;
use super::jumps::Target;
use super::names::escape;
use super::operators::{as_binary, unconverted};
use crate::failure;
use crate::semantics::bound::{
    Block, Body, Conversion, Expr, ExprKind, Stmt, StmtKind, Subscription,
};
use crate::semantics::symbols::{Flavor, LocalId, LocalKind};
use crate::semantics::types::Type;

impl Printer<'_> {
    /// Its parameters are already declared. `exit` leaves it without giving a value.
    pub(super) fn body(&mut self, body: &Body, exit: &'static str) {
        body.implicit_locals.iter().for_each(|&local| self.declare_implicit(local));
        let has_value = body.return_type != Type::Void && body.flavor != Flavor::Iterator;
        let outer =
            std::mem::replace(&mut self.jumps.leave, if has_value { exit } else { "Return" });
        self.block(&body.block);
        self.jumps.leave = outer;
    }

    pub(super) fn block(&mut self, block: &Block) {
        self.scoped(|printer| {
            printer.declare_locals_of(block);
            block.statements.iter().for_each(|stmt| printer.statement(stmt));
        });
        self.out.comments(&block.closing_trivia);
    }

    fn statement(&mut self, stmt: &Stmt) {
        failure::working_on(stmt.span);
        let started = self.out.start(stmt.span, &stmt.trivia);
        if let Some(line) = self.write_or_spell(&stmt.kind) {
            self.out.line(&line);
        }
        self.out.end(started, &stmt.trivia);
    }

    /// Writes a statement that has lines of its own, or gives the text of a simple one.
    fn write_or_spell(&mut self, kind: &StmtKind) -> Option<String> {
        match kind {
            StmtKind::If { arms, otherwise } => self.branches(arms, otherwise.as_ref()),
            StmtKind::Select(select) => self.select(select),
            StmtKind::Loop(repeat) => self.tested_loop(repeat),
            StmtKind::For(repeat) => self.counting_loop(repeat),
            StmtKind::ForEach(repeat) => self.enumerating_loop(repeat),
            StmtKind::Try(attempt) => self.attempt(attempt),
            StmtKind::With { value, subject, body } => self.with(value, *subject, body),
            StmtKind::Using { resources, body } => self.using(resources, body),
            StmtKind::SyncLock { lock, body } => self.sync_lock(lock, body),
            StmtKind::InitializeOnce { field, value } => self.initialize_once(field, value),
            StmtKind::Label(label) => {
                let name = self.label_name(Target::Label(*label));
                self.out.label(&name);
            }
            StmtKind::Empty => {}
            StmtKind::Declare { local, initializer } => {
                return Some(self.declaration(*local, initializer.as_ref()));
            }
            StmtKind::Assign { target, value } => return Some(self.assignment(target, value)),
            StmtKind::Update { target, current, value } => {
                return Some(self.update(target, *current, value));
            }
            StmtKind::Evaluate(call) => return Some(self.evaluation(call)),
            StmtKind::GoTo(label) => return Some(self.jump(Target::Label(*label))),
            StmtKind::Exit(label) => return Some(self.jump(Target::Exit(*label))),
            StmtKind::Continue(label) => return Some(self.jump(Target::Continue(*label))),
            StmtKind::Return(None) => return Some(self.jumps.leave.to_owned()),
            StmtKind::Return(value) => return Some(self.keyword("Return", value.as_ref())),
            StmtKind::Yield(value) => return Some(self.keyword("Yield", Some(value))),
            StmtKind::Throw(value) => return Some(self.throw(value.as_ref())),
            StmtKind::ReDimPreserve { target, array } => return Some(self.redim(target, array)),
            StmtKind::AddHandler(change) => return Some(self.handler_change("AddHandler", change)),
            StmtKind::RemoveHandler(change) => {
                return Some(self.handler_change("RemoveHandler", change));
            }
            StmtKind::RaiseEvent { field, call, .. } => return self.raise_event(field, call),
            StmtKind::OnError(mode) => return Some(self.on_error(*mode)),
            StmtKind::Resume(target) => return Some(self.resume(*target)),
        }
        None
    }

    fn declaration(&mut self, id: LocalId, initializer: Option<&Expr>) -> String {
        let local = &self.symbols[id];
        let (keyword, value) = match &local.kind {
            LocalKind::Const(value) => ("Const", Some(self.literal(value, &local.ty).text)),
            LocalKind::Static => ("Static", initializer.map(|value| self.value(value))),
            _ => ("Dim", initializer.map(|value| self.value(value))),
        };
        let value = value.map(|value| format!(" = {value}")).unwrap_or_default();
        format!("{keyword} {} As {}{value}", self.local(id).text, self.ty(&local.ty))
    }

    pub(super) fn assignment(&mut self, target: &Expr, value: &Expr) -> String {
        format!("{} = {}", self.text(target), self.value(value))
    }

    /// The conversions around the operator can be written out only if the target can be repeated.
    fn update(&mut self, target: &Expr, current: LocalId, value: &Expr) -> String {
        let is_direct =
            as_binary(self.symbols, value).is_some_and(|(_, left, _)| left.ty == target.ty);
        let place = self.expr(target);
        match as_binary(self.symbols, unconverted(self.symbols, value)) {
            Some((op, _, right)) if is_direct || !is_repeatable(target) => {
                format!("{} {}= {}", place.text, op.spelling(), self.text(right))
            }
            _ => {
                self.stand_for(current, place);
                self.assignment(target, value)
            }
        }
    }

    fn evaluation(&mut self, call: &Expr) -> String {
        let text = self.text(call);
        let needs_keyword = text.starts_with(['(', '"', '$', '#'])
            || text.starts_with(|first: char| first.is_ascii_digit())
            || ["New ", "If(", "True.", "False."].iter().any(|start| text.starts_with(start));
        if needs_keyword { format!("Call {text}") } else { text }
    }

    fn keyword(&mut self, keyword: &str, value: Option<&Expr>) -> String {
        value.map_or(keyword.to_owned(), |value| format!("{keyword} {}", self.value(value)))
    }

    /// The exception is thrown as the type it has, so its conversion says nothing.
    fn throw(&mut self, value: Option<&Expr>) -> String {
        let value = value.map(|value| match &value.kind {
            ExprKind::Convert { operand, conversion: Conversion::Upcast } => operand,
            _ => value,
        });
        self.keyword("Throw", value)
    }

    fn redim(&mut self, target: &Expr, array: &Expr) -> String {
        let bounds = match &unconverted(self.symbols, array).kind {
            ExprKind::NewArray { upper_bounds } => &upper_bounds[..],
            _ => &[],
        };
        format!("ReDim Preserve {}({})", self.text(target), self.list(bounds))
    }

    fn handler_change(&mut self, verb: &str, change: &Subscription) -> String {
        let Subscription { receiver, event, handler } = change;
        self.subscription(verb, receiver.as_ref(), (event.id, &event.owner), handler)
    }

    fn raise_event(&mut self, field: &Expr, call: &Expr) -> Option<String> {
        let (ExprKind::Field { field, .. }, ExprKind::Call(call)) = (&field.kind, &call.kind)
        else {
            return None;
        };
        let event = self.symbols[field.id].info.name.as_str().strip_suffix("Event")?;
        Some(format!("RaiseEvent {}({})", escape(&event.into()), self.written_arguments(call)))
    }
}

fn is_repeatable(place: &Expr) -> bool {
    match &place.kind {
        ExprKind::Local(_) | ExprKind::Me(_) => true,
        ExprKind::Field { receiver, .. } => {
            receiver.as_ref().is_none_or(|receiver| matches!(receiver.kind, ExprKind::Me(_)))
        }
        _ => false,
    }
}
