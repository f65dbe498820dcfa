//! Which locals are in scope, and within which statements the code being bound stands.
//!
//! A local owns its name from the top of its block, so names are reserved on entry and defined
//! when their declaration is reached.

use std::rc::Rc;

use rustc_hash::{FxHashMap, FxHashSet};

use super::Binder;
use super::bodies::Routine;
use super::loops::Counter;
use crate::semantics::bound::{Expr, ExprKind};
use crate::semantics::lookup::predefined;
use crate::semantics::symbols::{Flavor, LabelId, Local, LocalId, LocalKind, TypeRule};
use crate::semantics::types::Type;
use crate::source::{Diagnostic, Name, Span};
use crate::syntax::ast::Identifier;

/// Cheap to copy, whatever the size of the method.
#[derive(Clone, Default)]
pub struct Context {
    /// Outermost first, through any lambdas.
    pub(super) regions: Vec<Region>,
    regions_opened: usize,
    /// The innermost method or lambda.
    pub(super) routine: Routine,
    /// The regions that have a local which a lambda uses.
    pub(super) captured: Rc<FxHashSet<usize>>,
    /// Whether one of those is a block of the method itself.
    pub(super) has_captured_block: bool,
    pub(super) implicit_locals: Vec<LocalId>,
    pub(super) statics: Vec<LocalId>,
    /// The declarations that a later implicit local would clash with.
    declared: Rc<Vec<(Name, Span)>>,
    /// The method's result local, once something has named it.
    pub(super) named_result: Option<LocalId>,
}

/// A block, or the part of a statement that encloses its blocks.
#[derive(Clone)]
pub(super) struct Region {
    pub id: usize,
    pub kind: RegionKind,
    names: Rc<FxHashMap<Name, Entry>>,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum RegionKind {
    /// Holds the parameters, the result local and the implicit locals.
    Method,
    Lambda,
    Block,
    Do(LabelId),
    While(LabelId),
    For {
        exit: LabelId,
        variable: Option<Counter>,
    },
    Select(LabelId),
    Try(LabelId),
    Catch,
    Finally,
    With(LocalId),
    Using,
    SyncLock,
}

#[derive(Clone, Copy)]
struct Entry {
    span: Span,
    state: State,
}

#[derive(Clone, Copy)]
pub(super) enum State {
    /// Its declaration is further down.
    Reserved,
    /// Its type waits for the expression being bound.
    Inferring,
    /// A `Const` whose value is being bound.
    Evaluating,
    Defined(LocalId),
}

impl Region {
    fn is_lambda(&self) -> bool {
        self.kind == RegionKind::Lambda
    }
}

impl Context {
    /// The regions within the innermost method or lambda, innermost first.
    pub(super) fn enclosing(&self) -> impl Iterator<Item = &Region> {
        let is_inside =
            |region: &&Region| !matches!(region.kind, RegionKind::Method | RegionKind::Lambda);
        self.regions.iter().rev().take_while(is_inside)
    }

    pub(super) fn is_within(&self, kind: RegionKind) -> bool {
        self.enclosing().any(|region| region.kind == kind)
    }

    pub(super) fn is_in_handler(&self) -> bool {
        self.is_within(RegionKind::Catch) || self.is_within(RegionKind::Finally)
    }

    /// With the depth of its region.
    fn find(&self, name: &Name) -> Option<(usize, Entry)> {
        let mut regions = self.regions.iter().enumerate().rev();
        regions.find_map(|(depth, region)| Some((depth, *region.names.get(name)?)))
    }

    /// The local of that name, if its declaration has been reached.
    pub(super) fn defined(&self, name: &Name) -> Option<LocalId> {
        if let State::Defined(local) = self.find(name)?.1.state { Some(local) } else { None }
    }

    /// Of two declarations of a name in one region, the first keeps it.
    pub(super) fn set(&mut self, name: &Name, span: Span, state: State) {
        if let Some(region) = self.regions.last_mut() {
            let entry = Rc::make_mut(&mut region.names)
                .entry(name.clone())
                .or_insert(Entry { span, state });
            if entry.span == span {
                entry.state = state;
            }
        }
    }
}

impl Binder<'_> {
    pub(super) fn within<T>(&mut self, kind: RegionKind, bind: impl FnOnce(&mut Self) -> T) -> T {
        let context = &mut self.frame.statements;
        context.regions_opened += 1;
        context.regions.push(Region { id: context.regions_opened, kind, names: Rc::default() });
        let result = bind(self);
        self.frame.statements.regions.pop();
        result
    }

