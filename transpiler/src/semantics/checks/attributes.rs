//! Where an attribute may be applied, and how often. The binder checks its arguments.

use rustc_hash::FxHashSet;

use crate::semantics::declare::{AppliedAttribute, Declarations, Target, has_flag};
use crate::semantics::symbols::{Symbols, TypeId};
use crate::source::{Diagnostic, Diagnostics};
use crate::syntax::ast::{self, ExprKind, Literal};

const USAGE: &str = "AttributeUsageAttribute";

/// The targets of .NET's best-known attributes. None of them can be repeated.
const KNOWN: [(&str, &[Target]); 7] = [
    (USAGE, &[Target::Class]),
    ("ExtensionAttribute", &[Target::Assembly, Target::Class, Target::Method]),
    ("FlagsAttribute", &[Target::Enum]),
    ("NonSerializedAttribute", &[Target::Field, Target::Event]),
    ("SerializableAttribute", &[Target::Class, Target::Struct, Target::Enum, Target::Delegate]),
    ("STAThreadAttribute", &[Target::Method]),
    ("ThreadStaticAttribute", &[Target::Field]),
];

struct Usage {
    fits: bool,
    allows_multiple: bool,
}

pub(super) fn check_all(
    symbols: &Symbols,
    declarations: &Declarations,
    diagnostics: &mut Diagnostics,
) {
    let mut seen = FxHashSet::default();
    for &AppliedAttribute { syntax, class, target, site, .. } in &declarations.applied_attributes {
        let Usage { fits, allows_multiple } = usage(symbols, declarations, class, target);
        let name = &symbols[class].name;
        if !fits {
            let code = match target {
                Target::Assembly => 30548,
                Target::Module => 30549,
                _ => 30662,
            };
            let title = format!("`{name}` cannot be applied to the target `{target:?}`");
            diagnostics.push(Diagnostic::vb(code, syntax.span, title));
        } else if !seen.insert((class, target, site)) && !allows_multiple {
            let title = format!("`{name}` can be applied only once to a declaration");
            diagnostics.push(Diagnostic::vb(30663, syntax.span, title));
        }
    }
}

fn usage(symbols: &Symbols, declarations: &Declarations, class: TypeId, target: Target) -> Usage {
    if symbols[class].is_library() {
        let known = KNOWN.iter().find(|(name, _)| symbols[class].name.is(name));
        let fits = known.is_none_or(|(_, targets)| targets.contains(&target));
        return Usage { fits, allows_multiple: known.is_none() };
    }
    let classes =
        symbols.ancestry(&symbols.self_type(class)).filter_map(|ty| symbols.definition(&ty));
    let mut usages = classes.filter_map(|class| declarations.attribute_of(symbols, class, USAGE));
    let Some(applied) = usages.next() else { return Usage { fits: true, allows_multiple: false } };
    let arguments = &applied.arguments;
    let targets = arguments.first().and_then(|argument| argument.value.as_ref());
    let fits = targets.filter(|targets| names_targets(targets)).is_none_or(|targets| {
        has_flag(targets, "All") || has_flag(targets, &format!("{target:?}"))
    });
    Usage { fits, allows_multiple: arguments.iter().any(allows_multiple) }
}

/// Whether it is an `Or` of members of `AttributeTargets`, the one form that is read here.
fn names_targets(targets: &ast::Expr) -> bool {
    match &targets.kind {
        ExprKind::Binary { op: ast::BinaryOp::Or, left, right, .. } => {
            names_targets(right) && names_targets(left)
        }
        ExprKind::Member { receiver, .. } => has_flag(receiver, "AttributeTargets"),
        _ => false,
    }
}

fn allows_multiple(argument: &ast::Argument) -> bool {
    argument.name.as_ref().is_some_and(|it| it.name.is("AllowMultiple"))
        && argument
            .value
            .as_ref()
            .is_some_and(|it| !matches!(it.kind, ExprKind::Literal(Literal::Boolean(false))))
}
