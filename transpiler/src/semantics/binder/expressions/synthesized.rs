//! Types that the compiler makes: anonymous types, and the delegate types of lambdas.
//!
//! Each is generic in all the types that it holds, so one definition serves every use of a shape.

use rustc_hash::FxHashMap;

use super::Arg;
use super::delegates::Signature;
use crate::semantics::binder::Binder;
use crate::semantics::bound::{Block, Body, Expr, ExprKind, Stmt, StmtKind};
use crate::semantics::symbols::{
    Access, Field, FieldKind, LocalId, LocalKind, MemberInfo, Method, MethodKind, Origin, Param,
    Property, PropertyKind, Symbols, TypeDef, TypeId, TypeKind, TypeParam,
};
use crate::semantics::types::{Alias, NamedType, Type};
use crate::source::{Name, Span};

#[derive(Default)]
pub(super) struct Types {
    anonymous: FxHashMap<Vec<AnonymousMember>, TypeId>,
    /// By which parameters are ByRef, and whether there is a result.
    delegates: FxHashMap<(Vec<bool>, bool), TypeId>,
}

#[derive(Clone, PartialEq, Eq, Hash)]
pub(super) struct AnonymousMember {
    pub name: Name,
    pub is_key: bool,
}

impl Binder<'_> {
    /// The type of a lambda by itself: a `Func` or `Action` wherever there is one that fits.
    pub(super) fn delegate_type(&mut self, signature: &Signature, span: Span) -> Type {
        let is_function = signature.result != Type::Void;
        let mut args = signature.param_types();
        args.extend(is_function.then(|| signature.result.clone()));
        let by_ref: Vec<bool> = signature.params.iter().map(|param| param.is_by_ref).collect();
        let name = if is_function { "System.Func" } else { "System.Action" };
        let def = match self.symbols.library_def(name, args.len()) {
            Some(def) if !by_ref.contains(&true) && !self.symbols[def].is_unsupported => def,
            _ => self.delegate_def((by_ref, is_function), span),
        };
        match self.symbols.instantiate(def, args) {
            Type::Named(named) => {
                Type::Named(NamedType { alias: Alias::AnonymousDelegate, ..named })
            }
            error => error,
        }
    }

    fn delegate_def(&mut self, shape: (Vec<bool>, bool), span: Span) -> TypeId {
        let known = &mut self.on_demand.synthesized.delegates;
        if let Some(&def) = known.get(&shape) {
            return def;
        }
        let name = format!("AnonymousDelegate{}", known.len());
        let origin = Origin::Source { project: self.declarations.files[span.file].project };
        let def = TypeDef {
            base: Some(self.symbols.library_type("System.MulticastDelegate", Vec::new())),
            ..TypeDef::new(name.as_str().into(), span, TypeKind::Delegate, origin, Symbols::GLOBAL)
        };
        let (by_ref, is_function) = &shape;
        let (def, types) = add_generic(self.symbols, def, by_ref.len() + usize::from(*is_function));
        let param = |(at, &is_by_ref): (usize, &bool)| Param {
            is_by_ref,
            ..Param::new(format!("arg{}", at + 1).as_str().into(), span, types[at].clone())
        };
        let params = by_ref.iter().enumerate().map(param).collect();
        let result = types.get(by_ref.len()).cloned().unwrap_or(Type::Void);
        let info = MemberInfo { is_implicit: true, ..MemberInfo::new("Invoke".into(), span, def) };
        self.symbols.add_method(Method::new(info, MethodKind::Ordinary, params, result));
        known.insert(shape, def);
        def
    }

    pub(super) fn anonymous_def(&mut self, members: Vec<AnonymousMember>, span: Span) -> TypeId {
        let known = &mut self.on_demand.synthesized.anonymous;
        if let Some(&def) = known.get(&members) {
            return def;
        }
        let name = format!("Anonymous{}", known.len());
        let origin =
            Origin::Anonymous { keys: members.iter().map(|member| member.is_key).collect() };
        let def = TypeDef {
            base: Some(Type::Object),
            ..TypeDef::new(name.as_str().into(), span, TypeKind::Class, origin, Symbols::GLOBAL)
        };
        let (def, types) = add_generic(self.symbols, def, members.len());
        let typed = members.iter().zip(types.iter().cloned());
        let params = typed.clone().map(|(member, ty)| Param::new(member.name.clone(), span, ty));
        let info = MemberInfo::new("New".into(), span, def);
        let constructor = Method::new(info, MethodKind::Constructor, params.collect(), Type::Void);
        self.symbols.add_method(constructor);
        for (member, ty) in typed {
            add_auto_property(
                self.symbols,
                MemberInfo::new(member.name.clone(), span, def),
                ty,
                member.is_key,
            );
        }
        known.insert(members, def);
        def
    }

    /// `value`, evaluated once for a `result` that uses it any number of times.
    pub(super) fn with_value(
        &mut self,
        name: &str,
        value: Expr,
        result: impl FnOnce(&mut Self, Expr) -> Expr,
    ) -> Expr {
        let local = self.symbols.add_temporary(name, LocalKind::Parameter, value.ty.clone());
        let result = result(self, self.read_local(local, value.span));
        self.let_in(local, value, result)
    }

    /// `(Function(local) result)(value)`, since VB has no other way to name a value in an expression.
    pub(super) fn let_in(&mut self, local: LocalId, value: Expr, result: Expr) -> Expr {
        let span = result.span;
        let param = Param::new(self.symbols[local].name.clone(), span, value.ty.clone());
        let ty =
            self.delegate_type(&Signature { params: vec![param], result: result.ty.clone() }, span);
        self.index(function(vec![local], result, ty), vec![Arg::typed(value)], span)
    }
}

