//! What the analysis finds, and what each profile makes of it.

use rustc_hash::FxHashSet;

use crate::project::LocalsProfile;
use crate::semantics::bound::Body;
use crate::semantics::symbols::{Flavor, Local, LocalId, LocalKind, Method, MethodKind, Symbols};
use crate::semantics::types::Type;
use crate::source::{Code, Diagnostic, OwnCode, Span};

pub enum Finding {
    Unassigned(Read),
    /// A `ReadOnly` local is assigned where it may have a value already.
    Reassigned(LocalId, Span),
    Unused(LocalId),
    /// Some path ends without giving a value of that type.
    MissingResult(Routine, Type, Span),
}

/// A read that some path reaches without an assignment.
pub struct Read {
    pub local: LocalId,
    pub span: Span,
    pub is_by_ref: bool,
    pub is_structure: bool,
    /// Whether what is unassigned is a reference, or a structure's field that holds one.
    pub lacks_reference: bool,
    /// Whether it may see what an earlier pass of a loop left.
    pub is_carried: bool,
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

impl Finding {
    /// `None` if the body need not give a value.
    pub fn missing_result(body: &Body, routine: Routine, span: Span) -> Option<Finding> {
        let ty = match body.flavor {
            Flavor::Plain => &body.return_type,
            Flavor::Async => body.return_type.parts().first()?,
            Flavor::Iterator => return None,
        };
        Some(Finding::MissingResult(routine, ty.clone(), body.block.end.unwrap_or(span)))
    }
}

pub fn explain(
    symbols: &Symbols,
    profile: LocalsProfile,
    findings: Vec<Finding>,
) -> Vec<Diagnostic> {
    let needs_assignment = matches!(profile, LocalsProfile::Csharp | LocalsProfile::Java);
    let mut warned = FxHashSet::default();
    let diagnostics = findings.into_iter().filter_map(|finding| match finding {
        Finding::Unassigned(read)
            if needs_assignment && symbols[read.local].kind == LocalKind::Dim =>
        {
            Some(unassigned_read(&symbols[read.local], read.span))
        }
        Finding::Unassigned(read) => {
            default_read(&symbols[read.local], &read).filter(|_| warned.insert(read.local))
        }
        Finding::Reassigned(local, span) => Some(reassigned(&symbols[local], span)),
        Finding::Unused(local) => Some(unused(&symbols[local])),
        Finding::MissingResult(routine, ty, span) => missing_result(symbols, routine, &ty, span),
    });
    diagnostics.collect()
}

fn unassigned_read(local: &Local, span: Span) -> Diagnostic {
    let title = format!("`{}` is read, but not every path here assigns it", local.name);
    Diagnostic::error(Code::Own(OwnCode::UnassignedRead), span, title)
        .label(local.span, "declared here")
}

/// Plain VB allows the read, and warns where the value is likely to surprise.
fn default_read(local: &Local, read: &Read) -> Option<Diagnostic> {
    let name = &local.name;
    if read.is_carried {
        let title = format!("`{name}` may still hold its value from the last pass of the loop");
        let warning =
            Diagnostic::warning(Code::Own(OwnCode::LoopLocalCarriesOver), read.span, title);
        let warning = warning.label(local.span, "a `Dim` without an initializer does not reset it");
        return Some(warning.hint("add `= Nothing` to start each pass afresh"));
    }
    let number = match (read.is_structure, read.is_by_ref) {
        (false, false) => 42104,
        (false, true) => 42030,
        (true, false) => 42109,
        (true, true) => 42108,
    };
    let title = format!("`{name}` may be used before it is assigned");
    let warning = Diagnostic::warning(Code::Vb(number), read.span, title);
    read.lacks_reference.then(|| warning.note("an unassigned reference is Nothing"))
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
) -> Option<Diagnostic> {
    let (what, for_reference, for_value) = match routine {
        Routine::Function => ("function", 42105, 42353),
        Routine::Lambda => ("lambda", 42105, 42353),
        Routine::Operator => ("operator", 42106, 42354),
        Routine::Property => ("property", 42107, 42355),
    };
    let number = match ty {
        _ if symbols.is_reference_type(ty) => for_reference,
        _ if symbols.underlying_primitive(ty).is_some() => for_value,
        _ => return None,
    };
    let title = format!("some path through this {what} returns no value");
    let note = format!("it then gives the default of `{}`", symbols.display(ty));
    Some(Diagnostic::warning(Code::Vb(number), span, title).note(note))
}
