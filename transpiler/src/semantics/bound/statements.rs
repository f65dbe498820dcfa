//! Typed statements. Every jump carries its target.

use super::Expr;
use crate::semantics::symbols::{EventRef, LabelId, LocalId};
use crate::semantics::types::Type;
use crate::source::{Span, Trivia};

#[derive(Clone, Debug, Default)]
pub struct Block {
    pub statements: Vec<Stmt>,
    /// What stands after the last statement.
    pub closing_trivia: Trivia,
    /// The line that ends it, if the user wrote one.
    pub end: Option<Span>,
}

#[derive(Clone, Debug)]
pub struct Stmt {
    pub kind: StmtKind,
    pub span: Span,
    pub trivia: Trivia,
}

/// Conditions are Boolean: the binder has applied `IsTrue`, and made Nothing count as False.
#[derive(Clone, Debug)]
pub enum StmtKind {
    /// One name of a `Dim`, `Static` or `Const`. Bounds and `As New` are initializers too.
    Declare {
        local: LocalId,
        initializer: Option<Expr>,
    },
    /// The target's receiver and indices are evaluated before the value.
    Assign {
        target: Expr,
        value: Expr,
    },
    /// `+=` and its like. `current` names the target's old value within `value`.
    Update {
        target: Expr,
        current: LocalId,
        value: Expr,
    },
    /// A call or `Await`; its result is dropped.
    Evaluate(Expr),
    If {
        arms: Vec<Arm>,
        otherwise: Option<Block>,
    },
    Select(Box<Select>),
    /// `While` and every form of `Do`.
    Loop(Box<Loop>),
    For(Box<For>),
    ForEach(Box<ForEach>),
    Label(LabelId),
    GoTo(LabelId),
    /// Leaves the loop, `Select` or `Try` that has this `exit`.
    Exit(LabelId),
    /// Starts the next pass of the loop that has this `exit`.
    Continue(LabelId),
    /// Also `Exit Sub` and its like, which have no value.
    Return(Option<Expr>),
    Yield(Expr),
    Try(Box<Try>),
    /// Without a value, rethrows.
    Throw(Option<Expr>),
    /// `subject` names the value, or the place if it is a variable of value type.
    With {
        value: Expr,
        subject: LocalId,
        body: Block,
    },
    Using {
        resources: Vec<Resource>,
        body: Block,
    },
    SyncLock {
        lock: Expr,
        body: Block,
    },
    /// Without `Preserve`, a `ReDim` is an assignment, as is `Erase`.
    ReDimPreserve {
        target: Expr,
        array: Expr,
    },
    AddHandler(Box<Subscription>),
    RemoveHandler(Box<Subscription>),
    /// `call` invokes `handlers`, which names the event's field, unless that is Nothing.
    /// Raising a custom event is a call of its accessor.
    RaiseEvent {
        field: Expr,
        handlers: LocalId,
        call: Expr,
    },
    OnError(OnError),
    Resume(Resume),
    /// What desugaring makes of a Static's initializer: assigns the field on first reaching it.
    InitializeOnce {
        field: Expr,
        value: Expr,
    },
    /// Holds only comments.
    Empty,
}

#[derive(Clone, Debug)]
pub struct Arm {
    pub trivia: Trivia,
    pub condition: Expr,
    pub body: Block,
}

#[derive(Clone, Debug)]
pub struct Select {
    pub value: Expr,
    /// Names `value` in the cases' conditions.
    pub subject: LocalId,
    /// Each condition joins its clauses with `OrElse`, and the ends of a range with `AndAlso`.
    pub cases: Vec<Arm>,
    pub otherwise: Option<Block>,
    pub exit: LabelId,
}

#[derive(Clone, Debug)]
pub struct Loop {
    pub test: LoopTest,
    pub body: Block,
    pub exit: LabelId,
}

/// The loop goes on while the condition holds; `Until` is negated.
#[derive(Clone, Debug)]
pub enum LoopTest {
    None,
    Before(Expr),
    After(Expr),
}

/// `start`, `limit` and `step` have the variable's type and are evaluated once, in that order,
/// before the variable is assigned.
#[derive(Clone, Debug)]
pub struct For {
    /// If it is a `LocalKind::Loop` local, perhaps declared here: see `declares`.
    pub variable: Expr,
    pub declares: bool,
    pub start: Expr,
    pub limit: Expr,
    pub step: Expr,
    /// For a type that is not numeric, an enum or Object.
    pub operators: Option<ForOperators>,
    pub body: Block,
    pub exit: LabelId,
}

/// A `For` in terms of its variable's own operators, user-defined or lifted.
#[derive(Clone, Debug)]
pub struct ForOperators {
    pub limit: LocalId,
    pub step: LocalId,
    /// `step >= step - step`.
    pub ascends: Expr,
    pub at_most_limit: Expr,
    pub at_least_limit: Expr,
    /// `variable + step`.
    pub next: Expr,
}

#[derive(Clone, Debug)]
pub struct ForEach {
    pub variable: Expr,
    /// A variable declared here is a new one on each pass.
    pub declares: bool,
    pub collection: Expr,
    /// `None` for an array or a String.
    pub enumerator: Option<Enumerator>,
    /// Names each element within `converted`, which is what the variable gets.
    pub element: LocalId,
    pub converted: Expr,
    pub body: Block,
    pub exit: LabelId,
}

#[derive(Clone, Debug)]
pub struct Enumerator {
    /// Names the collection within `create`.
    pub collection: LocalId,
    pub create: Expr,
    /// The variable that holds what `create` gave.
    pub local: LocalId,
    pub move_next: Expr,
    pub current: Expr,
    /// Runs as a `Finally`.
    pub dispose: Option<Stmt>,
}

#[derive(Clone, Debug)]
pub struct Try {
    pub body: Block,
    pub catches: Vec<Catch>,
    pub finally: Option<Block>,
    pub exit: LabelId,
}

#[derive(Clone, Debug)]
pub struct Catch {
    pub trivia: Trivia,
    pub caught: Type,
    /// Declared here if it is a `LocalKind::Catch` of no outer clause; see `declares`.
    pub variable: Option<LocalId>,
    pub declares: bool,
    pub filter: Option<Expr>,
    pub body: Block,
}

#[derive(Clone, Debug)]
pub struct Resource {
    pub local: LocalId,
    pub value: Expr,
    /// Disposes `local` unless it is Nothing.
    pub dispose: Stmt,
}

#[derive(Clone, Debug)]
pub struct Subscription {
    pub receiver: Option<Expr>,
    pub event: EventRef,
    pub handler: Expr,
}

#[derive(Clone, Copy, Debug)]
pub enum OnError {
    GoTo(LabelId),
    ResumeNext,
    /// `GoTo 0`.
    Disable,
    /// `GoTo -1`.
    Reset,
}

#[derive(Clone, Copy, Debug)]
pub enum Resume {
    Retry,
    Next,
    At(LabelId),
}

impl Stmt {
    pub fn new(kind: StmtKind, span: Span) -> Stmt {
        Stmt { kind, span, trivia: Trivia::default() }
    }
}

impl Block {
    pub fn new(statements: Vec<Stmt>) -> Block {
        Block { statements, ..Block::default() }
    }
}
