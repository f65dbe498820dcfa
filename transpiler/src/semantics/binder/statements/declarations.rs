//! `Dim`, `Static` and `Const`, and the rules that give a local its type.

use super::Binder;
use super::scopes::State;
use crate::project::LocalsProfile;
use crate::semantics::bound::{Expr, StmtKind};
use crate::semantics::symbols::{Flavor, Local, LocalId, LocalKind, TypeKind, TypeRule};
use crate::semantics::types::Type;
use crate::source::{Diagnostic, Span};
use crate::syntax::ast::{self, Declarator, Initializer, ModifierKind, Modifiers, VariableName};

impl Binder<'_> {
    pub(super) fn declaration(
        &mut self,
        modifiers: &Modifiers,
        declarators: &[Declarator],
    ) -> Vec<StmtKind> {
        let keyword = self.declaring_keyword(modifiers);
        self.check_profile(keyword, declarators);
        let mut statements = Vec::new();
        for declarator in declarators {
            self.check_shared_initializer(declarator);
            for name in &declarator.names {
                let (local, initializer) = match keyword {
                    ModifierKind::Const => self.constant_local(name, declarator),
                    ModifierKind::Static => self.static_local(name, declarator),
                    ModifierKind::ReadOnly => self.read_only_local(name, declarator),
                    _ => self.variable(LocalKind::Dim, name, declarator),
                };
                statements.push(StmtKind::Declare { local, initializer });
            }
        }
        statements
    }

    /// The modifier that says what kind of local is declared. The others are reported.
    fn declaring_keyword(&mut self, modifiers: &Modifiers) -> ModifierKind {
        use ModifierKind::{Const, Dim, ReadOnly, Static};
        let is_java = self.frame.profile == LocalsProfile::Java;
        let mut strongest = [Const, Static].into_iter().chain(is_java.then_some(ReadOnly));
        let keyword = strongest.find(|&kind| modifiers.has(kind)).unwrap_or(Dim);
        let is_misplaced = |kind| kind != keyword && (kind != Dim || keyword == Const);
        if let Some(modifier) = modifiers.iter().find(|modifier| is_misplaced(modifier.kind)) {
            let number = if keyword == Const && matches!(modifier.kind, Dim | Static) {
                30246
            } else {
                30247
            };
            let title = format!("`{:?}` is not valid on this local", modifier.kind);
            self.report(Diagnostic::vb(number, modifier.span, title));
        }
        keyword
    }

    pub(super) fn check_shared_initializer(&mut self, declarator: &Declarator) {
        if declarator.names.len() > 1
            && matches!(declarator.initializer, Some(Initializer::Value(_)))
        {
            let title = "names that share an `As` clause cannot have an initializer";
            self.report(
                Diagnostic::vb(30671, declarator.span, title).hint("declare each name by itself"),
            );
        }
    }

    /// A local that is not a constant, with what is assigned where it is declared.
    pub(super) fn variable(
        &mut self,
        kind: LocalKind,
        name: &VariableName,
        declarator: &Declarator,
    ) -> (LocalId, Option<Expr>) {
        let value = initial_value(name, declarator);
        let written = match declarator.initializer.as_ref() {
            Some(Initializer::AsNew(ast::Expr { kind: ast::ExprKind::NewObject(new), .. })) => {
                Some(&new.ty)
            }
            _ => declarator.ty.as_ref(),
        };
        let is_anonymous = matches!(declarator.initializer, Some(Initializer::AsNew(_)));
        let can_infer = is_anonymous || (self.infers() && kind != LocalKind::Static);
        self.claim(&name.identifier, State::Inferring);
        if let Some(value) = value
            .filter(|_| can_infer && !has_written_type(name, written) && name.bounds.is_empty())
        {
            let value = self.inferred_value(name, value);
            return (self.define_inferred(kind, name, value.ty.clone()), Some(value));
        }
        let local = self.define_typed(kind, name, written);
        let ty = self.symbols[local].ty.clone();
        let initializer = match value {
            _ if name.bounds.is_empty() => value.map(|value| self.value_as(value, &ty)),
            None => Some(self.sized_array(&name.bounds, ty, name.span)),
            Some(_) => {
                let title = "an array with bounds cannot have an initializer too";
                Some(
                    self.fail(Diagnostic::vb(30672, name.span, title).hint("leave the bounds out")),
                )
            }
        };
        (local, initializer)
    }

    /// Takes its type from `As` or a type character, and is otherwise Object.
    pub(super) fn define_typed(
        &mut self,
        kind: LocalKind,
        name: &VariableName,
        written: Option<&ast::Type>,
    ) -> LocalId {
        let (ty, type_rule) = self.written_local_type(name, written);
        self.define(Local {
            type_rule,
            ..Local::new(name.identifier.name.clone(), kind, ty, name.identifier.span)
        })
    }

    pub(super) fn define_inferred(
        &mut self,
        kind: LocalKind,
        name: &VariableName,
        ty: Type,
    ) -> LocalId {
        let local = Local::new(name.identifier.name.clone(), kind, ty, name.identifier.span);
        self.define(Local { type_rule: TypeRule::Inferred, ..local })
    }

    fn written_local_type(
        &mut self,
        name: &VariableName,
        written: Option<&ast::Type>,
    ) -> (Type, TypeRule) {
        let rule = match (written, name.identifier.type_character) {
            (Some(_), _) => TypeRule::Declared,
            (None, Some(_)) => TypeRule::TypeCharacter,
            (None, None) if name.is_nullable => {
                let number = if self.infers() { 33112 } else { 36629 };
                self.report(Diagnostic::vb(
                    number,
                    name.span,
                    "a name with `?` needs an `As` clause here",
                ));
                return (Type::Error, TypeRule::DefaultObject);
            }
            (None, None) => {
                self.forbid_untyped(name.span);
                TypeRule::DefaultObject
            }
        };
        let declared = written.map(|ty| self.resolve_type(ty));
        let lookup = self.declarations.lookup(self.symbols);
        (lookup.variable_type(self.frame.scope, name, declared, &mut self.diagnostics), rule)
    }

    fn forbid_untyped(&mut self, span: Span) {
        if self.frame.options.strict {
            self.report(Diagnostic::vb(
                30209,
                span,
                "`Option Strict On` requires an `As` clause here",
            ));
        }
    }

    /// The value, with the type that `name` takes from it.
    fn inferred_value(&mut self, name: &VariableName, syntax: &ast::Expr) -> Expr {
        let is_empty_literal =
            matches!(&syntax.kind, ast::ExprKind::ArrayLiteral(elements) if elements.is_empty());
        let objects = array_shape(&name.ranks, Type::Object);
        if is_empty_literal && !name.ranks.is_empty() {
            return self.value_as(syntax, &objects);
        }
        let value = self.value(syntax);
        let ty = if value.is_nothing() { objects } else { self.inferred_type(name, &value.ty) };
        self.convert(value, &ty)
    }

    /// `found`, within the shape that `?` and parentheses give the name.
    pub(super) fn inferred_type(&mut self, name: &VariableName, found: &Type) -> Type {
        let element = name.ranks.iter().try_fold(found, |ty, &rank| {
            ty.as_array().filter(|array| array.rank == rank as usize).map(|array| &array.element)
        });
        let (number, lack) = match element {
            _ if found.is_error() => return Type::Error,
            None if found.as_array().is_none() => (36536, "is not an array"),
            None => (36909, "has other dimensions than the name"),
            Some(element) if !name.is_nullable || element.is_nullable() => return found.clone(),
            Some(_) if self.symbols.is_value_type(found) => return Type::nullable(found.clone()),
            Some(_) => (36628, "cannot take the `?` of the name"),
        };
        let title = format!("cannot infer a type: `{}` {lack}", self.symbols.display(found));
        self.fail(Diagnostic::vb(number, name.span, title)).ty
    }

    fn static_local(
        &mut self,
        name: &VariableName,
        declarator: &Declarator,
    ) -> (LocalId, Option<Expr>) {
        let mistake =
            self.misplaced_static(name.span).or_else(|| self.repeated_static(&name.identifier));
        self.diagnostics.extend(mistake);
        let (local, initializer) = self.variable(LocalKind::Static, name, declarator);
        self.frame.statements.statics.push(local);
        (local, initializer)
    }

    fn misplaced_static(&self, span: Span) -> Option<Diagnostic> {
        let scope = self.frame.scope;
        let (number, place) = match () {
            _ if self.in_lambda_now() => (36672, "a lambda"),
            _ if self.symbols[scope.ty?].kind == TypeKind::Structure => (31400, "a structure"),
            _ if !self.symbols[scope.method?].type_params.is_empty() => (32068, "a generic method"),
            _ if self.flavor() != Flavor::Plain => (36955, "an `Iterator` or `Async` method"),
            _ => return None,
        };
        Some(
            Diagnostic::vb(number, span, format!("{place} cannot declare a `Static` local"))
                .hint("use a field"),
        )
    }

    fn repeated_static(&self, identifier: &ast::Identifier) -> Option<Diagnostic> {
        let mut statics = self.frame.statements.statics.iter().map(|&id| &self.symbols[id]);
        let first = statics.find(|local| local.name == identifier.name)?;
        let title = format!("this method already has a `Static` named `{}`", identifier.name);
        Some(Diagnostic::vb(31401, identifier.span, title).label(first.span, "declared here"))
    }

    fn constant_local(
        &mut self,
        name: &VariableName,
        declarator: &Declarator,
    ) -> (LocalId, Option<Expr>) {
        self.claim(&name.identifier, State::Evaluating);
        let written = declarator.ty.as_ref();
        let (declared, rule) =
            match has_written_type(name, written) || !self.infers() || !name.ranks.is_empty() {
                true => self.written_local_type(name, written),
                false => (Type::Object, TypeRule::Inferred),
            };
        let value = self.constant_value(name, declarator, &declared);
        let kind = value.constant.clone().map_or(LocalKind::Dim, LocalKind::Const);
        let ty = if value.constant.is_some() { value.ty.clone() } else { Type::Error };
        let type_rule = if declared == Type::Object { TypeRule::Inferred } else { rule };
        let local = Local::new(name.identifier.name.clone(), kind, ty, name.identifier.span);
        (self.define(Local { type_rule, ..local }), Some(value))
    }

    /// A constant that is declared Object takes the type of its value.
    fn constant_value(
        &mut self,
        name: &VariableName,
        declarator: &Declarator,
        declared: &Type,
    ) -> Expr {
        let has_constants = matches!(declared, Type::Object | Type::Error)
            || self.symbols.underlying_primitive(declared).is_some();
        let (number, title) = match &declarator.initializer {
            Some(Initializer::AsNew(_)) => (30246, "a constant cannot be declared `As New`"),
            _ if !has_constants || name.is_nullable => {
                (30424, "a constant must have a primitive or enum type")
            }
            Some(Initializer::Value(value)) => {
                return self.constant(value, Some(declared).filter(|ty| **ty != Type::Object));
            }
            None => (30438, "a constant needs a value"),
        };
        self.fail(Diagnostic::vb(number, name.span, title))
    }
}

/// An `=` belongs to the last name, and `As New` to each.
fn initial_value<'a>(name: &VariableName, declarator: &'a Declarator) -> Option<&'a ast::Expr> {
    match declarator.initializer.as_ref()? {
        Initializer::Value(value) => (declarator.names.last()?.span == name.span).then_some(value),
        Initializer::AsNew(value) => Some(value),
    }
}

pub(super) fn has_written_type(name: &VariableName, written: Option<&ast::Type>) -> bool {
    written.is_some() || name.identifier.type_character.is_some()
}

fn array_shape(ranks: &[u32], element: Type) -> Type {
    ranks.iter().rev().fold(element, |ty, &rank| Type::array(ty, rank as usize))
}
