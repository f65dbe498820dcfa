//! Declares methods, constructors, operators, `Declare` statements and a delegate's `Invoke`.

use super::members::Site;
use super::{BodySyntax, Declarer, HandlesSyntax, MemberSyntax, Target};
use crate::semantics::lookup::{Scope, identifier_type, shaped_type};
use crate::semantics::symbols::{Flavor, Member, MemberInfo, Method, MethodId, MethodKind};
use crate::semantics::types::Type;
use crate::source::{Diagnostics, Name, Span};
use crate::syntax::ast::{self, BinaryOp, ModifierKind, OperatorKind, UnaryOp};

impl<'a> Declarer<'a, '_> {
    pub(super) fn method(&mut self, site: Site<'a>, syntax: &'a ast::Method, kind: MethodKind) {
        let body = syntax.body.as_ref().filter(|_| kind == MethodKind::Ordinary);
        let method = self.add_method(site, syntax.name.name.clone(), syntax.name.span, kind);
        let function = syntax.is_function.then_some(&syntax.name);
        self.resolve_signature(site.scope, method, &syntax.signature, function);
        self.symbols[method].flavor = flavor(&site.syntax.modifiers);
        self.note_body(site.scope, method, body);
        self.note_handles(site.scope, method, syntax);
    }

    /// A `Partial` method is declared only if no other method gives it a body.
    pub(super) fn partial_method(&mut self, site: Site<'a>, syntax: &'a ast::Method) {
        let owner = self.symbols.self_type(site.owner);
        let namesakes = self.symbols.methods_named(&owner, syntax.name.name.as_str());
        let mut namesakes = namesakes.into_iter().map(|method| method.id);
        match namesakes.find(|&id| self.has_signature(site.scope, id, &syntax.signature)) {
            Some(method) => {
                let scope = site.scope.in_method(method);
                let declaration = MemberSyntax { syntax: site.syntax, scope };
                self.declarations.partial_methods.push((method, declaration));
                self.note_handles(site.scope, method, syntax);
            }
            None => self.method(site, syntax, MethodKind::UnimplementedPartial),
        }
    }

    fn has_signature(&self, scope: Scope, id: MethodId, signature: &ast::Signature) -> bool {
        let method = &self.symbols[id];
        let written_type = |parameter: &ast::Parameter| {
            let ty = parameter.ty.as_ref().map(|ty| self.resolve_quietly(scope.in_method(id), ty));
            shaped_type(&parameter.name, ty, &mut Diagnostics::default())
        };
        let types = method.params.iter().map(|param| param.ty.clone());
        method.type_params.len() == signature.type_parameters.len()
            && types.eq(signature.parameters.iter().map(written_type))
    }

    pub(super) fn constructor(&mut self, site: Site<'a>, syntax: &'a ast::Constructor) {
        let method = self.add_method(site, "New".into(), syntax.keyword, MethodKind::Constructor);
        self.resolve_signature(site.scope, method, &syntax.signature, None);
        self.note_body(site.scope, method, syntax.body.as_ref());
    }

    pub(super) fn operator(&mut self, site: Site<'a>, syntax: &'a ast::Operator) {
        let name: Name = match syntax.kind {
            OperatorKind::Conversion if site.has(ModifierKind::Widening) => "op_Implicit".into(),
            kind => operator_name(kind).into(),
        };
        let method = self.add_method(site, name.clone(), syntax.token, MethodKind::Operator);
        let function =
            ast::Identifier { name, type_character: None, is_escaped: false, span: syntax.token };
        self.resolve_signature(site.scope, method, &syntax.signature, Some(&function));
        self.symbols[method].info.is_shared = true;
        self.note_body(site.scope, method, syntax.body.as_ref());
    }

    pub(super) fn external_method(&mut self, site: Site<'a>, syntax: &'a ast::Declare) {
        let (library, alias) = (syntax.library.to_string(), syntax.alias.as_deref());
        let kind = MethodKind::Declare { library, alias: alias.map(str::to_owned) };
        let method = self.add_method(site, syntax.name.name.clone(), syntax.name.span, kind);
        let function = syntax.is_function.then_some(&syntax.name);
        self.resolve_signature(site.scope, method, &syntax.signature, function);
        self.symbols[method].info.is_shared = true;
    }

    pub(super) fn delegate_invoke(&mut self, site: Site<'a>, syntax: &'a ast::Delegate) {
        let function = syntax.is_function.then_some(&syntax.name);
        self.add_invoke(site.scope, &syntax.signature, function);
    }

    /// Gives the delegate type of `scope` its signature.
    pub(super) fn add_invoke(
        &mut self,
        scope: Scope,
        signature: &'a ast::Signature,
        function: Option<&ast::Identifier>,
    ) {
        let Some(owner) = scope.ty else { return };
        let plain = MemberInfo::new("Invoke".into(), self.symbols[owner].span, owner);
        let info = MemberInfo { is_implicit: true, ..plain };
        let invoke = Method::new(info, MethodKind::Ordinary, Vec::new(), Type::Void);
        let invoke = self.symbols.add_method(invoke);
        self.resolve_parameters_and_result(scope, invoke, signature, function);
    }

    /// Adds a method whose signature is still to come.
    fn add_method(&mut self, site: Site<'a>, name: Name, span: Span, kind: MethodKind) -> MethodId {
        let is_constructor = kind == MethodKind::Constructor;
        let target = if is_constructor { Target::Constructor } else { Target::Method };
        let attributes = self.attributes(site.scope, &site.syntax.attributes, target, span);
        let info = self.member_info(site, name.clone(), span, &attributes);
        let is_extension = attributes.has("Extension");
        let id = self.symbols.add_method(Method {
            virtuality: self.virtuality(site),
            is_extension,
            conditions: attributes.texts("Conditional").map(Name::from).collect(),
            ..Method::new(info, kind, Vec::new(), Type::Void)
        });
        if is_extension {
            self.declarations.files.extension_methods.entry(name).or_default().push(id);
        }
        self.note_member(Member::Method(id), Site { scope: site.scope.in_method(id), ..site });
        id
    }

    /// `function` is the name of a method that has a result.
    fn resolve_signature(
        &mut self,
        scope: Scope,
        method: MethodId,
        signature: &'a ast::Signature,
        function: Option<&ast::Identifier>,
    ) {
        let scope = scope.in_method(method);
        let type_params = self.add_type_params(&signature.type_parameters);
        self.symbols[method].type_params.clone_from(&type_params);
        self.constrain(scope, &type_params, &signature.type_parameters);
        self.resolve_parameters_and_result(scope, method, signature, function);
    }

    fn resolve_parameters_and_result(
        &mut self,
        scope: Scope,
        id: MethodId,
        signature: &'a ast::Signature,
        function: Option<&ast::Identifier>,
    ) {
        let mut params = self.parameters(scope, &signature.parameters);
        let mut result = function.map_or(Type::Void, |name| self.result(scope, name, signature));
        let lacks_types = self.lacks_types(&mut params, &mut result);
        let method = &mut self.symbols[id];
        (method.params, method.return_type) = (params, result);
        method.info.is_unsupported |= lacks_types;
        self.note_defaults(Member::Method(id), scope, &signature.parameters);
    }

    /// The type of a function or property.
    pub(super) fn result(
        &mut self,
        scope: Scope,
        name: &ast::Identifier,
        signature: &'a ast::Signature,
    ) -> Type {
        self.attributes(scope, &signature.return_attributes, Target::ReturnValue, name.span);
        let declared = signature.return_type.as_ref().map(|ty| self.resolve(scope, ty));
        identifier_type(name, declared, self.diagnostics)
    }

    pub(super) fn note_body(
        &mut self,
        scope: Scope,
        method: MethodId,
        block: Option<&'a ast::Block>,
    ) {
        if block.is_some() {
            let scope = scope.in_method(method);
            self.declarations.bodies.push(BodySyntax { method, scope, block });
        }
    }

    fn note_handles(&mut self, scope: Scope, method: MethodId, syntax: &'a ast::Method) {
        let scope = scope.in_method(method);
        let items = syntax.handles.iter().map(|item| HandlesSyntax { method, scope, item });
        self.declarations.handles.extend(items);
    }
}

