//! Each test parses the smallest VB that shows its point.

mod expressions;
mod layout;
mod mistakes;

use super::ast::{Block, File, MemberKind};
use super::{Defines, parse};
use crate::source::{Code, Diagnostics, Sources};

struct Parsed {
    sources: Sources,
    file: File,
    /// Each with its line.
    errors: Vec<(Code, u32)>,
    hints: Vec<String>,
}

fn parsed(text: &str) -> Parsed {
    let (mut sources, mut diagnostics) = (Sources::default(), Diagnostics::default());
    let id = sources.add("test.vb".into(), text.to_owned());
    let file = parse(&sources, id, &Defines::default(), &mut diagnostics);
    let hints = diagnostics.iter().filter_map(|finding| finding.hint.clone()).collect();
    let errors = diagnostics.into_sorted().into_iter().filter(|finding| finding.is_error());
    let errors = errors.map(|error| (error.code, sources.position(error.span).line)).collect();
    Parsed { sources, file, errors, hints }
}

/// `statements` start on line 3.
fn in_method(statements: &str) -> String {
    format!("Module M\nSub Main()\n{statements}\nEnd Sub\nEnd Module\n")
}

impl Parsed {
    /// Of the first member of the first type.
    #[track_caller]
    fn body(&self) -> &Block {
        assert_eq!(self.errors, []);
        let MemberKind::Type(module) = &self.file.members[0].kind else { panic!("no type") };
        let MemberKind::Method(method) = &module.members[0].kind else { panic!("no method") };
        method.body.as_ref().expect("no body")
    }
}
