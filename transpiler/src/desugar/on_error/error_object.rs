//! Keeps `Err` as `On Error` would.
//!
//! Leaving a `Catch` clears `Err`, and with it the number that `Err.Raise` gave. The handler runs
//! after the `Catch`, so what `Err` held is saved there and put back.

use crate::desugar::build::Builder;
use crate::desugar::rewrite;
use crate::semantics::bound::{Block, Expr, Stmt, StmtKind};
use crate::semantics::symbols::LocalId;
use crate::semantics::types::Type;

const SET: &str = "Microsoft.VisualBasic.CompilerServices.ProjectData.SetProjectError";
const CLEAR: &str = "Microsoft.VisualBasic.CompilerServices.ProjectData.ClearProjectError";
const CREATE: &str = "Microsoft.VisualBasic.CompilerServices.ProjectData.CreateProjectError";
const ERR: &str = "Microsoft.VisualBasic.Information.Err";

/// The HRESULT of error 20.
const RESUME_WITHOUT_ERROR: i32 = 0x800A_0014_u32.cast_signed();

pub struct SavedError {
    exception: LocalId,
    properties: [(&'static str, LocalId); 3],
    /// The last line number passed, for `Erl`, in a method that has any.
    line: Option<LocalId>,
}

impl SavedError {
    pub fn new(build: &mut Builder, block: &mut Block, declarations: &mut Vec<Stmt>) -> SavedError {
        let exception = build.temporary("failure", build.library_type("System.Exception"));
        let properties =
            [("Number", Type::INTEGER), ("Description", Type::STRING), ("Source", Type::STRING)]
                .map(|(name, ty)| (name, build.temporary(&format!("failure{name}"), ty)));
        let line = track_line_numbers(build, block);
        let locals = [exception].into_iter().chain(properties.map(|(_, local)| local)).chain(line);
        declarations.extend(locals.map(|local| build.declare(local, None)));
        SavedError { exception, properties, line }
    }

    pub fn save(&self, build: &Builder, caught: Expr) -> Vec<Stmt> {
        let mut statements = vec![build.assign(build.local(self.exception), caught)];
        let save = |(name, local)| build.assign(build.local(local), property(build, name));
        statements.extend(self.properties.map(save));
        statements
    }

    pub fn restore(&self, build: &Builder) -> Vec<Stmt> {
        let mut statements = vec![set(build, self.exception, self.line)];
        let restore = |(name, local)| build.assign(property(build, name), build.local(local));
        statements.extend(self.properties.map(restore));
        statements
    }
}

pub fn set(build: &Builder, exception: LocalId, line: Option<LocalId>) -> Stmt {
    let exception = build.widen(build.local(exception), build.library_type("System.Exception"));
    let args = [exception].into_iter().chain(line.map(|line| build.local(line)));
    build.evaluate(build.call_shared(SET, args.collect()))
}

pub fn clear(build: &Builder) -> Stmt {
    build.evaluate(build.call_shared(CLEAR, Vec::new()))
}

pub fn throw_resume_without_error(build: &Builder) -> Stmt {
    let exception = build.call_shared(CREATE, vec![build.integer(RESUME_WITHOUT_ERROR)]);
    build.stmt(StmtKind::Throw(Some(exception)))
}

fn property(build: &Builder, name: &str) -> Expr {
    build.library_property(build.call_shared(ERR, Vec::new()), name)
}

fn track_line_numbers(build: &mut Builder, block: &mut Block) -> Option<LocalId> {
    let mut line = None;
    rewrite::expand_block(block, |stmt| {
        let StmtKind::Label(label) = stmt.kind else { return vec![stmt] };
        let Ok(number) = build.symbols[label].name.as_str().parse() else { return vec![stmt] };
        let line = *line.get_or_insert_with(|| build.temporary("line", Type::INTEGER));
        vec![stmt, build.assign(build.local(line), build.integer(number))]
    });
    line
}
