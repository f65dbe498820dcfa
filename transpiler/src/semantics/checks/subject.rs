//! The declaration that a check is looking at.

use super::{Check, fault};
use crate::semantics::declare::{Declarations, MemberSyntax};
use crate::semantics::lookup::{Lookup, Scope, Signature};
use crate::semantics::symbols::{Member, Symbols, TypeDef, TypeId, TypeKind};
use crate::source::{Diagnostic, Name, Span};
use crate::syntax::ast::{self, MemberKind, ModifierKind};

/// One member, or one part of a type, as it is written and as it was declared.
#[derive(Clone, Copy)]
pub(super) struct Subject<'c> {
    pub symbols: &'c Symbols,
    pub declarations: &'c Declarations<'c>,
    pub member: Member,
    pub syntax: &'c ast::Member,
    pub scope: Scope,
}

impl<'c> Subject<'c> {
    pub fn new(
        symbols: &'c Symbols,
        declarations: &'c Declarations<'c>,
        member: Member,
        MemberSyntax { syntax, scope }: MemberSyntax<'c>,
    ) -> Subject<'c> {
        Subject { symbols, declarations, member, syntax, scope }
    }

    pub fn lookup(self) -> Lookup<'c> {
        self.declarations.lookup(self.symbols)
    }

    pub fn name(self) -> &'c Name {
        self.symbols.name(self.member)
    }

    /// Of the name, in this very part.
    pub fn span(self) -> Span {
        match &self.syntax.kind {
            MemberKind::Type(ty) => ty.name.span,
            MemberKind::Method(method) => method.name.span,
            _ => self.symbols.span(self.member),
        }
    }

    pub fn has(self, modifier: ModifierKind) -> bool {
        self.syntax.modifiers.has(modifier)
    }

    /// The type that it is declared in.
    pub fn container(self) -> Option<&'c TypeDef> {
        self.symbols.owner(self.member).map(|owner| &self.symbols[owner])
    }

    pub fn is_in(self, kind: TypeKind) -> bool {
        self.container().is_some_and(|container| container.kind == kind)
    }

    /// The type, if this is its first part, which answers for the whole.
    pub fn whole_type(self) -> Option<TypeId> {
        let Member::Type(id) = self.member else { return None };
        (self.symbols[id].span == self.span()).then_some(id)
    }

    pub fn written_signature(self) -> Option<&'c ast::Signature> {
        match &self.syntax.kind {
            MemberKind::Delegate(delegate) => Some(&delegate.signature),
            MemberKind::Method(method) => Some(&method.signature),
            MemberKind::Constructor(constructor) => Some(&constructor.signature),
            MemberKind::Operator(operator) => Some(&operator.signature),
            MemberKind::Declare(declare) => Some(&declare.signature),
            MemberKind::Property(property) => Some(&property.signature),
            MemberKind::Event(event) => Some(&event.signature),
            MemberKind::Namespace(_)
            | MemberKind::Type(_)
            | MemberKind::Enum(_)
            | MemberKind::Fields(_) => None,
        }
    }

    pub fn written_parameters(self) -> &'c [ast::Parameter] {
        self.written_signature().map_or(&[], |signature| &signature.parameters)
    }

    pub fn written_type_parameters(self) -> &'c [ast::TypeParameter] {
        match &self.syntax.kind {
            MemberKind::Type(ty) => &ty.type_parameters,
            _ => self.written_signature().map_or(&[], |signature| &signature.type_parameters),
        }
    }

    /// That of a method or property, as its own type sees it.
    pub fn signature(self) -> Option<Signature<'c>> {
        let owner = self.symbols.self_type(self.symbols.owner(self.member)?);
        Signature::of(self.symbols, self.member, &owner)
    }

    /// Fails at the first of these modifiers. `what` completes "... cannot be `Modifier`".
    pub fn forbid_modifiers(self, kinds: &[ModifierKind], code: u32, what: &str) -> Check {
        match self.syntax.modifiers.iter().find(|modifier| kinds.contains(&modifier.kind)) {
            Some(found) => fault(code, found.span, format!("{what} cannot be `{:?}`", found.kind)),
            None => Ok(()),
        }
    }

    /// A fault at the name, which also points at another member if the program declares that.
    pub fn conflict(self, code: u32, title: String, other: Member, words: &str) -> Diagnostic {
        self.pointing_at(Diagnostic::vb(code, self.span(), title), other, words)
    }

    pub fn pointing_at(self, diagnostic: Diagnostic, other: Member, words: &str) -> Diagnostic {
        let home = if let Member::Type(id) = other { Some(id) } else { self.symbols.owner(other) };
        match home {
            Some(home) if self.symbols[home].is_library() => diagnostic,
            _ => diagnostic.label(self.symbols.span(other), words),
        }
    }
}
