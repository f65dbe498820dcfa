//! Follows generic code to the types that it is used with, as rustc will.
//!
//! .NET instantiates a generic when it first runs; Rust, all of them beforehand. So a method that
//! uses itself with an ever larger type argument has no translation, and is found here.

use rustc_hash::{FxHashMap, FxHashSet};

use super::LateUses;
use crate::emit::hierarchy::{methods_of, own_reference, root_of};
use crate::semantics::bound::{Body, Expr, ExprKind, Program};
use crate::semantics::symbols::{MethodId, MethodRef, Symbols, TypeId, Virtuality};
use crate::semantics::types::Type;
use crate::semantics::walk::Visitor;
use crate::source::{Code, Diagnostic, OwnCode, Span};

/// The most types that one type may be built from. Real code stays far below it.
const LARGEST_TYPE: usize = 400;

#[derive(Debug, Default)]
pub struct Instances {
    /// The declared types without type parameters left in them, in the order they were met.
    pub types: Vec<Type>,
    pub endless: Option<Diagnostic>,
}

impl Instances {
    pub fn new(program: &Program, late: &LateUses) -> Instances {
        let symbols = &program.symbols;
        let mut search = Search {
            program,
            late,
            found: Instances::default(),
            seen_types: FxHashSet::default(),
            seen_methods: FxHashSet::default(),
            pending: Vec::new(),
            dispatched: Vec::new(),
            mentions: FxHashMap::default(),
        };
        for id in symbols.program_types().filter(|&id| symbols.all_type_params(id).is_empty()) {
            search.reach_type(&symbols.self_type(id), symbols[id].span);
            let plain = methods_of(symbols, id)
                .into_iter()
                .filter(|&method| symbols[method].type_params.is_empty());
            plain.for_each(|method| search.reach_method(own_reference(symbols, method)));
        }
        while !search.pending.is_empty() {
            search.follow_pending();
            search.follow_dispatch();
        }
        search.found
    }

    pub fn of(&self, symbols: &Symbols, def: TypeId) -> Vec<Type> {
        self.types.iter().filter(|ty| symbols.definition(ty) == Some(def)).cloned().collect()
    }
}

struct Search<'a> {
    program: &'a Program,
    late: &'a LateUses,
    found: Instances,
    seen_types: FxHashSet<Type>,
    seen_methods: FxHashSet<MethodRef>,
    pending: Vec<MethodRef>,
    /// The calls of generic methods that are Overridable or an interface's.
    dispatched: Vec<MethodRef>,
    mentions: FxHashMap<MethodId, Mentions>,
}

impl Search<'_> {
    /// The latest first, so that an endless chain is met before its branches multiply.
    fn follow_pending(&mut self) {
        while let Some(method) = self.pending.pop() {
            let Some(body) = self.program.bodies.get(&method.id) else { continue };
            let symbols = &self.program.symbols;
            let mentions =
                self.mentions.remove(&method.id).unwrap_or_else(|| Mentions::of(symbols, body));
            let substitution = symbols.method_substitution(&method);
            for (ty, span) in &mentions.types {
                self.reach_type(&substitution.apply(ty), *span);
            }
            for (called, span) in &mentions.methods {
                let type_args =
                    called.type_args.iter().map(|arg| substitution.apply(arg)).collect();
                let called = MethodRef {
                    id: called.id,
                    owner: substitution.apply(&called.owner),
                    type_args,
                };
                called
                    .type_args
                    .iter()
                    .chain([&called.owner])
                    .for_each(|ty| self.reach_type(ty, *span));
                self.reach_method(called);
            }
            self.mentions.insert(method.id, mentions);
        }
    }

    fn follow_dispatch(&mut self) {
        let symbols = &self.program.symbols;
        let mut reached = Vec::new();
        for call in &self.dispatched {
            let root = root_of(symbols, call.id);
            let answers = |&id: &MethodId| {
                root_of(symbols, id) == root
                    || symbols[id].implements.iter().any(|member| member.id == root)
            };
            for ty in &self.found.types {
                let methods =
                    symbols.definition(ty).map_or(Vec::new(), |def| methods_of(symbols, def));
                let methods = methods.into_iter().filter(answers);
                reached.extend(methods.map(|id| MethodRef {
                    id,
                    owner: ty.clone(),
                    type_args: call.type_args.clone(),
                }));
            }
        }
        reached.into_iter().for_each(|method| self.reach_method(method));
    }

    fn reach_method(&mut self, method: MethodRef) {
        if self.found.endless.is_some() || !self.seen_methods.insert(method.clone()) {
            return;
        }
        if !method.type_args.is_empty()
            && self.program.symbols[method.id].virtuality != Virtuality::Final
        {
            self.dispatched.push(method.clone());
        }
        self.pending.push(method);
    }

    /// A type brings the methods that its tables hold.
    fn reach_type(&mut self, ty: &Type, span: Span) {
        if self.found.endless.is_some() || !self.seen_types.insert(ty.clone()) {
            return;
        }
        if size(ty) > LARGEST_TYPE {
            self.found.endless = Some(endless(span));
            return self.pending.clear();
        }
        let symbols = &self.program.symbols;
        ty.parts()
            .iter()
            .chain(&symbols.base_type(ty))
            .for_each(|part| self.reach_type(part, span));
        let Some(def) = symbols.definition(ty) else { return };
        self.found.types.push(ty.clone());
        if symbols[def].is_library() || ty.parts().is_empty() {
            return;
        }
        for id in methods_of(symbols, def) {
            if symbols[id].type_params.is_empty() && self.is_in_a_table(id) {
                self.reach_method(MethodRef::new(id, ty.clone()));
            }
        }
    }

    fn is_in_a_table(&self, id: MethodId) -> bool {
        let method = &self.program.symbols[id];
        method.overrides.is_some()
            || method.virtuality != Virtuality::Final
            || !method.implements.is_empty()
            || self.late.is_bound_late(&method.info.name)
    }
}

