//! Reports the uses of what the program marks `<Obsolete>`, but for those within what is so marked.

use std::collections::BTreeMap;
use std::rc::Rc;

use crate::semantics::binder::Binder;
use crate::semantics::bound::{Body, Expr, ExprKind, Initialized, Initializer, Stmt, StmtKind};
use crate::semantics::constant::Constant;
use crate::semantics::declare::{AppliedAttribute, Declarations, WrittenType};
use crate::semantics::lookup::Scope;
use crate::semantics::symbols::{Member, MethodId, MethodKind, Symbols};
use crate::semantics::types::Type;
use crate::semantics::walk::Visitor;
use crate::source::{Code, Diagnostic, Diagnostics, Span};

struct Mark {
    message: Option<Rc<str>>,
    is_error: bool,
}

impl Binder<'_> {
    pub(super) fn check_obsolete_uses(
        &mut self,
        bodies: &BTreeMap<MethodId, Body>,
        initializers: &[Initializer],
    ) {
        let applied = self.declarations.applied_attributes.iter();
        let marks: BTreeMap<_, _> =
            applied.filter_map(|it| Some((it.site, self.obsolete_mark(it)?))).collect();
        if marks.is_empty() {
            return;
        }
        let mut uses = Uses { symbols: self.symbols, marks, diagnostics: &mut self.diagnostics };
        uses.code(bodies, initializers);
        let excused = uses.excused_signatures(self.declarations, bodies);
        for written in self.declarations.written_types.iter().chain(&self.written_types) {
            if !excused.iter().any(|signature| signature.contains(written.span)) {
                uses.written_type(written);
            }
        }
    }

    fn obsolete_mark(&mut self, applied: &AppliedAttribute) -> Option<Mark> {
        let class = &self.symbols[applied.class];
        if !class.is_library() || !class.name.is("ObsoleteAttribute") {
            return None;
        }
        let mut argument = |position: usize, ty: Type| {
            let written = applied.syntax.arguments.get(position).filter(|it| it.name.is_none())?;
            let value = written.value.as_ref()?;
            self.in_frame(applied.scope, None, |this| this.constant(value, Some(&ty)).constant)
        };
        let message = match argument(0, Type::STRING) {
            Some(Constant::String(text)) if !text.is_empty() => Some(text),
            _ => None,
        };
        Some(Mark {
            message,
            is_error: argument(1, Type::BOOLEAN) == Some(Constant::Boolean(true)),
        })
    }
}

struct Uses<'a> {
    symbols: &'a Symbols,
    /// By a span that holds the names of what is marked.
    marks: BTreeMap<Span, Mark>,
    diagnostics: &'a mut Diagnostics,
}

