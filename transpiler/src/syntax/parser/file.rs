//! A whole file, and what comes before its declarations: options, imports and attributes.

use super::Parser;
use crate::project::CompareMode;
use crate::source::Diagnostics;
use crate::syntax::ast::{File, Import, ImportKind, Member, OptionKind, OptionStatement};
use crate::syntax::mistakes::{self, Mistake};
use crate::syntax::token::TokenKind as T;

impl Parser<'_> {
    pub fn library_file(mut self) -> File {
        self.is_library = true;
        self.file()
    }

    pub fn file(self) -> File {
        self.file_of(Parser::members)
    }

    pub(super) fn file_of(mut self, contents: impl FnOnce(&mut Self) -> Vec<Member>) -> File {
        let (mut options, mut imports, mut attributes) = (Vec::new(), Vec::new(), Vec::new());
        let mut header = Vec::new();
        loop {
            self.skip_separators();
            match self.kind() {
                T::Option if imports.is_empty() && attributes.is_empty() => {
                    options.extend(self.option());
                }
                T::Option => self.error(&mistakes::LATE_OPTION),
                T::Imports if attributes.is_empty() => {
                    self.bump();
                    imports.extend(self.comma_separated(Parser::import));
                }
                T::Less if self.is_at_file_attribute() => attributes.extend(self.file_attributes()),
                _ => break,
            }
            self.end_statement();
            header.extend(self.take_trivia());
        }
        let members = contents(&mut self);
        let closing = self.take_trivia();
        let mut unreported = Diagnostics::default();
        let diagnostics = if self.is_abandoned { &mut unreported } else { self.diagnostics };
        let conditions = self.preprocessor.finish(diagnostics);
        let identifiers = self.lexer.words.used_names();
        let id = self.file;
        File { id, header, options, imports, attributes, members, closing, identifiers, conditions }
    }

    fn option(&mut self) -> Option<OptionStatement> {
        let start = self.bump();
        let kind = if self.eat(T::Explicit) {
            OptionKind::Explicit(self.on_or_off(&mistakes::BAD_OPTION_EXPLICIT))
        } else if self.eat(T::Strict) {
            OptionKind::Strict(self.on_or_off(&mistakes::BAD_OPTION_STRICT))
        } else if self.eat(T::Infer) {
            OptionKind::Infer(self.on_or_off(&mistakes::BAD_OPTION_INFER))
        } else if self.eat(T::Compare) {
            OptionKind::Compare(self.compare_mode())
        } else {
            self.error(match self.kind() {
                T::Text | T::Binary => &mistakes::OPTION_WITHOUT_COMPARE,
                _ => &mistakes::BAD_OPTION,
            });
            return None;
        };
        Some(OptionStatement { kind, span: self.since(start) })
    }

    fn on_or_off(&mut self, mistake: &Mistake) -> bool {
        let is_off = self.eat(T::Off);
        if !is_off && !self.eat(T::On) && !self.is_at_statement_end() {
            self.error(mistake);
        }
        !is_off
    }

    fn compare_mode(&mut self) -> CompareMode {
        if self.eat(T::Text) {
            return CompareMode::Text;
        }
        if !self.eat(T::Binary) {
            self.error(&mistakes::BAD_OPTION_COMPARE);
        }
        CompareMode::Binary
    }

    pub fn import(&mut self) -> Import {
        let kind = if self.at(T::Less) {
            self.xml_tag();
            ImportKind::XmlNamespace
        } else if self.nth(1) == T::Equal {
            let alias = self.identifier();
            if alias.type_character.is_some() {
                self.error_at(&mistakes::ALIAS_TYPE_CHARACTER, alias.span);
            }
            self.bump_continued();
            ImportKind::Alias { alias, target: self.qualified_name() }
        } else {
            ImportKind::Members(self.qualified_name())
        };
        Import { kind }
    }
}
