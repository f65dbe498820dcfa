//! Binds expressions.
//!
//! Syntax first becomes a `Term`, which may still be a type, a namespace or a group of overloads;
//! or an `Operand`, which may still wait for the type that it is converted to. What is around it
//! then makes it an `Expr`.

mod anonymous;
mod arguments;
mod arrays;
mod awaits;
mod calls;
mod chaining;
mod conditionals;
mod constants;
mod creation;
mod delegates;
mod indexing;
mod lambdas;
mod late;
mod literals;
mod members;
mod names;
mod operands;
mod places;
mod queries;
mod receivers;
mod synthesized;
mod tuples;
mod types;

use std::cell::RefCell;
use std::rc::Rc;

pub use arguments::Arg;
pub use chaining::ChainedCall;
pub use operands::Operand;

use super::Binder;
use super::overloads::Overload;
use crate::semantics::bound::{Expr, ExprKind};
use crate::semantics::lookup::predefined;
use crate::semantics::symbols::{EventRef, NamespaceId, Symbols, TypeKind};
use crate::semantics::types::Type;
use crate::source::{Diagnostic, Diagnostics, Name, Span};
use crate::syntax::ast;

/// What the expressions around the one being bound have brought into scope.
#[derive(Clone, Default)]
pub struct Context {
    /// Within the arguments of `MyBase.New` or `Me.New`, where there is no object yet.
    precedes_construction: bool,
    /// The one statement that may call a constructor.
    pub chained_call: Option<Span>,
    /// Within `NameOf`, which needs no instance.
    only_names: bool,
    conditional_receiver: Option<Expr>,
    anonymous_members: Option<anonymous::Members>,
    /// Innermost last, each with the expression that reads it.
    range_variables: Vec<(Name, Expr)>,
    /// Collects the results of a lambda whose return type is being inferred.
    results: Option<Rc<RefCell<Vec<lambdas::Returned>>>>,
}

#[derive(Default)]
pub struct OnDemand {
    /// Kept apart, since the first use may be in a lambda that is only being tried.
    pub diagnostics: Diagnostics,
    constants: constants::Evaluation,
    /// Within the trial of the outermost lambda.
    nested_trials: usize,
    synthesized: synthesized::Types,
}

enum Term {
    Value(Expr),
    Type(Type),
    Namespaces(Vec<NamespaceId>),
    Group(Group),
    Event { receiver: Option<Expr>, event: EventRef },
    Late(late::LateMember),
}

/// Methods or properties that arguments have yet to choose among.
#[derive(Clone)]
struct Group {
    qualifier: Qualifier,
    name: ast::Identifier,
    type_args: Vec<Type>,
    overloads: Vec<Overload>,
}

/// What stands before the name of a member.
#[derive(Clone)]
enum Qualifier {
    None,
    Type(Type),
    Value(Expr),
}

/// What follows a name, which decides whether it can be a local.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Usage {
    Alone,
    Invoked,
    Qualifying,
}

