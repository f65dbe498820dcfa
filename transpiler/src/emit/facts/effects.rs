//! Finds the methods that do more than give a result: those that store, print or throw.

use rustc_hash::{FxHashMap, FxHashSet};

use crate::emit::hierarchy::{is_object_member, root_of};
use crate::semantics::bound::{Argument, Expr, ExprKind, Program, Stmt, StmtKind};
use crate::semantics::symbols::{LocalKind, MethodId, MethodKind, Origin, Symbols};
use crate::semantics::types::Type;
use crate::semantics::walk::Visitor;

/// Any method of these areas of the library may act on the world.
const OUTWARD_AREAS: [&str; 5] = ["console", "files", "io", "tasks", "threading"];

/// How the names begin of the library's methods that leave their object as it is.
const QUESTIONS: [&str; 5] = ["Contains", "IndexOf", "Is", "Peek", "To"];

/// Also holds each member that such a method overrides or implements.
#[derive(Debug, Default)]
pub struct Effects(FxHashSet<MethodId>);

impl Effects {
    pub fn new(program: &Program) -> Effects {
        let symbols = &program.symbols;
        let (mut pending, mut dependents) = (Vec::new(), FxHashMap::<_, Vec<_>>::default());
        for (&id, body) in &program.bodies {
            let mut deeds = Deeds::new(symbols, symbols[id].kind == MethodKind::Constructor);
            deeds.visit_body(body);
            pending.extend(deeds.has_effect.then_some(id));
            deeds
                .calls
                .into_iter()
                .for_each(|called| dependents.entry(called).or_default().push(id));
            let implemented = symbols[id].implements.iter().map(|member| member.id);
            dependents.entry(id).or_default().extend(implemented.chain([root_of(symbols, id)]));
        }
        let mut found = FxHashSet::default();
        while let Some(id) = pending.pop() {
            found.insert(id);
            pending.extend(dependents.remove(&id).unwrap_or_default());
        }
        Effects(found)
    }

    /// Whether it can be told that `expr` was evaluated, unless the library throws.
    pub fn has_any(&self, symbols: &Symbols, expr: &Expr) -> bool {
        if let ExprKind::Lambda(_) | ExprKind::AddressOf(_) = expr.kind {
            return false;
        }
        let mut deeds = Deeds::new(symbols, false);
        deeds.visit_expr(expr);
        deeds.has_effect || deeds.calls.iter().any(|called| self.0.contains(called))
    }
}

/// What some code does itself, and whom it calls.
struct Deeds<'a> {
    symbols: &'a Symbols,
    /// Nobody else has `Me` yet.
    is_constructing: bool,
    has_effect: bool,
    calls: Vec<MethodId>,
}

impl<'a> Deeds<'a> {
    fn new(symbols: &'a Symbols, is_constructing: bool) -> Deeds<'a> {
        Deeds { symbols, is_constructing, has_effect: false, calls: Vec::new() }
    }

    fn note_call(&mut self, id: MethodId, receiver: Option<&Expr>) {
        let (symbols, method) = (self.symbols, &self.symbols[id]);
        self.calls.push(root_of(symbols, id));
        let is_outward = matches!(symbols[method.info.owner].origin,
            Origin::Library { area, .. } if OUTWARD_AREAS.contains(&area));
        let is_question = matches!(method.kind, MethodKind::Getter(_))
            || is_object_member(symbols, id)
            || QUESTIONS.iter().any(|start| method.info.name.as_str().starts_with(start));
        self.has_effect |= match receiver {
            _ if matches!(method.kind, MethodKind::Declare { .. }) => true,
            Some(delegate) if symbols.is_delegate(&delegate.ty) => true,
            _ if !symbols[method.info.owner].is_library() || is_question => false,
            _ if is_outward => true,
            Some(object) => {
                object.ty != Type::STRING
                    && !self.is_own(object)
                    && !symbols.is_value_type(&object.ty)
            }
            None => method.return_type == Type::Void && method.kind != MethodKind::Constructor,
        };
    }

    /// Whether only this code can see a change to it.
    fn is_own(&self, object: &Expr) -> bool {
        match object.kind {
            ExprKind::Me(_) => self.is_constructing,
            // The object of `With {...}` or `From {...}`.
            ExprKind::Local(local) => self.symbols[local].kind == LocalKind::Placeholder,
            _ => false,
        }
    }
}

impl Visitor<'_> for Deeds<'_> {
    fn visit_stmt(&mut self, stmt: &Stmt) {
        self.has_effect |=
            matches!(stmt.kind, StmtKind::Throw(_) | StmtKind::InitializeOnce { .. });
        self.walk_stmt(stmt);
    }

    fn visit_target(&mut self, target: &Expr) {
        match &target.kind {
            ExprKind::Local(local) => {
                let local = &self.symbols[*local];
                self.has_effect |= local.kind == LocalKind::ByRefParameter || local.is_captured;
            }
            ExprKind::Field { receiver: Some(object), .. }
            | ExprKind::Property { receiver: Some(object), .. } => {
                self.has_effect |= !self.is_own(object)
            }
            _ => self.has_effect = true,
        }
        self.visit_expr(target);
    }

    fn visit_argument(&mut self, argument: &Argument) {
        self.has_effect |= matches!(argument, Argument::ByRef(_) | Argument::CopyBack(_));
        self.walk_argument(argument);
    }

    fn visit_expr(&mut self, expr: &Expr) {
        match &expr.kind {
            ExprKind::Call(call) => self.note_call(call.method.id, call.receiver.as_ref()),
            ExprKind::New { constructor, .. } => self.note_call(constructor.id, None),
            ExprKind::Property { property, .. } => {
                let getter = self.symbols[property.id].getter;
                self.calls.extend(getter.map(|getter| root_of(self.symbols, getter)));
            }
            ExprKind::Await(_) | ExprKind::Late(_) | ExprKind::NewOfTypeParam => {
                self.has_effect = true
            }
            _ => {}
        }
        self.walk_expr(expr);
    }
}