    pub fn has_local(&self, name: &Name) -> bool {
        self.frame.statements.find(name).is_some()
    }

    pub fn local_names(&self) -> Vec<Name> {
        self.frame
            .statements
            .regions
            .iter()
            .flat_map(|region| region.names.keys().cloned())
            .collect()
    }

    /// Whether `name` means the function's result local, so that `name(...)` is a call.
    pub fn is_result_name(&self, name: &Name) -> bool {
        let local = self.frame.statements.defined(name);
        local.is_some_and(|local| self.symbols[local].kind == LocalKind::Result)
    }

    /// `None` if no local or parameter has the name. Any misuse of one is reported.
    pub fn local_named(&mut self, identifier: &Identifier) -> Option<Expr> {
        let (depth, Entry { span: declared, state }) =
            self.frame.statements.find(&identifier.name)?;
        let name = &identifier.name;
        let (number, title) = match state {
            State::Defined(local) => return Some(self.use_local(local, depth, identifier)),
            State::Reserved => (32000, format!("`{name}` is used before it is declared")),
            State::Inferring => {
                (30980, format!("the type of `{name}` cannot be inferred from itself"))
            }
            State::Evaluating => (30500, format!("the constant `{name}` depends on itself")),
        };
        Some(
            self.fail(
                Diagnostic::vb(number, identifier.span, title).label(declared, "declared here"),
            ),
        )
    }

    fn use_local(&mut self, id: LocalId, depth: usize, identifier: &Identifier) -> Expr {
        self.symbols[id].is_mentioned = true;
        let context = &mut self.frame.statements;
        let is_captured = context.regions[depth + 1..].iter().any(Region::is_lambda);
        self.symbols[id].is_captured |= is_captured;
        let local = &self.symbols[id];
        if let Some(mistake) = misuse(local, identifier, is_captured) {
            return self.fail(mistake);
        }
        let region = context.regions[depth].id;
        match local.kind {
            LocalKind::Result => context.named_result = Some(id),
            LocalKind::Static | LocalKind::Const(_) => {}
            _ if is_captured && !context.captured.contains(&region) => {
                Rc::make_mut(&mut context.captured).insert(region);
                context.has_captured_block |=
                    depth > 0 && !context.regions[..=depth].iter().any(Region::is_lambda);
            }
            _ => {}
        }
        self.read_local(id, identifier.span)
    }

    pub fn read_local(&self, id: LocalId, span: Span) -> Expr {
        let local = &self.symbols[id];
        let constant =
            if let LocalKind::Const(value) = &local.kind { Some(value.clone()) } else { None };
        Expr { kind: ExprKind::Local(id), ty: local.ty.clone(), span, constant }
    }

    /// `None` where use does not declare: under `Option Explicit On`, and outside a method.
    pub fn declare_implicit(&mut self, identifier: &Identifier) -> Option<Expr> {
        let Identifier { name, span, .. } = identifier.clone();
        let context = &mut self.frame.statements;
        let is_in_method = context.regions.first()?.kind == RegionKind::Method;
        if self.frame.options.explicit || !is_in_method {
            return None;
        }
        let (ty, type_rule) = match identifier.type_character {
            Some(character) => (predefined(character.predefined_type()), TypeRule::TypeCharacter),
            None => (Type::Object, TypeRule::DefaultObject),
        };
        let id = self.symbols.add_local(Local {
            type_rule,
            ..Local::new(name.clone(), LocalKind::Implicit, ty, span)
        });
        let hiding = context.declared.iter().filter(|(declared, _)| *declared == name);
        self.diagnostics.extend(hiding.map(|(_, at)| hides_local(&name, *at, span)));
        context.implicit_locals.push(id);
        Rc::make_mut(&mut context.regions[0].names)
            .insert(name, Entry { span, state: State::Defined(id) });
        Some(self.read_local(id, span))
    }

    /// Takes a name for the innermost region. Declarations hide no other local.
    pub(super) fn claim(&mut self, identifier: &Identifier, state: State) {
        let Identifier { name, span, .. } = identifier;
        if name.as_str().is_empty() {
            return;
        }
        self.frame.statements.set(name, *span, state);
        if let Some(clash) =
            self.clash(name, *span).or_else(|| self.clash_with_type_parameter(name, *span))
        {
            self.report(clash);
        }
        if !self.frame.options.explicit {
            Rc::make_mut(&mut self.frame.statements.declared).push((name.clone(), *span));
        }
    }

