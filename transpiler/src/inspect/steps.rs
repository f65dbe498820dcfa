//! The program's text after each pass of desugaring.

use similar::TextDiff;

use crate::desugar::{self, Listing, Pass};
use crate::project::Project;
use crate::semantics::bound::Program;

pub struct Step<'a> {
    pub pass: &'a Pass,
    pub listing: Listing,
    /// The text before and after.
    pub texts: [String; 2],
}

/// Runs `passes`, and gives a step for each that changes anything.
pub fn steps<'a>(program: &mut Program, projects: &[Project], passes: &'a [Pass]) -> Vec<Step<'a>> {
    let mut text = desugar::print(program, projects).to_string();
    let run = |pass: &'a Pass| {
        (pass.run)(program);
        let listing = desugar::print(program, projects);
        let before = std::mem::replace(&mut text, listing.to_string());
        (before != text).then(|| Step { pass, listing, texts: [before, text.clone()] })
    };
    passes.iter().filter_map(run).collect()
}

/// Runs `passes`, and gives a unified diff for each.
pub fn diff(program: &mut Program, projects: &[Project], passes: &[Pass]) -> String {
    let unified = |step: &Step| {
        let [before, after] = ["before", "after"].map(|side| format!("{side} {}", step.pass.name));
        step.changes().unified_diff().header(&before, &after).to_string()
    };
    steps(program, projects, passes).iter().map(unified).collect()
}

impl Step<'_> {
    pub fn changes(&self) -> TextDiff<'_, '_, '_, str> {
        TextDiff::from_lines(&self.texts[0], &self.texts[1])
    }
}
