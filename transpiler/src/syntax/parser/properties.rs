//! Properties and events, with their accessors.

use super::members::Head;
use super::{Context, Parser};
use crate::syntax::ast::{
    Accessor, AccessorKind, Event, Initializer, MemberKind, Property, Signature,
};
use crate::syntax::mistakes;
use crate::syntax::token::TokenKind as T;

impl Parser<'_> {
    pub(super) fn property(&mut self, head: &mut Head) -> MemberKind {
        self.bump();
        if matches!(self.kind(), T::Get | T::Let | T::Set) && self.nth(1).is_identifier() {
            self.error(&mistakes::OBSOLETE_PROPERTY);
        }
        let name = self.identifier();
        self.reject_type_parameters();
        let mut signature = Signature { parameters: self.parameters(), ..Signature::default() };
        let initializer = self.property_type_and_initializer(&mut signature);
        let implements = self.implements_clause();
        self.end_head(head);
        let accessors = (!self.is_bodiless(head) && self.is_before_accessor()).then(|| {
            if initializer.is_some() {
                self.error_at(&mistakes::EXPANDED_PROPERTY_INITIALIZER, head.span);
            }
            self.accessors(T::Property, head)
        });
        MemberKind::Property(Property { name, signature, initializer, implements, accessors })
    }

    fn property_type_and_initializer(&mut self, signature: &mut Signature) -> Option<Initializer> {
        if self.eat(T::As) {
            signature.return_attributes = self.attributes();
            if self.at(T::New) {
                return Some(self.as_new());
            }
            signature.return_type = Some(self.ty());
        }
        self.value_initializer()
    }

    /// Whether the next statement shows that the property is a block.
    fn is_before_accessor(&mut self) -> bool {
        // Looks from the next statement by setting the separator aside.
        let separator = self.token;
        self.nth(1);
        self.token = self.ahead.pop_front().unwrap_or(separator);
        let distance = self.distance_past_modifiers();
        let keyword = self.nth(distance);
        let is_block =
            matches!(keyword, T::Get | T::Set) || (self.at(T::End) && self.nth(1) == T::Property);
        self.ahead.push_front(std::mem::replace(&mut self.token, separator));
        is_block
    }

    pub(super) fn event(&mut self, head: &mut Head) -> MemberKind {
        let is_custom = self.eat(T::Custom);
        self.bump();
        let name = self.identifier();
        self.reject_type_parameters();
        if is_custom && !self.at(T::As) {
            self.error(&mistakes::CUSTOM_EVENT_WITHOUT_TYPE);
        }
        let has_parameters = self.at(T::OpenParen);
        let parameters = self.parameters();
        if has_parameters && self.at(T::As) {
            self.error(&mistakes::EVENT_RETURN_TYPE);
        }
        let signature =
            Signature { parameters, return_type: self.as_clause(), ..Signature::default() };
        let implements = self.implements_clause();
        let accessors = (is_custom && !self.is_library).then(|| {
            self.end_head(head);
            self.accessors(T::Event, head)
        });
        MemberKind::Event(Event { name, signature, implements, accessors })
    }

    fn accessors(&mut self, owner: T, head: &mut Head) -> Vec<Accessor> {
        self.inside(owner, |parser| {
            let mut accessors = Vec::new();
            loop {
                parser.skip_separators();
                let distance = parser.distance_past_modifiers();
                if let Some(kind) = accessor_kind(owner, parser.nth(distance)) {
                    accessors.push(parser.accessor(kind, head));
                } else if parser.is_at_block_end() || parser.is_at_member() {
                    break;
                } else if !parser.reject_stray_end() {
                    let is_event = owner == T::Event;
                    let mistake =
                        if is_event { &mistakes::NOT_IN_EVENT } else { &mistakes::NOT_IN_PROPERTY };
                    parser.reject_statement(mistake);
                }
            }
            parser.close_block(head.span);
            accessors
        })
    }

    fn accessor(&mut self, kind: AccessorKind, owner: &Head) -> Accessor {
        let mut trivia = self.leading_trivia();
        let attributes = self.attributes();
        let start = self.span();
        let modifiers = self.modifiers();
        let keyword = self.kind();
        self.bump();
        let parameters = if kind == AccessorKind::Get { Vec::new() } else { self.parameters() };
        let span = self.end_opening(start, &mut trivia);
        let context = match kind {
            AccessorKind::Get => Context::of_method(&owner.modifiers),
            _ => Context::default(),
        };
        let body = self.method_body(keyword, span, context);
        self.end_line(&mut trivia);
        Accessor { attributes, modifiers, kind, parameters, body, span, trivia }
    }
}

fn accessor_kind(owner: T, keyword: T) -> Option<AccessorKind> {
    match (owner, keyword) {
        (T::Property, T::Get) => Some(AccessorKind::Get),
        (T::Property, T::Set) => Some(AccessorKind::Set),
        (T::Event, T::AddHandler) => Some(AccessorKind::AddHandler),
        (T::Event, T::RemoveHandler) => Some(AccessorKind::RemoveHandler),
        (T::Event, T::RaiseEvent) => Some(AccessorKind::RaiseEvent),
        _ => None,
    }
}
