//! Arguments after a value: an element, a delegate call or a default property.

use super::late::LateMember;
use super::members::identifier;
use super::{Arg, Qualifier, Term};
use crate::semantics::binder::Binder;
use crate::semantics::binder::overloads::Overload;
use crate::semantics::bound::{Expr, ExprKind};
use crate::semantics::lookup::{Failure, Sought};
use crate::semantics::symbols::TypeKind;
use crate::semantics::types::Type;
use crate::source::{Diagnostic, Name, Span};
use crate::syntax::ast;

impl Binder<'_> {
    pub(super) fn index(&mut self, value: Expr, args: Vec<Arg>, span: Span) -> Expr {
        let ty = value.ty.clone();
        self.try_index(value, args, span).unwrap_or_else(|| {
            let code = match self.symbols.kind(&ty) {
                Some(TypeKind::Class) => 30367,
                Some(TypeKind::Interface) => 30547,
                Some(TypeKind::Structure) => 30690,
                _ if matches!(ty, Type::Param(_)) => 30547,
                None if self.symbols.is_value_type(&ty) => 30690,
                _ => 30471,
            };
            let title = format!("`{}` cannot be indexed or called", self.symbols.display(&ty));
            self.fail(Diagnostic::vb(code, span, title))
        })
    }

    /// Indexes what `name`, which has no parameters, gave.
    pub(super) fn index_result(
        &mut self,
        result: Expr,
        name: &Name,
        args: Vec<Arg>,
        span: Span,
    ) -> Expr {
        self.try_index(result, args, span).unwrap_or_else(|| {
            let title = format!("`{name}` has no parameters, and its result cannot be indexed");
            self.fail(Diagnostic::vb(32016, span, title))
        })
    }

    /// `None` if values of that type take no arguments.
    fn try_index(&mut self, value: Expr, args: Vec<Arg>, span: Span) -> Option<Expr> {
        if value.is_error() {
            return Some(value);
        }
        if value.ty.as_array().is_some() {
            return Some(self.element(value, args, span));
        }
        if value.ty == Type::Object || self.symbols.is_library_type(&value.ty, "System.Array") {
            let value = self.convert(value, &Type::Object);
            return Some(self.late_call(LateMember::default_of(value), args, span));
        }
        let overloads = match self.lookup().default_property(self.frame.scope, &value.ty) {
            Ok(properties) => properties.into_iter().map(Overload::property).collect(),
            Err(Failure::NotFound) => match self.symbols.invoke_method(&value.ty) {
                Some(invoke) => vec![Overload::method(invoke)],
                None => return self.element_of_sequence(value, args, span),
            },
            Err(failure) => {
                let name = identifier("Item", span);
                return Some(self.failed_lookup(failure, Sought::Member(&value.ty), &name));
            }
        };
        Some(self.call_one_of(overloads, Qualifier::Value(value), args, span))
    }

    /// Whatever can be queried can be indexed, as by `ElementAtOrDefault`.
    fn element_of_sequence(&mut self, value: Expr, args: Vec<Arg>, span: Span) -> Option<Expr> {
        let source = self.queryable(value)?;
        let name = identifier("ElementAtOrDefault", span);
        match self.find_on_value(source, &name, Vec::new(), span) {
            Ok(Term::Group(group)) => Some(self.call_group(group, args, span)),
            _ => None,
        }
    }

    fn element(&mut self, array: Expr, args: Vec<Arg>, span: Span) -> Expr {
        let Some(shape) = array.ty.as_array().cloned() else { return Expr::error(span) };
        let (code, title) = match args.len() {
            _ if args.iter().any(|arg| arg.name.is_some()) => (30075, "an index cannot be named"),
            _ if args.iter().any(|arg| arg.value.is_none()) => (30306, "an index is missing"),
            count if count < shape.rank => (30105, "there are fewer indices than dimensions"),
            count if count > shape.rank => (30106, "there are more indices than dimensions"),
            _ => {
                let operands = args.into_iter().filter_map(|arg| arg.value);
                let indices = operands.map(|it| self.convert_operand(it, &Type::INTEGER)).collect();
                let kind = ExprKind::Element { array: Box::new(array), indices };
                return Expr::new(kind, shape.element, span);
            }
        };
        self.fail(Diagnostic::vb(code, span, title))
    }

    /// `receiver!key` is `receiver("key")`, for a default property alone.
    pub(super) fn dictionary_access(
        &mut self,
        receiver: &ast::Expr,
        key: &ast::Identifier,
        span: Span,
    ) -> Expr {
        let value = self.typed_value(receiver);
        if value.ty.as_array().is_some() || self.symbols.underlying_primitive(&value.ty).is_some() {
            let title = "`!` needs a class, structure or interface before it";
            return self.fail(Diagnostic::vb(30103, span, title));
        }
        self.index(value, vec![Arg::typed(Expr::string(key.name.as_str(), key.span))], span)
    }
}
