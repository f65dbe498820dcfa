//! What may be at fault, and what each profile makes of it.

use rustc_hash::FxHashSet;

use super::graph::Answer;
use crate::project::LocalsProfile;
use crate::semantics::symbols::{Local, LocalId, LocalKind, Method, MethodKind, Symbols};
use crate::semantics::types::Type;
use crate::source::{Code, Diagnostic, OwnCode, Span};

/// What is a fault or not by the facts at its place.
pub enum Suspect {
    Read(Read),
    /// `is_own` if the local belongs to the same method or lambda, and has no initializer.
    ReadOnlyWrite {
        local: LocalId,
        span: Span,
        is_own: bool,
    },
    Unused(LocalId),
    /// The end of a body that should give a value of that type.
    End(Routine, Type, Span),
}

pub struct Read {
    pub local: LocalId,
    pub span: Span,
    pub kind: ReadKind,
    pub is_structure: bool,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum ReadKind {
    Value,
    ByRef,
    /// By `ReDim Preserve`, which is content with Nothing.
    Preserved,
}

#[derive(Clone, Copy)]
pub enum Routine {
    Function,
    Operator,
    Property,
    Lambda,
}

impl Routine {
    pub fn of(method: &Method) -> Routine {
        match method.kind {
            MethodKind::Operator => Routine::Operator,
            MethodKind::Getter(_) => Routine::Property,
            _ => Routine::Function,
        }
    }
}

pub fn explain(
    symbols: &Symbols,
    profile: LocalsProfile,
    suspects: impl Iterator<Item = (Suspect, Answer)>,
) -> Vec<Diagnostic> {
    let needs_assignment = matches!(profile, LocalsProfile::Csharp | LocalsProfile::Java);
    let mut warned = FxHashSet::default();
    let diagnostics = suspects.filter_map(|(suspect, answer)| match suspect {
        Suspect::Read(_) | Suspect::End(..) if !answer.is_unassigned => None,
        Suspect::Read(read) if needs_assignment && symbols[read.local].kind == LocalKind::Dim => {
            Some(unassigned_read(&symbols[read.local], read.span))
        }
        Suspect::Read(read) => {
            default_read(&symbols[read.local], &read, answer).filter(|_| warned.insert(read.local))
        }
        Suspect::ReadOnlyWrite { local, span, is_own } => {
            let is_first = is_own && !answer.is_assigned;
            (answer.is_reachable && !is_first).then(|| reassigned(&symbols[local], span))
        }
        Suspect::Unused(local) => Some(unused(&symbols[local])),
        Suspect::End(routine, ty, span) => missing_result(symbols, routine, &ty, span, answer),
    });
    diagnostics.collect()
}

fn unassigned_read(local: &Local, span: Span) -> Diagnostic {
    let title = format!("`{}` is read, but not every path here assigns it", local.name);
    Diagnostic::error(Code::Own(OwnCode::UnassignedRead), span, title)
        .label(local.span, "declared here")
}

/// Plain VB allows the read, and warns where the value is likely to surprise.
fn default_read(local: &Local, read: &Read, answer: Answer) -> Option<Diagnostic> {
    let name = &local.name;
    if answer.is_carried {
        let title = format!("`{name}` may still hold its value from the last pass of the loop");
        let warning =
            Diagnostic::warning(Code::Own(OwnCode::LoopLocalCarriesOver), read.span, title);
        let warning = warning.label(local.span, "a `Dim` without an initializer does not reset it");
        return Some(warning.hint("add `= Nothing` to start each pass afresh"));
    }
    if !answer.lacks_reference || read.kind == ReadKind::Preserved {
        return None;
    }
    let number = match (read.is_structure, read.kind == ReadKind::ByRef) {
        (false, false) => 42104,
        (false, true) => 42030,
        (true, false) => 42109,
        (true, true) => 42108,
    };
    let title = format!("`{name}` may be used before it is assigned");
    let warning = Diagnostic::warning(Code::Vb(number), read.span, title);
    Some(warning.note("an unassigned reference is Nothing"))
}

fn reassigned(local: &Local, span: Span) -> Diagnostic {
    let title = format!("`{}` is `ReadOnly`, and may have been assigned already", local.name);
    Diagnostic::error(Code::Own(OwnCode::ReadOnlyLocalReassigned), span, title)
        .label(local.span, "declared here")
}

fn unused(local: &Local) -> Diagnostic {
    let number = if matches!(local.kind, LocalKind::Const(_)) { 42099 } else { 42024 };
    Diagnostic::warning(Code::Vb(number), local.span, format!("`{}` is never used", local.name))
}

fn missing_result(
    symbols: &Symbols,
    routine: Routine,
    ty: &Type,
    span: Span,
    answer: Answer,
) -> Option<Diagnostic> {
    let (what, for_reference, for_value) = match routine {
        Routine::Function => ("function", 42105, 42353),
        Routine::Lambda => ("lambda", 42105, 42353),
        Routine::Operator => ("operator", 42106, 42354),
        Routine::Property => ("property", 42107, 42355),
    };
    let number = match ty {
        _ if answer.lacks_reference => for_reference,
        _ if symbols.underlying_primitive(ty).is_some() => for_value,
        _ => return None,
    };
    let title = format!("some path through this {what} returns no value");
    let note = format!("it then gives the default of `{}`", symbols.display(ty));
    Some(Diagnostic::warning(Code::Vb(number), span, title).note(note))
}
