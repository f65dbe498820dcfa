//! Says for each local what VB's rules make of it.

use rustc_hash::FxHashMap;

use crate::emit::Trace;
use crate::semantics::bound::{Body, Expr, ExprKind, Initialized, Program, Stmt, StmtKind};
use crate::semantics::symbols::{
    Flavor, Local, LocalId, LocalKind, MemberInfo, MethodId, MethodKind, MethodRef, Symbols,
    TypeRule,
};
use crate::semantics::walk::Visitor;
use crate::source::Span;

/// The locals of one method or initializer, with those of its lambdas.
pub struct Table {
    pub title: String,
    pub span: Span,
    pub rows: Vec<Row>,
}

pub struct Row {
    local: LocalId,
    pub span: Span,
    pub name: String,
    pub kind: &'static str,
    pub ty: String,
    pub type_rule: &'static str,
    pub stored: &'static str,
    pub initialized: &'static str,
    pub rust: String,
}

/// Of a program that is not desugared yet. The tables are in source order.
pub fn survey(program: &Program) -> Vec<Table> {
    let symbols = &program.symbols;
    let methods = program.bodies.iter().map(|(&id, body)| {
        let mut survey = Survey::new(symbols, &symbols[id].info);
        survey.visit_body(body);
        survey.table(method_title(symbols, id))
    });
    let initializers = program.initializers.iter().map(|initializer| {
        let info = match initializer.target {
            Initialized::Field(id) => &symbols[id].info,
            Initialized::Property(id) => &symbols[id].info,
        };
        let mut survey = Survey::new(symbols, info);
        survey.visit_expr(&initializer.value);
        survey.table(info.name.to_string())
    });
    let mut tables: Vec<Table> =
        methods.chain(initializers).filter(|it| !it.rows.is_empty()).collect();
    tables.sort_by_key(|table| table.span);
    tables
}

pub fn add_rust(tables: &mut [Table], trace: &Trace) {
    for row in tables.iter_mut().flat_map(|table| &mut table.rows) {
        let became = trace.locals.get(&row.local).or_else(|| trace.static_locals.get(&row.span));
        row.rust = became.map_or("no variable", String::as_str).to_owned();
    }
}

fn method_title(symbols: &Symbols, id: MethodId) -> String {
    let method = MethodRef::new(id, symbols.self_type(symbols[id].info.owner));
    let accessor = match symbols[id].kind {
        MethodKind::Getter(_) => "Get",
        MethodKind::Setter(_) => "Set",
        MethodKind::AddHandler(_) => "AddHandler",
        MethodKind::RemoveHandler(_) => "RemoveHandler",
        MethodKind::RaiseEvent(_) => "RaiseEvent",
        _ => return symbols.display_method(&method),
    };
    format!("{}.{accessor}", symbols[id].info.name)
}

#[derive(Clone, Copy)]
struct Facts {
    /// Where it is declared.
    place: Place,
    has_initializer: bool,
    is_captured: bool,
}

#[derive(Clone, Copy)]
struct Place {
    lambda_depth: usize,
    is_in_loop: bool,
    flavor: Flavor,
}

struct Survey<'a> {
    symbols: &'a Symbols,
    member: &'a MemberInfo,
    place: Place,
    found: FxHashMap<LocalId, Facts>,
}

impl<'a> Survey<'a> {
    fn new(symbols: &'a Symbols, member: &'a MemberInfo) -> Survey<'a> {
        let place = Place { lambda_depth: 0, is_in_loop: false, flavor: Flavor::Plain };
        Survey { symbols, member, place, found: FxHashMap::default() }
    }

    fn declare(&mut self, local: LocalId, has_initializer: bool) {
        let is_written = self.symbols[local].span != Span::default();
        if is_written
            && !matches!(self.symbols[local].kind, LocalKind::Temporary | LocalKind::Placeholder)
        {
            self.found
                .insert(local, Facts { place: self.place, has_initializer, is_captured: false });
        }
    }

    fn declare_loop_variable(&mut self, variable: &Expr) {
        if let ExprKind::Local(local) = variable.kind {
            self.declare(local, true);
        }
    }

    fn table(&self, member: String) -> Table {
        let mut rows: Vec<Row> =
            self.found.iter().map(|(&id, &facts)| self.row(id, facts)).collect();
        rows.sort_by_key(|row| (row.span, row.local));
        let owner = self.symbols.display(&self.symbols.self_type(self.member.owner));
        Table { title: format!("{owner}.{member}"), span: self.member.span, rows }
    }

    fn row(&self, id: LocalId, facts: Facts) -> Row {
        let local = &self.symbols[id];
        Row {
            local: id,
            span: local.span,
            name: local.name.to_string(),
            kind: kind(&local.kind),
            ty: self.symbols.display(&local.ty),
            type_rule: type_rule(local),
            stored: self.stored(&local.kind, facts),
            initialized: initialized(&local.kind, facts),
            rust: String::new(),
        }
    }

    fn stored(&self, kind: &LocalKind, facts: Facts) -> &'static str {
        let is_generic = !self.symbols.all_type_params(self.member.owner).is_empty();
        match (kind, facts.place.flavor) {
            (LocalKind::Const(_), _) => "nowhere",
            (LocalKind::ByRefParameter, _) => "in the caller's variable",
            (LocalKind::Static, _) if !self.member.is_shared => "in each instance",
            (LocalKind::Static, _) if is_generic => "in each instantiation of the type",
            (LocalKind::Static, _) => "once for the type",
            _ if facts.is_captured && facts.place.is_in_loop => "in a closure for each pass",
            _ if facts.is_captured => "in a closure",
            (_, Flavor::Iterator) => "in the iterator",
            (_, Flavor::Async) => "in the task",
            (_, Flavor::Plain) => "in each call",
        }
    }
}

