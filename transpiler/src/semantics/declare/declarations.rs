//! The syntax behind the program's symbols, for the binder and the declaration checks.
//!
//! Everything here borrows from `Syntax` and is `Copy` where it is small, so it stays usable
//! while `Symbols` changes.

use std::collections::BTreeMap;

use super::AppliedAttribute;
use crate::semantics::lookup::{Files, Lookup, Scope};
use crate::semantics::symbols::{FieldId, Member, MethodId, Symbols, TypeId};
use crate::semantics::types::Type;
use crate::source::Span;
use crate::syntax::ast;

#[derive(Debug, Default)]
pub struct Declarations<'a> {
    pub files: Files,
    /// The program's files, in order.
    pub trees: Vec<&'a ast::File>,
    /// The parts of each of the program's types, in order.
    pub types: BTreeMap<TypeId, Vec<MemberSyntax<'a>>>,
    /// The members that the program writes, but for nested types and enum members.
    pub members: BTreeMap<Member, MemberSyntax<'a>>,
    /// Of the program's methods, constructors, operators and accessors.
    pub bodies: Vec<BodySyntax<'a>>,
    /// In source order. Constants are not among them.
    pub initializers: Vec<InitializerSyntax<'a>>,
    /// The library's too.
    pub constants: BTreeMap<FieldId, ConstantSyntax<'a>>,
    /// By method or property, and position; the library's too. An accessor's parameters have
    /// entries of their own.
    pub defaults: BTreeMap<(Member, usize), DefaultSyntax<'a>>,
    /// Those whose class the program or the library declares.
    pub attributes: Vec<AttributeSyntax<'a>>,
    pub applied_attributes: Vec<AppliedAttribute<'a>>,
    /// Those in the program's declarations.
    pub written_types: Vec<WrittenType>,
    /// The `Partial` declarations of methods that have a body elsewhere.
    pub partial_methods: Vec<(MethodId, MemberSyntax<'a>)>,
    /// By the type that has the clauses.
    pub implementations: BTreeMap<TypeId, Vec<Implementation>>,
    pub handles: Vec<HandlesSyntax<'a>>,
    pub entry_point: Option<MethodId>,
}

impl Declarations<'_> {
    pub fn lookup<'s>(&'s self, symbols: &'s Symbols) -> Lookup<'s> {
        Lookup::new(symbols, &self.files)
    }

    /// The attribute of that class on one of the program's types.
    pub fn attribute_of(
        &self,
        symbols: &Symbols,
        ty: TypeId,
        class: &str,
    ) -> Option<&ast::Attribute> {
        let mut applied = self.applied_attributes.iter();
        Some(
            applied
                .find(|it| it.site == symbols[ty].span && symbols[it.class].name.is(class))?
                .syntax,
        )
    }
}

/// One place where the program names a type.
#[derive(Debug)]
pub struct WrittenType {
    pub ty: Type,
    pub scope: Scope,
    pub span: Span,
}

/// A declaration, with the scope inside it.
#[derive(Clone, Copy, Debug)]
pub struct MemberSyntax<'a> {
    pub syntax: &'a ast::Member,
    pub scope: Scope,
}

#[derive(Clone, Copy, Debug)]
pub struct BodySyntax<'a> {
    pub method: MethodId,
    pub scope: Scope,
    /// `None` for an implicit default constructor.
    pub block: Option<&'a ast::Block>,
}

/// One variable or auto property with `=`, `As New` or array bounds.
#[derive(Clone, Copy, Debug)]
pub struct InitializerSyntax<'a> {
    /// A field or a property.
    pub target: Member,
    pub scope: Scope,
    pub initializer: Option<&'a ast::Initializer>,
    pub bounds: &'a [ast::ArrayBound],
    /// Of the name.
    pub span: Span,
}

#[derive(Clone, Copy, Debug)]
pub struct ConstantSyntax<'a> {
    pub scope: Scope,
    pub value: ConstantValue<'a>,
}

#[derive(Clone, Copy, Debug)]
pub enum ConstantValue<'a> {
    /// Without `As`, or `As Object`, the field's type is Object until the value is known.
    Written(&'a ast::Expr),
    /// The first member of an enum, without a value.
    Zero,
    /// An enum member without a value: one more than that one.
    After(FieldId),
    /// The value was left out, which has been reported.
    Missing,
}

#[derive(Clone, Copy, Debug)]
pub struct DefaultSyntax<'a> {
    pub scope: Scope,
    pub value: &'a ast::Expr,
}

#[derive(Clone, Debug)]
pub struct AttributeSyntax<'a> {
    pub syntax: &'a ast::Attribute,
    pub scope: Scope,
    pub class: Type,
}

#[derive(Clone, Copy, Debug)]
pub struct HandlesSyntax<'a> {
    pub method: MethodId,
    pub scope: Scope,
    pub item: &'a ast::HandlesItem,
}

/// One item of an `Implements` clause.
#[derive(Clone, Debug)]
pub struct Implementation {
    pub member: Member,
    pub target: Member,
    /// The interface that declares `target`.
    pub owner: Type,
    pub span: Span,
}
