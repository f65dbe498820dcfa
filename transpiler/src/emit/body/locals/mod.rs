//! The Rust variable of each local, parameter and temporary.

mod choices;
mod plan;
mod survey;

use proc_macro2::Ident;
use quote::format_ident;
use rustc_hash::{FxHashMap, FxHashSet};
use syn::{Pat, Stmt, parse_quote};

pub use self::plan::{Holder, Placement, Plan};
pub use self::survey::Repeater;
use super::constants;
use super::initializers::has_initializer;
use super::places::{Operands, Place};
use super::value::Value;
use super::{Emitter, effects, rust};
use crate::emit::calls::Passing;
use crate::emit::names::Scope;
use crate::semantics::bound::{self, ExprKind};
use crate::semantics::constant::Constant;
use crate::semantics::symbols::{LocalId, LocalKind};
use crate::semantics::types::Type;

pub struct Locals<'a> {
    names: Scope<'a>,
    bindings: FxHashMap<LocalId, Binding>,
    /// The keys of `bindings`, oldest first.
    bound: Vec<LocalId>,
    /// The first binding of every local so far.
    history: Vec<(LocalId, Ident, Storage)>,
    /// The names that are free again after the open blocks.
    declared: Vec<Ident>,
    /// The names that are free again after the open statements.
    temporaries: Vec<Ident>,
    objects: FxHashSet<LocalId>,
    /// Those that the `Return` which is being written may take.
    pub spent: Vec<LocalId>,
}

#[derive(Clone)]
pub enum Binding {
    Variable(Ident, Storage),
    /// What a placeholder stands for.
    Alias(Box<Value>),
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Storage {
    Plain,
    /// `&T`.
    Borrowed,
    /// `Var<T>` or `Captured<T>`.
    Cell,
    /// `&Var<T>`.
    BorrowedCell,
}

impl<'a> Locals<'a> {
    pub fn new(names: Scope<'a>) -> Locals<'a> {
        let (bindings, bound, history, declared, temporaries, objects, spent) = Default::default();
        Locals { names, bindings, bound, history, declared, temporaries, objects, spent }
    }

    pub fn binding(&self, local: LocalId) -> Option<&Binding> {
        self.bindings.get(&local)
    }

    pub fn bind(&mut self, local: LocalId, binding: Binding) {
        if let (Binding::Variable(name, storage), None) = (&binding, self.binding(local)) {
            self.history.push((local, name.clone(), *storage));
        }
        if self.bindings.insert(local, binding).is_none() {
            self.bound.push(local);
        }
    }

    pub fn alias(&mut self, local: LocalId, value: Value) {
        self.bind(local, Binding::Alias(Box::new(value)));
    }

    pub fn aliased(&self, local: LocalId) -> Option<Value> {
        if let Binding::Alias(value) = self.binding(local)? {
            Some(Value::clone(value))
        } else {
            None
        }
    }

    /// Whether it is known never to be Nothing.
    pub fn holds_object(&self, local: LocalId) -> bool {
        self.objects.contains(&local)
    }

    pub fn note_object(&mut self, local: LocalId) {
        self.objects.insert(local);
    }

    /// A Rust `const` is visible throughout its block, so it keeps its name for good.
    pub fn constant_name(&mut self, suggestion: &str) -> Ident {
        self.names.claim_constant(suggestion)
    }

    /// A name that is taken until the end of the current statement.
    pub fn temporary(&mut self, suggestion: &str) -> Ident {
        let name = self.names.claim(suggestion);
        self.temporaries.push(name.clone());
        name
    }
}

impl Emitter<'_> {
    /// Notes what the locals of the function that was written became.
    pub(super) fn trace_locals(&self) {
        for &(local, ref name, storage) in &self.locals.history {
            let described = match (storage, self.plan.holder(local)) {
                (Storage::BorrowedCell, _) => format!("{name}: &Var"),
                (_, Holder::Shared) => format!("{name}: Captured"),
                (Storage::Cell, _) => format!("{name}: Var"),
                (_, Holder::Plain { is_mutable: true }) => format!("mut {name}"),
                (Storage::Plain | Storage::Borrowed, _) => name.to_string(),
            };
            self.cx.gathered.borrow_mut().locals.insert(local, described);
        }
    }

    /// The locals that `write` binds are forgotten afterwards, and their names are free again.
    pub(super) fn in_block<R>(&mut self, write: impl FnOnce(&mut Self) -> R) -> R {
        let (outer_names, outer_locals) = (self.locals.declared.len(), self.locals.bound.len());
        let result = write(self);
        let Locals { names, declared, bindings, bound, .. } = &mut self.locals;
        declared.drain(outer_names..).for_each(|name| names.release(&name));
        for local in bound.drain(outer_locals..) {
            bindings.remove(&local);
        }
        result
    }

