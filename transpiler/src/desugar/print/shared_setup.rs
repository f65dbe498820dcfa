//! Prints a Shared constructor that the source did not have.
//!
//! Writing `Shared Sub New` would change when it runs: on the first use of any member, where
//! initializers wait for the first use of a field. So its statements print as initializers again,
//! or as a function that one initializer calls if they are more than assignments to fields in order.

use super::Printer;
use super::names::unused;
use super::signatures::word_if;
use crate::semantics::bound::{Body, Expr, ExprKind, Initialized, Stmt, StmtKind};
use crate::semantics::symbols::{FieldId, Member, Method, MethodId, MethodKind, TypeId, TypeKind};

pub struct SharedSetup<'a> {
    /// With those of the instance that no pass has moved yet.
    pub initializers: Vec<(Member, &'a Expr)>,
    /// The constructor to print as a function, which cannot assign a `ReadOnly` field.
    pub function: Option<MethodId>,
}

pub fn is_implicit_shared_constructor(method: &Method) -> bool {
    method.kind == MethodKind::Constructor && method.info.is_shared && method.info.is_implicit
}

impl<'a> Printer<'a> {
    pub(super) fn shared_setup(&self, owner: TypeId) -> SharedSetup<'a> {
        let (program, members) = (self.program, &self.symbols[owner].members);
        let written = program.initializers.iter().map(|initializer| match initializer.target {
            Initialized::Field(id) => (Member::Field(id), &initializer.value),
            Initialized::Property(id) => (Member::Property(id), &initializer.value),
        });
        let mut setup = SharedSetup { initializers: written.collect(), function: None };
        let constructor = members.iter().find_map(|&member| match member {
            Member::Method(id) if is_implicit_shared_constructor(&self.symbols[id]) => Some(id),
            _ => None,
        });
        let Some((&id, body)) = constructor.and_then(|id| program.bodies.get_key_value(&id)) else {
            return setup;
        };
        let mut remaining = members.iter();
        let in_order = body.block.statements.iter().map(|stmt| {
            let (field, value) = field_assignment(stmt)?;
            remaining.find(|&&member| member == Member::Field(field))?;
            Some((self.sugared_owner(field).unwrap_or(Member::Field(field)), value))
        });
        match in_order.collect::<Option<Vec<_>>>() {
            Some(initializers) => setup.initializers.extend(initializers),
            None => setup.function = Some(id),
        }
        setup
    }

    pub(super) fn setup_function(&mut self, owner: TypeId, body: &Body) {
        let [flag, function] =
            ["_isSetUp", "SetUp"].map(|name| unused(name, |it| self.is_hidden(it, 0)));
        let shared = word_if(self.symbols[owner].kind != TypeKind::Module, "Shared");
        self.out.blank();
        self.out.line(&format!("Private {shared}ReadOnly {flag} As Boolean = {function}()"));
        self.out.blank();
        self.out.open(&format!("Private {shared}Function {function}() As Boolean"));
        self.body(body, "Exit Function");
        self.out.line("Return True");
        self.out.close("End Function");
    }
}

fn field_assignment(stmt: &Stmt) -> Option<(FieldId, &Expr)> {
    let StmtKind::Assign { target, value } = &stmt.kind else { return None };
    let ExprKind::Field { field, .. } = &target.kind else { return None };
    Some((field.id, value))
}
