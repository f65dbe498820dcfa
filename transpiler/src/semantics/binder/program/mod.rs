//! Binds everything that the program's declarations hold: constants, bodies and initializers.

mod attributes;
mod comments;
mod constructors;
mod handlers;
mod obsolete;

use std::collections::BTreeMap;

use super::{Binder, Frame};
use crate::project::Project;
use crate::semantics::bound::{Block, Body, Expr, Initialized, Initializer, Program};
use crate::semantics::declare::{BodySyntax, Declarations, InitializerSyntax};
use crate::semantics::lookup::Scope;
use crate::semantics::symbols::{Member, Symbols, TypeKind};
use crate::semantics::types::Type;
use crate::source::{Diagnostic, Diagnostics, Sources};
use crate::syntax::ast;

pub fn bind_program(
    mut symbols: Symbols,
    declarations: &Declarations,
    projects: &[Project],
    sources: &Sources,
    diagnostics: &mut Diagnostics,
) -> Option<Program> {
    let first_file = *projects.iter().flat_map(|project| &project.files).next()?;
    let mut binder = Binder {
        symbols: &mut symbols,
        declarations,
        projects,
        sources,
        diagnostics: Diagnostics::default(),
        frame: Frame::new(declarations, projects, Scope::global(first_file), None),
        on_demand: Default::default(),
        written_types: Vec::new(),
    };
    binder.constants_and_defaults();
    declarations.attributes.iter().for_each(|attribute| binder.attribute(attribute));
    let initializers: Vec<_> =
        declarations.initializers.iter().filter_map(|it| binder.initializer(it)).collect();
    let bodies: BTreeMap<_, _> =
        declarations.bodies.iter().map(|it| (it.method, binder.body(it))).collect();
    let handlers = declarations.handles.iter().filter_map(|it| binder.handler(it)).collect();
    binder.check_constructor_cycles(&bodies);
    binder.check_obsolete_uses(&bodies, &initializers);
    diagnostics.append(binder.on_demand.diagnostics);
    diagnostics.append(binder.diagnostics);
    let file_trivia = comments::place(&mut symbols, &declarations.trees);
    Some(Program {
        symbols,
        bodies,
        initializers,
        handlers,
        entry_point: declarations.entry_point,
        file_trivia,
        integer_checks: projects.iter().map(|project| project.options.integer_checks).collect(),
    })
}

impl Binder<'_> {
    /// The library's are evaluated only if they are used, or can name the value of an enum.
    fn constants_and_defaults(&mut self) {
        let declarations = self.declarations;
        let is_written = |scope: Scope| !declarations.files[scope.file].is_library;
        for (&field, constant) in &declarations.constants {
            let owner = &self.symbols[self.symbols[field].info.owner];
            if is_written(constant.scope) || matches!(owner.kind, TypeKind::Enum(_)) {
                self.field_constant(field);
            }
        }
        for (&(member, position), _) in
            declarations.defaults.iter().filter(|(_, it)| is_written(it.scope))
        {
            self.parameter_default(member, position);
        }
    }

    fn body(&mut self, syntax: &BodySyntax) -> Body {
        let method = syntax.method;
        crate::failure::working_on(self.symbols[method].info.span);
        let declared = &self.symbols[method];
        let has_by_ref = declared.params.iter().any(|param| param.is_by_ref);
        if let Some((code, title)) =
            self.flavor_mistake(declared.flavor, Some(&declared.return_type), has_by_ref)
        {
            self.report(Diagnostic::vb(code, declared.info.span, title));
        }
        self.in_frame(syntax.scope, Some(Member::Method(method)), |this| {
            this.method_body(method, |this| match syntax.block {
                block if this.symbols.is_instance_constructor(method) => {
                    this.constructor_block(method, block)
                }
                Some(block) => this.block(block),
                None => Block::default(),
            })
        })
    }

    fn initializer(&mut self, syntax: &InitializerSyntax) -> Option<Initializer> {
        crate::failure::working_on(syntax.span);
        let (target, ty) = match syntax.target {
            Member::Field(field) => (Initialized::Field(field), self.symbols[field].ty.clone()),
            Member::Property(property) => {
                (Initialized::Property(property), self.symbols[property].ty.clone())
            }
            Member::Method(_) | Member::Event(_) | Member::Type(_) => return None,
        };
        let value =
            self.in_frame(syntax.scope, Some(syntax.target), |this| this.initial_value(syntax, ty));
        Some(Initializer { target, value })
    }

    fn initial_value(&mut self, syntax: &InitializerSyntax, ty: Type) -> Expr {
        match syntax.initializer {
            Some(ast::Initializer::Value(value) | ast::Initializer::AsNew(value)) => {
                self.value_as(value, &ty)
            }
            None => self.sized_array(syntax.bounds, ty, syntax.span),
        }
    }
}
