//! What the program's code refers to, and so what needs to be generated for it.

use rustc_hash::{FxHashMap, FxHashSet};

use crate::emit::hierarchy::base_class;
use crate::semantics::bound::{Expr, ExprKind, Program, Stmt, StmtKind};
use crate::semantics::symbols::{Access, FieldId, MethodId, PropertyId, Symbols, TypeId};
use crate::semantics::types::Type;
use crate::semantics::walk::Visitor;

#[derive(Debug, Default)]
pub struct Uses {
    /// By code that can run.
    called: FxHashSet<MethodId>,
    mentioned: FxHashSet<FieldId>,
    cloned: FxHashSet<TypeId>,
    named_as_types: FxHashSet<TypeId>,
    creates_by_type: bool,
}

impl Uses {
    pub fn new(program: &Program) -> Uses {
        let symbols = &program.symbols;
        let mut finder = Finder {
            symbols,
            uses: Uses::default(),
            owner: None,
            references: References::default(),
        };
        let mut references = FxHashMap::default();
        for (&id, body) in &program.bodies {
            finder.owner = Some(symbols[id].info.owner);
            finder.visit_body(body);
            references.insert(id, std::mem::take(&mut finder.references));
        }
        let mut uses = finder.uses;
        uses.spread_cloning(symbols);
        uses.mark_reachable(program, references);
        uses.creates_by_type |= symbols.library_def("System.Activator", 0).is_some()
            || symbols.library_def("System.Lazy", 1).is_some();
        uses
    }

    /// An object may be of a derived class, and copying a class copies its bases.
    fn spread_cloning(&mut self, symbols: &Symbols) {
        let lineage = |id| std::iter::successors(Some(id), |&id| base_class(symbols, id));
        let heirs = symbols
            .program_types()
            .filter(|&id| lineage(id).any(|base| self.cloned.contains(&base)));
        self.cloned = heirs.flat_map(lineage).collect();
    }

    /// Follows the references from each method that Rust takes for used in any case.
    fn mark_reachable(
        &mut self,
        program: &Program,
        mut references: FxHashMap<MethodId, References>,
    ) {
        let is_root = |&id: &MethodId| {
            let method = &program.symbols[id];
            method.info.access != Access::Private
                || !method.implements.is_empty()
                || (method.info.is_shared && method.info.name.is("New"))
        };
        let mut pending: Vec<_> =
            program.bodies.keys().copied().filter(is_root).chain(program.entry_point).collect();
        self.called.extend(&pending);
        while let Some(id) = pending.pop() {
            let References { methods, fields } = references.remove(&id).unwrap_or_default();
            self.mentioned.extend(fields);
            pending.extend(methods.into_iter().filter(|&method| self.called.insert(method)));
        }
    }

    pub fn is_called(&self, method: MethodId) -> bool {
        self.called.contains(&method)
    }

    pub fn is_mentioned(&self, field: FieldId) -> bool {
        self.mentioned.contains(&field)
    }

    /// Whether `MemberwiseClone` may copy the class.
    pub fn is_cloned(&self, class: TypeId) -> bool {
        self.cloned.contains(&class)
    }

    /// Whether `GetType` names the module.
    pub fn is_named_as_type(&self, module: TypeId) -> bool {
        self.named_as_types.contains(&module)
    }

    /// Whether anything runs a constructor that it knows only by the class, as `New T` does.
    pub fn creates_by_type(&self) -> bool {
        self.creates_by_type
    }
}

/// Those of one method.
#[derive(Default)]
struct References {
    methods: Vec<MethodId>,
    fields: Vec<FieldId>,
}

struct Finder<'a> {
    symbols: &'a Symbols,
    uses: Uses,
    owner: Option<TypeId>,
    references: References,
}

impl Finder<'_> {
    fn note_call(&mut self, id: MethodId) {
        self.references.methods.push(id);
        if self.symbols[id].info.name.is("MemberwiseClone") {
            self.uses.cloned.extend(self.owner);
        }
    }

    fn note_property(&mut self, id: PropertyId, is_written: bool) {
        let property = &self.symbols[id];
        self.references.methods.extend(if is_written { property.setter } else { property.getter });
    }
}

impl Visitor<'_> for Finder<'_> {
    fn visit_stmt(&mut self, stmt: &Stmt) {
        // Unlike `+=` and its like, an assignment does not call the getter.
        if let StmtKind::Assign { target, value } = &stmt.kind
            && let ExprKind::Property { property, .. } = &target.kind
        {
            self.note_property(property.id, true);
            self.walk_expr(target);
            return self.visit_expr(value);
        }
        self.walk_stmt(stmt);
    }

    fn visit_target(&mut self, target: &Expr) {
        if let ExprKind::Property { property, .. } = &target.kind {
            self.note_property(property.id, true);
        }
        self.visit_expr(target);
    }

    fn visit_expr(&mut self, expr: &Expr) {
        match &expr.kind {
            ExprKind::Call(call) => self.note_call(call.method.id),
            ExprKind::New { constructor, .. } => self.note_call(constructor.id),
            ExprKind::Property { property, .. } => self.note_property(property.id, false),
            ExprKind::Field { field, .. } => self.references.fields.push(field.id),
            ExprKind::NewOfTypeParam => self.uses.creates_by_type = true,
            ExprKind::GetType(Type::Named(named)) => {
                self.uses.named_as_types.insert(named.def);
            }
            _ => {}
        }
        self.walk_expr(expr);
    }
}