    fn clash(&self, name: &Name, span: Span) -> Option<Diagnostic> {
        let mut regions = self.frame.statements.regions.iter().rev().enumerate();
        let (distance, region, other) = regions.find_map(|(distance, region)| {
            Some((distance, region, region.names.get(name).filter(|entry| entry.span != span)?))
        })?;
        let kind = if let State::Defined(local) = other.state {
            Some(&self.symbols[local].kind)
        } else {
            None
        };
        let (number, what) = match kind {
            Some(LocalKind::Result) => (30290, "the name of its function"),
            _ if region.kind == RegionKind::Lambda => (36667, "a parameter of the lambda"),
            Some(LocalKind::Parameter | LocalKind::ByRefParameter) => (30734, "a parameter"),
            _ if distance == 0 => (30288, "declared in this block"),
            _ => return Some(hides_local(name, span, other.span)),
        };
        Some(
            Diagnostic::vb(number, span, format!("`{name}` is already {what}"))
                .label(other.span, "declared here"),
        )
    }

    pub(super) fn clash_with_type_parameter(&self, name: &Name, span: Span) -> Option<Diagnostic> {
        let params = &self.symbols[self.frame.scope.method?].type_params;
        let param = params.iter().map(|&id| &self.symbols[id]).find(|param| param.name == *name)?;
        let title = format!("`{name}` is already a type parameter of this method");
        Some(Diagnostic::vb(32089, span, title).label(param.span, "declared here"))
    }

    /// Gives a claimed name its local.
    pub(super) fn define(&mut self, local: Local) -> LocalId {
        let (name, span) = (local.name.clone(), local.span);
        let id = self.symbols.add_local(local);
        self.frame.statements.set(&name, span, State::Defined(id));
        id
    }

    /// A name for a value within one node, and the expression that reads it.
    pub(super) fn name_value(&mut self, name: &str, value: &Expr) -> (LocalId, Expr) {
        let local = self.symbols.add_temporary(name, LocalKind::Placeholder, value.ty.clone());
        (local, self.read_local(local, value.span))
    }

    /// Binds with `subject` as what a leading `.` or `!` applies to.
    pub fn within_with<T>(&mut self, subject: LocalId, bind: impl FnOnce(&mut Self) -> T) -> T {
        self.within(RegionKind::With(subject), bind)
    }

    /// `None` outside any `With` block or object initializer.
    pub fn with_subject(&self, span: Span) -> Option<Expr> {
        self.frame.statements.regions.iter().rev().find_map(|region| match region.kind {
            RegionKind::With(subject) => Some(self.read_local(subject, span)),
            _ => None,
        })
    }

    /// Of the innermost method or lambda.
    pub fn flavor(&self) -> Flavor {
        self.frame.statements.routine.flavor
    }

    pub fn in_lambda_now(&self) -> bool {
        self.frame.statements.regions.iter().any(Region::is_lambda)
    }

    /// Within `Catch`, `Finally` or `SyncLock`.
    pub fn forbids_await(&self) -> bool {
        self.frame.statements.is_in_handler()
            || self.frame.statements.is_within(RegionKind::SyncLock)
    }
}

fn misuse(local: &Local, identifier: &Identifier, is_captured: bool) -> Option<Diagnostic> {
    let name = &identifier.name;
    let written =
        identifier.type_character.map(|character| predefined(character.predefined_type()));
    let element =
        std::iter::successors(Some(&local.ty), |ty| Some(&ty.as_array()?.element)).last()?;
    let (number, title) = match local.kind {
        LocalKind::Result if local.ty == Type::Void => {
            (36946, "an `Iterator` or `Async` function has no result local".to_owned())
        }
        LocalKind::ByRefParameter if is_captured => {
            (36639, format!("a lambda cannot use the `ByRef` parameter `{name}`"))
        }
        _ if !element.is_error() && written.is_some_and(|ty| ty != *element.without_nullable()) => {
            (30277, format!("this type character does not match the type of `{name}`"))
        }
        _ => return None,
    };
    Some(Diagnostic::vb(number, identifier.span, title).label(local.span, "declared here"))
}

fn hides_local(name: &Name, span: Span, hidden: Span) -> Diagnostic {
    Diagnostic::vb(30616, span, format!("`{name}` hides a local of an enclosing block"))
        .label(hidden, "this one's scope is its whole block")
}
