//! Statements as written.

use super::{Argument, ArrayBound, BinaryOp, Expr, Identifier, Modifiers, Type, VariableName};
use crate::source::{Name, Span, Trivia, TriviaLine};

#[derive(Clone, Debug, Default)]
pub struct Block {
    pub statements: Vec<Stmt>,
    /// The lines between the last statement and whatever ends the block.
    pub closing: Vec<TriviaLine>,
    /// What ends the block, such as `End Sub`, `Else` or `Next`; on one line, an empty span.
    pub end: Span,
}

impl Block {
    /// The comments and blank lines that it starts with.
    pub fn leading_lines(&mut self) -> &mut Vec<TriviaLine> {
        match self.statements.first_mut() {
            Some(first) => &mut first.trivia.leading,
            None => &mut self.closing,
        }
    }
}

#[derive(Clone, Debug)]
pub struct Stmt {
    pub kind: StmtKind,
    /// For a block statement, its opening line only.
    pub span: Span,
    pub trivia: Trivia,
}

#[derive(Clone, Debug)]
pub enum StmtKind {
    /// `Dim`, `Const` or `Static`, which are among the modifiers.
    Declaration {
        modifiers: Modifiers,
        declarators: Vec<Declarator>,
    },
    /// A call or `Await`. Any expression is kept, for the binder to judge.
    Expression(Expr),
    /// `Call expression`.
    Call(Expr),
    Assign {
        target: Expr,
        value: Expr,
    },
    CompoundAssign {
        op: BinaryOp,
        target: Expr,
        value: Expr,
    },
    MidAssign(Box<MidAssign>),
    If(If),
    Select(Select),
    While {
        condition: Expr,
        body: Block,
    },
    Do {
        condition: Option<DoCondition>,
        body: Block,
    },
    For(Box<For>),
    ForEach(Box<ForEach>),
    Try(Try),
    Using {
        resources: Resources,
        body: Block,
    },
    SyncLock {
        lock: Expr,
        body: Block,
    },
    With {
        receiver: Expr,
        body: Block,
    },
    Label(Label),
    GoTo(Label),
    Exit(ExitKind),
    Continue(LoopKind),
    Return(Option<Expr>),
    Yield(Expr),
    Throw(Option<Expr>),
    Stop,
    End,
    ReDim {
        preserve: bool,
        clauses: Vec<ReDimClause>,
    },
    Erase(Vec<Expr>),
    AddHandler {
        event: Expr,
        handler: Expr,
    },
    RemoveHandler {
        event: Expr,
        handler: Expr,
    },
    RaiseEvent {
        name: Identifier,
        arguments: Vec<Argument>,
    },
    OnError(OnError),
    Resume(Resume),
    /// `Error number`.
    RaiseError(Expr),
    /// A statement that could not be parsed.
    Error,
}

/// `a, b(3) As T = value`: the names that share one `As` clause.
#[derive(Clone, Debug)]
pub struct Declarator {
    pub names: Vec<VariableName>,
    /// `None` with `As New`.
    pub ty: Option<Type>,
    pub initializer: Option<Initializer>,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub enum Initializer {
    /// `= value`.
    Value(Expr),
    /// `As New ...`: a `NewObject` or `NewAnonymous` expression.
    AsNew(Expr),
}

/// `Mid(target, start, length) = value`.
#[derive(Clone, Debug)]
pub struct MidAssign {
    pub target: Expr,
    pub start: Expr,
    pub length: Option<Expr>,

    pub value: Expr,
}

#[derive(Clone, Debug)]
pub struct If {
    /// The `If` and then each `ElseIf`.
    pub branches: Vec<IfBranch>,
    pub otherwise: Option<Block>,
}

#[derive(Clone, Debug)]
pub struct IfBranch {
    pub condition: Expr,
    pub body: Block,
}

#[derive(Clone, Debug)]
pub struct Select {
    pub value: Expr,
    pub cases: Vec<Case>,
    /// `Case Else`.
    pub otherwise: Option<Block>,
}

/// Comments above a `Case` close the block before it; one on its line leads its body.
/// The same goes for `ElseIf`, `Else`, `Catch` and `Finally`.
#[derive(Clone, Debug)]
pub struct Case {
    pub clauses: Vec<CaseClause>,
    pub body: Block,
    /// The `Case` line.
    pub span: Span,
}

#[derive(Clone, Debug)]
pub enum CaseClause {
    Value(Expr),
    Range {
        low: Expr,
        high: Expr,
    },
    /// `Is > value`.
    Comparison {
        op: BinaryOp,
        value: Expr,
    },
}

#[derive(Clone, Debug)]
pub struct DoCondition {
    pub value: Expr,
    /// `Until` rather than `While`.
    pub is_until: bool,
    /// After `Loop` rather than after `Do`.
    pub is_at_bottom: bool,
}

#[derive(Clone, Debug)]
pub struct For {
    pub variable: LoopVariable,
    pub from: Expr,
    pub to: Expr,
    pub step: Option<Expr>,
    pub body: Block,
    /// The variable named after `Next`.
    pub next: Option<Expr>,
}

#[derive(Clone, Debug)]
pub struct ForEach {
    pub variable: LoopVariable,
    pub collection: Expr,
    pub body: Block,
    /// The variable named after `Next`.
    pub next: Option<Expr>,
}

#[derive(Clone, Debug)]
pub enum LoopVariable {
    /// `name As ty`; the type is absent only after `name?`.
    Declared { name: VariableName, ty: Option<Type> },
    /// An existing variable, or a simple name that may declare one by inference.
    Expression(Expr),
}

#[derive(Clone, Debug)]
pub struct Try {
    pub body: Block,
    pub catches: Vec<Catch>,
    pub finally: Option<Block>,
}

/// `Catch name As ty When filter`.
#[derive(Clone, Debug)]
pub struct Catch {
    pub name: Option<Identifier>,
    pub ty: Option<Type>,
    pub filter: Option<Expr>,
    pub body: Block,
    /// The `Catch` line.
    pub span: Span,
}

#[derive(Clone, Debug)]
pub enum Resources {
    Expression(Expr),
    Variables(Vec<Declarator>),
}

#[derive(Clone, Debug)]
pub struct Label {
    /// For a line number, its value in decimal digits.
    pub name: Name,
    pub line_number: Option<u64>,
    pub span: Span,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ExitKind {
    Do,
    For,
    While,
    Select,
    Try,
    Sub,
    Function,
    Property,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum LoopKind {
    Do,
    For,
    While,
}

#[derive(Clone, Debug)]
pub struct ReDimClause {
    pub array: Expr,
    pub bounds: Vec<ArrayBound>,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub enum OnError {
    ResumeNext,
    GoTo(Label),
    GoToZero,
    GoToMinusOne,
}

#[derive(Clone, Debug)]
pub enum Resume {
    /// `Resume` alone.
    Retry,
    Next,
    Label(Label),
}
