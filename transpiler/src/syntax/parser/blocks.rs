//! Matches the lines that open and close blocks, and parses the statements between them.

use super::Parser;
use crate::source::{Code, Diagnostic, Span, Trivia};
use crate::syntax::ast::Block;
use crate::syntax::mistakes;
use crate::syntax::token::TokenKind as T;

/// A kind of block, with Roslyn's numbers for leaving it open and for closing it unopened.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct BlockKind {
    keyword: T,
    unclosed: u32,
    unopened: u32,
}

const fn kind(keyword: T, unclosed: u32, unopened: u32) -> BlockKind {
    BlockKind { keyword, unclosed, unopened }
}

const FOR: BlockKind = kind(T::For, 30084, 30092);
const DO: BlockKind = kind(T::Do, 30083, 30091);
const SUB_LAMBDA: BlockKind = kind(T::Sub, 36673, 30429);
const FUNCTION_LAMBDA: BlockKind = kind(T::Function, 36674, 30430);

/// Those that `End` and their keyword close.
const ENDED_KINDS: [BlockKind; 23] = [
    kind(T::If, 30081, 30087),
    kind(T::Select, 30095, 30088),
    kind(T::While, 30082, 30090),
    kind(T::With, 30085, 30093),
    kind(T::Try, 30384, 30383),
    kind(T::Using, 36008, 36007),
    kind(T::SyncLock, 30675, 30674),
    kind(T::Sub, 30026, 30429),
    kind(T::Function, 30027, 30430),
    kind(T::Operator, 33005, 33007),
    kind(T::Get, 30631, 30630),
    kind(T::Set, 30633, 30632),
    kind(T::AddHandler, 31115, 31123),
    kind(T::RemoveHandler, 31116, 31124),
    kind(T::RaiseEvent, 31117, 31125),
    kind(T::Property, 30025, 30431),
    kind(T::Event, 31114, 31121),
    kind(T::Enum, 30185, 30184),
    kind(T::Class, 30481, 30460),
    kind(T::Structure, 30624, 30621),
    kind(T::Interface, 30253, 30252),
    kind(T::Module, 30625, 30622),
    kind(T::Namespace, 30626, 30623),
];

impl BlockKind {
    fn ended_by(keyword: T) -> Option<BlockKind> {
        ENDED_KINDS.into_iter().find(|kind| kind.keyword == keyword)
    }

    fn is_lambda(self) -> bool {
        self == SUB_LAMBDA || self == FUNCTION_LAMBDA
    }

    fn closing_words(self) -> String {
        match self.keyword {
            T::For => "Next".into(),
            T::Do => "Loop".into(),
            keyword => format!("End {keyword:?}"),
        }
    }

    fn not_closed(self, opening: Span, reached: Span) -> Diagnostic {
        let title = format!("this `{:?}` has no `{}`", self.keyword, self.closing_words());
        Diagnostic::error(Code::Vb(self.unclosed), opening, title)
            .label(reached, "it is still open here")
    }

    fn not_opened(self, closing: Span) -> Diagnostic {
        let title = format!("this `{}` has no `{:?}`", self.closing_words(), self.keyword);
        let diagnostic = Diagnostic::error(Code::Vb(self.unopened), closing, title);
        match self.keyword {
            T::If => diagnostic.note("an `If` with a statement after `Then` ends with its line"),
            _ => diagnostic,
        }
    }
}