pub(super) fn flavor(modifiers: &ast::Modifiers) -> Flavor {
    if modifiers.has(ModifierKind::Async) {
        Flavor::Async
    } else if modifiers.has(ModifierKind::Iterator) {
        Flavor::Iterator
    } else {
        Flavor::Plain
    }
}

pub fn operator_kind(method: &Method) -> Option<OperatorKind> {
    use BinaryOp::{
        Add, And, Concatenate, Divide, Equal, Greater, GreaterOrEqual, IntegerDivide, Less,
        LessOrEqual, Like, Modulo, Multiply, NotEqual, Or, Power, ShiftLeft, ShiftRight, Subtract,
        Xor,
    };
    if method.kind != MethodKind::Operator {
        return None;
    }
    let arithmetic = [Add, Subtract, Multiply, Divide, IntegerDivide, Modulo, Power, Concatenate];
    let comparisons = [Equal, NotEqual, Less, LessOrEqual, Greater, GreaterOrEqual, Like];
    let binary =
        arithmetic.into_iter().chain(comparisons).chain([And, Or, Xor, ShiftLeft, ShiftRight]);
    let mut kinds = (binary.map(OperatorKind::Binary))
        .chain([UnaryOp::Plus, UnaryOp::Negate, UnaryOp::Not].map(OperatorKind::Unary))
        .chain([OperatorKind::IsTrue, OperatorKind::IsFalse]);
    let named = kinds.find(|&kind| method.info.name.is(operator_name(kind)));
    Some(named.unwrap_or(OperatorKind::Conversion))
}

