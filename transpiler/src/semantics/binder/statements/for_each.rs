//! `For Each`, over an array, a String, the enumerator pattern or `IEnumerable`.

use super::Binder;
use super::scopes::RegionKind;
use crate::semantics::bound::{Enumerator, Expr, ForEach, Stmt, StmtKind};
use crate::semantics::conversions::{self, Classification};
use crate::semantics::symbols::{LocalId, LocalKind};
use crate::semantics::types::Type;
use crate::source::{Diagnostic, Span};
use crate::syntax::ast::{self, CastKind};

/// How the elements of a collection are reached.
struct Source {
    collection: Expr,
    enumerator: Option<Enumerator>,
    element: Type,
}

impl Binder<'_> {
    pub(super) fn for_each(&mut self, syntax: &ast::ForEach) -> StmtKind {
        let exit = self.exit_label("for");
        self.within(RegionKind::Block, |binder| {
            let control = binder.control_variable(&syntax.variable);
            let collection = binder.value(&syntax.collection);
            let Source { collection, enumerator, element } = binder.source(collection);
            let (variable, declares) = binder.finish_control(control, |_| element.clone());
            let element = binder.symbols.add_temporary("element", LocalKind::Placeholder, element);
            let converted = binder
                .convert_explicitly(binder.read_local(element, collection.span), &variable.ty);
            let body = binder.for_body(&variable, exit, &syntax.body, syntax.next.as_ref());
            StmtKind::ForEach(Box::new(ForEach {
                variable,
                declares,
                collection,
                enumerator,
                element,
                converted,
                body,
                exit,
            }))
        })
    }

    fn source(&mut self, collection: Expr) -> Source {
        let element = match &collection.ty {
            Type::Error => Type::Error,
            Type::Array(array) => array.element.clone(),
            &Type::STRING => Type::CHAR,
            _ => return self.enumerated(collection),
        };
        Source { collection, enumerator: None, element }
    }

    /// The pattern comes before the interfaces.
    fn enumerated(&mut self, mut collection: Expr) -> Source {
        let mut enumerator = self.enumerator(&collection);
        if enumerator.is_none() {
            collection = self.as_enumerable(collection);
            enumerator = self.enumerator(&collection);
        }
        let element =
            enumerator.as_ref().map_or(Type::Error, |enumerator| enumerator.current.ty.clone());
        Source { collection, enumerator, element }
    }

    fn as_enumerable(&mut self, collection: Expr) -> Expr {
        if self.symbols.has_unknown_base(&collection.ty) {
            return Expr::error(collection.span);
        }
        let name = self.symbols.display(&collection.ty);
        let generic = self.symbols.library_def("System.Collections.Generic.IEnumerable", 1);
        let mut found = generic
            .map_or(Vec::new(), |def| self.symbols.supertypes_of_definition(&collection.ty, def));
        if found.len() > 1 {
            let title = format!("`{name}` is an `IEnumerable` of more than one type");
            return self.fail(Diagnostic::vb(32096, collection.span, title));
        }
        let interface = found.pop().unwrap_or_else(|| {
            self.symbols.library_type("System.Collections.IEnumerable", Vec::new())
        });
        if !self.may_have_interface(&collection.ty, &interface) {
            let title = format!("`For Each` needs a collection, which `{name}` is not");
            return self.fail(Diagnostic::vb(32023, collection.span, title));
        }
        self.convert_explicitly(collection, &interface)
    }

    fn enumerator(&mut self, source: &Expr) -> Option<Enumerator> {
        if matches!(source.ty, Type::Object | Type::Error) {
            return None;
        }
        let span = source.span;
        let (collection, named) = self.name_value("collection", source);
        let create = self.call_pattern(named, "GetEnumerator", span)?;
        let local =
            self.symbols.add_temporary("enumerator", LocalKind::Temporary, create.ty.clone());
        let move_next = self
            .call_pattern(self.read_local(local, span), "MoveNext", span)
            .filter(|call| call.ty == Type::BOOLEAN)?;
        let current = self.call_pattern(self.read_local(local, span), "Current", span)?;
        let dispose = self.dispose_enumerator(local, span);
        Some(Enumerator { collection, create, local, move_next, current, dispose })
    }

    /// Of a plain `IEnumerator`, only the object can say whether it needs disposing.
    fn dispose_enumerator(&mut self, local: LocalId, span: Span) -> Option<Stmt> {
        let (enumerator, disposable) = (self.read_local(local, span), self.disposable());
        if conversions::classify_builtin(self.symbols, &enumerator.ty, &disposable)?
            != Classification::Narrowing
        {
            return Some(self.dispose_unless_nothing(enumerator));
        }
        self.symbols.is_library_type(&enumerator.ty, "System.Collections.IEnumerator").then(|| {
            let tested = self.cast(CastKind::TryCast, enumerator, &disposable, span);
            self.dispose_unless_nothing(tested)
        })
    }
}
