//! What the program leaves to be bound at run time.

use rustc_hash::FxHashSet;

use crate::semantics::bound::{BinaryOp, Call, Expr, ExprKind, Program};
use crate::semantics::constant::Constant;
use crate::semantics::symbols::{MethodId, MethodKind, Symbols};
use crate::semantics::types::Type;
use crate::semantics::walk::Visitor;
use crate::source::Name;

#[derive(Debug, Default)]
pub struct LateUses {
    names: FxHashSet<Name>,
    /// The constant names that `CallByName` is given.
    called_by_name: Vec<Name>,
    calls_by_any_name: bool,
    /// Whether an operator on Object may have to call one of the program's.
    operates_on_objects: bool,
    /// The methods that do that, or use `CallByName`.
    catalog_users: FxHashSet<MethodId>,
    /// The types that are converted to Object, and those within them.
    argument_types: Vec<Type>,
}

impl LateUses {
    pub fn new(program: &Program) -> LateUses {
        let symbols = &program.symbols;
        let has_operators =
            program.bodies.keys().any(|&id| symbols[id].kind == MethodKind::Operator);
        let mut finder = Finder {
            symbols,
            has_operators,
            uses: LateUses::default(),
            seen: FxHashSet::default(),
            needs_catalog: false,
        };
        finder.note_argument_type(&Type::Object);
        for (&id, body) in &program.bodies {
            finder.visit_body(body);
            if std::mem::take(&mut finder.needs_catalog) {
                finder.uses.catalog_users.insert(id);
            }
        }
        finder.uses
    }

    pub fn is_bound_late(&self, name: &Name) -> bool {
        self.calls_by_any_name || self.names.contains(name)
    }

    pub fn called_by_name(&self) -> impl Iterator<Item = &Name> {
        self.called_by_name.iter()
    }

    pub fn calls_by_any_name(&self) -> bool {
        self.calls_by_any_name
    }

    pub fn operates_on_objects(&self) -> bool {
        self.operates_on_objects
    }

    pub fn needs_catalog(&self, method: MethodId) -> bool {
        self.catalog_users.contains(&method)
    }

    /// What a generic method's type arguments may be inferred as.
    pub fn argument_types(&self) -> &[Type] {
        &self.argument_types
    }
}

struct Finder<'a> {
    symbols: &'a Symbols,
    has_operators: bool,
    uses: LateUses,
    seen: FxHashSet<Type>,
    needs_catalog: bool,
}

impl Finder<'_> {
    fn note_argument_type(&mut self, ty: &Type) {
        if !ty.is_open() && self.seen.insert(ty.clone()) {
            self.uses.argument_types.push(ty.clone());
            ty.parts().iter().for_each(|part| self.note_argument_type(part));
        }
    }

    fn note_operand(&mut self, operand: &Expr) {
        if self.has_operators && operand.ty == Type::Object {
            self.uses.operates_on_objects = true;
            self.needs_catalog = true;
        }
    }

    fn note_call(&mut self, call: &Call) {
        let info = &self.symbols[call.method.id].info;
        if !info.name.is("CallByName") || !self.symbols[info.owner].is_library() {
            return;
        }
        self.needs_catalog = true;
        match call.args.get(1).and_then(|name| name.written().constant.as_ref()) {
            Some(Constant::String(name)) => {
                self.uses.names.insert(Name::from(&**name));
                self.uses.called_by_name.push(Name::from(&**name));
            }
            _ => self.uses.calls_by_any_name = true,
        }
    }
}

impl Visitor<'_> for Finder<'_> {
    fn visit_expr(&mut self, expr: &Expr) {
        match &expr.kind {
            ExprKind::Late(late) => self.uses.names.extend(late.name.clone()),
            ExprKind::Call(call) => self.note_call(call),
            ExprKind::Unary { operand, .. } => self.note_operand(operand),
            ExprKind::Binary(binary) if !matches!(binary.op, BinaryOp::Is | BinaryOp::IsNot) => {
                self.note_operand(&binary.left)
            }
            ExprKind::Convert { operand, .. } if expr.ty == Type::Object => {
                self.note_argument_type(&operand.ty)
            }
            _ => {}
        }
        self.walk_expr(expr);
    }
}
