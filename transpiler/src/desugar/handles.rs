//! Lowers `WithEvents` and `Handles` to a property and `AddHandler`.
//!
//! ```text
//!                                     Private _door As Door
//!                                     Property door As Door
//! WithEvents door As Door                 Get : Return _door : End Get
//!                                         Set(value As Door)
//! Sub Greet() Handles door.Opened  =>         If _door IsNot Nothing Then RemoveHandler _door.Opened, AddressOf Greet
//!                                             _door = value
//!                                             If _door IsNot Nothing Then AddHandler _door.Opened, AddressOf Greet
//!                                         End Set
//!                                     End Property
//! ```
//!
//! A class that handles the events of an inherited variable overrides that property. Events of
//! `Me` and `MyBase` are subscribed in the constructors, before the field initializers run.

use std::collections::BTreeMap;

use super::auto_properties::{properties, write_accessors};
use super::build::Builder;
use super::constructors::Constructors;
use super::relays;
use crate::semantics::bound::{
    Expr, ExprKind, Handler, MeKind, Program, Stmt, StmtKind, Subscription,
};
use crate::semantics::symbols::{
    MemberInfo, Method, MethodId, MethodKind, MethodRef, Property, PropertyId, PropertyKind,
    PropertyRef, Symbols, TypeId, Virtuality,
};

pub fn run(program: &mut Program) {
    let mut own_events: BTreeMap<Constructors, Vec<Stmt>> = BTreeMap::new();
    // Base classes come first, so that a class finds the overrides of its ancestors.
    let mut by_variable: BTreeMap<(usize, TypeId, PropertyId), Vec<Handler>> = BTreeMap::new();
    for mut handler in std::mem::take(&mut program.handlers) {
        if handler.variable.is_some() {
            relays::add_if_needed(program, &mut handler);
        }
        let symbols = &mut program.symbols;
        let owner = symbols[handler.method].info.owner;
        if let Some(variable) = &handler.variable {
            let depth = symbols.ancestry(&symbols.self_type(owner)).count();
            by_variable.entry((depth, owner, variable.id)).or_default().push(handler);
            continue;
        }
        let is_shared =
            symbols[handler.method].info.is_shared && symbols[handler.event.id].info.is_shared;
        let build = Builder::new(symbols, handler.span);
        let subscribe = subscription(&build, StmtKind::AddHandler, build.me(owner), &handler);
        own_events.entry(Constructors { owner, is_shared }).or_default().push(subscribe);
    }
    for (constructors, statements) in own_events {
        constructors.prepend(program, &statements);
    }
    for id in properties(&program.symbols) {
        if let PropertyKind::WithEvents(field) = program.symbols[id].kind {
            write_accessors(program, id, field);
        }
    }
    for ((_, owner, variable), handlers) in by_variable {
        let is_own = program.symbols[variable].info.owner == owner;
        let property = if is_own { variable } else { add_override(program, owner, variable) };
        move_handlers_in_setter(program, property, &handlers);
    }
}

type Change = fn(Box<Subscription>) -> StmtKind;

fn subscription(build: &Builder, change: Change, source: Expr, handler: &Handler) -> Stmt {
    let receiver = (!build.symbols[handler.event.id].info.is_shared).then_some(source);
    let (event, delegate) = (handler.event.clone(), handler.delegate.clone());
    Stmt::new(change(Box::new(Subscription { receiver, event, handler: delegate })), handler.span)
}

/// Surrounds the one assignment that the setter has so far.
fn move_handlers_in_setter(program: &mut Program, property: PropertyId, handlers: &[Handler]) {
    let Property { setter, ref info, .. } = program.symbols[property];
    let span = info.span;
    let Some(body) = setter.and_then(|setter| program.bodies.get_mut(&setter)) else { return };
    let statements = &mut body.block.statements;
    let StmtKind::Assign { target, .. } = &statements[0].kind else { return };
    let build = Builder::new(&mut program.symbols, span);
    let [remove, add] = [StmtKind::RemoveHandler, StmtKind::AddHandler].map(|change| {
        let each = |handler| subscription(&build, change, target.clone(), handler);
        build.if_then(build.is_not_nothing(target.clone()), handlers.iter().map(each).collect())
    });
    statements.insert(0, remove);
    statements.push(add);
}

/// Overrides `variable` in `owner`, with accessors that only pass on to the base class.
fn add_override(program: &mut Program, owner: TypeId, variable: PropertyId) -> PropertyId {
    let symbols = &mut program.symbols;
    let inherited = nearest_inherited(symbols, owner, variable);
    let span = symbols[owner].span;
    let info = MemberInfo {
        access: symbols[variable].info.access,
        overloads: true,
        is_implicit: true,
        ..MemberInfo::new(symbols[variable].info.name.clone(), span, owner)
    };
    let id = symbols.add_property(Property {
        info,
        ty: symbols.property_type(&inherited),
        overrides: Some(inherited.clone()),
        implements: Vec::new(),
        ..symbols[variable].clone()
    });
    let (Some(getter), Some(setter)) = (symbols.getter(&inherited), symbols.setter(&inherited))
    else {
        return id;
    };
    let getter = override_accessor(symbols, id, getter, MethodKind::Getter(id));
    let setter = override_accessor(symbols, id, setter, MethodKind::Setter(id));
    (symbols[id].getter, symbols[id].setter) = (Some(getter), Some(setter));

    let base = symbols[owner].base.clone().unwrap_or_else(|| inherited.owner.clone());
    let mut build = Builder::new(symbols, span);
    let value = build.property(Some(build.expr(ExprKind::Me(MeKind::MyBase), base)), inherited);
    let (mut get, mut set) = (build.empty_body(getter), build.empty_body(setter));
    get.block.statements.push(build.return_value(value.clone()));
    set.block.statements.push(build.assign(value, build.local(set.params[0])));
    program.bodies.extend([(getter, get), (setter, set)]);
    id
}

/// `variable`, or the override of it that is closest above `owner`.
fn nearest_inherited(symbols: &Symbols, owner: TypeId, variable: PropertyId) -> PropertyRef {
    let is_variable = |&id: &PropertyId| {
        let overridden = |&id: &PropertyId| symbols[id].overrides.as_ref().map(|base| base.id);
        std::iter::successors(Some(id), overridden).any(|id| id == variable)
    };
    let candidates: Vec<PropertyId> = properties(symbols).into_iter().filter(is_variable).collect();
    let nearest = symbols.ancestry(&symbols.self_type(owner)).find_map(|ancestor| {
        let def = symbols.definition(&ancestor)?;
        let id = *candidates.iter().find(|&&id| symbols[id].info.owner == def)?;
        Some(PropertyRef { id, owner: ancestor })
    });
    nearest.expect("the binder found the variable in a base class")
}

fn override_accessor(
    symbols: &mut Symbols,
    property: PropertyId,
    base: MethodRef,
    kind: MethodKind,
) -> MethodId {
    symbols[base.id].virtuality = Virtuality::Overridable;
    let mut params = symbols[base.id].params.clone();
    params.iter_mut().for_each(|value| value.ty = symbols[property].ty.clone());
    let method =
        Method::new(symbols[property].info.clone(), kind, params, symbols.return_type(&base));
    symbols.add_method(Method {
        virtuality: Virtuality::Overridable,
        overrides: Some(base),
        ..method
    })
}
