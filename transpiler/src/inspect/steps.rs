//! The program's text after each pass of desugaring.

use similar::TextDiff;

use crate::desugar::{self, Pass};
use crate::project::Project;
use crate::semantics::bound::Program;

/// Runs `passes`, and gives a unified diff for each that changes anything.
pub fn diff(program: &mut Program, projects: &[Project], passes: &[Pass]) -> String {
    let mut diffs = String::new();
    let mut before = desugar::print(program, projects).to_string();
    for pass in passes {
        (pass.run)(program);
        let after = desugar::print(program, projects).to_string();
        let headings = [format!("before {}", pass.name), format!("after {}", pass.name)];
        let lines = TextDiff::from_lines(&before, &after);
        diffs += &lines.unified_diff().header(&headings[0], &headings[1]).to_string();
        before = after;
    }
    diffs
}