impl Parser<'_> {
    /// Runs `rule` inside the block that `keyword` opens.
    pub(super) fn inside<R>(&mut self, keyword: T, rule: impl FnOnce(&mut Self) -> R) -> R {
        let other = if keyword == T::For { FOR } else { DO };
        self.inside_kind(BlockKind::ended_by(keyword).unwrap_or(other), rule)
    }

    pub(super) fn inside_lambda<R>(&mut self, keyword: T, rule: impl FnOnce(&mut Self) -> R) -> R {
        self.inside_kind(if keyword == T::Sub { SUB_LAMBDA } else { FUNCTION_LAMBDA }, rule)
    }

    fn inside_kind<R>(&mut self, kind: BlockKind, rule: impl FnOnce(&mut Self) -> R) -> R {
        self.open_blocks.push(kind);
        let parsed = self.nested(rule);
        self.open_blocks.pop();
        parsed
    }

    pub(super) fn is_directly_in(&self, keyword: T) -> bool {
        self.open_blocks.last().is_some_and(|open| open.keyword == keyword)
    }

    pub(super) fn is_in(&self, keyword: T) -> bool {
        self.open_blocks.iter().any(|open| open.keyword == keyword)
    }

    /// The kind of block that the current statement closes.
    fn closed_kind(&mut self) -> Option<BlockKind> {
        match self.kind() {
            T::End => BlockKind::ended_by(self.nth(1)),
            T::Next => Some(FOR),
            T::Loop => Some(DO),
            T::Wend => BlockKind::ended_by(T::While),
            T::EndIf => BlockKind::ended_by(T::If),
            _ => None,
        }
    }

    /// Whether the current statement closes a block that is open, or starts its next part.
    pub(super) fn is_at_block_end(&mut self) -> bool {
        let continued = match self.kind() {
            T::EndOfFile | T::Newline => return true,
            T::Else if self.context.is_single_line => return true,
            T::Else | T::ElseIf => T::If,
            T::Case => T::Select,
            T::Catch | T::Finally => T::Try,
            _ => return self.closed_kind().is_some_and(|closed| self.is_in(closed.keyword)),
        };
        let mut in_method = self.open_blocks.iter().rev().take_while(|open| !open.is_lambda());
        in_method.any(|open| open.keyword == continued)
    }

    /// Reports and skips a statement that closes or continues a block that is not open.
    pub(super) fn reject_stray_end(&mut self) -> bool {
        let span = self.span();
        let diagnostic = match self.kind() {
            T::Else if self.nth(1) == T::If => mistakes::STRAY_ELSE_IF.at(span),
            T::Else => mistakes::STRAY_ELSE.at(span),
            T::ElseIf => mistakes::STRAY_ELSE_IF.at(span),
            T::Case if self.nth(1) == T::Else => mistakes::STRAY_CASE_ELSE.at(span),
            T::Case => mistakes::STRAY_CASE.at(span),
            T::Catch => mistakes::STRAY_CATCH.at(span),
            T::Finally => mistakes::STRAY_FINALLY.at(span),
            _ => match self.closed_kind() {
                Some(_) if self.is_directly_in(T::Interface) => mistakes::NOT_IN_INTERFACE.at(span),
                Some(closed) => closed.not_opened(span),
                None => return false,
            },
        };
        self.report(diagnostic);
        self.skip_statement();
        true
    }

    /// Takes the words that close the innermost block, which `opening` opened.
    pub(super) fn close_block(&mut self, opening: Span) -> Option<Span> {
        let (start, open) = (self.span(), *self.open_blocks.last()?);
        if self.closed_kind().is_none_or(|closed| closed.keyword != open.keyword) {
            if !self.is_abandoned {
                self.diagnostics.push(open.not_closed(opening, start));
            }
            // The current token starts a statement, which must not be skipped as left over.
            self.ahead.push_front(self.token);
            self.token.kind = T::Colon;
            self.token.mistake = None;
            return None;
        }
        match self.kind() {
            T::Wend => self.error(&mistakes::OBSOLETE_WEND),
            T::EndIf => self.error(&mistakes::OBSOLETE_END_IF),
            _ => {}
        }
        self.eat(T::End);
        self.bump();
        Some(self.since(start))
    }

    /// The statements of a block that has one part, and its closing words.
    pub(super) fn body_to_end(&mut self, opening: Span) -> Block {
        let body = self.block();
        Block { end: self.close_block(opening).unwrap_or(body.end), ..body }
    }

    /// Ends the opening line of a block statement, which started at `start`.
    pub(super) fn end_opening(&mut self, start: Span, trivia: &mut Trivia) -> Span {
        let opening = self.since(start);
        self.end_line(trivia);
        opening
    }

    pub(super) fn block(&mut self) -> Block {
        let mut statements = Vec::new();
        while !self.is_in_next_list {
            self.skip_separators();
            if self.is_at_block_end() || self.is_at_statement_end() || self.is_at_member() {
                break;
            }
            if self.reject_stray_end() {
                continue;
            }
            let mut statement = self.nested(Parser::statement);
            // A label needs no separator after its colon.
            if self.previous.kind != T::Colon && !self.is_in_next_list {
                self.end_statement();
            }
            statement.trivia.trailing.extend(self.take_comments());
            statements.push(statement);
        }
        statements.shrink_to_fit();
        let end = if self.context.is_single_line { self.gap() } else { self.span() };
        Block { statements, closing: self.take_trivia(), end }
    }
}