    /// The names that `write` gives to temporaries are free again afterwards.
    pub(super) fn in_statement<R>(&mut self, write: impl FnOnce(&mut Self) -> R) -> R {
        let outer = self.locals.temporaries.len();
        let result = write(self);
        let Locals { names, temporaries, .. } = &mut self.locals;
        temporaries.drain(outer..).for_each(|name| names.release(&name));
        result
    }

    /// Lets the next temporary of the same kind shadow those that `stmt` was the last to need.
    pub(super) fn expire(&mut self, stmt: &bound::Stmt) {
        for local in self.plan.expiring_with(stmt) {
            if let Some(Binding::Variable(name, _)) = self.locals.bindings.get(local) {
                self.locals.names.release(name);
            }
        }
    }

    /// `out` ends with the Rust for `stmt`.
    pub(super) fn define_by_choice(&self, stmt: &bound::Stmt, out: &mut Vec<Stmt>) {
        for &local in self.plan.first_assigned_in(stmt) {
            if let Some(Binding::Variable(name, _)) = self.locals.binding(local) {
                choices::define_by_last(name, out);
            }
        }
    }

    /// The pattern of a loop's variable, which is `_` if only other loops over that variable read it.
    pub(super) fn receive_in_loop(
        &mut self,
        local: LocalId,
        body: &bound::Block,
        prologue: &mut Vec<Stmt>,
    ) -> Pat {
        let is_read = |stmt| effects::stmt_mentions(stmt, local);
        if self.plan.usage(local).loops > 1 && !body.statements.iter().any(is_read) {
            return rust::wildcard();
        }
        self.receive(local, Passing::Owned, prologue)
    }

    pub(super) fn name_local(&mut self, local: LocalId) -> Ident {
        let name = self.locals.names.claim(self.cx.symbols[local].name.as_str());
        self.locals.declared.push(name.clone());
        name
    }

    /// The local's name, marked if nothing reads it.
    fn name_by_use(&mut self, local: LocalId) -> Ident {
        let (name, usage) = (self.name_local(local), self.plan.usage(local));
        let is_counted_in = usage.loops > 0 && usage.is_used_outside_its_loops;
        let is_used = usage.reads > 0 || usage.is_captured || is_counted_in;
        let is_set = usage.writes > 0 && self.cx.symbols[local].kind == LocalKind::ByRefParameter;
        if is_used || is_set { name } else { format_ident!("_{name}") }
    }

    /// `let local = value;`, in whatever holds the local.
    pub(super) fn define(&mut self, local: LocalId, value: Value, out: &mut Vec<Stmt>) {
        let name = self.name_by_use(local);
        self.define_as(local, name, self.plan.holder(local), value, out);
    }

    /// As `define`, but the value's temporaries do not take the local's name.
    pub(super) fn define_from(&mut self, local: LocalId, value: &bound::Expr, out: &mut Vec<Stmt>) {
        let (name, holder) = (self.name_by_use(local), self.plan.holder(local));
        if holder == (Holder::Plain { is_mutable: false }) && !self.may_be_nothing(value) {
            self.locals.note_object(local);
        }
        if self.initialize_in_place(local, &name, value, out) {
            return;
        }
        // What the compiler holds for itself is not copied out of its box.
        let value = match self.cx.symbols[local].kind {
            LocalKind::Temporary => self.value(value),
            _ => self.stored_value(value),
        };
        self.define_as(local, name, holder, value, out);
    }

    pub(super) fn define_as(
        &mut self,
        local: LocalId,
        name: Ident,
        holder: Holder,
        value: Value,
        out: &mut Vec<Stmt>,
    ) {
        let is_renewed =
            self.plan.placement(local) == Some(Placement::Hoisted { is_renewed: true });
        let (is_mutable, wrapper) = match holder {
            Holder::Plain { is_mutable } => (is_mutable, None),
            Holder::Cell => (false, Some("Var")),
            Holder::Shared => (is_renewed, Some("Captured")),
        };
        let pattern = rust::binding(&name, is_mutable);
        let (pattern, value) = match wrapper {
            Some(wrapper) => (pattern, self.new_cell(wrapper, value, &self.cx.symbols[local].ty)),
            None if value.has_short_form()
                || (self.plan.spells_types && is_inferred(&self.cx.symbols[local].ty)) =>
            {
                let ty = self.cx.ty(&self.cx.symbols[local].ty);
                (rust::typed(pattern, ty), value.inferred().owned())
            }
            None => (pattern, value.owned()),
        };
        out.push(rust::declare(pattern, Some(value)));
        let storage = if wrapper.is_some() { Storage::Cell } else { Storage::Plain };
        self.locals.bind(local, Binding::Variable(name, storage));
    }

