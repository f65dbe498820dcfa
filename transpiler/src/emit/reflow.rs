//! Mends the lines that prettyplease breaks and rustfmt would not.
//!
//! ```text
//! self.total                   self.total.set(sum(
//!     .set(                        long,
//!         sum(            =>   ));
//!             long,
//!         ),
//!     );
//! ```
//!
//! It runs while comments are still markers, and no literal spans lines, so all text is code.

use std::borrow::Cow;
use std::collections::VecDeque;

/// Leaves room for a comment at the end of the line.
const WIDTH: usize = 96;
/// A line may be this long rather than break between type arguments.
const WIDTH_WITH_TYPES: usize = 120;
const STEP: usize = 4;

#[derive(Default)]
struct Line<'a> {
    indent: usize,
    code: Cow<'a, str>,
}

/// A line that is being mended, and those after it. Each rule says whether it changed anything.
struct Cursor<'a> {
    line: Line<'a>,
    rest: VecDeque<Line<'a>>,
}

pub(super) fn reflow(printed: &str) -> String {
    let lines = printed.lines().map(|line| {
        let code = line.trim_start();
        Line { indent: line.len() - code.len(), code: code.into() }
    });
    let mut text = String::new();
    for line in mended(mended(lines.collect(), Cursor::join_types), Cursor::mend) {
        text.extend(std::iter::repeat_n(' ', line.indent));
        text.extend([&line.code, "\n"]);
    }
    text
}

fn mended<'a>(rest: VecDeque<Line<'a>>, mend: fn(&mut Cursor<'a>)) -> VecDeque<Line<'a>> {
    let (mut cursor, mut done) = (Cursor { line: Line::default(), rest }, VecDeque::new());
    while let Some(line) = cursor.rest.pop_front() {
        cursor.line = line;
        if cursor.line.is_code() {
            mend(&mut cursor);
        }
        done.push_back(std::mem::take(&mut cursor.line));
    }
    done
}

impl Line<'_> {
    fn is_code(&self) -> bool {
        !["//", "#", "__note!"].iter().any(|start| self.code.starts_with(start))
    }

    fn opens(&self) -> bool {
        self.code.ends_with(['(', '[', '{', '<'])
    }

    fn closes(&self) -> bool {
        self.code.starts_with([')', ']', '}', '>'])
    }

    fn only_closes(&self) -> bool {
        self.code.trim_start_matches([')', ']', '}']).is_empty()
    }

    fn is_link(&self) -> bool {
        self.code.starts_with('.') && !self.code.starts_with("..")
    }

    /// An element of a list, or the end of one that is a chain or a sum.
    fn is_item(&self) -> bool {
        self.is_code() && self.code.ends_with(',') && !self.closes()
    }
}