impl Uses<'_> {
    fn code(&mut self, bodies: &BTreeMap<MethodId, Body>, initializers: &[Initializer]) {
        for (&method, body) in bodies {
            if !self.is_excused(Member::Method(method)) {
                self.visit_body(body);
            }
        }
        for Initializer { target, value } in initializers {
            let member = match *target {
                Initialized::Field(id) => Member::Field(id),
                Initialized::Property(id) => Member::Property(id),
            };
            if !self.is_excused(member) {
                self.visit_expr(value);
            }
        }
    }

    /// The opening lines of the marked members and of their accessors, whose scope is the type's.
    fn excused_signatures(
        &self,
        declarations: &Declarations,
        bodies: &BTreeMap<MethodId, Body>,
    ) -> Vec<Span> {
        let members = declarations.members.iter().filter(|(it, _)| self.mark(**it).is_some());
        let accessors = bodies.keys().filter(|&&id| {
            self.symbols[id].kind.is_accessor() && self.is_excused(Member::Method(id))
        });
        let accessors = accessors.map(|&id| self.symbols[id].info.span);
        members.map(|(_, written)| written.syntax.span).chain(accessors).collect()
    }

    fn mark(&self, member: Member) -> Option<&Mark> {
        if self.symbols.info(member).is_some_and(|info| info.is_implicit) {
            return None;
        }
        let name = self.symbols.span(member);
        let (site, mark) = self.marks.range(..=Span { end: u32::MAX, ..name }).next_back()?;
        site.contains(name).then_some(mark)
    }

    fn is_excused(&self, user: Member) -> bool {
        let mut enclosing = std::iter::successors(Some(user), |&inner| self.holder(inner));
        enclosing.any(|member| self.mark(member).is_some())
    }

    /// The declaration that `member` stands in.
    fn holder(&self, member: Member) -> Option<Member> {
        use MethodKind::{AddHandler, Getter, RaiseEvent, RemoveHandler, Setter};
        let owner = self.symbols.info(member).map(|info| Member::Type(info.owner));
        match member {
            Member::Type(id) => self.symbols[id].container.map(Member::Type),
            Member::Method(id) => match self.symbols[id].kind {
                Getter(property) | Setter(property) => Some(Member::Property(property)),
                AddHandler(id) | RemoveHandler(id) | RaiseEvent(id) => Some(Member::Event(id)),
                _ => owner,
            },
            Member::Field(_) | Member::Property(_) | Member::Event(_) => owner,
        }
    }

    fn written_type(&mut self, written: &WrittenType) {
        let Scope { ty, method, .. } = written.scope;
        let user = method.map(Member::Method).or(ty.map(Member::Type));
        if !user.is_some_and(|user| self.is_excused(user)) {
            self.use_type(&written.ty, written.span);
        }
    }

    fn use_type(&mut self, ty: &Type, span: Span) {
        if let Some(named) = ty.as_named() {
            self.use_member(Member::Type(named.def), span);
        }
        ty.parts().iter().for_each(|part| self.use_type(part, span));
    }

    fn use_accessor(&mut self, property: Member, accessor: Option<MethodId>, span: Span) {
        let marked = accessor.filter(|_| self.mark(property).is_none());
        self.use_member(marked.map_or(property, Member::Method), span);
    }

    fn use_member(&mut self, member: Member, span: Span) {
        let Some(Mark { message, is_error }) = self.mark(member) else { return };
        let is_accessor =
            matches!(member, Member::Method(id) if self.symbols[id].kind.is_accessor());
        let [error, warning] = match (is_accessor, message) {
            (false, Some(_)) => [30668, 40000],
            (false, None) => [31075, 40008],
            (true, Some(_)) => [30911, 40019],
            (true, None) => [30912, 40020],
        };
        let title = format!("`{}` is obsolete", self.symbols.name(member));
        let mut diagnostic = match is_error {
            true => Diagnostic::vb(error, span, title),
            false => Diagnostic::warning(Code::Vb(warning), span, title),
        };
        diagnostic.notes.extend(message.iter().map(ToString::to_string));
        self.diagnostics.push(diagnostic.label(self.symbols.span(member), "marked here"));
    }
}

impl Visitor<'_> for Uses<'_> {
    fn visit_stmt(&mut self, stmt: &Stmt) {
        if let StmtKind::AddHandler(it) | StmtKind::RemoveHandler(it) = &stmt.kind {
            self.use_member(Member::Event(it.event.id), stmt.span);
        }
        self.walk_stmt(stmt);
    }

    fn visit_expr(&mut self, expr: &Expr) {
        let span = expr.span;
        match &expr.kind {
            ExprKind::Field { field, .. } => self.use_member(Member::Field(field.id), span),
            ExprKind::Call(call) => self.use_member(Member::Method(call.method.id), span),
            ExprKind::New { constructor, .. } => {
                self.use_member(Member::Method(constructor.id), span)
            }
            ExprKind::Property { property, .. } => {
                let getter = self.symbols[property.id].getter;
                self.use_accessor(Member::Property(property.id), getter, span)
            }
            _ => {}
        }
        self.walk_expr(expr);
    }

    fn visit_target(&mut self, target: &Expr) {
        let ExprKind::Property { property, .. } = &target.kind else {
            return self.visit_expr(target);
        };
        let setter = self.symbols[property.id].setter;
        self.use_accessor(Member::Property(property.id), setter, target.span);
        self.walk_expr(target);
    }
}
