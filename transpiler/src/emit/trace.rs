//! Tells what each variable became, for those who want to see it beside the VB.

use rustc_hash::FxHashMap;

use super::context::Context;
use super::hierarchy::fields_of;
use super::{Destination, emit, layout};
use crate::semantics::bound::Program;
use crate::semantics::symbols::{FieldKind, LocalId};
use crate::source::{Diagnostics, Sources, Span};

pub struct Trace {
    /// As [`super::one_file`] gives it.
    pub rust: String,
    pub locals: FxHashMap<LocalId, String>,
    /// By the place where each was declared.
    pub static_locals: FxHashMap<Span, String>,
}

pub fn trace(program: &Program, sources: &Sources, diagnostics: &mut Diagnostics) -> Trace {
    let arrange = |cx: Context| {
        let rust = layout::one_file(cx);
        let locals = std::mem::take(&mut cx.gathered.borrow_mut().locals);
        Trace { rust, locals, static_locals: static_locals(cx) }
    };
    emit(program, sources, diagnostics, Destination::Files, arrange).0
}

fn static_locals(cx: Context) -> FxHashMap<Span, String> {
    let fields = cx.symbols.program_types().flat_map(|owner| fields_of(cx.symbols, owner));
    let described = fields.filter_map(|id| {
        let field = &cx.symbols[id];
        let FieldKind::StaticLocal { has_initializer, .. } = field.kind else { return None };
        let is_field = !field.info.is_shared || cx.facts.shared.is_guarded(id);
        let place = if is_field { "field" } else { "static" };
        let holder = if has_initializer { "StaticLocal" } else { "Var" };
        Some((field.info.span, format!("{place} {}: {holder}", cx.names.of_field(id))))
    });
    described.collect()
}