/// `Function(params) result`, as a `ty`.
pub(super) fn function(params: Vec<LocalId>, result: Expr, ty: Type) -> Expr {
    let (span, return_type) = (result.span, result.ty.clone());
    let block = Block::new(vec![Stmt::new(StmtKind::Return(Some(result)), span)]);
    Expr::new(ExprKind::Lambda(Box::new(Body::new(params, return_type, block))), ty, span)
}

fn add_generic(symbols: &mut Symbols, mut def: TypeDef, arity: usize) -> (TypeId, Vec<Type>) {
    for position in 1..=arity {
        let param = TypeParam::unconstrained(format!("T{position}").as_str().into(), def.span);
        def.type_params.push(symbols.add_type_param(param));
    }
    let types = def.type_params.iter().copied().map(Type::Param).collect();
    (symbols.add_type(TypeDef { is_not_inheritable: true, ..def }), types)
}

fn add_auto_property(symbols: &mut Symbols, info: MemberInfo, ty: Type, is_read_only: bool) {
    let name = format!("_{}", info.name).as_str().into();
    let field = symbols.add_field(Field {
        info: MemberInfo { name, access: Access::Private, is_implicit: true, ..info.clone() },
        kind: if is_read_only { FieldKind::ReadOnly } else { FieldKind::Variable },
        ty: ty.clone(),
        is_thread_static: false,
    });
    let id = symbols.add_property(Property {
        info: info.clone(),
        kind: PropertyKind::Auto(field),
        ty: ty.clone(),
        params: Vec::new(),
        getter: None,
        setter: None,
        overrides: None,
        implements: Vec::new(),
    });
    let getter = Method::new(info.clone(), MethodKind::Getter(id), Vec::new(), ty.clone());
    symbols[id].getter = Some(symbols.add_method(getter));
    if !is_read_only {
        let value = Param::new("value".into(), info.span, ty);
        let setter = Method::new(info, MethodKind::Setter(id), vec![value], Type::Void);
        symbols[id].setter = Some(symbols.add_method(setter));
    }
}
