//! VB that is written inside Rust: declarations, statements or one expression.
//!
//! Code is parsed as the body of a method. Whether that has a result can depend on types, so it is
//! tried in the likelier form first. Its result is bound as an Object, and then given the type
//! that the returned values turn out to have.

use std::path::PathBuf;

use crate::compile::{Items, Outcome};
use crate::project::{Compilation, FragmentForm, Settings, Target};
use crate::report::Error;
use crate::semantics::bound::{Body, Conversion, Expr, ExprKind, Program, Stmt, StmtKind};
use crate::semantics::types::Type;
use crate::semantics::walk::VisitorMut;
use crate::source::{Code, Diagnostics, Position, Sources};
use crate::syntax::{self, Defines, ast};

/// A call that has no result is used as a value.
const NO_VALUE: Code = Code::Vb(30491);
/// A `Sub` returns a value.
const VALUE_FROM_SUB: Code = Code::Vb(30647);

/// The text of one use of `vb!`.
#[derive(Debug)]
pub struct Fragment {
    path: PathBuf,
    text: String,
    form: FragmentForm,
    /// The form to take instead if the first one gives this error.
    fallback: Option<(Code, FragmentForm)>,
    variables: Vec<Variable>,
}

/// A Rust variable that the code names in a `ByVal` or `ByRef` line.
#[derive(Clone, Debug)]
pub struct Variable {
    pub name: String,
    pub position: Position,
    pub is_by_ref: bool,
}

impl Fragment {
    /// Messages call the text `path`.
    pub fn new(path: impl Into<PathBuf>, text: impl Into<String>) -> Fragment {
        let (path, text) = (path.into(), text.into());
        let mut sources = Sources::default();
        let file = sources.add(path.clone(), text.clone());
        let parse = |form| {
            let mut diagnostics = Diagnostics::default();
            let tree =
                syntax::parse_fragment(&sources, file, form, &Defines::default(), &mut diagnostics);
            (tree, !diagnostics.has_errors())
        };
        let (form, fallback, variables) = crate::compile::on_large_stack(|| {
            if syntax::is_declarations(&sources, file) {
                return (FragmentForm::Declarations, None, Vec::new());
            }
            let (statements, are_sound) = parse(FragmentForm::Sub);
            let method = only_method(&statements);
            let (form, fallback) = match parse(FragmentForm::Expression) {
                (_, true) if !are_sound => (FragmentForm::Expression, None),
                (_, true) if method.is_some_and(is_call) => {
                    (FragmentForm::Expression, Some((NO_VALUE, FragmentForm::Sub)))
                }
                _ => (FragmentForm::Sub, Some((VALUE_FROM_SUB, FragmentForm::Function))),
            };
            let parameters = method.iter().flat_map(|method| &method.signature.parameters);
            (form, fallback, parameters.map(|it| Variable::of(it, &sources)).collect())
        });
        Fragment { path, text, form, fallback, variables }
    }

    /// Whether it is code to run, rather than declarations.
    pub fn is_code(&self) -> bool {
        self.form != FragmentForm::Declarations
    }

    pub fn variables(&self) -> &[Variable] {
        &self.variables
    }

    /// Code becomes a function `enter`, which takes each of the variables: a `ByVal` one by value,
    /// and a `ByRef` one by `&mut`.
    pub fn translate(&self, settings: &Settings) -> Outcome<Items> {
        let outcome = self.translate_as(self.form, settings);
        match (&outcome, self.fallback) {
            (Err(Error::Rejected(report)), Some((code, other_form)))
                if report.messages().any(|message| message.diagnostic.code == code) =>
            {
                self.translate_as(other_form, settings)
            }
            _ => outcome,
        }
    }

    fn translate_as(&self, form: FragmentForm, settings: &Settings) -> Outcome<Items> {
        let settings =
            Settings { target: settings.target.or(Some(Target::Library)), ..settings.clone() };
        let mut compilation = Compilation::from_text(&self.path, &self.text, &settings);
        compilation.projects.iter_mut().for_each(|project| project.options.fragment = Some(form));
        compilation.translate_to_items()
    }
}

impl Variable {
    fn of(parameter: &ast::Parameter, sources: &Sources) -> Variable {
        let identifier = &parameter.name.identifier;
        Variable {
            name: identifier.name.to_string(),
            position: sources.position(identifier.span),
            is_by_ref: parameter.modifiers.has(ast::ModifierKind::ByRef),
        }
    }
}

fn only_method(tree: &ast::File) -> Option<&ast::Method> {
    let ast::MemberKind::Type(module) = &tree.members.first()?.kind else { return None };
    let ast::MemberKind::Method(method) = &module.members.first()?.kind else { return None };
    Some(method)
}

fn is_call(method: &ast::Method) -> bool {
    let first = method.body.as_ref().and_then(|body| body.statements.first());
    first.is_some_and(|statement| matches!(statement.kind, ast::StmtKind::Expression(_)))
}

/// Gives a fragment's code the result type that all of its `Return` statements agree on.
pub(crate) fn infer_result(program: &mut Program) {
    let Program { symbols, bodies, .. } = program;
    let mut bodies = bodies.iter_mut();
    let Some((&id, body)) =
        bodies.find(|(id, _)| symbols[**id].info.name.is(syntax::FRAGMENT_METHOD))
    else {
        return;
    };
    let mut types = Vec::new();
    Returns(|value: &mut Expr| types.push(unboxed(value).ty.clone())).walk_body(body);
    types.dedup();
    if let Ok([ty]) = <[Type; 1]>::try_from(types) {
        Returns(|value: &mut Expr| *value = unboxed(value).clone()).walk_body(body);
        body.return_type = ty.clone();
        symbols[id].return_type = ty;
    }
}

fn unboxed(value: &Expr) -> &Expr {
    match &value.kind {
        ExprKind::Convert { operand, conversion: Conversion::Box | Conversion::Upcast } => operand,
        _ => value,
    }
}

/// Visits the values that a body returns, and not those of its lambdas.
struct Returns<Action>(Action);

impl<Action: FnMut(&mut Expr)> VisitorMut for Returns<Action> {
    fn visit_body(&mut self, _: &mut Body) {}

    fn visit_stmt(&mut self, stmt: &mut Stmt) {
        match &mut stmt.kind {
            StmtKind::Return(Some(value)) => self.0(value),
            _ => self.walk_stmt(stmt),
        }
    }
}