impl Binder<'_> {
    /// The value of an expression that nothing gives a type to.
    pub fn value(&mut self, syntax: &ast::Expr) -> Expr {
        let operand = self.operand(syntax);
        self.with_own_type(operand)
    }

    /// The value of an expression, implicitly converted.
    pub fn value_as(&mut self, syntax: &ast::Expr, to: &Type) -> Expr {
        let operand = self.operand(syntax);
        self.convert_operand(operand, to)
    }

    fn term(&mut self, syntax: &ast::Expr, usage: Usage) -> Term {
        let span = syntax.span;
        match &syntax.kind {
            ast::ExprKind::Name(name) => self.simple_name(name, usage),
            ast::ExprKind::PredefinedType(keyword) => Term::Type(predefined(*keyword)),
            ast::ExprKind::Global => Term::Namespaces(vec![Symbols::GLOBAL]),
            ast::ExprKind::Member { receiver, name } => self.member_access(receiver, name, span),
            _ => Term::Value(self.unnamed(syntax)),
        }
    }

    /// An expression that is not a name. A property may still turn out to be written, not read.
    fn unnamed(&mut self, syntax: &ast::Expr) -> Expr {
        use ast::ExprKind as Kind;
        let span = syntax.span;
        match &syntax.kind {
            Kind::Literal(literal) => literals::literal(literal, span),
            Kind::InterpolatedString(parts) => self.interpolated(parts, span),
            Kind::Me => self.me(span),
            Kind::MyBase => self.my_base(span),
            Kind::MyClass => self.my_class(span),
            Kind::WithReceiver => self.with_receiver(span),
            Kind::DictionaryAccess { receiver, key } => self.dictionary_access(receiver, key, span),
            Kind::Invocation { target, arguments } => self.invocation(target, arguments, span),
            Kind::ConditionalAccess { receiver, access } => {
                self.conditional_access(receiver, access, span)
            }
            Kind::ConditionalReceiver => self.conditional_receiver(span),
            Kind::Unary { op, operand } => self.unary(*op, operand, span),
            Kind::Binary { .. } => self.binary_chain(syntax),
            Kind::Await(operand) => self.awaited(operand, span),
            Kind::TypeOf { operand, ty, is_negated } => {
                self.type_of(operand, ty, *is_negated, span)
            }
            Kind::GetType(ty) => self.get_type(ty, span),
            Kind::NameOf(named) => self.name_of(named, span),
            Kind::Cast { kind, operand, ty } => {
                let ty = self.resolve_type(ty);
                self.cast_syntax(*kind, operand, &ty, span)
            }
            Kind::PredefinedCast { ty, operand } => {
                self.cast_syntax(ast::CastKind::CType, operand, &predefined(*ty), span)
            }
            Kind::Conditional { condition, when_true, when_false } => {
                self.conditional(condition, [when_true, when_false], span)
            }
            Kind::Coalesce { value, fallback } => self.coalesce(value, fallback, span),
            Kind::NewObject(creation) => self.new_object(creation, span),
            Kind::NewAnonymous(members) => self.new_anonymous(members, span),
            Kind::NewArray(creation) => self.new_array(creation, span),
            Kind::Query(query) => self.query(query, span),
            Kind::Xml => self.fail(Diagnostic::unsupported(span, "XML in an expression")),
            Kind::Error => Expr::error(span),
            Kind::Name(_)
            | Kind::PredefinedType(_)
            | Kind::Global
            | Kind::Member { .. }
            | Kind::Parenthesized(_)
            | Kind::Tuple(_)
            | Kind::AddressOf(_)
            | Kind::ArrayLiteral(_)
            | Kind::Lambda(_) => self.value(syntax),
        }
    }

    /// The variable, property or call that `syntax` stands for, before anything is done with it.
    pub fn target(&mut self, syntax: &ast::Expr) -> Expr {
        let term = self.term(syntax, Usage::Alone);
        self.settle(term, syntax.span)
    }

    /// A term that no arguments follow.
    fn settle(&mut self, term: Term, span: Span) -> Expr {
        match term {
            Term::Value(value) => value,
            Term::Group(group) => self.call_group(group, Vec::new(), span),
            Term::Late(member) => self.late_call(member, Vec::new(), span),
            Term::Type(Type::Error) => Expr::error(span),
            Term::Type(ty) => self.fail(type_as_value(self.symbols, &ty, span)),
            Term::Namespaces(_) => {
                self.fail(Diagnostic::vb(30112, span, "a namespace is not a value"))
            }
            Term::Event { event, .. } => {
                let name = &self.symbols[event.id].info.name;
                let title = format!("`{name}` is an event, and cannot be called or read");
                self.fail(Diagnostic::vb(32022, span, title).hint("raise it with `RaiseEvent`"))
            }
        }
    }

    fn term_value(&mut self, term: Term, span: Span) -> Expr {
        let target = self.settle(term, span);
        self.read(target)
    }

    /// Runs `bind` under a changed context.
    fn in_context<T>(
        &mut self,
        change: impl FnOnce(&mut Context),
        bind: impl FnOnce(&mut Self) -> T,
    ) -> T {
        let outer = self.frame.expressions.clone();
        change(&mut self.frame.expressions);
        let result = bind(self);
        self.frame.expressions = outer;
        result
    }
}

fn type_as_value(symbols: &Symbols, ty: &Type, span: Span) -> Diagnostic {
    let code = match symbols.kind(ty) {
        Some(TypeKind::Enum(_)) => 30107,
        Some(TypeKind::Interface) => 30111,
        Some(TypeKind::Class) => 30109,
        None if *ty == Type::Object || *ty == Type::STRING => 30109,
        _ if symbols.is_value_type(ty) && !matches!(ty, Type::Param(_)) => 30110,
        _ => 30108,
    };
    Diagnostic::vb(code, span, format!("`{}` is a type, not a value", symbols.display(ty)))
}

/// The same value, which can no longer be assigned or changed in place.
fn copy_of(value: Expr) -> Expr {
    let (ty, span, constant) = (value.ty.clone(), value.span, value.constant.clone());
    Expr { kind: ExprKind::Copy(Box::new(value)), ty, span, constant }
}