fn size(ty: &Type) -> usize {
    1 + ty.parts().iter().map(size).sum::<usize>()
}

fn endless(span: Span) -> Diagnostic {
    Diagnostic::error(
        Code::Own(OwnCode::EndlessGenerics),
        span,
        "this needs generic types without end",
    )
    .label(span, "each instantiation leads here to a larger one")
    .note("Rust compiles every instantiation beforehand, where .NET waits until one runs")
    .hint("use `Object` or an interface as the type argument, so that the nesting stops")
}

/// The types and the program's methods that one body uses, each with a place where it does.
#[derive(Default)]
struct Mentions {
    types: Vec<(Type, Span)>,
    methods: Vec<(MethodRef, Span)>,
}

impl Mentions {
    fn of(symbols: &Symbols, body: &Body) -> Mentions {
        let mut reader =
            Reader { symbols, mentions: Mentions::default(), seen: FxHashSet::default() };
        reader.visit_body(body);
        reader.mentions
    }
}

struct Reader<'a> {
    symbols: &'a Symbols,
    mentions: Mentions,
    seen: FxHashSet<Type>,
}

impl Reader<'_> {
    fn note_type(&mut self, ty: &Type, span: Span) {
        if !self.seen.contains(ty) {
            self.seen.insert(ty.clone());
            self.mentions.types.push((ty.clone(), span));
        }
    }

    fn note_method(&mut self, method: &MethodRef, span: Span) {
        let is_generic = !method.type_args.is_empty() || !method.owner.parts().is_empty();
        if is_generic && !self.symbols[self.symbols[method.id].info.owner].is_library() {
            self.mentions.methods.push((method.clone(), span));
        }
    }
}

impl Visitor<'_> for Reader<'_> {
    fn visit_expr(&mut self, expr: &Expr) {
        match &expr.kind {
            ExprKind::Call(call) => self.note_method(&call.method, expr.span),
            ExprKind::New { constructor, .. } => self.note_method(constructor, expr.span),
            ExprKind::Property { property, .. } => {
                let accessors = [self.symbols.getter(property), self.symbols.setter(property)];
                accessors
                    .iter()
                    .flatten()
                    .for_each(|accessor| self.note_method(accessor, expr.span));
            }
            ExprKind::TypeOf { tested: ty, .. } | ExprKind::GetType(ty) => {
                self.note_type(ty, expr.span)
            }
            _ => {}
        }
        // A variable that is only passed along asks nothing of its type.
        if !matches!(expr.kind, ExprKind::Local(_) | ExprKind::Default | ExprKind::Field { .. })
            || expr.ty.parts().is_empty()
        {
            self.note_type(&expr.ty, expr.span);
        }
        self.walk_expr(expr);
    }
}
