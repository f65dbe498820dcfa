//! `Option` statements, and the `As` clauses that `Option Strict On` demands.

use super::{Check, Subject, fields, first_repeat, forbid, parameters};
use crate::source::Diagnostic;
use crate::syntax::ast::{File, Identifier, Initializer, MemberKind, ModifierKind};

pub(super) fn check_file(file: &File) -> Check {
    match first_repeat(&file.options, |option| std::mem::discriminant(&option.kind)) {
        Some((first, again)) => Err(Diagnostic::vb(30225, again.span, "this option is set twice")
            .label(first.span, "first set here")),
        None => Ok(()),
    }
}

pub(super) fn check_types_are_written(subject: Subject) -> Check {
    let options = subject.declarations.files[subject.scope.file].options;
    if !options.strict {
        return Ok(());
    }
    if let Some((declarator, variable)) = fields::declarator(subject) {
        let is_typed = declarator.ty.is_some()
            || variable.identifier.type_character.is_some()
            || matches!(declarator.initializer, Some(Initializer::AsNew(_)))
            || (subject.has(ModifierKind::Const) && options.infer);
        let title = "`Option Strict On` requires an `As` clause on a variable";
        return forbid(!is_typed, 30209, variable.span, title);
    }
    let title = "`Option Strict On` requires an `As` clause for the result";
    forbid(lacks_result_type(subject), 30210, subject.span(), title)?;
    subject.written_parameters().iter().try_for_each(|parameter| {
        let title = "`Option Strict On` requires an `As` clause on a parameter";
        forbid(!parameters::is_typed(parameter), 30211, parameter.name.span, title)
    })
}

fn lacks_result_type(subject: Subject) -> bool {
    let is_bare = |name: &Identifier| name.type_character.is_none();
    let needs_one = match &subject.syntax.kind {
        MemberKind::Method(method) => method.is_function && is_bare(&method.name),
        MemberKind::Delegate(delegate) => delegate.is_function && is_bare(&delegate.name),
        MemberKind::Declare(declare) => declare.is_function && is_bare(&declare.name),
        MemberKind::Property(property) => {
            is_bare(&property.name) && !matches!(property.initializer, Some(Initializer::AsNew(_)))
        }
        MemberKind::Operator(_) => true,
        _ => false,
    };
    needs_one && subject.written_signature().is_some_and(|it| it.return_type.is_none())
}
