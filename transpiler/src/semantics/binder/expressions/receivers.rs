//! The object that a member is used on: `Me` and its kin, written or implied.

use super::{Qualifier, copy_of};
use crate::semantics::binder::Binder;
use crate::semantics::bound::{Expr, ExprKind, MeKind};
use crate::semantics::symbols::{LocalKind, Member, TypeId, TypeKind};
use crate::semantics::types::Type;
use crate::source::{Code, Diagnostic, Name, Span};

/// Why there is no `Me` to use.
enum NoInstance {
    Module,
    Shared,
    NotConstructed,
    LambdaInStructure,
}

impl Binder<'_> {
    pub fn me(&mut self, span: Span) -> Expr {
        self.keyword_receiver(MeKind::Me, span)
    }

    pub(super) fn my_base(&mut self, span: Span) -> Expr {
        if self.enclosing_kind() == Some(TypeKind::Structure) {
            return self.fail(Diagnostic::vb(30044, span, "a structure has no `MyBase`"));
        }
        let me = self.keyword_receiver(MeKind::MyBase, span);
        let base = self.symbols.base_type(&me.ty).unwrap_or(Type::Error);
        Expr { ty: base, ..me }
    }

    pub(super) fn my_class(&mut self, span: Span) -> Expr {
        self.keyword_receiver(MeKind::MyClass, span)
    }

    fn keyword_receiver(&mut self, kind: MeKind, span: Span) -> Expr {
        let (code, title) = match self.instance_type() {
            Ok(ty) => return Expr::new(ExprKind::Me(kind), ty, span),
            Err(NoInstance::Module) if kind == MeKind::MyClass => {
                (30470, "`MyClass` cannot be used outside a class".to_owned())
            }
            Err(NoInstance::Module) => (32001, format!("a module has no `{kind:?}`")),
            Err(NoInstance::Shared) => (30043, format!("only an instance member has `{kind:?}`")),
            Err(NoInstance::NotConstructed) => {
                (31095, "the object is not constructed yet".to_owned())
            }
            Err(NoInstance::LambdaInStructure) => return self.fail(captured_structure(span)),
        };
        self.fail(Diagnostic::vb(code, span, title))
    }

    pub(super) fn has_instance(&self) -> bool {
        self.instance_type().is_ok()
    }

    fn instance_type(&self) -> Result<Type, NoInstance> {
        let info = self.frame.member.and_then(|member| self.symbols.info(member));
        let def = self.frame.scope.ty.ok_or(NoInstance::Shared)?;
        match self.symbols[def].kind {
            _ if self.frame.expressions.only_names => {}
            TypeKind::Module => return Err(NoInstance::Module),
            _ if info.is_none_or(|info| info.is_shared) => return Err(NoInstance::Shared),
            _ if self.frame.expressions.precedes_construction => {
                return Err(NoInstance::NotConstructed);
            }
            TypeKind::Structure if self.in_lambda_now() => {
                return Err(NoInstance::LambdaInStructure);
            }
            _ => {}
        }
        Ok(self.symbols.self_type(def))
    }

    fn enclosing_kind(&self) -> Option<TypeKind> {
        self.frame.scope.ty.map(|def| self.symbols[def].kind)
    }

    /// `None` for a Shared member, whose qualifier is not evaluated. After a mistake, an error node.
    pub(super) fn receiver(
        &mut self,
        qualifier: Qualifier,
        member: Member,
        span: Span,
    ) -> Option<Expr> {
        let info = self.symbols.info(member)?;
        let (name, owner) = (&info.name, info.owner);
        match qualifier {
            _ if self.frame.expressions.only_names => None,
            _ if info.is_unsupported => {
                Some(self.fail(self.lookup().unsupported_member(member, span)))
            }
            Qualifier::Value(value) if info.is_shared && !self.may_name_its_type(&value) => {
                self.report(unevaluated_qualifier(&self.symbols[owner].name, name, span));
                None
            }
            _ if info.is_shared => None,
            Qualifier::Value(value) => Some(value),
            Qualifier::None if self.inherits_here(owner) => Some(self.implied_me(member, span)),
            Qualifier::None | Qualifier::Type(_) => {
                let title = format!("`{name}` is not Shared, so it needs an object");
                Some(self.fail(Diagnostic::vb(30469, span, title)))
            }
        }
    }

    /// As `Color` does in `Color.Red`, where it is also a variable of that type.
    fn may_name_its_type(&self, value: &Expr) -> bool {
        let name = match &value.kind {
            ExprKind::Local(local) => &self.symbols[*local].name,
            ExprKind::Field { field, .. } => &self.symbols[field.id].info.name,
            ExprKind::Property { property, .. } => &self.symbols[property.id].info.name,
            _ => return false,
        };
        self.symbols.definition(&value.ty).is_some_and(|def| self.symbols[def].name == *name)
    }

    fn inherits_here(&self, owner: TypeId) -> bool {
        let is_heir = |def| self.symbols.inherits(def, owner);
        let is_object = self.symbols.definition(&Type::Object) == Some(owner);
        is_object || self.frame.scope.ty.is_some_and(is_heir)
    }

    fn implied_me(&mut self, member: Member, span: Span) -> Expr {
        let name = self.symbols.name(member);
        let diagnostic = match self.instance_type() {
            Ok(ty) => return Expr::new(ExprKind::Me(MeKind::Me), ty, span),
            Err(NoInstance::Module | NoInstance::Shared) => {
                let title = format!("`{name}` is not Shared, and there is no `Me` here");
                Diagnostic::vb(30369, span, title)
            }
            Err(NoInstance::NotConstructed) => {
                let title = format!("`{name}` belongs to an object that is not constructed yet");
                Diagnostic::vb(31096, span, title)
            }
            Err(NoInstance::LambdaInStructure) => captured_structure(span),
        };
        self.fail(diagnostic)
    }

    /// A call may change a structure, so one that must not change is called on a copy.
    pub fn callable_receiver(&self, receiver: Expr) -> Expr {
        let may_change = matches!(receiver.ty, Type::Param(_))
            || self.symbols.kind(&receiver.ty) == Some(TypeKind::Structure);
        let is_stored = match receiver.kind {
            // What `With` holds is a variable, or a copy already.
            ExprKind::Local(local) => self.symbols[local].kind != LocalKind::Placeholder,
            _ => matches!(receiver.kind, ExprKind::Field { .. }),
        };
        if may_change && is_stored && !self.is_variable(&receiver) {
            return copy_of(receiver);
        }
        receiver
    }

    /// The structure itself, where `value` is a copy of it or of one that holds it.
    pub(super) fn in_place(&self, mut value: Expr) -> Expr {
        if self.symbols.is_reference_type(&value.ty) || value.constant.is_some() {
            return value;
        }
        value.kind = match value.kind {
            ExprKind::Copy(original) => return self.in_place(*original),
            ExprKind::Field { receiver: Some(holder), field } => {
                ExprKind::Field { receiver: Some(self.in_place(*holder).into()), field }
            }
            other => other,
        };
        value
    }

    /// What `.name` and `!key` apply to.
    pub(super) fn with_receiver(&mut self, span: Span) -> Expr {
        self.with_subject(span).unwrap_or_else(|| {
            let title = "a leading `.` or `!` needs a `With` around it";
            self.fail(Diagnostic::vb(30157, span, title))
        })
    }
}

fn unevaluated_qualifier(owner: &Name, member: &Name, span: Span) -> Diagnostic {
    let title = format!("`{member}` is Shared, so the object before it is not evaluated");
    Diagnostic::warning(Code::Vb(42025), span, title).hint(format!("write `{owner}.{member}`"))
}

fn captured_structure(span: Span) -> Diagnostic {
    Diagnostic::vb(36535, span, "a lambda or query in a structure cannot use `Me` or its members")
        .hint("copy what it needs into a local first")
}