    /// Rust finds no method on a cell of numbers whose type it has yet to infer.
    pub(super) fn new_cell(&self, wrapper: &str, value: Value, ty: &Type) -> syn::Expr {
        let wrapper = rust::named(wrapper);
        if !is_inferred(ty) && !value.has_short_form() {
            return rust::call(parse_quote!(#wrapper::new), [value.owned()]);
        }
        let ty = self.cx.ty(ty);
        rust::call(parse_quote!(#wrapper::<#ty>::new), [value.inferred().owned()])
    }

    pub(super) fn declare(&mut self, local: LocalId, out: &mut Vec<Stmt>) {
        if let LocalKind::Const(_) = self.cx.symbols[local].kind {
            return self.declare_constant(local, out);
        }
        match self.plan.placement(local) {
            Some(Placement::AtDeclaration) => self.define_default(local, out),
            Some(Placement::Deferred { .. }) => {
                let name = self.name_by_use(local);
                let is_mutable = self.plan.holder(local) == Holder::Plain { is_mutable: true };
                let ty = self.cx.ty(&self.cx.symbols[local].ty);
                out.push(rust::declare(rust::typed(rust::binding(&name, is_mutable), ty), None));
                self.locals.bind(local, Binding::Variable(name, Storage::Plain));
            }
            _ => {}
        }
    }

    pub(super) fn declare_constant(&mut self, local: LocalId, out: &mut Vec<Stmt>) {
        let symbol = &self.cx.symbols[local];
        let LocalKind::Const(value) = &symbol.kind else { return };
        let is_simple = symbol.ty.as_primitive().is_some() && *value != Constant::Nothing;
        if !is_simple || self.plan.usage(local).reads == 0 || self.locals.binding(local).is_some() {
            return;
        }
        let name = self.locals.constant_name(symbol.name.as_str());
        let (ty, value) = super::typed_constant(self.cx, value, &symbol.ty);
        out.push(parse_quote!(const #name: #ty = #value;));
        self.locals.alias(local, Value::new(rust::variable(&name)));
    }

    /// Lets each Static that is used more than once go by its own name, not by its field's.
    pub(super) fn borrow_statics(&mut self, body: &bound::Body, out: &mut Vec<Stmt>) {
        for (name, field, access) in effects::reused_statics(self.cx.symbols, body) {
            let (Place::Cell(cell) | Place::Lending(cell)) =
                self.place(access, &mut Operands::InPlace)
            else {
                continue;
            };
            let name = self.locals.temporary(name.as_str());
            out.push(rust::define(&name, cell.borrowed()));
            self.activation.statics.push((field, name));
        }
    }

    fn define_default(&mut self, local: LocalId, out: &mut Vec<Stmt>) {
        self.define(local, constants::default(self.cx, &self.cx.symbols[local].ty), out);
    }

    /// Declares the locals that keep their values from one run of `repeater` to the next.
    pub(super) fn hoist(&mut self, repeater: Repeater, out: &mut Vec<Stmt>) {
        for local in self.plan.hoisted_out_of(repeater) {
            self.define_default(local, out);
        }
    }

    /// Lambdas made on an earlier entry to the block keep the variables that they have.
    pub(super) fn renew_captured(&mut self, block: &bound::Block, out: &mut Vec<Stmt>) {
        for local in self.plan.renewed_by(block) {
            if let Some(Binding::Variable(name, _)) = self.locals.binding(local) {
                out.push(parse_quote!(#name = Captured::new(#name.get());));
            }
        }
    }

    /// The pattern that receives a parameter or a loop's element. `prologue` gets what turns it
    /// into the variable that the body needs.
    pub(super) fn receive(
        &mut self,
        local: LocalId,
        passing: Passing,
        prologue: &mut Vec<Stmt>,
    ) -> Pat {
        let (name, holder) = (self.name_by_use(local), self.plan.holder(local));
        let mut is_mutable = false;
        let storage = match (passing, holder) {
            (Passing::Cell, _) => Storage::BorrowedCell,
            (Passing::Borrowed, Holder::Plain { is_mutable: false }) => Storage::Borrowed,
            (Passing::Owned, Holder::Plain { is_mutable: is_changed }) => {
                is_mutable = is_changed;
                Storage::Plain
            }
            _ => {
                let passed = rust::variable(&name);
                let value = if passing == Passing::Owned {
                    Value::new(passed)
                } else {
                    Value::behind(passed)
                };
                self.define_as(local, name.clone(), holder, value, prologue);
                return rust::binding(&name, false);
            }
        };
        self.locals.bind(local, Binding::Variable(name.clone(), storage));
        rust::binding(&name, is_mutable)
    }

    /// Makes a placeholder stand for the value that `expr` has now.
    pub(super) fn name_value(&mut self, local: LocalId, expr: &bound::Expr, out: &mut Vec<Stmt>) {
        let value = self.pin(expr, self.cx.symbols[local].name.as_str(), out);
        self.locals.alias(local, value);
    }

    /// Makes a placeholder stand for a value that the expression which uses it would evaluate first.
    pub(super) fn name_for(&mut self, local: LocalId, value: Value, out: &mut Vec<Stmt>) {
        if self.plan.usage(local).reads == 1 {
            return self.locals.alias(local, value);
        }
        self.define(local, value, out);
    }

    /// Evaluates `expr` now, for any number of later uses within the statement.
    pub(super) fn pin(
        &mut self,
        expr: &bound::Expr,
        suggestion: &str,
        out: &mut Vec<Stmt>,
    ) -> Value {
        if self.is_stable(expr) {
            return match expr.kind {
                ExprKind::Local(local) if expr.constant.is_none() => self.read_local(local, expr),
                _ => self.value(expr),
            };
        }
        let value = self.value(expr);
        let name = self.hold(value, self.suggest_name(expr).unwrap_or(suggestion), out);
        self.read_plain(rust::variable(&name), &expr.ty)
    }

    /// As `pin`, for a value that its one use may take.
    pub(super) fn pin_for_one_use(
        &mut self,
        expr: &bound::Expr,
        suggestion: &str,
        out: &mut Vec<Stmt>,
    ) -> Value {
        if has_initializer(expr) {
            return self.prepared(expr, out);
        }
        match self.stored_value(expr) {
            value if self.is_stable(expr) => value,
            value => Value::new(rust::variable(&self.hold(value, suggestion, out))),
        }
    }

    fn hold(&mut self, value: Value, suggestion: &str, out: &mut Vec<Stmt>) -> Ident {
        let value = rust::unpack(value.owned(), out);
        let name = self.locals.temporary(suggestion);
        out.push(rust::define(&name, value));
        name
    }

    /// Whether no expression can change its value, and evaluating it does nothing.
    pub(super) fn is_stable(&self, expr: &bound::Expr) -> bool {
        match &expr.kind {
            _ if expr.constant.is_some() => true,
            ExprKind::Local(local) => matches!(
                self.locals.binding(*local),
                Some(Binding::Variable(_, Storage::Plain | Storage::Borrowed))
            ),
            ExprKind::Field { receiver: Some(holder), field } => {
                matches!(holder.kind, ExprKind::Me(_)) && self.cx.is_fixed(field.id)
            }
            ExprKind::Me(_) => !self.cx.symbols.is_value_type(&expr.ty),
            _ => false,
        }
    }

    pub(super) fn local_place<'t>(&self, local: LocalId, site: &bound::Expr) -> Place<'t> {
        match self.locals.binding(local) {
            Some(Binding::Variable(name, storage)) => {
                let variable = rust::variable(name);
                match storage {
                    Storage::Plain => Place::Plain(variable),
                    Storage::Borrowed => Place::Fixed(Value::behind(variable)),
                    Storage::Cell => Place::Cell(Value::kept(variable)),
                    Storage::BorrowedCell => Place::Cell(Value::behind(variable)),
                }
            }
            Some(Binding::Alias(value)) => Place::Fixed(Value::clone(value)),
            None => Place::Fixed(self.unsupported(site.span, "this use of a local")),
        }
    }

    fn read_local(&mut self, local: LocalId, site: &bound::Expr) -> Value {
        self.read(&self.local_place(local, site), &site.ty)
    }

    pub(super) fn local_value(&mut self, local: LocalId, site: &bound::Expr) -> Value {
        let is_last_use = self.plan.is_last_use(local, site) || self.locals.spent.contains(&local);
        match self.local_place(local, site) {
            Place::Plain(variable) if is_last_use => Value::new(variable),
            _ => self.read_local(local, site),
        }
    }
}

/// Whether its literals have no suffix, and get their type only when Rust finds no other.
fn is_inferred(ty: &Type) -> bool {
    [Type::INTEGER, Type::DOUBLE].contains(ty.without_nullable())
}
