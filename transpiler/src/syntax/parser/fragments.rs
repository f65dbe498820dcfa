//! VB that stands inside Rust, and needs no module or method around it.
//!
//! ```text
//! ByVal n As Integer        Module <fragment>
//! Return n * 2         =>       Function <run>(ByVal n As Integer) As Object
//!                                   Return n * 2
//!                               End Function
//!                           End Module
//! ```
//!
//! What is added exists only in the tree, so every span still lies in the user's text.

use super::Parser;
use crate::project::FragmentForm;
use crate::source::{Span, Trivia};
use crate::syntax::ast::{
    Block, File, Identifier, Member, MemberKind, Method, Modifiers, Parameter, PredefinedType,
    Signature, Stmt, StmtKind, Type, TypeDeclaration, TypeKeyword, TypeKind,
};
use crate::syntax::mistakes;
use crate::syntax::token::TokenKind as T;

/// The module that holds a fragment's bare members. No VB can spell its name.
pub const FRAGMENT_MODULE: &str = "<fragment>";
/// The method that holds a fragment's statements.
pub const FRAGMENT_METHOD: &str = "<run>";

impl Parser<'_> {
    pub fn fragment(mut self, form: FragmentForm) -> File {
        self.allows_bare_members = true;
        self.file_of(|parser| {
            let start = parser.gap();
            let members = match form {
                FragmentForm::Declarations => parser.members(),
                _ => vec![parser.code(form)],
            };
            with_module(members, start)
        })
    }

    /// Whether the text is declarations rather than code to run.
    pub fn holds_declarations(mut self) -> bool {
        let mut has_code = false;
        loop {
            self.skip_separators();
            match self.kind() {
                T::EndOfFile => return !has_code,
                T::Public | T::Private | T::Friend => return true,
                T::Option | T::Imports => {}
                _ if self.is_at_member() => return true,
                _ => has_code = true,
            }
            self.skip_statement();
        }
    }

    fn code(&mut self, form: FragmentForm) -> Member {
        let span = self.span();
        let parameters = self.rust_variables();
        let body = match form {
            FragmentForm::Expression => self.lone_expression(),
            _ => self.block(),
        };
        self.skip_separators();
        if !self.at(T::EndOfFile) {
            self.error(&mistakes::NOT_IN_METHOD);
        }
        let is_function = form != FragmentForm::Sub;
        let object = Type { kind: TypeKind::Predefined(PredefinedType::Object), span };
        let return_type = is_function.then_some(object);
        let method = Method {
            is_function,
            name: unwritten(FRAGMENT_METHOD, span),
            signature: Signature { parameters, return_type, ..Signature::default() },
            handles: Vec::new(),
            implements: Vec::new(),
            body: Some(body),
        };
        plain_member(MemberKind::Method(method), span)
    }

    /// The lines that start with `ByVal` or `ByRef`.
    fn rust_variables(&mut self) -> Vec<Parameter> {
        let mut variables = Vec::new();
        while matches!(self.kind(), T::ByVal | T::ByRef) {
            variables.extend(self.comma_separated(Parser::parameter));
            self.end_statement();
            self.skip_separators();
        }
        variables
    }

    fn lone_expression(&mut self) -> Block {
        let value = self.expression();
        self.end_statement();
        let span = value.span;
        let only = Stmt { kind: StmtKind::Return(Some(value)), span, trivia: Trivia::default() };
        Block { statements: vec![only], closing: Vec::new(), end: span }
    }
}

/// Moves whatever must be within a type into a module.
fn with_module(members: Vec<Member>, span: Span) -> Vec<Member> {
    let (mut types, bare): (Vec<_>, Vec<_>) = members.into_iter().partition(|member| {
        use MemberKind::{Delegate, Enum, Namespace, Type};
        matches!(member.kind, Namespace(_) | Type(_) | Enum(_) | Delegate(_))
    });
    if !bare.is_empty() {
        let module = TypeDeclaration {
            keyword: TypeKeyword::Module,
            name: unwritten(FRAGMENT_MODULE, span),
            type_parameters: Vec::new(),
            inherits: Vec::new(),
            implements: Vec::new(),
            members: bare,
            closing: Vec::new(),
        };
        types.push(plain_member(MemberKind::Type(module), span));
    }
    types
}

fn plain_member(kind: MemberKind, span: Span) -> Member {
    let (modifiers, trivia) = (Modifiers::default(), Trivia::default());
    Member { attributes: Vec::new(), modifiers, kind, span, trivia }
}

fn unwritten(name: &str, span: Span) -> Identifier {
    Identifier { name: name.into(), type_character: None, is_escaped: false, span }
}
