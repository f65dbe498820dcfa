//! Joins lines that prettyplease breaks and rustfmt would not.
//!
//! ```text
//! self.total                self.total.set(
//!     .set(            =>       long,
//!         long,             );
//!     );
//! ```
//!
//! It runs while comments are still markers, and no literal spans lines, so all text is code.

use std::borrow::Cow;

/// Leaves room for a comment at the end of the line.
const WIDTH: usize = 96;
const STEP: usize = 4;

struct Line<'a> {
    indent: usize,
    code: Cow<'a, str>,
}

pub(super) fn reflow(printed: &str) -> String {
    let lines = printed.lines().map(|line| {
        let code = line.trim_start();
        Line { indent: line.len() - code.len(), code: code.into() }
    });
    // The next line is the last, so that joining it to those after it is cheap.
    let (mut rest, mut text) = (lines.rev().collect::<Vec<_>>(), String::new());
    while let Some(mut line) = rest.pop() {
        while join_list(&mut line, &mut rest) || join_chain(&mut line, &mut rest) {}
        text.extend(std::iter::repeat_n(' ', line.indent));
        text.extend([&line.code, "\n"]);
    }
    text
}

fn is_code(line: &Line) -> bool {
    !line.code.starts_with("//") && !line.code.starts_with('#') && !line.code.starts_with("__note!")
}

/// A list of arguments, one a line, that fits on the line that opens it.
fn join_list(line: &mut Line, rest: &mut Vec<Line>) -> bool {
    if !is_code(line) || !line.code.ends_with(['(', '[', '<']) {
        return false;
    }
    let mut joined = line.code.to_string();
    for (taken, next) in rest.iter().rev().enumerate() {
        let is_end = next.code.starts_with([')', ']', '>']);
        if !is_end && (!is_code(next) || !next.code.ends_with(',') || next.code.starts_with('}')) {
            return false;
        }
        if is_end {
            joined.truncate(joined.strip_suffix(", ").map_or(joined.len(), str::len));
        }
        joined += &next.code;
        if line.indent + joined.len() > WIDTH {
            return false;
        }
        if is_end {
            line.code = joined.into();
            rest.truncate(rest.len() - taken - 1);
            return true;
        }
        joined.push(' ');
    }
    false
}

/// A chain of calls that fits on one line, but perhaps for the arguments of its last.
fn join_chain(line: &mut Line, rest: &mut Vec<Line>) -> bool {
    let is_link = |next: &Line| {
        next.indent == line.indent + STEP
            && next.code.starts_with('.')
            && !next.code.starts_with("..")
    };
    let links = rest.iter().rev().take_while(|next| is_link(next)).count();
    if links == 0 || !is_code(line) || line.code.ends_with(['(', '[', '{', '}', ',']) {
        return false;
    }
    let end = rest.len() - links;
    let joined: String = std::iter::once(&*line.code)
        .chain(rest[end..].iter().rev().map(|link| &*link.code))
        .collect();
    let is_open = joined.ends_with(['(', '[', '{', '<']);
    let inner = rest[..end].iter().rev().take_while(|next| next.indent > line.indent);
    let inner = if is_open { inner.count() } else { 0 };
    let goes_on = rest[end - inner..end].iter().any(is_link);
    if line.indent + joined.len() > WIDTH || goes_on {
        return false;
    }
    rest.truncate(end);
    rest[end - inner..].iter_mut().for_each(|next| next.indent = next.indent.saturating_sub(STEP));
    line.code = joined.into();
    true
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
}
