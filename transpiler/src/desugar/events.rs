//! Gives events their accessors, and lowers the statements that use events.
//!
//! ```text
//!                               Private DoneEvent As Action
//!                               Custom Event Done As Action
//! Event Done As Action      =>      AddHandler(value As Action)
//!                                       DoneEvent = CType(Delegate.Combine(DoneEvent, value), Action)
//!                                   ...
//!
//! RaiseEvent Done()         =>  Dim handlers = DoneEvent
//!                               If handlers IsNot Nothing Then handlers.Invoke()
//! ```
//!
//! Without handlers the arguments are not evaluated. `AddHandler` and `RemoveHandler` become calls
//! of the accessors, which VB can only spell as those same statements.

use super::build::Builder;
use super::rewrite;
use crate::semantics::bound::{Body, Conversion, Program, Stmt, StmtKind, Subscription};
use crate::semantics::symbols::{FieldId, Member, MethodId, MethodRef, Symbols};

pub fn run(program: &mut Program) {
    let symbols = &mut program.symbols;
    let members = symbols.program_types().flat_map(|owner| symbols[owner].members.clone());
    for member in members.collect::<Vec<_>>() {
        let Member::Event(id) = member else { continue };
        let event = symbols[id].clone();
        let Some(field) = event.field else { continue };
        let mut build = Builder::new(symbols, event.info.span);
        for (accessor, operation) in
            [(event.add, "System.Delegate.Combine"), (event.remove, "System.Delegate.Remove")]
        {
            program.bodies.insert(accessor, accessor_body(&mut build, accessor, field, operation));
        }
    }
    rewrite::expand_all(program, lower_statement);
}

fn accessor_body(build: &mut Builder, accessor: MethodId, field: FieldId, operation: &str) -> Body {
    let mut body = build.empty_body(accessor);
    let (handlers, value) = (build.own_field(field), build.local(body.params[0]));
    let operands = [handlers.clone(), value]
        .map(|operand| build.widen(operand, build.library_type("System.Delegate")));
    let changed = build.call_shared(operation, operands.into());
    let changed = build.convert(changed, Conversion::Downcast, handlers.ty.clone());
    body.block.statements.push(build.assign(handlers, changed));
    body
}

fn lower_statement(symbols: &mut Symbols, stmt: Stmt) -> Vec<Stmt> {
    let mut build = Builder::new(symbols, stmt.span);
    match stmt.kind {
        StmtKind::AddHandler(subscription) => {
            vec![call_accessor(&build, build.symbols[subscription.event.id].add, *subscription)]
        }
        StmtKind::RemoveHandler(subscription) => {
            vec![call_accessor(&build, build.symbols[subscription.event.id].remove, *subscription)]
        }
        StmtKind::RaiseEvent { field, handlers, call } => vec![
            build.adopt(handlers, Some(field)),
            build.if_then(build.is_not_nothing(build.local(handlers)), vec![build.evaluate(call)]),
        ],
        _ => vec![stmt],
    }
}

fn call_accessor(build: &Builder, accessor: MethodId, subscription: Subscription) -> Stmt {
    let Subscription { receiver, event, handler } = subscription;
    build.evaluate(build.call(receiver, MethodRef::new(accessor, event.owner), vec![handler]))
}
