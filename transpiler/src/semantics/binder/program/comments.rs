//! Finds a place for the comments that stand outside any type.

use crate::semantics::bound::FileTrivia;
use crate::semantics::symbols::{Symbols, TypeId};
use crate::source::{Comment, Span, Trivia, TriviaLine};
use crate::syntax::ast;

/// Those of a `Namespace` go above the type that follows them, or else to the end of the file.
pub(super) fn place(symbols: &mut Symbols, files: &[&ast::File]) -> Vec<FileTrivia> {
    let outermost = symbols.program_types().filter(|&id| symbols[id].container.is_none());
    let mut types: Vec<_> = outermost.map(|id| (symbols[id].span, id)).collect();
    types.sort();
    let place_in = |file: &&ast::File| {
        let mut placer = Placer { symbols, types: &types, waiting: Vec::new() };
        placer.pass_members(&file.members);
        let closing = [placer.waiting, file.closing.clone()].concat();
        let lines = |leading| Trivia { leading, trailing: Vec::new() };
        FileTrivia { file: file.id, heading: lines(file.header.clone()), closing: lines(closing) }
    };
    files.iter().map(place_in).collect()
}

struct Placer<'a> {
    symbols: &'a mut Symbols,
    /// In order.
    types: &'a [(Span, TypeId)],
    waiting: Vec<TriviaLine>,
}

impl Placer<'_> {
    fn pass_members(&mut self, members: &[ast::Member]) {
        for member in members {
            match &member.kind {
                ast::MemberKind::Namespace(namespace) => {
                    self.keep(&member.trivia.leading);
                    let trailing = member.trivia.trailing.iter().cloned().map(TriviaLine::Comment);
                    self.keep(&Vec::from_iter(trailing));
                    self.pass_members(&namespace.members);
                    self.keep(&namespace.closing);
                }
                _ => self.pass_type(member.span),
            }
        }
    }

    /// They do not document the type, and a blank line keeps them from its own.
    fn keep(&mut self, lines: &[TriviaLine]) {
        if lines.iter().all(|line| *line == TriviaLine::Blank) {
            return;
        }
        self.waiting.extend(lines.iter().map(|line| match line {
            TriviaLine::Comment(comment) => {
                TriviaLine::Comment(Comment { is_doc: false, ..comment.clone() })
            }
            TriviaLine::Blank => TriviaLine::Blank,
        }));
        self.waiting.push(TriviaLine::Blank);
    }

    /// A later part of a Partial type has no place of its own.
    fn pass_type(&mut self, declaration: Span) {
        let start = Span { end: declaration.start, ..declaration };
        let next = self.types.get(self.types.partition_point(|(span, _)| *span < start));
        if let Some(&(span, id)) = next
            && span.file == declaration.file
            && span.start < declaration.end
        {
            self.symbols[id].trivia.leading.splice(..0, self.waiting.drain(..));
        }
    }
}