/// The name that .NET gives an operator's method; for a conversion, the narrowing one's.
pub fn operator_name(kind: OperatorKind) -> &'static str {
    match kind {
        OperatorKind::Conversion => "op_Explicit",
        OperatorKind::IsTrue => "op_True",
        OperatorKind::IsFalse => "op_False",
        OperatorKind::Unary(UnaryOp::Plus) => "op_UnaryPlus",
        OperatorKind::Unary(UnaryOp::Negate) => "op_UnaryNegation",
        OperatorKind::Unary(UnaryOp::Not) => "op_OnesComplement",
        OperatorKind::Binary(op) => match op {
            BinaryOp::Add => "op_Addition",
            BinaryOp::Subtract => "op_Subtraction",
            BinaryOp::Multiply => "op_Multiply",
            BinaryOp::Divide => "op_Division",
            BinaryOp::IntegerDivide => "op_IntegerDivision",
            BinaryOp::Modulo => "op_Modulus",
            BinaryOp::Power => "op_Exponent",
            BinaryOp::Concatenate => "op_Concatenate",
            BinaryOp::ShiftLeft => "op_LeftShift",
            BinaryOp::ShiftRight => "op_RightShift",
            BinaryOp::Equal | BinaryOp::Is => "op_Equality",
            BinaryOp::NotEqual | BinaryOp::IsNot => "op_Inequality",
            BinaryOp::Less => "op_LessThan",
            BinaryOp::LessOrEqual => "op_LessThanOrEqual",
            BinaryOp::Greater => "op_GreaterThan",
            BinaryOp::GreaterOrEqual => "op_GreaterThanOrEqual",
            BinaryOp::Like => "op_Like",
            BinaryOp::And | BinaryOp::AndAlso => "op_BitwiseAnd",
            BinaryOp::Or | BinaryOp::OrElse => "op_BitwiseOr",
            BinaryOp::Xor => "op_ExclusiveOr",
        },
    }
}