impl Cursor<'_> {
    fn join_types(&mut self) {
        while self.line.code.ends_with('<') && self.join_list() {}
    }

    fn mend(&mut self) {
        while self.join_list() || self.join_chain() || self.join_sequel() || self.spill() {}
        while self.join_path() {}
        self.outdent_receiver();
        self.pack_text();
    }

    /// A list, one item a line, that fits on the line that opens it.
    fn join_list(&mut self) -> bool {
        if !self.line.opens() || self.line.code.ends_with('{') {
            return false;
        }
        let count = self.rest.iter().take_while(|next| next.is_item()).count();
        let Some(end) = self.rest.get(count).filter(|end| end.closes()) else { return false };
        let joined =
            self.with_lines(count, " ").trim_end_matches([',', ' ']).to_owned() + &end.code;
        let width = if self.line.code.ends_with('<') { WIDTH_WITH_TYPES } else { WIDTH };
        !end.code.starts_with('}') && self.replace(count + 1, joined, width)
    }

    /// A chain of calls that fits on one line, but perhaps for the arguments of its last.
    fn join_chain(&mut self) -> bool {
        let is_link = |next: &Line| next.indent == self.line.indent + STEP && next.is_link();
        let links = self.rest.iter().take_while(|next| is_link(next)).count();
        if links == 0 || self.line.opens() || self.line.code.ends_with(['}', ',']) {
            return false;
        }
        let inner =
            if self.rest[links - 1].opens() { self.deeper(links, self.line.indent) } else { 0 };
        let goes_on = self.rest.range(links..links + inner).any(is_link);
        !goes_on && self.replace(links, self.with_lines(links, ""), WIDTH) && self.outdent(inner)
    }

    /// In a chain of several lines, what only reads a field stays with what has the field.
    fn join_path(&mut self) -> bool {
        let is_read = |next: &Line| {
            next.is_link()
                && (!next.code.contains('(') || matches!(&*next.code, ".get()" | ".lend()"))
        };
        let is_short = self.line.code.len() <= STEP && !self.line.closes();
        let joins = |next: &Line| !next.opens() && (is_read(next) || (is_short && next.is_link()));
        self.rest.front().is_some_and(joins) && self.replace(1, self.with_lines(1, ""), WIDTH)
    }

    /// The brace after a closing bracket, and the `+=` after its target.
    fn join_sequel(&mut self) -> bool {
        let Some(next) = self.rest.front() else { return false };
        let is_brace =
            next.code == "{" && next.indent == self.line.indent && self.line.only_closes();
        let is_update = ["+= ", "-= ", "*= ", "/= "].iter().any(|sign| next.code.starts_with(sign));
        let inner = if is_update { self.deeper(1, self.line.indent) } else { 0 };
        let joined = || format!("{} {}", self.line.code, next.code);
        (is_brace || is_update) && self.replace(1, joined(), WIDTH) && self.outdent(inner)
    }

    /// A last argument of several lines begins on the line of the call. Only a block or an array
    /// may do so after other arguments.
    fn spill(&mut self) -> bool {
        if !self.line.code.ends_with('(') {
            return false;
        }
        let indent = self.line.indent + STEP;
        let before = self.rest.iter().take_while(|next| next.is_item()).count();
        let inner = self.deeper(before + 1, indent);
        let lines = [before, before + inner + 1, before + inner + 2].map(|at| self.rest.get(at));
        let [Some(first), Some(last), Some(end)] = lines else { return false };
        let may_spill = first.code.ends_with(['[', '{']) || (before == 0 && first.opens());
        let is_last = last.closes() && last.code.ends_with(',') && end.indent == self.line.indent;
        if !may_spill || !is_last || first.code.contains("if ") {
            return false;
        }
        let closers = last.code.trim_end_matches(',').to_owned();
        if !self.replace(before + 1, self.with_lines(before, " ") + &first.code, WIDTH) {
            return false;
        }
        self.rest.remove(inner);
        self.rest[inner].code = (closers + &self.rest[inner].code).into();
        self.outdent(inner)
    }

    /// The arguments of a call that begins a chain are indented once, not twice.
    fn outdent_receiver(&mut self) {
        let indent = self.line.indent + STEP;
        let inner = if self.line.opens() { self.deeper(0, indent) } else { 0 };
        if inner > 0 && self.rest.get(inner).is_some_and(|end| end.indent == indent && end.closes())
        {
            let is_of_chain = |next: &&Line| {
                next.indent > indent || (next.indent == indent && (next.is_link() || next.closes()))
            };
            self.outdent(self.rest.iter().take_while(is_of_chain).count());
        }
    }

    /// The pieces of a text read as a sentence, so they fill their lines.
    fn pack_text(&mut self) {
        if !self.line.code.ends_with("text![") {
            return;
        }
        let (indent, count) = (self.line.indent + STEP, self.deeper(0, self.line.indent));
        let is_piece = |line: &Line| line.indent == indent && line.is_item();
        let mut packed: Vec<Line> = Vec::new();
        for next in self.rest.drain(..count) {
            let has_room = |last: &Line| indent + last.code.len() + next.code.len() < WIDTH;
            match packed
                .last_mut()
                .filter(|last| is_piece(last) && is_piece(&next) && has_room(last))
            {
                Some(last) => last.code.to_mut().extend([" ", &next.code]),
                None => packed.push(next),
            }
        }
        packed.into_iter().rev().for_each(|line| self.rest.push_front(line));
    }

    /// The line with the next `count` after it, each followed by `gap`.
    fn with_lines(&self, count: usize, gap: &str) -> String {
        let lines = self.rest.range(..count).flat_map(|next| [&next.code, gap]);
        std::iter::once(&*self.line.code).chain(lines).collect()
    }

    /// Lets `joined` stand for the line and the next `count`, if it fits.
    fn replace(&mut self, count: usize, joined: String, width: usize) -> bool {
        let fits = self.line.indent + joined.len() <= width;
        if fits {
            self.line.code = joined.into();
            self.rest.drain(..count);
        }
        fits
    }

    /// How many lines in a row, after `skipped`, are indented more than `indent`.
    fn deeper(&self, skipped: usize, indent: usize) -> usize {
        self.rest.iter().skip(skipped).take_while(|next| next.indent > indent).count()
    }

    fn outdent(&mut self, count: usize) -> bool {
        self.rest
            .range_mut(..count)
            .for_each(|next| next.indent = next.indent.saturating_sub(STEP));
        true
    }
}

#[cfg(test)]
mod tests {
    use super::reflow;

    #[test]
    fn a_chain_stays_with_its_receiver() {
        let printed = "list\n    .get()\n    .each(|x| {\n        x.go();\n    });\nnext();\n";
        assert_eq!(reflow(printed), "list.get().each(|x| {\n    x.go();\n});\nnext();\n");
    }

    #[test]
    fn a_list_that_fits_takes_one_line() {
        assert_eq!(reflow("f::<\n    A,\n>(\n    a,\n    b,\n);\n"), "f::<A>(a, b);\n");
    }

    #[test]
    fn a_list_with_a_comment_keeps_its_lines() {
        let printed = "f(\n    #[__note(1)]\n    a,\n);\n";
        assert_eq!(reflow(printed), printed);
    }

    #[test]
    fn a_last_argument_begins_on_the_line_of_the_call() {
        let printed = "f(\n    a,\n    g(|| {\n        go();\n    }),\n);\n";
        assert_eq!(reflow(printed), "f(a, g(|| {\n    go();\n}));\n");
    }

    #[test]
    fn the_arguments_of_a_receiver_are_indented_once() {
        let printed = "f(|| {\n        go();\n    })\n    .wait();\n";
        assert_eq!(reflow(printed), "f(|| {\n    go();\n})\n.wait();\n");
    }

    #[test]
    fn the_pieces_of_a_text_fill_their_lines() {
        let long = "x".repeat(89);
        let printed = format!("text![\n    a,\n    b,\n    {long},\n]\n");
        assert_eq!(reflow(&printed), format!("text![\n    a, b,\n    {long},\n]\n"));
    }
}
