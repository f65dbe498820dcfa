//! Finds the `Main` that starts the program.

use crate::project::{Project, Target};
use crate::semantics::symbols::{Flavor, Method, MethodId, MethodKind, Origin, Symbols, TypeId};
use crate::semantics::types::{Primitive, Type};
use crate::source::{Diagnostic, Diagnostics, Span};

/// Looks in the last project; the others are what it references.
pub(super) fn find(
    symbols: &Symbols,
    projects: &[Project],
    diagnostics: &mut Diagnostics,
) -> Option<MethodId> {
    let project = projects.last().filter(|last| last.options.target != Target::Library)?;
    let named = methods_named_main(symbols, project, projects.len() - 1);
    let suitable: Vec<MethodId> =
        named.iter().copied().filter(|&id| can_start(symbols, &symbols[id])).collect();
    let is_required =
        project.options.target == Target::Executable || project.options.startup_object.is_some();
    let start = Span { file: *project.files.first()?, start: 0, end: 0 };
    let span_of = |id: MethodId| symbols[id].info.span;
    diagnostics.push(match (&suitable[..], &named[..]) {
        (&[main], _) if symbols[main].flavor == Flavor::Async => {
            Diagnostic::vb(36934, span_of(main), "`Main` cannot be `Async`")
        }
        (&[main], _) => return Some(main),
        (&[first, second, ..], _) => several(span_of(first), span_of(second)),
        ([], _) if !is_required => return None,
        ([], []) => Diagnostic::vb(30420, start, format!("`{}` has no `Sub Main`", project.name)),
        ([], &[unsuitable, ..]) => cannot_start(span_of(unsuitable)),
    });
    None
}

fn methods_named_main(symbols: &Symbols, project: &Project, index: usize) -> Vec<MethodId> {
    let types =
        symbols.type_ids().filter(|&id| symbols[id].origin == Origin::Source { project: index });
    let mains = |id| symbols.methods_named(&symbols.self_type(id), "Main").into_iter();
    let Some(startup) = &project.options.startup_object else {
        return types.flat_map(mains).map(|main| main.id).collect();
    };
    let rooted = format!("{}.{startup}", project.options.root_namespace);
    let chosen = types.filter(|&id| {
        let name = full_name(symbols, id);
        name.eq_ignore_ascii_case(startup) || name.eq_ignore_ascii_case(&rooted)
    });
    let inherited = chosen.flat_map(|id| symbols.ancestry(&symbols.self_type(id)));
    let mut declared = inherited.map(|class| symbols.methods_named(&class, "Main"));
    declared.find(|mains| !mains.is_empty()).iter().flatten().map(|main| main.id).collect()
}

fn full_name(symbols: &Symbols, id: TypeId) -> String {
    let def = &symbols[id];
    let outer = match def.container {
        Some(container) => full_name(symbols, container),
        None => symbols.namespace_name(def.namespace),
    };
    if outer.is_empty() { def.name.to_string() } else { format!("{outer}.{}", def.name) }
}

fn can_start(symbols: &Symbols, method: &Method) -> bool {
    let takes_arguments = match &method.params[..] {
        [] => true,
        [args] => args.ty == Type::array(Type::STRING, 1) && !args.is_by_ref,
        _ => false,
    };
    takes_arguments
        && method.info.is_shared
        && method.kind == MethodKind::Ordinary
        && matches!(method.return_type, Type::Void | Type::Primitive(Primitive::Integer))
        && method.type_params.is_empty()
        && symbols.all_type_params(method.info.owner).is_empty()
}

fn several(first: Span, second: Span) -> Diagnostic {
    Diagnostic::vb(30738, second, "the program has more than one `Main`")
        .label(first, "another is here")
        .hint("name the type to start from as the startup object")
}

fn cannot_start(span: Span) -> Diagnostic {
    Diagnostic::vb(30737, span, "this `Main` cannot start the program")
        .note("it must be Shared, take nothing or `String()`, and return nothing or `Integer`")
}