impl Visitor<'_> for Survey<'_> {
    fn visit_body(&mut self, body: &Body) {
        let outer = self.place;
        self.place =
            Place { lambda_depth: outer.lambda_depth + 1, is_in_loop: false, flavor: body.flavor };
        let declared = body.params.iter().chain(&body.result).chain(&body.implicit_locals);
        declared.for_each(|&local| self.declare(local, false));
        self.walk_body(body);
        self.place = outer;
    }

    fn visit_stmt(&mut self, stmt: &Stmt) {
        let outer = self.place;
        match &stmt.kind {
            StmtKind::Declare { local, initializer } => self.declare(*local, initializer.is_some()),
            StmtKind::For(repeat) if repeat.declares => {
                self.declare_loop_variable(&repeat.variable)
            }
            StmtKind::ForEach(repeat) if repeat.declares => {
                // Unlike that of a `For`, its variable belongs to the pass.
                self.place.is_in_loop = true;
                self.declare_loop_variable(&repeat.variable);
            }
            StmtKind::Using { resources, .. } => {
                resources.iter().for_each(|resource| self.declare(resource.local, true));
            }
            StmtKind::Try(attempt) => {
                let declaring = attempt.catches.iter().filter(|catch| catch.declares);
                declaring
                    .flat_map(|catch| catch.variable)
                    .for_each(|local| self.declare(local, true));
            }
            _ => {}
        }
        self.place.is_in_loop |=
            matches!(stmt.kind, StmtKind::For(_) | StmtKind::ForEach(_) | StmtKind::Loop(_));
        self.walk_stmt(stmt);
        self.place = outer;
    }

    fn visit_expr(&mut self, expr: &Expr) {
        match &expr.kind {
            ExprKind::Local(local) => {
                if let Some(facts) = self.found.get_mut(local) {
                    facts.is_captured |= facts.place.lambda_depth < self.place.lambda_depth;
                }
            }
            // The body that calls the method is the binder's own.
            ExprKind::AddressOf(address) => {
                self.walk_exprs(address.receiver.iter().map(|it| &it.0))
            }
            _ => self.walk_expr(expr),
        }
    }
}

fn kind(kind: &LocalKind) -> &'static str {
    match kind {
        LocalKind::Dim | LocalKind::Temporary | LocalKind::Placeholder => "Dim",
        LocalKind::Static => "Static",
        LocalKind::Const(_) => "Const",
        LocalKind::Implicit => "implicit",
        LocalKind::Result => "result",
        LocalKind::Parameter => "parameter",
        LocalKind::ByRefParameter => "ByRef parameter",
        LocalKind::Loop => "loop variable",
        LocalKind::Catch => "Catch variable",
        LocalKind::Using => "Using resource",
    }
}

fn type_rule(local: &Local) -> &'static str {
    use LocalKind::{ByRefParameter, Parameter, Result};
    match local.type_rule {
        _ if matches!(local.kind, Parameter | ByRefParameter | Result) => "signature",
        TypeRule::Declared => "As clause",
        TypeRule::TypeCharacter => "type character",
        TypeRule::Inferred => "inferred",
        TypeRule::DefaultObject => "default",
    }
}

fn initialized(kind: &LocalKind, facts: Facts) -> &'static str {
    match kind {
        LocalKind::Const(_) => "at compile time",
        LocalKind::Parameter | LocalKind::ByRefParameter => "by the caller",
        LocalKind::Loop => "by its loop",
        LocalKind::Catch => "by its Catch",
        LocalKind::Static if facts.has_initializer => "once, when first reached",
        LocalKind::Static => "default, once",
        _ if facts.has_initializer => "each time it is reached",
        _ if facts.place.is_in_loop => "default on entry; kept between passes",
        _ => "default on entry",
    }
}
