//! Finds the place where a type's own set-up goes: in each constructor that does not call
//! another of the same type, after the call to the base class's.

use super::build::Builder;
use crate::semantics::bound::{Body, ExprKind, MeKind, Program, Stmt, StmtKind};
use crate::semantics::symbols::{
    Access, MemberInfo, Method, MethodId, MethodKind, Symbols, TypeId,
};
use crate::semantics::types::Type;

/// The instance constructors of a type, or its Shared one.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Constructors {
    pub owner: TypeId,
    pub is_shared: bool,
}

impl Constructors {
    /// Makes `statements` run before those that the constructors already have.
    pub fn prepend(self, program: &mut Program, statements: &[Stmt]) {
        let mut constructors = self.declared(&program.symbols);
        if constructors.is_empty() && self.is_shared {
            constructors.push(add_shared_constructor(&mut program.symbols, self.owner));
        }
        for id in constructors {
            let span = program.symbols[id].info.span;
            let body = program.bodies.entry(id);
            let body =
                body.or_insert_with(|| Builder::new(&mut program.symbols, span).empty_body(id));
            if matches!(chained_call(&program.symbols, body), None | Some(MeKind::MyBase)) {
                insert_at_start(&program.symbols, body, statements.iter().cloned());
            }
        }
    }

    fn declared(self, symbols: &Symbols) -> Vec<MethodId> {
        let named = symbols.methods_named(&symbols.self_type(self.owner), "New");
        let is_wanted = |&id: &MethodId| {
            symbols[id].kind == MethodKind::Constructor
                && symbols[id].info.is_shared == self.is_shared
        };
        named.into_iter().map(|method| method.id).filter(is_wanted).collect()
    }
}

/// Inserts `statements` as early as VB allows: after a call to another constructor, if any.
pub fn insert_at_start(
    symbols: &Symbols,
    body: &mut Body,
    statements: impl IntoIterator<Item = Stmt>,
) {
    let start = start_of_own_code(symbols, body);
    body.block.statements.splice(start..start, statements);
}

pub fn start_of_own_code(symbols: &Symbols, body: &Body) -> usize {
    usize::from(chained_call(symbols, body).is_some())
}

/// Whose constructor the first statement calls.
fn chained_call(symbols: &Symbols, body: &Body) -> Option<MeKind> {
    let StmtKind::Evaluate(first) = &body.block.statements.first()?.kind else { return None };
    let ExprKind::Call(call) = &first.kind else { return None };
    let ExprKind::Me(kind) = call.receiver.as_ref()?.kind else { return None };
    (symbols[call.method.id].kind == MethodKind::Constructor).then_some(kind)
}

fn add_shared_constructor(symbols: &mut Symbols, owner: TypeId) -> MethodId {
    let info = MemberInfo {
        access: Access::Private,
        is_shared: true,
        is_implicit: true,
        ..MemberInfo::new("New".into(), symbols[owner].span, owner)
    };
    symbols.add_method(Method::new(info, MethodKind::Constructor, Vec::new(), Type::Void))
}
