//! `New T(...)`, with its `With` or `From` initializer.

use super::members::identifier;
use super::{Arg, Operand, Term};
use crate::semantics::binder::Binder;
use crate::semantics::binder::overloads::Callee;
use crate::semantics::bound::{Expr, ExprKind, Stmt, StmtKind};
use crate::semantics::lookup::{Failure, Found};
use crate::semantics::symbols::{LocalKind, Member, TypeKind};
use crate::semantics::types::Type;
use crate::source::{Diagnostic, Span};
use crate::syntax::ast;

impl Binder<'_> {
    pub(super) fn new_object(&mut self, creation: &ast::NewObject, span: Span) -> Expr {
        let ty = self.resolve_type(&creation.ty);
        let args = self.args(&creation.arguments);
        let value = self.construct(&ty, args, span);
        let Some(initializer) = creation.initializer.as_ref().filter(|_| !value.is_error()) else {
            return value;
        };
        let object = self.symbols.add_temporary("created", LocalKind::Placeholder, ty.clone());
        let created = self.read_local(object, span);
        let steps = match initializer {
            ast::ObjectInitializer::Members(members) => {
                let bind = |this: &mut Self| this.member_initializers(&created, members);
                self.in_context(
                    |it| it.anonymous_members = None,
                    |this| this.within_with(object, bind),
                )
            }
            ast::ObjectInitializer::Collection(elements) => self.additions(&created, elements),
        };
        Expr::new(ExprKind::Initialized { value: Box::new(value), object, steps }, ty, span)
    }

    pub fn construct(&mut self, ty: &Type, mut args: Vec<Arg>, span: Span) -> Expr {
        if let Some(mistake) = self.creation_mistake(ty, &args, span) {
            return self.fail(mistake);
        }
        let is_conversion = self.symbols.is_delegate(ty) || (ty.is_nullable() && args.len() == 1);
        match ty {
            Type::Error => Expr::error(span),
            Type::Param(_) => Expr::new(ExprKind::NewOfTypeParam, ty.clone(), span),
            _ if args.is_empty() && self.symbols.is_value_type(ty) => {
                Expr::new(ExprKind::Default, ty.clone(), span)
            }
            _ if is_conversion => {
                let operand = args.remove(0).value.unwrap_or(Operand::Typed(Expr::nothing(span)));
                let value = self.convert_operand(operand, ty.without_nullable());
                self.convert(value, ty)
            }
            _ => self.new_by_constructor(ty, args, span),
        }
    }

    fn creation_mistake(&self, ty: &Type, args: &[Arg], span: Span) -> Option<Diagnostic> {
        let is_function = |arg: &Arg| match &arg.value {
            Some(Operand::Lambda(_) | Operand::AddressOf(_)) => arg.name.is_none(),
            _ => arg.is_error(),
        };
        let (code, reason) = match (ty, self.symbols.kind(ty)) {
            (Type::Param(id), _)
                if !self.symbols[*id].must_have_constructor && !self.symbols.is_value_type(ty) =>
            {
                (32046, "has no `New` constraint")
            }
            (Type::Param(_), _) if !args.is_empty() => {
                (32085, "is a type parameter, and takes no arguments")
            }
            (Type::Named(named), Some(TypeKind::Interface))
                if self
                    .declarations
                    .attribute_of(self.symbols, named.def, "CoClassAttribute")
                    .is_some() =>
            {
                return Some(Diagnostic::unsupported(span, "creating a COM interface"));
            }
            (_, Some(TypeKind::Interface)) => (30375, "is an interface"),
            (_, Some(TypeKind::Delegate)) if !matches!(args, [only] if is_function(only)) => {
                (32008, "is a delegate, and takes one `AddressOf` or lambda")
            }
            (Type::Named(named), Some(TypeKind::Class))
                if self.symbols[named.def].is_must_inherit =>
            {
                (30569, "is `MustInherit`")
            }
            _ => return None,
        };
        Some(Diagnostic::vb(
            code,
            span,
            format!("`New` cannot be used so: `{}` {reason}", self.symbols.display(ty)),
        ))
    }

    fn new_by_constructor(&mut self, ty: &Type, args: Vec<Arg>, span: Span) -> Expr {
        let name = self.symbols.display(ty);
        let mistake = match self.lookup().constructors(self.frame.scope, ty) {
            Ok(constructors) if !constructors.is_empty() => {
                let call = self.constructor_call(constructors, args, span);
                let Some((constructor, args)) = call else { return Expr::error(span) };
                return Expr::new(ExprKind::New { constructor, args }, ty.clone(), span);
            }
            Err(Failure::Inaccessible(_)) => {
                Diagnostic::vb(30517, span, format!("no constructor of `{name}` can be used here"))
            }
            _ if self.symbols.is_value_type(ty) && !self.is_library_structure(ty) => {
                Diagnostic::vb(30057, span, format!("`New {name}` takes no arguments"))
            }
            _ => Diagnostic::unsupported(span, &format!("constructing `{name}` in this way")),
        };
        self.fail(mistake)
    }

    fn is_library_structure(&self, ty: &Type) -> bool {
        ty.as_named().is_some_and(|named| self.symbols[named.def].is_library())
    }

    fn member_initializers(
        &mut self,
        created: &Expr,
        members: &[ast::FieldInitializer],
    ) -> Vec<Stmt> {
        let mut steps = Vec::new();
        for (position, member) in members.iter().enumerate() {
            let Some(name) = &member.name else { continue };
            let mut earlier = members[..position].iter().filter_map(|it| it.name.as_ref());
            if earlier.any(|other| other.name == name.name) {
                self.report(Diagnostic::vb(
                    30989,
                    name.span,
                    format!("`{}` is initialized twice", name.name),
                ));
            }
            let target = self.initialized_member(created, name);
            let value = self.value_as(&member.value, &target.ty);
            steps.push(Stmt::new(StmtKind::Assign { target, value }, member.span));
        }
        steps
    }

    /// The field or property that `.name = ...` sets.
    pub fn initialized_member(&mut self, created: &Expr, name: &ast::Identifier) -> Expr {
        let is_shared = |member| self.symbols.info(member).is_some_and(|info| info.is_shared);
        let needs_arguments = |member| self.symbols.params(member).iter().any(|it| !it.is_optional);
        let (code, reason) =
            match self.lookup().member(self.frame.scope, &created.ty, &name.name, &[]) {
                Ok(Found::Field(field)) if is_shared(Member::Field(field.id)) => {
                    (30991, "is Shared")
                }
                Ok(Found::Properties(all))
                    if all.iter().all(|it| is_shared(Member::Property(it.id))) =>
                {
                    (30991, "is Shared")
                }
                Ok(Found::Properties(all))
                    if all.iter().all(|it| needs_arguments(Member::Property(it.id))) =>
                {
                    (30992, "needs arguments")
                }
                Ok(Found::Field(_) | Found::Properties(_)) | Err(_) => {
                    let member = self.member_of_value(created.clone(), name, Vec::new(), name.span);
                    let target = self.settle(member, name.span);
                    return self.written(target);
                }
                Ok(_) => (30990, "is not a field or property"),
            };
        self.fail(Diagnostic::vb(
            code,
            name.span,
            format!("`{}` cannot be initialized here: it {reason}", name.name),
        ))
    }

    fn additions(&mut self, created: &Expr, elements: &[ast::Expr]) -> Vec<Stmt> {
        if let Some(mistake) = self.collection_mistake(created) {
            self.report(mistake);
            return Vec::new();
        }
        let addition = |element: &ast::Expr| {
            let values = match &element.kind {
                ast::ExprKind::ArrayLiteral(values) => &values[..],
                _ => std::slice::from_ref(element),
            };
            let args = values.iter().map(|value| Arg::positional(self.operand(value))).collect();
            let call = self.call_named(created.clone(), "Add", args, element.span);
            Stmt::new(StmtKind::Evaluate(call), element.span)
        };
        elements.iter().map(addition).collect()
    }

    fn collection_mistake(&mut self, created: &Expr) -> Option<Diagnostic> {
        let span = created.span;
        let interfaces = self.symbols.all_interfaces(&created.ty);
        let is_enumerable = |ty| self.symbols.is_library_type(ty, "System.Collections.IEnumerable");
        let is_collection = interfaces.iter().any(is_enumerable)
            || self.call_pattern(created.clone(), "GetEnumerator", span).is_some();
        let (code, reason) =
            match self.find_on_value(created.clone(), &identifier("Add", span), Vec::new(), span) {
                _ if !is_collection => (36718, "is not a collection"),
                Ok(Term::Group(add)) if matches!(add.overloads[0].callee, Callee::Method(_)) => {
                    return None;
                }
                Err(Failure::UnsupportedMember(_)) => return None,
                _ => (36719, "has no `Add` method"),
            };
        Some(Diagnostic::vb(
            code,
            span,
            format!("`From` cannot fill `{}`, which {reason}", self.symbols.display(&created.ty)),
        ))
    }
}
